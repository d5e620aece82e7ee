/* Residuals of random programs, against the parser, the evaluator and the kernel. */
#include "eval/readback.h"
#include "eval/sample.h"
#include "front/hll/hll.h"
#include "prove/certify.h"
#include "prove/improve.h"
#include "prove/never.h"
#include "prove/normalise.h"
#include "super/build.h"
#include "super/supercompile.h"
#include "support/generate.h"
#include "support/unit.h"
#include "term/never.h"
#include "term/print.h"

#include <stdlib.h>
#include <string.h>

enum {
    PROGRAMS = 500,
    TRIES = 100,
    INPUTS = 4,
    DRIVING_STEPS = 20000,
    EVALUATION_STEPS = 5000,
    SHOWN_DEPTH = 6,
};

typedef struct Trial {
    uint64_t seed;
    Random random;
    const Program *program;
    Variables variables;
    const Type *type;
    const Term *term;
} Trial;

/* ALIKE_PROGRAMS asks for a longer run. */
static uint64_t program_count(void)
{
    const char *wanted = getenv("ALIKE_PROGRAMS");
    return wanted ? strtoull(wanted, NULL, 10) : PROGRAMS;
}

/* A call on what another call makes of an input. */
static bool is_worth_driving(const Term *term)
{
    return term->kind == TERM_APPLY && term->kids[0]->kind == TERM_FUNCTION
           && term->kids[1]->kind == TERM_APPLY && term->kids[1]->variables != 0;
}

static Trial trial_new(uint64_t seed)
{
    Trial trial = {.seed = seed, .random = {seed}};
    unsigned tries = 0;
    trial.program = generate_program(&trial.random, 6);
    trial.variables = generate_variables(&trial.random, trial.program, 8);
    do {
        trial.type = generate_type(&trial.random, trial.program, true);
        trial.term = generate_term(&trial.random, trial.program, &trial.variables, trial.type, 4);
    } while (!is_worth_driving(trial.term) && ++tries < TRIES);
    return trial;
}

static const char *program_text(const Term *goal)
{
    Program program = {0};
    Text text = {0};
    program_add_reachable(&program, goal);
    print_program(printer_new(), &text, &program, goal);
    return text_string(&text);
}

static void require(bool holds, const Trial *trial, const char *complaint)
{
    if (!holds)
        fail_msg("seed %llu: %s\n%s", (unsigned long long)trial->seed, complaint,
                 program_text(trial->term));
}

/* Constructors go by name, since one value comes from a program that was read back. Counts those
   that both values show. */
static bool agree(const Term *a, const Term *b, size_t *shown)
{
    if (term_is_ellipsis(a) || term_is_ellipsis(b))
        return true;
    if (a->kind == TERM_BOTTOM || b->kind == TERM_BOTTOM)
        return a->kind == b->kind;
    if (a->as.constructor->name != b->as.constructor->name)
        return false;
    ++*shown;
    for (unsigned i = 0; i < a->count; i++)
        if (!agree(a->kids[i], b->kids[i], shown))
            return false;
    return true;
}

static const Term *value_of(const Term *term)
{
    Budget budget = budget_new(EVALUATION_STEPS, 0);
    return term_evaluate(term, SHOWN_DEPTH, &budget).term;
}

static size_t compare_on_inputs(Trial *trial, const Residual *residual)
{
    Domains *domains = domains_new(machine_new(), trial->program);
    size_t shown = 0;
    for (unsigned round = 0; round < INPUTS; round++) {
        Substitution inputs = {0};
        for (size_t i = 0; i < trial->variables.count; i++) {
            const Variable *variable = trial->variables.items[i];
            Domain *domain = domain_of(domains, variable->type, round % 2 == 0);
            VECTOR_PUSH(&inputs,
                        (Binding){variable, sketch_term(sample(domain, &trial->random, 4))});
        }
        const char *text = program_text(term_substitute(residual->goal, &inputs));
        const Term *read_back = hll_module("<residual>", text)->goal->term;
        require(agree(value_of(term_substitute(trial->term, &inputs)), value_of(read_back), &shown),
                trial, "the residual has another value");
    }
    return shown;
}

/* Driving ignores types, and about one graph in 3,000 folds at two of them and has no typed proof.
   The kernel may object to nothing else. */
static void require_sound(const Trial *trial, const Kernel *kernel)
{
    const char *objection = kernel_objection(kernel);
    require(objection == NULL || strstr(objection, "type") != NULL, trial, objection);
}

static bool is_certified(const Trial *trial, const Residual *residual)
{
    Kernel *kernel = kernel_new();
    const Proof *proof = residual ? certify_residual(residual, trial->type) : NULL;
    bool accepted = proof != NULL && kernel_check(kernel, proof) != NULL;
    require_sound(trial, kernel);
    return accepted;
}

static void assert_nearly_all(size_t count)
{
    assert_true(count >= program_count() * 99 / 100);
}

TEST(residuals_read_back_and_agree_with_their_sources)
{
    size_t shown = 0;
    size_t loops = 0;
    size_t certified = 0;
    for (uint64_t seed = 0; seed < program_count(); seed++) {
        Trial trial = trial_new(seed);
        Budget budget = budget_new(DRIVING_STEPS, 0);
        const Residual *residual = supercompile(trial.term, &budget);
        certified += is_certified(&trial, residual);
        shown += compare_on_inputs(&trial, residual);
        loops += residual->functions.count > 0;
    }
    assert_nearly_all(certified);
    assert_true(shown > program_count() * INPUTS);
    assert_true(loops > program_count() / 8);
}

TEST(a_budget_may_run_out_anywhere)
{
    size_t unfinished = 0;
    size_t certified = 0;
    for (uint64_t seed = 0; seed < program_count(); seed++) {
        Trial trial = trial_new(seed);
        Budget budget = budget_new(random_below(&trial.random, 300), 0);
        const Residual *residual = supercompile(trial.term, &budget);
        certified += is_certified(&trial, residual);
        unfinished += !residual->graph->complete;
    }
    assert_nearly_all(certified);
    assert_true(unfinished > program_count() / 8);
}

TEST(the_kernel_accepts_widened_graphs)
{
    size_t certified = 0;
    for (uint64_t seed = 0; seed < program_count(); seed++) {
        Trial trial = trial_new(seed);
        Budget budget = budget_new(DRIVING_STEPS / 4, 0);
        Strategy strategy = {.control = CONTROL_WIDEN, .depth = 1 + seed % 2, .share = true};
        const Residual *residual =
            residualize(build_graph(trial.term, &strategy, &budget), SHARING_KEPT);
        certified += is_certified(&trial, residual);
    }
    assert_nearly_all(certified);
}

TEST(the_kernel_accepts_each_proof_by_normalising)
{
    size_t proved = 0;
    for (uint64_t seed = 0; seed < program_count(); seed++) {
        Trial trial = trial_new(seed);
        const Term *expansion = term_apply1(term_lambda(NULL, term_bound(0)), trial.term);
        Equation goal = {trial.term, expansion, trial.type};
        Kernel *kernel = kernel_new();
        Budget budget = budget_new(DRIVING_STEPS, 0);
        proved += prove_by_normalising(kernel, sequent_new((Equations){0}, goal), &budget) != NULL;
        require_sound(&trial, kernel);
    }
    assert_true(proved > program_count() * 9 / 10);
}

TEST(the_kernel_accepts_each_proof_that_a_constructor_never_appears)
{
    size_t proved = 0;
    for (uint64_t seed = 0; seed < program_count(); seed++) {
        Trial trial = trial_new(seed);
        const Constructor *last = VECTOR_LAST(&trial.type->as.data->constructors);
        const char *objection = NULL;
        const Claim *claim = never_claim(&(Claim){0}, trial.term, last, &objection);
        if (claim == NULL)
            continue; /* The term's own type is a variable. */
        Kernel *kernel = kernel_new();
        Budget budget = budget_new(DRIVING_STEPS / 4, 0);
        proved += prove_undefined(kernel, claim->sequent, &budget) != NULL;
        require_sound(&trial, kernel);
    }
    assert_true(proved > program_count() / 20);
}

TEST(level_2_residuals_agree_with_their_sources)
{
    for (uint64_t seed = 0; seed < program_count() / 10; seed++) {
        Trial trial = trial_new(seed);
        Budget budget = budget_new(10 * (uint64_t)DRIVING_STEPS, 0);
        Improvement improvement = improve(trial.term, NULL, &budget);
        require(improvement.theorem != NULL, &trial, "the residual is not certified");
        compare_on_inputs(&trial, improvement.residual);
    }
}
