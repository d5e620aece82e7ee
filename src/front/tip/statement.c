#include "front/tip/statement.h"

#include "base/guard.h"
#include "term/polarity.h"

bool tip_has_role(const TipNode *node, TipRole role)
{
    return node->kind == TIP_NAME && node->global && node->global->role == role;
}

bool tip_truth_of_kid(const TipNode *node, size_t at, bool truth)
{
    bool flips = tip_has_role(node, TIP_NOT)
                 || (tip_has_role(node, TIP_IMPLIES) && at + 1 < node->kids.count);
    return truth != flips;
}

bool tip_is_conjunction(const TipNode *node, bool truth)
{
    return tip_has_role(node, TIP_NOT)
           || (truth ? tip_has_role(node, TIP_AND)
                     : tip_has_role(node, TIP_OR) || tip_has_role(node, TIP_IMPLIES));
}

bool tip_is_universal(const TipNode *node, bool truth)
{
    return node->kind == (truth ? TIP_FORALL : TIP_EXISTS);
}

static bool is_equation(const TipNode *node, bool truth)
{
    return tip_has_role(node, truth ? TIP_EQUAL : TIP_DISTINCT) && node->kids.count == 2;
}

/* A formula is read more than once: for each claim, and a part of it may be read as a clause of its
   own. What could be lifted out of that part cannot be lifted out of the whole. */
static void pin_quantifiers(TipNode *node)
{
    guard_stack();
    node->outermost = node->lifted = false;
    for (size_t i = 0; i < node->kids.count; i++)
        pin_quantifiers(node->kids.items[i]);
}

/* Marks the quantifiers that can move to the front of a claim that `node` has `truth`, and no
   others. */
static void lift_quantifiers(TipNode *node, bool truth)
{
    guard_stack();
    node->outermost = true;
    node->lifted = tip_is_universal(node, truth);
    bool passes = node->lifted || tip_is_conjunction(node, true) || tip_is_conjunction(node, false);
    for (size_t i = 0; i < node->kids.count; i++)
        if (passes)
            lift_quantifiers(node->kids.items[i], tip_truth_of_kid(node, i, truth));
        else
            pin_quantifiers(node->kids.items[i]);
}

const char *tip_unsupported_in(TipStatement *statement, const Equation *equation)
{
    TipTheory *theory = statement->translator.theory;
    const char *unsupported = statement->translator.unsupported;
    statement->translator.unsupported = NULL;
    tip_finish(theory);
    unsupported = unsupported ? unsupported : tip_unsupported_behind(theory, equation->left);
    return unsupported ? unsupported : tip_unsupported_behind(theory, equation->right);
}

static Equation equation_of(TipStatement *statement, TipNode *node, bool truth)
{
    TipTranslator *translator = &statement->translator;
    if (!is_equation(node, truth))
        return (Equation){tip_translate(translator, node), tip_truth(translator->theory, truth),
                          translator->theory->boolean};
    const Term *left = tip_translate(translator, node->kids.items[0]);
    const Term *right = tip_translate(translator, node->kids.items[1]);
    return (Equation){left, right, tip_translate_type(translator, node->instance[0])};
}

void tip_assume(TipStatement *statement, TipNode *node, bool truth)
{
    guard_stack();
    if (tip_is_universal(node, !truth)) {
        tip_bind_variables(&statement->translator, &node->binders);
        tip_assume(statement, node->kids.items[0], truth);
    } else if (tip_is_conjunction(node, truth)) {
        for (size_t i = 0; i < node->kids.count; i++)
            tip_assume(statement, node->kids.items[i], tip_truth_of_kid(node, i, truth));
    } else {
        lift_quantifiers(node, !truth);
        Equation premise = equation_of(statement, node, truth);
        if (term_is_constant(premise.left))
            premise = (Equation){premise.right, premise.left, premise.type};
        /* As a premise, an equation of functions would say that they agree on partial arguments. */
        if (tip_unsupported_in(statement, &premise) || type_holds_function(premise.type))
            VECTOR_PUSH(&statement->left_out, (TipHypothesis){node, truth, NULL});
        else
            VECTOR_PUSH(&statement->premises, premise);
    }
}

const char *tip_conclude_whole(TipStatement *statement, TipNode *node, bool truth)
{
    lift_quantifiers(node, truth);
    statement->translator.choosing = statement->choosing;
    const Sequent *conclusion = sequent_new((Equations){0}, equation_of(statement, node, truth));
    statement->goal = sequent_applied(conclusion, false)->goal;
    statement->translator.choosing = false;
    return tip_unsupported_in(statement, &statement->goal);
}

const char *tip_conclude(TipStatement *statement, TipNode *node, bool truth)
{
    const TipTheory *theory = statement->translator.theory;
    for (; tip_is_universal(node, truth) || tip_is_conjunction(node, !truth);
         node = VECTOR_LAST(&node->kids)) {
        size_t last = node->kids.count - 1;
        tip_bind_variables(&statement->translator, &node->binders);
        for (size_t i = 0; i < last; i++)
            tip_assume(statement, node->kids.items[i], tip_truth_of_kid(node, i, !truth));
        truth = tip_truth_of_kid(node, last, truth);
    }
    if (is_equation(node, !truth)) {
        tip_assume(statement, node, !truth);
        statement->goal =
            (Equation){tip_truth(theory, true), tip_truth(theory, false), theory->boolean};
        return NULL;
    }
    return tip_conclude_whole(statement, node, truth);
}

TipStatement tip_statement_new(TipTheory *theory, const TipFormula *formula, bool specialised)
{
    TipStatement statement = {.translator = {.theory = theory}};
    if (specialised) {
        const Type **types = NEW_ARRAY(const Type *, formula->type_parameters);
        const TipNodes *named = &formula->node->parameters;
        for (unsigned i = 0; i < formula->type_parameters; i++)
            types[i] = type_data(tip_element_sort(i < named->count
                                                      ? named->items[i]->name
                                                      : symbol_of(type_show(type_variable(i)))),
                                 NULL);
        statement.translator.types = types;
    }
    tip_bind_variables(&statement.translator, &formula->free);
    return statement;
}
