#include "prove/promises.h"

#include "term/program.h"

Functions promises_behind(const Theorem *theorem)
{
    const Sequent *statement = theorem_statement(theorem);
    Program reached = {0};
    for (size_t side = 0; side < sequent_sides(statement); side++)
        program_add_reachable(&reached, sequent_side(statement, side));

    Functions needed = theorem_assumptions(theorem);
    VECTOR_DETACH(&needed);
    Kernel *kernel = kernel_new();
    for (size_t i = 0; i < reached.functions.count; i++)
        if (reached.functions.items[i]->promised_total)
            kernel_add_promises(kernel, reached.functions.items[i], &needed);
    return needed;
}
