/* copies.h: the core functions of the definitions that are not local.

   When the body of a copy is done, its general type arguments are its key: it serves every call
   whose actual types are an instance of those. Copies are made depth first, and those that call
   each other are finished together (Tarjan, 1972), as a group of definitions is generalised
   together. */
#ifndef ALIKE_FRONT_HASKELL_SPECIALISE_COPIES_H
#define ALIKE_FRONT_HASKELL_SPECIALISE_COPIES_H

#include "front/haskell/specialise/job.h"

/* A frame for code that nothing calls, such as a question. */
Frame *copy_root(Job *job);

/* Checks the types of the functions that were added to the root, and returns its reliance. */
Reliance copy_finish_root(Frame *root);

/* The function of a definition for these type arguments. That of a method is uninterpreted, and may
   be partial. Null after a fault. */
const Function *copy_function(Frame *caller, Definition *definition, TyPairs types);

/* That function; or what it stands for, if it only passes its arguments on. Such a term uses each
   of its parameters at most once. */
const Term *copy_reference(Frame *caller, Definition *definition, TyPairs types);

/* Applies the term of a reference, and reduces it as far as its own lambdas go. */
const Term *reference_apply(const Term *reference, size_t count, const Term *const *arguments);

/* A new function, whose type is inferred when the frame's copy is finished. */
Function *copy_add_auxiliary(const Frame *frame, const Symbol *name);

/* Adds to what the frame's copy relies on. */
void copy_rely_on_width(const Frame *frame, const Ty *type);
void copy_rely_on_model(const Frame *frame, const Symbol *model);
void copy_rely_on_template(const Frame *frame, const Ty *constraint);

/* Gives the job the fault that a term has no type in the core. */
void job_lack_type(Job *job);

/* True if a recursive call at `type`, under `depth` unfinished copies, is past where they end. */
bool type_is_runaway(const Ty *type, const Ty *earlier, size_t depth);

#endif
