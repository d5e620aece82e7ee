#include "front/haskell/specialise/methods.h"

#include "base/guard.h"
#include "front/haskell/specialise/copies.h"
#include "front/haskell/specialise/native.h"
#include "front/surface/types/check.h"
#include "front/surface/types/class.h"
#include "front/surface/types/declare.h"
#include "term/substitute.h"

/* Instances that are derived via each other never come to an end. */
enum {
    MOST_DELEGATES = 200
};

/* An instance, with a type for each of its variables. It is null after a fault. */
typedef struct Selection {
    ClassInstance *instance;
    TyPairs types;
} Selection;

static Selection select_nothing(Job *job, const Ty *constraint)
{
    const Fault *unseen = unit_unseen_instances(job->specialiser->root);
    job_fail(job, fault_new(job->origin, "no instance %s is known%s%s", ty_show(constraint),
                            unseen ? ": " : "", unseen ? unseen->message : ""));
    return (Selection){0};
}

/* Templates */

static bool is_given(const Job *job, const Ty *constraint)
{
    for (size_t at = 0; at < job->given.count; at++)
        if (ty_equal(job->given.items[at], constraint))
            return true;
    return false;
}

static bool template_fits(Job *job, ClassInstance *template, const Ty *constraint, Map *types)
{
    if (template->type_class != ty_head(constraint))
        return false;
    const Fault *fault = declare_instance(template);
    if (fault)
        job_fail(job, fault);
    if (fault || !ty_match(template->head, constraint, types))
        return false;
    for (size_t at = 0; at < template->context.count; at++)
        if (!is_given(job, ty_substitute(template->context.items[at], types)))
            return false;
    return true;
}

static Selection select_template(Frame *frame, TyPair constraint)
{
    Job *job = frame->job;
    TyVars open = {0};
    ty_collect_variables(constraint.actual, &open);
    if (open.count > 0)
        job_need(job, open.items[0], "an instance");
    Unit *laws = world_library(job->specialiser->world, "Laws");
    if (job->fault || !laws || !is_given(job, constraint.actual))
        return select_nothing(job, constraint.actual);

    unit_read_all(laws);
    for (size_t at = 0; at < laws->instances.count && !job->fault; at++) {
        Selection selection = {laws->instances.items[at], {0}};
        Map types = {0};
        if (!template_fits(job, selection.instance, constraint.actual, &types))
            continue;
        for (size_t next = 0; next < selection.instance->variables.count; next++) {
            const Ty *type = map_get(&types, selection.instance->variables.items[next]);
            VECTOR_PUSH(&selection.types, (TyPair){type, type});
        }
        decide_by_pattern(job, constraint, constraint.actual);
        copy_rely_on_template(frame, constraint.actual);
        return selection;
    }
    job_lack(job, text_format("reasoning about every instance of %s",
                              ty_head(constraint.actual)->entity.name->text));
    return (Selection){0};
}

/* Nothing is known of a class that has no template, so its methods are uninterpreted at an opaque
   type. But a type of values under a class of the library, such as Num, is better taken for Int. */
static bool is_uninterpreted(const Job *job, const Ty *constraint)
{
    const TyCon *type_class = ty_head(constraint);
    TyVars open = {0};
    ty_collect_variables(constraint, &open);
    if (open.count > 0 || !is_given(job, constraint))
        return false;
    Evidence evidence = class_resolve(job->specialiser->root, constraint);
    if (evidence.kind != EVIDENCE_STUCK || !ty_head(evidence.blocker))
        return false;
    if (!type_class->entity.home->is_library)
        return true;
    Unit *laws = world_library(job->specialiser->world, "Laws");
    unit_read_all(laws);
    for (size_t at = 0; at < laws->instances.count; at++)
        if (laws->instances.items[at]->type_class == type_class)
            return false;
    return ty_head(evidence.blocker)->arity > 0;
}

/* Instances */

static Selection select_declared(Frame *frame, TyPair constraint, const Evidence *evidence)
{
    ClassInstance *instance = evidence->instance;
    Selection selection = {instance, {0}};
    Map general = {0};
    for (size_t at = 0; at < instance->variables.count; at++) {
        const Ty *actual = evidence->types.items[at];
        if (ty_follow(actual)->kind == TY_UNKNOWN)
            actual = frame_type(frame, actual).actual;
        VECTOR_PUSH(&selection.types, (TyPair){actual, general_unknown()});
        map_put(&general, instance->variables.items[at], VECTOR_LAST(&selection.types).general);
    }
    decide_alike(frame->job, constraint.general, ty_substitute(instance->head, &general));

    /* Then more than the head has had a say in the choice. */
    TyVars in_head = {0};
    ty_collect_variables(instance->head, &in_head);
    if (evidence->is_overlapped || in_head.count < instance->variables.count) {
        TyPair all = pair_apply(instance->type_class, selection.types.count, selection.types.items);
        decide_by_pattern(frame->job, all, all.actual);
    }
    return selection;
}

static Selection select_instance(Frame *frame, TyPair constraint)
{
    Job *job = frame->job;
    if (job->fault)
        return (Selection){0};
    Evidence evidence = class_resolve(job->specialiser->root, constraint.actual);
    switch (evidence.kind) {
    case EVIDENCE_INSTANCE:
        return select_declared(frame, constraint, &evidence);
    case EVIDENCE_STUCK: {
        const Ty *blocker = ty_spine(evidence.blocker, NULL);
        if (blocker->kind != TY_VARIABLE)
            return select_template(frame, constraint);
        job_need(job, blocker->as.variable,
                 text_format("an instance of %s", ty_head(constraint.actual)->entity.name->text));
        return (Selection){0};
    }
    case EVIDENCE_ABSENT:
        return select_nothing(job, constraint.actual);
    case EVIDENCE_FAULT:
        job_fail(job, evidence.fault);
        return (Selection){0};
    }
    UNREACHABLE();
}

static TyPair delegate_of(Frame *frame, Selection selection)
{
    Frame scope = {.job = frame->job};
    frame_bind_types(&scope, selection.instance->variables, selection.types);
    return frame_type(&scope, selection.instance->delegate);
}

/* Boxes */

/* A newtype that derives a class from its field, though it could not be erased. */
typedef struct Box {
    Job *job;
    const TyVar *parameter; /* Of the class. */
    const Constructor *constructor;
} Box;

static bool mentions_variable(const Ty *type, const TyVar *variable)
{
    TyVars variables = {0};
    ty_collect_variables(type, &variables);
    for (size_t at = 0; at < variables.count; at++)
        if (variables.items[at] == variable)
            return true;
    return false;
}

/* Puts the box on, or takes it off, wherever `type` has the class's parameter. */
static const Term *convert(const Box *box, const Term *term, const Ty *type, bool is_boxing)
{
    guard_stack();
    const Ty *from = NULL;
    const Ty *to = NULL;
    if (!mentions_variable(type, box->parameter))
        return term;
    if (ty_is_function(type, &from, &to)) {
        const Variable *argument = untyped_variable("x");
        const Term *call = term_apply1(term, convert(box, argument->term, from, !is_boxing));
        return term_lambdas(1, &argument, convert(box, call, to, is_boxing));
    }
    Tys arguments = {0};
    bool is_outermost = ty_spine(type, &arguments)->kind == TY_VARIABLE;
    for (size_t at = 0; at < arguments.count; at++)
        is_outermost &= !mentions_variable(arguments.items[at], box->parameter);
    if (!is_outermost)
        return job_lack(box->job, "deriving this method through a recursive newtype");
    const Term *field = term_bound(0);
    return is_boxing ? term_constructor(box->constructor, &term)
                     : term_case(patterns_new(box->constructor->data, NULL), term, &field);
}

static const Term *boxed_method(Frame *frame, const Definition *method, TyPair newtype,
                                const Term *inner)
{
    TyCon *head = ty_head(newtype.actual);
    TyPairs arguments = pair_arguments(newtype);
    while (arguments.count < head->arity)
        VECTOR_PUSH(&arguments,
                    pair_apply(world_type(frame->job->specialiser->world, "()"), 0, NULL));
    const DataType *data = decide_data(frame->job, pair_apply(head, head->arity, arguments.items));
    if (!data)
        return term_bottom();
    Box box = {frame->job, ty_quantified(method->type).items[method->entity.owner->arity - 1],
               data->constructors.items[0]};
    return convert(&box, inner, ty_body(method->type), true);
}

/* Methods */

/* `first`, followed by the method's own types. */
static TyPairs with_own_types(TyPairs first, const Definition *method, TyPairs types)
{
    VECTOR_DETACH(&first);
    for (size_t at = method->entity.owner->arity; at < types.count; at++)
        VECTOR_PUSH(&first, types.items[at]);
    return first;
}

static const Term *method_at(Frame *frame, Definition *method, TyPairs types, unsigned delegates)
{
    TyCon *type_class = method->entity.owner;
    TyPair constraint = pair_apply(type_class, type_class->arity, types.items);
    const Term *native = native_reference(frame, method, types);
    if (native)
        return native;
    if (is_uninterpreted(frame->job, constraint.actual))
        return copy_reference(frame, method, types);
    Selection selection = select_instance(frame, constraint);
    if (!selection.instance)
        return term_bottom();
    if (delegates == MOST_DELEGATES)
        return job_lack(frame->job, "an instance that is derived via itself");

    if (selection.instance->delegate) {
        TyPairs inner =
            with_own_types(pair_arguments(delegate_of(frame, selection)), method, types);
        const Term *reference = method_at(frame, method, inner, delegates + 1);
        TyPair subject = types.items[type_class->arity - 1];
        TyCon *head = ty_head(subject.actual);
        if (!head || !core_types_box(frame->job->specialiser->types, head))
            return reference;
        return selection.instance->strategy == DERIVING_NEWTYPE
                   ? boxed_method(frame, method, subject, reference)
                   : job_lack(frame->job, "deriving via for a recursive newtype");
    }
    Definition *implementation = resolve_implementation(selection.instance, method);
    if (implementation)
        return copy_reference(frame, implementation,
                              with_own_types(selection.types, method, types));
    return method->fallback ? copy_reference(frame, method->fallback, types) : term_bottom();
}

const Term *method_reference(Frame *frame, Definition *method, TyPairs types)
{
    const Fault *fault = resolve_definition(method);
    fault = fault ? fault : check_signature(method);
    return fault ? job_fail(frame->job, fault) : method_at(frame, method, types, 0);
}

const Term *method_call(Frame *frame, const char *name, TyPair type, size_t count,
                        const Term *const *arguments)
{
    Definition *method = world_definition(frame->job->specialiser->world, name);
    return reference_apply(method_reference(frame, method, (TyPairs){&type, 1, 1}), count,
                           arguments);
}

TyPair method_provider(Frame *frame, const char *type_class, TyPair type)
{
    TyCon *constructor = world_type(frame->job->specialiser->world, type_class);
    for (unsigned turn = 0; turn < MOST_DELEGATES; turn++) {
        const TyCon *head = ty_head(type.actual);
        if (!head || head->kind != TYCON_NEWTYPE || entity_is(&head->entity, "Base", "Fixed"))
            break;
        Selection selection = select_instance(frame, pair_apply(constructor, 1, &type));
        if (!selection.instance || !selection.instance->delegate)
            break;
        type = pair_arguments(delegate_of(frame, selection)).items[0];
    }
    return type;
}
