#include "base/components.h"
#include "base/map.h"
#include "base/random.h"
#include "base/symbol.h"
#include "base/text.h"
#include "support/unit.h"

#include <string.h>

TEST(a_map_agrees_with_an_array)
{
    enum {
        KEYS = 500
    };
    static const char values[16];
    const char *expected[KEYS] = {0};
    Map map = {0};
    Random random = {1};
    for (int i = 0; i < 5000; i++) {
        size_t key = random_below(&random, KEYS);
        assert_ptr_equal(map_get_number(&map, key), expected[key]);
        expected[key] = &values[random_below(&random, COUNT_OF(values))];
        map_put_number(&map, key, expected[key]);
    }
}

TEST(a_detached_vector_has_its_own_items)
{
    Indices first = {0};
    VECTOR_PUSH(&first, 1);
    Indices second = first;
    VECTOR_DETACH(&second);
    VECTOR_PUSH(&first, 2);
    VECTOR_PUSH(&second, 3);
    assert_int_equal(VECTOR_LAST(&first), 2);
    assert_int_equal(VECTOR_LAST(&second), 3);
    assert_int_equal(second.items[0], 1);
}

TEST(symbols_with_one_text_are_one_object)
{
    assert_ptr_equal(symbol_of("map"), symbol_intern("maple", 3));
    assert_ptr_not_equal(symbol_of("map"), symbol_of("maple"));
}

TEST(formatted_text_has_no_length_limit)
{
    const char *padded = text_format("%1000s|%d", "", 7);
    assert_int_equal(strlen(padded), 1002);
    assert_string_equal(padded + 1000, "|7");
}

TEST(components_agree_with_reachability)
{
    enum {
        VERTICES = 9
    };
    Random random = {2};
    for (int round = 0; round < 200; round++) {
        Indices successors[VERTICES] = {0};
        bool reaches[VERTICES][VERTICES] = {0};
        for (int edge = 0; edge < 12; edge++) {
            size_t from = random_below(&random, VERTICES);
            size_t to = random_below(&random, VERTICES);
            VECTOR_PUSH(&successors[from], to);
            reaches[from][to] = true;
        }
        for (size_t via = 0; via < VERTICES; via++)
            for (size_t i = 0; i < VERTICES; i++)
                for (size_t j = 0; j < VERTICES; j++)
                    reaches[i][j] |= i == j || (reaches[i][via] && reaches[via][j]);

        Components found = components_find(successors, VERTICES);
        for (size_t i = 0; i < VERTICES; i++) {
            for (size_t j = 0; j < VERTICES; j++) {
                assert_int_equal(found.of[i] == found.of[j], reaches[i][j] && reaches[j][i]);
                assert_true(!reaches[i][j] || found.of[i] >= found.of[j]);
            }
        }
    }
}
