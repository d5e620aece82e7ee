#include "front/curry/tree.h"

#include "base/guard.h"

/* What is left to match of a rule. The rows of one matrix have the same subjects. */
typedef struct Row {
    const CoreRule *rule;
    Pairings cells;
} Row;

typedef VECTOR(Row) Rows;

static const Dispatch *dispatch_rows(const Row *rows, size_t count);

static Dispatch *dispatch_new(DispatchKind kind)
{
    Dispatch *dispatch = NEW(Dispatch);
    dispatch->kind = kind;
    return dispatch;
}

static const Variable *subject_for(const Core *pattern)
{
    const Symbol *name = pattern->kind == CORE_VARIABLE ? pattern->as.variable->name : NULL;
    return variable_new(name && name->text[0] != '_' ? name : symbol_of("v"), NULL, false);
}

static const Dispatch *variable_leaf(const Row *row)
{
    Dispatch *leaf = dispatch_new(DISPATCH_RULE);
    leaf->as.leaf.rule = row->rule;
    Map seen = {0};
    for (size_t i = 0; i < row->cells.count; i++) {
        Pairing cell = row->cells.items[i];
        Pairings *list =
            map_add(&seen, cell.pattern->as.variable) ? &leaf->as.leaf.bound : &leaf->as.leaf.again;
        VECTOR_PUSH(list, cell);
    }
    return leaf;
}

/* The patterns are evaluated together, since they may share variables. */
static const Dispatch *function_leaf(const Operation *operation, const Row *row)
{
    Dispatch *leaf = dispatch_new(DISPATCH_RULE);
    leaf->as.leaf.rule = row->rule;
    for (size_t i = 0; i < row->cells.count; i++) {
        bool bound = i < operation->captured || rule_refers(operation, row->rule, i);
        Pairings *list = bound ? &leaf->as.leaf.bound : &leaf->as.leaf.matched;
        VECTOR_PUSH(list, row->cells.items[i]);
    }
    return leaf;
}

/* `row` with the fields of the constructor in `column` in its place. */
static Row open_cell(const Row *row, size_t column, Variables *fields)
{
    const Core *pattern = row->cells.items[column].pattern;
    while (fields->count < pattern->count) {
        const Variable *field = subject_for(pattern->arguments[fields->count]);
        VECTOR_PUSH(fields, field);
    }
    Row opened = {.rule = row->rule};
    for (size_t i = 0; i < row->cells.count; i++) {
        if (i != column)
            VECTOR_PUSH(&opened.cells, row->cells.items[i]);
        for (size_t j = 0; i == column && j < pattern->count; j++)
            VECTOR_PUSH(&opened.cells, (Pairing){pattern->arguments[j], fields->items[j]});
    }
    return opened;
}

static const Dispatch *inspect(const Row *rows, size_t count, size_t column)
{
    Pairing first = rows[0].cells.items[column];
    const DataType *data = first.pattern->as.constructor->data;
    Arm *arms = NEW_ARRAY(Arm, data->constructors.count);
    Rows *below = NEW_ARRAY(Rows, data->constructors.count);
    for (size_t i = 0; i < count; i++) {
        unsigned index = rows[i].cells.items[column].pattern->as.constructor->index;
        VECTOR_PUSH(&below[index], open_cell(&rows[i], column, &arms[index].fields));
    }
    for (size_t i = 0; i < data->constructors.count; i++)
        if (below[i].count > 0)
            arms[i].next = dispatch_rows(below[i].items, below[i].count);
    Dispatch *dispatch = dispatch_new(DISPATCH_CASE);
    dispatch->as.inspect.subject = first.subject;
    dispatch->as.inspect.data = data;
    dispatch->as.inspect.arms = arms;
    return dispatch;
}

/* Adds a tree for each longest run of rows that all demand one argument. */
static void add_runs(Dispatch *either, const Row *rows, size_t count)
{
    while (count > 0) {
        size_t longest = 0;
        size_t best = 0;
        for (size_t column = 0; column < rows->cells.count; column++) {
            size_t run = 0;
            while (run < count && rows[run].cells.items[column].pattern->kind == CORE_CONSTRUCTOR)
                run++;
            if (run > longest) {
                longest = run;
                best = column;
            }
        }
        const Dispatch *next = longest > 0 ? inspect(rows, longest, best) : variable_leaf(rows);
        VECTOR_PUSH(&either->as.either, next);
        size_t done = longest > 0 ? longest : 1;
        rows += done;
        count -= done;
    }
}

static const Dispatch *simplified(const Dispatch *either)
{
    return either->as.either.count == 1 ? either->as.either.items[0] : either;
}

static const Dispatch *dispatch_rows(const Row *rows, size_t count)
{
    guard_stack();
    Dispatch *either = dispatch_new(DISPATCH_EITHER);
    add_runs(either, rows, count);
    return simplified(either);
}

DefinitionalTree definitional_tree(const Operation *operation)
{
    Variables parameters = {0};
    for (size_t i = 0; i < operation->arity; i++)
        VECTOR_PUSH(&parameters, operation->rules.count > 0
                                     ? subject_for(operation->rules.items[0]->patterns.items[i])
                                     : variable_new(symbol_of("v"), NULL, false));
    Dispatch *either = dispatch_new(DISPATCH_EITHER);
    Rows plain = {0};
    for (size_t i = 0; i < operation->rules.count; i++) {
        Row row = {.rule = operation->rules.items[i]};
        for (size_t j = 0; j < operation->arity; j++)
            VECTOR_PUSH(&row.cells, (Pairing){row.rule->patterns.items[j], parameters.items[j]});
        if (rule_has_function_pattern(row.rule)) {
            add_runs(either, plain.items, plain.count);
            plain.count = 0;
            VECTOR_PUSH(&either->as.either, function_leaf(operation, &row));
        } else {
            VECTOR_PUSH(&plain, row);
        }
    }
    add_runs(either, plain.items, plain.count);
    return (DefinitionalTree){parameters, simplified(either)};
}
