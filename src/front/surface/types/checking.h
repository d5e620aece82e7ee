/* checking.h: what this folder remembers of each entity, module and world. */
#ifndef ALIKE_FRONT_SURFACE_TYPES_CHECKING_H
#define ALIKE_FRONT_SURFACE_TYPES_CHECKING_H

#include "front/surface/types/read.h"
#include "front/surface/types/solve.h"

typedef enum Progress {
    PROGRESS_NONE,
    PROGRESS_BEGUN,
    PROGRESS_DONE,
} Progress;

typedef struct Checking {
    Progress head; /* Of a definition's type, or of all that a type or an instance declares. */
    Progress body; /* Of a definition's body, a type's kind, or a module as a whole. */
    union {
        struct {
            const Fault *type_fault; /* It has no type. A fault of the body alone is not here. */
            const TypeScope *scope;  /* The type variables that its body can name. */
            bool is_kinded;          /* The kinds in its signature have been checked. */
            bool is_unclosed; /* Under MonoLocalBinds, what mentions it is not generalised. */
        } definition;
        const Ty *kind; /* Of a type. */
        struct {
            Tys needs;              /* If it is derived: what its context has to provide. */
            const TypeScope *scope; /* Its variables. */
        } instance;
        struct {
            Wanteds pending;        /* What the monomorphism restriction has left open. */
            Definitions restricted; /* Those whose types are open for that reason. */
            Wanteds omitted;        /* Those of its solvers that are open too. */
            bool has_defaults;      /* `defaults` has been read. */
            Tys defaults;
        } unit;
        ClassInstances deriving; /* Of the world: those whose contexts are being inferred. */
    } as;
} Checking;

/* The state behind a `checking` field, made on first use. */
static inline Checking *checking_at(Checking **field)
{
    if (!*field)
        *field = NEW(Checking);
    return *field;
}

/* declare_type, but for the kinds. */
const Fault *declare_outline(TyCon *type);

/* The type of a method, whose kinds are not checked; or null, if it has a fault. */
const Ty *declare_method(Definition *method);

/* Reports what is wrong with an instance beside the others: a superclass that it lacks, or a twin.
 */
void declare_check_instance(ClassInstance *instance);

/* class_resolve, but a variable that the head of the instance lacks becomes a new unknown. */
Evidence class_select(Unit *from, const Ty *constraint);

/* The instances that may fit `constraint`, declared. */
ClassInstances class_candidates(Unit *from, const Ty *constraint);

#endif
