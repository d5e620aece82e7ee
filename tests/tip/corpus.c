#include "front/tip/tip.h"
#include "prove/refute.h"
#include "support/unit.h"
#include "term/infer.h"

#include <glob.h>

/* Reads each problem, checks the types of its translation, and returns how many are refuted. */
static size_t count_refuted(const char *folder, uint64_t steps)
{
    glob_t files;
    assert_int_equal(glob(text_format("%s/*.smt2", unit_shared_path(folder)), 0, NULL, &files), 0);
    size_t refuted = 0;
    for (size_t i = 0; i < files.gl_pathc; i++) {
        Diagnostics diagnostics = {0};
        const Module *module = tip_language.load(source_read(files.gl_pathv[i], &diagnostics),
                                                 &(Settings){0}, &diagnostics);
        assert_non_null(module);
        assert_int_equal(module->claims.count, 1);
        const Claim *claim = module->claims.items[0];
        assert_null(claim->unsupported);
        Program reached = {0};
        for (size_t side = 0; side < sequent_sides(claim->sequent); side++) {
            const Term *term = sequent_side(claim->sequent, side);
            assert_true(
                infer_check(&(Inference){0}, term, sequent_equation(claim->sequent, side)->type));
            program_add_reachable(&reached, term);
        }
        for (size_t j = 0; j < reached.functions.count; j++) {
            const Function *function = reached.functions.items[j];
            assert_true(!function->body
                        || infer_check(&(Inference){0}, function->body, function->type));
        }
        Budget budget = budget_new(steps, 0);
        refuted +=
            refute(refuter_new(), sequent_with_scope(claim->sequent, true, NULL), &budget) != NULL;
    }
    globfree(&files);
    return refuted;
}

TEST(no_true_problem_is_refuted)
{
    assert_int_equal(count_refuted("corpus/tip/isaplanner", 20000), 0);
    assert_int_equal(count_refuted("corpus/tip/prod", 20000), 0);
    /* list_nat_elem_map is false as written: its conclusion has (elem y xs) for (elem x xs). */
    assert_int_equal(count_refuted("corpus/tip/tip2015", 20000), 1);
}

TEST(most_false_problems_are_refuted_at_once)
{
    assert_true(count_refuted("corpus/tip/false", 1000000) >= 22);
}
