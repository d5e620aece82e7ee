/* domain.c: domains by type, their least values, and sketches. */
#include "base/guard.h"
#include "eval/grammar.h"
#include "eval/number.h"
#include "eval/standin.h"
#include "term/substitute.h"

enum {
    /* A nested data type can ask for ever more types, so the search for a least value is bounded.
     */
    MOST_HEIGHT = 256,
    MOST_EFFORT = 1 << 16,
};

Domains *domains_new(Machine *machine, const Program *program)
{
    Domains *domains = NEW(Domains);
    domains->machine = machine;
    domains->program = program;
    return domains;
}

Machine *domains_machine(const Domains *domains)
{
    return domains->machine;
}

static const Type *without_variables(Domains *domains, const Type *type)
{
    if (type->variables == 0)
        return type;
    if (!domains->standin)
        domains->standin = standin_type(domains->program);
    const Type **values = NEW_ARRAY(const Type *, type->variables);
    for (unsigned i = 0; i < type->variables; i++)
        values[i] = domains->standin;
    return type_substitute(type, values);
}

/* Looks only so deep, since a type may share its parts. */
static uint64_t type_hash(const Type *type, unsigned depth)
{
    uint64_t hash = type->kind == TYPE_DATA ? type->as.data->name->hash : 1;
    for (unsigned i = 0; i < type->count && depth > 0; i++)
        hash = hash_mix(hash, type_hash(type->arguments[i], depth - 1));
    return hash;
}

static Domain *intern(Domains *domains, const Type *type, bool total)
{
    while (type->kind == TYPE_DATA && type->as.data->stand_in)
        type = type_substitute(type->as.data->stand_in, type->arguments);
    uint64_t hash = hash_mix(type_hash(type, 6), total);
    Domain *first = map_get_number(&domains->by_hash, hash);
    for (Domain *domain = first; domain; domain = domain->next)
        if (domain->total == total && type_equal(domain->type, type))
            return domain;
    Domain *domain = NEW(Domain);
    *domain = (Domain){.domains = domains, .type = type, .total = total, .next = first};
    map_put_number(&domains->by_hash, hash, domain);
    return domain;
}

Domain *domain_of(Domains *domains, const Type *type, bool total)
{
    return intern(domains, without_variables(domains, type), total);
}

Domain *domain_of_codes(Domains *domains)
{
    if (!domains->codes) {
        domains->codes = NEW(Domain);
        *domains->codes =
            (Domain){.domains = domains, .type = integer_type(), .total = true, .codes = true};
    }
    return domains->codes;
}

bool domain_admits(const Domain *domain, mpz_srcptr number)
{
    return !domain->codes || (mpz_sgn(number) >= 0 && mpz_cmp_si(number, GREATEST_CODE) <= 0);
}

const Type *domain_type(const Domain *domain)
{
    return domain->type;
}

bool domain_is_total(const Domain *domain)
{
    return domain->total;
}

bool domain_is_integer(const Domain *domain)
{
    return type_is_integer(domain->type);
}

Domain *const *domain_fields(Domain *domain, const Constructor *constructor)
{
    if (!domain->fields)
        domain->fields = NEW_ARRAY(Domain *const *, constructor->data->constructors.count);
    if (!domain->fields[constructor->index]) {
        Domain **fields = NEW_ARRAY(Domain *, constructor->arity + 1);
        bool total = domain->total || constructor->data->flat;
        for (unsigned i = 0; i < constructor->arity; i++)
            fields[i] =
                constructor->data->flat && type_is_integer(constructor->fields[i])
                    ? domain_of_codes(domain->domains)
                    : intern(domain->domains, type_of_field(constructor, i, domain->type), total);
        domain->fields[constructor->index] = fields;
    }
    return domain->fields[constructor->index];
}

Domain *domain_argument(Domain *domain)
{
    return intern(domain->domains, domain->type->arguments[0], domain->total);
}

Domain *domain_result(Domain *domain)
{
    return intern(domain->domains, domain->type->arguments[1], domain->total);
}

/* Charges for the nodes of `type` as a tree, since comparing it may visit them all. */
static bool afford(Domains *domains, const Type *type)
{
    bool affordable = ++domains->effort <= MOST_EFFORT;
    for (unsigned i = 0; affordable && i < type->count; i++)
        affordable = afford(domains, type->arguments[i]);
    return affordable;
}

/* A function is taken to be constant, so it has a value if its result has. */
static bool has_value_within(Domain *domain, unsigned height)
{
    while (domain->type->kind == TYPE_FUNCTION)
        domain = domain_result(domain);
    if (domain_is_integer(domain))
        domain->least_constructor = term_small(0)->as.constructor;
    if (domain->least_constructor)
        return true;
    if (height <= domain->height_tried || !afford(domain->domains, domain->type))
        return false;
    const DataType *data = domain->type->as.data;
    for (size_t i = 0; i < data->constructors.count; i++) {
        const Constructor *constructor = data->constructors.items[i];
        Domain *const *fields = domain_fields(domain, constructor);
        unsigned ready = 0;
        while (ready < constructor->arity && has_value_within(fields[ready], height - 1))
            ready++;
        if (domain->least_constructor)
            return true;
        if (ready == constructor->arity) {
            domain->least_constructor = constructor;
            return true;
        }
    }
    domain->height_tried = height;
    return false;
}

const Constructor *least_constructor(Domains *domains, const Type *type)
{
    Domain *domain = intern(domains, type, true);
    domains->effort = 0;
    for (unsigned height = domain->height_tried + 1; height <= MOST_HEIGHT; height++)
        if (has_value_within(domain, height))
            break;
    return domain->least_constructor;
}

Sketch *sketch_new(Domain *domain, const Form *form)
{
    Sketch *sketch = memory_alloc(sizeof(Sketch) + form->count * sizeof(Sketch *));
    sketch->domain = domain;
    sketch->form = form;
    return sketch;
}

const Sketch *domain_least(Domain *domain)
{
    guard_stack();
    if (domain->least || domain_forms(domain)->count == 0)
        return domain->least;
    const Form *form = domain->forms.items[0];
    Sketch *sketch = sketch_new(domain, form);
    for (unsigned i = 0; i < form->count; i++)
        sketch->parts[i] = domain_least(form->parts[i]);
    domain->least = sketch;
    return sketch;
}

/* A part of a function takes the variables in scope as its first arguments. */
static const Term *apply_part(const Term *part, size_t count, const Term *const *arguments)
{
    if (count == 0 || part->kind == TERM_BOTTOM)
        return part;
    for (size_t i = 0; i < count; i++)
        part = part->kids[0];
    return term_instantiate(part, count, arguments);
}

/* `term`, from the form of `sketch`, with the terms of its parts put in. */
static const Term *fill_parts(const Sketch *sketch, const Term *term)
{
    if (term->variables == 0)
        return term;
    const Term *head = term_head(term);
    unsigned first = head->kind == TERM_VARIABLE;
    const Term **kids = NEW_ARRAY(const Term *, term->count + 1);
    for (unsigned i = first; i < term->count; i++)
        kids[i] = fill_parts(sketch, term->kids[i]);
    if (head->kind != TERM_VARIABLE)
        return term_rebuild(term, kids);
    unsigned part = 0;
    while (sketch->form->variables[part] != head->as.variable)
        part++;
    return apply_part(sketch_term(sketch->parts[part]), term == head ? 0 : term->count - 1,
                      kids + 1);
}

const Term *sketch_term(const Sketch *sketch)
{
    guard_stack();
    return fill_parts(sketch, sketch->form->term);
}

Value *sketch_value(Machine *machine, const Sketch *sketch)
{
    guard_stack();
    const Form *form = sketch->form;
    Value **parts = machine_scratch(machine, form->count * sizeof(Value *));
    for (unsigned i = 0; i < form->count; i++)
        parts[i] = sketch_value(machine, sketch->parts[i]);
    return form_value(machine, form, parts);
}

bool sketch_is_total(const Sketch *sketch)
{
    guard_stack();
    for (unsigned i = 0; i < sketch->form->count; i++)
        if (!sketch_is_total(sketch->parts[i]))
            return false;
    return sketch->form->term->kind != TERM_BOTTOM && !sketch->form->may_loop;
}
