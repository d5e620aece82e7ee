/* The writer and its names. */
#include "front/haskell/print/writer.h"

#include <string.h>
#include <unictype.h>
#include <unistr.h>

const char writer_prelude_words[] = "div, fromIntegral, mod, seq, undefined";

static const char keywords[] = "class default deriving do else foreign forall if infix infixl "
                               "infixr instance module newtype then type";

static void reserve_words(Writer *writer, const char *words)
{
    for (size_t length = 0; *words; words += length + strspn(words + length, ", ")) {
        length = strcspn(words, ", ");
        const Symbol *word = symbol_intern(words, length);
        names_assign(&writer->values, word, word, NAME_LOWER);
    }
}

Writer writer_new(const HaskellModule *module, Printer *printer, Text *out)
{
    Writer writer = {.module = module, .printer = printer, .out = out};
    reserve_words(&writer, keywords);
    if (module)
        reserve_words(&writer, text_format("%s, chr, ord", writer_prelude_words));
    return writer;
}

/* Beyond ASCII, Names cannot set the case of an initial, nor tell a letter from a sign. */
static const Symbol *spell(const Symbol *hint, NameCase kind)
{
    Text name = {0};
    const uint8_t *at = (const uint8_t *)hint->text;
    ucs4_t letter = 0;
    for (const uint8_t *next; (next = u8_next(&letter, at)); at = next) {
        bool fits = letter < 0x80
                    || uc_is_general_category(letter, kind == NAME_UPPER ? UC_UPPERCASE_LETTER
                                                                         : UC_LOWERCASE_LETTER);
        if (name.length == 0 && !fits)
            text_add_char(&name, 'v');
        if (letter < 0x80 || uc_is_general_category(letter, UC_LETTER))
            text_add_bytes(&name, (const char *)at, (size_t)(next - at));
    }
    return symbol_of(text_string(&name));
}

const char *writer_assign(Writer *writer, Names *names, const void *subject, const Symbol *hint)
{
    NameCase kind = names == &writer->values ? NAME_LOWER : NAME_UPPER;
    return names_assign(names, subject, writer->module ? hint : spell(hint, kind), kind)->text;
}

const Symbol *writer_borrow(Writer *writer, const Symbol *hint)
{
    hint = hint ? hint : symbol_of("x");
    return names_borrow(&writer->values, writer->module ? hint : spell(hint, NAME_LOWER));
}

const TyCon *writer_origin(const Writer *writer, const DataType *data)
{
    return writer->module ? specialiser_data_origin(writer->module->specialiser, data) : NULL;
}

bool writer_data_is(const Writer *writer, const DataType *data, const char *name)
{
    const TyCon *origin = writer_origin(writer, data);
    return origin && origin->entity.home && origin->entity.home->is_library
           && strcmp(origin->entity.name->text, name) == 0;
}

bool writer_data_is_tuple(const Writer *writer, const DataType *data)
{
    const TyCon *origin = writer_origin(writer, data);
    return origin && syn_tuple_size(origin->entity.name) >= 0;
}
