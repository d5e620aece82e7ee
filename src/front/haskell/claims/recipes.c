#include "front/haskell/claims/recipes.h"

#include "base/guard.h"
#include "front/haskell/claims/contents.h"
#include "front/haskell/claims/faithful.h"
#include "front/haskell/claims/widths.h"
#include "front/surface/types/check.h"
#include "term/substitute.h"

enum {
    /* Functions such as `join` lead to ever larger types. */
    DEEPEST_TYPE = 5,
    MOST_TYPES = 40,
};

/* The recipes that have been made for one module, at one value of `is_safe`. */
typedef struct Cookbook {
    const HaskellModule *module;
    bool is_safe;
    Tys types;
    VECTOR(const Recipes *) recipes; /* For each of those. */
    size_t first;                    /* The first that the request at hand has added. */
    unsigned depth;
} Cookbook;

static const Recipes *recipes_in(Cookbook *book, const Ty *type, const Type *core);

static const Term *built(const Recipes *recipes, Widths widths, const Term *recipe)
{
    return recipes->build[widths] ? term_apply1(recipes->build[widths], recipe) : recipe;
}

/* A data type of recipes, while it gets its constructors. */
typedef struct Draft {
    DataType *data;
    Range *range;
    Terms branches[WIDTHS_EXACT + 1];
} Draft;

/* The value in a Just or a Right. */
static const Term *unwrapped(const Equation *call)
{
    return term_case(patterns_new(call->type->as.data, NULL), call->left,
                     (const Term *[]){NULL, term_bound(0)});
}

/* False if the maker cannot be used. */
static bool specialise_maker(const Cookbook *book, const Maker *maker, Specialised *calls)
{
    const Question *question = maker_question(book->module, maker);
    Instantiation instantiation = {0};
    for (Widths widths = WIDTHS_UNBOUNDED; widths <= WIDTHS_EXACT; widths++) {
        instantiation.widths = widths;
        calls[widths] = specialise_question(book->module->specialiser, question, &instantiation);
        if (calls[widths].fault || calls[widths].is_erased)
            return false;
        instantiation.variables = calls[widths].variables;
    }
    return !book->is_safe || (!maker->wrapper && !faithful_can_crash(specialised_sequent(calls)));
}

static void add_constructor(Cookbook *book, const Maker *maker, Draft *draft)
{
    Specialised calls[WIDTHS_EXACT + 1];
    if (!specialise_maker(book, maker, calls))
        return;
    Variables parameters = calls->variables;
    const Recipes **parts = NEW_ARRAY(const Recipes *, parameters.count);
    const Type **fields = NEW_ARRAY(const Type *, parameters.count);
    Ranges ranges = {0};
    for (size_t at = 0; at < parameters.count; at++) {
        parts[at] = recipes_in(book, maker->parameters.items[at], parameters.items[at]->type);
        if (!parts[at])
            return;
        fields[at] = parts[at]->type;
        VECTOR_PUSH(&ranges, parts[at]->range);
    }
    for (Widths widths = WIDTHS_UNBOUNDED; widths <= WIDTHS_EXACT; widths++) {
        Substitution values = {0};
        for (size_t at = 0; at < parameters.count; at++)
            VECTOR_PUSH(&values, (Binding){parameters.items[at],
                                           built(parts[at], widths, parameters.items[at]->term)});
        const Equation *call = &calls[widths].sides.items[0].equation;
        const Term *value = term_substitute(maker->wrapper ? unwrapped(call) : call->left, &values);
        VECTOR_PUSH(&draft->branches[widths],
                    term_abstract(value, parameters.count, parameters.items));
    }
    VECTOR_PUSH(&draft->range->fields, ranges);
    map_put(specialiser_memory(book->module->specialiser),
            data_add_constructor(draft->data, maker->entity->name, parameters.count, fields),
            maker);
}

static const Recipes *recipes_of_data(Cookbook *book, const Ty *type, const Type *core,
                                      Makers makers)
{
    Draft draft = {data_new(symbol_of("Recipe"), 0), .range = NEW(Range)};
    Recipes *recipes = NEW(Recipes);
    *recipes = (Recipes){type_data(draft.data, NULL), .range = draft.range};
    Function *functions[WIDTHS_EXACT + 1];
    for (Widths widths = WIDTHS_UNBOUNDED; widths <= WIDTHS_EXACT; widths++) {
        functions[widths] = function_new(symbol_of("build"));
        functions[widths]->auxiliary = true;
        functions[widths]->type = type_function(recipes->type, core);
        recipes->build[widths] = functions[widths]->term;
    }
    VECTOR_PUSH(&book->types, type);
    VECTOR_PUSH(&book->recipes, recipes);
    book->depth++;
    for (size_t at = 0; at < makers.count; at++)
        add_constructor(book, &makers.items[at], &draft);
    book->depth--;
    for (Widths widths = WIDTHS_UNBOUNDED; widths <= WIDTHS_EXACT; widths++)
        functions[widths]->body =
            term_lambda(NULL, term_case(patterns_new(draft.data, NULL), term_bound(0),
                                        draft.branches[widths].items));
    return recipes;
}

/* A client cannot take an abstract argument apart, so `const` is then the only maker. */
static Makers constant_makers(const HaskellModule *module, const Ty *type, const Ty *from,
                              const Ty *to)
{
    Definition *constant = world_definition(module->root->world, "const");
    check_signature(constant);
    Maker maker = {&constant->entity, .result = type};
    const Ty *first = NULL;
    ty_is_function(ty_body(constant->type), &first, &(const Ty *){NULL});
    TyVars variables = ty_quantified(constant->type);
    for (size_t at = 0; at < variables.count; at++)
        VECTOR_PUSH(&maker.types, ty_mentions(first, variables.items[at]) ? to : from);
    VECTOR_PUSH(&maker.parameters, to);
    return (Makers){COPY_ARRAY(Maker, &maker, 1), 1, 1};
}

/* True if each core value of the type is a Haskell value. */
static bool is_faithful(const HaskellModule *module, const Ty *type)
{
    Contents contents = contents_of(module, type);
    return !contents.invariant && !contents.hiding && !(contents.functions && contents.boxed);
}

static const Recipes *recipes_of_function(Cookbook *book, const Ty *from, const Ty *to,
                                          const Type *core)
{
    const Recipes *results = recipes_in(book, to, core->arguments[1]);
    Range range = {.argument = widths_range(book->module, from)};
    if (!results || !range.argument)
        return NULL;
    range.result = results->range;
    Recipes *recipes = NEW(Recipes);
    *recipes = (Recipes){type_function(core->arguments[0], results->type),
                         .range = COPY_ARRAY(Range, &range, 1)};
    const Term *result = term_apply1(term_bound(1), term_bound(0));
    for (Widths widths = WIDTHS_UNBOUNDED; widths <= WIDTHS_EXACT; widths++)
        recipes->build[widths] =
            term_lambda(NULL, term_lambda(NULL, built(results, widths, result)));
    return recipes;
}

static const Recipes *recipes_in(Cookbook *book, const Ty *type, const Type *core)
{
    guard_stack();
    const HaskellModule *module = book->module;
    for (size_t at = 0; at < book->types.count; at++)
        if (ty_equal(book->types.items[at], type))
            return book->recipes.items[at];
    if (!makers_abstract_part(module, type)) {
        Recipes own = {core, .range = widths_range(module, type)};
        return own.range && is_faithful(module, type) ? COPY_ARRAY(Recipes, &own, 1) : NULL;
    }
    if (book->depth == DEEPEST_TYPE || book->types.count - book->first >= MOST_TYPES)
        return NULL;
    const Ty *from = NULL;
    const Ty *to = NULL;
    if (ty_is_function(type, &from, &to))
        return makers_abstract_part(module, from)
                   ? recipes_of_data(book, type, core, constant_makers(module, type, from, to))
                   : recipes_of_function(book, from, to, core);
    const TyCon *head = ty_head(type);
    bool is_model = head && head->entity.home && head->entity.home->is_library
                    && contents_of(module, type).invariant == type;
    return head && !is_model ? recipes_of_data(book, type, core, makers_of(module, type)) : NULL;
}

const Recipes *recipes_of(const HaskellModule *module, const Ty *type, const Type *core,
                          bool is_safe)
{
    const Symbol *key = symbol_of(is_safe ? "safe recipes" : "recipes");
    Cookbook *book = map_get(specialiser_memory(module->specialiser), key);
    if (!book) {
        book = COPY_ARRAY(Cookbook, (&(Cookbook){module, .is_safe = is_safe}), 1);
        map_put(specialiser_memory(module->specialiser), key, book);
    }
    book->first = book->types.count;
    return recipes_in(book, type, core);
}

const Maker *recipe_maker(const HaskellModule *module, const Constructor *constructor)
{
    return map_get(specialiser_memory(module->specialiser), constructor);
}
