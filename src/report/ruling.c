#include "report/ruling.h"

#include "base/guard.h"
#include "certificate/certificate.h"
#include "eval/readback.h"
#include "prove/accept.h"
#include "prove/promises.h"
#include "report/notation.h"
#include "report/subgoal.h"
#include "term/integer.h"

#include <assert.h>
#include <string.h>

const char ruling_core_equality[] = "observational equivalence";

enum {
    PROBED_VALUE_STEPS = 1000000,
    INPUT_STEPS = 1 << 24,
    INPUT_DEPTH = 1000,
    OPERAND_DEPTH = 100,
    LAZY_OPERAND_DEPTH = 8, /* It may be infinite. */
    LARGEST_OPERAND = 2000,
};

/* Those that the user wrote: a probe has more, which say where it looks. */
static Variables variables_of(const Claim *claim)
{
    Variables variables = {0};
    for (size_t i = 0; i < claim->inputs.count; i++)
        VECTOR_PUSH(&variables, claim->inputs.items[i].variable);
    if (claim->probed)
        term_collect_variables(claim->probed, &variables);
    else if (claim->sequent && variables.count == 0 && !claim->has_partial_inputs)
        variables = sequent_variables(claim->sequent);
    return variables;
}

/* The claim's own variables are named first, so that they keep their names. */
static Fields name_variables(const Notation *notation, const Claim *claim)
{
    Fields fields = {0};
    Variables variables = variables_of(claim);
    for (size_t i = 0; i < variables.count; i++)
        if (variables.items[i] != claim->observer && !claim->has_partial_inputs)
            VECTOR_PUSH(&fields, (Field){notation_variable(notation, variables.items[i]),
                                         notation_type(notation, variables.items[i]->type)});
    return fields;
}

static void locate(Ruling *ruling, Span span)
{
    if (!span.source)
        return;
    ruling->file = source_shown(span.source->path);
    ruling->position = span_position(span);
}

const char *ruling_name_of(const Claim *claim)
{
    return claim->name ? claim->name : "claim";
}

static size_t count_laws(const Module *module, const InstanceLaw *law)
{
    size_t count = 0;
    for (size_t i = 0; i < module->claims.count; i++) {
        const InstanceLaw *other = module->claims.items[i]->law;
        count += other && other->instance == law->instance;
    }
    return count;
}

Ruling *ruling_new(const Module *module, const Claim *claim, bool total)
{
    Ruling *ruling = NEW(Ruling);
    Notation notation = notation_new(module);
    ruling->name = ruling_name_of(claim);
    ruling->file = module ? module->source->path : "";
    ruling->package = module ? module->package : NULL;
    locate(ruling, claim->span);
    if (claim->span.source)
        ruling->end = span_position((Span){claim->span.source, claim->span.end, claim->span.end});
    ruling->claim = claim->text;
    ruling->law = claim->law;
    ruling->laws = claim->law ? count_laws(module, claim->law) : 0;
    ruling->stated = claim->expectation;
    ruling->revision = claim->revision;
    ruling->total_scope = total || claim->total_only || claim->expectation == EXPECT_TOTAL_LAW;
    ruling->variables = name_variables(&notation, claim);
    ruling->equality = claim->equality;
    return ruling;
}

Ruling *ruling_of_unchanged(const Module *module, const Claim *claim, bool total)
{
    Ruling *ruling = ruling_new(module, claim, total);
    ruling->lazy = total ? ANSWER_UNTRIED : ANSWER_PROVED;
    ruling->total = ANSWER_PROVED;
    return ruling;
}

/* The probe went no deeper than its own inputs are large. */
static const Term *probed_value(const Claim *claim, const Substitution *inputs)
{
    size_t depth = 2;
    for (size_t i = 0; i < inputs->count; i++)
        if (!term_mentions(claim->probed, inputs->items[i].variable))
            depth += inputs->items[i].value->size;
    Budget budget = budget_new(PROBED_VALUE_STEPS, 0);
    return term_evaluate(term_substitute(claim->probed, inputs), depth, &budget).term;
}

/* Null for a variable on which the claim does not depend. */
static const Term *input_value(const Claim *claim, const Variable *variable,
                               const Substitution *inputs)
{
    const Term *term = substitution_find(&claim->inputs, variable);
    if (!term || term == variable->term)
        return substitution_find(inputs, variable);
    Budget budget = budget_new(INPUT_STEPS, 0);
    return term_evaluate(term_substitute(term, inputs), INPUT_DEPTH, &budget).term;
}

/* Whether each side has a part where the other has bottom. A clash counts for both, and what is cut
   off or is a function for neither. */
static void compare_definedness(const Term *left, const Term *right, bool *left_more,
                                bool *right_more)
{
    guard_stack();
    if (term_is_ellipsis(left) || term_is_ellipsis(right))
        return;
    if (left->kind != TERM_CONSTRUCTOR || right->kind != TERM_CONSTRUCTOR) {
        *left_more |= left->kind == TERM_CONSTRUCTOR && right->kind == TERM_BOTTOM;
        *right_more |= right->kind == TERM_CONSTRUCTOR && left->kind == TERM_BOTTOM;
    } else if (left->as.constructor != right->as.constructor) {
        *left_more = *right_more = true;
    } else {
        for (unsigned i = 0; i < left->count; i++)
            compare_definedness(left->kids[i], right->kids[i], left_more, right_more);
    }
}

static Lazier lazier_version(const Counterexample *counterexample)
{
    bool older = false;
    bool newer = false;
    compare_definedness(counterexample->left, counterexample->right, &older, &newer);
    return older == newer ? LAZIER_NEITHER : older ? LAZIER_OLD : LAZIER_NEW;
}

/* The value of a term over the user's variables; null if it is not worth showing. */
static const Term *value_at(const Claim *claim, const Counterexample *counterexample,
                            const Term *term)
{
    term = term_substitute(term_substitute(term, &claim->inputs), &counterexample->inputs);
    if (term->variables)
        return NULL;
    Budget budget = budget_new(INPUT_STEPS, 0);
    Reading reading =
        term_evaluate(term, counterexample->total ? OPERAND_DEPTH : LAZY_OPERAND_DEPTH, &budget);
    return reading.exhausted || reading.term->size > LARGEST_OPERAND ? NULL : reading.term;
}

/* Those of the first relation that does not hold, or null. */
static const Operands *show_operands(const Notation *notation, const Claim *claim,
                                     const Counterexample *counterexample)
{
    const Module *module = notation->module;
    bool is_decided = claim->equality || term_equal(counterexample->left, term_boolean(false))
                      || term_equal(counterexample->left, term_boolean(true));
    if (!module || !module->language->relations || !is_decided)
        return NULL;
    Relations relations = module->language->relations(module, claim);
    for (size_t i = 0; i < relations.count; i++) {
        const Relation *relation = &relations.items[i];
        const Term *answer = value_at(claim, counterexample, relation->test);
        if (answer && term_equal(answer, term_boolean(true)))
            continue;
        bool fails = answer && term_equal(answer, term_boolean(false));
        const Term *left = fails ? value_at(claim, counterexample, relation->operands.left) : NULL;
        const Term *right = left ? value_at(claim, counterexample, relation->operands.right) : NULL;
        if (!right)
            return NULL;
        Operands *operands = NEW(Operands);
        operands->test = relation->text;
        operands->sign = relation->sign;
        operands->left = notation_value(notation, left, relation->operands.type);
        operands->right = notation_value(notation, right, relation->operands.type);
        return operands;
    }
    return NULL;
}

/* One side is a constant, and the other is undefined because an input is, wholly or in part. */
static bool is_trivial(const Claim *claim, const Counterexample *counterexample)
{
    const Equation *goal = &claim->sequent->goal;
    if (counterexample->total || claim->probed || claim->revision != REVISION_NONE)
        return false;
    bool has_bottom = false;
    for (size_t i = 0; i < counterexample->inputs.count; i++)
        has_bottom |= term_contains(counterexample->inputs.items[i].value, term_bottom());
    for (size_t i = 0; i < counterexample->arguments.count; i++)
        has_bottom |= term_contains(counterexample->arguments.items[i], term_bottom());
    return has_bottom
           && ((counterexample->left->kind == TERM_BOTTOM && term_is_constant(goal->right))
               || (counterexample->right->kind == TERM_BOTTOM && term_is_constant(goal->left)));
}

/* The values of the user's variables, but for those on which the claim does not depend. */
static Substitution inputs_of(const Claim *claim, const Counterexample *counterexample)
{
    Substitution inputs = {0};
    Variables variables = variables_of(claim);
    for (size_t i = 0; i < variables.count; i++) {
        const Term *value = input_value(claim, variables.items[i], &counterexample->inputs);
        if (value)
            VECTOR_PUSH(&inputs, (Binding){variables.items[i], value});
    }
    return inputs;
}

static Fields show_inputs(const Notation *notation, Substitution inputs)
{
    Fields fields = {0};
    for (size_t i = 0; i < inputs.count; i++) {
        const Binding *input = &inputs.items[i];
        const char *name = notation_variable(notation, input->variable);
        VECTOR_PUSH(&fields,
                    (Field){name, notation_value(notation, input->value, input->variable->type)});
    }
    return fields;
}

static const Refutation *show_counterexample(const Notation *notation, const Claim *claim,
                                             const Counterexample *counterexample)
{
    Refutation *shown = NEW(Refutation);
    shown->instance = claim->instance;
    Witnessed found = {inputs_of(claim, counterexample), counterexample->arguments,
                       counterexample->left, counterexample->right};
    shown->inputs = show_inputs(notation, found.inputs);
    const Module *module = notation->module;
    if (module && module->language->print_script) {
        ScriptLines lines = module->language->print_script(module, claim, &found);
        shown->script = (Phrases){lines.items, lines.count, lines.count};
    }
    const Type *type = claim->sequent->goal.type;
    for (size_t i = 0; i < counterexample->arguments.count; i++) {
        /* A type variable may have been chosen to be a function type. */
        bool known = type && type->kind == TYPE_FUNCTION;
        VECTOR_PUSH(&shown->arguments, notation_value(notation, counterexample->arguments.items[i],
                                                      known ? type->arguments[0] : NULL));
        type = known ? type->arguments[1] : NULL;
    }
    shown->left = notation_value(notation, counterexample->left, type);
    shown->right = notation_value(notation, counterexample->right, type);
    shown->operands = show_operands(notation, claim, counterexample);
    shown->trivial = is_trivial(claim, counterexample);
    if (claim->revision != REVISION_NONE && !counterexample->total)
        shown->lazier = lazier_version(counterexample);
    if (claim->probed)
        shown->value = notation_term(notation, probed_value(claim, &counterexample->inputs));
    return shown;
}

static const char *explain_ungenerated(const Notation *notation, const Verdict *verdict)
{
    Fields inputs = show_inputs(notation, inputs_of(verdict->claim, verdict->ungenerated));
    Text text = {0};
    text_add(&text, verdict->claim->for_clients
                        ? "it fails on inputs that need a hidden constructor, and that no exported "
                          "function or generator was seen to build: "
                        : "it fails on inputs that its generators were not seen to make: ");
    for (size_t i = 0; i < inputs.count; i++)
        text_printf(&text, "%s = %s%s", inputs.items[i].name, inputs.items[i].value,
                    i + 1 < inputs.count ? ", " : "; ");
    text_add(&text, verdict->reason);
    return text_string(&text);
}

static Axiom show_axiom(const Module *module, const Assumption *assumption, const Theorem *theorem)
{
    Notation notation = notation_new(module);
    Axiom axiom = {.name = assumption->name};
    const Sequent *statement = theorem_in_fragment(theorem)
                                   ? sequent_with_scope(assumption->statement, true, NULL)
                                   : assumption->statement;
    Variables variables = sequent_variables(statement);
    for (size_t i = 0; i < variables.count; i++) {
        const Variable *variable = variables.items[i];
        Fields *scope = variable->total ? &axiom.total_variables : &axiom.variables;
        VECTOR_PUSH(scope, (Field){notation_variable(&notation, variable),
                                   notation_type(&notation, variable->type)});
    }
    axiom.statement = notation_goal(&notation, statement);
    return axiom;
}

static const char *promised_name(const Module *module, Functions promised, size_t at)
{
    const Function *function = promised.items[at];
    for (size_t i = 0; module && module->language->full_name && i < promised.count; i++)
        if (i != at && promised.items[i]->name == function->name)
            return module->language->full_name(module, function);
    return function->name->text;
}

void phrases_add_once(Phrases *phrases, const char *phrase)
{
    for (size_t i = 0; i < phrases->count; i++)
        if (strcmp(phrases->items[i], phrase) == 0)
            return;
    VECTOR_PUSH(phrases, phrase);
}

/* Axioms come in the order of the claim, whichever the proof met first. */
static void list_assumptions(Ruling *ruling, const Module *module, const Claim *claim,
                             const Theorem *theorem)
{
    /* At the lazy scope a loop is a value like any other, so only what the proof asked for counts.
     */
    bool is_lazy = !claim->total_only && !claim->terminating && !theorem_needs_total(theorem);
    Functions promised = is_lazy ? theorem_promises(theorem) : promises_behind(theorem);
    for (size_t i = 0; i < promised.count; i++) {
        Phrases *names = promised.items[i]->body ? &ruling->assumptions : &ruling->uninterpreted;
        phrases_add_once(names, promised_name(module, promised, i));
    }
    Map used = {0};
    Sequents assumed = theorem_assumptions(theorem);
    for (size_t i = 0; i < assumed.count; i++) {
        const Assumption *assumption = claim_assumption(claim, assumed.items[i]);
        assert(assumption);
        map_add(&used, assumption);
    }
    for (size_t i = 0; i < claim->assumptions.count; i++)
        if (map_get(&used, &claim->assumptions.items[i]))
            VECTOR_PUSH(&ruling->axioms, show_axiom(module, &claim->assumptions.items[i], theorem));
}

bool ruling_assumes(const Ruling *ruling)
{
    return ruling->assumptions.count + ruling->uninterpreted.count + ruling->axioms.count > 0;
}

void ruling_settle(Ruling *ruling, const Module *module, const Verdict *verdict)
{
    const Claim *claim = verdict->claim;
    Notation notation = notation_new(module);
    Fields variables = name_variables(&notation, claim);
    /* The last instance that was tried says nothing of a claim that stays open. */
    bool stays_open = verdict->total == ANSWER_UNKNOWN && !verdict->ungenerated
                      && (ruling->total_scope || !verdict->counterexample);
    if (!stays_open || !(claim->law || claim->instance))
        ruling->variables = variables;
    ruling->equality = claim->equality;
    ruling->irreplaceable = verdict->theorem ? claim->irreplaceable : NULL;
    ruling->instance = verdict->theorem && !claim->conjunct ? claim->instance : NULL;
    ruling->lazy = verdict->lazy;
    ruling->total = verdict->total;
    ruling->steps = verdict->steps;
    ruling->checking_seconds = verdict->checking_seconds;
    if (verdict->counterexample) {
        Notation own = verdict->refuted == claim ? notation : notation_new(module);
        ruling->refutation = show_counterexample(&own, verdict->refuted, verdict->counterexample);
    }
    if (verdict->overflow) {
        Notation own = notation_new(module);
        ruling->overflow = show_counterexample(&own, verdict->overflowing, verdict->overflow);
    }
    if (verdict->theorem)
        list_assumptions(ruling, module, claim, verdict->theorem);
    for (size_t i = 0; verdict->theorem && i < claim->trusted.count; i++)
        VECTOR_PUSH(&ruling->trusted, claim->trusted.items[i]);
    const Existential *solved = verdict->theorem ? claim->existential : NULL;
    for (size_t i = 0; solved && solved->witnesses && i < solved->unknowns.count; i++)
        VECTOR_PUSH(&ruling->trusted,
                    text_format("%s is taken to be %s", solved->unknowns.items[i]->name->text,
                                notation_term(&notation, solved->witnesses[i])));
    if (verdict->lazy != ANSWER_UNKNOWN && verdict->total != ANSWER_UNKNOWN)
        return;
    ruling->reason =
        verdict->ungenerated ? explain_ungenerated(&notation, verdict) : verdict->reason;
    ruling->cause = verdict->cause;
    subgoal_show(ruling, module, verdict->stuck);
}

bool ruling_fails_trivially(const Ruling *ruling)
{
    return ruling->total_scope && ruling->total != ANSWER_REFUTED && ruling->refutation
           && ruling->refutation->trivial;
}

void ruling_give_up(Ruling *ruling, Cause cause, const char *reason)
{
    *(ruling->total_scope ? &ruling->total : &ruling->lazy) = ANSWER_UNKNOWN;
    ruling->reason = reason;
    ruling->cause = cause;
}

Ruling *ruling_of_error(const char *path, const Diagnostics *diagnostics)
{
    Ruling *ruling = NEW(Ruling);
    *ruling = (Ruling){.name = path, .file = path, .claim = "", .error = "it cannot be read"};
    for (size_t i = 0; i < diagnostics->list.count; i++) {
        const Diagnostic *diagnostic = &diagnostics->list.items[i];
        if (diagnostic->severity == SEVERITY_ERROR) {
            ruling->error = diagnostic->message;
            locate(ruling, diagnostic->span);
            break;
        }
    }
    return ruling;
}

Answer ruling_answer(const Ruling *ruling)
{
    Answer answer = ruling->total_scope ? ruling->total : ruling->lazy;
    return answer == ANSWER_UNTRIED ? ANSWER_UNKNOWN : answer;
}

Standing ruling_standing(const Ruling *ruling)
{
    if (ruling->error)
        return STANDING_ERROR;
    Answer answer = ruling_answer(ruling);
    if (answer == ANSWER_UNKNOWN)
        return STANDING_UNKNOWN;
    Answer wanted = ruling->stated == EXPECT_NONLAW ? ANSWER_REFUTED : ANSWER_PROVED;
    return answer == wanted ? STANDING_AS_STATED : STANDING_CONTRARY;
}

bool ruling_fails(const Ruling *ruling)
{
    return ruling_standing(ruling) != STANDING_AS_STATED && ruling->excuse == EXCUSE_NONE;
}

const char *ruling_place(const Ruling *ruling)
{
    return ruling->position.line ? text_format("%s:%zu", ruling->file, ruling->position.line)
                                 : ruling->file;
}

const char *answer_name(Answer answer)
{
    switch (answer) {
    case ANSWER_UNTRIED:
        return "untried";
    case ANSWER_UNKNOWN:
        return "unknown";
    case ANSWER_PROVED:
        return "proved";
    case ANSWER_REFUTED:
        return "refuted";
    }
    UNREACHABLE();
}

const char *cause_name(Cause cause)
{
    switch (cause) {
    case CAUSE_UNSUPPORTED:
        return "unsupported";
    case CAUSE_GENERATOR:
        return "generator";
    case CAUSE_BUDGET:
        return "budget";
    case CAUSE_TIME:
        return "time";
    case CAUSE_MEMORY:
        return "memory";
    }
    UNREACHABLE();
}

const char *change_name(Change change)
{
    switch (change) {
    case CHANGE_UNCOMPARED:
        return NULL;
    case CHANGE_NEW:
        return "new";
    case CHANGE_WORSE:
        return "worse";
    case CHANGE_SAME:
        return "same";
    case CHANGE_BETTER:
        return "better";
    }
    UNREACHABLE();
}

const char *excuse_name(Excuse excuse)
{
    switch (excuse) {
    case EXCUSE_NONE:
        return NULL;
    case EXCUSE_BASELINE:
        return "baseline";
    case EXCUSE_FAIL_ON:
        return "fail-on";
    }
    UNREACHABLE();
}

const char *lazier_name(Lazier lazier)
{
    switch (lazier) {
    case LAZIER_NEITHER:
        return NULL;
    case LAZIER_OLD:
        return "old";
    case LAZIER_NEW:
        return "new";
    }
    UNREACHABLE();
}

const char *expectation_name(Expectation expectation)
{
    switch (expectation) {
    case EXPECT_LAW:
        return "law";
    case EXPECT_TOTAL_LAW:
        return "total law";
    case EXPECT_NONLAW:
        return "nonlaw";
    }
    UNREACHABLE();
}
