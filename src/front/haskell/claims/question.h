/* question.h: builds questions from typed trees, and takes checked ones apart. */
#ifndef ALIKE_FRONT_HASKELL_CLAIMS_QUESTION_H
#define ALIKE_FRONT_HASKELL_CLAIMS_QUESTION_H

#include "front/haskell/claims/claims.h"

/* A pattern that binds a new variable. */
Pat *typed_variable(Unit *home, Span span, const char *name, const Ty *type);

/* `function`, with what such a pattern binds as one more argument. */
Tree *applied_to(Tree *function, const Pat *variable);

/* `model` supplies the name, the place and the type variables. */
Definition *question_definition(const Definition *model, Pats patterns, Tree *body);

/* A checked question whose goal is between functions, with those applied to further variables. */
const Question *question_applied(const Question *question);

/* A question over the first `count` arguments of a checked one, and at its types. */
const Question *question_with_sides(const Question *question, size_t count, Tree *sides);

/* The goal of a checked question. */
const TreeSides *question_goal(const Question *question);

#endif
