#include "front/haskell/claims/clients.h"

#include "base/guard.h"
#include "front/haskell/claims/contents.h"
#include "front/haskell/claims/generators.h"
#include "front/haskell/claims/recipes.h"
#include "term/inhabit.h"

enum {
    MOST_TESTED_TYPES = 64, /* Past this, a data type is taken to hold itself at larger types. */
    INT_BITS = 64,
};

static const TyCon *abstract_argument(const HaskellModule *module, const Ty *type)
{
    Tys parts = contents_closure(type);
    const TyCon *found = NULL;
    const Ty *from = NULL;
    for (size_t at = 0; !found && at < parts.count; at++)
        if (ty_is_function(parts.items[at], &from, &(const Ty *){NULL}))
            found = makers_abstract_part(module, from);
    return found;
}

void clients_qualify(const Posed *posed, Claim *claim)
{
    const Specialised *specialised = &posed->reading->specialised;
    claim->abstract = (Variables){0};
    for (size_t at = 0; at < specialised->variables.count; at++)
        if (sequent_mentions(claim->sequent, specialised->variables.items[at])
            && makers_abstract_part(posed->module, specialised->variable_types.items[at]))
            VECTOR_PUSH(&claim->abstract, specialised->variables.items[at]);
    const TyCon *argument = abstract_argument(posed->module, VECTOR_LAST(&specialised->sides).type);
    if (argument && !claim->doubt)
        claim->doubt = text_format("its sides differ as functions of a %s, whose constructors are "
                                   "not exported; --all-values shows how",
                                   argument->entity.name->text);
}

/* Definedness. A function may crash or loop on arguments that it is not meant for. */

typedef struct Tests {
    Types types;
    Functions functions; /* For each of those. */
} Tests;

/* A term that is True if `value`, of a type without functions, is finite and fully defined. */
static const Term *is_defined(Tests *tests, const Type *type, const Term *value)
{
    guard_stack();
    if (type_is_integer(type))
        return term_primitive(PRIMITIVE_EQUAL, value, value);
    for (size_t at = 0; at < tests->types.count; at++)
        if (type_equal(tests->types.items[at], type))
            return term_apply1(tests->functions.items[at]->term, value);
    if (type->kind != TYPE_DATA || type->as.data->opaque || tests->types.count >= MOST_TESTED_TYPES)
        return term_boolean(false);
    Function *function = function_new(symbol_of("defined"));
    function->auxiliary = true;
    function->type = type_function(type, boolean_type());
    VECTOR_PUSH(&tests->types, type);
    VECTOR_PUSH(&tests->functions, function);
    const DataType *data = type->as.data;
    Terms branches = {0};
    for (size_t at = 0; at < data->constructors.count; at++) {
        const Constructor *constructor = data->constructors.items[at];
        const Term *all = term_boolean(true);
        for (unsigned field = constructor->arity; field-- > 0;)
            all = term_if(is_defined(tests, type_of_field(constructor, field, type),
                                     term_bound(constructor->arity - 1 - field)),
                          all, term_boolean(false));
        VECTOR_PUSH(&branches, all);
    }
    function->body =
        term_lambda(NULL, term_case(patterns_new(data, NULL), term_bound(0), branches.items));
    return term_apply1(function->term, value);
}

/* Public functions */

/* Has `variable` be built from `recipe`. A value with functions inside cannot be tested. */
static const Sequent *over_recipe(const Sequent *sequent, const Variable *variable,
                                  const Term *value, bool is_tested)
{
    Tests tests = {0};
    if (is_tested)
        sequent = sequent_with_premise(
            sequent, (Equation){is_defined(&tests, variable->type, variable->term),
                                term_boolean(true), boolean_type()});
    return sequent_substitute(sequent, &(Substitution){&(Binding){variable, value}, 1, 1});
}

/* False if a client cannot build some variable at all. */
static bool quantify_over_recipes(const Posed *posed, Claim *claim)
{
    const Specialised *specialised = &posed->reading->specialised;
    const Bounded *own = claim->bounded;
    if (own && !own->sequent)
        return false;
    Bounded *bounded = NEW(Bounded);
    *bounded = own ? *own : (Bounded){.sequent = claim->sequent, .goal = NEW(Range)};
    bounded->ranges = (Map){0};
    VECTOR_DETACH(&bounded->widths);
    VECTOR_PUSH(&bounded->widths, (Width){INT_BITS, true});
    for (size_t at = 0; at < specialised->variables.count; at++) {
        const Variable *variable = specialised->variables.items[at];
        const Ty *type = specialised->variable_types.items[at];
        if (!variables_contain(&claim->abstract, variable)) {
            map_put(&bounded->ranges, variable, own ? map_get(&own->ranges, variable) : NEW(Range));
            VECTOR_PUSH(&claim->inputs, (Binding){variable, variable->term});
            continue;
        }
        bool is_tested = !contents_of(posed->module, type).functions;
        const Recipes *recipes = recipes_of(posed->module, type, variable->type, !is_tested);
        if (!recipes)
            return false;
        claim->terminating |= !is_tested; /* Its makers cannot crash, but they may loop. */
        const Variable *recipe = variable_new(variable->name, recipes->type, false);
        map_put(&bounded->ranges, recipe, recipes->range);
        VECTOR_PUSH(&claim->inputs, (Binding){variable, recipe->term});
        claim->sequent =
            over_recipe(claim->sequent, variable,
                        term_apply1(recipes->build[WIDTHS_UNBOUNDED], recipe->term), is_tested);
        bounded->sequent =
            over_recipe(bounded->sequent, variable,
                        term_apply1(recipes->build[WIDTHS_EXACT], recipe->term), is_tested);
    }
    claim->bounded = bounded;
    claim->refute_only = claim->total_only = true;
    return !sequent_vacuous_variable(sequent_with_scope(claim->sequent, true, NULL));
}

/* Generators */

static void add_generated(Posed posed, Renderings general, Renderings *renderings)
{
    posed.is_property = true;
    const Variables *variables = &posed.reading->specialised.variables;
    for (size_t at = 0; at < variables->count; at++)
        if (variables_contain(&general.items[0].abstract, variables->items[at])
            && !generator_is_written(&posed, at))
            return;
    Renderings generated = generators_render(&posed, general, &(const Fault *){NULL});
    for (size_t at = 0; at < generated.count; at++)
        if (generated.items[at].refute_only)
            VECTOR_PUSH(renderings, generated.items[at]);
}

void clients_render(const Posed *posed, Renderings general, Renderings *renderings)
{
    if (general.count == 0 || VECTOR_LAST(&general).proof_only)
        return;
    Claim claim = VECTOR_LAST(&general);
    /* An invariant may have had the claim read again, over other variables. */
    for (size_t at = 0; at < claim.abstract.count; at++)
        if (!sequent_mentions(claim.sequent, claim.abstract.items[at]))
            return;
    if (quantify_over_recipes(posed, &claim))
        VECTOR_PUSH(renderings, claim);
    add_generated(*posed, general, renderings);
}
