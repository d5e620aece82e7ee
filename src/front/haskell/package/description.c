#include "front/haskell/package/description.h"

#include "base/guard.h"
#include "front/haskell/package/hpack.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

typedef struct Describer {
    const char *folder;
    Flags flags;
    Map common; /* The common stanzas so far, by name. */
    Diagnostics *diagnostics;
} Describer;

/* A stanza that is being read. */
typedef struct Draft {
    Stanza stanza;
    Phrase language;
    Phrases extensions;
    Map imported; /* To import a common stanza again adds nothing. */
} Draft;

static const char *first_word(const Field *field)
{
    Phrases words = field_words(field, "");
    return words.count > 0 ? words.items[0].text : "";
}

static const char *value_of(Fields fields, const char *name, const char *otherwise)
{
    for (size_t at = 0; at < fields.count; at++)
        if (!fields.items[at]->is_section && field_is(fields.items[at], name))
            return first_word(fields.items[at]);
    return otherwise;
}

/* Fields */

static void add_folders(const Describer *describer, const Field *field, Paths *folders)
{
    Phrases words = field_words(field, ",");
    for (size_t at = 0; at < words.count; at++)
        VECTOR_PUSH(folders, path_join(describer->folder, words.items[at].text));
}

static void add_modules(const Field *field, Symbols *modules)
{
    Phrases words = field_words(field, ",");
    for (size_t at = 0; at < words.count; at++)
        VECTOR_PUSH(modules, symbol_of(words.items[at].text));
}

static void add_extensions(const Describer *describer, const Field *field, Phrases *options)
{
    Phrases words = field_words(field, ",");
    for (size_t at = 0; at < words.count && strncmp(words.items[at].text, "--", 2) != 0; at++) {
        Phrase word = words.items[at];
        if (!isupper((unsigned char)word.text[0]))
            diagnose_error(describer->diagnostics, word.span,
                           "expected the name of an extension, not '%s'", word.text);
        VECTOR_PUSH(options, (Phrase){text_format("-X%s", word.text), word.span});
    }
}

static void add_options(const Describer *describer, const Field *field, Stanza *stanza)
{
    Phrases words = field_words(field, "");
    for (size_t at = 0; at < words.count; at++) {
        Phrase word = words.items[at];
        word.text += strncmp(word.text, "-optP-", strlen("-optP-")) == 0 ? strlen("-optP") : 0;
        if (word.text[0] == '-' && word.text[1] && !word.text[2] && strchr("DUI", word.text[1])
            && at + 1 < words.count)
            word.text = text_format("%s%s", word.text, words.items[++at].text);
        if (strncmp(word.text, "-I", 2) == 0)
            VECTOR_PUSH(&stanza->includes, path_join(describer->folder, word.text + 2));
        else if (strcmp(word.text, "-cpp") == 0)
            VECTOR_PUSH(&stanza->options, (Phrase){"-XCPP", word.span});
        else if ((word.text[0] == '-' && word.text[1] && strchr("XDUF", word.text[1]))
                 || text_starts_with(word.text, "-pgm") || text_starts_with(word.text, "-fplugin"))
            VECTOR_PUSH(&stanza->options, word);
    }
}

/* In "a >= 1, b:c, d:{e, f}", only names start with a letter, or a digit and then have one. */
static void add_needs(const Field *field, Symbols *needs)
{
    Phrases words = field_words(field, ",<>=^&|()");
    const char *package = NULL; /* While its braces are open. */
    for (size_t at = 0; at < words.count; at++) {
        const char *word = words.items[at].text, *brace = strstr(word, ":{");
        if (brace)
            package = text_format("%.*s:", (int)(brace - word), word);
        const char *name = brace ? brace + 2 : word;
        if (name[strspn(name, "0123456789.*{}")] && *name != '-')
            VECTOR_PUSH(needs, symbol_of(text_format("%s%.*s", package ? package : "",
                                                     (int)strcspn(name, "}"), name)));
        if (strchr(word, '}'))
            package = NULL;
    }
}

static void add_fields(const Describer *describer, Fields fields, Draft *draft);

static void add_imports(const Describer *describer, const Field *field, Draft *draft)
{
    Phrases names = field_words(field, ",");
    for (size_t at = 0; at < names.count; at++) {
        const Field *common = map_get(&describer->common, symbol_of(names.items[at].text));
        if (!common)
            diagnose_error(describer->diagnostics, names.items[at].span,
                           "there is no common stanza %s before this", names.items[at].text);
        else if (map_add(&draft->imported, common))
            add_fields(describer, common->fields, draft);
    }
}

static void add_field(const Describer *describer, const Field *field, Draft *draft)
{
    Stanza *stanza = &draft->stanza;
    if (field->is_section)
        diagnose_error(describer->diagnostics, field->span, "expected ':' after %s", field->name);
    else if (field_is(field, "import"))
        add_imports(describer, field, draft);
    else if (field_is(field, "hs-source-dirs") || field_is(field, "hs-source-dir"))
        add_folders(describer, field, &stanza->folders);
    else if (field_is(field, "include-dirs"))
        add_folders(describer, field, &stanza->includes);
    else if (field_is(field, "default-language") && *first_word(field))
        draft->language = (Phrase){text_format("-X%s", first_word(field)), field->span};
    else if (field_is(field, "default-extensions") || field_is(field, "extensions"))
        add_extensions(describer, field, &draft->extensions);
    else if (field_is(field, "cpp-options") || field_is(field, "ghc-options"))
        add_options(describer, field, stanza);
    else if (field_is(field, "build-depends"))
        add_needs(field, &stanza->needs);
    else if (field_is(field, "exposed-modules"))
        add_modules(field, &stanza->exposed);
    else if (field_is(field, "other-modules") || field_is(field, "test-module"))
        add_modules(field, &stanza->hidden);
    else if (field_is(field, "main-is"))
        stanza->main = first_word(field);
    else if (field_is(field, "mixins"))
        stanza->mixin = field;
}

static void add_fields(const Describer *describer, Fields fields, Draft *draft)
{
    guard_stack();
    fields = conditions_resolve(fields, &describer->flags, describer->diagnostics);
    for (size_t at = 0; at < fields.count; at++)
        add_field(describer, fields.items[at], draft);
}

/* Stanzas */

static bool is_component(const Field *section)
{
    return field_is(section, "library") || field_is(section, "executable")
           || field_is(section, "test-suite") || field_is(section, "benchmark")
           || field_is(section, "foreign-library");
}

/* The language comes first, then the extensions, and then the other options. */
static const Stanza *read_stanza(const Describer *describer, const Field *section)
{
    Draft draft = {
        .stanza = {.name = first_word(section), .is_library = field_is(section, "library")}};
    add_fields(describer, section->fields, &draft);
    Stanza *stanza = COPY_ARRAY(Stanza, &draft.stanza, 1);
    stanza->options = (Phrases){0};
    if (draft.language.text)
        VECTOR_PUSH(&stanza->options, draft.language);
    for (size_t at = 0; at < draft.extensions.count; at++)
        VECTOR_PUSH(&stanza->options, draft.extensions.items[at]);
    for (size_t at = 0; at < draft.stanza.options.count; at++)
        VECTOR_PUSH(&stanza->options, draft.stanza.options.items[at]);
    if (stanza->folders.count == 0)
        VECTOR_PUSH(&stanza->folders, describer->folder);
    return stanza;
}

static void declare_flag(Describer *describer, const Field *section)
{
    const char *value = value_of(section->fields, "default", "true");
    bool is_on = strcasecmp(value, "true") == 0 || strcasecmp(value, "yes") == 0;
    if (!is_on && strcasecmp(value, "false") != 0 && strcasecmp(value, "no") != 0)
        diagnose_error(describer->diagnostics, section->span,
                       "the default of a flag is True or False, not '%s'", value);
    flags_set(&describer->flags, first_word(section), is_on);
}

static void add_section(Describer *describer, const Field *section, Description *description)
{
    if (field_is(section, "common"))
        map_put(&describer->common, symbol_of(first_word(section)), section);
    else if (is_component(section))
        VECTOR_PUSH(&description->stanzas, read_stanza(describer, section));
    else if (!field_is(section, "flag") && !field_is(section, "source-repository")
             && !field_is(section, "custom-setup") && strncmp(section->name, "x-", 2) != 0)
        diagnose_error(describer->diagnostics, section->span,
                       "%s is no kind of stanza, and a field needs a ':'", section->name);
}

const Description *description_read(const char *path, const Project *project,
                                    Diagnostics *diagnostics)
{
    const Source *source = source_read(path, diagnostics);
    if (!source)
        return NULL;
    bool is_hpack = strcmp(strrchr(path, '.'), ".yaml") == 0;
    Fields fields = (is_hpack ? hpack_parse : fields_parse)(source, diagnostics);
    if (diagnostics->errors > 0)
        return NULL;
    Description *description = NEW(Description);
    description->name = value_of(fields, "name", "");
    description->version = value_of(fields, "version", "0");

    Describer describer = {.folder = path_folder(path), .diagnostics = diagnostics};
    for (size_t at = 0; at < fields.count; at++)
        if (fields.items[at]->is_section && field_is(fields.items[at], "flag"))
            declare_flag(&describer, fields.items[at]);
    if (project)
        project_set_flags(project, description->name, &describer.flags);
    for (size_t at = 0; at < fields.count; at++)
        if (fields.items[at]->is_section)
            add_section(&describer, fields.items[at], description);
    if (description->stanzas.count == 0)
        diagnose_error(diagnostics, (Span){source, 0, 0},
                       "there is no library, executable, test suite or benchmark here");
    return diagnostics->errors == 0 ? description : NULL;
}
