/* Rules, and blocks of definitions. */
#include "front/curry/lower/lower.h"

#include "base/guard.h"
#include "front/surface/types/ty.h"

#include <string.h>

/* Guards */

static const Core *lower_test(Site site, const Tree *test)
{
    const Tree *head = test->kind == TREE_APPLY ? test->as.apply.function : NULL;
    if (!head || head->kind != TREE_VARIABLE
        || !entity_is(&head->as.use.variable->entity, "Base", CURRY_GUARD))
        return lower_expression(site, test);
    const Core *core = lower_expression(site, test->as.apply.arguments.items[0]);
    const TyCon *type = ty_head(head->as.use.types.items[0]);
    if (!type || !entity_is(&type->entity, "Base", "Success"))
        return core;
    return core_call(test->span, curry_standard(site.lowering->lowered->program, CURRY_SUCCEEDED),
                     1, &core);
}

/* True for a file's own `otherwise = True`. The renamer has dropped the prelude's. */
static bool always_holds(const Tree *test)
{
    const Tree *match = test->kind == TREE_VARIABLE ? test->as.use.variable->body : NULL;
    if (!match || match->kind != TREE_MATCH || match->as.match.arity > 0
        || match->as.match.clauses.count > 1)
        return false;
    const Tree *value = match->as.match.clauses.items[0].body;
    return value->kind == TREE_CONSTRUCTOR
           && entity_is(&value->as.use.constructor->entity, "Base", "True");
}

/* True for a guard of clause_with_guards that is more than a test: it has a pattern of its own, or
   there are local definitions between it and further guards. */
static bool needs_case(Site site, const Tree *guard)
{
    const Pat *pattern = guard->as.guard.pattern;
    TreeKind next = guard->as.guard.body->kind;
    return site.lowering->lowered->program->is_standard
           && (next == TREE_LET || next == TREE_FREE || pattern->kind != PAT_CONSTRUCTOR
               || !entity_is(&pattern->as.constructor.constructor->entity, "Base", "True"));
}

/* A right side, with `otherwise` as for lower_rule. */
static const Core *lower_guards(Site site, const Tree *tree, const Core *otherwise)
{
    guard_stack();
    if (tree->kind == TREE_GUARD && needs_case(site, tree)) {
        TreeClause clause = {.span = tree->span, .body = tree->as.guard.body};
        VECTOR_PUSH(&clause.patterns, tree->as.guard.pattern);
        return lower_ordered(site, tree->span, lower_expression(site, tree->as.guard.subject),
                             (TreeClauses){&clause, 1, 0}, otherwise);
    }
    if (tree->kind == TREE_GUARD) {
        const Core *body = lower_guards(site, tree->as.guard.body, otherwise);
        const Tree *test = tree->as.guard.subject;
        return always_holds(test)
                   ? body
                   : lower_if(site, tree->span, lower_test(site, test), body, otherwise);
    }
    if (tree->kind != TREE_FIRST)
        return lower_expression(site, tree);
    for (size_t i = tree->as.alternatives.count; i-- > 0;)
        otherwise = lower_guards(site, tree->as.alternatives.items[i], otherwise);
    return otherwise;
}

DraftRule lower_rule(Site site, const TreeClause *clause, const Core *otherwise)
{
    guard_stack();
    if (clause_compares(site.lowering, clause)) {
        TreeClause guarded = clause_with_guards(site.lowering, clause, otherwise != NULL);
        return lower_rule(site, &guarded, otherwise);
    }
    DraftRule rule = {.span = clause->span};
    for (size_t i = 0; i < clause->patterns.count; i++)
        VECTOR_PUSH(&rule.patterns, lower_pattern(site, clause->patterns.items[i]));
    const Tree *body = lower_blocks(site, clause->body, &rule.values);
    rule.body = lower_guards(site, body, otherwise);
    return rule;
}

/* Operations */

/* Otherwise it is a variable of a pattern binding. */
static bool has_rules(const Definition *definition)
{
    return definition->body->kind == TREE_MATCH;
}

/* It has no rules, and every type. */
static Operation *unsupported_operation(const Definition *definition)
{
    const Entity *entity = &definition->entity;
    Operation *operation = operation_new(entity->name, entity->span, PROVENANCE_FILE, 0);
    operation->unsupported = fault_explain(entity->fault);
    return operation;
}

static Operation *supported_operation(Site site, const Definition *definition)
{
    const Tree *match = definition->body;
    const char *name = definition->entity.name->text;
    Operation *operation = operation_new(
        symbol_intern(name, strcspn(name, " ")), match->as.match.clauses.items[0].span,
        site.draft ? PROVENANCE_MADE : PROVENANCE_FILE, match->as.match.arity);
    if (definition->signature)
        operation->signature = lower_signature(site.lowering, definition->signature);
    return operation;
}

static Draft *declare_operation(Site site, const Definition *definition)
{
    Operation *operation = definition->entity.fault ? unsupported_operation(definition)
                                                    : supported_operation(site, definition);
    map_put(&site.lowering->lowered->meanings, definition,
            core_call(operation->span, operation, 0, NULL));
    return draft_new(&site.lowering->drafts, operation, site.draft);
}

static void add_rules(Site site, const Tree *match)
{
    const TreeClauses *clauses = &match->as.match.clauses;
    /* The loop of a comprehension has a third clause, for the elements that do not match. */
    if (!match->as.match.is_flexible && clauses->count > 2) {
        const Core *subject = lower_new_variable(site, match->span, symbol_of("subject"));
        DraftRule rule = {.span = match->span,
                          .body = lower_case(site, match->span, subject, *clauses)};
        VECTOR_PUSH(&rule.patterns, subject);
        VECTOR_PUSH(&site.draft->rules, rule);
        return;
    }
    for (size_t i = 0; i < clauses->count; i++) {
        DraftRule rule = lower_rule(site, &clauses->items[i], NULL);
        VECTOR_PUSH(&site.draft->rules, rule);
    }
}

Operations lower_operations(Site site, Definitions definitions)
{
    Operations operations = {0};
    Draft **drafts = NEW_ARRAY(Draft *, definitions.count);
    for (size_t i = 0; i < definitions.count; i++) {
        drafts[i] = declare_operation(site, definitions.items[i]);
        VECTOR_PUSH(&operations, drafts[i]->operation);
    }
    for (size_t i = 0; i < definitions.count; i++)
        if (!definitions.items[i]->entity.fault)
            add_rules((Site){site.lowering, drafts[i]}, definitions.items[i]->body);
    return operations;
}

/* Values */

/* A signature is checked by a value that no one uses. */
static void declare_variable(Site site, const Definition *variable, SharedValues *values)
{
    const Core *core = lower_binder(site, variable);
    Span span = variable->entity.span;
    if (variable->signature && !values) {
        lower_error(site, span, "give the type of this variable with forall");
    } else if (variable->signature) {
        const Core *unused = lower_new_variable(site, span, symbol_of("_"));
        const Core *checked = lower_annotation(site, core, variable->signature);
        VECTOR_PUSH(values, (SharedValue){span, unused->as.variable, checked});
    }
}

static const Core *lower_value(Site site, const Definition *value)
{
    if (!has_rules(value))
        return lower_expression(site, value->body);
    const TreeClauses *clauses = &value->body->as.match.clauses;
    if (clauses->count > 1)
        return lower_error(site, clauses->items[1].span, "%s is already defined, on line %zu",
                           value->entity.name->text, span_position(value->entity.span).line);
    return lower_guards(site, clauses->items[0].body, NULL);
}

static void lower_group(Site site, Definitions group, SharedValues *values)
{
    Definitions functions = {0};
    Definitions shared = {0};
    for (size_t i = 0; i < group.count; i++) {
        Definition *definition = group.items[i];
        bool is_value = values && (!has_rules(definition) || definition->body->as.match.arity == 0);
        VECTOR_PUSH(is_value ? &shared : &functions, definition);
        if (is_value)
            declare_variable(site, definition, values);
    }
    lower_operations(site, functions);
    for (size_t i = 0; i < shared.count; i++) {
        const Core *variable = map_get(&site.lowering->lowered->meanings, shared.items[i]);
        const Core *value = lower_value(site, shared.items[i]);
        VECTOR_PUSH(values, (SharedValue){variable->span, variable->as.variable, value});
    }
}

const Tree *lower_blocks(Site site, const Tree *tree, SharedValues *values)
{
    for (;;) {
        if (tree->kind == TREE_LET) {
            lower_group(site, tree->as.let.definitions, values);
            tree = tree->as.let.body;
        } else if (tree->kind == TREE_FREE) {
            for (size_t i = 0; i < tree->as.free.variables.count; i++)
                declare_variable(site, tree->as.free.variables.items[i], values);
            tree = tree->as.free.body;
        } else {
            return tree;
        }
    }
}
