/* A proof holds only its rules, so the goals come from replaying it on the kernel. */
#include "base/guard.h"
#include "kernel/rules.h"
#include "report/notation.h"
#include "report/picture.h"

typedef VECTOR(const Proof *) Proofs;

typedef struct Reference {
    Box *box;
    const Proof *target;
} Reference;

typedef struct Artist {
    Kernel *kernel;
    Notation notation;
    Picture *picture;
    Map surveyed;
    Map children; /* The nodes that are part of some other node's tree. */
    Map cited;
    Map lemmas;   /* The roots of cited theorems. */
    Proofs roots; /* Cited nodes, in order of first citation. */
    Map labels;
    Map boxes;      /* Of cited nodes. */
    Map unfinished; /* For each cited node that was met, whether we are still below it. */
    VECTOR(Reference) references;
    Map theorems;           /* By root: the one that it is part of. */
    const Theorem *theorem; /* That is being surveyed. */
} Artist;

/* A reduction of no steps only gives its child a place to be cited from. */
static const Proof *essence(const Proof *node)
{
    while (node->rule == RULE_REDUCE && node->steps == 0)
        node = node->children.items[0];
    return node;
}

static const Proof *cited_by(const Proof *step)
{
    if (step->rule != RULE_INSTANCE && step->rule != RULE_REWRITE)
        return NULL;
    return step->citation.theorem ? theorem_proof(step->citation.theorem) : step->citation.node;
}

/* True if a lemma only spells out some reductions. */
static bool is_definitional(const Proof *lemma)
{
    while (lemma->rule == RULE_REDUCE)
        lemma = lemma->children.items[0];
    return lemma->rule == RULE_SAME;
}

/* Nothing that a reader would miss happens in such a step. */
static bool is_routine(const Proof *step)
{
    return step->children.count == 1
           && (step->rule == RULE_REDUCE || step->rule == RULE_DROP || step->rule == RULE_INJECT
               || (step->rule == RULE_REWRITE && is_definitional(cited_by(step))));
}

static void survey(Artist *artist, const Proof *step)
{
    guard_stack();
    if (!map_add(&artist->surveyed, step))
        return;
    const Proof *target = is_routine(step) ? NULL : cited_by(step);
    if (target && map_add(&artist->cited, essence(target)))
        VECTOR_PUSH(&artist->roots, target);
    if (target && step->citation.theorem)
        map_add(&artist->lemmas, essence(target));
    if (target)
        map_put(&artist->theorems, target,
                step->citation.theorem ? step->citation.theorem : artist->theorem);
    for (size_t i = 0; i < step->children.count; i++) {
        map_add(&artist->children, essence(step->children.items[i]));
        survey(artist, essence(step->children.items[i]));
    }
}

static const char *label_of(Artist *artist, const Proof *node)
{
    if (!map_get(&artist->labels, node))
        map_put(&artist->labels, node, text_format("(%zu)", artist->labels.count + 1));
    return map_get(&artist->labels, node);
}

static Sequents subgoals_of(const Artist *artist, const Sequent *goal, const Proof *step)
{
    Sequents subgoals = {0};
    if (step->rule != RULE_ASSUME && !kernel_subgoals(artist->kernel, goal, step, &subgoals))
        UNREACHABLE(); /* The kernel has accepted this step before. */
    return subgoals;
}

/* " with x := t, ...", without the variables that keep their names. */
static const char *describe_instance(const Artist *artist, const Citation *citation, bool named)
{
    Text out = {0};
    for (size_t i = 0; i < citation->values.count; i++) {
        const Binding *binding = &citation->values.items[i];
        const char *name = named ? notation_variable(&artist->notation, binding->variable)
                                 : binding->variable->name->text;
        const char *value = notation_sketch(&artist->notation, binding->value);
        if (symbol_of(name) != symbol_of(value))
            text_printf(&out, "%s%s := %s", out.length ? ", " : " with ", name, value);
    }
    return text_string(&out);
}

static void describe_citation(Artist *artist, Box *box, const Proof *step)
{
    const Proof *target = essence(cited_by(step));
    const bool *unfinished = map_get(&artist->unfinished, target);
    const char *role = "";
    box->kind = BOX_FOLD;
    if (unfinished && *unfinished) {
        role = "the hypothesis ";
    } else if (map_get(&artist->lemmas, target)) {
        role = "the lemma ";
        box->kind = BOX_LEMMA;
    } else if (!map_get(&artist->children, target)) {
        role = "the generalisation ";
        box->kind = BOX_GENERALIZE;
    }
    box->step =
        text_format("%s %s%s%s%s", step->rule == RULE_REWRITE ? "rewrite by" : "by", role,
                    label_of(artist, target), step->reversed ? ", from right to left," : "",
                    describe_instance(artist, &step->citation, !map_get(&artist->lemmas, target)));
    VECTOR_PUSH(&artist->references, (Reference){box, target});
}

static const char *premise_of(const Artist *artist, const Sequent *goal, const Proof *step)
{
    return notation_equation(&artist->notation, &goal->premises.items[step->premise]);
}

/* `reduced` says that the box shows the goal as it was before some reductions. */
static void describe(Artist *artist, Box *box, const Sequent *goal, const Proof *step, bool reduced)
{
    const Notation *notation = &artist->notation;
    box->kind = step->children.count ? BOX_DECOMPOSE : BOX_LEAF;
    switch (step->rule) {
    case RULE_SAME:
        box->step = reduced ? text_format("both sides reduce to %s",
                                          notation_sketch(notation, goal->goal.left))
                            : "the sides are the same";
        return;
    case RULE_REDUCE:
        box->kind = BOX_REDUCE;
        box->step = "reduce";
        return;
    case RULE_CONSTRUCTOR:
        box->step = reduced ? "both sides reduce to the same constructor"
                            : "both sides start with the same constructor";
        return;
    case RULE_ETA:
        box->step = text_format("apply both sides to %s",
                                notation_variable(notation, step->fresh.items[0]));
        return;
    case RULE_SPLIT:
        box->kind = BOX_SPLIT;
        box->step = text_format("split on %s", notation_sketch(notation, step->term));
        return;
    case RULE_INSTANCE:
    case RULE_REWRITE:
        describe_citation(artist, box, step);
        return;
    case RULE_PREMISE:
        box->step = text_format("rewrite by the premise %s", premise_of(artist, goal, step));
        return;
    case RULE_INJECT:
        box->step = text_format("the premise %s %s", premise_of(artist, goal, step),
                                step->children.count ? "holds field by field" : "is impossible");
        return;
    case RULE_ELIMINATE:
        box->step = text_format("substitute the premise %s", premise_of(artist, goal, step));
        return;
    case RULE_DROP:
        box->step = text_format("forget the premise %s", premise_of(artist, goal, step));
        return;
    case RULE_CUT:
        box->kind = BOX_LEMMA;
        box->step = text_format("first show %s", notation_equation(notation, &step->fact));
        return;
    case RULE_ARITHMETIC:
        box->step = text_format(
            "by arithmetic, %s",
            notation_equation(notation, &(Equation){term_at(sequent_side(goal, step->place.side),
                                                            &step->place.path),
                                                    step->term, NULL}));
        return;
    case RULE_NAME:
        box->step = text_format("show that %s is total, and call it %s",
                                notation_sketch(notation, step->term),
                                notation_variable(notation, step->fresh.items[0]));
        return;
    case RULE_TERMINATE:
        box->step = step->measure ? text_format("show that the call is total, by the measure %s",
                                                notation_sketch(notation, step->measure))
                                  : "show that the call is total";
        return;
    case RULE_ASSUME:
        box->step = "assumed";
        return;
    }
}

static const char *case_of(const Artist *artist, const Proof *split, size_t child)
{
    const Term *pattern = split_case(split, child);
    return text_format(
        "case %s", notation_equation(&artist->notation, &(Equation){split->term, pattern, NULL}));
}

/* Steps that match the goal against something make sense only on the goal as it is by then. */
static bool needs_exact_goal(const Proof *step)
{
    return cited_by(step) || step->rule == RULE_PREMISE;
}

static void draw(Artist *artist, Box *parent, const char *edge, const Sequent *goal,
                 const Proof *node)
{
    guard_stack();
    Box *box =
        picture_add(artist->picture, parent, edge, notation_sequent(&artist->notation, goal));
    bool *unfinished = NEW(bool);
    if (map_get(&artist->cited, node)) {
        box->label = label_of(artist, node);
        map_put(&artist->boxes, node, box);
        *unfinished = true;
        map_put(&artist->unfinished, node, unfinished);
    }
    const Proof *step = node;
    while (is_routine(step) && (step == node || !map_get(&artist->cited, step))) {
        goal = subgoals_of(artist, goal, step).items[0];
        step = essence(step->children.items[0]);
    }
    if (step != node && (map_get(&artist->cited, step) || needs_exact_goal(step))) {
        box->kind = BOX_REDUCE;
        box->step = "reduce";
        draw(artist, box, NULL, goal, step);
    } else {
        describe(artist, box, goal, step, step != node);
        Sequents subgoals = subgoals_of(artist, goal, step);
        for (size_t i = 0; i < subgoals.count; i++)
            draw(artist, box, step->rule == RULE_SPLIT ? case_of(artist, step, i) : NULL,
                 subgoals.items[i], essence(step->children.items[i]));
    }
    *unfinished = false;
}

Picture *picture_of_proof(const Module *module, const Theorem *theorem)
{
    Artist artist = {kernel_new(), notation_for_steps(module), .picture = NEW(Picture)};
    const Proof *root = theorem_proof(theorem);
    artist.theorem = theorem;
    survey(&artist, essence(root));
    for (size_t i = 0; i < artist.roots.count; i++) {
        artist.theorem = map_get(&artist.theorems, artist.roots.items[i]);
        survey(&artist, essence(artist.roots.items[i]));
    }

    kernel_rely_on(artist.kernel, theorem_terminations(theorem));
    draw(&artist, NULL, "Proof", root->statement, essence(root));
    for (size_t i = 0; i < artist.roots.count; i++) {
        const Proof *node = essence(artist.roots.items[i]);
        if (node == essence(root) || map_get(&artist.children, node))
            continue;
        kernel_rely_on(artist.kernel,
                       theorem_terminations(map_get(&artist.theorems, artist.roots.items[i])));
        bool lemma = map_get(&artist.lemmas, node) != NULL;
        if (lemma)
            artist.notation = notation_for_steps(module);
        draw(&artist, NULL, lemma ? "Lemma" : "Generalisation", artist.roots.items[i]->statement,
             node);
    }
    for (size_t i = 0; i < artist.references.count; i++)
        artist.references.items[i].box->target =
            map_get(&artist.boxes, artist.references.items[i].target);
    artist.picture->title = artist.picture->boxes.items[0]->content;
    return artist.picture;
}
