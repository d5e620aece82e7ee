#include "front/common/layout.h"

/* How far the current item of a block has got. */
typedef enum Stage {
    STAGE_HEAD,
    STAGE_BODY,
    STAGE_GUARD,
    STAGE_GUARDED_BODY,
} Stage;

/* A bracket, or a block without braces. */
typedef struct Context {
    bool implicit;
    unsigned column; /* Of the block's items. A bracket has that around it, and a brace 0. */
    unsigned opener; /* The roles of the keyword that announced the block. */
    Stage stage;
    unsigned lambdas; /* Of the current item, whose arrows are yet to come. */
    bool has_type;
} Context;

struct Layout {
    const LayoutRules *rules;
    Tokens *out;
    VECTOR(Context) contexts;
    size_t brackets; /* How many of the contexts are not implicit. */
    unsigned margin; /* For the free margin: the current item's column, or 0 before an item. */
    bool let_closed; /* The latest token closed the block of a let. */
    Token previous;  /* The latest token of the input. */
};

static void insert(Layout *layout, int kind, const char *text)
{
    Span place = layout->previous.span;
    place.start = place.end;
    Token token = {.kind = kind, .implicit = true, .symbol = symbol_of(text), .span = place};
    VECTOR_PUSH(layout->out, token);
}

/* The innermost context if it is a block without braces, or else null. */
static Context *open_block(const Layout *layout)
{
    if (layout->contexts.count == 0 || !VECTOR_LAST(&layout->contexts).implicit)
        return NULL;
    return &VECTOR_LAST(&layout->contexts);
}

static unsigned current_column(const Layout *layout)
{
    return layout->contexts.count > 0 ? VECTOR_LAST(&layout->contexts).column : 0;
}

static void close_context(Layout *layout)
{
    Context context = VECTOR_POP(&layout->contexts);
    if (context.implicit)
        insert(layout, layout->rules->close, "}");
    else
        layout->brackets--;
    layout->let_closed = context.opener & ROLE_LET;
}

static void close_open_blocks(Layout *layout)
{
    while (open_block(layout))
        close_context(layout);
}

static void start_item(Context *block)
{
    block->stage = block->opener & ROLE_DO ? STAGE_BODY : STAGE_HEAD;
    block->lambdas = 0;
    block->has_type = false;
}

/* Starts a block whose first token is `token`. False if it is empty instead. */
static bool start_block(Layout *layout, const Token *token)
{
    bool may_be_level = (layout->previous.roles & ROLE_DO) && layout->contexts.count > 1
                        && token->column > layout->contexts.items[0].column;
    bool deep_enough =
        !layout->rules->nested_deeper || token->column + may_be_level > current_column(layout);
    Context block = {.implicit = true, .column = token->column, .opener = layout->previous.roles};
    start_item(&block);
    insert(layout, layout->rules->open, "{");
    VECTOR_PUSH(&layout->contexts, block);
    if (!deep_enough)
        close_context(layout);
    return deep_enough;
}

/* At the margin of the outermost block, a bracket that was left open swallows no more. */
static void abandon_brackets(Layout *layout, const Token *token)
{
    while (layout->brackets > 0 && current_column(layout) > 0
           && token->column <= layout->contexts.items[0].column)
        close_context(layout);
}

static void start_line(Layout *layout, const Token *token)
{
    bool continues = token->roles & ROLE_CONTINUES;
    if (layout->rules->nested_deeper && !(token->roles & ROLE_CLOSES))
        abandon_brackets(layout, token);
    for (Context *block = open_block(layout); block; block = open_block(layout)) {
        if (token->column + ((block->opener & ROLE_GUARDS) != 0) > block->column)
            return;
        bool outermost = layout->contexts.count == 1 && !layout->rules->free_margin;
        if (token->column == block->column && (!continues || outermost)) {
            insert(layout, layout->rules->separator, ";");
            start_item(block);
            return;
        }
        close_context(layout);
    }
    if (layout->rules->free_margin && layout->contexts.count == 0 && !continues
        && layout->margin > 0 && token->column <= layout->margin) {
        insert(layout, layout->rules->separator, ";");
        layout->margin = 0;
    }
}

/* True if `token` can be no part of the innermost block's current item. */
static bool ends_block(const Layout *layout, const Context *block, const Token *token)
{
    if (token->roles & ROLE_ENDS)
        return true;
    if (token->roles & ROLE_CLOSES)
        return layout->brackets > 0;
    if (token->roles & ROLE_IN)
        return !layout->let_closed;
    if (token->roles & ROLE_WHERE)
        return block->opener & (ROLE_DO | ROLE_GUARDS);
    if (block->opener & ROLE_WHERE)
        return (token->roles & ROLE_COMMA) && layout->brackets > 0 && block->stage == STAGE_BODY;
    bool binds_again = (token->roles & ROLE_BINDS) && layout->rules->binds_once
                       && block->lambdas == 0 && !block->has_type;
    if ((token->roles & ROLE_COMMA) || binds_again)
        return block->stage == STAGE_BODY || block->stage == STAGE_GUARDED_BODY;
    return (token->roles & ROLE_GUARD) && block->stage == STAGE_BODY;
}

static void advance_item(const Layout *layout, Context *block, const Token *token)
{
    if (token->kind == layout->rules->separator)
        start_item(block);
    else if (token->roles & ROLE_TYPES)
        block->has_type = true;
    else if (token->roles & ROLE_LAMBDA)
        block->lambdas++;
    else if ((token->roles & ROLE_BINDS) && block->lambdas > 0)
        block->lambdas--;
    else if (token->roles & ROLE_GUARD)
        block->stage = STAGE_GUARD;
    else if ((token->roles & ROLE_BINDS) && block->stage == STAGE_HEAD)
        block->stage = STAGE_BODY;
    else if ((token->roles & ROLE_BINDS) && block->stage == STAGE_GUARD)
        block->stage = STAGE_GUARDED_BODY;
}

static void open_bracket(Layout *layout, const Token *token)
{
    Context bracket = {.column = current_column(layout)};
    if (token->kind == layout->rules->open || (token->roles & ROLE_SHIELDS))
        bracket = (Context){.opener = layout->previous.roles};
    VECTOR_PUSH(&layout->contexts, bracket);
    layout->brackets++;
}

Layout *layout_new(const LayoutRules *rules, Tokens *out)
{
    Layout layout = {.rules = rules, .out = out};
    return COPY_ARRAY(Layout, &layout, 1);
}

void layout_add(Layout *layout, const Token *token)
{
    unsigned before = layout->previous.roles;
    bool placed = before & ROLE_DANGLES;
    if (before & ROLE_BLOCK)
        placed = token->kind == layout->rules->open || start_block(layout, token);
    if (token->starts_line && !placed)
        start_line(layout, token);

    while (open_block(layout) && ends_block(layout, open_block(layout), token))
        close_context(layout);
    layout->let_closed = false;
    if ((token->roles & ROLE_CLOSES) && layout->brackets > 0)
        close_context(layout);
    if (open_block(layout))
        advance_item(layout, open_block(layout), token);
    if (token->roles & ROLE_OPENS)
        open_bracket(layout, token);

    if (token->roles & ROLE_RESTARTS)
        layout->margin = 0;
    else if (layout->margin == 0)
        layout->margin = token->column;
    if (token->kind == 0)
        close_open_blocks(layout);
    VECTOR_PUSH(layout->out, *token);
    layout->previous = *token;
}

Tokens layout_apply(const Tokens *tokens, const LayoutRules *rules)
{
    size_t room = tokens->count + tokens->count / 4;
    Tokens out = {NEW_ARRAY(Token, room), 0, room};
    Layout layout = {.rules = rules, .out = &out};
    for (size_t at = 0; at < tokens->count; at++)
        layout_add(&layout, &tokens->items[at]);
    return out;
}
