/* domain.h: the values of a type, as a grammar. Enumeration, narrowing and random testing all
   draw on it.

   A value is a choice of one form, with a value for each of the form's parts. The forms of a data
   type are its constructors. Those of a function type return an argument, build a constructor,
   examine an argument or call one; they never recurse. So a function without bottoms is total,
   unless it takes a function out of a negative type (term/polarity.h), which no total domain does.
 */
#ifndef ALIKE_EVAL_DOMAIN_H
#define ALIKE_EVAL_DOMAIN_H

#include "eval/machine.h"
#include "term/program.h"

typedef struct Domains Domains;
typedef struct Domain Domain;

typedef struct Form {
    const Term *term; /* Over `variables`, one for each part. */
    const Template *template;
    const Constructor *constructor; /* Set if the form is just this constructor over its parts. */
    bool may_loop;                  /* It takes a function out of a negative type. */
    unsigned count;
    const Variable **variables;
    Domain **parts;
    unsigned cost; /* 0 for the least form and those without parts; more as values grow. */
} Form;

typedef VECTOR(const Form *) Forms;

/* Every type variable stands for one type with plenty of values. It is built from the data types
   of `program` if they allow, and is a private type of naturals if not, or if that is null. */
Domains *domains_new(Machine *machine, const Program *program);

Machine *domains_machine(const Domains *domains);

/* Adds the integer literals in `term`, and their neighbours, to the forms of integer domains. */
void domains_note_literals(Domains *domains, const Term *term);

/* The finite, fully defined values of `type` if `total`; else the finite partial ones too. A value
   of a flat type is bottom or fully defined. Asking twice gives the same object. */
Domain *domain_of(Domains *domains, const Type *type, bool total);

/* With no type variable. */
const Type *domain_type(const Domain *domain);
bool domain_is_total(const Domain *domain);
bool domain_is_integer(const Domain *domain);

/* True if `number` belongs to a domain of integers. */
bool domain_admits(const Domain *domain, mpz_srcptr number);

/* Cheapest first, with bottom after the others that cost nothing. None if the domain is empty. */
const Forms *domain_forms(Domain *domain);

/* The domains of a constructor's fields, and of a function's argument and result. */
Domain *const *domain_fields(Domain *domain, const Constructor *constructor);
Domain *domain_argument(Domain *domain);
Domain *domain_result(Domain *domain);

/* The form of `domain` that is just `constructor`, or bottom if that is null. Null if it has none.
 */
const Form *domain_form_of(Domain *domain, const Constructor *constructor);

/* A form without parts for a closed term. */
const Form *form_constant(Domains *domains, const Term *term);

/* The value that a form makes of values for its parts. */
static inline Value *form_value(Machine *machine, const Form *form, Value *const *parts)
{
    if (form->constructor && form->count > 0)
        return machine_construct(machine, form->constructor, parts);
    return machine_instantiate(machine, form->template, parts);
}

/* A value written as its choices. */
typedef struct Sketch {
    Domain *domain;
    const Form *form;
    const struct Sketch *parts[];
} Sketch;

/* Its parts are null, for the caller to set. */
Sketch *sketch_new(Domain *domain, const Form *form);

/* A least value, fully defined if the type has such a value. Null if the domain is empty. */
const Sketch *domain_least(Domain *domain);

/* A closed term in normal form. */
const Term *sketch_term(const Sketch *sketch);
Value *sketch_value(Machine *machine, const Sketch *sketch);

/* True if there is no bottom in it, and no form that may loop. */
bool sketch_is_total(const Sketch *sketch);

#endif
