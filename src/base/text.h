/* text.h: strings under construction. A zeroed Text is empty. */
#ifndef ALIKE_BASE_TEXT_H
#define ALIKE_BASE_TEXT_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>

#define PRINTF_LIKE(format_at, first_at) __attribute__((format(printf, format_at, first_at)))

typedef struct Text {
    char *bytes;
    size_t length;
    size_t capacity;
} Text;

void text_add(Text *text, const char *string);
void text_add_bytes(Text *text, const char *bytes, size_t length);
void text_add_char(Text *text, char c);
void text_add_spaces(Text *text, size_t count);
void text_printf(Text *text, const char *format, ...) PRINTF_LIKE(2, 3);
void text_vprintf(Text *text, const char *format, va_list arguments) PRINTF_LIKE(2, 0);

/* The text so far, with a final NUL. Adding to the text changes it. */
const char *text_string(const Text *text);

bool text_starts_with(const char *text, const char *prefix);

/* True if `list` has `word` between two spaces. */
bool text_is_among(const char *word, const char *list);

/* A new string on the collected heap. */
const char *text_format(const char *format, ...) PRINTF_LIKE(1, 2);

#endif
