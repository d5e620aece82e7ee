/* lower.h: from the resolved and checked trees of the surface front end, to drafts of core rules.

   Errors are reported as they are met, and something stands in for what was wrong. */
#ifndef ALIKE_FRONT_CURRY_LOWER_LOWER_H
#define ALIKE_FRONT_CURRY_LOWER_LOWER_H

#include "front/curry/lower/lift.h"
#include "front/curry/program.h"
#include "front/surface/rename/resolve.h"

/* What the entities of a file and of the prelude have become. */
typedef struct Lowered {
    CurryProgram *program;
    World *world;
    Unit *unit;
    /* Why == and <= may not be the derived ones, or null. */
    const char *own_comparison;
    Map libraries;  /* The names of those that have been lowered. */
    Map data_types; /* By TyCon. */
    Map meanings;   /* By Definition: a variable, a call without arguments, or a pattern. */
} Lowered;

typedef struct Lowering {
    Lowered *lowered;
    Unit *unit; /* Whose code this is. */
    Diagnostics *diagnostics;
    Drafts drafts;
} Lowering;

/* A place in a rule. */
typedef struct Site {
    Lowering *lowering;
    Draft *draft; /* Null outside every rule. */
} Site;

/* types.c */

/* Makes data types of those that the unit declares. One that has a fault becomes opaque. */
void lower_data_types(Lowering *lowering);

const DataType *lower_data_type(Lowered *lowered, const TyCon *type);

/* A type whose variables are all quantified. */
const Type *lower_signature(Lowering *lowering, const SynType *syntax);

/* block.c */

/* Drafts an operation for each of the definitions, and returns those. */
Operations lower_operations(Site site, Definitions definitions);

/* Lowers the lets and the free variables that `tree` starts with, and returns what is under them.
   Their values are added to `values`; if that is null, they are operations, as at the top of a
   file. */
const Tree *lower_blocks(Site site, const Tree *tree, SharedValues *values);

/* Drafts a rule. `otherwise` stands for the case that all its guards fail, or is null. */
DraftRule lower_rule(Site site, const TreeClause *clause, const Core *otherwise);

/* expression.c */

const Core *lower_expression(Site site, const Tree *tree);
const Core *lower_constructor(Site site, Span span, const DataCon *constructor);
const Core *lower_pattern(Site site, const Pat *pattern);

/* `core`, held to the type that `annotation` gives. */
const Core *lower_annotation(Site site, const Core *core, const SynType *annotation);

const Core *lower_error(Site site, Span span, const char *format, ...) PRINTF_LIKE(3, 4);

/* A site in a new local operation. */
Site lower_helper(Site site, Span span, size_t arity);
const Core *lower_call(Site helper, Span span, size_t count, const Core *const *arguments);
const Core *lower_new_variable(Site site, Span span, const Symbol *name);

/* A new variable of the rule, which `variable` means from now on. */
const Core *lower_binder(Site site, const Definition *variable);

/* `no` may be null. */
const Core *lower_if(Site site, Span span, const Core *test, const Core *yes, const Core *no);

/* literal.c */

const Core *lower_literal(Site site, Span span, const TreeLiteral *literal);

/* True if the clause matches an Int, a Char or a String, which no constructor does. */
bool clause_compares(const Lowering *lowering, const TreeClause *clause);

/* Such a clause with pattern guards for those literals. If `is_ordered`, a mismatch is told from a
   failure, so whatever is matched after a literal becomes a guard too. */
TreeClause clause_with_guards(const Lowering *lowering, const TreeClause *clause, bool is_ordered);

/* alternatives.c */

/* A case expression in which only the last alternative can have guards. `rest`, unless it is null,
   is for the values that no alternative takes. */
const Core *lower_ordered(Site site, Span span, const Core *subject, TreeClauses alternatives,
                          const Core *rest);

/* A case expression, whose first match counts. */
const Core *lower_case(Site site, Span span, const Core *subject, TreeClauses alternatives);

#endif
