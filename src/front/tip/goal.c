#include "front/tip/goal.h"

#include "front/tip/axioms.h"
#include "front/tip/witness.h"

/* Returns what keeps the formula from being expressed, or else sets the sequent of `claim`. With
   `witnesses`, existential quantifiers bind unspecified constants, which are put there. */
static const char *express(TipTheory *theory, const TipFormula *formula, Functions *witnesses,
                           Claim *claim)
{
    TipStatement statement = {0};
    const char *obstacle = NULL;
    for (int pass = 0; pass == 0 || (pass == 1 && statement.translator.needs_types); pass++) {
        statement = tip_statement_new(theory, formula, pass == 1);
        statement.choosing = witnesses != NULL;
        obstacle = tip_conclude(&statement, formula->node, true);
    }
    if (obstacle)
        return obstacle;
    if (witnesses)
        *witnesses = statement.translator.chosen;
    tip_finish_claim(&statement, claim);
    return NULL;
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
    tip_offer_witnesses(theory, &witnesses, claim);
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
    const char *obstacle =
        tip_obstacle_in(&statement, &(Equation){query->term, term_bottom(), query->type});
    if (obstacle)
        diagnose_error(diagnostics, formula->span, "%s", obstacle);
    return obstacle ? NULL : query;
}
