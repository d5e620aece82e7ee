/* The proofs of a compiled language. Their steps are about trees that a run-time system builds from
   the user's terms, and most only move that system along. So a box shows its goal as it first
   arose, or as a split left it. */
#include "base/guard.h"
#include "kernel/rules.h"
#include "report/artist.h"

#include <string.h>

typedef struct Stage {
    const Sequent *goal;
    const Proof *step;
} Stage;

static Stage stage_after(const Artist *artist, Stage stage, size_t child)
{
    return (Stage){artist_subgoals(artist, stage.goal, stage.step).items[child],
                   step_essence(stage.step->children.items[child])};
}

static Stage past_routine(const Artist *artist, Stage stage)
{
    while (step_is_routine(stage.step) && !map_get(&artist->cited, stage.step))
        stage = stage_after(artist, stage, 0);
    return stage;
}

/* True if `step` only goes below a constructor with one field, or a lambda. In a tree, that is to
 * go below a binder. */
static bool goes_below(const Proof *step)
{
    return step->rule == RULE_ETA || (step->rule == RULE_CONSTRUCTOR && step->children.count == 1);
}

/* True if the proof only reduces and compares, and no step after the first needs a label. */
static bool only_computes(Artist *artist, const Proof *step)
{
    guard_stack();
    const bool *known = map_get(&artist->computes, step);
    if (known)
        return *known;
    bool computes = step_is_routine(step) || step->rule == RULE_SAME || step->rule == RULE_ETA
                    || step->rule == RULE_CONSTRUCTOR;
    for (size_t i = 0; computes && i < step->children.count; i++) {
        const Proof *child = step_essence(step->children.items[i]);
        computes = !map_get(&artist->cited, child) && only_computes(artist, child);
    }
    map_put(&artist->computes, step, COPY_ARRAY(bool, &computes, 1));
    return computes;
}

static void retell(Artist *artist, Box *parent, const char *edge, const Sequent *shown,
                   Stage stage);

static const char *retell_computation(const Notation *notation, const Sequent *shown, Stage stage)
{
    const char *left = notation_term(notation, shown->goal.left);
    if (!strstr(left, "...") && strcmp(left, notation_term(notation, shown->goal.right)) == 0)
        return "the sides are the same";
    const char *common =
        stage.step->rule == RULE_SAME ? notation_term(notation, stage.goal->goal.left) : NULL;
    return text_format("both sides reduce to %s",
                       common && !strstr(common, "...") ? common : "the same term");
}

static void retell_abstractions(Artist *artist, Box *box, Stage stage)
{
    box->kind = BOX_DECOMPOSE;
    box->step = "both sides reduce to abstractions: compare their bodies";
    Stage bodies = stage;
    do {
        bodies = stage_after(artist, stage, 0);
        stage = past_routine(artist, bodies);
    } while (goes_below(stage.step) && !map_get(&artist->cited, stage.step));
    retell(artist, box, NULL, bodies.goal, bodies);
}

static void retell_step(Artist *artist, Box *box, const Sequent *shown, Stage stage)
{
    const Proof *step = stage.step;
    size_t count = artist_summarise(artist, box, stage.goal, step, NULL);
    bool cites_itself =
        step_cited(step) && map_get(&artist->boxes, step_essence(step_cited(step))) == box;
    if (step->rule == RULE_CONSTRUCTOR)
        box->step =
            "both sides reduce to a variable with arguments: compare the last, and the rest";
    else if (cites_itself && count == 0)
        box->step = "both sides come back to this, so neither has a head normal form";
    else if (step_needs_exact_goal(step)
             && strcmp(box->content, notation_goal(&artist->notation, stage.goal)) != 0)
        box->step = text_format("reduce, then %s", box->step);
    for (size_t i = 0; i < count; i++) {
        Stage next = stage_after(artist, stage, i);
        bool splits = step->rule == RULE_SPLIT;
        const Sequent *part = splits && step->term->kind == TERM_VARIABLE
                                  ? sequent_replace(shown, step->term, split_case(step, i))
                                  : next.goal;
        retell(artist, box, splits ? artist_case(artist, step, i) : NULL, part, next);
    }
}

/* `shown` reduces to the goal of the stage. */
static void retell(Artist *artist, Box *parent, const char *edge, const Sequent *shown, Stage stage)
{
    guard_stack();
    Box *box = picture_add(artist->picture, parent, edge, notation_goal(&artist->notation, shown));
    stage = past_routine(artist, stage);
    const Proof *node = stage.step;
    bool *unfinished = artist_label(artist, box, node);
    if (step_is_routine(node))
        stage = past_routine(artist, stage_after(artist, stage, 0));
    if (stage.step != node && map_get(&artist->cited, stage.step)) {
        box->kind = BOX_REDUCE;
        box->step = "reduce";
        retell(artist, box, NULL, stage.goal, stage);
    } else if (only_computes(artist, stage.step)) {
        box->step = retell_computation(&artist->notation, shown, stage);
    } else if (goes_below(stage.step)) {
        retell_abstractions(artist, box, stage);
    } else {
        retell_step(artist, box, shown, stage);
    }
    *unfinished = false;
}

void artist_retell(Artist *artist, const char *heading, const Proof *root)
{
    retell(artist, NULL, heading, root->statement, (Stage){root->statement, step_essence(root)});
}
