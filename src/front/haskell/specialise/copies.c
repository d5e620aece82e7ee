#include "front/haskell/specialise/copies.h"

#include "front/haskell/specialise/expression.h"
#include "front/haskell/specialise/keys.h"
#include "front/surface/types/check.h"
#include "term/infer.h"
#include "term/integer.h"
#include "term/substitute.h"

enum {
    /* Past these, a definition is taken to call itself at ever larger types. */
    LARGEST_RECURSIVE_TYPE = 300,
    DEEPEST_RECURSION = 12,
    /* How much larger than its parameters the body of a reference may be. */
    REFERENCE_ALLOWANCE = 5,
};

/* The type arguments of a copy are held as one type: () applied to them. */
struct Copy {
    Definition *definition; /* Null for a root. */
    TyPair arguments;
    const Ty *key; /* Null until it is finished. */
    Function *function;
    const Term *reference;
    VECTOR(Function *) auxiliaries;
    Reliance reliance;
    TyPairs guesses; /* The calls at larger types that it is taken to serve too. */
    size_t position; /* On the job's stack. */
    size_t lowest;   /* The least position that it is known to reach. */
    bool is_recursive;
};

/* Reliance */

static void add_type(Tys *types, const Ty *type)
{
    for (size_t at = 0; at < types->count; at++)
        if (ty_equal(types->items[at], type))
            return;
    VECTOR_PUSH(types, type);
}

static void add_symbol(Symbols *symbols, const Symbol *symbol)
{
    for (size_t at = 0; at < symbols->count; at++)
        if (symbols->items[at] == symbol)
            return;
    VECTOR_PUSH(symbols, symbol);
}

static void add_reliance(Reliance *to, const Reliance *from)
{
    for (size_t at = 0; at < from->bounded.count; at++)
        add_type(&to->bounded, from->bounded.items[at]);
    for (size_t at = 0; at < from->models.count; at++)
        add_symbol(&to->models, from->models.items[at]);
    for (size_t at = 0; at < from->templates.count; at++)
        add_type(&to->templates, from->templates.items[at]);
}

void copy_rely_on_width(const Frame *frame, const Ty *type)
{
    add_type(&frame->copy->reliance.bounded, type);
}

void copy_rely_on_model(const Frame *frame, const Symbol *model)
{
    add_symbol(&frame->copy->reliance.models, model);
}

void copy_rely_on_template(const Frame *frame, const Ty *constraint)
{
    add_type(&frame->copy->reliance.templates, constraint);
}

/* References */

/* A primitive keeps both its operands. */
static const Term *eta_reduced(const Term *term)
{
    if (term->kind != TERM_LAMBDA)
        return term;
    const Term *body = eta_reduced(term->kids[0]);
    if (body->kind != TERM_APPLY || body->kids[0]->kind != TERM_FUNCTION
        || body->kids[0]->as.function->primitive)
        return term;
    const Term *last = body->kids[body->count - 1];
    const Term *rest = term_apply(body->kids[0], body->count - 2, body->kids + 1);
    return last->kind == TERM_BOUND && last->as.index == 0 && !term_mentions_index(rest, 0)
               ? term_shift(rest, -1)
               : term;
}

const Term *reference_apply(const Term *reference, size_t count, const Term *const *arguments)
{
    size_t taken = 0;
    for (; taken < count && reference->kind == TERM_LAMBDA; taken++)
        reference = reference->kids[0];
    const Term *term = term_instantiate(reference, taken, arguments);
    if (term_operation(term) == PRIMITIVE_SUBTRACT && term_equal(term->kids[1], term_small(0))
        && term_number(term->kids[2]))
        return primitive_result(PRIMITIVE_SUBTRACT, term_number(term->kids[1]),
                                term_number(term->kids[2]));
    if (reference->kind == TERM_LAMBDA)
        return eta_reduced(term);
    return term->kind == TERM_BOTTOM || taken == count
               ? term
               : term_apply(term, count - taken, arguments + taken);
}

/* True if `term` binds nothing, and has each of the indices that `used` lacks at most once. */
static bool is_linear(const Term *term, bool *used)
{
    if (term->kind == TERM_LAMBDA || term->kind == TERM_CASE || term->kind == TERM_LET
        || (term->kind == TERM_BOUND && used[term->as.index]))
        return false;
    if (term->kind == TERM_BOUND)
        used[term->as.index] = true;
    for (unsigned at = 0; at < term->count; at++)
        if (!is_linear(term->kids[at], used))
            return false;
    return true;
}

static bool is_identity(const Term *term)
{
    return term && term->kind == TERM_LAMBDA && term->kids[0]->kind == TERM_BOUND;
}

/* The library's methods and private names, and Base's overloaded aliases, give way to what
   they call, so that a claim about `fmap` at lists is one about `map`, and + at Int is the
   primitive. */
static const Term *reference_of(const Copy *copy)
{
    const Definition *definition = copy->definition;
    const Term *body = copy->function->body;
    if (!body || copy->is_recursive || !definition->entity.home->is_library)
        return copy->function->term;
    unsigned arity = term_arity(body);
    const Term *inner = body;
    while (inner->kind == TERM_LAMBDA)
        inner = inner->kids[0];
    if (inner->size > arity + REFERENCE_ALLOWANCE
        || !is_linear(inner, NEW_ATOMIC_ARRAY(bool, arity)))
        return copy->function->term;

    body = eta_reduced(body);
    bool is_alias = body->kind == TERM_FUNCTION;
    if (is_alias && is_identity(body->as.function->body))
        body = body->as.function->body;
    bool is_plumbing = definition->method || definition->entity.owner
                       || definition->entity.name->text[0] == '_'
                       || (ty_context(definition->type).count > 0 && (is_alias || is_identity(body))
                           && definition->entity.home->name == symbol_of("Base"));
    return is_plumbing ? body : copy->function->term;
}

/* Finishing */

static Copies *unfinished_copies(Job *job, const Definition *definition)
{
    if (!map_get(&job->unfinished, definition))
        map_put(&job->unfinished, definition, NEW(Copies));
    return map_get(&job->unfinished, definition);
}

static Keys *finished_copies(Job *job, const Definition *definition)
{
    Map *table = &job->specialiser->copies[job->widths];
    if (!map_get(table, definition))
        map_put(table, definition, NEW(Keys));
    return map_get(table, definition);
}

static bool is_instance(const Ty *type, const Ty *pattern)
{
    return ty_match(pattern, type, &(Map){0});
}

void job_lack_type(Job *job)
{
    job_lack(job, "using a polymorphic argument, or what an existential hides, at several types");
}

/* Holds the guesses against the general types. True if that has made those less general. */
static bool apply_guesses(Job *job, const Copy *copy)
{
    bool has_changed = false;
    for (size_t at = 0; at < copy->guesses.count && !job->fault; at++) {
        TyPair guess = copy->guesses.items[at];
        const Ty *key = general_scheme(copy->arguments.general);
        if (!is_instance(guess.actual, key)) {
            job_take_back(job, copy->definition);
        } else if (!is_instance(general_scheme(guess.general), key)) {
            decide_by_pattern(job, guess, key);
            has_changed = true;
        }
    }
    return has_changed;
}

/* A type that hides another, or that applies a variable, is left to inference. */
static void declare_core_type(Job *job, Copy *copy)
{
    Tys arguments = {0};
    copy->key = general_scheme(copy->arguments.general);
    ty_spine(copy->key, &arguments);
    Map substitution = ty_bind(ty_quantified(copy->definition->type), arguments);
    Eraser eraser = {.types = job->specialiser->types};
    const Type *type =
        erase_type(&eraser, ty_substitute(ty_body(copy->definition->type), &substitution));
    if (!eraser_failed(&eraser) && !eraser.met_hidden)
        copy->function->type = type;
    else if (!copy->function->body)
        job_lack(job,
                 text_format("this use of %s at an abstract type", copy->function->name->text));
}

static void check_core_types(Job *job, Copy *const *group, size_t count)
{
    VECTOR(Function *) functions = {0};
    for (size_t at = 0; at < count; at++) {
        if (group[at]->function)
            VECTOR_PUSH(&functions, group[at]->function);
        for (size_t next = 0; next < group[at]->auxiliaries.count; next++)
            VECTOR_PUSH(&functions, group[at]->auxiliaries.items[next]);
    }
    TypeError error = {0};
    if (!job->fault && !infer_functions(functions.items, functions.count, &error))
        job_lack_type(job);
}

/* Finishes `first` and all that is above it on the stack. */
static void finish_group(Job *job, Copy *first)
{
    Copy *const *group = job->stack.items + first->position;
    size_t count = job->stack.count - first->position;
    for (bool has_changed = true; has_changed;) {
        has_changed = false;
        for (size_t at = 0; at < count; at++)
            has_changed |= apply_guesses(job, group[at]);
    }
    for (size_t at = 0; at < count && !job->fault; at++) {
        declare_core_type(job, group[at]);
        add_reliance(&first->reliance, &group[at]->reliance);
    }
    check_core_types(job, group, count);
    if (job->fault)
        return;

    Specialiser *specialiser = job->specialiser;
    for (size_t at = 0; at < count; at++) {
        Copy *copy = group[at];
        copy->reliance = first->reliance;
        copy->is_recursive |= count > 1;
        copy->reference = reference_of(copy);
        unfinished_copies(job, copy->definition)->count--;
        keys_add(finished_copies(job, copy->definition), copy->key, copy);
        map_put(&specialiser->function_origins, copy->function, copy->definition);
        map_put(&specialiser->function_types, copy->function, copy->key);
    }
    job->stack.count = first->position;
}

/* Beginning */

static Frame *frame_of(Job *job, Copy *copy)
{
    copy->position = copy->lowest = job->stack.count;
    VECTOR_PUSH(&job->stack, copy);
    Frame *frame = NEW(Frame);
    *frame = (Frame){.job = job,
                     .copy = copy,
                     .is_users = !copy->definition || !copy->definition->entity.home->is_library};
    return frame;
}

Frame *copy_root(Job *job)
{
    return frame_of(job, NEW(Copy));
}

Reliance copy_finish_root(Frame *root)
{
    check_core_types(root->job, &root->copy, 1);
    return root->copy->reliance;
}

Function *copy_add_auxiliary(const Frame *frame, const Symbol *name)
{
    Function *function = function_new(name);
    function->auxiliary = true;
    VECTOR_PUSH(&frame->copy->auxiliaries, function);
    return function;
}

static Function *function_for(const Definition *definition)
{
    const Entity *entity = definition->method ? &definition->method->entity : &definition->entity;
    const Symbol *name = entity_stem(entity);
    bool is_private = entity->home->is_library && name->text[0] == '_' && name->length > 1;
    Function *function = function_new(is_private ? symbol_of(name->text + 1) : name);
    function->auxiliary = name != entity->name;
    return function;
}

static bool is_abstract(const Definition *definition)
{
    const Tree *body = definition->body;
    return body->kind == TREE_VARIABLE
           && entity_is(&body->as.use.variable->entity, "Base", "_abstract");
}

/* An uninterpreted method is another function for each instance that it is handed. */
static void decide_by_context(Frame *frame, const Definition *definition)
{
    const Definition *method = definition->method ? definition->method : definition;
    Tys context = ty_context(method->type);
    TyVars own = ty_quantified(method->type);
    TyVars variables = ty_quantified(definition->type);
    TyVars constrained = {0};
    for (size_t at = 0; at < context.count; at++)
        ty_collect_variables(context.items[at], &constrained);
    size_t shared = own.count - method->entity.owner->arity;
    for (size_t at = 0; at < variables.count; at++) {
        size_t from_end = variables.count - at;
        bool matters = from_end > shared;
        for (size_t next = 0; !matters && next < constrained.count; next++)
            matters = constrained.items[next] == own.items[own.count - from_end];
        if (!matters)
            continue;
        TyPair type = frame_type(frame, ty_variable(variables.items[at]));
        TyVars open = {0};
        ty_collect_variables(type.actual, &open);
        if (open.count > 0)
            job_need(frame->job, open.items[0], "an instance");
        decide_by_pattern(frame->job, type, type.actual);
    }
}

static Copy *copy_new(Job *job, Definition *definition, TyPairs types)
{
    TyPairs own = {0};
    for (size_t at = 0; at < types.count; at++) {
        VECTOR_PUSH(&own, (TyPair){types.items[at].actual, general_unknown()});
        if (!ty_is_unsaturated(types.items[at].actual))
            continue;
        Eraser eraser = {.types = job->specialiser->types};
        const Ty *shape = erase_shape(&eraser, types.items[at].actual);
        if (!eraser_failed(&eraser))
            decide_by_pattern(job, VECTOR_LAST(&own), shape);
    }
    Copy *copy = NEW(Copy);
    copy->definition = definition;
    copy->arguments = pair_apply(world_type(job->specialiser->world, "()"), own.count, own.items);
    copy->function = function_for(definition);
    copy->reference = copy->function->term;
    Copies *unfinished = unfinished_copies(job, definition);
    VECTOR_PUSH(unfinished, copy);

    Frame *frame = frame_of(job, copy);
    frame_bind_types(frame, ty_quantified(definition->type), own);
    Span origin = job->origin;
    if (definition->kind == DEFINED_AS_METHOD) {
        decide_by_context(frame, definition);
    } else if (is_abstract(definition)) {
        if (definition->method)
            decide_by_context(frame, definition);
        copy->function->promised_total = true;
    } else {
        copy->function->body = specialise_tree(frame, definition->body);
    }
    frame_visit(frame, definition->entity.span);
    if (!job->fault && copy->lowest == copy->position)
        finish_group(job, copy);
    job->origin = origin;
    return copy;
}

/* Calls */

bool type_is_runaway(const Ty *type, const Ty *earlier, size_t depth)
{
    size_t size = ty_size(type);
    return (size > LARGEST_RECURSIVE_TYPE || depth > DEEPEST_RECURSION) && size > ty_size(earlier);
}

static Copy *unfinished_copy(Job *job, const Definition *definition, const Ty *actual)
{
    const Copies *unfinished = unfinished_copies(job, definition);
    for (size_t at = 0; at < unfinished->count; at++)
        if (ty_equal(unfinished->items[at]->arguments.actual, actual))
            return unfinished->items[at];
    return NULL;
}

/* Polymorphic recursion: guesses that the newest copy will turn out general enough. */
static Copy *guessed_copy(Job *job, const Definition *definition, TyPair call)
{
    const Copies *unfinished = unfinished_copies(job, definition);
    if (unfinished->count == 0)
        return NULL;
    Copy *copy = VECTOR_LAST(unfinished);
    if (type_is_runaway(call.actual, copy->arguments.actual, unfinished->count))
        job_lack(job, "overloading at ever larger types");
    if (map_get(&job->specialiser->misjudged, definition)
        || ty_size(call.actual) <= ty_size(copy->arguments.actual)
        || !is_instance(call.actual, general_scheme(copy->arguments.general)))
        return NULL;
    VECTOR_PUSH(&copy->guesses, call);
    return copy;
}

static const Copy *call_copy(Frame *caller, Definition *definition, TyPairs types)
{
    Job *job = caller->job;
    if (job->fault || (job->fault = check_definition(definition)))
        return NULL;
    TyPair call = pair_apply(world_type(job->specialiser->world, "()"), types.count, types.items);
    Copy *copy = keys_find(finished_copies(job, definition), call.actual);
    copy = copy ? copy : unfinished_copy(job, definition, call.actual);
    Copy *guess = copy ? NULL : guessed_copy(job, definition, call);
    if (!copy && (guess || job_admit_copy(job, definition)))
        copy = guess ? guess : copy_new(job, definition, types);
    if (!copy || job->fault)
        return NULL;

    if (copy->key) {
        decide_by_pattern(job, call, copy->key);
        add_reliance(&caller->copy->reliance, &copy->reliance);
        return copy;
    }
    if (!guess)
        decide_alike(job, call.general, copy->arguments.general);
    copy->is_recursive = true;
    if (copy->lowest < caller->copy->lowest)
        caller->copy->lowest = copy->lowest;
    return copy;
}

const Function *copy_function(Frame *caller, Definition *definition, TyPairs types)
{
    const Copy *copy = call_copy(caller, definition, types);
    return copy ? copy->function : NULL;
}

const Term *copy_reference(Frame *caller, Definition *definition, TyPairs types)
{
    const Copy *copy = call_copy(caller, definition, types);
    return copy ? copy->reference : term_bottom();
}
