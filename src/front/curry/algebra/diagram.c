#include "front/curry/algebra/diagram.h"

#include "base/guard.h"
#include "front/curry/algebra/listing.h"

typedef struct Part Part;

/* A wire from a part. It stands for a pair of wires once something has taken it apart. A null wire
   is a () that wiring has made, and is not drawn. */
typedef struct Wire {
    Part *source;
    size_t port;
    struct Wire *left;
    struct Wire *right;
    bool paired;
} Wire;

typedef VECTOR(Wire *) Wires;

typedef enum Look {
    LOOK_BOX,
    LOOK_BACKWARDS,
    LOOK_COPY,
    LOOK_JOIN,
    LOOK_BAR,
    LOOK_CHOICE,
    LOOK_START,
    LOOK_END,
} Look;

/* A node of the graph. */
struct Part {
    size_t number;
    Look look;
    const char *label; /* Only a box has one, and ports. */
    Wire *input;
    Wire *output;
    size_t readers;
    bool hidden;
};

typedef struct Drawing {
    Naming *names;
    size_t numbers;
    VECTOR(Part *) parts;
} Drawing;

enum {
    SHAPE_LETTERS = 3
};

/* What flows through one letter of a wiring's shape. */
typedef struct Route {
    Wire *arrivals[2];
    size_t arrival_count;
    size_t departures;
    Wire *wire;
} Route;

static const char *const attributes[] = {
    [LOOK_BOX] = "style=solid",
    [LOOK_BACKWARDS] = "style=filled, fillcolor=gray90",
    [LOOK_COPY] = "shape=point, width=0.08",
    [LOOK_JOIN] = "shape=point, width=0.08",
    [LOOK_BAR] = "shape=box, label=\"\", width=0.01, height=0.18",
    [LOOK_CHOICE] = "shape=diamond, label=\"?\", width=0.3, height=0.3, margin=0",
    [LOOK_START] = "shape=point, style=invis",
    [LOOK_END] = "shape=point, style=invis",
};

static Wire *wire_from(Drawing *drawing, Part *source)
{
    Wire *wire = NEW(Wire);
    *wire = (Wire){.source = source, .port = drawing->numbers++};
    return wire;
}

static Wire *bundle(Wire *left, Wire *right)
{
    Wire *wire = NEW(Wire);
    *wire = (Wire){.left = left, .right = right, .paired = true};
    return wire;
}

static void add_strands(Wire *wire, Wires *strands)
{
    guard_stack();
    if (wire && wire->paired) {
        add_strands(wire->left, strands);
        add_strands(wire->right, strands);
    } else if (wire) {
        VECTOR_PUSH(strands, wire);
    }
}

static Wires strands_of(Wire *wire)
{
    Wires strands = {0};
    add_strands(wire, &strands);
    return strands;
}

static Part *part_new(Drawing *drawing, Look look, Wire *input)
{
    Part *part = NEW(Part);
    *part = (Part){.number = drawing->numbers++, .look = look, .input = input};
    part->output = wire_from(drawing, part);
    VECTOR_PUSH(&drawing->parts, part);
    return part;
}

/* A part of its own on each strand, and the wires that leave them. */
static Wire *on_each(Drawing *drawing, Look look, Wire *wire)
{
    guard_stack();
    if (!wire || !wire->paired)
        return wire ? part_new(drawing, look, wire)->output : NULL;
    Wire *left = on_each(drawing, look, wire->left);
    return bundle(left, on_each(drawing, look, wire->right));
}

/* A copy of a pair is drawn as a copy of each half. */
static Wire *as_pair(Drawing *drawing, Wire *wire)
{
    guard_stack();
    if (!wire || wire->paired)
        return wire ? wire : bundle(NULL, NULL);
    Part *source = wire->source;
    if (source->look == LOOK_COPY) {
        source->hidden = true;
        *wire = *on_each(drawing, LOOK_COPY, as_pair(drawing, source->input));
    } else {
        Wire *left = wire_from(drawing, source);
        *wire = *bundle(left, wire_from(drawing, source));
    }
    return wire;
}

static void take_apart(Drawing *drawing, const char **shape, Wire *wire, Route *routes)
{
    char mark = *(*shape)++;
    if (mark == ',') {
        wire = as_pair(drawing, wire);
        take_apart(drawing, shape, wire->left, routes);
        take_apart(drawing, shape, wire->right, routes);
    } else if (mark == '.') {
        on_each(drawing, LOOK_BAR, wire);
    } else {
        Route *route = &routes[mark - 'a'];
        route->arrivals[route->arrival_count++] = wire;
    }
}

static Wire *put_together(Drawing *drawing, const char **shape, const Route *routes)
{
    char mark = *(*shape)++;
    if (mark != ',')
        return mark == '.' ? NULL : routes[mark - 'a'].wire;
    Wire *left = put_together(drawing, shape, routes);
    return bundle(left, put_together(drawing, shape, routes));
}

static Wire *junction(Drawing *drawing, const Route *route)
{
    Wire *first = route->arrivals[0];
    if (route->arrival_count == 0)
        return route->departures > 0 ? part_new(drawing, LOOK_BAR, NULL)->output : NULL;
    if (route->arrival_count > 1 && (first || route->arrivals[1]))
        return part_new(drawing, LOOK_JOIN, bundle(first, route->arrivals[1]))->output;
    return route->departures == 1
               ? first
               : on_each(drawing, route->departures ? LOOK_COPY : LOOK_BAR, first);
}

static Wire *reroute(Drawing *drawing, const char *from, const char *to, Wire *input)
{
    Route routes[SHAPE_LETTERS] = {0};
    take_apart(drawing, &from, input, routes);
    for (const char *mark = to; *mark; mark++)
        if (*mark >= 'a')
            routes[*mark - 'a'].departures++;
    for (size_t i = 0; i < SHAPE_LETTERS; i++)
        routes[i].wire = junction(drawing, &routes[i]);
    return put_together(drawing, &to, routes);
}

static Wire *draw_box(Drawing *drawing, const Circuit *box, bool backwards, Wire *input)
{
    Part *part = part_new(drawing, backwards ? LOOK_BACKWARDS : LOOK_BOX, input);
    part->label = circuit_show(
        drawing->names, backwards ? circuit_node(CIRCUIT_INVERT, box, NULL) : box, SCRIPT_CURRY);

    return part->output;
}

static Wire *draw(Drawing *drawing, const Circuit *circuit, bool backwards, Wire *input)
{
    guard_stack();
    const WiringInfo *info = wiring_info(circuit->wiring);
    if (circuit->kind == CIRCUIT_WIRING && info->input)
        return reroute(drawing, backwards ? info->output : info->input,
                       backwards ? info->input : info->output, input);
    if (circuit->kind == CIRCUIT_INVERT)
        return draw(drawing, circuit->left, !backwards, input);
    if (circuit->kind == CIRCUIT_SEQUENCE) {
        input = draw(drawing, backwards ? circuit->right : circuit->left, backwards, input);
        return draw(drawing, backwards ? circuit->left : circuit->right, backwards, input);
    }
    if (circuit->kind == CIRCUIT_PARALLEL) {
        input = as_pair(drawing, input);
        Wire *left = draw(drawing, circuit->left, backwards, input->left);
        return bundle(left, draw(drawing, circuit->right, backwards, input->right));
    }
    if (circuit->kind != CIRCUIT_CHOICE)
        return draw_box(drawing, circuit, backwards, input);
    Part *split = part_new(drawing, LOOK_CHOICE, input);
    Wire *left = draw(drawing, circuit->left, backwards, wire_from(drawing, split));
    Wire *right = draw(drawing, circuit->right, backwards, wire_from(drawing, split));
    return part_new(drawing, LOOK_CHOICE, bundle(left, right))->output;
}

static void add_escaped(Text *out, const char *label)
{
    for (; *label; label++) {
        if (*label == '\\' || *label == '"' || *label == '|' || *label == '<' || *label == '>')
            text_add_char(out, '\\');
        text_add_char(out, *label);
    }
}

static void add_ports(Text *out, const Wires *wires, char side)
{
    for (size_t i = 0; i < wires->count; i++)
        text_printf(out, "%c<%c%zu>", i == 0 ? '{' : '|', side, wires->items[i]->port);
    text_add_char(out, '}');
}

/* A side of a box is divided into ports if it has several wires. */
static void add_label(Text *out, const Part *part)
{
    Wires inputs = strands_of(part->input);
    Wires outputs = strands_of(part->output);
    text_add(out, ", label=\"{");
    if (inputs.count > 1)
        add_ports(out, &inputs, 'i');
    text_add(out, inputs.count > 1 ? "|" : "");
    add_escaped(out, part->label);
    text_add(out, outputs.count > 1 ? "|" : "");
    if (outputs.count > 1)
        add_ports(out, &outputs, 'o');
    text_add(out, "}\"");
}

static void add_part(Text *out, const Part *part)
{
    text_printf(out, "    n%zu [%s", part->number, attributes[part->look]);
    if (part->label)
        add_label(out, part);
    text_add(out, "];\n");
    Wires inputs = strands_of(part->input);
    for (size_t i = 0; i < inputs.count; i++) {
        const Wire *wire = inputs.items[i];
        while (wire->source->look == LOOK_COPY && wire->source->hidden)
            wire = strands_of(wire->source->input).items[0];
        text_printf(out, "    n%zu", wire->source->number);
        if (wire->source->label && wire->source->output->paired)
            text_printf(out, ":o%zu:e", wire->port);
        text_printf(out, " -> n%zu", part->number);
        if (part->label && inputs.count > 1)
            text_printf(out, ":i%zu:w", inputs.items[i]->port);
        text_add(out, ";\n");
    }
}

/* A copy that is discarded at once need not be made. */
static void hide_idle_copies(const Drawing *drawing)
{
    for (size_t i = 0; i < drawing->parts.count; i++) {
        Part *part = drawing->parts.items[i];
        Wires inputs = part->hidden ? (Wires){0} : strands_of(part->input);
        bool idle = part->look == LOOK_BAR && inputs.count > 0;
        for (size_t j = 0; j < inputs.count; j++)
            idle &= inputs.items[j]->source->look == LOOK_COPY;
        part->hidden |= idle;
        for (size_t j = 0; !idle && j < inputs.count; j++)
            inputs.items[j]->source->readers++;
    }
    for (size_t i = 0; i < drawing->parts.count; i++) {
        Part *part = drawing->parts.items[i];
        if (part->look == LOOK_COPY && part->readers == 0 && !part->hidden)
            part->look = LOOK_BAR;
        part->hidden |= part->look == LOOK_COPY && part->readers == 1;
    }
}

static void add_rank(Text *out, const Drawing *drawing, Look look)
{
    text_add(out, "    {rank=same;");
    for (size_t i = 0; i < drawing->parts.count; i++)
        if (drawing->parts.items[i]->look == look)
            text_printf(out, " n%zu;", drawing->parts.items[i]->number);
    text_add(out, "}\n");
}

static void add_frame(Text *out, Drawing *drawing, const char *title, const Circuit *circuit,
                      size_t arity)
{
    drawing->parts.count = 0;
    Wire *input = NULL;
    for (size_t i = 0; i < arity; i++) {
        Wire *next = part_new(drawing, LOOK_START, NULL)->output;
        input = i == 0 ? next : bundle(input, next);
    }
    on_each(drawing, LOOK_END, draw(drawing, circuit, false, input));
    hide_idle_copies(drawing);
    text_printf(out, "  subgraph cluster%zu {\n    label=\"", drawing->numbers++);
    add_escaped(out, title);
    text_add(out, "\";\n");
    for (size_t i = 0; i < drawing->parts.count; i++)
        if (!drawing->parts.items[i]->hidden)
            add_part(out, drawing->parts.items[i]);
    add_rank(out, drawing, LOOK_START);
    add_rank(out, drawing, LOOK_END);
    text_add(out, "  }\n");
}

/* Graphviz stacks what comes later above, so the frames are written in reverse. */
const char *diagram_draw(const PointFree *translation)
{
    Drawing drawing = {.names = listing_names(translation)};
    Text out = {0};
    text_add(&out,
             "digraph pointfree {\n"
             "  graph [rankdir=LR, ranksep=0.35, fontname=monospace, color=gray, labeljust=l];\n"
             "  node [shape=record, fontname=monospace, height=0.3];\n"
             "  edge [arrowhead=none];\n");
    for (size_t i = translation->operations.count; i-- > 0;) {
        const Operation *operation = translation->operations.items[i];
        const char *name = circuit_show(drawing.names, circuit_box(operation), SCRIPT_CURRY);
        size_t arity = map_get(&translation->written, operation) ? 1 : operation->arity;
        Circuits rows = circuit_parts(map_get(&translation->circuits, operation), CIRCUIT_CHOICE);
        for (size_t j = rows.count; j-- > 0;)
            add_frame(&out, &drawing,
                      rows.count > 1 ? text_format("%s, rule %zu", name, j + 1) : name,
                      rows.items[j], arity);
    }
    text_add(&out, "}\n");
    return text_string(&out);
}
