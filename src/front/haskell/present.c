#include "front/haskell/present.h"

#include "base/guard.h"
#include "front/haskell/types.h"
#include "term/substitute.h"

enum {
    ASCII_END = 0x7F
};

const Term *hs_word(const char *text)
{
    return function_new(symbol_of(text))->term;
}

/* The code of a literal character, or -1. */
static long character_code(const HsWorld *world, const Term *term)
{
    bool is_character =
        term->kind == TERM_CONSTRUCTOR && term->as.constructor->data == world->character->core;
    const char *digits = is_character && term_number(term->kids[0])
                             ? term->kids[0]->as.constructor->name->text
                             : NULL;
    return digits ? strtol(digits, NULL, 10) : -1;
}

/* True if it took a numeric escape, which a digit must not follow. */
static bool add_character(Text *out, long code, char quote)
{
    bool numeric = false;
    if (code == quote || code == '\\')
        text_printf(out, "\\%c", (char)code);
    else if (code == '\n' || code == '\t')
        text_add(out, code == '\n' ? "\\n" : "\\t");
    else if (code >= ' ' && code < ASCII_END)
        text_add_char(out, (char)code);
    else
        numeric = true;
    if (numeric)
        text_printf(out, "\\%ld", code);
    return numeric;
}

const char *hs_string_literal(const HsWorld *world, const Terms *elements)
{
    Text text = {0};
    bool after_digits = false;
    for (size_t at = 0; at < elements->count; at++) {
        long code = character_code(world, elements->items[at]);
        if (code < 0)
            return NULL;
        text_add(&text, after_digits && code >= '0' && code <= '9' ? "\\&" : "");
        after_digits = add_character(&text, code, '"');
    }
    return text_format("\"%s\"", text_string(&text));
}

static const Term *present_constructor(const HsWorld *world, const Term *term)
{
    const DataType *data = term->as.constructor->data;
    if (term_number(term))
        return hs_word(term->as.constructor->name->text);
    if (data == world->character->core) {
        long code = character_code(world, term);
        if (code < 0)
            return term_apply1(hs_word("toEnum"),
                               term_apply1(hs_word("fromIntegral"), term->kids[0]));
        Text text = {0};
        add_character(&text, code, '\'');
        return hs_word(text_format("'%s'", text_string(&text)));
    }
    return NULL;
}

static const Term *with_field(const Term *branch, const Term *field)
{
    return term_instantiate(branch, 1, &field);
}

static const Term *present_case(const HsWorld *world, const Term *term)
{
    const DataType *data = term->as.patterns->data;
    const Term *subject = term->kids[0];
    if (data != world->character->core)
        return NULL;
    if (subject->kind == TERM_CONSTRUCTOR && subject->count == 1)
        return with_field(term->kids[1 + subject->as.constructor->index], subject->kids[0]);
    if (subject->count > 0)
        return term_let(symbol_of("n"), term_shift(subject, 1),
                        term_with_kid(term_shift(term, 1), 0, term_bound(0)));
    const Term *code =
        term_apply1(hs_word("fromIntegral"), term_apply1(hs_word("fromEnum"), subject));
    return term_apply(hs_word("seq"), 2,
                      (const Term *[]){subject, with_field(term->kids[1], code)});
}

static const Term *present_primitive(const Term *term)
{
    static const char *const names[PRIMITIVE_COUNT] = {
        [PRIMITIVE_ADD] = "+",   [PRIMITIVE_SUBTRACT] = "-",   [PRIMITIVE_MULTIPLY] = "*",
        [PRIMITIVE_DIV] = "div", [PRIMITIVE_MOD] = "mod",      [PRIMITIVE_EQUAL] = "==",
        [PRIMITIVE_LESS] = "<",  [PRIMITIVE_LESS_EQUAL] = "<="};
    const Term *head = term_head(term);
    if (head->kind != TERM_FUNCTION || !head->as.function->primitive)
        return NULL;
    const Term *word = hs_word(names[head->as.function->primitive]);
    return term->count > 0 ? term_apply(word, term->count - 1, term->kids + 1) : word;
}

const Term *hs_present(const HsWorld *world, const Term *term)
{
    if (term->kind == TERM_CONSTRUCTOR)
        return present_constructor(world, term);
    return term->kind == TERM_CASE ? present_case(world, term) : present_primitive(term);
}

static const Term *with_newtypes(const HsWorld *world, const Term *value, const Type *type,
                                 bool is_tail)
{
    guard_stack();
    const HsData *data = type->kind == TYPE_DATA ? hs_data_of(world, type->as.data) : NULL;
    const Constructor *constructor = value->kind == TERM_CONSTRUCTOR ? value->as.constructor : NULL;
    bool is_value =
        value->kind == TERM_LAMBDA || (constructor && hs_data_of(world, constructor->data));
    if (data && hs_is_newtype(data) && is_value) {
        const Constructor *wrapper = data->constructors.items[0]->surface;
        const Term *field = with_newtypes(world, value, type_of_field(wrapper, 0, type), false);
        return term_constructor(wrapper, &field);
    }
    bool fits =
        data && constructor && constructor->data == data->core && data->constructors.count > 0;
    if (fits && data == world->list && value->count == 0 && !is_tail
        && type->arguments[0]->kind == TYPE_DATA
        && type->arguments[0]->as.data == world->character->surface)
        return hs_word("\"\"");

    const Term **kids = COPY_ARRAY(const Term *, value->kids, value->count);
    for (unsigned at = 0; at < value->count; at++) {
        if (fits)
            kids[at] = with_newtypes(
                world, kids[at],
                type_of_field(data->constructors.items[constructor->index]->surface, at, type),
                data == world->list && at == 1);
        else if (value->kind == TERM_LAMBDA && type->kind == TYPE_FUNCTION)
            kids[at] = with_newtypes(world, kids[at], type->arguments[1], false);
        else if (value->kind == TERM_CASE && at > 0)
            kids[at] = with_newtypes(world, kids[at], type, false);
    }
    return term_rebuild(value, kids);
}

const Term *hs_with_newtypes(const HsWorld *world, const Term *value, const Type *type)
{
    return with_newtypes(world, value, type, false);
}

Functions hs_defined_functions(const Term *goal)
{
    Functions reached = {0};
    Functions defined = {0};
    Map seen = {0};
    term_collect_functions(goal, &seen, &reached);
    for (size_t at = 0; at < reached.count; at++) {
        const Function *function = reached.items[at];
        if (function->primitive == PRIMITIVE_NONE) {
            VECTOR_PUSH(&defined, function);
            term_collect_functions(function->body, &seen, &reached);
        }
    }
    return defined;
}
