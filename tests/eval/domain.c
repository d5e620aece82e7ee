#include "eval/fingerprint.h"
#include "eval/sample.h"
#include "eval/standin.h"
#include "front/hll/hll.h"
#include "kernel/kernel.h"
#include "support/generate.h"
#include "support/unit.h"
#include "term/infer.h"

static const Type *type_named(const Module *module, const char *name)
{
    return type_data(program_data(module->program, symbol_of(name)), NULL);
}

TEST(samples_have_their_type_and_total_ones_are_total)
{
    Random random = {2};
    const Program *program = generate_program(&random, 0);
    Domains *domains = domains_new(machine_new(), program);
    Kernel *kernel = kernel_new();
    size_t partial = 0;
    for (int round = 0; round < 1000; round++) {
        const Type *type = generate_type(&random, program, false);
        if (round % 3 == 0)
            type = type_function(generate_type(&random, program, false), type);
        bool total = round % 2 == 0;
        const Sketch *sketch = sample(domain_of(domains, type, total), &random, 5);
        assert_true(infer_check(&(Inference){0}, sketch_term(sketch), type));
        assert_true(!total
                    || (sketch_is_total(sketch) && kernel_is_total(kernel, sketch_term(sketch))));
        partial += !sketch_is_total(sketch);
    }
    assert_in_range(partial, 50, 400);
}

TEST(a_stream_has_only_partial_values)
{
    const Module *module =
        hll_module("<test>", "data U = U; data S = More U S; data M = No | Some S;");
    Domains *domains = domains_new(machine_new(), NULL);
    assert_null(domain_least(domain_of(domains, type_named(module, "S"), true)));
    assert_string_equal(
        term_show(sketch_term(domain_least(domain_of(domains, type_named(module, "S"), false)))),
        "undefined");
    assert_int_equal(domain_forms(domain_of(domains, type_named(module, "M"), true))->count, 1);
}

TEST(a_nested_type_without_values_is_given_up)
{
    const Module *module = hll_module(
        "<test>", "data P a b = P a b; data N a = L (N (P a a)) | R (N (N a)); data T = T (N T);");
    assert_null(
        domain_least(domain_of(domains_new(machine_new(), NULL), type_named(module, "T"), true)));
}

TEST(type_variables_take_the_types_of_the_program)
{
    static const char *const cases[][2] = {
        {"data B = F | T; data N = Succ N | Zero;", "N"},
        {"data B = F | T;", "B"},
        {"data L a = E | C a (L a);", "L (L Void)"},
        {"data U = U;", "Nat"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_contains(type_show(standin_type(hll_module("<test>", cases[i][0])->program)),
                        cases[i][1]);
}

static Fingerprint fingerprint_of(const Module *module, const char *text, const char *like)
{
    Machine *machine = machine_new();
    Domain *domain =
        domain_of(domains_new(machine, module->program), hll_term(module, like)->type, false);
    Budget budget = budget_new(100000, 0);
    return value_fingerprint(machine, machine_load(machine, hll_term(module, text)->term), domain,
                             32, 1000, &budget);
}

TEST(fingerprints_follow_behaviour)
{
    static const struct {
        const char *left;
        const char *right;
        bool equal;
    } cases[] = {
        {"plus 2 1", "3", true},
        {"plus 2 1", "4", false},
        {"repeat Z", "iterate id Z", true},
        {"Cons Z undefined", "Cons Z Nil", false},
        {"P (plus 1) Z", "P S Z", true},
        {"P (plus 1) Z", "P (plus 2) Z", false},
        {"\\x -> plus undefined x", "undefined", true},
    };
    const Module *module = hll_prelude();
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Fingerprint left = fingerprint_of(module, cases[i].left, cases[i].left);
        Fingerprint right = fingerprint_of(module, cases[i].right, cases[i].left);
        assert_false(left.uncertain || right.uncertain);
        assert_int_equal(left.hash == right.hash, cases[i].equal);
    }
    assert_true(fingerprint_of(module, "reverse (iterate S Z)", "Cons Z Nil").uncertain);
}
