#include "front/haskell/print/present.h"

#include "base/guard.h"
#include "front/haskell/claims/recipes.h"
#include "front/haskell/print/lexeme.h"
#include "front/haskell/print/naming.h"
#include "front/surface/syntax/fixity.h"
#include "front/surface/types/declare.h"
#include "term/substitute.h"

#include <stdlib.h>
#include <string.h>

enum {
    ASCII_END = 0x7F
};

const Term *present_word(const char *text)
{
    return function_new(symbol_of(text))->term;
}

bool present_is_word(const Function *function)
{
    return !function->body && !function->type;
}

Fixity present_fixity(const char *name)
{
    static const struct {
        const char *names;
        Fixity fixity;
    } levels[] = {{" ^ ", {ASSOCIATES_RIGHT, 8}},
                  {" * % ", {ASSOCIATES_LEFT, 7}},
                  {" + - ", {ASSOCIATES_LEFT, 6}},
                  {" : ++ ", {ASSOCIATES_RIGHT, 5}},
                  {" == /= < <= > >= ", {ASSOCIATES_NEITHER, 4}},
                  {" && ", {ASSOCIATES_RIGHT, 3}},
                  {" || ", {ASSOCIATES_RIGHT, 2}},
                  {" `seq` ", {ASSOCIATES_RIGHT, 0}}};
    const char *word = text_format(" %s ", name);
    for (size_t at = 0; at < COUNT_OF(levels); at++)
        if (strstr(levels[at].names, word))
            return levels[at].fixity;
    return FIXITY_DEFAULT;
}

/* The code of a literal character, or -1. */
static long character_code(const Writer *writer, const Term *term)
{
    bool is_character = term->kind == TERM_CONSTRUCTOR
                        && writer_data_is(writer, term->as.constructor->data, "Char");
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

const char *present_characters(const long *codes, size_t count, char quote)
{
    Text text = {0};
    bool after_digits = false;
    for (size_t at = 0; at < count; at++) {
        text_add(&text, after_digits && codes[at] >= '0' && codes[at] <= '9' ? "\\&" : "");
        after_digits = add_character(&text, codes[at], quote);
    }
    return text_format("%c%s%c", quote, text_string(&text), quote);
}

const char *present_string(const Writer *writer, const Terms *elements)
{
    long *codes = NEW_ATOMIC_ARRAY(long, elements->count);
    for (size_t at = 0; at < elements->count; at++) {
        codes[at] = character_code(writer, elements->items[at]);
        if (codes[at] < 0)
            return NULL;
    }
    return present_characters(codes, elements->count, '"');
}

static const Term *present_constructor(const Writer *writer, const Term *term)
{
    const DataType *data = term->as.constructor->data;
    if (term_number(term))
        return present_word(term->as.constructor->name->text);
    if (writer_data_is(writer, data, "Ratio") && !writer->whole_program)
        return term_apply(present_word("%"), term->count, term->kids);
    if (!writer_data_is(writer, data, "Char"))
        return NULL;
    long code = character_code(writer, term);
    if (code < 0)
        return term_apply1(present_word("chr"),
                           term_apply1(present_word("fromIntegral"), term->kids[0]));
    return present_word(present_characters(&code, 1, '\''));
}

static const Term *with_field(const Term *branch, const Term *field)
{
    return term_instantiate(branch, 1, &field);
}

static const Term *present_case(const Writer *writer, const Term *term)
{
    const Term *subject = term->kids[0];
    if (!writer_data_is(writer, term->as.patterns->data, "Char"))
        return NULL;
    if (subject->kind == TERM_CONSTRUCTOR)
        return with_field(term->kids[1], subject->kids[0]);
    if (subject->count > 0)
        return term_let(symbol_of("n"), term_shift(subject, 1),
                        term_with_kid(term_shift(term, 1), 0, term_bound(0)));
    const Term *code =
        term_apply1(present_word("fromIntegral"), term_apply1(present_word("ord"), subject));
    return term_apply(present_word("seq"), 2,
                      (const Term *[]){subject, with_field(term->kids[1], code)});
}

static const Term *present_primitive(const Writer *writer, const Term *term)
{
    static const char *const names[PRIMITIVE_COUNT] = {
        [PRIMITIVE_ADD] = "+",   [PRIMITIVE_SUBTRACT] = "-",   [PRIMITIVE_MULTIPLY] = "*",
        [PRIMITIVE_DIV] = "div", [PRIMITIVE_MOD] = "mod",      [PRIMITIVE_EQUAL] = "==",
        [PRIMITIVE_LESS] = "<",  [PRIMITIVE_LESS_EQUAL] = "<="};
    const Term *head = term_head(term);
    if (head->kind != TERM_FUNCTION || !head->as.function->primitive)
        return NULL;
    const char *name = names[head->as.function->primitive];
    bool is_plain =
        writer->is_for_steps ? naming_base_word(writer, name) != NULL : writer->module != NULL;
    const Term *word = present_word(text_format("%s%s", is_plain ? "" : "Prelude.", name));
    return term->count > 0 ? term_apply(word, term->count - 1, term->kids + 1) : word;
}

const Term *present_term(const Writer *writer, const Term *term)
{
    if (term->kind == TERM_CONSTRUCTOR)
        return present_constructor(writer, term);
    return term->kind == TERM_CASE ? present_case(writer, term) : present_primitive(writer, term);
}

/* Values */

static bool is_model(const TyCon *type)
{
    return type && type->kind == TYCON_NEWTYPE && type->entity.home->is_library
           && text_is_among(type->entity.name->text, " IntMap IntSet Map Seq Set ");
}

/* The constructor of a library's newtype such as Int is named so that no program can mention it. */
static bool is_private(const TyCon *newtype)
{
    const Entity *constructor = &newtype->constructors.items[0]->entity;
    return constructor->home->is_library
           && (strncmp(constructor->name->text, "Mk", 2) == 0
               || entity_is(&newtype->entity, "Base", "Fixed"));
}

const char *present_selector(const TyCon *newtype)
{
    const DataCon *constructor = newtype->constructors.items[0];
    const Symbol *name = constructor->labels.count > 0 ? constructor->labels.items[0]->entity.name
                                                       : constructor->entity.name;
    const char *text = lexeme_prefix(name->text);
    return constructor->labels.count > 0 ? text : text_format("(\\(%s v) -> v)", text);
}

static const char *from_list(const Writer *writer, const TyCon *model)
{
    const char *name = model->entity.name->text;
    return writer->is_for_ghci
               ? text_format("Data.%s.fromList", strcmp(name, "Seq") == 0 ? "Sequence" : name)
               : "fromList";
}

typedef struct Presenter {
    const Writer *writer;
    Tys binders; /* The type of each that is around the term at hand, or null. */
} Presenter;

static const Term *with_newtypes(Presenter *presenter, const Term *value, const Ty *type,
                                 bool is_tail);

static const Term *wrapped(Presenter *presenter, const Term *value, const Ty *type)
{
    const TyCon *newtype = ty_head(type);
    const Ty *field = declare_unwrap(type);
    while (is_model(newtype) && is_model(ty_head(field)))
        field = declare_unwrap(field);
    value = with_newtypes(presenter, value, field, false);
    if (is_model(newtype))
        return term_apply1(present_word(from_list(presenter->writer, newtype)), value);
    if (is_private(newtype))
        return value;
    return term_apply1(present_word(newtype->constructors.items[0]->entity.name->text), value);
}

bool present_is_erased(const Writer *writer, TyCon *type)
{
    return type->kind == TYCON_NEWTYPE && !is_model(type) && !is_private(type)
           && !specialiser_boxes(writer->module->specialiser, type);
}

static bool is_erased(const Writer *writer, const Ty *type)
{
    return declare_unwrap(type) && present_is_erased(writer, ty_head(type));
}

/* What a function examines of its arguments, taken out of its newtypes. Sets its type, to null if
   that is not known. */
static const Term *examined(Presenter *presenter, const Term *term, const Ty **type)
{
    guard_stack();
    const Tys *binders = &presenter->binders;
    *type = NULL;
    if (term->kind == TERM_BOUND && term->as.index < binders->count) {
        *type = binders->items[binders->count - 1 - term->as.index];
    } else if (term_operation(term)) {
        const Ty *own = NULL;
        const Term *left = examined(presenter, term->kids[1], &own);
        return term_primitive(term_operation(term), left, examined(presenter, term->kids[2], &own));
    } else if (term->kind == TERM_APPLY) {
        const Term *argument = term->kids[term->count - 1];
        const Ty *from = NULL;
        term =
            examined(presenter, term_apply(term->kids[0], term->count - 2, term->kids + 1), type);
        if (*type && ty_is_function(*type, &from, type))
            argument = with_newtypes(presenter, argument, from, false);
        else
            *type = NULL;
        term = term_apply1(term, argument);
    }
    for (; *type && is_erased(presenter->writer, *type); *type = declare_unwrap(*type))
        term = term_apply1(present_word(present_selector(ty_head(*type))), term);
    return term;
}

/* An argument that a function returns, perhaps as another type that is the same to the core. */
static const Term *returned(Presenter *presenter, const Term *variable, const Ty *type)
{
    const Tys *binders = &presenter->binders;
    unsigned index = variable->as.index;
    const Ty *own = index < binders->count ? binders->items[binders->count - 1 - index] : NULL;
    if (!own || ty_equal(own, type))
        return variable;
    if (!is_erased(presenter->writer, type))
        return examined(presenter, variable, &own);
    return term_apply1(present_word(ty_head(type)->constructors.items[0]->entity.name->text),
                       returned(presenter, variable, declare_unwrap(type)));
}

static const Term *case_with_newtypes(Presenter *presenter, const Term *term, const Ty *type)
{
    const Term **kids = COPY_ARRAY(const Term *, term->kids, term->count);
    const Ty *subject = NULL;
    kids[0] = examined(presenter, kids[0], &subject);
    const TyCon *data = writer_origin(presenter->writer, term->as.patterns->data);
    bool is_known =
        subject && data && data == ty_head(subject) && data->constructors.count + 1 == term->count;
    Map parameters = is_known ? ty_bind(data->parameters, ty_arguments(subject)) : (Map){0};
    for (unsigned at = 1; at < term->count; at++) {
        Tys fields = is_known
                         ? tys_substitute(data->constructors.items[at - 1]->fields, &parameters)
                         : (Tys){0};
        for (unsigned field = 0; field < term_binders(term, at); field++)
            VECTOR_PUSH(&presenter->binders, field < fields.count ? fields.items[field] : NULL);
        kids[at] = with_newtypes(presenter, kids[at], type, false);
        presenter->binders.count -= term_binders(term, at);
    }
    return term_rebuild(term, kids);
}

/* A recipe, as the call that a client would write. */
static const Term *made_by(Presenter *presenter, const Term *recipe, const Maker *maker)
{
    const Writer *writer = presenter->writer;
    Terms arguments = {0};
    for (unsigned at = 0; at < recipe->count; at++)
        VECTOR_PUSH(&arguments,
                    with_newtypes(presenter, recipe->kids[at], maker->parameters.items[at], false));
    const Entity *entity = maker->entity;
    const DataType *data = entity->kind == ENTITY_CONSTRUCTOR && entity->owner->kind == TYCON_DATA
                                   && entity->home->is_library
                               ? specialiser_data(writer->module->specialiser, entity->owner)
                               : NULL;
    if (data)
        return term_constructor(data->constructors.items[((const DataCon *)entity)->index],
                                arguments.items);
    const char *name = lexeme_prefix(entity->name->text);
    const Term *call = term_apply(present_word(name), arguments.count, arguments.items);
    if (!maker->wrapper)
        return call;
    bool is_maybe = entity_is(&maker->wrapper->entity, "Base", "Maybe");
    return term_apply(present_word(is_maybe ? "maybe" : "either"), 3,
                      (const Term *[]){term_bottom(), present_word("id"), call});
}

static const Term *with_newtypes(Presenter *presenter, const Term *value, const Ty *type,
                                 bool is_tail)
{
    guard_stack();
    const Writer *writer = presenter->writer;
    type = ty_body(type);
    TyCon *head = ty_head(type);
    const Constructor *constructor = value->kind == TERM_CONSTRUCTOR ? value->as.constructor : NULL;
    const Maker *maker = constructor ? recipe_maker(writer->module, constructor) : NULL;
    if (maker)
        return made_by(presenter, value, maker);
    const TyCon *origin = constructor ? writer_origin(writer, constructor->data) : NULL;
    if (head && head->kind == TYCON_NEWTYPE && (origin || value->kind == TERM_LAMBDA)
        && !specialiser_boxes(writer->module->specialiser, head))
        return wrapped(presenter, value, type);

    Tys types = ty_arguments(type);
    bool fits = origin && origin == head && constructor->index < origin->constructors.count
                && !constructor->number
                && value->count == origin->constructors.items[constructor->index]->arity;
    bool is_list = fits && writer_data_is(writer, constructor->data, "[]");
    if (is_list && value->count == 0 && !is_tail && ty_head(types.items[0])
        && entity_is(&ty_head(types.items[0])->entity, "Base", "Char"))
        return present_word("\"\"");
    if (fits) {
        Map parameters = ty_bind(head->parameters, types);
        types = tys_substitute(head->constructors.items[constructor->index]->fields, &parameters);
    }
    if (value->kind == TERM_BOUND)
        return returned(presenter, value, type);
    if (value->kind == TERM_CASE)
        return case_with_newtypes(presenter, value, type);
    const Term **kids = COPY_ARRAY(const Term *, value->kids, value->count);
    for (unsigned at = 0; fits && at < value->count; at++)
        kids[at] = with_newtypes(presenter, kids[at], types.items[at], is_list && at == 1);
    if (value->kind == TERM_LAMBDA && tycon_is_built_in(head, "->")) {
        VECTOR_PUSH(&presenter->binders, types.items[0]);
        kids[0] = with_newtypes(presenter, kids[0], types.items[1], false);
        presenter->binders.count--;
    }
    return term_rebuild(value, kids);
}

const Term *present_value(const Writer *writer, const Term *value, const Ty *type)
{
    Presenter presenter = {.writer = writer};
    return with_newtypes(&presenter, value, type, false);
}
