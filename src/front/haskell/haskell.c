#include "front/haskell/haskell.h"

#include "front/haskell/check.h"
#include "front/haskell/claims.h"
#include "front/haskell/generate.h"
#include "front/haskell/modules.h"
#include "front/haskell/notation.h"
#include "front/haskell/present.h"
#include "front/haskell/property.h"
#include "front/hll/syntax.h"

#include <string.h>

static void add_functions(HsWorld *world, const HsModule *module)
{
    for (size_t at = 0; at < module->bindings.count; at++) {
        HsBinding *binding = module->bindings.items[at];
        if (binding->entity.obstacle || hs_is_property(binding))
            continue;
        const Function *function = hs_generate_binding(world, binding);
        if (!hs_find_obstacle(world, function))
            program_add_function(world->program, function);
    }
}

static const Module *load(const Source *source, const Settings *settings, Diagnostics *diagnostics)
{
    (void)settings;
    size_t errors = diagnostics->errors;
    HsWorld *world = hs_load_world(source, diagnostics);
    for (size_t at = 0; world && at < world->modules.count; at++)
        hs_check_bindings(world, &world->modules.items[at]->bindings);
    if (!world || diagnostics->errors > errors)
        return NULL;
    for (size_t at = 0; at < world->modules.count; at++)
        add_functions(world, world->modules.items[at]);

    Module *module = NEW(Module);
    *module = (Module){.language = &haskell_language,
                       .source = source,
                       .program = world->program,
                       .claims = hs_module_claims(world),
                       .state = world};
    return diagnostics->errors == errors ? module : NULL;
}

static HsWorld *world_of(const Module *module, Diagnostics *diagnostics)
{
    HsWorld *world = module->state;
    world->diagnostics = diagnostics;
    return world;
}

static const HsQuestion *read_question(HsWorld *world, const Source *term)
{
    const HsFile *file = haskell_parse(term, DIALECT_HASKELL, HS_START_TERM, world->diagnostics);
    return file ? hs_open_term(world, file->goal) : NULL;
}

static const Query *read_term(const Module *module, const Source *term, Diagnostics *diagnostics)
{
    HsWorld *world = world_of(module, diagnostics);
    const HsQuestion *question = read_question(world, term);
    return question ? hs_query(world, question) : NULL;
}

static const Claim *read_claim(const Module *module, const Source *claim, Diagnostics *diagnostics)
{
    const HsFile *file = haskell_parse(claim, DIALECT_HASKELL, HS_START_CLAIM, diagnostics);
    return file ? hs_open_claim(world_of(module, diagnostics), &file->claims.items[0]) : NULL;
}

static void list_definitions(const HsWorld *world, Text *out)
{
    const HsBindings *bindings = &world->root->bindings;
    for (size_t at = 0; at < bindings->count; at++) {
        const HsBinding *binding = bindings->items[at];
        const char *name = hs_prefix_form(binding->entity.name);
        if (binding->entity.obstacle)
            text_printf(out, "-- %s: %s\n", name, hs_explain(binding->entity.obstacle));
        else if (binding->signature)
            text_printf(out, "%s :: %s\n", name,
                        tokens_text(&world->root->file->tokens, binding->signature->span));
        else if (!strchr(binding->entity.name->text, ' '))
            text_printf(out, "%s :: %s\n", name,
                        hs_show_constrained(world, 1, &binding->scheme.type)[0]);
    }
}

static void describe_term(const HsWorld *world, const HsQuestion *question, Text *out)
{
    Types types = {0};
    VECTOR_PUSH(&types, question->sides->types.items[0]);
    for (size_t at = 0; at < question->implied.count; at++)
        VECTOR_PUSH(&types, question->implied.items[at]->scheme.type);
    const char **shown = hs_show_constrained(world, types.count, types.items);
    text_printf(out, "%s\n", shown[0]);
    for (size_t at = 0; at < question->implied.count; at++)
        text_printf(out, "  %s :: %s\n", question->implied.items[at]->entity.name->text,
                    shown[at + 1]);
}

/* The core has lost the newtypes and the overloading, so types come from the surface. */
static Completion show_types(const Request *request)
{
    HsWorld *world = world_of(request->module, request->diagnostics);
    const HsQuestion *question = request->term ? read_question(world, request->term) : NULL;
    if (request->term && !question)
        return COMPLETION_BAD_INPUT;
    Text out = {0};
    if (question)
        describe_term(world, question, &out);
    else
        list_definitions(world, &out);
    request->write(request->sink, text_string(&out));
    return COMPLETION_DONE;
}

const Language haskell_language = {
    .name = "haskell",
    .extension = ".hs",
    .load = load,
    .read_term = read_term,
    .read_claim = read_claim,
    .print_term = hs_print_term,
    .print_type = hs_print_type,
    .print_program = hs_print_program,
    .print_value = hs_print_value,
    .type = show_types,
};

static size_t first_error(const Diagnostics *diagnostics)
{
    return diagnostics->list.items[0].span.start;
}

/* True if the last token of the source is a semicolon, as in a file in HOSC's style. */
static bool ends_in_semicolon(const HsFile *file)
{
    const Token *last = &VECTOR_LAST(&file->tokens);
    while (last > file->tokens.items && last->span.start == last->span.end)
        last--;
    return last->span.end > last->span.start && last->span.source->text[last->span.start] == ';';
}

/* To HLL, `module M where` is a goal with its definitions. */
static bool is_haskell_heading(const HllNode *goal)
{
    const Symbol *word = hll_head(goal)->name;
    HllNodes rest = hll_arguments(goal);
    return rest.count > 0 && rest.items[0]->kind == HLL_CONSTRUCTOR
           && (word == symbol_of("module") || word == symbol_of("class")
               || word == symbol_of("instance"));
}

/* A file is in the language that can parse it, or whose parser gets further. Plain equations are
   in both, and are taken for Haskell unless they have the marks of HLL. */
bool haskell_recognises(const Source *source)
{
    Diagnostics as_hll = {0};
    const HllFile *hll = hll_parse(source, HLL_START_FILE, &as_hll);
    if (hll && (hll->goal || hll->claims.count > 0))
        return hll->goal && is_haskell_heading(hll->goal);

    Diagnostics as_haskell = {0};
    const HsFile *file = haskell_parse(source, DIALECT_HASKELL, HS_START_FILE, &as_haskell);
    if (!file)
        return !hll
               && (first_error(&as_haskell) > first_error(&as_hll)
                   || strncmp(source->text, "module ", strlen("module ")) == 0
                   || strstr(source->text, "\nmodule "));
    if (file->header || file->claims.count > 0)
        return true;
    if (hll && hll->imports.count == 1 && hll->imports.items[0]->name == symbol_of("Prelude"))
        return false;
    return !strstr(source->text, hll ? "λ" : "= λ") && !ends_in_semicolon(file);
}
