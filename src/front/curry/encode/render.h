/* render.h: Curry as typed HLL functions that a prover can reason about.

   compile.h runs every program, but hides its structure behind a heap. Here are two translations
   that keep the structure, each for the programs that it can express.

   As a function, a deterministic operation is itself, with bottom for failure. That is the lazy
   semantics.

   As a search, `f x` becomes `f x wanted`, which says whether some value of `f x` is wanted. That
   is the strict semantics. Order and multiplicity do not show, and two expressions have the same
   values if their searches end and agree for every `wanted`. */
#ifndef ALIKE_FRONT_CURRY_ENCODE_RENDER_H
#define ALIKE_FRONT_CURRY_ENCODE_RENDER_H

#include "front/curry/facts.h"
#include "front/curry/program.h"

typedef enum Style {
    STYLE_FUNCTION, /* For what has no FEATURES_OF_LOGIC. */
    STYLE_SEARCH,   /* For what has no FEATURES_BEYOND_SEARCH. */
} Style;

enum {
    FEATURES_BEYOND_SEARCH =
        FEATURE_ENDLESS_VARIABLE | FEATURE_FUNCTION_PATTERN | FEATURE_FUNCTION_IN_DATA,
};

typedef struct Renderer Renderer;

Renderer *renderer_new(const CurryProgram *program, Facts *facts);

/* The rule that an expression is part of. */
typedef struct RenderScope {
    const CoreRule *rule;
    Map values; /* A term for each variable. */
    /* What the type variables stand for; null, or a null entry, for the numbers. Finitely many
       values can be numbered in order, so what holds of comparisons on numbers holds on all types.
     */
    const Type **instance;
    unsigned instance_count;
} RenderScope;

/* These give null if the operations call each other at ever larger types. */
const Term *render_function(Renderer *renderer, RenderScope *scope, const Core *core);
const Term *render_search(Renderer *renderer, RenderScope *scope, const Core *core,
                          const Term *wanted);

/* `a == b`, at a type without variables; or null, likewise. It is True only if both are total. */
const Term *render_equality(Renderer *renderer, const Type *type, const Term *a, const Term *b);

/* What a function stands for. */
typedef struct RenderSource {
    const Symbol *name;         /* Null if this renderer has not made it. */
    const Operation *operation; /* Null for a comparison, or the choice between two answers. */
    bool is_search;             /* It takes `wanted` after the arguments of the operation. */
} RenderSource;

RenderSource render_source(const Renderer *renderer, const Function *function);

/* The type of the answers of a search, and its two constructors. */
const Type *render_answer_type(const Renderer *renderer);
const Term *render_answer(const Renderer *renderer, bool found);

/* An answer that is found if one of the two is. */
const Term *render_either_answer(const Renderer *renderer, const Term *a, const Term *b);

/* An answer that is found if the two are the same. It is bottom if either is. */
const Term *render_same_answer(const Renderer *renderer, const Term *a, const Term *b);

/* The type that the values of a Curry type have in a search. */
const Type *render_type(const Renderer *renderer, const Type *type);

#endif
