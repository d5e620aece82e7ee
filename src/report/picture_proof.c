/* A proof holds only its rules, so the goals come from replaying it on the kernel. */
#include "base/guard.h"
#include "kernel/rules.h"
#include "report/artist.h"
#include "term/integer.h"

#include <string.h>

enum {
    REPEATED_BYTES = 60 /* Premises that take more are not shown again. */
};

const Proof *step_essence(const Proof *node)
{
    while (node->rule == RULE_REDUCE && node->steps == 0)
        node = node->children.items[0];
    return node;
}

const Proof *step_cited(const Proof *step)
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

bool step_is_routine(const Proof *step)
{
    return step->children.count == 1
           && (step->rule == RULE_REDUCE || step->rule == RULE_DROP || step->rule == RULE_INJECT
               || (step->rule == RULE_ARITHMETIC && !step->deduction)
               || (step->rule == RULE_REWRITE && is_definitional(step_cited(step))));
}

static void survey(Artist *artist, const Proof *step)
{
    guard_stack();
    if (!map_add(&artist->surveyed, step))
        return;
    const Proof *target = step_is_routine(step) ? NULL : step_cited(step);
    if (target && map_add(&artist->cited, step_essence(target)))
        VECTOR_PUSH(&artist->roots, target);
    if (target && step->citation.bound)
        map_put(&artist->measures, step_essence(target), target->measure);
    if (target && step->citation.theorem)
        map_add(&artist->lemmas, step_essence(target));
    if (target)
        map_put(&artist->theorems, target,
                step->citation.theorem ? step->citation.theorem : artist->theorem);
    for (size_t i = 0; i < step->children.count; i++) {
        map_add(&artist->children, step_essence(step->children.items[i]));
        survey(artist, step_essence(step->children.items[i]));
    }
}

/* Adds the proofs of termination that `theorem` may use for the functions of its statement. */
static void survey_terminations(Artist *artist, const Theorem *theorem)
{
    Theorems terminations = theorem_terminations(theorem);
    Program reached = {0};
    if (terminations.count > 0)
        program_add_reachable_sequent(&reached, theorem_statement(theorem));
    for (size_t i = 0; i < terminations.count; i++) {
        const Proof *root = theorem_proof(terminations.items[i]);
        if (map_get(&reached.members, term_head(root->statement->goal.left)->as.function)
            && !map_get(&artist->theorems, root)) {
            VECTOR_PUSH(&artist->roots, root);
            map_add(&artist->lemmas, root);
            map_put(&artist->theorems, root, terminations.items[i]);
        }
    }
}

static const char *label_of(Artist *artist, const Proof *node)
{
    if (!map_get(&artist->labels, node))
        map_put(&artist->labels, node, text_format("(%zu)", artist->labels.count + 1));
    return map_get(&artist->labels, node);
}

Sequents artist_subgoals(const Artist *artist, const Sequent *goal, const Proof *step)
{
    Sequents subgoals = {0};
    if (step->rule != RULE_ASSUME && !kernel_subgoals(artist->kernel, goal, step, &subgoals))
        UNREACHABLE(); /* The kernel has accepted this step before. */
    return subgoals;
}

static const Notation *notation_of(Artist *artist, const Theorem *theorem)
{
    Notation *notation = map_get(&artist->notations, theorem);
    if (!notation) {
        notation = NEW(Notation);
        *notation = notation_for_proofs(artist->module);
        /* The statement has the first choice of names, whoever cites it. */
        notation_goal(notation, theorem_statement(theorem));
        map_put(&artist->notations, theorem, notation);
    }
    return notation;
}

/* " with x := t, ...", without the variables that keep their names. */
static const char *describe_instance(Artist *artist, const Proof *step)
{
    const Citation *citation = &step->citation;
    const Notation *cited = notation_of(artist, map_get(&artist->theorems, step_cited(step)));
    Text out = {0};
    for (size_t i = 0; i < citation->values.count; i++) {
        const Binding *binding = &citation->values.items[i];
        const char *name = notation_variable(cited, binding->variable);
        const char *value = notation_sketch(&artist->notation, binding->value);
        if (symbol_of(name) != symbol_of(value))
            text_printf(&out, "%s%s := %s", out.length ? ", " : " with ", name, value);
    }
    return text_string(&out);
}

static void describe_citation(Artist *artist, Box *box, const Proof *step)
{
    const Proof *target = step_essence(step_cited(step));
    const bool *unfinished = map_get(&artist->unfinished, target);
    const char *role = "";
    box->kind = BOX_FOLD;
    if (unfinished && *unfinished) {
        role = "the hypothesis ";
    } else if (map_get(&artist->lemmas, target)) {
        role = target->rule == RULE_ASSUME ? "the assumption " : "the lemma ";
        box->kind = BOX_LEMMA;
    } else if (!map_get(&artist->children, target)) {
        role = "the generalisation ";
        box->kind = BOX_GENERALIZE;
    }
    box->step = text_format("%s %s%s%s%s", step->rule == RULE_REWRITE ? "rewrite by" : "by", role,
                            label_of(artist, target), step->reversed ? ", from right to left," : "",
                            describe_instance(artist, step));
    if (step->citation.bound)
        box->step = text_format("%s, where the measure falls below %s", box->step,
                                notation_sketch(&artist->notation, step->citation.bound));
    VECTOR_PUSH(&artist->references, (Reference){box, target});
}

static const char *premise_of(const Artist *artist, const Sequent *goal, const Proof *step)
{
    return notation_equation(&artist->notation, &goal->premises.items[step->premise]);
}

/* `passed` is the verb for the routine steps that came after the goal which the box shows, or null.
 */
static void describe(Artist *artist, Box *box, const Sequent *goal, const Proof *step,
                     const char *passed)
{
    const Notation *notation = &artist->notation;
    box->kind = step->children.count ? BOX_DECOMPOSE : BOX_LEAF;
    switch (step->rule) {
    case RULE_SAME:
        box->step = passed ? text_format("both sides %s to %s", passed,
                                         notation_sketch(notation, goal->goal.left))
                           : "the sides are the same";
        return;
    case RULE_REDUCE:
        box->kind = BOX_REDUCE;
        box->step = "reduce";
        return;
    case RULE_CONSTRUCTOR:
        box->step = passed ? text_format("both sides %s to the same constructor", passed)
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

const char *artist_case(const Artist *artist, const Proof *split, size_t child)
{
    const Term *pattern = split_case(split, child);
    return text_format(
        "case %s", notation_equation(&artist->notation, &(Equation){split->term, pattern, NULL}));
}

bool step_needs_exact_goal(const Proof *step)
{
    return step_cited(step) || step->rule == RULE_PREMISE || step->rule == RULE_ARITHMETIC;
}

/* True if `step` only reads the answer to a comparison from the premises. */
static bool looks_up_comparison(const Sequent *goal, const Proof *step)
{
    return step->rule == RULE_PREMISE
           && primitive_compares(term_operation(step_premise(goal, step).left))
           && step_premise(goal, step).right->kind == TERM_CONSTRUCTOR;
}

/* The step that ends the proof of a goal, if only arithmetic and routine lead there and no step on
   the way needs a label. Otherwise null. */
static const Proof *end_of_calculation(const Artist *artist, const Proof *step)
{
    for (step = step_essence(step); !map_get(&artist->cited, step);
         step = step_essence(step->children.items[0]))
        if (!step_is_routine(step) && step->rule != RULE_ARITHMETIC)
            return step->children.count == 0 && !step_cited(step) ? step : NULL;
    return NULL;
}

static bool is_calculation(const Artist *artist, const Proof *step)
{
    return step_essence(step)->rule == RULE_ARITHMETIC && end_of_calculation(artist, step);
}

/* True if `step` cuts in an equation that arithmetic shows, only to find it impossible. */
static bool is_absurd_by_arithmetic(const Artist *artist, const Proof *step)
{
    if (step->rule != RULE_CUT || !is_calculation(artist, step->children.items[0]))
        return false;
    const Proof *end = end_of_calculation(artist, step->children.items[1]);
    return end && end->rule == RULE_INJECT;
}

size_t artist_summarise(Artist *artist, Box *box, const Sequent *goal, const Proof *step,
                        const char *passed)
{
    describe(artist, box, goal, step, passed);
    bool absurd = is_absurd_by_arithmetic(artist, step);
    if (absurd || is_calculation(artist, step)) {
        box->kind = BOX_LEAF;
        box->step = absurd ? "no integers satisfy the premises" : "by arithmetic";
        return 0;
    }
    if (step->rule == RULE_CUT && is_calculation(artist, step->children.items[1])) {
        box->step = text_format("by arithmetic, it is enough to show %s",
                                notation_equation(&artist->notation, &step->fact));
        return 1;
    }
    return step->children.count;
}

bool *artist_label(Artist *artist, Box *box, const Proof *node)
{
    bool *unfinished = NEW(bool);
    if (map_get(&artist->cited, node)) {
        box->label = label_of(artist, node);
        map_put(&artist->boxes, node, box);
        *unfinished = true;
        map_put(&artist->unfinished, node, unfinished);
    }
    return unfinished;
}

static void draw(Artist *artist, Box *parent, const char *edge, const Sequent *goal,
                 const Proof *node);

static bool is_truism(const Equation *equation)
{
    return term_equal(equation->left, term_boolean(true))
           && term_equal(equation->right, term_boolean(true));
}

static bool has_premise(const Sequent *sequent, const Equation *premise)
{
    for (size_t i = 0; sequent && i < sequent->premises.count; i++)
        if (term_equal(sequent->premises.items[i].left, premise->left)
            && term_equal(sequent->premises.items[i].right, premise->right))
            return true;
    return false;
}

/* `above` is the goal of the box before, or null to show every premise. */
static const char *show_goal(const Artist *artist, const Sequent *goal, const Sequent *above)
{
    Sequent whole = {.goal = goal->goal};
    Sequent changed = {.goal = goal->goal};
    for (size_t i = 0; i < goal->premises.count; i++) {
        const Equation *premise = &goal->premises.items[i];
        if (is_truism(premise))
            continue;
        VECTOR_PUSH(&whole.premises, *premise);
        if (!has_premise(above, premise))
            VECTOR_PUSH(&changed.premises, *premise);
    }
    const char *text = notation_goal(&artist->notation, &whole);
    size_t earlier = whole.premises.count - changed.premises.count;
    const char *brief = earlier ? notation_goal(&artist->notation, &changed) : text;
    if (strlen(text) <= strlen(brief) + REPEATED_BYTES)
        return text;
    return text_format("%s    given %zu earlier premise%s", brief, earlier, earlier > 1 ? "s" : "");
}

static void draw_step(Artist *artist, Box *box, const Sequent *goal, const Proof *step,
                      const char *passed)
{
    size_t shown = artist_summarise(artist, box, goal, step, passed);
    Sequents subgoals = artist_subgoals(artist, goal, step);
    if (shown == 1 && step->children.count == 1 && is_truism(&subgoals.items[0]->goal)
        && step->children.items[0]->rule == RULE_SAME
        && !map_get(&artist->cited, step->children.items[0])) {
        box->step = text_format("%s, which gives %s", box->step,
                                notation_term(&artist->notation, term_boolean(true)));
        return;
    }
    for (size_t i = 0; i < shown; i++)
        draw(artist, box, step->rule == RULE_SPLIT ? artist_case(artist, step, i) : NULL,
             subgoals.items[i], step_essence(step->children.items[i]));
}

static void draw(Artist *artist, Box *parent, const char *edge, const Sequent *goal,
                 const Proof *node)
{
    guard_stack();
    const Sequent *above = map_get(&artist->cited, node) ? NULL : map_get(&artist->goals, parent);
    Box *box = picture_add(artist->picture, parent, edge, show_goal(artist, goal, above));
    map_put(&artist->goals, box, goal);
    bool *unfinished = artist_label(artist, box, node);
    const Proof *step = node;
    const char *passed = NULL;
    while ((step_is_routine(step) || looks_up_comparison(goal, step))
           && (step == node || !map_get(&artist->cited, step))) {
        if (step->rule == RULE_ARITHMETIC || step->rule == RULE_PREMISE)
            passed = "simplify";
        else if (!passed)
            passed = "reduce";
        goal = artist_subgoals(artist, goal, step).items[0];
        step = step_essence(step->children.items[0]);
    }
    if (passed
        && (map_get(&artist->cited, step)
            || (step_needs_exact_goal(step) && !is_calculation(artist, step)))) {
        box->kind = BOX_REDUCE;
        box->step = passed;
        draw(artist, box, NULL, goal, step);
    } else {
        draw_step(artist, box, goal, step, passed);
    }
    const Term *measure = map_get(&artist->measures, node);
    if (measure)
        box->step = text_format("by induction on %s: %s",
                                notation_sketch(&artist->notation, measure), box->step);
    *unfinished = false;
}

static void draw_tree(Artist *artist, const char *heading, const Proof *root)
{
    if (artist->notation.retells)
        artist_retell(artist, heading, root);
    else
        draw(artist, NULL, heading, root->statement, step_essence(root));
}

static const char *heading_of(const Proof *lemma)
{
    if (lemma->rule == RULE_TERMINATE)
        return "Termination";
    return lemma->rule == RULE_ASSUME ? "Assumption" : "Lemma";
}

/* The subgoals of a step depend on what the kernel knew when it checked the step. */
static void take_kernel_of(Artist *artist, const Theorem *theorem)
{
    if (theorem_in_fragment(theorem) != kernel_in_fragment(artist->kernel))
        artist->kernel = theorem_in_fragment(theorem) ? kernel_for_fragment() : kernel_new();
    kernel_rely_on(artist->kernel, theorem_terminations(theorem));
}

static void define_helpers(const Artist *artist)
{
    VECTOR_LAST(&artist->picture->boxes)->definitions = notation_definitions(&artist->notation);
}

static Picture *picture_of_summary(const Claim *claim, const char *summary)
{
    Picture *picture = NEW(Picture);
    picture->title = claim->text;
    picture_add(picture, NULL, "Proof", claim->text)->step = summary;
    return picture;
}

Picture *picture_of_proof(const Module *module, const Claim *claim, const Theorem *theorem)
{
    const char *summary = module && module->language->summarise_proof
                              ? module->language->summarise_proof(module, claim)
                              : NULL;
    if (summary)
        return picture_of_summary(claim, summary);
    Artist artist = {kernel_new(), .module = module, .picture = NEW(Picture)};
    const Proof *root = theorem_proof(theorem);
    artist.theorem = theorem;
    survey(&artist, step_essence(root));
    survey_terminations(&artist, theorem);
    for (size_t i = 0; i < artist.roots.count; i++) {
        artist.theorem = map_get(&artist.theorems, artist.roots.items[i]);
        survey(&artist, step_essence(artist.roots.items[i]));
        survey_terminations(&artist, artist.theorem);
    }

    take_kernel_of(&artist, theorem);
    artist.notation = *notation_of(&artist, theorem);
    draw_tree(&artist, "Proof", root);
    Map drawn = {0};
    for (size_t i = 0; i < artist.roots.count; i++) {
        const Proof *node = step_essence(artist.roots.items[i]);
        if (node == step_essence(root) || map_get(&artist.children, node) || !map_add(&drawn, node))
            continue;
        const Theorem *owner = map_get(&artist.theorems, artist.roots.items[i]);
        take_kernel_of(&artist, owner);
        if (notation_of(&artist, owner)->printer != artist.notation.printer) {
            define_helpers(&artist);
            artist.notation = *notation_of(&artist, owner);
        }
        bool lemma = map_get(&artist.lemmas, node) != NULL;
        draw_tree(&artist, lemma ? heading_of(node) : "Generalisation", artist.roots.items[i]);
    }
    define_helpers(&artist);
    for (size_t i = 0; i < artist.references.count; i++)
        artist.references.items[i].box->target =
            map_get(&artist.boxes, artist.references.items[i].target);
    artist.picture->title = artist.picture->boxes.items[0]->content;
    if (module && module->language->proof_note)
        artist.picture->note = module->language->proof_note(module, claim);
    return artist.picture;
}
