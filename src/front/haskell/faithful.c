#include "front/haskell/faithful.h"

#include "base/guard.h"
#include "front/haskell/data.h"
#include "front/haskell/property.h"
#include "front/haskell/types.h"
#include "term/unify.h"

/* What the values of a type may hold. */
typedef struct Contents {
    bool functions;
    bool strict_fields;
    const HsData *boxed;
    const HsData *modifier;
    const HsData *underived; /* It derives no Eq. */
    const HsSkipped *written_equality;
} Contents;

static bool has_arrow(const Type *type)
{
    guard_stack();
    type = type_resolve(type);
    bool found = type->kind == TYPE_FUNCTION;
    for (unsigned at = 0; !found && at < type->count; at++)
        found = has_arrow(type->arguments[at]);
    return found;
}

static void add_data(const HsWorld *world, const HsData *data, Contents *contents)
{
    if (data->boxed)
        contents->boxed = data;
    if (hs_invariant(data))
        contents->modifier = data;
    if (data->syntax && !hs_derives(data, "Eq"))
        contents->underived = data;
    if (!contents->written_equality)
        contents->written_equality = hs_written_instance(world, "Eq", data->entity.name);
    for (size_t at = 0; at < data->constructors.count; at++) {
        const HsConstructor *constructor = data->constructors.items[at];
        for (unsigned field = 0; field < constructor->surface->arity; field++) {
            contents->functions |= has_arrow(constructor->surface->fields[field]);
            contents->strict_fields |= hs_is_strict(constructor, field);
        }
    }
}

static Contents contents_of(const HsWorld *world, const Type *type)
{
    Contents contents = {.functions = has_arrow(type)};
    HsEntities held = {0};
    hs_collect_data(world, type, &(Map){0}, &held);
    for (size_t at = 0; at < held.count; at++)
        add_data(world, (const HsData *)held.items[at], &contents);
    return contents;
}

Types hs_variable_types(const HsQuestion *question)
{
    Types types = {0};
    for (const Type *type = question->binding.scheme.type;
         types.count < question->binding.value->arity; type = type->arguments[1])
        VECTOR_PUSH(&types, type->arguments[0]);
    return types;
}

static const HsTrouble *type_obstacle(const HsQuestion *question, const char *where,
                                      const HsData *data)
{
    return hs_obstacle(question->node->span, text_format("%s %s", where, data->entity.name->text));
}

const HsTrouble *hs_unfaithful(const HsWorld *world, const HsQuestion *question)
{
    const Types *sides = &question->sides->types;
    for (size_t at = 0; at < sides->count; at += 2) {
        Contents contents = contents_of(world, sides->items[at]);
        if (question->uses_eq && contents.written_equality)
            return hs_obstacle(contents.written_equality->span, contents.written_equality->what);
        if (question->needs_eq && world->partly_unseen
            && (contents.underived || contents.functions))
            return hs_obstacle(question->node->span,
                               text_format("=== at %s, whose instance of Eq cannot be seen,",
                                           contents.underived
                                               ? contents.underived->entity.name->text
                                               : "functions"));
        if (at + 2 < sides->count && contents.boxed)
            return type_obstacle(question, "a premise between values of the recursive newtype",
                                 contents.boxed);
    }
    Types variables = hs_variable_types(question);
    for (size_t at = 0; question->property && at < variables.count; at++) {
        const Type *type = variables.items[at];
        if (type->kind == TYPE_DATA && hs_invariant(hs_data_of(world, type->as.data)))
            type = type->arguments[0];
        const HsData *modifier = contents_of(world, type).modifier;
        if (modifier)
            return type_obstacle(question, "inside another type, the modifier", modifier);
    }
    return NULL;
}

/* What the definitions behind a sequent may do. */
typedef struct Reach {
    bool fails;
    bool has_primitive;
    bool orders;
} Reach;

static bool has_bottom(const Term *term, Map *seen)
{
    guard_stack();
    bool found = term->kind == TERM_BOTTOM;
    if (term->count > 1 && !map_add(seen, term))
        return false;
    for (unsigned at = 0; !found && at < term->count; at++)
        found = has_bottom(term->kids[at], seen);
    return found;
}

static Reach reach_of(const Sequent *sequent)
{
    Reach reach = {0};
    Functions functions = {0};
    Map seen = {0};
    Map visited = {0};
    for (size_t side = 0; side < sequent_sides(sequent); side++) {
        term_collect_functions(sequent_side(sequent, side), &seen, &functions);
        reach.fails = reach.fails || has_bottom(sequent_side(sequent, side), &visited);
    }
    for (size_t at = 0; at < functions.count; at++) {
        const Function *function = functions.items[at];
        Primitive primitive = function->primitive;
        if (primitive == PRIMITIVE_NONE && function->body) {
            term_collect_functions(function->body, &seen, &functions);
            reach.fails = reach.fails || has_bottom(function->body, &visited);
        }
        reach.fails |= primitive_divides(primitive);
        reach.has_primitive |= primitive != PRIMITIVE_NONE;
        reach.orders |= primitive == PRIMITIVE_LESS || primitive == PRIMITIVE_LESS_EQUAL;
    }
    return reach;
}

static bool has_numeric_input(const HsWorld *world, const HsQuestion *question)
{
    Map seen = {0};
    Types variables = hs_variable_types(question);
    for (size_t at = 0; at < variables.count; at++)
        hs_collect_data(world, variables.items[at], &seen, &(HsEntities){0});
    return map_get(&seen, world->integer->surface) != NULL;
}

bool hs_involves_integers(const HsWorld *world, const HsQuestion *question, const Sequent *sequent)
{
    Map seen = {0};
    for (size_t at = 0; at < question->sides->types.count; at++)
        hs_collect_data(world, question->sides->types.items[at], &seen, &(HsEntities){0});
    return map_get(&seen, world->integer->surface) || has_numeric_input(world, question)
           || reach_of(sequent).has_primitive;
}

void hs_qualify_proofs(const HsQuestion *question, Claim *claim)
{
    Reach reach = reach_of(claim->sequent);
    const Bounded *bounded = claim->bounded;
    if ((bounded && (bounded->widths.count > 0 || bounded->doubt))
        || (reach.orders && question->is_overloaded))
        VECTOR_PUSH(&claim->trusted,
                    "numbers are unbounded integers, also at Int and under Num: nothing overflows");
    if (reach.fails && question->property
        && (question->uses_eq || claim->sequent->premises.count > 0))
        VECTOR_PUSH(&claim->trusted,
                    "the property may pass where a test would crash: two sides "
                    "that both fail are equal, and a premise that fails is not met");
}

void hs_warn_of_generators(HsWorld *world, const HsQuestion *question)
{
    HsEntities held = {0};
    Types variables = hs_variable_types(question);
    for (size_t at = 0; at < variables.count; at++)
        hs_collect_data(world, variables.items[at], &world->arguments_seen, &held);
    for (size_t at = 0; at < held.count; at++) {
        const HsEntity *data = held.items[at];
        const HsSkipped *generator = data->home && !data->home->built_in
                                         ? hs_written_instance(world, "Arbitrary", data->name)
                                         : NULL;
        if (generator)
            diagnose_warning(world->diagnostics, generator->span,
                             "properties are decided for all values of %s, not just those that "
                             "this generates; state any invariant as a premise",
                             data->name->text);
    }
}

static bool reaches_disjunction(const HsBinding *binding, Map *seen)
{
    guard_stack();
    const HsEntity *entity = &binding->entity;
    if (entity->home->built_in)
        return entity->home->name == symbol_of("Test.QuickCheck")
               && (entity->name == symbol_of(".||.") || entity->name == symbol_of("disjoin"));
    for (size_t at = 0; at < binding->mentions.count; at++)
        if (map_add(seen, binding->mentions.items[at])
            && reaches_disjunction(binding->mentions.items[at], seen))
            return true;
    return false;
}

/* The sequent on those inputs alone that make its test False. */
static const Sequent *where_false(const HsWorld *world, const Sequent *sequent)
{
    Equation premise = sequent->goal;
    premise.right = term_constructor(world->boolean->core->constructors.items[0], NULL);
    return sequent_with_premise(sequent, premise);
}

/* If p crashes, QuickCheck's p .||. q goes on with q, where ours is bottom. So True and False
   carry over, and bottom does not. */
static Claim *distrust_crashes(const HsWorld *world, Claim *claim)
{
    Claim *defined = COPY_ARRAY(Claim, claim, 1);
    claim->proof_only = true;
    const Term *right = claim->sequent->goal.right;
    if (right->kind != TERM_CONSTRUCTOR
        || right->as.constructor != world->boolean->core->constructors.items[1])
        return claim;
    defined->refute_only = true;
    defined->sequent = where_false(world, claim->sequent);
    if (claim->bounded && claim->bounded->sequent) {
        Bounded *bounded = COPY_ARRAY(Bounded, claim->bounded, 1);
        bounded->sequent = where_false(world, bounded->sequent);
        defined->bounded = bounded;
    }
    claim->fallback = defined;
    return defined;
}

/* In the core a strict field can hold bottom, and a box that holds bottom can be told from it. The
   arguments of any function in the sides are inputs too, and may be partial at either scope. */
void hs_distrust_counterexamples(const HsWorld *world, const HsQuestion *question, Claim *claim)
{
    Contents sides = contents_of(world, VECTOR_LAST(&question->sides->types));
    claim->proof_only = sides.boxed || (sides.functions && sides.strict_fields);
    bool strict_variables = false;
    Types variables = hs_variable_types(question);
    for (size_t at = 0; at < variables.count; at++) {
        Contents contents = contents_of(world, variables.items[at]);
        claim->proof_only |= contents.functions && contents.boxed;
        strict_variables |= contents.strict_fields;
    }
    if (!claim->proof_only && reaches_disjunction(&question->binding, &(Map){0}))
        claim = distrust_crashes(world, claim);
    if (strict_variables && !claim->proof_only) {
        Claim *total = COPY_ARRAY(Claim, claim, 1);
        total->total_only = true;
        claim->proof_only = true;
        claim->fallback = total;
    }
}
