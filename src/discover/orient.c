#include "discover/orient.h"

#include "base/guard.h"

enum {
    RANK_OF_BINDING, /* A lambda, its variable, or the application of any variable. */
    RANK_OF_CONSTRUCTOR,
    RANK_OF_FIRST_FUNCTION,
};

Functions orient_precedence(const Vocabulary *vocabulary)
{
    Functions all = vocabulary_callees_first(vocabulary);
    Functions order = {0};
    for (Primitive primitive = PRIMITIVE_ADD; primitive <= PRIMITIVE_LESS_EQUAL; primitive++)
        for (size_t i = 0; i < all.count; i++)
            if (all.items[i]->primitive == primitive)
                VECTOR_PUSH(&order, all.items[i]);
    for (size_t i = 0; i < all.count; i++)
        if (all.items[i]->primitive == PRIMITIVE_NONE)
            VECTOR_PUSH(&order, all.items[i]);
    return order;
}

static size_t rank(const Functions *precedence, const Term *term)
{
    const Term *head = term_head(term);
    for (size_t i = 0; head->kind == TERM_FUNCTION && i < precedence->count; i++)
        if (precedence->items[i] == head->as.function)
            return RANK_OF_FIRST_FUNCTION + i;
    return head->kind == TERM_CONSTRUCTOR ? RANK_OF_CONSTRUCTOR : RANK_OF_BINDING;
}

/* In the order in which they are compared. Data comes before functions, so that fusion descends. */
static Terms arguments_of(const Term *term)
{
    Terms arguments = {0};
    Terms functions = {0};
    bool is_call = term_head(term)->kind == TERM_FUNCTION;
    const Type *type = is_call ? term_head(term)->as.function->type : NULL;
    for (unsigned i = is_call; i < term->count; i++) {
        bool is_declared = type && type->kind == TYPE_FUNCTION;
        Terms *group =
            is_declared && type->arguments[0]->kind == TYPE_FUNCTION ? &functions : &arguments;
        VECTOR_PUSH(group, term->kids[i]);
        type = is_declared ? type->arguments[1] : NULL;
    }
    for (size_t i = 0; i < functions.count; i++)
        VECTOR_PUSH(&arguments, functions.items[i]);
    return arguments;
}

static bool is_above(const Functions *precedence, const Term *big, const Term *small)
{
    guard_stack();
    Terms ours = arguments_of(big);
    for (size_t i = 0; i < ours.count; i++)
        if (term_equal(ours.items[i], small) || is_above(precedence, ours.items[i], small))
            return true;
    if (big->kind == TERM_VARIABLE || small->kind == TERM_VARIABLE)
        return false;
    Terms theirs = arguments_of(small);
    for (size_t i = 0; i < theirs.count; i++)
        if (!is_above(precedence, big, theirs.items[i]))
            return false;
    if (rank(precedence, big) != rank(precedence, small))
        return rank(precedence, big) > rank(precedence, small);
    if (rank(precedence, big) == RANK_OF_BINDING || !term_same_root(big, small))
        return false;
    for (size_t i = 0; i < ours.count; i++)
        if (!term_equal(ours.items[i], theirs.items[i]))
            return is_above(precedence, ours.items[i], theirs.items[i]);
    return false;
}

static bool has_lambda(const Term *term)
{
    guard_stack();
    for (unsigned i = 0; i < term->count; i++)
        if (has_lambda(term->kids[i]))
            return true;
    return term->kind == TERM_LAMBDA;
}

static bool descends(const Functions *precedence, const Term *left, const Term *right)
{
    return term_head(left)->kind == TERM_FUNCTION && !has_lambda(left)
           && is_above(precedence, left, right);
}

const Sequent *orient_law(const Functions *precedence, const Sequent *law)
{
    Equation goal = law->goal;
    if (law->premises.count > 0)
        return NULL;
    if (descends(precedence, goal.left, goal.right))
        return law;
    return descends(precedence, goal.right, goal.left)
               ? sequent_new(law->premises, (Equation){goal.right, goal.left, goal.type})
               : NULL;
}
