#include "front/haskell/claims/in_place.h"

#include "front/common/import.h"
#include "front/haskell/claims/extract.h"
#include "front/haskell/claims/property.h"
#include "front/haskell/claims/suite.h"
#include "front/surface/types/check.h"

static bool is_checked_anyway(const Unit *root, const Definition *definition,
                              const Settings *settings)
{
    if (!definition || !is_property(&definition->entity))
        return false;
    const Unit *home = definition->entity.home;
    const Symbol *file = home == root ? NULL : import_identity(home->file->source->path);
    return home == root || (file && map_get(settings->checked_files, file));
}

/* The neighbours in a list have a say only in a type that the property leaves open. */
static Definition *definition_of_test(Unit *root, const SuiteTest *test)
{
    Definition *alone =
        test->named ? test->named : extract_property(root, test->property, test->scope);
    if (!test->list || test->list->as.elements.count == 1 || root->fault || alone->entity.fault
        || check_definition(alone) || ty_quantified(alone->type).count == 0)
        return alone;
    return extract_element(root, test->list, test->property, test->scope);
}

static const Claim *claim_of_test(HaskellModule *module, const SuiteTest *test)
{
    Unit *root = module->root;
    Definition *definition = definition_of_test(root, test);
    Property property = property_read(module, definition);
    const SynExpr *shown = test->property;
    if (shown->kind == SYN_LAMBDA && shown->as.match.clauses.count == 1
        && shown->as.match.clauses.items[0].bodies.items[0].guards.count == 0)
        shown = shown->as.match.clauses.items[0].bodies.items[0].body;
    Claim heading = {.name = test->name,
                     .span = test->span,
                     .text = definition == test->named
                                 ? property.text
                                 : tokens_text(&root->file->tokens, shown->span),
                     .expectation = EXPECT_TOTAL_LAW};
    if (!property.fault)
        return haskell_claim(module, property.question, heading, true);
    heading.unsupported = fault_explain(property.fault);
    return COPY_ARRAY(Claim, &heading, 1);
}

void haskell_add_tests(Module *module, const Settings *settings)
{
    HaskellModule *state = module->state;
    SuiteTests tests = suite_tests(state->root);
    for (size_t at = 0; at < tests.count; at++) {
        if (is_checked_anyway(state->root, tests.items[at].repeats, settings))
            continue;
        if (!settings->all_tests) {
            module->unchecked_tests++;
            continue;
        }
        const Claim *claim = claim_of_test(state, &tests.items[at]);
        VECTOR_PUSH(&module->claims, claim);
    }
}
