#include "front/haskell/claims/relations.h"

#include "base/guard.h"
#include "front/haskell/claims/overload.h"
#include "front/haskell/claims/question.h"
#include "front/surface/rename/resolver.h"

#include <string.h>

typedef struct Finder {
    const HaskellModule *module;
    const Claim *claim;
    const ClaimReading *reading;
    Relations found;
} Finder;

/* The variable that `tree` applies to two arguments, if it has one of the `names`; or null. */
static const Tree *binary_head(const Tree *tree, const char *names)
{
    const Tree *head = tree->kind == TREE_APPLY && tree->as.apply.arguments.count == 2
                           ? tree->as.apply.function
                           : NULL;
    return head && head->kind == TREE_VARIABLE
                   && text_is_among(head->as.use.variable->entity.name->text, names)
               ? head
               : NULL;
}

/* The type of both arguments of a use of a function; null if they have two. */
static const Ty *operand_type(const Tree *head)
{
    const Ty *scheme = head->as.use.variable->type;
    if (!scheme || ty_quantified(scheme).count != head->as.use.types.count)
        return NULL;
    Map instance = ty_bind(ty_quantified(scheme), head->as.use.types);
    const Ty *type = ty_substitute(ty_body(scheme), &instance);
    const Ty *left = NULL;
    const Ty *right = NULL;
    return ty_is_function(type, &left, &type) && ty_is_function(type, &right, &type)
                   && ty_equal(left, right)
               ? left
               : NULL;
}

/* `sides` in place of those of `tree`, under the same local definitions. */
static Tree *under_lets(const Tree *tree, Tree *sides)
{
    guard_stack();
    if (tree->kind != TREE_LET)
        return sides;
    Tree *let = COPY_ARRAY(Tree, tree, 1);
    let->as.let.body = under_lets(tree->as.let.body, sides);
    return let;
}

/* The span of a tree leaves out the brackets around its first and its last part. */
static Span with_brackets(Span span)
{
    const char *text = span.source->text;
    long depth = 0;
    long least = 0;
    for (size_t at = span.start; at < span.end; at++) {
        depth += (text[at] == '(') - (text[at] == ')');
        least = depth < least ? depth : least;
    }
    for (long open = -least; open > 0 && span.start > 0 && strchr("( ", text[span.start - 1]);)
        open -= text[--span.start] == '(';
    for (depth -= least; depth > 0 && text[span.end] && strchr(") ", text[span.end]);)
        depth -= text[span.end++] == ')';
    return span;
}

static const char *written(const Finder *finder, Span span)
{
    span = with_brackets(span);
    const SynFile *file = finder->module->root->file;
    return span.source == file->source
               ? tokens_text(&file->tokens, span)
               : text_format("%.*s", (int)(span.end - span.start), span.source->text + span.start);
}

/* The core has inlined the comparison and lost its type, so the operands are specialised anew. */
static void add_relation(Finder *finder, Tree *test, bool is_whole)
{
    Tree *const *negated = call_of(test, "Base", "not", 1);
    const Tree *call = negated ? negated[0] : test;
    const Tree *head = binary_head(call, " == /= === =/= < <= > >= isPrefixOf isSuffixOf isInfixOf "
                                         "isSubsequenceOf isSubsetOf ");
    const Ty *type = head ? operand_type(head) : NULL;
    if (!type || !test->span.source)
        return;
    const Question *question = finder->reading->question;
    Tree *const *operands = call->as.apply.arguments.items;
    Tree *sides = tree_new(TREE_SIDES, test->span);
    VECTOR_PUSH(&sides->as.sides, (TreeSides){test, test, question_goal(question)->type, false});
    VECTOR_PUSH(&sides->as.sides, (TreeSides){operands[0], operands[1], type, false});
    const TreeClause *clause = &question->definition->body->as.match.clauses.items[0];
    Instantiation instantiation = finder->reading->instantiation;
    instantiation.variables = finder->reading->specialised.variables;
    instantiation.widths = finder->claim->bounded ? WIDTHS_EXACT : WIDTHS_UNBOUNDED;
    Specialised result = specialise_question(
        finder->module->specialiser,
        question_with_sides(question, clause->patterns.count, under_lets(clause->body, sides)),
        &instantiation);
    if (!result.fault)
        VECTOR_PUSH(&finder->found, (Relation){is_whole ? NULL : written(finder, test->span),
                                               head->as.use.variable->entity.name->text,
                                               result.sides.items[0].equation.left,
                                               result.sides.items[1].equation});
}

static void add_relations(Finder *finder, Tree *test, bool is_whole)
{
    guard_stack();
    const Tree *joiner = binary_head(test, " && .&&. .&. ");
    bool wraps = test->kind == TREE_APPLY
                 && (call_of(test, "Base", "seq", 2)
                     || remark_arguments(test->as.apply.function) + 1
                            == (int)test->as.apply.arguments.count);
    if (joiner && joiner->as.use.variable->entity.home->is_library) {
        add_relations(finder, test->as.apply.arguments.items[0], false);
        add_relations(finder, test->as.apply.arguments.items[1], false);
    } else if (wraps) {
        add_relations(finder, VECTOR_LAST(&test->as.apply.arguments), is_whole);
    } else {
        add_relation(finder, test, is_whole);
    }
}

Relations haskell_relations(const Module *module, const Claim *claim)
{
    Finder finder = {module->state, claim, .reading = claim->state};
    const TreeSides *goal = finder.reading ? question_goal(finder.reading->question) : NULL;
    if (goal && goal->is_test && !claim->law)
        add_relations(&finder, goal->left, true);
    return finder.found;
}
