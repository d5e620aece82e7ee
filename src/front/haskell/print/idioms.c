#include "front/haskell/print/idioms.h"

#include "front/haskell/print/naming.h"
#include "front/haskell/print/present.h"
#include "front/surface/syntax/fixity.h"
#include "term/integer.h"
#include "term/substitute.h"

enum {
    MOST_LOOPS = 16 /* More are taken for functions that call each other. */
};

static const Term *infix(const Term *word, const Term *left, const Term *right)
{
    return term_apply(word, 2, (const Term *[]){left, right});
}

static const Term *base_word(const Writer *writer, const char *name)
{
    const Term *word = naming_base_word(writer, name);
    return word ? word : present_word(text_format("Prelude.%s", name));
}

static const char *text_of(Writer *writer, const Term *term, int level)
{
    Text *out = writer->out;
    Text text = {0};
    writer->out = &text;
    write_term(writer, term, level);
    writer->out = out;
    return text_string(&text);
}

/* The function of a call with `count` arguments, or null. */
static const Function *callee(const Term *term, size_t count)
{
    return term->kind == TERM_APPLY && term->count == count + 1
                   && term->kids[0]->kind == TERM_FUNCTION
               ? term->kids[0]->as.function
               : NULL;
}

static bool is_from_base(const Writer *writer, const Function *function, const char *name)
{
    const Definition *origin =
        function ? specialiser_function_origin(writer->module->specialiser, function) : NULL;
    return origin && origin->entity.home->is_library
           && entity_is(origin->method ? &origin->method->entity : &origin->entity, "Base", name);
}

/* Comparisons, connectives and seq */

/* A comparison of integers, or its negation, with a literal on the right as people write it. */
static const Term *comparison(const Writer *writer, const Term *test, bool is_negated)
{
    static const char *const signs[PRIMITIVE_COUNT][2][2] = {
        [PRIMITIVE_EQUAL] = {{"==", "=="}, {"/=", "/="}},
        [PRIMITIVE_LESS] = {{"<", ">"}, {">=", "<="}},
        [PRIMITIVE_LESS_EQUAL] = {{"<=", ">="}, {">", "<"}}};
    if (!primitive_compares(term_operation(test)))
        return NULL;
    bool is_swapped = term_number(test->kids[1]) && !term_number(test->kids[2]);
    return infix(base_word(writer, signs[term_operation(test)][is_negated][is_swapped]),
                 test->kids[1 + is_swapped], test->kids[2 - is_swapped]);
}

const Term *idiom_not(const Writer *writer, const Term *test)
{
    const Term *opposite = comparison(writer, test, true);
    return opposite ? opposite : term_apply1(base_word(writer, "not"), test);
}

static bool is_truth(const Term *term, bool value)
{
    return term_equal(term, term_boolean(value));
}

static const Term *connective(const Writer *writer, const Term *term)
{
    const Term *test = term->kids[0];
    const Term *otherwise = term->kids[1];
    const Term *then = term->kids[2];
    if (term_operation(test) == PRIMITIVE_EQUAL && term_equal(test->kids[1], test->kids[2])
        && term_equal(then, otherwise))
        return infix(present_word("`seq`"), test->kids[1], then);
    if (is_truth(then, false) && is_truth(otherwise, true))
        return naming_base_word(writer, "not") ? idiom_not(writer, test) : NULL;
    bool is_and = is_truth(otherwise, false) || is_truth(then, false);
    const Term *word = naming_base_word(writer, is_and ? "&&" : "||");
    if (word && (is_and ? is_truth(otherwise, false) : is_truth(then, true)))
        return infix(word, test, is_and ? then : otherwise);
    if (word && (is_and || is_truth(otherwise, true)) && naming_base_word(writer, "not"))
        return infix(word, idiom_not(writer, test), is_and ? otherwise : then);
    return NULL;
}

static bool is_forcing(const Writer *writer, const Term *term)
{
    const Function *function = callee(term, 1);
    return function && specialiser_is_forcing(writer->module->specialiser, function);
}

/* Sections */

static const Term *section(Writer *writer, const Term *lambda)
{
    const Term *body = lambda->kids[0];
    const Term *plainer = comparison(writer, body, false);
    if (term_operation(body))
        body = plainer ? plainer : present_term(writer, body);
    const Function *function = callee(body, 2);
    if (!function || !syn_is_operator(function->name) || map_get(&writer->ambiguous, function)
        || !(present_is_word(function) || naming_is_public(writer->module, function))
        || !term_equal(body->kids[1], term_bound(0)) || term_mentions_index(body->kids[2], 0)
        || function->name == symbol_of("-"))
        return NULL;
    const char *sign =
        present_is_word(function) ? function->name->text : naming_head(writer, function).name;
    return present_word(text_format(
        "(%s %s)", sign, text_of(writer, term_shift(body->kids[2], -1), LEVEL_APPLICATION)));
}

/* List comprehensions. Each generator has become a local function `each`, which goes on with the
   generator around it when its list ends. */

/* `pattern <- term`, or without a pattern a guard. */
typedef struct Qualifier {
    const Term *pattern;
    const Term *term;
} Qualifier;

typedef struct Comprehension {
    Writer *writer;
    VECTOR(Qualifier) qualifiers;
    Symbols names;    /* Borrowed for the variables of the patterns. */
    Terms tails;      /* Words for the lists that the loops walk, which nothing else may mention. */
    const Term *body; /* What is left to read: it yields elements, and then goes on as `again`. */
    const Term *again; /* The next turn of the innermost loop. */
} Comprehension;

static const Term *fresh_word(Comprehension *made, const Symbol *hint)
{
    VECTOR_PUSH(&made->names, writer_borrow(made->writer, hint));
    return present_word(VECTOR_LAST(&made->names)->text);
}

/* If the body is a call of a loop, adds its generator, and returns what follows its list. */
static const Term *read_generator(Comprehension *made)
{
    const Term *call = made->body;
    const Function *loop = callee(call, call->count - 1);
    if (!loop || !loop->auxiliary || loop->name != symbol_of("each") || !loop->body
        || term_arity(loop->body) + 1 != call->count)
        return NULL;
    const Term *whole = present_word("list");
    const Term *tail = present_word("rest");
    const Term *body = loop->body;
    while (body->kind == TERM_LAMBDA)
        body = body->kids[0];
    body = term_instantiate(body, call->count - 1,
                            term_with_kid(call, call->count - 1, whole)->kids + 1);
    if (body->kind != TERM_CASE || !term_equal(body->kids[0], whole)
        || !writer_data_is(made->writer, body->as.patterns->data, "[]"))
        return NULL;
    const Term *element = fresh_word(made, patterns_name(body->as.patterns, 1, 0));
    VECTOR_PUSH(&made->qualifiers, (Qualifier){element, call->kids[call->count - 1]});
    VECTOR_PUSH(&made->tails, whole);
    VECTOR_PUSH(&made->tails, tail);
    made->body = term_instantiate(body->kids[2], 2, (const Term *[]){element, tail});
    made->again = term_with_kid(call, call->count - 1, tail);
    return term_contains(body->kids[1], whole) ? NULL : body->kids[1];
}

/* A case in which all branches but one skip the element is a guard, or a part of a pattern. */
static bool read_filter(Comprehension *made)
{
    const Term *term = made->body;
    unsigned taken = 0;
    for (unsigned at = 1; at < term->count; at++) {
        if (term_equal(term->kids[at], term_shift(made->again, (int)term_binders(term, at))))
            continue;
        if (taken)
            return false;
        taken = at;
    }
    if (!taken)
        return false;
    const Term *subject = term->kids[0];
    const Constructor *constructor = term->as.patterns->data->constructors.items[taken - 1];
    Terms fields = {0};
    for (unsigned at = 0; at < constructor->arity; at++)
        VECTOR_PUSH(&fields, fresh_word(made, patterns_name(term->as.patterns, taken - 1, at)));
    const Term *pattern = term_constructor(constructor, fields.items);
    made->body = term_instantiate(term->kids[taken], fields.count, fields.items);
    Qualifier *last = &VECTOR_LAST(&made->qualifiers);
    if (constructor->data == boolean_type()->as.data) {
        VECTOR_PUSH(&made->qualifiers,
                    (Qualifier){NULL, taken == 2 ? subject : idiom_not(made->writer, subject)});
        return true;
    }
    if (subject->kind != TERM_FUNCTION || !last->pattern || !term_contains(last->pattern, subject)
        || writer_data_is(made->writer, constructor->data, "Char"))
        return false;
    last->pattern = term_replace(last->pattern, subject, pattern);
    made->body = term_replace(made->body, subject, pattern);
    return true;
}

/* Reads the qualifiers after the first, and returns the element; or null. */
static const Term *read_element(Comprehension *made)
{
    for (;;) {
        const Term *body = made->body;
        const Term *again = made->again;
        if (body->kind == TERM_CONSTRUCTOR)
            return body->count == 2 && term_equal(body->kids[1], again) ? body->kids[0] : NULL;
        if (body->kind == TERM_LET && !term_mentions_index(body->kids[0], 0)) {
            made->body =
                term_instantiate(body->kids[1], 1, (const Term *[]){term_shift(body->kids[0], -1)});
        } else if (body->kind == TERM_CASE) {
            if (!read_filter(made))
                return NULL;
        } else {
            const Term *sequel = made->qualifiers.count < MOST_LOOPS ? read_generator(made) : NULL;
            if (!sequel || !term_equal(sequel, again))
                return NULL;
        }
    }
}

static bool mentions_tail(const Comprehension *made, const Term *element)
{
    for (size_t at = 0; at < made->tails.count; at++) {
        bool found = term_contains(element, made->tails.items[at]);
        for (size_t next = 0; next < made->qualifiers.count; next++)
            found |= term_contains(made->qualifiers.items[next].term, made->tails.items[at]);
        if (found)
            return true;
    }
    return false;
}

static const Term *comprehension(Writer *writer, const Term *call)
{
    Comprehension made = {writer, .body = call};
    const Term *sequel = read_generator(&made);
    const Term *element = sequel ? read_element(&made) : NULL;
    const Term *shown = NULL;
    if (element && !mentions_tail(&made, element)) {
        Text text = {0};
        text_printf(&text, "[%s", text_of(writer, element, LEVEL_OPEN_ENDED));
        for (size_t at = 0; at < made.qualifiers.count; at++) {
            Qualifier next = made.qualifiers.items[at];
            text_add(&text, at == 0 ? " | " : ", ");
            if (next.pattern)
                text_printf(&text, "%s <- ", text_of(writer, next.pattern, LEVEL_OPEN_ENDED));
            text_add(&text, text_of(writer, next.term, LEVEL_OPEN_ENDED));
        }
        shown = present_word(text_format("%s]", text_string(&text)));
        if (sequel->kind != TERM_CONSTRUCTOR || sequel->count > 0)
            shown = infix(base_word(writer, "++"), shown, sequel);
    }
    while (made.names.count > 0)
        names_release(&writer->values, VECTOR_POP(&made.names));
    return shown;
}

/* Calls */

static const Term *plainer_call(Writer *writer, const Term *term)
{
    if (is_forcing(writer, term))
        return infix(present_word("`seq`"), term->kids[1], present_word("()"));
    if (term_operation(term))
        return comparison(writer, term, false);
    const Function *binary = callee(term, 2);
    if (is_from_base(writer, binary, "enumFromTo"))
        return present_word(text_format("[%s .. %s]", text_of(writer, term->kids[1], 1),
                                        text_of(writer, term->kids[2], LEVEL_OPEN_ENDED)));
    bool is_maximum = is_from_base(writer, binary, "_maximumOf");
    if (is_maximum || is_from_base(writer, binary, "_minimumOf"))
        return term_apply1(base_word(writer, is_maximum ? "maximum" : "minimum"),
                           infix(present_word(":"), term->kids[1], term->kids[2]));
    return comprehension(writer, term);
}

const Term *idiom_of(Writer *writer, const Term *term)
{
    if (term->kind == TERM_LAMBDA)
        return section(writer, term);
    if (term->kind == TERM_APPLY)
        return plainer_call(writer, term);
    if (term->kind == TERM_FUNCTION
        && specialiser_is_forcing(writer->module->specialiser, term->as.function))
        return present_word("(`seq` ())");
    if (term->kind != TERM_CASE)
        return NULL;
    if (is_forcing(writer, term->kids[0]))
        return infix(present_word("`seq`"), term->kids[0]->kids[1], term->kids[1]);
    return term->as.patterns->data == boolean_type()->as.data ? connective(writer, term) : NULL;
}

bool idiom_hides(const HaskellModule *module, const Function *function)
{
    if (specialiser_is_forcing(module->specialiser, function))
        return true;
    Terms arguments = {0};
    while (function->body && arguments.count < term_arity(function->body))
        VECTOR_PUSH(&arguments, present_word("x"));
    Writer writer = writer_new(module, printer_new(), NEW(Text));
    return arguments.count > 0
           && plainer_call(&writer, term_apply(function->term, arguments.count, arguments.items));
}
