#include "front/haskell/load.h"

#include "front/haskell/claims/claims.h"
#include "front/haskell/claims/in_place.h"
#include "front/haskell/claims/instances.h"
#include "front/haskell/claims/overload.h"
#include "front/haskell/claims/property.h"
#include "front/haskell/derive/derive.h"
#include "front/haskell/haskell.h"
#include "front/haskell/library/library.h"
#include "front/haskell/package/workspace.h"
#include "front/surface/types/check.h"

#include <string.h>

/* What the files of a run share. */
typedef struct Shared {
    Workspace *workspace;
    World *world; /* Null while it is in use, as a guard may leave it half changed. */
} Shared;

/* A file, and how it is wanted. */
typedef struct Loading {
    const Source *source;
    const Settings *settings;
    const Component *component;
} Loading;

/* One reading */

World *haskell_world(const Settings *settings, bool is_lax)
{
    WorldOptions options = {.extensions = extensions_default(DIALECT_OF_HASKELL),
                            .library = haskell_library,
                            .derive = derive_method,
                            .all_values = settings->all_values,
                            .is_lax = is_lax};
    return world_new(options, NEW(Diagnostics));
}

static void add_types(const HaskellModule *state, const Unit *unit)
{
    for (size_t at = 0; !unit->fault && at < unit->types.count; at++)
        if (unit->types.items[at]->kind == TYCON_DATA && !unit->types.items[at]->entity.fault)
            specialiser_data(state->specialiser, unit->types.items[at]);
}

static void add_definitions(const HaskellModule *state, const Unit *unit)
{
    for (size_t at = 0; !unit->fault && at < unit->definitions.count; at++) {
        Definition *definition = unit->definitions.items[at];
        if (is_property(&definition->entity) || strchr(definition->entity.name->text, ' '))
            continue;
        Specialised plain = overload_plain_definition(state->specialiser, definition);
        if (!plain.fault)
            program_add_function(state->program, plain.function);
    }
}

static HaskellModule *state_new(Unit *root, const Settings *settings)
{
    HaskellModule *state = NEW(HaskellModule);
    state->root = root;
    state->program = NEW(Program);
    state->specialiser = specialiser_new(root, state->program);
    specialiser_data(state->specialiser, world_type(root->world, "[]"));
    specialiser_data(state->specialiser, world_type(root->world, "Bool"));
    Units units = unit_reached(root);
    if (settings->claims_only && !root->component->package)
        add_types(state, root);
    for (size_t at = units.count; !settings->claims_only && at-- > 0;) {
        add_types(state, units.items[at]);
        add_definitions(state, units.items[at]);
    }
    return state;
}

/* A package has its compiler to find the errors that no claim reaches. Null after an error. */
static const Module *read_module(World *world, const Loading *loading, Diagnostics *diagnostics)
{
    world->diagnostics = diagnostics;
    world->trusts_packages = true;
    Unit *root = world_load_in(world, loading->source, loading->component);
    if (root && !(loading->settings->claims_only && loading->component->package))
        check_unit(root);
    Module *module = NEW(Module);
    if (root && diagnostics->errors == 0) {
        HaskellModule *state = state_new(root, loading->settings);
        *module = (Module){.language = &haskell_language,
                           .source = loading->source,
                           .package = loading->component->package,
                           .program = state->program,
                           .claims = haskell_claims(state),
                           .state = state};
        if (loading->settings->checked_files)
            haskell_add_tests(module, loading->settings);
        if (loading->settings->instances)
            haskell_add_instance_laws(state, &module->claims);
    }
    world->trusts_packages = false;
    return root && diagnostics->errors == 0 ? module : NULL;
}

/* The first error that has been found in the modules of a program, or null. */
static const Fault *error_in(const Module *module, bool counts_warnings)
{
    Units units = unit_reached(((const HaskellModule *)module->state)->root);
    for (size_t at = 0; at < units.count; at++)
        if (units.items[at]->error && (counts_warnings || units.items[at]->error->is_error))
            return units.items[at]->error;
    return NULL;
}

/* A world reports an error only once, so a file that meets one is read again in its own. */
static const Module *read_strictly(Shared *shared, const Loading *loading, Diagnostics *diagnostics)
{
    World *world = shared->world;
    bool is_new = !world;
    shared->world = NULL;
    world = is_new ? haskell_world(loading->settings, false) : world;
    const Module *module = read_module(world, loading, diagnostics);
    shared->world = world;
    if (is_new || (module && !error_in(module, false)))
        return module;
    *diagnostics = (Diagnostics){0};
    return read_module(haskell_world(loading->settings, false), loading, diagnostics);
}

/* Leniency */

static Diagnostics forgiven(Span span, const char *error, const Diagnostics *lax)
{
    Diagnostics warnings = {0};
    diagnose_warning(&warnings, span, "%s; GHC would reject this, so types are read leniently",
                     error);
    diagnostics_pass_on(&warnings, lax);
    return warnings;
}

void haskell_forgive(Diagnostics *strict, const Diagnostics *lax)
{
    const Diagnostic *error = strict->list.items;
    while (error->severity != SEVERITY_ERROR)
        error++;
    *strict = forgiven(error->span, error->message, lax);
}

/* The first release accepted some modules that GHC does not, and those must still open. */
static const Module *read_leniently(Loading loading, Diagnostics *diagnostics)
{
    Component *component = COPY_ARRAY(Component, loading.component, 1);
    extensions_add(&component->extensions, "ScopedTypeVariables", (Span){0});
    loading.component = component;
    return read_module(haskell_world(loading.settings, true), &loading, diagnostics);
}

static size_t count_unsupported(const Module *module)
{
    size_t count = 0;
    for (size_t at = 0; at < module->claims.count; at++)
        count += module->claims.items[at]->unsupported != NULL;
    return count;
}

/* In a package an error is only a warning, but a lenient reading may have none and lose less. */
static const Module *better_reading(const Module *strict, const Loading *loading,
                                    Diagnostics *diagnostics)
{
    const Fault *error = error_in(strict, true);
    bool claims_only = loading->settings->claims_only;
    if (!error || (claims_only && count_unsupported(strict) == 0))
        return strict;
    Diagnostics *found = NEW(Diagnostics);
    const Module *lax = read_leniently(*loading, found);
    if (!lax || error_in(lax, true)
        || (claims_only && count_unsupported(lax) >= count_unsupported(strict)))
        return strict;
    *diagnostics = forgiven(error->span, error->message, found);
    return lax;
}

static const Module *read_somehow(Shared *shared, const Loading *loading, Diagnostics *diagnostics)
{
    const Module *module = read_strictly(shared, loading, diagnostics);
    if (module)
        return better_reading(module, loading, diagnostics);
    Diagnostics *lax = NEW(Diagnostics);
    module = diagnostics->errors > 0 ? read_leniently(*loading, lax) : NULL;
    if (module)
        haskell_forgive(diagnostics, lax);
    return module;
}

/* Files */

static Shared *shared_of(const Settings *settings)
{
    Shared *shared = settings->shared ? map_get(settings->shared, &haskell_language) : NULL;
    if (shared)
        return shared;
    shared = NEW(Shared);
    shared->workspace = workspace_new(settings);
    if (settings->shared)
        map_put(settings->shared, &haskell_language, shared);
    return shared;
}

/* A file that lies in a package, and is no part of it, may not fit the modules that it finds there.
   It opened before packages were read, so it is then read without them. */
static const Module *read_alone(Shared *shared, Loading loading, Diagnostics *diagnostics)
{
    if (loading.component->package || loading.component->libraries.count == 0)
        return NULL;
    loading.component = workspace_plain_component(shared->workspace);
    Diagnostics *found = NEW(Diagnostics);
    const Module *module = read_somehow(shared, &loading, found);
    if (module)
        *diagnostics = *found;
    return module;
}

const Module *haskell_load(const Source *source, const Settings *settings, Diagnostics *diagnostics)
{
    Shared *shared = shared_of(settings);
    Loading loading = {source, settings,
                       workspace_component(shared->workspace, source->path, diagnostics)};
    Diagnostics *found = NEW(Diagnostics);
    const Module *module = read_somehow(shared, &loading, found);
    module = module ? module : read_alone(shared, loading, found);
    diagnostics_pass_on(diagnostics, found);
    return module;
}
