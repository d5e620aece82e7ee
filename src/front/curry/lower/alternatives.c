/* Case expressions. Their first match counts, so the pattern compiler orders the alternatives, and
   each path through its tree becomes a rule that overlaps with no other. */
#include "front/curry/lower/lower.h"

#include "base/guard.h"
#include "front/common/match.h"
#include "front/curry/encode/build.h"
#include "front/curry/unifier.h"

/* Stands in the tree as `marker` applied to the values of `variables`. */
typedef struct Alternative {
    DraftRule rule;
    Variables variables;
    const Variable *marker;
} Alternative;

typedef struct Paths {
    Site helper;
    const Core *subject;
    Map alternatives; /* By marker. */
} Paths;

/* A variable of the tree, and the constructor over new ones that it has been found to be. */
typedef struct Finding {
    const Variable *variable;
    const Core *shape;
    const struct Finding *earlier;
} Finding;

static const Pattern *pattern_of(const Core *core)
{
    guard_stack();
    if (core->kind == CORE_VARIABLE)
        return pattern_variable(core->as.variable);
    const Pattern **fields = NEW_ARRAY(const Pattern *, core->count);
    for (size_t i = 0; i < core->count; i++)
        fields[i] = pattern_of(core->arguments[i]);
    return pattern_constructor(core->as.constructor, fields);
}

/* The alternative's own variables take the place of the tree's, where nothing more is known. */
static void add_path(Paths *paths, const Term *leaf, const Finding *finding)
{
    const Alternative *alternative = map_get(&paths->alternatives, term_head(leaf)->as.variable);
    DraftRule rule = alternative->rule;
    VECTOR_DETACH(&rule.values);
    Unifier known = {0};
    for (; finding; finding = finding->earlier)
        map_put(&known.values, finding->variable, finding->shape);
    for (size_t i = 0; i < alternative->variables.count; i++) {
        const Variable *own = alternative->variables.items[i];
        const Variable *found = leaf->kids[i + 1]->as.variable;
        const Core *shape = map_get(&known.values, found);
        if (shape)
            VECTOR_PUSH(&rule.values, (SharedValue){rule.span, own, unifier_apply(&known, shape)});
        else
            map_put(&known.values, found, core_variable(rule.span, own));
    }
    rule.patterns = (Cores){0};
    VECTOR_PUSH(&rule.patterns, unifier_apply(&known, paths->subject));
    VECTOR_PUSH(&paths->helper.draft->rules, rule);
}

static void add_paths(Paths *paths, const Term *tree, const Finding *findings);

static void follow(Paths *paths, const Term *tree, const Core *shape, const Finding *findings)
{
    const Term **fields = NEW_ARRAY(const Term *, shape->count);
    for (size_t i = 0; i < shape->count; i++)
        fields[i] = term_variable(shape->arguments[i]->as.variable);
    const Term *branch = tree->kids[shape->as.constructor->index + 1];
    add_paths(paths, term_instantiate(branch, shape->count, fields), findings);
}

static void add_branches(Paths *paths, const Term *tree, const Finding *findings)
{
    const Variable *variable = tree->kids[0]->as.variable;
    for (const Finding *finding = findings; finding; finding = finding->earlier) {
        if (finding->variable == variable) {
            follow(paths, tree, finding->shape, findings);
            return;
        }
    }
    Span span = paths->subject->span;
    const DataType *data = tree->as.patterns->data;
    for (size_t i = 0; i < data->constructors.count; i++) {
        Cores fields = {0};
        while (fields.count < data->constructors.items[i]->arity)
            VECTOR_PUSH(&fields, lower_new_variable(paths->helper, span, symbol_of("_")));
        const Core *shape =
            core_constructor(span, data->constructors.items[i], fields.count, fields.items);
        follow(paths, tree, shape, &(Finding){variable, shape, findings});
    }
}

static void add_paths(Paths *paths, const Term *tree, const Finding *findings)
{
    guard_stack();
    if (tree->kind == TERM_LET) {
        const Term *value = term_shift(tree->kids[0], -1);
        add_paths(paths, term_instantiate(tree->kids[1], 1, &value), findings);
    } else if (tree->kind == TERM_CASE) {
        add_branches(paths, tree, findings);
    } else if (tree->kind != TERM_BOTTOM) {
        add_path(paths, tree, findings);
    }
}

static bool is_plain_pattern(const Core *pattern, const Variables *variables)
{
    bool plain = core_is_term(pattern);
    for (size_t i = 0; plain && i < variables->count; i++)
        plain = core_occurrences(pattern, variables->items[i]) == 1;
    return plain;
}

/* Adds a row for `rule`, unless its pattern is one that the pattern compiler does not take. */
static void add_row(Paths *paths, Rows *rows, DraftRule rule)
{
    const Core *pattern = rule.patterns.items[0];
    Alternative *alternative = NEW(Alternative);
    *alternative = (Alternative){rule, core_variables(pattern), build_variable("alternative")};
    if (!is_plain_pattern(pattern, &alternative->variables)) {
        lower_error(paths->helper, pattern->span,
                    "a pattern of 'case' cannot repeat a variable or call a function; use 'fcase'");
        return;
    }
    map_put(&paths->alternatives, alternative->marker, alternative);
    const Pattern *compiled = pattern_of(pattern);
    Terms values = build_terms(&alternative->variables);
    VECTOR_PUSH(rows,
                (Row){COPY_ARRAY(const Pattern *, &compiled, 1),
                      term_apply(term_variable(alternative->marker), values.count, values.items),
                      NULL});
}

const Core *lower_ordered(Site site, Span span, const Core *subject, TreeClauses alternatives,
                          const Core *rest)
{
    Paths paths = {.helper = lower_helper(site, span, 1)};
    paths.subject = lower_new_variable(paths.helper, span, symbol_of("_"));
    Rows rows = {0};
    for (size_t i = 0; i < alternatives.count; i++)
        add_row(&paths, &rows, lower_rule(paths.helper, &alternatives.items[i], rest));
    if (rest) {
        DraftRule rule = {.span = span, .body = rest};
        VECTOR_PUSH(&rule.patterns, lower_new_variable(paths.helper, span, symbol_of("_")));
        add_row(&paths, &rows, rule);
    }
    add_paths(&paths, match_compile(1, TERMS(term_variable(paths.subject->as.variable)), &rows),
              NULL);
    return lower_call(paths.helper, span, 1, &subject);
}

static bool is_guarded(Site site, const TreeClause *alternative)
{
    const Tree *body = alternative->body;
    while (body->kind == TREE_LET || body->kind == TREE_FREE)
        body = body->kind == TREE_LET ? body->as.let.body : body->as.free.body;
    return body->kind == TREE_FIRST || body->kind == TREE_GUARD
           || clause_compares(site.lowering, alternative);
}

const Core *lower_case(Site site, Span span, const Core *subject, TreeClauses alternatives)
{
    guard_stack();
    size_t count = 1;
    while (count < alternatives.count && !is_guarded(site, &alternatives.items[count - 1]))
        count++;
    if (count >= alternatives.count)
        return lower_ordered(site, span, subject, alternatives, NULL);

    /* Where guards fail, the later alternatives are tried on the same value. */
    Site helper = lower_helper(site, span, 1);
    const Core *shared = lower_new_variable(helper, subject->span, symbol_of("subject"));
    const Core *rest =
        lower_case(helper, span, shared,
                   (TreeClauses){VECTOR_FROM(&alternatives, count), alternatives.count - count, 0});
    DraftRule rule = {.span = span};
    rule.body =
        lower_ordered(helper, span, shared, (TreeClauses){alternatives.items, count, 0}, rest);
    VECTOR_PUSH(&rule.patterns, shared);
    VECTOR_PUSH(&helper.draft->rules, rule);
    return lower_call(helper, span, 1, &subject);
}
