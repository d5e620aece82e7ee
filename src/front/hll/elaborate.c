#include "front/hll/elaborate.h"

#include "front/common/lift.h"
#include "front/hll/resolve.h"
#include "term/infer.h"
#include "term/never.h"

enum {
    /* A variable that is not applied to anything must be this long to look like a function. */
    SHORTEST_SUSPECT = 4,
    LARGEST_SHARED_TYPE = 32,
};

/* Reports a type error at the syntax that it came from, or failing that at `around`. */
static void report(const HllResolver *resolver, const TypeError *error, Span around)
{
    const HllNode *node = map_get(&resolver->origins, error->term);
    const char *message = type_error_message(error);
    if (node && hll_head(node)->kind == HLL_CONSTRUCTOR && error->term->kind == TERM_LAMBDA) {
        const Term *whole = error->term;
        while (whole->kind == TERM_LAMBDA)
            whole = whole->kids[0];
        message =
            text_format("the constructor %s takes %s, but is given %zu, so %s",
                        whole->as.constructor->name->text, hll_counted(whole->count, "argument"),
                        hll_arguments(node).count, message);
    }
    diagnose_error(resolver->diagnostics, node ? node->span : around, "%s", message);
}

typedef VECTOR(Function *) Defined;

/* Gives the pending functions their bodies, and those that they mention in turn. */
static Defined resolve_pending(HllResolver *resolver, bool terse)
{
    Defined functions = {0};
    HllRoom room = {0};
    resolver->open = false;
    resolver->terse = terse;
    for (size_t at = 0; at < resolver->pending.count; at++) {
        HllPending pending = resolver->pending.items[at];
        resolver->scope = pending.entity->home;
        const HllNode *value = hll_unpack(pending.value, terse ? &room : NEW(HllRoom));
        pending.entity->function->body = hll_resolve(resolver, value);
        program_add_function(resolver->scope->program, pending.entity->function);
        VECTOR_PUSH(&functions, pending.entity->function);
    }
    return functions;
}

/* Elaborates the pending functions. Only a type error needs the origins of terms, so the work is
   done again to place one. */
static bool settle(HllResolver *resolver)
{
    size_t errors = resolver->diagnostics->errors;
    Defined functions = resolve_pending(resolver, true);
    if (resolver->diagnostics->errors > errors)
        return false;

    TypeError error;
    if (!infer_functions(functions.items, functions.count, &error)) {
        resolve_pending(resolver, false);
        infer_functions(functions.items, functions.count, &error);
        report(resolver, &error, hll_unpack(resolver->pending.items[0].value, NEW(HllRoom))->span);
        return false;
    }
    for (size_t at = 0; at < functions.count; at++)
        lift_function(resolver->pending.items[at].entity->home->program, functions.items[at]);
    return true;
}

bool hll_elaborate_definitions(HllScope *scope, const HllFile *file, Diagnostics *diagnostics)
{
    HllResolver resolver = {.scope = scope, .diagnostics = diagnostics};
    for (size_t at = 0; at < file->definitions.count; at++) {
        const HllNode *name = file->definitions.items[at].name;
        hll_demand(&resolver, hll_scope_find(scope, HLL_SPACE_FUNCTIONS, name, diagnostics));
    }
    return settle(&resolver);
}

static void warn_of_misspellings(HllScope *scope, const HllResolver *resolver)
{
    for (size_t at = 0; at < resolver->free.count; at++) {
        const HllFree *free = resolver->free.items[at];
        const Symbol *name = free->variable->name;
        if (name->length < SHORTEST_SUSPECT - (size_t)free->applied)
            continue;
        const char *hint = hll_scope_hint(scope, HLL_SPACE_FUNCTIONS, name);
        if (*hint)
            diagnose_warning(resolver->diagnostics, free->span,
                             "%s is not defined, so it is a variable%s", name->text, hint);
    }
}

static uint64_t hash_type(const Type *type)
{
    uint64_t hash = type->kind == TYPE_DATA ? type->as.data->name->hash : type->variables;
    for (unsigned at = 0; at < type->count; at++)
        hash = hash_mix(hash + type->kind, hash_type(type->arguments[at]));
    return hash;
}

/* Generalises `type`. Claims have few types between them, so each small one is kept just once. */
static const Type *final_type(HllScope *scope, const Type *type, unsigned *next)
{
    type = type_generalize(type, next);
    if (type->size > LARGEST_SHARED_TYPE)
        return type;
    uint64_t hash = hash_type(type);
    const Type *known = map_get_number(&scope->types, hash);
    if (known && type_equal(known, type))
        return known;
    map_put_number(&scope->types, hash, type);
    return type;
}

/* Terms that share their free variables. */
typedef struct Group {
    size_t count;
    const HllNode **nodes;
    const Term **terms;
    const Type **types;
} Group;

/* Types the terms, giving each run of `width` of them one type. */
static bool infer_group(const HllResolver *resolver, const Group *group, size_t width)
{
    Inference inference = {0};
    for (size_t at = 0; at < group->count; at++) {
        group->types[at] = type_unknown(0);
        if (!infer_check(&inference, group->terms[at], group->types[at])) {
            report(resolver, &inference.error, group->nodes[at]->span);
            return false;
        }
        if (!type_fits(group->types[at])) {
            report(resolver, &(TypeError){.term = group->terms[at]}, group->nodes[at]->span);
            return false;
        }
        if (at % width > 0 && !type_unify(group->types[at - 1], group->types[at])) {
            unsigned next = 0;
            const char *left = type_show(type_generalize(group->types[at - 1], &next));
            const char *right = type_show(type_generalize(group->types[at], &next));
            diagnose_error(resolver->diagnostics, group->nodes[at]->span,
                           "the two sides must have one type, but the left has %s and the right "
                           "has %s",
                           left, right);
            return false;
        }
    }
    unsigned next = 0;
    for (size_t at = 0; at < resolver->free.count; at++) {
        Variable *variable = resolver->free.items[at]->variable;
        variable->type = final_type(resolver->scope, infer_variable(&inference, variable), &next);
    }
    for (size_t at = 0; at < group->count; at++)
        group->types[at] = final_type(resolver->scope, group->types[at], &next);
    return true;
}

static Group group_new(size_t count)
{
    return (Group){count, NEW_ARRAY(const HllNode *, count), NEW_ARRAY(const Term *, count),
                   NEW_ARRAY(const Type *, count)};
}

static HllResolver resolve_group(HllScope *scope, const Group *group, bool terse,
                                 Diagnostics *diagnostics)
{
    HllResolver resolver = {
        .scope = scope, .diagnostics = diagnostics, .open = true, .terse = terse};
    for (size_t at = 0; at < group->count; at++)
        group->terms[at] = hll_resolve(&resolver, group->nodes[at]);
    return resolver;
}

/* As in settle, the work is done again to place a type error. */
static bool elaborate_group(HllScope *scope, const Group *group, size_t width,
                            Diagnostics *diagnostics)
{
    size_t errors = diagnostics->errors;
    HllResolver resolver = resolve_group(scope, group, true, diagnostics);
    warn_of_misspellings(scope, &resolver);
    if (!settle(&resolver) || diagnostics->errors > errors)
        return false;
    Diagnostics unplaced = {0};
    resolver.diagnostics = &unplaced;
    if (!infer_group(&resolver, group, width)) {
        resolver = resolve_group(scope, group, false, diagnostics);
        if (!infer_group(&resolver, group, width))
            return false;
    }
    for (size_t at = 0; at < group->count; at++)
        group->terms[at] = lift_term(scope->program, group->terms[at], group->types[at]);
    return true;
}

const Query *hll_elaborate_query(HllScope *scope, const HllNode *term, Diagnostics *diagnostics)
{
    Group group = group_new(1);
    group.nodes[0] = term;
    if (!elaborate_group(scope, &group, 1, diagnostics))
        return NULL;
    Query *query = NEW(Query);
    *query = (Query){group.terms[0], group.types[0], term->span};
    return query;
}

static const Sequent *elaborate_sequent(HllScope *scope, const HllNode *statement,
                                        Diagnostics *diagnostics)
{
    Group group = group_new(2 * statement->kids.count);
    for (size_t at = 0; at < group.count; at++)
        group.nodes[at] = statement->kids.items[at / 2]->kids.items[at % 2];
    if (!elaborate_group(scope, &group, 2, diagnostics))
        return NULL;
    Equations equations = {0};
    for (size_t at = 0; at < group.count; at += 2)
        VECTOR_PUSH(&equations, (Equation){group.terms[at], group.terms[at + 1], group.types[at]});
    Equation goal = VECTOR_POP(&equations);
    return sequent_new(equations, goal);
}

static const Claim *elaborate_never(HllScope *scope, const HllNode *statement, const Claim *heading,
                                    Diagnostics *diagnostics)
{
    const HllEntity *entity =
        hll_scope_find(scope, HLL_SPACE_CONSTRUCTORS, statement->kids.items[0], diagnostics);
    const Query *query = hll_elaborate_query(scope, statement->kids.items[1], diagnostics);
    if (!entity || !query)
        return NULL;
    const char *objection = NULL;
    const Claim *claim = never_claim(heading, query->term, entity->constructor, &objection);
    if (!claim)
        diagnose_error(diagnostics, statement->span, "%s", objection);
    return claim;
}

const Claim *hll_elaborate_claim(HllScope *scope, const HllClaim *claim, Diagnostics *diagnostics)
{
    Claim *result = NEW(Claim);
    *result = (Claim){.name = claim->name ? claim->name->name->text : NULL,
                      .span = claim->span,
                      .text = claim->text,
                      .expectation = claim->expectation,
                      .program = scope->program};
    const HllNode *statement = hll_unpack(claim->statement, &scope->room);
    if (statement->kind == HLL_NEVER)
        return elaborate_never(scope, statement, result, diagnostics);
    result->sequent = elaborate_sequent(scope, statement, diagnostics);
    return result->sequent ? result : NULL;
}
