#include "prove/witness/witness.h"

#include "base/guard.h"
#include "prove/axioms/interpret.h"
#include "prove/search/prover.h"
#include "prove/witness/terms.h"
#include "term/integer.h"

enum {
    LARGEST_STEP = 3, /* From the witness for a part to that for the whole. */
    MOST_OFFERED = 2,
    TEST_STEPS = 60000,
    PROOF_STEPS = 5000,
    PROOF_ROOM = 50,
    CANDIDATE_COST = 500,
};

/* Testing */

typedef struct Search {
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
    Existential *solved = COPY_ARRAY(Existential, rendering->existential, 1);
    solved->witnesses = COPY_ARRAY(const Term *, witnesses, search->unknowns->count);
    rendering->existential = solved;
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
        choices[i] =
            grammar_terms(&search->grammar, search->unknowns->items[i]->type, LARGEST_WITNESS);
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
    const Term *test = term_replace(recursion->condition, unknown->term, recursion->hit);
    const Term *linked = term_if(test, recursion->hit, onward);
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
        grammar_add_leaf(&grammar, recursion.fields.items[i]->term,
                         recursion.fields.items[i]->type);
    Terms hits = grammar_terms(&grammar, type, 1);
    grammar_add_leaf(&grammar, recursion.earlier->term, type);
    Terms steps = grammar_terms(&grammar, type, LARGEST_STEP);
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

static void try_recursions(Search *search)
{
    const Type *type = search->unknowns->items[0]->type;
    const Term *condition = search->claim->existential->condition;
    Terms ends = grammar_terms(&search->grammar, type, 2);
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

static void find_witnesses(void *context)
{
    Search *search = context;
    search->grammar = grammar_of(search->claim);
    refuter_offer_types(search->refuter, search->claim->program);
    take_axioms(search);
    /* Plain terms get the first half of the steps. */
    Budget whole = search->budget;
    search->budget = budget_share(&whole, budget_left(&whole) / 2);
    try_terms(search);
    budget_settle(&whole, &search->budget);
    search->budget = whole;
    if (search->offered.count == 0 && search->unknowns->count == 1)
        try_recursions(search);
}

const Claim *claim_with_witnesses(const Claim *claim, Budget *budget)
{
    Search search = {.claim = claim,
                     .unknowns = &claim->existential->unknowns,
                     .kernel = kernel_new(),
                     .refuter = refuter_new(),
                     .budget = budget_share(budget, UINT64_MAX)};
    guard_run(find_witnesses, &search);
    budget_settle(budget, &search.budget);
    for (size_t i = search.offered.count; i-- > 0;) {
        search.offered.items[i]->fallback = claim;
        claim = search.offered.items[i];
    }
    return claim;
}
