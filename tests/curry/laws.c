/* The laws of relation algebra and the relational semantics, tested on concrete relations. */
#include "curry/interpreter.h"
#include "curry/model.h"
#include "curry/programs.h"
#include "front/curry/show.h"
#include "support/unit.h"

#include <string.h>

enum {
    ROUNDS = 40
};

static bool same_relation(Model model, const Circuit *a, const Circuit *b)
{
    Relation first;
    Relation second;
    model_evaluate(&model, a, b, &first, &second);
    return relation_equal(&first, &second);
}

static bool holds(CurryProgram *program, const Law *law, Proviso proviso)
{
    Random random = {3};
    Model model = {.program = program, .random = &random, .proviso = proviso};
    for (size_t i = 0; i < ROUNDS; i++)
        if (!same_relation(model, law->left, law->right))
            return false;
    return true;
}

static const Circuit *circuit_from(const Encoder *encoder, const char *text)
{
    return circuit_read(
        curry_read_standard(encoder->file, text_format("(%s) = failed", text)).left);
}

TEST(every_law_holds_and_needs_its_side_condition)
{
    Encoder *encoder = load_text("");
    const Algebra *algebra = encoder_algebra(encoder);
    for (size_t i = 0; i < algebra->laws.count; i++) {
        const Law *law = &algebra->laws.items[i];
        if (!holds(encoder->file->program, law, law->proviso))
            fail_msg("false: %s", law_show(law));
        if (law->proviso != PROVISO_NONE && holds(encoder->file->program, law, PROVISO_NONE))
            fail_msg("needs no side condition: %s", law_show(law));
    }
}

/* Constructors of recursive types are not total here, as they may leave the bound. */
TEST(the_laws_about_constructors_hold)
{
    static const char *const terms[] = {"true * invert true", "true * invert false",
                                        "nil * invert cons",  "cons * invert nil",
                                        "Left * invert Left", "Left * invert Right"};
    Encoder *encoder = load_text("");
    for (size_t i = 0; i < COUNT_OF(terms); i++) {
        const Circuit *term = circuit_from(encoder, terms[i]);
        Budget budget = budget_new(10000, 0);
        const Circuit *normal = algebra_normalise(encoder_algebra(encoder), term, NULL, &budget);
        assert_int_equal(normal->kind, CIRCUIT_WIRING);
        assert_true(same_relation((Model){.program = encoder->file->program}, term, normal));
    }
}

TEST(each_abbreviation_is_the_relation_that_its_definition_gives)
{
    Encoder *encoder = load_text("");
    for (Wiring wiring = WIRING_UNKNOWN; wiring < WIRING_FORCE; wiring++) {
        const Circuit *definition =
            circuit_from(encoder, strchr(wiring_info(wiring)->definition, '=') + 2);
        assert_true(same_relation((Model){.program = encoder->file->program},
                                  circuit_wiring(wiring), definition));
    }
}

/* Nothing that these compute on the way is larger than their argument or their result. */
static const char operations[] =
    "app [] ys = ys\n"
    "app (x:xs) ys = x : app xs ys\n"
    "add Z n = n\n"
    "add (S m) n = S (add m n)\n"
    "coin = True ? False\n"
    "or x y = if x then x else y\n"
    "shared = let c = coin in (c, c)\n"
    "unshared = (coin, coin)\n"
    "member (x:_) = x\n"
    "member (_:xs) = member xs\n"
    "last (app _ [x]) = x\n"
    "init (app xs [_]) = xs\n"
    "strip p (app p s) = s\n"
    "sub (add n d) n = d\n"
    "positive (S _) = True\n"
    "first x xs = const x (head xs)\n"
    "other x | not x =:= y = y where y free\n"
    "insert x ys = x : ys\n"
    "insert x (y:ys) = y : insert x ys\n"
    "pointfree = invert cons * swap * (id / not) * snd ? invert nil * true\n";

/* The values of `operation` on `input` by strict evaluation, as far as they are within the bound.
 */
static const char *strict_values(const Encoder *encoder, const Operation *operation,
                                 const Core *input, const Carrier *results)
{
    const Core *arguments[2] = {input, NULL};
    if (operation->arity == 2)
        memcpy((void *)arguments, (const void *)input->arguments, sizeof(arguments));
    size_t count =
        operation->arity == 0 ? operation->type->kind == TYPE_FUNCTION : operation->arity;
    const Core *call =
        core_apply((Span){0}, core_call((Span){0}, operation, 0, NULL), count, arguments);
    const char *all = interpret(encoder->file->program, call, SEMANTICS_STRICT);
    assert_non_null(all);
    all = text_format(" ? %s ? ", all);
    Lines within = {0};
    for (size_t i = 0; i < results->values.count; i++) {
        const char *value = curry_show(&(Notation){.numerals = encoder->file->program->numerals},
                                       results->values.items[i]);
        if (strstr(all, text_format(" ? %s ? ", value)))
            VECTOR_PUSH(&within, value);
    }
    return set_of(within);
}

TEST(the_semantics_and_its_normal_form_agree_with_strict_evaluation)
{
    Encoder *encoder = load_text(operations);
    CurryProgram *program = encoder->file->program;
    Model model = {.program = program,
                   .definitions = pointfree_translate(&program->operations, NEW(Diagnostics))};
    for (size_t i = 0; i < program->operations.count; i++) {
        const Operation *operation = program->operations.items[i];
        Budget budget = budget_new(1000000, 0);
        const Circuit *normal =
            algebra_normalise(encoder_algebra(encoder),
                              map_get(&model.definitions->circuits, operation), NULL, &budget);
        Relation meaning;
        Relation normalised;
        model_evaluate(&model, circuit_box(operation), normal, &meaning, &normalised);
        assert_true(relation_equal(&meaning, &normalised));
        for (size_t j = 0; j < meaning.from->values.count; j++) {
            Lines related = {0};
            for (size_t k = 0; k < meaning.rows[j].count; k++)
                VECTOR_PUSH(&related,
                            curry_show(&(Notation){.numerals = program->numerals},
                                       meaning.to->values.items[meaning.rows[j].items[k]]));
            assert_string_equal(
                set_of(related),
                strict_values(encoder, operation, meaning.from->values.items[j], meaning.to));
        }
    }
}
