#include "front/calculus/rewrite.h"

#include "base/guard.h"
#include "front/calculus/reducts.h"
#include "front/calculus/writer.h"
#include "term/substitute.h"

/* A step can rebuild the whole term, so one on a large term is charged as several. */
enum {
    NODES_PER_STEP = 256
};

Rewrite rewrite_inside(const Term *term, unsigned kid, Rewrite rewrite)
{
    if (rewrite.term)
        rewrite.term = term_with_kid(term, kid, rewrite.term);
    return rewrite;
}

void rewrite_everywhere(Contraction *contract, const Term *term, Rewrites *found)
{
    guard_stack();
    contract(term, found);
    for (unsigned kid = 0; kid < term->count; kid++) {
        size_t first = found->count;
        rewrite_everywhere(contract, term->kids[kid], found);
        for (size_t i = first; i < found->count; i++)
            found->items[i] = rewrite_inside(term, kid, found->items[i]);
    }
}

static Rewrite rewrite_root(Contraction *contract, const Term *term)
{
    Rewrites found = {0};
    contract(term, &found);
    return found.count > 0 ? found.items[0] : (Rewrite){0};
}

Rewrite rewrite_outermost(Contraction *contract, const Term *term)
{
    guard_stack();
    Rewrite rewrite = rewrite_root(contract, term);
    for (unsigned kid = 0; !rewrite.term && kid < term->count; kid++)
        rewrite = rewrite_inside(term, kid, rewrite_outermost(contract, term->kids[kid]));
    return rewrite;
}

Rewrite rewrite_innermost(Contraction *contract, const Term *term)
{
    guard_stack();
    for (unsigned kid = 0; kid < term->count; kid++) {
        Rewrite rewrite = rewrite_innermost(contract, term->kids[kid]);
        if (rewrite.term)
            return rewrite_inside(term, kid, rewrite);
    }
    return rewrite_root(contract, term);
}

const Term *apply_to_rest(const Term *head, const Term *term, unsigned used)
{
    return term_apply(head, term->count - 1 - used, term->kids + 1 + used);
}

bool strengthen(const Term **part)
{
    if (term_mentions_index(*part, 0))
        return false;
    *part = term_shift(*part, -1);
    return true;
}

void budget_abandon(Budget *budget)
{
    if (budget->exhausted == EXHAUSTED_NOTHING)
        budget->exhausted = EXHAUSTED_STEPS;
    budget->checkpoint = 0;
}

bool request_line(const Request *request, const char *line)
{
    return request->write(request->sink, text_format("%s\n", line));
}

/* The next step, unless there is none or it cannot be paid for. */
static Rewrite advance(const Reducer *reducer, const Term *term, uint64_t cost, Budget *budget)
{
    Rewrite rewrite = reducer->step(term);
    if (rewrite.term && rewrite.term->size > TERM_SIZE_LIMIT)
        budget_abandon(budget);
    return rewrite.term && budget_spend(budget, cost) ? rewrite : (Rewrite){0};
}

const Term *reducer_run(const Reducer *reducer, const Term *term, Budget *budget)
{
    const Term *mark = term;
    for (uint64_t steps = 1;; steps++) {
        Rewrite rewrite = advance(reducer, term, 1 + term->size / NODES_PER_STEP, budget);
        if (!rewrite.term)
            return term;
        term = rewrite.term;
        /* Brent's method finds a term that comes round again, which would use up any budget. */
        if (term_equal(term, mark)) {
            budget->spent = budget->limit;
            budget->checkpoint = 0;
        }
        if ((steps & (steps - 1)) == 0)
            mark = term;
    }
}

static void trace(const Reducer *reducer, const Request *request, const Term *term)
{
    const char *line = reducer->show(term);
    /* A line can be long, so the clock is looked at after each. */
    while (request_line(request, line) && budget_review(request->budget)) {
        Rewrite rewrite = advance(reducer, term, 1, request->budget);
        if (!rewrite.term)
            return;
        term = rewrite.term;
        line = text_format("-> %-9s %s", rewrite.rule, reducer->show(term));
    }
}

Completion reducer_answer(const Reducer *reducer, const Request *request, const Term *term)
{
    if (request->settings->all || request->settings->emit)
        return reducts_answer(reducer, request, term);
    if (request->settings->trace) {
        trace(reducer, request, term);
    } else {
        term = reducer_run(reducer, term, request->budget);
        if (request->budget->exhausted)
            term = term_elide(term, UNFINISHED_NODES);
        request_line(request, reducer->show(term));
    }
    return request->budget->exhausted ? COMPLETION_OUT_OF_BUDGET : COMPLETION_DONE;
}
