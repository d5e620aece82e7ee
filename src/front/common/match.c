#include "front/common/match.h"

#include "base/components.h"
#include "base/guard.h"
#include "base/map.h"
#include "term/substitute.h"

enum {
    /* The tree may have this many times the size of its rows, and this much more. */
    GROWTH_FACTOR = 8,
    GROWTH_ALLOWANCE = 400,
    ROWS_WORTH_AN_INDEX = 8,
};

typedef enum PatternKind {
    PATTERN_WILDCARD,
    PATTERN_VARIABLE,
    PATTERN_CONSTRUCTOR,
    PATTERN_BOTH,
    PATTERN_VIEW,
    PATTERN_THROUGH,
} PatternKind;

struct Pattern {
    PatternKind kind;
    size_t size; /* Of the case expressions that test it. */
    const Variable *variable;
    const Constructor *constructor;
    const Term *view;
    const Pattern *const *parts;
};

/* What is left to match in a row. */
typedef struct Test {
    const Pattern *pattern;
    const Variable *subject;
    const struct Test *next;
} Test;

/* The variables that a row has bound so far. */
typedef struct Bound {
    Binding binding;
    const struct Bound *next;
} Bound;

/* How far the matcher has got. */
typedef struct Place {
    size_t row;
    const Test *tests;
    const Bound *bound;
} Place;

/* What the enclosing case expressions have found out about a variable. */
typedef struct Known {
    const Constructor *constructor; /* Null if nothing. */
    const Variable *const *fields;
} Known;

/* The first test of a row that can fail, if it is for a constructor of a whole subject. */
typedef struct Lead {
    const Variable *subject; /* Else null. */
    size_t run_end;          /* The next row that leads with another subject. */
} Lead;

typedef struct Matcher {
    size_t count;
    const Variable *const *subjects;
    const Row *rows;
    size_t row_count;
    const Term *failure; /* Where no row matches. */
    Map known;
    const Lead *leads; /* By row. Null for a few rows. */
    Map leading;       /* By constructor: the Indices of the rows that lead with it. */
    size_t room;       /* How much more may be built. At 0 the result is of no use. */
} Matcher;

static const Pattern *pattern_new(Pattern pattern)
{
    return COPY_ARRAY(Pattern, &pattern, 1);
}

const Pattern *pattern_wildcard(void)
{
    static const Pattern wildcard = {.kind = PATTERN_WILDCARD};
    return &wildcard;
}

const Pattern *pattern_variable(const Variable *variable)
{
    return pattern_new((Pattern){.kind = PATTERN_VARIABLE, .variable = variable});
}

const Pattern *pattern_image(const Variable *variable, const Term *function)
{
    return pattern_new((Pattern){.kind = PATTERN_VARIABLE, .variable = variable, .view = function});
}

const Pattern *pattern_constructor(const Constructor *constructor, const Pattern *const *fields)
{
    size_t size = constructor->data->constructors.count;
    for (unsigned at = 0; at < constructor->arity; at++)
        size += fields[at]->size;
    return pattern_new((Pattern){.kind = PATTERN_CONSTRUCTOR,
                                 .size = size,
                                 .constructor = constructor,
                                 .parts = COPY_ARRAY(const Pattern *, fields, constructor->arity)});
}

const Pattern *pattern_both(const Pattern *first, const Pattern *second)
{
    const Pattern *parts[] = {first, second};
    return pattern_new((Pattern){.kind = PATTERN_BOTH,
                                 .size = first->size + second->size,
                                 .parts = COPY_ARRAY(const Pattern *, parts, 2)});
}

const Pattern *pattern_view(const Term *function, const Constructor *result)
{
    return pattern_new((Pattern){.kind = PATTERN_VIEW,
                                 .size = result->data->constructors.count,
                                 .constructor = result,
                                 .view = function});
}

const Pattern *pattern_through(const Term *function, const Pattern *pattern)
{
    return pattern_new((Pattern){.kind = PATTERN_THROUGH,
                                 .size = function->size + pattern->size,
                                 .view = function,
                                 .parts = COPY_ARRAY(const Pattern *, &pattern, 1)});
}

static const Test *test_new(const Pattern *pattern, const Variable *subject, const Test *next)
{
    Test test = {pattern, subject, next};
    return COPY_ARRAY(Test, &test, 1);
}

static const Test *tests_new(size_t count, const Pattern *const *patterns,
                             const Variable *const *subjects, const Test *next)
{
    for (size_t at = count; at-- > 0;)
        next = test_new(patterns[at], subjects[at], next);
    return next;
}

static void index_rows(Matcher *matcher)
{
    Lead *leads = NEW_ARRAY(Lead, matcher->row_count);
    for (size_t row = 0; row < matcher->row_count; row++) {
        const Pattern *const *patterns = matcher->rows[row].patterns;
        size_t column = 0;
        while (column < matcher->count
               && (patterns[column]->kind == PATTERN_WILDCARD
                   || patterns[column]->kind == PATTERN_VARIABLE))
            column++;
        if (column == matcher->count || patterns[column]->kind != PATTERN_CONSTRUCTOR)
            continue;
        leads[row].subject = matcher->subjects[column];
        if (!map_get(&matcher->leading, patterns[column]->constructor))
            map_put(&matcher->leading, patterns[column]->constructor, NEW(Indices));
        Indices *rows = map_get(&matcher->leading, patterns[column]->constructor);
        VECTOR_PUSH(rows, row);
    }
    for (size_t row = matcher->row_count; row-- > 0;) {
        bool goes_on = row + 1 < matcher->row_count && leads[row + 1].subject == leads[row].subject;
        leads[row].run_end = goes_on ? leads[row + 1].run_end : row + 1;
    }
    matcher->leads = leads;
}

/* Passes over rows whose first test is known to fail, so that a table is not read once for each of
   its constructors. */
static size_t skip_failing_rows(const Matcher *matcher, size_t row)
{
    if (!matcher->leads || row == matcher->row_count || !matcher->leads[row].subject)
        return row;
    const Known *known = map_get(&matcher->known, matcher->leads[row].subject);
    if (!known || !known->constructor)
        return row;
    size_t next = matcher->leads[row].run_end;
    const Indices *rows = map_get(&matcher->leading, known->constructor);
    for (size_t low = 0, high = rows ? rows->count : 0; low < high;) {
        size_t middle = low + (high - low) / 2;
        if (rows->items[middle] < row) {
            low = middle + 1;
        } else {
            high = middle;
            next = rows->items[middle] < next ? rows->items[middle] : next;
        }
    }
    return next;
}

static Place row_start(const Matcher *matcher, size_t row)
{
    row = skip_failing_rows(matcher, row);
    if (row == matcher->row_count)
        return (Place){.row = row};
    const Pattern *const *patterns = matcher->rows[row].patterns;
    return (Place){row, tests_new(matcher->count, patterns, matcher->subjects, NULL), NULL};
}

/* The user's name for what a pattern matches, or null. */
static const Symbol *pattern_name(const Pattern *pattern)
{
    while (pattern->kind == PATTERN_BOTH)
        pattern = pattern->parts[0];
    return pattern->kind == PATTERN_VARIABLE ? pattern->variable->name : NULL;
}

static void spend(Matcher *matcher, size_t size)
{
    matcher->room -= size < matcher->room ? size : matcher->room;
}

static const Term *match_from(Matcher *matcher, Place place);

static Substitution bindings_at(Place place)
{
    Substitution substitution = {0};
    for (const Bound *bound = place.bound; bound; bound = bound->next)
        VECTOR_PUSH(&substitution, bound->binding);
    return substitution;
}

/* The body of a row that has matched. */
static const Term *match_body(Matcher *matcher, Place place)
{
    const Row *row = &matcher->rows[place.row];
    Substitution substitution = bindings_at(place);
    size_t paid = 0; /* For one copy of the later rows. */
    if (row->otherwise && term_mentions(row->body, row->otherwise)) {
        Binding rest = {row->otherwise, match_from(matcher, row_start(matcher, place.row + 1))};
        VECTOR_PUSH(&substitution, rest);
        paid = rest.value->size;
    }
    if (matcher->room == 0)
        return term_bottom();
    const Term *body = term_substitute(row->body, &substitution);
    spend(matcher, body->size > paid ? body->size - paid : 0);
    return body;
}

/* Names the fields of `constructor` as the first row does that takes them apart. */
static const Symbol **field_names(const Matcher *matcher, Place place,
                                  const Constructor *constructor)
{
    const Symbol **names = NEW_ARRAY(const Symbol *, constructor->arity);
    const Pattern *model = place.tests->pattern;
    size_t column = 0;
    while (column < matcher->count && matcher->subjects[column] != place.tests->subject)
        column++;
    for (size_t row = skip_failing_rows(matcher, place.row);
         constructor->arity > 0 && column < matcher->count && row < matcher->row_count
         && model->constructor != constructor;
         row++)
        model = matcher->rows[row].patterns[column];
    for (unsigned at = 0; model->constructor == constructor && at < constructor->arity; at++)
        names[at] = pattern_name(model->parts[at]);
    return names;
}

/* Finds out the constructor of the next test's subject, and goes on under each answer. */
static const Term *match_split(Matcher *matcher, Place place)
{
    const Variable *subject = place.tests->subject;
    const DataType *data = place.tests->pattern->constructor->data;
    size_t count = data->constructors.count;
    const Symbol *const **names = NEW_ARRAY(const Symbol *const *, count);
    const Term **branches = NEW_ARRAY(const Term *, count);
    Known *known = NEW(Known);
    map_put(&matcher->known, subject, known);
    spend(matcher, count);
    for (size_t at = 0; at < count; at++) {
        const Constructor *constructor = data->constructors.items[at];
        const Variable **fields = NEW_ARRAY(const Variable *, constructor->arity);
        for (unsigned field = 0; field < constructor->arity; field++)
            fields[field] = variable_new(subject->name, NULL, false);
        *known = (Known){constructor, fields};
        names[at] = field_names(matcher, place, constructor);
        branches[at] = term_abstract(match_from(matcher, place), constructor->arity, fields);
    }
    known->constructor = NULL;
    return term_case(patterns_new(data, names), term_variable(subject), branches);
}

/* The subject of the next test, as its pattern sees it. */
static const Term *viewed(Place place)
{
    const Term *view = place.tests->pattern->view;
    const Term *subject = term_variable(place.tests->subject);
    if (!view)
        return subject;
    if (view->variables) {
        Substitution earlier = bindings_at(place);
        view = term_substitute(view, &earlier);
    }
    return view->kind == TERM_LAMBDA ? term_instantiate(view->kids[0], 1, &subject)
                                     : term_apply1(view, subject);
}

static const Term *match_view(Matcher *matcher, Place place)
{
    const Test *test = place.tests;
    const DataType *data = test->pattern->constructor->data;
    const Term **branches = NEW_ARRAY(const Term *, data->constructors.count);
    const Term *scrutinee = viewed(place);
    place.tests = test->next;
    spend(matcher, data->constructors.count);
    for (size_t at = 0; at < data->constructors.count; at++) {
        bool matches = at == test->pattern->constructor->index;
        branches[at] = match_from(matcher, matches ? place : row_start(matcher, place.row + 1));
    }
    return term_case(patterns_new(data, NULL), scrutinee, branches);
}

/* Puts `value` in place of `variable`, unless that would copy work. */
static const Term *bind_subject(const Variable *variable, const Term *value, const Term *tree)
{
    bool only_scrutinised = tree->kind == TERM_CASE && tree->kids[0]->kind == TERM_VARIABLE;
    for (unsigned at = 1; only_scrutinised && at < tree->count; at++)
        only_scrutinised = !term_mentions(tree->kids[at], variable);
    if (only_scrutinised && tree->kids[0]->as.variable == variable
        && value->kind == TERM_CONSTRUCTOR && value->count == 0)
        return tree->kids[1 + value->as.constructor->index];
    if (value->count > 0 && !only_scrutinised && term_mentions(tree, variable))
        return match_let(variable, value, tree);
    Binding binding = {variable, value};
    return term_substitute(tree, &(Substitution){&binding, 1, 1});
}

static const Term *match_through(Matcher *matcher, Place place)
{
    const Test *test = place.tests;
    const Term *value = viewed(place);
    const Symbol *name = pattern_name(test->pattern->parts[0]);
    const Variable *image = variable_new(name ? name : test->subject->name, NULL, false);
    place.tests = test_new(test->pattern->parts[0], image, test->next);
    spend(matcher, value->size);
    return bind_subject(image, value, match_from(matcher, place));
}

static const Term *match_from(Matcher *matcher, Place place)
{
    guard_stack();
    while (matcher->room > 0 && place.row < matcher->row_count) {
        const Test *test = place.tests;
        if (!test)
            return match_body(matcher, place);
        const Pattern *pattern = test->pattern;
        const Known *known = map_get(&matcher->known, test->subject);
        switch (pattern->kind) {
        case PATTERN_WILDCARD:
            place.tests = test->next;
            break;
        case PATTERN_VARIABLE: {
            Bound bound = {{pattern->variable, viewed(place)}, place.bound};
            place = (Place){place.row, test->next, COPY_ARRAY(Bound, &bound, 1)};
            break;
        }
        case PATTERN_BOTH:
            place.tests = test_new(pattern->parts[0], test->subject,
                                   test_new(pattern->parts[1], test->subject, test->next));
            break;
        case PATTERN_VIEW:
            return match_view(matcher, place);
        case PATTERN_THROUGH:
            return match_through(matcher, place);
        case PATTERN_CONSTRUCTOR:
            if (!known || !known->constructor)
                return match_split(matcher, place);
            if (known->constructor == pattern->constructor)
                place.tests =
                    tests_new(known->constructor->arity, pattern->parts, known->fields, test->next);
            else
                place = row_start(matcher, place.row + 1);
            break;
        }
    }
    return matcher->failure;
}

const Term *match_let(const Variable *variable, const Term *value, const Term *body)
{
    return term_let(variable->name, term_abstract(value, 1, &variable),
                    term_abstract(body, 1, &variable));
}

/* One row at a time, each falling through to a let that holds the rest. */
static const Term *match_backtracking(Matcher whole)
{
    const Term *rest = whole.failure;
    for (size_t row = whole.row_count; row-- > 0;) {
        const Variable *next = variable_new(symbol_of("next"), NULL, false);
        Matcher matcher = {.count = whole.count,
                           .subjects = whole.subjects,
                           .rows = &whole.rows[row],
                           .row_count = 1,
                           .failure = term_variable(next),
                           .room = SIZE_MAX};
        rest = match_let(next, rest, match_from(&matcher, row_start(&matcher, 0)));
    }
    return rest;
}

static const Term *match_variables(size_t count, const Variable *const *subjects, const Rows *rows)
{
    size_t size = 0;
    for (size_t row = 0; row < rows->count; row++) {
        size += rows->items[row].body->size;
        for (size_t column = 0; column < count; column++)
            size += rows->items[row].patterns[column]->size;
    }
    Matcher matcher = {.count = count,
                       .subjects = subjects,
                       .rows = rows->items,
                       .row_count = rows->count,
                       .failure = term_bottom(),
                       .room = GROWTH_FACTOR * size + GROWTH_ALLOWANCE};
    if (rows->count >= ROWS_WORTH_AN_INDEX)
        index_rows(&matcher);
    const Term *tree = match_from(&matcher, row_start(&matcher, 0));
    return matcher.room > 0 ? tree : match_backtracking(matcher);
}

static const Variable *column_variable(const Rows *rows, size_t column)
{
    const Symbol *name = NULL;
    for (size_t row = 0; !name && row < rows->count; row++)
        name = pattern_name(rows->items[row].patterns[column]);
    return variable_new(name ? name : symbol_of("x"), NULL, false);
}

const Term *match_compile(size_t count, const Term *const *subjects, const Rows *rows)
{
    const Variable **variables = NEW_ARRAY(const Variable *, count);
    for (size_t at = 0; at < count; at++)
        variables[at] = subjects[at]->kind == TERM_VARIABLE ? subjects[at]->as.variable
                                                            : column_variable(rows, at);
    const Term *tree = match_variables(count, variables, rows);
    for (size_t at = count; at-- > 0;)
        if (subjects[at]->kind != TERM_VARIABLE)
            tree = bind_subject(variables[at], subjects[at], tree);
    return tree;
}

const Term *match_function(size_t count, const Rows *rows)
{
    const Variable **parameters = NEW_ARRAY(const Variable *, count);
    for (size_t at = 0; at < count; at++)
        parameters[at] = column_variable(rows, at);
    return term_lambdas(count, parameters, match_variables(count, parameters, rows));
}
