#include "front/curry/diagram.h"

#include "base/guard.h"
#include "front/curry/listing.h"

typedef struct Part Part;

/* A wire from a part. It stands for a pair of wires once something has taken it apart. A null wire
   carries (), and is not drawn. */
typedef struct Wire {
    const Part *source;
    size_t port;
    struct Wire *left;
    struct Wire *right;
    bool paired;
} Wire;

typedef VECTOR(Wire *) Wires;

/* A node of the graph. */
struct Part {
    size_t number;
    const char *attributes;
    const char *label; /* Only a box has one, and ports. */
    Wires inputs;
    Wire *output;
};

typedef struct Drawing {
    Naming *names;
    size_t numbers;
    VECTOR(const Part *) parts;
} Drawing;

enum { SHAPE_LETTERS = 3 };

/* What flows through one letter of a wiring's shape. */
typedef struct Route {
    Wire *arrivals[2];
    size_t arrival_count;
    size_t departures;
    Wire *wire;
} Route;

static const char dot[] = "shape=point, width=0.08";
static const char bar[] = "shape=box, label=\"\", width=0.01, height=0.18";
static const char end[] = "shape=point, style=invis";
static const char diamond[] = "shape=diamond, label=\"?\", width=0.3, height=0.3, margin=0";

static Wire *wire_from(Drawing *drawing, const Part *source)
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

static Wire *as_pair(Drawing *drawing, Wire *wire)
{
    if (!wire)
        return bundle(NULL, NULL);
    if (!wire->paired)
        *wire = *bundle(wire_from(drawing, wire->source), wire_from(drawing, wire->source));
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

static Part *part_new(Drawing *drawing, const char *attributes, Wire *input)
{
    Part *part = NEW(Part);
    part->number = drawing->numbers++;
    part->attributes = attributes;
    add_strands(input, &part->inputs);
    part->output = wire_from(drawing, part);
    VECTOR_PUSH(&drawing->parts, part);
    return part;
}

/* A part of its own on each strand, and the wires that leave them. */
static Wire *on_each(Drawing *drawing, const char *attributes, Wire *wire)
{
    guard_stack();
    if (!wire || !wire->paired)
        return wire ? part_new(drawing, attributes, wire)->output : NULL;
    Wire *left = on_each(drawing, attributes, wire->left);
    return bundle(left, on_each(drawing, attributes, wire->right));
}

static Wire *copy(Drawing *drawing, const Wire *wire)
{
    guard_stack();
    if (!wire || !wire->paired)
        return wire ? wire_from(drawing, wire->source) : NULL;
    Wire *left = copy(drawing, wire->left);
    return bundle(left, copy(drawing, wire->right));
}

static void take_apart(Drawing *drawing, const char **shape, Wire *wire, Route *routes)
{
    char mark = *(*shape)++;
    if (mark == ',') {
        wire = as_pair(drawing, wire);
        take_apart(drawing, shape, wire->left, routes);
        take_apart(drawing, shape, wire->right, routes);
    } else if (mark == '.') {
        on_each(drawing, bar, wire);
    } else {
        Route *route = &routes[mark - 'a'];
        route->arrivals[route->arrival_count++] = wire;
    }
}

static Wire *put_together(Drawing *drawing, const char **shape, const Route *routes)
{
    char mark = *(*shape)++;
    if (mark != ',')
        return mark == '.' ? NULL : routes[mark - 'a'].departures > 1
                                  ? copy(drawing, routes[mark - 'a'].wire)
                                  : routes[mark - 'a'].wire;
    Wire *left = put_together(drawing, shape, routes);
    return bundle(left, put_together(drawing, shape, routes));
}

static Wire *junction(Drawing *drawing, const Route *route)
{
    Wire *first = route->arrivals[0];
    if (route->arrival_count == 0)
        return route->departures > 0 ? part_new(drawing, bar, NULL)->output : NULL;
    if (route->arrival_count > 1 && (first || route->arrivals[1]))
        return part_new(drawing, dot, bundle(first, route->arrivals[1]))->output;
    return route->departures == 1 ? first : on_each(drawing, route->departures ? dot : bar, first);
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
    Part *part = part_new(drawing, backwards ? "style=filled" : "style=solid", input);
    part->label = circuit_show(drawing->names,
                               backwards ? circuit_node(CIRCUIT_INVERT, box, NULL) : box, SCRIPT_CURRY);
    bool constant = box->kind == CIRCUIT_CONSTRUCTOR && ((const Constructor *)box->symbol)->arity == 0;
    if (backwards && constant)
        part->output = NULL;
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
    const Part *split = part_new(drawing, diamond, input);
    Wire *left = draw(drawing, circuit->left, backwards, wire_from(drawing, split));
    Wire *right = draw(drawing, circuit->right, backwards, wire_from(drawing, split));
    return part_new(drawing, diamond, bundle(left, right))->output;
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

static Wires outputs_of(const Part *part)
{
    Wires outputs = {0};
    add_strands(part->output, &outputs);
    return outputs;
}

/* A side of a box is divided into ports if it has several wires. */
static void add_part(Text *out, const Part *part)
{
    Wires outputs = outputs_of(part);
    text_printf(out, "    n%zu [%s", part->number, part->attributes);
    if (part->label) {
        text_add(out, ", label=\"{");
        if (part->inputs.count > 1)
            add_ports(out, &part->inputs, 'i');
        text_add(out, part->inputs.count > 1 ? "|" : "");
        add_escaped(out, part->label);
        text_add(out, outputs.count > 1 ? "|" : "");
        if (outputs.count > 1)
            add_ports(out, &outputs, 'o');
        text_add(out, "}\"");
    }
    text_add(out, "];\n");
    for (size_t i = 0; i < part->inputs.count; i++) {
        const Wire *wire = part->inputs.items[i];
        text_printf(out, "    n%zu", wire->source->number);
        if (wire->source->label && wire->source->output->paired)
            text_printf(out, ":o%zu:e", wire->port);
        text_printf(out, " -> n%zu", part->number);
        if (part->label && part->inputs.count > 1)
            text_printf(out, ":i%zu:w", wire->port);
        text_add(out, ";\n");
    }
}

/* An open end for each argument. */
static Wire *arguments_of(Drawing *drawing, size_t arity)
{
    Wire *all = NULL;
    for (size_t i = 0; i < arity; i++) {
        Wire *next = part_new(drawing, end, NULL)->output;
        all = i == 0 ? next : bundle(all, next);
    }
    return all;
}

/* Graphviz stacks what comes later above, so everything is drawn in reverse. */
const char *diagram_draw(const PointFree *translation)
{
    Drawing drawing = {.names = listing_names(translation)};
    Text out = {0};
    text_add(&out, "digraph pointfree {\n  rankdir=LR;\n  ranksep=0.35;\n  fontname=monospace;\n"
                   "  node [shape=record, fontname=monospace, height=0.3, fillcolor=gray90];\n"
                   "  edge [arrowhead=none];\n");
    for (size_t i = translation->operations.count; i-- > 0;) {
        const Operation *operation = translation->operations.items[i];
        size_t arity = map_get(&translation->written, operation) ? 1 : operation->arity;
        Circuits rows = circuit_parts(map_get(&translation->circuits, operation), CIRCUIT_CHOICE);
        drawing.parts.count = 0;
        for (size_t j = rows.count; j-- > 0;)
            on_each(&drawing, end, draw(&drawing, rows.items[j], false, arguments_of(&drawing, arity)));
        text_printf(&out, "  subgraph cluster%zu {\n    color=gray;\n    labeljust=l;\n    label=\"", i);
        add_escaped(&out, circuit_show(drawing.names, circuit_box(operation), SCRIPT_CURRY));
        text_add(&out, "\";\n");
        for (size_t j = 0; j < drawing.parts.count; j++)
            add_part(&out, drawing.parts.items[j]);
        text_add(&out, "  }\n");
    }
    text_add(&out, "}\n");
    return text_string(&out);
}
