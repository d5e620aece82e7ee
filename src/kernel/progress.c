#include "kernel/progress.h"

#include "kernel/rules.h"

enum {
    QUANTITY_STEPS,
    QUANTITY_DEPTH,
    QUANTITY_MEASURE,
    QUANTITY_FIRST_VARIABLE,
};

const Anchor *anchor_new(const Proof *node, size_t number)
{
    Anchor *anchor = NEW(Anchor);
    *anchor = (Anchor){node, number, sequent_variables(node->statement), {0}};
    /* Finite parts of a counterexample are one too, if they still satisfy the premises. */
    for (size_t i = 0; i < node->statement->premises.count; i++) {
        const Equation *premise = &node->statement->premises.items[i];
        if (!term_is_constant(premise->left) && !term_is_constant(premise->right)) {
            term_collect_variables(premise->left, &anchor->infinite);
            term_collect_variables(premise->right, &anchor->infinite);
        }
    }
    return anchor;
}

void trail_pass(Trail *trail, const Anchor *anchor)
{
    trail->passed = COPY_ARRAY(Passed, (&(Passed){anchor, trail->time, trail->passed}), 1);
}

static void lose_steps(Trail *trail, size_t side)
{
    if (side < SIDE_FIRST_PREMISE)
        trail->steps[side].lost = trail->time;
}

static void change_subject(Trail *trail)
{
    trail->steps[SIDE_LEFT].lost = trail->steps[SIDE_RIGHT].lost = trail->time;
    trail->depth.lost = trail->sides_mixed = trail->time;
}

void trail_follow(Trail *trail, const Sequent *goal, const Proof *step, size_t child)
{
    trail->time++;
    switch (step->rule) {
    case RULE_REDUCE:
        if (step->place.side < SIDE_FIRST_PREMISE && step->place.path.count == 0 && step->steps > 0)
            trail->steps[step->place.side].shrunk = trail->time;
        break;
    case RULE_CONSTRUCTOR:
        trail->depth.shrunk = trail->time;
        break;
    case RULE_SPLIT:
        if (step->term->kind == TERM_VARIABLE)
            trail->revealed =
                reveal(trail->revealed, step->term->as.variable, split_case(step, child));
        break;
    case RULE_INSTANCE:
        if (child < step->citation.right_values.count)
            trail->depth.lost = trail->time;
        else
            change_subject(trail);
        break;
    case RULE_REWRITE:
        if (child == 0)
            lose_steps(trail, step->place.side);
        else
            change_subject(trail);
        break;
    case RULE_PREMISE:
        if (!term_is_constant(step_premise(goal, step).right))
            lose_steps(trail, step->place.side);
        break;
    case RULE_ELIMINATE: {
        Equation premise = step_premise(goal, step);
        trail->revealed = reveal(trail->revealed, premise.left->as.variable, premise.right);
        trail->steps[SIDE_LEFT].lost = trail->steps[SIDE_RIGHT].lost = trail->time;
        break;
    }
    case RULE_ARITHMETIC:
        if (!term_is_constant(step->term))
            lose_steps(trail, step->place.side);
        break;
    case RULE_CUT:
    case RULE_NAME:
    case RULE_TERMINATE:
        if (child == 0)
            change_subject(trail);
        break;
    case RULE_SAME:
    case RULE_ETA:
    case RULE_INJECT:
    case RULE_DROP:
    case RULE_ASSUME:
        break;
    }
}

static Arc arc_since(Trace trace, size_t time)
{
    if (trace.lost > time)
        return ARC_UNRELATED;
    return trace.shrunk > time ? ARC_SHRINKS : ARC_KEEPS;
}

/* A measure counts as a natural number by adding 1, or as 0 if it is negative. */
static Arc measure_arc(const Trail *trail, const Anchor *source, const Citation *citation,
                       const Anchor *target)
{
    if (!source->node->measure || !target->node->measure || citation->right_values.count > 0)
        return ARC_UNRELATED;
    const Term *before = revealed_value(trail->revealed, source->node->measure);
    if (citation->bound && term_equal(before, citation->bound))
        return ARC_SHRINKS;
    return term_equal(before, term_substitute(target->node->measure, &citation->values))
               ? ARC_KEEPS
               : ARC_UNRELATED;
}

/* The arcs between measures and between variables, which are the same for either side. */
static const Move *variable_arcs(const Trail *trail, const Anchor *source, const Citation *citation,
                                 const Anchor *target)
{
    Move *move = move_new(0, QUANTITY_FIRST_VARIABLE + source->variables.count, 0,
                          QUANTITY_FIRST_VARIABLE + target->variables.count);
    move->arcs[QUANTITY_MEASURE * move->after + QUANTITY_MEASURE] =
        (uint8_t)measure_arc(trail, source, citation, target);
    for (size_t j = 0; j < target->variables.count; j++) {
        if (substitution_find(&citation->right_values, target->variables.items[j]))
            continue;
        const Term *value = substitution_find(&citation->values, target->variables.items[j]);
        for (size_t i = 0; i < source->variables.count; i++) {
            const Variable *variable = source->variables.items[i];
            if (variable->total || !variables_contain(&source->infinite, variable))
                move->arcs[(QUANTITY_FIRST_VARIABLE + i) * move->after + QUANTITY_FIRST_VARIABLE
                           + j] = (uint8_t)descent_compare(trail->revealed, variable, value);
        }
    }
    return move;
}

static void add_move(Moves *moves, const Move *variables, size_t from, size_t to, Arc steps,
                     Arc depth)
{
    size_t bytes = sizeof(Move) + variables->before * variables->after;
    Move *move = memory_copy(variables, bytes, bytes);
    move->from = bounded(from, GREATEST_INDEX);
    move->to = bounded(to, GREATEST_INDEX);
    move->arcs[QUANTITY_STEPS * move->after + QUANTITY_STEPS] = (uint8_t)steps;
    move->arcs[QUANTITY_DEPTH * move->after + QUANTITY_DEPTH] = (uint8_t)depth;
    VECTOR_PUSH(moves, move);
}

void trail_cite(const Trail *trail, const Proof *step, const Anchor *target, Moves *moves)
{
    bool whole = step->rule == RULE_INSTANCE;
    size_t matched = whole ? SIDE_LEFT : step->place.side; /* Where the cited left side is. */
    for (const Passed *passed = trail->passed; passed; passed = passed->earlier) {
        const Anchor *source = passed->anchor;
        const Move *variables = variable_arcs(trail, source, &step->citation, target);
        for (size_t side = SIDE_LEFT; side <= SIDE_RIGHT; side++) {
            if (sequent_side(source->node->statement, side)->kind == TERM_BOTTOM)
                continue; /* It shows no constructor. */
            size_t from = 2 * source->number + side;
            size_t to = 2 * target->number + ((side != matched) != step->reversed);
            Arc steps = (whole || side == matched) && !trail->untimed
                            ? arc_since(trail->steps[side], passed->time)
                            : ARC_UNRELATED;
            add_move(moves, variables, from, to, steps,
                     whole ? arc_since(trail->depth, passed->time) : ARC_UNRELATED);
            if (trail->sides_mixed > passed->time || matched >= SIDE_FIRST_PREMISE)
                add_move(moves, variables, from, to ^ 1, ARC_UNRELATED, ARC_UNRELATED);
        }
    }
}
