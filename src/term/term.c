#include "term/term.h"

#include "base/guard.h"
#include "base/map.h"

#include <assert.h>

static uint64_t variables_made;

Variable *variable_new(const Symbol *name, const Type *type, bool total)
{
    Variable *variable = NEW(Variable);
    *variable = (Variable){name, type, total, ++variables_made, NULL};
    variable->term = term_variable(variable);
    return variable;
}

Function *function_new(const Symbol *name)
{
    Function *function = NEW(Function);
    function->name = name;
    function->term = term_function(function);
    return function;
}

size_t variables_find(const Variables *variables, const Variable *variable)
{
    size_t at = 0;
    while (at < variables->count && variables->items[at] != variable)
        at++;
    return at;
}

static Term *node(TermKind kind, size_t count)
{
    unsigned kids = bounded(count, MOST_KIDS);
    Term *term = memory_alloc(sizeof(Term) + kids * sizeof(Term *));
    term->kind = kind;
    term->count = kids & MOST_KIDS;
    return term;
}

static uint64_t root_hash(const Term *term)
{
    switch (term->kind) {
    case TERM_BOUND:
        return hash_mix(TERM_BOUND, (uint64_t)term->as.index << 8);
    case TERM_FUNCTION:
        return term->as.function->name->hash;
    case TERM_CONSTRUCTOR:
        return term->as.constructor->name->hash;
    case TERM_VARIABLE:
    case TERM_BOTTOM:
    case TERM_APPLY:
    case TERM_LAMBDA:
    case TERM_CASE:
    case TERM_LET:
        return hash_mix(1, term->kind << 1);
    }
    UNREACHABLE();
}

/* Fills in what the node caches about its kids. */
static const Term *finish(Term *term)
{
    assert(term->kind != TERM_APPLY || (term->count > 1 && term->kids[0]->kind != TERM_APPLY));
    uint64_t hash = root_hash(term);
    uint64_t size = term->kind != TERM_APPLY;
    for (unsigned i = 0; i < term->count; i++) {
        const Term *kid = term->kids[i];
        hash = hash_mix(hash, kid->hash);
        size += kid->size;
        term->variables |= kid->variables;
        if (kid->loose > term->loose && kid->loose - term->loose > term_binders(term, i))
            term->loose = kid->loose - term_binders(term, i);
    }
    term->hash = (uint32_t)hash;
    term->size = size < UINT32_MAX ? (uint32_t)size : UINT32_MAX;
    return term;
}

static void copy_kids(const Term **to, const Term *const *from, size_t count)
{
    for (size_t i = 0; i < count; i++)
        to[i] = from[i];
}

const Term *term_variable(const Variable *variable)
{
    Term *term = node(TERM_VARIABLE, 0);
    term->as.variable = variable;
    term->variables = variable_bit(variable);
    return finish(term);
}

const Term *term_bound(uint64_t index)
{
    Term *term = node(TERM_BOUND, 0);
    term->as.index = bounded(index, GREATEST_INDEX);
    term->loose = term->as.index + 1;
    return finish(term);
}

const Term *term_function(const Function *function)
{
    Term *term = node(TERM_FUNCTION, 0);
    term->as.function = function;
    return finish(term);
}

const Term *term_bottom(void)
{
    return finish(node(TERM_BOTTOM, 0));
}

const Term *term_constructor(const Constructor *constructor, const Term *const *fields)
{
    Term *term = node(TERM_CONSTRUCTOR, constructor->arity);
    term->as.constructor = constructor;
    copy_kids(term->kids, fields, constructor->arity);
    return finish(term);
}

const Term *term_lambda(const Symbol *name, const Term *body)
{
    Term *term = node(TERM_LAMBDA, 1);
    term->as.name = name;
    term->kids[0] = body;
    return finish(term);
}

const Term *term_let(const Symbol *name, const Term *value, const Term *body)
{
    Term *term = node(TERM_LET, 2);
    term->as.name = name;
    term->kids[0] = value;
    term->kids[1] = body;
    return finish(term);
}

const Term *term_apply(const Term *head, size_t count, const Term *const *arguments)
{
    if (count == 0)
        return head;
    size_t before = head->kind == TERM_APPLY ? head->count : 1;
    Term *term = node(TERM_APPLY, before + bounded(count, MOST_KIDS));
    copy_kids(term->kids, head->kind == TERM_APPLY ? head->kids : &head, before);
    copy_kids(term->kids + before, arguments, count);
    return finish(term);
}

const Term *term_apply1(const Term *head, const Term *argument)
{
    return term_apply(head, 1, &argument);
}

const Term *term_case(const Patterns *patterns, const Term *scrutinee, const Term *const *branches)
{
    size_t count = patterns->data->constructors.count;
    Term *term = node(TERM_CASE, 1 + count);
    term->as.patterns = patterns;
    term->kids[0] = scrutinee;
    for (size_t i = 0; i < count; i++)
        term->kids[1 + i] = branches[i] ? branches[i] : term_bottom();
    return finish(term);
}

const Patterns *patterns_new(const DataType *data, const Symbol *const *const *names)
{
    Patterns *patterns = NEW(Patterns);
    *patterns = (Patterns){data, names};
    return patterns;
}

const Symbol *patterns_name(const Patterns *patterns, unsigned constructor, unsigned field)
{
    assert(constructor < patterns->data->constructors.count);
    const Symbol *const *hints = patterns->names ? patterns->names[constructor] : NULL;
    if (hints && hints[field])
        return hints[field];
    return type_suggest_name(patterns->data->constructors.items[constructor]->fields[field]);
}

const Term *term_rebuild(const Term *term, const Term *const *kids)
{
    unsigned same = 0;
    while (same < term->count && kids[same] == term->kids[same])
        same++;
    if (same == term->count)
        return term;
    if (term->kind == TERM_APPLY)
        return term_apply(kids[0], term->count - 1U, kids + 1);
    Term *rebuilt = node(term->kind, term->count);
    rebuilt->as = term->as;
    copy_kids(rebuilt->kids, kids, term->count);
    return finish(rebuilt);
}

const Term *term_with_kid(const Term *term, unsigned at, const Term *kid)
{
    assert(at < term->count);
    const Term *few[16];
    const Term **kids = SCRATCH(few, term->count);
    for (unsigned i = 0; i < term->count; i++)
        kids[i] = i == at ? kid : term->kids[i];
    return term_rebuild(term, kids);
}

bool term_same_root(const Term *a, const Term *b)
{
    if (a->kind != b->kind || a->count != b->count)
        return false;
    switch (a->kind) {
    case TERM_VARIABLE:
        return a->as.variable == b->as.variable;
    case TERM_BOUND:
        return a->as.index == b->as.index;
    case TERM_FUNCTION:
        return a->as.function == b->as.function;
    case TERM_CONSTRUCTOR:
        return a->as.constructor == b->as.constructor;
    case TERM_CASE:
        return a->as.patterns->data == b->as.patterns->data;
    case TERM_BOTTOM:
    case TERM_APPLY:
    case TERM_LAMBDA:
    case TERM_LET:
        return true;
    }
    UNREACHABLE();
}

bool term_equal(const Term *a, const Term *b)
{
    if (a == b)
        return true;
    if (a->hash != b->hash || a->variables != b->variables || !term_same_root(a, b))
        return false;
    guard_stack();
    for (unsigned i = 0; i < a->count; i++)
        if (!term_equal(a->kids[i], b->kids[i]))
            return false;
    return true;
}

unsigned term_arity(const Term *term)
{
    unsigned arity = 0;
    for (; term->kind == TERM_LAMBDA; term = term->kids[0])
        arity = bounded(arity + 1, GREATEST_INDEX);
    return arity;
}

bool term_mentions(const Term *term, const Variable *variable)
{
    return term_contains(term, variable->term);
}

bool term_mentions_index(const Term *term, unsigned index)
{
    if (term->loose <= index)
        return false;
    if (term->loose - 1 == index)
        return true;
    guard_stack();
    for (unsigned i = 0; i < term->count; i++)
        if (term_mentions_index(term->kids[i], index + term_binders(term, i)))
            return true;
    return false;
}

bool term_contains(const Term *term, const Term *part)
{
    if (term->size < part->size || (part->variables & ~term->variables))
        return false;
    if (term_equal(term, part))
        return true;
    guard_stack();
    for (unsigned i = 0; i < term->count; i++)
        if (term_contains(term->kids[i], part))
            return true;
    return false;
}

bool term_is_constant(const Term *term)
{
    if (term->kind != TERM_CONSTRUCTOR || term->variables)
        return term->kind == TERM_BOTTOM;
    guard_stack();
    for (unsigned i = 0; i < term->count; i++)
        if (!term_is_constant(term->kids[i]))
            return false;
    return true;
}

void term_collect_variables(const Term *term, Variables *found)
{
    if (!term->variables)
        return;
    if (term->kind == TERM_VARIABLE && !variables_contain(found, term->as.variable))
        VECTOR_PUSH(found, term->as.variable);
    guard_stack();
    for (unsigned i = 0; i < term->count; i++)
        term_collect_variables(term->kids[i], found);
}

bool terms_have(const Terms *terms, const Term *term)
{
    for (size_t i = 0; i < terms->count; i++)
        if (term_equal(terms->items[i], term))
            return true;
    return false;
}

bool terms_add(Terms *terms, const Term *term)
{
    if (terms_have(terms, term))
        return false;
    VECTOR_PUSH(terms, term);
    return true;
}
