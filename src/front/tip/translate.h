/* translate.h: checked TIP terms as core terms. */
#ifndef ALIKE_FRONT_TIP_TRANSLATE_H
#define ALIKE_FRONT_TIP_TRANSLATE_H

#include "front/tip/theory.h"

typedef struct TipTranslator {
    TipTheory *theory;
    const Type *const *types; /* For the type parameters, or null if they stay as they are. */
    unsigned depth;           /* How many binders lie around the term. */
    const char *unsupported;  /* Why the result is not what the source says, or null. */
    bool needs_types;         /* The result is void: it has to know what a type parameter is. */
    /* An outermost quantifier that is not lifted binds unspecified constants. One of their values
       settles the quantifier, so a verdict that holds for all of them holds for it. */
    bool choosing;
    Functions chosen; /* Those constants. */
} TipTranslator;

/* Functions that it calls get their bodies at the next tip_finish. */
const Term *tip_translate(TipTranslator *translator, TipNode *node);

/* A checked type, at the translator's types. What nothing determines is Int. */
const Type *tip_translate_type(const TipTranslator *translator, const Type *type);

/* Makes each binder stand for a new free variable. */
void tip_bind_variables(const TipTranslator *translator, const TipNodes *binders);

/* The function for a global that is no built-in operation, or is `=` or `<=`. `types` is ignored
 * unless the global is specialised. */
const Term *tip_instance(TipTranslator *translator, TipGlobal *global, const Type *const *types);

/* A new function without a definition. Like all in SMT-LIB, it is total. */
Function *tip_uninterpreted(const Symbol *name, const Type *type);

/* Notes that something at `span` cannot be expressed, and returns a stand-in for it. */
const Term *tip_unsupported(TipTranslator *translator, Span span, const char *what);

/* The test that two terms of `type` are equal, ready for use; or null if there is none. */
const Term *tip_equality(TipTheory *theory, const Type *type, const Term *left, const Term *right);

/* Gives every function that has been mentioned its body. */
void tip_finish(TipTheory *theory);

/* After that: why some function that `term` depends on is not what the source says, or null. */
const char *tip_unsupported_behind(TipTheory *theory, const Term *term);

#endif
