/* language.h: what a front end provides. Syntax goes in; typed core terms and claims come out. */
#ifndef ALIKE_FRONT_LANGUAGE_H
#define ALIKE_FRONT_LANGUAGE_H

#include "base/budget.h"
#include "base/diagnostic.h"
#include "base/map.h"
#include "term/claim.h"
#include "term/print.h"

typedef struct Language Language;

/* A typed term. Its free variables have types and are not total. */
typedef struct Query {
    const Term *term;
    const Type *type;
    Span span;
} Query;

/* A file with all that it imports. */
typedef struct Module {
    const Language *language;
    const Source *source;
    Program *program;
    const Query *goal; /* Null if the file has none. */
    Claims claims;
    size_t unchecked_tests; /* Properties in place that only --all-tests makes claims. */
    const char *package;    /* The name of the package that the file is part of, or null. */
    void *state;            /* The front end's own. */
} Module;

/* A function that a file defines, and where. */
typedef struct NamedFunction {
    const Function *function;
    Span span;
} NamedFunction;

typedef VECTOR(NamedFunction) NamedFunctions;

typedef struct Comparison Comparison; /* See diff.h. */
typedef VECTOR(Comparison *) Comparisons;

typedef VECTOR(const char *) FlagValues;
typedef VECTOR(const Source *) Amendments;

/* The flags that a front end may need. A flag that was not given is null, false or 0. */
typedef struct Settings {
    const char *strategy;
    const char *encoding;
    const char *to;
    const char *emit;
    bool trace;
    bool all;
    bool stats;
    bool all_values;
    bool all_tests;
    bool instances;
    bool lazy;
    bool recursive_let;
    size_t depth;
    size_t limit;
    /* A hook of this language will carry out the command, so `load` need not compile the goal or
       the claims. */
    bool hook_only;
    FlagValues source_folders;    /* -i */
    FlagValues extensions;        /* -X */
    FlagValues macros;            /* -D */
    FlagValues include_folders;   /* -I */
    const struct Settings *older; /* In a diff: the same, with the folders of the old version. */
    /* Only the claims will be asked for, so `program` need hold no definitions. */
    bool claims_only;
    /* If only claims are read from many files: what each Language keeps from one for the next. */
    Map *shared;
    /* Under check: the files whose claims are checked, as a set of import_identity. */
    const Map *checked_files;
    /* For a Language that `takes_amendments`: definitions to read after those of the file. Each
       takes the place of any earlier one of its name, for all who mention that. */
    Amendments amendments;
} Settings;

/* A command that a front end carries out by its own rules. */
typedef struct Request {
    const Module *module;
    const Source *term; /* Null for the file's goal. */
    const Settings *settings;
    Budget *budget;
    Diagnostics *diagnostics;
    /* Takes finished output, a line or more at a time. False if no more is wanted. */
    bool (*write)(void *sink, const char *text);
    void *sink;
    void (*note)(const char *text); /* Writes to standard error. */
} Request;

typedef enum Completion {
    COMPLETION_DONE,
    COMPLETION_NEGATIVE,      /* The answer to the question is no. */
    COMPLETION_BAD_INPUT,     /* After a diagnostic. */
    COMPLETION_OUT_OF_BUDGET, /* After showing how far it got. */
} Completion;

/* A counterexample in the user's variables. */
typedef struct Witnessed {
    Substitution inputs;
    Terms arguments; /* What sides of function type were applied to. */
    const Term *left;
    const Term *right;
} Witnessed;

typedef VECTOR(const char *) ScriptLines;

/* A test of two values, such as a == b, that a Boolean claim needs to be true. */
typedef struct Relation {
    const char *text; /* As written; or null if it is the claim's whole conclusion. */
    const char *sign; /* As in "==". */
    const Term *test;
    Equation operands;
} Relation;

typedef VECTOR(Relation) Relations;

/* The readers return null after a diagnostic. No argument is null. */
struct Language {
    const char *name;      /* For --lang. */
    const char *extension; /* In lower case, with its dot. */
    bool takes_amendments; /* See Settings. */

    const Module *(*load)(const Source *source, const Settings *settings, Diagnostics *diagnostics);
    const Query *(*read_term)(const Module *module, const Source *term, Diagnostics *diagnostics);
    const Claim *(*read_claim)(const Module *module, const Source *claim, Diagnostics *diagnostics);
    /* The claim that the goals of two modules are equal. Null if their core terms can be compared.
     */
    const Claim *(*compare)(const Module *first, const Module *second, Diagnostics *diagnostics);

    /* The names that a term can mention, in any order and perhaps repeated. Null if they are those
       of the module's program. */
    Symbols (*names)(const Module *module);

    /* For diff_files, in a language with named definitions: `diff`, or else `functions`. Unless
       those are core functions that mean what the language's do, it needs `revise` too, which
       completes the claim of diff_heading for two of them. False after a diagnostic. */
    void (*diff)(Comparisons files, const Settings *settings);
    NamedFunctions (*functions)(const Module *module);
    bool (*revise)(const Module *const modules[2], const NamedFunction functions[2], Claim *claim,
                   Diagnostics *diagnostics);

    bool prints_steps; /* It has `eval`, and yet `print_term` can show the terms of proofs. */

    /* Core terms and types in the language's own syntax. Null for HLL's. */
    void (*print_term)(const Module *module, Printer *printer, Text *out, const Term *term);
    void (*print_type)(const Module *module, Text *out, const Type *type);
    void (*print_program)(const Module *module, Text *out, const Program *program,
                          const Term *goal);
    /* For a value whose notation depends on its type. Null where print_term will do. */
    void (*print_value)(const Module *module, Printer *printer, Text *out, const Term *value,
                        const Type *type);
    /* Lines for the language's interpreter that define the inputs, and the sides as `left` and
       `right`; or none. May be null. */
    ScriptLines (*print_script)(const Module *module, const Claim *claim, const Witnessed *found);

    /* For subgoals and proofs. Each may be null. */

    /* For a compiled language: all that a proof of the claim comes to, as one step, where it only
       runs the two sides; or null. It may be null only in a language with `print_step`. */
    const char *(*summarise_proof)(const Module *module, const Claim *claim);
    /* For a compiled language: a core term of any size from within a proof, as the term of the
       source that it stands for. `state_claim` then gets such terms too. */
    void (*print_step)(const Module *module, Printer *printer, Text *out, const Term *term);
    /* What the steps of a proof of the claim leave out, in a line; or null. */
    const char *(*proof_note)(const Module *module, const Claim *claim);
    /* A step of a proof. */
    void (*print_sequent)(const Module *module, Printer *printer, Text *out,
                          const Sequent *sequent);
    /* False for a function that the user has no way to write. By default, an auxiliary one. */
    bool (*can_write)(const Module *module, const Function *function);
    /* The equation that defines such a function. */
    void (*print_definition)(const Module *module, Printer *printer, Text *out,
                             const Function *function);
    /* A name that sets a function apart from the others that are called the same. */
    const char *(*full_name)(const Module *module, const Function *function);
    /* The text of a claim that says the same, and that defines the `helpers`; null if none can. */
    const char *(*state_claim)(const Module *module, Printer *printer, const Sequent *sequent,
                               Functions helpers);
    /* Those of a refuted rendering, over the user's variables, in the order of evaluation. */
    Relations (*relations)(const Module *module, const Claim *claim);

    /* Null where the command works on the core term, or does not apply. */
    Completion (*eval)(const Request *request);
    Completion (*type)(const Request *request);
    Completion (*reduce)(const Request *request);
    Completion (*translate)(const Request *request); /* To anything but HLL. */
};

#endif
