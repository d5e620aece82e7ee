/* Definitions may be recursive, so sameness is a greatest fixed point: pair definitions by name,
   part the pairs that differ, and then part all that depend on a parted one. */
#include "front/link.h"

#include "base/guard.h"
#include "term/integer.h"

typedef VECTOR(const void *) Definitions;

struct Link {
    const Program *host;
    const Program *guest;
    Map images; /* From the guest's data types, constructors, functions and variables. */
    Map parted;
    Map users;             /* From a definition to the Definitions that mention it. */
    const void *examining; /* The definition whose mentions are being recorded, or null. */
    Map types;             /* Types are shared, and may be far larger as trees. */
};

static const void *image_of(Link *link, const void *definition)
{
    if (link->examining) {
        Definitions *users = map_get(&link->users, definition);
        if (!users) {
            users = NEW(Definitions);
            map_put(&link->users, definition, users);
        }
        VECTOR_PUSH(users, link->examining);
    }
    const void *image = map_get(&link->images, definition);
    return image ? image : definition;
}

static void examine(Link *link, const void *definition)
{
    link->examining = definition;
    link->types = (Map){0};
}

static void part(Link *link, const void *definition)
{
    guard_stack();
    if (!map_add(&link->parted, definition))
        return;
    const Definitions *users = map_get(&link->users, definition);
    for (size_t i = 0; users && i < users->count; i++)
        part(link, users->items[i]);
}

const DataType *link_data(Link *link, const DataType *data)
{
    return image_of(link, data);
}

const Type *link_type(Link *link, const Type *type)
{
    guard_stack();
    if (!type || type->kind == TYPE_VARIABLE)
        return type;
    const Type *image = map_get(&link->types, type);
    if (image)
        return image;
    const Type **arguments = NEW_ARRAY(const Type *, type->count);
    for (unsigned i = 0; i < type->count; i++)
        arguments[i] = link_type(link, type->arguments[i]);
    image = type->kind == TYPE_DATA ? type_data(image_of(link, type->as.data), arguments)
                                    : type_rebuild(type, arguments);
    map_put(&link->types, type, image);
    return image;
}

void link_variable(Link *link, const Variable *from, const Variable *to)
{
    map_put(&link->images, from, to);
}

static const Variable *variable_image(Link *link, const Variable *variable)
{
    if (!map_get(&link->images, variable))
        link_variable(
            link, variable,
            variable_new(variable->name, link_type(link, variable->type), variable->total));
    return map_get(&link->images, variable);
}

/* The host may declare the constructors in another order. */
static const Term *link_case(Link *link, const Patterns *patterns, const Term *const *kids)
{
    size_t count = patterns->data->constructors.count;
    const Term **branches = NEW_ARRAY(const Term *, count);
    const Symbol *const **names = NEW_ARRAY(const Symbol *const *, count);
    for (size_t i = 0; i < count; i++) {
        const Constructor *constructor = image_of(link, patterns->data->constructors.items[i]);
        branches[constructor->index] = kids[1 + i];
        names[constructor->index] = patterns->names ? patterns->names[i] : NULL;
    }
    return term_case(patterns_new(image_of(link, patterns->data), names), kids[0], branches);
}

const Term *link_term(Link *link, const Term *term)
{
    guard_stack();
    const Term **kids = NEW_ARRAY(const Term *, term->count);
    for (unsigned i = 0; i < term->count; i++)
        kids[i] = link_term(link, term->kids[i]);
    switch (term->kind) {
    case TERM_VARIABLE:
        return term_variable(variable_image(link, term->as.variable));
    case TERM_FUNCTION:
        return term_function(image_of(link, term->as.function));
    case TERM_CONSTRUCTOR:
        return term_constructor(image_of(link, term->as.constructor), kids);
    case TERM_CASE:
        return link_case(link, term->as.patterns, kids);
    case TERM_BOUND:
    case TERM_BOTTOM:
    case TERM_APPLY:
    case TERM_LAMBDA:
    case TERM_LET:
        return term_rebuild(term, kids);
    }
    UNREACHABLE();
}

static Equation link_equation(Link *link, const Equation *equation)
{
    const Term *left = link_term(link, equation->left);
    const Term *right = link_term(link, equation->right);
    return (Equation){left, right, link_type(link, equation->type)};
}

const Sequent *link_sequent(Link *link, const Sequent *sequent)
{
    Equations premises = {0};
    for (size_t i = 0; i < sequent->premises.count; i++)
        VECTOR_PUSH(&premises, link_equation(link, &sequent->premises.items[i]));
    return sequent_new(premises, link_equation(link, &sequent->goal));
}

/* Data types. */

static bool matches_constructor(Link *link, const Constructor *own, const DataType *other)
{
    const Constructor *twin =
        own->index < other->constructors.count ? other->constructors.items[own->index] : NULL;
    if (!twin || twin->name != own->name)
        twin = program_constructor(link->host, own->name);
    if (!twin || twin->data != other || twin->arity != own->arity)
        return false;
    for (unsigned i = 0; i < own->arity; i++)
        if (!type_equal(link_type(link, own->fields[i]), twin->fields[i]))
            return false;
    map_put(&link->images, own, twin);
    return true;
}

static bool matches_data(Link *link, const DataType *own)
{
    const DataType *other = map_get(&link->images, own);
    if (other == own)
        return true;
    if (!other || data_is_integer(other) || other->flat != own->flat || other->opaque != own->opaque
        || other->constructors.count != own->constructors.count)
        return false;
    for (size_t i = 0; i < own->constructors.count; i++)
        if (!matches_constructor(link, own->constructors.items[i], other))
            return false;
    return true;
}

static void copy_constructors(Link *link, const DataType *own)
{
    for (size_t i = 0; i < own->constructors.count; i++) {
        const Constructor *constructor = own->constructors.items[i];
        const Type **fields = NEW_ARRAY(const Type *, constructor->arity);
        for (unsigned field = 0; field < constructor->arity; field++)
            fields[field] = link_type(link, constructor->fields[field]);
        map_put(&link->images, constructor,
                data_add_constructor(map_get(&link->images, own), constructor->name,
                                     constructor->arity, fields));
    }
}

static void part_all(Link *link, const Definitions *different)
{
    examine(link, NULL);
    for (size_t i = 0; i < different->count; i++)
        part(link, different->items[i]);
}

static void link_data_types(Link *link)
{
    const DataTypes *all = &link->guest->data_types;
    for (size_t i = 0; i < all->count; i++) {
        const DataType *own = all->items[i];
        bool is_builtin = data_is_integer(own) || own == boolean_type()->as.data;
        const DataType *other = is_builtin ? own : program_data(link->host, own->name);
        if (other && other->arity == own->arity)
            map_put(&link->images, own, other);
    }
    Definitions different = {0};
    for (size_t i = 0; i < all->count; i++) {
        examine(link, all->items[i]);
        if (!matches_data(link, all->items[i]))
            VECTOR_PUSH(&different, all->items[i]);
    }
    part_all(link, &different);
    for (size_t i = 0; i < all->count; i++)
        if (map_get(&link->parted, all->items[i])) {
            DataType *copy = data_new(all->items[i]->name, all->items[i]->arity);
            copy->flat = all->items[i]->flat;
            copy->opaque = all->items[i]->opaque;
            map_put(&link->images, all->items[i], copy);
        }
    for (size_t i = 0; i < all->count; i++)
        if (map_get(&link->parted, all->items[i]))
            copy_constructors(link, all->items[i]);
}

/* Functions. */

static Functions callees(const Function *function)
{
    Map seen = {0};
    Functions found = {0};
    if (function->body)
        term_collect_functions(function->body, &seen, &found);
    return found;
}

/* Names that a front end made up tell nothing, so those functions pair up by position. */
static void pair_functions(Link *link, const Function *own, const Function *other)
{
    guard_stack();
    if (!other || map_get(&link->images, own) || own->auxiliary != other->auxiliary)
        return;
    map_put(&link->images, own, other);
    Functions ours = callees(own);
    Functions theirs = callees(other);
    for (size_t i = 0; i < ours.count && i < theirs.count; i++)
        if (ours.items[i]->auxiliary)
            pair_functions(link, ours.items[i], theirs.items[i]);
}

/* Two unspecified functions may differ, whatever they are called. */
static bool matches_function(Link *link, const Function *own)
{
    const Function *other = map_get(&link->images, own);
    return other && own->body && other->body && own->promised_total == other->promised_total
           && type_equal(link_type(link, own->type), other->type)
           && term_equal(link_term(link, own->body), other->body);
}

static void link_functions(Link *link)
{
    const Functions *all = &link->guest->functions;
    for (size_t i = 0; i < all->count; i++)
        if (!all->items[i]->auxiliary && !all->items[i]->primitive)
            pair_functions(link, all->items[i], program_function(link->host, all->items[i]->name));
    Definitions different = {0};
    for (size_t i = 0; i < all->count; i++) {
        examine(link, all->items[i]);
        if (!all->items[i]->primitive && !matches_function(link, all->items[i]))
            VECTOR_PUSH(&different, all->items[i]);
    }
    part_all(link, &different);
    for (size_t i = 0; i < all->count; i++)
        if (map_get(&link->parted, all->items[i]))
            map_put(&link->images, all->items[i], function_new(all->items[i]->name));
    for (size_t i = 0; i < all->count; i++) {
        const Function *own = all->items[i];
        if (!map_get(&link->parted, own))
            continue;
        Function *copy = map_get(&link->images, own);
        copy->type = link_type(link, own->type);
        copy->body = own->body ? link_term(link, own->body) : NULL;
        copy->promised_total = own->promised_total;
        copy->auxiliary = own->auxiliary;
    }
}

Link *link_new(const Program *host, const Program *guest)
{
    Link *link = NEW(Link);
    link->host = host;
    link->guest = guest;
    link_data_types(link);
    link_functions(link);
    return link;
}
