#include "front/curry/annotate.h"

#include "base/guard.h"
#include "front/curry/show.h"
#include "term/infer.h"

/* A variable of a rule's term, whose type is that of `key` in the rule's `types`. */
typedef struct Probe {
    const void *key;
    const Variable *variable;
} Probe;

typedef struct Shadow {
    CoreRule *rule;
    const Term *term;
    VECTOR(Probe) probes;
    Map variables; /* The probe of each of the rule's variables. */
} Shadow;

typedef struct Annotation {
    const Term *same;  /* a -> a -> a */
    const Term *arrow; /* a -> b -> (a -> b) */
    Map functions;     /* For each operation and constructor. */
    Operations untyped;
    VECTOR(Function *) bodies; /* Of those. */
    VECTOR(Shadow *) shadows;  /* Of their rules, in order. */
    Map cores;                 /* What a term stands for. */
} Annotation;

static Function *function_of_type(const Symbol *name, const Type *type)
{
    Function *function = function_new(name);
    function->type = type;
    return function;
}

/* The signature of a local operation leaves out what it captures, so it is only checked. */
static const Term *operation_term(Annotation *annotation, const Operation *operation)
{
    Function *function = map_get(&annotation->functions, operation);
    if (function)
        return term_function(function);
    const Type *declared = operation->captured == 0 ? operation->signature : NULL;
    function = function_of_type(operation->name, operation->type ? operation->type : declared);
    map_put(&annotation->functions, operation, function);
    if (!operation->type) {
        VECTOR_PUSH(&annotation->untyped, operation);
        VECTOR_PUSH(&annotation->bodies, function);
    }
    return term_function(function);
}

static const Term *constructor_term(Annotation *annotation, const Constructor *constructor)
{
    Function *function = map_get(&annotation->functions, constructor);
    if (!function) {
        const Type *type = type_over_parameters(constructor->data);
        for (unsigned i = constructor->arity; i-- > 0;)
            type = type_function(constructor->fields[i], type);
        function = function_of_type(constructor->name, type);
        map_put(&annotation->functions, constructor, function);
    }
    return term_function(function);
}

static const Term *probe(Shadow *shadow, const void *key, const Symbol *name)
{
    VECTOR_PUSH(&shadow->probes, (Probe){key, variable_new(name, NULL, false)});
    return term_variable(VECTOR_LAST(&shadow->probes).variable);
}

/* What the arguments of `core` are given to; null for an application, which has that among them. */
static const Term *root_term(Annotation *annotation, Shadow *shadow, const Core *core)
{
    switch (core->kind) {
    case CORE_VARIABLE:
        if (!map_get(&shadow->variables, core->as.variable))
            map_put(&shadow->variables, core->as.variable,
                    probe(shadow, core->as.variable, core->as.variable->name));
        return map_get(&shadow->variables, core->as.variable);
    case CORE_CONSTRUCTOR:
        return constructor_term(annotation, core->as.constructor);
    case CORE_CALL:
        return term_apply(annotation->same, 2,
                          (const Term *[]){operation_term(annotation, core->as.operation),
                                           probe(shadow, core, core->as.operation->name)});
    case CORE_APPLY:
        return NULL;
    case CORE_CHOICE:
        return annotation->same;
    }
    UNREACHABLE();
}

static const Term *core_term(Annotation *annotation, Shadow *shadow, const Core *core)
{
    guard_stack();
    const Term *root = root_term(annotation, shadow, core);
    Terms kids = {0};
    for (size_t i = 0; i < core->count; i++) {
        const Term *kid = core_term(annotation, shadow, core->arguments[i]);
        VECTOR_PUSH(&kids, kid);
    }
    const Term *term =
        root ? term_apply(root, kids.count, kids.items) : term_apply1(kids.items[0], kids.items[1]);
    if (core->kind != CORE_CONSTRUCTOR)
        map_put(&annotation->cores, term, core);
    return term;
}

static const Term *rule_term(Annotation *annotation, CoreRule *rule)
{
    Shadow *shadow = NEW(Shadow);
    shadow->rule = rule;
    VECTOR_PUSH(&annotation->shadows, shadow);
    shadow->term = core_term(annotation, shadow, rule->body);
    for (size_t i = rule->patterns.count; i-- > 0;)
        shadow->term = term_apply(
            annotation->arrow, 2,
            (const Term *[]){core_term(annotation, shadow, rule->patterns.items[i]), shadow->term});
    return shadow->term;
}

static const Term *operation_body(Annotation *annotation, const Operation *operation)
{
    const Term *body = term_bottom();
    for (size_t i = 0; i < operation->arity; i++)
        body = term_lambda(NULL, body);
    for (size_t i = 0; i < operation->rules.count; i++)
        body = term_apply(annotation->same, 2,
                          (const Term *[]){body, rule_term(annotation, operation->rules.items[i])});
    return body;
}

static void report(const Annotation *annotation, const TypeError *error, Diagnostics *diagnostics)
{
    const Core *core = map_get(&annotation->cores, error->term);
    Span span = core ? core->span : annotation->untyped.items[0]->span;
    for (size_t i = 0; !core && i < annotation->bodies.count; i++)
        if (annotation->bodies.items[i]->body == error->term)
            span = annotation->untyped.items[i]->span;
    if (!error->actual) {
        diagnose_error(diagnostics, span, "%s", type_error_message(error));
        return;
    }
    const Type *both = type_scheme(type_function(error->actual, error->expected));
    diagnose_error(diagnostics, span, "this has type %s, but type %s is expected",
                   curry_show_type(both->arguments[0]), curry_show_type(both->arguments[1]));
}

static bool meets_signature(const Operation *operation, const Type *type, Diagnostics *diagnostics)
{
    for (size_t i = 0; i < operation->captured; i++)
        type = type->arguments[1];
    if (!operation->signature
        || type_match(type, operation->signature, NEW_ARRAY(const Type *, type->variables)))
        return true;
    diagnose_error(diagnostics, operation->span, "this has type %s, but is declared as %s",
                   curry_show_scheme(type), curry_show_type(operation->signature));
    return false;
}

/* Checks the rule once more, now that the variables of `type` are fixed, and reads its probes. */
static bool read_probes(const Shadow *shadow, const Type *type, TypeError *error)
{
    Inference inference = {0};
    bool typed = infer_check(&inference, shadow->term, type);
    *error = typed ? (TypeError){shadow->term, NULL, NULL} : inference.error;
    shadow->rule->types = (Map){0};
    unsigned next = type->variables;
    for (size_t i = 0; typed && i < shadow->probes.count; i++) {
        const Type *found = infer_variable(&inference, shadow->probes.items[i].variable);
        typed = type_fits(found);
        if (typed)
            map_put(&shadow->rule->types, shadow->probes.items[i].key,
                    type_generalize(found, &next));
    }
    return typed;
}

bool curry_annotate(const Operations *roots, Diagnostics *diagnostics)
{
    const Type *a = type_variable(0);
    const Type *b = type_variable(1);
    Annotation annotation = {
        .same = term_function(
            function_of_type(symbol_of("same"), type_function(a, type_function(a, a)))),
        .arrow = term_function(function_of_type(
            symbol_of("arrow"), type_function(a, type_function(b, type_function(a, b)))))};
    for (size_t i = 0; i < roots->count; i++)
        operation_term(&annotation, roots->items[i]);
    for (size_t i = 0; i < annotation.untyped.count; i++) {
        const Term *body = operation_body(&annotation, annotation.untyped.items[i]);
        annotation.bodies.items[i]->body = body;
    }

    TypeError error = {0};
    bool typed = infer_functions(annotation.bodies.items, annotation.bodies.count, &error);
    size_t shadow = 0;
    for (size_t i = 0; typed && i < annotation.untyped.count; i++) {
        const Operation *operation = annotation.untyped.items[i];
        const Type *type = annotation.bodies.items[i]->type;
        if (!meets_signature(operation, type, diagnostics))
            return false;
        for (size_t j = 0; typed && j < operation->rules.count; j++)
            typed = read_probes(annotation.shadows.items[shadow++], type, &error);
    }
    if (!typed)
        report(&annotation, &error, diagnostics);
    for (size_t i = 0; typed && i < annotation.untyped.count; i++)
        ((Operation *)annotation.untyped.items[i])->type = annotation.bodies.items[i]->type;
    return typed;
}
