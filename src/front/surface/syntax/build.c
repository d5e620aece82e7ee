/* The actions of build.h for names, modules, expressions and the declarations of values. */
#include "front/surface/syntax/build.h"

#include "front/surface/syntax/walk.h"

#include <ctype.h>
#include <string.h>

enum {
    GREATEST_PRECEDENCE = 9
};

static void fail(SynParser *parser, Span span, const char *message)
{
    parser_fail(&parser->input, span, message);
}

SynName syn_name(const Token *token)
{
    const char *text = token->symbol->text;
    const char *bare = text;
    while (isupper((unsigned char)*bare) && strchr(bare, '.'))
        bare = strchr(bare, '.') + 1;
    if (bare == text)
        return (SynName){token->symbol, NULL, token->span};
    return (SynName){symbol_of(bare), symbol_intern(text, (size_t)(bare - text) - 1), token->span};
}

SynName syn_module_name(const Token *token)
{
    return (SynName){token->symbol, NULL, token->span};
}

SynNames syn_names(SynName first, SynNames rest)
{
    SynNames names = {0};
    VECTOR_PUSH(&names, first);
    for (size_t at = 0; at < rest.count; at++)
        VECTOR_PUSH(&names, rest.items[at]);
    return names;
}

SynItem syn_pattern_item(SynParser *parser, const Token *keyword, SynName name)
{
    if (strcmp(keyword->symbol->text, "pattern") != 0)
        fail(parser, name.span, text_format("unexpected '%s'; expected ','", span_text(name.span)));
    return (SynItem){.kind = SYN_ITEM_VALUE, .name = name};
}

static bool take_word(SynWords *words, const char *word)
{
    if (words->count == 0 || strcmp(words->items[0]->symbol->text, word) != 0)
        return false;
    *words = (SynWords){words->items + 1, words->count - 1, 0};
    return true;
}

static SynName take_module(SynWords *words)
{
    if (words->count == 0 || !syn_is_constructor(syn_name(words->items[0]).symbol))
        return (SynName){0};
    SynName module = syn_module_name(words->items[0]);
    take_word(words, module.symbol->text);
    return module;
}

void syn_import(SynParser *parser, Span span, SynWords words, const SynItems *items)
{
    SynImport import = {.span = span, .has_list = items != NULL};
    if (items)
        import.items = *items;
    take_word(&words, "safe");
    import.is_qualified = take_word(&words, "qualified");
    if (words.count > 0 && words.items[0]->symbol->text[0] == '"') {
        import.package = words.items[0]->symbol;
        take_word(&words, import.package->text);
    }
    import.module = take_module(&words);
    import.is_source =
        import.module.symbol
        && strstr(span_text((Span){span.source, span.start, import.module.span.start}), "SOURCE");
    import.is_qualified = take_word(&words, "qualified") || import.is_qualified;
    import.alias = take_word(&words, "as") ? take_module(&words).symbol : import.module.symbol;
    import.is_hiding = take_word(&words, "hiding");
    if (!import.module.symbol || !import.alias || words.count > 0 || (import.is_hiding && !items))
        fail(parser, span, "expected import [qualified] Module [as Name] [[hiding] (names)]");
    else
        VECTOR_PUSH(&parser->file->imports, import);
}

/* Expressions */

SynExpr *syn_expression(SynExpr expression)
{
    return COPY_ARRAY(SynExpr, &expression, 1);
}

SynExpr *syn_constructor_named(Span span, const Symbol *name)
{
    return syn_expression((SynExpr){SYN_CONSTRUCTOR, span, .as.name = {name, NULL, span}});
}

SynExpr *syn_apply(Span span, SynExpr *head, const SynExpr *argument)
{
    if (head->kind != SYN_APPLY)
        head = syn_expression((SynExpr){SYN_APPLY, .as.apply.head = head});
    head->span = span;
    VECTOR_PUSH(&head->as.apply.arguments, argument);
    return head;
}

SynExpr *syn_link(Span span, SynExpr *chain, SynLink link)
{
    if (!chain)
        chain = syn_expression((SynExpr){.kind = SYN_CHAIN});
    chain->span = span;
    VECTOR_PUSH(&chain->as.chain, link);
    return chain;
}

SynExpr *syn_chain_end(SynExpr *chain)
{
    const SynLink *first = &chain->as.chain.items[0];
    return chain->as.chain.count == 1 && !first->negated ? (SynExpr *)first->operand : chain;
}

SynExpr *syn_tuple(Span span, SynExprs elements)
{
    bool is_bare = true;
    for (size_t at = 0; at < elements.count; at++)
        is_bare = is_bare && !elements.items[at];
    if (is_bare)
        return syn_constructor_named(span, syn_tuple_name(elements.count));
    if (elements.count == 1)
        return (SynExpr *)elements.items[0];
    return syn_expression((SynExpr){SYN_TUPLE, span, .as.elements = elements});
}

SynExpr *syn_range(SynParser *parser, Span span, SynExprs starts, const SynExpr *limit)
{
    if (starts.count > 2)
        fail(parser, starts.items[2]->span, "at most two elements may come before '..'");
    const SynExpr *then = starts.count > 1 ? starts.items[1] : NULL;
    return syn_expression((SynExpr){SYN_RANGE, span, .as.range = {starts.items[0], then, limit}});
}

SynExpr *syn_record(Span span, const SynExpr *head, SynExpr *fields, bool has_wildcard)
{
    SynExpr *record = fields ? fields : NEW(SynExpr);
    record->kind = SYN_RECORD;
    record->span = span;
    record->as.record.head = head;
    record->as.record.has_wildcard = has_wildcard;
    return record;
}

SynExpr *syn_do(SynParser *parser, Span span, SynStatements statements)
{
    SynExpr *block = syn_expression((SynExpr){SYN_UNSUPPORTED, span, .as.what = "ApplicativeDo"});
    if (statements.count == 0 || VECTOR_LAST(&statements).kind != SYN_STATEMENT_PLAIN) {
        fail(parser, statements.count == 0 ? span : VECTOR_LAST(&statements).span,
             "a do block must end with an expression");
    } else if (!extensions_have(&parser->file->extensions, EXTENSION_APPLICATIVE_DO)) {
        block->kind = SYN_DO;
        block->as.block.result = VECTOR_POP(&statements).value;
        block->as.block.statements = statements;
    }
    return block;
}

SynExpr *syn_lambda(SynClause clause)
{
    SynExpr *lambda = syn_expression((SynExpr){SYN_LAMBDA, clause.span, .as.match = {0}});
    VECTOR_PUSH(&lambda->as.match.clauses, clause);
    return lambda;
}

SynClause syn_clause(Span span, SynExprs patterns, const SynExpr *body, SynDecls where)
{
    SynGuarded only = {.body = body};
    return (SynClause){span, patterns, {COPY_ARRAY(SynGuarded, &only, 1), 1, 1}, where};
}

SynClaim *syn_conclude(SynClaim *claim, SynEquality goal, SynDecls where)
{
    claim->goal = goal;
    claim->where = where;
    return claim;
}

/* Declarations */

SynDecl *syn_declaration(SynDecl declaration)
{
    return COPY_ARRAY(SynDecl, &declaration, 1);
}

void syn_declare(SynDecls *block, const SynDecl *declaration)
{
    size_t at = block->count;
    while (at > 0 && block->items[at - 1]->kind == SYN_UNREAD)
        at--;
    SynDecl *before = at > 0 ? (SynDecl *)block->items[at - 1] : NULL;
    if (!before || before->kind != SYN_FUNCTION || declaration->kind != SYN_FUNCTION
        || before->as.function.name.symbol != declaration->as.function.name.symbol) {
        VECTOR_PUSH(block, declaration);
        return;
    }
    before->span = span_join(before->span, declaration->span);
    VECTOR_PUSH(&before->as.function.clauses, declaration->as.function.clauses.items[0]);
}

/* The links of a chain from `from` up to `to`. */
static const SynExpr *subchain(const SynExpr *chain, size_t from, size_t to)
{
    const SynLink *links = chain->as.chain.items;
    Span span = span_join(links[from].operand->span, links[to - 1].operand->span);
    SynExpr *part = syn_link(
        span, NULL, (SynLink){.negated = links[from].negated, .operand = links[from].operand});
    for (size_t at = from + 1; at < to; at++)
        syn_link(span, part, links[at]);
    return syn_chain_end(part);
}

static bool is_defined_by(SynName name, bool constructors)
{
    return syn_is_constructor(name.symbol) == constructors;
}

/* The variable, or else the constructor, that a left side defines in prefix or infix form. Its
   patterns are added to `patterns`. Absent if there is none. */
static SynName defined_name(const SynExpr *left, bool constructors, SynExprs *patterns)
{
    const SynExpr *head = left->kind == SYN_APPLY ? left->as.apply.head : left;
    SynName name = {0};
    if (head->kind == (constructors ? SYN_CONSTRUCTOR : SYN_VARIABLE))
        name = head->as.name;
    for (size_t at = 1; head->kind == SYN_CHAIN && !name.symbol && at < head->as.chain.count;
         at++) {
        if (!is_defined_by(head->as.chain.items[at].sign, constructors))
            continue;
        name = head->as.chain.items[at].sign;
        VECTOR_PUSH(patterns, subchain(head, 0, at));
        VECTOR_PUSH(patterns, subchain(head, at, head->as.chain.count));
    }
    for (size_t at = 0; name.symbol && head != left && at < left->as.apply.arguments.count; at++)
        VECTOR_PUSH(patterns, left->as.apply.arguments.items[at]);
    return name;
}

SynDecl *syn_equation(Span span, const SynExpr *left, SynClause body)
{
    body.span = span;
    bool is_pattern = span.start < left->span.start && syn_is_n_plus_k(left); /* In parentheses. */
    SynName name = is_pattern ? (SynName){0} : defined_name(left, false, &body.patterns);
    if (!name.symbol) {
        VECTOR_PUSH(&body.patterns, left);
        return syn_declaration((SynDecl){SYN_PATTERN_BINDING, span, .as.binding = body});
    }
    SynClauses clauses = {COPY_ARRAY(SynClause, &body, 1), 1, 1};
    return syn_declaration((SynDecl){SYN_FUNCTION, span, .as.function = {name, clauses}});
}

SynDecl *syn_typed_binding(SynParser *parser, Span span, SynExpr *chain, SynNames more,
                           const SynType *type, SynClause body)
{
    if (more.count > 0)
        fail(parser, body.span, "a signature of several names cannot define them too");
    SynExpr typed = {SYN_TYPED, span_join(chain->span, type->span),
                     .as.typed = {syn_chain_end(chain), type}};
    return syn_equation(span, syn_expression(typed), body);
}

SynName syn_only_variable(SynParser *parser, SynExpr *chain)
{
    const SynExpr *only = syn_chain_end(chain);
    if (only->kind == SYN_VARIABLE)
        return only->as.name;
    fail(parser, chain->span, "expected the name of a variable");
    return (SynName){0};
}

SynDecl *syn_signature(SynDeclKind kind, Span span, SynName first, SynNames rest,
                       const SynType *type)
{
    return syn_declaration((SynDecl){kind, span, .as.signature = {syn_names(first, rest), type}});
}

SynDecl *syn_fixity(SynParser *parser, Span span, const Token *keyword, const Token *precedence,
                    SynNames operators)
{
    Fixity fixity = {ASSOCIATES_NEITHER, GREATEST_PRECEDENCE};
    char last = keyword->symbol->text[keyword->symbol->length - 1];
    if (last != 'x')
        fixity.associativity = last == 'l' ? ASSOCIATES_LEFT : ASSOCIATES_RIGHT;
    if (precedence && precedence->symbol->length > 1)
        fail(parser, precedence->span, "a precedence is one digit, from 0 to 9");
    else if (precedence)
        fixity.precedence = precedence->symbol->text[0] - '0';
    return syn_declaration((SynDecl){SYN_FIXITY, span, .as.fixity = {operators, fixity}});
}

/* Reads the left side of a pattern synonym. False if it has no such form. */
static bool read_synonym_head(const SynExpr *left, SynPatternSynonym *synonym)
{
    synonym->is_record = left->kind == SYN_RECORD;
    for (size_t at = 0; synonym->is_record && at < left->as.record.fields.count; at++)
        VECTOR_PUSH(&synonym->parameters, left->as.record.fields.items[at].label);
    SynExprs patterns = {0};
    synonym->name = defined_name(synonym->is_record ? left->as.record.head : left, true, &patterns);
    for (size_t at = 0; at < patterns.count; at++) {
        if (patterns.items[at]->kind != SYN_VARIABLE)
            return false;
        VECTOR_PUSH(&synonym->parameters, patterns.items[at]->as.name);
    }
    return synonym->name.symbol != NULL;
}

SynDecl *syn_pattern_synonym(SynParser *parser, Span span, SynExpr *chain, const SynExpr *pattern,
                             const SynDecls *where)
{
    SynPatternSynonym *synonym = NEW(SynPatternSynonym);
    synonym->is_bidirectional = !where;
    synonym->pattern = pattern;
    if (!read_synonym_head(syn_chain_end(chain), synonym))
        fail(parser, chain->span, "expected a constructor and its variables");
    for (size_t at = 0; where && at < where->count; at++) {
        const SynDecl *equation = where->items[at];
        SynClause clause = {0};
        SynName name = {0};
        if (equation->kind == SYN_PATTERN_BINDING) {
            clause = equation->as.binding;
            clause.patterns = (SynExprs){0};
            name = defined_name(equation->as.binding.patterns.items[0], true, &clause.patterns);
        }
        if (name.symbol != synonym->name.symbol)
            fail(parser, equation->span, "expected an equation of the pattern synonym");
        VECTOR_PUSH(&synonym->builder, clause);
    }
    return syn_declaration((SynDecl){SYN_PATTERN_SYNONYM, span, .as.pattern_synonym = synonym});
}

void syn_pass_over(SynParser *parser, const char *kind)
{
    parser->passed_over = kind;
}
