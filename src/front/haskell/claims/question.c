#include "front/haskell/claims/question.h"

#include "base/guard.h"

Pat *typed_variable(Unit *home, Span span, const char *name, const Ty *type)
{
    Definition *variable = definition_local(home, name, span, DEFINED_BY_PATTERN);
    Pat *pattern = pat_variable(span, variable);
    variable->type = pattern->type = type;
    return pattern;
}

Tree *applied_to(Tree *function, const Pat *variable)
{
    Tree *argument = tree_variable(variable->span, variable->as.bind.variable);
    if (function->kind != TREE_APPLY)
        return tree_apply(function->span, function, 1, &argument);
    Tree *longer = COPY_ARRAY(Tree, function, 1);
    VECTOR_DETACH(&longer->as.apply.arguments);
    VECTOR_PUSH(&longer->as.apply.arguments, argument);
    return longer;
}

Definition *question_definition(const Definition *model, Pats patterns, Tree *body)
{
    World *world = model->entity.home->world;
    const Ty *type = ty_constructor(world_type(world, "()"));
    for (size_t at = patterns.count; at-- > 0;)
        type = ty_function(world, patterns.items[at]->type, type);
    Definition *definition = COPY_ARRAY(Definition, model, 1);
    TreeClause clause = {model->entity.span, patterns, body};
    definition->body = tree_match(clause.span, patterns.count,
                                  (TreeClauses){COPY_ARRAY(TreeClause, &clause, 1), 1, 1});
    definition->mentions = tree_mentions(definition->body);
    definition->type = ty_forall(ty_quantified(model->type), ty_context(model->type), type);
    return definition;
}

const TreeSides *question_goal(const Question *question)
{
    const Tree *tree = question->definition->body->as.match.clauses.items[0].body;
    while (tree->kind == TREE_LET)
        tree = tree->as.let.body;
    return &VECTOR_LAST(&tree->as.sides);
}

static Tree *with_goal_applied(const Tree *tree, Unit *home, Pats *patterns)
{
    guard_stack();
    Tree *copy = COPY_ARRAY(Tree, tree, 1);
    if (tree->kind == TREE_LET) {
        copy->as.let.body = with_goal_applied(tree->as.let.body, home, patterns);
        return copy;
    }
    VECTOR_DETACH(&copy->as.sides);
    TreeSides *goal = &VECTOR_LAST(&copy->as.sides);
    for (const Ty *from = NULL; ty_is_function(goal->type, &from, &goal->type);) {
        Pat *variable = typed_variable(home, tree->span, "x", from);
        VECTOR_PUSH(patterns, variable);
        goal->left = applied_to(goal->left, variable);
        goal->right = applied_to(goal->right, variable);
    }
    return copy;
}

const Question *question_applied(const Question *question)
{
    const Definition *definition = question->definition;
    const TreeClause *clause = &definition->body->as.match.clauses.items[0];
    Pats patterns = clause->patterns;
    VECTOR_DETACH(&patterns);
    Tree *body = with_goal_applied(clause->body, definition->entity.home, &patterns);
    Question *applied = COPY_ARRAY(Question, question, 1);
    applied->definition = question_definition(definition, patterns, body);
    return applied;
}

const Question *question_with_sides(const Question *question, size_t count, Tree *sides)
{
    const Definition *model = question->definition;
    Pats patterns = {model->body->as.match.clauses.items[0].patterns.items, count, count};
    Question other = {.kind = QUESTION_TERM,
                      .definition = question_definition(model, patterns, sides)};
    other.definition->type = model->type;
    return COPY_ARRAY(Question, &other, 1);
}
