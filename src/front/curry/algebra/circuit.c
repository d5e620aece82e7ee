#include "front/curry/algebra/circuit.h"

#include "base/guard.h"

/* `up` and `down` are not the paper's (21) and (23), whose `join` would evaluate the value that
   they pass on. As relations they are the same. */
static const WiringInfo wirings[WIRING_COUNT] = {
    [WIRING_FORK] = {"fork", "[I, I]", "a", ",aa", false, true, true, NULL},
    [WIRING_UNIT] = {"unit", "L", "a", ".", false, true, true, NULL},
    [WIRING_ID] = {"id", "I", "a", "a", true, true, true, NULL},
    [WIRING_APPLY] = {"apply", "apply", NULL, NULL, true, false, false, NULL},
    [WIRING_INVERT] = {"invert", "invert", NULL, NULL, false, true, true, NULL},
    [WIRING_UNKNOWN] = {"unknown", "Lᵀ", ".", "a", true, false, false, "unknown = invert unit"},
    [WIRING_JOIN] = {"join", "[I, I]ᵀ", ",aa", "a", true, false, true, "join = invert fork"},
    [WIRING_UP] = {"up", "up", ",a.", "a", true, true, true, "up = invert (fork * (id / unit))"},
    [WIRING_DOWN] = {"down", "down", ",.a", "a", true, true, true,
                     "down = invert (fork * (unit / id))"},
    [WIRING_FST] = {"fst", "π₁", ",ab", "a", true, true, true, "fst = (id / unit) * up"},
    [WIRING_SND] = {"snd", "π₂", ",ab", "b", true, true, true, "snd = (unit / id) * down"},
    [WIRING_FORK_UNIT] = {"forkUnit", "[I, I]", ".", ",..", true, true, true,
                          "forkUnit = fork * (fork / id) * up"},
    [WIRING_FORK_PAIR] = {"forkPair", "[I, I]", ",ab", ",,ab,ab", true, true, true,
                          "forkPair = fork * (fork / (unit / unit) * join) * up"},
    [WIRING_SWAP] = {"swap", "swap", ",ab", ",ba", true, true, true,
                     "swap = invert (fork * (snd / fst))"},
    [WIRING_ASSOCR] = {"assocr", "assocr", ",,abc", ",a,bc", true, true, true,
                       "assocr = invert (fork * (id / fst / snd * snd))"},
    [WIRING_ASSOCL] = {"assocl", "assocl", ",a,bc", ",,abc", true, true, true,
                       "assocl = invert (fork * (fst * fst / (snd / id)))"},
    [WIRING_FORCE] = {"force", "π₂", ",ab", "b", true, true, true, "force (x, y) = seq x y"},
    [WIRING_FAILED] = {"failed", "O", NULL, NULL, true, false, true, NULL},
};

const WiringInfo *wiring_info(Wiring wiring)
{
    return &wirings[wiring];
}

static const Circuit *circuit_new(Circuit circuit)
{
    return COPY_ARRAY(Circuit, &circuit, 1);
}

const Circuit *circuit_wiring(Wiring wiring)
{
    return circuit_new((Circuit){.kind = CIRCUIT_WIRING, .wiring = wiring});
}

const Circuit *circuit_leaf(CircuitKind kind, const void *symbol)
{
    return circuit_new((Circuit){.kind = kind, .symbol = symbol});
}

const Circuit *circuit_node(CircuitKind kind, const Circuit *left, const Circuit *right)
{
    guard_stack();
    if (left->kind == kind && (kind == CIRCUIT_SEQUENCE || kind == CIRCUIT_CHOICE))
        return circuit_node(kind, left->left, circuit_node(kind, left->right, right));
    return circuit_new((Circuit){.kind = kind, .left = left, .right = right});
}

const Circuit *circuit_then(const Circuit *first, const Circuit *second)
{
    if (circuit_is(first, WIRING_ID))
        return second;
    return circuit_is(second, WIRING_ID) ? first : circuit_node(CIRCUIT_SEQUENCE, first, second);
}

bool circuit_is(const Circuit *circuit, Wiring wiring)
{
    return circuit->kind == CIRCUIT_WIRING && circuit->wiring == wiring;
}

bool circuit_same_root(const Circuit *a, const Circuit *b)
{
    return a->kind == b->kind && a->wiring == b->wiring && a->symbol == b->symbol;
}

bool circuit_equal(const Circuit *a, const Circuit *b)
{
    guard_stack();
    return a == b
           || (circuit_same_root(a, b) && circuit_equal(a->left, b->left)
               && circuit_equal(a->right, b->right));
}

Circuits circuit_parts(const Circuit *circuit, CircuitKind kind)
{
    Circuits parts = {0};
    for (; circuit->kind == kind; circuit = circuit->right)
        VECTOR_PUSH(&parts, circuit->left);
    VECTOR_PUSH(&parts, circuit);
    return parts;
}

const Circuit *circuit_box(const Operation *operation)
{
    for (Wiring wiring = 0; wiring < WIRING_FORCE; wiring++)
        if (operation_is(operation, wirings[wiring].name))
            return circuit_wiring(wiring);
    if (operation_is(operation, "seq"))
        return circuit_wiring(WIRING_FORCE);
    if (operation_is(operation, "failed"))
        return circuit_wiring(WIRING_FAILED);
    static const char *const constructors[] = {"true", "false", "nil", "cons"};
    for (size_t i = 0; i < COUNT_OF(constructors); i++)
        if (operation_is(operation, constructors[i]))
            return circuit_leaf(CIRCUIT_CONSTRUCTOR,
                                operation->rules.items[0]->body->as.constructor);
    return circuit_leaf(CIRCUIT_OPERATION, operation);
}

static const Circuit *read_node(CircuitKind kind, const Core *core)
{
    const Circuit *left = circuit_read(core->arguments[0]);
    const Circuit *right = core->count == 2 ? circuit_read(core->arguments[1]) : NULL;
    return left && (right || core->count == 1) ? circuit_node(kind, left, right) : NULL;
}

static const Circuit *read_call(const Core *core)
{
    const Operation *operation = core->as.operation;
    if (core->count == 0)
        return operation->arity <= 1 ? circuit_box(operation) : NULL;
    if (core->count == 1 && operation_is(operation, "invert"))
        return read_node(CIRCUIT_INVERT, core);
    if (core->count == 1 && operation_is(operation, "curry"))
        return read_node(CIRCUIT_CURRY, core);
    if (core->count == 2 && operation_is(operation, "*"))
        return read_node(CIRCUIT_SEQUENCE, core);
    if (core->count == 2 && operation_is(operation, "/"))
        return read_node(CIRCUIT_PARALLEL, core);
    return NULL;
}

const Circuit *circuit_read(const Core *core)
{
    guard_stack();
    switch (core->kind) {
    case CORE_VARIABLE:
        return circuit_leaf(CIRCUIT_VARIABLE, core->as.variable->name);
    case CORE_CONSTRUCTOR:
        return core->count == 0 && core_missing(core) == 1
                   ? circuit_leaf(CIRCUIT_CONSTRUCTOR, core->as.constructor)
                   : NULL;
    case CORE_CALL:
        return read_call(core);
    case CORE_APPLY:
        return NULL;
    case CORE_CHOICE:
        return read_node(CIRCUIT_CHOICE, core);
    }
    UNREACHABLE();
}
