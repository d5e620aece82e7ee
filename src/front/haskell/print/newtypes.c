/* The note on a proof whose steps lack the constructors of some newtypes. */
#include "front/haskell/print/print.h"

#include "front/haskell/print/present.h"

typedef struct Census {
    Writer writer;
    Map seen;
    Symbols names;
} Census;

static bool note_newtype(const Ty *part, void *context)
{
    Census *census = context;
    if (part->kind == TY_CONSTRUCTOR && present_is_erased(&census->writer, part->as.constructor)
        && map_add(&census->seen, part->as.constructor->entity.name))
        VECTOR_PUSH(&census->names, part->as.constructor->entity.name);
    return false;
}

static void note_type(Census *census, const Ty *type)
{
    if (type)
        (void)ty_find(type, note_newtype, census);
}

static void note_types(Census *census, Tys types)
{
    for (size_t at = 0; at < types.count; at++)
        note_type(census, types.items[at]);
}

/* Those that the library only uses on the way, as `sum` does, are no news to the user. */
static void note_reached(Census *census, const Sequent *sequent)
{
    const Specialiser *specialiser = census->writer.module->specialiser;
    Map stated = {0};
    for (size_t side = 0; side < sequent_sides(sequent); side++)
        term_collect_functions(sequent_side(sequent, side), &stated, &(Functions){0});
    Program reached = {0};
    program_add_reachable_sequent(&reached, sequent);
    for (size_t at = 0; at < reached.functions.count; at++) {
        const Function *function = reached.functions.items[at];
        const Definition *origin = specialiser_function_origin(specialiser, function);
        if (origin && (!origin->entity.home->is_library || map_get(&stated, function))) {
            note_type(census, origin->type);
            note_types(census, specialiser_function_types(specialiser, function));
        }
    }
    for (size_t at = 0; at < reached.data_types.count; at++) {
        const TyCon *data = specialiser_data_origin(specialiser, reached.data_types.items[at]);
        if (!data || !data->entity.home || data->entity.home->is_library)
            continue;
        for (size_t next = 0; next < data->constructors.count; next++)
            note_types(census, data->constructors.items[next]->fields);
    }
}

const char *haskell_proof_note(const Module *module, const Claim *claim)
{
    Census census = {.writer = writer_new(module->state, printer_new(), NULL)};
    const Specialiser *specialiser = census.writer.module->specialiser;
    Variables variables = sequent_variables(claim->sequent);
    for (size_t at = 0; at < variables.count; at++)
        note_type(&census, specialiser_surface_type(specialiser, variables.items[at]->type));
    note_type(&census, specialiser_surface_type(specialiser, claim->sequent->goal.type));
    note_reached(&census, claim->sequent);
    if (census.names.count == 0)
        return NULL;
    Text out = {0};
    text_add(&out, "the steps show a value of these newtypes as the field inside it: ");
    for (size_t at = 0; at < census.names.count; at++)
        text_printf(&out, "%s%s", at > 0 ? ", " : "", census.names.items[at]->text);
    return text_string(&out);
}
