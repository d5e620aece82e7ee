/* The module Residual: a goal, and the declarations of its source that it needs. */
#include "front/haskell/residual/residual.h"

#include "front/haskell/print/lexeme.h"
#include "front/haskell/residual/binding.h"
#include "term/substitute.h"

#include <string.h>

/* Declarations are chosen by the words that they have, which may take in more than are needed. */
typedef struct Selection {
    Unit *root;
    Symbols words;
    Map has_word;
    Map kept;
} Selection;

static void add_word(Selection *selection, const Symbol *word)
{
    if (map_add(&selection->has_word, word))
        VECTOR_PUSH(&selection->words, word);
}

/* Without their qualifiers. */
static Symbols words_in(const SynFile *file, Span span)
{
    Symbols words = {0};
    for (size_t at = 0; at < file->tokens.count; at++) {
        const Token *token = &file->tokens.items[at];
        if (!token->symbol || token->span.start < span.start || token->span.end > span.end)
            continue;
        VECTOR_PUSH(&words, symbol_of(lexeme_unqualified(token->symbol->text)));
    }
    return words;
}

static const Entity *own_entity(Unit *root, NameKind kind, const Symbol *word)
{
    const Entity *entity = unit_peek(root, kind, (SynName){.symbol = word});
    return entity && entity->home == root ? entity : NULL;
}

static bool defines_a_word(const Selection *selection, Span span)
{
    for (size_t at = 0; at < selection->words.count; at++) {
        for (NameKind kind = NAME_OF_VALUE; kind <= NAME_OF_TYPE; kind++) {
            const Entity *entity = own_entity(selection->root, kind, selection->words.items[at]);
            if (entity && entity->span.start >= span.start && entity->span.start < span.end)
                return true;
        }
    }
    return false;
}

static bool has_a_name(const Selection *selection, SynNames names)
{
    for (size_t at = 0; at < names.count; at++)
        if (map_get(&selection->has_word, names.items[at].symbol))
            return true;
    return false;
}

static bool has_all_own_types(const Selection *selection, Span span)
{
    Symbols words = words_in(selection->root->file, span);
    for (size_t at = 0; at < words.count; at++)
        if (own_entity(selection->root, NAME_OF_TYPE, words.items[at])
            && !map_get(&selection->has_word, words.items[at]))
            return false;
    return true;
}

static bool is_needed(const Selection *selection, const SynDecl *declaration)
{
    SynDeclKind kind = declaration->kind;
    if (kind == SYN_SIGNATURE || kind == SYN_PATTERN_SIGNATURE || kind == SYN_KIND_SIGNATURE)
        return has_a_name(selection, declaration->as.signature.names);
    if (kind == SYN_FIXITY)
        return has_a_name(selection, declaration->as.fixity.names);
    if (kind == SYN_INSTANCE)
        return has_all_own_types(selection, declaration->as.instance->type->span);
    if (kind == SYN_UNREAD && declaration->as.unread->instance.symbol)
        return has_a_name(selection, declaration->as.unread->subject);
    return kind == SYN_DEFAULT || defines_a_word(selection, declaration->span);
}

static void select_declarations(Selection *selection)
{
    const SynFile *file = selection->root->file;
    for (size_t before = SIZE_MAX; before != selection->kept.count;) {
        before = selection->kept.count;
        for (size_t at = 0; at < file->declarations.count; at++) {
            const SynDecl *declaration = file->declarations.items[at];
            if (map_get(&selection->kept, declaration) || !is_needed(selection, declaration))
                continue;
            map_add(&selection->kept, declaration);
            Symbols words = words_in(file, declaration->span);
            for (size_t next = 0; next < words.count; next++)
                add_word(selection, words.items[next]);
        }
    }
}

/* A module of the library is left out if nothing is taken from it, as its package may be absent. */
static bool is_imported(const Selection *selection, const SynImport *import)
{
    Unit *unit = world_library(selection->root->world, import->module.symbol->text);
    Units users = unit_reached(selection->root);
    bool is_used = !unit || import->module.symbol == symbol_of("Prelude");
    for (size_t at = 0; at < users.count; at++)
        is_used |= users.items[at]->name == import->module.symbol;
    for (size_t at = 0; !is_used && at < selection->words.count; at++)
        is_used = unit_export(unit, NAME_OF_VALUE, selection->words.items[at])
                  || unit_export(unit, NAME_OF_TYPE, selection->words.items[at]);
    return is_used;
}

/* Moved to the first column. */
static void copy_span(Text *out, Span span)
{
    const char *text = span.source->text;
    size_t margin = 0;
    while (margin < span.start && text[span.start - margin - 1] != '\n')
        margin++;
    for (size_t at = span.start, column = margin; at < span.end; at++, column++) {
        if (column >= margin || !strchr(" >", text[at]))
            text_add_char(out, text[at]);
        column = text[at] == '\n' ? SIZE_MAX : column;
    }
    text_add_char(out, '\n');
}

static void copy_pragmas(Text *out, const SynFile *file)
{
    const char *text = file->source->text;
    size_t end = 0;
    for (size_t at = file->tokens.count; at-- > 0;)
        if (!file->tokens.items[at].implicit
            && file->tokens.items[at].span.end > file->tokens.items[at].span.start)
            end = file->tokens.items[at].span.start;
    for (const char *at = text, *close;
         (at = strstr(at, "{-#")) && at < text + end && (close = strstr(at, "#-}")); at = close)
        if (strncmp(at + 3 + strspn(at + 3, " "), "LANGUAGE", strlen("LANGUAGE")) == 0)
            text_printf(out, "%.*s#-}\n", (int)(close - at), at);
}

static void print_module(Text *out, const Selection *selection, const Naming *naming,
                         const char *goal)
{
    const SynFile *file = selection->root->file;
    copy_pragmas(out, file);
    text_add(out, "module Residual where\n\n");
    size_t length = out->length;
    for (size_t at = 0; at < file->imports.count; at++)
        if (is_imported(selection, &file->imports.items[at]))
            copy_span(out, file->imports.items[at].span);
    naming_print_imports(naming, out, "");
    text_printf(out, "%s%s", out->length > length ? "\n" : "", goal);
    bool follows_signature = false;
    for (size_t at = 0; at < file->declarations.count; at++) {
        const SynDecl *declaration = file->declarations.items[at];
        if (!map_get(&selection->kept, declaration))
            continue;
        text_add(out, follows_signature ? "" : "\n");
        copy_span(out, declaration->span);
        follows_signature = declaration->kind == SYN_SIGNATURE;
    }
}

const char *haskell_print_goal(const Module *module, Text *out, const Query *query,
                               const Term *goal)
{
    const HaskellModule *state = module->state;
    const QueryHeading *heading = haskell_query_heading(state, query);
    Naming naming = {.root = state->root};
    ResidualBinding binding = {
        .name = symbol_of("goal"),
        .value = term_lambdas(heading->variables.count, heading->variables.items, goal),
        .type = heading->type};
    const char *text = binding_print(state, &naming, &binding);
    Selection selection = {.root = state->root};
    for (size_t at = 0; at < naming.used.count; at++)
        add_word(&selection, naming.used.items[at]);
    select_declarations(&selection);
    if (map_get(&selection.has_word, binding.name)
        && !unit_lacks(state->root, NAME_OF_VALUE, (SynName){.symbol = binding.name}))
        naming_fail(&naming, "the residual needs the module's own `goal`");
    if (!naming.failure)
        print_module(out, &selection, &naming, text);
    return naming.failure;
}
