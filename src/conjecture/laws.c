#include "conjecture/laws.h"

#include "base/map.h"

enum {
    GROWTH = 4, /* How much larger than the goal's sides an expression on the way may be. */
    GLANCE = 8,
    SHORT_SEARCH = 60,
    LONG_SEARCH = 600,
    REWRITE_STEPS = 4, /* The work of one rewrite, in steps. */
    RULES_PER_STEP = 8,
};

typedef struct Rule {
    Law law;          /* Used from left to right. */
    uint32_t symbols; /* Of the left side: an expression without them all cannot match. */
    uint16_t size;    /* Of the left side. */
    bool derived;     /* A short cut, used only where it makes an expression smaller. */
} Rule;

typedef VECTOR(Rule) Rules;

struct Theory {
    Rules *by_head; /* By the rank of the left side's head. */
    Rules flexible; /* Those with a variable there, which only premises make worth trying. */
    uint64_t steps;
};

Theory *theory_new(const Signature *signature)
{
    Theory *theory = NEW(Theory);
    theory->by_head = NEW_ARRAY(Rules, signature->operators.count + 1);
    return theory;
}

uint64_t theory_take_steps(Theory *theory)
{
    uint64_t steps = theory->steps;
    theory->steps = 0;
    return steps;
}

static Law reversed(const Law *law)
{
    return (Law){law->premises, law->right, law->left, law->total};
}

static void add_rule(Theory *theory, Law law, bool derived)
{
    bool flexible = law.left->head->kind == OPERATOR_VARIABLE;
    VariableSet known = law.left->variables | premises_variables(law.premises);
    if ((law.right->variables & ~known) != 0 || (flexible && law.premises->count == 0))
        return;
    Rules *rules = flexible ? &theory->flexible : &theory->by_head[law.left->head->rank];
    VECTOR_PUSH(rules, (Rule){law, law.left->symbols, law.left->size, derived});
}

void theory_add(Theory *theory, const Law *law)
{
    add_rule(theory, *law, false);
    add_rule(theory, reversed(law), false);
}

/* Extends `found` so that each of the `wanted` premises from `at` on is one of those `given`. */
static bool match_premises(const Premises *wanted, unsigned at, const Premises *given,
                           Assignment *found)
{
    if (at == wanted->count)
        return true;
    VariableSet before = found->bound;
    for (unsigned i = 0; i < given->count; i++) {
        found->bound = before;
        if (expression_equal(wanted->items[at].answer, given->items[i].answer)
            && expression_match(wanted->items[at].question, given->items[i].question, found)
            && match_premises(wanted, at + 1, given, found))
            return true;
    }
    return false;
}

static bool serves(const Law *law, const Law *goal)
{
    return (goal->total || !law->total) && law->premises->count <= goal->premises->count;
}

/* What `rule` makes of `expression` at its root, in the scope and under the premises of `goal`. */
static const Expression *apply_rule(const Rule *rule, const Expression *expression, const Law *goal)
{
    if ((rule->symbols & ~expression->symbols) != 0 || rule->size > expression->size
        || !serves(&rule->law, goal))
        return NULL;
    Assignment found;
    found.bound = 0;
    if (!expression_match(rule->law.left, expression, &found)
        || !match_premises(rule->law.premises, 0, goal->premises, &found))
        return NULL;
    return expression_instantiate(rule->law.right, &found);
}

static bool simplifies(Theory *theory, const Rules *rules, const Law *goal, size_t longest)
{
    theory->steps += rules->count / RULES_PER_STEP;
    for (size_t i = 0; i < rules->count; i++) {
        const Expression *result = apply_rule(&rules->items[i], goal->left, goal);
        if (result && result->size <= longest && expression_compare(result, goal->left) < 0)
            return true;
    }
    return false;
}

static bool simplifies_within(Theory *theory, const Law *goal, size_t longest)
{
    return simplifies(theory, &theory->by_head[goal->left->head->rank], goal, longest)
           || (goal->premises->count > 0 && simplifies(theory, &theory->flexible, goal, longest));
}

bool theory_simplifies(Theory *theory, const Law *goal)
{
    return simplifies_within(theory, goal, goal->left->size);
}

bool theory_shortens(Theory *theory, const Law *goal)
{
    return simplifies_within(theory, goal, goal->left->size - 1U);
}

static void rewrite_root(Theory *theory, const Rules *rules, const Expression *expression,
                         const Law *goal, Expressions *results)
{
    theory->steps += rules->count / RULES_PER_STEP;
    for (size_t i = 0; i < rules->count; i++) {
        const Expression *result = apply_rule(&rules->items[i], expression, goal);
        if (result && (!rules->items[i].derived || expression_compare(result, expression) < 0))
            VECTOR_PUSH(results, result);
    }
}

/* Adds all that one rule or premise makes of `expression`, anywhere in it. */
static void rewrite(Theory *theory, const Expression *expression, const Law *goal,
                    Expressions *results)
{
    rewrite_root(theory, &theory->by_head[expression->head->rank], expression, goal, results);
    if (goal->premises->count > 0)
        rewrite_root(theory, &theory->flexible, expression, goal, results);
    for (unsigned i = 0; i < goal->premises->count; i++)
        if (expression_equal(expression, goal->premises->items[i].question))
            VECTOR_PUSH(results, goal->premises->items[i].answer);
    for (unsigned kid = 0; kid < expression->count; kid++) {
        size_t first = results->count;
        rewrite(theory, expression->kids[kid], goal, results);
        for (size_t i = first; i < results->count; i++)
            results->items[i] = expression_with_kid(expression, kid, results->items[i]);
    }
}

/* The expressions that one side has been rewritten to. The smallest are looked at first. */
typedef struct Frontier {
    Map seen;
    struct {
        Expressions waiting;
        size_t next;
    } by_size[LARGEST_SIZE + GROWTH + 1];
} Frontier;

static void frontier_add(Frontier *frontier, const Expression *expression)
{
    if (map_get_number(&frontier->seen, expression->hash))
        return;
    map_put_number(&frontier->seen, expression->hash, expression);
    VECTOR_PUSH(&frontier->by_size[expression->size].waiting, expression);
}

static const Expression *frontier_take(Frontier *frontier)
{
    for (size_t size = 0; size < COUNT_OF(frontier->by_size); size++)
        if (frontier->by_size[size].next < frontier->by_size[size].waiting.count)
            return frontier->by_size[size].waiting.items[frontier->by_size[size].next++];
    return NULL;
}

typedef enum Aim {
    AIM_JOIN,            /* The left side to the right one. */
    AIM_JOIN_OR_SMALLER, /* That, or any expression that is smaller than the left side. */
    AIM_SHORTER,         /* Any with fewer symbols than both sides. */
} Aim;

static bool will_do(Aim aim, const Expression *found, const Law *goal)
{
    if (aim == AIM_SHORTER)
        return found->size < goal->right->size;
    return aim == AIM_JOIN_OR_SMALLER && expression_compare(found, goal->left) < 0;
}

/* Rewrites both sides of `goal` in turn. Returns an expression that equals the left side and meets
   the aim, or null. */
static const Expression *search(Theory *theory, const Law *goal, size_t limit, Aim aim)
{
    if (expression_equal(goal->left, goal->right))
        return goal->right;
    unsigned largest =
        GROWTH + (goal->left->size > goal->right->size ? goal->left->size : goal->right->size);
    Frontier sides[2] = {0};
    frontier_add(&sides[0], goal->left);
    frontier_add(&sides[1], goal->right);
    Expressions results = {0};
    for (size_t turn = 0; turn < limit; turn++) {
        size_t side = turn % 2;
        const Expression *next = frontier_take(&sides[side]);
        results.count = 0;
        if (next)
            rewrite(theory, next, goal, &results);
        theory->steps += results.count * REWRITE_STEPS;
        for (size_t i = 0; i < results.count; i++) {
            const Expression *result = results.items[i];
            if (aim != AIM_SHORTER && map_get_number(&sides[1 - side].seen, result->hash))
                return goal->right;
            if (side == 0 && will_do(aim, result, goal))
                return result;
            if (result->size <= largest)
                frontier_add(&sides[side], result);
        }
    }
    return NULL;
}

bool theory_shortens_by_search(Theory *theory, const Law *goal)
{
    return search(theory, goal, SHORT_SEARCH, AIM_SHORTER) != NULL;
}

bool theory_reduces(Theory *theory, const Law *goal)
{
    const Expression *start = goal->left;
    Frontier frontier = {0};
    frontier_add(&frontier, start);
    Expressions results = {0};
    const Expression *next = NULL;
    for (size_t turn = 0; turn < GLANCE && (next = frontier_take(&frontier)); turn++) {
        results.count = 0;
        rewrite(theory, next, goal, &results);
        theory->steps += results.count * REWRITE_STEPS;
        for (size_t i = 0; i < results.count; i++) {
            const Expression *result = results.items[i];
            if (goal->total ? result->size < start->size : expression_compare(result, start) < 0)
                return true;
            if (result->size <= start->size + GROWTH)
                frontier_add(&frontier, result);
        }
    }
    return false;
}

bool theory_explains(Theory *theory, const Law *goal)
{
    const Expression *found = search(theory, goal, SHORT_SEARCH, AIM_JOIN_OR_SMALLER);
    if (found && goal->premises->count == 0 && !expression_equal(found, goal->left))
        add_rule(theory, (Law){goal->premises, goal->left, found, goal->total}, true);
    return found != NULL;
}

bool theory_entails(Theory *theory, const Law *goal)
{
    return search(theory, goal, LONG_SEARCH, AIM_JOIN) != NULL;
}

static bool covers_as_written(const Law *law, const Law *goal)
{
    Assignment found;
    found.bound = 0;
    if (!expression_match(law->left, goal->left, &found))
        return false;
    VariableSet of_left = found.bound;
    if (expression_match(law->right, goal->right, &found)
        && match_premises(law->premises, 0, goal->premises, &found))
        return true;
    found.bound = of_left;
    return law->left->size == goal->left->size && law->left->symbols == goal->left->symbols
           && match_premises(law->premises, 0, goal->premises, &found)
           && (law->right->variables & ~found.bound) == 0
           && expression_compare(expression_instantiate(law->right, &found), goal->left) < 0;
}

bool law_covers(const Law *law, const Law *goal)
{
    Law other_way = reversed(law);
    return serves(law, goal)
           && (covers_as_written(law, goal) || covers_as_written(&other_way, goal));
}
