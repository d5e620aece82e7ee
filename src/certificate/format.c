#include "certificate/format.h"

#include <string.h>

#define HAS(field) (1U << FIELD_##field)

static const struct {
    const char *name;
    unsigned fields; /* Besides the goal, the measure and the children, which any step may have. */
} rules[] = {
    [RULE_SAME] = {"same", 0},
    [RULE_REDUCE] = {"reduce", HAS(AT) | HAS(STEPS)},
    [RULE_CONSTRUCTOR] = {"constructor", 0},
    [RULE_ETA] = {"eta", HAS(FRESH)},
    [RULE_SPLIT] = {"split", HAS(ON) | HAS(FRESH)},
    [RULE_INSTANCE] = {"instance", HAS(REVERSED) | HAS(CITE) | HAS(WITH) | HAS(RIGHT) | HAS(BELOW)},
    [RULE_REWRITE] = {"rewrite", HAS(REVERSED) | HAS(AT) | HAS(CITE) | HAS(WITH) | HAS(BELOW)},
    [RULE_PREMISE] = {"premise", HAS(REVERSED) | HAS(PREMISE) | HAS(AT)},
    [RULE_INJECT] = {"inject", HAS(REVERSED) | HAS(PREMISE)},
    [RULE_ELIMINATE] = {"eliminate", HAS(REVERSED) | HAS(PREMISE)},
    [RULE_DROP] = {"drop", HAS(PREMISE)},
    [RULE_CUT] = {"cut", HAS(FACT)},
    [RULE_ARITHMETIC] = {"arithmetic", HAS(AT) | HAS(TO) | HAS(BY)},
    [RULE_NAME] = {"name", HAS(ON) | HAS(FRESH)},
    [RULE_TERMINATE] = {"terminate", 0},
    [RULE_ASSUME] = {"assume", 0},
};

static const struct {
    const char *name;
    bool required;
} fields[FIELD_COUNT] = {
    [FIELD_GOAL] = {"goal", false},
    [FIELD_REVERSED] = {"reversed", false},
    [FIELD_PREMISE] = {"premise", true},
    [FIELD_AT] = {"at", true},
    [FIELD_STEPS] = {"steps", true},
    [FIELD_ON] = {"on", true},
    [FIELD_FRESH] = {"fresh", false},
    [FIELD_CITE] = {"cite", true},
    [FIELD_WITH] = {"with", false},
    [FIELD_RIGHT] = {"right", false},
    [FIELD_FACT] = {"fact", true},
    [FIELD_THEN] = {"then", false},
    [FIELD_MEASURE] = {"measure", false},
    [FIELD_BELOW] = {"below", false},
    [FIELD_TO] = {"to", true},
    [FIELD_BY] = {"by", false},
};

static const char *const deductions[] = {
    [DEDUCTION_SUM] = "sum",
    [DEDUCTION_SIGN] = "sign",
    [DEDUCTION_UNEQUAL] = "unequal",
    [DEDUCTION_DIVISION] = "division",
};

static const char *const primitives[PRIMITIVE_COUNT] = {
    [PRIMITIVE_ADD] = "+",   [PRIMITIVE_SUBTRACT] = "-",    [PRIMITIVE_MULTIPLY] = "*",
    [PRIMITIVE_DIV] = "div", [PRIMITIVE_MOD] = "mod",       [PRIMITIVE_EQUAL] = "==",
    [PRIMITIVE_LESS] = "<",  [PRIMITIVE_LESS_EQUAL] = "<=",
};

const char *deduction_name(DeductionKind kind)
{
    return deductions[kind];
}

const char *primitive_name(Primitive primitive)
{
    return primitives[primitive];
}

/* The position of `name`, or the count. */
static size_t position_of(const char *name, const char *const *names, size_t count)
{
    size_t at = 0;
    while (at < count && !(names[at] && strcmp(names[at], name) == 0))
        at++;
    return at;
}

bool deduction_named(const char *name, DeductionKind *kind)
{
    *kind = (DeductionKind)position_of(name, deductions, COUNT_OF(deductions));
    return *kind < COUNT_OF(deductions);
}

bool primitive_named(const char *name, Primitive *primitive)
{
    *primitive = (Primitive)position_of(name, primitives, COUNT_OF(primitives));
    return *primitive < COUNT_OF(primitives);
}

const char *field_name(Field field)
{
    return fields[field].name;
}

const char *rule_name(Rule rule)
{
    return rules[rule].name;
}

bool field_named(const char *name, Field *field)
{
    for (size_t i = 0; i < COUNT_OF(fields); i++) {
        if (strcmp(fields[i].name, name) == 0) {
            *field = (Field)i;
            return true;
        }
    }
    return false;
}

bool rule_named(const char *name, Rule *rule)
{
    for (size_t i = 0; i < COUNT_OF(rules); i++) {
        if (strcmp(rules[i].name, name) == 0) {
            *rule = (Rule)i;
            return true;
        }
    }
    return false;
}

bool rule_has_field(Rule rule, Field field)
{
    return ((rules[rule].fields | HAS(GOAL) | HAS(MEASURE) | HAS(THEN)) >> field & 1U) != 0;
}

bool field_is_required(Field field)
{
    return fields[field].required;
}
