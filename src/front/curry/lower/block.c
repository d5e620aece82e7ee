/* Rules, and blocks of declarations. */
#include "front/curry/lower/lower.h"

#include "base/guard.h"
#include "front/curry/typing.h"

/* The equations of one operation. */
typedef struct Group {
    Draft *draft;
    HsNodes equations;
} Group;

/* A local value, with the pattern that takes it apart. */
typedef struct Valuation {
    const HsNode *equation;
    const Core *whole;
} Valuation;

typedef struct Block {
    Site site;
    SharedValues *values;
    Map groups; /* By name. */
    VECTOR(Group *) order;
    VECTOR(Valuation) valuations;
    Map signed_names;
} Block;

static const Core *lower_condition(Site site, const HsNode *node)
{
    const Core *test = lower_expression(site, node);
    const CurryProgram *program = site.lowering->program;
    return program->success ? core_call(node->span, curry_standard(program, CURRY_GUARD), 1, &test)
                            : test;
}

static bool is_otherwise(Site site, const HsNode *node)
{
    const Core *meaning =
        node->kind == HS_VARIABLE ? lexicon_value(site.lexicon, node->name) : NULL;
    return meaning && meaning->kind == CORE_CALL
           && operation_is(meaning->as.operation, "otherwise");
}

/* Guards, with `otherwise` as for lower_rule. */
static const Core *lower_guards(Site site, const HsNode *guards, const Core *otherwise)
{
    for (size_t i = guards->kids.count; i-- > 0;) {
        const HsNode *guarded = guards->kids.items[i];
        const Core *body = lower_expression(site, VECTOR_LAST(&guarded->kids));
        for (size_t j = guarded->kids.count - 1; j-- > 0;)
            if (!is_otherwise(site, guarded->kids.items[j]))
                body = lower_if(site, guarded->span, lower_condition(site, guarded->kids.items[j]),
                                body, otherwise);
        otherwise = body;
    }
    return otherwise;
}

DraftRule lower_rule(Site site, const HsNodes *patterns, const HsNode *body, const Core *otherwise)
{
    guard_stack();
    DraftRule rule = {.span = patterns->count ? span_join(patterns->items[0]->span, body->span)
                                              : body->span};
    site.lexicon = lexicon_new(site.lexicon);
    if (!site.draft->is_local) {
        site.lowering->outermost = site.lexicon;
        site.lowering->owner = site.draft;
    }
    for (size_t i = 0; i < patterns->count; i++)
        VECTOR_PUSH(&rule.patterns, lower_pattern(site, patterns->items[i]));
    if (body->kind == HS_LET) {
        site.lexicon = lexicon_new(site.lexicon);
        lower_block(site, &body->kids.items[0]->kids, &rule.values);
        body = body->kids.items[1];
    }
    rule.body = body->kind == HS_GUARDS ? lower_guards(site, body, otherwise)
                                        : lower_expression(site, body);
    return rule;
}

/* False, after a diagnostic, if the block has the name already. */
static bool is_new(const Block *block, const HsNode *name)
{
    if (!map_get(&block->site.lexicon->values, name->name))
        return true;
    lower_error(block->site, name->span, "'%s' is defined twice", name->name->text);
    return false;
}

static void declare_variable(Block *block, const HsNode *name)
{
    if (is_new(block, name))
        lexicon_bind(block->site.lexicon, name->name,
                     lower_new_variable(block->site, name->span, name->name));
}

static void declare_pattern(Block *block, const HsNode *pattern)
{
    guard_stack();
    if (pattern->kind == HS_VARIABLE)
        declare_variable(block, pattern);
    size_t first = pattern->kind == HS_APPLY;
    for (size_t i = first; i < pattern->kids.count; i += pattern->kind == HS_INFIX ? 2 : 1)
        declare_pattern(block, pattern->kids.items[i]);
}

static Group *declare_operation(Block *block, const HsNode *name, Span span, size_t arity)
{
    Site site = block->site;
    Operation *operation =
        operation_new(name->name, span, site.draft ? PROVENANCE_MADE : PROVENANCE_FILE, arity);
    Group *group = NEW(Group);
    group->draft = draft_new(&site.lowering->drafts, operation, site.draft);
    map_put(&block->groups, name->name, group);
    VECTOR_PUSH(&block->order, group);
    lexicon_bind(site.lexicon, name->name, core_call(span, operation, 0, NULL));
    return group;
}

static void declare_equation(Block *block, HsNode *equation)
{
    HsNodes parameters = {0};
    const HsNode *left = equation->kids.items[0];
    const HsNode *name = hs_defined(left, &parameters);
    if (!name && !block->values) {
        lower_error(block->site, left->span, "only a local definition can be of a pattern");
    } else if (!name || (parameters.count == 0 && block->values)) {
        declare_pattern(block, left);
        const Core *whole = name ? lexicon_value(block->site.lexicon, name->name)
                                 : lower_new_variable(block->site, left->span, symbol_of("whole"));
        VECTOR_PUSH(&block->valuations, (Valuation){equation, whole});
    } else {
        Group *group = map_get(&block->groups, name->name);
        if (!group && is_new(block, name))
            group = declare_operation(block, name, equation->span, parameters.count);
        if (group && group->draft->operation->arity != parameters.count)
            lower_error(block->site, left->span,
                        "the rules of '%s' have different numbers of arguments", name->name->text);
        else if (group)
            VECTOR_PUSH(&group->equations, equation);
    }
}

static void declare(Block *block, HsNode *declaration)
{
    if (declaration->kind == HS_EQUATION)
        declare_equation(block, declaration);
    for (size_t i = 0; declaration->kind == HS_FIXITY && i < declaration->kids.count; i++)
        map_put(&block->site.lexicon->fixities, declaration->kids.items[i]->name, declaration);
    if (declaration->kind == HS_FREE && !block->site.draft)
        lower_error(block->site, declaration->span, "a free variable must be local to a rule");
    for (size_t i = 0;
         declaration->kind == HS_FREE && block->site.draft && i < declaration->kids.count; i++)
        declare_variable(block, declaration->kids.items[i]);
}

static void declare_signature(Block *block, const HsNode *name, const HsNode *type)
{
    Site site = block->site;
    const Group *group = map_get(&block->groups, name->name);
    const Core *variable = map_get(&site.lexicon->values, name->name);
    if (!map_add(&block->signed_names, name->name)) {
        lower_error(site, name->span, "'%s' has two signatures", name->name->text);
    } else if (group) {
        group->draft->operation->signature = lexicon_signature(site.lexicon, site.lowering->program,
                                                               type, site.lowering->diagnostics);
    } else if (variable && block->values) {
        const Core *unused = lower_new_variable(site, name->span, symbol_of("_"));
        const Core *checked = lower_annotation(site, variable, type);
        VECTOR_PUSH(block->values, (SharedValue){name->span, unused->as.variable, checked});
    } else {
        lower_error(site, name->span, "'%s' has a signature, but no rule", name->name->text);
    }
}

/* Defines each variable of a pattern by a selector, so that matching waits until one is needed. */
static void define_selectors(Block *block, const HsNode *left, const Core *whole)
{
    Site helper = lower_helper(block->site, left->span, 1);
    const Core *pattern = lower_pattern(helper, left);
    if (!core_is_term(pattern))
        lower_error(helper, left->span, "a local pattern cannot be a function pattern");
    for (size_t i = 0; core_is_term(pattern) && i < helper.lexicon->names.count; i++) {
        const Symbol *name = helper.lexicon->names.items[i];
        Site selector = lower_helper(block->site, left->span, 1);
        DraftRule rule = {.span = left->span, .body = lexicon_value(helper.lexicon, name)};
        VECTOR_PUSH(&rule.patterns, pattern);
        VECTOR_PUSH(&selector.draft->rules, rule);
        const Core *variable = lexicon_value(block->site.lexicon, name);
        VECTOR_PUSH(block->values, (SharedValue){left->span, variable->as.variable,
                                                 lower_call(selector, left->span, 1, &whole)});
    }
}

static void define_value(Block *block, Valuation valuation)
{
    const HsNode *left = valuation.equation->kids.items[0];
    const HsNode *body = valuation.equation->kids.items[1];
    const Core *value = NULL;
    if (body->kind == HS_GUARDS)
        value = lower_guards(block->site, body, NULL);
    else
        value = lower_expression(block->site, body);
    VECTOR_PUSH(block->values, (SharedValue){left->span, valuation.whole->as.variable, value});
    if (left->kind != HS_VARIABLE)
        define_selectors(block, left, valuation.whole);
}

static bool repeats_prelude(const Block *block, const Group *group);

/* True if each name of the prelude in `node`, but for `own`, still means what it does there. */
static bool keeps_meaning(const Block *block, const HsNode *node, const Symbol *own)
{
    const Lexicon *lexicon = block->site.lexicon;
    if (node->name && node->name != own) {
        const Group *hiding = map_get(&block->groups, node->name);
        if (lexicon_constructor(lexicon, node->name)
                != lexicon_constructor(lexicon->outer, node->name)
            || (hiding && lexicon_value(lexicon->outer, node->name)
                && !repeats_prelude(block, hiding)))
            return false;
    }
    for (size_t i = 0; i < node->kids.count; i++)
        if (!keeps_meaning(block, node->kids.items[i], own))
            return false;
    return true;
}

/* No rule says that `seq` evaluates its argument, so none repeats it. */
static bool repeats_prelude(const Block *block, const Group *group)
{
    const Symbol *name = group->draft->operation->name;
    const Group *standard = map_get(&block->site.lowering->program->standard_rules, name);
    bool same =
        standard && name != symbol_of("seq") && standard->equations.count == group->equations.count;
    for (size_t i = 0; same && i < group->equations.count; i++)
        same = same_syntax(standard->equations.items[i], group->equations.items[i])
               && keeps_meaning(block, group->equations.items[i], name);
    return same;
}

/* Enters the operations of the prelude, which is the one block with no scope around it. */
static void standardise(const Block *block, const Group *group)
{
    CurryProgram *program = block->site.lowering->program;
    Operation *operation = group->draft->operation;
    operation->provenance = PROVENANCE_PRELUDE;
    operation->standard = operation->name;
    map_put(&program->standard, operation->name, operation);
    map_put(&program->standard_rules, operation->name, group);
}

static void define_operation(const Block *block, const Group *group)
{
    Site site = block->site;
    site.draft = group->draft;
    for (size_t i = 0; i < group->equations.count; i++) {
        const HsNode *equation = group->equations.items[i];
        HsNodes parameters = {0};
        hs_defined(equation->kids.items[0], &parameters);
        DraftRule rule = lower_rule(site, &parameters, equation->kids.items[1], NULL);
        rule.span = equation->span;
        VECTOR_PUSH(&group->draft->rules, rule);
    }
}

Operations lower_block(Site site, const HsNodes *declarations, SharedValues *values)
{
    Block block = {.site = site, .values = values};
    for (size_t i = 0; i < declarations->count; i++)
        declare(&block, declarations->items[i]);
    for (size_t i = 0; i < declarations->count; i++) {
        const HsNode *declaration = declarations->items[i];
        for (size_t j = 0; declaration->kind == HS_SIGNATURE && j + 1 < declaration->kids.count;
             j++)
            declare_signature(&block, declaration->kids.items[j], VECTOR_LAST(&declaration->kids));
    }
    Operations operations = {0};
    for (size_t i = 0; i < block.order.count; i++) {
        Operation *operation = block.order.items[i]->draft->operation;
        VECTOR_PUSH(&operations, operation);
        if (!site.lexicon->outer)
            standardise(&block, block.order.items[i]);
        else if (!site.draft && repeats_prelude(&block, block.order.items[i]))
            operation->standard = operation->name;
    }
    for (size_t i = 0; i < block.order.count; i++)
        define_operation(&block, block.order.items[i]);
    for (size_t i = 0; i < block.valuations.count; i++)
        if (block.valuations.items[i].whole->kind == CORE_VARIABLE)
            define_value(&block, block.valuations.items[i]);
    return operations;
}
