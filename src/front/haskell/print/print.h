/* print.h: core terms and types in Haskell's syntax, under the user's names.

   All but the last are the hooks of the language, for a Module whose state is a HaskellModule.
   Given a type that a claim or a query has, those that take one put back the newtypes that the core
   has lost, and show an abstract model by its fromList. */
#ifndef ALIKE_FRONT_HASKELL_PRINT_PRINT_H
#define ALIKE_FRONT_HASKELL_PRINT_PRINT_H

#include "front/language.h"

void haskell_print_term(const Module *module, Printer *printer, Text *out, const Term *term);
void haskell_print_value(const Module *module, Printer *printer, Text *out, const Term *value,
                         const Type *type);
void haskell_print_type(const Module *module, Text *out, const Type *type);

void haskell_print_sequent(const Module *module, Printer *printer, Text *out,
                           const Sequent *sequent);
const char *haskell_proof_note(const Module *module, const Claim *claim);
bool haskell_can_write(const Module *module, const Function *function);
void haskell_print_definition(const Module *module, Printer *printer, Text *out,
                              const Function *function);
const char *haskell_full_name(const Module *module, const Function *function);

/* Ways to state a sequent as a claim, the best first: a rule, a property, or as on the command
   line. They may be ill typed, since the core has lost the newtypes. */
ScriptLines haskell_claim_wordings(const Module *module, Printer *printer, const Sequent *sequent,
                                   Functions helpers);

/* For GHCi, with the module loaded. Only the law of an instance has one. */
ScriptLines haskell_print_script(const Module *module, const Claim *claim, const Witnessed *found);

/* A module that GHC accepts, whose `goal` takes the free variables as parameters. */
void haskell_print_program(const Module *module, Text *out, const Program *program,
                           const Term *goal);

/* For a program of any language. The module Residual: `program`, with signatures and data types of
   its own, and `goal` as a function of `parameters`, which are typed and include its free
   variables. Each data type without functions inside derives Show. */
void haskell_export(Text *out, const Program *program, const Term *goal, const Type *type,
                    const Variables *parameters);

#endif
