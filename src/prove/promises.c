#include "prove/promises.h"

#include "term/program.h"

Functions promises_behind(const Theorem *theorem)
{
    Program reached = {0};
    program_add_reachable_sequent(&reached, theorem_statement(theorem));

    Functions needed = theorem_promises(theorem);
    VECTOR_DETACH(&needed);
    Kernel *kernel = kernel_new();
    kernel_rely_on(kernel, theorem_terminations(theorem));
    for (size_t i = 0; i < reached.functions.count; i++)
        if (reached.functions.items[i]->promised_total)
            kernel_add_promises(kernel, reached.functions.items[i], &needed);
    return needed;
}
