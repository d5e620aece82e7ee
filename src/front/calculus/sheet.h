/* sheet.h: a file of a calculus as a Module, and what the calculi share of being a Language. */
#ifndef ALIKE_FRONT_CALCULUS_SHEET_H
#define ALIKE_FRONT_CALCULUS_SHEET_H

#include "front/calculus/scope.h"
#include "front/language.h"

/* A term of the calculus, and where it was written. */
typedef struct Subject {
    const Term *term;
    Span span;
} Subject;

typedef VECTOR(Subject) Subjects;

typedef struct Sheet {
    Module module; /* Its state is the sheet. */
    const struct Calculus *calculus;
    Grammar *grammar;
    Settings settings;
    Entries entries;
    Scope scope;
    Subjects definitions; /* Each is a function. */
    Subjects terms;       /* The last is the goal. */
    int strategy;         /* Among the calculus's, if it bears on claims. */
    void *own;            /* The calculus's. */
} Sheet;

/* Carries out a command for one term. */
typedef Completion Responder(const Request *request, Sheet *sheet, Subject subject);

/* Each function that returns a bool returns false after a diagnostic. */
typedef struct Calculus {
    /* Reads the settings, imports and data declarations, before any name is resolved. */
    bool (*prepare)(Sheet *sheet, Diagnostics *diagnostics);
    /* Types a term or a definition. Null if there is nothing to check. */
    bool (*check)(Sheet *sheet, Subject subject, Diagnostics *diagnostics);
    /* Sets the term and the type of `query`. */
    bool (*compile)(Sheet *sheet, Subject subject, Query *query, Diagnostics *diagnostics);
    /* Adds the names and the variables that a `forall` binds. Null if the grammar has none. */
    bool (*quantify)(Sheet *sheet, const Phrase *quantifiers, Phrase *names, Variables *variables,
                     Diagnostics *diagnostics);
    /* The term in the bare calculus, with no recursive definition. Null if every term is so. */
    const Term *(*purify)(const Sheet *sheet, const Term *term);
    /* Sets the sequent of `claim`, and says what it stands for. The two sides have a loose index
       for each of `variables`. */
    bool (*equate)(Sheet *sheet, const Variables *variables, const Subject *sides, Claim *claim,
                   Diagnostics *diagnostics);
    Responder *eval;
    Responder *type;
    Responder *reduce;
    Responder *translate;
} Calculus;

/* The fields of a Language that are the same for every calculus. */
#define SHEET_HOOKS                                                                                \
    .read_term = sheet_read_term, .read_claim = sheet_read_claim, .compare = sheet_compare,        \
    .functions = sheet_functions, .revise = sheet_revise, .eval = sheet_eval, .type = sheet_type,  \
    .reduce = sheet_reduce

const Module *sheet_load(const Language *language, Grammar *grammar, const Calculus *calculus,
                         const Source *source, const Settings *settings, Diagnostics *diagnostics);
const Query *sheet_read_term(const Module *module, const Source *source, Diagnostics *diagnostics);
const Claim *sheet_read_claim(const Module *module, const Source *source, Diagnostics *diagnostics);

const Claim *sheet_compare(const Module *first, const Module *second, Diagnostics *diagnostics);

NamedFunctions sheet_functions(const Module *module);
bool sheet_revise(const Module *const modules[2], const NamedFunction functions[2], Claim *claim,
                  Diagnostics *diagnostics);

/* Shows a goal that is a finished result as a term of the calculus, and any other as HLL. */
void sheet_print_program(const Module *module, Text *out, const Program *program, const Term *goal);

/* Each answers for the request's term, or else for each term of the file, until one does not
   finish. A file without terms has its definitions typed. */
Completion sheet_eval(const Request *request);
Completion sheet_type(const Request *request);
Completion sheet_reduce(const Request *request);
Completion sheet_translate(const Request *request);

/* Resolves a phrase under the binders `names`, a list that may be null. The term is null after a
   diagnostic. */
Subject sheet_resolve(Sheet *sheet, const Phrase *names, const Phrase *phrase,
                      Diagnostics *diagnostics);

/* The subject in the bare calculus, with its definitions written out. Null after a diagnostic. */
const Term *sheet_write_out(Sheet *sheet, Subject subject, Diagnostics *diagnostics);

/* The position among `choices`, a list that ends with null, of the value of a setting: `flag`
   unless that is null, else what the file says, else the first. Negative after a diagnostic. */
int sheet_setting(const Sheet *sheet, const char *setting, const char *flag,
                  const char *const *choices, Diagnostics *diagnostics);

/* The position among `choices` of the value of a flag. Negative after a diagnostic. */
int choice_of(const char *what, const char *flag, const char *const *choices,
              Diagnostics *diagnostics);

/* "name : " for a definition that sheet_type passed, and else nothing. */
const char *subject_label(const Request *request, const Sheet *sheet, Subject subject);

#endif
