/* Groups of definitions, and their generalisation. */
#include "base/components.h"
#include "front/surface/types/checker.h"
#include "front/surface/types/kind.h"
#include "front/surface/types/unify.h"

#include <string.h>

DefinitionGroups bind_groups(Definitions definitions)
{
    Map places = {0};
    for (size_t at = 0; at < definitions.count; at++)
        map_put(&places, definitions.items[at], &definitions.items[at]);
    Indices *successors = NEW_ARRAY(Indices, definitions.count);
    for (size_t at = 0; at < definitions.count; at++) {
        Definitions mentions = definitions.items[at]->mentions;
        for (size_t next = 0; next < mentions.count; next++) {
            Definition **place = map_get(&places, mentions.items[next]);
            if (place)
                VECTOR_PUSH(&successors[at], (size_t)(place - definitions.items));
        }
    }
    Components components = components_find(successors, definitions.count);
    DefinitionGroups groups = {0};
    for (size_t at = 0; at < components.count; at++) {
        Definitions group = {0};
        for (size_t next = 0; next < components.members[at].count; next++)
            VECTOR_PUSH(&group, definitions.items[components.members[at].items[next]]);
        VECTOR_PUSH(&groups, group);
    }
    return groups;
}

/* Quantifying */

static bool is_among(const Ty *part, void *set)
{
    return part->kind == TY_UNKNOWN && map_get(set, part->as.unknown);
}

static bool is_inner_variable(const Ty *part, void *checker)
{
    return part->kind == TY_VARIABLE && part->as.variable->level > ((Checker *)checker)->level;
}

/* Adds those unknowns of `type` that no outer binding mentions. */
static void collect_own(const Checker *checker, const Ty *type, Map *own, Tys *unknowns)
{
    Tys found = {0};
    unify_collect_unknowns(type, &(Map){0}, &found);
    for (size_t at = 0; at < found.count; at++)
        if (found.items[at]->as.unknown->level > checker->level
            && map_add(own, found.items[at]->as.unknown))
            VECTOR_PUSH(unknowns, found.items[at]);
}

static Tys take_constraints(Checker *checker, Tys *unknowns, size_t first)
{
    Map own = {0};
    for (size_t at = 0; at < unknowns->count; at++)
        map_add(&own, unknowns->items[at]->as.unknown);
    Wanteds *wanted = &checker->solver.wanted;
    Tys taken = {0};
    for (size_t known = 0; known < unknowns->count;) {
        known = unknowns->count;
        size_t kept = first;
        for (size_t at = first; at < wanted->count; at++) {
            const Ty *constraint = wanted->items[at].constraint;
            if (!ty_find(constraint, is_among, &own)
                || ty_find(constraint, is_inner_variable, checker)) {
                wanted->items[kept++] = wanted->items[at];
            } else if (!tys_have(taken, constraint)) {
                VECTOR_PUSH(&taken, constraint);
                collect_own(checker, constraint, &own, unknowns);
            }
        }
        wanted->count = kept;
    }
    return taken;
}

static Tys without_superclasses(Tys context)
{
    Tys implied = {0}, kept = {0};
    for (size_t at = 0; at < context.count && context.count > 1; at++) {
        Tys closure = class_closure((Tys){&context.items[at], 1, 1});
        tys_append(&implied, (Tys){closure.items + 1, closure.count - 1, 0});
    }
    for (size_t at = 0; at < context.count; at++)
        if (!tys_have(implied, context.items[at]))
            VECTOR_PUSH(&kept, context.items[at]);
    return kept;
}

/* The name that the user wrote, or that of the parameter of a constructor class; or null. */
static const Symbol *suggested_name(const Checker *checker, const Ty *unknown, Tys context)
{
    for (const TypeScope *scope = checker->names; scope; scope = scope->outer)
        if (ty_equal(scope->type, unknown))
            return scope->name;
    for (size_t at = 0; at < context.count; at++) {
        TyCon *type_class = ty_head(context.items[at]);
        Tys arguments = ty_arguments(context.items[at]);
        if (type_class && type_class->kind == TYCON_CLASS && arguments.count > 0
            && ty_equal(VECTOR_LAST(&arguments), unknown) && kind_class_arity(type_class) > 0)
            return VECTOR_LAST(&type_class->parameters)->name;
    }
    return NULL;
}

TyVars bind_quantify(Checker *checker, Tys unknowns, size_t first, Tys *context)
{
    *context = without_superclasses(take_constraints(checker, &unknowns, first));
    for (size_t at = 0; at < context->count; at++)
        solver_fail(&checker->solver, solver_doubt(checker->solver.omitted, context->items[at]));
    const Symbol **names = NEW_ARRAY(const Symbol *, unknowns.count);
    Map taken = {0};
    for (size_t at = 0; at < unknowns.count; at++) {
        const Symbol *stem = names[at] = suggested_name(checker, unknowns.items[at], *context);
        for (unsigned number = 1; stem && !map_add(&taken, names[at]); number++)
            names[at] = symbol_of(text_format("%s%u", stem->text, number));
    }
    TyVars variables = {0};
    unsigned letters = 0;
    for (size_t at = 0; at < unknowns.count; at++) {
        while (!names[at]) {
            const Symbol *letter = tyvar_letter(letters++);
            names[at] = map_add(&taken, letter) ? letter : NULL;
        }
        TyVar *variable = tyvar_new(names[at]);
        variable->is_inferred = true;
        variable->level = checker->level + 1;
        unknowns.items[at]->as.unknown->solution = ty_variable(variable);
        VECTOR_PUSH(&variables, variable);
    }
    return variables;
}

/* Groups without signatures */

static bool has_extension(const Checker *checker, Extension extension)
{
    return extensions_have(&checker->solver.unit->file->extensions, extension);
}

/* As `f` does in `let Lens f = e`. It keeps the type of that field, as in GHC. */
static bool selects_polymorphic_field(const Definition *definition)
{
    const Tree *body = definition->body;
    const Tree *match = body->kind == TREE_APPLY ? body->as.apply.function : body;
    if (!definition->is_restricted || match == body || match->kind != TREE_MATCH
        || match->as.match.clauses.count != 1)
        return false;
    const Tree *result = match->as.match.clauses.items[0].body;
    return result->kind == TREE_VARIABLE && result->as.use.variable->kind == DEFINED_BY_PATTERN
           && ty_follow(result->as.use.variable->type)->kind == TY_FORALL;
}

static bool is_restricted(const Checker *checker, Definitions group)
{
    const Unit *unit = checker->solver.unit;
    bool is_lax = unit->world->options.is_lax;
    bool applies = has_extension(checker, EXTENSION_MONOMORPHISM_RESTRICTION) && !is_lax;
    /* Outside Haskell proper, the value behind a local pattern is one value all the same. */
    bool keeps_wholes = is_lax || unit_is_curry(unit);
    for (size_t at = 0; at < group.count; at++) {
        const Definition *member = group.items[at];
        bool is_whole = member->is_local && strchr(member->entity.name->text, ' ');
        if (member->is_restricted && (applies || (keeps_wholes && is_whole)))
            return true;
    }
    return false;
}

static bool is_closed_type(const Ty *type)
{
    TyVars free = {0};
    ty_collect_variables(type, &free);
    return free.count == 0 && !ty_contains(type, TY_UNKNOWN);
}

/* As the GHC User's Guide has it, under "Let-generalisation". */
static bool is_closed(const Checker *checker, const Definition *variable)
{
    if (variable->is_local && variable->kind != DEFINED_BY_BODY)
        return false;
    if (variable->signature)
        return !variable->is_local || is_closed_type(variable->type);
    return variable->entity.home != checker->solver.unit || !variable->checking
           || !variable->checking->as.definition.is_unclosed;
}

static bool is_monomorphic(const Checker *checker, Definitions group)
{
    /* The constants of a claim are operations. */
    bool is_curry = unit_is_curry(checker->solver.unit) && !checker->is_question;
    bool needs_closed = has_extension(checker, EXTENSION_MONO_LOCAL_BINDS);
    for (size_t at = 0; at < group.count; at++) {
        const Definition *member = group.items[at];
        if (is_curry && member->is_local
            && (member->body->kind != TREE_MATCH || member->body->as.match.arity == 0))
            return true;
        for (size_t next = 0; needs_closed && next < member->mentions.count; next++)
            if (!is_closed(checker, member->mentions.items[next]))
                return true;
    }
    return false;
}

/* Gives the unknowns of `type` to the binding around. */
static void keep_open(const Checker *checker, const Ty *type)
{
    Tys own = {0};
    collect_own(checker, type, &(Map){0}, &own);
    for (size_t at = 0; at < own.count; at++)
        own.items[at]->as.unknown->level = checker->level;
}

/* The variables of a selector have the names that the declaration of its type gives them. */
static void name_after_parameters(Checker *checker, const Definition *selector)
{
    const Ty *record, *field;
    Tys arguments =
        ty_is_function(selector->type, &record, &field) ? ty_arguments(record) : (Tys){0};
    TyVars parameters = selector->entity.owner->parameters;
    for (size_t at = 0; at < arguments.count && at < parameters.count; at++)
        checker->names =
            type_scope_add(checker->names, parameters.items[at]->name, arguments.items[at]);
}

/* All members share the variables and the context, so a call within the group passes them on. */
static void generalise(Checker *checker, Definitions group, size_t first_wanted, size_t first_use)
{
    Solver *solver = &checker->solver;
    for (size_t at = 0; at < group.count; at++)
        if (ty_size(group.items[at]->type) > TY_SIZE_LIMIT)
            solver_blame(solver, group.items[at]->entity.span, "the type of this is too large");
    solver_simplify(solver, first_wanted);
    if (solver->fault)
        return;
    bool is_exempt = selects_polymorphic_field(group.items[0]);
    bool is_one_type = !is_exempt && is_monomorphic(checker, group);
    if (is_one_type)
        for (size_t at = 0; at < group.count; at++)
            keep_open(checker, group.items[at]->type);
    else if (!is_exempt && is_restricted(checker, group))
        for (size_t at = first_wanted; at < solver->wanted.count; at++)
            keep_open(checker, solver->wanted.items[at].constraint);

    if (group.items[0]->entity.owner)
        name_after_parameters(checker, group.items[0]);
    Tys unknowns = {0}, context;
    Map own = {0}, members = {0};
    for (size_t at = 0; at < group.count; at++)
        collect_own(checker, group.items[at]->type, &own, &unknowns);
    TyVars variables = bind_quantify(checker, unknowns, first_wanted, &context);
    for (size_t at = 0; at < group.count; at++) {
        group.items[at]->type = ty_forall(variables, context, group.items[at]->type);
        group.items[at]->checking->as.definition.is_unclosed =
            has_extension(checker, EXTENSION_MONO_LOCAL_BINDS)
            && (is_one_type || !is_closed_type(group.items[at]->type));
        map_add(&members, group.items[at]);
    }
    for (size_t at = first_use; at < checker->recursive_uses.count; at++) {
        Tree *use = checker->recursive_uses.items[at];
        if (map_get(&members, use->as.use.variable))
            use->as.use.types = tys_of_variables(variables);
    }
}

void bind_unsigned(Checker *checker, Definitions group)
{
    size_t first_wanted = checker->solver.wanted.count, first_use = checker->recursive_uses.count;
    checker->level++;
    for (size_t at = 0; at < group.count; at++) {
        group.items[at]->type = infer_first_guess(checker, group.items[at]);
        checking_at(&group.items[at]->checking)->head = PROGRESS_BEGUN;
    }
    for (size_t at = 0; at < group.count; at++)
        infer_tree(checker, group.items[at]->body, group.items[at]->type);
    checker->level--;
    generalise(checker, group, first_wanted, first_use);
    for (size_t at = 0; at < group.count; at++)
        group.items[at]->checking->head = group.items[at]->checking->body = PROGRESS_DONE;
}

void bind_local(Checker *checker, Definitions definitions)
{
    Solver *solver = &checker->solver;
    Definitions unsigned_ones = {0};
    for (size_t at = 0; at < definitions.count && !solver->fault; at++) {
        Definition *definition = definitions.items[at];
        solver_fail(solver, definition->entity.fault);
        if (!definition->signature || unit_is_curry(solver->unit)) {
            VECTOR_PUSH(&unsigned_ones, definition);
            continue;
        }
        TypeReader reader = {solver->unit, checker->scope, .fault = solver->fault};
        definition->type = read_scheme(&reader, definition->signature);
        solver_fail(solver, reader.fault ? reader.fault
                                         : kind_check(solver->unit, definition->signature->span,
                                                      definition->type, false));
    }
    DefinitionGroups groups = bind_groups(unsigned_ones);
    for (size_t at = 0; at < groups.count && !solver->fault; at++)
        bind_unsigned(checker, groups.items[at]);
    for (size_t at = 0; at < definitions.count && !solver->fault; at++) {
        Definition *definition = definitions.items[at];
        if (definition->signature && !unit_is_curry(solver->unit))
            infer_at_scheme(checker, definition->body, definition->type,
                            read_scoped_variables(solver->unit, checker->scope,
                                                  definition->signature, definition->type));
    }
}
