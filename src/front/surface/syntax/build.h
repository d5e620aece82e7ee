/* build.h: the actions of the grammar. What has the wrong shape fails the parser. */
#ifndef ALIKE_FRONT_SURFACE_SYNTAX_BUILD_H
#define ALIKE_FRONT_SURFACE_SYNTAX_BUILD_H

#include "front/common/parse.h"
#include "front/surface/syntax/syntax.h"

typedef VECTOR(const Token *) SynWords;
typedef VECTOR(SynSlot) SynSlots;

typedef struct SynParser {
    Parser input;
    SynFile *file;           /* It takes the exports and the imports. */
    SynDecl *declaration;    /* The result of parsing one. */
    SynClaim *claim;         /* The result of parsing a rule, a claim or a term. */
    bool is_newtype;         /* The declaration at hand is one. */
    const char *passed_over; /* The declaration is good Haskell of this kind, which we lack. */
} SynParser;

/* Names and modules (build.c) */

/* A name, parted from its qualifier. */
SynName syn_name(const Token *token);
SynName syn_module_name(const Token *token);
SynNames syn_names(SynName first, SynNames rest);
SynItem syn_pattern_item(SynParser *parser, const Token *keyword, SynName name);

/* `items` is null if there is no list. */
void syn_import(SynParser *parser, Span span, SynWords words, const SynItems *items);

/* Expressions (build.c) */

SynExpr *syn_expression(SynExpr expression);
SynExpr *syn_constructor_named(Span span, const Symbol *name);
SynExpr *syn_apply(Span span, SynExpr *head, const SynExpr *argument);

/* Adds to a chain, which is null at first. A finished chain of one plain link is its operand. */
SynExpr *syn_link(Span span, SynExpr *chain, SynLink link);
SynExpr *syn_chain_end(SynExpr *chain);

/* What stands in parentheses. An element that was left out is null. */
SynExpr *syn_tuple(Span span, SynExprs elements);

/* `limit` may be null. */
SynExpr *syn_range(SynParser *parser, Span span, SynExprs starts, const SynExpr *limit);

/* `fields` is a node that has only those, or null. */
SynExpr *syn_record(Span span, const SynExpr *head, SynExpr *fields, bool has_wildcard);
SynExpr *syn_do(SynParser *parser, Span span, SynStatements statements);
SynExpr *syn_lambda(SynClause clause);
SynClause syn_clause(Span span, SynExprs patterns, const SynExpr *body, SynDecls where);
SynClaim *syn_conclude(SynClaim *claim, SynEquality goal, SynDecls where);

/* Literals (literal.c) */

SynExpr *syn_integer(const Token *token);
SynExpr *syn_fraction(const Token *token);
SynExpr *syn_character(SynParser *parser, const Token *token);
SynExpr *syn_string(SynParser *parser, const Token *token);

/* Declarations of values (build.c) */

SynDecl *syn_declaration(SynDecl declaration);

/* Adds a declaration to a block. An equation joins those of its function just before it. */
void syn_declare(SynDecls *block, const SynDecl *declaration);

/* A function or a pattern binding, as `left` decides. `body` has no patterns yet. */
SynDecl *syn_equation(Span span, const SynExpr *left, SynClause body);
SynDecl *syn_typed_binding(SynParser *parser, Span span, SynExpr *chain, SynNames more,
                           const SynType *type, SynClause body);

/* The first of a list of variables, which was read as a chain. */
SynName syn_only_variable(SynParser *parser, SynExpr *chain);
SynDecl *syn_signature(SynDeclKind kind, Span span, SynName first, SynNames rest,
                       const SynType *type);
SynDecl *syn_fixity(SynParser *parser, Span span, const Token *keyword, const Token *precedence,
                    SynNames operators);

/* `where` is null if it is declared with =. */
SynDecl *syn_pattern_synonym(SynParser *parser, Span span, SynExpr *chain, const SynExpr *pattern,
                             const SynDecls *where);

/* Notes that the declaration is of a kind that we lack, such as "the incoherent instance". */
void syn_pass_over(SynParser *parser, const char *kind);

/* Types and their declarations (build_types.c) */

SynType *syn_type(SynType type);
SynType *syn_type_named(Span span, const Symbol *name);
SynType *syn_type_apply(Span span, const SynType *head, const SynType *argument);
SynType *syn_arrow(Span span, const SynType *from, const SynType *to);
SynType *syn_tuple_type(Span span, SynTypes elements);
SynType *syn_list_type(Span span, SynTypes elements);
SynType *syn_type_link(SynType *chain, SynName sign, const SynType *operand);
SynType *syn_type_chain_end(SynType *chain);

/* The constraints in what was read as a type. */
SynTypes syn_constraints(const SynType *context);
SynType *syn_qualify(Span span, const SynType *context, const SynType *body);
SynType *syn_quantify(Span span, SynBinders binders, const SynType *body);

/* The left side of a declaration, which was read as a type. */
SynHead syn_head(SynParser *parser, const SynType *type);
SynClass *syn_class(SynParser *parser, const SynType *type);
SynDecl *syn_instance(Span span, SynDeriving deriving, bool overlaps, const SynType *type);

/* `kind` may be null. */
SynData *syn_data(SynParser *parser, bool is_newtype, const SynType *head, const SynType *kind);
SynData *syn_derive(SynData *data, SynDeriving how, const SynType *classes);

/* A field with no mark of strictness. */
SynSlot syn_slot(const SynParser *parser, const SynType *type);
SynSlots syn_label(SynNames labels, SynSlot slot);
SynSlots syn_join_slots(SynSlots slots, SynSlots more);

/* What was read as fields, and has turned out to be one type. */
const SynType *syn_fields_type(SynParser *parser, SynSlots fields);

/* The first of `fields` is the constructor. `labelled` is null unless it is a record. */
SynConstructor *syn_variant(SynParser *parser, SynSlots fields, const SynSlots *labelled);
SynConstructor *syn_infix_variant(SynParser *parser, SynSlots left, SynName sign, SynSlots right);
SynConstructor *syn_record_variant(SynSlots labelled);

/* Adds one slot, whose type was read as `fields`. */
SynConstructor *syn_add_slot(SynParser *parser, SynConstructor *variant, SynSlots fields);
SynData *syn_add_variant(SynParser *parser, SynData *data, const SynConstructor *variant);

/* The last slot of `shape` is the type of the result. */
SynData *syn_add_gadt_variants(SynParser *parser, SynData *data, SynNames names,
                               const SynConstructor *shape);

#endif
