#include "front/haskell/claims/widths.h"

#include "base/guard.h"
#include "front/haskell/claims/contents.h"
#include "front/surface/types/declare.h"

/* Past these, a data type is taken to hold itself at ever larger types. */
enum {
    LARGEST_TYPE = 100,
    MOST_RANGES = 2000,
    INT_BITS = 64,
};

const Sequent *specialised_sequent(const Specialised *specialised)
{
    Equations premises = {0};
    for (size_t at = 0; at + 1 < specialised->sides.count; at++)
        VECTOR_PUSH(&premises, specialised->sides.items[at].equation);
    return sequent_new(premises, VECTOR_LAST(&specialised->sides).equation);
}

/* No bits, unless the type is that of bounded integers. */
static Width width_of(const Ty *type)
{
    Width width = {0, true};
    return specialiser_width(type, &width.bits, &width.is_signed) ? width : (Width){0, true};
}

static bool is_beyond_int(Width width)
{
    return width.bits > 0 && (width.bits != INT_BITS || !width.is_signed);
}

bool widths_go_beyond_int(const Reliance *reliance)
{
    for (size_t at = 0; at < reliance->bounded.count; at++)
        if (is_beyond_int(width_of(reliance->bounded.items[at])))
            return true;
    return false;
}

/* A data type that has been met. */
typedef struct Ranged {
    const Ty *type;
    const Range *range;
    const struct Ranged *next; /* Another of the same head and size. */
} Ranged;

typedef struct Ranger {
    Specialiser *specialiser;
    Map met; /* By head and size. */
    size_t count;
    bool inner_function; /* One of them holds a function. */
    bool beyond_int;
} Ranger;

static const Range *range_of(Ranger *ranger, const Ty *type);

static void add_fields(Ranger *ranger, const Ty *type, Range *range)
{
    const TyCon *data = ty_head(type);
    Map parameters = ty_bind(data->parameters, ty_arguments(type));
    for (size_t at = 0; at < data->constructors.count; at++) {
        Tys types = tys_substitute(data->constructors.items[at]->fields, &parameters);
        Ranges fields = {0};
        for (size_t field = 0; field < types.count; field++) {
            const Range *inner = range_of(ranger, types.items[field]);
            ranger->inner_function |= inner->result != NULL;
            VECTOR_PUSH(&fields, inner);
        }
        /* The core constructor may hold a function that forces each existential. */
        while (fields.count < types.count + data->constructors.items[at]->existentials.count)
            VECTOR_PUSH(&fields, NEW(Range));
        VECTOR_PUSH(&range->fields, fields);
    }
}

static const Range *range_of(Ranger *ranger, const Ty *type)
{
    guard_stack();
    type = ty_body(type);
    TyCon *head = ty_head(type);
    Range *range = NEW(Range);
    range->width = width_of(type);
    range->is_integer = range->width.bits > 0 || tycon_is_built_in(head, "Integer");
    ranger->beyond_int |= is_beyond_int(range->width);
    const Ty *from = NULL;
    const Ty *to = NULL;
    if (ty_is_function(type, &from, &to)) {
        range->argument = range_of(ranger, from);
        range->result = range_of(ranger, to);
    }
    bool is_data = head && (head->kind == TYCON_DATA || head->kind == TYCON_NEWTYPE);
    size_t size = ty_size(type);
    if (range->is_integer || !is_data || declare_type(head) || size > LARGEST_TYPE
        || ranger->count > MOST_RANGES)
        return range;
    if (head->kind == TYCON_NEWTYPE && !specialiser_boxes(ranger->specialiser, head))
        return range_of(ranger, declare_unwrap(type));
    uint64_t key = hash_mix(head->entity.name->hash, size);
    Ranged fresh = {type, range, map_get_number(&ranger->met, key)};
    for (const Ranged *known = fresh.next; known; known = known->next)
        if (ty_equal(known->type, type))
            return known->range;
    map_put_number(&ranger->met, key, COPY_ARRAY(Ranged, &fresh, 1));
    ranger->count++;
    add_fields(ranger, type, range);
    return range;
}

const Range *widths_range(const HaskellModule *module, const Ty *type)
{
    Ranger ranger = {.specialiser = module->specialiser};
    const Range *range = range_of(&ranger, type);
    return ranger.count > MOST_RANGES ? NULL : range;
}

static const Bounded *unsure_of_widths(const Fault *fault)
{
    Bounded *bounded = NEW(Bounded);
    bounded->doubt = text_format("the widths of its integers cannot be told%s%s", fault ? ": " : "",
                                 fault ? fault_explain(fault) : "");
    return bounded;
}

static bool involves_bounded_integers(const HaskellModule *module, const Specialised *plain)
{
    bool found = plain->reliance.bounded.count > 0
                 || contents_of(module, VECTOR_LAST(&plain->sides).type).bounded_integers;
    for (size_t at = 0; !found && at < plain->variable_types.count; at++)
        found = contents_of(module, plain->variable_types.items[at]).bounded_integers;
    return found;
}

const Bounded *widths_of_reading(const HaskellModule *module, const Question *question,
                                 const ClaimReading *reading)
{
    const Specialised *plain = &reading->specialised;
    if (!involves_bounded_integers(module, plain))
        return NULL;
    Instantiation instantiation = reading->instantiation;
    instantiation.widths = WIDTHS_EXACT;
    instantiation.variables = plain->variables;
    Specialised exact = plain->reliance.bounded.count == 0
                            ? *plain
                            : specialise_question(module->specialiser, question, &instantiation);
    if (exact.fault)
        return unsure_of_widths(exact.fault);

    Ranger ranger = {.specialiser = module->specialiser};
    Bounded *bounded = NEW(Bounded);
    bounded->sequent = specialised_sequent(&exact);
    bounded->goal = range_of(&ranger, VECTOR_LAST(&plain->sides).type);
    /* A counterexample does not list what such a function was applied to. */
    bool hides_arguments = ranger.inner_function && ranger.beyond_int;
    for (size_t at = 0; at < plain->variables.count; at++)
        map_put(&bounded->ranges, plain->variables.items[at],
                range_of(&ranger, plain->variable_types.items[at]));
    for (size_t at = 0; at < plain->reliance.bounded.count; at++)
        VECTOR_PUSH(&bounded->widths, width_of(plain->reliance.bounded.items[at]));
    return hides_arguments || ranger.count > MOST_RANGES ? unsure_of_widths(NULL) : bounded;
}
