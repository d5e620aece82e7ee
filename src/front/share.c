#include "front/share.h"

#include "base/guard.h"
#include "front/diff.h"
#include "term/program.h"

typedef struct Pair {
    const Function *left;
    const Function *right;
} Pair;

/* One attempt to find a bisimulation. */
typedef struct Attempt {
    Sharing *sharing;
    VECTOR(Pair) assumed;
    Map seen; /* Those, as Sharing.verdicts has them. */
} Attempt;

static const bool SAME = true;
static const bool DIFFERENT = false;

static Map *row_of(Map *table, const Function *function)
{
    if (!map_get(table, function))
        map_put(table, function, NEW(Map));
    return map_get(table, function);
}

/* False if the two are known to differ. */
static bool assume(Attempt *attempt, const Function *left, const Function *right)
{
    if (left == right)
        return true;
    const bool *known = map_get(row_of(&attempt->sharing->verdicts, left), right);
    if (known)
        return *known;
    if (map_add(row_of(&attempt->seen, left), right))
        VECTOR_PUSH(&attempt->assumed, (Pair){left, right});
    return true;
}

static bool terms_agree(Attempt *attempt, const Term *left, const Term *right)
{
    guard_stack();
    if (left == right)
        return true;
    if (left->kind == TERM_FUNCTION && right->kind == TERM_FUNCTION)
        return assume(attempt, left->as.function, right->as.function);
    if (!term_same_root(left, right))
        return false;
    for (unsigned at = 0; at < left->count; at++)
        if (!terms_agree(attempt, left->kids[at], right->kids[at]))
            return false;
    return true;
}

/* A function without a body is a copy of no other. */
static bool functions_agree(Attempt *attempt, Pair pair)
{
    return pair.left->body && pair.right->body
           && pair.left->promised_total == pair.right->promised_total
           && type_equal(pair.left->type, pair.right->type)
           && terms_agree(attempt, pair.left->body, pair.right->body);
}

bool share_same(Sharing *sharing, const Term *left, const Term *right)
{
    Attempt attempt = {.sharing = sharing};
    if (!terms_agree(&attempt, left, right))
        return false;
    for (size_t at = 0; at < attempt.assumed.count; at++) {
        Pair pair = attempt.assumed.items[at];
        if (functions_agree(&attempt, pair))
            continue;
        map_put(row_of(&sharing->verdicts, pair.left), pair.right, &DIFFERENT);
        if (left->kind == TERM_FUNCTION)
            map_put(row_of(&sharing->verdicts, left->as.function), right->as.function, &DIFFERENT);
        return false;
    }
    for (size_t at = 0; at < attempt.assumed.count; at++) {
        Pair pair = attempt.assumed.items[at];
        map_put(row_of(&sharing->verdicts, pair.left), pair.right, &SAME);
    }
    return true;
}

static const Term *with_images(const Map *images, const Term *term)
{
    guard_stack();
    if (term->kind == TERM_FUNCTION) {
        const Function *image = map_get(images, term->as.function);
        return image ? image->term : term;
    }
    for (unsigned at = 0; at < term->count; at++)
        term = term_with_kid(term, at, with_images(images, term->kids[at]));
    return term;
}

/* Copies have the same, and most other functions do not. */
static uint64_t shape_of(const Function *function)
{
    return hash_mix(function->type->size, function->body->size);
}

static Map by_shape(Functions functions)
{
    Map shapes = {0};
    for (size_t at = 0; at < functions.count; at++) {
        const Function *function = functions.items[at];
        if (!function->body)
            continue;
        Functions *alike = map_get_number(&shapes, shape_of(function));
        if (!alike)
            map_put_number(&shapes, shape_of(function), alike = NEW(Functions));
        VECTOR_PUSH(alike, function);
    }
    return shapes;
}

/* A copy of the same name is preferred, since the callers are likely to call that one. If that
   one differs, the function has been revised, and no later equation looks for a copy again. */
static const Function *find_copy(Sharing *sharing, const Function *own, const Functions *candidates)
{
    bool has_namesake = false;
    for (int is_namesake = 1; is_namesake >= 0; is_namesake--)
        for (size_t at = 0; at < candidates->count; at++) {
            const Function *other = candidates->items[at];
            has_namesake |= other->name == own->name;
            if ((other->name == own->name) == is_namesake
                && share_same(sharing, own->term, other->term))
                return other;
        }
    if (has_namesake)
        map_add(&sharing->revised, own);
    return NULL;
}

void share_callees(Sharing *sharing, const Equation *equation)
{
    Program right = {0};
    program_add_reachable(&right, equation->right);
    Map shapes = by_shape(right.functions);
    Map images = {0};
    Functions callees = diff_callees(equation->left);
    for (size_t at = 0; at < callees.count; at++) {
        const Function *own = callees.items[at];
        const Functions *alike = own->body ? map_get_number(&shapes, shape_of(own)) : NULL;
        bool is_open = alike && !map_get(&right.members, own) && !map_get(&sharing->revised, own);
        const Function *copy = is_open ? find_copy(sharing, own, alike) : NULL;
        if (copy)
            map_put(&images, own, copy);
    }
    if (images.count == 0)
        return;

    Program left = {0};
    program_add_reachable(&left, equation->left);
    for (size_t at = 0; at < left.functions.count; at++) {
        Function *own = (Function *)left.functions.items[at];
        if (own->body && !map_get(&right.members, own))
            own->body = with_images(&images, own->body);
    }
}
