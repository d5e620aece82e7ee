#include "front/haskell/check.h"

#include "front/haskell/data.h"
#include "front/haskell/infer.h"
#include "front/haskell/methods.h"

#include <string.h>

/* Haskell's versions of these take any Foldable, where ours take a list. */
static bool mentions_a_fold(const HsBindings *group)
{
    static const char folds[] = " all and any concat concatMap elem find foldl foldl' foldl1 foldr"
                                " foldr1 length maximum maximumBy minimum minimumBy notElem null or"
                                " product sum ";
    for (size_t at = 0; at < group->count; at++) {
        const HsBindings *mentions = &group->items[at]->mentions;
        for (size_t next = 0; next < mentions->count; next++) {
            const HsEntity *entity = &mentions->items[next]->entity;
            if (entity->home->built_in && strstr(folds, text_format(" %s ", entity->name->text)))
                return true;
        }
    }
    return false;
}

/* QuickCheck's functions take any Testable, where ours take a Bool. */
static bool mentions_quickcheck(const HsBindings *group)
{
    for (size_t at = 0; at < group->count; at++) {
        const HsBindings *mentions = &group->items[at]->mentions;
        for (size_t next = 0; next < mentions->count; next++)
            if (mentions->items[next]->entity.home->name == symbol_of("Test.QuickCheck"))
                return true;
    }
    return false;
}

/* The obstacle that a failed inference amounts to, or null if there was no trouble. */
static const HsTrouble *blame(const HsChecker *checker, const HsBindings *group, bool excusable)
{
    const HsWorld *world = checker->world;
    const HsTrouble *trouble = &checker->trouble;
    if (!trouble->message)
        return NULL;
    if (checker->other_container && mentions_a_fold(group))
        return hs_obstacle(trouble->span, "the class Foldable, on anything but a list,");
    if (checker->other_testable && mentions_quickcheck(group))
        return hs_obstacle(trouble->span, "the class Testable, on anything but Bool and Property,");
    const HsSkipped *numeric = hs_written_instance(world, "Num", NULL);
    if (numeric && (strstr(trouble->message, "Int") != NULL))
        return hs_obstacle(numeric->span, numeric->what);
    return hs_settle(world, trouble, excusable && hs_is_exotic(group->items[0]->entity.home));
}

static void check_group(HsWorld *world, const HsBindings *group, bool excusable)
{
    const HsTrouble *obstacle = NULL;
    for (size_t at = 0; !obstacle && at < group->count; at++) {
        const HsBinding *binding = group->items[at];
        obstacle = binding->entity.obstacle;
        for (size_t next = 0; !obstacle && next < binding->mentions.count; next++)
            obstacle = binding->mentions.items[next]->entity.obstacle;
    }
    if (!obstacle) {
        HsChecker checker = {.world = world};
        hs_infer(&checker, group);
        obstacle = blame(&checker, group, excusable);
    }
    for (size_t at = 0; obstacle && at < group->count; at++)
        if (!group->items[at]->entity.obstacle)
            group->items[at]->entity.obstacle = obstacle;
}

static void resolve(HsWorld *world, HsBinding *binding)
{
    HsTrouble trouble = {0};
    hs_resolve_binding(binding, &trouble);
    binding->entity.obstacle = hs_settle(world, &trouble, hs_is_exotic(binding->entity.home));
    if (binding->primitive) {
        binding->value = NULL;
        if (binding->scheme.count > 0)
            world->type_variables.items[binding->scheme.first].needs |=
                hs_primitive_needs(binding->primitive);
    }
}

static void enlist(HsBindings *pending, const HsBindings *bindings)
{
    for (size_t at = 0; at < bindings->count; at++) {
        HsBinding *binding = bindings->items[at];
        if (!binding->checked && !binding->entity.obstacle)
            VECTOR_PUSH(pending, binding);
        binding->checked = true;
    }
}

void hs_check_bindings(HsWorld *world, const HsBindings *bindings)
{
    HsBindings pending = {0};
    enlist(&pending, bindings);
    for (size_t at = 0; at < pending.count; at++) {
        HsBinding *binding = pending.items[at];
        resolve(world, binding);
        enlist(&pending, &binding->mentions);
    }
    HsGroups groups = hs_dependency_groups(&pending);
    for (size_t at = 0; at < groups.count; at++)
        check_group(world, &groups.items[at], true);
}

void hs_check_question(HsWorld *world, HsQuestion *question)
{
    HsBinding *binding = &question->binding;
    HsTrouble trouble = {0};
    hs_resolve_question(question, &trouble);
    binding->entity.obstacle =
        hs_settle(world, &trouble, !question->open && hs_is_exotic(binding->entity.home));
    hs_check_bindings(world, &binding->mentions);
    check_group(world, &(HsBindings){&binding, 1, 1}, !question->open);
}
