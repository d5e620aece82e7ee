/* Claims and terms. */
#include "base/guard.h"
#include "front/surface/rename/resolver.h"

/* The operands of a connective of QuickCheck or of Tip, or null. */
static Tree *const *connected(const Tree *tree, const char *name)
{
    Tree *const *operands = call_of(tree, "Test.QuickCheck", name, 2);
    return operands ? operands : call_of(tree, "Tip", name, 2);
}

/* `tree` without the functions that only make a property of it, or describe its test. */
static Tree *bare_statement(Tree *tree)
{
    while (tree->kind == TREE_APPLY
           && (call_of(tree, "Tip", "bool", 1)
               || remark_arguments(tree->as.apply.function) + 1
                      == (int)tree->as.apply.arguments.count))
        tree = VECTOR_LAST(&tree->as.apply.arguments);
    return tree;
}

static void add_equation(Resolver *resolver, Tree *sides, Tree *statement)
{
    Tree *const *operands = connected(statement, "===");
    resolver->question->uses_equality = resolver->question->uses_equality || operands;
    TreeSides equation = {.left = operands ? operands[0] : statement, .is_test = !operands};
    equation.right = operands ? operands[1] : base_call(resolver, statement->span, "True", 0, NULL);
    VECTOR_PUSH(&sides->as.sides, equation);
}

static void add_premise(Resolver *resolver, Tree *sides, Tree *statement)
{
    guard_stack();
    statement = bare_statement(statement);
    Tree *const *both = connected(statement, ".&&.");
    both = both ? both : call_of(statement, "Base", "&&", 2);
    if (both) {
        add_premise(resolver, sides, both[0]);
        add_premise(resolver, sides, both[1]);
    } else {
        add_equation(resolver, sides, statement);
    }
}

/* Returns the sides, under the local definitions that the conclusion starts with. */
static Tree *add_conclusion(Resolver *resolver, Tree *sides, Tree *statement)
{
    guard_stack();
    statement = bare_statement(statement);
    Tree *const *implication = connected(statement, "==>");
    if (implication) {
        add_premise(resolver, sides, implication[0]);
        return add_conclusion(resolver, sides, implication[1]);
    }
    if (statement->kind == TREE_LET) {
        statement->as.let.body = add_conclusion(resolver, sides, statement->as.let.body);
        return statement;
    }
    add_equation(resolver, sides, statement);
    return sides;
}

static Tree *resolve_sides(Resolver *resolver, const SynClaim *claim)
{
    Tree *sides = tree_new(TREE_SIDES, claim->span);
    Tree *whole = sides;
    for (size_t at = 0; at <= claim->premises.count; at++) {
        bool is_goal = at == claim->premises.count;
        const SynEquality *equality = is_goal ? &claim->goal : &claim->premises.items[at];
        TreeSides equation = {.left = resolve_expression(resolver, equality->left)};
        if (equality->right)
            equation.right = resolve_expression(resolver, equality->right);
        if (equation.right || resolver->question->kind == QUESTION_TERM)
            VECTOR_PUSH(&sides->as.sides, equation);
        else if (unit_is_curry(resolver->unit))
            add_equation(resolver, sides, equation.left);
        else if (is_goal)
            whole = add_conclusion(resolver, sides, equation.left);
        else
            add_premise(resolver, sides, equation.left);
    }
    return whole;
}

static Pat *bind_variable(Resolver *resolver, const SynBinder *binder)
{
    SynName name = binder->name;
    if (resolver_local(resolver, name.symbol))
        resolver_error(resolver, name.span, "%s appears twice in these patterns",
                       name.symbol->text);
    Definition *variable =
        definition_local(resolver->unit, name.symbol->text, name.span, DEFINED_BY_PATTERN);
    resolver_bind(resolver, variable);
    if (!binder->type)
        return pat_variable(name.span, variable);
    Pat *typed = pat_new(PAT_TYPED, name.span);
    typed->as.annotated.pattern = pat_variable(name.span, variable);
    typed->as.annotated.type = binder->type;
    return typed;
}

static Tree *resolve_claim(Resolver *resolver, const SynClaim *claim)
{
    TreeClause clause = {.span = claim->span};
    for (size_t at = 0; at < claim->variables.count; at++)
        VECTOR_PUSH(&clause.patterns, bind_variable(resolver, &claim->variables.items[at]));
    OpenBlock block = block_open(resolver, claim->where, false);
    if (block.is_strict)
        resolver_fail(resolver,
                      fault_unsupported(claim->span, "a bang pattern in the where of a claim"));
    clause.body = block_close(block, resolve_sides(resolver, claim));
    const Definitions *implied = &resolver->question->implied;
    for (size_t at = 0; at < implied->count; at++)
        VECTOR_PUSH(&clause.patterns,
                    pat_variable(implied->items[at]->entity.span, implied->items[at]));
    return tree_match(claim->span, clause.patterns.count,
                      (TreeClauses){COPY_ARRAY(TreeClause, &clause, 1), 1, 1});
}

static Definition *goal_new(Unit *unit, Span span)
{
    return definition_new(unit, name_made_up("goal", span), (Resolving){.origin = ORIGIN_NONE});
}

static Question *resolve_under(Unit *unit, const SynClaim *claim, QuestionKind kind,
                               Definitions shadows)
{
    Question *question = NEW(Question);
    Definition *definition = goal_new(unit, claim->span);
    *question = (Question){.kind = kind, .syntax = claim, .definition = definition};
    Resolver resolver = {.unit = unit, .fault = unit->fault, .question = question};
    for (size_t at = 0; at < shadows.count; at++)
        resolver_bind(&resolver, shadows.items[at]);
    if (claim->unread)
        resolver_fail(&resolver, fault_unsupported(claim->span, claim->unread));
    if (!resolver.fault)
        definition->body = resolve_claim(&resolver, claim);
    if (!resolver.fault)
        definition->mentions = tree_mentions(definition->body);
    definition->entity.fault = resolver.fault;
    return question;
}

Question *resolve_question(Unit *unit, const SynClaim *claim, QuestionKind kind)
{
    return resolve_under(unit, claim, kind, (Definitions){0});
}

Question *resolve_rule_with(Unit *unit, const SynClaim *claim, Definitions shadows)
{
    return resolve_under(unit, claim, QUESTION_RULE, shadows);
}

static Tree *applied_to_variables(Span span, Definition *function, Definitions variables)
{
    Trees arguments = {0};
    for (size_t at = 0; at < variables.count; at++)
        VECTOR_PUSH(&arguments, tree_variable(span, variables.items[at]));
    return tree_apply(span, tree_variable(span, function), arguments.count, arguments.items);
}

Question *resolve_agreement(Unit *unit, Span span, Definition *left, Definition *right,
                            Definitions variables)
{
    TreeClause clause = {.span = span, .body = tree_new(TREE_SIDES, span)};
    for (size_t at = 0; at < variables.count; at++)
        VECTOR_PUSH(&clause.patterns, pat_variable(span, variables.items[at]));
    VECTOR_PUSH(&clause.body->as.sides,
                (TreeSides){.left = applied_to_variables(span, left, variables),
                            .right = applied_to_variables(span, right, variables)});
    Question question = {.kind = QUESTION_RULE, .definition = goal_new(unit, span)};
    question.definition->body =
        tree_match(span, variables.count, (TreeClauses){COPY_ARRAY(TreeClause, &clause, 1), 1, 1});
    question.definition->mentions = tree_mentions(question.definition->body);
    return COPY_ARRAY(Question, &question, 1);
}
