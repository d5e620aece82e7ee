#include "cli/repl/splice.h"

#include <assert.h>
#include <ctype.h>
#include <string.h>

/* Lexemes `first` to `last` of an outline. */
typedef struct Declaration {
    size_t first;
    size_t last;
    const Symbol *key; /* The same for two that declare the same thing; or null. */
} Declaration;

typedef VECTOR(Declaration) Declarations;

static const Symbol *key_of(const char *sort, const char *name)
{
    return symbol_of(text_format("%s %s", sort, name));
}

static const Symbol *lisp_key(const Outline *outline, Declaration form)
{
    if (form.last < form.first + 2 || outline->lexemes.items[form.first + 2].kind != LEXEME_WORD)
        return NULL;
    const char *name = outline->lexemes.items[form.first + 2].text;
    if (outline_has(outline, form.first + 1, "declare-datatype declare-sort define-sort"))
        return key_of("type", name);
    bool is_value = outline_has(outline, form.first + 1,
                                "define-fun define-fun-rec define-const declare-fun declare-const");
    return is_value ? key_of("value", name) : NULL;
}

/* The first lexeme of the declaration that is one of `words` and outside brackets, or its end. */
static size_t find(const Outline *outline, Declaration declaration, const char *words)
{
    size_t at = declaration.first;
    while (at <= declaration.last
           && (outline->lexemes.items[at].depth > 0 || !outline_has(outline, at, words)))
        at++;
    return at;
}

static const Symbol *type_key(const Outline *outline, Declaration declaration)
{
    const Lexeme *lexemes = outline->lexemes.items;
    size_t end = find(outline, declaration, "= where");
    size_t context = find(outline, declaration, "=>");
    size_t at = (context < end ? context : declaration.first) + 1;
    if (!outline_has(outline, declaration.first, "instance"))
        return at < end && isupper((unsigned char)lexemes[at].text[0])
                   ? key_of("type", lexemes[at].text)
                   : NULL;
    Text head = {0};
    for (; at < end; at++)
        text_printf(&head, "%s ", lexemes[at].text);
    return key_of("instance", text_string(&head));
}

static const Symbol *haskell_key(const Outline *outline, Declaration declaration)
{
    const Lexeme *lexemes = outline->lexemes.items;
    size_t first = declaration.first;
    if (outline_has(outline, first, "data newtype type class instance"))
        return type_key(outline, declaration);
    size_t end = find(outline, declaration, "= | :: : ,");
    if (end > declaration.last || outline_has(outline, end, ": ,"))
        return NULL;
    const char *sort = outline_has(outline, end, "::") ? "signature" : "value";
    for (size_t at = first + 1; at < end; at++) {
        const Lexeme *lexeme = &lexemes[at];
        bool marks_pattern =
            outline_has(outline, at, "@ ! ~") && lexemes[at + 1].start == lexeme->end;
        if (lexeme->kind != LEXEME_OPERATOR || lexeme->depth > 0 || marks_pattern)
            continue;
        const char *name = lexeme->text + (lexeme->text[0] == '`');
        return key_of(sort, text_format("%.*s", (int)strcspn(name, "`"), name));
    }
    if (lexemes[first].kind == LEXEME_OPEN)
        return lexemes[first + 1].kind == LEXEME_OPERATOR ? key_of(sort, lexemes[first + 1].text)
                                                          : NULL;
    return key_of(sort, lexemes[first].text);
}

/* The first lexeme after "module ... where". */
static size_t body_start(const Outline *outline)
{
    Declaration all = {0, outline->lexemes.count - 1, NULL};
    size_t header = outline->lexemes.count > 0 ? find(outline, all, "module") : 0;
    if (!outline_has(outline, header, "module"))
        return 0;
    size_t where = find(outline, (Declaration){header, all.last, NULL}, "where");
    return where <= all.last ? where + 1 : where;
}

static size_t margin_of(const Outline *outline)
{
    size_t start = body_start(outline);
    return start < outline->lexemes.count ? outline->lexemes.items[start].column : 0;
}

static Declarations declarations_of(const Outline *outline)
{
    bool is_lisp = outline->lexis == LEXIS_LISP;
    size_t margin = is_lisp ? 0 : margin_of(outline);
    Declarations all = {0};
    for (size_t at = is_lisp ? 0 : body_start(outline); at < outline->lexemes.count; at++) {
        const Lexeme *lexeme = &outline->lexemes.items[at];
        bool starts =
            is_lisp ? lexeme->kind == LEXEME_OPEN : lexeme->starts_line && lexeme->column <= margin;
        if (all.count == 0 || (starts && lexeme->depth == 0 && lexeme->kind != LEXEME_CLOSE))
            VECTOR_PUSH(&all, (Declaration){at, at, NULL});
        VECTOR_LAST(&all).last = at;
    }
    for (size_t i = 0; i < all.count; i++)
        all.items[i].key = (is_lisp ? lisp_key : haskell_key)(outline, all.items[i]);
    return all;
}

/* Where in the text of a file an import can go. */
static size_t place_of_import(const Outline *outline, const char *file)
{
    size_t start = body_start(outline);
    if (start > 0)
        return outline->lexemes.items[start - 1].end;
    return outline->lexemes.count > 0 ? outline->lexemes.items[0].start : strlen(file);
}

static void add_indented(Text *out, size_t margin, const char *lines)
{
    for (const char *at = text_format("\n%s", lines); *at; at++) {
        text_add_char(out, *at);
        if (*at == '\n')
            text_add_spaces(out, margin);
    }
}

const char *splice_definitions(Lexis lexis, const char *file, const char *added)
{
    assert(lexis != LEXIS_PLAIN);
    Outline old = outline_of(lexis, file);
    Outline new = outline_of(lexis, added);
    Declarations additions = declarations_of(&new);
    Map keys = {0};
    for (size_t i = 0; i < additions.count; i++)
        if (additions.items[i].key)
            map_add(&keys, additions.items[i].key);

    size_t length = strlen(file);
    char *kept = COPY_ARRAY(char, file, length + 1);
    size_t place = length;
    Declarations declarations = declarations_of(&old);
    for (size_t i = declarations.count; i-- > 0;) {
        Declaration each = declarations.items[i];
        size_t start = old.lexemes.items[each.first].start;
        bool is_replaced = each.key && map_get(&keys, each.key);
        for (size_t at = start; is_replaced && at < old.lexemes.items[each.last].end; at++)
            kept[at] = kept[at] == '\n' ? '\n' : ' ';
        /* In SMT-LIB a name is declared before it is used. */
        if (lexis == LEXIS_LISP && (is_replaced || outline_has(&old, each.first + 1, "exit")))
            place = start;
    }
    if (outline_has(&new, 0, "import"))
        place = place_of_import(&old, file);

    size_t margin = lexis == LEXIS_LISP ? 0 : margin_of(&old);
    Text out = {0};
    text_add_bytes(&out, kept, place);
    add_indented(&out, margin, added);
    if (place < length)
        add_indented(&out, margin, "");
    text_add(&out, kept + place);
    return text_string(&out);
}
