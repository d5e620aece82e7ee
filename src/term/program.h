/* program.h: data types and functions, in order and by name. A zeroed Program is empty.

   Terms point straight at their definitions, so engines need no Program. It serves to resolve
   names and to print. */
#ifndef ALIKE_TERM_PROGRAM_H
#define ALIKE_TERM_PROGRAM_H

#include "base/map.h"
#include "term/sequent.h"

typedef struct Program {
    DataTypes data_types;
    Functions functions;
    Map data_by_name;
    Map constructor_by_name;
    Map function_by_name;
    Map members;
} Program;

/* Adds a definition unless it is there already. It hides any earlier one of the same name.
   A data type's constructors are found by name only if it has them by now. */
void program_add_data(Program *program, const DataType *data);
void program_add_function(Program *program, const Function *function);

/* Adds every definition that a term, a sequent or a type depends on, in order of first mention. */
void program_add_reachable(Program *program, const Term *term);
void program_add_reachable_sequent(Program *program, const Sequent *sequent);
void program_add_reachable_type(Program *program, const Type *type);

/* Null if the name is not defined. */
const DataType *program_data(const Program *program, const Symbol *name);
const Constructor *program_constructor(const Program *program, const Symbol *name);
const Function *program_function(const Program *program, const Symbol *name);

/* Adds to `found` each function that `term` itself mentions and that `seen` lacks. */
void term_collect_functions(const Term *term, Map *seen, Functions *found);

#endif
