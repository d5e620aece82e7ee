#include "conjecture/classes.h"

#include "base/map.h"

/* A leaf, or a fork with a branch for each outcome of a test. */
typedef struct Node {
    const Expression *member; /* Null at a fork. */
    size_t test;
} Node;

struct Classes {
    Suite *suite;
    Map nodes; /* By a hash of the sort and of the outcomes on the way. */
};

Classes *classes_new(Suite *suite)
{
    Classes *classes = NEW(Classes);
    classes->suite = suite;
    return classes;
}

static uint64_t branch(Classes *classes, uint64_t way, const Node *fork,
                       const Expression *expression)
{
    return hash_mix(way + 1, suite_observe(classes->suite, fork->test, expression));
}

static void add_leaf(Classes *classes, uint64_t way, const Expression *member)
{
    Node *leaf = NEW(Node);
    leaf->member = member;
    map_put_number(&classes->nodes, way, leaf);
}

const Expression *classes_place(Classes *classes, const Expression *expression, Effort effort)
{
    uint64_t way = hash_mix(expression->sort->number, 0);
    Node *node = map_get_number(&classes->nodes, way);
    while (node && !node->member) {
        way = branch(classes, way, node, expression);
        node = map_get_number(&classes->nodes, way);
    }
    if (!node) {
        add_leaf(classes, way, expression);
        return NULL;
    }

    const Expression *member = node->member;
    size_t test = 0;
    if (suite_agrees(classes->suite, expression, member, effort, &test))
        return member;
    *node = (Node){NULL, test};
    add_leaf(classes, branch(classes, way, node, member), member);
    add_leaf(classes, branch(classes, way, node, expression), expression);
    return NULL;
}
