/* input.h: from operands to modules, terms and claims.

   Each reader gives null after a diagnostic, also for input that fills the stack or the heap. */
#ifndef ALIKE_CLI_INPUT_H
#define ALIKE_CLI_INPUT_H

#include "cli/session.h"

/* A file, in the language of --lang or else its own. With a null path, a module with the built-in
   definitions of that language, or HLL's prelude. */
const Module *input_module(Session *session, const char *path);

/* A file that is not loaded yet, and that language; or neither. */
const Source *input_source(Session *session, const char *path, const Language **language);

/* The language of --lang, or else HLL. */
const Language *input_language(Session *session);

/* With a null file, the built-in definitions of `language`. Null at once if that is null. */
const Module *input_load(Session *session, const Language *language, const Source *file);

/* A file in its own language, whatever --lang says. */
const Module *input_library(Session *session, const char *path);

const Claim *input_claim(Session *session, const Module *module, const char *text);

/* The goal of a module. */
const Query *input_goal(Session *session, const Module *module);

/* What the operands FILE [TERM] name. A lone operand that cannot be meant as a file is a term over
   the built-in definitions. */
typedef struct Subject {
    const Language *language;
    const Source *file; /* Null for the built-in definitions. */
    const Source *term; /* Null for the file's goal. */
} Subject;

const Subject *input_subject(Session *session);
const Module *subject_module(Session *session, const Subject *subject);
const Query *subject_query(Session *session, const Subject *subject, const Module *module);

/* Loads the subject and has a hook of front/language.h carry out the command. */
Status subject_request(Session *session, const Subject *subject,
                       Completion (*hook)(const Request *request), uint64_t default_steps);

#endif
