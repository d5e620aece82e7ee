#include "front/curry/lower/lift.h"

#include "base/components.h"
#include "base/guard.h"

Draft *draft_new(Drafts *drafts, Operation *operation, const Draft *outer)
{
    Draft *draft = NEW(Draft);
    draft->operation = operation;
    draft->is_local = outer != NULL;
    draft->closure = NEW(Closure);
    VECTOR_PUSH(&drafts->list, draft);
    map_put(&drafts->by_operation, operation, draft);
    return draft;
}

const Variable *draft_variable(const Draft *owner, const Symbol *name)
{
    const Variable *variable = variable_new(name, NULL, false);
    closure_bind(owner->closure, variable);
    return variable;
}

static const Draft *callee_of(const Drafts *drafts, const Core *core)
{
    return core->kind == CORE_CALL ? map_get(&drafts->by_operation, core->as.operation) : NULL;
}

static void note_mentions(const Drafts *drafts, Closure *closure, const Core *core)
{
    guard_stack();
    if (core->kind == CORE_VARIABLE)
        closure_use(closure, core->as.variable);
    const Draft *callee = callee_of(drafts, core);
    if (callee)
        closure_call(closure, callee->closure);
    for (size_t i = 0; i < core->count; i++)
        note_mentions(drafts, closure, core->arguments[i]);
}

static void describe_closure(const Drafts *drafts, const Draft *draft)
{
    for (size_t i = 0; draft->is_local && i < draft->rules.count; i++) {
        const DraftRule *rule = &draft->rules.items[i];
        for (size_t j = 0; j < rule->patterns.count; j++)
            note_mentions(drafts, draft->closure, rule->patterns.items[j]);
        for (size_t j = 0; j < rule->values.count; j++)
            note_mentions(drafts, draft->closure, rule->values.items[j].value);
        note_mentions(drafts, draft->closure, rule->body);
    }
}

static const Core *pass_captured(const Drafts *drafts, const Core *core)
{
    guard_stack();
    const Draft *callee = callee_of(drafts, core);
    Cores arguments = {0};
    const Variables *captured = callee ? closure_captured(callee->closure) : NULL;
    for (size_t i = 0; captured && i < captured->count; i++)
        VECTOR_PUSH(&arguments, core_variable(core->span, captured->items[i]));
    for (size_t i = 0; i < core->count; i++)
        VECTOR_PUSH(&arguments, pass_captured(drafts, core->arguments[i]));
    return core_rebuild(core, arguments.count, arguments.items);
}

/* `body` as the rule of a new operation, called with values that do not need each other. */
static const Core *share(const Operation *outer, const SharedValues *values, const Core *body)
{
    Map seen = {0};
    for (size_t i = 0; i < values->count; i++)
        map_add(&seen, values->items[i].variable);
    Variables others = {0};
    core_collect_variables(body, &seen, &others);
    Cores patterns = cores_of_variables(&others);
    Cores arguments = {0};
    for (size_t i = 0; i < others.count; i++)
        VECTOR_PUSH(&arguments, core_variable(body->span, others.items[i]));
    for (size_t i = 0; i < values->count; i++) {
        VECTOR_PUSH(&patterns, core_variable(values->items[i].span, values->items[i].variable));
        VECTOR_PUSH(&arguments, values->items[i].value);
    }
    Operation *helper = operation_new(outer->name, body->span, PROVENANCE_MADE, patterns.count);
    helper->is_anonymous = true;
    VECTOR_PUSH(&helper->rules, core_rule(body->span, patterns, body));
    return core_call(body->span, helper, arguments.count, arguments.items);
}

/* For each value, those that it mentions. */
static const Indices *dependencies(const SharedValues *values)
{
    Map by_variable = {0};
    for (size_t i = 0; i < values->count; i++)
        map_put(&by_variable, values->items[i].variable, &values->items[i]);
    Indices *needs = NEW_ARRAY(Indices, values->count);
    for (size_t i = 0; i < values->count; i++) {
        Variables used = core_variables(values->items[i].value);
        for (size_t j = 0; j < used.count; j++) {
            const SharedValue *value = map_get(&by_variable, used.items[j]);
            if (value)
                VECTOR_PUSH(&needs[i], (size_t)(value - values->items));
        }
    }
    return needs;
}

/* `body` within its local values, or null after a diagnostic. */
static const Core *share_all(const Operation *outer, const SharedValues *values, const Core *body,
                             Diagnostics *diagnostics)
{
    const Indices *needs = dependencies(values);
    Components components = components_find(needs, values->count);
    size_t *level = NEW_ATOMIC_ARRAY(size_t, values->count);
    SharedValues *levels = NEW_ARRAY(SharedValues, values->count);
    for (size_t i = 0; i < components.count; i++) {
        size_t at = components.members[i].items[0];
        for (size_t j = 0; j < needs[at].count; j++) {
            size_t other = needs[at].items[j];
            if (components.of[other] == i) {
                diagnose_error(diagnostics, values->items[at].span,
                               "a local value cannot be defined in terms of itself; "
                               "define it at the top level, or give it an argument");
                return NULL;
            }
            if (level[at] <= level[other])
                level[at] = level[other] + 1;
        }
        VECTOR_PUSH(&levels[level[at]], values->items[at]);
    }
    for (size_t i = values->count; i-- > 0;)
        if (levels[i].count > 0)
            body = share(outer, &levels[i], body);
    return body;
}

static bool finish_rule(const Drafts *drafts, const Draft *draft, DraftRule *rule,
                        Diagnostics *diagnostics)
{
    Cores patterns = cores_of_variables(closure_captured(draft->closure));
    for (size_t i = 0; i < rule->patterns.count; i++)
        VECTOR_PUSH(&patterns, pass_captured(drafts, rule->patterns.items[i]));
    for (size_t i = 0; i < rule->values.count; i++)
        rule->values.items[i].value = pass_captured(drafts, rule->values.items[i].value);
    const Core *body = pass_captured(drafts, rule->body);
    if (rule->values.count > 0)
        body = share_all(draft->operation, &rule->values, body, diagnostics);
    VECTOR_PUSH(&draft->operation->rules, core_rule(rule->span, patterns, body));
    return body != NULL;
}

bool drafts_finish(Drafts *drafts, Diagnostics *diagnostics)
{
    for (size_t i = 0; i < drafts->list.count; i++)
        describe_closure(drafts, drafts->list.items[i]);
    for (size_t i = 0; i < drafts->list.count; i++) {
        const Draft *draft = drafts->list.items[i];
        draft->operation->captured = closure_captured(draft->closure)->count;
        draft->operation->arity += draft->operation->captured;
    }
    for (size_t i = 0; i < drafts->list.count; i++) {
        const Draft *draft = drafts->list.items[i];
        for (size_t j = 0; j < draft->rules.count; j++)
            if (!finish_rule(drafts, draft, &draft->rules.items[j], diagnostics))
                return false;
    }
    return true;
}
