/* resolver.h: the state in which one definition or question is resolved.

   After the first fault nothing more is reported, and what the functions return is of no use, but
   is never null unless they say so. */
#ifndef ALIKE_FRONT_SURFACE_RENAME_RESOLVER_H
#define ALIKE_FRONT_SURFACE_RENAME_RESOLVER_H

#include "front/surface/rename/block.h"
#include "front/surface/rename/resolve.h"
#include "front/surface/syntax/fixity.h"

typedef struct Resolver {
    Unit *unit;
    const Fault *fault;
    Map locals; /* By name, a cell that holds the innermost variable, or null. */
    VECTOR(struct Shadowed) shadowed;
    Question *question; /* Or null. */
    bool is_building;   /* The pattern of a synonym is being read as an expression. */
    size_t depth;       /* How many clauses are open. */
    Definitions extra;  /* In Curry: the extra variables of the rule at hand. */
} Resolver;

/* resolver.c: scopes and names */

/* To leave a scope, give back the mark from before it. */
size_t resolver_mark(const Resolver *resolver);
void resolver_restore(Resolver *resolver, size_t mark);
void resolver_bind(Resolver *resolver, Definition *variable);

/* The local variable of that name, or null. */
Definition *resolver_local(const Resolver *resolver, const Symbol *name);

/* Makes `name` a variable of the question, or an extra variable of the rule, to the end of that. */
Definition *resolver_imply(Resolver *resolver, SynName name);

/* `body`, in the scope of the extra variables, which ends here. */
Tree *resolver_close_rule(Resolver *resolver, Tree *body);

/* A variable in scope whose name is close to `name`, or null. */
const Symbol *resolver_close_name(const Resolver *resolver, const Symbol *name);

/* A new variable of a pattern, which no name refers to. */
Definition *resolver_fresh(const Resolver *resolver, const char *stem, Span span);

/* These return a tree that stands for what could not be resolved. */
Tree *resolver_fail(Resolver *resolver, const Fault *fault);
Tree *resolver_error(Resolver *resolver, Span span, const char *format, ...) PRINTF_LIKE(3, 4);

/* What a name means here. Null after a fault. */
Entity *resolver_find(Resolver *resolver, SynName name);

/* The same for a name that is given arguments. */
Entity *resolver_find_function(Resolver *resolver, SynName name);

/* The same, whatever local variables there are. */
Entity *resolver_find_global(Resolver *resolver, SynName name);

/* The shape of a SYN_CHAIN. Null after a fault. */
const ChainShape *resolver_shape(Resolver *resolver, const SynExpr *chain);

bool resolver_has(const Resolver *resolver, Extension extension);

/* What Base has under `name`, applied. */
Tree *base_call(const Resolver *resolver, Span span, const char *name, size_t count,
                Tree *const *arguments);
Pat *base_pattern(const Resolver *resolver, Span span, const char *name, size_t count,
                  Pat *const *fields);

TreeClause clause_of(Pat *pattern, Tree *body);

/* A match of arity 1. */
Tree *match_of(Span span, size_t count, const TreeClause *clauses);

/* expression.c */

Tree *resolve_expression(Resolver *resolver, const SynExpr *syntax);
Tree *resolve_if(const Resolver *resolver, Span span, Tree *test, Tree *yes, Tree *no);

/* As resolve_expression, for one that is given arguments. */
Tree *resolve_head(Resolver *resolver, const SynExpr *syntax);

/* The operands of `tree`, if it applies what `module` defines as `name` to `count` of them. */
Tree *const *call_of(const Tree *tree, const char *module, const char *name, size_t count);

/* How many arguments, before the property, only steer or describe a test; or -1. */
int remark_arguments(const Tree *function);

/* pattern.c */

/* Their variables stay in scope. */
Pats resolve_patterns(Resolver *resolver, SynExprs syntax);
Pat *resolve_pattern(Resolver *resolver, const SynExpr *syntax);

/* As GHC tells it: only by its shape. */
bool pat_can_fail(const Pat *pattern);

/* binding.c */

/* The lets of a block whose body is still to come. */
typedef struct OpenBlock {
    Tree *outermost; /* Null if the block is empty. */
    Tree **body;
    bool is_strict;
} OpenBlock;

/* Its variables stay in scope. `is_guarded`: the body may fall through to the next alternative. */
OpenBlock block_open(Resolver *resolver, SynDecls declarations, bool is_guarded);
Tree *block_close(OpenBlock block, Tree *body);

/* All the clauses have `arity` patterns. */
Tree *resolve_match(Resolver *resolver, Span span, size_t arity, SynClauses clauses);

/* statement.c */

Tree *resolve_guards(Resolver *resolver, Span span, SynGuardeds bodies);
Tree *resolve_do(Resolver *resolver, const SynExpr *syntax);
Tree *resolve_comprehension(Resolver *resolver, const SynExpr *syntax);

/* record.c */

Tree *resolve_record(Resolver *resolver, const SynExpr *syntax);
Tree *resolve_selector(const Resolver *resolver, const Definition *selector);

/* The constructor that a SYN_RECORD names. Null after a fault. */
DataCon *record_constructor(Resolver *resolver, const SynExpr *syntax);

/* A field that a SYN_RECORD gives, with puns and the wildcard written out. */
typedef struct RecordField {
    size_t position;
    const SynExpr *value;
} RecordField;

typedef VECTOR(RecordField) RecordFields;

RecordFields record_fields(Resolver *resolver, const SynExpr *syntax, const DataCon *constructor,
                           bool is_pattern);

/* curry.c: where Curry differs. Each function leaves Haskell as it is. */

/* Fails, as the form `what` is lacking: with an error under the paper's prelude. */
Tree *curry_refuse(Resolver *resolver, Span span, const char *what);

/* A free variable without a name. */
Tree *curry_unknown(const Resolver *resolver, Span span);

/* True, after curry_refuse, for a form that Curry lacks. */
bool curry_refuses(Resolver *resolver, const SynExpr *syntax, bool is_pattern);

/* An operator that is defined anew keeps the fixity that it had, until that is declared anew. */
Fixity curry_fixity(const Resolver *resolver, const Entity *sign);

/* The test of a guard, which may be of the type Success. */
Tree *curry_test(const Resolver *resolver, Tree *test);

/* Only for Curry: the variable that an unknown name stands for. Null after an error. */
Entity *curry_implicit_variable(Resolver *resolver, SynName name, bool is_applied);

/* synonym.c */

Pat *synonym_pattern(const Resolver *resolver, Span span, const PatternSynonym *synonym,
                     Pats fields);
Tree *resolve_matcher(Resolver *resolver, const SynPatternSynonym *synonym);
Tree *resolve_builder(Resolver *resolver, const SynPatternSynonym *synonym);

#endif
