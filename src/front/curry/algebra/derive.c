#include "front/curry/algebra/derive.h"

#include "base/guard.h"
#include "front/curry/unifier.h"

/* Patterns that keep growing never fold. These bound the attempt. */
enum {
    MOST_NESTED_DEFINITIONS = 6,
    MOST_STEPS = 400,
};

/* `target patterns = result`, where a pattern is a call or has none. Later rules fold into it. */
typedef struct Definition {
    const Operation *target;
    Cores patterns;
    const Core *result;
    size_t progress; /* How many constructors had been matched on the way to it. */
    size_t depth;
    const struct Definition *outer;
} Definition;

/* Where the rules go that are being worked on. */
typedef struct Place {
    const Operation *operation;
    CoreRules *rules;
    const Definition *definition; /* The innermost, or null. */
    size_t progress;
} Place;

/* A rule with a new variable in place of each outermost call in its patterns. */
typedef struct Split {
    Cores skeleton;
    Cores calls;
    Cores holes;
    Map visible; /* The variables of the skeleton. */
    bool under_constructor;
} Split;

typedef struct Deriver {
    CurryProgram *program;
    Semantics semantics;
    bool may_force;   /* A result may be forced, to finish the match behind it. */
    bool forced;      /* One has been. */
    bool open_result; /* Some result is such that forcing it would evaluate more than the match. */
    Derivation derivation;
} Deriver;

static bool finish(Deriver *deriver, Place place, const CoreRule *rule);

static bool give_up(Deriver *deriver, const char *blocker)
{
    deriver->derivation.blocker = blocker;
    return false;
}

static void record(Deriver *deriver, const char *law, const Place *place, const CoreRule *before,
                   CoreRules after)
{
    VECTOR_PUSH(&deriver->derivation.steps, (DerivationStep){law, place->operation, before, after});
}

static const Core *split_pattern(const Core *pattern, bool nested, Split *split)
{
    guard_stack();
    if (pattern->kind == CORE_VARIABLE) {
        map_add(&split->visible, pattern->as.variable);
        return pattern;
    }
    if (pattern->kind != CORE_CONSTRUCTOR || core_missing(pattern) > 0) {
        const Core *hole = core_fresh("rest");
        VECTOR_PUSH(&split->calls, pattern);
        VECTOR_PUSH(&split->holes, hole);
        split->under_constructor |= nested;
        return hole;
    }
    const Core **fields = NEW_ARRAY(const Core *, pattern->count);
    for (size_t i = 0; i < pattern->count; i++)
        fields[i] = split_pattern(pattern->arguments[i], true, split);
    return core_rebuild(pattern, pattern->count, fields);
}

static Split split_rule(const CoreRule *rule)
{
    Split split = {0};
    for (size_t i = 0; i < rule->patterns.count; i++) {
        const Core *skeleton = split_pattern(rule->patterns.items[i], false, &split);
        VECTOR_PUSH(&split.skeleton, skeleton);
    }
    return split;
}

/* Unfolding */

/* The outcome of trying the rules of one call. */
typedef struct Unfolding {
    const Core *call;
    CoreRules rules;
    bool instantiates; /* It splits a variable of the rule into cases. */
} Unfolding;

static CoreRule *renamed(const CoreRule *rule)
{
    Cores all = rule->patterns;
    VECTOR_DETACH(&all);
    VECTOR_PUSH(&all, rule->body);
    Variables variables = cores_variables(&all);
    Map fresh = {0};
    for (size_t i = 0; i < variables.count; i++)
        map_put(&fresh, variables.items[i], core_fresh(variables.items[i]->name->text));
    return core_rule(rule->span, cores_substitute(&rule->patterns, &fresh),
                     core_substitute(rule->body, &fresh));
}

/* True if each argument that is still to be evaluated is used exactly once. A copy would choose
   twice, and an argument that is dropped counts in the strict semantics alone. */
static bool is_linear_use(const Unifier *unifier, const CoreRule *used)
{
    Variables variables = cores_variables(&used->patterns);
    for (size_t i = 0; i < variables.count; i++) {
        const Variable *variable = variables.items[i];
        size_t matched = 0;
        for (size_t j = 0; j < used->patterns.count; j++)
            matched += core_occurrences(used->patterns.items[j], variable);
        if (!unifier_apply(unifier, core_variable((Span){0}, variable))->passive
            && (matched != 1 || core_occurrences(used->body, variable) != 1))
            return false;
    }
    return true;
}

static void add_case(Unfolding *unfolding, const CoreRule *rule, const Unifier *unifier,
                     const Core *replacement)
{
    Cores patterns = {0};
    for (size_t i = 0; i < rule->patterns.count; i++)
        VECTOR_PUSH(&patterns, unifier_apply(unifier, core_replace(rule->patterns.items[i],
                                                                   unfolding->call, replacement)));
    VECTOR_PUSH(&unfolding->rules,
                core_rule(rule->span, patterns, unifier_apply(unifier, rule->body)));
    Variables variables = core_variables(unfolding->call);
    for (size_t i = 0; i < variables.count; i++)
        unfolding->instantiates |= map_get(&unifier->values, variables.items[i]) != NULL;
}

static bool unfold(Deriver *deriver, const CoreRule *rule, const Core *call, Unfolding *unfolding);

static bool unfold_call(Deriver *deriver, const CoreRule *rule, Unfolding *unfolding)
{
    const Core *call = unfolding->call;
    const Operation *callee = call->as.operation;
    const char *name = callee->name->text;
    if (operation_is(callee, "seq"))
        return give_up(deriver, "'seq' has no rules to invert");
    const Core *needed = NULL;
    for (size_t i = 0; i < callee->rules.count; i++) {
        if (rule_has_function_pattern(callee->rules.items[i]))
            return give_up(deriver, text_format("'%s' has a function pattern itself", name));
        const CoreRule *used = renamed(callee->rules.items[i]);
        Unifier unifier = {0};
        bool applies = true;
        for (size_t j = 0; applies && j < call->count; j++)
            applies = unifier_equate(&unifier, used->patterns.items[j], call->arguments[j]);
        if (!applies)
            continue;
        if ((needed || unfolding->rules.count > 0) && needed != unifier.blocker)
            return give_up(deriver, text_format("only some rules of '%s' need its argument", name));
        needed = unifier.blocker;
        if (!is_linear_use(&unifier, used) && !needed)
            return give_up(deriver,
                           text_format("'%s' copies or drops a call in the pattern", name));
        if (!needed)
            add_case(unfolding, rule, &unifier, used->body);
    }
    if (needed && needed->kind == CORE_CONSTRUCTOR)
        return give_up(deriver, text_format("'%s' compares a variable with a call on it", name));
    return !needed || unfold(deriver, rule, needed, unfolding);
}

/* Replaces `call`, or the call inside it that it needs first, by each of its alternatives. */
static bool unfold(Deriver *deriver, const CoreRule *rule, const Core *call, Unfolding *unfolding)
{
    guard_stack();
    *unfolding = (Unfolding){.call = call};
    if (call->kind == CORE_APPLY)
        return unfold(deriver, rule, call->arguments[0], unfolding);
    if (call->kind == CORE_VARIABLE || core_missing(call) > 0)
        return give_up(deriver, "the pattern depends on a function that is not known");
    if (call->kind == CORE_CALL)
        return unfold_call(deriver, rule, unfolding);
    for (size_t i = 0; i < call->count; i++)
        add_case(unfolding, rule, &(Unifier){0}, call->arguments[i]);
    return true;
}

static bool is_recursive(const Core *call)
{
    if (call->kind != CORE_CALL)
        return false;
    Operations callees = operation_callees(call->as.operation);
    Operations reached = operations_reachable(&callees);
    for (size_t i = 0; i < reached.count; i++)
        if (reached.items[i] == call->as.operation)
            return true;
    return false;
}

static bool finish_cases(Deriver *deriver, Place place, const CoreRule *rule,
                         const Unfolding *unfolding)
{
    const Core *call = unfolding->call;
    record(deriver,
           call->kind == CORE_CALL
               ? text_format("converse of a union: the rules of %s", call->as.operation->name->text)
               : "converse of a union",
           &place, rule, unfolding->rules);
    for (size_t i = 0; i < unfolding->rules.count; i++)
        if (!finish(deriver, place, unfolding->rules.items[i]))
            return false;
    return true;
}

/* Folding */

static bool all_in(const Core *core, const Map *variables)
{
    Variables used = core_variables(core);
    for (size_t i = 0; i < used.count; i++)
        if (!map_get(variables, used.items[i]))
            return false;
    return true;
}

/* A call of the definition that matches what the calls of `split` match, or null. What the
   definition is given must be visible, and what it finds must be distinct variables that are not.
 */
static const Core *instance_of(const Definition *definition, const Split *split, Map *values)
{
    size_t calls = 0;
    Map given = {0};
    for (size_t i = 0; i < definition->patterns.count; i++) {
        const Core *pattern = definition->patterns.items[i];
        if (core_is_term(pattern))
            core_collect_variables(pattern, &given, &(Variables){0});
        else if (calls == split->calls.count
                 || !core_match(pattern, split->calls.items[calls++], values))
            return NULL;
    }
    if (calls < split->calls.count)
        return NULL;
    Variables variables = cores_variables(&definition->patterns);
    Map found = {0};
    for (size_t i = 0; i < variables.count; i++) {
        const Core *value = map_get(values, variables.items[i]);
        if (!value || !core_is_term(value))
            return NULL;
        bool visible = all_in(value, &split->visible);
        if (map_get(&given, variables.items[i])
                ? !visible
                : visible || value->kind != CORE_VARIABLE || !map_add(&found, value->as.variable))
            return NULL;
    }
    Cores arguments = {0};
    calls = 0;
    for (size_t i = 0; i < definition->patterns.count; i++) {
        const Core *pattern = definition->patterns.items[i];
        VECTOR_PUSH(&arguments, core_is_term(pattern) ? core_substitute(pattern, values)
                                                      : split->holes.items[calls++]);
    }
    return core_call(definition->target->span, definition->target, arguments.count,
                     arguments.items);
}

/* The variables of `core` that only the calls of `split` bind. */
static Variables hidden_in(const Core *core, const Split *split)
{
    Variables candidates = cores_variables(&split->calls);
    Variables hidden = {0};
    for (size_t i = 0; i < candidates.count; i++)
        if (!map_get(&split->visible, candidates.items[i])
            && core_occurrences(core, candidates.items[i]))
            VECTOR_PUSH(&hidden, candidates.items[i]);
    return hidden;
}

/* `body` with `call` for `result`, if that is all of it or the last field of its constructors. */
static const Core *in_place(Deriver *deriver, const Split *split, const Core *body,
                            const Core *result, const Core *call)
{
    guard_stack();
    if (core_equal(body, result))
        return call;
    if (body->kind != CORE_CONSTRUCTOR || body->count == 0 || !deriver->may_force)
        return NULL;
    const Core *front = core_rebuild(body, body->count - 1, body->arguments);
    const Core *last = hidden_in(front, split).count > 0
                           ? NULL
                           : in_place(deriver, split, body->arguments[front->count], result, call);
    if (!last || deriver->semantics == SEMANTICS_STRICT)
        return last ? core_apply(body->span, front, 1, &last) : NULL;
    deriver->forced = true;
    return core_call(body->span, curry_standard(deriver->program, "$!"), 2,
                     (const Core *[]){front, last});
}

/* `body` after taking apart what `call` gives, if `result` is a pattern that has all it needs. */
static const Core *by_matching(const Place *place, const Split *split, const Core *body,
                               const Core *result, const Core *call)
{
    if (result->kind != CORE_CONSTRUCTOR || !core_is_term(result))
        return NULL;
    Variables bound = core_variables(result);
    for (size_t i = 0; i < bound.count; i++)
        if (map_get(&split->visible, bound.items[i])
            || core_occurrences(result, bound.items[i]) > 1)
            return NULL;
    Variables needed = hidden_in(body, split);
    for (size_t i = 0; i < needed.count; i++)
        if (!variables_contain(&bound, needed.items[i]))
            return NULL;
    return core_match_then(place->operation, call, result, &(Map){0}, body);
}

static bool fold(Deriver *deriver, const Place *place, const CoreRule *rule, const Split *split,
                 const Definition *definition)
{
    Map values = {0};
    const Core *call = instance_of(definition, split, &values);
    if (!call || !all_in(definition->result, &values))
        return false;
    const Core *result = core_substitute(definition->result, &values);
    const Core *body =
        core_equal(rule->body, result) ? call : by_matching(place, split, rule->body, result, call);
    if (!body)
        body = in_place(deriver, split, rule->body, result, call);
    if (!body)
        return false;
    deriver->open_result |= body->kind == CORE_CALL && body->as.operation != definition->target
                            && !operation_is(body->as.operation, "$!")
                            && rule->body->kind != CORE_CONSTRUCTOR;
    CoreRules after = {0};
    VECTOR_PUSH(&after, core_rule(rule->span, split->skeleton, body));
    VECTOR_PUSH(place->rules, after.items[0]);
    record(deriver, "fold", place, rule, after);
    return true;
}

/* Defining */

static bool derive_definition(Deriver *deriver, const Definition *definition, CoreRules *rules)
{
    const CoreRule *rule =
        core_rule(definition->target->span, definition->patterns, definition->result);
    Unfolding unfolding;
    Place place = {definition->target, rules, definition, definition->progress};
    return unfold(deriver, rule, split_rule(rule).calls.items[0], &unfolding)
           && finish_cases(deriver, place, rule, &unfolding);
}

/* What a new definition gives: at first the body itself, if the calls bind all that it uses; or
   else the variables that the body needs, in a tuple so that a caller can force the match alone. */
static const Core *result_for(Deriver *deriver, const Place *place, const CoreRule *rule,
                              const Split *split)
{
    Map bound = {0};
    for (size_t i = 0; i < split->calls.count; i++)
        core_collect_variables(split->calls.items[i], &bound, &(Variables){0});
    if (!place->definition && all_in(rule->body, &bound))
        return rule->body;
    Variables hidden = hidden_in(rule->body, split);
    Cores items = cores_of_variables(&hidden);
    if (items.count == 1)
        VECTOR_PUSH(&items, core_tuple(deriver->program, rule->span, &(Cores){0}));
    return core_tuple(deriver->program, rule->span, &items);
}

/* Gives the calls of `rule` an operation of their own. */
static bool define(Deriver *deriver, const Place *place, const CoreRule *rule, const Split *split)
{
    Definition *definition = NEW(Definition);
    definition->outer = place->definition;
    definition->depth = place->definition ? place->definition->depth + 1 : 0;
    definition->progress = place->progress;
    if (definition->depth > MOST_NESTED_DEFINITIONS)
        return give_up(deriver, "the inverted pattern keeps growing, and never repeats");
    definition->patterns = cores_substitute(&split->calls, &(Map){0});
    Variables variables = cores_variables(&split->calls);
    for (size_t i = 0; i < variables.count; i++)
        if (map_get(&split->visible, variables.items[i]))
            VECTOR_PUSH(&definition->patterns, core_variable(rule->span, variables.items[i]));
    definition->result = result_for(deriver, place, rule, split);
    Operation *target = operation_new(place->operation->name, rule->span, PROVENANCE_MADE,
                                      definition->patterns.count);
    definition->target = target;
    return fold(deriver, place, rule, split, definition)
           && derive_definition(deriver, definition, &target->rules);
}

static bool finish(Deriver *deriver, Place place, const CoreRule *rule)
{
    guard_stack();
    if (deriver->derivation.steps.count > MOST_STEPS)
        return give_up(deriver, text_format("it takes more than %d steps", MOST_STEPS));
    Split split = split_rule(rule);
    if (split.calls.count == 0) {
        deriver->open_result |= rule->body->kind != CORE_CONSTRUCTOR;
        VECTOR_PUSH(place.rules, core_rule(rule->span, rule->patterns, rule->body));
        return true;
    }
    /* A call that goes back must have smaller arguments, or it would add a loop. */
    Place deeper = place;
    deeper.progress += split.under_constructor;
    for (const Definition *earlier = place.definition; earlier; earlier = earlier->outer)
        if (deeper.progress > earlier->progress && fold(deriver, &deeper, rule, &split, earlier))
            return true;
    Unfolding unfolding;
    if (!unfold(deriver, rule, split.calls.items[0], &unfolding))
        return false;
    if (!unfolding.instantiates || !is_recursive(unfolding.call))
        return finish_cases(deriver, place, rule, &unfolding);
    return define(deriver, &deeper, rule, &split);
}

/* True if the operation is this one rule, in the form of a definition. */
static bool is_own_definition(const Operation *operation, const CoreRule *rule)
{
    Split split = split_rule(rule);
    return operation->rules.count == 1 && !split.under_constructor;
}

static Deriver attempt(Deriver deriver, const Operation *operation, const CoreRule *original)
{
    const CoreRule *rule = renamed(original);
    CoreRules rules = {0};
    if (is_own_definition(operation, rule)) {
        Definition own = {.target = operation, .patterns = rule->patterns, .result = rule->body};
        derive_definition(&deriver, &own, &rules);
    } else {
        finish(&deriver, (Place){.operation = operation, .rules = &rules}, rule);
    }
    deriver.derivation.rules = rules;
    return deriver;
}

Derivation derive_rule(CurryProgram *program, const Operation *operation, const CoreRule *rule,
                       Semantics semantics)
{
    for (size_t i = 0; i < rule->patterns.count; i++)
        if (rule_refers(operation, rule, i))
            return (Derivation){.blocker = "the pattern depends on a value that it does not match"};
    /* Forcing is written with the prelude's `$!`. */
    Deriver start = {.program = program, .semantics = semantics, .may_force = true};
    for (size_t i = 0; semantics == SEMANTICS_LAZY && i < program->operations.count; i++)
        start.may_force &= program->operations.items[i]->name != symbol_of("$!");
    Deriver done = attempt(start, operation, rule);
    if (done.forced && done.open_result) {
        start.may_force = false;
        done = attempt(start, operation, rule);
    }
    return done.derivation;
}

const char *derivation_show_step(const Notation *notation, const DerivationStep *step)
{
    Text out = {0};
    text_printf(&out, "%s: %s  becomes  %s", step->law,
                curry_show_rule(notation, step->operation, step->before),
                step->after.count == 0 ? "nothing" : "");
    for (size_t i = 0; i < step->after.count; i++)
        text_printf(&out, "%s%s", i > 0 ? "; " : "",
                    curry_show_rule(notation, step->operation, step->after.items[i]));
    return text_string(&out);
}
