#include "front/tip/goal.h"

#include "front/tip/axioms.h"
#include "front/tip/relations.h"

/* Returns what keeps the formula from being expressed, or else sets the sequent of `claim`. With
   `witnesses`, existential quantifiers bind unspecified constants, which are put there. */
static const char *express(TipTheory *theory, const TipFormula *formula, Functions *witnesses,
                           Claim *claim)
{
    TipStatement statement = {0};
    const char *unsupported = NULL;
    for (int pass = 0; pass == 0 || (pass == 1 && statement.translator.needs_types); pass++) {
        statement = tip_statement_new(theory, formula, pass == 1);
        statement.choosing = witnesses != NULL;
        unsupported = tip_conclude(&statement, formula->node, true);
    }
    if (unsupported)
        return unsupported;
    if (witnesses)
        *witnesses = statement.translator.chosen;
    Relations relations = witnesses ? (Relations){0} : tip_relations(&statement, formula->node);
    claim->state = COPY_ARRAY(Relations, &relations, 1);
    tip_finish_claim(&statement, claim);
    return NULL;
}

/* The goal as a truth value, or null. */
static const Term *condition_of(TipTheory *theory, const Equation *goal)
{
    if (term_equal(goal->right, term_boolean(true)))
        return goal->left;
    if (term_equal(goal->right, term_boolean(false)))
        return tip_not(theory, goal->left);
    return tip_equality(theory, goal->type, goal->left, goal->right);
}

static void offer(TipTheory *theory, TipGlobal *global, const Type *const *types,
                  Functions *offered)
{
    const Term *function = tip_instance(&(TipTranslator){.theory = theory}, global, types);
    tip_finish(theory);
    if (function->kind == TERM_FUNCTION && !tip_unsupported_behind(theory, function))
        VECTOR_PUSH(offered, function->as.function);
}

/* A witness may use the selectors of the variables, and every function that needs no sort. */
static const Existential *existential_of(TipTheory *theory, const Sequent *sequent,
                                         Functions unknowns)
{
    Existential *existential = NEW(Existential);
    existential->unknowns = unknowns;
    existential->condition = condition_of(theory, &sequent->goal);
    Variables variables = sequent_variables(sequent);
    for (size_t i = 0; i < theory->declared.count; i++) {
        TipGlobal *global = theory->declared.items[i];
        if (global->role == TIP_DEFINED && !global->specialised)
            offer(theory, global, NULL, &existential->offered);
        for (size_t j = 0; global->role == TIP_SELECTOR && j < variables.count; j++) {
            const Type *type = variables.items[j]->type;
            if (type->kind == TYPE_DATA && type->as.data == global->constructor->data)
                offer(theory, global, type->arguments, &existential->offered);
        }
    }
    return existential;
}

void tip_state(TipTheory *theory, const TipFormula *formula, Claim *claim)
{
    claim->unsupported = express(theory, formula, NULL, claim);
    if (!claim->unsupported)
        return;
    /* The verdict may not depend on a witness. If it does, the reason is still the quantifier. */
    Claim *open = COPY_ARRAY(Claim, claim, 1);
    Functions witnesses = {0};
    if (express(theory, formula, &witnesses, claim))
        return;
    open->unsupported = "no witness was found for which the existential quantifier could be proved";
    claim->unsupported = NULL;
    claim->fallback = open;
    if (witnesses.count > 0)
        claim->existential = existential_of(theory, claim->sequent, witnesses);
}

const Query *tip_query(TipTheory *theory, const TipFormula *formula, Diagnostics *diagnostics)
{
    TipStatement statement = tip_statement_new(theory, formula, false);
    Query *query = NEW(Query);
    query->term = tip_translate(&statement.translator, formula->node);
    if (statement.translator.needs_types) {
        statement = tip_statement_new(theory, formula, true);
        query->term = tip_translate(&statement.translator, formula->node);
    }
    query->type = tip_translate_type(&statement.translator, formula->node->type);
    query->span = formula->span;
    const char *unsupported =
        tip_unsupported_in(&statement, &(Equation){query->term, term_bottom(), query->type});
    if (unsupported)
        diagnose_error(diagnostics, formula->span, "%s", unsupported);
    return unsupported ? NULL : query;
}
