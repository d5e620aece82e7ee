#include "front/haskell/claims/overload.h"

#include "front/haskell/claims/choice.h"
#include "front/haskell/claims/laws.h"
#include "front/haskell/claims/stand_in.h"
#include "front/surface/types/check.h"
#include "front/surface/types/class.h"
#include "front/surface/types/declare.h"

enum {
    MAX_WITNESSES = 4,  /* For one claim, with its instance. */
    MAX_INSTANCES = 64, /* Of the user's classes, for one claim. */
    MAX_CHOICES = 24,   /* For one reading. An instance may bring new variables, without end. */
    MAX_ABSTRACT_TRIES = 64,
};

/* Laws */

/* Then its methods are defined by those of a subclass, from whose laws its own follow. */
static bool is_defined_by_subclass(World *world, Tys given, const Ty *constraint)
{
    const Unit *laws = laws_unit(world);
    for (size_t at = 0; at < laws->instances.count; at++) {
        ClassInstance *template = laws->instances.items[at];
        Map types = {0};
        if (template->type_class == ty_head(constraint) && !declare_instance(template)
            && template->context.count == 1 && ty_match(template->head, constraint, &types)
            && tys_have(given, ty_substitute(template->context.items[0], &types)))
            return true;
    }
    return false;
}

static const Sequent *law_at(Specialiser *specialiser, const Question *law, Tys given,
                             const Ty *constraint)
{
    Instantiation instantiation = {.given = given};
    Tys context = ty_context(law->definition->type);
    size_t at = 0;
    while (at < context.count && ty_head(context.items[at]) != ty_head(constraint))
        at++;
    if (at == context.count || !ty_match(context.items[at], constraint, &instantiation.types))
        return NULL;
    Specialised specialised = specialise_question(specialiser, law, &instantiation);
    if (specialised.fault)
        return NULL;
    Equation goal = VECTOR_POP(&specialised.sides).equation;
    Equations premises = {0};
    for (size_t next = 0; next < specialised.sides.count; next++)
        VECTOR_PUSH(&premises, specialised.sides.items[next].equation);
    return term_equal(goal.left, goal.right) ? NULL : sequent_new(premises, goal);
}

/* The law of `m >>= pure`, said of `m >>= \x -> pure x`, which rewriting does not take for the
   same. Null if its last argument is no such function. */
static const Sequent *eta_expanded(const Sequent *law)
{
    const Term *left = law->goal.left;
    const Term *last = left->kind == TERM_APPLY ? left->kids[left->count - 1] : left;
    if (last->kind != TERM_FUNCTION || !last->as.function->type
        || last->as.function->type->kind != TYPE_FUNCTION || last == left)
        return NULL;
    last = term_lambda(symbol_of("x"), term_apply1(last, term_bound(0)));
    return sequent_with_side(law, SIDE_LEFT, term_with_kid(left, left->count - 1, last));
}

static ClassLaws laws_at(Specialiser *specialiser, World *world, Tys given, const Ty *constraint)
{
    ClassLaws laws = {0};
    TyCon *type_class = ty_head(constraint);
    StatedLaws stated =
        type_class->entity.home->is_library ? laws_of_class(type_class) : (StatedLaws){0};
    for (size_t at = 0; at < stated.count; at++) {
        const StatedLaw *own = &stated.items[at];
        Question *question =
            own->is_assumed ? resolve_question(laws_unit(world), own->rule, QUESTION_RULE) : NULL;
        const Sequent *sequent = question && !check_question(question, false)
                                     ? law_at(specialiser, question, given, constraint)
                                     : NULL;
        if (!sequent)
            continue;
        ClassLaw law = {text_format("%s: %s", ty_show(constraint), own->title),
                        own->is_total ? sequent_with_scope(sequent, true, NULL) : sequent};
        VECTOR_PUSH(&laws, law);
        law.sequent = eta_expanded(law.sequent);
        if (law.sequent)
            VECTOR_PUSH(&laws, law);
    }
    return laws;
}

/* Claims that share an opaque type share its laws too. */
static ClassLaws remembered_laws(Specialiser *specialiser, World *world, Tys given,
                                 const Ty *constraint)
{
    const Ty *subject = ty_arguments(constraint).items[0];
    if (ty_follow(subject)->kind != TY_CONSTRUCTOR)
        return laws_at(specialiser, world, given, constraint);
    const Symbol *key =
        symbol_of(text_format("laws %p %p", (void *)ty_head(constraint), (void *)ty_head(subject)));
    if (!map_get(specialiser_memory(specialiser), key)) {
        ClassLaws laws = laws_at(specialiser, world, given, constraint);
        map_put(specialiser_memory(specialiser), key, COPY_ARRAY(ClassLaws, &laws, 1));
    }
    return *(const ClassLaws *)map_get(specialiser_memory(specialiser), key);
}

static bool has_method_used(const Reliance *reliance, const Ty *subject)
{
    for (size_t at = 0; at < reliance->templates.count; at++)
        if (tys_have(ty_arguments(reliance->templates.items[at]), subject))
            return true;
    return false;
}

static void add_laws(Specialiser *specialiser, World *world, ClaimReading *reading)
{
    Tys given = reading->instantiation.given;
    for (size_t at = 0; at < given.count; at++) {
        Tys arguments = ty_arguments(given.items[at]);
        if (!ty_head(given.items[at]) || arguments.count != 1
            || !has_method_used(&reading->specialised.reliance, arguments.items[0])
            || is_defined_by_subclass(world, given, given.items[at]))
            continue;
        ClassLaws laws = remembered_laws(specialiser, world, given, given.items[at]);
        for (size_t next = 0; next < laws.count; next++)
            VECTOR_PUSH(&reading->laws, laws.items[next]);
    }
}

/* Readings */

/* A question or a definition, for which types are sought. */
typedef struct Subject {
    Specialiser *specialiser;
    const Question *question; /* Or null. */
    Definition *definition;
    Widths widths;
} Subject;

static ClaimReading read_at(const Subject *subject, const Choice *choice, ClaimReadingKind kind)
{
    ClaimReading reading = {kind, choice_instantiation(choice), .choice = choice_show(choice)};
    reading.instantiation.widths = subject->widths;
    reading.fixes_constructor = choice_fixes_constructor(choice);
    reading.specialised =
        subject->question
            ? specialise_question(subject->specialiser, subject->question, &reading.instantiation)
            : specialise_definition(subject->specialiser, subject->definition,
                                    &reading.instantiation);
    return reading;
}

static ClaimReading without_instance(const Subject *subject, const Choice *choice,
                                     const TyVar *variable)
{
    Tys context = choice_context(choice);
    size_t at = 0;
    while (at < context.count && !ty_mentions(context.items[at], variable))
        at++;
    const char *what = at < context.count ? ty_show(context.items[at]) : variable->name->text;
    return (ClaimReading){READING_INSTANCE, .specialised.fault = fault_new(
                                                subject->definition->entity.span,
                                                "no type is known at which to try `%s`", what)};
}

/* The readings at one type for each variable of the library's classes, and at every declared type
   for the user's. */
typedef struct Survey {
    const Subject *subject;
    size_t rank; /* Which witness to take, or the last if there are fewer. */
    size_t most;
    ClaimReadings readings;
} Survey;

/* A number with a fraction is never only what it is as a Rational. */
static bool is_only_witness(const Choice *choice)
{
    Map substitution = ty_bind(choice->variables, choice->types);
    Tys context = class_closure(ty_context(choice->scheme));
    for (size_t at = 0; at < context.count; at++) {
        const TyCon *type_class = ty_head(context.items[at]);
        if (type_class && entity_is(&type_class->entity, "Base", "Fractional")
            && !ty_equal(context.items[at], ty_substitute(context.items[at], &substitution)))
            return true;
    }
    return false;
}

/* `reading` is that at `choice`. `is_new` says that an earlier rank has not had it. */
static void survey_from(Survey *survey, const Choice *choice, ClaimReading reading, unsigned depth,
                        bool is_new)
{
    const TyVar *needed = reading.specialised.needed;
    if (!needed || depth == MAX_CHOICES) {
        reading.kind =
            survey->rank > 0 || is_only_witness(choice) ? READING_WITNESS : READING_INSTANCE;
        if (is_new)
            VECTOR_PUSH(&survey->readings, reading);
        return;
    }
    /* The variables that an instance brings with it get one type each. */
    bool is_users = choice_is_users(choice, needed),
         is_own = tyvars_have(choice->variables, needed);
    Choices choices =
        choice_instances(choice, needed, is_users ? survey->most + 1 : survey->rank + 1);
    if (choices.count == 0 && is_new)
        VECTOR_PUSH(&survey->readings, without_instance(survey->subject, choice, needed));
    size_t first = is_users || choices.count == 0 ? 0 : choices.count - 1, end = choices.count;
    if (is_users && !is_own && end > 0) {
        first = choice_plainest(choices);
        end = first + 1;
    }
    for (size_t at = first; at < end && survey->readings.count < survey->most; at++)
        survey_from(survey, &choices.items[at],
                    read_at(survey->subject, &choices.items[at], READING_INSTANCE), depth + 1,
                    is_new || (!is_users && at == survey->rank));
    const Fault *unread =
        is_users && is_own && is_new ? choice_unread_instance(choice, needed) : NULL;
    if (unread && survey->readings.count < survey->most)
        VECTOR_PUSH(&survey->readings,
                    (ClaimReading){READING_INSTANCE, .specialised.fault = unread});
}

static ClaimReadings survey_at(const Subject *subject, const Choice *open, ClaimReading general,
                               size_t rank, size_t most)
{
    Survey survey = {subject, rank, most, {0}};
    survey_from(&survey, open, general, 0, rank == 0);
    return survey.readings;
}

/* As many of the needed variables as can be are opaque. One that cannot, such as a number, takes
   its first instance. The result has a fault if there is no such reading. */
static ClaimReading abstract_from(const Subject *subject, const Choice *choice,
                                  ClaimReading reading, unsigned *tries)
{
    const TyVar *needed = reading.specialised.needed;
    if (!needed && !reading.specialised.fault
        && (!choice_has_opaque(choice) || is_only_witness(choice)))
        reading.specialised.fault = fault_new((Span){0}, "no type is left abstract");
    if (!needed || ++*tries > MAX_ABSTRACT_TRIES)
        return reading;
    Choice opaque = choice_opaque(subject->specialiser, choice, needed);
    reading = abstract_from(subject, &opaque, read_at(subject, &opaque, READING_ABSTRACT), tries);
    if (!reading.specialised.fault || choice_is_users(choice, needed))
        return reading;
    Choices first = choice_instances(choice, needed, 1);
    return first.count == 0 ? reading
                            : abstract_from(subject, first.items,
                                            read_at(subject, first.items, READING_ABSTRACT), tries);
}

ClaimReadings overload_readings(Specialiser *specialiser, const Question *question,
                                bool is_property)
{
    ClaimReadings readings = {0};
    Definition *definition = question->definition;
    if (definition->entity.fault) {
        VECTOR_PUSH(&readings, (ClaimReading){.specialised.fault = definition->entity.fault});
        return readings;
    }
    Subject subject = {specialiser, question, definition, WIDTHS_UNBOUNDED};
    Choice open = choice_new(definition);
    ClaimReading general = read_at(&subject, &open, READING_GENERAL);
    if (!general.specialised.needed) {
        VECTOR_PUSH(&readings, general);
        return readings;
    }

    ClaimReading abstract = abstract_from(&subject, &open, general, &(unsigned){0});
    if (!abstract.specialised.fault) {
        abstract.is_testable = stand_in_for_comparisons(specialiser, &abstract.specialised);
        add_laws(specialiser, definition->entity.home->world, &abstract);
        VECTOR_PUSH(&readings, abstract);
    }
    ClaimReadings instances = survey_at(&subject, &open, general, 0, MAX_INSTANCES + 1);
    if (instances.count > MAX_INSTANCES)
        VECTOR_LAST(&instances).specialised = (Specialised){
            .fault = fault_unsupported(definition->entity.span,
                                       text_format("a claim at over %d instances", MAX_INSTANCES))};
    for (size_t rank = 1; rank < MAX_WITNESSES && !is_property; rank++) {
        ClaimReadings witness = survey_at(&subject, &open, general, rank, 1);
        if (witness.count == 0)
            break;
        if (!witness.items[0].specialised.fault)
            VECTOR_PUSH(&readings, witness.items[0]);
    }
    if (instances.count == 1 && instances.items[0].specialised.fault && readings.count > 0)
        return readings;
    for (size_t at = 0; at < instances.count; at++)
        VECTOR_PUSH(&readings, instances.items[at]);
    return readings;
}

static Specialised plain(const Subject *subject)
{
    Choice open = choice_new(subject->definition);
    return survey_at(subject, &open, read_at(subject, &open, READING_GENERAL), 0, 1)
        .items[0]
        .specialised;
}

Specialised overload_plain_definition(Specialiser *specialiser, Definition *definition)
{
    const Fault *fault = check_signature(definition);
    return fault ? (Specialised){.fault = fault}
                 : plain(&(Subject){specialiser, NULL, definition, WIDTHS_UNBOUNDED});
}

Specialised overload_plain_question(Specialiser *specialiser, const Question *question,
                                    Widths widths)
{
    const Fault *fault = question->definition->entity.fault;
    return fault ? (Specialised){.fault = fault}
                 : plain(&(Subject){specialiser, question, question->definition, widths});
}
