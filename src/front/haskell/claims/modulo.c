#include "front/haskell/claims/modulo.h"

#include "front/haskell/claims/contents.h"
#include "front/haskell/claims/question.h"
#include "front/surface/types/check.h"
#include "front/surface/types/class.h"
#include "front/surface/types/declare.h"

/* The sides of a rule, at a type that may have an instance of Eq. */
typedef struct Comparison {
    const Question *rule;
    Pats patterns;
    TreeSides sides;
} Comparison;

static const Ty *equality_at(World *world, const Ty *type)
{
    return ty_apply(ty_constructor(world_type(world, "Eq")), 1, &type);
}

/* A case with one branch. */
static Tree *matched(Tree *value, Pat *pattern, Tree *body)
{
    TreeClause clause = {value->span, {COPY_ARRAY(Pat *, &pattern, 1), 1, 1}, body};
    Tree *match =
        tree_match(value->span, 1, (TreeClauses){COPY_ARRAY(TreeClause, &clause, 1), 1, 1});
    return tree_apply(value->span, match, 1, &value);
}

/* The field of `value`, which is of the newtype `type`. */
static Tree *unwrapped(Unit *home, Tree *value, const Ty *type)
{
    Pat *field = typed_variable(home, value->span, "field", declare_unwrap(type));
    Pat *whole = pat_constructor(value->span, ty_head(type)->constructors.items[0],
                                 (Pats){COPY_ARRAY(Pat *, &field, 1), 1, 1});
    whole->type = type;
    return matched(value, whole, tree_variable(value->span, field->as.bind.variable));
}

static bool is_bare_newtype(const HaskellModule *module, const Ty *type)
{
    Unit *root = module->root;
    const Ty *field = declare_unwrap(type);
    return field && !ty_contains(field, TY_FORALL)
           && !specialiser_boxes(module->specialiser, ty_head(type))
           && class_resolve(root, equality_at(root->world, type)).kind == EVIDENCE_ABSENT;
}

static Comparison comparison_of(const HaskellModule *module, const Question *rule)
{
    Comparison comparison = {rule, rule->definition->body->as.match.clauses.items[0].patterns,
                             *question_goal(rule)};
    VECTOR_DETACH(&comparison.patterns);
    TreeSides *sides = &comparison.sides;
    for (;;) {
        const Ty *from = NULL;
        if (ty_is_function(sides->type, &from, &sides->type)) {
            Pat *argument = typed_variable(module->root, sides->left->span, "input", from);
            VECTOR_PUSH(&comparison.patterns, argument);
            sides->left = applied_to(sides->left, argument);
            sides->right = applied_to(sides->right, argument);
        } else if (is_bare_newtype(module, sides->type)) {
            sides->left = unwrapped(module->root, sides->left, sides->type);
            sides->right = unwrapped(module->root, sides->right, sides->type);
            sides->type = declare_unwrap(sides->type);
        } else {
            return comparison;
        }
    }
}

/* What Base defines as `name`, which has one type variable, at `type`. */
static Tree *base_at(const Entity *place, const char *name, const Ty *type)
{
    Tree *use = tree_variable(place->span, world_definition(place->home->world, name));
    check_signature(use->as.use.variable);
    VECTOR_PUSH(&use->as.use.types, type);
    return use;
}

/* That == gives True for the sides. */
static TreeSides test_passes(const Comparison *comparison)
{
    const Entity *place = &comparison->rule->definition->entity;
    World *world = place->home->world;
    Tree *operands[] = {comparison->sides.left, comparison->sides.right};
    return (TreeSides){
        .left = tree_apply(place->span, base_at(place, "==", comparison->sides.type), 2, operands),
        .right = tree_constructor(place->span, world_constructor(world, "True")),
        .type = ty_constructor(world_type(world, "Bool"))};
}

/* That it gives False or nothing: then a match on True is undefined. */
static TreeSides test_fails(const Comparison *comparison)
{
    const Entity *place = &comparison->rule->definition->entity;
    TreeSides test = test_passes(comparison);
    Pat *truth = pat_constructor(place->span, test.right->as.use.constructor, (Pats){0});
    truth->type = test.type;
    return (TreeSides){.left = matched(test.left, truth, test.right),
                       .right = base_at(place, "undefined", test.type),
                       .type = test.type};
}

/* The last of `sides` is the goal. */
static const Question *question_about(const Comparison *comparison, size_t count,
                                      const TreeSides *sides)
{
    const Definition *model = comparison->rule->definition;
    Tree *body = tree_new(TREE_SIDES, model->entity.span);
    for (size_t at = 0; at < count; at++)
        VECTOR_PUSH(&body->as.sides, sides[at]);
    Question *question = COPY_ARRAY(Question, comparison->rule, 1);
    question->definition = question_definition(model, comparison->patterns, body);
    const Ty *scheme = question->definition->type;
    Tys context = ty_context(scheme);
    VECTOR_DETACH(&context);
    VECTOR_PUSH(&context, equality_at(model->entity.home->world, comparison->sides.type));
    question->definition->type = ty_forall(ty_quantified(scheme), context, ty_body(scheme));
    return question;
}

/* The renderings of `question` and then `rest`; or just `rest`, if it has none. */
static const Claim *in_front_of(HaskellModule *module, const Question *question, Claim heading,
                                const Claim *rest)
{
    heading.fallback = rest;
    const Claim *claim = haskell_claim(module, question, heading, false);
    return claim->unsupported ? rest : claim;
}

const Claim *claim_modulo_equality(HaskellModule *module, const Question *rule, Claim heading)
{
    if (rule->definition->entity.fault
        || !contents_have_own_equality(module, question_goal(rule)->type))
        return haskell_claim(module, rule, heading, false);
    Comparison comparison = comparison_of(module, rule);
    const Ty *equality = equality_at(module->root->world, comparison.sides.type);
    if (!contents_have_own_equality(module, comparison.sides.type)
        || class_resolve(module->root, equality).kind == EVIDENCE_ABSENT)
        return haskell_claim(module, rule, heading, false);

    Claim refutation = heading, proof = heading;
    refutation.refute_only = proof.proof_only = true;
    proof.inconclusive = "its sides differ, and were not shown to be equal by their own ==";
    TreeSides differ[] = {test_fails(&comparison), comparison.sides};
    TreeSides equal = test_passes(&comparison);
    const Claim *refuting = in_front_of(
        module, question_about(&comparison, COUNT_OF(differ), differ), refutation, NULL);
    const Claim *by_test =
        in_front_of(module, question_about(&comparison, 1, &equal), proof, refuting);
    proof.fallback = by_test;
    const Claim *claim = haskell_claim(module, rule, proof, false);
    /* A fallback is at one instance of a user's class, so its proof cannot stand for several. */
    if (by_test == refuting || (!claim->conjunct && !by_test->conjunct))
        return claim;
    proof.fallback = refuting;
    return haskell_claim(module, rule, proof, false);
}
