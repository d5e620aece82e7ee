/* macro.h: the macros of the C preprocessor, and what is known of those that GHC defines.

   The model is GHC 9.0.2 on a 64-bit, little-endian machine with any operating system. */
#ifndef ALIKE_FRONT_SURFACE_SYNTAX_MACRO_H
#define ALIKE_FRONT_SURFACE_SYNTAX_MACRO_H

#include "base/map.h"
#include "base/symbol.h"
#include "front/surface/syntax/preprocess.h"

/* Stands for a comment in a definition. It parts two words, and leaves no space between them. */
#define MACRO_SEAM "\001"

typedef struct Macro {
    const char *body; /* Null after #undef. */
    bool is_function;
    bool is_optional; /* A build may lack it, but cannot give it another body. */
    VECTOR(const Symbol *) parameters;
} Macro;

typedef struct Macros {
    Map by_name;
    bool is_complete;       /* As in CppSettings. */
    bool has_system;        /* A macro such as linux_HOST_OS was given. */
    bool has_architecture;  /* One such as x86_64_HOST_ARCH was. */
    bool has_configuration; /* A header that describes GHC's machine was included. */
} Macros;

/* GHC's own macros, and the versions of the packages in `settings`, which may be null. */
Macros macros_new(const CppSettings *settings);

/* Each takes the text after the word of its directive, and returns false if that is malformed. */
bool macros_define(Macros *macros, const char *definition);
bool macros_undefine(Macros *macros, const char *name);

/* Obeys an option -D or -U. False if it is malformed. */
bool macros_set(Macros *macros, const char *option);

/* Takes in one of GHC's own headers, such as MachDeps.h. False if `name` is none that we know. */
bool macros_include(Macros *macros, const char *name);

/* Null unless `name` is known to be defined. */
const Macro *macros_find(const Macros *macros, const Symbol *name);

/* True if some builds may define `name` and others not, or each in its own way. */
bool macros_doubt(const Macros *macros, const Symbol *name);

/* True if `name` is of a form that GHC and Cabal keep for their macros. */
bool macro_is_reserved(const char *name);

/* The body with the arguments in place, one for each parameter. Null if compilers disagree. */
const char *macro_apply(const Macro *macro, const char *const *arguments);

bool macro_starts_name(char byte);
bool macro_continues_name(char byte);

/* Moves past blanks and a name, which is returned; or null. */
const Symbol *macro_take_name(const char **text);

/* Moves past blanks, and past `mark` if that comes next. */
bool macro_take(const char **text, const char *mark);

#endif
