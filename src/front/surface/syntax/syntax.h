/* syntax.h: Haskell and Curry as they are written, before names and fixities are resolved.

   Nothing changes a tree once it is parsed. A pattern has the shape of an expression, as it must in
   Curry, and the renamer rejects what is out of place. Parentheses leave no node: a chain in
   parentheses is one operand of the chain around it. */
#ifndef ALIKE_FRONT_SURFACE_SYNTAX_SYNTAX_H
#define ALIKE_FRONT_SURFACE_SYNTAX_SYNTAX_H

#include "front/common/scan.h"
#include "front/surface/syntax/extension.h"
#include "term/claim.h"

typedef struct SynType SynType;
typedef struct SynExpr SynExpr;
typedef struct SynDecl SynDecl;
typedef VECTOR(const SynType *) SynTypes;
typedef VECTOR(const SynExpr *) SynExprs;
typedef VECTOR(const SynDecl *) SynDecls;

/* An operator has no parentheses or backquotes. The names that are syntax are spelt "[]", ":",
   "()", "(,)", "(,,)" and so on, "->" and "~". */
typedef struct SynName {
    const Symbol *symbol;    /* Null where a name is optional and absent. */
    const Symbol *qualifier; /* Of a name such as Data.List.sort, or null. */
    Span span;
} SynName;

typedef VECTOR(SynName) SynNames;

/* Types, which serve for kinds and constraints too */

typedef struct SynBinder {
    SynName name;
    const SynType *type; /* The kind of a type variable, or the type of a rule's; or null. */
} SynBinder;

typedef VECTOR(SynBinder) SynBinders;

typedef enum SynTypeKind {
    SYN_TYPE_VARIABLE,    /* name */
    SYN_TYPE_CONSTRUCTOR, /* name. The kind * is spelt "*". */
    SYN_TYPE_WILDCARD,
    SYN_TYPE_APPLY,       /* apply. Lists, tuples and arrows apply "[]", "(,)" and "->". */
    SYN_TYPE_CHAIN,       /* chain */
    SYN_TYPE_FORALL,      /* forall, for `forall a.`, for `C a =>`, or for both. */
    SYN_TYPE_KINDED,      /* kinded */
    SYN_TYPE_UNSUPPORTED, /* what */
} SynTypeKind;

struct SynType {
    SynTypeKind kind;
    Span span;
    union {
        SynName name;
        struct {
            const SynType *head; /* No application. */
            SynTypes arguments;
        } apply;
        struct {
            SynTypes operands;
            SynNames operators; /* One fewer. */
        } chain;
        struct {
            bool is_explicit; /* The word forall is there. */
            SynBinders binders;
            SynTypes context; /* A tuple of constraints has been taken apart. */
            const SynType *body;
        } forall;
        struct {
            const SynType *type;
            const SynType *kind;
        } kinded;
        const char *what; /* As in "a promoted constructor". */
    } as;
};

/* Expressions and patterns */

typedef enum LiteralKind {
    LITERAL_INTEGER,
    LITERAL_FRACTION,
    LITERAL_CHARACTER,
    LITERAL_STRING,
} LiteralKind;

typedef struct SynLiteral {
    LiteralKind kind;
    const char *digits;     /* Decimal, with no sign: an integer, or the mantissa of a fraction. */
    long exponent;          /* A fraction is digits * 10^exponent. */
    VECTOR(uint32_t) codes; /* The code points of a string, or the one of a character. */
} SynLiteral;

typedef enum SynStatementKind {
    SYN_STATEMENT_PLAIN, /* value: a test or an action. */
    SYN_STATEMENT_BIND,  /* pattern <- value */
    SYN_STATEMENT_LET,   /* declarations */
} SynStatementKind;

typedef struct SynStatement {
    SynStatementKind kind;
    Span span;
    const SynExpr *pattern;
    const SynExpr *value;
    SynDecls declarations;
} SynStatement;

typedef VECTOR(SynStatement) SynStatements;

typedef struct SynGuarded {
    SynStatements guards; /* None after a plain = or ->. */
    const SynExpr *body;
} SynGuarded;

typedef VECTOR(SynGuarded) SynGuardeds;

/* An equation, an alternative of a case, or a lambda. */
typedef struct SynClause {
    Span span;
    SynExprs patterns;
    SynGuardeds bodies; /* At least one. */
    SynDecls where;
} SynClause;

typedef VECTOR(SynClause) SynClauses;

typedef struct SynField {
    SynName label;
    const SynExpr *value; /* Null for a pun. */
} SynField;

/* An operand of a chain, with what stands before it. */
typedef struct SynLink {
    SynName sign; /* The operator; absent in the first link. */
    bool negated; /* A prefix minus. */
    const SynExpr *operand;
} SynLink;

typedef enum SynExprKind {
    SYN_VARIABLE,      /* name */
    SYN_CONSTRUCTOR,   /* name */
    SYN_LITERAL,       /* literal */
    SYN_WILDCARD,      /* In Curry also an expression. */
    SYN_APPLY,         /* apply */
    SYN_TYPE_ARGUMENT, /* typed: e @T */
    SYN_TYPED,         /* typed: e :: T */
    SYN_CHAIN,         /* chain: two or more links, or one that is negated. */
    SYN_LEFT_SECTION,  /* section */
    SYN_RIGHT_SECTION, /* section */
    SYN_TUPLE,         /* elements: two or more. In a tuple section some are null. */
    SYN_LIST,          /* elements: one or more. */
    SYN_RANGE,         /* range */
    SYN_COMPREHENSION, /* block: its result is the element. */
    SYN_DO,            /* block: its result is the last statement. */
    SYN_RECORD,        /* record: a construction, an update or a pattern. */
    SYN_LAMBDA,        /* match, with no subject. \case is one with a clause for each case. */
    SYN_CASE,          /* match */
    SYN_LET,           /* let */
    SYN_IF,            /* branch */
    SYN_MULTI_IF,      /* guarded */
    SYN_AS,            /* alias */
    SYN_LAZY,          /* inner */
    SYN_BANG,          /* inner */
    SYN_VIEW,          /* view */
    SYN_UNSUPPORTED,   /* what */
} SynExprKind;

struct SynExpr {
    SynExprKind kind;
    Span span;
    union {
        SynName name;
        const SynLiteral *literal;
        struct {
            const SynExpr *head; /* No SYN_APPLY. */
            SynExprs arguments;
        } apply;
        struct {
            const SynExpr *value;
            const SynType *type;
        } typed;
        VECTOR(SynLink) chain;
        struct {
            SynName sign;
            const SynExpr *operand;
        } section;
        SynExprs elements;
        struct {
            const SynExpr *from;
            const SynExpr *then; /* Or null. */
            const SynExpr *to;   /* Or null. */
        } range;
        struct {
            SynStatements statements;
            const SynExpr *result;
        } block;
        struct {
            const SynExpr *head;
            VECTOR(SynField) fields; /* In the order written. */
            bool has_wildcard;
        } record;
        struct {
            const SynExpr *subject;
            SynClauses clauses; /* None in an empty case. */
            bool is_flexible;   /* Curry's fcase. */
        } match;
        struct {
            SynDecls declarations;
            const SynExpr *body;
        } let;
        struct {
            const SynExpr *test;
            const SynExpr *yes;
            const SynExpr *no;
        } branch;
        SynGuardeds guarded;
        struct {
            SynName name;
            const SynExpr *pattern;
        } alias;
        const SynExpr *inner;
        struct {
            const SynExpr *function;
            const SynExpr *pattern;
        } view;
        const char *what;
    } as;
};

/* Declarations */

typedef enum Associativity {
    ASSOCIATES_LEFT,
    ASSOCIATES_RIGHT,
    ASSOCIATES_NEITHER,
} Associativity;

typedef struct Fixity {
    Associativity associativity;
    int precedence;
} Fixity;

/* `a, b :: T` is two of these. */
typedef struct SynSlot {
    SynName label; /* Absent unless the constructor is a record. */
    const SynType *type;
    bool is_strict; /* By a bang, or by StrictData. Never in a newtype. */
} SynSlot;

/* One in GADT syntax is read as this too, if its result has only distinct variables. */
typedef struct SynConstructor {
    SynName name;
    SynBinders existentials;
    SynTypes context;
    VECTOR(SynSlot) slots;
    bool is_record;
    bool is_infix;
    bool has_own_variables; /* It is in GADT syntax, which gives them an order of its own. */
} SynConstructor;

typedef enum DerivingStrategy {
    DERIVING_NONE,     /* The instance is written out. */
    DERIVING_UNSTATED, /* `deriving` with no strategy. */
    DERIVING_STOCK,
    DERIVING_NEWTYPE,
    DERIVING_ANY_CLASS,
    DERIVING_VIA,
} DerivingStrategy;

/* One class of a deriving clause. */
typedef struct SynDeriving {
    DerivingStrategy strategy;
    const SynType *constraint; /* Without its last argument. */
    const SynType *via;        /* For DERIVING_VIA. */
} SynDeriving;

/* The left side of a data type, a synonym or a class. An infix one is given in prefix form. */
typedef struct SynHead {
    SynName name;
    SynBinders parameters;
    const SynType *result_kind; /* Or null. */
} SynHead;

typedef struct SynData {
    SynHead head;
    bool is_newtype;
    VECTOR(SynConstructor) constructors;
    VECTOR(SynDeriving) deriving;
} SynData;

typedef struct SynDependency {
    SynNames from;
    SynNames to;
} SynDependency;

typedef struct SynClass {
    SynHead head;
    SynTypes context;
    VECTOR(SynDependency) dependencies;
    SynDecls members;
} SynClass;

typedef struct SynInstance {
    const SynType *type;       /* With its forall and context, if any. */
    DerivingStrategy strategy; /* Other than DERIVING_NONE in standalone deriving. */
    const SynType *via;
    bool overlaps; /* It has OVERLAPS, OVERLAPPING or OVERLAPPABLE. */
    SynDecls members;
} SynInstance;

typedef struct SynPatternSynonym {
    SynName name;
    SynNames parameters;
    bool is_record;
    bool is_bidirectional; /* Declared with =. */
    const SynExpr *pattern;
    SynClauses builder; /* After `where`. */
} SynPatternSynonym;

/* A declaration that was passed over. It taints the names that it may define. */
typedef struct SynUnread {
    const char *what; /* The true cause, as in "the type family Element". */
    size_t start;     /* Its first byte. Its span is only where the cause lies. */
    SynNames values;  /* Variables and constructors. */
    SynNames types;   /* Types and classes; the values are parts of the first. */
    SynName instance; /* The class, if it is an instance. */
    SynNames subject; /* Then also the type constructors in its head. */
    bool is_splice;   /* It may define any name or instance. */
} SynUnread;

typedef enum SynDeclKind {
    SYN_FUNCTION,          /* function: all its adjacent equations. `x = e` is one too. */
    SYN_PATTERN_BINDING,   /* binding: a clause with one pattern. */
    SYN_SIGNATURE,         /* signature */
    SYN_DEFAULT_SIGNATURE, /* signature, in a class. */
    SYN_PATTERN_SIGNATURE, /* signature */
    SYN_KIND_SIGNATURE,    /* signature */
    SYN_FIXITY,            /* fixity */
    SYN_FREE,              /* variables, in Curry. */
    SYN_DATA,              /* data */
    SYN_SYNONYM,           /* synonym */
    SYN_CLASS,             /* type_class */
    SYN_INSTANCE,          /* instance */
    SYN_PATTERN_SYNONYM,   /* pattern_synonym */
    SYN_DEFAULT,           /* defaults */
    SYN_UNREAD,            /* unread. It may be a member of a class or an instance too. */
} SynDeclKind;

struct SynDecl {
    SynDeclKind kind;
    Span span;
    union {
        struct {
            SynName name;
            SynClauses clauses;
        } function;
        SynClause binding;
        struct {
            SynNames names;
            const SynType *type;
        } signature;
        struct {
            SynNames names;
            Fixity fixity;
        } fixity;
        SynNames variables;
        const SynData *data;
        struct {
            SynHead head;
            const SynType *type;
        } synonym;
        const SynClass *type_class;
        const SynInstance *instance;
        const SynPatternSynonym *pattern_synonym;
        SynTypes defaults;
        const SynUnread *unread;
    } as;
};

/* Claims and files */

typedef struct SynEquality {
    const SynExpr *left;
    const SynExpr *right; /* Null for a bare expression. */
} SynEquality;

/* A rule of a RULES pragma, a law of Curry, or a claim or a term on its own. */
typedef struct SynClaim {
    const char *name; /* Null for one on its own. */
    Expectation expectation;
    Span span;
    const char *text;
    const char *unread;        /* Why we cannot read it, and then what follows is empty; or null. */
    SynBinders type_variables; /* The first of two foralls. */
    SynBinders variables;
    VECTOR(SynEquality) premises;
    SynEquality goal;
    SynDecls where;
} SynClaim;

typedef enum SynItemKind {
    SYN_ITEM_VALUE, /* A variable, or `pattern P`. */
    SYN_ITEM_TYPE,  /* A type or a class. */
    SYN_ITEM_MODULE,
} SynItemKind;

/* An entry in a list of exports or imports. A module's whole dotted name is one symbol. */
typedef struct SynItem {
    SynItemKind kind;
    SynName name;
    SynNames parts;
    bool has_all_parts; /* (..) */
} SynItem;

typedef VECTOR(SynItem) SynItems;

typedef struct SynImport {
    Span span;
    SynName module;
    const Symbol *package; /* With its quotes, or null. */
    bool is_source;        /* It has the pragma SOURCE, and so is of a boot file. */
    const Symbol *alias;   /* The module's own name if there is no `as`. */
    bool is_qualified;
    bool has_list;
    bool is_hiding;
    SynItems items;
} SynImport;

typedef struct SynFile {
    const Source *source;
    Extensions extensions;
    SynName name; /* Absent if there is no header. */
    bool has_exports;
    SynItems exports;
    VECTOR(SynImport) imports;
    SynDecls declarations;
    VECTOR(const SynClaim *) claims;
    Tokens tokens; /* For tokens_text. */
} SynFile;

/* True if the name is made of signs, and so is written between its operands. */
bool syn_is_operator(const Symbol *name);

/* True if it is spelt as a constructor: with a capital, with a colon, or as syntax. */
bool syn_is_constructor(const Symbol *name);

/* "()" for 0, and "(,)" for 2. */
const Symbol *syn_tuple_name(size_t size);

/* The size of the tuple that `name` names, or -1. */
int syn_tuple_size(const Symbol *name);

#endif
