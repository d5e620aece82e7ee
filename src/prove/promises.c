#include "prove/promises.h"

#include "term/program.h"

static Functions promised_in(const Sequent *sequent)
{
    Program reached = {0};
    for (size_t side = 0; side < sequent_sides(sequent); side++)
        program_add_reachable(&reached, sequent_side(sequent, side));
    Functions promised = {0};
    for (size_t i = 0; i < reached.functions.count; i++)
        if (reached.functions.items[i]->promised_total)
            VECTOR_PUSH(&promised, reached.functions.items[i]);
    return promised;
}

static void set_promises(const Functions *functions, bool promised)
{
    for (size_t i = 0; i < functions->count; i++)
        ((Function *)functions->items[i])->promised_total = promised;
}

Functions promises_behind(const Theorem *theorem)
{
    Functions needed = theorem_assumptions(theorem);
    VECTOR_DETACH(&needed);
    Map listed = {0};
    for (size_t i = 0; i < needed.count; i++)
        map_add(&listed, needed.items[i]);

    /* A kernel would take their word for it, so it is withheld while a new one looks. */
    Functions promised = promised_in(theorem_statement(theorem));
    set_promises(&promised, false);
    Kernel *kernel = kernel_new();
    for (size_t i = 0; i < promised.count; i++)
        if (!map_get(&listed, promised.items[i])
            && !kernel_is_total(kernel, promised.items[i]->term))
            VECTOR_PUSH(&needed, promised.items[i]);
    set_promises(&promised, true);
    return needed;
}
