/* machine.c: the evaluation loop, a lazy Krivine machine (Sestoft, 1997). */
#include "base/guard.h"
#include "eval/code.h"
#include "eval/native.h"

#include <assert.h>

enum {
    /* Constructors nested deeper than this in one operand wait in a thunk, which bounds the C
     * stack. */
    EAGER_DEPTH = 4,
    /* Work that is put off for a hole has to be stacked up again, which counts if there is much. */
    SHALLOW_STACK = 64,
    PENDING_PER_STEP = 2,
};

Machine *machine_new(void)
{
    Machine *machine = NEW(Machine);
    machine->bottom = value_new_lasting(VALUE_BOTTOM, 0);
    machine->black_hole = value_new_lasting(VALUE_BOTTOM, 0);
    machine->black_hole->as.black_hole = true;
    return machine;
}

/* Making values */

static inline Value *suspend(Machine *machine, ValueKind kind, const Code *code, Value *frame)
{
    Value *value = value_new(&machine->heap, kind, 1);
    value->as.code = code;
    value->cells[0] = frame;
    if (kind == VALUE_THUNK && machine->strict)
        VECTOR_PUSH(&machine->thunks, value);
    return value;
}

static inline Value *pair(Machine *machine, ValueKind kind, Value *first, Value *second)
{
    Value *value = value_new(&machine->heap, kind, 2);
    value->cells[0] = first;
    value->cells[1] = second;
    return value;
}

static inline Value *frame_new(Machine *machine, Code *lambda, Value *outer)
{
    if (!lambda->kids[0])
        compile_lambda(machine, lambda);
    Value *frame = value_new(&machine->heap, VALUE_FRAME, lambda->slot);
    frame->as.outer = outer;
    return frame;
}

static Value *outer_variable(const Code *code, const Value *frame)
{
    for (unsigned i = 0; i < code->as.hops; i++)
        frame = frame->as.outer;
    return frame->cells[code->slot];
}

/* The result of a call of a primitive on small numbers that are at hand, or null. */
static Value *calculate_now(Machine *machine, const Code *call, const Value *frame)
{
    const Value *operands[2];
    for (unsigned i = 0; i < COUNT_OF(operands); i++) {
        const Code *kid = call->kids[i];
        if (kid->kind != CODE_LOCAL && kid->kind != CODE_CONSTANT)
            return NULL;
        operands[i] =
            value_follow(kid->kind == CODE_LOCAL ? frame->cells[kid->slot] : kid->as.value);
        if (operands[i]->kind != VALUE_NUMBER || operands[i]->as.number->big)
            return NULL;
    }
    return native_apply(machine, call->as.callee->as.native, operands[0], operands[1]);
}

static Value *delay_other(Machine *machine, const Code *code, Value *frame, unsigned depth);

static inline Value *delay(Machine *machine, const Code *code, Value *frame, unsigned depth)
{
    if (code->kind == CODE_LOCAL)
        return frame->cells[code->slot];
    if (code->kind == CODE_CALL && !code->as.callee->as.native)
        return suspend(machine, VALUE_THUNK, code, frame);
    return delay_other(machine, code, frame, depth);
}

static inline Value *construct(Machine *machine, const Code *code, Value *frame, unsigned depth)
{
    Value *value = value_new(&machine->heap, VALUE_CONSTRUCTOR, code->count);
    value->as.constructor = code->as.constructor;
    for (unsigned i = 0; i < code->count; i++)
        value->cells[i] = delay(machine, code->kids[i], frame, depth + 1);
    return value;
}

static Value *delay_other(Machine *machine, const Code *code, Value *frame, unsigned depth)
{
    switch (code->kind) {
    case CODE_OUTER:
        return outer_variable(code, frame);
    case CODE_CONSTANT:
        return code->as.value;
    case CODE_LAMBDA:
        return suspend(machine, VALUE_CLOSURE, code, frame);
    case CODE_CONSTRUCT:
        if (depth < EAGER_DEPTH)
            return construct(machine, code, frame, depth);
        break;
    case CODE_CALL: {
        Value *result = calculate_now(machine, code, frame);
        if (result)
            return result;
        break;
    }
    case CODE_LOCAL:
    case CODE_APPLY:
    case CODE_CASE:
    case CODE_LET:
    case CODE_PRIMITIVE:
        break;
    }
    return suspend(machine, VALUE_THUNK, code, frame);
}

Value *machine_instantiate(Machine *machine, const Template *template, Value *const *values)
{
    if (template->body->kind == CODE_CONSTANT)
        return template->body->as.value;
    Value *frame = value_new(&machine->heap, VALUE_FRAME, template->slots);
    frame->as.outer = NULL;
    for (unsigned i = 0; i < template->parameters; i++)
        frame->cells[i] = values[i];
    return delay(machine, template->body, frame, 0);
}

Value *machine_load(Machine *machine, const Term *term)
{
    return machine_instantiate(machine, machine_compile(machine, term, 0, NULL), NULL);
}

Value *machine_apply(Machine *machine, Value *function, size_t count, Value *const *arguments)
{
    for (size_t i = 0; i < count; i++)
        function = pair(machine, VALUE_APPLICATION, function, arguments[i]);
    return function;
}

Value *machine_construct(Machine *machine, const Constructor *constructor, Value *const *fields)
{
    Value *value = value_new(&machine->heap, VALUE_CONSTRUCTOR, constructor->arity);
    value->as.constructor = constructor;
    for (unsigned i = 0; i < constructor->arity; i++)
        value->cells[i] = fields[i];
    return value;
}

/* Running code */

static inline void push(Machine *machine, PendingKind kind, const Code *code, Value *value)
{
    VECTOR_PUSH(&machine->stack, (Pending){kind, code, value});
}

static inline bool is_data(const Value *value)
{
    return value->kind <= VALUE_FORMULA;
}

/* Binds the fields of `data`, and returns the branch for it. */
static inline const Code *choose_branch(Machine *machine, const Code *code, Value *frame,
                                        const Value *data)
{
    const Constructor *constructor = data->as.constructor;
    for (unsigned i = 0; i < constructor->arity; i++)
        frame->cells[code->slot + i] = data->cells[i];
    machine->reductions.cases++;
    machine->budget->spent++;
    return code->kids[1 + constructor->index];
}

/* Every loop passes through a call, so this is the one place that looks at the budget. */
static inline bool charge_call(Machine *machine)
{
    machine->reductions.calls++;
    if (budget_spend(machine->budget, 1))
        return true;
    machine->exhausted = true;
    return false;
}

/* The result, or an argument to evaluate first. A number can double its length at each step, so the
   budget has its say before the work is done. */
static Value *run_primitive(Machine *machine, const Code *code, Value *frame)
{
    const Value *operands[2];
    for (unsigned i = 0; i < COUNT_OF(operands); i++) {
        operands[i] = value_follow(frame->cells[i]);
        if (!is_data(operands[i])) {
            push(machine, PENDING_CASE, code, frame);
            return frame->cells[i];
        }
    }
    if (operands[0]->kind == VALUE_FORMULA || operands[1]->kind == VALUE_FORMULA)
        return machine->algebra.operate(machine->algebra.context,
                                        code->as.native->function->primitive,
                                        value_literal(operands[0]), value_literal(operands[1]));
    if (!budget_spend(machine->budget, native_cost(operands[0], operands[1]))) {
        machine->exhausted = true;
        return suspend(machine, VALUE_THUNK, code, frame);
    }
    return native_apply(machine, code->as.native, operands[0], operands[1]);
}

/* Runs code, leaving work on the stack, as far as the next value to evaluate. */
static inline Value *execute(Machine *machine, const Code *code, Value *frame)
{
    for (;;) {
        switch (code->kind) {
        case CODE_LOCAL:
            return frame->cells[code->slot];
        case CODE_OUTER:
            return outer_variable(code, frame);
        case CODE_CONSTANT:
            return code->as.value;
        case CODE_CONSTRUCT:
            return construct(machine, code, frame, 0);
        case CODE_LAMBDA:
            return suspend(machine, VALUE_CLOSURE, code, frame);
        case CODE_CALL: {
            Code *callee = code->as.callee;
            Value *result = callee->as.native ? calculate_now(machine, code, frame) : NULL;
            if (result)
                return result;
            Value *inner = frame_new(machine, callee, NULL);
            for (unsigned i = 0; i < code->count; i++)
                inner->cells[i] = delay(machine, code->kids[i], frame, 0);
            frame = inner;
            code = callee->kids[0];
            if (!charge_call(machine))
                return suspend(machine, VALUE_THUNK, code, frame);
            break;
        }
        case CODE_APPLY:
            for (unsigned i = code->count - 1; i > 0; i--) {
                Value *argument = delay(machine, code->kids[i], frame, 0);
                push(machine, PENDING_ARGUMENT, NULL, argument);
            }
            code = code->kids[0];
            break;
        case CODE_CASE: {
            const Code *scrutinee = code->kids[0];
            if (scrutinee->kind == CODE_LOCAL) {
                const Value *value = value_follow(frame->cells[scrutinee->slot]);
                if (is_data(value)) {
                    code = choose_branch(machine, code, frame, value);
                    break;
                }
            }
            push(machine, PENDING_CASE, code, frame);
            code = scrutinee;
            break;
        }
        case CODE_LET: {
            ValueKind kind = code->kids[0]->kind == CODE_LAMBDA ? VALUE_CLOSURE : VALUE_THUNK;
            frame->cells[code->slot] = suspend(machine, kind, code->kids[0], frame);
            code = code->kids[1];
            break;
        }
        case CODE_PRIMITIVE:
            return run_primitive(machine, code, frame);
        }
    }
}

/* Evaluating values */

/* Marks a thunk as under evaluation. One in tail position shares the update of the thunk that led
   to it, so that a loop through thunks runs in constant stack. */
static inline void begin_update(Machine *machine, Value *thunk)
{
    heap_remember(&machine->heap, thunk);
    if (machine->stack.count > 0 && VECTOR_LAST(&machine->stack).kind == PENDING_UPDATE) {
        value_update(thunk, VECTOR_LAST(&machine->stack).value);
    } else {
        thunk->kind = VALUE_BUSY;
        push(machine, PENDING_UPDATE, NULL, thunk);
    }
}

/* Reads a cell of a thunk that has been entered, and lets go of it if no undo can need it. */
static inline Value *take_cell(const Machine *machine, Value *thunk, unsigned at)
{
    Value *cell = thunk->cells[at];
    if (machine->heap.epoch == 0)
        thunk->cells[at] = NULL;
    return cell;
}

/* Follows indirections, and shortens a chain of them. */
static inline Value *pass_through(Machine *machine, Value *indirect)
{
    Value *end = value_follow(indirect->as.target);
    if (end != indirect->as.target) {
        heap_remember(&machine->heap, indirect);
        indirect->as.target = end;
    }
    return end;
}

/* What the machine does next: run `code` in the frame `value`, or evaluate `value` if there is no
   code. */
typedef struct Control {
    const Code *code;
    Value *value;
} Control;

static Control call_closure(Machine *machine, const Value *closure)
{
    /* Bodies are filled in lazily; nothing else about code ever changes. */
    Code *lambda = (Code *)closure->as.code;
    Value *frame = frame_new(machine, lambda, closure->cells[0]);
    for (unsigned i = 0; i < lambda->count; i++)
        frame->cells[i] = VECTOR_POP(&machine->stack).value;
    if (!charge_call(machine))
        return (Control){NULL, suspend(machine, VALUE_THUNK, lambda->kids[0], frame)};
    return (Control){lambda->kids[0], frame};
}

/* Gives a function the arguments on top of the stack, of which there is at least one. */
static Control apply(Machine *machine, Value *function)
{
    for (; function->kind == VALUE_PARTIAL; function = function->cells[0])
        push(machine, PENDING_ARGUMENT, NULL, function->cells[1]);
    size_t needed = function->as.code->count;
    size_t found = 1;
    const Pending *top = &VECTOR_LAST(&machine->stack);
    while (found < needed && found < machine->stack.count
           && (top - found)->kind == PENDING_ARGUMENT)
        found++;
    if (found == needed)
        return call_closure(machine, function);
    while (found-- > 0)
        function = pair(machine, VALUE_PARTIAL, function, VECTOR_POP(&machine->stack).value);
    return (Control){NULL, function};
}

/* Hands a value in weak head normal form to the work on top of the stack. */
static inline Control resume(Machine *machine, Value *value)
{
    const Pending *top = &VECTOR_LAST(&machine->stack);
    if (top->kind == PENDING_UPDATE) {
        value_update(top->value, value);
        if (--machine->stack.count == 0)
            return (Control){NULL, value};
        top--; /* No update lies directly on another. */
    }
    assert(is_data(value) == (top->kind == PENDING_CASE));
    if (top->kind == PENDING_ARGUMENT)
        return apply(machine, value);
    machine->stack.count--;
    if (top->code->kind == CODE_PRIMITIVE)
        return (Control){top->code, top->value};
    return (Control){choose_branch(machine, top->code, top->value, value), top->value};
}

/* All pending work is strict, so all of it is bottom too. */
static Head fail(Machine *machine, Value *bottom)
{
    while (machine->stack.count > 0) {
        Pending pending = VECTOR_POP(&machine->stack);
        if (pending.kind == PENDING_UPDATE)
            value_update(pending.value, bottom);
    }
    return (Head){.outcome = OUTCOME_BOTTOM, .black_hole = bottom->as.black_hole};
}

/* A primitive reads its operands from its frame, and each interruption would lengthen the way. */
static void shorten_operands(Machine *machine, const Value *frame)
{
    for (unsigned i = 0; i < 2; i++)
        if (frame->cells[i]->kind == VALUE_INDIRECT)
            (void)pass_through(machine, frame->cells[i]);
}

/* Turns the pending work on `value` back into values, from which evaluation can start again. */
static void freeze(Machine *machine, Value *value)
{
    while (machine->stack.count > 0) {
        Pending pending = VECTOR_POP(&machine->stack);
        switch (pending.kind) {
        case PENDING_UPDATE:
            value_update(pending.value, value);
            break;
        case PENDING_ARGUMENT:
            value = pair(machine, VALUE_APPLICATION, value, pending.value);
            break;
        case PENDING_CASE:
            if (pending.code->kind == CODE_PRIMITIVE)
                shorten_operands(machine, pending.value);
            value = pair(machine, VALUE_SELECTION, pending.value, value);
            value->as.code = pending.code;
            break;
        }
    }
}

static Head head_of(const Value *value)
{
    if (!is_data(value))
        return (Head){.outcome = OUTCOME_FUNCTION};
    if (value->kind != VALUE_CONSTRUCTOR)
        return (Head){.outcome = OUTCOME_CONSTRUCTOR, .constructor = native_constructor()};
    return (Head){.outcome = OUTCOME_CONSTRUCTOR,
                  .constructor = value->as.constructor,
                  .fields = value->cells};
}

Head machine_force(Machine *machine, Value *value, Budget *budget)
{
    machine->budget = budget;
    machine->exhausted = false;
    for (;;) {
        union Payload payload = value->as;
        Control next = {NULL, NULL};
        switch (value->kind) {
        case VALUE_CONSTRUCTOR:
        case VALUE_NUMBER:
        case VALUE_FORMULA:
        case VALUE_CLOSURE:
        case VALUE_PARTIAL:
            if (machine->stack.count == 0)
                return head_of(value);
            next = resume(machine, value);
            break;
        case VALUE_THUNK:
            if (machine->exhausted) {
                freeze(machine, value);
                return (Head){.outcome = OUTCOME_EXHAUSTED};
            }
            begin_update(machine, value);
            next = (Control){payload.code, take_cell(machine, value, 0)};
            break;
        case VALUE_APPLICATION:
            begin_update(machine, value);
            push(machine, PENDING_ARGUMENT, NULL, take_cell(machine, value, 1));
            next.value = take_cell(machine, value, 0);
            break;
        case VALUE_SELECTION:
            begin_update(machine, value);
            push(machine, PENDING_CASE, payload.code, take_cell(machine, value, 0));
            next.value = take_cell(machine, value, 1);
            break;
        case VALUE_INDIRECT:
            next.value = pass_through(machine, value);
            break;
        case VALUE_BUSY:
            return fail(machine, machine->black_hole);
        case VALUE_BOTTOM:
            return fail(machine, value);
        case VALUE_HOLE:
        case VALUE_SYMBOL:
            if (machine->stack.count > SHALLOW_STACK)
                budget->spent += machine->stack.count / PENDING_PER_STEP;
            freeze(machine, value);
            return (Head){.outcome = OUTCOME_STUCK, .blocker = value};
        case VALUE_FRAME:
            UNREACHABLE();
        }
        value = next.code ? execute(machine, next.code, next.value) : next.value;
    }
}

Reductions machine_reductions(const Machine *machine)
{
    return machine->reductions;
}
