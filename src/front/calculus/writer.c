#include "front/calculus/writer.h"

#include "base/guard.h"

#include <ctype.h>
#include <string.h>

typedef struct NameClaim {
    bool taken;
    size_t suffix; /* The numbered variants of this name are taken up to here. */
} NameClaim;

typedef struct Naming {
    const Symbol *name;
    NameClaim *stem; /* With `suffix`, what to restore when the name is given up; or null. */
    size_t suffix;
} Naming;

static NameClaim *claim_on(Writer *writer, const Symbol *name)
{
    NameClaim *claim = map_get(&writer->claims, name);
    if (!claim) {
        claim = NEW(NameClaim);
        map_put(&writer->claims, name, claim);
    }
    return claim;
}

static bool take(Writer *writer, const Symbol *name)
{
    NameClaim *claim = claim_on(writer, name);
    if (claim->taken || !writer->accepts(name->text))
        return false;
    claim->taken = true;
    return true;
}

static const Symbol *stem_of(const Writer *writer, const Symbol *hint)
{
    size_t length = hint->length;
    while (length > 0 && isdigit((unsigned char)hint->text[length - 1]))
        length--;
    const Symbol *stem = symbol_intern(hint->text, length);
    return length > 0 && writer->accepts(text_format("%s0", stem->text)) ? stem : symbol_of("x");
}

static Naming choose(Writer *writer, const Symbol *hint)
{
    if (!hint)
        hint = symbol_of("x");
    if (take(writer, hint))
        return (Naming){.name = hint};
    const Symbol *stem = stem_of(writer, hint);
    Naming naming = {.stem = claim_on(writer, stem)};
    naming.suffix = naming.stem->suffix;
    do
        naming.name = symbol_of(text_format("%s%zu", stem->text, ++naming.stem->suffix));
    while (!take(writer, naming.name));
    return naming;
}

static const char *global_name(Writer *writer, const void *global, const Symbol *hint)
{
    const Symbol *name = map_get(&writer->globals, global);
    if (!name) {
        name = choose(writer, hint).name;
        map_put(&writer->globals, global, name);
    }
    return name->text;
}

const char *writer_name(Writer *writer, const Term *leaf)
{
    if (leaf->kind == TERM_BOUND)
        return writer->binders.items[writer->binders.count - 1 - leaf->as.index].name->text;
    if (leaf->kind == TERM_VARIABLE)
        return global_name(writer, leaf->as.variable, leaf->as.variable->name);
    if (leaf->kind == TERM_FUNCTION)
        return global_name(writer, leaf->as.function, leaf->as.function->name);
    return "...";
}

void writer_prepare(Writer *writer, const Term *term)
{
    guard_stack();
    if (term->kind == TERM_VARIABLE || term->kind == TERM_FUNCTION)
        writer_name(writer, term);
    for (unsigned i = 0; i < term->count; i++)
        writer_prepare(writer, term->kids[i]);
}

const char *writer_bind(Writer *writer, const Symbol *hint)
{
    Naming naming = choose(writer, hint);
    VECTOR_PUSH(&writer->binders, naming);
    return naming.name->text;
}

void writer_unbind(Writer *writer)
{
    Naming naming = VECTOR_POP(&writer->binders);
    claim_on(writer, naming.name)->taken = false;
    if (naming.stem)
        naming.stem->suffix = naming.suffix;
}

bool name_is_plain(const char *name, const char *const *reserved)
{
    for (const unsigned char *at = (const unsigned char *)name; *at; at++)
        if (*at < 0x80 && !isalnum(*at) && *at != '_' && *at != '\'')
            return false;
    for (; *reserved; reserved++)
        if (strcmp(name, *reserved) == 0)
            return false;
    return name[0] != '\0' && name[0] != '\'' && !strstr(name, "λ");
}

static const Term *elide(const Term *term, size_t *room)
{
    guard_stack();
    if (term->size <= *room) {
        *room -= term->size;
        return term;
    }
    if (*room == 0)
        return term_bottom();
    --*room;
    Terms kids = {0};
    for (unsigned i = 0; i < term->count; i++) {
        bool last = *room == 0 && term->kind == TERM_APPLY;
        const Term *kid = elide(term->kids[i], room);
        VECTOR_PUSH(&kids, kid);
        if (last)
            return term_apply(kids.items[0], i, kids.items + 1);
    }
    return term_rebuild(term, kids.items);
}

const Term *term_elide(const Term *term, size_t nodes)
{
    return elide(term, &nodes);
}
