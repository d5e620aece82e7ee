#include "report/instances.h"

#include "base/guard.h"
#include "report/escape.h"
#include "report/verdict.h"

#include <string.h>

bool instance_has_both(const Ruling *first, const Ruling *second)
{
    return first->law && second->law && first->position.line == second->position.line
           && first->position.column == second->position.column
           && strcmp(first->file, second->file) == 0
           && strcmp(first->law->instance, second->law->instance) == 0;
}

static size_t count_answers(Rulings laws, Answer answer)
{
    size_t count = 0;
    for (size_t i = 0; i < laws.count; i++)
        count += ruling_answer(laws.items[i]) == answer;
    return count;
}

Lawfulness instance_lawfulness(Rulings laws)
{
    if (count_answers(laws, ANSWER_REFUTED) > 0)
        return UNLAWFUL;
    if (count_answers(laws, ANSWER_UNKNOWN) > 0)
        return LAWFULNESS_UNKNOWN;
    if (laws.count < laws.items[0]->laws)
        return LAWFUL_SO_FAR;
    Lawfulness lawfulness = LAWFUL;
    for (size_t i = 0; i < laws.count; i++) {
        if (laws.items[i]->lazy == ANSWER_REFUTED && !ruling_fails_trivially(laws.items[i]))
            return LAWFUL_ONLY_IF_DEFINED;
        if (laws.items[i]->lazy != ANSWER_PROVED)
            lawfulness = LAWFUL_IF_DEFINED;
    }
    return lawfulness;
}

/* The line of an instance */

static const char *describe(Lawfulness lawfulness)
{
    switch (lawfulness) {
    case LAWFUL:
        return " is lawful";
    case LAWFUL_IF_DEFINED:
        return " is lawful for defined values";
    case LAWFUL_ONLY_IF_DEFINED:
        return " is lawful for defined values only";
    case UNLAWFUL:
        return " is unlawful";
    case LAWFUL_SO_FAR:
    case LAWFULNESS_UNKNOWN:
        return "";
    }
    UNREACHABLE();
}

/* The laws of the instances in its context go without saying. */
static const char *notes_on(Rulings laws)
{
    size_t all = laws.items[0]->laws;
    size_t proved = count_answers(laws, ANSWER_PROVED);
    Text notes = {0};
    if (proved < all)
        text_printf(&notes, "proved: %zu of ", proved);
    text_printf(&notes, "%zu law%s", all, all == 1 ? "" : "s");
    if (laws.count < all)
        text_printf(&notes, "; not checked: %zu", all - laws.count);
    Phrases instances = {0};
    Phrases trusted = {0};
    for (size_t i = 0; i < laws.count; i++) {
        if (laws.items[i]->instance)
            phrases_add_once(&instances, laws.items[i]->instance);
        for (size_t step = 0; step < laws.items[i]->trusted.count; step++)
            phrases_add_once(&trusted, laws.items[i]->trusted.items[step]);
    }
    for (size_t i = 0; i < instances.count; i++)
        text_printf(&notes, "; at %s", instances.items[i]);
    if (trusted.count > 0)
        text_printf(&notes, "; trusted steps: %zu", trusted.count);
    return text_string(&notes);
}

/* The law that weighs most: one that fails before one that is excused, and then a refuted one. */
static const Ruling *gravest(Rulings laws)
{
    const Ruling *found = laws.items[0];
    for (size_t i = 1; i < laws.count; i++) {
        const Ruling *law = laws.items[i];
        bool is_worse = ruling_standing(found) == STANDING_AS_STATED
                        || ruling_standing(law) == STANDING_CONTRARY;
        if (ruling_fails(law) == ruling_fails(found) ? is_worse : ruling_fails(law))
            found = law;
    }
    return found;
}

static void print_law(Text *out, const Ruling *law)
{
    text_printf(out, "     %s is %s%s\n", escape_line(law->law->title),
                answer_name(ruling_answer(law)),
                law->excuse ? text_format(" (%s)", verdict_excuse(law)) : "");
    verdict_indent(out, "       ", verdict_details(law));
}

void instance_print(Text *out, Rulings laws, bool color)
{
    Lawfulness lawfulness = instance_lawfulness(laws);
    Answer answer = lawfulness == LAWFULNESS_UNKNOWN ? ANSWER_UNKNOWN : ANSWER_PROVED;
    const char *title =
        text_format("%s: %s%s (%s)", ruling_place(laws.items[0]), laws.items[0]->law->instance,
                    describe(lawfulness), notes_on(laws));
    text_printf(out, "%s %-8s %s\n", verdict_mark(gravest(laws), color),
                answer_name(lawfulness == UNLAWFUL ? ANSWER_REFUTED : answer), escape_line(title));
    for (size_t i = 0; i < laws.count; i++)
        if (verdict_has_news(laws.items[i]))
            print_law(out, laws.items[i]);
}

/* The summary */

void instance_print_counts(Text *out, const InstanceCounts *counts)
{
    const size_t *count = counts->by_lawfulness;
    size_t lawful = count[LAWFUL] + count[LAWFUL_IF_DEFINED] + count[LAWFUL_ONLY_IF_DEFINED];
    size_t all = lawful + count[LAWFUL_SO_FAR] + count[UNLAWFUL] + count[LAWFULNESS_UNKNOWN];
    if (all == 0)
        return;
    text_printf(out, "%zu instance%s: %zu lawful", all, all == 1 ? "" : "s", lawful);
    if (count[LAWFUL_ONLY_IF_DEFINED])
        text_printf(out, " (%zu for defined values only)", count[LAWFUL_ONLY_IF_DEFINED]);
    if (count[UNLAWFUL])
        text_printf(out, ", %zu unlawful", count[UNLAWFUL]);
    if (count[LAWFULNESS_UNKNOWN])
        text_printf(out, ", %zu unknown", count[LAWFULNESS_UNKNOWN]);
    if (count[LAWFUL_SO_FAR])
        text_printf(out, ", %zu checked in part", count[LAWFUL_SO_FAR]);
    text_add_char(out, '\n');
}
