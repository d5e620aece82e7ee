#include "front/haskell/package/hpack.h"

#include "base/guard.h"

#include <string.h>
#include <yaml.h>

/* Aliases may form a cycle, or multiply each other. */
enum {
    DEEPEST_NESTING = 100,
    MOST_ENTRIES = 100000,
};

typedef struct Hpack {
    const Source *source;
    yaml_document_t document;
    Diagnostics *diagnostics;
    size_t depth;
    size_t entries;
} Hpack;

typedef struct Entry {
    Phrase key;
    const yaml_node_t *value;
} Entry;

typedef VECTOR(Entry) Entries;
typedef VECTOR(const yaml_node_t *) Nodes;

/* From hpack's names to Cabal's. */
typedef const char *const Renaming[2];

static Renaming field_names[] = {
    {"source-dirs", "hs-source-dirs"},
    {"language", "default-language"},
    {"default-extensions", "default-extensions"},
    {"cpp-options", "cpp-options"},
    {"ghc-options", "ghc-options"},
    {"include-dirs", "include-dirs"},
    {"dependencies", "build-depends"},
    {"main", "main-is"},
    {"exposed-modules", "exposed-modules"},
    {"other-modules", "other-modules"},
    {"default", "default"},
};

static Renaming section_names[] = {
    {"flags", "flag"},       {"internal-libraries", "library"}, {"executables", "executable"},
    {"tests", "test-suite"}, {"benchmarks", "benchmark"},
};

static const char *renamed(const char *name, size_t count, Renaming *names)
{
    for (size_t at = 0; at < count; at++)
        if (strcmp(names[at][0], name) == 0)
            return names[at][1];
    return NULL;
}

/* YAML */

/* A mark counts characters. */
static size_t offset_of(const Source *source, yaml_mark_t mark)
{
    if (mark.line >= source->line_count)
        return source->length;
    size_t at = source->line_starts[mark.line];
    for (size_t column = 0; column < mark.column && at < source->length; column++)
        for (at++; (source->text[at] & 0xc0) == 0x80;)
            at++;
    return at;
}

static Span span_of(const Hpack *hpack, const yaml_node_t *node)
{
    return (Span){hpack->source, offset_of(hpack->source, node->start_mark),
                  offset_of(hpack->source, node->end_mark)};
}

static void fail(const Hpack *hpack, Span span, const char *message)
{
    if (hpack->diagnostics->errors == 0)
        diagnose_error(hpack->diagnostics, span, "%s", message);
}

static Phrase scalar_of(const Hpack *hpack, const yaml_node_t *node)
{
    bool is_scalar = node->type == YAML_SCALAR_NODE;
    if (!is_scalar)
        fail(hpack, span_of(hpack, node), "expected a string");
    return (Phrase){text_format("%s", is_scalar ? (const char *)node->data.scalar.value : ""),
                    span_of(hpack, node)};
}

static bool is_null(const yaml_node_t *node)
{
    if (node->type != YAML_SCALAR_NODE)
        return false;
    const char *text = (const char *)node->data.scalar.value;
    return !*text || strcmp(text, "null") == 0 || strcmp(text, "~") == 0;
}

/* Wherever hpack takes a list, it takes a single item too. */
static Nodes items_of(Hpack *hpack, const yaml_node_t *node)
{
    Nodes items = {0};
    if (node->type == YAML_SEQUENCE_NODE)
        for (const yaml_node_item_t *item = node->data.sequence.items.start;
             item < node->data.sequence.items.top; item++)
            VECTOR_PUSH(&items, yaml_document_get_node(&hpack->document, *item));
    else if (!is_null(node))
        VECTOR_PUSH(&items, node);
    return items;
}

static const yaml_node_t *value_at(Entries entries, const char *key)
{
    for (size_t at = 0; at < entries.count; at++)
        if (strcmp(entries.items[at].key.text, key) == 0)
            return entries.items[at].value;
    return NULL;
}

/* With those that << merges in. */
static Entries entries_of(Hpack *hpack, const yaml_node_t *node)
{
    guard_stack();
    Entries entries = {0};
    if (hpack->depth > DEEPEST_NESTING || ++hpack->entries > MOST_ENTRIES)
        fail(hpack, span_of(hpack, node), "this holds itself, or too much, by aliases");
    if (node->type != YAML_MAPPING_NODE && !is_null(node))
        fail(hpack, span_of(hpack, node), "expected fields, as in 'name: value'");
    if (node->type != YAML_MAPPING_NODE || hpack->diagnostics->errors > 0)
        return entries;
    for (const yaml_node_pair_t *pair = node->data.mapping.pairs.start;
         pair < node->data.mapping.pairs.top; pair++)
        VECTOR_PUSH(&entries,
                    (Entry){scalar_of(hpack, yaml_document_get_node(&hpack->document, pair->key)),
                            yaml_document_get_node(&hpack->document, pair->value)});
    const yaml_node_t *merge = value_at(entries, "<<");
    Nodes merged = merge ? items_of(hpack, merge) : (Nodes){0};
    hpack->depth++;
    for (size_t at = 0; at < merged.count; at++) {
        Entries more = entries_of(hpack, merged.items[at]);
        for (size_t next = 0; next < more.count; next++)
            if (!value_at(entries, more.items[next].key.text))
                VECTOR_PUSH(&entries, more.items[next]);
    }
    hpack->depth--;
    return entries;
}

/* Fields */

static Field *add_field(Fields *fields, const char *name, Span span)
{
    Field *field = NEW(Field);
    *field = (Field){.name = name, .span = span};
    VECTOR_PUSH(fields, field);
    return field;
}

static Fields *add_section(Fields *fields, const char *name, Phrase argument)
{
    Field *section = add_field(fields, name, argument.span);
    section->is_section = true;
    VECTOR_PUSH(&section->lines, argument);
    return &section->fields;
}

/* They are strings, fields with a name, or the keys of a mapping. */
static void add_dependencies(Hpack *hpack, const yaml_node_t *node, Fields *fields)
{
    Entries named = node->type == YAML_MAPPING_NODE ? entries_of(hpack, node) : (Entries){0};
    Nodes items = node->type == YAML_MAPPING_NODE ? (Nodes){0} : items_of(hpack, node);
    for (size_t at = 0; at < items.count; at++) {
        const yaml_node_t *item = items.items[at];
        const yaml_node_t *name =
            item->type == YAML_MAPPING_NODE ? value_at(entries_of(hpack, item), "name") : item;
        VECTOR_PUSH(&named, (Entry){scalar_of(hpack, name ? name : item), item});
    }
    for (size_t at = 0; at < named.count; at++) {
        Entry entry = named.items[at];
        Field *field = add_field(fields, "build-depends", entry.key.span);
        VECTOR_PUSH(&field->lines, entry.key);
        if (entry.value->type == YAML_MAPPING_NODE
            && value_at(entries_of(hpack, entry.value), "mixin"))
            add_field(fields, "mixins", entry.key.span);
    }
}

static void add_list(Hpack *hpack, const char *name, Entry entry, Fields *fields)
{
    Field *field = add_field(fields, name, entry.key.span);
    Nodes items = items_of(hpack, entry.value);
    for (size_t at = 0; at < items.count; at++) {
        Phrase item = scalar_of(hpack, items.items[at]);
        if (strstr(name, "-dirs") && strpbrk(item.text, " ,"))
            item.text = text_format("\"%s\"", item.text);
        VECTOR_PUSH(&field->lines, item);
    }
}

static void add_body(Hpack *hpack, const yaml_node_t *node, Fields *fields);

static void add_conditional(Hpack *hpack, const yaml_node_t *node, Fields *fields)
{
    Entries entries = entries_of(hpack, node);
    const yaml_node_t *condition = value_at(entries, "condition");
    const yaml_node_t *then = value_at(entries, "then"), *otherwise = value_at(entries, "else");
    if (!condition) {
        fail(hpack, span_of(hpack, node), "expected a condition here");
        return;
    }
    Phrase test = scalar_of(hpack, condition);
    add_body(hpack, then ? then : node, add_section(fields, "if", test));
    if (otherwise)
        add_body(hpack, otherwise, add_section(fields, "else", (Phrase){"", test.span}));
}

/* The fields of a component; or, at the top, those of every component. */
static void add_body(Hpack *hpack, const yaml_node_t *node, Fields *fields)
{
    Entries entries = entries_of(hpack, node);
    hpack->depth++;
    for (size_t at = 0; at < entries.count; at++) {
        Entry entry = entries.items[at];
        const char *name = renamed(entry.key.text, COUNT_OF(field_names), field_names);
        if (name && strcmp(name, "build-depends") == 0)
            add_dependencies(hpack, entry.value, fields);
        else if (name)
            add_list(hpack, name, entry, fields);
        else if (strcmp(entry.key.text, "defaults") == 0)
            fail(hpack, entry.key.span, "defaults from another file are not supported yet");
    }
    const yaml_node_t *when = value_at(entries, "when");
    Nodes conditionals = when ? items_of(hpack, when) : (Nodes){0};
    for (size_t at = 0; at < conditionals.count; at++)
        add_conditional(hpack, conditionals.items[at], fields);
    hpack->depth--;
}

static void add_stanza(Hpack *hpack, const char *kind, Entry stanza, const yaml_node_t *top,
                       Fields *fields)
{
    Fields *body = add_section(fields, kind, stanza.key);
    if (strcmp(kind, "flag") != 0)
        add_body(hpack, top, body);
    add_body(hpack, stanza.value, body);
}

static Fields read_package(Hpack *hpack, const yaml_node_t *top)
{
    Fields fields = {0};
    Entries entries = entries_of(hpack, top);
    for (size_t at = 0; at < entries.count; at++) {
        Entry entry = entries.items[at];
        const char *key = entry.key.text;
        const char *kind = renamed(key, COUNT_OF(section_names), section_names);
        Entries stanzas = kind ? entries_of(hpack, entry.value) : (Entries){0};
        for (size_t next = 0; next < stanzas.count; next++)
            add_stanza(hpack, kind, stanzas.items[next], top, &fields);
        if (strcmp(key, "name") == 0 || strcmp(key, "version") == 0)
            add_list(hpack, key, entry, &fields);
        else if (strcmp(key, "library") == 0 || strcmp(key, "executable") == 0)
            add_stanza(hpack, key, (Entry){{"", entry.key.span}, entry.value}, top, &fields);
    }
    return fields;
}

Fields hpack_parse(const Source *source, Diagnostics *diagnostics)
{
    yaml_parser_t parser;
    if (!yaml_parser_initialize(&parser))
        guard_trip(GUARD_OUT_OF_MEMORY);
    yaml_parser_set_input_string(&parser, (const unsigned char *)source->text, source->length);
    Hpack hpack = {.source = source, .diagnostics = diagnostics};
    Fields fields = {0};
    if (yaml_parser_load(&parser, &hpack.document)) {
        const yaml_node_t *top = yaml_document_get_root_node(&hpack.document);
        fields = top ? read_package(&hpack, top) : fields;
        yaml_document_delete(&hpack.document);
    } else {
        size_t at = parser.error == YAML_READER_ERROR ? parser.problem_offset
                                                      : offset_of(source, parser.problem_mark);
        fail(&hpack, (Span){source, at, at},
             text_format("this is not YAML: %s", parser.problem ? parser.problem : "too large"));
    }
    yaml_parser_delete(&parser);
    return fields;
}
