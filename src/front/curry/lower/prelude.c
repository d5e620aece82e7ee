#include "front/curry/lower/prelude.h"

#include "base/guard.h"

/* Repeated types */

static size_t parameter_number(const SynData *data, const SynType *variable)
{
    size_t at = 0;
    while (at < data->head.parameters.count
           && data->head.parameters.items[at].name.symbol != variable->as.name.symbol)
        at++;
    return at;
}

/* `ours` is a field of `standard`, and so names no type but that one. */
static bool same_field(const SynData *data, const SynType *field, const SynData *standard,
                       const SynType *ours)
{
    if (field->kind != ours->kind)
        return false;
    if (ours->kind == SYN_TYPE_VARIABLE)
        return parameter_number(data, field) == parameter_number(standard, ours);
    if (ours->kind == SYN_TYPE_CONSTRUCTOR)
        return field->as.name.symbol == ours->as.name.symbol;
    const SynTypes *arguments = &ours->as.apply.arguments;
    bool same = field->as.apply.arguments.count == arguments->count
                && same_field(data, field->as.apply.head, standard, ours->as.apply.head);
    for (size_t i = 0; same && i < arguments->count; i++)
        same = same_field(data, field->as.apply.arguments.items[i], standard, arguments->items[i]);
    return same;
}

static bool has_constructor(const SynData *data, const SynData *standard,
                            const SynConstructor *ours)
{
    for (size_t i = 0; i < data->constructors.count; i++) {
        const SynConstructor *other = &data->constructors.items[i];
        bool same = other->name.symbol == ours->name.symbol && !other->is_record
                    && other->slots.count == ours->slots.count;
        for (size_t j = 0; same && j < ours->slots.count; j++)
            same =
                same_field(data, other->slots.items[j].type, standard, ours->slots.items[j].type);
        if (same)
            return true;
    }
    return false;
}

const TyCon *prelude_repeated_type(const Lowered *lowered, const SynDecl *declaration)
{
    if (declaration->kind != SYN_DATA)
        return NULL;
    const SynData *data = declaration->as.data;
    const TyCon *type = (const TyCon *)unit_export(world_library(lowered->world, "Base"),
                                                   NAME_OF_TYPE, data->head.name.symbol);
    bool same = type && type->kind == TYCON_DATA && type->arity == data->head.parameters.count
                && type->constructors.count == data->constructors.count;
    for (size_t i = 0; same && i < type->constructors.count; i++)
        same = has_constructor(data, type->syntax->as.data, type->constructors.items[i]->syntax);
    return same ? type : NULL;
}

/* Repeated operations */

/* What of the file's stands for what of the prelude's, and the other way round. */
typedef struct Pairing {
    Map ours;
    Map theirs;
} Pairing;

static bool same_operation(Pairing *operations, const Operation *theirs, const Operation *ours);

/* Pairs the two, unless one has another partner. */
static bool pair(Pairing *pairing, const void *theirs, const void *ours)
{
    if (!map_get(&pairing->ours, theirs) && !map_get(&pairing->theirs, ours)) {
        map_put(&pairing->ours, theirs, ours);
        map_put(&pairing->theirs, ours, theirs);
    }
    return map_get(&pairing->ours, theirs) == ours;
}

static bool same_core(Pairing *operations, Pairing *variables, const Core *theirs, const Core *ours)
{
    bool same = theirs->kind == ours->kind && theirs->count == ours->count;
    if (same && ours->kind == CORE_VARIABLE)
        same = theirs->as.variable->name == ours->as.variable->name
               && pair(variables, theirs->as.variable, ours->as.variable);
    else if (same && ours->kind == CORE_CALL)
        same = same_operation(operations, theirs->as.operation, ours->as.operation);
    else if (same)
        same = core_same_root(theirs, ours);
    for (size_t i = 0; same && i < ours->count; i++)
        same = same_core(operations, variables, theirs->arguments[i], ours->arguments[i]);
    return same;
}

/* No rule says that `seq` evaluates its argument, so none repeats it. */
static bool same_operation(Pairing *operations, const Operation *theirs, const Operation *ours)
{
    if (theirs == ours || map_get(&operations->ours, theirs) == ours)
        return true;
    bool same = theirs->name == ours->name && !operation_is(ours, "seq")
                && theirs->arity == ours->arity && theirs->rules.count == ours->rules.count
                && pair(operations, theirs, ours);
    for (size_t i = 0; same && i < ours->rules.count; i++) {
        const CoreRule *rules[] = {theirs->rules.items[i], ours->rules.items[i]};
        Pairing variables = {0};
        for (size_t j = 0; same && j < ours->arity; j++)
            same = same_core(operations, &variables, rules[0]->patterns.items[j],
                             rules[1]->patterns.items[j]);
        same = same && same_core(operations, &variables, rules[0]->body, rules[1]->body);
    }
    return same;
}

/* Calls of a file's own `?` were made before it was known to be the choice. */
static const Core *with_choices(const Core *core)
{
    guard_stack();
    const Core **arguments = NEW_ARRAY(const Core *, core->count);
    for (size_t i = 0; i < core->count; i++)
        arguments[i] = with_choices(core->arguments[i]);
    return core->kind == CORE_CALL
               ? core_call(core->span, core->as.operation, core->count, arguments)
               : core_rebuild(core, core->count, arguments);
}

static void restore_choices(const CurryProgram *program)
{
    Operations all = operations_reachable(&program->operations);
    for (size_t i = 0; i < all.count; i++) {
        for (size_t j = 0; j < all.items[i]->rules.count; j++) {
            CoreRule *rule = all.items[i]->rules.items[j];
            for (size_t k = 0; k < rule->patterns.count; k++)
                rule->patterns.items[k] = with_choices(rule->patterns.items[k]);
            rule->body = with_choices(rule->body);
        }
    }
}

void prelude_find_repeats(const CurryProgram *program)
{
    for (size_t i = 0; i < program->operations.count; i++) {
        Operation *operation = (Operation *)program->operations.items[i];
        const Operation *ours = map_get(&program->standard, operation->name);
        if (ours && same_operation(&(Pairing){0}, operation, ours))
            operation->standard = operation->name;
        if (operation_is(operation, "?"))
            restore_choices(program);
    }
}
