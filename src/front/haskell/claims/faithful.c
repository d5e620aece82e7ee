#include "front/haskell/claims/faithful.h"

#include "base/guard.h"
#include "front/haskell/claims/contents.h"
#include "front/haskell/claims/generators.h"
#include "front/haskell/claims/widths.h"

#include <string.h>

static const Fault *type_fault(const Posed *posed, const char *where, const Ty *type)
{
    return fault_unsupported(posed->question->definition->entity.span,
                             text_format("%s %s", where, ty_show(type)));
}

/* The core gives what a value hides one type for the whole claim. That stands for any type, so long
   as there is just one such value. */
static const Fault *hiding_fault(const Posed *posed, const Ty *type)
{
    const Ty *hiding = contents_inside(posed->module, ty_body(type)).hiding;
    return hiding ? type_fault(posed, "inside another type, the hidden type of", hiding) : NULL;
}

static const Fault *erasure_fault(const Posed *posed)
{
    const Specialised *specialised = &posed->reading->specialised;
    const Fault *fault = NULL;
    for (size_t at = 0; !fault && at < specialised->variable_types.count; at++)
        fault = hiding_fault(posed, specialised->variable_types.items[at]);
    const Ty *goal = VECTOR_LAST(&specialised->sides).type;
    for (const Ty *from = NULL; !fault && ty_is_function(goal, &from, &goal);)
        fault = hiding_fault(posed, from);
    return fault ? fault : hiding_fault(posed, goal);
}

const Fault *faithful_fault(const Posed *posed)
{
    const Specialised *specialised = &posed->reading->specialised;
    for (size_t at = 0; at < specialised->sides.count; at++) {
        const Ty *type = specialised->sides.items[at].type;
        const Fault *fault =
            posed->question->uses_equality ? contents_written_equality(posed->module, type) : NULL;
        if (fault)
            return fault;
        bool is_goal = at + 1 == specialised->sides.count;
        if (is_goal && posed->is_property)
            break;
        Contents contents = contents_of(posed->module, type);
        /* Our generators make the values that QuickCheck's do, but not from the same seeds. */
        if (contents.generators && !posed->is_property)
            return type_fault(posed, "an equation between generators, at the type", type);
        if (is_goal)
            break;
        if (contents.boxed)
            return type_fault(posed, "a premise between values of the recursive newtype",
                              ty_constructor(ty_head(contents.boxed)));
        if (contents.hiding)
            return type_fault(posed, "a premise between values of the type", contents.hiding);
    }
    return specialised->is_erased ? erasure_fault(posed) : NULL;
}

/* The library marks some things of QuickCheck's as models too, though they have no invariant. */
static const char DISJUNCTION[] = "disjunction";
static const char DISCARDS[] = "discards";
static const char LABELS[] = "labels";
static const char COVERAGE[] = "coverage";
static const char TIME[] = "time";
static const char SIZES[] = "sizes";

static bool is_data_model(const Symbol *model)
{
    static const char *const others[] = {DISJUNCTION, DISCARDS, LABELS, COVERAGE, TIME, SIZES};
    for (size_t at = 0; at < COUNT_OF(others); at++)
        if (strcmp(model->text, others[at]) == 0)
            return false;
    return true;
}

static bool reaches(const Reliance *reliance, const char *model)
{
    for (size_t at = 0; at < reliance->models.count; at++)
        if (strcmp(reliance->models.items[at]->text, model) == 0)
            return true;
    return false;
}

static bool reaches_data_model(const Reliance *reliance)
{
    for (size_t at = 0; at < reliance->models.count; at++)
        if (is_data_model(reliance->models.items[at]))
            return true;
    return false;
}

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

bool faithful_can_crash(const Sequent *sequent)
{
    Functions functions = {0};
    Map seen = {0};
    Map visited = {0};
    for (size_t side = 0; side < sequent_sides(sequent); side++) {
        if (has_bottom(sequent_side(sequent, side), &visited))
            return true;
        term_collect_functions(sequent_side(sequent, side), &seen, &functions);
    }
    for (size_t at = 0; at < functions.count; at++) {
        const Term *body = functions.items[at]->body;
        if (primitive_divides(functions.items[at]->primitive)
            || (body && has_bottom(body, &visited)))
            return true;
        if (body)
            term_collect_functions(body, &seen, &functions);
    }
    return false;
}

void faithful_qualify(const Posed *posed, const Reliance *reliance, Claim *claim)
{
    if (reliance->bounded.count > 0)
        VECTOR_PUSH(&claim->trusted,
                    "numbers are unbounded integers, also at Int and under Num: nothing overflows");
    if (posed->is_property && (posed->question->uses_equality || claim->sequent->premises.count > 0)
        && faithful_can_crash(claim->sequent))
        VECTOR_PUSH(&claim->trusted,
                    "the property may pass where a test would crash: two sides "
                    "that both fail are equal, and a premise that fails is not met");
    if (posed->question->drops_labels || reaches(reliance, LABELS))
        VECTOR_PUSH(&claim->trusted, "the labels of a test are taken to be defined");
    if (reaches(reliance, COVERAGE))
        VECTOR_PUSH(&claim->trusted, "the tests are taken to have the coverage that they ask for");
    if (reaches(reliance, TIME))
        VECTOR_PUSH(&claim->trusted, "each test is taken to end within its time limit");
    if (reaches(reliance, SIZES) && !claim->doubt) {
        claim->doubt = "it fails on a value that `mapSize` may keep from the test";
        claim->cause = CAUSE_GENERATOR;
    }
    for (size_t at = 0; at < reliance->models.count; at++)
        if (is_data_model(reliance->models.items[at]))
            VECTOR_PUSH(&claim->trusted,
                        text_format("%s is taken to behave as its abstract model does",
                                    reliance->models.items[at]->text));
    for (size_t at = 0; at < reliance->templates.count; at++)
        VECTOR_PUSH(&claim->trusted,
                    text_format("the other methods of %s agree with their defaults",
                                ty_show(reliance->templates.items[at])));
    /* The failure that a test expects may lie in just what a proof would trust. */
    claim->refute_only |= posed->question->is_negated && claim->trusted.count > 0;
}

/* Counterexamples */

/* Adds a premise, in its two readings, to the sequent and to its bounded form. */
static void add_premise(Claim *claim, Equation premise, Equation exact)
{
    claim->sequent = sequent_with_premise(claim->sequent, premise);
    if (!claim->bounded || !claim->bounded->sequent)
        return;
    Bounded *bounded = COPY_ARRAY(Bounded, claim->bounded, 1);
    bounded->sequent = sequent_with_premise(bounded->sequent, exact);
    claim->bounded = bounded;
}

static Equation is_false(Equation test)
{
    return (Equation){test.left, term_boolean(false), test.type};
}

/* If p crashes, QuickCheck's p .||. q goes on with q, where ours is bottom, and so is our
   `discard`. So True and False carry over, and bottom does not. False if no such counterexample can
   be told. */
static bool exclude_crashes(Claim *claim)
{
    if (!term_equal(claim->sequent->goal.right, term_boolean(true)))
        return false;
    const Sequent *exact = claim->bounded ? claim->bounded->sequent : NULL;
    claim->refute_only = true;
    add_premise(claim, is_false(claim->sequent->goal),
                is_false((exact ? exact : claim->sequent)->goal));
    return true;
}

static bool catches(const Reliance *reliance)
{
    return reaches(reliance, DISJUNCTION) || reaches(reliance, DISCARDS);
}

bool faithful_heed_catches(const Reliance *reliance, Claim *claim)
{
    return !catches(reliance) || exclude_crashes(claim);
}

/* A modifier restricts only what a property is given. Elsewhere it is any newtype. */
static bool restricts(const Posed *posed, Contents contents)
{
    return contents.invariant || (contents.modifier && posed->is_property);
}

/* The modifier at the top of a property's argument has its premise already. */
static Contents unchecked_contents(const Posed *posed, const Ty *type)
{
    bool is_checked = posed->is_property && contents_is_modifier(posed->module, type);
    return is_checked ? contents_inside(posed->module, type) : contents_of(posed->module, type);
}

/* The same instantiation, but with Int for a variable that it leaves open. */
static Instantiation with_int(const Posed *posed, Instantiation instantiation, const TyVar *needed)
{
    Map choice = {0};
    map_put(&choice, needed, ty_constructor(world_type(posed->module->root->world, "Int")));
    TyVars variables = ty_quantified(posed->question->definition->type);
    Map types = {0};
    for (size_t at = 0; at < variables.count; at++) {
        const Ty *chosen = map_get(&instantiation.types, variables.items[at]);
        map_put(&types, variables.items[at],
                ty_substitute(chosen ? chosen : ty_variable(variables.items[at]), &choice));
    }
    instantiation.types = types;
    return instantiation;
}

/* Adds the premise that each variable is valid. False if it cannot, and `needed` may say why. */
static bool assume_invariants(const Posed *posed, Claim *claim, const TyVar **needed)
{
    const Specialised *specialised = &posed->reading->specialised;
    for (size_t at = 0; at < specialised->variables.count; at++) {
        const Ty *type = specialised->variable_types.items[at];
        Contents contents = unchecked_contents(posed, type);
        if (!restricts(posed, contents))
            continue;
        /* Only QuickCheck's own generators are sure to heed a modifier. */
        claim->refute_only |=
            contents.modifier && (!posed->is_property || generator_is_written(posed, at));
        Specialised test =
            specialise_invariant(posed->module->specialiser, type, &posed->reading->instantiation);
        *needed = test.needed;
        if (!test.function)
            return false;
        Equation valid = {term_apply1(test.function->term, specialised->variables.items[at]->term),
                          term_boolean(true), boolean_type()};
        add_premise(claim, valid, valid);
    }
    return true;
}

/* The same. Where an invariant needs an instance that the claim does not, it is read at Int. */
static bool restrict_to_valid(Posed posed, Claim *claim)
{
    ClaimReading reading = *posed.reading;
    posed.reading = &reading;
    for (const TyVar *needed = NULL; !assume_invariants(&posed, claim, &needed);) {
        if (!needed)
            return false;
        reading.instantiation = with_int(&posed, reading.instantiation, needed);
        reading.specialised =
            specialise_question(posed.module->specialiser, posed.question, &reading.instantiation);
        if (reading.specialised.fault)
            return false;
        claim->sequent = specialised_sequent(&reading.specialised);
        claim->bounded = widths_of_reading(posed.module, posed.question, &reading);
        claim->refute_only = true;
    }
    return true;
}

/* What may make a counterexample of the core none of Haskell. */
typedef struct Hazards {
    bool any;            /* No counterexample can be trusted. */
    bool partial_inputs; /* Only a fully defined one can. */
    bool invalid_inputs; /* Only one that keeps the invariants of its types can. */
} Hazards;

/* In the core a strict field can hold bottom, and a box that holds bottom can be told from it. The
   arguments of any function in the sides are inputs too, and may be partial at either scope. */
static Hazards hazards_of(const Posed *posed)
{
    const HaskellModule *module = posed->module;
    const Specialised *specialised = &posed->reading->specialised;
    const Ty *goal = VECTOR_LAST(&specialised->sides).type;
    Contents sides = contents_of(module, goal);
    Hazards hazards = {
        .any = specialised->is_erased || sides.boxed || (sides.functions && sides.strict_fields)
               || (sides.functions && restricts(posed, contents_of_functions(module, goal))),
        .partial_inputs = reaches_data_model(&specialised->reliance)};
    for (size_t at = 0; at < specialised->variable_types.count; at++) {
        const Ty *type = specialised->variable_types.items[at];
        Contents contents = unchecked_contents(posed, type);
        hazards.any |= contents.functions
                       && (contents.boxed || restricts(posed, contents_of_functions(module, type)));
        hazards.partial_inputs |= contents.strict_fields;
        hazards.invalid_inputs |= restricts(posed, contents);
    }
    return hazards;
}

static void add_rendering(Renderings *renderings, Claim claim)
{
    if (!claim.proof_only || !claim.refute_only)
        VECTOR_PUSH(renderings, claim);
}

static const char *doubt_about_inputs(const Posed *posed, Hazards hazards)
{
    if (posed->reading->specialised.is_erased)
        return "it seems to fail, but on a value that its forall or existential type may rule out";
    if (hazards.any)
        return "it seems to fail, but a strict field, a recursive newtype or the invariant of a "
               "type may rule that case out";
    if (hazards.invalid_inputs)
        return "it seems to fail, but on a value that may break the invariant of its type";
    return hazards.partial_inputs
               ? "it seems to fail, but on a partial value that its type may not have"
               : "it seems to fail, but where a test may recover from a crash";
}

void faithful_render(const Posed *posed, Claim claim, Renderings *renderings)
{
    Hazards hazards = hazards_of(posed);
    const Reliance *reliance = &posed->reading->specialised.reliance;
    Claim careful = claim;
    careful.total_only |= hazards.partial_inputs || hazards.invalid_inputs;
    bool needs_care = hazards.partial_inputs || hazards.invalid_inputs || catches(reliance);
    bool refutes = !claim.proof_only && !hazards.any;

    if (!claim.proof_only)
        claim.inconclusive = doubt_about_inputs(posed, hazards);
    claim.proof_only = !refutes || needs_care;
    add_rendering(renderings, claim);
    if (refutes && needs_care && (!hazards.invalid_inputs || restrict_to_valid(*posed, &careful))
        && faithful_heed_catches(reliance, &careful))
        add_rendering(renderings, careful);
}
