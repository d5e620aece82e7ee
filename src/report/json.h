/* json.h: rulings as JSON Lines, both ways. docs/commands.md lists the fields. */
#ifndef ALIKE_REPORT_JSON_H
#define ALIKE_REPORT_JSON_H

#include "report/ruling.h"

#include <jansson.h>

/* One object, without a line end. */
const char *ruling_to_json(const Ruling *ruling);

/* Reads one object. Null if it is not a ruling, and then `*problem` says why. */
Ruling *ruling_from_json(const char *line, size_t length, const char **problem);

/* Reads only which claim an object is about, and how it came out. A key whose value is missing or
   wrong is left in `*bad`. */
Ruling *ruling_outline_from_json(const json_t *object, const char **bad);

/* Makes Jansson allocate from the collected heap, so that no value needs to be released. Call it
   before making any. */
void json_prepare(void);

/* A JSON string, whatever bytes `text` has. */
json_t *json_text(const char *text);

#endif
