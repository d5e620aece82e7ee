#include "front/haskell/claims/claims.h"

#include "front/haskell/claims/clients.h"
#include "front/haskell/claims/contents.h"
#include "front/haskell/claims/faithful.h"
#include "front/haskell/claims/generators.h"
#include "front/haskell/claims/property.h"
#include "front/haskell/claims/question.h"
#include "front/haskell/claims/supplied.h"
#include "front/haskell/claims/widths.h"
#include "front/haskell/specialise/native.h"
#include "front/surface/types/check.h"
#include "front/surface/types/declare.h"

#include <stdlib.h>
#include <string.h>

enum {
    /* The steps that opaque types are worth. Where no guess can be tested, a proof is found soon or
       never. */
    ABSTRACT_EFFORT = 100000,
    TESTABLE_EFFORT = 1000000,
    WITNESS_EFFORT = 10000, /* Its last turn: it is searched while each before it is tried. */
};

static const Claim *unsupported(Claim claim, const Fault *fault)
{
    claim.unsupported = fault_explain(fault);
    return COPY_ARRAY(Claim, &claim, 1);
}

static const char *doubt_about_names(const HaskellModule *module, const Question *question)
{
    if (question->implied.count == 0)
        return NULL;
    const Symbol *name = question->implied.items[0]->entity.name;
    const char *source = unit_possible_suppliers(module->root, (SynName){.symbol = name});
    return source ? text_format("it is false if %s is a variable, but that name may come from %s; "
                                "bind the variables with forall",
                                name->text, source)
                  : NULL;
}

static const char *read_at_one_instance(const ClaimReading *reading)
{
    return text_format("it is read at one instance: %s", reading->choice);
}

/* The claim of one reading, before any doubt about its counterexamples. */
static Claim claim_of_reading(const Posed *posed, Claim claim, const char *scope)
{
    const ClaimReading *reading = posed->reading;
    claim.sequent = specialised_sequent(&reading->specialised);
    claim.instance = reading->choice;
    ClaimReading *state = COPY_ARRAY(ClaimReading, reading, 1);
    state->question = posed->question;
    claim.state = state;
    faithful_qualify(posed, &reading->specialised.reliance, &claim);
    /* That a transformer is lawful over one monad says little of any other. */
    if (claim.law && reading->fixes_constructor)
        claim.partial_result = text_format("it is proved only at %s", reading->choice);
    switch (reading->kind) {
    case READING_GENERAL:
        break;
    case READING_ABSTRACT:
        claim.proof_only = true;
        claim.inconclusive = "it does not follow from the laws of its classes that are known here";
        /* A law of an instance has no other chance of a proof. */
        if (!claim.law)
            claim.effort = reading->is_testable ? TESTABLE_EFFORT : ABSTRACT_EFFORT;
        if (reading->choice)
            VECTOR_PUSH(&claim.trusted, read_at_one_instance(reading));
        for (size_t at = 0; at < reading->laws.count; at++)
            VECTOR_PUSH(
                &claim.assumptions,
                (Assumption){.name = reading->laws.items[at].name,
                             .statement = reading->laws.items[at].sequent,
                             .follows_scope = claim.law && reading->laws.items[at].is_of_written});
        return claim;
    case READING_WITNESS:
        claim.refute_only = true;
        claim.effort = WITNESS_EFFORT;
        break;
    case READING_INSTANCE:
        VECTOR_PUSH(&claim.trusted, scope ? scope : read_at_one_instance(reading));
        break;
    }
    claim.bounded = widths_of_reading(posed->module, posed->question, reading);
    if (claim.for_clients && !posed->module->root->world->options.all_values)
        clients_qualify(posed, &claim);
    return claim;
}

/* The invariant of an argument can be assumed only if it has a variable. */
static bool takes_restricted_arguments(const HaskellModule *module, const Question *question)
{
    const Ty *type = question_goal(question)->type;
    return tycon_is_built_in(ty_head(type), "->") && contents_of(module, type).invariant;
}

static const char *read_at_each_instance(ClaimReadings readings, size_t first)
{
    Text text = {0};
    text_add(&text, "it is read at each declared instance, and a certificate has only the first: ");
    for (size_t at = first; at < readings.count; at++)
        if (readings.items[at].choice)
            text_printf(&text, "%s%s", at > first ? "; " : "", readings.items[at].choice);
    return text_string(&text);
}

/* A verdict lists the steps of the first instance, which must then stand for those of all. */
static void share_trusted_steps(Claim *claim, const Claim *other)
{
    VECTOR_DETACH(&claim->trusted);
    for (size_t next = 0; next < other->trusted.count; next++) {
        size_t at = 0;
        while (at < claim->trusted.count
               && strcmp(claim->trusted.items[at], other->trusted.items[next]) != 0)
            at++;
        if (at == claim->trusted.count)
            VECTOR_PUSH(&claim->trusted, other->trusted.items[next]);
    }
}

static Claim *chain(Renderings renderings, const Claim *conjunct)
{
    for (size_t at = 0; conjunct && at < renderings.count; at++)
        share_trusted_steps(&renderings.items[at], conjunct);
    for (size_t at = 0; at + 1 < renderings.count; at++)
        renderings.items[at].fallback = &renderings.items[at + 1];
    return renderings.items;
}

/* Returns the fault of a reading that has no rendering. */
static const Fault *add_renderings(const Posed *posed, Claim heading, const char *scope,
                                   Renderings *renderings)
{
    const Fault *fault = posed->reading->specialised.fault;
    fault = fault ? fault : faithful_fault(posed);
    if (!fault)
        faithful_render(posed, claim_of_reading(posed, heading, scope), renderings);
    return fault;
}

/* The claim of one reading, over the values that its generators make. */
static const Claim *render_generated(Posed posed, Claim heading, const char *scope)
{
    ClaimReading reading = generators_reading(&posed);
    posed.reading = &reading;
    Renderings renderings = {0};
    const Fault *fault = add_renderings(&posed, heading, scope, &renderings);
    if (!fault)
        renderings = generators_render(&posed, renderings, &fault);
    heading.cause = fault ? CAUSE_GENERATOR : heading.cause;
    return fault ? unsupported(heading, fault) : chain(renderings, heading.conjunct);
}

static bool has_abstract_inputs(const Claim *claim)
{
    while (claim && claim->abstract.count == 0)
        claim = claim->fallback;
    return claim != NULL;
}

/* The claim of some readings, over the values that a client can build. */
static const Claim *render_for_clients(Posed posed, const ClaimReading *readings, size_t count,
                                       Claim heading)
{
    Renderings renderings = {0};
    heading.fallback = heading.conjunct = NULL;
    for (size_t at = 0; at < count; at++) {
        posed.reading = &readings[at];
        if (readings[at].kind == READING_ABSTRACT || readings[at].specialised.fault)
            continue;
        ClaimReading reading = generators_reading(&posed);
        posed.reading = &reading;
        Renderings general = {0};
        add_renderings(&posed, heading, NULL, &general);
        clients_render(&posed, general, &renderings);
    }
    if (renderings.count > 0)
        return chain(renderings, NULL);
    heading.unsupported = "no way to build such values is known";
    heading.cause = CAUSE_GENERATOR;
    return COPY_ARRAY(Claim, &heading, 1);
}

/* The renderings of some readings, as a chain of fallbacks. If the claim has several instances,
   `scope` names them. */
static const Claim *render(Posed posed, const ClaimReading *readings, size_t count, Claim heading,
                           const char *scope)
{
    Renderings renderings = {0};
    const Fault *fault = NULL;
    for (size_t at = 0; at < count; at++) {
        posed.reading = &readings[at];
        const Fault *own = add_renderings(&posed, heading, scope, &renderings);
        fault = fault ? fault : own;
    }
    if (renderings.count == 0)
        return unsupported(
            heading,
            fault ? fault : fault_unsupported(heading.span, "a claim at the types that this has"));
    Claim *claim = chain(renderings, heading.conjunct);
    /* The last reading is that at which a property would be tested, if there is any such. */
    if (posed.reading->kind != READING_ABSTRACT && generators_matter(&posed))
        claim->generated = render_generated(posed, heading, scope);
    else if (!heading.proof_only && has_abstract_inputs(claim))
        claim->generated = render_for_clients(posed, readings, count, heading);
    return posed.question->draws_result && claim->generated ? claim->generated : claim;
}

/* Where a law can be read at any instances in its context, a proof at one does not settle it. The
   last rendering then only gives the reason. Proofs at all the declared instances of a user's class
   do settle it, unless they needed a monad or the like to be chosen too. */
static void insist_on_every_instance(ClaimReadings readings, Claim *heading)
{
    bool can_settle = VECTOR_LAST(&readings).is_declared;
    for (size_t at = 1; at < readings.count; at++)
        can_settle &= !readings.items[at].fixes_constructor;
    if (readings.items[0].kind != READING_ABSTRACT || readings.count < 2 || can_settle)
        return;
    for (size_t at = 1; at < readings.count; at++)
        readings.items[at].kind = READING_WITNESS;
    if (heading->fallback)
        return;
    Claim end = *heading;
    end.cause = CAUSE_BUDGET;
    end.unsupported = "no proof was found for all lawful instances, and no counterexample at those "
                      "that were tried";
    heading->fallback = COPY_ARRAY(Claim, &end, 1);
}

const Claim *haskell_claim(HaskellModule *module, const Question *question, Claim heading,
                           bool is_property)
{
    if (question->definition->entity.fault)
        return unsupported(heading, question->definition->entity.fault);
    if (takes_restricted_arguments(module, question))
        question = question_applied(question);
    if (question->is_negated) {
        heading.expectation = EXPECT_NONLAW;
        heading.total_only = true;
    }
    /* Only the first of a chain says which inputs count. */
    if (heading.proof_only && heading.fallback)
        heading.generated = heading.fallback->generated;
    heading.program = module->program;
    heading.doubt = heading.doubt ? heading.doubt : doubt_about_names(module, question);

    ClaimReadings readings =
        overload_readings(module->specialiser, question, !is_property && !heading.proof_only);
    Posed posed = {module, question, NULL, is_property};
    if (heading.law)
        insist_on_every_instance(readings, &heading);
    size_t first = 0;
    while (first + 1 < readings.count && readings.items[first].kind != READING_INSTANCE)
        first++;
    const char *scope = first + 1 < readings.count ? read_at_each_instance(readings, first) : NULL;
    for (size_t at = readings.count; --at > first;)
        heading.conjunct = render(posed, &readings.items[at], 1, heading, scope);
    return render(posed, readings.items, first + 1, heading, scope);
}

const Claim *haskell_written_claim(HaskellModule *module, const Question *question)
{
    const SynClaim *syntax = question->syntax;
    Claim heading = {.name = syntax->name,
                     .span = syntax->span,
                     .text = syntax->text,
                     .expectation = EXPECT_LAW};
    return haskell_claim(module, question, heading, false);
}

/* Int may pass for unbounded, but a program with Word8 is likely to count on wrapping round. */
const Query *haskell_query(HaskellModule *module, const Question *question)
{
    Span span = question->syntax->span;
    Specialiser *specialiser = module->specialiser;
    const Ty *scheme = question->definition->type;
    Instantiation native =
        specialiser->native ? native_instantiation(module->root, scheme) : (Instantiation){0};
    Specialised result = specialiser->native
                             ? specialise_question(specialiser, question, &native)
                             : overload_plain_question(specialiser, question, WIDTHS_UNBOUNDED);
    if (!result.fault && widths_go_beyond_int(&result.reliance))
        result = overload_plain_question(module->specialiser, question, WIDTHS_EXACT);
    if (result.fault) {
        haskell_refuse(module, span, result.fault);
        return NULL;
    }
    const Equation *only = &VECTOR_LAST(&result.sides).equation;
    const Query *query = COPY_ARRAY(Query, (&(Query){only->left, only->type, span}), 1);
    const Ty *type = VECTOR_LAST(&result.sides).type;
    for (size_t at = result.variables.count; at-- > 0;)
        type = ty_function(module->root->world, result.variable_types.items[at], type);
    Tys context = tys_substitute(ty_context(scheme), &native.types);
    QueryHeading heading = {result.variables, ty_forall((TyVars){0}, context, type)};
    map_put(specialiser_memory(specialiser), query, COPY_ARRAY(QueryHeading, &heading, 1));
    return query;
}

const QueryHeading *haskell_query_heading(const HaskellModule *module, const Query *query)
{
    return map_get(specialiser_memory(module->specialiser), query);
}

void haskell_refuse(const HaskellModule *module, Span span, const Fault *fault)
{
    Diagnostics *diagnostics = module->root->world->diagnostics;
    if (!fault->is_error || diagnostics->errors == 0)
        diagnose_error(diagnostics, span, "%s", fault_explain(fault));
}

/* Properties */

static void add_properties(HaskellModule *module, Claims *claims)
{
    Definitions values = haskell_values(module->root);
    Map supplied =
        module->root->world->options.all_values ? (Map){0} : supplied_names(module->root);
    for (size_t at = 0; at < values.count; at++) {
        Definition *definition = values.items[at];
        if (!is_property(&definition->entity))
            continue;
        Property property = property_read(module, definition);
        Claim heading = {.name = definition->entity.name->text,
                         .span = definition->entity.span,
                         .text = property.text,
                         .expectation = EXPECT_TOTAL_LAW};
        if (!property.fault && map_get(&supplied, definition->entity.name)) {
            heading.doubt = "it fails for some values, but the module gives it its arguments with "
                            "forAll; --all-values shows them";
            heading.cause = CAUSE_GENERATOR;
        }
        const Claim *claim = property.fault
                                 ? unsupported(heading, property.fault)
                                 : haskell_claim(module, property.question, heading, true);
        VECTOR_PUSH(claims, claim);
    }
}

/* Modules */

static int compare_places(Span first, Span second)
{
    return (first.start > second.start) - (first.start < second.start);
}

static int by_claim_place(const void *left, const void *right)
{
    return compare_places((*(const Claim *const *)left)->span,
                          (*(const Claim *const *)right)->span);
}

static int by_definition_place(const void *left, const void *right)
{
    return compare_places((*(const Definition *const *)left)->entity.span,
                          (*(const Definition *const *)right)->entity.span);
}

Definitions haskell_values(Unit *unit)
{
    Definitions values = {0};
    Map seen = {0};
    for (size_t at = 0; at < unit->definitions.count; at++) {
        const Symbol *name = unit->definitions.items[at]->entity.name;
        if (!strchr(name->text, ' ') && map_add(&seen, name))
            VECTOR_PUSH(&values, unit->definitions.items[at]);
    }
    for (size_t at = 0; at < unit->file->declarations.count; at++) {
        const SynDecl *declaration = unit->file->declarations.items[at];
        const SynUnread *unread = declaration->kind == SYN_UNREAD ? declaration->as.unread : NULL;
        for (size_t next = 0; unread && next < unread->values.count; next++) {
            SynName name = unread->values.items[next];
            if (syn_is_constructor(name.symbol) || !map_add(&seen, name.symbol))
                continue;
            Definition *value =
                definition_local(unit, name.symbol->text, name.span, DEFINED_BY_BODY);
            value->entity.fault = fault_unsupported(declaration->span, unread->what);
            VECTOR_PUSH(&values, value);
        }
    }
    if (values.count > 1)
        qsort((void *)values.items, values.count, sizeof *values.items, by_definition_place);
    return values;
}

Claims haskell_claims(HaskellModule *module)
{
    Claims claims = {0};
    for (size_t at = 0; at < module->root->claims.count; at++) {
        Question *rule =
            resolve_question(module->root, module->root->claims.items[at], QUESTION_RULE);
        check_question(rule, false);
        const Claim *claim = haskell_written_claim(module, rule);
        VECTOR_PUSH(&claims, claim);
    }
    add_properties(module, &claims);
    if (claims.count > 1)
        qsort((void *)claims.items, claims.count, sizeof *claims.items, by_claim_place);
    return claims;
}
