#include "front/haskell/claims/overload.h"

#include "front/haskell/claims/choice.h"
#include "front/haskell/claims/stand_in.h"
#include "front/surface/types/check.h"
#include "front/surface/types/class.h"

enum {
    MAX_WITNESSES = 4,  /* For one claim, with its instance. */
    MAX_INSTANCES = 64, /* Of the user's classes, for one claim. */
    MAX_CHOICES = 24,   /* For one reading. An instance may bring new variables, without end. */
    MAX_ABSTRACT_TRIES = 64,
};

/* A question or a definition, for which types are sought. */
typedef struct Subject {
    Specialiser *specialiser;
    const Question *question; /* Or null. */
    Definition *definition;
    Widths widths;
} Subject;

static ClaimReading read_at(const Subject *subject, const Choice *choice, ClaimReadingKind kind)
{
    ClaimReading reading = {kind, .instantiation = choice_instantiation(choice),
                            .choice = choice_show(choice)};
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
    bool is_declared; /* It has met a class of the user's. */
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
    bool is_users = choice_is_users(choice, needed),
         is_own = tyvars_have(choice->variables, needed);
    size_t most = is_users ? survey->most + 1 : survey->rank + 1;
    /* The variables that an instance brings with it get one type each. So does each while a new
       witness is sought, or the search could be exponential. */
    Choices choices = is_users && (!is_own || !is_new) ? choice_plainest(choice, needed, most)
                                                       : choice_instances(choice, needed, most);
    if (choices.count == 0 && is_new)
        VECTOR_PUSH(&survey->readings, without_instance(survey->subject, choice, needed));
    size_t first = is_users || choices.count == 0 ? 0 : choices.count - 1, end = choices.count;
    survey->is_declared |= is_users;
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
    Survey survey = {subject, rank, .most = most};
    survey_from(&survey, open, general, 0, rank == 0);
    for (size_t at = 0; at < survey.readings.count; at++)
        survey.readings.items[at].is_declared = survey.is_declared;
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
                                bool with_witnesses)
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
        abstract.laws = assumed_laws(specialiser, definition, &abstract.instantiation,
                                     &abstract.specialised.reliance);
        VECTOR_PUSH(&readings, abstract);
    }
    ClaimReadings instances = survey_at(&subject, &open, general, 0, MAX_INSTANCES + 1);
    if (instances.count > MAX_INSTANCES)
        VECTOR_LAST(&instances).specialised = (Specialised){
            .fault = fault_unsupported(definition->entity.span,
                                       text_format("a claim at over %d instances", MAX_INSTANCES))};
    for (size_t rank = 1; rank < MAX_WITNESSES && with_witnesses; rank++) {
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
