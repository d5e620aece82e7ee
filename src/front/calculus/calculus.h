/* calculus.h: a file of a calculus as a Module, and what the calculi share of being a Language. */
#ifndef ALIKE_FRONT_CALCULUS_CALCULUS_H
#define ALIKE_FRONT_CALCULUS_CALCULUS_H

#include "front/calculus/rewrite.h"
#include "front/calculus/scope.h"
#include "front/language.h"

/* A term of the calculus, and where it was written. */
typedef struct LocatedTerm {
    const Term *term;
    Span span;
} LocatedTerm;

typedef VECTOR(LocatedTerm) LocatedTerms;

typedef struct CalculusFile {
    Module module; /* Its state is the file. */
    const struct Calculus *calculus;
    Grammar *grammar;
    Settings settings;
    Entries entries;
    Scope scope;
    LocatedTerms definitions; /* Each is a function. */
    LocatedTerms terms;       /* The last is the goal. */
    int strategy;             /* Among the calculus's, if it bears on claims. */
    void *state;              /* The calculus's. */
} CalculusFile;

/* Carries out a command for one term. */
typedef Completion Handler(const Request *request, CalculusFile *file, LocatedTerm subject);

/* Each function that returns a bool returns false after a diagnostic. */
typedef struct Calculus {
    /* Reads the settings, imports and data declarations, before any name is resolved. */
    bool (*prepare)(CalculusFile *file, Diagnostics *diagnostics);
    /* Types a term or a definition. Null if there is nothing to check. */
    bool (*check)(CalculusFile *file, LocatedTerm subject, Diagnostics *diagnostics);
    /* Sets the term and the type of `query`. */
    bool (*compile)(CalculusFile *file, LocatedTerm subject, Query *query,
                    Diagnostics *diagnostics);
    /* Adds the names and the variables that a `forall` binds. Null if the grammar has none. */
    bool (*quantify)(CalculusFile *file, const Phrase *quantifiers, Phrase *names,
                     Variables *variables, Diagnostics *diagnostics);
    /* The term in the bare calculus, with no recursive definition. Null if every term is so. */
    const Term *(*desugar)(const CalculusFile *file, const Term *term);
    /* Sets the sequent of `claim`, and says what it stands for. The two sides have a loose index
       for each of `variables`. */
    bool (*equate)(CalculusFile *file, const Variables *variables, const LocatedTerm *sides,
                   Claim *claim, Diagnostics *diagnostics);
    Handler *eval;
    Handler *type;
    Handler *reduce;
    Handler *translate;
} Calculus;

/* The fields of a Language that are the same for every calculus. */
#define CALCULUS_HOOKS                                                                             \
    .takes_amendments = true, .read_term = calculus_read_term, .read_claim = calculus_read_claim,  \
    .compare = calculus_compare, .functions = calculus_functions, .revise = calculus_revise,       \
    .eval = calculus_eval, .type = calculus_type, .reduce = calculus_reduce

const Module *calculus_load(const Language *language, Grammar *grammar, const Calculus *calculus,
                            const Source *source, const Settings *settings,
                            Diagnostics *diagnostics);
const Query *calculus_read_term(const Module *module, const Source *source,
                                Diagnostics *diagnostics);
const Claim *calculus_read_claim(const Module *module, const Source *source,
                                 Diagnostics *diagnostics);

const Claim *calculus_compare(const Module *first, const Module *second, Diagnostics *diagnostics);

Symbols calculus_names(const Module *module);
NamedFunctions calculus_functions(const Module *module);
bool calculus_revise(const Module *const modules[2], const NamedFunction functions[2], Claim *claim,
                     Diagnostics *diagnostics);

/* Shows a goal that is a finished result as a term of the calculus, and any other as HLL. */
void calculus_print_program(const Module *module, Text *out, const Program *program,
                            const Term *goal);

/* Each answers for the request's term, or else for each term of the file, until one does not
   finish. A file without terms has its definitions typed. */
Completion calculus_eval(const Request *request);
Completion calculus_type(const Request *request);
Completion calculus_reduce(const Request *request);
Completion calculus_translate(const Request *request);

/* The reduce command, with or without --to, for one term that has no definitions. */
Completion calculus_reduce_by(const Reducer *reducer, const Request *request, const Term *term);

/* Resolves a phrase under the binders `names`, a list that may be null. The term is null after a
   diagnostic. */
LocatedTerm calculus_resolve(CalculusFile *file, const Phrase *names, const Phrase *phrase,
                             Diagnostics *diagnostics);

/* The subject in the bare calculus, with its definitions written out. Null after a diagnostic. */
const Term *calculus_expand(CalculusFile *file, LocatedTerm subject, Diagnostics *diagnostics);

/* The position among `choices`, a list that ends with null, of the value of a setting: `flag`
   unless that is null, else what the file says, else the first. Negative after a diagnostic. */
int calculus_setting(const CalculusFile *file, const char *setting, const char *flag,
                     const char *const *choices, Diagnostics *diagnostics);

/* The position among `choices` of the value of a flag. Negative after a diagnostic. */
int choice_of(const char *what, const char *flag, const char *const *choices,
              Diagnostics *diagnostics);

/* "name : " for a definition that calculus_type passed, and else nothing. */
const char *subject_label(const Request *request, const CalculusFile *file, LocatedTerm subject);

#endif
