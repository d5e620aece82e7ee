#include "front/curry/descent.h"

#include "base/guard.h"
#include "kernel/descent.h"

typedef struct Descent {
    const Operations *group;
    Map places; /* Of each member, in `group`. */
    const Map *replaced;
    Moves moves;
} Descent;

static Arc arc_of(const Core *pattern, const Core *argument)
{
    guard_stack();
    if (core_equal(pattern, argument))
        return core_is_term(pattern) ? ARC_KEEPS : ARC_UNRELATED;
    for (size_t i = 0; pattern->kind == CORE_CONSTRUCTOR && i < pattern->count; i++)
        if (arc_of(pattern->arguments[i], argument) != ARC_UNRELATED)
            return ARC_SHRINKS;
    return ARC_UNRELATED;
}

/* A partial application counts as a call whose missing arguments are unknown. */
static void add_moves(Descent *descent, size_t caller, const CoreRule *rule, const Core *core)
{
    guard_stack();
    for (size_t i = 0; i < core->count; i++)
        add_moves(descent, caller, rule, core->arguments[i]);
    if (core->kind != CORE_CALL)
        return;
    const Operation *replacement = map_get(descent->replaced, core->as.operation);
    const Operation **callee =
        map_get(&descent->places, replacement ? replacement : core->as.operation);
    if (!callee)
        return;
    Move *move = move_new(caller, rule->patterns.count, (size_t)(callee - descent->group->items),
                          (*callee)->arity);
    for (size_t i = 0; i < move->before; i++)
        for (size_t j = 0; j < core->count; j++)
            move->arcs[i * move->after + j] = arc_of(rule->patterns.items[i], core->arguments[j]);
    VECTOR_PUSH(&descent->moves, move);
}

bool group_descends(const Operations *group, const Map *replaced)
{
    Descent descent = {.group = group, .replaced = replaced};
    for (size_t i = 0; i < group->count; i++)
        map_put(&descent.places, group->items[i], &group->items[i]);
    for (size_t i = 0; i < group->count; i++)
        for (size_t j = 0; j < group->items[i]->rules.count; j++)
            add_moves(&descent, i, group->items[i]->rules.items[j],
                      group->items[i]->rules.items[j]->body);
    return descent_holds(&descent.moves);
}
