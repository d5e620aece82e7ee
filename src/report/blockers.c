#include "report/blockers.h"

#include "base/guard.h"
#include "report/escape.h"

#include <stdlib.h>
#include <string.h>

enum {
    MOST_SHOWN = 10,
    LONGEST_REASON = 160,
};

typedef struct Blocker {
    Cause cause;
    const char *reason;
    const char *place;
    size_t claims;
    size_t order; /* Of its first claim. */
} Blocker;

/* A front end ends a reason with " (FILE, line N)" if it lies elsewhere than in the claim. */
static void split_place(Blocker *blocker)
{
    static const char mark[] = ", line ";
    const char *reason = blocker->reason;
    const char *comma = NULL;
    for (const char *at = reason; (at = strstr(at, mark)) != NULL; at++)
        comma = at;
    if (!comma)
        return;
    const char *line = comma + strlen(mark);
    size_t digits = strspn(line, "0123456789");
    const char *open = comma;
    for (size_t depth = 1; depth > 0 && open > reason;) {
        open--;
        depth = depth + (*open == ')') - (*open == '(');
    }
    if (digits == 0 || strcmp(line + digits, ")") != 0 || open == reason)
        return;
    blocker->reason = text_format("%.*s", (int)(open - reason - 1), reason);
    blocker->place = text_format("%.*s:%.*s", (int)(comma - open - 1), open + 1, (int)digits, line);
}

/* The reason without what differs from claim to claim: a share of the steps, or an input. */
static const char *general_reason(Cause cause, const char *reason)
{
    const char *details = strstr(reason, ": ");
    switch (cause) {
    case CAUSE_UNSUPPORTED:
        return reason;
    case CAUSE_GENERATOR:
        return details ? text_format("%.*s", (int)(details - reason), reason) : reason;
    case CAUSE_BUDGET:
        return "the search ended without an answer (see --budget)";
    case CAUSE_TIME:
        return "the time limit ran out (see --timeout)";
    case CAUSE_MEMORY:
        return "the memory or the stack ran out (see --memory)";
    }
    UNREACHABLE();
}

void blockers_add(Blockers *blockers, const Ruling *ruling)
{
    Blocker found = {ruling->cause, ruling->reason ? ruling->reason : "it was not tried",
                     ruling_place(ruling), .order = blockers->list.count};
    split_place(&found);
    found.reason = general_reason(found.cause, found.reason);
    const Symbol *key = symbol_of(found.reason);
    Blocker *blocker = map_get(&blockers->by_reason, key);
    if (!blocker) {
        blocker = COPY_ARRAY(Blocker, &found, 1);
        map_put(&blockers->by_reason, key, blocker);
        VECTOR_PUSH(&blockers->list, blocker);
    }
    blocker->claims++;
}

static int compare_blockers(const void *a, const void *b)
{
    const Blocker *left = *(const Blocker *const *)a;
    const Blocker *right = *(const Blocker *const *)b;
    if (left->claims != right->claims)
        return left->claims > right->claims ? -1 : 1;
    return (left->order > right->order) - (left->order < right->order);
}

void blockers_print(const Blockers *blockers, Text *out)
{
    size_t count = blockers->list.count;
    if (count == 0)
        return;
    Blocker **sorted = COPY_ARRAY(Blocker *, blockers->list.items, count);
    qsort((void *)sorted, count, sizeof *sorted, compare_blockers);
    text_add(out, "What blocked the most claims:\n");
    for (size_t i = 0; i < count && i < MOST_SHOWN; i++)
        text_printf(out, "%5zu  %-11s  %s: %s\n", sorted[i]->claims, cause_name(sorted[i]->cause),
                    escape_line(sorted[i]->place),
                    escape_shorten(escape_line(sorted[i]->reason), LONGEST_REASON));
    size_t others = 0;
    for (size_t i = MOST_SHOWN; i < count; i++)
        others += sorted[i]->claims;
    if (others > 0)
        text_printf(out, "%5zu  for %zu other reason%s\n", others, count - MOST_SHOWN,
                    count - MOST_SHOWN == 1 ? "" : "s");
}
