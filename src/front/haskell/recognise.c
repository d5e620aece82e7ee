/* Tells a Haskell module from a file of HLL that has the same extension. */
#include "front/haskell/haskell.h"

#include "front/hll/syntax.h"
#include "front/surface/syntax/parse.h"

#include <string.h>

static size_t first_error(const Diagnostics *diagnostics)
{
    return diagnostics->list.items[0].span.start;
}

/* True if the last token of the source is a semicolon, as in a file in HOSC's style. */
static bool ends_in_semicolon(const SynFile *file)
{
    const Token *last = &VECTOR_LAST(&file->tokens);
    while (last > file->tokens.items && last->span.start == last->span.end)
        last--;
    return last->span.end > last->span.start && last->span.source->text[last->span.start] == ';';
}

/* To HLL, `module M where` is a goal with its definitions. */
static bool is_haskell_heading(const HllNode *goal)
{
    const Symbol *word = hll_head(goal)->name;
    HllNodes rest = hll_arguments(goal);
    return rest.count > 0 && rest.items[0]->kind == HLL_CONSTRUCTOR
           && (word == symbol_of("module") || word == symbol_of("class")
               || word == symbol_of("instance"));
}

static bool has_header(const Source *source)
{
    return strncmp(source->text, "module ", strlen("module ")) == 0
           || strstr(source->text, "\nmodule ");
}

/* A file is in the language that can parse it, or whose parser gets further. Plain equations are
   in both, and are taken for Haskell unless they have the marks of HLL. */
bool haskell_recognises(const Source *source)
{
    Diagnostics as_hll = {0};
    const HllFile *hll = hll_parse(source, HLL_START_FILE, &as_hll);
    if (hll && (hll->goal || hll->claims.count > 0))
        return hll->goal && is_haskell_heading(hll->goal);

    if (!hll && has_header(source))
        return true;

    Diagnostics as_haskell = {0};
    const SynFile *file =
        surface_parse_file(source, extensions_default(DIALECT_OF_HASKELL), &as_haskell);
    if (!file)
        return !hll && first_error(&as_haskell) > first_error(&as_hll);
    if (file->name.symbol || file->claims.count > 0)
        return true;
    if (hll && hll->imports.count == 1 && hll->imports.items[0]->name == symbol_of("Prelude"))
        return false;
    return !strstr(source->text, hll ? "λ" : "= λ") && !ends_in_semicolon(file);
}
