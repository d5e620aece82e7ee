#include "report/picture.h"

#include <assert.h>
#include <string.h>

/* Keeps the size of an outline linear in that of its tree. */
enum {
    DEEPEST_INDENT = 40
};

static const struct {
    const char *name;
    const char *color;
} kinds[] = {
    [BOX_LEAF] = {"leaf", "#dcefd8"},
    [BOX_REDUCE] = {"reduce", "#eeeeee"},
    [BOX_DECOMPOSE] = {"decompose", "#e2e6ee"},
    [BOX_SPLIT] = {"split", "#cfe3fb"},
    [BOX_GENERALIZE] = {"generalise", "#fde2b8"},
    [BOX_FOLD] = {"fold", "#e6d5f7"},
    [BOX_LEMMA] = {"lemma", "#c9efec"},
    [BOX_OPEN] = {"open", "#f9d0d0"},
};

const char *box_kind_name(BoxKind kind)
{
    return kinds[kind].name;
}

const char *box_kind_color(BoxKind kind)
{
    return kinds[kind].color;
}

Box *picture_add(Picture *picture, Box *parent, const char *edge, const char *content)
{
    assert(!parent || picture->boxes.items[parent->id] == parent);
    Box *box = NEW(Box);
    *box = (Box){.id = picture->boxes.count, .parent = parent, .edge = edge, .content = content};
    if (parent)
        parent->children++;
    VECTOR_PUSH(&picture->boxes, box);
    return box;
}

const size_t *picture_indents(const Picture *picture)
{
    size_t *indents = NEW_ATOMIC_ARRAY(size_t, picture->boxes.count);
    for (size_t i = 0; i < picture->boxes.count; i++) {
        const Box *parent = picture->boxes.items[i]->parent;
        if (parent)
            indents[i] = indents[parent->id] + (parent->children > 1);
    }
    return indents;
}

static void add_line(Text *out, size_t spaces, const char *start, const char *rest)
{
    text_add_spaces(out, spaces);
    text_printf(out, "%s%s\n", start, rest);
}

const char *picture_as_text(const Picture *picture)
{
    Text out = {0};
    const size_t *indents = picture_indents(picture);
    for (size_t i = 0; i < picture->boxes.count; i++) {
        const Box *box = picture->boxes.items[i];
        size_t spaces = 2 + 2 * (indents[i] < DEEPEST_INDENT ? indents[i] : DEEPEST_INDENT);
        const char *goal =
            box->label ? text_format("%s %s", box->label, box->content) : box->content;
        bool branch = box->parent && box->parent->children > 1;
        if (!box->parent)
            add_line(&out, 0, i ? "\n" : "", text_format("%s:", box->edge));
        else if (box->edge)
            add_line(&out, branch ? spaces - 2 : spaces, branch ? "* " : "",
                     text_format("%s:", box->edge));
        if (branch && !box->edge)
            add_line(&out, spaces - 2, "* ", goal);
        else
            add_line(&out, spaces, "", goal);
        add_line(&out, spaces, "-- ", box->step);
        for (size_t next = 0; next < box->definitions.count; next++)
            add_line(&out, 2, next == 0 ? "where " : "      ", box->definitions.items[next]);
    }
    if (picture->note)
        add_line(&out, 0, "Note: ", picture->note);
    return text_string(&out);
}

void picture_draw(Text *out, const Picture *picture, const char *form)
{
    if (strcmp(form, "dot") == 0)
        picture_as_dot(out, picture);
    else
        picture_as_html(out, picture);
}
