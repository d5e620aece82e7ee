/* walk.h: visits the parts of an expression as it is written, with the local names in scope. It
   serves code that cannot be resolved as a whole, because some other part of it is not supported.
 */
#ifndef ALIKE_FRONT_SURFACE_SYNTAX_WALK_H
#define ALIKE_FRONT_SURFACE_SYNTAX_WALK_H

#include "front/surface/syntax/syntax.h"

/* What one block, or the patterns of one clause or statement, bring into scope. Null is the top
   level. */
typedef struct SynScope {
    const struct SynScope *outer;
    SynDecls declarations; /* Of a let or a where. */
    SynNames variables;    /* Of patterns. */
    bool has_wildcard;     /* A record wildcard binds variables that are not listed. */
    bool binds_types;      /* It, or a scope around it, may bind type variables. */
} SynScope;

/* The first member of a visitor's own state. Each function may be null. */
typedef struct SynWalk SynWalk;
struct SynWalk {
    /* False if the parts of the expression are not to be visited. */
    bool (*expression)(SynWalk *walk, const SynExpr *expression, const SynScope *scope);
    /* In place of syn_walk_declaration. */
    void (*declaration)(SynWalk *walk, const SynDecl *declaration, const SynScope *scope);
    /* A variable or an operator that is used. The symbol is null for a record wildcard. */
    void (*use)(SynWalk *walk, SynName name, const SynScope *scope);
    void (*type)(SynWalk *walk, const SynType *type, const SynScope *scope);
};

void syn_walk(SynWalk *walk, const SynExpr *expression, const SynScope *scope);

/* Visits one of the declarations of `scope`. */
void syn_walk_declaration(SynWalk *walk, const SynDecl *declaration, const SynScope *scope);

/* Visits the declarations of a block or of a module, whose own scope is `scope`. */
void syn_walk_block(SynWalk *walk, SynDecls declarations, const SynScope *scope);

/* These visit what they are given, and return the scope of what follows. */
const SynScope *syn_walk_let(SynWalk *walk, SynDecls declarations, const SynScope *outer);
const SynScope *syn_walk_statements(SynWalk *walk, SynStatements statements, const SynScope *scope);

/* The first byte of a declaration, also of one that was passed over. */
size_t syn_declaration_start(const SynDecl *declaration);

/* The variables that a declaration defines, but for those of a record wildcard. */
SynNames syn_defined(const SynDecl *declaration);

/* The declaration among these that defines `name`, or null. */
const SynDecl *syn_definition_of(SynDecls declarations, const Symbol *name);

/* The signature among these of `name`, or null. */
const SynDecl *syn_signature_of(SynDecls declarations, const Symbol *name);

/* The innermost scope that lists or defines `name`, or null. */
const SynScope *syn_scope_of(const SynScope *scope, SynName name);

/* True if it has the form of Haskell 98's pattern `n + 1`. */
bool syn_is_n_plus_k(const SynExpr *pattern);

bool syn_type_has_variables(const SynType *type);

#endif
