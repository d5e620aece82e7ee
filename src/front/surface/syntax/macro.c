#include "front/surface/syntax/macro.h"

#include "base/text.h"

#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

static const char blanks[] = " \t\f\v" MACRO_SEAM;

bool macro_starts_name(char byte)
{
    return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z') || byte == '_';
}

bool macro_continues_name(char byte)
{
    return macro_starts_name(byte) || (byte >= '0' && byte <= '9');
}

const Symbol *macro_take_name(const char **text)
{
    *text += strspn(*text, blanks);
    const char *start = *text;
    if (!macro_starts_name(*start))
        return NULL;
    while (macro_continues_name(**text))
        ++*text;
    return symbol_intern(start, (size_t)(*text - start));
}

bool macro_take(const char **text, const char *mark)
{
    *text += strspn(*text, blanks);
    if (strncmp(*text, mark, strlen(mark)) != 0)
        return false;
    *text += strlen(mark);
    return true;
}

/* Definitions */

static bool matches(const char *name, const char *pattern)
{
    return fnmatch(pattern, name, 0) == 0;
}

static bool take_parameters(const char **text, Macro *macro)
{
    if (macro_take(text, ")"))
        return true;
    do {
        const Symbol *parameter = macro_take_name(text);
        if (!parameter)
            return false;
        VECTOR_PUSH(&macro->parameters, parameter);
    } while (macro_take(text, ","));
    return macro_take(text, ")");
}

static Macro *define(Macros *macros, const char *text)
{
    const Symbol *name = macro_take_name(&text);
    Macro *macro = NEW(Macro);
    macro->is_function = *text == '(';
    text += macro->is_function;
    if (!name || (macro->is_function && !take_parameters(&text, macro)))
        return NULL;
    text += strspn(text, blanks);
    size_t length = strlen(text);
    while (length > 0 && strchr(blanks, text[length - 1]))
        length--;
    macro->body = text_format("%.*s", (int)length, text);
    map_put(&macros->by_name, name, macro);
    return macro;
}

bool macros_define(Macros *macros, const char *definition)
{
    return define(macros, definition) != NULL;
}

bool macros_undefine(Macros *macros, const char *name)
{
    const Symbol *symbol = macro_take_name(&name);
    if (symbol)
        map_put(&macros->by_name, symbol, NEW(Macro));
    return symbol != NULL;
}

bool macros_set(Macros *macros, const char *option)
{
    if (macro_take(&option, "-U"))
        return macros_undefine(macros, option);
    if (!macro_take(&option, "-D") || strstr(option, "/*") || strchr(option, '\n'))
        return false;
    size_t length = strcspn(option, "=");
    const char *name = text_format("%.*s", (int)length, option);
    macros->has_system = macros->has_system || matches(name, "*_HOST_OS");
    macros->has_architecture = macros->has_architecture || matches(name, "*_HOST_ARCH");
    return define(macros, text_format("%s %s", name, option[length] ? option + length + 1 : "1"));
}

const Macro *macros_find(const Macros *macros, const Symbol *name)
{
    const Macro *macro = map_get(&macros->by_name, name);
    return macro && macro->body ? macro : NULL;
}

static const char *argument_for(const Macro *macro, const Symbol *name,
                                const char *const *arguments)
{
    for (size_t at = 0; at < macro->parameters.count; at++)
        if (macro->parameters.items[at] == name)
            return arguments[at];
    return NULL;
}

/* A parameter is replaced inside quotes too, where only some compilers escape its argument. */
const char *macro_apply(const Macro *macro, const char *const *arguments)
{
    Text text = {0};
    bool has_quote = false;
    for (const char *at = macro->body; *at;) {
        if (macro_starts_name(*at)) {
            const Symbol *name = macro_take_name(&at);
            const char *argument = argument_for(macro, name, arguments);
            if (argument && has_quote && strpbrk(argument, "\"\\"))
                return NULL;
            text_add(&text, argument ? argument : name->text);
            continue;
        }
        has_quote = has_quote || *at == '"';
        if (*at != MACRO_SEAM[0])
            text_add_char(&text, *at);
        at++;
    }
    return text_string(&text);
}

/* What GHC defines */

/* Cabal defines a version only for the packages that a component depends on. */
static bool is_needed(const CppSettings *settings, const char *package)
{
    bool is_found = strcmp(package, "base") == 0;
    for (size_t at = 0; settings && at < settings->needs.count; at++)
        is_found |= strcmp(settings->needs.items[at], package) == 0;
    return is_found;
}

/* `package` is like ghc-prim-0.7.0. */
static void define_version(Macros *macros, const CppSettings *settings, const char *package)
{
    const char *dash = strrchr(package, '-');
    if (!dash)
        return;
    Text name = {0};
    for (const char *at = package; at < dash; at++)
        text_add_char(&name, *at == '-' ? '_' : *at);
    long parts[3] = {0};
    const char *rest = dash;
    for (size_t at = 0; at < COUNT_OF(parts) && *rest; at++) {
        char *end = NULL;
        parts[at] = strtol(rest + 1, &end, 10);
        rest = end;
    }
    const char *definitions[] = {
        text_format("VERSION_%s \"%s\"", text_string(&name), dash + 1),
        text_format("MIN_VERSION_%s(a,b,c) ((a)<%ld||(a)==%ld&&((b)<%ld||(b)==%ld&&(c)<=%ld))",
                    text_string(&name), parts[0], parts[0], parts[1], parts[1], parts[2])};
    for (size_t at = 0; at < COUNT_OF(definitions); at++) {
        Macro *macro = define(macros, definitions[at]);
        if (macro)
            macro->is_optional =
                !is_needed(settings, text_format("%.*s", (int)(dash - package), package));
    }
}

Macros macros_new(const CppSettings *settings)
{
    static const char *const compiler[] = {
        "__GLASGOW_HASKELL__ 900", "__GLASGOW_HASKELL_PATCHLEVEL1__ 2",
        "__GLASGOW_HASKELL_FULL_VERSION__ \"9.0.2\"", "__GLASGOW_HASKELL_TH__ 1",
        ("MIN_VERSION_GLASGOW_HASKELL(a,b,c,d) ((a)*100+(b)<900||(a)*100+(b)==900&&"
         "((c)<2||(c)==2&&(d)<=0))")};
    /* Those that come with GHC, and QuickCheck. */
    static const char *const packages[] = {"ghc-9.0.2",
                                           "ghc-bignum-1.1",
                                           "ghc-prim-0.7.0",
                                           "integer-gmp-1.1",
                                           "mtl-2.2.2",
                                           "QuickCheck-2.14.2",
                                           "containers-0.6.4.1",
                                           "transformers-0.5.6.2",
                                           "template-haskell-2.17.0.0",
                                           "array-0.5.4.0",
                                           "binary-0.8.8.0",
                                           "bytestring-0.10.12.1",
                                           "deepseq-1.4.5.0",
                                           "directory-1.3.6.2",
                                           "exceptions-0.10.4",
                                           "filepath-1.4.2.1",
                                           "parsec-3.1.14.0",
                                           "pretty-1.1.3.6",
                                           "process-1.6.13.2",
                                           "stm-2.5.0.0",
                                           "text-1.2.5.0",
                                           "time-1.9.3",
                                           "unix-2.7.2.2"};
    Macros macros = {.is_complete = !settings || settings->is_complete};
    for (size_t at = 0; at < COUNT_OF(compiler); at++)
        define(&macros, compiler[at]);
    define_version(&macros, settings, "base-4.15.1.0");
    for (size_t at = 0; at < COUNT_OF(packages); at++)
        define_version(&macros, settings, packages[at]);
    for (size_t at = 0; settings && at < settings->packages.count; at++)
        define_version(&macros, settings, settings->packages.items[at]);
    return macros;
}

bool macros_include(Macros *macros, const char *name)
{
    static const char *const sizes[] = {"WORD_SIZE_IN_BITS 64", "WORD_SIZE_IN_BITS_FLOAT 64.0",
                                        "SIZEOF_HSINT 8",       "SIZEOF_HSWORD 8",
                                        "SIZEOF_VOID_P 8",      "TAG_BITS 3"};
    bool has_sizes = strcmp(name, "MachDeps.h") == 0;
    if (!has_sizes && strcmp(name, "ghcconfig.h") != 0 && strcmp(name, "ghcplatform.h") != 0)
        return false;
    for (size_t at = 0; has_sizes && at < COUNT_OF(sizes); at++)
        define(macros, sizes[at]);
    macros->has_configuration = true;
    return true;
}

static bool matches_any(const char *name, size_t count, const char *const *patterns)
{
    for (size_t at = 0; at < count; at++)
        if (matches(name, patterns[at]))
            return true;
    return false;
}

bool macro_is_reserved(const char *name)
{
    static const char *const forms[] = {
        "VERSION_*",         "MIN_VERSION_*",        "MIN_TOOL_VERSION_*", "TOOL_VERSION_*",
        "CURRENT_PACKAGE_*", "CURRENT_COMPONENT_ID", "*_HOST_OS",          "*_HOST_ARCH",
        "*_BUILD_OS",        "*_BUILD_ARCH",         "SIZEOF_*",           "ALIGNMENT_*",
        "TAG_MASK",          "__GLASGOW_HASKELL*"};
    return strchr(name, '_') && matches_any(name, COUNT_OF(forms), forms);
}

bool macros_doubt(const Macros *macros, const Symbol *name)
{
    static const char *const of_other_tools[] = {"__HUGS__",     "__NHC__",   "__MHS__",
                                                 "__UHC__",      "__JHC__",   "__HLINT__",
                                                 "__HADDOCK*__", "__GHCJS__", "__GHCIDE__"};
    static const char *const of_configuration[] = {"HAVE_*",
                                                   "HOST_*",
                                                   "BUILD_*",
                                                   "*_HOST*",
                                                   "*_BUILD*",
                                                   "PACKAGE_*",
                                                   "CC_*",
                                                   "RTS_*",
                                                   "STDC_*",
                                                   "USE_LIB*",
                                                   "USE_LARGE_*",
                                                   "USE_TIMER_*",
                                                   "*_TYPE",
                                                   "TIME_*",
                                                   "RETSIG*",
                                                   "FLOAT_WORDS*",
                                                   "TABLES_NEXT_TO_CODE",
                                                   "LEADING_UNDERSCORE"};
    const Macro *macro = map_get(&macros->by_name, name);
    const char *text = name->text;
    if (macro)
        return macro->is_optional;
    if (matches_any(text, COUNT_OF(of_other_tools), of_other_tools)
        || (macros->has_system && matches(text, "*_HOST_OS"))
        || (macros->has_architecture && matches(text, "*_HOST_ARCH")))
        return false;
    return !macros->is_complete || text[0] == '_' || macro_is_reserved(text)
           || (macros->has_configuration
               && matches_any(text, COUNT_OF(of_configuration), of_configuration));
}
