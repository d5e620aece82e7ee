#include "front/curry/algebra/relation.h"

#include "base/guard.h"
#include "front/curry/algebra/listing.h"

#include <string.h>

typedef struct LawText {
    const char *name;
    const char *left;
    const char *right;
    Proviso proviso;
} LawText;

/* At one place in a term, the first law that applies is taken. */
static const LawText law_texts[] = {
    {"double converse", "invert (invert r)", "r", PROVISO_NONE},
    {"converse of a composition", "invert (r * s)", "invert s * invert r", PROVISO_NONE},
    {"converse of a union", "invert (r ? s)", "invert r ? invert s", PROVISO_NONE},
    {"converse of a product", "invert (r / s)", "invert r / invert s", PROVISO_NONE},
    {"converse of the identity", "invert id", "id", PROVISO_NONE},
    {"converse of the empty relation", "invert failed", "failed", PROVISO_NONE},
    {"converse of swap", "invert swap", "swap", PROVISO_NONE},
    {"converse of assocr", "invert assocr", "assocl", PROVISO_NONE},
    {"converse of assocl", "invert assocl", "assocr", PROVISO_NONE},
    {"definition of join", "join", "invert fork", PROVISO_NONE},
    {"definition of unknown", "unknown", "invert unit", PROVISO_NONE},
    {"definition of forkUnit", "forkUnit", "fork", PROVISO_NONE},
    {"definition of forkPair", "forkPair", "fork", PROVISO_NONE},

    {"left identity", "id * r", "r", PROVISO_NONE},
    {"right identity", "r * id", "r", PROVISO_NONE},
    {"product of identities", "id / id", "id", PROVISO_NONE},
    {"left zero", "failed * r", "failed", PROVISO_NONE},
    {"right zero", "r * failed", "failed", PROVISO_NONE},
    {"left zero of products", "failed / r", "failed", PROVISO_NONE},
    {"right zero of products", "r / failed", "failed", PROVISO_NONE},
    {"left unit of union", "failed ? r", "r", PROVISO_NONE},
    {"right unit of union", "r ? failed", "r", PROVISO_NONE},
    {"idempotence", "r ? r", "r", PROVISO_NONE},
    {"call-time choice", "r * fork ? fork * (r / r)", "fork * (r / r)", PROVISO_NONE},
    {"call-time choice", "fork * (r / r) ? r * fork", "fork * (r / r)", PROVISO_NONE},
    {"right distribution", "(r ? s) * t", "r * t ? s * t", PROVISO_NONE},
    {"left distribution", "r * (s ? t)", "r * s ? r * t", PROVISO_NONE},
    {"right distribution of products", "(r ? s) / t", "r / t ? s / t", PROVISO_NONE},
    {"left distribution of products", "r / (s ? t)", "r / s ? r / t", PROVISO_NONE},

    {"injection", "r * invert r", "id", PROVISO_CONSTRUCTOR},
    {"disjoint injections", "r * invert s", "failed", PROVISO_CLASH},

    {"interchange", "(r / s) * (t / u)", "r * t / s * u", PROVISO_NONE},
    {"first projection", "(s / r) * fst", "fst * s", PROVISO_TOTAL},
    {"second projection", "(r / s) * snd", "snd * s", PROVISO_TOTAL},
    {"first projection", "(s / r * unit) * up", "fst * s", PROVISO_TOTAL},
    {"first projection", "(s / unit) * up", "fst * s", PROVISO_NONE},
    {"second projection", "(unit / s) * down", "snd * s", PROVISO_NONE},
    {"definition of up", "(id / invert unit) * invert fork", "up", PROVISO_NONE},
    {"definition of down", "(invert unit / id) * invert fork", "down", PROVISO_NONE},
    {"first of a copy", "fork * fst", "id", PROVISO_NONE},
    {"second of a copy", "fork * snd", "id", PROVISO_NONE},
    {"first of a tupling", "fork * (s / r) * up", "s", PROVISO_TOTAL},
    {"join of a copy", "fork * invert fork", "id", PROVISO_NONE},
    {"swap of a copy", "fork * swap", "fork", PROVISO_NONE},
    {"tupling of projections", "fork * (fst / snd)", "id", PROVISO_NONE},
    {"sharing", "fork * (r / r)", "r * fork", PROVISO_UNIVALENT},
    {"discarding", "r * unit", "unit", PROVISO_TOTAL},
    {"discarding a pair", "(unit / unit) * invert fork", "unit", PROVISO_NONE},

    {"up and back", "up * invert up", "id", PROVISO_NONE},
    {"up and back", "invert up * up", "id", PROVISO_NONE},
    {"down and back", "down * invert down", "id", PROVISO_NONE},
    {"down and back", "invert down * down", "id", PROVISO_NONE},
    {"first after up", "invert up * fst", "id", PROVISO_NONE},
    {"second after down", "invert down * snd", "id", PROVISO_NONE},
    {"swap and back", "swap * swap", "id", PROVISO_NONE},
    {"first after swap", "swap * fst", "snd", PROVISO_NONE},
    {"second after swap", "swap * snd", "fst", PROVISO_NONE},
    {"association and back", "assocr * assocl", "id", PROVISO_NONE},
    {"association and back", "assocl * assocr", "id", PROVISO_NONE},
    {"first after assocr", "assocr * fst", "fst * fst", PROVISO_NONE},
    {"second after assocl", "assocl * snd", "snd * snd", PROVISO_NONE},
};

typedef struct Normaliser {
    const Algebra *algebra;
    Budget *budget;
    Map normal; /* The subterms in which no law applies. */
    const Law *used;
} Normaliser;

const Algebra *algebra_new(const CurryFile *file, Facts *facts)
{
    Algebra *algebra = NEW(Algebra);
    algebra->facts = facts;
    for (size_t i = 0; i < COUNT_OF(law_texts); i++) {
        const LawText *text = &law_texts[i];
        Sides sides = curry_read_standard(file, text_format("%s = %s", text->left, text->right));
        VECTOR_PUSH(&algebra->laws, (Law){text->name, circuit_read(sides.left),
                                          circuit_read(sides.right), text->proviso});
    }
    return algebra;
}

/* A constant of function type is a box for that function, about which nothing is known. */
static bool operation_has(Facts *facts, const Operation *operation, Proviso proviso)
{
    if (operation->arity == 0 && operation->type->kind == TYPE_FUNCTION)
        return false;
    unsigned barring = proviso == PROVISO_TOTAL ? FEATURES_OF_PARTIALITY
                                                : FEATURES_OF_LOGIC | FEATURE_HIGHER_ORDER;
    return !(facts_features(facts, operation) & barring);
}

/* True if `circuit` is known to be total, or univalent. */
static bool has(Facts *facts, const Circuit *circuit, Proviso proviso)
{
    guard_stack();
    switch (circuit->kind) {
    case CIRCUIT_WIRING:
        return proviso == PROVISO_TOTAL ? wiring_info(circuit->wiring)->total
                                        : wiring_info(circuit->wiring)->univalent;
    case CIRCUIT_CONSTRUCTOR:
        return true;
    case CIRCUIT_OPERATION:
        return operation_has(facts, circuit->symbol, proviso);
    case CIRCUIT_SEQUENCE:
    case CIRCUIT_PARALLEL:
        return has(facts, circuit->left, proviso) && has(facts, circuit->right, proviso);
    case CIRCUIT_CHOICE:
        return proviso == PROVISO_TOTAL
               && (has(facts, circuit->left, proviso) || has(facts, circuit->right, proviso));
    case CIRCUIT_INVERT:
        if (circuit_is(circuit->left, WIRING_UP) || circuit_is(circuit->left, WIRING_DOWN))
            return true;
        return proviso == PROVISO_UNIVALENT
               && (circuit->left->kind == CIRCUIT_CONSTRUCTOR
                   || circuit_is(circuit->left, WIRING_FORK));
    case CIRCUIT_VARIABLE:
    case CIRCUIT_FUNCTION:
    case CIRCUIT_CURRY:
        return false;
    }
    UNREACHABLE();
}

static bool proviso_holds(Facts *facts, Proviso proviso, const Map *values)
{
    const Circuit *r = map_get(values, symbol_of("r"));
    const Circuit *s = map_get(values, symbol_of("s"));
    switch (proviso) {
    case PROVISO_NONE:
        return true;
    case PROVISO_TOTAL:
    case PROVISO_UNIVALENT:
        return has(facts, r, proviso);
    case PROVISO_CONSTRUCTOR:
        return r->kind == CIRCUIT_CONSTRUCTOR;
    case PROVISO_CLASH:
        return r->kind == CIRCUIT_CONSTRUCTOR && s->kind == r->kind && r->symbol != s->symbol;
    }
    UNREACHABLE();
}

static bool match(const Circuit *pattern, const Circuit *circuit, Map *values)
{
    if (!pattern)
        return true;
    if (pattern->kind != CIRCUIT_VARIABLE)
        return circuit_same_root(pattern, circuit) && match(pattern->left, circuit->left, values)
               && match(pattern->right, circuit->right, values);
    const Circuit *known = map_get(values, pattern->symbol);
    if (!known)
        map_put(values, pattern->symbol, circuit);
    return !known || circuit_equal(known, circuit);
}

static const Circuit *instantiate(const Circuit *pattern, const Map *values)
{
    if (!pattern || !pattern->left)
        return pattern && pattern->kind == CIRCUIT_VARIABLE ? map_get(values, pattern->symbol)
                                                            : pattern;
    return circuit_node(pattern->kind, instantiate(pattern->left, values),
                        instantiate(pattern->right, values));
}

/* Composition and union are associative, so a law about them applies to the first parts of one. */
static const Circuit *apply_law(const Algebra *algebra, const Law *law, const Circuit *circuit)
{
    CircuitKind kind = law->left->kind;
    if (kind != circuit->kind)
        return NULL;
    Map values = {0};
    bool chain = kind == CIRCUIT_SEQUENCE || kind == CIRCUIT_CHOICE;
    for (const Circuit *pattern = law->left; pattern;) {
        bool pattern_goes_on = chain && pattern->kind == kind;
        bool circuit_goes_on = chain && circuit && circuit->kind == kind;
        if (!circuit
            || !match(pattern_goes_on ? pattern->left : pattern,
                      circuit_goes_on ? circuit->left : circuit, &values))
            return NULL;
        pattern = pattern_goes_on ? pattern->right : NULL;
        circuit = circuit_goes_on ? circuit->right : NULL;
    }
    if (!proviso_holds(algebra->facts, law->proviso, &values))
        return NULL;
    const Circuit *result = instantiate(law->right, &values);
    return circuit ? circuit_node(kind, result, circuit) : result;
}

/* True if the part of `circuit` is a function as a value, which no law may rewrite. Two values can
   be one relation and still differ: a function that always fails is a value, and `failed` is none.
 */
static bool holds_a_value(const Circuit *circuit)
{
    return circuit->kind == CIRCUIT_FUNCTION || circuit->kind == CIRCUIT_CURRY;
}

/* The term after its leftmost outermost step, or null if it is normal. */
static const Circuit *step(Normaliser *normaliser, const Circuit *circuit)
{
    guard_stack();
    if (!circuit || holds_a_value(circuit) || map_get(&normaliser->normal, circuit))
        return NULL;
    const Algebra *algebra = normaliser->algebra;
    budget_spend(normaliser->budget, algebra->laws.count);
    for (size_t i = 0; i < algebra->laws.count; i++) {
        normaliser->used = &algebra->laws.items[i];
        const Circuit *result = apply_law(algebra, normaliser->used, circuit);
        if (result)
            return result;
    }
    const Circuit *part = step(normaliser, circuit->left);
    if (part)
        return circuit_node(circuit->kind, part, circuit->right);
    part = step(normaliser, circuit->right);
    if (part)
        return circuit_node(circuit->kind, circuit->left, part);
    map_add(&normaliser->normal, circuit);
    return NULL;
}

const Circuit *algebra_normalise(const Algebra *algebra, const Circuit *circuit, Rewrites *steps,
                                 Budget *budget)
{
    Normaliser normaliser = {.algebra = algebra, .budget = budget};
    while (budget_spend(budget, 1)) {
        const Circuit *next = step(&normaliser, circuit);
        if (!next)
            break;
        circuit = next;
        if (steps)
            VECTOR_PUSH(steps, (Rewrite){normaliser.used, circuit});
    }
    return circuit;
}

static bool covers(const Circuits *these, const Circuits *those)
{
    for (size_t i = 0; i < those->count; i++) {
        size_t at = 0;
        while (at < these->count && !circuit_equal(these->items[at], those->items[i]))
            at++;
        if (at == these->count)
            return false;
    }
    return true;
}

bool algebra_same(const Circuit *a, const Circuit *b)
{
    Circuits left = circuit_parts(a, CIRCUIT_CHOICE);
    Circuits right = circuit_parts(b, CIRCUIT_CHOICE);
    return covers(&left, &right) && covers(&right, &left);
}

bool law_holds_lazily(const Law *law)
{
    static const char *const names[] = {
        "left identity", "right identity",     "left unit of union", "right unit of union",
        "idempotence",   "right distribution", "left distribution",
    };
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (strcmp(law->name, names[i]) == 0)
            return true;
    return false;
}

const char *law_show(const Law *law)
{
    static const char *const provisos[] = {
        [PROVISO_NONE] = "",
        [PROVISO_TOTAL] = ", as R is total",
        [PROVISO_UNIVALENT] = ", as R is univalent",
        [PROVISO_CONSTRUCTOR] = ", as R is a constructor",
        [PROVISO_CLASH] = ", as R and S are different constructors",
    };
    Map capitals = {0};
    for (const char *letter = "rstu"; *letter; letter++)
        map_put(&capitals, symbol_intern(letter, 1),
                circuit_leaf(CIRCUIT_VARIABLE, symbol_of(text_format("%c", *letter - 'a' + 'A'))));
    Naming names = {0};
    const char *left = circuit_show(&names, instantiate(law->left, &capitals), SCRIPT_RELATION);
    const char *right = circuit_show(&names, instantiate(law->right, &capitals), SCRIPT_RELATION);
    return text_format("%s: %s = %s%s", law->name, left, right, provisos[law->proviso]);
}
