/* scope.h: from phrases to terms. A definition is an abbreviation, and an unbound name is a free
   variable, the same one wherever it occurs. */
#ifndef ALIKE_FRONT_CALCULUS_SCOPE_H
#define ALIKE_FRONT_CALCULUS_SCOPE_H

#include "front/calculus/syntax.h"
#include "term/program.h"

/* What the name of a let means in its own value. */
typedef enum LetRule {
    LET_PLAIN,     /* What it means outside. */
    LET_WARNED,    /* The same, with a warning. */
    LET_RECURSIVE, /* The value, by the core's recursive let. */
} LetRule;

typedef struct Scope {
    const Operators *operators;
    bool recursive; /* Definitions may mention themselves. */
    LetRule lets;
    Program data; /* What a case expression can match on. */
    /* The meaning of a name that has no definition; null after a diagnostic. Without this
       function, every such name is a free variable. */
    const Term *(*provide)(void *provider, const Phrase *name, Diagnostics *diagnostics);
    void *provider;
    Map definitions;
    Map variables;
    Map spans;
    Map expansions;
} Scope;

/* Notes an equation or a macro, whose body is resolved when it is first needed. It may hide a
   definition from another source, except from that source's own. False after a diagnostic. */
bool scope_declare(Scope *scope, const Entry *entry, Diagnostics *diagnostics);

/* The definition that a declared entry makes. The body of a macro has a loose index for each
   parameter. Null after a diagnostic. */
const Function *scope_define(Scope *scope, const Entry *entry, Diagnostics *diagnostics);

/* The term, as the body of a binder for each of `names`, a list that may be null. Definitions stay
   as functions. Null after a diagnostic. */
const Term *scope_resolve(Scope *scope, const Phrase *names, const Phrase *phrase,
                          Diagnostics *diagnostics);

const Term *scope_free_variable(Scope *scope, const Symbol *name);

/* Where a resolved term was written, or `otherwise` if that is unknown or in another source. */
Span scope_span(const Scope *scope, const Term *term, Span otherwise);

/* `term` with its definitions written out. None of them may be recursive. */
const Term *scope_expand(Scope *scope, const Term *term);

/* A term of another scope, without definitions, as one of this. Free variables go by name. */
const Term *scope_import(Scope *scope, const Term *term);

/* False, after a diagnostic, if `term` is too large to work on. */
bool size_within_limit(const Term *term, Span span, Diagnostics *diagnostics);

/* False, after a diagnostic, if a name occurs twice in the list. */
bool names_are_distinct(const Phrase *names, Diagnostics *diagnostics);

#endif
