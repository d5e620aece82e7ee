#include "front/haskell/build.h"

#include <ctype.h>
#include <string.h>

enum {
    GREATEST_PRECEDENCE = 9
};

static HsNode *named(HsKind kind, Span span, const Symbol *name)
{
    HsNode *node = hs_node(kind, span, (HsNodes){0});
    node->name = name;
    return node;
}

HsNode *hs_name(HsKind kind, const Token *token)
{
    const char *text = token->symbol->text;
    const char *bare = text;
    while (isupper((unsigned char)*bare) && strchr(bare, '.'))
        bare = strchr(bare, '.') + 1;
    HsNode *node = named(kind, token->span, token->symbol);
    if (bare > text) {
        node->name = symbol_of(bare);
        node->qualifier = symbol_intern(text, (size_t)(bare - text) - 1);
    }
    return node;
}

HsNode *hs_unsupported(Span span, const char *what)
{
    return named(HS_UNSUPPORTED, span, symbol_of(what));
}

HsNode *hs_apply(Span span, HsNode *head, HsNode *argument)
{
    if (head->kind != HS_APPLY)
        return hs_pair(HS_APPLY, span, head, argument);
    head->span = span;
    VECTOR_PUSH(&head->kids, argument);
    return head;
}

HsNode *hs_tuple(Span span, HsNodes elements)
{
    if (elements.count == 1)
        return elements.items[0]->kind == HS_BLOCK ? hs_node(HS_TUPLE, span, (HsNodes){0})
                                                   : elements.items[0];
    HsNodes parameters = {0};
    for (size_t at = 0; at < elements.count; at++) {
        if (elements.items[at]->kind != HS_BLOCK)
            continue;
        /* No name in the source has a space in it, so this one captures nothing. */
        const Symbol *name = symbol_of(text_format("x %zu", at + 1));
        elements.items[at] = named(HS_VARIABLE, span, name);
        VECTOR_PUSH(&parameters, named(HS_VARIABLE, span, name));
    }
    HsNode *tuple = hs_node(HS_TUPLE, span, elements);
    return parameters.count == 0 ? tuple : hs_node(HS_LAMBDA, span, hs_append(parameters, tuple));
}

HsNode *hs_range(Parser *parser, Span span, HsNodes starts, HsNode *limit)
{
    if (starts.count > 2)
        parser_fail(parser, starts.items[2]->span, "at most two elements may come before '..'");
    HsNode *range = hs_node(HS_RANGE, span, hs_append(starts, limit));
    range->name =
        symbol_of(text_format("enumFrom%s%s", starts.count > 1 ? "Then" : "", limit ? "To" : ""));
    return range;
}

HsNode *hs_with_where(HsNode *body, HsNode *where)
{
    return where ? hs_pair(HS_LET, span_join(body->span, where->span), where, body) : body;
}

HsNode *hs_equality(HsNode *left, HsNode *right)
{
    return hs_pair(HS_EQUALITY, span_join(left->span, right->span), left, right);
}

HsNode *hs_claim(Span span, HsNodes variables, HsNodes statements, HsNode *where)
{
    HsNode *claim = hs_pair(HS_CLAIM, span, hs_node(HS_BLOCK, span, variables),
                            hs_node(HS_BLOCK, span, statements));
    VECTOR_PUSH(&claim->kids, where ? where : hs_node(HS_BLOCK, span, (HsNodes){0}));
    return claim;
}

HsNode *hs_variables(Parser *parser, HsKind kind, Span span, HsNodes first, HsNodes rest)
{
    if (first.count > 1 || first.items[0]->kind != HS_VARIABLE)
        parser_fail(parser, span_join(first.items[0]->span, VECTOR_LAST(&first)->span),
                    "expected the name of a variable");
    for (size_t at = 0; at < rest.count; at++)
        VECTOR_PUSH(&first, rest.items[at]);
    return hs_node(kind, span, first);
}

HsNode *hs_fixity(Parser *parser, Span span, const Token *keyword, const Token *precedence,
                  HsNodes operators)
{
    HsNode *fixity = hs_node(HS_FIXITY, span, operators);
    fixity->name = keyword->symbol;
    fixity->number = GREATEST_PRECEDENCE;
    if (precedence && precedence->symbol->length > 1)
        parser_fail(parser, precedence->span, "a precedence is one digit, from 0 to 9");
    else if (precedence)
        fixity->number = (unsigned)(precedence->symbol->text[0] - '0');
    return fixity;
}

static bool take_word(HsNodes *words, const char *word)
{
    if (words->count == 0 || words->items[0]->name != symbol_of(word))
        return false;
    *words = (HsNodes){words->items + 1, words->count - 1, 0};
    return true;
}

static HsNode *take_module(HsNodes *words)
{
    if (words->count == 0 || words->items[0]->kind != HS_CONSTRUCTOR)
        return NULL;
    HsNode *module = words->items[0];
    take_word(words, module->name->text);
    return module;
}

HsNode *hs_import(Parser *parser, Span span, HsNodes words, HsNode *entities)
{
    take_word(&words, "safe");
    bool qualified = take_word(&words, "qualified");
    HsNode *module = take_module(&words);
    qualified = take_word(&words, "qualified") || qualified;
    HsNode *alias = take_word(&words, "as") ? take_module(&words) : module;
    bool hiding = take_word(&words, "hiding");
    if (!module || !alias || words.count > 0 || (hiding && !entities))
        parser_fail(parser, span,
                    "expected import [qualified] Module [as Name] [[hiding] (names)]");
    HsNode *import = hs_pair(HS_IMPORT, span, module, alias);
    import->kids = hs_append(import->kids, entities);
    import->number = (qualified ? HS_IMPORT_QUALIFIED : 0) | (hiding ? HS_IMPORT_HIDING : 0);
    return import;
}

HsNode *hs_data(HsKind kind, Span span, HsNode *head, HsNodes variants, HsNodes classes)
{
    HsNode *data = hs_pair(kind, span, head, hs_node(HS_BLOCK, span, variants));
    VECTOR_PUSH(&data->kids, hs_node(HS_BLOCK, span, classes));
    return data;
}

HsNode *hs_variant(Parser *parser, HsNode *application, HsNodes labelled)
{
    HsNode *constructor = hs_head(application);
    if (application->kind == HS_LIST && application->kids.count == 0)
        return application; /* Curry programs may declare the list type. */
    if (constructor->kind != HS_CONSTRUCTOR || (labelled.count > 0 && constructor != application))
        parser_fail(parser, application->span, "expected a constructor");
    for (size_t at = labelled.count; at-- > 0;) {
        HsNode *field = labelled.items[at];
        if (field->kids.count == 1 && at + 1 < labelled.count)
            VECTOR_PUSH(&field->kids, VECTOR_LAST(&labelled.items[at + 1]->kids));
        else if (field->kids.count == 1)
            parser_fail(parser, field->span, "this field needs a type");
    }
    constructor->kids = labelled.count > 0 ? labelled : hs_arguments(application);
    return constructor;
}

HsNodes hs_add_classes(HsNodes classes, HsNode *more)
{
    if (more->kind != HS_TUPLE)
        return hs_append(classes, more);
    for (size_t at = 0; at < more->kids.count; at++)
        VECTOR_PUSH(&classes, more->kids.items[at]);
    return classes;
}
