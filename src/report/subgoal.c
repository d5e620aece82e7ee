#include "report/subgoal.h"

#include "front/module.h"
#include "report/notation.h"

#include <string.h>

enum {
    MOST_GROWTH = 100 /* In bytes. */
};

static void show(Ruling *ruling, const Notation *notation, const Sequent *subgoal, const char *text)
{
    ruling->stuck = text;
    Variables variables = sequent_variables(subgoal);
    for (size_t i = 0; i < variables.count; i++)
        VECTOR_PUSH(&ruling->stuck_variables, notation_variable(notation, variables.items[i]));
}

static bool is_retold(const Module *module)
{
    return module && module->language->print_step;
}

/* Each subgoal has variables of its own, which should not give way to those of another. */
static bool show_as_claim(Ruling *ruling, const Module *module, const Sequent *subgoal,
                          bool with_helpers, size_t longest)
{
    Notation notation = is_retold(module) ? notation_for_proofs(module) : notation_new(module);
    const char *text = notation_claim(&notation, subgoal, with_helpers);
    if (!text || strlen(text) > longest)
        return false;
    show(ruling, &notation, subgoal, text);
    return true;
}

/* No claim can name the old version of a function. */
static void show_difference(Ruling *ruling, const Module *module, const Sequent *subgoal)
{
    Notation notation = notation_new(module);
    Text text = {0};
    text_add(&text, notation_goal(&notation, subgoal));
    ScriptLines definitions = notation_definitions(&notation);
    for (size_t i = 0; i < definitions.count; i++)
        text_printf(&text, "%s%s", i ? "; " : " where ", definitions.items[i]);
    show(ruling, &notation, subgoal, text_string(&text));
}

void subgoal_show(Ruling *ruling, const Module *module, Sequents open)
{
    if (open.count == 0)
        return;
    /* The subgoals of a compiled language may be about its run-time system, which only it can tell.
     */
    bool is_compiled = module && module_is_compiled(module);
    bool has_syntax = !is_compiled || module->language->state_claim;
    if (!is_compiled && ruling->revision != REVISION_NONE) {
        show_difference(ruling, module, open.items[0]);
        return;
    }
    /* The last is the claim itself, whose text lacks the quantifiers that a calculus needs. */
    size_t count = is_retold(module) && ruling->variables.count > 0 ? open.count : open.count - 1;
    /* A retold subgoal that is far longer than the claim shows the encoding of some definition. */
    size_t longest = is_retold(module) ? strlen(ruling->claim) + MOST_GROWTH : SIZE_MAX;
    for (int with_helpers = 0; has_syntax && with_helpers < 2; with_helpers++)
        for (size_t i = 0; i < count; i++)
            if (show_as_claim(ruling, module, open.items[i], with_helpers,
                              i + 1 < open.count ? longest : SIZE_MAX))
                return;
    ruling->stuck = ruling->claim;
    for (size_t i = 0; i < ruling->variables.count; i++)
        VECTOR_PUSH(&ruling->stuck_variables, ruling->variables.items[i].name);
}
