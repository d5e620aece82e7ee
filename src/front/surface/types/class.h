/* class.h: which instance a constraint stands for. Nothing here reports an error. */
#ifndef ALIKE_FRONT_SURFACE_TYPES_CLASS_H
#define ALIKE_FRONT_SURFACE_TYPES_CLASS_H

#include "front/surface/types/ty.h"

typedef enum EvidenceKind {
    EVIDENCE_INSTANCE,
    EVIDENCE_STUCK,  /* It depends on a variable or an unknown, or is about an opaque type. */
    EVIDENCE_ABSENT, /* No instance that we can see fits. */
    EVIDENCE_FAULT,  /* One that may fit has a fault, or several fit and none is surely meant. */
} EvidenceKind;

/* One step of a dictionary. Those of the instance's context follow from `types` in turn. */
typedef struct Evidence {
    EvidenceKind kind;
    ClassInstance *instance; /* Declared. */
    /* One for each of its variables. Those that its head lacks follow from its context, by
       functional dependencies. */
    Tys types;
    bool is_overlapped; /* Another instance fits some other case of this one's head. */
    const Ty *blocker;  /* What it is stuck on: a variable, an unknown, or an opaque constructor. */
    const Fault *fault;
} Evidence;

/* Solves none of the constraint's unknowns. */
Evidence class_resolve(Unit *from, const Ty *constraint);

/* `constraints` and all their superclasses, once each. */
Tys class_closure(Tys constraints);

/* True if `wanted` follows from `given`, superclasses and instances. Functional dependencies may
   solve its unknowns. */
bool class_entails(Unit *from, Tys given, const Ty *wanted);

/* Replaces the constraints by those that instances leave of them. False, and nothing is replaced,
   if one of them cannot hold. Functional dependencies may solve their unknowns. */
bool class_reduce(Unit *from, Tys *constraints);

#endif
