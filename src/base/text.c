#include "base/text.h"

#include "base/memory.h"

#include <stdio.h>
#include <string.h>

/* Lengthens the text by `length` bytes, and returns where they go. */
static char *extend(Text *text, size_t length)
{
    size_t needed = text->length + length + 1;
    if (needed > text->capacity) {
        size_t capacity = 2 * needed + 30;
        char *bytes = memory_alloc_atomic(capacity);
        if (text->length > 0)
            memcpy(bytes, text->bytes, text->length);
        text->bytes = bytes;
        text->capacity = capacity;
    }
    text->length += length;
    text->bytes[text->length] = '\0';
    return text->bytes + text->length - length;
}

void text_add_bytes(Text *text, const char *bytes, size_t length)
{
    if (length > 0)
        memcpy(extend(text, length), bytes, length);
}

void text_add(Text *text, const char *string)
{
    text_add_bytes(text, string, strlen(string));
}

void text_add_char(Text *text, char c)
{
    *extend(text, 1) = c;
}

void text_add_spaces(Text *text, size_t count)
{
    memset(extend(text, count), ' ', count);
}

void text_vprintf(Text *text, const char *format, va_list arguments)
{
    char brief[128];
    va_list again;
    va_copy(again, arguments);
    int written = vsnprintf(brief, sizeof brief, format, arguments);
    size_t length = written < 0 ? 0 : (size_t)written;
    if (length < sizeof brief)
        text_add_bytes(text, brief, length);
    else
        (void)vsnprintf(extend(text, length), length + 1, format, again);
    va_end(again);
}

void text_printf(Text *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(text, format, arguments);
    va_end(arguments);
}

const char *text_string(const Text *text)
{
    if (!text->bytes)
        return "";
    text->bytes[text->length] = '\0'; /* The caller may have shortened it. */
    return text->bytes;
}

const char *text_format(const char *format, ...)
{
    Text text = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&text, format, arguments);
    va_end(arguments);
    return text_string(&text);
}

bool text_starts_with(const char *text, const char *prefix)
{
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

bool text_is_among(const char *word, const char *list)
{
    return strstr(list, text_format(" %s ", word)) != NULL;
}
