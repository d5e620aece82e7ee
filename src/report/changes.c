#include "report/changes.h"

#include "report/escape.h"

Effect change_effect(const Ruling *ruling)
{
    Answer answer = ruling_answer(ruling);
    if (answer == ANSWER_PROVED)
        return ruling->lazy == ANSWER_PROVED ? EFFECT_NONE : EFFECT_PARTIAL;
    return answer == ANSWER_REFUTED ? EFFECT_DIFFERENT : EFFECT_UNKNOWN;
}

const char *change_word(const Ruling *ruling)
{
    static const char *const words[] = {[EFFECT_NONE] = "same",
                                        [EFFECT_PARTIAL] = "same",
                                        [EFFECT_DIFFERENT] = "different",
                                        [EFFECT_UNKNOWN] = "unknown"};
    return words[change_effect(ruling)];
}

const char *change_qualification(const Ruling *ruling)
{
    if (change_effect(ruling) == EFFECT_PARTIAL)
        return ruling->lazy == ANSWER_UNKNOWN ? "on finite, defined inputs; unknown on others"
                                              : "on finite, defined inputs";
    if (change_effect(ruling) == EFFECT_DIFFERENT && ruling->total != ANSWER_REFUTED)
        return "on a partial or infinite input";
    return NULL;
}

void changes_print_unpaired(Text *out, const Unpaired *unpaired)
{
    for (size_t i = 0; i < unpaired->added.count; i++)
        text_printf(out, "     added     %s\n", escape_line(unpaired->added.items[i]));
    for (size_t i = 0; i < unpaired->removed.count; i++)
        text_printf(out, "     removed   %s\n", escape_line(unpaired->removed.items[i]));
}

void changes_print_counts(Text *out, const EffectCounts *counts, size_t ruled, size_t unfinished)
{
    static const char *const names[] = {[EFFECT_NONE] = "same",
                                        [EFFECT_PARTIAL] = "same on defined inputs",
                                        [EFFECT_DIFFERENT] = "different",
                                        [EFFECT_UNKNOWN] = "unknown"};
    size_t all = ruled + unfinished;
    size_t unchanged = ruled;
    for (size_t i = 0; i < COUNT_OF(names); i++)
        unchanged -= counts->of[i];
    text_printf(out, "%zu function%s: %zu unchanged", all, all == 1 ? "" : "s", unchanged);
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (counts->of[i])
            text_printf(out, ", %zu %s", counts->of[i], names[i]);
    if (unfinished)
        text_printf(out, ", %zu interrupted", unfinished);
}
