#include "prove/witness/terms.h"

#include "base/guard.h"
#include "term/integer.h"
#include "term/program.h"
#include "term/reduce.h"

#include <assert.h>

enum {
    MOST_TERMS = 2000,
};

typedef struct Enumeration {
    Typeds by_size[LARGEST_WITNESS + 1];
    size_t count;
} Enumeration;

void grammar_add_leaf(Grammar *grammar, const Term *term, const Type *type)
{
    for (size_t i = 0; i < grammar->leaves.count; i++)
        if (term_equal(grammar->leaves.items[i].term, term)
            && type_equal(grammar->leaves.items[i].type, type))
            return;
    VECTOR_PUSH(&grammar->leaves, (Typed){term, type});
}

static void add_function(Grammar *grammar, const Function *function)
{
    if (!map_add(&grammar->seen, function))
        return;
    if (function->type->kind == TYPE_FUNCTION)
        VECTOR_PUSH(&grammar->operators, (Typed){function->term, function->type});
    else if (function->type->variables == 0)
        grammar_add_leaf(grammar, function->term, function->type);
}

static void add_literals(Grammar *grammar, const Term *term)
{
    guard_stack();
    if (term_number(term))
        grammar_add_leaf(grammar, term, integer_type());
    for (unsigned i = 0; i < term->count; i++)
        add_literals(grammar, term->kids[i]);
}

/* What builds values of `type`. The source has no names for the constructors of a flat one. */
static void add_type(Grammar *grammar, const Type *type)
{
    if (type_is_integer(type)) {
        grammar_add_leaf(grammar, term_small(0), type);
        grammar_add_leaf(grammar, term_small(1), type);
        for (Primitive operation = PRIMITIVE_ADD; operation <= PRIMITIVE_MOD; operation++)
            add_function(grammar, primitive_function(operation));
    }
    if (type->kind != TYPE_DATA || type->as.data->flat)
        return;
    for (size_t i = 0; i < type->as.data->constructors.count; i++) {
        const Constructor *constructor = type->as.data->constructors.items[i];
        const Term **fields = NEW_ARRAY(const Term *, constructor->arity);
        for (unsigned j = 0; j < constructor->arity; j++)
            fields[j] = term_bound(constructor->arity - 1 - j);
        Typed built = {term_constructor(constructor, fields), type_over_parameters(type->as.data)};
        for (unsigned j = constructor->arity; j-- > 0;)
            built = (Typed){term_lambda(NULL, built.term),
                            type_function(constructor->fields[j], built.type)};
        if (constructor->arity == 0)
            grammar_add_leaf(grammar, built.term, type);
        else if (map_add(&grammar->seen, constructor))
            VECTOR_PUSH(&grammar->operators, built);
    }
}

Grammar grammar_of(const Claim *claim)
{
    assert(claim->existential);
    const Functions *unknowns = &claim->existential->unknowns;
    const Sequent *sequent = claim->sequent;
    Grammar grammar = {0};
    Variables variables = sequent_variables(sequent);
    for (size_t i = 0; i < variables.count; i++) {
        const Variable *variable = variables.items[i];
        grammar_add_leaf(&grammar, variable->term, variable->type);
        if (variable->type->kind == TYPE_FUNCTION && variable->type->variables == 0)
            VECTOR_PUSH(&grammar.operators, (Typed){variable->term, variable->type});
    }
    for (size_t i = 0; i < unknowns->count; i++) {
        map_add(&grammar.seen, unknowns->items[i]);
        add_type(&grammar, unknowns->items[i]->type);
    }
    for (size_t i = 0; i < variables.count; i++)
        add_type(&grammar, variables.items[i]->type);
    for (size_t side = 0; side < sequent_sides(sequent); side++)
        add_literals(&grammar, sequent_side(sequent, side));

    Program reached = {0};
    program_add_reachable_sequent(&reached, sequent);
    for (size_t i = 0; i < claim->assumptions.count; i++)
        program_add_reachable_sequent(&reached, claim->assumptions.items[i].statement);
    for (size_t i = 0; i < claim->existential->offered.count; i++)
        add_function(&grammar, claim->existential->offered.items[i]);
    for (size_t i = 0; i < reached.functions.count; i++)
        if (!reached.functions.items[i]->auxiliary && !reached.functions.items[i]->primitive)
            add_function(&grammar, reached.functions.items[i]);
    return grammar;
}

/* Adds the terms of `size` that give `call` the rest of its arguments, with `room` symbols in them.
   `types` has what is known so far of the operator's `count` type variables. */
static void complete_call(Enumeration *found, Typed call, const Type **types, unsigned count,
                          unsigned room, unsigned size)
{
    if (call.type->kind != TYPE_FUNCTION) {
        for (unsigned i = 0; i < count; i++)
            room += !types[i];
        bool is_redex = term_head(call.term)->kind == TERM_LAMBDA;
        if (room > 0 || found->count++ >= MOST_TERMS)
            return;
        VECTOR_PUSH(&found->by_size[size], (Typed){is_redex ? term_reduce(call.term, 1) : call.term,
                                                   type_substitute(call.type, types)});
        return;
    }
    for (unsigned taken = type_arity(call.type) > 1 ? 1 : room; taken <= room; taken++) {
        for (size_t i = 0; i < found->by_size[taken].count && found->count < MOST_TERMS; i++) {
            Typed argument = found->by_size[taken].items[i];
            const Type **known = COPY_ARRAY(const Type *, types, count);
            if (type_match(call.type->arguments[0], argument.type, known))
                complete_call(
                    found, (Typed){term_apply1(call.term, argument.term), call.type->arguments[1]},
                    known, count, room - taken, size);
        }
    }
}

Terms grammar_terms(const Grammar *grammar, const Type *type, unsigned largest)
{
    Enumeration found = {.by_size = {[1] = grammar->leaves}};
    Terms terms = {0};
    for (unsigned size = 1; size <= largest; size++) {
        for (size_t i = 0; size > 1 && i < grammar->operators.count; i++) {
            Typed head = grammar->operators.items[i];
            unsigned count = head.type->variables;
            complete_call(&found, (Typed){head.term, head.type}, NEW_ARRAY(const Type *, count),
                          count, size - 1, size);
        }
        for (size_t i = 0; i < found.by_size[size].count; i++)
            if (type_equal(found.by_size[size].items[i].type, type))
                VECTOR_PUSH(&terms, found.by_size[size].items[i].term);
    }
    return terms;
}
