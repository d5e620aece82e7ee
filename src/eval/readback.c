#include "eval/readback.h"

#include "base/guard.h"
#include "eval/code.h"
#include "eval/native.h"

#include <string.h>

#define ELLIPSIS "..."

typedef struct Reader {
    Machine *machine;
    Budget *budget;
    Map parameters; /* From the symbol for a lambda's parameter to its place among the binders. */
    Map quoting;    /* The values that are being quoted, to stop at a cycle. */
    const Term *ellipsis;
    Reading reading;
} Reader;

/* Where a part goes. */
typedef struct Spot {
    size_t depth;     /* How many more layers may be read. */
    unsigned binders; /* How many lie around it. */
} Spot;

static const Term *read_value(Reader *reader, Value *value, Spot spot);
static const Term *quote(Reader *reader, Value *value, Spot spot);

static const Term *elide(Reader *reader, bool *cause)
{
    *cause = true;
    if (!reader->ellipsis) {
        const Symbol *name = symbol_of(ELLIPSIS);
        reader->ellipsis =
            term_constructor(data_add_constructor(data_new(name, 0), name, 0, NULL), NULL);
    }
    return reader->ellipsis;
}

bool term_is_ellipsis(const Term *term)
{
    return term->kind == TERM_CONSTRUCTOR
           && strcmp(term->as.constructor->name->text, ELLIPSIS) == 0;
}

static Spot below(Spot spot, unsigned binders)
{
    return (Spot){spot.depth - 1, spot.binders + binders};
}

/* `term`, a part of the term of `code` under `inner` binders of its own, with the values of
   `frame` put in. They are not evaluated: a branch that may not be taken may well loop. */
static const Term *quote_code(Reader *reader, const Code *code, const Value *frame,
                              const Term *term, unsigned inner, Spot spot)
{
    guard_stack();
    if (term->loose <= inner)
        return term;
    if (term->kind == TERM_BOUND) {
        const Scope *binder = scope_find(code->scope, term->as.index - inner);
        for (unsigned level = code->level; level > binder->level; level--)
            frame = frame->as.outer;
        return quote(reader, frame->cells[binder->slot], (Spot){spot.depth, spot.binders + inner});
    }
    const Term **kids = NEW_ARRAY(const Term *, term->count);
    for (unsigned i = 0; i < term->count; i++)
        kids[i] =
            quote_code(reader, code, frame, term->kids[i], inner + term_binders(term, i), spot);
    return term_rebuild(term, kids);
}

typedef const Term *PartReader(Reader *reader, Value *value, Spot spot);

static const Term *read_selection(Reader *reader, const Value *value, Spot spot,
                                  PartReader *read_part)
{
    const Code *code = value->as.code;
    const Term *term = code->term;
    const Term **kids = NEW_ARRAY(const Term *, term->count);
    for (unsigned i = 0; i < term->count; i++) {
        if (code->kind == CODE_CASE && i == 0)
            kids[i] = read_part(reader, value->cells[1], spot);
        else if (code->kind == CODE_PRIMITIVE && i > 0)
            kids[i] = read_part(reader, value->cells[0]->cells[i - 1], spot);
        else
            kids[i] = quote_code(reader, code, value->cells[0], term->kids[i],
                                 term_binders(term, i), spot);
    }
    return term_rebuild(term, kids);
}

static const Term *read_constructor(Reader *reader, const Value *value, Spot spot,
                                    PartReader *read_part)
{
    const Constructor *constructor = value->as.constructor;
    Spot inside = constructor->data->flat ? spot : below(spot, 0);
    const Term **fields = NEW_ARRAY(const Term *, constructor->arity);
    for (unsigned i = 0; i < constructor->arity; i++)
        fields[i] = read_part(reader, value->cells[i], inside);
    return term_constructor(constructor, fields);
}

static const Term *read_symbol(const Reader *reader, const Value *value, Spot spot)
{
    const unsigned *outside = map_get(&reader->parameters, value);
    return outside ? term_bound(spot.binders - *outside - 1) : value->as.term;
}

/* The outermost layer of a value as it stands, over parts that `read_part` reads. */
static const Term *read_layer(Reader *reader, const Value *value, Spot spot, PartReader *read_part)
{
    switch (value->kind) {
    case VALUE_CONSTRUCTOR:
        return read_constructor(reader, value, spot, read_part);
    case VALUE_NUMBER:
    case VALUE_FORMULA:
        return value_literal(value);
    case VALUE_CLOSURE:
    case VALUE_THUNK: {
        const Code *code = value->as.code;
        if (code->kind == CODE_LAMBDA && code->function)
            return code->function->term;
        return quote_code(reader, code, value->cells[0], code->term, 0, below(spot, 0));
    }
    case VALUE_PARTIAL:
    case VALUE_APPLICATION: {
        const Term *function = read_part(reader, value->cells[0], spot);
        return term_apply1(function, read_part(reader, value->cells[1], below(spot, 0)));
    }
    case VALUE_SELECTION:
        return read_selection(reader, value, spot, read_part);
    case VALUE_BOTTOM:
        return term_bottom();
    case VALUE_SYMBOL:
        return read_symbol(reader, value, spot);
    case VALUE_HOLE:
        return elide(reader, &reader->reading.cut);
    case VALUE_INDIRECT:
    case VALUE_BUSY:
    case VALUE_FRAME:
        break;
    }
    UNREACHABLE();
}

static bool is_leaf(const Value *value)
{
    return value->kind == VALUE_SYMBOL || value->kind == VALUE_BOTTOM || value->kind == VALUE_NUMBER
           || (value->kind == VALUE_CONSTRUCTOR && value->as.constructor->arity == 0);
}

static const Term *quote(Reader *reader, Value *value, Spot spot)
{
    guard_stack();
    value = value_follow(value);
    if (is_leaf(value))
        return read_layer(reader, value, spot, quote);
    bool *busy = map_get(&reader->quoting, value);
    if (!busy) {
        busy = NEW(bool);
        map_put(&reader->quoting, value, busy);
    }
    if (spot.depth == 0 || *busy)
        return elide(reader, &reader->reading.cut);
    if (!budget_spend(reader->budget, 1))
        return elide(reader, &reader->reading.exhausted);
    *busy = true;
    const Term *term = read_layer(reader, value, spot, quote);
    *busy = false;
    return term;
}

static const Symbol *parameter_name(const Value *function)
{
    unsigned supplied = 0;
    for (; function->kind == VALUE_PARTIAL; function = function->cells[0])
        supplied++;
    const Term *lambda = function->as.code->term;
    while (supplied-- > 0)
        lambda = lambda->kids[0];
    return lambda->as.name;
}

static const Term *read_function(Reader *reader, Value *function, Spot spot)
{
    Value *parameter = value_new(&reader->machine->heap, VALUE_SYMBOL, 0);
    map_put(&reader->parameters, parameter, COPY_ARRAY(unsigned, &spot.binders, 1));
    Value *result = machine_apply(reader->machine, function, 1, &parameter);
    const Term *body = read_value(reader, result, below(spot, 1));
    return body->kind == TERM_BOTTOM ? body : term_lambda(parameter_name(function), body);
}

/* The spine of a stuck value is stuck too, and to force each link again would take quadratic time.
 */
static const Term *read_stuck(Reader *reader, Value *value, Spot spot)
{
    guard_stack();
    value = value_follow(value);
    if (value->kind == VALUE_APPLICATION) {
        const Term *function = read_stuck(reader, value->cells[0], spot);
        return term_apply1(function, read_value(reader, value->cells[1], below(spot, 0)));
    }
    bool is_case = value->kind == VALUE_SELECTION && value->as.code->kind == CODE_CASE;
    return read_layer(reader, value, spot, is_case ? read_stuck : read_value);
}

static const Term *read_value(Reader *reader, Value *value, Spot spot)
{
    guard_stack();
    if (spot.depth == 0)
        return elide(reader, &reader->reading.cut);
    if (!budget_spend(reader->budget, 1) && !is_leaf(value_follow(value)))
        return elide(reader, &reader->reading.exhausted);
    switch (machine_force(reader->machine, value, reader->budget).outcome) {
    case OUTCOME_CONSTRUCTOR:
        return read_layer(reader, value_follow(value), spot, read_value);
    case OUTCOME_FUNCTION:
        return read_function(reader, value_follow(value), spot);
    case OUTCOME_BOTTOM:
        return term_bottom();
    case OUTCOME_STUCK:
        return read_stuck(reader, value, spot);
    case OUTCOME_EXHAUSTED:
        return elide(reader, &reader->reading.exhausted);
    }
    UNREACHABLE();
}

Reading value_read(Machine *machine, Value *value, size_t depth, Budget *budget)
{
    Reader reader = {.machine = machine, .budget = budget};
    const Term *term = read_value(&reader, value, (Spot){depth, 0});
    reader.reading.term = term;
    return reader.reading;
}

Reading term_evaluate(const Term *term, size_t depth, Budget *budget)
{
    Machine *machine = machine_new();
    return value_read(machine, machine_load(machine, term), depth, budget);
}
