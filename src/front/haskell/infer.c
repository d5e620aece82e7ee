#include "front/haskell/infer.h"

#include "base/guard.h"
#include "front/haskell/notation.h"
#include "front/haskell/tokens.h"
#include "front/haskell/types.h"
#include "term/unify.h"

/* `type` is needed outright, or as far as the type variable that it instantiates is. */
typedef struct HsDemand {
    const Type *type;
    unsigned needs;
    unsigned variable; /* Only if `needs` is 0. */
} HsDemand;

static void check(HsChecker *checker, HsExpression *expression, const Type *expected);
static void check_group(HsChecker *checker, const HsBindings *group);
static void spread_demands(const HsChecker *checker, size_t first);

static const Type *fresh(const HsChecker *checker)
{
    return type_unknown(checker->level);
}

static bool is_container(const Type *type)
{
    return type->kind == TYPE_DATA && type->count > 0;
}

/* True if `type` is a function, a Maybe or the unit, and `boolean` is Bool. */
static bool is_other_testable(const HsWorld *world, const Type *type, const Type *boolean)
{
    if (boolean->kind != TYPE_DATA || boolean->as.data != world->boolean->surface)
        return false;
    const Symbol *name = type->kind == TYPE_DATA ? type->as.data->name : NULL;
    return type->kind == TYPE_FUNCTION || name == symbol_of("Maybe") || name == symbol_of("Unit");
}

static void expect(HsChecker *checker, Span span, const Type *actual, const Type *expected)
{
    if (checker->trouble.message || type_unify(actual, expected))
        return;
    if (!type_fits(actual) || !type_fits(expected)) {
        hs_fail(&checker->trouble, span, "the type of this is too large");
        return;
    }
    actual = type_resolve(actual);
    expected = type_resolve(expected);
    const DataType *list = checker->world->list->surface;
    checker->other_container = is_container(actual) && is_container(expected)
                               && (actual->as.data == list) != (expected->as.data == list);
    checker->other_testable = is_other_testable(checker->world, actual, expected)
                              || is_other_testable(checker->world, expected, actual);
    const char **shown = hs_show_surface(checker->world, 2, (const Type *[]){actual, expected});
    bool infinite = actual->kind == TYPE_UNKNOWN || expected->kind == TYPE_UNKNOWN;
    hs_fail(&checker->trouble, span, "this has type %s, but type %s is expected%s", shown[0],
            shown[1], infinite ? "; the type would be infinite" : "");
}

static Types fresh_types(const HsChecker *checker, unsigned count)
{
    return (Types){type_unknowns(count, checker->level), count, count};
}

static const Type *literal_type(HsChecker *checker, const HsNode *literal)
{
    if (literal->kind == HS_INTEGER && checker->world->is_exact) {
        VECTOR_PUSH(&checker->demands, (HsDemand){fresh(checker), HS_NEEDS_WIDTH, 0});
        return VECTOR_LAST(&checker->demands).type;
    }
    return hs_plain_type(literal->kind == HS_INTEGER ? checker->world->integer
                                                     : checker->world->character);
}

static void check_pattern(HsChecker *checker, HsPattern *pattern, const Type *expected)
{
    guard_stack();
    const Constructor *constructor = pattern->constructor ? pattern->constructor->surface : NULL;
    const Type *whole = expected;
    switch (pattern->kind) {
    case HS_MATCHES_ANYTHING:
        break;
    case HS_MATCHES_AS:
        pattern->binding->scheme.type = expected;
        break;
    case HS_MATCHES_CONSTRUCTOR:
        whole = type_data(constructor->data, fresh_types(checker, constructor->data->arity).items);
        break;
    case HS_MATCHES_LITERAL:
        whole = literal_type(checker, pattern->literal);
        break;
    case HS_MATCHES_FORCED:
        VECTOR_PUSH(&checker->demands, (HsDemand){expected, HS_NEEDS_HEAD, 0});
        break;
    case HS_MATCHES_TYPED:
        whole = pattern->type;
        break;
    }
    expect(checker, pattern->span, whole, expected);
    pattern->type = whole;
    for (unsigned at = 0; at < pattern->kids.count; at++)
        check_pattern(checker, pattern->kids.items[at],
                      constructor ? type_of_field(constructor, at, whole) : whole);
}

static const Type *variable_type(HsChecker *checker, HsExpression *expression)
{
    const HsScheme *scheme = &expression->binding->scheme;
    expression->types = fresh_types(checker, scheme->count);
    for (unsigned at = 0; at < scheme->count; at++)
        VECTOR_PUSH(&checker->demands,
                    (HsDemand){expression->types.items[at], 0, scheme->first + at});
    return hs_instantiate(scheme, expression->types.items);
}

static const Type *constructor_type(HsChecker *checker, HsExpression *expression)
{
    const Constructor *constructor = expression->constructor->surface;
    expression->types = fresh_types(checker, constructor->data->arity);
    const Type *whole = type_data(constructor->data, expression->types.items);
    const Type *type = whole;
    for (unsigned at = constructor->arity; at-- > 0;) {
        const Type *field = type_of_field(constructor, at, whole);
        if (hs_is_strict(expression->constructor, at))
            VECTOR_PUSH(&checker->demands, (HsDemand){field, HS_NEEDS_HEAD, 0});
        type = type_function(field, type);
    }
    return type;
}

static void check_clauses(HsChecker *checker, const HsExpression *match,
                          const Type *const *subjects, const Type *result)
{
    for (size_t at = 0; at < match->clauses.count; at++) {
        const HsClause *clause = &match->clauses.items[at];
        for (size_t column = 0; column < clause->patterns.count; column++)
            check_pattern(checker, clause->patterns.items[column], subjects[column]);
        check(checker, clause->body, result);
    }
}

static const Type *arrows(const Types *parameters, const Type *result)
{
    for (size_t at = parameters->count; at-- > 0;)
        result = type_function(parameters->items[at], result);
    return result;
}

static void check_match(HsChecker *checker, const HsExpression *match, const Type *expected)
{
    Types parameters = fresh_types(checker, (unsigned)match->arity);
    const Type *result = fresh(checker);
    expect(checker, match->span, arrows(&parameters, result), expected);
    check_clauses(checker, match, parameters.items, result);
}

/* A case learns from its scrutinee, and an argument from its function. */
static void check_application(HsChecker *checker, const HsExpression *application,
                              const Type *expected)
{
    HsExpression *head = application->kids.items[0];
    Types arguments = fresh_types(checker, (unsigned)application->kids.count - 1);
    bool is_case = head->kind == HS_IS_MATCH;
    const Type *result = is_case ? expected : fresh(checker);
    if (!is_case)
        check(checker, head, arrows(&arguments, result));
    for (size_t at = 0; at < arguments.count; at++)
        check(checker, application->kids.items[at + 1], arguments.items[at]);
    if (is_case)
        check(checker, head, arrows(&arguments, result));
    expect(checker, application->span, result, expected);
}

/* Unless a signature says that it is a property, the whole has the type of the tuple of its sides,
   so that their type variables are generalised. */
static void check_sides(HsChecker *checker, HsExpression *sides, const Type *expected)
{
    HsExpression *const *kids = sides->kids.items;
    sides->types = fresh_types(checker, (unsigned)sides->kids.count);
    const Type **types = sides->types.items;
    for (size_t at = 0; at < sides->kids.count; at++) {
        /* A statement that is no equation is paired with a True that has the same place. */
        if (at % 2 == 1)
            types[at] = types[at - 1];
        else if (at + 1 < sides->kids.count && kids[at + 1]->span.start <= kids[at]->span.start)
            types[at] = hs_plain_type(checker->world->boolean);
        check(checker, kids[at], types[at]);
    }
    if (type_resolve(expected)->kind == TYPE_UNKNOWN)
        expect(checker, sides->span,
               type_data(hs_tuple_data(checker->world, sides->kids.count)->surface, types),
               expected);
}

static void check(HsChecker *checker, HsExpression *expression, const Type *expected)
{
    guard_stack();
    if (checker->trouble.message)
        return;
    const Type *actual = expected;
    const Type *of_kids = expected;
    switch (expression->kind) {
    case HS_IS_VARIABLE:
        actual = variable_type(checker, expression);
        break;
    case HS_IS_CONSTRUCTOR:
        actual = constructor_type(checker, expression);
        break;
    case HS_IS_LITERAL:
        actual = literal_type(checker, expression->literal);
        VECTOR_PUSH(&expression->types, actual);
        break;
    case HS_IS_APPLICATION:
        check_application(checker, expression, expected);
        return;
    case HS_IS_MATCH:
        check_match(checker, expression, expected);
        return;
    case HS_IS_LET:
        for (size_t at = 0; at < expression->groups.count; at++)
            check_group(checker, &expression->groups.items[at]);
        break;
    case HS_IS_CHOICE:
        break;
    case HS_IS_GUARD:
        of_kids = fresh(checker);
        check(checker, expression->kids.items[0], of_kids);
        check_clauses(checker, expression, &of_kids, expected);
        return;
    case HS_IS_TYPED:
        actual = of_kids = expression->types.items[0];
        break;
    case HS_IS_SIDES:
        check_sides(checker, expression, expected);
        return;
    }
    for (size_t at = 0; at < expression->kids.count; at++)
        check(checker, expression->kids.items[at], of_kids);
    expect(checker, expression->span, actual, expected);
}

/* Groups */

static const Type *generalise_leaf(void *context, const Type *leaf)
{
    const HsChecker *checker = context;
    if (leaf->kind != TYPE_UNKNOWN || leaf->as.unknown->level <= checker->level)
        return leaf;
    return leaf->as.unknown->solution = hs_new_type_variable(checker->world, NULL);
}

static unsigned needs_of(const HsWorld *world, const HsDemand *demand)
{
    return demand->needs ? demand->needs : world->type_variables.items[demand->variable].needs;
}

bool hs_is_restricted(const HsBinding *binding)
{
    if (binding->signature || binding->equations.count == 0)
        return false;
    HsNodes parameters = {0};
    hs_defined(binding->equations.items[0]->kids.items[0], &parameters);
    return parameters.count == 0
           && !hs_find_extension(&binding->entity.home->file->extensions,
                                 "NoMonomorphismRestriction");
}

static const Type *restrict_leaf(void *context, const Type *leaf)
{
    const HsChecker *checker = context;
    if (leaf->kind == TYPE_UNKNOWN && leaf->as.unknown->level > checker->level)
        leaf->as.unknown->level = checker->level;
    return leaf;
}

/* The monomorphism restriction (Haskell 2010, 4.5.5), on the demands from number `first`. Only
   widths depend on it. */
static void apply_restriction(HsChecker *checker, const HsBindings *bindings, size_t first)
{
    bool restricted = false;
    for (size_t at = 0; checker->world->is_exact && at < bindings->count; at++)
        restricted |= hs_is_restricted(bindings->items[at]);
    for (size_t at = first; restricted && at < checker->demands.count; at++)
        if (needs_of(checker->world, &checker->demands.items[at]) & HS_NEEDS_WHOLE)
            hs_map_type(checker->demands.items[at].type, restrict_leaf, checker);
}

/* The bindings without a signature are inferred together, and share their type variables. */
static void infer_together(HsChecker *checker, const HsBindings *bindings)
{
    size_t first_demand = checker->demands.count;
    checker->level++;
    for (size_t at = 0; at < bindings->count; at++)
        bindings->items[at]->scheme.type = fresh(checker);
    for (size_t at = 0; at < bindings->count; at++)
        check(checker, bindings->items[at]->value, bindings->items[at]->scheme.type);
    checker->level--;
    if (!checker->trouble.message)
        apply_restriction(checker, bindings, first_demand);

    unsigned first = (unsigned)checker->world->type_variables.count;
    for (size_t at = 0; at < bindings->count; at++) {
        HsBinding *binding = bindings->items[at];
        if (!type_fits(binding->scheme.type))
            hs_fail(&checker->trouble, binding->entity.span, "the type of this is too large");
        if (!checker->trouble.message)
            binding->scheme.type = hs_map_type(binding->scheme.type, generalise_leaf, checker);
    }
    for (size_t at = 0; at < bindings->count; at++) {
        bindings->items[at]->scheme.first = first;
        bindings->items[at]->scheme.count = (unsigned)checker->world->type_variables.count - first;
    }
}

typedef struct Search {
    const HsScheme *scheme;
    bool found;
} Search;

static const Type *search_leaf(void *context, const Type *leaf)
{
    Search *search = context;
    search->found = search->found || hs_quantifies(search->scheme, leaf);
    return leaf;
}

/* A variable of a signature must not turn up in the type of anything that the binding captures. */
static void check_signed(HsChecker *checker, const HsBinding *binding)
{
    checker->level++;
    check(checker, binding->value, binding->scheme.type);
    checker->level--;
    for (size_t at = 0; !checker->trouble.message && at < binding->mentions.count; at++) {
        const HsBinding *other = binding->mentions.items[at];
        Search search = {&binding->scheme, false};
        if (binding->parent && binding->scheme.count > 0 && other != binding)
            hs_map_type(other->scheme.type, search_leaf, &search);
        if (search.found)
            hs_fail(&checker->trouble, binding->signature->span,
                    "this signature is too general: the type depends on that of %s",
                    other->entity.name->text);
    }
}

static void check_group(HsChecker *checker, const HsBindings *group)
{
    size_t first_demand = checker->demands.count;
    HsBindings inferred = {0};
    for (size_t at = 0; at < group->count; at++)
        if (!group->items[at]->signature)
            VECTOR_PUSH(&inferred, group->items[at]);
    infer_together(checker, &inferred);
    for (size_t at = 0; at < group->count; at++)
        if (group->items[at]->signature && group->items[at]->value)
            check_signed(checker, group->items[at]);
    /* The restriction must know what each local definition needs before it meets a use. */
    if (checker->world->is_exact)
        spread_demands(checker, first_demand);
}

/* Needs */

typedef struct Marking {
    HsWorld *world;
    unsigned needs;
    bool changed;
} Marking;

/* A type that nothing determines is Int, as by Haskell's defaulting. In an exact world a later
   definition may still determine it. */
static const Type *mark_leaf(void *context, const Type *leaf)
{
    Marking *marking = context;
    if (leaf->kind == TYPE_UNKNOWN && marking->world->is_exact)
        VECTOR_PUSH(&marking->world->ambiguous, leaf);
    else if (leaf->kind == TYPE_UNKNOWN)
        leaf->as.unknown->solution = hs_plain_type(marking->world->integer);
    if (leaf->kind == TYPE_VARIABLE) {
        unsigned *needs = &marking->world->type_variables.items[leaf->as.index].needs;
        marking->changed = marking->changed || (marking->needs & ~*needs);
        *needs |= marking->needs;
    }
    return leaf;
}

static bool spread_demand(HsWorld *world, const HsDemand *demand)
{
    unsigned needs = needs_of(world, demand);
    Marking marking = {world, needs & HS_NEEDS_WHOLE, false};
    if (needs & HS_NEEDS_WHOLE)
        hs_map_type(demand->type, mark_leaf, &marking);
    marking.needs = HS_NEEDS_HEAD;
    if (needs & HS_NEEDS_HEAD)
        mark_leaf(&marking, hs_unwrap(world, demand->type));
    return marking.changed;
}

static void spread_demands(const HsChecker *checker, size_t first)
{
    for (bool changed = !checker->trouble.message; changed;) {
        changed = false;
        for (size_t at = first; at < checker->demands.count; at++)
            changed = spread_demand(checker->world, &checker->demands.items[at]) || changed;
    }
}

void hs_infer(HsChecker *checker, const HsBindings *group)
{
    check_group(checker, group);
    spread_demands(checker, 0);
}
