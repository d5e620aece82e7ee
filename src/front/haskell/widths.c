#include "front/haskell/widths.h"

#include "base/guard.h"
#include "front/haskell/check.h"
#include "front/haskell/modules.h"
#include "front/haskell/types.h"
#include "term/unify.h"

#include <string.h>

/* Past these, a data type is taken to hold itself at ever larger types. */
enum {
    LARGEST_TYPE = 100,
    MOST_RANGES = 2000
};

/* Stands for a width that code which we cannot read may determine. It has the numbers that all
   widths have, and arithmetic that leaves those is stuck. */
static const char undecided[] = "?";

static const struct {
    const char *name;
    Width width;
} integer_types[] = {
    {"Integer", {0, true}},  {"Word", {64, false}},   {"Word8", {8, false}},
    {"Word16", {16, false}}, {"Word32", {32, false}}, {"Word64", {64, false}},
    {"Int8", {8, true}},     {"Int16", {16, true}},   {"Int32", {32, true}},
    {"Int64", {64, true}},   {undecided, {7, false}},
};

/* Null if no integer type but Int has the name. */
static const HsData *sized_type(HsWorld *world, const char *name)
{
    HsData *data = map_get(&world->integer_types, symbol_of(name));
    for (size_t at = 0; !data && at < COUNT_OF(integer_types); at++) {
        if (strcmp(integer_types[at].name, name) != 0)
            continue;
        data = hs_data_new(world, (HsEntity){.name = symbol_of(name)}, 0, false);
        data->core = world->integer->core;
        data->width = integer_types[at].width;
        map_put(&world->integer_types, data->entity.name, data);
    }
    return data;
}

static bool is_undecided(const HsData *data)
{
    return data->entity.name == symbol_of(undecided);
}

const HsData *hs_integer_synonym(const HsData *synonym)
{
    HsWorld *world = synonym->entity.home->world;
    const HsData *data =
        synonym->entity.home->built_in ? sized_type(world, synonym->entity.name->text) : NULL;
    world->has_sized_kin |= data && data->width.bits > 0;
    return data && !world->is_exact ? world->integer : data;
}

/* Defaulting */

const Type *hs_default_type(const HsModule *module)
{
    for (size_t at = 0; at < module->file->skipped.count; at++)
        if (module->file->skipped.items[at].prefers_int)
            return hs_plain_type(module->world->integer);
    return hs_plain_type(sized_type(module->world, "Integer"));
}

static bool is_wholly_read(const HsModule *module)
{
    for (size_t at = 0; at < module->bindings.count; at++)
        if (module->bindings.items[at]->entity.obstacle)
            return false;
    for (size_t at = 0; at < module->file->skipped.count; at++)
        if (!module->file->skipped.items[at].prefers_int)
            return false;
    return true;
}

/* The monomorphism restriction leaves a type at level 0, where any use in the module may fix it. */
static const Type *default_leaf(void *context, const Type *leaf)
{
    const HsModule *module = context;
    if (leaf->kind == TYPE_UNKNOWN)
        leaf->as.unknown->solution = leaf->as.unknown->level == 0 && !is_wholly_read(module)
                                         ? hs_plain_type(sized_type(module->world, undecided))
                                         : hs_default_type(module);
    return leaf;
}

void hs_apply_defaults(const HsModule *module)
{
    Types *ambiguous = &module->world->ambiguous;
    while (ambiguous->count > 0)
        hs_map_type(VECTOR_POP(ambiguous), default_leaf, (void *)module);
}

HsWorld *hs_exact_world(HsWorld *plain)
{
    if (plain->exact)
        return plain->exact;
    HsWorld *world = plain->exact = hs_load_exact_world(plain);
    for (size_t at = 0; world && at < world->modules.count; at++) {
        hs_check_bindings(world, &world->modules.items[at]->bindings);
        hs_apply_defaults(world->modules.items[at]);
    }
    return world;
}

/* Keeping numbers in range */

/* The literal 2^exponent, or its negative. */
static const Term *power_of_two(const char *sign, unsigned exponent)
{
    return term_numeral(text_format("%s1%0*d", sign, (int)exponent, 0), 2);
}

static const Term *truth(const HsWorld *world, bool value)
{
    return term_constructor(world->boolean->core->constructors.items[value], NULL);
}

static const Term *if_less(const HsWorld *world, const Term *left, const Term *right,
                           const Term *yes, const Term *no)
{
    return term_case(patterns_new(world->boolean->core, NULL),
                     term_primitive(PRIMITIVE_LESS, left, right), (const Term *[]){no, yes});
}

static const Term *limiter_body(const HsWorld *world, HsLimit limit, const HsData *data,
                                const Type *result)
{
    Width width = data->width;
    const Term *number = term_bound(0);
    const Term *least = width.is_signed ? power_of_two("-", width.bits - 1) : term_small(0);
    const Term *beyond = power_of_two("", width.bits - width.is_signed);
    const Term *below = limit == HS_FITS ? truth(world, false) : term_bottom();
    const Term *above = below;
    if (is_undecided(data)) {
        Function *unspecified = function_new(symbol_of("outOfRange"));
        unspecified->type = result;
        below = above = unspecified->term;
    } else if (limit == HS_WRAP) {
        const Term *offset = term_primitive(PRIMITIVE_SUBTRACT, number, least);
        offset = term_primitive(PRIMITIVE_MOD, offset, power_of_two("", width.bits));
        return term_primitive(PRIMITIVE_ADD, offset, least);
    } else if (limit == HS_CLAMP) {
        below = least;
        above = term_primitive(PRIMITIVE_SUBTRACT, beyond, term_small(1));
    }
    const Term *within = limit == HS_FITS ? truth(world, true) : number;
    return if_less(world, number, least, below, if_less(world, number, beyond, within, above));
}

static const Function *limiter(HsWorld *world, HsLimit limit, const HsData *data)
{
    static const char *const stems[] = {
        [HS_WRAP] = "wrap", [HS_CHECK] = "check", [HS_CLAMP] = "clamp", [HS_FITS] = "fits"};
    const Symbol *name = symbol_of(text_format("%s%s", stems[limit], data->entity.name->text));
    Function *function = map_get(&world->methods, name);
    if (function)
        return function;
    const Type *integer = integer_type();
    const Type *result = limit == HS_FITS ? type_data(world->boolean->core, NULL) : integer;
    function = function_new(name);
    function->auxiliary = true;
    function->type = type_function(integer, result);
    function->body = term_lambda(symbol_of("n"), limiter_body(world, limit, data, result));
    map_put(&world->methods, name, function);
    map_put(&world->limiters, function, data);
    return function;
}

const Term *hs_limit(HsInstance *instance, HsLimit limit, const Type *type, const Term *number)
{
    HsWorld *world = instance->world;
    const Term *in_range = limit == HS_FITS ? truth(world, true) : number;
    if (!world->is_exact)
        return in_range;
    const HsData *data = type->kind == TYPE_DATA ? hs_data_of(world, type->as.data) : NULL;
    if (!data || !hs_is_integer(world, data))
        return hs_spoil(instance, hs_obstacle((Span){0}, "a number of this type"),
                        instance->origin);
    if (data->width.bits == 0 || number_has_width(number, data->width))
        return in_range;
    return term_apply1(limiter(world, limit, data)->term, number);
}

/* Claims */

typedef struct Ranger {
    const HsWorld *world;
    Types types; /* The data types met so far. */
    Ranges ranges;
    bool inner_function; /* One of them holds a function. */
} Ranger;

static const Range *range_of(Ranger *ranger, const Type *type)
{
    guard_stack();
    type = hs_unwrap(ranger->world, type);
    Range *range = NEW(Range);
    if (type->kind == TYPE_FUNCTION) {
        range->argument = range_of(ranger, type->arguments[0]);
        range->result = range_of(ranger, type->arguments[1]);
    }
    if (type->kind != TYPE_DATA || type->size > LARGEST_TYPE || ranger->types.count > MOST_RANGES)
        return range;
    for (size_t at = 0; at < ranger->types.count; at++)
        if (type_equal(ranger->types.items[at], type))
            return ranger->ranges.items[at];
    VECTOR_PUSH(&ranger->types, type);
    VECTOR_PUSH(&ranger->ranges, range);

    const HsData *data = hs_data_of(ranger->world, type->as.data);
    range->is_integer = hs_is_integer(ranger->world, data);
    range->width = data->width;
    for (size_t at = 0; at < data->constructors.count; at++) {
        const Constructor *constructor = data->constructors.items[at]->surface;
        Ranges fields = {0};
        for (unsigned field = 0; field < constructor->arity; field++) {
            const Range *inner = range_of(ranger, type_of_field(constructor, field, type));
            ranger->inner_function |= inner->result != NULL;
            VECTOR_PUSH(&fields, inner);
        }
        VECTOR_PUSH(&range->fields, fields);
    }
    return range;
}

static const char undecided_doubt[] = "the width of its integers depends on a definition without a "
                                      "signature, which code that is not supported may constrain";

/* Adds what `term` can compute at, but for what is `seen`. */
static void find_widths(const HsWorld *world, const Term *term, Map *seen, Bounded *bounded)
{
    Functions functions = {0};
    term_collect_functions(term, seen, &functions);
    for (size_t at = 0; at < functions.count; at++) {
        const HsData *data = map_get(&world->limiters, functions.items[at]);
        if (data && is_undecided(data))
            bounded->doubt = undecided_doubt;
        else if (data && map_add(seen, data))
            VECTOR_PUSH(&bounded->widths, data->width);
        else if (!data && !functions.items[at]->primitive)
            term_collect_functions(functions.items[at]->body, seen, &functions);
    }
}

const HsTrouble *hs_undecided_width(const HsWorld *exact, const Term *term)
{
    Bounded bounded = {0};
    find_widths(exact, term, &(Map){0}, &bounded);
    return bounded.doubt ? COPY_ARRAY(HsTrouble, &(HsTrouble){.message = bounded.doubt}, 1) : NULL;
}

const Bounded *hs_unsure_of_widths(const HsTrouble *obstacle)
{
    Bounded *bounded = NEW(Bounded);
    bounded->doubt = text_format("the widths of its integers cannot be told%s%s",
                                 obstacle ? ": " : "", obstacle ? hs_explain(obstacle) : "");
    return bounded;
}

const Bounded *hs_bounded(const HsWorld *exact, const Sequent *sequent, const Terms *variables,
                          const Types *types, const Type *goal)
{
    Ranger ranger = {.world = exact};
    Bounded *bounded = NEW(Bounded);
    bounded->sequent = sequent;
    bounded->goal = range_of(&ranger, goal);
    /* A counterexample does not list what such a function was applied to. */
    bool hides_arguments = ranger.inner_function && exact->has_sized_kin;
    for (size_t at = 0; at < variables->count; at++)
        map_put(&bounded->ranges, variables->items[at]->as.variable,
                range_of(&ranger, types->items[at]));
    if (hides_arguments || ranger.types.count > MOST_RANGES)
        return hs_unsure_of_widths(NULL);
    Map seen = {0};
    for (size_t side = 0; side < sequent_sides(sequent); side++)
        find_widths(exact, sequent_side(sequent, side), &seen, bounded);
    return bounded;
}

const Type *hs_with_widths(const HsWorld *world, const Type *plain, const Type *exact)
{
    guard_stack();
    exact = type_resolve(exact);
    if (plain->kind != exact->kind || plain->count != exact->count)
        return plain;
    if (plain->kind == TYPE_DATA && plain->as.data == world->integer->surface)
        return exact->as.data->name == symbol_of(undecided) ? plain : exact;
    const Type **arguments = NEW_ARRAY(const Type *, plain->count);
    for (unsigned at = 0; at < plain->count; at++)
        arguments[at] = hs_with_widths(world, plain->arguments[at], exact->arguments[at]);
    return type_rebuild(plain, arguments);
}
