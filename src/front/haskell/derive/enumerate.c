/* Derived Enum and Bounded. */
#include "front/haskell/derive/writer.h"

static bool is_enumeration(const TyCon *type)
{
    for (size_t at = 0; at < type->constructors.count; at++) {
        if (type->constructors.items[at]->arity)
            return false;
    }
    return type->constructors.count > 0;
}

static Tree *nth(const Deriver *deriver, size_t index)
{
    return tree_constructor(deriver->span, deriver->subject->constructors.items[index]);
}

static Tree *last(const Deriver *deriver)
{
    return nth(deriver, deriver->subject->constructors.count - 1);
}

static Tree *neighbour(Deriver *deriver, bool is_next)
{
    for (size_t at = 1; at < deriver->subject->constructors.count; at++) {
        DataCon *from = deriver->subject->constructors.items[is_next ? at - 1 : at];
        DERIVER_ADD(deriver, nth(deriver, is_next ? at : at - 1), deriver_any(deriver, from));
    }
    return deriver_finish(deriver, 1);
}

static Tree *from_number(Deriver *deriver)
{
    for (size_t at = 0; at < deriver->subject->constructors.count; at++) {
        Pat *number = pat_new(PAT_LITERAL, deriver->span);
        number->as.literal = tree_integer(deriver->span, at)->as.literal;
        DERIVER_ADD(deriver, nth(deriver, at), number);
    }
    return deriver_finish(deriver, 1);
}

static Tree *up_to_last(Deriver *deriver)
{
    Definition *x = deriver_variable(deriver, "x");
    DERIVER_ADD(deriver,
                DERIVER_CALL(deriver, "enumFromTo", deriver_use(deriver, x), last(deriver)),
                deriver_bind(deriver, x));
    return deriver_finish(deriver, 1);
}

Tree *derive_enum(Deriver *deriver)
{
    if (!is_enumeration(deriver->subject))
        return deriver_refuse(deriver, "Enum");
    if (deriver_writes(deriver, "succ") || deriver_writes(deriver, "pred"))
        return neighbour(deriver, deriver_writes(deriver, "succ"));
    if (deriver_writes(deriver, "toEnum"))
        return from_number(deriver);
    if (deriver_writes(deriver, "fromEnum"))
        return deriver_index(deriver);
    if (deriver_writes(deriver, "enumFrom"))
        return up_to_last(deriver);
    if (deriver_writes(deriver, "enumFromThen"))
        return DERIVER_CALL(deriver, "_enumFromThenWithin", nth(deriver, 0), last(deriver));
    return NULL;
}

Tree *derive_bounded(Deriver *deriver)
{
    if (is_enumeration(deriver->subject))
        return deriver_writes(deriver, "minBound") ? nth(deriver, 0) : last(deriver);
    if (deriver->subject->constructors.count != 1)
        return deriver_refuse(deriver, "Bounded");
    DataCon *only = deriver->subject->constructors.items[0];
    Trees fields = {0};
    for (unsigned at = 0; at < only->arity; at++)
        VECTOR_PUSH(&fields, deriver_named(deriver, deriver->method));
    return deriver_construct(deriver, only, fields);
}
