/* The types of trees and patterns. */
#include "base/guard.h"
#include "front/surface/types/checker.h"
#include "front/surface/types/declare.h"
#include "front/surface/types/kind.h"

static World *world_of(const Checker *checker)
{
    return checker->solver.unit->world;
}

static bool is_curry(const Checker *checker)
{
    return unit_is_curry(checker->solver.unit);
}

static const Ty *fresh(const Checker *checker)
{
    return ty_unknown(checker->level);
}

static const Ty *base_type(const Checker *checker, const char *name)
{
    return ty_constructor(world_type(world_of(checker), name));
}

static void unify(Checker *checker, Span span, const Ty *actual, const Ty *expected)
{
    solver_unify(&checker->solver, span, actual, expected);
}

/* What a pattern or a forall brings into scope ends with it. */
typedef struct Extent {
    unsigned level;
    Tys givens;
    const TypeScope *scope;
} Extent;

static Extent enter(const Checker *checker)
{
    return (Extent){checker->level, checker->solver.givens, checker->scope};
}

static void leave(Checker *checker, Extent extent)
{
    checker->level = extent.level;
    checker->solver.givens = extent.givens;
    checker->scope = extent.scope;
}

/* Written types */

static TypeReader reader_here(const Checker *checker)
{
    return (TypeReader){checker->solver.unit, checker->scope, UNBOUND_IS_UNKNOWN,
                        .level = checker->level, .fault = checker->solver.fault};
}

static const Ty *accept(Checker *checker, const TypeReader *reader, const Ty *type, Span span)
{
    solver_fail(&checker->solver, reader->fault);
    if (!checker->solver.fault)
        solver_fail(&checker->solver, kind_check(reader->unit, span, type, false));
    return type;
}

const Ty *infer_first_guess(Checker *checker, const Definition *variable)
{
    if (!variable->signature)
        return fresh(checker);
    TypeReader reader = reader_here(checker);
    return accept(checker, &reader, read_type(&reader, variable->signature),
                  variable->signature->span);
}

/* Variables */

static const Ty *instantiate(Checker *checker, Span span, const Ty *scheme, SynTypes written,
                             Tys *types)
{
    TyVars variables = ty_quantified(scheme);
    size_t used = 0;
    *types = (Tys){0};
    for (size_t at = 0; at < variables.count; at++) {
        const Ty *type = fresh(checker);
        if (used < written.count && !variables.items[at]->is_inferred) {
            TypeReader reader = reader_here(checker);
            const Ty *given = read_type(&reader, written.items[used++]);
            solver_fail(&checker->solver, reader.fault);
            unify(checker, span, given, type);
        }
        VECTOR_PUSH(types, type);
    }
    if (used < written.count)
        solver_fail(&checker->solver,
                    fault_unsupported(written.items[used]->span,
                                      "a type argument beyond the variables of the signature"));
    Map substitution = ty_bind(variables, *types);
    Tys context = ty_context(scheme);
    for (size_t at = 0; at < context.count; at++)
        solver_want(&checker->solver, ty_substitute(context.items[at], &substitution), span);
    return ty_substitute(ty_body(scheme), &substitution);
}

static const Ty *instantiate_unrecorded(Checker *checker, Span span, const Ty *scheme)
{
    return instantiate(checker, span, scheme, (SynTypes){0}, &(Tys){0});
}

static const Ty *type_of_constructor(Checker *checker, DataCon *constructor)
{
    solver_fail(&checker->solver, constructor->entity.fault);
    if (!checker->solver.fault)
        solver_fail(&checker->solver, declare_type(constructor->entity.owner));
    return checker->solver.fault ? NULL : constructor->type;
}

static const Ty *infer_use(Checker *checker, Tree *tree)
{
    Definition *variable = tree->as.use.variable;
    const Ty *scheme;
    if (tree->kind == TREE_CONSTRUCTOR) {
        scheme = type_of_constructor(checker, tree->as.use.constructor);
        if (scheme && tree->as.use.written.count > 0 && ty_quantified(scheme).count > 1
            && tree->as.use.constructor->syntax->has_own_variables)
            solver_fail(
                &checker->solver,
                fault_unsupported(tree->span, "a type argument for a constructor in GADT syntax"));
    } else {
        scheme = variable->is_local ? variable->type : check_global(checker, variable);
        if (variable->checking && variable->checking->head == PROGRESS_BEGUN)
            VECTOR_PUSH(&checker->recursive_uses, tree);
    }
    if (!scheme)
        return fresh(checker);
    const Ty *type =
        instantiate(checker, tree->span, scheme, tree->as.use.written, &tree->as.use.types);
    if (tree->kind == TREE_VARIABLE && !variable->is_local
        && entity_is(&variable->entity, "Base", "_omitted"))
        VECTOR_PUSH(&checker->solver.omitted,
                    (Wanted){tree->as.use.types.items[0], .span = tree->span});
    return type;
}

static void want_class(Checker *checker, Span span, const char *name, const Ty *type)
{
    solver_want(&checker->solver, ty_apply(base_type(checker, name), 1, &type), span);
}

static void infer_literal(Checker *checker, Span span, TreeLiteral *literal, const Ty *expected)
{
    LiteralKind kind = literal->value->kind;
    literal->type = expected;
    if (kind == LITERAL_CHARACTER || kind == LITERAL_STRING) {
        const Ty *type = base_type(checker, "Char");
        unify(checker, span,
              kind == LITERAL_STRING ? ty_apply(base_type(checker, "[]"), 1, &type) : type,
              expected);
    } else if (unit_is_standard_curry(checker->solver.unit)) {
        unify(checker, span, base_type(checker, "Int"), expected);
    } else if (is_curry(checker)) {
        /* A numeral is made of the Z and the S that are in scope. */
        SynName name = {.symbol = symbol_of("Z"), .span = span};
        Entity *zero = unit_find(checker->solver.unit, NAME_OF_VALUE, name, &checker->solver.fault);
        infer_tree(checker, tree_constructor(span, (DataCon *)zero), expected);
    } else if (kind == LITERAL_FRACTION) {
        want_class(checker, span, "Fractional", expected);
    } else if (!tycon_is_built_in(ty_head(expected), "Integer")) {
        want_class(checker, span, "Num", expected);
    }
}

/* Patterns */

static void infer_pattern(Checker *checker, Pat *pattern, const Ty *type);

static void infer_constructor_pattern(Checker *checker, Pat *pattern)
{
    DataCon *constructor = pattern->as.constructor.constructor;
    if (!type_of_constructor(checker, constructor))
        return;
    TyCon *owner = constructor->entity.owner;
    Tys arguments = {0};
    for (size_t at = 0; at < owner->parameters.count; at++)
        VECTOR_PUSH(&arguments, fresh(checker));
    unify(checker, pattern->span, ty_apply(ty_constructor(owner), arguments.count, arguments.items),
          pattern->type);
    Map substitution = ty_bind(owner->parameters, arguments);
    checker->level += constructor->existentials.count > 0;
    pattern->as.constructor.existentials =
        tyvars_renew(constructor->existentials, checker->level, &substitution);
    solver_assume(&checker->solver, tys_substitute(constructor->context, &substitution),
                  pattern->span);
    const size_t *order = pattern->as.constructor.order;
    for (size_t next = 0; next < pattern->as.constructor.fields.count; next++) {
        size_t at = order ? order[next] : next;
        infer_pattern(checker, pattern->as.constructor.fields.items[at],
                      ty_substitute(constructor->fields.items[at], &substitution));
    }
}

static void infer_typed_pattern(Checker *checker, Pat *pattern)
{
    const SynType *syntax = pattern->as.annotated.type;
    TypeReader reader = reader_here(checker);
    const Ty *written = accept(checker, &reader, read_type(&reader, syntax), syntax->span);
    for (const TypeScope *bound = reader.implied; bound; bound = bound->outer)
        checker->scope = type_scope_add(checker->scope, bound->name, bound->type);
    /* Only an annotation can make the parameter of a function polymorphic. */
    const Ty *type = ty_follow(pattern->type);
    if (!(written->kind == TY_FORALL && type->kind == TY_UNKNOWN && ty_unify(type, written)))
        unify(checker, pattern->span, written, type);
    infer_pattern(checker, pattern->as.annotated.pattern, written);
}

static void infer_expression_pattern(Checker *checker, Pat *pattern)
{
    Pats arguments = pattern->as.expression.arguments;
    const Ty **parameters = NEW_ARRAY(const Ty *, arguments.count);
    const Ty *type = pattern->type;
    for (size_t at = arguments.count; at-- > 0;) {
        parameters[at] = fresh(checker);
        type = ty_function(world_of(checker), parameters[at], type);
    }
    infer_tree(checker, pattern->as.expression.head, type);
    for (size_t at = 0; at < arguments.count; at++)
        infer_pattern(checker, arguments.items[at], parameters[at]);
}

static bool looks_inside(const Pat *pattern)
{
    return pattern->kind == PAT_CONSTRUCTOR || pattern->kind == PAT_LITERAL
           || pattern->kind == PAT_VIEW;
}

static void infer_pattern(Checker *checker, Pat *pattern, const Ty *type)
{
    guard_stack();
    if (looks_inside(pattern))
        type = instantiate_unrecorded(checker, pattern->span, type);
    pattern->type = type;
    switch (pattern->kind) {
    case PAT_WILDCARD:
        break;
    case PAT_BIND:
        pattern->as.bind.variable->type = type;
        if (pattern->as.bind.pattern)
            infer_pattern(checker, pattern->as.bind.pattern, type);
        break;
    case PAT_CONSTRUCTOR:
        infer_constructor_pattern(checker, pattern);
        break;
    case PAT_LITERAL:
        infer_literal(checker, pattern->span, &pattern->as.literal, type);
        if (!is_curry(checker) && pattern->as.literal.value->kind <= LITERAL_FRACTION)
            want_class(checker, pattern->span, "Eq", type);
        break;
    case PAT_LAZY:
    case PAT_BANG:
        infer_pattern(checker, pattern->as.inner, type);
        break;
    case PAT_TYPED:
        infer_typed_pattern(checker, pattern);
        break;
    case PAT_VIEW: {
        const Ty *seen = fresh(checker);
        infer_tree(checker, pattern->as.view.function, ty_function(world_of(checker), type, seen));
        infer_pattern(checker, pattern->as.view.pattern, seen);
        break;
    }
    case PAT_EXPRESSION:
        infer_expression_pattern(checker, pattern);
        break;
    }
}

/* Functions */

static void infer_clauses(Checker *checker, const Tree *match, Tys parameters, const Ty *result)
{
    for (size_t at = 0; at < match->as.match.clauses.count; at++) {
        const TreeClause *clause = &match->as.match.clauses.items[at];
        Extent extent = enter(checker);
        for (size_t next = 0; next < parameters.count; next++)
            infer_pattern(checker, clause->patterns.items[next], parameters.items[next]);
        infer_tree(checker, clause->body, result);
        leave(checker, extent);
    }
}

static void infer_match(Checker *checker, const Tree *match, const Ty *expected)
{
    Tys parameters = {0};
    const Ty *result = expected, *parameter;
    while (parameters.count < match->as.match.arity && ty_is_function(result, &parameter, &result))
        VECTOR_PUSH(&parameters, parameter);
    size_t known = parameters.count;
    if (known < match->as.match.arity) {
        while (parameters.count < match->as.match.arity)
            VECTOR_PUSH(&parameters, fresh(checker));
        const Ty *type = result = fresh(checker);
        for (size_t at = parameters.count; at-- > 0;)
            type = ty_function(world_of(checker), parameters.items[at], type);
        unify(checker, match->span, type, expected);
    }
    infer_clauses(checker, match, parameters, result);
}

static const Ty *infer_fresh(Checker *checker, Tree *tree)
{
    const Ty *type = fresh(checker);
    infer_tree(checker, tree, type);
    return type;
}

static void infer_apply(Checker *checker, Tree *tree, const Ty *expected)
{
    Tree *function = tree->as.apply.function;
    Trees arguments = tree->as.apply.arguments;
    if (function->kind == TREE_MATCH && function->as.match.arity == arguments.count) {
        Tys subjects = {0};
        for (size_t at = 0; at < arguments.count; at++)
            VECTOR_PUSH(&subjects, infer_fresh(checker, arguments.items[at]));
        infer_clauses(checker, function, subjects, expected);
        return;
    }
    bool is_use = function->kind == TREE_VARIABLE || function->kind == TREE_CONSTRUCTOR;
    const Ty *type = is_use ? infer_use(checker, function) : infer_fresh(checker, function);
    Span applied = function->span;
    for (size_t at = 0; at < arguments.count; at++) {
        const Ty *parameter, *result;
        if (!ty_is_function(type, &parameter, &result)) {
            parameter = fresh(checker);
            result = fresh(checker);
            unify(checker, applied, type, ty_function(world_of(checker), parameter, result));
        }
        infer_tree(checker, arguments.items[at], parameter);
        type = result;
        applied = tree->span;
    }
    unify(checker, tree->span, type, expected);
}

/* Polymorphism */

void infer_at_scheme(Checker *checker, Tree *tree, const Ty *scheme, const TypeScope *scope)
{
    Extent extent = enter(checker);
    checker->level++;
    checker->scope = scope;
    TyVars variables = ty_quantified(scheme);
    for (size_t at = 0; at < variables.count; at++)
        ((TyVar *)variables.items[at])->level = checker->level;
    solver_assume(&checker->solver, ty_context(scheme), tree->span);
    infer_tree(checker, tree, ty_body(scheme));
    leave(checker, extent);
}

/* Puts a TREE_GENERALISED in the place of `tree`. If `syntax` is not null, it is that of `scheme`.
 */
static void infer_generalised(Checker *checker, Tree *tree, const Ty *scheme, const SynType *syntax)
{
    Map substitution = {0};
    TyVars variables = tyvars_renew(ty_quantified(scheme), 0, &substitution);
    Tys context = tys_substitute(ty_context(scheme), &substitution);
    scheme = ty_forall(variables, context, ty_substitute(ty_body(scheme), &substitution));
    Tree *value = COPY_ARRAY(Tree, tree, 1);
    *tree = (Tree){TREE_GENERALISED, value->span, .as.generalised = {variables, context, value}};
    infer_at_scheme(
        checker, value, scheme,
        syntax ? read_scoped_variables(checker->solver.unit, checker->scope, syntax, scheme)
               : checker->scope);
}

static void infer_annotated(Checker *checker, Tree *tree, const Ty *expected)
{
    const SynType *syntax = tree->as.annotated.type;
    /* In a claim, as in `xs :: [a]`, a variable says only which types are the same. */
    bool is_partial =
        (checker->is_question || is_curry(checker) || world_of(checker)->options.is_lax)
        && syntax->kind != SYN_TYPE_FORALL;
    TypeReader reader = reader_here(checker);
    const Ty *type = accept(checker, &reader,
                            is_partial ? read_type(&reader, syntax) : read_scheme(&reader, syntax),
                            syntax->span);
    if (ty_follow(type)->kind == TY_FORALL) {
        infer_generalised(checker, tree->as.annotated.value, type, syntax);
        type = instantiate(checker, tree->span, type, (SynTypes){0}, &tree->as.annotated.types);
    } else {
        infer_tree(checker, tree->as.annotated.value, type);
    }
    unify(checker, tree->span, type, expected);
}

/* A test is a Bool, or a Property, which is the same in the core. */
static const Ty *type_of_test(Checker *checker, Span span, const Ty *type)
{
    const Ty *boolean = base_type(checker, "Bool");
    const TyCon *head = ty_head(type);
    if (!head || !entity_is(&head->entity, "Test.QuickCheck", "Property"))
        unify(checker, span, type, boolean);
    return boolean;
}

static void infer_sides(Checker *checker, Tree *tree, const Ty *expected)
{
    for (size_t at = 0; at < tree->as.sides.count; at++) {
        TreeSides *sides = &tree->as.sides.items[at];
        sides->type = infer_fresh(checker, sides->left);
        if (sides->is_test)
            sides->type = type_of_test(checker, sides->left->span, sides->type);
        if (sides->right)
            infer_tree(checker, sides->right, sides->type);
        VECTOR_PUSH(&checker->sides, sides->type);
    }
    checker->names = checker->scope;
    unify(checker, tree->span, base_type(checker, "()"), expected);
}

void infer_tree(Checker *checker, Tree *tree, const Ty *expected)
{
    guard_stack();
    if (checker->solver.fault)
        return;
    if (ty_follow(expected)->kind == TY_FORALL) {
        infer_generalised(checker, tree, expected, NULL);
        return;
    }
    switch (tree->kind) {
    case TREE_VARIABLE:
    case TREE_CONSTRUCTOR:
        unify(checker, tree->span, infer_use(checker, tree), expected);
        break;
    case TREE_LITERAL:
        infer_literal(checker, tree->span, &tree->as.literal, expected);
        break;
    case TREE_APPLY:
        infer_apply(checker, tree, expected);
        break;
    case TREE_MATCH:
        infer_match(checker, tree, expected);
        break;
    case TREE_LET:
        bind_local(checker, tree->as.let.definitions);
        infer_tree(checker, tree->as.let.body, expected);
        break;
    case TREE_FIRST:
        for (size_t at = 0; at < tree->as.alternatives.count; at++)
            infer_tree(checker, tree->as.alternatives.items[at], expected);
        break;
    case TREE_GUARD: {
        Extent extent = enter(checker);
        infer_pattern(checker, tree->as.guard.pattern,
                      infer_fresh(checker, tree->as.guard.subject));
        infer_tree(checker, tree->as.guard.body, expected);
        leave(checker, extent);
        break;
    }
    case TREE_ANNOTATED:
        infer_annotated(checker, tree, expected);
        break;
    case TREE_GENERALISED:
        UNREACHABLE();
    case TREE_FREE:
        for (size_t at = 0; at < tree->as.free.variables.count; at++)
            tree->as.free.variables.items[at]->type =
                infer_first_guess(checker, tree->as.free.variables.items[at]);
        infer_tree(checker, tree->as.free.body, expected);
        break;
    case TREE_SIDES:
        infer_sides(checker, tree, expected);
        break;
    }
}
