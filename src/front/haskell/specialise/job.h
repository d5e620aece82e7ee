/* job.h: the state of one request to the specialiser, and the types that it works with.

   Each type is carried twice. Code is chosen by the actual type. The general one starts as an
   unknown, and each choice unifies it with as much of the actual type as that choice looked at.
   What stays unknown is what the code is polymorphic in (copies.h). */
#ifndef ALIKE_FRONT_HASKELL_SPECIALISE_JOB_H
#define ALIKE_FRONT_HASKELL_SPECIALISE_JOB_H

#include "front/haskell/specialise/erase.h"

typedef struct Copy Copy;
typedef VECTOR(Copy *) Copies;

struct Specialiser {
    Unit *root;
    World *world;
    CoreTypes *types;
    Map copies[WIDTHS_EXACT + 1]; /* From a definition to the Keys of its finished copies. */
    Map misjudged;    /* The definitions of which it was wrongly guessed that one copy would do. */
    Map helpers;      /* The functions that force or wrap, by the type that they serve. */
    Map memory;       /* See specialiser_memory. */
    Map opaque_types; /* Those met so far. */
    Map function_origins;
    Map function_types; /* The key of each copy. */
    Map surface_types;
    struct Native *native; /* See native.h; or null. */
};

typedef struct Job {
    Specialiser *specialiser;
    Widths widths;
    Tys given;
    Map open;        /* The type variables that the caller may choose. Any other one is hidden. */
    Copies stack;    /* The unfinished ones, the oldest first. */
    Map unfinished;  /* From a definition to its Copies on the stack. */
    Map copy_counts; /* By definition. */
    Map binders;     /* See locals.h. */
    Span origin;     /* The nearest place in the user's code. */
    /* After a fault, terms are of no use, and no further copy is begun. */
    const Fault *fault;
    const TyVar *blocker; /* The variable that the code depends on, if that is the fault. */
    bool must_restart;    /* The fault only serves to take back a guess. */
} Job;

typedef struct TyPair {
    const Ty *actual;
    const Ty *general;
} TyPair;

typedef VECTOR(TyPair) TyPairs;

/* A variable for the function that forces what an existential hides (erase.h). */
typedef struct Forcer {
    const TyVar *hidden;
    const Variable *variable;
} Forcer;

/* One pass over the body of a definition: what its variables stand for. */
typedef struct Frame {
    Job *job;
    Copy *copy;           /* That the code is part of. */
    struct Frame *parent; /* Of the scope around, or null. */
    /* For the body of a call that is being unfolded: its definition, and the frame of the call. */
    const Definition *unfolded;
    const struct Frame *caller;
    bool is_users;
    Map types;  /* From TyVar to TyPair. */
    Map locals; /* See locals.h. */
    VECTOR(Forcer) forcers;
} Frame;

/* Each keeps the first fault of the job, and returns bottom. */
const Term *job_fail(Job *job, const Fault *fault);
const Term *job_lack(Job *job, const char *what);

/* The code depends on `variable`, of which it needs `what`, as in "an instance of Eq". */
const Term *job_need(Job *job, const TyVar *variable, const char *what);

/* Has the job start again, without the guess that it made about `definition`. */
void job_take_back(Job *job, const Definition *definition);

/* Counts a new copy of `definition`. False, after a fault, if there are too many. */
bool job_admit_copy(Job *job, const Definition *definition);

/* Takes on the failure of an eraser, if any. True if there was none. */
bool job_accept(Job *job, const Eraser *eraser);

/* Notes that the code at `span` is being worked on. */
void frame_visit(const Frame *frame, Span span);

/* A scope inside `parent`, with these types for these variables. */
Frame *frame_inside(Frame *parent, TyVars variables, TyPairs types);
void frame_bind_types(Frame *frame, TyVars variables, TyPairs types);

/* A type of the frame's code. An unknown that checking left open is taken to be (). */
TyPair frame_type(const Frame *frame, const Ty *type);
TyPairs frame_types(const Frame *frame, Tys types);

/* Applies `head` to the first `count` of `arguments`. */
TyPair pair_apply(TyCon *head, size_t count, const TyPair *arguments);

/* The arguments of a type whose constructor has been decided on. */
TyPairs pair_arguments(TyPair type);

/* An unknown for a general type. */
const Ty *general_unknown(void);

/* `type` with a new variable for each unknown. */
const Ty *general_scheme(const Ty *type);

/* Records that two general types with equal actual types share their code. */
void decide_alike(Job *job, const Ty *general, const Ty *other);

/* Records that the code serves only instances of `pattern`, of which the actual type is one. */
void decide_by_pattern(Job *job, TyPair type, const Ty *pattern);

/* Records that the code depends on the shape of the type. False after a fault. */
bool decide_by_shape(Job *job, TyPair type);

/* The core type behind a saturated data type or boxed newtype. Null after a fault. */
const DataType *decide_data(Job *job, TyPair type);

/* The core constructor of one of Base whose type has a single shape, as True and (:) have. */
const Constructor *base_constructor(Specialiser *specialiser, const char *name);

/* A variable of the core that has no type yet. */
const Variable *untyped_variable(const char *name);

/* The part of a name to show. */
const Symbol *entity_stem(const Entity *entity);

#endif
