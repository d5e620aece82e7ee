/* Derived Eq and Ord. */
#include "front/haskell/derive/writer.h"

/* With more constructors than this, two that differ are ordered by their numbers. With fewer, by
   patterns, which the prover follows better but which grow as the square once they are compiled. */
enum {
    MOST_ORDERED_BY_PATTERNS = 8
};

static Tree *relate(const Deriver *deriver, const char *relation, Opened left, Opened right,
                    size_t field)
{
    return DERIVER_CALL(deriver, relation, deriver_use(deriver, left.fields.items[field]),
                        deriver_use(deriver, right.fields.items[field]));
}

static void add_otherwise(Deriver *deriver, const char *result)
{
    DERIVER_ADD(deriver, deriver_constant(deriver, result), deriver_wildcard(deriver),
                deriver_wildcard(deriver));
}

/* The method of the field of a newtype. It is written out only for one that contains itself. */
static Tree *by_field(Deriver *deriver)
{
    DataCon *only = deriver->subject->constructors.items[0];
    Opened left = deriver_open(deriver, only), right = deriver_open(deriver, only);
    Tree *body = relate(deriver, deriver->method, left, right, 0);
    if (deriver_writes(deriver, "max") || deriver_writes(deriver, "min"))
        body = deriver_construct(deriver, only, (Trees){COPY_ARRAY(Tree *, &body, 1), 1, 1});
    DERIVER_ADD(deriver, body, left.pattern, right.pattern);
    return deriver_finish(deriver, 2);
}

Tree *derive_eq(Deriver *deriver)
{
    if (deriver->is_coerced)
        return by_field(deriver);
    if (!deriver_writes(deriver, "=="))
        return NULL;
    size_t count = deriver->subject->constructors.count;
    for (size_t at = 0; at < count; at++) {
        Opened left = deriver_open(deriver, deriver->subject->constructors.items[at]);
        Opened right = deriver_open(deriver, deriver->subject->constructors.items[at]);
        Tree *body = NULL;
        for (size_t field = left.fields.count; field-- > 0;) {
            Tree *test = relate(deriver, "==", left, right, field);
            body = body ? DERIVER_CALL(deriver, "&&", test, body) : test;
        }
        DERIVER_ADD(deriver, body ? body : deriver_constant(deriver, "True"), left.pattern,
                    right.pattern);
    }
    if (count != 1)
        add_otherwise(deriver, count ? "False" : "True");
    return deriver_finish(deriver, 2);
}

/* What compare or < gives in each case. */
typedef struct Answers {
    const char *less;
    const char *equal;
    const char *greater;
} Answers;

/* The first field that differs decides, and the last is related by the method itself. */
static Tree *lexicographic(const Deriver *deriver, Answers answers, Opened left, Opened right)
{
    size_t field = left.fields.count;
    if (!field)
        return deriver_constant(deriver, answers.equal);
    Tree *body = relate(deriver, deriver->method, left, right, --field);
    const TyCon *ordering = world_type(deriver->home->world, "Ordering");
    while (field-- > 0) {
        Tree *results[] = {deriver_constant(deriver, answers.less), body,
                           deriver_constant(deriver, answers.greater)};
        TreeClauses clauses = {0};
        for (size_t at = 0; at < COUNT_OF(results); at++) {
            Pat *pattern = deriver_any(deriver, ordering->constructors.items[at]);
            VECTOR_PUSH(&clauses, DERIVER_CLAUSE(deriver, results[at], pattern));
        }
        body = deriver_case(deriver, relate(deriver, "compare", left, right, field), clauses);
    }
    return body;
}

static void add_by_numbers(Deriver *deriver)
{
    Definition *values[] = {deriver_variable(deriver, "x"), deriver_variable(deriver, "y")};
    Tree *numbers[COUNT_OF(values)];
    for (size_t at = 0; at < COUNT_OF(values); at++) {
        Tree *index =
            DERIVER_APPLY(deriver, deriver_index(deriver), deriver_use(deriver, values[at]));
        numbers[at] = DERIVER_CALL(deriver, "_asInteger", index);
    }
    DERIVER_ADD(deriver, DERIVER_CALL(deriver, deriver->method, numbers[0], numbers[1]),
                deriver_bind(deriver, values[0]), deriver_bind(deriver, values[1]));
}

static Tree *ordered(Deriver *deriver, Answers answers)
{
    size_t count = deriver->subject->constructors.count;
    for (size_t at = 0; at < count; at++) {
        DataCon *constructor = deriver->subject->constructors.items[at];
        Opened left = deriver_open(deriver, constructor);
        Opened right = deriver_open(deriver, constructor);
        if (count <= MOST_ORDERED_BY_PATTERNS || constructor->arity)
            DERIVER_ADD(deriver, lexicographic(deriver, answers, left, right), left.pattern,
                        right.pattern);
        if (count > MOST_ORDERED_BY_PATTERNS || at + 1 == count)
            continue;
        /* The clause before has forced the second value. */
        DERIVER_ADD(deriver, deriver_constant(deriver, answers.less),
                    deriver_any(deriver, constructor), deriver_wildcard(deriver));
        DERIVER_ADD(deriver, deriver_constant(deriver, answers.greater), deriver_wildcard(deriver),
                    deriver_any(deriver, constructor));
    }
    if (count > MOST_ORDERED_BY_PATTERNS)
        add_by_numbers(deriver);
    else if (!count)
        add_otherwise(deriver, answers.equal);
    return deriver_finish(deriver, 2);
}

static Tree *by_less(Deriver *deriver, bool is_swapped, bool is_negated)
{
    Definition *x = deriver_variable(deriver, "x");
    Definition *y = deriver_variable(deriver, "y");
    Tree *body = DERIVER_CALL(deriver, "<", deriver_use(deriver, is_swapped ? y : x),
                              deriver_use(deriver, is_swapped ? x : y));
    DERIVER_ADD(deriver, is_negated ? DERIVER_CALL(deriver, "not", body) : body,
                deriver_bind(deriver, x), deriver_bind(deriver, y));
    return deriver_finish(deriver, 2);
}

/* GHC does not leave the operators to their defaults, which shows if the last field's own < is
   lazier than its compare. */
Tree *derive_ord(Deriver *deriver)
{
    if (deriver->is_coerced && deriver->method[0] != '_')
        return by_field(deriver);
    if (deriver_writes(deriver, "compare"))
        return ordered(deriver, (Answers){"LT", "EQ", "GT"});
    if (deriver_writes(deriver, "<"))
        return ordered(deriver, (Answers){"True", "False", "False"});
    if (deriver_writes(deriver, "<="))
        return by_less(deriver, true, true);
    if (deriver_writes(deriver, ">"))
        return by_less(deriver, true, false);
    if (deriver_writes(deriver, ">="))
        return by_less(deriver, false, true);
    return NULL;
}
