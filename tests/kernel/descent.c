#include "kernel/descent.h"

#include "base/random.h"
#include "support/unit.h"

#include <string.h>

enum {
    VERTICES = 3,
    QUANTITIES = 3,
    ARCS = QUANTITIES * QUANTITIES,
};

static const Move *composed(const Move *first, const Move *second)
{
    Move *both = move_new(first->from, QUANTITIES, second->to, QUANTITIES);
    for (size_t at = 0; at < ARCS; at++) {
        for (size_t via = 0; via < QUANTITIES; via++) {
            uint8_t a = first->arcs[at - at % QUANTITIES + via];
            uint8_t b = second->arcs[via * QUANTITIES + at % QUANTITIES];
            if (a && b && both->arcs[at] != ARC_SHRINKS)
                both->arcs[at] = a > b ? a : b;
        }
    }
    return both;
}

static bool same_move(const Move *a, const Move *b)
{
    return a->from == b->from && a->to == b->to && memcmp(a->arcs, b->arcs, ARCS) == 0;
}

static void add_once(Moves *moves, const Move *move)
{
    for (size_t i = 0; i < moves->count; i++)
        if (same_move(moves->items[i], move))
            return;
    VECTOR_PUSH(moves, move);
}

/* The criterion as published, with no short cut: every idempotent loop shrinks a quantity. */
static bool by_the_book(const Moves *moves)
{
    Moves paths = *moves;
    VECTOR_DETACH(&paths);
    for (size_t i = 0; i < paths.count; i++) {
        const Move *path = paths.items[i];
        bool shrinks = false;
        for (size_t at = 0; at < ARCS; at += QUANTITIES + 1)
            shrinks |= path->arcs[at] == ARC_SHRINKS;
        if (path->from == path->to && same_move(path, composed(path, path)) && !shrinks)
            return false;
        for (size_t j = 0; j < moves->count; j++)
            if (moves->items[j]->from == path->to)
                add_once(&paths, composed(path, moves->items[j]));
    }
    return true;
}

TEST(descent_agrees_with_the_published_criterion)
{
    Random random = {1};
    int answers[2] = {0, 0};
    for (int round = 0; round < 3000; round++) {
        Moves moves = {0};
        for (size_t count = 1 + random_below(&random, 5); count > 0; count--) {
            size_t from = random_below(&random, VERTICES);
            Move *move = move_new(from, QUANTITIES, random_below(&random, VERTICES), QUANTITIES);
            for (size_t at = 0; at < ARCS; at++)
                if (random_below(&random, 4) < (at % (QUANTITIES + 1) == 0 ? 3U : 1U))
                    move->arcs[at] = random_below(&random, 4) == 0 ? ARC_SHRINKS : ARC_KEEPS;
            VECTOR_PUSH(&moves, move);
        }
        bool holds = descent_holds(&moves);
        assert_int_equal(holds, by_the_book(&moves));
        answers[holds]++;
    }
    assert_true(answers[false] > 300 && answers[true] > 300);
}
