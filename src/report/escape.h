/* escape.h: arbitrary bytes as text that each format reads back as text. */
#ifndef ALIKE_REPORT_ESCAPE_H
#define ALIKE_REPORT_ESCAPE_H

/* Valid UTF-8 on one line: controls and stray bytes become \xNN. */
const char *escape_line(const char *text);

/* The same, but line feeds stay. */
const char *escape_lines(const char *text);

/* Like escape_line, with accents composed (NFC), so that texts which read the same are the same. */
const char *escape_composed(const char *text);

/* For an element or a quoted attribute, of XML or HTML. */
const char *escape_xml(const char *text);

/* With a backslash before each backslash and each of the `special` characters. */
const char *escape_with_backslash(const char *text, const char *special);

/* A path as the path of a URI. */
const char *escape_uri(const char *path);

/* At most `most` characters, the last of them an ellipsis if some had to go. */
const char *escape_shorten(const char *text, unsigned most);

#endif
