/* statement.h: a sequent under construction, from the parts of a TIP formula. */
#ifndef ALIKE_FRONT_TIP_STATEMENT_H
#define ALIKE_FRONT_TIP_STATEMENT_H

#include "front/tip/translate.h"

/* A formula, and the value that it is taken to have. */
typedef struct TipHypothesis {
    TipNode *node;
    bool truth;
    const TipFormula *assertion; /* That it is a part of. Null for a part of the claim. */
} TipHypothesis;

typedef struct TipStatement {
    TipTranslator translator;
    Equations premises;
    Equation goal;
    VECTOR(TipHypothesis) left_out; /* Those that no premise can express. */
    bool choosing;                  /* In the conclusion, as translate.h has it. */
} TipStatement;

/* A formula that needs to know its type parameters is specialised to a sort of elements for each.
 */
TipStatement tip_statement_new(TipTheory *theory, const TipFormula *formula, bool specialised);

/* Adds premises which say that `node` has `truth`, as far as premises can. */
void tip_assume(TipStatement *statement, TipNode *node, bool truth);

/* Makes it the goal that `node` has `truth`. Returns what keeps that from being expressed, or null.
 */
const char *tip_conclude(TipStatement *statement, TipNode *node, bool truth);

/* The same, with `node` as one equation: nothing in it becomes a premise. */
const char *tip_conclude_whole(TipStatement *statement, TipNode *node, bool truth);

/* Why some part of `equation`, just translated, is not what the source says; or null. */
const char *tip_unsupported_in(TipStatement *statement, const Equation *equation);

bool tip_has_role(const TipNode *node, TipRole role);

/* True if the node has `truth` exactly when all its kids have theirs. */
bool tip_is_conjunction(const TipNode *node, bool truth);

bool tip_is_universal(const TipNode *node, bool truth);

/* The value that argument number `at` of a connective has, if the whole has `truth` because of it.
 */
bool tip_truth_of_kid(const TipNode *node, size_t at, bool truth);

#endif
