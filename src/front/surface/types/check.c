#include "front/surface/types/check.h"

#include "front/surface/types/checker.h"
#include "front/surface/types/declare.h"
#include "front/surface/types/doubt.h"
#include "front/surface/types/kind.h"
#include "front/surface/types/unify.h"

#include <string.h>

static const Fault *type_head(Definition *definition);
static void type_body(Definition *definition);

static Checking *state_of(Definition *definition)
{
    return checking_at(&definition->checking);
}

static bool is_lax(const Unit *unit)
{
    return unit->world->options.is_lax;
}

static Checker checker_for(const Definition *definition)
{
    Unit *home = definition->entity.home;
    bool is_derived = definition->instance && definition->instance->strategy != DERIVING_NONE;
    bool is_selector = definition->entity.owner && !definition->method;
    return (Checker){.solver = {home, .is_quiet = is_derived || is_selector
                                                  || (definition->method && is_lax(home))}};
}

static void taint(Definition *definition, const Fault *fault)
{
    if (!definition->entity.fault)
        definition->entity.fault = fault;
}

static void deny_type(Definition *definition, const Fault *fault)
{
    state_of(definition)->head = definition->checking->body = PROGRESS_DONE;
    definition->checking->as.definition.type_fault = fault;
    definition->type = NULL;
    taint(definition, fault);
}

/* The monomorphism restriction */

static bool is_open(const Ty *part, void *context)
{
    (void)context;
    return part->kind == TY_UNKNOWN && part->as.unknown->level == 0;
}

/* Ends the checking of a top-level definition. What it wants of types that the restriction has left
   open waits for the rest of the module. */
static void finish(Checker *checker, Definition *owner)
{
    Solver *solver = &checker->solver;
    solver_simplify(solver, 0);
    Wanteds *pending = &checking_at(&solver->unit->checking)->as.unit.pending;
    size_t kept = 0;
    for (size_t at = 0; at < solver->wanted.count && !solver->fault; at++) {
        Wanted wanted = solver->wanted.items[at];
        wanted.owner = owner;
        if (ty_find(wanted.constraint, is_open, NULL))
            VECTOR_PUSH(pending, wanted);
        else
            solver->wanted.items[kept++] = wanted;
    }
    solver->wanted.count = kept;
    for (size_t at = 0; at < solver->omitted.count; at++)
        if (ty_find(solver->omitted.items[at].constraint, is_open, NULL))
            VECTOR_PUSH(&solver->unit->checking->as.unit.omitted, solver->omitted.items[at]);
    solver_default(solver, &(Map){0}, strncmp(owner->entity.name->text, "prop_", 5) == 0);
    solver_refuse(solver);
}

static void type_all_bodies(Unit *unit);

/* Rule 2 of the restriction: once the whole module is typed, defaults settle what is still open. */
static void settle(Unit *unit)
{
    Checking *state = checking_at(&unit->checking);
    if (state->as.unit.pending.count == 0)
        return;
    type_all_bodies(unit);
    Wanteds pending = state->as.unit.pending;
    state->as.unit.pending = (Wanteds){0};
    doubt_defaults(unit, pending);

    /* All together choose the defaults. Then each is judged alone, to taint only its owner. */
    Solver together = {unit, .is_quiet = true};
    for (size_t at = 0; at < pending.count; at++) {
        VECTOR_PUSH(&together.wanted, pending.items[at]);
        solver_simplify(&together, together.wanted.count - 1);
        together.fault = NULL;
    }
    solver_default(&together, &(Map){0}, false);
    for (size_t at = 0; at < pending.count; at++) {
        Definition *owner = pending.items[at].owner;
        if (owner->entity.fault)
            continue;
        Checker alone = checker_for(owner);
        VECTOR_PUSH(&alone.solver.wanted, pending.items[at]);
        solver_simplify(&alone.solver, 0);
        solver_default(&alone.solver, &(Map){0},
                       strncmp(owner->entity.name->text, "prop_", 5) == 0);
        solver_refuse(&alone.solver);
        taint(owner, alone.solver.fault);
    }
}

/* Types that are inferred */

static bool lacks_type(Definition *definition)
{
    if (definition->is_local || definition->kind != DEFINED_BY_BODY || definition->method
        || state_of(definition)->head != PROGRESS_NONE)
        return false;
    return !resolve_definition(definition) && !definition->signature;
}

/* Infers the types of a definition, and first of those without signatures that it leads to. */
static void infer_type(Definition *definition)
{
    Definitions reached = {0};
    Map seen = {0};
    map_add(&seen, definition);
    VECTOR_PUSH(&reached, definition);
    for (size_t at = 0; at < reached.count; at++) {
        Definitions mentions = reached.items[at]->mentions;
        for (size_t next = 0; next < mentions.count; next++)
            if (mentions.items[next]->entity.home == definition->entity.home
                && map_add(&seen, mentions.items[next]) && lacks_type(mentions.items[next]))
                VECTOR_PUSH(&reached, mentions.items[next]);
    }
    DefinitionGroups groups = bind_groups(reached);
    for (size_t at = 0; at < groups.count; at++) {
        Definitions group = groups.items[at];
        Checker checker = checker_for(group.items[0]);
        bind_unsigned(&checker, group);
        finish(&checker, group.items[0]);
        for (size_t next = 0; next < group.count; next++) {
            Definition *member = group.items[next];
            if (checker.solver.fault)
                deny_type(member, checker.solver.fault);
            else if (ty_contains(member->type, TY_UNKNOWN))
                VECTOR_PUSH(&checker.solver.unit->checking->as.unit.restricted, member);
        }
    }
}

/* Types that are written */

static const TypeScope *if_scoped(const Unit *unit, const TypeScope *scope)
{
    return extensions_have(&unit->file->extensions, EXTENSION_SCOPED_TYPE_VARIABLES) ? scope : NULL;
}

static const Fault *read_signature(Definition *definition)
{
    TypeReader reader = {.unit = definition->entity.home};
    definition->type = read_scheme(&reader, definition->signature);
    if (reader.fault)
        return reader.fault;
    definition->checking->as.definition.scope =
        read_scoped_variables(reader.unit, NULL, definition->signature, definition->type);
    return kind_check(reader.unit, definition->signature->span, definition->type, false);
}

/* The part of a method's type that follows the variables and the constraint of its class. */
static const Ty *own_scheme(const Definition *method)
{
    TyVars variables = ty_quantified(method->type);
    Tys context = ty_context(method->type);
    size_t skipped = method->entity.owner->parameters.count;
    return ty_forall((TyVars){VECTOR_FROM(&variables, skipped), variables.count - skipped, 0},
                     (Tys){context.items + 1, context.count - 1, 0}, ty_body(method->type));
}

/* Reads the signature that a default or an implementation has of its own, and matches it with
   `body`. The variables that it binds come into the definition's scope. Returns its context. */
static Tys align_signature(Checker *checker, Definition *definition, const TypeScope *outer,
                           const Ty *body)
{
    const SynType *syntax = definition->signature;
    TypeReader reader = {.unit = definition->entity.home, .scope = outer};
    const Ty *written = read_scheme(&reader, syntax);
    solver_fail(&checker->solver, reader.fault);
    Map substitution = {0};
    if (!reader.fault && !ty_match(ty_body(written), body, &substitution)) {
        const char **shown = ty_show_all(2, (const Ty *[]){ty_body(written), body});
        solver_blame(&checker->solver, syntax->span,
                     "this signature says %s, but the class says %s", shown[0], shown[1]);
    }
    const TypeScope **scope = &definition->checking->as.definition.scope;
    for (const TypeScope *own = read_scoped_variables(reader.unit, NULL, syntax, written); own;
         own = own->outer)
        *scope = type_scope_add(*scope, own->name, ty_substitute(own->type, &substitution));
    return tys_substitute(ty_context(written), &substitution);
}

static const Fault *type_default(Definition *definition)
{
    const Definition *method = definition->method;
    const TypeScope *outer = type_scope_of(NULL, method->entity.owner->parameters);
    definition->checking->as.definition.scope = if_scoped(definition->entity.home, outer);
    definition->type = method->type;
    if (!definition->signature || definition->signature == method->signature)
        return NULL;
    Checker checker = checker_for(definition);
    Tys context = {0};
    VECTOR_PUSH(&context, ty_context(method->type).items[0]);
    checker.solver.is_quiet = true; /* With equalities in its context, it may differ. */
    tys_append(&context, align_signature(&checker, definition, outer, ty_body(method->type)));
    definition->type = ty_forall(ty_quantified(method->type), context, ty_body(method->type));
    TyVars unbound = {0};
    ty_collect_variables(definition->type, &unbound);
    if (unbound.count > 0)
        solver_fail(&checker.solver,
                    fault_unsupported(definition->signature->span,
                                      "a default signature with variables of its own"));
    return checker.solver.fault;
}

static const Fault *type_implementation(Definition *definition)
{
    ClassInstance *instance = definition->instance;
    if (declare_instance(instance))
        return instance->fault;
    Map substitution = ty_bind(instance->type_class->parameters, ty_arguments(instance->head));
    const Ty *own = own_scheme(definition->method);
    TyVars variables = tyvars_renew(ty_quantified(own), 0, &substitution);
    const Ty *body = ty_substitute(ty_body(own), &substitution);
    definition->type =
        ty_forall(instance->variables, instance->context,
                  ty_forall(variables, tys_substitute(ty_context(own), &substitution), body));
    const TypeScope *outer = instance->checking->as.instance.scope;
    definition->checking->as.definition.scope = if_scoped(instance->home, outer);
    Checker checker = checker_for(definition);
    if (definition->signature)
        align_signature(&checker, definition, outer, body);
    return checker.solver.fault;
}

static const Fault *type_method(Definition *method)
{
    Checking *state = state_of(method);
    if (declare_method(method) && !state->as.definition.is_kinded) {
        state->as.definition.is_kinded = true;
        const Fault *fault = declare_type(method->entity.owner);
        fault = fault
                    ? fault
                    : kind_check(method->entity.home, method->signature->span, method->type, false);
        if (fault)
            deny_type(method, fault);
    }
    return state->as.definition.type_fault;
}

/* check_signature, but the type may stay open by the restriction. */
static const Fault *type_head(Definition *definition)
{
    Checking *state = state_of(definition);
    if (definition->kind == DEFINED_AS_METHOD)
        return type_method(definition);
    if (state->head != PROGRESS_NONE || definition->type) /* A property is made with its type. */
        return state->as.definition.type_fault;
    const Fault *fault = resolve_definition(definition);
    if (definition->method) {
        fault = type_method(definition->method);
        if (!fault)
            fault =
                definition->instance ? type_implementation(definition) : type_default(definition);
    } else if (definition->signature) {
        fault = read_signature(definition);
    } else if (!fault) {
        infer_type(definition);
        return state->as.definition.type_fault;
    }
    state->head = PROGRESS_DONE;
    if (fault)
        deny_type(definition, fault);
    return fault;
}

static void type_body(Definition *definition)
{
    Checking *state = state_of(definition);
    if (type_head(definition) || definition->entity.fault || definition->kind != DEFINED_BY_BODY
        || state->head != PROGRESS_DONE || state->body != PROGRESS_NONE)
        return;
    state->body = PROGRESS_DONE;
    Checker checker = checker_for(definition);
    infer_at_scheme(&checker, definition->body, definition->type, state->as.definition.scope);
    finish(&checker, definition);
    taint(definition, checker.solver.fault);
}

const Ty *check_global(Checker *checker, Definition *definition)
{
    bool is_neighbour = definition->entity.home == checker->solver.unit && !checker->is_question;
    solver_fail(&checker->solver,
                is_neighbour ? type_head(definition) : check_signature(definition));
    return checker->solver.fault ? NULL : definition->type;
}

const Fault *check_signature(Definition *definition)
{
    const Fault *fault = type_head(definition);
    if (fault || !ty_contains(definition->type, TY_UNKNOWN))
        return fault;
    settle(definition->entity.home);
    return definition->entity.fault;
}

const Fault *check_definition(Definition *definition)
{
    type_body(definition);
    settle(definition->entity.home);
    return definition->entity.fault;
}

/* Questions */

static void generalise_question(Checker *checker, Definition *definition, bool defaults)
{
    Solver *solver = &checker->solver;
    VECTOR_PUSH(&checker->sides, definition->type);
    for (size_t at = 0; at < checker->sides.count; at++)
        if (ty_size(checker->sides.items[at]) > TY_SIZE_LIMIT)
            solver_blame(solver, definition->entity.span, "the type of this is too large");
    solver_simplify(solver, 0);
    if (defaults)
        solver_default(solver, &(Map){0}, true);
    if (solver->fault)
        return;
    Map shown = {0};
    for (size_t at = 0; at < checker->sides.count; at++)
        unify_collect_unknowns(checker->sides.items[at], &shown, &(Tys){0});
    solver_default(solver, &shown, false);

    Map seen = {0};
    Tys unknowns = {0}, context;
    unify_collect_unknowns(definition->type, &seen, &unknowns);
    for (size_t at = 0; at < checker->sides.count; at++)
        unify_collect_unknowns(checker->sides.items[at], &seen, &unknowns);
    for (size_t at = 0; at < solver->wanted.count; at++)
        unify_collect_unknowns(solver->wanted.items[at].constraint, &seen, &unknowns);
    TyVars variables = bind_quantify(checker, unknowns, 0, &context);
    definition->type = ty_forall(variables, context, definition->type);
    solver_refuse(solver);
}

static Checker infer_question(Question *question, bool is_quiet)
{
    Definition *definition = question->definition;
    Checking *state = state_of(definition);
    state->head = state->body = PROGRESS_DONE;
    Checker checker = {
        .solver = {definition->entity.home, .is_quiet = is_quiet}, .level = 1, .is_question = true};
    SynBinders binders = question->syntax ? question->syntax->type_variables : (SynBinders){0};
    for (size_t at = 0; at < binders.count; at++)
        checker.scope = type_scope_add(checker.scope, binders.items[at].name.symbol, ty_unknown(1));
    definition->type = ty_unknown(1);
    infer_tree(&checker, definition->body, definition->type);
    checker.level = 0;
    return checker;
}

const Fault *check_question(Question *question, bool defaults)
{
    Definition *definition = question->definition;
    if (definition->entity.fault || definition->type)
        return definition->entity.fault;
    Checker checker = infer_question(question, false);
    generalise_question(&checker, definition, defaults);
    if (checker.solver.fault)
        deny_type(definition, checker.solver.fault);
    return checker.solver.fault;
}

/* Laws */

/* Returns the unknown that stands for each variable of the instance. */
static Tys impose_instance(Solver *solver, const ClassInstance *instance)
{
    Tys unknowns = {0};
    while (unknowns.count < instance->variables.count)
        VECTOR_PUSH(&unknowns, ty_unknown(1));
    Map substitution = ty_bind(instance->variables, unknowns);
    size_t at = 0;
    while (at < solver->wanted.count
           && ty_head(solver->wanted.items[at].constraint) != instance->type_class)
        at++;
    if (at == solver->wanted.count)
        solver_fail(solver, fault_unsupported(instance->span, "a class that differs from base's"));
    else
        solver_unify(solver, instance->span, solver->wanted.items[at].constraint,
                     ty_substitute(instance->head, &substitution));
    return unknowns;
}

/* The variables of `scheme` are new. Those that `unknowns` have become take the names of `models`,
   and the others make way. */
static void name_variables(const Ty *scheme, Tys unknowns, TyVars models)
{
    Map taken = {0};
    for (size_t at = 0; at < unknowns.count; at++) {
        const Ty *type = ty_follow(unknowns.items[at]);
        map_add(&taken, models.items[at]->name);
        if (type->kind != TY_VARIABLE)
            continue;
        TyVar *variable = (TyVar *)type->as.variable;
        variable->name = models.items[at]->name;
        variable->is_inferred = false;
    }
    TyVars variables = ty_quantified(scheme);
    for (size_t at = 0; at < variables.count; at++) {
        TyVar *variable = (TyVar *)variables.items[at];
        unsigned letter = (unsigned)(variable->name->text[0] - 'a');
        for (; variable->is_inferred; letter++) {
            variable->name = tyvar_letter(letter);
            if (map_add(&taken, variable->name))
                break;
        }
    }
}

const Fault *check_law(Question *law, const ClassInstance *instance)
{
    Definition *definition = law->definition;
    if (definition->entity.fault)
        return definition->entity.fault;
    Checker checker = infer_question(law, true);
    Tys unknowns = impose_instance(&checker.solver, instance);
    generalise_question(&checker, definition, false);
    if (checker.solver.fault)
        deny_type(definition, checker.solver.fault);
    else
        name_variables(definition->type, unknowns, instance->variables);
    return checker.solver.fault;
}

/* Modules */

static void type_class_bodies(const TyCon *type_class)
{
    for (size_t at = 0; at < type_class->methods.count; at++) {
        Definition *method = type_class->methods.items[at];
        if (!type_method(method) && method->fallback)
            type_body(method->fallback);
    }
}

static void type_instance_bodies(ClassInstance *instance)
{
    if (declare_instance(instance) || instance->delegate)
        return;
    /* What we derive can have no error of the user's, and waits until it is called. */
    if (instance->strategy != DERIVING_NONE && !instance->home->is_library)
        return;
    Definitions methods = instance->type_class->methods;
    for (size_t at = 0; at < methods.count; at++) {
        Definition *implementation = resolve_implementation(instance, methods.items[at]);
        if (implementation)
            type_body(implementation);
    }
}

static void type_all_bodies(Unit *unit)
{
    for (size_t at = 0; at < unit->definitions.count; at++)
        type_body(unit->definitions.items[at]);
    for (size_t at = 0; at < unit->types.count; at++)
        type_class_bodies(unit->types.items[at]);
    for (size_t at = 0; at < unit->instances.count; at++)
        type_instance_bodies(unit->instances.items[at]);
}

void check_unit(Unit *unit)
{
    Checking *state = checking_at(&unit->checking);
    if (state->body != PROGRESS_NONE)
        return;
    state->body = PROGRESS_DONE;
    for (size_t at = 0; at < unit->types.count; at++)
        if (!declare_outline(unit->types.items[at]))
            kind_declare(unit->types.items[at]);
    for (size_t at = 0; at < unit->instances.count; at++)
        if (!declare_instance(unit->instances.items[at]))
            declare_check_instance(unit->instances.items[at]);
    type_all_bodies(unit);
    settle(unit);
}
