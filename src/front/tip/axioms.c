#include "front/tip/axioms.h"

#include "base/guard.h"
#include "front/tip/instantiate.h"
#include "term/polarity.h"
#include "term/reduce.h"

#include <stdlib.h>

enum {
    MOST_UNFOLDED = 5000, /* Symbols, in one sequent. */
};

/* Sorts */

/* Adds the sorts that `node` speaks of universally, if it has `truth`; or of either value, unless
   `known`. */
static void collect_quantified(const TipNode *node, bool truth, bool known, Program *sorts)
{
    guard_stack();
    bool quantifies = node->kind == TIP_FORALL || node->kind == TIP_EXISTS;
    for (size_t i = 0; i < node->binders.count; i++) {
        const TipNode *binder = node->binders.items[i];
        if (quantifies && (!known || tip_is_universal(node, truth)))
            program_add_reachable_type(sorts, binder->type);
        collect_quantified(binder, truth, false, sorts);
    }
    known &= quantifies || tip_is_conjunction(node, true) || tip_is_conjunction(node, false);
    for (size_t i = 0; i < node->kids.count; i++)
        collect_quantified(node->kids.items[i], tip_truth_of_kid(node, i, truth), known, sorts);
}

void tip_hide_quantified_sorts(TipTheory *theory)
{
    Program sorts = {0};
    for (size_t i = 0; i < theory->assertions.count; i++)
        collect_quantified(theory->assertions.items[i]->node, true, true, &sorts);
    for (size_t i = 0; i < theory->declared_sorts.count; i++) {
        DataType *data = theory->declared_sorts.items[i];
        if (map_get(&sorts.members, data))
            *data = (DataType){.name = data->name, .opaque = true};
    }
}

/* True if the naturals stand in for some sort in `type`. */
static bool has_elements(const Type *type)
{
    Program parts = {0};
    program_add_reachable_type(&parts, type);
    for (size_t i = 0; i < parts.data_types.count; i++)
        if (parts.data_types.items[i]->flat)
            return true;
    return false;
}

/* Clauses */

typedef struct Clauses {
    Sequents sequents;
    bool partial; /* They say less than their formula. */
} Clauses;

/* `(not a) = True` as `a = False`, and a call of a declared symbol on the left if there is one. */
static Equation plain_equation(Equation equation)
{
    const Term *left = equation.left;
    if (left->kind == TERM_CASE && left->as.patterns->data == boolean_type()->as.data
        && equation.right->kind == TERM_CONSTRUCTOR && term_equal(left->kids[1], term_boolean(true))
        && term_equal(left->kids[2], term_boolean(false)))
        return (Equation){left->kids[0], term_boolean(equation.right->as.constructor->index == 0),
                          equation.type};
    bool calls_left = left->kind == TERM_APPLY && left->kids[0]->kind == TERM_VARIABLE;
    bool calls_right =
        equation.right->kind == TERM_APPLY && equation.right->kids[0]->kind == TERM_VARIABLE;
    return calls_right && !calls_left ? (Equation){equation.right, left, equation.type} : equation;
}

/* Gives each later occurrence of a variable in `pattern` a new one, with a premise that they pass
   the test for equality. A definition by cases can then be read from the clause. */
static const Term *linear_pattern(TipStatement *clause, const Term *pattern, Variables *seen)
{
    guard_stack();
    for (unsigned i = 0; pattern->kind == TERM_CONSTRUCTOR && i < pattern->count; i++)
        pattern = term_with_kid(pattern, i, linear_pattern(clause, pattern->kids[i], seen));
    if (pattern->kind != TERM_VARIABLE)
        return pattern;
    const Variable *variable = pattern->as.variable;
    if (!variables_contain(seen, variable)) {
        VECTOR_PUSH(seen, variable);
        return pattern;
    }
    const Term *twin = variable_new(variable->name, variable->type, false)->term;
    const Term *test = tip_equality(clause->translator.theory, variable->type, pattern, twin);
    if (test)
        VECTOR_PUSH(&clause->premises, (Equation){test, term_boolean(true), boolean_type()});
    return test ? twin : pattern;
}

static Equation linear_equation(TipStatement *clause, Equation equation)
{
    bool takes_apart = false;
    const Term *call = equation.left;
    if (call->kind != TERM_APPLY || call->kids[0]->kind != TERM_VARIABLE)
        return equation;
    for (unsigned i = 1; i < call->count; i++)
        takes_apart |= call->kids[i]->kind == TERM_CONSTRUCTOR && call->kids[i]->count > 0;
    Variables seen = {0};
    for (unsigned i = 1; takes_apart && i < call->count; i++)
        call = term_with_kid(call, i, linear_pattern(clause, call->kids[i], &seen));
    return (Equation){call, equation.right, equation.type};
}

static void add_clause(TipStatement *clause, TipNode *node, bool truth, Clauses *clauses)
{
    if (tip_conclude_whole(clause, node, truth) || clause->translator.needs_types
        || clause->left_out.count > 0 || type_holds_function(clause->goal.type)) {
        clauses->partial = true;
        return;
    }
    Equation goal = linear_equation(clause, plain_equation(clause->goal));
    Equations premises = {0};
    for (size_t i = 0; i < clause->premises.count; i++)
        VECTOR_PUSH(&premises, plain_equation(clause->premises.items[i]));
    VECTOR_PUSH(&clauses->sequents, sequent_new(premises, goal));
}

/* What exists for all `universals` is some function of them (Skolem, 1920). */
static void bind_witnesses(TipTranslator *translator, const TipNodes *binders,
                           const Terms *universals)
{
    for (size_t i = 0; i < binders->count; i++) {
        TipNode *binder = binders->items[i];
        const Type *type = tip_translate_type(translator, binder->type);
        for (size_t j = universals->count; j-- > 0;)
            type = type_function(universals->items[j]->as.variable->type, type);
        translator->needs_types |= type->variables > 0;
        const Symbol *name = symbol_of(text_format("some-%s", binder->name->text));
        binder->term =
            term_apply(tip_uninterpreted(name, type)->term, universals->count, universals->items);
    }
}

/* Adds clauses which say that `node` has `truth` under the premises of `clause`. */
static void clausify(TipStatement clause, Terms universals, TipNode *node, bool truth,
                     Clauses *clauses)
{
    guard_stack();
    VECTOR_DETACH(&clause.premises);
    VECTOR_DETACH(&universals);
    size_t first = 0; /* The kids from here on are concluded. */
    if (tip_is_universal(node, truth)) {
        tip_bind_variables(&clause.translator, &node->binders);
        for (size_t i = 0; i < node->binders.count; i++)
            VECTOR_PUSH(&universals, node->binders.items[i]->term);
    } else if (tip_is_universal(node, !truth)) {
        bind_witnesses(&clause.translator, &node->binders, &universals);
    } else if (tip_is_conjunction(node, !truth)) {
        for (; first + 1 < node->kids.count; first++)
            tip_assume(&clause, node->kids.items[first], tip_truth_of_kid(node, first, !truth));
    } else if (tip_has_role(node, TIP_ITE)) {
        for (size_t i = 1; i < node->kids.count; i++) {
            TipStatement branch = clause;
            VECTOR_DETACH(&branch.premises);
            tip_assume(&branch, node->kids.items[0], i == 1);
            clausify(branch, universals, node->kids.items[i], truth, clauses);
        }
        return;
    } else if (!tip_is_conjunction(node, truth)) {
        add_clause(&clause, node, truth, clauses);
        return;
    }
    for (size_t i = first; i < node->kids.count; i++)
        clausify(clause, universals, node->kids.items[i], tip_truth_of_kid(node, i, truth),
                 clauses);
}

/* Axioms */

typedef struct Clause {
    const char *name;
    const Sequent *sequent;
    size_t position; /* In the file. */
    size_t number;
} Clause;

typedef struct Axioms {
    TipTheory *theory;
    VECTOR(Clause) list;  /* Still over the variables of the declared symbols. */
    Substitution symbols; /* From those to uninterpreted functions. */
} Axioms;

static TipGlobal *declaration_of(const TipTheory *theory, const Variable *variable)
{
    TipGlobal *global = variable->name ? map_get(&theory->globals, variable->name) : NULL;
    return global && global->variable == variable ? global : NULL;
}

/* `source` is null for what the logic itself says. */
static const char *name_of(const TipNode *source)
{
    if (!source)
        return "equality";
    return source->labels.count > 0 ? source->labels.items[0]->name->text
                                    : text_format("line %zu", span_position(source->span).line);
}

static const TipNode *origin_of(TipHypothesis hypothesis)
{
    bool own = !hypothesis.assertion || hypothesis.node->labels.count > 0;
    return own ? hypothesis.node : hypothesis.assertion->node;
}

/* True if `clause` says nothing about a variable of the claim, which is older than `first_own`. */
static bool stands_alone(const TipTheory *theory, const Sequent *clause, uint64_t first_own)
{
    Variables variables = sequent_variables(clause);
    for (size_t i = 0; i < variables.count; i++) {
        const Variable *variable = variables.items[i];
        if (variable->serial < first_own ? !declaration_of(theory, variable)
                                         : has_elements(variable->type))
            return false;
    }
    return true;
}

static void add_axiom(Axioms *axioms, const TipNode *source, const Sequent *clause)
{
    Clause added = {name_of(source), clause, source ? source->span.start : 0, axioms->list.count};
    VECTOR_PUSH(&axioms->list, added);
    Variables variables = sequent_variables(clause);
    for (size_t i = 0; i < variables.count; i++) {
        TipGlobal *global = declaration_of(axioms->theory, variables.items[i]);
        if (!global || substitution_find(&axioms->symbols, global->variable))
            continue;
        if (!global->symbol)
            global->symbol = tip_uninterpreted(global->name, global->type);
        VECTOR_PUSH(&axioms->symbols, (Binding){global->variable, global->symbol->term});
    }
}

/* True if the axioms that this adds say all that the hypothesis does. */
static bool axiomatise(Axioms *axioms, const TipStatement *statement, TipHypothesis hypothesis)
{
    uint64_t first_own = variable_new(NULL, NULL, false)->serial;
    TipStatement clause = {.translator = {.theory = axioms->theory}};
    if (!hypothesis.assertion)
        clause.translator.types = statement->translator.types;
    Clauses clauses = {0};
    clausify(clause, (Terms){0}, hypothesis.node, hypothesis.truth, &clauses);
    for (size_t i = 0; i < clauses.sequents.count; i++) {
        const Sequent *sequent = clauses.sequents.items[i];
        /* An axiom holds at all types, and a hypothesis of the claim only at the claim's. */
        if (stands_alone(axioms->theory, sequent, first_own)
            && (hypothesis.assertion || sequent_type_variables(sequent) == 0))
            add_axiom(axioms, origin_of(hypothesis), sequent);
        else
            clauses.partial = true;
    }
    return !clauses.partial;
}

/* True for an equation such as `(= (len nil) 0)`, about nothing but the axioms' symbols. */
static bool is_base_case(const Axioms *axioms, const Sequent *premise)
{
    const Term *call = premise->goal.left;
    bool is_case = call->kind == TERM_APPLY && call->kids[0]->kind == TERM_VARIABLE;
    for (unsigned i = 1; is_case && i < call->count; i++)
        is_case = term_is_constant(call->kids[i]);
    Variables variables = sequent_variables(premise);
    for (size_t i = 0; is_case && i < variables.count; i++)
        is_case = substitution_find(&axioms->symbols, variables.items[i]) != NULL;
    return is_case;
}

/* Moves those among the premises from number `first` on, which `sources` asserted, to the axioms.
   A goal with no terms of its own needs theirs to start from, so there they stay premises too. */
static void move_base_cases(Axioms *axioms, TipStatement *statement, size_t first,
                            const TipFormulas *sources)
{
    bool needed = term_is_constant(statement->goal.left) && term_is_constant(statement->goal.right);
    size_t kept = first;
    for (size_t i = 0; i < sources->count; i++) {
        Equation premise = statement->premises.items[first + i];
        const Sequent *axiom = sequent_new((Equations){0}, plain_equation(premise));
        bool moves = is_base_case(axioms, axiom);
        if (moves)
            add_axiom(axioms, sources->items[i]->node, axiom);
        if (!moves || needed)
            statement->premises.items[kept++] = premise;
    }
    for (size_t i = first + sources->count; i < statement->premises.count; i++)
        statement->premises.items[kept++] = statement->premises.items[i];
    statement->premises.count = kept;
}

/* All that is known of a test for equality at an opaque sort. */
static void add_equality_axioms(Axioms *axioms, const TipInstance *instance)
{
    const Type *sort = instance->types[0];
    const Term *x = variable_new(symbol_of("x"), sort, true)->term;
    const Term *y = variable_new(symbol_of("y"), sort, true)->term;
    const Term *test = term_apply1(instance->function->term, x);
    Equation reflexive = {term_apply1(test, x), term_boolean(true), boolean_type()};
    Equations passed = {0};
    VECTOR_PUSH(&passed, (Equation){term_apply1(test, y), term_boolean(true), boolean_type()});
    add_axiom(axioms, NULL, sequent_new((Equations){0}, reflexive));
    add_axiom(axioms, NULL, sequent_new(passed, (Equation){x, y, sort}));
}

/* Returns the assertion behind each premise that this adds. */
static TipFormulas assume_assertions(TipStatement *statement)
{
    const TipFormulas *assertions = &statement->translator.theory->assertions;
    size_t first = statement->premises.count;
    TipFormulas sources = {0};
    for (size_t i = 0; i < assertions->count; i++) {
        const TipFormula *assertion = assertions->items[i];
        size_t left_out = statement->left_out.count;
        if (assertion->type_parameters > 0)
            VECTOR_PUSH(&statement->left_out, (TipHypothesis){assertion->node, true, NULL});
        else
            tip_assume(statement, assertion->node, true);
        for (; left_out < statement->left_out.count; left_out++)
            statement->left_out.items[left_out].assertion = assertion;
        while (first + sources.count < statement->premises.count)
            VECTOR_PUSH(&sources, assertion);
    }
    return sources;
}

static bool is_macro_over_symbol(const Term *term)
{
    const Function *function = term->kind == TERM_APPLY && term->kids[0]->kind == TERM_FUNCTION
                                   ? term->kids[0]->as.function
                                   : NULL;
    bool passes_symbol = false;
    for (unsigned i = 1; function && i < term->count; i++)
        passes_symbol |= term->kids[i]->kind == TERM_FUNCTION
                         && term->kids[i]->as.function->type->kind == TYPE_FUNCTION;
    return passes_symbol && function->body && term_arity(function->body) > 0
           && !function->promised_total;
}

/* A define-fun takes the declared symbols that it uses as arguments. Unfolded, it shows their
 * calls.
 */
static const Term *unfold_macros(const Term *term, size_t *room)
{
    guard_stack();
    while (*room > 0 && is_macro_over_symbol(term)) {
        term = term_reduce(term, 2);
        *room -= term->size < *room ? term->size : *room;
    }
    for (unsigned i = 0; *room > 0 && i < term->count; i++)
        term = term_with_kid(term, i, unfold_macros(term->kids[i], room));
    return term;
}

static const Sequent *over_symbols(const Axioms *axioms, const Sequent *sequent)
{
    sequent = sequent_substitute(sequent, &axioms->symbols);
    size_t room = MOST_UNFOLDED;
    for (size_t side = 0; axioms->symbols.count > 0 && side < sequent_sides(sequent); side++)
        sequent =
            sequent_with_side(sequent, side, unfold_macros(sequent_side(sequent, side), &room));
    return sequent;
}

static int compare_clauses(const void *a, const void *b)
{
    const Clause *left = a;
    const Clause *right = b;
    if (left->position != right->position)
        return left->position < right->position ? -1 : 1;
    return (left->number > right->number) - (left->number < right->number);
}

/* In the order of the source. */
static Assumptions assumptions_of(const Axioms *axioms)
{
    if (axioms->list.count > 0)
        qsort(axioms->list.items, axioms->list.count, sizeof(Clause), compare_clauses);
    Assumptions assumptions = {0};
    for (size_t i = 0; i < axioms->list.count; i++) {
        const Clause *clause = &axioms->list.items[i];
        VECTOR_PUSH(&assumptions,
                    (Assumption){.name = clause->name,
                                 .statement = sequent_with_scope(
                                     over_symbols(axioms, clause->sequent), true, NULL)});
    }
    return assumptions;
}

void tip_finish_claim(TipStatement *statement, Claim *claim)
{
    TipTheory *theory = statement->translator.theory;
    Axioms axioms = {.theory = theory};
    size_t first = statement->premises.count;
    TipFormulas sources = assume_assertions(statement);
    for (size_t i = 0; i < statement->left_out.count; i++) {
        TipHypothesis hypothesis = statement->left_out.items[i];
        if (axiomatise(&axioms, statement, hypothesis))
            continue;
        if (!hypothesis.assertion || hypothesis.assertion->type_parameters == 0)
            tip_assume_instances(statement, hypothesis);
        if (!claim->doubt)
            claim->doubt = text_format("it is false without the hypothesis at line %zu, which is "
                                       "supported only in part",
                                       span_position(hypothesis.node->span).line);
    }
    move_base_cases(&axioms, statement, first, &sources);
    for (size_t i = 0; i < theory->equality->instances.count; i++) {
        const TipInstance *instance = &theory->equality->instances.items[i];
        if (instance->types[0]->kind == TYPE_DATA && instance->types[0]->as.data->opaque)
            add_equality_axioms(&axioms, instance);
    }

    claim->sequent = over_symbols(&axioms, sequent_new(statement->premises, statement->goal));
    claim->assumptions = assumptions_of(&axioms);
}
