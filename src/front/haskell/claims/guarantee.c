/* guarantee.c: evaluates a generator symbolically, down to the functions of Gen.Internal. */
#include "front/haskell/claims/guarantee.h"

#include "base/guard.h"
#include "term/integer.h"
#include "term/program.h"
#include "term/reduce.h"
#include "term/substitute.h"

#include <assert.h>

enum {
    MOST_STEPS = 5000,  /* For a whole generator. */
    VALUE_STEPS = 40,   /* To see whether a value is a variable or a constructor. */
    LARGEST_TERM = 4000 /* Substitution may double a term at each step. */
};

static const char GEN_MODULE[] = "Test.QuickCheck.Gen.Internal";

typedef struct Reader {
    const HaskellModule *module;
    const Symbol *name;
    Variables unknowns; /* The new variables, the oldest first. */
    size_t steps;
} Reader;

const Function *gen_function(const HaskellModule *module, const char *name)
{
    Unit *unit = world_library(module->root->world, GEN_MODULE);
    Definition *definition = (Definition *)unit_export(unit, NAME_OF_VALUE, symbol_of(name));
    Specialised result =
        specialise_definition(module->specialiser, definition, &(Instantiation){0});
    assert(result.function);
    return result.function;
}

static Guarantee any_value(Reader *reader)
{
    VECTOR_PUSH(&reader->unknowns, variable_new(reader->name, NULL, false));
    return (Guarantee){VECTOR_LAST(&reader->unknowns)->term, {0}};
}

static const Term *conjunction(Terms conditions)
{
    const Term *all = conditions.count > 0 ? VECTOR_POP(&conditions) : term_boolean(true);
    while (conditions.count > 0)
        all = term_if(VECTOR_POP(&conditions), all, term_boolean(false));
    return all;
}

/* Values */

/* The same value, with the variables and constructors that a few steps bring to the top. */
static const Term *exposed(Reader *reader, const Term *term)
{
    guard_stack();
    if (reader->steps >= MOST_STEPS)
        return term;
    Focus focus = focus_on(term);
    reader->steps += focus_run(&focus, VALUE_STEPS);
    const Term *head = focus.head;
    if (focus.frames.count > 0 || (head->kind != TERM_VARIABLE && head->kind != TERM_CONSTRUCTOR))
        return term;
    for (unsigned at = 0; at < head->count; at++)
        head = term_with_kid(head, at, exposed(reader, head->kids[at]));
    return head;
}

/* What a value is built of. */
typedef struct Parts {
    Variables unknowns; /* It may use each of them once. */
    VECTOR(const Constructor *) constructors;
    Map seen;
} Parts;

static bool is_built_freely(const Term *term, Parts *parts)
{
    guard_stack();
    if (term->kind == TERM_VARIABLE)
        return variables_contain(&parts->unknowns, term->as.variable)
               && map_add(&parts->seen, term->as.variable);
    if (term->kind == TERM_CONSTRUCTOR && map_add(&parts->seen, term->as.constructor))
        VECTOR_PUSH(&parts->constructors, term->as.constructor);
    bool is_free =
        term->kind == TERM_CASE || (term->kind == TERM_CONSTRUCTOR && !term_number(term));
    for (unsigned at = 0; is_free && at < term->count; at++)
        is_free = is_built_freely(term->kids[at], parts);
    return is_free;
}

static Variables unknowns_since(const Reader *reader, size_t first)
{
    return (Variables){VECTOR_FROM(&reader->unknowns, first), reader->unknowns.count - first, 0};
}

/* True if it seems to allow every value, as a pair of unknowns does. A variable in its place is
   better for induction, and is sound in any case. */
static bool says_nothing(const Reader *reader, Guarantee guarantee, size_t first)
{
    Parts parts = {.unknowns = unknowns_since(reader, first)};
    if (guarantee.conditions.count > 0 || !is_built_freely(guarantee.value, &parts))
        return false;
    for (size_t at = 0; at < parts.constructors.count; at++) {
        const DataType *data = parts.constructors.items[at]->data;
        for (size_t next = 0; next < data->constructors.count; next++)
            if (!map_get(&parts.seen, data->constructors.items[next]))
                return false;
    }
    return true;
}

static bool guarantee_mentions(Guarantee guarantee, const Variable *variable)
{
    return term_mentions(guarantee.value, variable)
           || term_mentions(conjunction(guarantee.conditions), variable);
}

/* Generators. `size` is the one at which they run, or null for any. */

static Guarantee read_generator(Reader *reader, const Term *generator, const Term *size);

static Guarantee read_unit(Reader *reader, const Term *const *arguments, const Term *size)
{
    (void)size;
    return (Guarantee){exposed(reader, arguments[0]), {0}};
}

static Guarantee read_bind(Reader *reader, const Term *const *arguments, const Term *size)
{
    size_t first = reader->unknowns.count;
    Guarantee earlier = read_generator(reader, arguments[0], size);
    Variables own = unknowns_since(reader, first);
    Guarantee later = read_generator(reader, term_apply1(arguments[1], earlier.value), size);
    bool is_used = false;
    for (size_t at = 0; at < own.count; at++)
        is_used |= guarantee_mentions(later, own.items[at]);
    if (!is_used)
        return later;
    for (size_t at = 0; at < later.conditions.count; at++)
        VECTOR_PUSH(&earlier.conditions, later.conditions.items[at]);
    return (Guarantee){later.value, earlier.conditions};
}

/* QuickCheck raises the size until the test is passed. */
static Guarantee read_such(Reader *reader, const Term *const *arguments, const Term *size)
{
    (void)size;
    Guarantee guarantee = read_generator(reader, arguments[0], NULL);
    const Term *test = arguments[1];
    VECTOR_PUSH(&guarantee.conditions, test->kind == TERM_LAMBDA
                                           ? term_instantiate(test->kids[0], 1, &guarantee.value)
                                           : term_apply1(test, guarantee.value));
    return guarantee;
}

static Guarantee read_at_size(Reader *reader, const Term *const *arguments, const Term *size)
{
    (void)size;
    return read_generator(reader, arguments[1], arguments[0]);
}

static Guarantee read_described(Reader *reader, const Term *const *arguments, const Term *size)
{
    return read_generator(reader, arguments[1], size);
}

static Guarantee read_by_size(Reader *reader, const Term *const *arguments, const Term *size)
{
    return read_generator(reader, size ? term_apply1(arguments[1], size) : arguments[0], size);
}

/* A case expression over guarantees, whose terms are under the binders of their branches. */
static Guarantee join_branches(const Patterns *patterns, const Term *subject,
                               const Guarantee *branches)
{
    Terms values = {0};
    Terms tests = {0};
    bool is_conditional = false;
    for (size_t at = 0; at < patterns->data->constructors.count; at++) {
        VECTOR_PUSH(&values, branches[at].value);
        VECTOR_PUSH(&tests, conjunction(branches[at].conditions));
        is_conditional |= branches[at].conditions.count > 0;
    }
    Guarantee joined = {term_case(patterns, subject, values.items), {0}};
    if (is_conditional)
        VECTOR_PUSH(&joined.conditions, term_case(patterns, subject, tests.items));
    return joined;
}

static Guarantee read_any_of(Reader *reader, const Term *const *arguments, const Term *size)
{
    Terms generators = {0};
    for (const Term *list = arguments[0];;) {
        Focus focus = focus_on(list);
        reader->steps += 1 + focus_run(&focus, VALUE_STEPS);
        if (reader->steps >= MOST_STEPS || focus.frames.count > 0
            || focus.head->kind != TERM_CONSTRUCTOR)
            return any_value(reader);
        if (focus.head->count == 0)
            break;
        VECTOR_PUSH(&generators, focus.head->kids[0]);
        list = focus.head->kids[1];
    }
    if (generators.count == 0)
        return any_value(reader);
    Guarantee rest = read_generator(reader, VECTOR_POP(&generators), size);
    while (generators.count > 0) {
        Guarantee both[] = {read_generator(reader, VECTOR_POP(&generators), size), rest};
        rest = join_branches(patterns_new(boolean_type()->as.data, NULL), any_value(reader).value,
                             both);
    }
    return rest;
}

/* `body` as a function of the variables, which it takes as nested pairs. */
static const Term *uncurried(const Reader *reader, Variables variables, const Term *body)
{
    const DataType *pair = specialiser_data(reader->module->specialiser,
                                            world_type(reader->module->root->world, "(,)"));
    const Variable *rest =
        variables.count > 0 ? VECTOR_POP(&variables) : variable_new(reader->name, NULL, false);
    while (variables.count > 0) {
        body = term_abstract(body, 2, (const Variable *[]){VECTOR_POP(&variables), rest});
        rest = variable_new(reader->name, NULL, false);
        body = term_case(patterns_new(pair, NULL), rest->term, &body);
    }
    return term_lambdas(1, &rest, body);
}

static Guarantee read_any_list_of(Reader *reader, const Term *const *arguments, const Term *size)
{
    size_t first = reader->unknowns.count;
    Guarantee item = read_generator(reader, arguments[0], size);
    Variables own = {0};
    for (size_t at = first; at < reader->unknowns.count; at++)
        if (guarantee_mentions(item, reader->unknowns.items[at]))
            VECTOR_PUSH(&own, reader->unknowns.items[at]);

    Guarantee list = any_value(reader);
    if (item.conditions.count > 0) {
        const Term *test[] = {uncurried(reader, own, conjunction(item.conditions)), list.value};
        VECTOR_PUSH(&list.conditions,
                    term_apply(gen_function(reader->module, "every")->term, 2, test));
    }
    if (own.count != 1 || item.value != own.items[0]->term) {
        const Term *map[] = {uncurried(reader, own, item.value), list.value};
        list.value = term_apply(gen_function(reader->module, "images")->term, 2, map);
    }
    return list;
}

typedef struct Combinator {
    const char *name;
    size_t arity;
    Guarantee (*read)(Reader *reader, const Term *const *arguments, const Term *size);
} Combinator;

static const Combinator combinators[] = {
    {"unit", 1, read_unit},           {"bind", 2, read_bind},
    {"such", 2, read_such},           {"atSize", 2, read_at_size},
    {"described", 2, read_described}, {"bySize", 2, read_by_size},
    {"anyOf", 1, read_any_of},        {"anyListOf", 1, read_any_list_of},
};

static const Combinator *combinator_of(const Definition *definition)
{
    for (size_t at = 0; definition && at < COUNT_OF(combinators); at++)
        if (entity_is(&definition->entity, GEN_MODULE, combinators[at].name))
            return &combinators[at];
    return NULL;
}

/* The number of frames up to the outermost case expression, or all of them if there is none. */
static size_t outer_arguments(const Focus *focus)
{
    size_t count = 0;
    while (count < focus->frames.count && !focus->frames.items[count].is_case)
        count++;
    return count;
}

static Guarantee read_branches(Reader *reader, const Focus *focus, const Term *size)
{
    size_t outer = outer_arguments(focus);
    const Term *choice = focus->frames.items[outer].term;
    Guarantee *branches = NEW_ARRAY(Guarantee, choice->count);
    for (unsigned at = 1; at < choice->count; at++) {
        Variables fields = {0};
        Terms values = {0};
        while (fields.count < term_binders(choice, at)) {
            VECTOR_PUSH(&fields, variable_new(reader->name, NULL, false));
            VECTOR_PUSH(&values, VECTOR_LAST(&fields)->term);
        }
        const Term *body = term_instantiate(choice->kids[at], values.count, values.items);
        Guarantee branch = read_generator(reader, focus_plug(focus, body, 0, outer), size);
        branch.value = term_abstract(branch.value, fields.count, fields.items);
        for (size_t next = 0; next < branch.conditions.count; next++)
            branch.conditions.items[next] =
                term_abstract(branch.conditions.items[next], fields.count, fields.items);
        branches[at - 1] = branch;
    }
    return join_branches(choice->as.patterns,
                         focus_plug(focus, focus->head, outer + 1, focus->frames.count), branches);
}

static bool is_recursive(const Function *function)
{
    Functions reached = {0};
    Map seen = {0};
    if (function->body)
        term_collect_functions(function->body, &seen, &reached);
    for (size_t at = 0; at < reached.count; at++)
        if (reached.items[at]->body)
            term_collect_functions(reached.items[at]->body, &seen, &reached);
    return map_get(&seen, function) != NULL;
}

/* A recursive generator of the user's is not followed: one turn of it would guarantee little, and
   hide the variable from induction. A loop of the library, as in replicateM 3, is followed for as
   long as its course is known. */
static Guarantee follow(Reader *reader, const Term *generator, const Term *size)
{
    Focus focus = focus_on(generator);
    bool loops = false;
    do {
        if (++reader->steps >= MOST_STEPS || focus.head->size > LARGEST_TERM)
            return any_value(reader);
        size_t count = focus.frames.count;
        if (focus.head->kind != TERM_FUNCTION || outer_arguments(&focus) < count)
            continue;
        const Function *function = focus.head->as.function;
        const Definition *origin =
            specialiser_function_origin(reader->module->specialiser, function);
        const Combinator *combinator = combinator_of(origin);
        if (combinator && combinator->arity == count) {
            const Term *arguments[] = {focus.frames.items[count - 1].term,
                                       focus.frames.items[0].term};
            return combinator->read(reader, arguments, size);
        }
        bool recurs = is_recursive(function);
        if (recurs && (!origin || !origin->entity.home->is_library))
            return any_value(reader);
        loops |= recurs;
    } while (focus_step(&focus));
    return loops || outer_arguments(&focus) == focus.frames.count
               ? any_value(reader)
               : read_branches(reader, &focus, size);
}

static Guarantee read_generator(Reader *reader, const Term *generator, const Term *size)
{
    guard_stack();
    size_t first = reader->unknowns.count;
    Guarantee guarantee = follow(reader, generator, size);
    return guarantee.value->size > LARGEST_TERM || says_nothing(reader, guarantee, first)
               ? any_value(reader)
               : guarantee;
}

Guarantee guarantee_of(const HaskellModule *module, const Term *generator, const Symbol *name)
{
    Reader reader = {.module = module, .name = symbol_of("drawn")};
    Guarantee guarantee = read_generator(&reader, generator, NULL);
    if (guarantee.value->kind != TERM_VARIABLE
        || !variables_contain(&reader.unknowns, guarantee.value->as.variable))
        return guarantee;
    Guarantee named = {variable_new(name, NULL, false)->term, {0}};
    for (size_t at = 0; at < guarantee.conditions.count; at++)
        VECTOR_PUSH(&named.conditions,
                    term_replace(guarantee.conditions.items[at], guarantee.value, named.value));
    return named;
}
