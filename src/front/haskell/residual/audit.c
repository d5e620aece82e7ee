#include "front/haskell/residual/audit.h"

#include "front/diff.h"
#include "front/haskell/claims/claims.h"
#include "front/haskell/diff/diff.h"

#include <string.h>

/* In the order of the claim's code. */
static Symbols residuals_reached(const Module *module, const Claim *claim)
{
    const HaskellModule *state = module->state;
    Symbols names = {0};
    Map seen = {0};
    for (; claim; claim = claim->fallback) {
        Program reached = {0};
        if (claim->sequent)
            program_add_reachable(&reached, claim->sequent->goal.right);
        for (size_t at = 0; at < reached.functions.count; at++) {
            const Definition *origin =
                specialiser_function_origin(state->specialiser, reached.functions.items[at]);
            if (origin && origin->entity.home == state->root && haskell_is_residual(origin)
                && map_add(&seen, origin))
                VECTOR_PUSH(&names, origin->entity.name);
        }
    }
    return names;
}

static void blame(Audit *audit, const Symbol *name, Symbols rewritten, const char *reason)
{
    for (size_t at = 0; at < rewritten.count; at++)
        if (rewritten.items[at] == name && !map_get(&audit->blamed, name))
            map_put(&audit->blamed, name, reason);
}

/* A claim about a residual blames that one alone, and any other claim all that it reaches. */
static void audit_claim(Audit *audit, const Module *module, const Claim *claim, Symbols rewritten)
{
    const Unit *root = ((const HaskellModule *)module->state)->root;
    const Symbol *own = symbol_of(claim->name + root->name->length + 1);
    Symbols reached = residuals_reached(module, claim);
    Text key = {0};
    text_add(&key, claim->name);
    for (size_t at = 0; at < reached.count; at++)
        text_printf(&key, " %s", reached.items[at]->text);
    const Symbol *known = symbol_of(text_string(&key));
    if (!claim->sequent || map_get(&audit->proved, known))
        return;
    if (audit->request->proves(audit->request->context, module, claim)) {
        map_add(&audit->proved, known);
        return;
    }
    blame(audit, own, rewritten, "diff does not prove its residual");
    for (size_t at = 0; !map_get(&audit->blamed, own) && at < reached.count; at++)
        blame(audit, reached.items[at], rewritten,
              text_format("diff would not prove %s, which calls it", own->text));
}

bool audit_passes(Audit *audit, const char *text, Symbols rewritten)
{
    Comparison comparison = {.older = audit->source, .newer = source_of(audit->source->path, text)};
    Comparison *only = &comparison;
    Settings *settings = COPY_ARRAY(Settings, audit->request->settings, 1);
    settings->older = audit->request->settings;
    haskell_diff((Comparisons){&only, 1, 1}, settings);

    size_t before = audit->blamed.count;
    const Module *module = comparison.module;
    for (size_t at = 0; !module && at < rewritten.count; at++)
        blame(audit, rewritten.items[at], rewritten, "diff cannot read the module");
    for (size_t at = 0; module && at < module->claims.count; at++)
        audit_claim(audit, module, module->claims.items[at], rewritten);
    return audit->blamed.count == before;
}
