#include "front/hll/hll.h"

#include "base/guard.h"
#include "front/common/import.h"
#include "front/hll/elaborate.h"
#include "term/integer.h"

#include <stdio.h>
#include <string.h>

typedef struct Loader {
    Importer importer;
    HllScope *prelude; /* These two are null until they are imported. */
    HllScope *integers;
    Diagnostics *diagnostics;
    const Source *root;
    Amendments amendments; /* To the root. */
} Loader;

/* Stops on errors in text that is our own. */
static void require(bool success, const Diagnostics *diagnostics)
{
    if (success)
        return;
    Text report = {0};
    for (size_t at = 0; at < diagnostics->list.count; at++)
        diagnostic_render(&report, &diagnostics->list.items[at], false);
    (void)fputs(text_string(&report), stderr);
    abort();
}

static Module *module_new(const Source *source, HllScope *scope)
{
    Module *module = NEW(Module);
    *module = (Module){
        .language = &hll_language, .source = source, .program = scope->program, .state = scope};
    return module;
}

static const Module *load_prelude(bool whole)
{
    Diagnostics diagnostics = {0};
    const HllFile *file = NULL;
    HllScope *scope = hll_scope_of_prelude(NULL, &file);
    require(!whole || hll_elaborate_definitions(scope, file, &diagnostics), &diagnostics);
    return module_new(file->definitions.items[0].name->span.source, scope);
}

const Module *hll_prelude(void)
{
    return load_prelude(false);
}

const Module *hll_whole_prelude(void)
{
    return load_prelude(true);
}

static bool check_library_version(const Source *source, Diagnostics *diagnostics)
{
    static const char marker[] = "-- alike library ";
    size_t start = sizeof marker - 1;
    if (strncmp(source->text, marker, start) != 0)
        return true;
    Span version = {source, start, start + strspn(source->text + start, "0123456789")};
    unsigned long number = strtoul(source->text + start, NULL, 10);
    if (version.end == start || (number >= 1 && number <= HLL_LIBRARY_VERSION))
        return true;
    diagnose_error(diagnostics, version,
                   "this library has format version %s, but this alike reads only 1 to %d; "
                   "use a newer alike",
                   span_text(version), HLL_LIBRARY_VERSION);
    return false;
}

static HllScope *load_definitions(Loader *loader, const Source *source, const HllFile **file);

static void *load_imported(void *loader, const Source *source)
{
    const HllFile *file = NULL;
    return load_definitions(loader, source, &file);
}

static bool names_integers(const HllNode *name)
{
    return strcmp(name->name->text, "Integer") == 0;
}

static const HllScope *import(Loader *loader, const HllNode *name)
{
    const Symbol *written = name->name;
    if (name->kind == HLL_PATH) {
        const char *relative = text_format("%.*s", (int)written->length - 2, written->text + 1);
        return import_file(&loader->importer, import_path(name->span.source, relative), name->span,
                           loader->diagnostics);
    }
    if (names_integers(name))
        return loader->integers;
    if (strcmp(written->text, "Prelude") != 0) {
        diagnose_error(
            loader->diagnostics, name->span,
            "the built-in modules are Prelude and Integer; for a file, write import \"%s.hll\"",
            written->text);
        return NULL;
    }
    if (!loader->prelude)
        loader->prelude = hll_scope_of_prelude(loader->integers, &(const HllFile *){NULL});
    return loader->prelude;
}

static bool add_import(Loader *loader, HllScope *scope, const HllNode *name)
{
    const HllScope *imported = import(loader, name);
    if (!imported)
        return false;
    hll_scope_import(scope, imported);
    scope->prelude = loader->prelude;
    const Program *program = imported->program;
    for (size_t at = 0; at < program->data_types.count; at++)
        program_add_data(scope->program, program->data_types.items[at]);
    for (size_t at = 0; imported != loader->prelude && at < program->functions.count; at++)
        program_add_function(scope->program, program->functions.items[at]);
    return true;
}

/* `file` with the imports, data types and definitions of `added`, in place of any of their names.
 */
static const HllFile *amended(const HllFile *file, const HllFile *added)
{
    HllFile *result = NEW(HllFile);
    *result = (HllFile){.claims = file->claims, .goal = file->goal};
    Map types = {0};
    Map functions = {0};
    for (size_t at = 0; at < added->data.count; at++)
        map_add(&types, added->data.items[at].name->name);
    for (size_t at = 0; at < added->definitions.count; at++)
        map_add(&functions, added->definitions.items[at].name->name);
    const HllFile *parts[] = {file, added};
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        const HllFile *part = parts[i];
        for (size_t at = 0; at < part->imports.count; at++)
            VECTOR_PUSH(&result->imports, part->imports.items[at]);
        for (size_t at = 0; at < part->data.count; at++)
            if (part == added || !map_get(&types, part->data.items[at].name->name))
                VECTOR_PUSH(&result->data, part->data.items[at]);
        for (size_t at = 0; at < part->definitions.count; at++)
            if (part == added || !map_get(&functions, part->definitions.items[at].name->name))
                VECTOR_PUSH(&result->definitions, part->definitions.items[at]);
    }
    return result;
}

static const HllFile *parse_file(const Loader *loader, const Source *source)
{
    const HllFile *file = hll_parse(source, HLL_START_FILE, loader->diagnostics);
    for (size_t at = 0; file && source == loader->root && at < loader->amendments.count; at++) {
        const Source *amendment = loader->amendments.items[at];
        const HllFile *added = hll_parse(amendment, HLL_START_FILE, loader->diagnostics);
        if (added && (added->goal || added->claims.count > 0)) {
            diagnose_error(loader->diagnostics,
                           added->goal ? added->goal->span : added->claims.items[0].span,
                           "expected a definition");
            return NULL;
        }
        file = added ? amended(file, added) : NULL;
    }
    return file;
}

/* Loads all of a file but its goal and its claims. Null after a diagnostic. */
static HllScope *load_definitions(Loader *loader, const Source *source, const HllFile **file)
{
    guard_stack();
    Diagnostics *diagnostics = loader->diagnostics;
    if (!check_library_version(source, diagnostics))
        return NULL;
    *file = parse_file(loader, source);
    if (!*file)
        return NULL;
    HllScope *scope = hll_scope_new();
    /* First, so that the prelude can share its Bool. */
    for (size_t at = 0; at < (*file)->imports.count && !loader->integers; at++)
        if (names_integers((*file)->imports.items[at]))
            loader->integers = hll_scope_of_integers();
    for (size_t at = 0; at < (*file)->imports.count; at++)
        if (!add_import(loader, scope, (*file)->imports.items[at]))
            return NULL;
    if (!hll_scope_declare(scope, *file, diagnostics)
        || !hll_elaborate_definitions(scope, *file, diagnostics))
        return NULL;
    return scope;
}

static void add_claims(Module *module, const HllFile *file, Diagnostics *diagnostics)
{
    Map by_name = {0};
    for (size_t at = 0; at < file->claims.count; at++) {
        HllClaim *syntax = &file->claims.items[at];
        const HllClaim *earlier = map_get(&by_name, syntax->name->name);
        if (earlier)
            diagnose_error(diagnostics, syntax->name->span,
                           "there is already a claim named %s, on line %zu",
                           syntax->name->name->text, span_position(earlier->span).line);
        map_put(&by_name, syntax->name->name, syntax);
        const Claim *claim = hll_elaborate_claim(module->state, syntax, diagnostics);
        VECTOR_PUSH(&module->claims, claim);
        syntax->statement = NULL; /* The next claims can have its memory. */
    }
}

static const Module *load(const Source *source, const Settings *settings, Diagnostics *diagnostics)
{
    size_t errors = diagnostics->errors;
    Loader loader = {
        .diagnostics = diagnostics, .root = source, .amendments = settings->amendments};
    loader.importer = importer_new(source, load_imported, &loader);
    const HllFile *file = NULL;
    HllScope *scope = load_definitions(&loader, source, &file);
    if (!scope)
        return NULL;
    Module *module = module_new(source, scope);
    if (file->goal)
        module->goal = hll_elaborate_query(scope, file->goal, diagnostics);
    add_claims(module, file, diagnostics);
    return diagnostics->errors == errors ? module : NULL;
}

static const Query *read_term(const Module *module, const Source *term, Diagnostics *diagnostics)
{
    const HllFile *file = hll_parse(term, HLL_START_TERM, diagnostics);
    return file ? hll_elaborate_query(module->state, file->goal, diagnostics) : NULL;
}

static const Claim *read_claim(const Module *module, const Source *claim, Diagnostics *diagnostics)
{
    const HllFile *file = hll_parse(claim, HLL_START_CLAIM, diagnostics);
    return file ? hll_elaborate_claim(module->state, &file->claims.items[0], diagnostics) : NULL;
}

static NamedFunctions functions(const Module *module)
{
    HllScope *scope = module->state;
    const HllNames *names = &scope->spaces[HLL_SPACE_FUNCTIONS];
    NamedFunctions own = {0};
    for (size_t at = 0; at < names->in_order.count; at++) {
        const HllMeaning *meaning = map_get(&names->meanings, names->in_order.items[at]);
        if (meaning->entity->home == scope)
            VECTOR_PUSH(&own,
                        (NamedFunction){meaning->entity->function, meaning->entity->name->span});
    }
    return own;
}

static Symbols names_in_scope(const Module *module)
{
    const HllScope *scope = module->state;
    Symbols all = {0};
    for (HllSpace space = HLL_SPACE_CONSTRUCTORS; space <= HLL_SPACE_FUNCTIONS; space++)
        for (size_t at = 0; at < scope->spaces[space].in_order.count; at++)
            VECTOR_PUSH(&all, scope->spaces[space].in_order.items[at]);
    return all;
}

/* The sides of `intLess a b = True` say less than a and b do. */
static Relations relations(const Module *module, const Claim *claim)
{
    (void)module;
    const Equation *goal = &claim->sequent->goal;
    const Term *test = goal->left;
    Relations found = {0};
    if (primitive_compares(term_operation(test)) && term_equal(goal->right, term_boolean(true)))
        VECTOR_PUSH(&found, (Relation){term_show(test),
                                       test->kids[0]->as.function->name->text,
                                       test,
                                       {test->kids[1], test->kids[2], NULL}});
    return found;
}

const Language hll_language = {
    .name = "hll",
    .extension = ".hll",
    .takes_amendments = true,
    .load = load,
    .names = names_in_scope,
    .read_term = read_term,
    .read_claim = read_claim,
    .functions = functions,
    .relations = relations,
};

const Module *hll_module(const char *label, const char *text)
{
    Diagnostics diagnostics = {0};
    const Module *module = load(source_of(label, text), &(Settings){0}, &diagnostics);
    require(module, &diagnostics);
    return module;
}

const Query *hll_term(const Module *module, const char *text)
{
    Diagnostics diagnostics = {0};
    const Query *query = read_term(module, source_of("<term>", text), &diagnostics);
    require(query, &diagnostics);
    return query;
}

const Claim *hll_claim(const Module *module, const char *text)
{
    Diagnostics diagnostics = {0};
    const Claim *claim = read_claim(module, source_of("<claim>", text), &diagnostics);
    require(claim, &diagnostics);
    return claim;
}
