/* core.h: the core language of Curry (Braßel and Christiansen, "Towards a new denotational
   semantics for Curry and the algebra of Curry", figure 1).

   A program is a set of rewrite rules. Conditionals, guards, case, let and lambda have become
   operations of their own. A pattern is any expression, and a variable that a rule's patterns lack
   is an extra variable. Expressions are immutable. */
#ifndef ALIKE_FRONT_CURRY_CORE_H
#define ALIKE_FRONT_CURRY_CORE_H

#include "base/map.h"
#include "base/source.h"
#include "term/term.h"

typedef struct Core Core;
typedef struct Operation Operation;

typedef enum CoreKind {
    CORE_VARIABLE,
    CORE_CONSTRUCTOR, /* With at most as many arguments as it has fields. */
    CORE_CALL,        /* With at most as many arguments as the operation's rules have patterns. */
    CORE_APPLY,       /* A function, and one argument. */
    CORE_CHOICE,      /* Two alternatives. Even the strict semantics evaluates only one. */
} CoreKind;

struct Core {
    CoreKind kind;
    bool passive; /* It is a value as it stands: no full call, application or choice is inside. */
    Span span;
    union {
        const Variable *variable;
        const Constructor *constructor;
        const Operation *operation;
    } as;
    size_t count;
    const Core *arguments[];
};

typedef VECTOR(const Core *) Cores;

typedef struct CoreRule {
    Span span;
    Cores patterns;
    const Core *body;
    /* Once inferred: the type of each variable, and the instance of each call's type, over the
       type variables of the operation. */
    Map types;
} CoreRule;

typedef VECTOR(CoreRule *) CoreRules;

typedef enum Provenance {
    PROVENANCE_PRELUDE,
    PROVENANCE_FILE,
    PROVENANCE_MADE, /* Lifted out of another operation, or derived. */
} Provenance;

/* What an operation of the standard library does, if no rules say so. */
typedef enum Builtin {
    BUILTIN_NONE,
    BUILTIN_ARITHMETIC, /* Its `primitive`. A divisor is never zero. */
    BUILTIN_EQUAL,      /* These two are the comparisons that a data type derives. */
    BUILTIN_LESS_EQUAL,
    BUILTIN_ERROR,      /* It has no value, and ends a run. */
    BUILTIN_COMBINATOR, /* Of Test.Prop. It is read, and never run. */
} Builtin;

struct Operation {
    const Symbol *name; /* Not unique: a file may hide the prelude's, and made ones share names. */
    Span span;
    Provenance provenance;
    /* The name of the prelude's operation that this is, or that it repeats word for word. */
    const Symbol *standard;
    Builtin builtin;
    Primitive primitive;
    const char *unsupported; /* Why its rules are not known, and nothing may use it; or null. */
    bool is_anonymous;       /* It stands for a lambda, a conditional or the like. */
    size_t arity;
    size_t captured; /* So many parameters, at the front, are variables of an enclosing rule. */
    CoreRules rules;
    const Type *signature; /* As declared, and without the captured parameters; or null. */
    const Type *type;      /* Null until inferred. */
};

typedef VECTOR(const Operation *) Operations;

const Core *core_variable(Span span, const Variable *variable);
const Core *core_constructor(Span span, const Constructor *constructor, size_t count,
                             const Core *const *arguments);
const Core *core_call(Span span, const Operation *operation, size_t count,
                      const Core *const *arguments);
const Core *core_choice(Span span, const Core *left, const Core *right);

/* A partial application takes the arguments in as far as it can. */
const Core *core_apply(Span span, const Core *function, size_t count, const Core *const *arguments);

/* The root of `core` over `count` other arguments. */
const Core *core_rebuild(const Core *core, size_t count, const Core *const *arguments);

/* A use of a new variable. */
const Core *core_fresh(const char *name);

/* How many more arguments a constructor or a call needs; 0 for the other kinds. */
size_t core_missing(const Core *core);

bool core_same_root(const Core *a, const Core *b);
bool core_equal(const Core *a, const Core *b);

/* True if `core` is made of variables and full constructors alone. */
bool core_is_term(const Core *core);

/* Replaces each variable that `values` maps to an expression. */
const Core *core_substitute(const Core *core, const Map *values);
Cores cores_substitute(const Cores *cores, const Map *values);

/* Adds the variables that `seen` lacks to it and to `found`, in order of first occurrence. */
void core_collect_variables(const Core *core, Map *seen, Variables *found);
Variables core_variables(const Core *core);
Variables cores_variables(const Cores *cores);
size_t core_occurrences(const Core *core, const Variable *variable);
Cores cores_of_variables(const Variables *variables);

CoreRule *core_rule(Span span, Cores patterns, const Core *body);
bool rule_has_function_pattern(const CoreRule *rule);
Variables rule_extra_variables(const CoreRule *rule);

/* True if pattern number `at` is a variable whose value the function patterns of a typed rule use,
   instead of matching it again: a captured variable, or a function. */
bool rule_refers(const Operation *operation, const CoreRule *rule, size_t at);

Operation *operation_new(const Symbol *name, Span span, Provenance provenance, size_t arity);
bool operation_is(const Operation *operation, const char *standard);

/* The operations that the rules mention, each once. */
Operations operation_callees(const Operation *operation);

/* The roots and all that they depend on, each root before what it is the first to need. */
Operations operations_reachable(const Operations *roots);

/* The first reason among those why an operation is unsupported, or null. */
const char *operation_unsupported(const Operation *root);

/* A character is this constructor over its code. No program can name it. */
#define CURRY_CHARACTER "Char'"

enum {
    GREATEST_CHARACTER = 0x10FFFF
};

bool data_is_character(const DataType *data);

/* The built-in types are told by their names: "[]", "()", "(,)", "(,,)" and so on. */
bool data_is_list(const DataType *data);
bool data_is_tuple(const DataType *data);

/* True if a name is made of symbols, and so stands between its arguments. */
bool name_is_operator(const Symbol *name);

#endif
