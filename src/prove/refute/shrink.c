#include "prove/refute/shrink.h"

#include "base/guard.h"

typedef struct Shrinker {
    bool (*still_fails)(void *context);
    void *context;
    const Budget *budget;
    bool changed;
} Shrinker;

static bool sketch_equal(const Sketch *a, const Sketch *b)
{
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

/* An earlier form without parts, or a part of the same domain. */
static bool try_smaller(Shrinker *shrinker, const Sketch **place)
{
    const Sketch *sketch = *place;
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

void shrink(const Sketch **inputs, size_t count, bool (*still_fails)(void *context), void *context,
            const Budget *budget)
{
    Shrinker shrinker = {still_fails, context, budget, true};
    while (shrinker.changed) {
        shrinker.changed = false;
        for (size_t i = 0; i < count; i++)
            shrink_at(&shrinker, &inputs[i]);
    }
}
