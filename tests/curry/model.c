#include "curry/model.h"

#include "front/curry/show.h"
#include "support/unit.h"
#include "term/unify.h"

#include <string.h>

/* A list has at most so many elements, and a number is at most this. */
enum {
    DEPTH = 2
};

/* A term with the types of its two ends. */
typedef struct Typed {
    const Circuit *circuit;
    const Type *from;
    const Type *to;
    const struct Typed *left;
    const struct Typed *right;
} Typed;

/* An operation at one type. */
typedef struct Unfolded {
    const Typed *body;
    Relation so_far;
    bool entered;
} Unfolded;

static const Type *pair_type(Model *model, const Type *left, const Type *right)
{
    return type_data(curry_tuple(model->program, 2)->data, (const Type *[]){left, right});
}

static const Core *pair_value(Model *model, const Core *left, const Core *right)
{
    return core_constructor((Span){0}, curry_tuple(model->program, 2), 2,
                            (const Core *[]){left, right});
}

static const Type *nested_type(Model *model, const Type *function, size_t count)
{
    const Type *all = type_data(curry_tuple(model->program, 0)->data, NULL);
    for (size_t i = 0; i < count; i++, function = function->arguments[1])
        all = i == 0 ? function->arguments[0] : pair_type(model, all, function->arguments[0]);
    return type_function(all, function);
}

static const Type *shape_type(Model *model, const char **shape, const Type *const *wires)
{
    char mark = *(*shape)++;
    if (mark != ',')
        return mark == '.' ? type_data(curry_tuple(model->program, 0)->data, NULL)
                           : wires[mark - 'a'];
    const Type *left = shape_type(model, shape, wires);
    return pair_type(model, left, shape_type(model, shape, wires));
}

static const Type *constructor_type(Model *model, const Constructor *constructor)
{
    const Type **parameters = type_unknowns(constructor->data->arity, 0);
    const Type *type = type_data(constructor->data, parameters);
    for (unsigned i = constructor->arity; i-- > 0;)
        type = type_function(type_substitute(constructor->fields[i], parameters), type);
    return nested_type(model, type, constructor->arity);
}

static const Type *box_type(Model *model, const Circuit *box)
{
    const Type *const *wires = type_unknowns(3, 0);
    WiringInfo info = *wiring_info(box->wiring);
    const Operation *operation = box->symbol;
    if (box->kind == CIRCUIT_CONSTRUCTOR)
        return constructor_type(model, box->symbol);
    if (box->kind == CIRCUIT_OPERATION && map_get(&model->definitions->written, operation))
        return type_instantiate(operation->type, 0);
    if (box->kind == CIRCUIT_OPERATION)
        return nested_type(model, type_instantiate(operation->type, 0), operation->arity);
    if (box->kind == CIRCUIT_VARIABLE && !map_get(&model->variable_types, box->symbol))
        map_put(&model->variable_types, box->symbol, type_function(wires[0], wires[1]));
    if (box->kind == CIRCUIT_VARIABLE)
        return map_get(&model->variable_types, box->symbol);
    if (!info.input)
        return type_function(wires[0], wires[1]);
    const Type *from = shape_type(model, &info.input, wires);
    return type_function(from, shape_type(model, &info.output, wires));
}

static const Typed *annotate(Model *model, const Circuit *circuit, const Type *from, const Type *to)
{
    Typed *typed = COPY_ARRAY(Typed, &((Typed){circuit, from, to, NULL, NULL}), 1);
    const Type *const *any = type_unknowns(4, 0);
    if (circuit->kind == CIRCUIT_INVERT) {
        typed->left = annotate(model, circuit->left, to, from);
    } else if (circuit->kind == CIRCUIT_PARALLEL) {
        assert_true(type_unify(from, pair_type(model, any[0], any[1])));
        assert_true(type_unify(to, pair_type(model, any[2], any[3])));
        typed->left = annotate(model, circuit->left, any[0], any[2]);
        typed->right = annotate(model, circuit->right, any[1], any[3]);
    } else if (circuit->right) {
        bool sequence = circuit->kind == CIRCUIT_SEQUENCE;
        typed->left = annotate(model, circuit->left, from, sequence ? any[0] : to);
        typed->right = annotate(model, circuit->right, sequence ? any[0] : from, to);
    } else {
        assert_true(type_unify(box_type(model, circuit), type_function(from, to)));
    }
    return typed;
}

static const Type *ground(Model *model, const Type *type)
{
    type = type_scheme(type);
    const Type **values = NEW_ARRAY(const Type *, type->variables);
    for (unsigned i = 0; i < type->variables; i++)
        values[i] = type_data(model->program->boolean, NULL);
    return type_substitute(type, values);
}

static Cores values_of(const Type *type, int depth)
{
    Cores all = {0};
    for (size_t i = 0; depth >= 0 && i < type->as.data->constructors.count; i++) {
        const Constructor *constructor = type->as.data->constructors.items[i];
        Cores partial = {0};
        VECTOR_PUSH(&partial, core_constructor((Span){0}, constructor, 0, NULL));
        for (unsigned j = 0; j < constructor->arity; j++) {
            const Type *field = type_of_field(constructor, j, type);
            Cores choices = values_of(field, type_equal(field, type) ? depth - 1 : DEPTH);
            Cores longer = {0};
            for (size_t k = 0; k < partial.count * choices.count; k++)
                VECTOR_PUSH(&longer, core_apply((Span){0}, partial.items[k / choices.count], 1,
                                                &choices.items[k % choices.count]));
            partial = longer;
        }
        for (size_t j = 0; j < partial.count; j++)
            VECTOR_PUSH(&all, partial.items[j]);
    }
    return all;
}

static const Symbol *key_of(const Core *value)
{
    return symbol_of(curry_show(&(Notation){0}, value));
}

static const Carrier *carrier_of(Model *model, const Type *type)
{
    type = ground(model, type);
    const Symbol *key = symbol_of(curry_show_type(type));
    Carrier *carrier = map_get(&model->carriers, key);
    if (carrier)
        return carrier;
    carrier = NEW(Carrier);
    carrier->values = values_of(type, DEPTH);
    for (size_t i = 0; i < carrier->values.count; i++)
        map_put(&carrier->positions, key_of(carrier->values.items[i]), COPY_ARRAY(size_t, &i, 1));
    map_put(&model->carriers, key, carrier);
    return carrier;
}

static void relate(const Relation *relation, size_t from, size_t to)
{
    Indices *row = &relation->rows[from];
    size_t at = row->count;
    while (at > 0 && row->items[at - 1] > to)
        at--;
    if (at > 0 && row->items[at - 1] == to)
        return;
    VECTOR_PUSH(row, to);
    memmove(row->items + at + 1, row->items + at, (row->count - 1 - at) * sizeof(size_t));
    row->items[at] = to;
}

static void relate_values(const Relation *relation, const Core *from, const Core *to)
{
    const size_t *row = map_get(&relation->from->positions, key_of(from));
    const size_t *column = map_get(&relation->to->positions, key_of(to));
    if (row && column)
        relate(relation, *row, *column);
}

/* Fills in the wires of a shape from a value, or fails if two of one letter differ. */
static bool fits(const char **shape, const Core *value, const Core **wires)
{
    char mark = *(*shape)++;
    if (mark == ',')
        return fits(shape, value->arguments[0], wires) && fits(shape, value->arguments[1], wires);
    if (mark != '.' && !wires[mark - 'a'])
        wires[mark - 'a'] = value;
    return mark == '.' || core_equal(wires[mark - 'a'], value);
}

static const Core *filled(Model *model, const char **shape, const Core *const *wires)
{
    char mark = *(*shape)++;
    if (mark != ',')
        return mark == '.' ? core_tuple(model->program, (Span){0}, &(Cores){0}) : wires[mark - 'a'];
    const Core *left = filled(model, shape, wires);
    return pair_value(model, left, filled(model, shape, wires));
}

static void fill_wiring(Model *model, Wiring wiring, const Relation *relation)
{
    for (size_t i = 0; wiring == WIRING_UNKNOWN && i < relation->to->values.count; i++)
        relate(relation, 0, i);
    for (size_t i = 0;
         wiring != WIRING_UNKNOWN && wiring != WIRING_FAILED && i < relation->from->values.count;
         i++) {
        WiringInfo info = *wiring_info(wiring);
        const Core *wires[3] = {0};
        const Core *value = relation->from->values.items[i];
        if (fits(&info.input, value, wires))
            relate_values(relation, value, filled(model, &info.output, wires));
    }
}

static void fill_constructor(Model *model, const Constructor *constructor, const Relation *relation)
{
    for (size_t i = 0; i < relation->to->values.count; i++) {
        const Core *value = relation->to->values.items[i];
        const Core *fields = core_tuple(model->program, (Span){0}, &(Cores){0});
        for (size_t j = 0; j < value->count; j++)
            fields = j == 0 ? value->arguments[0] : pair_value(model, fields, value->arguments[j]);
        if (value->as.constructor == constructor)
            relate_values(relation, fields, value);
    }
}

/* A total injection. Under PROVISO_CLASH, a function into the even values for `r`, and into the odd
   ones for any other variable. */
static void relate_as_constructor(Model *model, bool is_r, Relation *relation)
{
    size_t count = relation->to->values.count;
    size_t shift = random_below(model->random, count);
    for (size_t i = 0; i < relation->from->values.count; i++)
        relate(relation, i,
               model->proviso == PROVISO_CLASH ? 2 * random_below(model->random, count / 2) + !is_r
                                               : (i + shift) % count);
}

static Relation of_variable(Model *model, const Symbol *name, Relation relation)
{
    const Relation *known = map_get(&model->variables, name);
    if (known)
        return *known;
    Proviso proviso = name == symbol_of("r") ? model->proviso : PROVISO_NONE;
    bool is_constructor = proviso == PROVISO_CONSTRUCTOR || model->proviso == PROVISO_CLASH;
    if (is_constructor)
        relate_as_constructor(model, name == symbol_of("r"), &relation);
    for (size_t i = 0; !is_constructor && i < relation.from->values.count; i++)
        for (size_t n = (proviso == PROVISO_TOTAL)
                        + random_below(model->random, proviso == PROVISO_UNIVALENT ? 2 : 3);
             n > 0; n--)
            relate(&relation, i, random_below(model->random, relation.to->values.count));
    map_put(&model->variables, name, COPY_ARRAY(Relation, &relation, 1));
    return relation;
}

static Relation evaluate(Model *model, const Typed *typed);

/* One more round towards the fixed point, in which a recursive call sees the last round. */
static Relation of_operation(Model *model, const Typed *typed, Relation empty)
{
    const Operation *operation = typed->circuit->symbol;
    const Type *type = ground(model, type_function(typed->from, typed->to));
    const Symbol *key =
        symbol_of(text_format("%p %s", (const void *)operation, curry_show_type(type)));
    Unfolded *unfolded = map_get(&model->operations, key);
    if (!unfolded) {
        const Circuit *body = map_get(&model->definitions->circuits, operation);
        unfolded =
            COPY_ARRAY(Unfolded,
                       &((Unfolded){annotate(model, body, type->arguments[0], type->arguments[1]),
                                    empty, false}),
                       1);
        map_put(&model->operations, key, unfolded);
    }
    if (!unfolded->entered) {
        unfolded->entered = true;
        Relation next = evaluate(model, unfolded->body);
        model->grew |= !relation_equal(&next, &unfolded->so_far);
        unfolded->so_far = next;
        unfolded->entered = false;
    }
    return unfolded->so_far;
}

/* Adds to `result` what follows from one pair (`from`, `to`) of the left part. */
static void combine(CircuitKind kind, const Relation *result, size_t from, size_t to,
                    const Relation *right)
{
    if (kind == CIRCUIT_INVERT)
        relate(result, to, from);
    if (kind == CIRCUIT_CHOICE)
        relate(result, from, to);
    for (size_t i = 0; kind == CIRCUIT_SEQUENCE && i < right->rows[to].count; i++)
        relate(result, from, right->rows[to].items[i]);
    for (size_t i = 0; kind == CIRCUIT_PARALLEL && i < right->from->values.count; i++)
        for (size_t j = 0; j < right->rows[i].count; j++)
            relate(result, from * right->from->values.count + i,
                   to * right->to->values.count + right->rows[i].items[j]);
}

static void combine_all(CircuitKind kind, const Relation *result, const Relation *left,
                        const Relation *right)
{
    for (size_t i = 0; i < left->from->values.count; i++)
        for (size_t j = 0; j < left->rows[i].count; j++)
            combine(kind, result, i, left->rows[i].items[j], right);
}

static Relation evaluate(Model *model, const Typed *typed)
{
    const Circuit *circuit = typed->circuit;
    Relation result = {carrier_of(model, typed->from), carrier_of(model, typed->to), NULL};
    result.rows = NEW_ARRAY(Indices, result.from->values.count);
    if (circuit->kind == CIRCUIT_VARIABLE)
        return of_variable(model, circuit->symbol, result);
    if (circuit->kind == CIRCUIT_OPERATION)
        return of_operation(model, typed, result);
    if (circuit->kind == CIRCUIT_WIRING) {
        fill_wiring(model, circuit->wiring, &result);
    } else if (circuit->kind == CIRCUIT_CONSTRUCTOR) {
        fill_constructor(model, circuit->symbol, &result);
    } else {
        Relation left = evaluate(model, typed->left);
        Relation right = typed->right ? evaluate(model, typed->right) : left;
        combine_all(circuit->kind, &result, &left, &right);
        if (circuit->kind == CIRCUIT_CHOICE)
            combine_all(circuit->kind, &result, &right, &left);
    }
    return result;
}

void model_evaluate(Model *model, const Circuit *a, const Circuit *b, Relation *first,
                    Relation *second)
{
    const Type *const *ends = type_unknowns(2, 0);
    const Typed *left = annotate(model, a, ends[0], ends[1]);
    const Typed *right = annotate(model, b, ends[0], ends[1]);
    do {
        model->grew = false;
        *first = evaluate(model, left);
        *second = evaluate(model, right);
    } while (model->grew);
}

bool relation_equal(const Relation *a, const Relation *b)
{
    for (size_t i = 0; i < a->from->values.count; i++) {
        size_t count = a->rows[i].count;
        if (count != b->rows[i].count
            || (count > 0
                && memcmp(a->rows[i].items, b->rows[i].items, count * sizeof(size_t)) != 0))
            return false;
    }
    return true;
}
