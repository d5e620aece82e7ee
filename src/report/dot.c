/* Pictures for Graphviz. A step that refers to another box has a dashed edge to it. */
#include "report/escape.h"
#include "report/picture.h"

#include <string.h>

enum {
    LINE_BYTES = 60,
    LABEL_CHARACTERS = 400,
};

/* Graphviz reads entities in every label. */
static void add_escaped(Text *out, const char *text)
{
    for (const char *at = escape_with_backslash(text, "\""); *at; at++) {
        text_add_char(out, *at);
        if (*at == '&')
            text_add(out, "amp;");
    }
}

/* Lines that are broken at spaces, and flush left. */
static void add_lines(Text *out, const char *text)
{
    for (const char *at = escape_shorten(text, LABEL_CHARACTERS); *at;) {
        size_t length = strnlen(at, LINE_BYTES);
        length += strcspn(at + length, " ");
        add_escaped(out, text_format("%.*s", (int)length, at));
        text_add(out, "\\l");
        at += length;
    }
}

static void add_box(Text *out, const Box *box)
{
    text_printf(out, "  n%zu [fillcolor=\"%s\", label=\"", box->id, box_kind_color(box->kind));
    if (!box->parent && box->id > 0)
        add_lines(out, box->edge);
    add_lines(out, box->label ? text_format("%s %s", box->label, box->content) : box->content);
    add_lines(out, text_format("-- %s", box->step));
    text_add(out, "\"];\n");
    if (box->parent) {
        text_printf(out, "  n%zu -> n%zu", box->parent->id, box->id);
        if (box->edge) {
            text_add(out, " [label=\"");
            add_lines(out, text_format(" %s", box->edge));
            text_add(out, "\"]");
        }
        text_add(out, ";\n");
    }
    if (box->target)
        text_printf(out, "  n%zu -> n%zu [style=dashed, color=\"#7a3fb8\", constraint=false];\n",
                    box->id, box->target->id);
}

void picture_as_dot(Text *out, const Picture *picture)
{
    text_add(out, "digraph alike {\n"
                  "  node [shape=box, style=\"filled,rounded\", fontname=monospace, fontsize=10];\n"
                  "  edge [fontname=monospace, fontsize=9];\n");
    for (size_t i = 0; i < picture->boxes.count; i++)
        add_box(out, picture->boxes.items[i]);
    text_add(out, "}\n");
}
