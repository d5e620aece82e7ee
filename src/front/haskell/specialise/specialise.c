#include "front/haskell/specialise/specialise.h"

#include "base/guard.h"
#include "front/haskell/specialise/copies.h"
#include "front/haskell/specialise/expression.h"
#include "front/haskell/specialise/invariant.h"
#include "front/surface/types/check.h"
#include "term/infer.h"
#include "term/integer.h"
#include "term/substitute.h"

#include <assert.h>

Specialiser *specialiser_new(Unit *root, Program *program)
{
    Specialiser *specialiser = NEW(Specialiser);
    *specialiser = (Specialiser){
        .root = root, .world = root->world, .types = core_types_new(root->world, program)};
    return specialiser;
}

void specialiser_identify(Specialiser *specialiser, const Map *twins)
{
    core_types_identify(specialiser->types, twins);
}

Map *specialiser_memory(Specialiser *specialiser)
{
    return &specialiser->memory;
}

/* Requests */

typedef struct Task {
    const Instantiation *instantiation;
    const Ty *scheme; /* Whose variables, bound or free, the instantiation is about. */
    Definition *definition;
    void (*perform)(const struct Task *task, Frame *root, Specialised *result);
} Task;

static bool is_constructor(const Ty *part, void *constructor)
{
    return part->kind == TY_CONSTRUCTOR && part->as.constructor == constructor;
}

/* An opaque type of which nothing is given is there to be forced. */
static void note_opaque(Job *job, const Ty *type)
{
    TyCon *head = ty_head(type);
    if (!head || head->kind != TYCON_OPAQUE || head->arity > 0)
        return;
    bool is_constrained = false;
    for (size_t at = 0; at < job->given.count; at++)
        is_constrained |= ty_find(job->given.items[at], is_constructor, head) != NULL;
    Specialiser *specialiser = job->specialiser;
    if (map_add(&specialiser->opaque_types, head) && !is_constrained)
        core_types_lift(specialiser->types, head);
    if (is_constrained && !specialiser_data(specialiser, head)->opaque)
        job_lack(job, "an instance at a type that was taken to have none");
}

static Frame *root_frame(Job *job, const Task *task)
{
    Frame *root = copy_root(job);
    TyVars variables = ty_quantified(task->scheme);
    VECTOR_DETACH(&variables);
    ty_collect_variables(task->scheme, &variables);
    TyPairs types = {0};
    TyVars open = {0};
    for (size_t at = 0; at < variables.count; at++) {
        const Ty *chosen = map_get(&task->instantiation->types, variables.items[at]);
        VECTOR_PUSH(&types, frame_type(root, chosen ? chosen : ty_variable(variables.items[at])));
        ty_collect_variables(VECTOR_LAST(&types).actual, &open);
        note_opaque(job, VECTOR_LAST(&types).actual);
    }
    frame_bind_types(root, variables, types);
    for (size_t at = 0; at < open.count; at++)
        map_add(&job->open, open.items[at]);
    return root;
}

static Specialised run(Specialiser *specialiser, const Task *task)
{
    for (;;) {
        Job job = {.specialiser = specialiser,
                   .widths = task->instantiation->widths,
                   .given = task->instantiation->given,
                   .origin = task->definition ? task->definition->entity.span : (Span){0}};
        Specialised result = {0};
        task->perform(task, root_frame(&job, task), &result);
        const TyVar *needed = job.blocker && map_get(&job.open, job.blocker) ? job.blocker : NULL;
        if (!job.must_restart)
            return job.fault ? (Specialised){.fault = job.fault, .needed = needed} : result;
    }
}

/* Definitions and invariants */

static void perform_definition(const Task *task, Frame *root, Specialised *result)
{
    Definition *definition = task->definition;
    TyVars variables = ty_quantified(definition->type);
    TyPairs types = {0};
    for (size_t at = 0; at < variables.count; at++)
        VECTOR_PUSH(&types, frame_type(root, ty_variable(variables.items[at])));
    if (definition->kind == DEFINED_BY_BODY) {
        result->function = copy_function(root, definition, types);
    } else {
        Function *function = copy_add_auxiliary(root, definition->entity.name);
        function->body = specialise_global(root, definition, types);
        result->function = function;
    }
    result->reliance = copy_finish_root(root);
}

Specialised specialise_definition(Specialiser *specialiser, Definition *definition,
                                  const Instantiation *instantiation)
{
    const Fault *fault = check_signature(definition);
    if (fault)
        return (Specialised){.fault = fault};
    return run(specialiser,
               &(Task){instantiation, definition->type, definition, perform_definition});
}

static void perform_invariant(const Task *task, Frame *root, Specialised *result)
{
    result->function = invariant_function(root, frame_type(root, task->scheme).actual);
    result->reliance = copy_finish_root(root);
}

Specialised specialise_invariant(Specialiser *specialiser, const Ty *type,
                                 const Instantiation *instantiation)
{
    return run(specialiser, &(Task){instantiation, type, NULL, perform_invariant});
}

/* Questions */

/* One of the sides, under as many of the lets and cases around them all as it needs. */
static const Term *project(const Term *term, unsigned side)
{
    guard_stack();
    if (term->kind == TERM_CONSTRUCTOR)
        return term->kids[side];
    assert(term->count == 2);
    const Term *body = project(term->kids[1], side);
    if (term_is_constant(body))
        return body;
    if (term->kind == TERM_LET && !term_mentions_index(body, 0))
        return term_shift(body, -1);
    return term_with_kid(term, 1, body);
}

/* The core type, as a node of its own by which the printer can find the surface type again. */
static const Type *hand_out(Specialiser *specialiser, Eraser *eraser, const Type *core,
                            const Ty *surface)
{
    core = type_generalize(core, &eraser->count);
    size_t bytes = sizeof(Type) + core->count * sizeof(const Type *);
    core = memory_copy(core, bytes, bytes);
    map_put(&specialiser->surface_types, core, surface);
    return core;
}

static void add_sides(Frame *root, Eraser *eraser, const Tree *tree, const Term *term,
                      Specialised *result)
{
    while (tree->kind == TREE_LET)
        tree = tree->as.let.body;
    assert(tree->kind == TREE_SIDES);
    Inference inference = {0};
    for (unsigned at = 0; at < tree->as.sides.count; at++) {
        const TreeSides *sides = &tree->as.sides.items[at];
        const Ty *surface = frame_type(root, sides->type).actual;
        Equation equation = {project(term, 2 * at), sides->right ? project(term, 2 * at + 1) : NULL,
                             erase_type(eraser, surface)};
        if (!job_accept(root->job, eraser))
            return;
        if (!infer_check(&inference, equation.left, equation.type)
            || (equation.right && !infer_check(&inference, equation.right, equation.type)))
            job_lack_type(root->job);
        VECTOR_PUSH(&result->sides, (SpecialisedSides){equation, surface});
    }
}

static void perform_question(const Task *task, Frame *root, Specialised *result)
{
    Job *job = root->job;
    Specialiser *specialiser = job->specialiser;
    const TreeClause *clause = &task->definition->body->as.match.clauses.items[0];
    const Term *term = specialise_tree(root, task->definition->body);
    job->origin = task->definition->entity.span;
    result->reliance = copy_finish_root(root);
    if (job->fault)
        return;

    /* What a variable hides is any type. What a side hides is the type that it turns out to be. */
    Eraser eraser = {.types = specialiser->types, .fixes_existentials = true};
    const Variables *earlier = &task->instantiation->variables;
    VECTOR(Variable *) made = {0};
    Terms values = {0};
    for (size_t at = 0; at < clause->patterns.count; at++, term = term->kids[0]) {
        VECTOR_PUSH(&result->variable_types,
                    frame_type(root, clause->patterns.items[at]->type).actual);
        const Type *type = erase_type(&eraser, result->variable_types.items[at]);
        VECTOR_PUSH(&made, variable_new(term->as.name, type, false));
        VECTOR_PUSH(&result->variables, at < earlier->count ? earlier->items[at] : made.items[at]);
        VECTOR_PUSH(&values, result->variables.items[at]->term);
    }
    eraser.fixes_existentials = false;
    add_sides(root, &eraser, clause->body, term_instantiate(term, values.count, values.items),
              result);
    if (job->fault)
        return;

    result->is_erased = eraser.met_hidden;
    for (size_t at = 0; at < made.count; at++)
        made.items[at]->type =
            hand_out(specialiser, &eraser, made.items[at]->type, result->variable_types.items[at]);
    for (size_t at = 0; at < result->sides.count; at++) {
        SpecialisedSides *sides = &result->sides.items[at];
        sides->equation.type = hand_out(specialiser, &eraser, sides->equation.type, sides->type);
    }
}

Specialised specialise_question(Specialiser *specialiser, const Question *question,
                                const Instantiation *instantiation)
{
    Definition *definition = question->definition;
    if (definition->entity.fault)
        return (Specialised){.fault = definition->entity.fault};
    return run(specialiser, &(Task){instantiation, definition->type, definition, perform_question});
}

/* The way back */

const Ty *specialiser_surface_type(const Specialiser *specialiser, const Type *type)
{
    return map_get(&specialiser->surface_types, type);
}

const TyCon *specialiser_data_origin(const Specialiser *specialiser, const DataType *data)
{
    return data == boolean_type()->as.data ? world_type(specialiser->world, "Bool")
                                           : core_types_origin(specialiser->types, data);
}

const Definition *specialiser_function_origin(const Specialiser *specialiser,
                                              const Function *function)
{
    return map_get(&specialiser->function_origins, function);
}

Tys specialiser_function_types(const Specialiser *specialiser, const Function *function)
{
    const Ty *key = map_get(&specialiser->function_types, function);
    return key ? ty_arguments(key) : (Tys){0};
}

bool specialiser_is_forcing(const Specialiser *specialiser, const Function *function)
{
    const Type *type = function->type;
    return type && type->kind == TYPE_FUNCTION && type->arguments[0]->kind == TYPE_DATA
           && map_get(&specialiser->helpers, type->arguments[0]->as.data) == function;
}

static const Ty *surface_of(const Specialiser *specialiser, const Type *type)
{
    guard_stack();
    World *world = specialiser->world;
    type = type_resolve(type);
    Tys arguments = {0};
    for (unsigned at = 0; at < type->count; at++)
        VECTOR_PUSH(&arguments, surface_of(specialiser, type->arguments[at]));
    if (type->kind == TYPE_FUNCTION)
        return ty_function(world, arguments.items[0], arguments.items[1]);
    if (type_is_integer(type))
        return ty_constructor(world_type(world, "Integer"));
    const TyCon *origin =
        type->kind == TYPE_DATA ? specialiser_data_origin(specialiser, type->as.data) : NULL;
    return origin && origin->arity == arguments.count
               ? ty_apply(ty_constructor((TyCon *)origin), arguments.count, arguments.items)
               : ty_constructor(world_type(world, "()"));
}

Map specialiser_types_of_values(Specialiser *specialiser, Tys types, Terms values)
{
    Eraser eraser = {.types = specialiser->types};
    Types erased = {0};
    TyVars variables = {0};
    for (size_t at = 0; at < types.count; at++) {
        VECTOR_PUSH(&erased, erase_type(&eraser, types.items[at]));
        ty_collect_variables(types.items[at], &variables);
    }
    Types indices = {0};
    for (size_t at = 0; at < variables.count; at++)
        VECTOR_PUSH(&indices, erase_type(&eraser, ty_variable(variables.items[at])));
    const Type **unknowns = type_unknowns(eraser.count, 0);
    for (size_t at = 0; !eraser_failed(&eraser) && at < values.count; at++)
        infer_check(&(Inference){0}, values.items[at], type_substitute(erased.items[at], unknowns));
    Map chosen = {0};
    for (size_t at = 0; at < variables.count; at++)
        map_put(&chosen, variables.items[at],
                surface_of(specialiser, type_substitute(indices.items[at], unknowns)));
    return chosen;
}

bool specialiser_boxes(Specialiser *specialiser, TyCon *newtype)
{
    return core_types_box(specialiser->types, newtype);
}

const DataType *specialiser_data(Specialiser *specialiser, TyCon *type)
{
    const Ty *whole = ty_constructor(type);
    for (unsigned at = 0; at < type->arity; at++)
        whole = ty_apply(whole, 1, (const Ty *[]){ty_variable(tyvar_new(symbol_of("a")))});
    Eraser eraser = {.types = specialiser->types};
    const Type *core = erase_type(&eraser, whole);
    return !eraser_failed(&eraser) && core->kind == TYPE_DATA ? core->as.data : NULL;
}
