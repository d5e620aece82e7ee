#include "soundness/claims.h"

#include "soundness/oracle.h"
#include "support/generate.h"
#include "term/infer.h"
#include "term/integer.h"

#include <string.h>

enum {
    TRIES = 24,
    TERM_DEPTH = 2,
};

static bool one_in(Random *random, size_t odds)
{
    return random_below(random, odds) == 0;
}

const Term *random_subterm(Random *random, const Term *term, Path *path)
{
    while (term->count > 0 && !one_in(random, term->size)) {
        size_t weight = random_below(random, term->size);
        unsigned kid = 0;
        while (kid + 1U < term->count && weight >= term->kids[kid]->size)
            weight -= term->kids[kid++]->size;
        VECTOR_PUSH(path, kid);
        term = term->kids[kid];
    }
    return term;
}

/* A literal that is off by one, or another operation; or null. */
static const Term *miscalculate(Random *random, const Term *term)
{
    if (term_number(term))
        return primitive_result(one_in(random, 2) ? PRIMITIVE_ADD : PRIMITIVE_SUBTRACT,
                                term_number(term), term_number(term_small(1)));
    if (term->kind != TERM_FUNCTION || !term->as.function->primitive)
        return NULL;
    return primitive_function((Primitive)(1 + random_below(random, PRIMITIVE_COUNT - 1)))->term;
}

/* `term` with a part changed, perhaps into a part of `donor`. It may be ill typed. */
static const Term *mutate(Random *random, const Term *term, const Term *donor)
{
    Path path = {0};
    const Term *part = random_subterm(random, term, &path);
    size_t choice = random_below(random, 8);
    if (choice == 0)
        return term_put(term, &path, term_bottom());
    const Term *slip = miscalculate(random, part);
    if (slip && choice < 7)
        return term_put(term, &path, slip);
    if (choice < 3 && part->count > 1) {
        unsigned last = part->count - 1U;
        return term_put(term, &path,
                        term_with_kid(term_with_kid(part, last, part->kids[last - 1]), last - 1,
                                      part->kids[last]));
    }
    if (choice == 3 && part->count > 0)
        return term_put(term, &path, term_with_kid(part, part->count - 1U, part));
    return term_put(term, &path, random_subterm(random, choice == 4 ? part : donor, &(Path){0}));
}

/* `term` with a changed copy of a function that it calls. Sometimes the copy is exact. */
static const Term *mutate_definition(Random *random, const Term *term)
{
    Functions called = {0};
    term_collect_functions(term, &(Map){0}, &called);
    const Function *old =
        called.count > 0 ? called.items[random_below(random, called.count)] : NULL;
    if (!old || !old->body)
        return NULL;
    Function *copy = function_new(old->name);
    const Term *body = term_replace(old->body, old->term, copy->term);
    copy->type = old->type;
    copy->body = one_in(random, 8) ? body : mutate(random, body, body);
    return infer_check(&(Inference){0}, copy->body, copy->type)
               ? term_replace(term, old->term, copy->term)
               : NULL;
}

const Sequent *claim_mutate(Random *random, const Sequent *sequent)
{
    bool of_definition = one_in(random, 3);
    for (size_t i = 0; i < TRIES; i++) {
        size_t side = random_below(random, sequent_sides(sequent));
        const Term *old = sequent_side(sequent, side);
        const Term *donor = sequent_side(sequent, random_below(random, sequent_sides(sequent)));
        const Term *term =
            of_definition ? mutate_definition(random, old) : mutate(random, old, donor);
        if (term && !term_equal(term, old)
            && infer_check(&(Inference){0}, term, sequent_equation(sequent, side)->type))
            return sequent_with_side(sequent, side, term);
    }
    return sequent;
}

static Equation random_premise(Random *random, const Program *program, const Variables *variables)
{
    const Type *type = generate_type(random, program, true);
    const Term *left = generate_term(random, program, variables, type, TERM_DEPTH);
    const Term *right = one_in(random, 3)
                            ? generate_term(random, program, variables, type, 1)
                            : generate_term(random, program, &(Variables){0}, type, 0);
    return (Equation){left, right, type};
}

/* Two terms that agree on a few total inputs, if such turn up. */
static const Sequent *random_pair(Random *random, const Program *program,
                                  const Variables *variables, const Sequent *start)
{
    const Sequent *pair = start;
    for (size_t i = 0; i < TRIES / 4; i++) {
        unsigned depth = (unsigned)random_below(random, TERM_DEPTH + 1);
        pair = sequent_with_side(
            start, SIDE_RIGHT, generate_term(random, program, variables, start->goal.type, depth));
        if (!oracle_falsify(sequent_with_scope(pair, true, NULL), RIGOUR_GLANCE, random))
            break;
    }
    return pair;
}

const Sequent *claim_generate(Random *random, const Program *program)
{
    Variables variables = generate_variables(random, program, 2 + random_below(random, 4));
    const Type *type = generate_type(random, program, !one_in(random, 6));
    const Term *left = NULL;
    for (size_t i = 0; i < TRIES && (!left || left->kind != TERM_APPLY || !left->variables); i++)
        left = generate_term(random, program, &variables, type, TERM_DEPTH + one_in(random, 3));
    Equations premises = {0};
    while (premises.count < 2 && one_in(random, 5))
        VECTOR_PUSH(&premises, random_premise(random, program, &variables));

    const Sequent *claim = sequent_new(premises, (Equation){left, left, type});
    if (one_in(random, 3))
        return random_pair(random, program, &variables, claim);
    do
        claim = claim_mutate(random, claim);
    while (one_in(random, 4));
    return claim;
}

typedef struct Word {
    size_t start;
    size_t length;
} Word;

const char *text_mutate(Random *random, const char *text)
{
    static const char separators[] = " \n()[]<>,.;\\";
    VECTOR(Word) words = {0};
    for (size_t at = 0; at += strspn(text + at, separators), text[at];) {
        VECTOR_PUSH(&words, (Word){at, strcspn(text + at, separators)});
        at += VECTOR_LAST(&words).length;
    }
    size_t changed = random_below(random, words.count);
    size_t other = random_below(random, words.count);
    bool swap = one_in(random, 3);
    Text result = {0};
    size_t done = 0;
    for (size_t i = 0; i < words.count; i++) {
        Word word = words.items[i == changed ? other : swap && i == other ? changed : i];
        text_add_bytes(&result, text + done, words.items[i].start - done);
        text_add_bytes(&result, text + word.start, word.length);
        done = words.items[i].start + words.items[i].length;
    }
    text_add(&result, text + done);
    return text_string(&result);
}
