/* lower.h: from expressions and declarations as they are written, to drafts of core rules.

   Errors are reported as they are met, and something stands in for what was wrong. */
#ifndef ALIKE_FRONT_CURRY_LOWER_LOWER_H
#define ALIKE_FRONT_CURRY_LOWER_LOWER_H

#include "front/curry/lower/lexicon.h"
#include "front/curry/lower/lift.h"

/* What becomes of a name that is not in scope. */
typedef enum Strangers {
    STRANGERS_ARE_EXTRA,     /* An extra variable of the rule, with a warning. */
    STRANGERS_ARE_FREE,      /* A free variable of the goal. */
    STRANGERS_ARE_ANY_VALUE, /* A variable of the claim, which may be a function too. */
} Strangers;

typedef struct Lowering {
    CurryProgram *program;
    Diagnostics *diagnostics;
    Drafts drafts;
    Strangers strangers;
    Lexicon *outermost; /* The scope and the owner of the rule that they join. */
    Draft *owner;
    size_t searches; /* For names like one that is not in scope. */
} Lowering;

/* A place in a rule. */
typedef struct Site {
    Lowering *lowering;
    Lexicon *lexicon;
    Draft *draft; /* Null outside every rule. */
} Site;

const Core *lower_expression(Site site, const HsNode *node);

/* Enters a block into the site's lexicon, and drafts its operations, which it returns. Its values
   are added to `values`; if that is null, they are operations too, as at the top of a file. */
Operations lower_block(Site site, const HsNodes *declarations, SharedValues *values);

/* Drafts a rule. `otherwise` stands for the case that all its guards fail, or is null. */
DraftRule lower_rule(Site site, const HsNodes *patterns, const HsNode *body, const Core *otherwise);

/* `core`, held to the type that `annotation` gives. */
const Core *lower_annotation(Site site, const Core *core, const HsNode *annotation);

/* For the parts of lowering: expression.c, block.c and alternatives.c. */

const Core *lower_error(Site site, Span span, const char *format, ...) PRINTF_LIKE(3, 4);

/* A site in a new local operation, and in a new scope. */
Site lower_helper(Site site, Span span, size_t arity);
const Core *lower_call(Site helper, Span span, size_t count, const Core *const *arguments);
const Core *lower_new_variable(Site site, Span span, const Symbol *name);

/* Binds the variables of the pattern in the site's lexicon. */
const Core *lower_pattern(Site site, const HsNode *node);

const Core *lower_if(Site site, Span span, const Core *test, const Core *yes, const Core *no);

/* A case expression, whose first match counts. */
const Core *lower_case(Site site, Span span, const Core *subject, HsNodes alternatives);

#endif
