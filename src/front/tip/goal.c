#include "front/tip/goal.h"

#include "base/guard.h"
#include "front/tip/translate.h"
#include "term/infer.h"
#include "term/polarity.h"

enum {
    MOST_AXIOM_INSTANCES = 32,
};

/* A formula, and the value that it is taken to have. */
typedef struct Hypothesis {
    TipNode *node;
    bool truth;
} Hypothesis;

/* A sequent under construction. */
typedef struct Statement {
    TipTranslator translator;
    Equations premises;
    Equation goal;
    VECTOR(Hypothesis) left_out;
    bool choosing; /* In the conclusion, as translate.h has it. */
    bool weakened; /* Some hypothesis is not among the premises. */
} Statement;

static bool has_role(const TipNode *node, TipRole role)
{
    return node->kind == TIP_NAME && node->global && node->global->role == role;
}

/* The value that argument number `at` of a connective has, if the whole has `truth` because of it.
 */
static bool truth_of_kid(const TipNode *node, size_t at, bool truth)
{
    bool flips =
        has_role(node, TIP_NOT) || (has_role(node, TIP_IMPLIES) && at + 1 < node->kids.count);
    return truth != flips;
}

/* True if the node has `truth` exactly when all its kids have theirs. */
static bool is_conjunction(const TipNode *node, bool truth)
{
    return has_role(node, TIP_NOT)
           || (truth ? has_role(node, TIP_AND)
                     : has_role(node, TIP_OR) || has_role(node, TIP_IMPLIES));
}

static bool is_universal(const TipNode *node, bool truth)
{
    return node->kind == (truth ? TIP_FORALL : TIP_EXISTS);
}

static bool is_equation(const TipNode *node, bool truth)
{
    return has_role(node, truth ? TIP_EQUAL : TIP_DISTINCT) && node->kids.count == 2;
}

/* Marks the quantifiers that can move to the front of a claim that `node` has `truth`. */
static void lift_quantifiers(TipNode *node, bool truth)
{
    guard_stack();
    node->outermost = true;
    node->lifted = is_universal(node, truth);
    if (node->lifted || is_conjunction(node, true) || is_conjunction(node, false))
        for (size_t i = 0; i < node->kids.count; i++)
            lift_quantifiers(node->kids.items[i], truth_of_kid(node, i, truth));
}

/* Why some part of `equation` is not what the source says, or null. */
static const char *obstacle_in(Statement *statement, const Equation *equation)
{
    TipTheory *theory = statement->translator.theory;
    const char *obstacle = statement->translator.obstacle;
    statement->translator.obstacle = NULL;
    tip_finish(theory);
    obstacle = obstacle ? obstacle : tip_obstacle_behind(theory, equation->left);
    return obstacle ? obstacle : tip_obstacle_behind(theory, equation->right);
}

static Equation equation_of(Statement *statement, TipNode *node, bool truth)
{
    TipTranslator *translator = &statement->translator;
    if (!is_equation(node, truth))
        return (Equation){tip_translate(translator, node), tip_truth(translator->theory, truth),
                          translator->theory->boolean};
    const Term *left = tip_translate(translator, node->kids.items[0]);
    const Term *right = tip_translate(translator, node->kids.items[1]);
    return (Equation){left, right, tip_translate_type(translator, node->instance[0])};
}

static void assume(Statement *statement, TipNode *node, bool truth)
{
    guard_stack();
    if (is_universal(node, !truth)) {
        tip_bind_variables(&statement->translator, &node->binders);
        assume(statement, node->kids.items[0], truth);
    } else if (is_conjunction(node, truth)) {
        for (size_t i = 0; i < node->kids.count; i++)
            assume(statement, node->kids.items[i], truth_of_kid(node, i, truth));
    } else {
        lift_quantifiers(node, !truth);
        Equation premise = equation_of(statement, node, truth);
        if (term_is_constant(premise.left))
            premise = (Equation){premise.right, premise.left, premise.type};
        /* As a premise, an equation of functions would say that they agree on partial arguments. */
        if (obstacle_in(statement, &premise) || type_holds_function(premise.type)) {
            statement->weakened = true;
            VECTOR_PUSH(&statement->left_out, (Hypothesis){node, truth});
        } else {
            VECTOR_PUSH(&statement->premises, premise);
        }
    }
}

/* Returns what keeps the goal from being expressed, or null. */
static const char *conclude(Statement *statement, TipNode *node, bool truth)
{
    const TipTheory *theory = statement->translator.theory;
    for (; is_universal(node, truth) || is_conjunction(node, !truth);
         node = VECTOR_LAST(&node->kids)) {
        size_t last = node->kids.count - 1;
        tip_bind_variables(&statement->translator, &node->binders);
        for (size_t i = 0; i < last; i++)
            assume(statement, node->kids.items[i], truth_of_kid(node, i, !truth));
        truth = truth_of_kid(node, last, truth);
    }
    if (is_equation(node, !truth)) {
        assume(statement, node, !truth);
        statement->goal =
            (Equation){tip_truth(theory, true), tip_truth(theory, false), theory->boolean};
        return NULL;
    }
    lift_quantifiers(node, truth);
    statement->translator.choosing = statement->choosing;
    const Sequent *conclusion = sequent_new((Equations){0}, equation_of(statement, node, truth));
    statement->goal = sequent_applied(conclusion, false)->goal;
    statement->translator.choosing = false;
    return obstacle_in(statement, &statement->goal);
}

/* A formula that needs to know its type parameters is specialised to a sort of elements for each.
 */
static Statement statement_new(TipTheory *theory, const TipFormula *formula, bool specialised)
{
    Statement statement = {.translator = {.theory = theory}};
    if (specialised) {
        const Type **types = NEW_ARRAY(const Type *, formula->type_parameters);
        const TipNodes *named = &formula->node->parameters;
        for (unsigned i = 0; i < formula->type_parameters; i++)
            types[i] = tip_element_type(i < named->count ? named->items[i]->name
                                                         : symbol_of(type_show(type_variable(i))));
        statement.translator.types = types;
    }
    tip_bind_variables(&statement.translator, &formula->free);
    return statement;
}

/* Axioms */

typedef struct Axiom {
    const Sequent *sequent;
    Substitution fixed; /* The variables that it shares with the claim, each to itself. */
    Equations *instances;
} Axiom;

static bool is_known(const Equations *equations, const Equation *equation)
{
    for (size_t i = 0; i < equations->count; i++)
        if (term_equal(equations->items[i].left, equation->left)
            && term_equal(equations->items[i].right, equation->right))
            return true;
    return false;
}

/* True if `values` gives each variable of the axiom a term of its type. */
static bool is_well_sorted(const Axiom *axiom, const Substitution *values)
{
    Variables variables = sequent_variables(axiom->sequent);
    for (size_t i = 0; i < variables.count; i++) {
        const Term *value = substitution_find(values, variables.items[i]);
        if (!value || !infer_check(&(Inference){0}, value, variables.items[i]->type))
            return false;
    }
    return true;
}

/* Adds an instance for each subterm of `term` that the axiom's left side matches. */
static void instantiate_in(const Axiom *axiom, const Term *term)
{
    guard_stack();
    if (axiom->instances->count >= MOST_AXIOM_INSTANCES)
        return;
    Substitution values = axiom->fixed;
    VECTOR_DETACH(&values);
    if (term->loose == 0 && term_match(axiom->sequent->goal.left, term, &values)
        && is_well_sorted(axiom, &values)) {
        Equation instance = sequent_substitute(axiom->sequent, &values)->goal;
        if (!is_known(axiom->instances, &instance))
            VECTOR_PUSH(axiom->instances, instance);
    }
    for (unsigned i = 0; i < term->count; i++)
        instantiate_in(axiom, term->kids[i]);
}

/* A quantified hypothesis cannot be a premise, but its instances that bear on the claim can. */
static void use_axiom(Statement *statement, Hypothesis hypothesis)
{
    uint64_t first_own = variable_new(symbol_of("x"), NULL, false)->serial;
    Statement own = {.translator = statement->translator};
    if (conclude(&own, hypothesis.node, hypothesis.truth) || own.translator.needs_types
        || own.weakened || type_holds_function(own.goal.type) || own.premises.count > 0)
        return;
    Axiom axiom = {.sequent = sequent_new(own.premises, own.goal),
                   .instances = &statement->premises};
    Variables variables = sequent_variables(axiom.sequent);
    for (size_t i = 0; i < variables.count; i++)
        if (variables.items[i]->serial < first_own)
            VECTOR_PUSH(&axiom.fixed, (Binding){variables.items[i], variables.items[i]->term});
    instantiate_in(&axiom, statement->goal.left);
    instantiate_in(&axiom, statement->goal.right);
    for (size_t i = 0; i < statement->premises.count; i++) {
        instantiate_in(&axiom, statement->premises.items[i].left);
        instantiate_in(&axiom, statement->premises.items[i].right);
    }
}

/* A law of defined functions is left out altogether: if it is true, it can be proved. */
static void assume_assertions(Statement *statement)
{
    const TipFormulas *assertions = &statement->translator.theory->assertions;
    for (size_t i = 0; i < assertions->count; i++) {
        const TipFormula *assertion = assertions->items[i];
        if (assertion->type_parameters > 0
            || (assertion->node->kind == TIP_FORALL && !assertion->has_constants))
            statement->weakened = true;
        else
            assume(statement, assertion->node, true);
    }
    for (size_t i = 0; i < statement->left_out.count; i++)
        use_axiom(statement, statement->left_out.items[i]);
}

/* Returns what keeps the formula from being expressed, or else sets the sequent of `claim`. */
static const char *express(TipTheory *theory, const TipFormula *formula, bool choosing,
                           Claim *claim)
{
    Statement statement = {0};
    const char *obstacle = NULL;
    for (int pass = 0; pass == 0 || (pass == 1 && statement.translator.needs_types); pass++) {
        statement = statement_new(theory, formula, pass == 1);
        statement.choosing = choosing;
        obstacle = conclude(&statement, formula->node, true);
    }
    if (obstacle)
        return obstacle;
    assume_assertions(&statement);
    claim->sequent = sequent_new(statement.premises, statement.goal);
    claim->proof_only = statement.weakened;
    return NULL;
}

void tip_state(TipTheory *theory, const TipFormula *formula, Claim *claim)
{
    claim->unsupported = express(theory, formula, false, claim);
    if (!claim->unsupported)
        return;
    /* The verdict may not depend on a witness. If it does, the reason is still the quantifier. */
    const Claim *unsupported = COPY_ARRAY(Claim, claim, 1);
    if (express(theory, formula, true, claim) == NULL) {
        claim->unsupported = NULL;
        claim->fallback = unsupported;
    }
}

const Query *tip_query(TipTheory *theory, const TipFormula *formula, Diagnostics *diagnostics)
{
    Statement statement = statement_new(theory, formula, false);
    Query *query = NEW(Query);
    query->term = tip_translate(&statement.translator, formula->node);
    if (statement.translator.needs_types) {
        statement = statement_new(theory, formula, true);
        query->term = tip_translate(&statement.translator, formula->node);
    }
    query->type = tip_translate_type(&statement.translator, formula->node->type);
    query->span = formula->span;
    const char *obstacle =
        obstacle_in(&statement, &(Equation){query->term, term_bottom(), query->type});
    if (obstacle)
        diagnose_error(diagnostics, formula->span, "%s", obstacle);
    return obstacle ? NULL : query;
}
