/* prelude.c: the outline of the prelude. To parse all of it would be most of the work of a short
   run.

   So prelude.hll keeps to a layout: the data types come first, each definition starts a line with
   `NAME = `, and its further lines start with a space or a brace. */
#include "front/hll/syntax.h"

#include <assert.h>
#include <ctype.h>
#include <string.h>

extern const char embedded_prelude_hll[];

static const char EQUALS[] = " = ";

/* The offset of the line break that ends the item at `start`. */
static size_t end_of_item(const char *text, size_t start)
{
    size_t end = start + strcspn(text + start, "\n");
    while (text[end + 1] == ' ' || text[end + 1] == '}')
        end += 1 + strcspn(text + end + 1, "\n");
    return end;
}

static HllDefinition outline_definition(const Source *source, size_t start, size_t end)
{
    size_t name_end = start + strcspn(source->text + start, " ");
    assert(strncmp(source->text + name_end, EQUALS, strlen(EQUALS)) == 0);
    assert(source->text[end - 1] == ';');
    HllNode name = {.kind = HLL_NAME,
                    .span = {source, start, name_end},
                    .name = symbol_intern(source->text + start, name_end - start)};
    return (HllDefinition){COPY_ARRAY(HllNode, &name, 1),
                           hll_pack_text((Span){source, name_end + strlen(EQUALS), end - 1})};
}

HllFile *hll_outline_prelude(void)
{
    const Source *source = source_of("<prelude>", embedded_prelude_hll);
    HllFile *file = NULL;
    for (size_t start = 0, end = 0; start < source->length; start = end + 1) {
        end = end_of_item(source->text, start);
        const char *item = source->text + start;
        if (!islower((unsigned char)item[0]) || strncmp(item, "data ", strlen("data ")) == 0)
            continue;
        if (!file) {
            const Source *types =
                source_of(source->path, text_format("%.*s", (int)start, source->text));
            file = COPY_ARRAY(HllFile, hll_parse(types, HLL_START_FILE, &(Diagnostics){0}), 1);
        }
        VECTOR_PUSH(&file->definitions, outline_definition(source, start, end));
    }
    return file;
}
