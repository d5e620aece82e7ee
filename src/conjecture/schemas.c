#include "conjecture/schemas.h"

#include "base/map.h"
#include "conjecture/classes.h"
#include "conjecture/enumerate.h"

#include <assert.h>
#include <stdlib.h>

enum {
    LARGEST_SYMMETRY = 7, /* The size up to which a schema is tested for laws of its own. */
};

/* What is known of a schema that has been instantiated, or is about to be. */
typedef struct Schema {
    const Expression *expression;
    Expressions instances; /* Those that larger expressions are built on. */
    bool instantiated;
    bool yielded;
    bool kept;
    /* If it is the first of its class: the members that have yet to be yielded. */
    VECTOR(struct Schema *) waiting;
} Schema;

struct Schemas {
    const Signature *signature;
    size_t largest;
    size_t exhaustive;
    Suite *total;
    Suite *lazy;
    Theory *theory;
    Enumerator *enumerator;
    Classes *classes;
    Map known; /* By key_of. */

    /* It sorts the schemas of a size, then yields the instances of one class after another. */
    bool sorting;
    VECTOR(Schema *) due;
    size_t next_due;
    Expressions batch;
    size_t next_in_batch;
};

static const Premises no_premises;

static const Operator *variable_of(const Schemas *schemas, VariableSet variables)
{
    return schemas->signature->variables.items[__builtin_ctzll(variables)];
}

Schemas *schemas_new(const Signature *signature, size_t largest, size_t exhaustive, Tester *tester,
                     Theory *theory)
{
    Signature *narrow = COPY_ARRAY(Signature, signature, 1);
    Suite *total = suite_new(tester, &no_premises, true);
    Schemas *schemas = NEW(Schemas);
    *schemas = (Schemas){.signature = signature,
                         .largest = largest,
                         .exhaustive = exhaustive,
                         .total = total,
                         .lazy = suite_new(tester, &no_premises, false),
                         .theory = theory,
                         .enumerator = enumerator_new(narrow, largest),
                         .classes = classes_new(total)};
    narrow->shapes = (Shapes){0};
    for (size_t i = 0; i < signature->shapes.count; i++) {
        const Operator *head = signature->shapes.items[i].head;
        if (head->kind != OPERATOR_VARIABLE || head == variable_of(schemas, head->sort->variables))
            VECTOR_PUSH(&narrow->shapes, signature->shapes.items[i]);
    }
    return schemas;
}

void schemas_start(Schemas *schemas, size_t size)
{
    enumerator_start(schemas->enumerator, size);
    schemas->sorting = true;
    schemas->due.count = schemas->next_due = 0;
}

/* A hash that a schema shares with its instances. Unlike that of an expression, it covers sorts. */
static uint64_t key_of(const Expression *expression)
{
    const Operator *head = expression->head;
    uint64_t symbol = head->kind == OPERATOR_VARIABLE ? ~(uint64_t)head->sort->number : head->rank;
    uint64_t key = hash_mix(hash_mix(symbol, 1), (uint64_t)expression->sort->number << 32);
    for (unsigned i = 0; i < expression->count; i++)
        key = hash_mix(key + i + 1, key_of(expression->kids[i]) * 3);
    return key;
}

static Schema *schema_of(Schemas *schemas, const Expression *expression, bool kept)
{
    uint64_t key = key_of(expression);
    Schema *schema = map_get_number(&schemas->known, key);
    if (!schema) {
        schema = NEW(Schema);
        *schema = (Schema){.expression = expression, .kept = kept};
        map_put_number(&schemas->known, key, schema);
    }
    return schema;
}

void schemas_keep(Schemas *schemas, const Expression *expression)
{
    if (expression->size >= schemas->largest)
        return;
    Schema *schema = map_get_number(&schemas->known, key_of(expression));
    assert(schema);
    VECTOR_PUSH(&schema->instances, expression);
    if (!schema->kept)
        enumerator_keep(schemas->enumerator, schema->expression);
    schema->kept = true;
}

static bool is_simplified(const Schemas *schemas, const Expression *expression)
{
    return theory_simplifies(schemas->theory, &(Law){&no_premises, expression, NULL, true});
}

/* Instances */

/* An instance of a schema, while its kids are chosen. */
typedef struct Draft {
    const Expression *schema;
    const Operator *head;
    const Expressions *choices[LARGEST_SIZE];
    const Expression *kids[LARGEST_SIZE];
} Draft;

static void complete(const Schemas *schemas, Draft *draft, unsigned at, VariableSet variables,
                     Expressions *instances)
{
    const Expression *schema = draft->schema;
    if (at == schema->count) {
        if (schema->size < schemas->largest
            || signature_uses_first_variables(schemas->signature, variables))
            VECTOR_PUSH(instances, expression_new(draft->head, schema->sort, at, draft->kids));
        return;
    }
    for (size_t i = 0; i < draft->choices[at]->count; i++) {
        draft->kids[at] = draft->choices[at]->items[i];
        complete(schemas, draft, at + 1, variables | draft->kids[at]->variables, instances);
    }
}

static const Expressions *kept_instances(Schemas *schemas, const Expression *expression);

static void instantiate(Schemas *schemas, const Expression *schema, Expressions *instances)
{
    Draft draft = {.schema = schema, .head = schema->head};
    for (unsigned i = 0; i < schema->count; i++)
        draft.choices[i] = kept_instances(schemas, schema->kids[i]);
    if (schema->head->kind != OPERATOR_VARIABLE) {
        complete(schemas, &draft, 0, 0, instances);
        return;
    }
    for (VariableSet rest = schema->head->sort->variables; rest != 0; rest &= rest - 1) {
        draft.head = variable_of(schemas, rest);
        complete(schemas, &draft, 0, UINT64_C(1) << draft.head->number, instances);
    }
}

/* The instances of a schema that is alone in its class need no tests. */
static const Expressions *kept_instances(Schemas *schemas, const Expression *expression)
{
    Schema *schema = schema_of(schemas, expression, true);
    if (!schema->instantiated) {
        Expressions all = {0};
        instantiate(schemas, expression, &all);
        for (size_t i = 0; i < all.count; i++)
            if (!is_simplified(schemas, all.items[i]))
                VECTOR_PUSH(&schema->instances, all.items[i]);
        schema->instantiated = true;
    }
    return &schema->instances;
}

static int compare_expressions(const void *a, const void *b)
{
    return expression_compare(*(const Expression *const *)a, *(const Expression *const *)b);
}

static void start_batch(Schemas *schemas, Schema *first)
{
    schemas->batch.count = schemas->next_in_batch = 0;
    for (size_t i = 0; i < first->waiting.count; i++)
        instantiate(schemas, first->waiting.items[i]->expression, &schemas->batch);
    for (size_t i = 0; i < first->waiting.count; i++) {
        first->waiting.items[i]->instances = (Expressions){0};
        first->waiting.items[i]->instantiated = true;
    }
    first->waiting.count = 0;
    if (schemas->batch.count > 0)
        qsort((void *)schemas->batch.items, schemas->batch.count, sizeof(Expression *),
              compare_expressions);
}

/* Sorting */

/* The instance in which no two variables are the same. `copies` has room for them. */
static const Expression *most_general(const Expression *schema, Operator *copies, unsigned *used)
{
    if (schema->variables == 0)
        return schema;
    const Operator *head = schema->head;
    if (head->kind == OPERATOR_VARIABLE) {
        Operator *copy = &copies[(*used)++];
        *copy = *head;
        copy->copy = *used;
        head = copy;
    }
    const Expression *kids[LARGEST_SIZE];
    for (unsigned i = 0; i < schema->count; i++)
        kids[i] = most_general(schema->kids[i], copies, used);
    return expression_new(head, schema->sort, schema->count, kids);
}

/* True if one rule does away with every instance. */
static bool is_rewritten(const Schemas *schemas, const Expression *schema)
{
    if (!is_simplified(schemas, schema))
        return false;
    Operator copies[LARGEST_SIZE];
    const Expression *general = most_general(schema, copies, &(unsigned){0});
    return theory_shortens(schemas->theory, &(Law){&no_premises, general, NULL, true})
           || theory_simplifies(schemas->theory, &(Law){&no_premises, general, NULL, false});
}

/* True if a few rules do. Total ones are not enough where there may be a lazy law to find. */
static bool is_explained(const Schemas *schemas, const Expression *schema, const Expression *equal)
{
    Operator copies[LARGEST_SIZE];
    const Expression *general = most_general(schema, copies, &(unsigned){0});
    return theory_reduces(schemas->theory, &(Law){&no_premises, general, NULL, false})
           || (theory_reduces(schemas->theory, &(Law){&no_premises, general, NULL, true})
               && !suite_agrees(schemas->lazy, schema, equal, EFFORT_QUICK, NULL));
}

/* Adds the instances in which just one occurrence of a variable differs from the schema's. */
static void add_variants(const Schemas *schemas, const Expression *schema, Expressions *variants)
{
    VariableSet all = schema->head->kind == OPERATOR_VARIABLE ? schema->head->sort->variables : 0;
    if ((all & (all - 1)) != 0)
        VECTOR_PUSH(variants, expression_new(variable_of(schemas, all & (all - 1)), schema->sort,
                                             schema->count, schema->kids));
    const Expression *kids[LARGEST_SIZE];
    for (unsigned at = 0; at < schema->count; at++) {
        size_t kept = variants->count;
        add_variants(schemas, schema->kids[at], variants);
        for (size_t i = kept; i < variants->count; i++) {
            for (unsigned j = 0; j < schema->count; j++)
                kids[j] = j == at ? variants->items[i] : schema->kids[j];
            variants->items[kept] = expression_new(schema->head, schema->sort, schema->count, kids);
            kept += !is_simplified(schemas, variants->items[kept]);
        }
        variants->count = kept;
    }
}

/* True if two variables seem to be interchangeable, or one of them not to matter. */
static bool seems_symmetric(Schemas *schemas, const Expression *schema)
{
    Expressions variants = {0};
    VECTOR_PUSH(&variants, schema);
    add_variants(schemas, schema, &variants);
    for (size_t i = 0; i < variants.count; i++)
        for (size_t j = 0; j < i; j++)
            if (suite_agrees(schemas->total, variants.items[i], variants.items[j], EFFORT_QUICK,
                             NULL))
                return true;
    return false;
}

static void schedule(Schemas *schemas, Schema *first, Schema *member)
{
    if (member->yielded)
        return;
    member->yielded = true;
    if (first->waiting.count == 0)
        VECTOR_PUSH(&schemas->due, first);
    VECTOR_PUSH(&first->waiting, member);
}

static void sort_schema(Schemas *schemas, const Expression *schema)
{
    if (!enumerator_wants(schemas->enumerator, schema) || is_rewritten(schemas, schema))
        return;
    const Expression *equal = classes_place(schemas->classes, schema, EFFORT_QUICK);
    if (equal && schema->size > schemas->exhaustive && is_explained(schemas, schema, equal))
        return;
    if (!equal && schema->size > schemas->exhaustive && !suite_always_fails(schemas->total, schema)
        && (schema->size > LARGEST_SYMMETRY || !seems_symmetric(schemas, schema))) {
        enumerator_keep(schemas->enumerator, schema);
        return;
    }
    Schema *member = schema_of(schemas, schema, false);
    Schema *first = equal ? schema_of(schemas, equal, true) : member;
    schedule(schemas, first, first);
    schedule(schemas, first, member);
}

bool schemas_next(Schemas *schemas, const Expression **expression)
{
    *expression = NULL;
    if (schemas->sorting) {
        const Expression *schema = enumerator_next(schemas->enumerator);
        schemas->sorting = schema != NULL;
        if (schema)
            sort_schema(schemas, schema);
    } else if (schemas->next_in_batch < schemas->batch.count) {
        *expression = schemas->batch.items[schemas->next_in_batch++];
    } else if (schemas->next_due < schemas->due.count) {
        start_batch(schemas, schemas->due.items[schemas->next_due++]);
    } else {
        return false;
    }
    return true;
}
