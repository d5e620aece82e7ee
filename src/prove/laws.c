#include "prove/laws.h"

#include "base/guard.h"
#include "certificate/certificate.h"
#include "prove/accept.h"
#include "prove/callers.h"
#include "prove/schedule.h"

enum {
    MOST_LAWS = 64,        /* That one claim gets. */
    MOST_LAWS_SEEN = 1000, /* Of its own file, so that a long file takes linear time. */
};

/* The attempt to prove one law. */
typedef struct Study {
    Portfolio *portfolio; /* Null once it is over. */
    unsigned rounds;
    uint64_t steps[LAW_ROUNDS + 1]; /* Spent after so many rounds. */
    const Theorem *theorem;
} Study;

/* How many functions `term` mentions that are in `program`, and how many that are not. */
static void count_functions(const Term *term, const Program *program, size_t counts[2])
{
    guard_stack();
    if (term->kind == TERM_FUNCTION)
        counts[!map_get(&program->members, term->as.function)]++;
    for (unsigned i = 0; i < term->count; i++)
        count_functions(term->kids[i], program, counts);
}

/* A law bears on a claim if one of its sides speaks of nothing else, or the subject of an invariant
   does. It is `close` if no side does. */
static bool bears_on(const Claim *law, const Program *program, bool close)
{
    if (!law->sequent || law->expectation == EXPECT_NONLAW || law->refute_only)
        return false;
    const Term *subject = sequent_invariant_subject(law->sequent);
    size_t of_subject[2] = {0, 0};
    if (subject)
        count_functions(subject, program, of_subject);
    bool some = subject && of_subject[1] == 0;
    bool all = true;
    for (size_t side = 0; side < sequent_sides(law->sequent); side++) {
        size_t counts[2] = {0, 0};
        count_functions(sequent_side(law->sequent, side), program, counts);
        some |= counts[0] > 0 && counts[1] == 0;
        all &= counts[1] == 0;
    }
    return some && all == close;
}

/* The first rendering of `law` that bears on the claim, or null. An overloaded law has further ones
   at instances. */
static const Claim *bearing_rendering(const Claim *law, const Program *program, bool close)
{
    for (const Claim *rendering = law; rendering; rendering = rendering->fallback)
        if ((rendering == law || rendering->instance) && bears_on(rendering, program, close))
            return rendering;
    return NULL;
}

/* The nearest first. */
static Candidates candidates_for(const Laws *laws, Predecessors before, const Claim *claim)
{
    Program program = {0};
    program_add_reachable_sequent(&program, claim->sequent);
    Candidates found = {0};
    for (int close = 1; close >= 0; close--) {
        for (size_t seen = 0; seen < before.earlier_count && seen < MOST_LAWS_SEEN; seen++) {
            size_t at = before.earlier_count - 1 - seen;
            const Claim *law = bearing_rendering(before.earlier[at], &program, close);
            if (law && found.count < MOST_LAWS)
                VECTOR_PUSH(&found, (Candidate){law, {before.library_count, before.earlier, at}});
        }
        for (size_t at = 0; at < before.library_count && found.count < MOST_LAWS; at++)
            if (bears_on(laws->library.items[at], &program, close))
                VECTOR_PUSH(&found, (Candidate){laws->library.items[at], {at, NULL, 0}});
    }
    return found;
}

/* The study of a law, taken to `rounds` or to its end. Null if the clock cut it short. */
static const Study *study(Laws *laws, Candidate candidate, unsigned rounds, double deadline)
{
    guard_stack();
    const Claim *law = candidate.law;
    const Study *earlier = map_get(&laws->studies, law);
    if (earlier && (!earlier->portfolio || earlier->rounds >= rounds))
        return earlier;

    /* Until it is stored again, an interruption leaves nothing half done behind. */
    Study *work = earlier && earlier->rounds > 0 ? COPY_ARRAY(Study, earlier, 1) : NEW(Study);
    if (!work->portfolio)
        work->portfolio = portfolio_new(law, law->expectation == EXPECT_TOTAL_LAW, true);
    Study *blank = NEW(Study);
    blank->portfolio = work->portfolio;
    map_put(&laws->studies, law, blank);

    while (work->portfolio && work->rounds < rounds) {
        Budget budget = {.limit = UINT64_MAX, .deadline = deadline};
        caller_settle_within(laws, candidate.predecessors, work->portfolio, work->rounds + 1,
                             &budget);
        laws_supply(laws, candidate.predecessors, work->portfolio, &budget);
        budget.spent = 0;
        budget.checkpoint = 0;
        portfolio_advance(work->portfolio, &budget);
        if (!budget_review(&budget))
            return NULL;
        work->steps[work->rounds + 1] = work->steps[work->rounds] + budget.spent;
        work->rounds++;
        work->theorem = work->portfolio->verdict.theorem;
        if (work->theorem || !portfolio_is_open(work->portfolio) || work->rounds == LAW_ROUNDS)
            work->portfolio = NULL;
    }
    map_put(&laws->studies, law, work);
    return work;
}

const Theorem *laws_prove(Laws *laws, Candidate candidate, unsigned rounds, double deadline)
{
    const Study *result = study(laws, candidate, rounds, deadline);
    return result && result->rounds <= rounds ? result->theorem : NULL;
}

void laws_learn(Laws *laws, const Claim *law, const Theorem *theorem)
{
    map_put(&laws->studies, law, COPY_ARRAY(Study, &(Study){.theorem = theorem}, 1));
}

static bool has_lemma(const Portfolio *portfolio, const Theorem *theorem)
{
    for (size_t i = 0; i < portfolio->laws.count; i++)
        if (portfolio->laws.items[i] == theorem)
            return true;
    return false;
}

void laws_supply(Laws *laws, Predecessors predecessors, Portfolio *portfolio, Budget *budget)
{
    unsigned rounds = portfolio->round < LAW_ROUNDS ? portfolio->round + 1 : LAW_ROUNDS;
    if (!portfolio_wants_laws(portfolio)
        || predecessors.library_count + predecessors.earlier_count == 0)
        return;
    Candidates candidates = candidates_for(laws, predecessors, portfolio->verdict.claim);
    uint64_t steps = 0;
    for (size_t i = 0; i < candidates.count; i++) {
        /* Laws that resist must not keep the cheap ones from their turn. */
        if (steps > LAWS_PER_ROUND * round_steps(rounds - 1) && rounds > 1) {
            rounds--;
            budget_spend(budget, steps);
            steps = 0;
        }
        const Study *result = study(laws, candidates.items[i], rounds, budget->deadline);
        if (!result)
            break;
        steps += result->steps[result->rounds < rounds ? result->rounds : rounds];
        if (result->theorem && result->rounds <= rounds && !has_lemma(portfolio, result->theorem)
            && !accept_unfounded(portfolio->verdict.claim, result->theorem))
            VECTOR_PUSH(&portfolio->laws, result->theorem);
    }
    budget_spend(budget, steps);
}
