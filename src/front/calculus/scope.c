#include "front/calculus/scope.h"

#include "base/guard.h"
#include "front/calculus/rewrite.h"
#include "term/substitute.h"

typedef struct Definition {
    Entry entry;
    Function *function;
    bool open;                       /* Its body is being resolved. */
    const struct Definition *hidden; /* The one of the same name from an earlier source. */
} Definition;

/* The innermost binder of a name. */
typedef struct Binder {
    size_t level; /* From 1, or 0 if the name is not bound here. */
    /* In the value of a let of this name that is to be warned of: the level outside that, plus 1.
       Else 0. */
    size_t watched;
} Binder;

typedef struct Shadow {
    Binder *binder;
    size_t level;
} Shadow;

typedef struct Resolver {
    Scope *scope;
    Diagnostics *diagnostics;
    Map binders;
    VECTOR(Shadow) shadows; /* What each binder in force took the place of. */
} Resolver;

static const Term *resolve(Resolver *resolver, const Phrase *phrase);

static Binder *binder_of(Resolver *resolver, const Phrase *name)
{
    Binder *binder = map_get(&resolver->binders, name->name);
    if (!binder) {
        binder = NEW(Binder);
        map_put(&resolver->binders, name->name, binder);
    }
    return binder;
}

static void bind(Resolver *resolver, const Phrase *name)
{
    Binder *binder = binder_of(resolver, name);
    VECTOR_PUSH(&resolver->shadows, (Shadow){binder, binder->level});
    binder->level = resolver->shadows.count;
}

static void unbind(Resolver *resolver, size_t count)
{
    for (; count > 0; count--) {
        Shadow shadow = VECTOR_POP(&resolver->shadows);
        shadow.binder->level = shadow.level;
    }
}

static size_t level_of(const Resolver *resolver, const Phrase *name)
{
    const Binder *binder = map_get(&resolver->binders, name->name);
    return binder ? binder->level : 0;
}

static const Term *resolve_under(Resolver *resolver, const Phrase *names, const Phrase *body)
{
    for (size_t i = 0; i < names->parts.count; i++)
        bind(resolver, names->parts.items[i]);
    const Term *term = resolve(resolver, body);
    unbind(resolver, names->parts.count);
    return term;
}

static const Term *abstract(const Phrase *names, const Term *body)
{
    for (size_t i = names->parts.count; body && i > 0; i--)
        body = term_lambda(names->parts.items[i - 1]->name, body);
    return body;
}

static Definition *find_definition(const Scope *scope, const Phrase *name)
{
    const Definition *latest = map_get(&scope->definitions, name->name);
    for (const Definition *each = latest; each; each = each->hidden)
        if (each->entry.span.source == name->span.source)
            return (Definition *)each;
    return (Definition *)latest;
}

/* Resolves the body of a definition, unless that is done. */
static const Function *complete(Scope *scope, Definition *definition, Span use,
                                Diagnostics *diagnostics)
{
    Function *function = definition->function;
    if (function->body)
        return function;
    if (definition->open) {
        diagnose_error(diagnostics, use,
                       "'%s' is defined in terms of itself, and this calculus has no recursion",
                       function->name->text);
        return NULL;
    }
    const Phrase *parameters = phrase_arguments(definition->entry.left);
    definition->open = true;
    const Term *body = scope_resolve(scope, parameters, definition->entry.right, diagnostics);
    definition->open = false;
    function->body = definition->entry.kind == ENTRY_MACRO ? body : abstract(parameters, body);
    return body ? function : NULL;
}

const Term *scope_free_variable(Scope *scope, const Symbol *name)
{
    const Variable *variable = map_get(&scope->variables, name);
    if (!variable) {
        variable = variable_new(name, NULL, false);
        map_put(&scope->variables, name, variable);
    }
    return variable->term;
}

static const Term *resolve_unknown(const Resolver *resolver, const Phrase *name)
{
    Scope *scope = resolver->scope;
    return scope->provide ? scope->provide(scope->provider, name, resolver->diagnostics)
                          : scope_free_variable(scope, name->name);
}

static const Term *resolve_definition(Resolver *resolver, Definition *definition,
                                      const Phrase *name, const Terms *arguments)
{
    /* Where recursion is allowed, nothing needs the body yet. */
    if (!resolver->scope->recursive
        && !complete(resolver->scope, definition, name->span, resolver->diagnostics))
        return NULL;
    const Term *head = term_function(definition->function);
    size_t used = 0;
    if (definition->entry.kind == ENTRY_MACRO) {
        used = phrase_arguments(definition->entry.left)->parts.count;
        if (arguments->count < used) {
            diagnose_error(resolver->diagnostics, name->span,
                           "'%s' is a macro with %zu parameter%s, but has %zu argument%s here",
                           name->name->text, used, used == 1 ? "" : "s", arguments->count,
                           arguments->count == 1 ? "" : "s");
            return NULL;
        }
        head = term_instantiate(definition->function->body, used, arguments->items);
    }
    if (used == arguments->count)
        return head;
    return term_apply(head, arguments->count - used, VECTOR_FROM(arguments, used));
}

static void warn_of_own_name(Resolver *resolver, const Phrase *name)
{
    Binder *binder = map_get(&resolver->binders, name->name);
    if (!binder || binder->watched != binder->level + 1)
        return;
    binder->watched = 0;
    bool is_free = binder->level == 0 && !find_definition(resolver->scope, name);
    diagnose_warning(resolver->diagnostics, name->span,
                     "a let does not recur, so this '%s' is %s (see --recursive-let)",
                     name->name->text, is_free ? "not bound by it" : "the outer one");
}

static const Term *resolve_call(Resolver *resolver, const Phrase *name, const Terms *arguments)
{
    warn_of_own_name(resolver, name);
    size_t level = level_of(resolver, name);
    Definition *definition = level ? NULL : find_definition(resolver->scope, name);
    if (definition)
        return resolve_definition(resolver, definition, name, arguments);
    const Term *head = level ? term_bound((unsigned)(resolver->shadows.count - level))
                             : resolve_unknown(resolver, name);
    return head ? term_apply(head, arguments->count, arguments->items) : NULL;
}

static bool resolve_parts(Resolver *resolver, const Phrase *phrase, size_t from, Terms *terms)
{
    for (size_t i = from; i < phrase->parts.count; i++) {
        const Term *term = resolve(resolver, phrase->parts.items[i]);
        if (!term)
            return false;
        VECTOR_PUSH(terms, term);
    }
    return true;
}

static const Term *resolve_apply(Resolver *resolver, const Phrase *phrase)
{
    const Phrase *head = phrase->parts.items[0];
    Terms terms = {0};
    if (head->kind == PHRASE_NAME)
        return resolve_parts(resolver, phrase, 1, &terms) ? resolve_call(resolver, head, &terms)
                                                          : NULL;
    if (!resolve_parts(resolver, phrase, 0, &terms))
        return NULL;
    return term_apply(terms.items[0], terms.count - 1, terms.items + 1);
}

static const Term *resolve_operator(Resolver *resolver, const Phrase *phrase)
{
    const Constructor *form = resolver->scope->operators->constructors.items[phrase->op];
    /* An operator of one operand that stands alone is a function. */
    if (form->arity == 1 && phrase->parts.count == 0)
        return term_lambda(symbol_of("f"), term_constructor(form, (const Term *[]){term_bound(0)}));
    Terms operands = {0};
    return resolve_parts(resolver, phrase, 0, &operands) ? term_constructor(form, operands.items)
                                                         : NULL;
}

/* The value of a binding, whose name is then bound. Under LET_RECURSIVE it is bound first. */
static const Term *resolve_binding(Resolver *resolver, const Phrase *binding)
{
    const Phrase *name = binding->parts.items[0];
    const Phrase *value = binding->parts.items[1];
    if (resolver->scope->lets == LET_RECURSIVE) {
        bind(resolver, name);
        return resolve(resolver, value);
    }
    Binder *binder = binder_of(resolver, name);
    size_t outer = binder->watched;
    if (resolver->scope->lets == LET_WARNED)
        binder->watched = binder->level + 1;
    const Term *term = resolve(resolver, value);
    binder->watched = outer;
    bind(resolver, name);
    return term;
}

/* Each value is under the binders before it. One that does not recur makes a redex. */
static const Term *resolve_let(Resolver *resolver, const Phrase *phrase)
{
    const Phrases *bindings = &phrase->parts.items[0]->parts;
    Terms values = {0};
    for (size_t i = 0; i < bindings->count; i++) {
        const Term *value = resolve_binding(resolver, bindings->items[i]);
        if (!value)
            return NULL;
        VECTOR_PUSH(&values, value);
    }
    const Term *term = resolve(resolver, phrase->parts.items[1]);
    unbind(resolver, bindings->count);
    for (size_t i = bindings->count; term && i > 0; i--) {
        const Symbol *name = bindings->items[i - 1]->parts.items[0]->name;
        const Term *value = values.items[i - 1];
        if (resolver->scope->lets == LET_RECURSIVE && !strengthen(&value))
            term = term_let(name, value, term);
        else
            term = term_apply1(term_lambda(name, term), value);
    }
    return term;
}

static const Term *resolve_substitution(Resolver *resolver, const Phrase *phrase)
{
    const Phrases *bindings = &phrase->parts.items[0]->parts;
    Phrase *names = phrase_new(PHRASE_LIST, phrase->span, NULL, NULL);
    Terms values = {0};
    for (size_t i = 0; i < bindings->count; i++) {
        phrase_append(names, bindings->items[i]->parts.items[0]);
        if (!resolve_parts(resolver, bindings->items[i], 1, &values))
            return NULL;
    }
    if (!names_are_distinct(names, resolver->diagnostics))
        return NULL;
    const Term *body = resolve_under(resolver, names, phrase->parts.items[1]);
    return body ? term_instantiate(body, values.count, values.items) : NULL;
}

typedef struct Branches {
    const DataType *data;
    const Term **bodies;
    const Symbol ***names;
} Branches;

/* Why a branch for `constructor` with `count` variables cannot join the others, or null. */
static const char *branch_fault(const Branches *branches, const Constructor *constructor,
                                size_t count)
{
    if (constructor->data != branches->data)
        return text_format("is not a constructor of %s", branches->data->name->text);
    if (branches->bodies[constructor->index])
        return "has a branch already";
    if (count != constructor->arity)
        return text_format("has %u field%s, not %zu", constructor->arity,
                           constructor->arity == 1 ? "" : "s", count);
    return NULL;
}

static bool resolve_branch(Resolver *resolver, const Phrase *branch, Branches *branches)
{
    const Phrase *name = branch->parts.items[0];
    const Phrase *fields = branch->parts.items[1];
    const Constructor *constructor = program_constructor(&resolver->scope->data, name->name);
    if (constructor && !branches->data) {
        size_t count = constructor->data->constructors.count;
        *branches = (Branches){constructor->data, NEW_ARRAY(const Term *, count),
                               NEW_ARRAY(const Symbol **, count)};
    }
    const char *fault = constructor ? branch_fault(branches, constructor, fields->parts.count)
                                    : "is not a constructor of any data declaration";
    if (fault) {
        diagnose_error(resolver->diagnostics, name->span, "'%s' %s", name->name->text, fault);
        return false;
    }
    const Symbol **names = NEW_ARRAY(const Symbol *, fields->parts.count);
    for (size_t i = 0; i < fields->parts.count; i++)
        names[i] = fields->parts.items[i]->name;
    branches->names[constructor->index] = names;
    branches->bodies[constructor->index] = resolve_under(resolver, fields, branch->parts.items[2]);
    return branches->bodies[constructor->index] != NULL;
}

static const Term *resolve_case(Resolver *resolver, const Phrase *phrase)
{
    const Term *scrutinee = resolve(resolver, phrase->parts.items[0]);
    if (!scrutinee)
        return NULL;
    const Phrases *written = &phrase->parts.items[1]->parts;
    Branches branches = {0};
    for (size_t i = 0; i < written->count; i++)
        if (!resolve_branch(resolver, written->items[i], &branches))
            return NULL;
    const Patterns *patterns =
        patterns_new(branches.data, (const Symbol *const *const *)branches.names);
    return term_case(patterns, scrutinee, branches.bodies);
}

static const Term *resolve_kind(Resolver *resolver, const Phrase *phrase)
{
    Phrase *const *parts = phrase->parts.items;
    switch (phrase->kind) {
    case PHRASE_NAME:
        return resolve_call(resolver, phrase, &(Terms){0});
    case PHRASE_LAMBDA:
        return abstract(parts[0], resolve_under(resolver, parts[0], parts[1]));
    case PHRASE_APPLY:
        return resolve_apply(resolver, phrase);
    case PHRASE_OPERATOR:
        return resolve_operator(resolver, phrase);
    case PHRASE_LET:
        return resolve_let(resolver, phrase);
    case PHRASE_SUBSTITUTE:
        return resolve_substitution(resolver, phrase);
    case PHRASE_CASE:
        return resolve_case(resolver, phrase);
    case PHRASE_LIST:
        break;
    }
    UNREACHABLE();
}

static const Term *resolve(Resolver *resolver, const Phrase *phrase)
{
    guard_stack();
    const Term *term = resolve_kind(resolver, phrase);
    if (!term || !size_within_limit(term, phrase->span, resolver->diagnostics))
        return NULL;
    if (term->count > 0)
        map_put(&resolver->scope->spans, term, &phrase->span);
    return term;
}

const Term *scope_resolve(Scope *scope, const Phrase *names, const Phrase *phrase,
                          Diagnostics *diagnostics)
{
    Resolver resolver = {.scope = scope, .diagnostics = diagnostics};
    return names ? resolve_under(&resolver, names, phrase) : resolve(&resolver, phrase);
}

bool size_within_limit(const Term *term, Span span, Diagnostics *diagnostics)
{
    if (term->size > TERM_SIZE_LIMIT)
        diagnose_error(diagnostics, span, "written out in full, this term has over %d symbols",
                       TERM_SIZE_LIMIT);
    return term->size <= TERM_SIZE_LIMIT;
}

bool names_are_distinct(const Phrase *names, Diagnostics *diagnostics)
{
    Map seen = {0};
    for (size_t i = 0; i < names->parts.count; i++) {
        const Phrase *name = names->parts.items[i];
        if (!map_add(&seen, name->name)) {
            diagnose_error(diagnostics, name->span, "'%s' is bound twice", name->name->text);
            return false;
        }
    }
    return true;
}

static bool is_name_with_parameters(const Phrase *phrase)
{
    if (phrase->kind != PHRASE_APPLY)
        return phrase->kind == PHRASE_NAME;
    for (size_t i = 0; i < phrase->parts.count; i++)
        if (phrase->parts.items[i]->kind != PHRASE_NAME)
            return false;
    return true;
}

bool scope_declare(Scope *scope, const Entry *entry, Diagnostics *diagnostics)
{
    if (entry->quantifiers || !is_name_with_parameters(entry->left)) {
        diagnose_error(diagnostics, entry->left->span,
                       "only a name can be defined; to state an equation, make it a law");
        return false;
    }
    const Phrase *name = phrase_head(entry->left);
    const Definition *earlier = map_get(&scope->definitions, name->name);
    if (earlier && earlier->entry.span.source == entry->span.source) {
        diagnose_error(diagnostics, name->span, "'%s' is defined already, on line %zu",
                       name->name->text, span_position(earlier->entry.span).line);
        return false;
    }
    if (program_constructor(&scope->data, name->name)) {
        diagnose_error(diagnostics, name->span, "'%s' is a constructor already", name->name->text);
        return false;
    }
    Definition *definition = NEW(Definition);
    *definition = (Definition){*entry, function_new(name->name), false, earlier};
    map_put(&scope->definitions, name->name, definition);
    return names_are_distinct(phrase_arguments(entry->left), diagnostics);
}

const Function *scope_define(Scope *scope, const Entry *entry, Diagnostics *diagnostics)
{
    const Phrase *name = phrase_head(entry->left);
    return complete(scope, find_definition(scope, name), name->span, diagnostics);
}

Span scope_span(const Scope *scope, const Term *term, Span otherwise)
{
    const Span *span = map_get(&scope->spans, term);
    return span && span->source == otherwise.source ? *span : otherwise;
}

const Term *scope_expand(Scope *scope, const Term *term)
{
    guard_stack();
    if (term->kind != TERM_FUNCTION && term->count == 0)
        return term;
    /* Substitution and macros share subterms, so a term can be far larger than its text. */
    const Term *expansion = map_get(&scope->expansions, term);
    if (expansion)
        return expansion;
    if (term->kind == TERM_FUNCTION) {
        expansion = scope_expand(scope, term->as.function->body);
    } else {
        const Term **kids = NEW_ARRAY(const Term *, term->count);
        for (unsigned i = 0; i < term->count; i++)
            kids[i] = scope_expand(scope, term->kids[i]);
        expansion = term_rebuild(term, kids);
    }
    map_put(&scope->expansions, term, expansion);
    return expansion;
}

const Term *scope_import(Scope *scope, const Term *term)
{
    guard_stack();
    if (term->kind == TERM_VARIABLE)
        return scope_free_variable(scope, term->as.variable->name);
    const Term **kids = NEW_ARRAY(const Term *, term->count);
    for (unsigned i = 0; i < term->count; i++)
        kids[i] = scope_import(scope, term->kids[i]);
    if (term->kind == TERM_CONSTRUCTOR)
        return term_constructor(scope->operators->constructors.items[operator_of(term)], kids);
    return term_rebuild(term, kids);
}
