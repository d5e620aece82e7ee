#include "front/haskell/claims/discard.h"

#include "base/guard.h"
#include "front/surface/rename/remark.h"
#include "front/surface/types/ty.h"

static bool names(const Tree *tree, const char *name)
{
    return tree->kind == TREE_VARIABLE
           && entity_is(&tree->as.use.variable->entity, "Test.QuickCheck", name);
}

/* A Property is a Bool to the core. At any other type, `discard` stays. */
static Tree *passed(Tree *discard)
{
    const TyCon *type = ty_head(discard->as.use.types.items[0]);
    bool is_test = type
                   && (entity_is(&type->entity, "Base", "Bool")
                       || entity_is(&type->entity, "Test.QuickCheck", "Property"));
    return is_test ? tree_constructor(discard->span,
                                      world_constructor(type->entity.home->world, "True"))
                   : discard;
}

/* True if the call tests its last argument, and has the outcome of that test if it comes to it. */
static bool ends_in_property(const Tree *call)
{
    const Tree *head = call->as.apply.function;
    size_t count = call->as.apply.arguments.count;
    const Remark *remark =
        head->kind == TREE_VARIABLE ? remark_of(&head->as.use.variable->entity) : NULL;
    return remark ? count == remark->arguments + 1
                  : count == 2 && (names(head, "==>") || names(head, "forAll"));
}

static bool pass_in(Tree **place)
{
    Tree *before = *place;
    *place = discards_passed(before);
    return *place != before;
}

/* Changes a shallow copy of a tree, and nothing that it shares. False if there was no `discard`. */
static bool pass_in_parts(Tree *copy)
{
    bool changed = false;
    if (copy->kind == TREE_LET)
        return pass_in(&copy->as.let.body);
    if (copy->kind == TREE_GUARD)
        return pass_in(&copy->as.guard.body);
    if (copy->kind == TREE_APPLY && copy->as.apply.function->kind == TREE_MATCH)
        return pass_in(&copy->as.apply.function);
    if (copy->kind == TREE_APPLY && ends_in_property(copy)) {
        VECTOR_DETACH(&copy->as.apply.arguments);
        return pass_in(&VECTOR_LAST(&copy->as.apply.arguments));
    }
    if (copy->kind == TREE_MATCH) {
        VECTOR_DETACH(&copy->as.match.clauses);
        for (size_t at = 0; at < copy->as.match.clauses.count; at++)
            changed |= pass_in(&copy->as.match.clauses.items[at].body);
    } else if (copy->kind == TREE_FIRST) {
        VECTOR_DETACH(&copy->as.alternatives);
        for (size_t at = 0; at < copy->as.alternatives.count; at++)
            changed |= pass_in(&copy->as.alternatives.items[at]);
    }
    return changed;
}

Tree *discards_passed(Tree *tree)
{
    guard_stack();
    if (names(tree, "discard"))
        return passed(tree);
    Tree *copy = COPY_ARRAY(Tree, tree, 1);
    return pass_in_parts(copy) ? copy : tree;
}
