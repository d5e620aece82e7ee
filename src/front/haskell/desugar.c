#include "front/haskell/desugar.h"

#include "base/guard.h"
#include "front/haskell/data.h"

#include <ctype.h>
#include <string.h>

static HsNode *leaf(HsKind kind, Span span, const Symbol *name)
{
    HsNode *node = hs_node(kind, span, (HsNodes){0});
    node->name = name;
    return node;
}

static HsNodes one(HsNode *node)
{
    return hs_append((HsNodes){0}, node);
}

static HsNodes two(HsNode *first, HsNode *second)
{
    return hs_append(one(first), second);
}

HsNode *hs_made_up(const char *stem, Span span)
{
    return leaf(HS_VARIABLE, span,
                symbol_of(text_format("%s %zu %zu", stem, span.start, span.end)));
}

const Symbol *hs_stem(const Symbol *name)
{
    return symbol_intern(name->text, strcspn(name->text, " "));
}

HsNode *hs_prelude_name(const char *name, Span span)
{
    bool is_constructor = isupper((unsigned char)name[0]) || name[0] == ':';
    HsNode *node = leaf(is_constructor ? HS_CONSTRUCTOR : HS_VARIABLE, span, symbol_of(name));
    node->qualifier = symbol_of(HS_BUILT_IN);
    return node;
}

HsNode *hs_empty_string(Span span)
{
    return hs_pair(HS_TYPED, span, leaf(HS_LIST, span, NULL), hs_prelude_name("String", span));
}

HsNode *hs_call(Span span, HsNode *head, HsNodes arguments)
{
    HsNodes kids = one(head);
    for (size_t at = 0; at < arguments.count; at++)
        VECTOR_PUSH(&kids, arguments.items[at]);
    return arguments.count > 0 ? hs_node(HS_APPLY, span, kids) : head;
}

HsNode *hs_let(HsNodes declarations, HsNode *body)
{
    if (declarations.count == 0)
        return body;
    return hs_pair(HS_LET, body->span, hs_node(HS_BLOCK, body->span, declarations), body);
}

static HsNode *equation(HsNode *left, HsNode *body)
{
    return hs_pair(HS_EQUATION, left->span, left, body);
}

static HsNode *case_of(Span span, HsNode *scrutinee, HsNodes alternatives)
{
    return hs_node(HS_CASE, span, hs_append(alternatives, scrutinee));
}

/* Pattern bindings */

static void find_variables(HsNode *pattern, HsNodes *found)
{
    guard_stack();
    if (pattern->kind == HS_VARIABLE)
        VECTOR_PUSH(found, pattern);
    size_t from = pattern->kind == HS_FIELD;
    size_t to = pattern->kind == HS_TYPED ? 1 : pattern->kids.count;
    for (size_t at = from; at < to; at++)
        find_variables(pattern->kids.items[at], found);
}

HsNodes hs_pattern_equations(const HsNode *binding)
{
    HsNode *pattern = binding->kids.items[0];
    HsNode *whole = hs_made_up("whole", pattern->span);
    while (pattern->kind == HS_LAZY || pattern->kind == HS_BANG)
        pattern = pattern->kids.items[0];
    HsNodes variables = {0};
    find_variables(pattern, &variables);
    HsNodes equations = one(equation(whole, binding->kids.items[1]));
    for (size_t at = 0; at < variables.count; at++) {
        HsNode *variable = variables.items[at];
        HsNode *part = case_of(pattern->span, whole, one(equation(pattern, variable)));
        VECTOR_PUSH(&equations, equation(variable, part));
    }
    return equations;
}

HsNode *hs_force_bangs(const HsNodes *declarations, HsNode *body)
{
    for (size_t at = declarations->count; at-- > 0;) {
        const HsNode *declaration = declarations->items[at];
        if (declaration->kind != HS_EQUATION || declaration->kids.items[0]->kind != HS_BANG)
            continue;
        HsNode *pattern = declaration->kids.items[0];
        HsNode *unit = hs_node(HS_TUPLE, pattern->span, (HsNodes){0});
        HsNode *match = case_of(pattern->span, hs_made_up("whole", pattern->span),
                                one(equation(pattern, unit)));
        body = hs_call(body->span, hs_prelude_name("seq", pattern->span), two(match, body));
    }
    return body;
}

/* Records */

/* The constructor, as it can be named from anywhere. */
static HsNode *constructor_name(const HsConstructor *constructor, Span span)
{
    HsNode *name = leaf(HS_CONSTRUCTOR, span, constructor->entity.name);
    name->meaning = &constructor->entity;
    return name;
}

void hs_add_selectors(const HsData *data, HsNodes *equations)
{
    Map by_label = {0};
    VECTOR(HsNodes *) selectors = {0};
    for (size_t at = 0; at < data->constructors.count; at++) {
        const HsConstructor *constructor = data->constructors.items[at];
        const HsNodes *fields = &constructor->syntax->kids;
        for (size_t field = 0; field < fields->count && fields->items[field]->kind == HS_FIELD;
             field++) {
            HsNode *label = fields->items[field]->kids.items[0];
            HsNode *value = hs_made_up(label->name->text, label->span);
            HsNode *pattern =
                hs_pair(HS_RECORD, label->span, hs_pair(HS_FIELD, label->span, label, value),
                        constructor_name(constructor, label->span));
            HsNodes *selector = map_get(&by_label, label->name);
            if (!selector) {
                selector = NEW(HsNodes);
                map_put(&by_label, label->name, selector);
                VECTOR_PUSH(&selectors, selector);
            }
            VECTOR_PUSH(selector, equation(hs_call(label->span, label, one(pattern)), value));
            VECTOR_LAST(selector)->meaning = &data->entity;
        }
    }
    for (size_t at = 0; at < selectors.count; at++)
        for (size_t clause = 0; clause < selectors.items[at]->count; clause++)
            VECTOR_PUSH(equations, selectors.items[at]->items[clause]);
}

/* Puts the values of a record's fields in their places. Returns a label that has none, or null. */
static const HsNode *place_fields(const HsConstructor *constructor, const HsNode *record,
                                  HsNodes *places)
{
    for (size_t at = 0; at + 1 < record->kids.count; at++) {
        const HsNode *field = record->kids.items[at];
        unsigned position = hs_label_position(constructor, field->kids.items[0]->name);
        if (position == places->count)
            return field->kids.items[0];
        places->items[position] = field->kids.items[1];
    }
    return NULL;
}

static void check_labels_differ(const HsNode *record, HsTrouble *trouble)
{
    Map seen = {0};
    for (size_t at = 0; at + 1 < record->kids.count; at++) {
        const HsNode *label = record->kids.items[at]->kids.items[0];
        if (!map_add(&seen, label->name))
            hs_fail(trouble, label->span, "the field %s is given twice", label->name->text);
    }
}

HsNode *hs_positional(HsModule *module, const HsNode *record, bool is_pattern, HsTrouble *trouble)
{
    HsNode *name = VECTOR_LAST(&record->kids);
    const HsConstructor *constructor = (HsConstructor *)hs_find(module, HS_VALUES, name, trouble);
    if (!constructor)
        return name;
    check_labels_differ(record, trouble);
    HsNodes fields = {0};
    for (unsigned at = 0; at < constructor->surface->arity; at++)
        VECTOR_PUSH(&fields, is_pattern ? leaf(HS_WILDCARD, record->span, NULL)
                                        : hs_prelude_name("undefined", record->span));
    const HsNode *stray = place_fields(constructor, record, &fields);
    if (stray)
        hs_fail(trouble, stray->span, "%s has no field %s", name->name->text, stray->name->text);
    return hs_call(record->span, name, fields);
}

static HsNode *update(HsModule *module, const HsNode *record, HsTrouble *trouble)
{
    HsNode *subject = VECTOR_LAST(&record->kids);
    if (record->kids.count == 1) {
        hs_fail(trouble, record->span, "an update must name a field");
        return subject;
    }
    check_labels_differ(record, trouble);
    const HsEntity *label =
        hs_find(module, HS_VALUES, record->kids.items[0]->kids.items[0], trouble);
    HsNodes alternatives = {0};
    for (size_t at = 0; label && label->owner && at < label->owner->constructors.count; at++) {
        const HsConstructor *constructor = label->owner->constructors.items[at];
        HsNode *name = constructor_name(constructor, record->span);
        HsNodes fields = {0};
        for (unsigned field = 0; field < constructor->surface->arity; field++)
            VECTOR_PUSH(&fields, hs_made_up(text_format("x %u", field), record->span));
        HsNode *pattern = hs_call(record->span, name, fields);
        if (!place_fields(constructor, record, &fields))
            VECTOR_PUSH(&alternatives, equation(pattern, hs_call(record->span, name, fields)));
    }
    if (alternatives.count == 0)
        hs_fail(trouble, record->span, "no constructor has all of these fields");
    return case_of(record->span, subject, alternatives);
}

/* Expressions */

static HsNode *conditional(Span span, HsNode *test, HsNode *yes, HsNode *no)
{
    return case_of(span, test,
                   two(equation(hs_prelude_name("True", test->span), yes),
                       equation(hs_prelude_name("False", test->span), no)));
}

static HsNode *cons(Span span, HsNode *head, HsNode *tail)
{
    return hs_call(span, hs_prelude_name(":", span), two(head, tail));
}

/* The comprehension from statement number `at` on, followed by `rest`. Each generator becomes a
   first-order loop (Wadler, in "The Implementation of Functional Programming Languages"). */
static HsNode *comprehend(const HsNode *node, size_t at, HsNode *rest)
{
    guard_stack();
    HsNode *statement = node->kids.items[at];
    Span span = statement->span;
    if (at + 1 == node->kids.count)
        return cons(span, statement, rest);
    if (statement->kind == HS_BLOCK)
        return hs_let(statement->kids, comprehend(node, at + 1, rest));
    if (statement->kind != HS_GENERATOR)
        return conditional(span, statement, comprehend(node, at + 1, rest), rest);

    HsNode *loop = hs_made_up("each", span);
    HsNode *others = hs_made_up("others", span);
    HsNode *next = hs_call(span, loop, one(others));
    HsNode *patterns[] = {leaf(HS_LIST, span, NULL), cons(span, statement->kids.items[0], others),
                          cons(span, leaf(HS_WILDCARD, span, NULL), others)};
    HsNode *bodies[] = {rest, comprehend(node, at + 1, next), next};
    HsNodes equations = {0};
    for (size_t clause = 0; clause < COUNT_OF(patterns); clause++)
        VECTOR_PUSH(&equations,
                    equation(hs_call(span, loop, one(patterns[clause])), bodies[clause]));
    return hs_let(equations, hs_call(node->span, loop, one(statement->kids.items[1])));
}

static HsNode *negation(const HsNode *node)
{
    HsNode *operand = node->kids.items[0];
    if (operand->kind != HS_INTEGER || operand->name->text[0] == '-')
        return hs_call(node->span, hs_prelude_name("negate", node->span), one(operand));
    HsNode *literal =
        leaf(HS_INTEGER, node->span, symbol_of(text_format("-%s", operand->name->text)));
    literal->number = operand->number;
    return literal;
}

HsNode *hs_desugar(HsModule *module, const HsNode *node, HsTrouble *trouble)
{
    HsNode *const *kids = node->kids.items;
    Span span = node->span;
    if (node->kind == HS_IF)
        return conditional(span, kids[0], kids[1], kids[2]);
    if (node->kind == HS_LEFT_SECTION)
        return hs_call(span, kids[1], one(kids[0]));
    if (node->kind == HS_RIGHT_SECTION) {
        HsNode *parameter = hs_made_up("x", span);
        return hs_pair(HS_LAMBDA, span, parameter, hs_call(span, kids[0], two(parameter, kids[1])));
    }
    if (node->kind == HS_RANGE)
        return hs_call(span, hs_prelude_name(node->name->text, span), node->kids);
    if (node->kind == HS_COMPREHENSION)
        return comprehend(node, 0, leaf(HS_LIST, span, NULL));
    if (node->kind == HS_STRING && node->kids.count == 0)
        return hs_empty_string(span);
    if (node->kind == HS_NEGATE)
        return negation(node);
    if (node->kind == HS_RECORD && VECTOR_LAST(&node->kids)->kind == HS_CONSTRUCTOR)
        return hs_positional(module, node, false, trouble);
    return node->kind == HS_RECORD ? update(module, node, trouble) : NULL;
}
