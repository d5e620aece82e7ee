#include "report/baseline.h"

#include "base/guard.h"
#include "report/escape.h"
#include "report/json.h"
#include "report/relocate.h"

#include <assert.h>
#include <ctype.h>
#include <string.h>

struct Baseline {
    Rulings entries;
    bool aligned;
    Map by_name; /* From a file and a name to an entry. */
    Map by_text; /* From a file, the stem of a name, and a claim's text to the first such entry. */
    Map spent;   /* The entries that have stood for a failure. */
};

/* Reading. */

typedef struct Reader {
    const Source *source;
    size_t at;
    Diagnostics *diagnostics;
} Reader;

static char next_character(Reader *reader)
{
    reader->at += strspn(reader->source->text + reader->at, " \t\n");
    return reader->source->text[reader->at];
}

static bool skip_character(Reader *reader, char wanted)
{
    bool found = next_character(reader) == wanted;
    reader->at += found;
    return found;
}

static bool refuse(Reader *reader, size_t start, size_t length, const char *problem)
{
    diagnose_error(reader->diagnostics, (Span){reader->source, start, start + length},
                   "a baseline is a report from --format json, but %s", problem);
    return false;
}

/* Points at the key, if the object that was read from `start` on has it. */
static bool refuse_field(Reader *reader, size_t start, const char *key)
{
    const char *text = reader->source->text;
    const char *quoted = text_format("\"%s\":", key);
    const char *found = strstr(text + start, quoted);
    if (found && found < text + reader->at)
        return refuse(reader, (size_t)(found - text), strlen(quoted) - 1,
                      text_format("this \"%s\" has a wrong value", key));
    return refuse(reader, start, 1, text_format("this object has no valid \"%s\"", key));
}

static bool read_entry(Reader *reader, Rulings *entries)
{
    if (next_character(reader) != '{')
        return refuse(reader, reader->at, 0, "no JSON object starts here");
    const Source *source = reader->source;
    size_t start = reader->at;
    json_error_t error;
    const json_t *object =
        json_loadb(source->text + start, source->length - start, JSON_DISABLE_EOF_CHECK, &error);
    reader->at += (size_t)error.position;
    if (!object) {
        /* Jansson stops just past the character that is wrong. */
        size_t at = reader->at > start ? reader->at - 1 : start;
        while (at > start && (source->text[at] & 0xc0) == 0x80)
            at--;
        return refuse(reader, at, 0, text_format("this is not JSON: %s", escape_line(error.text)));
    }
    const char *bad = NULL;
    VECTOR_PUSH(entries, ruling_outline_from_json(object, &bad));
    return !bad || refuse_field(reader, start, bad);
}

static bool read_array(Reader *reader, Rulings *entries)
{
    if (next_character(reader) != ']')
        do {
            if (!read_entry(reader, entries))
                return false;
        } while (skip_character(reader, ','));
    if (!skip_character(reader, ']'))
        return refuse(reader, reader->at, 0, "this array goes on with neither ',' nor ']'");
    return true;
}

Baseline *baseline_read(const Source *source, Diagnostics *diagnostics)
{
    json_prepare();
    Reader reader = {source, 0, diagnostics};
    Baseline *baseline = NEW(Baseline);
    while (next_character(&reader))
        if (!(skip_character(&reader, '[') ? read_array : read_entry)(&reader, &baseline->entries))
            return NULL;
    if (baseline->entries.count == 0)
        diagnose_warning(diagnostics, (Span){0}, "the baseline %s is empty, so every claim is new",
                         source->path);
    return baseline;
}

/* Comparing. */

const char *baseline_file_of(const Ruling *ruling)
{
    return ruling->error ? ruling->name : ruling->file;
}

/* The length of a name without the suffix that tells repeated names apart (names.h). */
static size_t stem_length(const char *name)
{
    const char *suffix = strrchr(name, '_');
    bool numbered = suffix && isdigit((unsigned char)suffix[1])
                    && !suffix[1 + strspn(suffix + 1, "0123456789")];
    return numbered ? (size_t)(suffix - name) : strlen(name);
}

static const Symbol *name_key(const char *file, const Ruling *ruling)
{
    if (ruling->error)
        return symbol_of(file);
    return symbol_of(text_format("%s\n%s", file, escape_composed(ruling->name)));
}

static const Symbol *text_key(const char *file, const Ruling *ruling)
{
    const char *name = escape_composed(ruling->name);
    return symbol_of(text_format("%s\n%.*s\n%s", file, (int)stem_length(name), name,
                                 escape_composed(ruling->claim)));
}

void baseline_align(Baseline *baseline, const Phrases *files)
{
    const Rulings *entries = &baseline->entries;
    Phrases recorded = {0};
    for (size_t i = 0; i < entries->count; i++)
        VECTOR_PUSH(&recorded, baseline_file_of(entries->items[i]));
    Phrases located = relocate_paths(&recorded, files);
    for (size_t i = entries->count; i-- > 0;) {
        const Ruling *entry = entries->items[i];
        map_put(&baseline->by_name, name_key(located.items[i], entry), entry);
        if (!entry->error)
            map_put(&baseline->by_text, text_key(located.items[i], entry), entry);
    }
    baseline->aligned = true;
}

/* A new claim renumbers the later ones of its name, so among those the text decides. */
static const Ruling *entry_for(const Baseline *baseline, const Ruling *ruling)
{
    const char *file = relocate_absolute(baseline_file_of(ruling));
    const Ruling *named = map_get(&baseline->by_name, name_key(file, ruling));
    if (ruling->error || (named && strcmp(named->claim, ruling->claim) == 0))
        return named;
    const Ruling *renumbered = map_get(&baseline->by_text, text_key(file, ruling));
    return renumbered ? renumbered : named;
}

/* Higher is worse. An unreadable file is only ever held against itself. */
static int severity(const Ruling *ruling)
{
    switch (ruling_standing(ruling)) {
    case STANDING_AS_STATED:
        return 0;
    case STANDING_UNKNOWN:
        return 1;
    case STANDING_CONTRARY:
    case STANDING_ERROR:
        return ruling->total == ANSWER_REFUTED ? 3 : 2;
    }
    UNREACHABLE();
}

Change baseline_compare(Baseline *baseline, const Ruling *ruling)
{
    assert(baseline->aligned);
    const Ruling *entry = entry_for(baseline, ruling);
    if (!entry)
        return CHANGE_NEW;
    int before = severity(entry);
    int now = severity(ruling);
    if (now > before)
        return CHANGE_WORSE;
    if (now > 0 && !map_add(&baseline->spent, entry))
        return CHANGE_NEW;
    return now < before ? CHANGE_BETTER : CHANGE_SAME;
}
