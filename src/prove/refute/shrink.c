#include "prove/refute/shrink.h"

#include "base/guard.h"
#include "eval/number.h"

enum {
    MOST_HALVINGS = 32
};

typedef struct Shrinker {
    Domains *domains;
    bool (*still_fails)(void *context);
    void *context;
    const Budget *budget;
    bool changed;
} Shrinker;

static bool sketch_equal(const Sketch *a, const Sketch *b)
{
    guard_stack();
    if (a->form != b->form)
        return false;
    for (unsigned i = 0; a != b && i < a->form->count; i++)
        if (!sketch_equal(a->parts[i], b->parts[i]))
            return false;
    return true;
}

static bool try_in_place(Shrinker *shrinker, const Sketch **place, const Sketch *candidate)
{
    if (shrinker->budget->exhausted)
        return false;
    const Sketch *original = *place;
    *place = candidate;
    if (!shrinker->still_fails(shrinker->context)) {
        *place = original;
        return false;
    }
    shrinker->changed = true;
    return true;
}

/* Tries a number nearer to 0 by a half of it, then by a quarter, and so on. */
static bool try_nearer_zero(Shrinker *shrinker, const Sketch **place)
{
    Domain *domain = (*place)->domain;
    mpz_srcptr number = term_number((*place)->form->term);
    mpz_t nearer;
    mpz_init(nearer);
    bool found = false;
    size_t bits = number ? mpz_sizeinbase(number, 2) : 0;
    for (size_t shift = 1; shift < bits && shift < MOST_HALVINGS && !found; shift++) {
        mpz_tdiv_q_2exp(nearer, number, shift);
        mpz_sub(nearer, number, nearer);
        const Form *form = form_constant(shrinker->domains, term_integer(nearer));
        found = try_in_place(shrinker, place, sketch_new(domain, form));
    }
    return found;
}

/* An earlier form without parts, or a part of the same domain. */
static bool try_smaller(Shrinker *shrinker, const Sketch **place)
{
    const Sketch *sketch = *place;
    if (domain_is_integer(sketch->domain))
        return try_nearer_zero(shrinker, place);
    const Forms *forms = domain_forms(sketch->domain);
    for (size_t i = 1; i < forms->count && forms->items[i] != sketch->form; i++) {
        const Form *form = forms->items[i];
        if (form->count == 0 && form->term->kind != TERM_BOTTOM
            && try_in_place(shrinker, place, sketch_new(sketch->domain, form)))
            return true;
    }
    for (unsigned i = 0; i < sketch->form->count; i++)
        if (sketch->parts[i]->domain == sketch->domain
            && try_in_place(shrinker, place, sketch->parts[i]))
            return true;
    return false;
}

static void shrink_at(Shrinker *shrinker, const Sketch **place)
{
    guard_stack();
    const Sketch *least = domain_least((*place)->domain);
    if (sketch_equal(least, *place) || try_in_place(shrinker, place, least))
        return;
    if (try_smaller(shrinker, place)) {
        shrink_at(shrinker, place);
        return;
    }
    Sketch *sketch = (Sketch *)*place; /* Not a least value, so the caller's own. */
    for (unsigned i = 0; i < sketch->form->count; i++)
        shrink_at(shrinker, &sketch->parts[i]);
}

void shrink(Domains *domains, const Sketch **inputs, size_t count,
            bool (*still_fails)(void *context), void *context, const Budget *budget)
{
    Shrinker shrinker = {domains, still_fails, context, budget, true};
    while (shrinker.changed) {
        shrinker.changed = false;
        for (size_t i = 0; i < count; i++)
            shrink_at(&shrinker, &inputs[i]);
    }
}
