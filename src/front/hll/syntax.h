/* syntax.h: HLL as it is written, before names are resolved. */
#ifndef ALIKE_FRONT_HLL_SYNTAX_H
#define ALIKE_FRONT_HLL_SYNTAX_H

#include "front/common/parse.h"
#include "term/claim.h"

typedef enum HllKind {
    HLL_NAME,        /* In lower case. */
    HLL_CONSTRUCTOR, /* Any capitalised name. In a data declaration, kids: its fields. */
    HLL_NUMERAL,
    HLL_PATH, /* With its quotation marks. */
    HLL_BOTTOM,
    HLL_APPLY,    /* Kids: a head that is no application, then the arguments. */
    HLL_LAMBDA,   /* Kids: the parameters, then the body. */
    HLL_CASE,     /* Kids: the branches, then the scrutinee. */
    HLL_BRANCH,   /* Kids: the constructor or _, its variables, then the body. */
    HLL_LET,      /* Named. Kids: the value and the body. */
    HLL_ARROW,    /* Kids: two types. */
    HLL_EQUATION, /* Kids: the two sides. */
    HLL_SEQUENT,  /* Kids: the premises, then the goal. */
    HLL_NEVER,    /* Kids: the constructor and the term. */
} HllKind;

typedef struct HllNode HllNode;
typedef VECTOR(HllNode *) HllNodes;

struct HllNode {
    HllKind kind;
    Span span;
    const Symbol *name;
    HllNodes kids;
};

typedef struct HllData {
    const HllNode *name;
    HllNodes parameters;
    HllNodes variants;
} HllData;

/* A tree in a fraction of the space. A file may have very many definitions and claims, and none
   can be elaborated before the last has been read. */
typedef struct HllPacked HllPacked;

/* Space for one unpacked tree at a time. A zeroed one is empty. */
typedef struct HllRoom {
    HllNode *nodes;
    HllNode **links;
    size_t capacity;
} HllRoom;

const HllPacked *hll_pack(const HllNode *tree);

/* A term that is parsed only when it is unpacked. It must be well formed. */
const HllPacked *hll_pack_text(Span term);

/* The tree lasts until `room` is used again. */
const HllNode *hll_unpack(const HllPacked *packed, HllRoom *room);

typedef struct HllDefinition {
    const HllNode *name;
    const HllPacked *value;
} HllDefinition;

typedef struct HllClaim {
    const HllNode *name; /* Null for a claim on its own. */
    Expectation expectation;
    Span span;
    const char *text;
    const HllPacked *statement;
} HllClaim;

typedef struct HllFile {
    HllNodes imports;
    VECTOR(HllData) data;
    VECTOR(HllDefinition) definitions;
    VECTOR(HllClaim) claims;
    const HllNode *goal;
} HllFile;

typedef enum HllStart {
    HLL_START_FILE,
    HLL_START_TERM,  /* It becomes the goal. */
    HLL_START_CLAIM, /* It becomes the only claim. */
} HllStart;

/* Null after a diagnostic. */
const HllFile *hll_parse(const Source *source, HllStart start, Diagnostics *diagnostics);

/* prelude.c: the prelude, with each value packed as text. */
HllFile *hll_outline_prelude(void);

/* The head of an application, or else the node itself; and the arguments, if any. */
const HllNode *hll_head(const HllNode *node);
HllNodes hll_arguments(const HllNode *node);

/* The rest is for the scanner and the grammar. What has the wrong shape fails the parser. */

/* Scanning goes on until `scan` has a second token. False if the input ends first. */
void *hll_scanner(Scan *scan);
bool hll_scan(void *scanner);

/* A null node is left out, as is a null `last`. */
HllNodes hll_append(HllNodes nodes, HllNode *node);
HllNode *hll_node(HllKind kind, Span span, HllNodes first, HllNode *last);

HllNode *hll_leaf(HllKind kind, const Token *token);
HllNode *hll_pair(HllKind kind, Span span, HllNode *first, HllNode *second);
HllNode *hll_apply(Span span, HllNode *head, HllNode *argument);
HllNode *hll_let(Span span, HllNodes names, HllNode *value, HllNode *body);
HllNode *hll_branch(Parser *parser, Span span, HllNode *pattern, HllNode *body);
HllNode *hll_case(Parser *parser, Span span, HllNodes branches, HllNode *scrutinee);
HllNode *hll_never(Parser *parser, Span span, HllNode *head, HllNode *term);
void hll_add_data(Parser *parser, HllFile *file, const HllNode *head, HllNodes variants);
void hll_add_definition(Parser *parser, HllFile *file, const HllNode *head, HllNode *value);
void hll_add_claim(Parser *parser, HllFile *file, const HllNode *head, const HllNode *statement);
void hll_add_goal(Parser *parser, HllFile *file, const HllNode *goal);

#endif
