#include "front/tip/witness.h"

#include "base/guard.h"
#include "front/tip/print.h"
#include "front/tip/translate.h"
#include "prove/axioms/interpret.h"
#include "prove/search/prover.h"

enum {
    LARGEST_WITNESS = 5,
    LARGEST_STEP = 3, /* From the witness for a part to that for the whole. */
    MOST_TERMS = 2000,
    MOST_OFFERED = 2,
    SEARCH_STEPS = 3000000, /* For plain terms, and again for recursive ones. */
    TEST_STEPS = 60000,
    PROOF_STEPS = 5000,
    PROOF_ROOM = 50,
    CANDIDATE_COST = 500,
};

/* Enumeration */

typedef struct Typed {
    const Term *term;
    const Type *type;
} Typed;

typedef VECTOR(Typed) Typeds;

/* A function, or a constructor under lambdas. Only a closed one is polymorphic. */
typedef struct Operator {
    const Term *term;
    const Type *type;
} Operator;

typedef struct Grammar {
    Typeds leaves;
    VECTOR(Operator) operators;
    Map seen;
} Grammar;

typedef struct Enumeration {
    Typeds by_size[LARGEST_WITNESS + 1];
    size_t count;
} Enumeration;

static void add_leaf(Grammar *grammar, const Term *term, const Type *type)
{
    for (size_t i = 0; i < grammar->leaves.count; i++)
        if (term_equal(grammar->leaves.items[i].term, term)
            && type_equal(grammar->leaves.items[i].type, type))
            return;
    VECTOR_PUSH(&grammar->leaves, (Typed){term, type});
}

static void add_function(Grammar *grammar, const Function *function)
{
    if (!map_add(&grammar->seen, function))
        return;
    if (function->type->kind == TYPE_FUNCTION)
        VECTOR_PUSH(&grammar->operators, (Operator){function->term, function->type});
    else if (function->type->variables == 0)
        add_leaf(grammar, function->term, function->type);
}

static void add_literals(Grammar *grammar, const Term *term)
{
    guard_stack();
    if (term_number(term))
        add_leaf(grammar, term, integer_type());
    for (unsigned i = 0; i < term->count; i++)
        add_literals(grammar, term->kids[i]);
}

/* The constructors and selectors of `type`. A sort of elements has none that the problem knows. */
static void add_sort(Grammar *grammar, TipTheory *theory, const Type *type)
{
    if (type_is_integer(type)) {
        add_leaf(grammar, term_small(0), type);
        add_leaf(grammar, term_small(1), type);
        for (Primitive operation = PRIMITIVE_ADD; operation <= PRIMITIVE_MOD; operation++)
            add_function(grammar, primitive_function(operation));
    }
    if (type->kind != TYPE_DATA || type->as.data->flat)
        return;
    for (size_t i = 0; i < type->as.data->constructors.count; i++) {
        const Constructor *constructor = type->as.data->constructors.items[i];
        const Term **fields = NEW_ARRAY(const Term *, constructor->arity);
        for (unsigned j = 0; j < constructor->arity; j++)
            fields[j] = term_bound(constructor->arity - 1 - j);
        Operator built = {term_constructor(constructor, fields),
                          type_over_parameters(type->as.data)};
        for (unsigned j = constructor->arity; j-- > 0;)
            built = (Operator){term_lambda(NULL, built.term),
                               type_function(constructor->fields[j], built.type)};
        if (constructor->arity == 0)
            add_leaf(grammar, built.term, type);
        else if (map_add(&grammar->seen, constructor))
            VECTOR_PUSH(&grammar->operators, built);
    }
    for (size_t i = 0; type->variables == 0 && i < theory->declared.count; i++) {
        TipGlobal *global = theory->declared.items[i];
        TipTranslator translator = {.theory = theory};
        if (global->role != TIP_SELECTOR || global->constructor->data != type->as.data)
            continue;
        const Term *selector = tip_instance(&translator, global, type->arguments);
        if (selector->kind == TERM_FUNCTION)
            add_function(grammar, selector->as.function);
    }
}

static Grammar grammar_of(TipTheory *theory, const Claim *claim, const Functions *unknowns)
{
    const Sequent *sequent = claim->sequent;
    Grammar grammar = {0};
    Variables variables = sequent_variables(sequent);
    for (size_t i = 0; i < variables.count; i++) {
        const Variable *variable = variables.items[i];
        add_leaf(&grammar, variable->term, variable->type);
        if (variable->type->kind == TYPE_FUNCTION && variable->type->variables == 0)
            VECTOR_PUSH(&grammar.operators, (Operator){variable->term, variable->type});
    }
    for (size_t i = 0; i < unknowns->count; i++) {
        map_add(&grammar.seen, unknowns->items[i]);
        add_sort(&grammar, theory, unknowns->items[i]->type);
    }
    for (size_t i = 0; i < variables.count; i++)
        add_sort(&grammar, theory, variables.items[i]->type);
    for (size_t side = 0; side < sequent_sides(sequent); side++)
        add_literals(&grammar, sequent_side(sequent, side));

    Program reached = {0};
    program_add_reachable_sequent(&reached, sequent);
    for (size_t i = 0; i < claim->assumptions.count; i++)
        program_add_reachable_sequent(&reached, claim->assumptions.items[i].statement);
    for (size_t i = 0; i < theory->declared.count; i++) {
        TipGlobal *global = theory->declared.items[i];
        if (global->role == TIP_DEFINED && !global->specialised)
            program_add_function(
                &reached,
                tip_instance(&(TipTranslator){.theory = theory}, global, NULL)->as.function);
    }
    tip_finish(theory);
    for (size_t i = 0; i < reached.functions.count; i++) {
        const Function *function = reached.functions.items[i];
        if (!function->auxiliary && !function->primitive
            && !tip_obstacle_behind(theory, function->term))
            add_function(&grammar, function);
    }
    return grammar;
}

/* Adds the terms of `size` that give `call` the rest of its arguments, with `room` symbols in them.
   `types` has what is known so far of the operator's `count` type variables. */
static void complete_call(Enumeration *found, Typed call, const Type **types, unsigned count,
                          unsigned room, unsigned size)
{
    if (call.type->kind != TYPE_FUNCTION) {
        for (unsigned i = 0; i < count; i++)
            room += !types[i];
        bool is_redex = term_head(call.term)->kind == TERM_LAMBDA;
        if (room > 0 || found->count++ >= MOST_TERMS)
            return;
        VECTOR_PUSH(&found->by_size[size], (Typed){is_redex ? term_reduce(call.term, 1) : call.term,
                                                   type_substitute(call.type, types)});
        return;
    }
    for (unsigned taken = type_arity(call.type) > 1 ? 1 : room; taken <= room; taken++) {
        for (size_t i = 0; i < found->by_size[taken].count && found->count < MOST_TERMS; i++) {
            Typed argument = found->by_size[taken].items[i];
            const Type **known = COPY_ARRAY(const Type *, types, count);
            if (type_match(call.type->arguments[0], argument.type, known))
                complete_call(
                    found, (Typed){term_apply1(call.term, argument.term), call.type->arguments[1]},
                    known, count, room - taken, size);
        }
    }
}

/* The terms of `type`, the smallest first. */
static Terms enumerate(const Grammar *grammar, const Type *type, unsigned largest)
{
    Enumeration found = {.by_size = {[1] = grammar->leaves}};
    Terms terms = {0};
    for (unsigned size = 1; size <= largest; size++) {
        for (size_t i = 0; size > 1 && i < grammar->operators.count; i++) {
            Operator head = grammar->operators.items[i];
            unsigned count = head.type->variables;
            complete_call(&found, (Typed){head.term, head.type}, NEW_ARRAY(const Type *, count),
                          count, size - 1, size);
        }
        for (size_t i = 0; i < found.by_size[size].count; i++)
            if (type_equal(found.by_size[size].items[i].type, type))
                VECTOR_PUSH(&terms, found.by_size[size].items[i].term);
    }
    return terms;
}

/* Testing */

typedef struct Search {
    TipTheory *theory;
    const Claim *claim;
    const Functions *unknowns;
    Grammar grammar;
    Kernel *kernel;
    Refuter *refuter;
    Interpretation *interpretation; /* So that functions which axioms give can be run. */
    Map strict;                     /* From a function to what stands for it in a test. */
    Prover *prover; /* With the axioms, which tests cannot use; or null if there are none. */
    Budget budget;
    bool proved;
    VECTOR(Claim *) offered;
} Search;

static bool goes_on(const Search *search)
{
    return !search->proved && !search->budget.exhausted
           && (search->prover || search->offered.count < MOST_OFFERED);
}

static const char *show(const Search *search, const Term *term)
{
    Text text = {0};
    tip_print(search->theory, printer_new(), &text, term, NULL);
    return text_string(&text);
}

/* `term` with bottom for each unspecified value. A witness that leads to one could not be refuted,
   but it could not be proved either. */
static const Term *without_unspecified(Search *search, const Term *term)
{
    guard_stack();
    for (unsigned i = 0; i < term->count; i++)
        term = term_with_kid(term, i, without_unspecified(search, term->kids[i]));
    if (term->kind != TERM_FUNCTION || term->as.function->primitive)
        return term;
    const Function *function = term->as.function;
    Function *copy = map_get(&search->strict, function);
    if (!copy) {
        map_put(&search->strict, function, copy = function_new(function->name));
        copy->type = function->type;
        copy->body = function->body ? without_unspecified(search, function->body) : term_bottom();
    }
    return copy->term;
}

static bool fails_a_test(Search *search, const Sequent *sequent)
{
    for (size_t side = 0; side < sequent_sides(sequent); side++)
        sequent = sequent_with_side(sequent, side,
                                    without_unspecified(search, sequent_side(sequent, side)));
    Budget share = budget_share(&search->budget, TEST_STEPS);
    bool fails = refute(search->refuter, sequent, &share) != NULL;
    budget_settle(&search->budget, &share);
    return fails;
}

static void try_witnesses(Search *search, const Term *const *witnesses)
{
    const Sequent *sequent = search->claim->sequent;
    Variables variables = sequent_variables(sequent);
    budget_spend(&search->budget, CANDIDATE_COST);
    for (size_t i = 0; i < search->unknowns->count; i++) {
        if (!kernel_is_total(search->kernel,
                             term_lambdas(variables.count, variables.items, witnesses[i])))
            return;
        sequent = sequent_replace(sequent, search->unknowns->items[i]->term, witnesses[i]);
    }
    const Sequent *runnable =
        interpretation_apply(search->interpretation, sequent_with_scope(sequent, true, NULL));
    search->proved =
        search->prover
        && prover_search(search->prover, runnable, (Effort){.room = PROOF_ROOM}, PROOF_STEPS);
    if (search->proved)
        search->offered.count = 0;
    else if (search->offered.count == MOST_OFFERED || fails_a_test(search, runnable)
             || search->budget.exhausted)
        return;
    Claim *rendering = COPY_ARRAY(Claim, search->claim, 1);
    rendering->sequent = sequent;
    rendering->proof_only = true;
    VECTOR_DETACH(&rendering->trusted);
    for (size_t i = 0; i < search->unknowns->count; i++)
        VECTOR_PUSH(&rendering->trusted,
                    text_format("%s is taken to be %s", tip_quote(search->unknowns->items[i]->name),
                                show(search, witnesses[i])));
    VECTOR_PUSH(&search->offered, rendering);
}

/* Tries the choices for the unknowns from number `at` on whose positions add up to `sum`. */
static void try_tuples(Search *search, const Terms *choices, const Term **witnesses, size_t at,
                       size_t sum)
{
    guard_stack();
    bool last = at + 1 == search->unknowns->count;
    for (size_t i = last ? sum : 0; i <= sum && i < choices[at].count && goes_on(search); i++) {
        witnesses[at] = choices[at].items[i];
        budget_spend(&search->budget, 1);
        if (last)
            try_witnesses(search, witnesses);
        else
            try_tuples(search, choices, witnesses, at + 1, sum - i);
    }
}

static void try_terms(Search *search)
{
    size_t count = search->unknowns->count;
    Terms *choices = NEW_ARRAY(Terms, count);
    size_t greatest = 0;
    for (size_t i = 0; i < count; i++) {
        choices[i] = enumerate(&search->grammar, search->unknowns->items[i]->type, LARGEST_WITNESS);
        greatest += choices[i].count;
    }
    for (size_t sum = 0; sum < greatest && goes_on(search); sum++)
        try_tuples(search, choices, NEW_ARRAY(const Term *, count), 0, sum);
}

/* Recursive witnesses

   Like the proof, these go along a variable: `hit` if that meets the goal here, and otherwise
   `step` of the witness for the rest. */

typedef struct Recursion {
    const Variable *along;
    const Constructor *link; /* The one constructor that has a field of its own type. */
    Variables fields;
    const Variable *rest;
    const Variable *earlier; /* In `step`, the witness for the rest. */
    const Term *condition;   /* The goal, as a truth value. */
    const Term *end;
    const Term *hit;
    const Term *step;
} Recursion;

/* False unless the variable's type is like that of lists or of naturals. */
static bool find_link(Recursion *recursion)
{
    const Type *type = recursion->along->type;
    if (type->kind != TYPE_DATA || type->as.data->flat)
        return false;
    size_t links = 0;
    for (size_t i = 0; i < type->as.data->constructors.count; i++) {
        const Constructor *constructor = type->as.data->constructors.items[i];
        Variables fields = {0};
        for (unsigned j = 0; j < constructor->arity; j++) {
            const Type *field = type_of_field(constructor, j, type);
            VECTOR_PUSH(&fields, variable_new(type_suggest_name(field), field, false));
            if (type_equal(field, type) && links++ == 0) {
                recursion->link = constructor;
                recursion->rest = VECTOR_LAST(&fields);
            }
        }
        if (recursion->link == constructor)
            recursion->fields = fields;
    }
    return links == 1;
}

static const Term *recursive_witness(const Search *search, const Recursion *recursion)
{
    const Function *unknown = search->unknowns->items[0];
    Variables variables = sequent_variables(search->claim->sequent);
    Function *function = function_new(symbol_of(text_format("first-%s", unknown->name->text)));
    const Term *call = function->term;
    function->type = unknown->type;
    for (size_t i = 0; i < variables.count; i++) {
        call = term_apply1(call, variables.items[i]->term);
        function->type =
            type_function(variables.items[variables.count - 1 - i]->type, function->type);
    }
    const Term *along = recursion->along->term;
    const Term *onward = term_replace(recursion->step, recursion->earlier->term,
                                      term_replace(call, along, recursion->rest->term));
    const Term *linked =
        tip_ite(search->theory, term_replace(recursion->condition, unknown->term, recursion->hit),
                recursion->hit, onward);
    const DataType *data = recursion->link->data;
    const Term **branches = NEW_ARRAY(const Term *, data->constructors.count);
    for (size_t i = 0; i < data->constructors.count; i++)
        branches[i] = i == recursion->link->index
                          ? term_abstract(linked, recursion->fields.count, recursion->fields.items)
                          : recursion->end;
    function->body = term_lambdas(variables.count, variables.items,
                                  term_case(patterns_new(data, NULL), along, branches));
    return call;
}

static void try_recursion(Search *search, Recursion recursion)
{
    const Type *type = search->unknowns->items[0]->type;
    Grammar grammar = search->grammar;
    VECTOR_DETACH(&grammar.leaves);
    for (size_t i = 0; i < recursion.fields.count; i++)
        add_leaf(&grammar, recursion.fields.items[i]->term, recursion.fields.items[i]->type);
    Terms hits = enumerate(&grammar, type, 1);
    add_leaf(&grammar, recursion.earlier->term, type);
    Terms steps = enumerate(&grammar, type, LARGEST_STEP);
    for (size_t i = 0; i < steps.count; i++) {
        recursion.step = steps.items[i];
        for (size_t j = 0;
             j < hits.count && term_mentions(recursion.step, recursion.earlier) && goes_on(search);
             j++) {
            recursion.hit = hits.items[j];
            const Term *witness = recursive_witness(search, &recursion);
            try_witnesses(search, &witness);
        }
    }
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

static void try_recursions(Search *search)
{
    const Type *type = search->unknowns->items[0]->type;
    const Term *condition = condition_of(search->theory, &search->claim->sequent->goal);
    Terms ends = enumerate(&search->grammar, type, 2);
    Variables variables = sequent_variables(search->claim->sequent);
    for (size_t i = 0; condition && ends.count > 0 && i < variables.count; i++) {
        Recursion recursion = {.along = variables.items[i],
                               .earlier = variable_new(NULL, type, false),
                               .condition = condition,
                               .end = ends.items[0]};
        if (find_link(&recursion))
            try_recursion(search, recursion);
    }
}

static void take_axioms(Search *search)
{
    const Assumptions *axioms = &search->claim->assumptions;
    search->interpretation = interpretation_new(axioms, &search->budget);
    if (axioms->count == 0)
        return;
    Program reached = {0};
    for (size_t i = 0; i < axioms->count; i++)
        program_add_reachable_sequent(&reached, axioms->items[i].statement);
    for (size_t i = 0; i < reached.functions.count; i++) {
        const Function *function = reached.functions.items[i];
        if (!function->body && !function->auxiliary)
            map_put(&search->strict, function, function);
    }
    search->prover = prover_new(search->kernel, search->refuter);
    search->prover->budget = &search->budget;
    Theorems lemmas =
        interpretation_lemmas(search->interpretation, search->kernel, &search->budget);
    for (size_t i = 0; i < lemmas.count; i++)
        prover_learn(search->prover, lemmas.items[i], &search->budget);
}

void tip_offer_witnesses(TipTheory *theory, const Functions *unknowns, Claim *claim)
{
    if (unknowns->count == 0)
        return;
    Search search = {.theory = theory,
                     .claim = COPY_ARRAY(Claim, claim, 1),
                     .unknowns = unknowns,
                     .grammar = grammar_of(theory, claim, unknowns),
                     .kernel = kernel_new(),
                     .refuter = refuter_new(),
                     .budget = budget_new(SEARCH_STEPS, 0)};
    refuter_offer_types(search.refuter, claim->program);
    take_axioms(&search);
    try_terms(&search);
    search.budget = budget_new(SEARCH_STEPS, 0);
    if (search.offered.count == 0 && unknowns->count == 1)
        try_recursions(&search);

    const Claim *chain = search.claim;
    for (size_t i = search.offered.count; i-- > 0;) {
        search.offered.items[i]->fallback = chain;
        chain = search.offered.items[i];
    }
    *claim = *chain;
}
