#include "front/haskell/claims/choice.h"

#include "front/surface/types/class.h"
#include "front/surface/types/declare.h"

Choice choice_new(const Definition *definition)
{
    TyVars variables = ty_quantified(definition->type);
    VECTOR_DETACH(&variables);
    ty_collect_variables(definition->type, &variables);
    return (Choice){definition->entity.home, definition->type, variables,
                    tys_of_variables(variables)};
}

static Tys stated_context(const Choice *choice)
{
    Map substitution = ty_bind(choice->variables, choice->types);
    return tys_substitute(ty_context(choice->scheme), &substitution);
}

/* With the contexts of the instances for the types that have been taken. */
Tys choice_context(const Choice *choice)
{
    Tys context = stated_context(choice);
    class_reduce(choice->unit, &context);
    return class_closure(context);
}

static bool is_opaque(const Ty *part, void *context)
{
    (void)context;
    return part->kind == TY_CONSTRUCTOR && part->as.constructor->kind == TYCON_OPAQUE;
}

bool choice_has_opaque(const Choice *choice)
{
    for (size_t at = 0; at < choice->types.count; at++)
        if (ty_find(choice->types.items[at], is_opaque, NULL))
            return true;
    return false;
}

bool choice_fixes_constructor(const Choice *choice)
{
    for (size_t at = 0; at < choice->types.count; at++) {
        const TyCon *head = ty_head(choice->types.items[at]);
        if (head && head->kind != TYCON_OPAQUE
            && ty_arguments(choice->types.items[at]).count < head->arity)
            return true;
    }
    return false;
}

Instantiation choice_instantiation(const Choice *choice)
{
    Instantiation instantiation = {0};
    for (size_t at = 0; at < choice->types.count; at++)
        if (!ty_equal(choice->types.items[at], ty_variable(choice->variables.items[at])))
            map_put(&instantiation.types, choice->variables.items[at], choice->types.items[at]);
    Tys context = choice_has_opaque(choice) ? choice_context(choice) : (Tys){0};
    for (size_t at = 0; at < context.count; at++)
        if (ty_find(context.items[at], is_opaque, NULL))
            VECTOR_PUSH(&instantiation.given, context.items[at]);
    return instantiation;
}

const char *choice_show(const Choice *choice)
{
    Text out = {0};
    for (size_t at = 0; at < choice->types.count; at++) {
        const TyCon *head = ty_head(choice->types.items[at]);
        if (head && head->kind != TYCON_OPAQUE)
            text_printf(&out, "%s%s = %s", out.length ? ", " : "",
                        choice->variables.items[at]->name->text, ty_show(choice->types.items[at]));
    }
    return out.length ? text_string(&out) : NULL;
}

static unsigned arity_of(const Choice *choice, const TyVar *variable)
{
    Map substitution = ty_bind(choice->variables, choice->types);
    const Ty *body = ty_substitute(ty_body(choice->scheme), &substitution);
    return declare_variable_arity(ty_forall((TyVars){0}, stated_context(choice), body), variable);
}

static Choice with_type(Choice choice, const TyVar *variable, const Ty *type)
{
    Map substitution = {0};
    map_put(&substitution, variable, type);
    choice.types = tys_substitute(choice.types, &substitution);
    return choice;
}

/* Instances */

static TyVars open_variables(const Choice *choice)
{
    TyVars open = {0};
    for (size_t at = 0; at < choice->types.count; at++)
        ty_collect_variables(choice->types.items[at], &open);
    return open;
}

static const Ty *name_unknown(const Ty *leaf, void *context)
{
    (void)context;
    if (leaf->kind == TY_UNKNOWN)
        ty_unify(leaf, ty_variable(tyvar_new(symbol_of("t"))));
    return ty_follow(leaf);
}

/* Adds the choice unless its context cannot hold. Functional dependencies may settle more of it. */
static void add_if_possible(Choices *choices, Choice choice)
{
    TyVars open = open_variables(&choice);
    Tys unknowns = {0};
    while (unknowns.count < open.count)
        VECTOR_PUSH(&unknowns, ty_unknown(0));
    Map substitution = ty_bind(open, unknowns);
    choice.types = tys_substitute(choice.types, &substitution);
    Tys context = stated_context(&choice);
    if (!class_reduce(choice.unit, &context))
        return;
    for (size_t at = 0; at < open.count; at++)
        if (ty_follow(unknowns.items[at])->kind == TY_UNKNOWN)
            ty_unify(unknowns.items[at], ty_variable(open.items[at]));
    for (size_t at = 0; at < choice.types.count; at++)
        choice.types.items[at] = ty_map(choice.types.items[at], name_unknown, NULL);
    VECTOR_PUSH(choices, choice);
}

/* Where `variable` heads an argument of a class; or past the arguments. */
static size_t position_in(const Ty *constraint, const TyVar *variable)
{
    Tys arguments = ty_arguments(constraint);
    size_t at = 0;
    while (at < arguments.count
           && !ty_equal(ty_spine(arguments.items[at], NULL), ty_variable(variable)))
        at++;
    return at;
}

/* The first constraint on `variable` by a class of the user's, or of the library; or null. */
static const Ty *constraint_on(const Choice *choice, const TyVar *variable, bool is_library)
{
    Tys context = choice_context(choice);
    for (size_t at = 0; at < context.count; at++) {
        const TyCon *type_class = ty_head(context.items[at]);
        if (type_class && type_class->kind == TYCON_CLASS
            && type_class->entity.home->is_library == is_library
            && position_in(context.items[at], variable) < type_class->arity)
            return context.items[at];
    }
    return NULL;
}

bool choice_is_users(const Choice *choice, const TyVar *variable)
{
    return constraint_on(choice, variable, false) != NULL;
}

/* Those of the module Laws that fit, but for the ones with the head of a type in `others`. */
static Choices witnesses(const Choice *choice, const TyVar *variable, size_t most, Tys others)
{
    Choices choices = {0};
    Unit *laws = world_library(choice->unit->world, "Laws");
    unsigned arity = arity_of(choice, variable);
    /* For a type of values, a second one would show nothing new but partial values. */
    most = arity == 0 ? 1 : most;
    for (unsigned number = 1; laws && choices.count < most; number++) {
        const Symbol *name = symbol_of(text_format("Witness%u", number));
        TyCon *witness = (TyCon *)unit_export(laws, NAME_OF_TYPE, name);
        if (!witness)
            break;
        const TyCon *head = declare_type(witness) ? NULL : ty_head(witness->expansion);
        bool fits = head && head->arity == arity + ty_arguments(witness->expansion).count;
        for (size_t at = 0; at < others.count; at++)
            fits &= ty_head(others.items[at]) != head;
        if (fits)
            add_if_possible(&choices, with_type(*choice, variable, witness->expansion));
    }
    return choices;
}

static Choices declared_instances(const Choice *choice, const TyVar *variable, const Ty *constraint,
                                  size_t most)
{
    Choices choices = {0};
    size_t position = position_in(constraint, variable);
    size_t applied = ty_arguments(ty_arguments(constraint).items[position]).count;
    ClassInstances instances = unit_instances(choice->unit, ty_head(constraint), NULL);
    Tys seen = {0};
    bool has_general = false;
    for (size_t at = 0; at < instances.count && choices.count < most; at++) {
        ClassInstance *instance = instances.items[at];
        declare_instance(instance);
        if (!instance->head || instance->is_added)
            continue;
        const Ty *type = ty_arguments(instance->head).items[position];
        for (size_t dropped = 0; dropped < applied && type->kind == TY_APPLY; dropped++)
            type = type->as.apply.function;
        has_general |= !ty_head(type);
        if (!ty_head(type) || tys_have(seen, type))
            continue;
        VECTOR_PUSH(&seen, type);
        Map renewed = {0};
        tyvars_renew(instance->variables, 0, &renewed);
        add_if_possible(&choices, with_type(*choice, variable, ty_substitute(type, &renewed)));
    }
    /* An instance for any type is tried at one that no other is for. */
    Choices rest = has_general ? witnesses(choice, variable, 1, seen) : (Choices){0};
    if (rest.count > 0 && choices.count < most)
        VECTOR_PUSH(&choices, rest.items[0]);
    return choices;
}

const Fault *choice_unread_instance(const Choice *choice, const TyVar *variable)
{
    const Ty *constraint = constraint_on(choice, variable, false);
    ClassInstances instances = unit_instances(choice->unit, ty_head(constraint), NULL);
    for (size_t at = 0; at < instances.count; at++)
        if (declare_instance(instances.items[at]) && !instances.items[at]->is_added)
            return instances.items[at]->fault;
    return NULL;
}

Choices choice_instances(const Choice *choice, const TyVar *variable, size_t most)
{
    const Ty *constraint = constraint_on(choice, variable, false);
    if (constraint)
        return declared_instances(choice, variable, constraint, most);
    Choices choices = witnesses(choice, variable, most, (Tys){0});
    constraint = choices.count == 0 ? constraint_on(choice, variable, true) : NULL;
    return constraint ? declared_instances(choice, variable, constraint, 1) : choices;
}

/* How few open variables a type for one of them can leave. A functional dependency may settle all.
 */
static size_t fewest_possible(const Choice *choice)
{
    Tys context = choice_context(choice);
    for (size_t at = 0; at < context.count; at++)
        if (ty_arguments(context.items[at]).count > 1)
            return 0;
    return open_variables(choice).count - 1;
}

/* Most classes have a plain instance among their first, so the list is made in growing lengths. */
Choices choice_plainest(const Choice *choice, const TyVar *variable, size_t most)
{
    size_t possible = fewest_possible(choice);
    for (size_t wanted = 2;; wanted *= 4) {
        Choices choices = choice_instances(choice, variable, wanted < most ? wanted : most);
        size_t best = 0, fewest = SIZE_MAX;
        for (size_t at = 0; at < choices.count; at++) {
            size_t count = open_variables(&choices.items[at]).count;
            if (count < fewest) {
                best = at;
                fewest = count;
            }
        }
        if (choices.count == 0)
            return choices;
        if (fewest <= possible || choices.count < wanted || wanted >= most)
            return (Choices){&choices.items[best], 1, 1};
    }
}

/* Opaque types */

/* What the type is remembered by, or null if more is asked of it than its own classes. */
static const Symbol *opaque_key(const Choice *choice, const TyVar *variable, unsigned arity)
{
    Text key = {0};
    text_printf(&key, "opaque %s %u", variable->name->text, arity);
    Tys context = choice_context(choice);
    uintptr_t last = 0;
    for (bool found = true;
         found;) { /* The classes, in an order that does not depend on the claim. */
        uintptr_t next = UINTPTR_MAX;
        for (size_t at = 0; at < context.count; at++) {
            if (!ty_mentions(context.items[at], variable))
                continue;
            Tys arguments = ty_arguments(context.items[at]);
            if (arguments.count != 1 || !ty_equal(arguments.items[0], ty_variable(variable)))
                return NULL;
            uintptr_t address = (uintptr_t)ty_head(context.items[at]);
            next = address > last && address < next ? address : next;
        }
        found = next != UINTPTR_MAX;
        text_printf(&key, " %jx", (uintmax_t)next);
        last = next;
    }
    return symbol_of(text_string(&key));
}

static bool is_constructor(const Ty *part, void *constructor)
{
    return part->kind == TY_CONSTRUCTOR && part->as.constructor == constructor;
}

Choice choice_opaque(Specialiser *specialiser, const Choice *choice, const TyVar *variable)
{
    unsigned arity = arity_of(choice, variable);
    const Symbol *key = opaque_key(choice, variable, arity);
    TyCon *type = key ? map_get(specialiser_memory(specialiser), key) : NULL;
    for (size_t at = 0; type && at < choice->types.count; at++)
        if (ty_find(choice->types.items[at], is_constructor, type))
            type = NULL; /* Another variable has the same name. */
    if (!type) {
        type = NEW(TyCon);
        *type = (TyCon){.entity = {.kind = ENTITY_TYPE, .name = variable->name},
                        .kind = TYCON_OPAQUE,
                        .arity = arity};
        if (key)
            map_put(specialiser_memory(specialiser), key, type);
    }
    return with_type(*choice, variable, ty_constructor(type));
}
