/* holes.c: what a search needs of the machine: holes, assumptions and backtracking. */
#include "eval/code.h"
#include "eval/native.h"

void machine_mark(Machine *machine)
{
    heap_mark(&machine->heap);
}

void machine_undo(Machine *machine)
{
    heap_undo(&machine->heap);
}

void *machine_scratch(Machine *machine, size_t bytes)
{
    return heap_alloc(&machine->heap, bytes > 0 ? WORDS_OF(bytes) : 1);
}

Value *machine_hole(Machine *machine, void *owner)
{
    Value *hole = value_new(&machine->heap, VALUE_HOLE, 0);
    hole->as.owner = owner;
    return hole;
}

void *value_owner(const Value *value)
{
    value = value_follow(value);
    return value->kind == VALUE_HOLE ? value->as.owner : NULL;
}

void machine_fill(Machine *machine, Value *value, Value *content)
{
    value = value_follow(value);
    heap_remember(&machine->heap, value);
    value_update(value, content);
}

bool value_same(const Value *a, const Value *b)
{
    return value_follow(a) == value_follow(b);
}

static bool cannot_give(const Code *branch, const Constructor *wanted)
{
    if (branch->kind != CODE_CONSTANT)
        return false;
    const Value *value = branch->as.value;
    return value->kind == VALUE_BOTTOM
           || (value->kind == VALUE_CONSTRUCTOR && value->as.constructor != wanted);
}

/* If only one branch can give `wanted`, the scrutinee has to select it. The branch then runs ahead
   in the frame of the case, which is safe as long as no other binds anything there. */
static Conditions assume_branch(Machine *machine, const Value *selection, Value *wanted)
{
    const Code *code = selection->as.code;
    const DataType *data = code->term->as.patterns->data;
    const Constructor *chosen = NULL;
    for (size_t i = 0; i < data->constructors.count; i++) {
        bool is_possible = !cannot_give(code->kids[1 + i], value_follow(wanted)->as.constructor);
        if (data->constructors.items[i]->arity > 0 || (is_possible && chosen))
            return (Conditions){0};
        if (is_possible)
            chosen = data->constructors.items[i];
    }
    if (!chosen)
        return (Conditions){0};
    Value *branch = value_new(&machine->heap, VALUE_THUNK, 1);
    branch->as.code = code->kids[1 + chosen->index];
    branch->cells[0] = selection->cells[0];
    return (Conditions){
        2, {selection->cells[1], branch}, {machine_construct(machine, chosen, NULL), wanted}};
}

Conditions machine_assume(Machine *machine, Value *value, Value *wanted)
{
    const Value *selection = value_follow(value);
    const Value *result = value_follow(wanted);
    if (selection->kind != VALUE_SELECTION || result->kind != VALUE_CONSTRUCTOR)
        return (Conditions){0};
    const Code *code = selection->as.code;
    Value *const *operands = selection->cells[0]->cells;
    Conditions conditions = {0};
    if (code->kind == CODE_CASE)
        conditions = assume_branch(machine, selection, wanted);
    else if (code->as.native->function->primitive == PRIMITIVE_EQUAL
             && result->as.constructor->index == 1)
        conditions = (Conditions){1, {operands[0]}, {operands[1]}};
    if (conditions.count > 0)
        machine_fill(machine, value, wanted);
    return conditions;
}
