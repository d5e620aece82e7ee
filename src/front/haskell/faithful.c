#include "front/haskell/faithful.h"

#include "base/guard.h"
#include "front/haskell/data.h"
#include "front/haskell/property.h"
#include "term/unify.h"

/* What the values of a type may hold. */
typedef struct Contents {
    bool functions;
    bool strict_fields;
    const HsData *boxed;
    const HsData *modifier;
    const HsSkipped *written_equality;
} Contents;

static bool has_arrow(const Type *type)
{
    guard_stack();
    type = type_resolve(type);
    bool found = type->kind == TYPE_FUNCTION;
    for (unsigned at = 0; !found && at < type->count; at++)
        found = has_arrow(type->arguments[at]);
    return found;
}

static void add_data(const HsWorld *world, const HsData *data, Contents *contents)
{
    if (data->boxed)
        contents->boxed = data;
    if (hs_invariant(data))
        contents->modifier = data;
    if (!contents->written_equality)
        contents->written_equality = hs_written_instance(world, "Eq", data->entity.name);
    for (size_t at = 0; at < data->constructors.count; at++) {
        const HsConstructor *constructor = data->constructors.items[at];
        for (unsigned field = 0; field < constructor->surface->arity; field++) {
            contents->functions |= has_arrow(constructor->surface->fields[field]);
            contents->strict_fields |= hs_is_strict(constructor, field);
        }
    }
}

static Contents contents_of(const HsWorld *world, const Type *type)
{
    Contents contents = {.functions = has_arrow(type)};
    HsEntities held = {0};
    hs_collect_data(world, type, &(Map){0}, &held);
    for (size_t at = 0; at < held.count; at++)
        add_data(world, (const HsData *)held.items[at], &contents);
    return contents;
}

static Types variable_types(const HsQuestion *question)
{
    Types types = {0};
    for (const Type *type = question->binding.scheme.type;
         types.count < question->binding.value->arity; type = type->arguments[1])
        VECTOR_PUSH(&types, type->arguments[0]);
    return types;
}

static const HsTrouble *type_obstacle(const HsQuestion *question, const char *where,
                                      const HsData *data)
{
    return hs_obstacle(question->node->span, text_format("%s %s", where, data->entity.name->text));
}

const HsTrouble *hs_unfaithful(const HsWorld *world, const HsQuestion *question)
{
    const Types *sides = &question->sides->types;
    for (size_t at = 0; at < sides->count; at += 2) {
        Contents contents = contents_of(world, sides->items[at]);
        if (question->uses_eq && contents.written_equality)
            return hs_obstacle(contents.written_equality->span, contents.written_equality->what);
        if (at + 2 < sides->count && contents.boxed)
            return type_obstacle(question, "a premise between values of the recursive newtype",
                                 contents.boxed);
    }
    Types variables = variable_types(question);
    for (size_t at = 0; question->assumes_modifiers && at < variables.count; at++) {
        const Type *type = variables.items[at];
        if (type->kind == TYPE_DATA && hs_invariant(hs_data_of(world, type->as.data)))
            type = type->arguments[0];
        const HsData *modifier = contents_of(world, type).modifier;
        if (modifier)
            return type_obstacle(question, "inside another type, the modifier", modifier);
    }
    return NULL;
}

/* In the core a strict field can hold bottom, and a box that holds bottom can be told from it. The
   arguments of any function in the sides are inputs too, and may be partial at either scope. */
void hs_distrust_counterexamples(const HsWorld *world, const HsQuestion *question, Claim *claim)
{
    Contents sides = contents_of(world, VECTOR_LAST(&question->sides->types));
    claim->proof_only = sides.boxed || (sides.functions && sides.strict_fields);
    bool strict_variables = false;
    Types variables = variable_types(question);
    for (size_t at = 0; at < variables.count; at++) {
        Contents contents = contents_of(world, variables.items[at]);
        claim->proof_only |= contents.functions && contents.boxed;
        strict_variables |= contents.strict_fields;
    }
    if (strict_variables && !claim->proof_only) {
        Claim *total = COPY_ARRAY(Claim, claim, 1);
        total->total_only = true;
        claim->proof_only = true;
        claim->fallback = total;
    }
}
