#include "front/curry/algebra/eliminate.h"

#include "base/guard.h"
#include "front/curry/algebra/derive.h"
#include "front/curry/algebra/listing.h"
#include "front/curry/algebra/pointwise.h"
#include "front/curry/annotate.h"

enum {
    NORMALISING_STEPS = 1000000,
    MOST_INLINED_PARTS = 200,
};

/* True if the type of a box has no function in what it takes and gives. */
static bool has_plain_wires(const Type *box)
{
    return box->kind != TYPE_FUNCTION
           || (type_is_first_order(box->arguments[0]) && type_is_first_order(box->arguments[1]));
}

/* True if no function is on a wire that runs backwards, or that meets a box which unifies. */
static bool unifies_only_data(Facts *facts, const CoreRule *rule, const Core *core, bool inverted)
{
    guard_stack();
    if (core->kind == CORE_CALL) {
        const Operation *operation = core->as.operation;
        const Type *type = map_get(&rule->types, core);
        inverted |= core->count == 1 && operation_is(operation, "invert");
        bool unifies =
            core->count == 0
            && (facts_features(facts, operation) & (FEATURE_EQUALITY | FEATURE_FUNCTION_PATTERN));
        /* The first operand of a combinator has the wire that its own type does not show. */
        if ((inverted || unifies)
            && !(type && has_plain_wires(core->count > 0 ? type->arguments[0] : type)))
            return false;
    }
    for (size_t i = 0; i < core->count; i++)
        if (!unifies_only_data(facts, rule, core->arguments[i], inverted))
            return false;
    return true;
}

const Circuit *eliminate_read(Encoder *encoder, const CoreRule *rule, const Core *core)
{
    const Circuit *circuit = circuit_read(core);
    return circuit && unifies_only_data(&encoder->as_written.facts, rule, core, false) ? circuit
                                                                                       : NULL;
}

static const Circuit *read_constant(Encoder *encoder, const Operation *constant)
{
    for (size_t i = 0; i < constant->rules.count; i++)
        if (!eliminate_read(encoder, constant->rules.items[i], constant->rules.items[i]->body))
            return NULL;
    return pointfree_read(constant);
}

/* `circuit` with all its constants written out, or null unless that leaves a little wiring alone.
 */
static const Circuit *as_wiring(Encoder *encoder, const Circuit *circuit, size_t *allowance)
{
    if (!circuit || circuit->kind == CIRCUIT_CURRY || *allowance == 0)
        return NULL;
    --*allowance;
    if (circuit->kind == CIRCUIT_OPERATION) {
        const Operation *operation = circuit->symbol;
        return operation->arity == 0
                   ? as_wiring(encoder, read_constant(encoder, operation), allowance)
                   : NULL;
    }
    if (!circuit->left)
        return circuit->kind == CIRCUIT_WIRING ? circuit : NULL;
    const Circuit *left = as_wiring(encoder, circuit->left, allowance);
    const Circuit *right = as_wiring(encoder, circuit->right, allowance);
    return left && (right || !circuit->right) ? circuit_node(circuit->kind, left, right) : NULL;
}

/* A file may have its own names for wiring, as the paper has for `fst`. The laws need to see it. */
static const Circuit *expose_wiring(Encoder *encoder, const Circuit *circuit, Lines *steps)
{
    guard_stack();
    if (circuit && circuit->left) {
        const Circuit *left = expose_wiring(encoder, circuit->left, steps);
        return circuit_node(circuit->kind, left, expose_wiring(encoder, circuit->right, steps));
    }
    size_t allowance = MOST_INLINED_PARTS;
    const Circuit *wiring = circuit && circuit->kind == CIRCUIT_OPERATION
                                ? as_wiring(encoder, circuit, &allowance)
                                : NULL;
    if (!wiring)
        return circuit;
    Naming names = {0};
    VECTOR_PUSH(steps,
                text_format("definition: %s = %s", circuit_show(&names, circuit, SCRIPT_RELATION),
                            circuit_show(&names, wiring, SCRIPT_RELATION)));
    return wiring;
}

const Circuit *eliminate_by_laws(Encoder *encoder, const Circuit *circuit, Lines *steps,
                                 bool *lazily)
{
    Budget budget = budget_new(NORMALISING_STEPS, 0);
    Rewrites rewrites = {0};
    circuit = algebra_normalise(encoder_algebra(encoder), expose_wiring(encoder, circuit, steps),
                                &rewrites, &budget);
    if (budget.exhausted)
        return NULL;
    for (size_t i = 0; i < rewrites.count; i++) {
        *lazily &= law_holds_lazily(rewrites.items[i].law);
        VECTOR_PUSH(steps, text_format("%s; gives %s", law_show(rewrites.items[i].law),
                                       circuit_show(NEW(Naming), rewrites.items[i].result,
                                                    SCRIPT_RELATION)));
    }
    return circuit;
}

static Lines *steps_behind(Encoder *encoder, const Operation *operation)
{
    Lines *steps = NEW(Lines);
    map_put(&encoder->trusted, operation, steps);
    return steps;
}

/* False if `operation` cannot be given a type, as when that grows too large. It is then not used.
 */
static bool infer(const Operation *operation)
{
    return curry_annotate(&(Operations){.items = &operation, .count = 1}, NEW(Diagnostics));
}

static const Operation *convert_constant(Encoder *encoder, const Operation *constant);

/* Gives `target` rules for `circuit`; failing that, one that applies `function`, which it is. */
static void convert(Encoder *encoder, const Circuit *circuit, const Core *function,
                    Operation *target)
{
    guard_stack();
    Circuits boxes = {0};
    circuit_collect_boxes(circuit, &boxes);
    for (size_t i = 0; i < boxes.count; i++) {
        const Operation *box = boxes.items[i]->symbol;
        if (boxes.items[i]->kind == CIRCUIT_OPERATION && box->arity == 0)
            convert_constant(encoder, box);
    }
    Lines steps = {0};
    const Circuit *normal =
        circuit ? eliminate_by_laws(encoder, circuit, &steps, &(bool){false}) : NULL;
    CurryProgram *program = encoder->file->program;
    if (normal && pointwise_rules(program, normal, &encoder->converted, target)) {
        for (size_t i = 0; i < target->rules.count; i++)
            VECTOR_PUSH(&steps, text_format("a relation as a rule: %s",
                                            curry_show_rule(&(Notation){0}, target,
                                                            target->rules.items[i])));
        *steps_behind(encoder, target) = steps;
        return;
    }
    Cores parameter = {0};
    VECTOR_PUSH(&parameter, core_fresh("x"));
    target->rules = (CoreRules){0};
    VECTOR_PUSH(&target->rules, core_rule(target->span, parameter,
                                          core_apply(target->span, function, 1, parameter.items)));
    map_add(&encoder->examined, target);
}

static const Operation *convert_constant(Encoder *encoder, const Operation *constant)
{
    Operation *target = map_get(&encoder->converted, constant);
    if (!target) {
        target = operation_new(constant->name, constant->span, PROVENANCE_MADE, 1);
        /* A constant of every type is used at every function type. */
        target->signature = constant->type->kind == TYPE_FUNCTION
                                ? constant->type
                                : type_function(type_variable(0), type_variable(1));
        map_put(&encoder->converted, constant, target);
        convert(encoder, read_constant(encoder, constant),
                core_call(constant->span, constant, 0, NULL), target);
    }
    return target;
}

const Operation *eliminate_constant(Encoder *encoder, const Operation *constant)
{
    const Operation *converted = convert_constant(encoder, constant);
    return infer(converted) ? converted : NULL;
}

/* The operation for `function` if that is point-free, closed and more than an operation; or null.
 */
static const Operation *convert_function(Encoder *encoder, const CoreRule *rule,
                                         const Core *function)
{
    const Circuit *circuit =
        core_variables(function).count == 0 ? eliminate_read(encoder, rule, function) : NULL;
    if (!circuit || (!circuit->left && core_missing(function) > 0))
        return NULL;
    if (circuit->kind == CIRCUIT_OPERATION)
        return convert_constant(encoder, circuit->symbol);
    Operation *target = operation_new(symbol_of("relation"), function->span, PROVENANCE_MADE, 1);
    convert(encoder, circuit, function, target);
    return target;
}

/* `core` with a call wherever it applies a point-free term. One that it passes on as a value stays,
   since that makes its choices once for all its applications. Returns `core` if there is none. */
static const Core *with_rules(Encoder *encoder, const CoreRule *rule, const Core *core)
{
    guard_stack();
    const Core *function = core->kind == CORE_APPLY ? core->arguments[0] : NULL;
    if (core->kind == CORE_CALL && core->count > 1 && core_missing(core) == 0)
        function = core_rebuild(core, core->count - 1, core->arguments);
    const Operation *converted = function ? convert_function(encoder, rule, function) : NULL;
    if (converted) {
        const Core *argument = with_rules(encoder, rule, core->arguments[core->count - 1]);
        return core_call(core->span, converted, 1, &argument);
    }
    bool changed = false;
    const Core **arguments = NEW_ARRAY(const Core *, core->count);
    for (size_t i = 0; i < core->count; i++) {
        arguments[i] = with_rules(encoder, rule, core->arguments[i]);
        changed |= arguments[i] != core->arguments[i];
    }
    return changed ? core_rebuild(core, core->count, arguments) : core;
}

/* `f x | e =:= x = r` as `f e = r`, if `x` is used nowhere else; or else the rule itself. Under the
   strict semantics the two are one relation, and the second can be derived from. */
static const CoreRule *guard_as_pattern(const CoreRule *rule)
{
    const Core *call = rule->body;
    const Operation *guarded =
        call->kind == CORE_CALL && core_missing(call) == 0 ? call->as.operation : NULL;
    if (!guarded || guarded->provenance != PROVENANCE_MADE || guarded->rules.count != 1
        || guarded->arity != guarded->captured + 1 || rule_extra_variables(rule).count == 0)
        return rule;
    const CoreRule *inner = guarded->rules.items[0];
    const Core *outcome = VECTOR_LAST(&inner->patterns);
    const Core *test = call->arguments[guarded->captured];
    if (test->kind == CORE_CALL && operation_is(test->as.operation, CURRY_SUCCEEDED))
        test = test->arguments[0];
    if (test->kind != CORE_CALL || test->count != 2 || !operation_is(test->as.operation, "=:=")
        || outcome->kind != CORE_CONSTRUCTOR || outcome->as.constructor->name == symbol_of("False"))
        return rule;
    Map passed = {0};
    for (size_t i = 0; i < guarded->captured; i++)
        map_put(&passed, inner->patterns.items[i]->as.variable, call->arguments[i]);
    for (size_t side = 0; side < 2; side++) {
        const Core *argument = test->arguments[side];
        size_t uses = 0;
        for (size_t i = 0; argument->kind == CORE_VARIABLE && i < rule->patterns.count; i++)
            uses += core_occurrences(rule->patterns.items[i], argument->as.variable);
        if (uses != 1 || core_occurrences(call, argument->as.variable) != 1)
            continue;
        Map pattern = {0};
        map_put(&pattern, argument->as.variable, test->arguments[1 - side]);
        CoreRule *result = core_rule(rule->span, cores_substitute(&rule->patterns, &pattern),
                                     core_substitute(inner->body, &passed));
        result->types = rule->types;
        return result;
    }
    return rule;
}

/* Adds to `replacement` what can stand for `rule`. True if that is not the rule itself. */
static bool replace_rule(Encoder *encoder, const Operation *operation, const CoreRule *rule,
                         Operation *replacement, Lines *steps)
{
    CurryProgram *program = encoder->file->program;
    Derivation derivation = {.blocker = "there is no function pattern"};
    const CoreRule *matching =
        rule_has_function_pattern(rule) || operation->captured > 0 ? rule : guard_as_pattern(rule);
    if (rule_has_function_pattern(matching))
        derivation = derive_rule(program, operation, matching, SEMANTICS_STRICT);
    if (derivation.blocker) {
        const Core *body = with_rules(encoder, rule, rule->body);
        VECTOR_PUSH(&replacement->rules, core_rule(rule->span, rule->patterns, body));
        return body != rule->body;
    }
    if (matching != rule)
        VECTOR_PUSH(steps, text_format("an equation as a pattern: %s",
                                       curry_show_rule(&(Notation){0}, operation, matching)));
    for (size_t i = 0; i < derivation.rules.count; i++)
        VECTOR_PUSH(&replacement->rules, derivation.rules.items[i]);
    for (size_t i = 0; i < derivation.steps.count; i++)
        VECTOR_PUSH(steps, derivation_show_step(&(Notation){.numerals = program->numerals},
                                                &derivation.steps.items[i]));
    return true;
}

static void examine(Encoder *encoder, const Operation *operation)
{
    if (!map_add(&encoder->examined, operation)
        || !(facts_features(&encoder->as_written.facts, operation)
             & (FEATURE_FUNCTION_PATTERN | FEATURE_ENDLESS_VARIABLE)))
        return;
    Operation *replacement =
        operation_new(operation->name, operation->span, operation->provenance, operation->arity);
    replacement->captured = operation->captured;
    replacement->signature = operation->captured == 0 ? operation->type : NULL;
    Lines *steps = steps_behind(encoder, replacement);
    const Lines *earlier = map_get(&encoder->trusted, operation);
    for (size_t i = 0; earlier && i < earlier->count; i++)
        VECTOR_PUSH(steps, earlier->items[i]);
    bool changed = false;
    for (size_t i = 0; i < operation->rules.count; i++)
        changed |= replace_rule(encoder, operation, operation->rules.items[i], replacement, steps);
    if (changed && infer(replacement))
        map_put(&encoder->rewritten.facts.replaced, operation, replacement);
}

Lines eliminate_inversion(Encoder *encoder, const Operation *root)
{
    const Facts *facts = &encoder->rewritten.facts;
    Lines trusted = {0};
    Map seen = {0};
    Operations waiting = {0};
    map_add(&seen, root);
    VECTOR_PUSH(&waiting, root);
    for (size_t i = 0; i < waiting.count; i++) {
        examine(encoder, waiting.items[i]);
        const Operation *operation = facts_resolve(facts, waiting.items[i]);
        const Lines *steps = map_get(&encoder->trusted, operation);
        for (size_t j = 0; steps && j < steps->count; j++)
            VECTOR_PUSH(&trusted, steps->items[j]);
        Operations callees = operation_callees(operation);
        for (size_t j = 0; j < callees.count; j++)
            if (map_add(&seen, callees.items[j]))
                VECTOR_PUSH(&waiting, callees.items[j]);
    }
    return trusted;
}
