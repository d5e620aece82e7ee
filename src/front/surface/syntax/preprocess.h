/* preprocess.h: what GHC does to a file before it scans it.

   GHC runs `gcc -E -traditional`, which keeps white space and lets a quote stay open, as Haskell's
   layout and primes need. libmcpp and libucpp are not used, since neither can say that a condition
   rests on a macro that only the real build knows, nor where in a line its output came from. */
#ifndef ALIKE_FRONT_SURFACE_SYNTAX_PREPROCESS_H
#define ALIKE_FRONT_SURFACE_SYNTAX_PREPROCESS_H

#include "base/symbol.h"
#include "front/surface/syntax/extension.h"

/* Whether a macro is defined, or a package has some version, where only the real build knows. */
typedef struct CppAnswer {
    const Symbol *question;
    bool holds;
} CppAnswer;

/* One way in which a build may turn out. A question that it lacks is added, and answered no. */
typedef VECTOR(CppAnswer) CppBuild;

/* What a package and the command line tell the C preprocessor. */
struct CppSettings {
    /* In order, as GHC takes them: -DNAME, -DNAME=VALUE, -DNAME(A,B)=VALUE or -UNAME. */
    VECTOR(const char *) macros;
    VECTOR(const char *) folders;  /* Searched by #include. */
    VECTOR(const char *) packages; /* The project's own, like containers-0.8, for MIN_VERSION_. */
    VECTOR(const char *) needs;    /* The packages that it is sure to be built against. */
    /* The build gives no other macros than these and GHC's own. To have no settings says so too. */
    bool is_complete;
    bool has_own_unlit;    /* By -pgmL, another program takes the code out of a literate file. */
    CppBuild *build;       /* If not null, it settles the conditions that it can. */
    const char *component; /* With `build`: what has its own answers, in any version. */
};

/* Makes `extensions` have one more option -D or -U. The settings that it had are not changed. */
void preprocess_add_option(Extensions *extensions, const char *option);

/* The code of a source: in one whose path ends in .lhs, that after > or in a code environment. It
   has the same length, with spaces in place of what is not code. Under -pgmL that is only a guess,
   which taints `extensions`. */
const char *preprocess_literate(const Source *source, Extensions *extensions);

/* The code of a source after the C preprocessor, with the settings of `extensions`. Its places lead
   back to `source`, and those of included text to the directive. Whatever is wrong, or may differ
   between builds, is noted in `extensions` as tainting the module. */
const Source *preprocess(const Source *source, Extensions *extensions);

#endif
