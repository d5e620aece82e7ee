/* Expressions and patterns. */
#include "front/curry/lower/lower.h"

#include "base/guard.h"

#include <errno.h>

enum {
    GREATEST_NUMERAL = 1000000,  /* A numeral is written out in full. */
    MOST_SPELLING_SEARCHES = 50, /* Each looks at every name in scope. */
};

typedef const Core *Lower(Site site, const HsNode *node);

const Core *lower_error(Site site, Span span, const char *format, ...)
{
    Text message = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&message, format, arguments);
    va_end(arguments);
    diagnose_error(site.lowering->diagnostics, span, "%s", text_string(&message));
    return core_tuple(site.lowering->program, span, &(Cores){0});
}

Site lower_helper(Site site, Span span, size_t arity)
{
    Operation *helper = operation_new(site.draft->operation->name, span, PROVENANCE_MADE, arity);
    return (Site){site.lowering, lexicon_new(site.lexicon),
                  draft_new(&site.lowering->drafts, helper, site.draft)};
}

const Core *lower_call(Site helper, Span span, size_t count, const Core *const *arguments)
{
    return core_call(span, helper.draft->operation, count, arguments);
}

const Core *lower_new_variable(Site site, Span span, const Symbol *name)
{
    return core_variable(span, draft_variable(site.draft, name));
}

static void add_rule(Site helper, Span span, const Core *pattern, const Core *body)
{
    DraftRule rule = {.span = span, .body = body};
    VECTOR_PUSH(&rule.patterns, pattern);
    VECTOR_PUSH(&helper.draft->rules, rule);
}

const Core *lower_annotation(Site site, const Core *core, const HsNode *annotation)
{
    Lowering *lowering = site.lowering;
    const Type *type =
        lexicon_signature(site.lexicon, lowering->program, annotation, lowering->diagnostics);
    Site helper = lower_helper(site, core->span, 1);
    helper.draft->operation->signature = type_function(type, type);
    const Core *same = lower_new_variable(helper, core->span, symbol_of("x"));
    add_rule(helper, core->span, same, same);
    return lower_call(helper, core->span, 1, &core);
}

const Core *lower_if(Site site, Span span, const Core *test, const Core *yes, const Core *no)
{
    const Constructor *const *truth = site.lowering->program->boolean->constructors.items;
    Site helper = lower_helper(site, span, 1);
    add_rule(helper, span, core_constructor(span, truth[true], 0, NULL), yes);
    if (no)
        add_rule(helper, span, core_constructor(span, truth[false], 0, NULL), no);
    return lower_call(helper, span, 1, &test);
}

static Cores lower_all(Site site, Lower *lower, const HsNodes *nodes)
{
    Cores cores = {0};
    for (size_t i = 0; i < nodes->count; i++)
        VECTOR_PUSH(&cores, lower(site, nodes->items[i]));
    return cores;
}

/* `meaning`, as used at `span`. */
static const Core *used_at(Span span, const Core *meaning)
{
    if (meaning->kind == CORE_VARIABLE)
        return core_variable(span, meaning->as.variable);
    return meaning->kind == CORE_CALL ? core_call(span, meaning->as.operation, 0, NULL) : meaning;
}

static const Core *lower_stranger(Site site, const HsNode *node, bool applied)
{
    Lowering *lowering = site.lowering;
    const char *name = node->name->text;
    const Symbol *similar = lowering->searches++ < MOST_SPELLING_SEARCHES
                                ? lexicon_similar(site.lexicon, node->name)
                                : NULL;
    const char *hint = similar ? text_format("; did you mean '%s'?", similar->text) : "";
    if (name_is_operator(node->name) || (applied && lowering->strangers != STRANGERS_ARE_ANY_VALUE))
        return lower_error(site, node->span, "'%s' is not defined%s", name, hint);
    if (lowering->strangers == STRANGERS_ARE_EXTRA)
        diagnose_warning(lowering->diagnostics, node->span,
                         "'%s' is not defined, so it is an extra variable%s", name,
                         similar ? hint : text_format("; say so with 'where %s free'", name));
    else if (similar && lexicon_value(site.lexicon, similar)->kind == CORE_CALL)
        diagnose_warning(lowering->diagnostics, node->span,
                         "'%s' is not defined, so it is a variable%s", name, hint);
    const Core *variable = lower_new_variable(
        (Site){.lowering = lowering, .draft = lowering->owner}, node->span, node->name);
    lexicon_bind(lowering->outermost, node->name, variable);
    return variable;
}

static const Core *lower_name(Site site, const HsNode *node, bool applied)
{
    if (node->qualifier)
        return lower_error(site, node->span, "there are no modules, so a name cannot be qualified");
    if (node->kind == HS_VARIABLE) {
        const Core *meaning = lexicon_value(site.lexicon, node->name);
        return meaning ? used_at(node->span, meaning) : lower_stranger(site, node, applied);
    }
    const Constructor *constructor = lexicon_constructor(site.lexicon, node->name);
    return constructor ? core_constructor(node->span, constructor, 0, NULL)
                       : lower_error(site, node->span, "the constructor %s is not defined",
                                     node->name->text);
}

static const Core *lower_head(Site site, const HsNode *node)
{
    return node->kind == HS_VARIABLE || node->kind == HS_CONSTRUCTOR ? lower_name(site, node, true)
                                                                     : lower_expression(site, node);
}

static const Core *lower_numeral(Site site, const HsNode *node)
{
    errno = 0;
    unsigned long count = strtoul(node->name->text, NULL, (int)node->number);
    if (errno != 0 || count > GREATEST_NUMERAL)
        return lower_error(site, node->span,
                           "a numeral is at most %d, since it stands for S (S ...)",
                           GREATEST_NUMERAL);
    const Constructor *zero = lexicon_constructor(site.lexicon, symbol_of("Z"));
    const Constructor *successor = lexicon_constructor(site.lexicon, symbol_of("S"));
    const Core *numeral = core_constructor(node->span, zero, 0, NULL);
    while (count-- > 0)
        numeral =
            core_apply(node->span, core_constructor(node->span, successor, 0, NULL), 1, &numeral);
    return numeral;
}

static const char *describe(const HsNode *node)
{
    static const char *const descriptions[HS_CLAIM + 1] = {
        [HS_CHARACTER] = "a character",
        [HS_STRING] = "a string",
        [HS_NEGATE] = "a negative number",
        [HS_RECORD] = "a record",
        [HS_AS] = "an as-pattern",
        [HS_LAZY] = "a lazy pattern",
        [HS_BANG] = "a bang pattern",
        [HS_RANGE] = "a range",
        [HS_COMPREHENSION] = "a list comprehension",
        [HS_GENERATOR] = "a pattern guard",
    };
    if (node->kind == HS_UNSUPPORTED)
        return node->name->text;
    return descriptions[node->kind] ? descriptions[node->kind] : "this";
}

/* The forms that expressions and patterns share. `lower` reads their parts. */
static const Core *lower_common(Site site, const HsNode *node, Lower *lower)
{
    CurryProgram *program = site.lowering->program;
    if (node->kind == HS_INFIX) {
        const HsNode *tree = lexicon_resolve(site.lexicon, node, site.lowering->diagnostics);
        return tree ? lower(site, tree) : core_tuple(program, node->span, &(Cores){0});
    }
    if (node->kind == HS_VARIABLE || node->kind == HS_CONSTRUCTOR)
        return lower_name(site, node, false);
    if (node->kind == HS_INTEGER)
        return lower_numeral(site, node);
    if (node->kind == HS_APPLY) {
        const Core *head = lower_head(site, hs_head(node));
        HsNodes parts = hs_arguments(node);
        Cores arguments = lower_all(site, lower, &parts);
        return core_apply(node->span, head, arguments.count, arguments.items);
    }
    if (node->kind != HS_TUPLE && node->kind != HS_LIST)
        return lower_error(site, node->span, "%s is not supported here", describe(node));
    Cores items = lower_all(site, lower, &node->kids);
    return node->kind == HS_LIST ? core_list(program, node->span, &items)
                                 : core_tuple(program, node->span, &items);
}

static const Core *lower_alias(Site site, const HsNode *node)
{
    const HsNode *name = node->kids.items[0];
    const Core *pattern = lower_pattern(site, node->kids.items[1]);
    if (!core_is_term(pattern))
        return lower_error(site, node->span, "a function pattern cannot be given a name");
    if (map_get(&site.lexicon->values, name->name))
        return lower_error(site, name->span, "'%s' is in this pattern already", name->name->text);
    lexicon_bind(site.lexicon, name->name, pattern);
    return pattern;
}

const Core *lower_pattern(Site site, const HsNode *node)
{
    guard_stack();
    if (node->kind == HS_WILDCARD)
        return lower_new_variable(site, node->span, symbol_of("_"));
    if (node->kind == HS_AS)
        return lower_alias(site, node);
    if (node->kind == HS_VARIABLE && !map_get(&site.lexicon->values, node->name))
        lexicon_bind(site.lexicon, node->name, lower_new_variable(site, node->span, node->name));
    const Core *pattern = lower_common(site, node, lower_pattern);
    if (pattern->kind == CORE_CONSTRUCTOR && core_missing(pattern) > 0)
        return lower_error(site, node->span, "%s takes %u argument%s",
                           pattern->as.constructor->name->text, pattern->as.constructor->arity,
                           pattern->as.constructor->arity == 1 ? "" : "s");
    return pattern;
}

/* A local operation with a rule for each equation, whose left side is all its patterns. */
static Site lower_equations(Site site, Span span, size_t arity, const HsNodes *equations)
{
    Site helper = lower_helper(site, span, arity);
    for (size_t i = 0; i < equations->count; i++) {
        const HsNode *equation = equations->items[i];
        HsNodes patterns = hs_leading(equation);
        DraftRule rule = lower_rule(helper, &patterns, VECTOR_LAST(&equation->kids), NULL);
        VECTOR_PUSH(&helper.draft->rules, rule);
    }
    return helper;
}

static const Core *lower_lambda(Site site, const HsNode *node)
{
    HsNodes itself = hs_append((HsNodes){0}, (HsNode *)node);
    return lower_call(lower_equations(site, node->span, node->kids.count - 1, &itself), node->span,
                      0, NULL);
}

static const Core *lower_let(Site site, const HsNode *node)
{
    Site helper = lower_helper(site, node->span, 0);
    DraftRule rule = lower_rule(helper, &(HsNodes){0}, node, NULL);
    VECTOR_PUSH(&helper.draft->rules, rule);
    return lower_call(helper, node->span, 0, NULL);
}

static const Core *lower_section(Site site, const HsNode *node)
{
    bool left = node->kind == HS_LEFT_SECTION;
    const Core *function = lower_head(site, node->kids.items[left]);
    const Core *operand = lower_expression(site, node->kids.items[!left]);
    if (left)
        return core_apply(node->span, function, 1, &operand);
    return core_call(node->span, curry_standard(site.lowering->program, "flip"), 2,
                     (const Core *[]){function, operand});
}

static const Core *lower_selection(Site site, const HsNode *node)
{
    const Core *subject = lower_expression(site, VECTOR_LAST(&node->kids));
    HsNodes alternatives = hs_leading(node);
    if (node->kind == HS_CASE)
        return lower_case(site, node->span, subject, alternatives);
    return lower_call(lower_equations(site, node->span, 1, &alternatives), node->span, 1, &subject);
}

const Core *lower_expression(Site site, const HsNode *node)
{
    guard_stack();
    CurryProgram *program = site.lowering->program;
    if (node->kind == HS_WILDCARD) {
        const Core *unit = core_tuple(program, node->span, &(Cores){0});
        return core_call(node->span, curry_standard(program, "unknown"), 1, &unit);
    }
    if (node->kind == HS_LAMBDA)
        return lower_lambda(site, node);
    if (node->kind == HS_LET)
        return lower_let(site, node);
    if (node->kind == HS_LEFT_SECTION || node->kind == HS_RIGHT_SECTION)
        return lower_section(site, node);
    if (node->kind == HS_CASE || node->kind == HS_FCASE)
        return lower_selection(site, node);
    if (node->kind == HS_TYPED)
        return lower_annotation(site, lower_expression(site, node->kids.items[0]),
                                node->kids.items[1]);
    if (node->kind != HS_IF)
        return lower_common(site, node, lower_expression);
    Cores parts = lower_all(site, lower_expression, &node->kids);
    return lower_if(site, node->span, parts.items[0], parts.items[1], parts.items[2]);
}
