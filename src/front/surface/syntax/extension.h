/* extension.h: the language that a module is written in. */
#ifndef ALIKE_FRONT_SURFACE_SYNTAX_EXTENSION_H
#define ALIKE_FRONT_SURFACE_SYNTAX_EXTENSION_H

#include "base/source.h"

#include <stdbool.h>
#include <stdint.h>

typedef enum Dialect {
    DIALECT_OF_HASKELL,
    DIALECT_OF_CURRY, /* With `free`, `fcase`, function patterns and laws. */
} Dialect;

/* Only the extensions that change what otherwise valid code means, or take a name from it. The
   syntax of every other extension that we know is always read. */
typedef enum Extension {
    EXTENSION_BANG_PATTERNS,
    EXTENSION_CPP,
    EXTENSION_DERIVE_ANY_CLASS,
    EXTENSION_EXTENDED_DEFAULT_RULES,
    EXTENSION_GENERALIZED_NEWTYPE_DERIVING,
    EXTENSION_IMPLICIT_PRELUDE,
    EXTENSION_MAGIC_HASH,
    EXTENSION_MONOMORPHISM_RESTRICTION,
    EXTENSION_MONO_LOCAL_BINDS,
    EXTENSION_OVERLOADED_STRINGS,
    EXTENSION_PATTERN_SYNONYMS,
    EXTENSION_SCOPED_TYPE_VARIABLES,
    EXTENSION_STRICT_DATA,
    /* We lack these, and must know which code they bear on. */
    EXTENSION_APPLICATIVE_DO,
    EXTENSION_NUM_DECIMALS,
    EXTENSION_OVERLAPPING_INSTANCES,
    EXTENSION_OVERLOADED_LISTS,
    EXTENSION_OVERLOADED_RECORD_DOT,
    EXTENSION_QUASI_QUOTES,
    EXTENSION_TEMPLATE_HASKELL,
} Extension;

typedef struct CppSettings CppSettings;

typedef struct Extensions {
    Dialect dialect;
    uint32_t enabled; /* A bit for each Extension. */
    /* The first whose syntax or types we lack, such as TypeFamilies; or null. An error in the
       module may then be ours. */
    const char *lacking;
    /* The first extension or directive that we lack and that changes the meaning of ordinary
       code, such as RebindableSyntax; or null. It taints the whole module. */
    const char *taint;
    Span taint_span;
    bool hides_header; /* A build may read a header, or a branch of one, that we left out. */
    /* The first release lacked one of them, and so took any error in the module for its own. */
    bool is_novel;
    bool is_lax; /* A syntax error where that release saw none leaves its declaration unread. */
    bool allows_premises;   /* A rule may have them, as a claim on the command line may. */
    const CppSettings *cpp; /* See preprocess.h. Null if there are none. */
} Extensions;

/* What holds before any pragma. For Haskell that is GHC 9.0's default. */
Extensions extensions_default(Dialect dialect);

/* Takes in a name as LANGUAGE has it: an extension, its No form, or an edition such as GHC2021. */
void extensions_add(Extensions *extensions, const char *name, Span span);

/* Notes something that taints the module, unless something has already. `what` is as
   fault_unsupported takes it, and so is `taint`. */
void extensions_taint(Extensions *extensions, const char *what, Span span);

static inline bool extensions_have(const Extensions *extensions, Extension extension)
{
    return (extensions->enabled >> extension & 1U) != 0;
}

#endif
