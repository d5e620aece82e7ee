/* strict.c: call by value does the work of call by need, and that of every thunk left over. */
#include "eval/strict.h"

#include "eval/code.h"

bool terms_terminate(const Terms *terms, Budget *budget)
{
    Machine *machine = machine_new();
    machine->strict = true;
    for (size_t i = 0; i < terms->count; i++) {
        Value *value = machine_load(machine, terms->items[i]);
        VECTOR_PUSH(&machine->thunks, value);
    }
    while (machine->thunks.count > 0) {
        Value *thunk = VECTOR_POP(&machine->thunks);
        Outcome outcome = machine_force(machine, thunk, budget).outcome;
        if (outcome == OUTCOME_BOTTOM || outcome == OUTCOME_EXHAUSTED)
            return false;
    }
    return true;
}
