#include "conjecture/enumerate.h"

/* One wheel of the odometer: the kept expression that is now an argument. */
typedef struct Wheel {
    size_t size;
    size_t index;
} Wheel;

struct Enumerator {
    const Signature *signature;
    size_t largest;
    Expressions *kept; /* By sort, then by size. */
    size_t size;
    size_t next_shape;
    const Shape *shape; /* Null between shapes. */
    Wheel *wheels;
    const Expression **arguments;
};

Enumerator *enumerator_new(const Signature *signature, size_t largest)
{
    Enumerator *enumerator = NEW(Enumerator);
    enumerator->signature = signature;
    enumerator->largest = largest;
    enumerator->kept = NEW_ARRAY(Expressions, (signature->sorts.count + 1) * (largest + 1));
    enumerator->wheels = NEW_ATOMIC_ARRAY(Wheel, largest + 1);
    enumerator->arguments = NEW_ARRAY(const Expression *, largest + 1);
    return enumerator;
}

static Expressions *kept_of(const Enumerator *enumerator, const Sort *sort, size_t size)
{
    return &enumerator->kept[sort->number * (enumerator->largest + 1) + size];
}

bool enumerator_wants(const Enumerator *enumerator, const Expression *expression)
{
    if (expression->head->kind == OPERATOR_COMPOSITION
        && !(expression_is_variable(expression->kids[0])
             && expression_is_variable(expression->kids[1])))
        return false;
    /* A function is of use only as an argument. */
    if (expression->sort->arity > 0)
        return expression->size + enumerator->signature->around_function <= enumerator->largest;
    /* Sums of literals would be so many more literals. */
    return expression->variables != 0 || !expression_is_primitive(expression);
}

void enumerator_keep(Enumerator *enumerator, const Expression *expression)
{
    if (expression->size < enumerator->largest)
        VECTOR_PUSH(kept_of(enumerator, expression->sort, expression->size), expression);
}

void enumerator_start(Enumerator *enumerator, size_t size)
{
    enumerator->size = size;
    enumerator->next_shape = 0;
    enumerator->shape = NULL;
}

/* Sets the wheels from `at` on to their first position that fills `room` exactly, with at least
   `least` of it for the first of them. */
static bool set_wheels(Enumerator *enumerator, unsigned at, size_t room, size_t least)
{
    const Shape *shape = enumerator->shape;
    if (at == shape->count)
        return room == 0;
    for (size_t size = least; size <= room; size++) {
        if (kept_of(enumerator, shape->arguments[at], size)->count > 0
            && set_wheels(enumerator, at + 1, room - size, 1)) {
            enumerator->wheels[at] = (Wheel){size, 0};
            return true;
        }
    }
    return false;
}

/* Moves the wheels from `at` on, which fill `room`, to their next position. */
static bool turn_wheels(Enumerator *enumerator, unsigned at, size_t room)
{
    if (at == enumerator->shape->count)
        return false;
    Wheel *wheel = &enumerator->wheels[at];
    if (turn_wheels(enumerator, at + 1, room - wheel->size))
        return true;
    if (++wheel->index < kept_of(enumerator, enumerator->shape->arguments[at], wheel->size)->count)
        return set_wheels(enumerator, at + 1, room - wheel->size, 1);
    return set_wheels(enumerator, at, room, wheel->size + 1);
}

static bool advance(Enumerator *enumerator)
{
    size_t room = enumerator->size - 1;
    if (enumerator->shape && turn_wheels(enumerator, 0, room))
        return true;
    while (enumerator->next_shape < enumerator->signature->shapes.count) {
        enumerator->shape = &enumerator->signature->shapes.items[enumerator->next_shape++];
        if (set_wheels(enumerator, 0, room, 1))
            return true;
    }
    enumerator->shape = NULL;
    return false;
}

const Expression *enumerator_next(Enumerator *enumerator)
{
    while (advance(enumerator)) {
        const Shape *shape = enumerator->shape;
        VariableSet variables =
            shape->head->kind == OPERATOR_VARIABLE ? UINT64_C(1) << shape->head->number : 0;
        for (unsigned i = 0; i < shape->count; i++) {
            Wheel wheel = enumerator->wheels[i];
            enumerator->arguments[i] =
                kept_of(enumerator, shape->arguments[i], wheel.size)->items[wheel.index];
            variables |= enumerator->arguments[i]->variables;
        }
        if (enumerator->size < enumerator->largest
            || signature_uses_first_variables(enumerator->signature, variables))
            return expression_new(shape->head, shape->result, shape->count, enumerator->arguments);
    }
    return NULL;
}
