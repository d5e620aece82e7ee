#include "term/never.h"

#include "term/infer.h"
#include "term/integer.h"

/* More types than this in one value means a type that nests itself ever deeper. */
enum {
    MOST_TYPES = 2000,
    DEEPEST_TYPE = 40
};

/* A type that occurs in the value. */
typedef struct Part {
    const Type *type;
    VECTOR(size_t)
    inside;        /* The parts for its fields, constructor by constructor; or its result. */
    bool may_hold; /* The constructor may occur in it. */
    Function *probe;
    const Variable *argument; /* For a function: what to apply it to, given the rest of the path. */
} Part;

typedef struct Prober {
    const Constructor *sought;
    VECTOR(Part *) parts;
    Variables arguments;
    const Term *found;
    /* data Path = Here | Inside Path | Skip Path. Skips count off the places to look inside. */
    const Patterns *paths;
    bool needs_path;
} Prober;

enum {
    PATH_HERE,
    PATH_INSIDE,
    PATH_SKIP,
    PATH_CONSTRUCTORS
};

static bool is_deeper(const Type *type, unsigned depth)
{
    for (unsigned i = 0; i < type->count; i++)
        if (depth == 0 || is_deeper(type->arguments[i], depth - 1))
            return true;
    return false;
}

/* Nothing can look into a value of an opaque type, and it may hold anything. */
static bool is_sealed(const Type *type)
{
    return type->kind == TYPE_DATA && type->as.data->opaque && !type_is_integer(type);
}

static size_t find_part(Prober *prober, const Type *type)
{
    for (size_t i = 0; i < prober->parts.count; i++)
        if (type_equal(prober->parts.items[i]->type, type))
            return i;
    Part *part = NEW(Part);
    part->type = type;
    part->may_hold =
        is_sealed(type) || (type->kind == TYPE_DATA && type->as.data == prober->sought->data);
    VECTOR_PUSH(&prober->parts, part);
    return prober->parts.count - 1;
}

static void look_inside(Prober *prober, Part *part)
{
    const Type *type = part->type;
    if (type->kind == TYPE_FUNCTION)
        VECTOR_PUSH(&part->inside, find_part(prober, type->arguments[1]));
    for (size_t i = 0; type->kind == TYPE_DATA && i < type->as.data->constructors.count; i++) {
        const Constructor *constructor = type->as.data->constructors.items[i];
        for (unsigned field = 0; field < constructor->arity; field++)
            VECTOR_PUSH(&part->inside, find_part(prober, type_of_field(constructor, field, type)));
    }
}

static bool collect_parts(Prober *prober, const Type *type)
{
    find_part(prober, type);
    for (size_t i = 0; i < prober->parts.count; i++) {
        if (i == MOST_TYPES || is_deeper(prober->parts.items[i]->type, DEEPEST_TYPE))
            return false;
        look_inside(prober, prober->parts.items[i]);
    }
    return true;
}

static const Part *part_inside(const Prober *prober, const Part *part, size_t at)
{
    return prober->parts.items[part->inside.items[at]];
}

static void spread_holding(const Prober *prober)
{
    for (bool changed = true; changed;) {
        changed = false;
        for (size_t i = prober->parts.count; i-- > 0;) {
            Part *part = prober->parts.items[i];
            for (size_t at = 0; at < part->inside.count && !part->may_hold; at++)
                if (part_inside(prober, part, at)->may_hold)
                    changed = part->may_hold = true;
        }
    }
}

static void declare(Prober *prober, Functions *probes)
{
    DataType *paths = data_new(symbol_of("Path"), 0);
    const Type *const *tail = COPY_ARRAY(const Type *, &(const Type *){type_data(paths, NULL)}, 1);
    data_add_constructor(paths, symbol_of("Here"), 0, NULL);
    data_add_constructor(paths, symbol_of("Inside"), 1, tail);
    data_add_constructor(paths, symbol_of("Skip"), 1, tail);
    prober->paths = patterns_new(paths, NULL);
    DataType *outcome = data_new(symbol_of("Found"), 0);
    prober->found = term_constructor(data_add_constructor(outcome, outcome->name, 0, NULL), NULL);
    for (size_t i = 0; i < prober->parts.count; i++) {
        Part *part = prober->parts.items[i];
        if (!part->may_hold)
            continue;
        part->probe = function_new(symbol_of(i == 0 ? "probe" : text_format("probe%zu", i)));
        part->probe->auxiliary = true;
        VECTOR_PUSH(probes, part->probe);
        for (size_t at = 0; at < part->inside.count; at++)
            prober->needs_path |= part_inside(prober, part, at)->may_hold;
        if (part->type->kind == TYPE_FUNCTION) {
            const Type *type = type_function(tail[0], part->type->arguments[0]);
            part->argument = variable_new(symbol_of("argument"), type, false);
            VECTOR_PUSH(&prober->arguments, part->argument);
        }
    }
}

/* probe arguments value path */
static const Term *call_probe(const Prober *prober, const Part *part, const Term *value,
                              const Term *path)
{
    const Term *call = part->probe->term;
    for (size_t i = 0; i < prober->arguments.count; i++)
        call = term_apply1(call, prober->arguments.items[i]->term);
    call = term_apply1(call, value);
    return prober->needs_path ? term_apply1(call, path) : call;
}

static const Variable *untyped(const char *name)
{
    return variable_new(symbol_of(name), NULL, false);
}

/* The branch for `constructor`, whose fields are the parts inside `part` from `first` on. */
static const Term *probe_fields(const Prober *prober, const Part *part, size_t first,
                                const Constructor *constructor, const Variable *path)
{
    if (constructor == prober->sought)
        return prober->found;
    Variables fields = {0};
    for (unsigned i = 0; i < constructor->arity; i++)
        VECTOR_PUSH(&fields, untyped("field"));
    const Term *choice = NULL;
    for (unsigned i = constructor->arity; i-- > 0;) {
        const Part *field = part_inside(prober, part, first + i);
        if (!field->may_hold)
            continue;
        const Term *branches[PATH_CONSTRUCTORS] = {
            [PATH_INSIDE] = term_abstract(
                call_probe(prober, field, fields.items[i]->term, path->term), 1, &path),
            [PATH_SKIP] = choice ? term_abstract(choice, 1, &path) : NULL,
        };
        choice = term_case(prober->paths, path->term, branches);
    }
    return choice ? term_abstract(choice, fields.count, fields.items) : NULL;
}

static const Term *probe_value(const Prober *prober, const Part *part, const Variable *value,
                               const Variable *path)
{
    if (part->type->kind == TYPE_VARIABLE || is_sealed(part->type))
        return prober->found;
    if (part->type->kind == TYPE_FUNCTION) {
        const Term *result =
            term_apply1(value->term, term_apply1(part->argument->term, path->term));
        return call_probe(prober, part_inside(prober, part, 0), result, path->term);
    }
    const DataType *data = part->type->as.data;
    Terms branches = {0};
    size_t first = 0;
    for (size_t i = 0; i < data->constructors.count; i++) {
        const Constructor *constructor = data->constructors.items[i];
        VECTOR_PUSH(&branches, probe_fields(prober, part, first, constructor, path));
        first += constructor->arity;
    }
    return term_case(patterns_new(data, NULL), value->term, branches.items);
}

static void define_probe(const Prober *prober, const Part *part)
{
    const Variable *value = untyped("value");
    const Variable *path = untyped("path");
    const Term *body = probe_value(prober, part, value, path);
    if (prober->needs_path)
        body = term_lambdas(1, &path, body);
    body = term_lambdas(1, &value, body);
    part->probe->body = term_lambdas(prober->arguments.count, prober->arguments.items, body);
}

/* Sets the sequent of `claim`, once the parts of its probed term are collected. */
static bool state(Prober *prober, Claim *claim, const char **objection)
{
    const Part *whole = prober->parts.items[0];
    spread_holding(prober);
    if (!whole->may_hold) {
        *objection = text_format("a value of type %s has no place for the constructor %s",
                                 type_show(whole->type), prober->sought->name->text);
        return false;
    }
    Functions probes = {0};
    declare(prober, &probes);
    for (size_t i = 0; i < prober->parts.count; i++)
        if (prober->parts.items[i]->may_hold)
            define_probe(prober, prober->parts.items[i]);
    TypeError error;
    if (!infer_functions((Function *const *)probes.items, probes.count, &error)) {
        *objection = type_error_message(&error);
        return false;
    }
    const Type *paths = type_data(prober->paths->data, NULL);
    const Term *path = variable_new(symbol_of("path"), paths, false)->term;
    Equation goal = {call_probe(prober, whole, claim->probed, path), term_bottom(),
                     type_data(prober->found->as.constructor->data, NULL)};
    claim->sequent = sequent_new((Equations){0}, goal);
    return true;
}

/* Marks the parts whose type is a variable that some input mentions: one of `inputs`, or an
   argument of a function in the value. By parametricity, a part of any other variable type is
   undefined. Returns which of the `count` type variables have such a part, or null if none does. */
static const bool *mark_open_parts(const Prober *prober, const Variables *inputs, unsigned count)
{
    bool *supplied = NEW_ATOMIC_ARRAY(bool, count);
    for (size_t i = 0; i < inputs->count; i++)
        type_mark_variables(inputs->items[i]->type, count, supplied);
    for (size_t i = 0; i < prober->parts.count; i++)
        if (prober->parts.items[i]->type->kind == TYPE_FUNCTION)
            type_mark_variables(prober->parts.items[i]->type->arguments[0], count, supplied);
    bool *open = NULL;
    for (size_t i = 0; i < prober->parts.count; i++) {
        Part *part = prober->parts.items[i];
        if (part->type->kind != TYPE_VARIABLE || !supplied[part->type->as.index])
            continue;
        open = open ? open : NEW_ATOMIC_ARRAY(bool, count);
        open[part->type->as.index] = part->may_hold = true;
    }
    return open;
}

/* Values for `count` type variables: `data` over new ones where `open` says so, else themselves. */
static const Type *const *types_at(const DataType *data, const bool *open, unsigned count)
{
    const Type **parameters = NEW_ARRAY(const Type *, data->arity);
    for (unsigned i = 0; i < data->arity; i++)
        parameters[i] = type_variable(count + i);
    const Type **types = NEW_ARRAY(const Type *, count);
    for (unsigned i = 0; i < count; i++)
        types[i] = open[i] ? type_data(data, parameters) : type_variable(i);
    return types;
}

/* `general`, whose probed term has `type`, at the instance `types`; or null if it has no probe. */
static const Claim *instance_of(const Claim *general, const Type *type, const Variables *inputs,
                                const Type *const *types, const Constructor *constructor)
{
    Substitution retyping = {0};
    for (size_t i = 0; i < inputs->count; i++) {
        const Variable *old = inputs->items[i];
        const Variable *typed = variable_new(old->name, type_substitute(old->type, types), false);
        VECTOR_PUSH(&retyping, (Binding){old, typed->term});
    }
    Claim *claim = COPY_ARRAY(Claim, general, 1);
    claim->probed = term_substitute(general->probed, &retyping);
    claim->refute_only = true;
    Prober prober = {.sought = constructor};
    const char *objection = NULL;
    return collect_parts(&prober, type_substitute(type, types)) && state(&prober, claim, &objection)
               ? claim
               : NULL;
}

const Claim *never_claim(const Claim *heading, const Term *term, const Constructor *constructor,
                         const char **objection)
{
    Prober prober = {.sought = constructor};
    const Type *type = infer_type_in_context(term);
    if (!collect_parts(&prober, type)) {
        *objection = text_format("a value of type %s has parts of too many types to search",
                                 type_show(type));
        return NULL;
    }
    Variables inputs = {0};
    term_collect_variables(term, &inputs);
    unsigned count = type->variables;
    for (size_t i = 0; i < inputs.count; i++)
        if (inputs.items[i]->type->variables > count)
            count = inputs.items[i]->type->variables;

    Claim *claim = COPY_ARRAY(Claim, heading, 1);
    claim->probed = term;
    const bool *open = mark_open_parts(&prober, &inputs, count);
    if (open) {
        const Type *const *types = types_at(constructor->data, open, count);
        claim->fallback = instance_of(claim, type, &inputs, types, constructor);
        claim->proof_only = true;
        claim->inconclusive = "the constructor may occur inside a value of a variable type";
    }
    for (size_t i = 0; i < prober.parts.count; i++)
        if (is_sealed(prober.parts.items[i]->type)) {
            claim->proof_only = true;
            claim->inconclusive = "the constructor may occur inside a part that cannot be examined";
            claim->fallback = NULL;
        }
    return state(&prober, claim, objection) ? claim : NULL;
}
