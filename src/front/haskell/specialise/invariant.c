#include "front/haskell/specialise/invariant.h"

#include "base/guard.h"
#include "front/haskell/specialise/copies.h"
#include "front/haskell/specialise/methods.h"
#include "front/surface/types/class.h"
#include "front/surface/types/declare.h"
#include "term/integer.h"
#include "term/substitute.h"

/* Past this, a data type is taken to hold itself at ever larger types. */
enum {
    MOST_INSTANCES = 24
};

typedef struct Tests {
    Frame *frame;
    Tys types;
    Functions functions; /* For each of those. */
} Tests;

static bool has_own_invariant(const Specialiser *specialiser, TyCon *type)
{
    if (type->kind != TYCON_DATA && type->kind != TYCON_NEWTYPE)
        return false;
    ClassInstances instances =
        unit_instances(specialiser->root, world_type(specialiser->world, "Invariant"), type);
    for (size_t at = 0; at < instances.count; at++)
        if (!declare_instance(instances.items[at])
            && ty_head(ty_follow(instances.items[at]->head)->as.apply.argument) == type)
            return true;
    return false;
}

/* True if a type with an invariant is mentioned in `type`, or in the fields of what is. */
static bool reaches_invariant(const Specialiser *specialiser, const Ty *type, Map *seen)
{
    guard_stack();
    Tys parts = {0};
    TyCon *head = ty_head(ty_spine(ty_body(type), &parts));
    if (head && head->constructors.count > 0 && map_add(seen, head) && !declare_type(head)) {
        if (head->entity.home->is_library && has_own_invariant(specialiser, head))
            return true;
        for (size_t at = 0; at < head->constructors.count; at++)
            for (unsigned field = 0; field < head->constructors.items[at]->arity; field++)
                VECTOR_PUSH(&parts, head->constructors.items[at]->fields.items[field]);
    }
    /* Only the results of a function are of its own making. */
    const Ty *from = NULL;
    const Ty *to = NULL;
    if (ty_is_function(type, &from, &to) && !ty_is_function(from, &from, &(const Ty *){NULL}))
        return reaches_invariant(specialiser, to, seen);
    for (size_t at = 0; at < parts.count; at++)
        if (reaches_invariant(specialiser, parts.items[at], seen))
            return true;
    return false;
}

static const Term *conjunction(const Term *first, const Term *second)
{
    if (first == term_boolean(true) || second == term_boolean(true))
        return first == term_boolean(true) ? second : first;
    return term_if(first, second, term_boolean(false));
}

static const Function *test_function(Tests *tests, const Ty *type);

static const Term *test_value(Tests *tests, const Ty *type, const Term *value)
{
    const Function *function = test_function(tests, type);
    return function ? term_apply1(function->term, value) : term_boolean(true);
}

static const Term *test_fields(Tests *tests, const Ty *type, const Term *value)
{
    Job *job = tests->frame->job;
    Tys arguments = {0};
    TyCon *head = ty_head(ty_spine(type, &arguments));
    if (head->kind == TYCON_NEWTYPE && !core_types_box(job->specialiser->types, head))
        return test_value(tests, declare_unwrap(type), value);
    const DataType *data = decide_data(job, (TyPair){type, type});
    if (!data)
        return term_bottom();
    Map parameters = ty_bind(head->parameters, arguments);
    Terms branches = {0};
    bool is_trivial = true;
    for (size_t at = 0; at < head->constructors.count; at++) {
        const DataCon *constructor = head->constructors.items[at];
        const Term *all = term_boolean(true);
        for (unsigned field = constructor->arity; field-- > 0;) {
            const Ty *own = ty_substitute(constructor->fields.items[field], &parameters);
            all = conjunction(
                test_value(tests, own, term_bound(data->constructors.items[at]->arity - 1 - field)),
                all);
        }
        is_trivial &= all == term_boolean(true);
        VECTOR_PUSH(&branches, all);
    }
    return is_trivial ? term_boolean(true)
                      : term_case(patterns_new(data, NULL), value, branches.items);
}

static const Function *test_function(Tests *tests, const Ty *type)
{
    guard_stack();
    Job *job = tests->frame->job;
    if (job->fault || !reaches_invariant(job->specialiser, type, &(Map){0}))
        return NULL;
    TyCon *head = ty_head(type);
    size_t instances = 0;
    for (size_t at = 0; at < tests->types.count; at++) {
        if (ty_equal(tests->types.items[at], type))
            return tests->functions.items[at];
        instances += ty_head(tests->types.items[at]) == head;
    }
    if (!head || (head->kind != TYCON_DATA && head->kind != TYCON_NEWTYPE)
        || instances > MOST_INSTANCES
        || (tests->types.count > 0 && type_is_runaway(type, tests->types.items[0], 0))) {
        job_lack(job,
                 text_format("testing the invariants inside a value of type %s", ty_show(type)));
        return NULL;
    }

    Function *function = copy_add_auxiliary(tests->frame, symbol_of("valid"));
    VECTOR_PUSH(&tests->types, type);
    VECTOR_PUSH(&tests->functions, function);
    const Variable *value = untyped_variable("x");
    const Term *body = test_fields(tests, type, value->term);
    if (has_own_invariant(job->specialiser, head))
        body = conjunction(
            body, method_call(tests->frame, "_valid", (TyPair){type, type}, 1, &value->term));
    function->body = term_lambdas(1, &value, body);
    return function;
}

const Function *invariant_function(Frame *root, const Ty *type)
{
    return test_function(&(Tests){.frame = root}, type);
}
