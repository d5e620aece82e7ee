#include "prove/wrapping.h"

#include "base/guard.h"
#include "prove/callers.h"
#include "prove/congruence.h"
#include "prove/overflow.h"

/* The question whether one claim may wrap. */
typedef struct Suspect {
    Map *known;
    const Claim *claim;
    Predecessors before;
    double deadline;
    bool may_wrap;
} Suspect;

/* Null unless the claim can be tested at the real widths. */
static const Sequent *exact_sequent(const Claim *claim)
{
    if (claim->proof_only || claim->refute_only || claim->doubt)
        return NULL;
    if (!claim->bounded)
        return claim->sequent;
    return claim->bounded->doubt ? NULL : claim->bounded->sequent;
}

static void examine_caller(void *context);

/* A callee is searched unless its own callees clear it. */
static bool callee_may_wrap(Suspect callee)
{
    const bool *known = map_get(callee.known, callee.claim);
    if (known)
        return *known;
    if (!callee.claim->bounded || callee.claim->bounded->widths.count == 0)
        return false;
    examine_caller(&callee);
    Budget budget = {.limit = UINT64_MAX, .deadline = callee.deadline};
    bool may_wrap = callee.may_wrap && overflow_search(callee.claim, &budget);
    if (!budget_review(&budget))
        return true;
    map_put(callee.known, callee.claim, COPY_ARRAY(bool, &may_wrap, 1));
    return may_wrap;
}

static bool examine_callee(void *context, const Function *left, const Function *right)
{
    Suspect *caller = context;
    Candidate found = callee_find(caller->before, left, right, exact_sequent);
    Suspect callee = {caller->known, found.law, found.predecessors, .deadline = caller->deadline};
    if (found.law)
        caller->may_wrap = caller->may_wrap || callee_may_wrap(callee);
    return found.law != NULL;
}

static void examine_caller(void *context)
{
    guard_stack();
    Suspect *caller = context;
    const Sequent *exact = exact_sequent(caller->claim);
    if (!exact || !congruence_find(exact, examine_callee, caller))
        caller->may_wrap = true;
}

bool caller_may_wrap(Map *known, const Claim *claim, Predecessors predecessors, double deadline)
{
    Suspect caller = {known, claim, predecessors, .deadline = deadline};
    return !claim->bounded || guard_run(examine_caller, &caller) != GUARD_FINISHED
           || caller.may_wrap;
}
