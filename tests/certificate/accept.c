#include "prove/accept.h"
#include "front/hll/hll.h"
#include "prove/decide.h"
#include "support/unit.h"

static const char definitions[] = "data Nat = Z | S Nat; data Stream = More Stream;\n"
                                  "plus m n = case m of { Z -> n; S k -> S (plus k n); };\n"
                                  "rest s = case s of { More t -> t; };\n";

static const Theorem *proof_of(const Sequent *sequent)
{
    Budget budget = budget_new(1000000, 0);
    const Theorem *theorem = prove_sequent(sequent, NULL, 0, &budget);
    assert_non_null(theorem);
    return theorem;
}

static Verdict verdict_given(const Claim *claim, const Theorem *theorem)
{
    return decide_knowing(decider_new(&(DecideOptions){.steps = 100000}), claim, NULL, 0, theorem);
}

TEST(a_theorem_settles_only_the_claim_that_it_restates)
{
    const Module *module = hll_module("<test>", definitions);
    const Theorem *theorem = proof_of(hll_claim(module, "plus n Z = n")->sequent);
    assert_ptr_equal(verdict_given(hll_claim(module, "plus k Z = k"), theorem).theorem, theorem);
    Verdict verdict = verdict_given(hll_claim(module, "plus n n = n"), theorem);
    assert_null(verdict.theorem);
    assert_int_equal(verdict.total, ANSWER_REFUTED);
}

TEST(a_theorem_about_no_values_settles_nothing)
{
    const Claim *claim = hll_claim(hll_module("<test>", definitions), "rest s = rest s");
    Proof *proof = NEW(Proof);
    proof->statement = sequent_with_scope(claim->sequent, true, NULL);
    const Theorem *vacuous = kernel_check(kernel_new(), proof);
    assert_non_null(vacuous);
    Decider *decider = decider_new(&(DecideOptions){.total = true});
    assert_int_equal(decide_knowing(decider, claim, NULL, 0, vacuous).total, ANSWER_UNKNOWN);
}

TEST(a_theorem_may_assume_only_what_the_claim_does_and_at_that_scope)
{
    Claim claim = *hll_claim(hll_module("<test>", definitions), "plus n Z = Z");
    const Theorem *assumed = kernel_check(
        kernel_new(),
        COPY_ARRAY(Proof, (&(Proof){.rule = RULE_ASSUME, .statement = claim.sequent}), 1));
    assert_non_null(accept_objection(&claim, assumed));
    VECTOR_PUSH(&claim.assumptions,
                (Assumption){"total", sequent_with_scope(claim.sequent, true, NULL), false});
    assert_non_null(accept_objection(&claim, assumed));
    VECTOR_PUSH(&claim.assumptions,
                (Assumption){"lazy", sequent_with_scope(claim.sequent, false, NULL), false});
    assert_null(accept_objection(&claim, assumed));
}
