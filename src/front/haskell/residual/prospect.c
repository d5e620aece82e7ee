#include "front/haskell/residual/prospect.h"

#include "base/guard.h"
#include "front/haskell/specialise/native.h"
#include "term/calls.h"

#include <string.h>

typedef struct Survey {
    const Specialiser *specialiser;
    Map loops; /* The functions that reach a recursive one. */
    Map seen;
    size_t loops_called;
    bool has_known_argument;
} Survey;

static bool is_known(const Term *argument)
{
    if (argument->kind == TERM_CONSTRUCTOR)
        return argument->count > 0 && argument->loose == 0;
    const Term *head = term_head(argument);
    if (head->kind != TERM_FUNCTION)
        return head->kind == TERM_LAMBDA;
    const Term *body = head->as.function->body;
    return body && (body->kind == TERM_CONSTRUCTOR || argument->count <= term_arity(body));
}

/* A local function has no origin, and is part of the code that is surveyed. */
static void survey(Survey *state, const Term *term)
{
    guard_stack();
    const Term *head = term_head(term);
    const Function *function = head->kind == TERM_FUNCTION ? head->as.function : NULL;
    if (function && map_get(&state->loops, function)) {
        const Definition *origin = specialiser_function_origin(state->specialiser, function);
        for (unsigned at = 1; origin && !origin->entity.home->is_library && at < term->count; at++)
            state->has_known_argument |= is_known(term->kids[at]);
        if (term == head && origin)
            state->loops_called++;
        if (term == head && !origin && map_add(&state->seen, function))
            survey(state, function->body);
    }
    for (unsigned at = 0; at < term->count; at++)
        survey(state, term->kids[at]);
}

static bool is_word_at(const char *at, size_t length)
{
    return strchr(" \t\n(", at[-1]) && strchr(" \t\n)#", at[length]);
}

static bool is_tuned(const Definition *definition)
{
    const Symbol *name = definition->entity.name;
    const char *text = definition->entity.span.source->text;
    for (const char *end; (text = strstr(text, "{-#")) && (end = strstr(text, "#-}")); text = end) {
        const char *pragma = text_format("%.*s ", (int)(end - text), text);
        for (const char *at = pragma + 1; strstr(pragma, "INLINE") && (at = strstr(at, name->text));
             at++)
            if (is_word_at(at, name->length))
                return true;
    }
    return false;
}

/* The box of its newtype keeps driving from getting at an action's state or environment. */
static bool returns_action(const Definition *definition)
{
    const Ty *type = ty_body(definition->type);
    for (const Ty *from = NULL; ty_is_function(type, &from, &type);)
        continue;
    return ty_head(type) && native_is_transformer(&ty_head(type)->entity);
}

bool prospect_is_open(const Definition *definition)
{
    return native_is_cheap(definition) && !is_tuned(definition) && !returns_action(definition);
}

bool prospect_is_good(const Specialiser *specialiser, const Function *function)
{
    CallGraph graph = {0};
    call_graph_add(&graph, function);
    call_graph_close(&graph, &(Map){0});
    call_graph_link(&graph, false);
    Survey state = {.specialiser = specialiser};
    bool has_transformer = false;
    for (size_t group = 0; group < graph.groups.count; group++) {
        Indices members = graph.groups.members[group];
        for (size_t at = 0; at < members.count; at++) {
            const Function *member = graph.functions.items[members.items[at]];
            Indices calls = graph.calls.items[members.items[at]];
            bool loops = call_graph_recurs(&graph, members.items[at]);
            for (size_t next = 0; next < calls.count; next++)
                loops |= map_get(&state.loops, graph.functions.items[calls.items[next]]) != NULL;
            if (loops)
                map_add(&state.loops, member);
            const Definition *origin = specialiser_function_origin(specialiser, member);
            has_transformer |= origin && native_is_transformer(&origin->entity);
        }
    }
    if (!map_get(&state.loops, function))
        return false;

    /* Its calls of itself do not count. */
    Map others = {0};
    for (size_t at = 1; at < graph.functions.count; at++)
        if (map_get(&state.loops, graph.functions.items[at]))
            map_add(&others, graph.functions.items[at]);
    state.loops = others;
    survey(&state, function->body);
    return has_transformer || state.has_known_argument
           || state.loops_called + (state.seen.count > 0) > 1;
}

size_t prospect_size(const Term *term)
{
    Program reached = {0};
    program_add_reachable(&reached, term);
    size_t size = term->size;
    for (size_t at = 0; at < reached.functions.count; at++)
        if (reached.functions.items[at]->body)
            size += reached.functions.items[at]->body->size;
    return size;
}
