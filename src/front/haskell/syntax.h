/* syntax.h: Haskell and Curry as they are written, before names and fixities are resolved.

   Patterns have the shape of expressions, and it is for the reader to reject what is no pattern.
   Parentheses leave no node. */
#ifndef ALIKE_FRONT_HASKELL_SYNTAX_H
#define ALIKE_FRONT_HASKELL_SYNTAX_H

#include "front/common/scan.h"
#include "term/claim.h"

/* The comments list the kids, in order. */
typedef enum HsKind {
    /* Expressions, patterns and types. */
    HS_VARIABLE,    /* Named; an operator too. */
    HS_CONSTRUCTOR, /* Named; `:` too. In a data declaration: its fields. */
    HS_WILDCARD,
    HS_APPLY,       /* A head that is no HS_APPLY, then the arguments. */
    HS_TUPLE,       /* None, or two or more. (,) and (x,) are read as lambdas. */
    HS_LIST,        /* The elements; as a type, the one element type. */
    HS_UNSUPPORTED, /* Its name says what it is, as in "do-notation". */

    /* Expressions and patterns. */
    HS_INTEGER,   /* Its name is its digits, and its number their base. */
    HS_CHARACTER, /* Its number is the code point. */
    HS_STRING,    /* The characters. */
    HS_INFIX,     /* Operands with operators between, and a kidless HS_NEGATE before some. */
    HS_NEGATE,    /* After hs_resolve_infix: the operand. */
    HS_TYPED,     /* The expression and the type. */
    HS_RECORD,    /* HS_FIELDs, then the constructor or the value to update. */
    HS_AS,        /* The variable and the pattern. */
    HS_LAZY,      /* The pattern. */
    HS_BANG,      /* The pattern, or the type of a strict field. */

    /* Expressions. */
    HS_LEFT_SECTION,  /* The operand and the operator. */
    HS_RIGHT_SECTION, /* The operator and the operand. */
    HS_LAMBDA,        /* Patterns, then the body. */
    HS_LET,           /* An HS_BLOCK and the body. `where` is read as this too. */
    HS_IF,            /* Three expressions. */
    HS_CASE,          /* HS_EQUATIONs, then the scrutinee. */
    HS_FCASE,         /* The same, in Curry. */
    HS_LAMBDA_CASE,   /* HS_EQUATIONs. */
    HS_RANGE,         /* The arguments of the function that it names, such as enumFromTo. */
    HS_COMPREHENSION, /* Statements, then the element. */
    HS_GUARDS,        /* HS_GUARDEDs. Only as the body of an equation, maybe under its `where`. */

    /* Types. */
    HS_ARROW,   /* Two types. */
    HS_CONTEXT, /* The constraints, in the shape of a type, and the type. */
    HS_FORALL,  /* Variables, then the type. */

    /* Parts. A statement is an HS_GENERATOR, the HS_BLOCK of a let, or an expression. */
    HS_GUARDED,   /* Statements, then the body. */
    HS_GENERATOR, /* The pattern and the source. */
    HS_FIELD,     /* The label, and its value, pattern or type. */
    HS_BLOCK,     /* Declarations, or any other list. */
    HS_EQUALITY,  /* Two expressions. */

    /* Declarations. */
    HS_EQUATION,  /* The left side, or the pattern of an alternative, and the body. */
    HS_SIGNATURE, /* Variables, then the type. */
    HS_FREE,      /* Variables, in Curry. */
    HS_FIXITY,    /* Operators. It is named by its keyword, and its number is the precedence. */
    HS_DATA,      /* The head, an HS_BLOCK of variants, and one of the derived classes. */
    HS_NEWTYPE,   /* The same. */
    HS_SYNONYM,   /* The head and the type. */
    HS_MODULE,    /* The name, and an HS_BLOCK of entities if there is a list. */
    HS_IMPORT,    /* The name, the alias, and that HS_BLOCK. Its number holds HsImportFlags. */
    /* An HS_BLOCK of the variables after forall, maybe HS_TYPED; one of the premises and then the
       goal, each an HS_EQUALITY or a bare expression; and one of the declarations after `where`. */
    HS_CLAIM,
} HsKind;

/* An entity is a variable, a module, or a type with the parts listed; a wildcard is (..). */
enum HsImportFlags {
    HS_IMPORT_QUALIFIED = 1,
    HS_IMPORT_HIDING = 2,
};

typedef struct HsNode HsNode;
typedef VECTOR(HsNode *) HsNodes;

struct HsNode {
    HsKind kind;
    unsigned number;
    Span span;
    const Symbol *name;
    const Symbol *qualifier; /* Of a name such as Data.List.sort, or null. */
    HsNodes kids;
    /* Null from the parser. In made-up syntax: what a name means, or whose selector this is. */
    const struct HsEntity *meaning;
};

/* A RULES pragma's rule, a law of Curry, or a claim on its own. */
typedef struct HsClaim {
    const char *name; /* Null for a claim on its own. */
    Expectation expectation;
    Span span;
    const char *text;
    const HsNode *node; /* An HS_CLAIM, or HS_UNSUPPORTED for a rule that we cannot read. */
} HsClaim;

/* A declaration that was passed over, such as a class. */
typedef struct HsSkipped {
    const char *what; /* As in "the class Shape". */
    Span span;
    bool changes_literals; /* It is a `default` that prefers some type to the integers. */
    bool prefers_int;      /* It is a `default` that prefers Int to Integer. */
    bool is_instance;
    Symbols heading; /* The class or the type that it is about, then the types that follow. */
    Symbols values;  /* The variables and constructors that it defines. */
} HsSkipped;

typedef struct HsFile {
    const HsNode *header; /* Or null. */
    HsNodes declarations;
    VECTOR(HsClaim) claims;
    VECTOR(HsSkipped) skipped; /* None in Curry, where these are errors. */
    HsNodes extensions;        /* Named nodes. */
    const HsNode *exotic;      /* The first extension whose syntax or types we lack, or null. */
    const HsNode *goal;
    Tokens tokens; /* For tokens_text. */
} HsFile;

typedef enum HsDialect {
    DIALECT_HASKELL,
    DIALECT_CURRY, /* With `free`, `fcase` and laws. */
} HsDialect;

typedef enum HsStart {
    HS_START_FILE,
    HS_START_TERM,  /* It becomes the goal. */
    HS_START_CLAIM, /* It becomes the only claim. */
} HsStart;

/* Null after a diagnostic. */
const HsFile *haskell_parse(const Source *source, HsDialect dialect, HsStart start,
                            Diagnostics *diagnostics);

HsNode *hs_node(HsKind kind, Span span, HsNodes kids);
HsNode *hs_pair(HsKind kind, Span span, HsNode *first, HsNode *second);

/* A null node is left out. */
HsNodes hs_append(HsNodes nodes, HsNode *node);

/* The head of an application, or else the node itself; and the arguments, if any. */
HsNode *hs_head(const HsNode *node);
HsNodes hs_arguments(const HsNode *node);

/* All kids but the last. */
HsNodes hs_leading(const HsNode *node);

/* A chain of operands and operators as one node. */
HsNode *hs_chain(Span span, HsNodes chain);

/* The variable that the left side of an equation defines, in prefix or infix form, with its
   patterns added to `parameters`. Null if the left side is a pattern. */
HsNode *hs_defined(const HsNode *left, HsNodes *parameters);

/* True if the name is made of signs, and so is written between its operands. */
bool hs_is_operator(const Symbol *name);

#endif
