#include "eval/sample.h"

#include "base/guard.h"

/* The size of the numbers, and the like, inside a structure that is itself running out of size. */
enum {
    ELEMENT_SIZE = 4
};

static unsigned recursive_parts(const Domain *domain, const Form *form)
{
    unsigned count = 0;
    for (unsigned i = 0; i < form->count; i++)
        count += form->parts[i] == domain;
    return count;
}

/* The next forms in an integer domain are ever larger numbers. */
static size_t sample_integer(const Forms *forms, Random *random, unsigned size)
{
    size_t width = size + 1;
    if (width > forms->count || random_below(random, 16) == 0)
        width = forms->count;
    return random_below(random, width);
}

size_t sample_form(Domain *domain, Random *random, unsigned size)
{
    const Forms *forms = domain_forms(domain);
    if (domain_is_integer(domain))
        return sample_integer(forms, random, size);
    size_t free = 0;
    bool recursive = domain_type(domain)->kind == TYPE_FUNCTION;
    for (size_t i = 0; i < forms->count; i++) {
        free += forms->items[i]->cost == 0;
        recursive |= recursive_parts(domain, forms->items[i]) > 0;
    }
    size_t costly = forms->count - free;
    size_t defined = domain_is_total(domain) ? free : free - 1;
    if (defined < free && random_below(random, 2 * (size_t)size + 6) == 0)
        return defined;
    size_t stop = recursive
                      ? random_below(random, (size_t)size + 1) == 0
                      : random_below(random, defined + costly + (defined + costly == 0)) < defined;
    if (size > 0 && costly > 0 && !stop)
        return free + random_below(random, costly);
    return defined > 0 ? random_below(random, defined) : 0;
}

/* True of numbers, enumerations, and other types that hold nothing but themselves. */
static bool is_elementary(Domain *domain)
{
    const Forms *forms = domain_forms(domain);
    if (domain_is_integer(domain))
        return true;
    for (size_t i = 0; i < forms->count; i++)
        if (recursive_parts(domain, forms->items[i]) < forms->items[i]->count)
            return false;
    return true;
}

unsigned sample_part_size(const Domain *domain, const Form *form, unsigned part, unsigned size)
{
    if (form->parts[part] == domain) {
        unsigned shares = recursive_parts(domain, form);
        return size > 0 ? (size - 1) / (shares > 0 ? shares : 1) : 0;
    }
    unsigned smaller = form->cost == 0 ? size : 2 * size / 3;
    return smaller < ELEMENT_SIZE && is_elementary(form->parts[part]) ? ELEMENT_SIZE : smaller;
}

const Sketch *sample(Domain *domain, Random *random, unsigned size)
{
    guard_stack();
    const Forms *forms = domain_forms(domain);
    if (forms->count == 0)
        return NULL;
    const Form *form = forms->items[sample_form(domain, random, size)];
    Sketch *sketch = sketch_new(domain, form);
    for (unsigned i = 0; i < form->count; i++)
        sketch->parts[i] = sample(form->parts[i], random, sample_part_size(domain, form, i, size));
    return sketch;
}
