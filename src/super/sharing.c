#include "super/sharing.h"

#include "base/guard.h"

enum {
    VISITS_PER_STEP = 8,
    COPIED_DATA = 24, /* Larger data is not built twice for one constructor or call. */
};

/* A thunk, as it appears in one part of a node. */
typedef struct Sighting {
    const Term *thunk;
    const Term *form; /* What a generalisation has left of it. */
    size_t part;
    const struct Sighting *same_hash;
} Sighting;

typedef struct Census {
    Map sightings;  /* By hash. */
    size_t part;    /* The one being walked. */
    bool verbatim;  /* The term is not driven, so that each copy is a part of its own. */
    bool with_data; /* Large data counts as work. */
    size_t visits;
    const Term *lost; /* The largest so far. */
} Census;

static void lose(Census *census, const Term *thunk)
{
    if (census->lost == NULL || census->lost->size < thunk->size)
        census->lost = thunk;
}

/* True if the thunk is new. */
static bool sight(Census *census, const Term *thunk, const Term *form)
{
    uint64_t key = (uint64_t)thunk->hash + 1;
    const Sighting *first = map_get_number(&census->sightings, key);
    for (const Sighting *seen = first; seen != NULL; seen = seen->same_hash) {
        if (!term_equal(seen->thunk, thunk))
            continue;
        if (census->verbatim || seen->part != census->part || !term_equal(seen->form, form))
            lose(census, thunk);
        return false;
    }
    Sighting sighting = {thunk, form, census->part, first};
    map_put_number(&census->sightings, key, COPY_ARRAY(Sighting, &sighting, 1));
    return true;
}

/* The first `hidden` arguments of `call` lie in the value of the variable that `form` applies. */
static void sight_prefixes(Census *census, const Term *call, const Term *form, unsigned hidden)
{
    unsigned least = arguments_for_work(call->kids[0]);
    for (unsigned i = 0; i + 1 < call->count && call->kids[i]->loose == 0; i++)
        if (i >= least && i > hidden)
            sight(census, call_prefix(call, i), call_prefix(form, i - hidden));
}

/* `term` is an instance of `form`. What the variables of that stand for is not walked. */
static void walk(Census *census, const Term *term, const Term *form)
{
    census->visits++;
    bool is_large = term->kind == TERM_CONSTRUCTOR && term->size > COPIED_DATA;
    bool counts = term->loose == 0 && (is_work(term) || (is_large && census->with_data));
    if (form->count == 0 || (counts && !sight(census, term, form)))
        return;
    guard_stack();
    unsigned hidden = term->count - form->count;
    if (term->kind == TERM_APPLY)
        sight_prefixes(census, term, form, hidden);
    bool unrolled = is_unrolled_let(form);
    if (term->loose == 0 && is_knot(term) && (census->verbatim || !is_knot(form)))
        lose(census, term);
    const Term *delayed = census->verbatim && term->kind == TERM_LAMBDA ? first_thunk(term) : NULL;
    if (delayed != NULL) {
        lose(census, delayed);
        return;
    }
    for (unsigned i = hidden > 0; i < (unrolled ? 1 : form->count); i++)
        walk(census, term->kids[i + hidden], form->kids[i]);
}

static void walk_part(Census *census, const Term *term, const Term *form)
{
    census->part++;
    walk(census, term, form);
}

/* The largest kid goes last, and only if the others hold work: a long list costs its length. */
static void walk_kids(Census *census, const Term *term)
{
    unsigned largest = 0;
    for (unsigned i = 1; i < term->count; i++)
        if (term->kids[i]->size > term->kids[largest]->size)
            largest = i;
    for (unsigned i = 0; i < term->count; i++)
        if (i != largest)
            walk_part(census, term->kids[i], term->kids[i]);
    if (census->sightings.count > 0)
        walk_part(census, term->kids[largest], term->kids[largest]);
}

static void walk_instance(Census *census, const Node *node, const Node *general)
{
    for (size_t i = 0; i < node->edges.count; i++)
        walk_part(census, node->edges.items[i].value, node->edges.items[i].value);
    walk_part(census, node->term, general->term);
}

static const Term *conclude(const Census *census, Budget *budget)
{
    budget_spend(budget, census->visits / VISITS_PER_STEP);
    return census->lost;
}

const Term *sharing_lost(const Node *node, Budget *budget)
{
    Census census = {0};
    switch (node->kind) {
    case NODE_OPEN:
    case NODE_VARIABLE:
        census.verbatim = true;
        const Term *copied = is_knot(node->term) ? node->term->kids[0] : node->term;
        walk(&census, copied, copied);
        break;
    case NODE_CONSTRUCTOR:
    case NODE_APPLY:
        census.with_data = true;
        walk_kids(&census, node->term);
        break;
    case NODE_GENERALIZE:
        walk_instance(&census, node, node->next);
        break;
    case NODE_FOLD:
        walk_instance(&census, node, node->as.fold.target);
        break;
    case NODE_LAMBDA:
    case NODE_BOTTOM:
    case NODE_REDUCE:
    case NODE_LEMMA:
    case NODE_SPLIT:
        break;
    }
    return conclude(&census, budget);
}

static const Term *replace_copies(const Term *term, const Term *part, const Term *name)
{
    if (term->size < part->size || (part->variables & ~term->variables))
        return term;
    guard_stack();
    unsigned first = starts_with(term, part) ? part->count : 0;
    if (term_equal(term, part))
        return name;
    if (term->count == 0)
        return term;
    const Term **kids = COPY_ARRAY(const Term *, term->kids, term->count);
    for (unsigned i = first; i < term->count; i++)
        kids[i] = replace_copies(kids[i], part, name);
    return first > 0 ? term_apply(name, term->count - first, kids + first)
                     : term_rebuild(term, kids);
}

Generalization sharing_name(const Term *term, const Term *part, Budget *budget)
{
    for (;;) {
        const Variable *name = variable_new(generalization_name(), NULL, false);
        Generalization named = {.term = replace_copies(term, part, name->term)};
        VECTOR_PUSH(&named.values, (Binding){name, part});
        Census census = {0};
        walk_part(&census, part, part);
        if (census.sightings.count > 1)
            walk_part(&census, named.term, named.term);
        part = conclude(&census, budget);
        if (part == NULL || term_equal(part, named.values.items[0].value))
            return named;
    }
}
