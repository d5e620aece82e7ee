#include "front/haskell/residual/binding.h"

#include "base/guard.h"
#include "front/haskell/print/lexeme.h"
#include "front/haskell/print/present.h"
#include "front/haskell/residual/retype.h"
#include "front/surface/syntax/fixity.h"
#include "term/integer.h"

#include <string.h>

enum {
    WHERE_INDENT = 4
};

typedef struct Speller {
    Writer writer;
    Naming *naming;
    Retyped retyped;
    bool has_where;
} Speller;

static void spell_as(Speller *speller, const void *subject, const char *name, Fixity fixity)
{
    map_put(&speller->writer.spellings, subject, COPY_ARRAY(Head, (&(Head){name, fixity}), 1));
}

/* Keeps binders and loops from taking the name. */
static void reserve(Speller *speller, const Symbol *name)
{
    if (!syn_is_operator(name))
        writer_assign(&speller->writer, &speller->writer.values, name, name);
}

static const Word *word_of(const Speller *speller, const Term *term)
{
    return term->kind == TERM_FUNCTION ? map_get(&speller->retyped.words, term->as.function) : NULL;
}

/* The code of a literal character, or -1. */
static long code_of(const Speller *speller, const Term *term)
{
    const Word *word = word_of(speller, term);
    const TyCon *type = word && word->literal ? ty_head(word->type) : NULL;
    return type && entity_is(&type->entity, "Base", "Char") ? mpz_get_si(term_number(word->literal))
                                                            : -1;
}

static void spell_word(Speller *speller, const Term *term, const Word *word)
{
    const Entity *entity = word->definition ? &word->definition->entity : NULL;
    long code = code_of(speller, term);
    const char *name = entity      ? naming_entity(speller->naming, entity)
                       : code >= 0 ? present_characters(&code, 1, '\'')
                                   : word->literal->as.constructor->name->text;
    if (entity)
        reserve(speller, entity->name);
    if (word->is_annotated)
        name = text_format("(%s :: %s)", entity ? lexeme_prefix(name) : name,
                           naming_type(speller->naming, word->type));
    else if (entity && entity->home->is_library && !syn_is_operator(entity->name)
             && text_is_among(entity->name->text, " seq div mod quot rem "))
        name = text_format("`%s`", name);
    spell_as(speller, term->as.function, name, entity ? entity->fixity : FIXITY_DEFAULT);
}

static void spell_constructor(Speller *speller, const Constructor *constructor)
{
    const TyCon *owner = writer_origin(&speller->writer, constructor->data);
    const Entity *entity = &owner->constructors.items[constructor->index]->entity;
    spell_as(speller, constructor, naming_entity(speller->naming, entity), entity->fixity);
}

/* The string literal that `term` is, or null. */
static const char *string_of(const Speller *speller, const Term *term)
{
    VECTOR(long) codes = {0};
    for (; term->kind == TERM_CONSTRUCTOR
           && writer_data_is(&speller->writer, term->as.constructor->data, "[]");
         term = term->kids[1]) {
        if (term->count == 0)
            return codes.count > 0 ? present_characters(codes.items, codes.count, '"') : NULL;
        if (code_of(speller, term->kids[0]) < 0)
            break;
        VECTOR_PUSH(&codes, code_of(speller, term->kids[0]));
    }
    return NULL;
}

static const Term *spell(Speller *speller, const Term *term)
{
    guard_stack();
    const Extensions *extensions = &speller->naming->root->file->extensions;
    const char *string = string_of(speller, term);
    if (string && extensions_have(extensions, EXTENSION_OVERLOADED_STRINGS))
        return present_word(
            text_format("(%s :: [%s])", string,
                        naming_type(speller->naming, word_of(speller, term->kids[0])->type)));
    if (string)
        return present_word(string);
    if (word_of(speller, term))
        spell_word(speller, term, word_of(speller, term));
    if (term->kind == TERM_CONSTRUCTOR)
        spell_constructor(speller, term->as.constructor);
    const Term **kids = NEW_ARRAY(const Term *, term->count);
    for (unsigned at = 0; at < term->count; at++) {
        if (term->kind == TERM_CASE && at > 0 && term->kids[at]->kind != TERM_BOTTOM
            && term->as.patterns->data != boolean_type()->as.data)
            spell_constructor(speller, term->as.patterns->data->constructors.items[at - 1]);
        kids[at] = spell(speller, term->kids[at]);
    }
    return term_rebuild(term, kids);
}

/* A loop takes no name that the module has in scope. */
static const char *name_loop(Speller *speller, const Function *function)
{
    Writer *writer = &speller->writer;
    for (;;) {
        const char *name = writer_assign(writer, &writer->values, NEW(char), function->name);
        if (unit_lacks(speller->naming->root, NAME_OF_VALUE,
                       (SynName){.symbol = symbol_of(name)})) {
            spell_as(speller, function, name, FIXITY_DEFAULT);
            return name;
        }
    }
}

static void write_definition(Speller *speller, const char *name, const Helper *helper,
                             const char *signature, const char *comment)
{
    Writer *writer = &speller->writer;
    int indent = (int)writer->indent;
    if (signature)
        text_printf(writer->out, "%*s%s :: %s\n", indent, "", name, signature);
    if (comment)
        text_printf(writer->out, "%*s%s\n", indent, "", comment);
    text_printf(writer->out, "%*s%s ", indent, "", name);
    writer->indent = indent == 0 && speller->has_where ? 2 : writer->indent;
    write_abstraction(writer, helper->body, "=");
    writer->indent = (size_t)indent;
    text_add_char(writer->out, '\n');
}

const char *binding_print(const HaskellModule *module, Naming *naming,
                          const ResidualBinding *binding)
{
    if (extensions_have(&naming->root->file->extensions, EXTENSION_OVERLOADED_LISTS))
        naming_fail(naming, "the module has OverloadedLists");
    Text out = {0};
    Speller speller = {writer_new(module, printer_new(), &out), naming,
                       retype(module->specialiser, naming, binding->value, binding->type), false};
    if (naming->failure)
        return "";
    Writer *writer = &speller.writer;
    writer->whole_program = true;
    reserve(&speller, binding->name);
    reserve(&speller, symbol_of("pattern"));
    reserve(&speller, symbol_of("proc"));
    reserve(&speller, symbol_of("rec"));
    Helper *const *helpers = speller.retyped.helpers.items;
    size_t count = speller.retyped.helpers.count;
    for (size_t at = 0; at < count; at++)
        helpers[at]->body = spell(&speller, helpers[at]->body);
    const char **names = NEW_ARRAY(const char *, count);
    for (size_t at = 1; at < count; at++)
        names[at] = name_loop(&speller, helpers[at]->function);

    speller.has_where = binding->is_enclosed && count > 1;
    naming->variables = (Names){0};
    write_definition(&speller, lexeme_prefix(binding->name->text), helpers[0],
                     binding->has_signature ? NULL : naming_type(naming, binding->type),
                     binding->comment);
    text_add(&out, speller.has_where ? "  where\n" : "");
    writer->indent = speller.has_where ? WHERE_INDENT : 0;
    for (size_t at = 1; at < count; at++) {
        naming->variables = (Names){0};
        for (size_t next = 0; next < binding->scoped.count; next++) {
            const Symbol *name = binding->scoped.items[next]->name;
            names_assign(&naming->variables, name, name, NAME_LOWER);
        }
        text_add(&out, speller.has_where && at == 1 ? "" : "\n");
        write_definition(&speller, names[at], helpers[at], naming_type(naming, helpers[at]->type),
                         NULL);
    }
    return text_string(&out);
}
