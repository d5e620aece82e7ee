#include "front/tip/relations.h"

#include "base/guard.h"

typedef struct Finder {
    TipTranslator translator;
    Relations found;
} Finder;

/* A part of the goal, and what is needed of it. */
typedef struct Need {
    TipNode *node;
    bool truth;
    bool is_conclusion; /* What lies around it has become the variables and the premises. */
    bool is_whole;      /* That is no more than quantifiers and the hypotheses of implications. */
    const Term *excuse; /* A test that holds where the goal needs nothing of it; or null. */
} Need;

static bool is_comparison(const TipNode *node)
{
    static const TipRole roles[] = {TIP_EQUAL,      TIP_DISTINCT, TIP_LESS,
                                    TIP_LESS_EQUAL, TIP_GREATER,  TIP_GREATER_EQUAL};
    for (size_t i = 0; i < COUNT_OF(roles); i++)
        if (tip_has_role(node, roles[i]))
            return node->kids.count == 2;
    return false;
}

/* To translate such a node again would give its binders new variables. */
static bool has_lifted_quantifier(const TipNode *node)
{
    guard_stack();
    for (size_t i = 0; i < node->kids.count; i++)
        if (has_lifted_quantifier(node->kids.items[i]))
            return true;
    return node->lifted;
}

/* The test that `node` has `truth`, or else that `excuse` holds. */
static const Term *test_of(Finder *finder, TipNode *node, bool truth, const Term *excuse)
{
    const TipTheory *theory = finder->translator.theory;
    const Term *test = tip_translate(&finder->translator, node);
    test = truth ? test : tip_not(theory, test);
    return excuse ? tip_ite(theory, excuse, tip_truth(theory, true), test) : test;
}

static void add_relation(Finder *finder, Need need)
{
    TipNode *node = need.node;
    /* The sides of the claim are then the operands already. */
    if (need.is_conclusion && tip_has_role(node, need.truth ? TIP_EQUAL : TIP_DISTINCT))
        return;
    const char *sign = node->global->name->text;
    Relation relation = {.sign = need.truth ? sign : text_format("not %s", sign)};
    /* The conclusion fails in every counterexample, and may be stated without any test. */
    relation.test =
        need.is_conclusion ? term_boolean(false) : test_of(finder, node, need.truth, need.excuse);
    if (!need.is_whole)
        relation.text = text_format(need.truth ? "%s" : "(not %s)", span_text(node->span));
    relation.operands.left = tip_translate(&finder->translator, node->kids.items[0]);
    relation.operands.right = tip_translate(&finder->translator, node->kids.items[1]);
    relation.operands.type = tip_translate_type(&finder->translator, node->instance[0]);
    VECTOR_PUSH(&finder->found, relation);
}

static void add_relations(Finder *finder, Need need)
{
    guard_stack();
    TipNode *node = need.node;
    bool needs_last = tip_is_universal(node, need.truth) || tip_is_conjunction(node, !need.truth);
    if (is_comparison(node))
        add_relation(finder, need);
    if (!needs_last && !tip_is_conjunction(node, need.truth))
        return;
    Need part = need;
    part.is_conclusion &= needs_last;
    part.is_whole &= needs_last && (node->kids.count == 1 || tip_has_role(node, TIP_IMPLIES));
    for (size_t i = 0; i < node->kids.count; i++) {
        part.node = node->kids.items[i];
        part.truth = tip_truth_of_kid(node, i, need.truth);
        if (!needs_last || i + 1 == node->kids.count)
            add_relations(finder, part);
        else if (!need.is_conclusion && has_lifted_quantifier(part.node))
            return;
        else if (!need.is_conclusion)
            part.excuse = test_of(finder, part.node, part.truth, part.excuse);
    }
}

Relations tip_relations(const TipStatement *statement, TipNode *formula)
{
    Finder finder = {.translator = statement->translator};
    add_relations(&finder, (Need){formula, true, true, true, NULL});
    tip_finish(finder.translator.theory);
    return finder.found;
}
