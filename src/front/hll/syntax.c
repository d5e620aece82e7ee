#include "front/hll/syntax.h"

#include <string.h>

HllNodes hll_append(HllNodes nodes, HllNode *node)
{
    if (node)
        VECTOR_PUSH(&nodes, node);
    return nodes;
}

HllNode *hll_node(HllKind kind, Span span, HllNodes first, HllNode *last)
{
    HllNode *node = NEW(HllNode);
    *node = (HllNode){kind, span, NULL, hll_append(first, last)};
    return node;
}

HllNode *hll_leaf(HllKind kind, const Token *token)
{
    HllNode *node = hll_node(kind, token->span, (HllNodes){0}, NULL);
    node->name = token->symbol;
    return node;
}

HllNode *hll_pair(HllKind kind, Span span, HllNode *first, HllNode *second)
{
    return hll_node(kind, span, hll_append((HllNodes){0}, first), second);
}

HllNode *hll_apply(Span span, HllNode *head, HllNode *argument)
{
    if (head->kind != HLL_APPLY)
        return hll_pair(HLL_APPLY, span, head, argument);
    head->span = span;
    VECTOR_PUSH(&head->kids, argument);
    return head;
}

const HllNode *hll_head(const HllNode *node)
{
    return node->kind == HLL_APPLY ? node->kids.items[0] : node;
}

static HllNodes all_but_first(HllNodes nodes)
{
    return (HllNodes){nodes.items + 1, nodes.count - 1, 0};
}

HllNodes hll_arguments(const HllNode *node)
{
    return node->kind == HLL_APPLY ? all_but_first(node->kids) : (HllNodes){0};
}

static HllNode *with_parameters(HllNodes parameters, HllNode *body)
{
    if (parameters.count == 0)
        return body;
    return hll_node(HLL_LAMBDA, span_join(parameters.items[0]->span, body->span), parameters, body);
}

HllNode *hll_let(Span span, HllNodes names, HllNode *value, HllNode *body)
{
    HllNode *let = hll_pair(HLL_LET, span, with_parameters(all_but_first(names), value), body);
    let->name = names.items[0]->name;
    return let;
}

static void require_names(Parser *parser, HllNodes nodes, const char *message)
{
    for (size_t at = 0; at < nodes.count; at++)
        if (nodes.items[at]->kind != HLL_NAME)
            parser_fail(parser, nodes.items[at]->span, message);
}

HllNode *hll_branch(Parser *parser, Span span, HllNode *pattern, HllNode *body)
{
    bool is_default = pattern->kind == HLL_NAME && strcmp(pattern->name->text, "_") == 0;
    if (hll_head(pattern)->kind != HLL_CONSTRUCTOR && !is_default)
        parser_fail(parser, hll_head(pattern)->span,
                    "a pattern must be a constructor with variables, or _");
    require_names(parser, hll_arguments(pattern),
                  "patterns do not nest in HLL; bind a variable here and use another case");
    HllNodes parts =
        pattern->kind == HLL_APPLY ? pattern->kids : hll_append((HllNodes){0}, pattern);
    return hll_node(HLL_BRANCH, span, parts, body);
}

HllNode *hll_case(Parser *parser, Span span, HllNodes branches, HllNode *scrutinee)
{
    for (size_t at = 0; at < branches.count; at++) {
        const HllNode *head = branches.items[at]->kids.items[0];
        if (head->kind != HLL_CONSTRUCTOR && (at == 0 || at + 1 < branches.count))
            parser_fail(parser, head->span,
                        "the branch for _ must come last, after one for a constructor");
    }
    return hll_node(HLL_CASE, span, branches, scrutinee);
}

/* True if `node` is the words of `phrase` followed by one more word. */
static bool starts_with(const HllNode *node, const char *phrase)
{
    Text words = {0};
    for (size_t at = 0; node->kind == HLL_APPLY && at < node->kids.count; at++) {
        const HllNode *word = node->kids.items[at];
        if (word->kind != HLL_NAME && word->kind != HLL_CONSTRUCTOR)
            return false;
        if (at + 1 < node->kids.count) {
            text_add(&words, at > 0 ? " " : "");
            text_add(&words, word->name->text);
        }
    }
    return strcmp(text_string(&words), phrase) == 0;
}

HllNode *hll_never(Parser *parser, Span span, HllNode *head, HllNode *term)
{
    if (starts_with(head, "never") && VECTOR_LAST(&head->kids)->kind == HLL_CONSTRUCTOR)
        return hll_pair(HLL_NEVER, span, VECTOR_LAST(&head->kids), term);
    parser_fail(parser, head->span, "expected 'never' and a constructor before 'in'");
    return term;
}

void hll_add_data(Parser *parser, HllFile *file, const HllNode *head, HllNodes variants)
{
    HllData data = {hll_head(head), hll_arguments(head), variants};
    if (data.name->kind == HLL_ARROW)
        parser_fail(parser, data.name->span, "expected the name of a type");
    require_names(parser, data.parameters, "a type parameter must be a name in lower case");
    VECTOR_PUSH(&file->data, data);
}

void hll_add_definition(Parser *parser, HllFile *file, const HllNode *head, HllNode *value)
{
    if (hll_head(head)->kind != HLL_NAME)
        parser_fail(parser, hll_head(head)->span,
                    "a definition must start with a name in lower case");
    require_names(parser, hll_arguments(head),
                  "a parameter must be a variable; use case to match it, or start a claim with "
                  "'law NAME:'");
    HllDefinition definition = {hll_head(head),
                                hll_pack(with_parameters(hll_arguments(head), value))};
    VECTOR_PUSH(&file->definitions, definition);
}

void hll_add_claim(Parser *parser, HllFile *file, const HllNode *head, const HllNode *statement)
{
    HllClaim claim = {.expectation = EXPECT_LAW,
                      .span = head ? span_join(head->span, statement->span) : statement->span,
                      .text = tokens_text(&parser->tokens, statement->span),
                      .statement = hll_pack(statement)};
    if (head && starts_with(head, "total law"))
        claim.expectation = EXPECT_TOTAL_LAW;
    else if (head && starts_with(head, "nonlaw"))
        claim.expectation = EXPECT_NONLAW;
    else if (head && !starts_with(head, "law"))
        parser_fail(parser, head->span,
                    "expected 'law NAME', 'total law NAME' or 'nonlaw NAME' before ':'");
    if (head && !parser->error)
        claim.name = VECTOR_LAST(&head->kids);
    VECTOR_PUSH(&file->claims, claim);
}

void hll_add_goal(Parser *parser, HllFile *file, const HllNode *goal)
{
    if (file->goal)
        parser_fail(parser, goal->span,
                    text_format("this would be a second goal, after the one on line %zu",
                                span_position(file->goal->span).line));
    file->goal = goal;
}
