/* Pictures as web pages. The boxes are a flat list of rows, because browsers flatten elements that
   nest some hundreds deep; page.js does the collapsing and draws the fold edges. */
#include "report/escape.h"
#include "report/picture.h"

extern const char embedded_page_css[];
extern const char embedded_page_js[];

enum {
    TITLE_CHARACTERS = 120
};

static void add_head(Text *out, const Picture *picture)
{
    text_printf(out,
                "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                "<title>%s</title>\n<style>\n%s",
                escape_xml(escape_shorten(picture->title, TITLE_CHARACTERS)), embedded_page_css);
    for (BoxKind kind = BOX_LEAF; kind <= BOX_OPEN; kind++)
        text_printf(out, ".%s .step { background: %s; }\n", box_kind_name(kind),
                    box_kind_color(kind));
    text_add(out, "</style>\n</head>\n");
}

static void add_header(Text *out, const Picture *picture)
{
    size_t counts[BOX_OPEN + 1] = {0};
    for (size_t i = 0; i < picture->boxes.count; i++)
        counts[picture->boxes.items[i]->kind]++;
    text_printf(out,
                "<header>\n<h1>%s</h1>\n<button id=\"expand\">Expand all</button>\n"
                "<button id=\"collapse\">Collapse all</button>\n<span>nodes: %zu</span>\n",
                escape_xml(escape_shorten(picture->title, TITLE_CHARACTERS)), picture->boxes.count);
    for (BoxKind kind = BOX_LEAF; kind <= BOX_OPEN; kind++)
        if (counts[kind])
            text_printf(out, "<span class=\"%s\"><span class=\"step\">%s: %zu</span></span>\n",
                        box_kind_name(kind), box_kind_name(kind), counts[kind]);
    text_add(out, "</header>\n");
}

static void add_row(Text *out, const Box *box, size_t indent)
{
    if (!box->parent)
        text_printf(out, "<h2>%s</h2>\n", escape_xml(box->edge));
    text_printf(out, "<div class=\"row %s\" id=\"n%zu\" style=\"--indent:%zu\"",
                box_kind_name(box->kind), box->id, indent);
    if (box->parent)
        text_printf(out, " data-parent=\"%zu\"", box->parent->id);
    text_add_char(out, '>');
    if (box->children)
        text_add(out, "<button aria-expanded=\"true\" aria-label=\"subtree\"></button>");
    if (box->parent && box->edge)
        text_printf(out, "<span class=\"edge\">%s</span> ", escape_xml(box->edge));
    if (box->label)
        text_printf(out, "<b>%s</b> ", box->label);
    text_printf(out, "<code>%s</code> ", escape_xml(box->content));
    if (box->target)
        text_printf(out, "<a class=\"step\" href=\"#n%zu\">%s</a>", box->target->id,
                    escape_xml(box->step));
    else
        text_printf(out, "<span class=\"step\">%s</span>", escape_xml(box->step));
    text_add(out, "</div>\n");
}

void picture_as_html(Text *out, const Picture *picture)
{
    add_head(out, picture);
    text_add(out, "<body>\n");
    add_header(out, picture);
    text_add(out, "<main>\n<div id=\"tree\">\n<svg id=\"links\" aria-hidden=\"true\"></svg>\n");
    const size_t *indents = picture_indents(picture);
    for (size_t i = 0; i < picture->boxes.count; i++)
        add_row(out, picture->boxes.items[i], indents[i]);
    text_printf(out,
                "</div>\n</main>\n<aside>\n<h2>%s</h2>\n<pre>%s</pre>\n</aside>\n"
                "<script>\n%s</script>\n</body>\n</html>\n",
                escape_xml(picture->aside_title), escape_xml(picture->aside), embedded_page_js);
}
