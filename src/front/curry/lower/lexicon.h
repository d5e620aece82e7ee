/* lexicon.h: what names mean, and the reading of types and their declarations. */
#ifndef ALIKE_FRONT_CURRY_LOWER_LEXICON_H
#define ALIKE_FRONT_CURRY_LOWER_LEXICON_H

#include "front/curry/program.h"
#include "front/haskell/fixity.h"

/* One level of scope: the prelude, a file, a rule or a block. */
typedef struct Lexicon {
    Map values;       /* An expression: a variable, a call without arguments, or an alias. */
    Symbols names;    /* Its keys, in order. */
    Map constructors; /* The last three are empty in local scopes. */
    Map types;
    Map fixities;
    struct Lexicon *outer;
} Lexicon;

Lexicon *lexicon_new(Lexicon *outer);
void lexicon_bind(Lexicon *lexicon, const Symbol *name, const Core *meaning);

/* Null if the name is not in scope. */
const Core *lexicon_value(const Lexicon *lexicon, const Symbol *name);
const Constructor *lexicon_constructor(const Lexicon *lexicon, const Symbol *name);

/* A value in scope whose name is nearly `name`, or null. */
const Symbol *lexicon_similar(const Lexicon *lexicon, const Symbol *name);

/* `node` itself, unless it is a chain of operators. An operator that is defined anew keeps the
   fixity that it had, until that is declared anew too. Null after a diagnostic. */
const HsNode *lexicon_resolve(Lexicon *lexicon, const HsNode *node, Diagnostics *diagnostics);

/* Enters the data types and synonyms among `declarations`. One that repeats the prelude's, with its
   constructors in any order, is the prelude's. */
void lexicon_declare_types(Lexicon *lexicon, CurryProgram *program, const HsNodes *declarations,
                           Diagnostics *diagnostics);

/* A type whose variables are all quantified. After a diagnostic it is of no use. */
const Type *lexicon_signature(const Lexicon *lexicon, CurryProgram *program, const HsNode *node,
                              Diagnostics *diagnostics);

/* True if the two are written alike, but for spaces and parentheses. */
bool same_syntax(const HsNode *a, const HsNode *b);

#endif
