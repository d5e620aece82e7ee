/* syntax.h: a TIP problem as it was written. */
#ifndef ALIKE_FRONT_TIP_SYNTAX_H
#define ALIKE_FRONT_TIP_SYNTAX_H

#include "front/common/parse.h"
#include "term/term.h"

typedef struct TipNode TipNode;
typedef VECTOR(TipNode *) TipNodes;

typedef enum TipKind {
    TIP_NAME, /* Kids: its arguments, if any. */
    TIP_NUMERAL,
    TIP_LITERAL, /* A decimal, a string or a bit vector. */
    TIP_LET,     /* Kids: the body. Each binder has its value as its kid. */
    TIP_LAMBDA,  /* Kids: the body. */
    TIP_FORALL,
    TIP_EXISTS,
    TIP_MATCH, /* Kids: the scrutinee. Binders: the patterns, each with its branch as its kid. */
} TipKind;

/* A term. A sort, a binder, a pattern and the header of a declaration are each a TIP_NAME too. */
struct TipNode {
    TipKind kind;
    Span span;
    const Symbol *name; /* Or the text of a literal. Null for a wildcard. */
    TipNodes kids;
    TipNodes binders;    /* Also the fields of a constructor, and the arguments of a function. */
    TipNodes indices;    /* (_ name indices) */
    TipNodes parameters; /* (par (parameters) ...) */
    TipNodes labels;     /* (! term :named label) */
    TipNode *sort;       /* Of a binder or a result, or from (as name sort). */

    /* Filled in by the checker. A name is either global or bound. */
    const Type *type;
    struct TipGlobal *global;
    const Type **instance; /* For the type parameters of the global. */
    TipNode *binder;

    /* For translation. A binder stands for `term`, or else for the variable at `level`. */
    const Term *term;
    unsigned level;
    bool outermost; /* It lies under nothing but connectives and lifted quantifiers. */
    bool lifted;    /* A quantifier that can be read as a universal one over the whole claim. */
};

typedef enum TipCommandKind {
    TIP_DECLARE_SORT, /* The header has the arity as its index. */
    TIP_DEFINE_SORT,
    TIP_DECLARE_DATATYPES, /* A body has the constructors as its kids. */
    TIP_DECLARE_FUN,
    TIP_DEFINE_FUN,
    TIP_DEFINE_FUNS_REC,
    TIP_ASSERT,
    TIP_PROVE,
    TIP_OTHER_COMMAND,
} TipCommandKind;

typedef struct TipCommand {
    TipCommandKind kind;
    Span span;
    TipNodes headers;
    TipNodes bodies;
} TipCommand;

typedef struct TipFile {
    Tokens tokens;
    VECTOR(TipCommand) commands;
    TipNode *term; /* Of a term or a claim that was read alone. */
} TipFile;

typedef enum TipStart {
    TIP_START_FILE,
    TIP_START_TERM,
    TIP_START_CLAIM, /* A formula, with or without `prove` around it, or "M = N". */
} TipStart;

/* Null after a diagnostic. */
TipFile *tip_parse(const Source *source, TipStart start, Diagnostics *diagnostics);

/* A copy, with no labels, of a term that has not been checked yet. */
TipNode *tip_copy(const TipNode *node);

/* For the scanner and the grammar. */
void tip_scan(Scan *scan);
TipNode *tip_node(TipKind kind, Span span, const Symbol *name);
TipNode *tip_applied(TipNode *name, Span span, TipNodes arguments);
TipNode *tip_binding(TipKind kind, Span span, TipNodes binders, TipNodes kids);
TipNode *tip_signature(Span span, TipNodes binders, TipNode *result);
TipNode *tip_named(TipNode *signature, const TipNode *name);
TipNode *tip_with_arity(TipNode *name, const Token *numeral);
TipNode *tip_equation(Parser *parser, TipNode *left, TipNode *sign, TipNode *right);
TipNodes tip_one(TipNode *node);
TipNodes tip_append(TipNodes nodes, TipNode *node);
TipNodes tip_unnamed(TipNodes sorts);
void tip_add(TipFile *file, TipCommandKind kind, Span span, TipNodes headers, TipNodes bodies);

#endif
