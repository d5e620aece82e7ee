/* module.h: all the definitions that a module or a claim rests on. */
#ifndef ALIKE_FRONT_MODULE_H
#define ALIKE_FRONT_MODULE_H

#include "front/language.h"

/* A new program with the definitions of `module`, and all that they, its goal and its claims
   depend on. */
Program *module_whole_program(const Module *module);

/* Adds what each rendering of `claim` depends on. The claim may be null. */
void program_add_claim(Program *program, const Claim *claim);

/* Adds what a term and the types of its variables depend on. */
void program_add_open_term(Program *program, const Term *term);

#endif
