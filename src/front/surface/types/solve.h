/* solve.h: the constraints that inference meets, and how they are discharged: by what is given, by
   instances, by functional dependencies (Jones, 2000), and last by defaults. */
#ifndef ALIKE_FRONT_SURFACE_TYPES_SOLVE_H
#define ALIKE_FRONT_SURFACE_TYPES_SOLVE_H

#include "front/surface/rename/world.h"
#include "front/surface/types/class.h"

typedef struct Wanted {
    const Ty *constraint;
    Span span;
    Tys givens;                 /* What holds where it arose, with all superclasses. */
    const struct Wanted *cause; /* It comes from the context of the instance for this; or null. */
    unsigned depth;             /* How many causes it has. */
    Definition *owner;          /* Set if it outlives the checking of that definition. */
} Wanted;

typedef VECTOR(Wanted) Wanteds;

typedef struct Solver {
    Unit *unit;
    Tys givens; /* Here, with all superclasses. To leave a scope, put the old value back. */
    Wanteds wanted;
    Wanteds omitted; /* In place of a constraint, each has a type that code left out may settle. */
    bool is_quiet;   /* The code is not the user's, so no fault is reported as an error. */
    const Fault *fault; /* The first. After it, nothing more is done. */
} Solver;

/* Each sets the fault, unless there is one. `fault` may be null. */
void solver_fail(Solver *solver, const Fault *fault);
void solver_blame(Solver *solver, Span span, const char *format, ...) PRINTF_LIKE(3, 4);

/* Unifies the type that something at `span` has with the one that it should have. */
void solver_unify(Solver *solver, Span span, const Ty *actual, const Ty *expected);

void solver_assume(Solver *solver, Tys context, Span span);
void solver_want(Solver *solver, const Ty *constraint, Span span);

/* Discharges what it can of the wanted constraints from number `first` on. Those that stay are
   stuck on an unknown or a rigid variable. */
void solver_simplify(Solver *solver, size_t first);

/* Solves the unknowns of the wanted constraints that a default settles, but for those in the set
   `kept`, and simplifies. The rules are those of section 4.3.4 of the report, or GHCi's. */
void solver_default(Solver *solver, const Map *kept, bool is_extended);

/* Why `constraint` may be about other types than inference has found, or null: it has an unknown of
   one of `omitted`. */
const Fault *solver_doubt(Wanteds omitted, const Ty *constraint);

/* Blames the first wanted constraint, if there is one. */
void solver_refuse(Solver *solver);

/* Simplifies, defaults, and refuses what is left. */
void solver_finish(Solver *solver);

#endif
