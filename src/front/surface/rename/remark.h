/* remark.h: the functions of QuickCheck that only make a property of their last argument, or steer
   or describe its test. */
#ifndef ALIKE_FRONT_SURFACE_RENAME_REMARK_H
#define ALIKE_FRONT_SURFACE_RENAME_REMARK_H

#include "front/surface/rename/world.h"

/* Positions count from 1, and 0 is none. */
typedef struct Remark {
    const char *name;
    size_t arguments;  /* Before the property. */
    size_t condition;  /* A Bool that each test evaluates. */
    size_t label;      /* What a test may evaluate for its report. */
    const char *model; /* What the library's definition marks as left out of the test, or null. */
} Remark;

/* Null for any other entity. */
const Remark *remark_of(const Entity *entity);

#endif
