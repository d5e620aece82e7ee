/* condition.h: the value of the expression of an #if, whose macros are expanded already. */
#ifndef ALIKE_FRONT_SURFACE_SYNTAX_CONDITION_H
#define ALIKE_FRONT_SURFACE_SYNTAX_CONDITION_H

#include "front/surface/syntax/macro.h"

typedef struct CppValue {
    int64_t number; /* A guess if it is not sure, so that the rest of the file can still be read. */
    bool is_sure;   /* It is well formed, and the same in every build. */
} CppValue;

/* `settings` may be null. Its build is asked only if the value is not sure without. */
CppValue cpp_condition(const Macros *macros, const CppSettings *settings, const char *text);

#endif
