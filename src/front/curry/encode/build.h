/* build.h: shorthands for writing HLL terms over named variables. */
#ifndef ALIKE_FRONT_CURRY_ENCODE_BUILD_H
#define ALIKE_FRONT_CURRY_ENCODE_BUILD_H

#include "base/map.h"
#include "term/substitute.h"

#define TERMS(...) ((const Term *[]){__VA_ARGS__})
#define APPLY(head, ...) term_apply(head, COUNT_OF(TERMS(__VA_ARGS__)), TERMS(__VA_ARGS__))

const Variable *build_variable(const char *name);
Variables build_variables(const char *name, size_t count);
Terms build_terms(const Variables *variables);
const Term *build_lambda(const Variable *variable, const Term *body);

/* The function that `map` has for `key` at `type`, which is null if it serves every type. Its
   body is null if it is new. Past so many types that they may never end, it is bottom, and
   `overflowed` is set. */
Function *build_instance(Map *map, const void *key, const Type *type, const Symbol *name,
                         bool *overflowed);

/* A case expression under construction. The branches that it is not given are missing. */
typedef struct CaseBuilder {
    const DataType *data;
    const Symbol *const **names;
    const Term **branches;
} CaseBuilder;

CaseBuilder build_case(const DataType *data);

/* `fields` is null if the branch uses none of them. */
void build_branch(CaseBuilder *builder, const Constructor *constructor, const Variables *fields,
                  const Term *body);
const Term *build_match(const CaseBuilder *builder, const Term *scrutinee);

#endif
