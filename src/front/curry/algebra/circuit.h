/* circuit.h: point-free terms.

   One term has three readings: as Curry over the nine primitives, as a diagram of boxes and wires,
   and as a relation. An operation takes one argument: () if it had none, and pairs nested to the
   left if it had several. */
#ifndef ALIKE_FRONT_CURRY_ALGEBRA_CIRCUIT_H
#define ALIKE_FRONT_CURRY_ALGEBRA_CIRCUIT_H

#include "front/curry/core.h"

/* The boxes that every program has: primitives, and abbreviations over them. */
typedef enum Wiring {
    WIRING_FORK,
    WIRING_UNIT,
    WIRING_ID,
    WIRING_APPLY,
    WIRING_INVERT, /* The primitive as a box, from a function to its inverse. */
    WIRING_UNKNOWN,
    WIRING_JOIN,
    WIRING_UP,
    WIRING_DOWN,
    WIRING_FST,
    WIRING_SND,
    WIRING_FORK_UNIT,
    WIRING_FORK_PAIR,
    WIRING_SWAP,
    WIRING_ASSOCR,
    WIRING_ASSOCL,
    WIRING_FORCE,
    WIRING_FAILED,
} Wiring;

#define WIRING_COUNT ((Wiring)(WIRING_FAILED + 1))

typedef struct WiringInfo {
    const char *name;
    const char *relation;
    /* What it takes and gives, in prefix notation: ',' is a pair, '.' is (), and a letter is a
       wire. Null for a box that does more than route wires. */
    const char *input;
    const char *output;
    bool forces; /* Whenever its result is needed, it needs its argument. */
    bool total;
    bool univalent;
    const char *definition; /* For an abbreviation. It uses only boxes that come before it. */
} WiringInfo;

const WiringInfo *wiring_info(Wiring wiring);

typedef enum CircuitKind {
    CIRCUIT_WIRING,
    CIRCUIT_CONSTRUCTOR,
    CIRCUIT_OPERATION,
    CIRCUIT_VARIABLE, /* Any relation, in a law or a claim. */
    CIRCUIT_FUNCTION, /* From () to the box `left`, as a value: the paper's cs. */
    CIRCUIT_INVERT,   /* Of `left`. */
    CIRCUIT_CURRY,    /* Of `left`. */
    CIRCUIT_SEQUENCE, /* `left` is no sequence. */
    CIRCUIT_PARALLEL,
    CIRCUIT_CHOICE, /* `left` is no choice. */
} CircuitKind;

typedef struct Circuit {
    CircuitKind kind;
    Wiring wiring;
    const void *symbol; /* A Constructor, an Operation, or the Symbol that names a variable. */
    const struct Circuit *left;
    const struct Circuit *right;
} Circuit;

typedef VECTOR(const Circuit *) Circuits;

const Circuit *circuit_wiring(Wiring wiring);
const Circuit *circuit_leaf(CircuitKind kind, const void *symbol);

/* `right` is null for the kinds that have one part. Sequences and choices nest to the right. */
const Circuit *circuit_node(CircuitKind kind, const Circuit *left, const Circuit *right);

/* A sequence that leaves out identities. */
const Circuit *circuit_then(const Circuit *first, const Circuit *second);

bool circuit_is(const Circuit *circuit, Wiring wiring);
bool circuit_same_root(const Circuit *a, const Circuit *b);
bool circuit_equal(const Circuit *a, const Circuit *b);

/* The factors of a sequence or the alternatives of a choice; of anything else, itself. */
Circuits circuit_parts(const Circuit *circuit, CircuitKind kind);

/* The box for an operation: a wiring or a constructor if it is the prelude's name for one. */
const Circuit *circuit_box(const Operation *operation);

/* An expression that is written point-free, or null if it is not. Its boxes are operations of one
   argument, and constants. */
const Circuit *circuit_read(const Core *core);

#endif
