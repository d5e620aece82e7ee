/* resolve.h: from syntax to the trees of tree.h, by the translations of the Haskell 2010 report.

   Gone are operators, sections, if, do, comprehensions, ranges, tuples and lists, records, pattern
   bindings and pattern synonyms. What they stand for comes from Base, whatever is in scope. Types
   stay as they are written, for types/ to read. */
#ifndef ALIKE_FRONT_SURFACE_RENAME_RESOLVE_H
#define ALIKE_FRONT_SURFACE_RENAME_RESOLVE_H

#include "front/surface/rename/tree.h"
#include "front/surface/rename/world.h"

/* Fills in a definition that is not local, once, and returns its fault or null. To mention
   something that has a fault is no fault at this stage. */
const Fault *resolve_definition(Definition *definition);

/* A definition that is not local, and that no name refers to. It shows as `stem`, and the
   monomorphism restriction does not apply to it. */
Definition *definition_of_expression(Unit *unit, const char *stem, const SynExpr *expression);

/* What a declared instance has for `method`: written, derived, or null if it has neither. It is the
   same object each time. Not for an instance that has a delegate. */
Definition *resolve_implementation(ClassInstance *instance, Definition *method);

typedef enum QuestionKind {
    QUESTION_RULE,  /* Every name is in scope or bound by its forall. */
    QUESTION_CLAIM, /* On its own: a name for which unit_lacks holds is a variable. */
    QUESTION_TERM,  /* The same, and its one bare goal need not be Boolean. */
} QuestionKind;

/* A claim or a term, as a function of its variables. */
typedef struct Question {
    QuestionKind kind;
    const SynClaim *syntax; /* Null for one that is read from a property. */
    /* Not local. Its body is a TREE_MATCH of one clause, whose patterns match every finite, defined
       value, and whose body is TREE_SIDES under any lets. It holds the question's fault. */
    Definition *definition;
    Definitions implied; /* The variables that no forall binds. They are the last patterns. */
    bool uses_equality;  /* Some equation was written with ===. */
    bool drops_labels;   /* It leaves out labels that a test would compute. */
    bool is_negated;     /* It stands under expectFailure, so the property holds if it is false. */
    /* By argument of a property, as far as it goes: null, or the generator that it is drawn from,
       as the one term of a TREE_SIDES under any lets. That may mention the arguments before it. */
    Trees generators;
    bool draws_result; /* The last argument is the outcome of the test, which a generator makes. */
} Question;

/* A bare expression is equated with True. QuickCheck's === and ==> at the top are read as an
   equation and a premise, also where nothing imports them. Never null. */
Question *resolve_question(Unit *unit, const SynClaim *claim, QuestionKind kind);

/* A rule in which each of `shadows` stands for whatever else has its name. */
Question *resolve_rule_with(Unit *unit, const SynClaim *claim, Definitions shadows);

/* The rule that two functions agree on some variables, which it binds. */
Question *resolve_agreement(Unit *unit, Span span, Definition *left, Definition *right,
                            Definitions variables);

#endif
