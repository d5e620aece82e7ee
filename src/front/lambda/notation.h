/* notation.h: lambda terms as text. */
#ifndef ALIKE_FRONT_LAMBDA_NOTATION_H
#define ALIKE_FRONT_LAMBDA_NOTATION_H

#include "front/calculus/writer.h"

Writer lambda_writer(void);

/* Adds a term whose free names the writer has been prepared for. */
void lambda_write(Writer *writer, const Term *term);

const char *lambda_show(const Term *term);

/* With de Bruijn's indices, which count from 1: λ λ 2 1. Free variables keep their names. */
const char *lambda_show_nameless(const Term *term);

/* The free variables, in order of first occurrence. */
const char *lambda_show_free(const Term *term);

/* The multiset of subterms: a line for each, with how often it occurs. */
const char *lambda_show_subterms(const Term *term);

#endif
