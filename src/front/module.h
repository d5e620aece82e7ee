/* module.h: what holds of a module, and the definitions that it rests on. */
#ifndef ALIKE_FRONT_MODULE_H
#define ALIKE_FRONT_MODULE_H

#include "front/language.h"

/* True if the language evaluates by rules of its own. Then its core terms are an encoding, and it
   has an equality of its own too. */
bool module_is_compiled(const Module *module);

/* A new program with the definitions of `module`, and all that they, its goal and its claims
   depend on. */
Program *module_whole_program(const Module *module);

/* Adds what each rendering of `claim` depends on. The claim may be null. */
void program_add_claim(Program *program, const Claim *claim);

/* Adds the names of the constructors, and of the functions that the user wrote. */
void program_collect_names(const Program *program, Symbols *names);

/* The names that a term of `module` can mention, in any order and perhaps repeated. */
Symbols module_names(const Module *module);

/* Adds what a term and the types of its variables depend on. */
void program_add_open_term(Program *program, const Term *term);

#endif
