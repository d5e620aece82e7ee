#include "front/haskell/claims/makers.h"

#include "front/haskell/claims/contents.h"
#include "front/haskell/claims/public.h"
#include "front/haskell/claims/question.h"
#include "front/surface/types/check.h"
#include "front/surface/types/class.h"

static bool is_abstract(const HaskellModule *module, const TyCon *type)
{
    for (size_t at = 0; type && at < type->constructors.count; at++)
        if (!public_exports(module, &type->constructors.items[at]->entity))
            return true;
    return false;
}

const TyCon *makers_abstract_part(const HaskellModule *module, const Ty *type)
{
    Tys parts = contents_closure(type);
    for (size_t at = 0; at < parts.count; at++)
        if (is_abstract(module, ty_head(parts.items[at])))
            return ty_head(parts.items[at]);
    return NULL;
}

static bool is_wrapper(const TyCon *type)
{
    return type
           && (entity_is(&type->entity, "Base", "Maybe")
               || entity_is(&type->entity, "Base", "Either"));
}

/* Adds the entity, if its scheme has an instance that gives `type`. The result of a function must
   name the type, or else every fold would be a maker. */
static void add_maker(const HaskellModule *module, Entity *entity, const Ty *scheme, const Ty *type,
                      Makers *makers)
{
    Maker maker = {entity, .result = ty_body(scheme)};
    for (const Ty *from = NULL; ty_is_function(maker.result, &from, &maker.result);)
        VECTOR_PUSH(&maker.parameters, from);
    const Ty *made = maker.result;
    if (ty_head(made) != ty_head(type) && is_wrapper(ty_head(made))) {
        maker.wrapper = ty_head(made);
        made = ty_follow(made)->as.apply.argument;
    }
    Map types = {0};
    if ((!entity->home->is_library && !ty_head(made)) || ty_contains(ty_body(scheme), TY_FORALL)
        || !ty_match(made, type, &types))
        return;
    TyVars variables = ty_quantified(scheme);
    for (size_t at = 0; at < variables.count; at++) {
        if (!map_get(&types, variables.items[at]))
            map_put(&types, variables.items[at],
                    ty_constructor(world_type(module->root->world, "Int")));
        VECTOR_PUSH(&maker.types, (const Ty *)map_get(&types, variables.items[at]));
    }
    Tys context = tys_substitute(ty_context(scheme), &types);
    for (size_t at = 0; at < context.count; at++)
        if (!class_entails(module->root, (Tys){0}, context.items[at]))
            return;
    maker.parameters = tys_substitute(maker.parameters, &types);
    maker.result = ty_substitute(maker.result, &types);
    VECTOR_PUSH(makers, maker);
}

Makers makers_of(const HaskellModule *module, const Ty *type)
{
    static const char *const methods[] = {"mempty", "empty", "pure", "fromInteger",
                                          "fmap",   "<>",    "<|>",  "*>"};
    Makers makers = {0};
    const TyCon *head = ty_head(type);
    for (size_t at = 0; at < head->constructors.count; at++) {
        DataCon *constructor = head->constructors.items[at];
        if (constructor->type && constructor->existentials.count == 0
            && public_exports(module, &constructor->entity))
            add_maker(module, &constructor->entity, constructor->type, type, &makers);
    }
    if (!is_abstract(module, head))
        return makers;
    Definitions variables = public_variables(module, head);
    for (size_t at = 0; at < COUNT_OF(methods); at++)
        VECTOR_PUSH(&variables, world_definition(module->root->world, methods[at]));
    for (size_t at = 0; at < variables.count; at++)
        if (!check_signature(variables.items[at]))
            add_maker(module, &variables.items[at]->entity, variables.items[at]->type, type,
                      &makers);
    return makers;
}

static Tree *call_of_maker(const Maker *maker, Span span, Pats variables)
{
    Tree *call = maker->entity->kind == ENTITY_CONSTRUCTOR
                     ? tree_constructor(span, (DataCon *)maker->entity)
                     : tree_variable(span, (Definition *)maker->entity);
    call->as.use.types = maker->types;
    for (size_t at = 0; at < variables.count; at++)
        call = applied_to(call, variables.items[at]);
    return call;
}

const Question *maker_question(const HaskellModule *module, const Maker *maker)
{
    Span span = maker->entity->span;
    Pats variables = {0};
    for (size_t at = 0; at < maker->parameters.count; at++)
        VECTOR_PUSH(&variables,
                    typed_variable(module->root, span, "x", maker->parameters.items[at]));
    Tree *sides = tree_new(TREE_SIDES, span);
    VECTOR_PUSH(&sides->as.sides,
                (TreeSides){call_of_maker(maker, span, variables),
                            call_of_maker(maker, span, variables), .type = maker->result});
    Definition *model = definition_local(module->root, "goal", span, DEFINED_BY_BODY);
    model->is_local = false;
    model->type = maker->result;
    Question question = {QUESTION_RULE, .definition = question_definition(model, variables, sides)};
    return COPY_ARRAY(Question, &question, 1);
}
