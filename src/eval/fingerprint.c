#include "eval/fingerprint.h"

#include "eval/number.h"
#include "eval/sample.h"

enum {
    PROBES = 3, /* Arguments for each function. */
    PROBE_SIZE = 3,
    LOCAL_NODES = 64,
};

typedef struct Node {
    Value *value;
    Domain *domain;
} Node;

typedef struct Queue {
    Node *nodes;
    size_t count;
    size_t capacity;
} Queue;

static void enqueue(Queue *queue, Value *value, Domain *domain)
{
    if (queue->count < queue->capacity)
        queue->nodes[queue->count++] = (Node){value, domain};
}

/* A function is never forced: by eta, only its results can be observed. */
static void probe(Machine *machine, Queue *queue, Node node)
{
    Random random = {queue->count};
    for (unsigned i = 0; i < PROBES; i++) {
        const Sketch *sketch = sample(domain_argument(node.domain), &random, PROBE_SIZE);
        Value *argument =
            sketch ? sketch_value(machine, sketch) : machine_load(machine, term_bottom());
        enqueue(queue, machine_apply(machine, node.value, 1, &argument),
                domain_result(node.domain));
    }
}

static void observe(Fingerprint *print, Queue *queue, Node node, Head head)
{
    if (head.outcome != OUTCOME_CONSTRUCTOR) {
        print->hash = hash_mix(print->hash, head.outcome == OUTCOME_STUCK);
        print->partial |= head.outcome != OUTCOME_STUCK;
        print->uncertain |= head.outcome != OUTCOME_BOTTOM;
        return;
    }
    if (value_is_number(node.value)) {
        print->hash = hash_mix(hash_mix(print->hash, 2), value_number_hash(node.value));
        return;
    }
    print->hash = hash_mix(print->hash, 2 + head.constructor->index);
    Domain *const *fields = domain_fields(node.domain, head.constructor);
    for (unsigned i = 0; i < head.constructor->arity; i++)
        enqueue(queue, head.fields[i], fields[i]);
}

Fingerprint value_fingerprint(Machine *machine, Value *value, Domain *domain, size_t nodes,
                              uint64_t patience, Budget *budget)
{
    Node local[LOCAL_NODES];
    Queue queue = {nodes <= LOCAL_NODES ? local : NEW_ARRAY(Node, nodes), 0, nodes};
    Fingerprint print = {.hash = 1 << 16, .whole = true};
    enqueue(&queue, value, domain);
    for (size_t i = 0; i < queue.count; i++) {
        Node node = queue.nodes[i];
        if (domain_type(node.domain)->kind == TYPE_FUNCTION) {
            probe(machine, &queue, node);
            print.whole = false;
            continue;
        }
        Budget share = budget_share(budget, patience);
        share.deadline = 0; /* Settling looks at the clock often enough. */
        observe(&print, &queue, node, machine_force(machine, node.value, &share));
        budget_settle(budget, &share);
    }
    print.whole = print.whole && !print.uncertain && queue.count < nodes;
    return print;
}
