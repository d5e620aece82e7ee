#include "front/tip/syntax.h"

#include "base/guard.h"
#include "grammar/tip.tab.h"

TipFile *tip_parse(const Source *source, TipStart start, Diagnostics *diagnostics)
{
    static const int starts[] = {
        [TIP_START_FILE] = TIP_TOKEN_START_FILE,
        [TIP_START_TERM] = TIP_TOKEN_START_TERM,
        [TIP_START_CLAIM] = TIP_TOKEN_START_CLAIM,
    };
    Scan scan = scan_start(source, diagnostics);
    scan_mark(&scan, starts[start], 0);
    tip_scan(&scan);
    if (!scan_finish(&scan))
        return NULL;

    TipFile *file = NEW(TipFile);
    file->tokens = scan.tokens;
    Parser parser = {.tokens = scan.tokens};
    (void)tip_yyparse(&parser, file);
    if (parser.error) {
        diagnose_error(diagnostics, parser.error_span, "%s", parser.error);
        return NULL;
    }
    return file;
}

TipNode *tip_copy(const TipNode *node)
{
    guard_stack();
    TipNode *copy = COPY_ARRAY(TipNode, node, 1);
    copy->labels = (TipNodes){0};
    TipNodes *parts[] = {&copy->kids, &copy->binders};
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        VECTOR_DETACH(parts[i]);
        for (size_t j = 0; j < parts[i]->count; j++)
            parts[i]->items[j] = tip_copy(parts[i]->items[j]);
    }
    return copy;
}

TipNode *tip_node(TipKind kind, Span span, const Symbol *name)
{
    TipNode *node = NEW(TipNode);
    node->kind = kind;
    node->span = span;
    node->name = name;
    return node;
}

TipNode *tip_applied(TipNode *name, Span span, TipNodes arguments)
{
    name->span = span;
    name->kids = arguments;
    return name;
}

TipNode *tip_binding(TipKind kind, Span span, TipNodes binders, TipNodes kids)
{
    TipNode *node = tip_node(kind, span, NULL);
    node->binders = binders;
    node->kids = kids;
    return node;
}

TipNode *tip_signature(Span span, TipNodes binders, TipNode *result)
{
    TipNode *node = tip_binding(TIP_NAME, span, binders, (TipNodes){0});
    node->sort = result;
    return node;
}

TipNode *tip_named(TipNode *signature, const TipNode *name)
{
    signature->name = name->name;
    signature->span = name->span;
    return signature;
}

TipNode *tip_with_arity(TipNode *name, const Token *numeral)
{
    name->indices = tip_one(tip_node(TIP_NUMERAL, numeral->span, numeral->symbol));
    return name;
}

TipNode *tip_equation(Parser *parser, TipNode *left, TipNode *sign, TipNode *right)
{
    if (sign->name != symbol_of("="))
        parser_fail(parser, sign->span, "expected '=' here; a call needs parentheses around it");
    return tip_applied(sign, span_join(left->span, right->span), tip_append(tip_one(left), right));
}

TipNodes tip_one(TipNode *node)
{
    return tip_append((TipNodes){0}, node);
}

TipNodes tip_append(TipNodes nodes, TipNode *node)
{
    VECTOR_PUSH(&nodes, node);
    return nodes;
}

TipNodes tip_unnamed(TipNodes sorts)
{
    for (size_t i = 0; i < sorts.count; i++)
        sorts.items[i] = tip_signature(sorts.items[i]->span, (TipNodes){0}, sorts.items[i]);
    return sorts;
}

void tip_add(TipFile *file, TipCommandKind kind, Span span, TipNodes headers, TipNodes bodies)
{
    VECTOR_PUSH(&file->commands, (TipCommand){kind, span, headers, bodies});
}
