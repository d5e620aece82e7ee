#include "front/haskell/specialise/expression.h"

#include "base/guard.h"
#include "front/haskell/specialise/copies.h"
#include "front/haskell/specialise/locals.h"
#include "front/haskell/specialise/methods.h"
#include "front/haskell/specialise/native.h"
#include "front/haskell/specialise/patterns.h"
#include "front/haskell/specialise/primitives.h"
#include "front/surface/types/check.h"
#include "front/surface/types/declare.h"
#include "term/substitute.h"

/* What guards fall through to is copied if it is no larger than this. */
enum {
    SMALL_TERM = 40
};

/* `otherwise` is what a guard that fails goes on with. */
static const Term *translate(Frame *frame, const Tree *tree, const Term *otherwise);

static Terms translate_all(Frame *frame, Trees trees)
{
    Terms terms = {0};
    for (size_t at = 0; at < trees.count; at++)
        VECTOR_PUSH(&terms, specialise_tree(frame, trees.items[at]));
    return terms;
}

/* Applies `term` to the arguments after the first `taken`. */
static const Term *apply_rest(const Term *term, const Terms *arguments, size_t taken)
{
    return taken < arguments->count
               ? term_apply(term, arguments->count - taken, arguments->items + taken)
               : term;
}

/* Matches and guards */

/* The columns for which `skipped` is true are left out; it may be null. */
static Rows match_rows(Frame *frame, const Tree *match, const bool *skipped)
{
    const Variable *next = untyped_variable("next");
    Rows rows = {0};
    size_t forcers = frame->forcers.count;
    for (size_t at = 0; at < match->as.match.clauses.count; at++, frame->forcers.count = forcers) {
        const TreeClause *clause = &match->as.match.clauses.items[at];
        const Pattern **patterns = NEW_ARRAY(const Pattern *, clause->patterns.count);
        for (size_t column = 0; column < clause->patterns.count; column++)
            patterns[column] = skipped && skipped[column]
                                   ? pattern_wildcard()
                                   : specialise_pattern(frame, clause->patterns.items[column]);
        VECTOR_PUSH(&rows, (Row){patterns, translate(frame, clause->body, next->term), next});
    }
    return rows;
}

static const Term *apply_rows(size_t arity, const Rows *rows, const Terms *arguments)
{
    return arguments->count < arity
               ? apply_rest(match_function(arity, rows), arguments, 0)
               : apply_rest(match_compile(arity, arguments->items, rows), arguments, arity);
}

static const Term *translate_guard(Frame *frame, const Tree *guard, const Term *otherwise)
{
    const Term *subject = specialise_tree(frame, guard->as.guard.subject);
    size_t forcers = frame->forcers.count;
    const Pattern *pattern = specialise_pattern(frame, guard->as.guard.pattern);
    const Pattern *anything = pattern_wildcard();
    Row rows[] = {{&pattern, translate(frame, guard->as.guard.body, otherwise), NULL},
                  {&anything, otherwise, NULL}};
    frame->forcers.count = forcers;
    return match_compile(1, &subject, &(Rows){rows, 2, 2});
}

static const Term *translate_first(Frame *frame, Trees alternatives, const Term *otherwise)
{
    const Variable *next = untyped_variable("next");
    Terms terms = {0};
    for (size_t at = 0; at < alternatives.count; at++)
        VECTOR_PUSH(&terms, translate(frame, alternatives.items[at], next->term));
    const Term *rest = otherwise;
    while (terms.count > 0) {
        const Term *first = VECTOR_POP(&terms);
        Binding binding = {next, rest};
        const Term *inlined = term_substitute(first, &(Substitution){&binding, 1, 1});
        bool is_cheap =
            rest->size <= SMALL_TERM || inlined->size <= (size_t)first->size + rest->size;
        rest = is_cheap ? inlined : match_let(next, rest, first);
    }
    return rest;
}

/* Constructors */

static const Term *construct(Frame *frame, const DataCon *constructor, TyPairs types,
                             const Term *const *fields)
{
    TyCon *owner = constructor->entity.owner;
    if (owner->kind == TYCON_NEWTYPE && !core_types_box(frame->job->specialiser->types, owner))
        return fields[0];
    const DataType *data = decide_data(frame->job, pair_apply(owner, owner->arity, types.items));
    if (!data)
        return term_bottom();

    const Constructor *core = data->constructors.items[constructor->index];
    const Term **parts =
        memory_copy(fields, constructor->arity * sizeof *parts, core->arity * sizeof *parts);
    Frame scope = {.job = frame->job};
    frame_bind_types(&scope, ty_quantified(constructor->type), types);
    TyVars forcers = constructor_forcers(constructor);
    for (size_t at = 0; at < forcers.count; at++)
        parts[constructor->arity + at] =
            forcing_term(frame, frame_type(&scope, ty_variable(forcers.items[at])));

    Terms forced = {0};
    VECTOR(const Pattern *) patterns = {0};
    for (unsigned at = 0; at < constructor->arity; at++) {
        if (!constructor->syntax->slots.items[at].is_strict)
            continue;
        TyPair type = frame_type(&scope, constructor->fields.items[at]);
        const Pattern *force = forcing_pattern(frame, type);
        TyCon *head = ty_head(type.actual);
        if (fields[at]->kind == TERM_CONSTRUCTOR
            && !(head && core_types_box(frame->job->specialiser->types, head)))
            continue;
        const Variable *value = untyped_variable("x");
        VECTOR_PUSH(&patterns, pattern_both(force, pattern_variable(value)));
        VECTOR_PUSH(&forced, fields[at]);
        parts[at] = value->term;
    }
    Row row = {patterns.items, term_constructor(core, parts), NULL};
    return forced.count > 0 ? match_compile(forced.count, forced.items, &(Rows){&row, 1, 1})
                            : row.body;
}

static const Term *apply_constructor(Frame *frame, const Tree *head, Trees trees)
{
    const DataCon *constructor = head->as.use.constructor;
    const Fault *fault = declare_type(constructor->entity.owner);
    if (fault)
        return job_fail(frame->job, fault);
    Terms arguments = translate_all(frame, trees);
    Variables missing = {0};
    while (arguments.count < constructor->arity) {
        VECTOR_PUSH(&missing, untyped_variable("x"));
        VECTOR_PUSH(&arguments, VECTOR_LAST(&missing)->term);
    }
    frame_visit(frame, head->span);
    const Term *value =
        construct(frame, constructor, frame_types(frame, head->as.use.types), arguments.items);
    return term_lambdas(missing.count, missing.items,
                        apply_rest(value, &arguments, constructor->arity));
}

/* Polymorphic arguments */

/* The pattern without its annotations, if it is a plain variable or a wildcard; else null. */
static const Pat *plain_pattern(const Pat *pattern)
{
    while (pattern->kind == PAT_TYPED)
        pattern = pattern->as.annotated.pattern;
    bool is_variable = pattern->kind == PAT_BIND && !pattern->as.bind.pattern;
    return is_variable || pattern->kind == PAT_WILDCARD ? pattern : NULL;
}

static bool is_unfoldable(const Frame *frame, const Definition *definition)
{
    for (; frame; frame = frame->caller)
        if (frame->unfolded == definition)
            return false;
    for (size_t at = 0; at < definition->mentions.count; at++)
        if (definition->mentions.items[at] == definition)
            return false;
    return !definition->is_recursive;
}

/* Which parameters are polymorphic, if there are some and the call supplies them all; else null. */
static const bool *polymorphic_parameters(const Definition *definition, size_t supplied)
{
    if (definition->kind != DEFINED_BY_BODY || definition->body->kind != TREE_MATCH)
        return NULL;
    const Tree *match = definition->body;
    bool *found = NULL;
    const Ty *type = ty_body(definition->type);
    const Ty *from = NULL;
    for (size_t at = 0; at < match->as.match.arity && ty_is_function(type, &from, &type); at++) {
        if (ty_follow(from)->kind != TY_FORALL)
            continue;
        for (size_t row = 0; row < match->as.match.clauses.count; row++)
            if (at >= supplied
                || !plain_pattern(match->as.match.clauses.items[row].patterns.items[at]))
                return NULL;
        found = found ? found : NEW_ATOMIC_ARRAY(bool, match->as.match.arity);
        found[at] = true;
    }
    return found;
}

/* The body of `definition`, in which each use of a polymorphic parameter is its argument. */
static const Term *unfold_call(Frame *frame, const Definition *definition, TyPairs types,
                               Trees trees, const bool *is_polymorphic)
{
    const Tree *match = definition->body;
    size_t arity = match->as.match.arity;
    Frame *inside = frame_inside(frame, ty_quantified(definition->type), types);
    inside->parent = definition->is_local ? local_home(frame, definition) : NULL;
    inside->unfolded = definition;
    inside->is_users = inside->parent ? frame->is_users : !definition->entity.home->is_library;

    Terms arguments = {0};
    for (size_t at = 0; at < trees.count; at++) {
        bool is_unfolded = at < arity && is_polymorphic[at];
        VECTOR_PUSH(&arguments,
                    is_unfolded ? term_bottom() : specialise_tree(frame, trees.items[at]));
        for (size_t row = 0; is_unfolded && row < match->as.match.clauses.count; row++) {
            const Pat *pattern =
                plain_pattern(match->as.match.clauses.items[row].patterns.items[at]);
            if (pattern->kind == PAT_BIND)
                local_bind_argument(inside, pattern->as.bind.variable, trees.items[at], frame);
        }
    }
    Variables missing = {0};
    while (arguments.count < arity) {
        VECTOR_PUSH(&missing, untyped_variable("x"));
        VECTOR_PUSH(&arguments, VECTOR_LAST(&missing)->term);
    }
    Rows rows = match_rows(inside, match, is_polymorphic);
    return term_lambdas(missing.count, missing.items, apply_rows(arity, &rows, &arguments));
}

/* Variables */

static const Term *apply_global(Frame *frame, Definition *definition, TyPairs types, Trees trees)
{
    const Term *reference = definition->kind == DEFINED_AS_METHOD
                                ? method_reference(frame, definition, types)
                                : native_reference(frame, definition, types);
    if (!reference && definition->kind == DEFINED_AS_PRIMITIVE)
        reference = primitive_reference(frame, definition, types, &trees);
    else if (!reference)
        reference = copy_reference(frame, definition, types);
    Terms arguments = translate_all(frame, trees);
    return reference_apply(reference, arguments.count, arguments.items);
}

const Term *specialise_global(Frame *frame, Definition *definition, TyPairs types)
{
    return apply_global(frame, definition, types, (Trees){0});
}

static bool is_negative_number(const Definition *function, Trees arguments)
{
    return arguments.count == 1 && arguments.items[0]->kind == TREE_LITERAL
           && arguments.items[0]->as.literal.value->kind == LITERAL_INTEGER && !function->is_local
           && entity_is(&function->entity, "Base", "negate");
}

static const Term *apply_variable(Frame *frame, const Tree *head, Trees trees)
{
    Definition *definition = head->as.use.variable;
    if (is_negative_number(definition, trees)) {
        TreeLiteral literal = trees.items[0]->as.literal;
        literal.is_negative = true;
        return specialise_literal(frame, &literal);
    }
    const Fault *fault = definition->entity.fault;
    if (!fault && !definition->is_local && definition->kind == DEFINED_BY_BODY)
        fault = check_definition(definition);
    if (fault)
        return job_fail(frame->job, fault);

    TyPairs types = frame_types(frame, head->as.use.types);
    for (size_t at = 0; at < types.count; at++)
        types.items[at] = (TyPair){ty_rename(types.items[at].actual, head->as.use.renaming),
                                   ty_rename(types.items[at].general, head->as.use.renaming)};
    const bool *is_polymorphic = polymorphic_parameters(definition, trees.count);
    if (is_polymorphic && is_unfoldable(frame, definition))
        return unfold_call(frame, definition, types, trees, is_polymorphic);
    if (!definition->is_local)
        return apply_global(frame, definition, types, trees);
    const Term *function = local_reference(frame, definition, types);
    Terms arguments = translate_all(frame, trees);
    return apply_rest(function, &arguments, 0);
}

/* Trees */

static const Term *translate_call(Frame *frame, const Tree *head)
{
    Trees trees = {0};
    for (; head->kind == TREE_APPLY; head = head->as.apply.function) {
        Trees later = trees;
        trees = head->as.apply.arguments;
        if (later.count > 0)
            VECTOR_DETACH(&trees);
        for (size_t at = 0; at < later.count; at++)
            VECTOR_PUSH(&trees, later.items[at]);
    }
    frame_visit(frame, head->span);
    if (head->kind == TREE_VARIABLE)
        return apply_variable(frame, head, trees);
    if (head->kind == TREE_CONSTRUCTOR)
        return apply_constructor(frame, head, trees);
    Terms arguments = translate_all(frame, trees);
    if (head->kind != TREE_MATCH)
        return apply_rest(specialise_tree(frame, head), &arguments, 0);
    Rows rows = match_rows(frame, head, NULL);
    return apply_rows(head->as.match.arity, &rows, &arguments);
}

static const Term *translate_sides(Frame *frame, const Tree *tree)
{
    Terms terms = {0};
    for (size_t at = 0; at < tree->as.sides.count; at++) {
        const TreeSides *sides = &tree->as.sides.items[at];
        VECTOR_PUSH(&terms, specialise_tree(frame, sides->left));
        VECTOR_PUSH(&terms, sides->right ? specialise_tree(frame, sides->right) : term_bottom());
    }
    /* The holder is taken apart before anything looks at its type. */
    const Symbol *name = symbol_of("Sides");
    const Constructor *holder = data_add_constructor(data_new(name, 0), name, (unsigned)terms.count,
                                                     NEW_ARRAY(const Type *, terms.count));
    return term_constructor(holder, terms.items);
}

static const Term *translate(Frame *frame, const Tree *tree, const Term *otherwise)
{
    guard_stack();
    if (frame->job->fault)
        return term_bottom();
    switch (tree->kind) {
    case TREE_VARIABLE:
    case TREE_CONSTRUCTOR:
    case TREE_APPLY:
    case TREE_MATCH:
        return translate_call(frame, tree);
    case TREE_LITERAL:
        frame_visit(frame, tree->span);
        return specialise_literal(frame, &tree->as.literal);
    case TREE_LET:
        local_open_group(frame, tree->as.let.definitions);
        return local_close_group(frame, tree->as.let.definitions,
                                 translate(frame, tree->as.let.body, otherwise));
    case TREE_FIRST:
        return translate_first(frame, tree->as.alternatives, otherwise);
    case TREE_GUARD:
        return translate_guard(frame, tree, otherwise);
    case TREE_ANNOTATED:
        return specialise_instance(frame, tree->as.annotated.value,
                                   frame_types(frame, tree->as.annotated.types));
    case TREE_GENERALISED:
        return translate(frame, tree->as.generalised.value, otherwise);
    case TREE_FREE:
        return job_lack(frame->job, "a free variable");
    case TREE_SIDES:
        return translate_sides(frame, tree);
    }
    UNREACHABLE();
}

const Term *specialise_tree(Frame *frame, const Tree *tree)
{
    return translate(frame, tree, term_bottom());
}

const Term *specialise_instance(Frame *frame, const Tree *tree, TyPairs types)
{
    if (tree->kind != TREE_GENERALISED)
        return specialise_tree(frame, tree);
    return specialise_tree(frame_inside(frame, tree->as.generalised.variables, types),
                           tree->as.generalised.value);
}
