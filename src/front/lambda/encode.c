#include "front/lambda/encode.h"

#include "base/guard.h"
#include "term/calls.h"
#include "term/substitute.h"

#include <ctype.h>

const char *const lambda_encodings[] = {"scott", "church", NULL};

static const Variable *fresh(const char *name)
{
    return variable_new(symbol_of(name), NULL, false);
}

static const Term *abstract(const Variables *variables, const Term *body)
{
    return term_lambdas(variables->count, variables->items, body);
}

static const Term *define(Encoder *encoder, const Symbol *name, const Term *body)
{
    Function *function = function_new(name);
    function->body = body;
    VECTOR_PUSH(&encoder->definitions, function);
    return function->term;
}

static const Term *self_application(const Term *body)
{
    const Term *half = term_lambda(symbol_of("x"), body);
    return term_apply1(half, half);
}

/* Y (\name. body) */
static const Term *fixed_point(Encoder *encoder, const Symbol *name, const Term *body)
{
    if (!encoder->fixed_point) {
        const Term *again = term_apply1(term_bound(1), term_apply1(term_bound(0), term_bound(0)));
        encoder->fixed_point =
            define(encoder, symbol_of("Y"), term_lambda(symbol_of("f"), self_application(again)));
    }
    return term_apply1(encoder->fixed_point, term_lambda(name, body));
}

static const Term *loop(Encoder *encoder)
{
    if (!encoder->loop)
        encoder->loop = define(encoder, symbol_of("undefined"),
                               self_application(term_apply1(term_bound(0), term_bound(0))));
    return encoder->loop;
}

const Term *encode_numeral(size_t number)
{
    const Term *body = term_bound(0);
    for (; number > 0; number--)
        body = term_apply1(term_bound(1), body);
    return term_lambda(symbol_of("f"), term_lambda(symbol_of("x"), body));
}

bool encoded_folds(const Encoder *encoder, const Constructor *constructor, unsigned field)
{
    const Type *type = constructor->fields[field];
    return encoder->encoding == ENCODING_CHURCH && type->kind == TYPE_DATA
           && type->as.data == constructor->data;
}

static bool folds_any(const Encoder *encoder, const Constructor *constructor)
{
    for (unsigned i = 0; i < constructor->arity; i++)
        if (encoded_folds(encoder, constructor, i))
            return true;
    return false;
}

unsigned encoded_position(const Encoder *encoder, const Constructor *constructor)
{
    if (encoder->encoding == ENCODING_SCOTT)
        return constructor->index;
    bool folds = folds_any(encoder, constructor);
    unsigned position = 0;
    for (unsigned i = 0; i < constructor->data->constructors.count; i++) {
        bool other = folds_any(encoder, constructor->data->constructors.items[i]);
        position += other == folds ? i < constructor->index : other;
    }
    return position;
}

/* One item for each constructor of `data`, in the order of the handlers. */
static const Term **by_position(Encoder *encoder, const DataType *data,
                                const Term *(*make)(Encoder *, const Constructor *))
{
    const Term **items = NEW_ARRAY(const Term *, data->constructors.count);
    for (size_t i = 0; i < data->constructors.count; i++) {
        const Constructor *constructor = data->constructors.items[i];
        items[encoded_position(encoder, constructor)] = make(encoder, constructor);
    }
    return items;
}

static const Variable *handler_variable(const Constructor *constructor)
{
    unsigned char initial = (unsigned char)constructor->name->text[0];
    return fresh(text_format("%c", isalpha(initial) ? tolower(initial) : 'f'));
}

/* \fields handlers. handler fields, where a folded field is first applied to `folds`. */
static const Term *selector(Encoder *encoder, const Constructor *constructor,
                            const Variables *handlers, unsigned position, const Term *const *folds)
{
    Variables fields = {0};
    Terms passed = {0};
    for (unsigned i = 0; i < constructor->arity; i++) {
        const Variable *field = fresh("a");
        size_t count = encoded_folds(encoder, constructor, i) ? handlers->count : 0;
        VECTOR_PUSH(&fields, field);
        VECTOR_PUSH(&passed, term_apply(field->term, count, folds));
    }
    const Term *call = term_apply(handlers->items[position]->term, passed.count, passed.items);
    return abstract(&fields, abstract(handlers, call));
}

static const Term *handler_term(Encoder *encoder, const Constructor *constructor)
{
    (void)encoder;
    return handler_variable(constructor)->term;
}

const Term *encode_constructor(Encoder *encoder, const Constructor *constructor)
{
    const Term *known = map_get(&encoder->meanings, constructor);
    if (known)
        return known;
    const DataType *data = constructor->data;
    const Term **folds = by_position(encoder, data, handler_term);
    Variables handlers = {0};
    for (size_t i = 0; i < data->constructors.count; i++)
        VECTOR_PUSH(&handlers, folds[i]->as.variable);
    Function *function = function_new(constructor->name);
    function->body =
        selector(encoder, constructor, &handlers, encoded_position(encoder, constructor), folds);
    map_put(&encoder->meanings, constructor, function->term);
    map_put(&encoder->meanings, function, function->term);
    map_put(&encoder->constructors, function, constructor);
    program_add_data(&encoder->data, data);
    return function->term;
}

const Constructor *encoded_constructor(const Encoder *encoder, const Term *term)
{
    return term->kind == TERM_FUNCTION ? map_get(&encoder->constructors, term->as.function) : NULL;
}

/* The handler that makes Scott's outer layer, over fields that are rebuilt as Church's. */
static const Term *peeler(Encoder *encoder, const Constructor *constructor)
{
    const DataType *data = constructor->data;
    Variables handlers = {0};
    const Term **rebuilders = NEW_ARRAY(const Term *, data->constructors.count);
    for (size_t i = 0; i < data->constructors.count; i++) {
        VECTOR_PUSH(&handlers, handler_variable(data->constructors.items[i]));
        rebuilders[i] = encode_constructor(encoder, data->constructors.items[i]);
    }
    return selector(encoder, constructor, &handlers, constructor->index, rebuilders);
}

/* A function of `scrutinee` that takes a branch for each constructor, in declared order. */
static const Term *matcher(Encoder *encoder, const DataType *data, const Term *scrutinee)
{
    bool folded = false;
    for (size_t i = 0; i < data->constructors.count; i++)
        folded = folded || folds_any(encoder, data->constructors.items[i]);
    if (!folded)
        return scrutinee;
    const Term *match = map_get(&encoder->meanings, data);
    if (!match) {
        const Term *body =
            term_apply(term_bound(0), data->constructors.count, by_position(encoder, data, peeler));
        match = define(encoder, symbol_of(text_format("match%s", data->name->text)),
                       term_lambda(symbol_of("v"), body));
        map_put(&encoder->meanings, data, match);
    }
    return term_apply1(match, scrutinee);
}

static const Term *encode_case(Encoder *encoder, const Patterns *patterns, const Term **kids)
{
    const DataType *data = patterns->data;
    for (unsigned i = 0; i < data->constructors.count; i++)
        for (unsigned field = data->constructors.items[i]->arity; field > 0; field--)
            kids[i + 1] = term_lambda(patterns_name(patterns, i, field - 1), kids[i + 1]);
    return term_apply(matcher(encoder, data, kids[0]), data->constructors.count, kids + 1);
}

static const Term *encode_let(Encoder *encoder, const Symbol *name, const Term *value,
                              const Term *body)
{
    value =
        term_mentions_index(value, 0) ? fixed_point(encoder, name, value) : term_shift(value, -1);
    return term_apply1(term_lambda(name, body), value);
}

/* Member number `member` of a tuple of `count`. */
static const Term *project(const Term *tuple, size_t member, size_t count)
{
    const Term *choice = term_bound((unsigned)(count - 1 - member));
    for (size_t i = 0; i < count; i++)
        choice = term_lambda(symbol_of("f"), choice);
    return term_apply1(tuple, choice);
}

static void encode_single(Encoder *encoder, const Function *function)
{
    const Variable *self = variable_new(function->name, NULL, false);
    map_put(&encoder->meanings, function, self->term);
    /* An unspecified function stays a free variable. */
    if (!function->body)
        return;
    const Term *body = encode_term(encoder, function->body);
    if (term_mentions(body, self))
        body = fixed_point(encoder, function->name, term_abstract(body, 1, &self));
    map_put(&encoder->meanings, function, define(encoder, function->name, body));
}

/* Functions that call each other are the members of one recursive tuple. */
static void encode_group(Encoder *encoder, const Function *const *members, size_t count)
{
    const Variable *self = fresh("group");
    const Variable *select = fresh("select");
    for (size_t i = 0; i < count; i++)
        map_put(&encoder->meanings, members[i], project(self->term, i, count));
    const Term **bodies = NEW_ARRAY(const Term *, count);
    for (size_t i = 0; i < count; i++)
        bodies[i] = encode_term(encoder, members[i]->body);
    const Term *tuple = term_lambdas(1, &select, term_apply(select->term, count, bodies));
    tuple = define(encoder, symbol_of(text_format("%sGroup", members[0]->name->text)),
                   fixed_point(encoder, self->name, term_abstract(tuple, 1, &self)));
    for (size_t i = 0; i < count; i++)
        map_put(&encoder->meanings, members[i],
                define(encoder, members[i]->name, project(tuple, i, count)));
}

static const Term *encode_function(Encoder *encoder, const Function *function)
{
    const Term *known = map_get(&encoder->meanings, function);
    if (known)
        return known;
    CallGraph graph = {0};
    call_graph_add(&graph, function);
    call_graph_close(&graph, &encoder->meanings);
    call_graph_link(&graph, false);
    Components groups = graph.groups;
    for (size_t group = 0; group < groups.count; group++) {
        Functions members = {0};
        for (size_t i = 0; i < groups.members[group].count; i++)
            VECTOR_PUSH(&members, graph.functions.items[groups.members[group].items[i]]);
        if (members.count > 1)
            encode_group(encoder, members.items, members.count);
        else if (members.count == 1)
            encode_single(encoder, members.items[0]);
    }
    return map_get(&encoder->meanings, function);
}

const Term *encode_term(Encoder *encoder, const Term *term)
{
    guard_stack();
    const Term **kids = term->count ? NEW_ARRAY(const Term *, term->count) : NULL;
    for (unsigned i = 0; i < term->count; i++)
        kids[i] = encode_term(encoder, term->kids[i]);
    switch (term->kind) {
    case TERM_VARIABLE:
    case TERM_BOUND:
        return term;
    case TERM_APPLY:
    case TERM_LAMBDA:
        return term_rebuild(term, kids);
    case TERM_FUNCTION:
        return encode_function(encoder, term->as.function);
    case TERM_BOTTOM:
        return loop(encoder);
    case TERM_CONSTRUCTOR:
        return term_apply(encode_constructor(encoder, term->as.constructor), term->count, kids);
    case TERM_CASE:
        return encode_case(encoder, term->as.patterns, kids);
    case TERM_LET:
        return encode_let(encoder, term->as.name, kids[0], kids[1]);
    }
    UNREACHABLE();
}
