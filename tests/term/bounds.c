#include "support/unit.h"
#include "term/substitute.h"

static const Term *pair(void)
{
    return term_apply1(term_bottom(), term_bottom());
}

/* The count is checked before any argument is read. */
static void join_too_many_arguments(void *count)
{
    const Term *argument = term_bottom();
    term_apply(pair(), *(size_t *)count, &argument);
}

TEST(an_application_does_not_lose_arguments)
{
    size_t counts[] = {MOST_KIDS - 1, (size_t)MOST_KIDS + 1, SIZE_MAX};
    for (size_t i = 0; i < COUNT_OF(counts); i++)
        assert_int_equal(guard_run(join_too_many_arguments, &counts[i]), GUARD_OUT_OF_MEMORY);
}

static void shift_greatest_index(void *by)
{
    term_shift(term_bound(GREATEST_INDEX), *(int *)by);
}

TEST(an_index_is_not_shifted_out_of_range)
{
    assert_int_equal(guard_run(shift_greatest_index, &(int){-GREATEST_INDEX}), GUARD_FINISHED);
    int shifts[] = {1, GREATEST_INDEX, -GREATEST_INDEX - 1};
    for (size_t i = 0; i < COUNT_OF(shifts); i++)
        assert_int_equal(guard_run(shift_greatest_index, &shifts[i]), GUARD_OUT_OF_MEMORY);
}

enum {
    WIDE = 1 << 16
};

/* Each case is one small node, however many fields it binds. */
static void abstract_under_wide_cases(void *cases)
{
    DataType *data = data_new(symbol_of("Wide"), 1);
    const Type **fields = NEW_ARRAY(const Type *, WIDE);
    for (size_t i = 0; i < WIDE; i++)
        fields[i] = type_variable(0);
    data_add_constructor(data, data->name, WIDE, fields);
    const Variable *variable = variable_new(symbol_of("x"), NULL, false);
    const Term *term = variable->term;
    for (size_t i = 0; i < *(size_t *)cases; i++)
        term = term_case(patterns_new(data, NULL), term_bottom(), &term);
    assert_int_equal(term_abstract(term, 1, &variable)->loose, 1);
}

TEST(a_depth_of_binders_does_not_wrap)
{
    assert_int_equal(guard_run(abstract_under_wide_cases, &(size_t){100}), GUARD_FINISHED);
    assert_int_equal(guard_run(abstract_under_wide_cases, &(size_t){WIDE}), GUARD_OUT_OF_MEMORY);
}

static void make_type_variable(void *index)
{
    type_variable(*(unsigned *)index);
}

TEST(a_type_variable_does_not_pass_for_a_closed_type)
{
    assert_int_equal(guard_run(make_type_variable, &(unsigned){UINT32_MAX}), GUARD_OUT_OF_MEMORY);
}
