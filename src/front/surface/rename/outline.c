#include "front/surface/rename/outline.h"

#include "front/surface/syntax/parse.h"

#include <ctype.h>
#include <string.h>

/* A name, an operator or a bracket. It is empty at the end of the text. */
typedef struct Word {
    const char *start;
    size_t length;
} Word;

typedef struct Words {
    const char *at;
    const char *end;
} Words;

/* A declaration: a value with its signature, a type, a class, an instance or some rules. */
typedef struct Chunk {
    Span span;
    bool is_read;
    const SynFile *syntax; /* Once read; null if it does not parse. */
    Declared declared;
} Chunk;

/* A chunk that may hold what is sought. To list too many costs only time. */
typedef struct Lead {
    Chunk *chunk;
    /* For an instance: its arguments, until they are needed. Then they leave the constructor of the
     * last one, or null for any. */
    Words arguments;
    const Symbol *head;
    struct Lead *next;
    size_t asked; /* How many modules of the library are known to have no synonym `head`. */
} Lead;

typedef struct Outline {
    VECTOR(Chunk *) chunks;
    Map names[NAME_KINDS]; /* Leads, by name. */
    Map instances;         /* Leads, by the name of the class. */
    Map synonyms;          /* The names of type synonyms, as a set. */
    bool is_published;
} Outline;

/* Words */

static bool is_letter(char c)
{
    return isalnum((unsigned char)c) || c == '_' || c == '\'';
}

static bool is_sign(char c)
{
    return c != 0 && !is_letter(c) && c != ' ' && strchr("!#$%&*+./<=>?@\\^|-~:", c);
}

static Word next_word(Words *words)
{
    const char *at = words->at;
    while (at < words->end && isspace((unsigned char)*at))
        at++;
    const char *start = at;
    if (at < words->end && is_letter(*at)) {
        for (; at < words->end && (is_letter(*at) || (*at == '.' && isupper((unsigned char)at[1])));
             at++)
            start = *at == '.' ? at + 1 : start; /* A qualifier is dropped. */
    } else if (at < words->end && is_sign(*at)) {
        while (at < words->end && is_sign(*at))
            at++;
    } else if (at < words->end) {
        at++;
    }
    size_t length = (size_t)(at - start);
    bool is_comment = length >= 2 && strspn(start, "-") >= length;
    words->at = is_comment ? at + strcspn(at, "\n") : at;
    return is_comment ? next_word(words) : (Word){start, length};
}

static bool is(Word word, const char *text)
{
    return word.length > 0 && word.start[0] == text[0]
           && strncmp(word.start, text, word.length) == 0 && text[word.length] == 0;
}

static bool starts_with(const char *text, const char *start)
{
    return text[0] == start[0] && strncmp(text, start, strlen(start)) == 0;
}

static bool is_capital(Word word)
{
    return word.length > 0
           && (isupper((unsigned char)word.start[0]) || (word.start[0] == ':' && !is(word, "::")));
}

static const Symbol *intern(Word word)
{
    return symbol_intern(word.start, word.length);
}

/* The words before the first `stop`. `words` goes on after it, or is left empty. */
static Words take_until(Words *words, const char *stop)
{
    Words before = *words;
    for (Word word = next_word(words); word.length > 0; word = next_word(words))
        if (is(word, stop))
            return (Words){before.at, word.start};
    return before;
}

static Words without_context(Words head)
{
    Words rest = head;
    return take_until(&rest, "=>").end == head.end ? head : rest;
}

static Word next_capital(Words *words)
{
    Word word = next_word(words);
    while (word.length > 0 && !is_capital(word))
        word = next_word(words);
    return word;
}

/* A word, or all from a bracket to its match. */
static Words next_atom(Words *words)
{
    Word word = next_word(words);
    Words atom = {word.start, word.start};
    for (int depth = 0; word.length > 0; word = next_word(words)) {
        depth += (is(word, "(") || is(word, "[")) - (is(word, ")") || is(word, "]"));
        atom.end = words->at;
        if (depth <= 0)
            break;
    }
    return atom;
}

/* The outermost constructor of an atomic type, or null if it is a variable or we cannot tell. */
static const Symbol *head_of(Words atom)
{
    Word first = next_word(&atom);
    if (is(first, "["))
        return symbol_of("[]");
    if (!is(first, "("))
        return is_capital(first) ? intern(first) : NULL;
    atom.end--;
    Words inside = atom;
    size_t commas = 0;
    bool has_arrow = false;
    bool has_operator = false;
    for (Words part = next_atom(&atom); part.at < part.end; part = next_atom(&atom)) {
        commas += part.at[0] == ',';
        has_arrow = has_arrow || is(next_word(&(Words){part.at, part.end}), "->");
        has_operator = has_operator || is_sign(part.at[0]) || part.at[0] == '`';
    }
    if (commas > 0 || inside.at == inside.end)
        return syn_tuple_name(commas + (commas > 0));
    if (has_operator)
        return has_arrow ? symbol_of("->") : NULL;
    return head_of(next_atom(&inside));
}

/* Indexing */

static Lead *add_lead(Map *leads, const Symbol *name, Chunk *chunk)
{
    Lead *lead = NEW(Lead);
    *lead = (Lead){.chunk = chunk, .next = map_get(leads, name)};
    map_put(leads, name, lead);
    return lead;
}

static void add_name(Unit *unit, NameKind kind, Word word, Chunk *chunk)
{
    const Symbol *name = intern(word);
    if (!add_lead(&unit->scope->outline->names[kind], name, chunk)->next)
        VECTOR_PUSH(&unit->scope->names[kind], name);
}

/* A name on its own, or an operator in parentheses or a name in backquotes. */
static Word next_name(Words *words)
{
    Word word = next_word(words);
    if (is(word, "(") || is(word, "`")) {
        word = next_word(words);
        next_word(words);
    }
    return word;
}

static bool is_signature(Words words)
{
    Word after = {0};
    do {
        next_name(&words);
        after = next_word(&words);
    } while (is(after, ","));
    return is(after, "::");
}

static void index_signature(Unit *unit, Words words, Chunk *chunk)
{
    do
        add_name(unit, NAME_OF_VALUE, next_name(&words), chunk);
    while (is(next_word(&words), ","));
}

static void index_fixity(Unit *unit, Word keyword, Words words)
{
    Fixity *fixity = NEW(Fixity);
    fixity->associativity = is(keyword, "infixl")   ? ASSOCIATES_LEFT
                            : is(keyword, "infixr") ? ASSOCIATES_RIGHT
                                                    : ASSOCIATES_NEITHER;
    fixity->precedence = next_word(&words).start[0] - '0';
    do
        map_put(&unit->scope->fixities, intern(next_name(&words)), fixity);
    while (is(next_word(&words), ","));
}

static void index_data(Unit *unit, Words words, Chunk *chunk)
{
    Word name = next_capital(&words);
    add_name(unit, NAME_OF_TYPE, name, chunk);
    Words body = take_until(&words, "deriving");
    Word before = {0};
    for (Word word = next_word(&body); word.length > 0; word = next_word(&body)) {
        Words after = body;
        if (is_capital(word))
            add_name(unit, NAME_OF_VALUE, word, chunk);
        else if ((is(word, "{") || is(word, ",")) && !is(before, "(") && is_signature(after))
            index_signature(unit, after, chunk);
        before = word;
    }
    for (Word word = next_capital(&words); word.length > 0; word = next_capital(&words))
        add_lead(&unit->scope->outline->instances, intern(word), chunk)->head = intern(name);
}

static void index_class(Unit *unit, Words words, Chunk *chunk)
{
    Words head = without_context(take_until(&words, "where"));
    add_name(unit, NAME_OF_TYPE, next_capital(&head), chunk);
    for (const char *line = strchr(words.at, '\n'); line && line + 3 < words.end;
         line = strchr(line + 1, '\n')) {
        Words member = {line + 3, words.end};
        if (line[1] == ' ' && line[2] == ' ' && line[3] != ' ' && is_signature(member))
            index_signature(unit, member, chunk);
    }
}

static void index_instance(Unit *unit, Words words, Chunk *chunk)
{
    words.end = words.at + strcspn(words.at, "\n");
    take_until(&words, "instance");
    /* A pragma and a context come before the class. Signs are quicker to look for than words. */
    for (const char *at = words.at; at + 1 < words.end && !starts_with(at, " where"); at++)
        if (starts_with(at, "=>") || starts_with(at, "-}"))
            words.at = at + 2;
    Word name = next_capital(&words);
    add_lead(&unit->scope->outline->instances, intern(name), chunk)->arguments = words;
}

static const Symbol *head_of_lead(Lead *lead)
{
    if (lead->arguments.at) {
        Words arguments = take_until(&lead->arguments, "where");
        Words last = {arguments.end, arguments.end};
        for (Words atom = next_atom(&arguments); atom.at < atom.end; atom = next_atom(&arguments))
            last = atom;
        lead->head = head_of(last);
        lead->arguments = (Words){0};
    }
    return lead->head;
}

static void index_chunk(Unit *unit, Chunk *chunk)
{
    const char *text = chunk->span.source->text;
    Words all = {text + chunk->span.start, text + chunk->span.end};
    Words rest = all;
    Word first = next_word(&rest);
    if (is(first, "data") || is(first, "newtype")) {
        index_data(unit, rest, chunk);
    } else if (is(first, "type")) {
        Word name = next_capital(&rest);
        add_name(unit, NAME_OF_TYPE, name, chunk);
        map_add(&unit->scope->outline->synonyms, intern(name));
    } else if (is(first, "class")) {
        index_class(unit, rest, chunk);
    } else if (is(first, "instance") || is(first, "deriving")) {
        index_instance(unit, all, chunk);
    } else if (is(first, "infix") || is(first, "infixl") || is(first, "infixr")) {
        index_fixity(unit, first, rest);
        chunk->is_read = true;
    } else if (!is(first, "{")) {
        index_signature(unit, is(first, "pattern") ? rest : all, chunk);
    }
}

static bool starts_chunk(Words line)
{
    static const char *const keywords[] = {"data",     "newtype", "type",   "class", "instance",
                                           "deriving", "infix",   "infixl", "infixr"};
    if (isspace((unsigned char)line.at[0]) || line.at[0] == '-')
        return false;
    Words rest = line;
    Word first = next_word(&rest);
    for (size_t at = 0; at < COUNT_OF(keywords); at++)
        if (is(first, keywords[at]))
            return true;
    if (is(first, "{"))
        return starts_with(line.at, "{-# RULES");
    return is_signature(is(first, "pattern") ? rest : line);
}

Span outline_add(Unit *unit, const Source *source)
{
    if (!unit->scope->outline)
        unit->scope->outline = NEW(Outline);
    Outline *outline = unit->scope->outline;
    size_t first = outline->chunks.count;
    Span header = {source, 0, source->length};
    Span *open = &header;
    for (size_t line = 0; line < source->line_count; line++) {
        size_t start = source->line_starts[line];
        if (!starts_chunk((Words){source->text + start, source->text + source->length}))
            continue;
        Chunk *chunk = NEW(Chunk);
        chunk->span = (Span){source, start, source->length};
        VECTOR_PUSH(&outline->chunks, chunk);
        open->end = start;
        open = &chunk->span;
    }
    for (size_t at = first; at < outline->chunks.count; at++)
        index_chunk(unit, outline->chunks.items[at]);
    return header;
}

/* Reading */

static void read_chunk(Unit *unit, Chunk *chunk)
{
    if (chunk->is_read)
        return;
    chunk->is_read = true;
    chunk->syntax =
        surface_parse_span(chunk->span, unit->file->extensions, unit->world->diagnostics);
    if (chunk->syntax)
        chunk->declared = toplevel_declare(unit, chunk->syntax->declarations);
}

void outline_read_name(Unit *unit, NameKind kind, const Symbol *name)
{
    for (const Lead *lead = map_get(&unit->scope->outline->names[kind], name); lead;
         lead = lead->next)
        read_chunk(unit, lead->chunk);
}

static bool leads_to_synonym(const World *world, Lead *lead)
{
    for (; lead->asked < world->index->library.count; lead->asked++)
        if (map_get(&world->index->library.items[lead->asked]->scope->outline->synonyms,
                    lead->head))
            return true;
    return false;
}

void outline_read_instances(Unit *unit, const Symbol *class_name, const Symbol *head)
{
    for (Lead *lead = map_get(&unit->scope->outline->instances, class_name); lead;
         lead = lead->next)
        if (!head || !head_of_lead(lead) || lead->head == head
            || leads_to_synonym(unit->world, lead))
            read_chunk(unit, lead->chunk);
}

void outline_read_all(Unit *unit)
{
    Outline *outline = unit->scope->outline;
    if (outline->is_published)
        return;
    outline->is_published = true;
    for (size_t at = 0; at < outline->chunks.count; at++) {
        Chunk *chunk = outline->chunks.items[at];
        read_chunk(unit, chunk);
        toplevel_publish(unit, &chunk->declared);
        for (size_t claim = 0; chunk->syntax && claim < chunk->syntax->claims.count; claim++)
            VECTOR_PUSH(&unit->claims, chunk->syntax->claims.items[claim]);
    }
}
