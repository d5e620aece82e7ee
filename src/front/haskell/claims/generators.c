#include "front/haskell/claims/generators.h"

#include "base/guard.h"
#include "front/haskell/claims/choice.h"
#include "front/haskell/claims/contents.h"
#include "front/haskell/claims/guarantee.h"
#include "front/haskell/claims/question.h"
#include "front/surface/types/check.h"
#include "front/surface/types/class.h"
#include "front/surface/types/declare.h"
#include "term/substitute.h"

#include <string.h>

enum {
    INT_BITS = 64
};

/* Instances */

static Entity *quickcheck_entity(World *world, NameKind kind, const char *name)
{
    return unit_export(world_library(world, "Test.QuickCheck.Arbitrary"), kind, symbol_of(name));
}

static Evidence evidence_for(Unit *root, const char *type_class, const Ty *type)
{
    TyCon *constructor = (TyCon *)quickcheck_entity(root->world, NAME_OF_TYPE, type_class);
    return class_resolve(root, ty_apply(ty_constructor(constructor), 1, &type));
}

/* Why an instance that we cannot see may exist, or null. An import cannot have one for a type that
   the root declares, but a splice can. */
static const Fault *hidden_instance(Unit *root, const TyCon *type)
{
    const Fault *unlinked = unit_unlinked_instance(root, symbol_of("Arbitrary"), type);
    if (unlinked || !type->entity.home
        || strncmp(type->entity.home->name->text, "Test.QuickCheck", strlen("Test.QuickCheck"))
               == 0)
        return unlinked;
    return type->entity.home == root ? unit_splice(root) : unit_unseen_instances(root);
}

/* A coarbitrary that is written out may keep a function from telling some arguments apart. */
static bool has_written_coarbitrary(Unit *root, const Ty *argument)
{
    Definition *method = (Definition *)quickcheck_entity(root->world, NAME_OF_VALUE, "coarbitrary");
    Tys types = contents_closure(argument);
    for (size_t at = 0; at < types.count; at++) {
        Evidence evidence = evidence_for(root, "CoArbitrary", types.items[at]);
        if (evidence.kind == EVIDENCE_INSTANCE && evidence.instance->syntax
            && resolve_implementation(evidence.instance, method))
            return true;
    }
    return false;
}

static bool has_written_instance(Unit *root, const Ty *type)
{
    guard_stack();
    const TyCon *head = ty_head(type);
    if (!head || head->kind == TYCON_OPAQUE)
        return false;
    Evidence evidence = evidence_for(root, "Arbitrary", type);
    if (evidence.kind == EVIDENCE_FAULT || evidence.kind == EVIDENCE_STUCK
        || (evidence.kind == EVIDENCE_INSTANCE && !evidence.instance->home->is_library))
        return true;
    if (evidence.kind == EVIDENCE_ABSENT && hidden_instance(root, head))
        return true;
    if (head->entity.home && !head->entity.home->is_library)
        return false;
    Tys arguments = ty_arguments(type);
    if (arguments.count == 2
        && (tycon_is_built_in(head, "->")
            || entity_is(&head->entity, "Test.QuickCheck.Function", "Fun")))
        return has_written_coarbitrary(root, arguments.items[0])
               || has_written_instance(root, arguments.items[1]);
    for (size_t at = 0; at < arguments.count; at++)
        if (has_written_instance(root, arguments.items[at]))
            return true;
    return false;
}

/* Readings */

static const Ty *at_int(World *world, const Ty *type)
{
    TyVars open = {0};
    ty_collect_variables(type, &open);
    Map substitution = {0};
    for (size_t at = 0; at < open.count; at++)
        map_put(&substitution, open.items[at], ty_constructor(world_type(world, "Int")));
    return ty_substitute(type, &substitution);
}

static Tree *stated_generator(const Question *question, size_t at)
{
    return at < question->generators.count ? question->generators.items[at] : NULL;
}

bool generator_is_written(const Posed *posed, size_t at)
{
    Unit *root = posed->module->root;
    if (!posed->is_property || (root->world->options.all_values && !posed->question->draws_result))
        return false;
    const Ty *type = posed->reading->specialised.variable_types.items[at];
    return stated_generator(posed->question, at)
           || has_written_instance(root, at_int(root->world, type));
}

bool generators_matter(const Posed *posed)
{
    for (size_t at = 0; at < posed->reading->specialised.variables.count; at++)
        if (generator_is_written(posed, at))
            return true;
    return false;
}

ClaimReading generators_reading(const Posed *posed)
{
    ClaimReading reading = *posed->reading;
    Choice choice = choice_new(posed->question->definition);
    bool is_open = false;
    for (size_t at = 0; at < choice.types.count; at++) {
        const Ty *type = ty_substitute(choice.types.items[at], &reading.instantiation.types);
        choice.types.items[at] = at_int(posed->module->root->world, type);
        is_open |= !ty_equal(type, choice.types.items[at]);
    }
    if (!is_open)
        return reading;
    reading.kind = reading.kind == READING_GENERAL ? READING_INSTANCE : reading.kind;
    reading.choice = choice_show(&choice);
    reading.instantiation = choice_instantiation(&choice);
    reading.specialised =
        specialise_question(posed->module->specialiser, posed->question, &reading.instantiation);
    return reading;
}

/* Generators as core terms */

/* An argument, and its generator. That may mention the arguments before it. */
typedef struct Draw {
    const Variable *variable;
    const Term *generator[WIDTHS_EXACT + 1];
    bool is_written;
    Reliance reliance;
} Draw;

typedef VECTOR(Draw) Draws;

/* The question whose one side is the generator of argument number `at`. */
static const Question *generator_question(const Posed *posed, size_t at)
{
    Tree *sides = stated_generator(posed->question, at);
    if (sides)
        return question_with_sides(posed->question, at, sides);
    World *world = posed->module->root->world;
    Span span = posed->question->definition->entity.span;
    const Ty *type = posed->reading->specialised.variable_types.items[at];
    Tree *method =
        tree_variable(span, (Definition *)quickcheck_entity(world, NAME_OF_VALUE, "arbitrary"));
    check_signature(method->as.use.variable);
    VECTOR_PUSH(&method->as.use.types, type);
    const Ty *scheme = method->as.use.variable->type;
    Map instance = ty_bind(ty_quantified(scheme), method->as.use.types);
    sides = tree_new(TREE_SIDES, span);
    VECTOR_PUSH(&sides->as.sides,
                (TreeSides){.left = method, .type = ty_substitute(ty_body(scheme), &instance)});
    return question_with_sides(posed->question, 0, sides);
}

static const Fault *read_draw(const Posed *posed, size_t at, Draw *draw)
{
    const Question *question = generator_question(posed, at);
    Instantiation instantiation = posed->reading->instantiation;
    instantiation.variables = posed->reading->specialised.variables;
    for (Widths widths = WIDTHS_UNBOUNDED; widths <= WIDTHS_EXACT; widths++) {
        instantiation.widths = widths;
        Specialised result =
            specialise_question(posed->module->specialiser, question, &instantiation);
        if (result.fault)
            return result.fault;
        draw->generator[widths] = result.sides.items[0].equation.left;
        if (widths == WIDTHS_UNBOUNDED)
            draw->reliance = result.reliance;
    }
    return NULL;
}

/* The other arguments are drawn too, since a test makes them all at one size. But not those that
   hold functions, of which the library's generator makes only the constant ones. */
static const Fault *read_draws(const Posed *posed, Draws *draws)
{
    const Specialised *specialised = &posed->reading->specialised;
    for (size_t at = 0; at < specialised->variables.count; at++) {
        const Ty *type = specialised->variable_types.items[at];
        Draw draw = {specialised->variables.items[at],
                     .is_written = generator_is_written(posed, at)};
        if (!draw.is_written && contents_of(posed->module, type).functions)
            continue;
        const Fault *fault = read_draw(posed, at, &draw);
        if (!fault)
            VECTOR_PUSH(draws, draw);
        if (!fault || !draw.is_written)
            continue;
        const TyCon *head = stated_generator(posed->question, at) ? NULL : ty_head(type);
        const Fault *unlinked =
            head ? unit_unlinked_instance(posed->module->root, symbol_of("Arbitrary"), head) : NULL;
        return unlinked ? unlinked : fault;
    }
    return NULL;
}

/* To prove */

static Equation holds(const Term *test)
{
    return (Equation){test, term_boolean(true), boolean_type()};
}

static void trust(Claim *claim, const char *step)
{
    for (size_t at = 0; at < claim->trusted.count; at++)
        if (strcmp(claim->trusted.items[at], step) == 0)
            return;
    VECTOR_PUSH(&claim->trusted, step);
}

/* False if the generators guarantee nothing. */
static bool assume_guarantees(const Posed *posed, Draws draws, Claim *claim)
{
    Substitution values = {0};
    Equations premises = {0};
    bool is_news = false;
    Claim steps = *claim;
    VECTOR_DETACH(&steps.trusted);
    VECTOR_DETACH(&claim->trusted);
    for (size_t at = 0; at < draws.count; at++) {
        const Draw *draw = &draws.items[at];
        if (!draw->is_written)
            continue;
        Guarantee guarantee =
            guarantee_of(posed->module, term_substitute(draw->generator[WIDTHS_UNBOUNDED], &values),
                         draw->variable->name);
        Variables unknowns = {0};
        term_collect_variables(term_substitute(draw->generator[WIDTHS_UNBOUNDED], &values),
                               &unknowns);
        if (guarantee.conditions.count == 0 && guarantee.value->kind == TERM_VARIABLE
            && !variables_contain(&unknowns, guarantee.value->as.variable))
            continue;
        is_news = true;
        VECTOR_PUSH(&values, (Binding){draw->variable, guarantee.value});
        for (size_t next = 0; next < guarantee.conditions.count; next++)
            VECTOR_PUSH(&premises, holds(guarantee.conditions.items[next]));
        faithful_qualify(posed, &draw->reliance, &steps);
    }
    const Sequent *sequent = sequent_substitute(claim->sequent, &values);
    for (size_t at = 0; at < sequent->premises.count; at++)
        VECTOR_PUSH(&premises, sequent->premises.items[at]);
    Substitution typed = {0};
    claim->sequent = is_news ? sequent_infer(sequent_new(premises, sequent->goal), &typed) : NULL;
    Variables variables = posed->reading->specialised.variables;
    for (size_t at = 0; at < variables.count; at++) {
        const Term *value = term_substitute(variables.items[at]->term, &values);
        VECTOR_PUSH(&claim->inputs, (Binding){variables.items[at], term_substitute(value, &typed)});
    }
    claim->proof_only = true;
    claim->inconclusive = "it does not follow from what is known of its generators";
    claim->bounded = NULL;
    for (size_t at = 0; at < steps.trusted.count; at++)
        trust(claim, steps.trusted.items[at]);
    trust(claim, "it is about what its generators make, and they are taken not to crash or loop");
    return claim->sequent != NULL;
}

/* To refute */

/* The choices of one draw: the arguments of `succeeds` and `made` that follow the generator. */
typedef struct Supply {
    const Variable *size;
    const Variable *flags;
    const Variable *numbers;
} Supply;

/* `term`, with each variable that it mentions bound to its value, which is then shared. */
static const Term *under(const Substitution *values, const Term *term)
{
    for (size_t at = values->count; at-- > 0;)
        if (term_mentions(term, values->items[at].variable))
            term = term_apply1(term_lambdas(1, &values->items[at].variable, term),
                               values->items[at].value);
    return term;
}

/* The sequent over the supplies, given that each generator comes to an end on its own. */
static const Sequent *over_supplies(const Posed *posed, const Sequent *sequent, Draws draws,
                                    const Supply *supplies, Widths widths, Substitution *values)
{
    const Term *succeeds = gen_function(posed->module, "succeeds")->term;
    const Term *made = gen_function(posed->module, "made")->term;
    Equations premises = {0};
    for (size_t at = 0; at < draws.count; at++) {
        const Term *run[] = {draws.items[at].generator[widths], supplies[at].size->term,
                             supplies[at].flags->term, supplies[at].numbers->term};
        VECTOR_PUSH(&premises, holds(under(values, term_apply(succeeds, COUNT_OF(run), run))));
        VECTOR_PUSH(values,
                    (Binding){draws.items[at].variable, term_apply(made, COUNT_OF(run), run)});
    }
    for (size_t side = 0; side < sequent_sides(sequent); side++)
        sequent = sequent_with_side(sequent, side, under(values, sequent_side(sequent, side)));
    for (size_t at = 0; at < sequent->premises.count; at++)
        VECTOR_PUSH(&premises, sequent->premises.items[at]);
    return sequent_new(premises, sequent->goal);
}

/* Each number of a supply may be an edge of Int, where a test for overflow looks. */
static const Range *range_of_numbers(void)
{
    Range *number = NEW(Range);
    *number = (Range){.is_integer = true, .width = {INT_BITS, true}};
    Range *list = NEW(Range);
    VECTOR_PUSH(&list->fields, (Ranges){0});
    VECTOR_PUSH(&list->fields, (Ranges){0});
    VECTOR_PUSH(&VECTOR_LAST(&list->fields), number);
    VECTOR_PUSH(&VECTOR_LAST(&list->fields), list);
    return list;
}

/* False if no counterexample could be trusted. */
static bool quantify_over_choices(const Posed *posed, Draws draws, Claim *claim)
{
    VECTOR_DETACH(&claim->trusted);
    for (size_t at = 0; at < draws.count; at++) {
        faithful_qualify(posed, &draws.items[at].reliance, claim);
        if (!faithful_heed_catches(&draws.items[at].reliance, claim))
            return false;
    }
    const Type *parameters = gen_function(posed->module, "succeeds")->type->arguments[1];
    const Type *flags = parameters->arguments[1]->arguments[0];
    const Type *numbers = parameters->arguments[1]->arguments[1]->arguments[0];
    const Variable *size = variable_new(symbol_of("size"), integer_type(), false);

    Bounded *bounded = NEW(Bounded);
    const Bounded *own = claim->bounded;
    *bounded = own ? *own : (Bounded){.sequent = claim->sequent, .goal = NEW(Range)};
    bounded->ranges = (Map){0};
    Variables variables = posed->reading->specialised.variables;
    for (size_t at = 0; own && own->sequent && at < variables.count; at++)
        map_put(&bounded->ranges, variables.items[at], map_get(&own->ranges, variables.items[at]));
    VECTOR_DETACH(&bounded->widths);
    VECTOR_PUSH(&bounded->widths, (Width){INT_BITS, true});

    Supply *supplies = NEW_ARRAY(Supply, draws.count);
    for (size_t at = 0; at < draws.count; at++) {
        supplies[at] = (Supply){size, variable_new(symbol_of("flags"), flags, false),
                                variable_new(symbol_of("numbers"), numbers, false)};
        map_put(&bounded->ranges, supplies[at].numbers, range_of_numbers());
    }
    Substitution values = {0};
    if (bounded->sequent)
        bounded->sequent =
            over_supplies(posed, bounded->sequent, draws, supplies, WIDTHS_EXACT, &values);
    for (size_t at = 0; at < variables.count; at++)
        VECTOR_PUSH(&claim->inputs,
                    (Binding){variables.items[at], under(&values, variables.items[at]->term)});
    claim->sequent =
        over_supplies(posed, claim->sequent, draws, supplies, WIDTHS_UNBOUNDED, &(Substitution){0});
    claim->bounded = bounded;
    claim->refute_only = true;
    return true;
}

Renderings generators_render(const Posed *posed, Renderings general, const Fault **fault)
{
    Renderings renderings = {0};
    Draws draws = {0};
    *fault = read_draws(posed, &draws);
    if (*fault)
        return renderings;
    const Claim *provable = NULL;
    const Claim *refutable = NULL;
    for (size_t at = 0; at < general.count; at++) {
        general.items[at].total_only = true;
        provable = general.items[at].refute_only ? provable : &general.items[at];
        refutable = general.items[at].proof_only ? refutable : &general.items[at];
    }
    /* A proof from guarantees trusts a step, where the failure that is expected may lie. */
    if (posed->question->is_negated)
        provable = NULL;
    Claim claim = provable ? *provable : (Claim){0};
    if (provable && assume_guarantees(posed, draws, &claim))
        VECTOR_PUSH(&renderings, claim);
    claim = refutable ? *refutable : (Claim){0};
    if (refutable && quantify_over_choices(posed, draws, &claim))
        VECTOR_PUSH(&renderings, claim);
    if (renderings.count == 0)
        *fault = fault_unsupported(posed->question->definition->entity.span,
                                   "a generator for the types that this property has");
    return renderings;
}
