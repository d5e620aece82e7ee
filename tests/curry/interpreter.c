#include "curry/interpreter.h"

#include "base/guard.h"
#include "front/curry/show.h"

#include <string.h>

enum {
    MOST_STEPS = 20000
};

/* An expression over other nodes, or an unbound variable; or it stands for another node by now. */
typedef struct Node {
    const Core *root; /* Null for a variable. */
    struct Node **parts;
    size_t count;
    struct Node *forward;
    bool in_pattern;
} Node;

typedef enum TaskKind {
    TASK_EVALUATE,  /* `a`, to head normal form. */
    TASK_BECOME,    /* `a` stands for `b` from now on. */
    TASK_FINISH,    /* `a`, to normal form. */
    TASK_ARGUMENTS, /* Of `a`, which is in head normal form, to normal form. */
    TASK_APPLY,     /* `a` is an application whose function is evaluated. */
    TASK_MATCH,     /* The pattern `a` against `b`. */
    TASK_COMPARE,   /* The same, once `a` is evaluated. */
    TASK_DESCEND,   /* The same, once both are. */
    TASK_BIND,      /* The variable `a` of a pattern, to `b`, after all the matching. */
    TASK_EQUATE,    /* `a` and `b` are strictly equal. */
    TASK_UNIFY,     /* The same, once both are in normal form. */
    TASK_BODY,      /* The end of the matching of one rule, whose body is `a`. */
} TaskKind;

typedef struct Task {
    TaskKind kind;
    Node *a;
    Node *b;
    const struct Task *next;
} Task;

typedef struct Interpreter {
    Notation notation;
    bool strict;
    size_t steps;
    Node *goal;
    Lines values;
} Interpreter;

static void run(Interpreter *interpreter, const Task *task);

static const Task *then(TaskKind kind, Node *a, Node *b, const Task *next)
{
    return COPY_ARRAY(Task, &((Task){kind, a, b, next}), 1);
}

static Node *follow(Node *node)
{
    while (node->forward)
        node = node->forward;
    return node;
}

static Node *node_new(const Core *root, size_t count)
{
    return COPY_ARRAY(Node, &((Node){root, NEW_ARRAY(Node *, count), count, NULL, false}), 1);
}

static Node *build(const Core *core, Map *variables)
{
    if (core->kind == CORE_VARIABLE) {
        if (!map_get(variables, core->as.variable))
            map_put(variables, core->as.variable, NEW(Node));
        return map_get(variables, core->as.variable);
    }
    Node *node = node_new(core, core->count);
    for (size_t i = 0; i < core->count; i++)
        node->parts[i] = build(core->arguments[i], variables);
    return node;
}

static Node *in_pattern(Node *node)
{
    node->in_pattern = true;
    for (size_t i = 0; i < node->count; i++)
        in_pattern(node->parts[i]);
    return node;
}

static bool is_value(const Node *node)
{
    return !node->root || node->root->kind == CORE_CONSTRUCTOR
           || (node->root->kind == CORE_CALL && node->count < node->root->as.operation->arity);
}

static void run_as(Interpreter *interpreter, Node *node, Node *other, const Task *next)
{
    node->forward = node == other ? NULL : other;
    run(interpreter, next);
    node->forward = NULL;
}

static const Task *for_parts(TaskKind kind, const Node *a, const Node *b, const Task *next)
{
    for (size_t i = a->count; i-- > 0;)
        next = then(kind, a->parts[i], b ? b->parts[i] : NULL, next);
    return next;
}

static const Task *reduce_to(Node *node, Node *result, const Task *next)
{
    return then(TASK_EVALUATE, result, NULL, then(TASK_BECOME, node, result, next));
}

static void try_rules(Interpreter *interpreter, Node *call, const Task *next)
{
    const Operation *operation = call->root->as.operation;
    for (size_t i = 0; i < operation->rules.count; i++) {
        const CoreRule *rule = operation->rules.items[i];
        Map variables = {0};
        for (size_t j = 0; j < call->count; j++)
            if (rule_refers(operation, rule, j))
                map_put(&variables, rule->patterns.items[j]->as.variable, call->parts[j]);
        Node *body = build(rule->body, &variables);
        const Task *tasks = reduce_to(call, body, next);
        /* A call in a pattern is evaluated as far as the argument goes, or it would never end. */
        tasks = then(TASK_BODY, call->in_pattern ? NULL : body, NULL, tasks);
        if (call->in_pattern)
            in_pattern(body);
        for (size_t j = call->count; j-- > 0;)
            if (!rule_refers(operation, rule, j))
                tasks = then(TASK_MATCH, in_pattern(build(rule->patterns.items[j], &variables)),
                             call->parts[j], tasks);
        if (operation_is(operation, "seq"))
            tasks = then(TASK_EVALUATE, call->parts[0], NULL, tasks);
        run(interpreter, tasks);
    }
}

static void evaluate(Interpreter *interpreter, Node *node, const Task *next)
{
    if (is_value(node)) {
        run(interpreter, next);
    } else if (node->root->kind == CORE_CHOICE) {
        run(interpreter, reduce_to(node, node->parts[0], next));
        run(interpreter, reduce_to(node, node->parts[1], next));
    } else if (node->root->kind == CORE_APPLY) {
        run(interpreter,
            then(TASK_EVALUATE, node->parts[0], NULL, then(TASK_APPLY, node, NULL, next)));
    } else {
        try_rules(interpreter, node, next);
    }
}

static void apply(Interpreter *interpreter, Node *application, const Task *next)
{
    const Node *function = follow(application->parts[0]);
    if (!function->root)
        return;
    Node *call = node_new(function->root, function->count + 1);
    for (size_t i = 0; i < call->count; i++)
        call->parts[i] = i < function->count ? function->parts[i] : application->parts[1];
    run(interpreter, reduce_to(application, call, next));
}

/* `tasks` with `task` at the end of the matching that they are part of. */
static const Task *postponed(Task task, const Task *tasks)
{
    if (tasks->kind == TASK_BODY)
        return then(task.kind, task.a, task.b, tasks);
    return then(tasks->kind, tasks->a, tasks->b, postponed(task, tasks->next));
}

static void descend(Interpreter *interpreter, TaskKind kind, Node *a, Node *b, const Task *next)
{
    if (!b->root) {
        Node *shape = node_new(a->root, a->count);
        for (size_t i = 0; i < a->count; i++)
            shape->parts[i] = NEW(Node);
        run_as(interpreter, b, shape, for_parts(kind, a, shape, next));
    } else if (a->root->kind == CORE_CONSTRUCTOR
               && a->root->as.constructor == b->root->as.constructor) {
        run(interpreter, for_parts(kind, a, b, next));
    }
}

static const Core *read_back(Node *node)
{
    node = follow(node);
    const Core **parts = NEW_ARRAY(const Core *, node->count);
    for (size_t i = 0; i < node->count; i++)
        parts[i] = read_back(node->parts[i]);
    return core_rebuild(node->root, node->count, parts);
}

/* The tasks of matching and of strict equality. */
static void relate(Interpreter *interpreter, const Task *task, Node *a, Node *b)
{
    const Task *next = task->next;
    if (task->kind == TASK_MATCH)
        run(interpreter, then(TASK_EVALUATE, a, NULL, then(TASK_COMPARE, a, b, next)));
    else if (task->kind == TASK_COMPARE && !a->root)
        run(interpreter, postponed((Task){TASK_BIND, a, b, NULL}, next));
    else if (task->kind == TASK_COMPARE)
        run(interpreter, then(TASK_EVALUATE, b, NULL, then(TASK_DESCEND, a, b, next)));
    else if (task->kind == TASK_DESCEND)
        descend(interpreter, TASK_MATCH, a, b, next);
    else if (task->kind == TASK_BIND && task->a->forward)
        run(interpreter, then(TASK_EQUATE, a, b, next));
    else if (task->kind == TASK_EQUATE)
        run(interpreter,
            then(TASK_FINISH, a, NULL, then(TASK_FINISH, b, NULL, then(TASK_UNIFY, a, b, next))));
    else if (!a->root)
        run_as(interpreter, a, b, next);
    else
        descend(interpreter, TASK_UNIFY, a, b, next);
}

/* Under the strict semantics a result has all its arguments evaluated first, inside out. */
static const Task *arguments_first(Node *node, const Task *next)
{
    next = then(TASK_EVALUATE, node, NULL, next);
    bool settled = node->forward || !node->root || node->root->kind == CORE_CHOICE;
    for (size_t i = settled ? 0 : node->count; i-- > 0;)
        next = arguments_first(node->parts[i], next);
    return next;
}

static void run(Interpreter *interpreter, const Task *task)
{
    guard_stack();
    if (++interpreter->steps > MOST_STEPS)
        return;
    if (!task) {
        VECTOR_PUSH(&interpreter->values,
                    curry_show(&interpreter->notation, read_back(interpreter->goal)));
        return;
    }
    Node *a = task->a ? follow(task->a) : NULL;
    if (task->kind == TASK_BODY)
        run(interpreter,
            interpreter->strict && a ? arguments_first(task->a, task->next) : task->next);
    else if (task->kind == TASK_EVALUATE && interpreter->strict && a->root
             && a->root->kind == CORE_CHOICE)
        for (size_t i = 0; i < 2; i++)
            run(interpreter, arguments_first(a->parts[i], reduce_to(a, a->parts[i], task->next)));
    else if (task->kind == TASK_EVALUATE)
        evaluate(interpreter, a, task->next);
    else if (task->kind == TASK_BECOME)
        run_as(interpreter, a, follow(task->b), task->next);
    else if (task->kind == TASK_FINISH)
        run(interpreter, then(TASK_EVALUATE, a, NULL, then(TASK_ARGUMENTS, a, NULL, task->next)));
    else if (task->kind == TASK_ARGUMENTS)
        run(interpreter, for_parts(TASK_FINISH, a, NULL, task->next));
    else if (task->kind == TASK_APPLY)
        apply(interpreter, a, task->next);
    else
        relate(interpreter, task, a, follow(task->b));
}

static int by_text(const void *a, const void *b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

const char *set_of(Lines lines)
{
    Text out = {0};
    if (lines.count > 0)
        qsort((void *)lines.items, lines.count, sizeof(*lines.items), by_text);
    for (size_t i = 0; i < lines.count; i++)
        if (i == 0 || strcmp(lines.items[i - 1], lines.items[i]) != 0)
            text_printf(&out, "%s%s", i > 0 ? " ? " : "", lines.items[i]);
    return lines.count > 0 ? text_string(&out) : "failed";
}

const char *interpret(const CurryProgram *program, const Core *goal, Semantics semantics)
{
    Interpreter interpreter = {.notation.numerals = program->numerals,
                               .strict = semantics == SEMANTICS_STRICT,
                               .goal = build(goal, &(Map){0})};
    const Task *finish = then(TASK_FINISH, interpreter.goal, NULL, NULL);
    run(&interpreter, interpreter.strict ? arguments_first(interpreter.goal, finish) : finish);
    return interpreter.steps > MOST_STEPS ? NULL : set_of(interpreter.values);
}
