#include "report/names.h"

#include "base/map.h"
#include "base/symbol.h"
#include "base/text.h"
#include "report/escape.h"

/* Names that a report would show alike have one key. */
static const Symbol *key_of(const char *file, const char *name)
{
    return symbol_of(text_format("%s\n%s", escape_line(file), escape_line(name)));
}

void labels_distinguish(Labels *labels)
{
    Map taken = {0};
    for (size_t i = 0; i < labels->count; i++)
        map_add(&taken, key_of(labels->items[i].file, labels->items[i].name));

    Map suffixes = {0}; /* From a key to the last number tried after its name. */
    Map names = {0};
    for (size_t i = 0; i < labels->count; i++) {
        Label *label = &labels->items[i];
        const Symbol *key = key_of(label->file, label->name);
        size_t *suffix = map_get(&suffixes, key);
        if (suffix) {
            const char *stem = label->name;
            do
                label->name = text_format("%s_%zu", stem, ++*suffix);
            while (!map_add(&taken, key_of(label->file, label->name)));
        } else {
            map_put(&suffixes, key, COPY_ARRAY(size_t, &(size_t){1}, 1));
        }
        label->shared = !map_add(&names, key_of("", label->name));
    }
}
