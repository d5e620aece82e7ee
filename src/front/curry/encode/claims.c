#include "front/curry/encode/claims.h"

#include "base/guard.h"
#include "front/curry/algebra/eliminate.h"
#include "front/curry/encode/agree.h"
#include "front/curry/encode/build.h"
#include "front/curry/encode/input.h"
#include "front/curry/encode/operands.h"
#include "front/curry/encode/witness.h"
#include "term/infer.h"
#include "term/integer.h"

static const char *const equalities[] = {
    [SEMANTICS_LAZY] = "the same set of values, under the lazy semantics",
    [SEMANTICS_STRICT] = "the same set of values, under the strict semantics",
};

/* Those of properties, which are all lazy. */
static const char *const relations[] = {
    [RELATION_SAME_SET] = "the same set of values",
    [RELATION_SAME_MULTISET] = "the same multiset of values",
    [RELATION_ONE_VALUE] = "one value, the same on both sides",
    [RELATION_SUBSET] = "the left side has no other values",
    [RELATION_SUPERSET] = "the left side has at least these values",
    [RELATION_REPLACES] = "the same partial values, on partial arguments too",
};

/* Links about compiled programs settle a claim soon or never, and must leave time for the others.
 */
enum {
    UNUSED_FUNCTION_STEPS = 200000,
    RUN_STEPS = 2000000,
    WITNESS_STEPS = 3000000,
};

/* What the links of one chain share. */
typedef struct Chain {
    Encoder *encoder;
    const Statement *statement; /* Its sides are not functions. */
    const Type *type;           /* Of those sides. */
    const char *irreplaceable;  /* As in a Claim. */
    VECTOR(Claim *) links;
} Chain;

/* How the variables of a claim appear in a sequent. */
typedef enum Inputs {
    INPUTS_AS_VALUES,
    INPUTS_UNUSED, /* The same, but a function is bottom. */
    INPUTS_FOR_SEARCH,
    INPUTS_FOR_WITNESS,
} Inputs;

/* One sequent under construction. */
typedef struct Link {
    Chain *chain;
    Statement statement;
    Renderer *renderer;
    RenderScope scope;
    Variables variables;
    bool at_numbers; /* Type variables stand for the numbers. */
    Equations premises;
} Link;

static const char *equality_of(const Chain *chain)
{
    const Statement *statement = chain->statement;
    if (!statement->is_property)
        return equalities[chain->encoder->semantics];
    if (!statement->operation)
        return NULL;
    const Core *right = statement_sides(statement, statement->premise_count).right;
    bool is_test = right->kind == CORE_CONSTRUCTOR
                   && right->as.constructor == term_boolean(true)->as.constructor;
    if (is_test && statement->relation == RELATION_SUBSET)
        return "every value is True";
    return is_test && statement->relation == RELATION_SUPERSET ? "some value is True"
                                                               : relations[statement->relation];
}

/* `semantics` is the one that the sequent is about, which may not be the one that was asked for. */
static Claim *add_link(Chain *chain, const Sequent *sequent, Semantics semantics)
{
    Semantics asked = chain->encoder->semantics;
    const SynClaim *written = chain->statement->written;
    Claim *claim = NEW(Claim);
    *claim = (Claim){.name = written->name,
                     .span = written->span,
                     .text = written->text,
                     .expectation = written->expectation,
                     .sequent = sequent,
                     .equality = equality_of(chain),
                     .irreplaceable = chain->irreplaceable,
                     .total_only = true};
    if (semantics != asked)
        claim->partial_result = "it holds with --strategy strict, but laziness may add values";
    if (chain->links.count > 0)
        VECTOR_LAST(&chain->links)->fallback = claim;
    VECTOR_PUSH(&chain->links, claim);
    return claim;
}

static const Type *in_link(const Link *link, const Type *type)
{
    const Type **numbers = NEW_ARRAY(const Type *, type->variables);
    for (unsigned i = 0; i < type->variables; i++)
        numbers[i] = type_data(link->chain->encoder->file->program->numbers, NULL);
    return link->at_numbers ? type_substitute(type, numbers) : type;
}

/* The type of the sides of a premise, or of the conclusion. */
static const Type *type_of_sides(const Link *link, size_t at)
{
    return in_link(link, link->statement.operation->type->arguments[at]);
}

static const Type *variable_type(const Link *link, Inputs inputs, const Type *type)
{
    const Statement *statement = &link->statement;
    switch (inputs) {
    case INPUTS_AS_VALUES:
        return statement->is_property || type_is_first_order(type) ? type : NULL;
    case INPUTS_UNUSED:
        return type->kind == TYPE_FUNCTION || type_is_first_order(type) ? type : NULL;
    case INPUTS_FOR_SEARCH:
        return render_type(link->renderer, type);
    case INPUTS_FOR_WITNESS:
        return input_type(link->chain->encoder,
                          statement->relation == RELATION_REPLACES ? DOMAIN_PARTIAL
                          : statement->is_property                 ? DOMAIN_FUNCTIONS
                                                                   : DOMAIN_RELATIONS,
                          type);
    }
    UNREACHABLE();
}

/* False if they cannot be expressed. */
static bool add_variables(Link *link, Inputs inputs)
{
    const CoreRule *rule = link->scope.rule = link->statement.operation->rules.items[0];
    link->variables = rule_extra_variables(rule);
    for (size_t i = 0; i < link->variables.count; i++) {
        const Variable *variable = link->variables.items[i];
        const Type *type =
            variable_type(link, inputs, in_link(link, map_get(&rule->types, variable)));
        if (!type)
            return false;
        const Term *value = term_variable(variable_new(variable->name, type, false));
        /* The variable stays, for the verdict to list. */
        if (inputs == INPUTS_UNUSED && type->kind == TYPE_FUNCTION)
            value = APPLY(term_lambda(NULL, term_bottom()), value);
        map_put(&link->scope.values, variable, value);
    }
    return true;
}

static Equation as_functions(Link *link, size_t at)
{
    Sides sides = statement_sides(&link->statement, at);
    const Term *left = render_function(link->renderer, &link->scope, sides.left);
    return (Equation){left, render_function(link->renderer, &link->scope, sides.right),
                      type_of_sides(link, at)};
}

static unsigned features_at(Facts *facts, const Statement *statement, size_t at)
{
    Sides sides = statement_sides(statement, at);
    return facts_expression(facts, sides.left) | facts_expression(facts, sides.right);
}

/* The condition of a property may choose, or call a function that is a search here. A proof then
   does without it. */
static bool can_assume(const Link *link, Inputs inputs, size_t at)
{
    if (!link->statement.is_property)
        return true;
    Variables variables = core_variables(statement_sides(&link->statement, at).left);
    for (size_t i = 0; inputs == INPUTS_FOR_SEARCH && i < variables.count; i++)
        if (!type_is_first_order(map_get(&link->scope.rule->types, variables.items[i])))
            return false;
    return !(features_at(&link->chain->encoder->as_written.facts, &link->statement, at)
             & FEATURES_OF_LOGIC);
}

/* Gives the link its variables and premises. False if they cannot be expressed. */
static bool open_link(Link *link, Inputs inputs)
{
    if (!add_variables(link, inputs))
        return false;
    for (size_t i = 0; i < link->statement.premise_count; i++) {
        if (!can_assume(link, inputs, i))
            continue;
        Equation premise = as_functions(link, i);
        if (!premise.left || !premise.right)
            return false;
        VECTOR_PUSH(&link->premises, premise);
    }
    return true;
}

/* The features of the statement but for its own variables, and the choices that hold its sides. */
static unsigned features_of(View *view, const Statement *statement)
{
    unsigned features = 0;
    for (size_t i = 0; i <= statement->premise_count; i++)
        features |= features_at(&view->facts, statement, i);
    return features;
}

static Link link_in(Chain *chain, View *view)
{
    Link link = {.chain = chain,
                 .statement = *chain->statement,
                 .renderer = encoder_renderer(chain->encoder, view)};
    link.statement.operation = facts_resolve(&view->facts, link.statement.operation);
    link.at_numbers = features_of(view, &link.statement) & FEATURE_EQUALITY;
    return link;
}

static unsigned conclusion_features(const Chain *chain)
{
    return features_at(&chain->encoder->as_written.facts, chain->statement,
                       chain->statement->premise_count);
}

/* `inconclusive` is as in a Claim. */
static Claim *add_proof(Chain *chain, const Sequent *sequent, Semantics semantics,
                        const char *inconclusive)
{
    Claim *claim = add_link(chain, sequent, semantics);
    claim->proof_only = true;
    claim->inconclusive = inconclusive;
    return claim;
}

/* Deterministic sides that are equal in HLL have the same value, or both have none. If
   `needs_value`, they are to be equal by ==, which shows that they have one. Null if they cannot be
   expressed. */
static Claim *add_as_functions(Chain *chain, Inputs inputs, bool needs_value)
{
    Link link = link_in(chain, &chain->encoder->as_written);
    link.at_numbers |= needs_value && chain->type->variables > 0;
    if ((conclusion_features(chain) & FEATURES_OF_LOGIC) || !open_link(&link, inputs))
        return NULL;
    Equation goal = as_functions(&link, link.statement.premise_count);
    const DataType *boolean = chain->encoder->file->program->boolean;
    if (needs_value && goal.left && goal.right)
        goal = (Equation){render_equality(link.renderer, goal.type, goal.left, goal.right),
                          term_constructor(boolean->constructors.items[true], NULL),
                          type_data(boolean, NULL)};
    if (!goal.left || !goal.right)
        return NULL;
    return add_proof(
        chain, sequent_new(link.premises, goal), SEMANTICS_LAZY,
        "the sides differ on some input, but perhaps only in results that are not values");
}

static void add_functions(Chain *chain)
{
    /* A test that ends in an error has failed, whatever its other side does. */
    unsigned unsafe =
        chain->statement->relation == RELATION_ONE_VALUE ? FEATURES_OF_FAILURE : FEATURE_ERROR;
    bool needs_value = chain->statement->is_property && (conclusion_features(chain) & unsafe);
    if (add_as_functions(chain, INPUTS_AS_VALUES, needs_value) || chain->statement->is_property)
        return;
    /* No function of HLL can stand for one that chooses. But sides that have a value though it
       always fails never call it, and so have that value whatever it is. */
    Claim *claim = add_as_functions(chain, INPUTS_UNUSED, true);
    if (claim) {
        claim->effort = UNUSED_FUNCTION_STEPS;
        claim->inconclusive = "it depends on a function that may fail or choose";
    }
}

/* Deterministic operations may replace each other if they are equal as functions of HLL, which
   takes in partial arguments. A function that is given to them might choose, and so is left out. */
static void add_replacement(Chain *chain)
{
    const Statement *statement = chain->statement;
    Link link = link_in(chain, &chain->encoder->as_written);
    link.at_numbers = false;
    if (!statement->is_saturated || (conclusion_features(chain) & FEATURES_OF_LOGIC)
        || !add_variables(&link, INPUTS_AS_VALUES))
        return;
    Equation goal = as_functions(&link, statement->premise_count);
    if (!goal.left || !goal.right)
        return;
    for (size_t i = statement->arguments.count; i-- > 0;) {
        const Variable *variable =
            ((const Term *)map_get(&link.scope.values, statement->arguments.items[i]))->as.variable;
        if (!type_is_first_order(variable->type))
            return;
        goal = (Equation){build_lambda(variable, goal.left), build_lambda(variable, goal.right),
                          type_function(variable->type, goal.type)};
    }
    /* Numbers, which have no parts, cannot stand in for a type whose partial values are compared.
     */
    if (infer_check(&(Inference){0}, goal.left, goal.type)
        && infer_check(&(Inference){0}, goal.right, goal.type))
        add_proof(
            chain, sequent_new((Equations){0}, goal), SEMANTICS_LAZY,
            "the operations differ on some arguments, but perhaps only outside their precondition");
}

/* Two searches that never end are equal in HLL, whatever they would find. So unless they are known
   to end, the goal is that they do, with one answer. */
static void add_searches(Chain *chain, Semantics semantics)
{
    Encoder *encoder = chain->encoder;
    Lines trusted = {0};
    if (!encoder->file->program->is_standard)
        trusted = eliminate_inversion(encoder, chain->statement->operation);
    Link link = link_in(chain, &encoder->rewritten);
    unsigned features = features_of(&encoder->rewritten, &link.statement);
    if ((features & FEATURES_BEYOND_SEARCH) || !open_link(&link, INPUTS_FOR_SEARCH))
        return;
    const Type *answer = render_answer_type(link.renderer);
    const Type *type = type_function(type_of_sides(&link, link.statement.premise_count), answer);
    const Term *wanted = term_variable(variable_new(symbol_of("wanted"), type, false));
    Sides sides = statement_sides(&link.statement, link.statement.premise_count);
    Equation goal = {render_search(link.renderer, &link.scope, sides.left, wanted),
                     render_search(link.renderer, &link.scope, sides.right, wanted), answer};
    if (!goal.left || !goal.right)
        return;
    if (link.statement.relation == RELATION_SUBSET)
        goal.left = render_either_answer(link.renderer, goal.left, goal.right);
    if (link.statement.relation == RELATION_SUPERSET)
        goal.right = render_either_answer(link.renderer, goal.right, goal.left);
    if (features & FEATURE_LOOP)
        goal = (Equation){render_same_answer(link.renderer, goal.left, goal.right),
                          render_answer(link.renderer, true), answer};
    Claim *claim =
        add_proof(chain, sequent_new(link.premises, goal), semantics,
                  semantics == encoder->semantics
                      ? "it may be false, or the search for the values of a side may not end"
                      : "it was not proved, and may be false under --strategy strict");
    claim->observer = wanted->as.variable;
    for (size_t i = 0; i < trusted.count; i++)
        VECTOR_PUSH(&claim->trusted, trusted.items[i]);
}

static bool has_characters(const Type *type)
{
    DataTypes types = type_data_types(type);
    for (size_t i = 0; i < types.count; i++)
        if (data_is_character(types.items[i]))
            return true;
    return false;
}

static void add_witness(Chain *chain)
{
    Encoder *encoder = chain->encoder;
    Link link = link_in(chain, &encoder->as_written);
    link.at_numbers = true;
    if (!open_link(&link, INPUTS_FOR_WITNESS))
        return;
    /* Only the runtime keeps the code of a character in range, and premises do not go through it.
     */
    for (size_t i = 0; link.premises.count > 0 && i < link.variables.count; i++)
        if (has_characters(map_get(&link.scope.rule->types, link.variables.items[i])))
            return;
    /* The operands of a test say more than the value that one side lacks. */
    const Relations *operands = operands_of(encoder, &link.statement, &link.scope.values);
    const Variable *value =
        operands ? NULL : variable_new(symbol_of("value"), in_link(&link, chain->type), false);
    Equation goal = value ? witness_equation(encoder, &link.statement, value, &link.scope.values)
                          : witness_failure(encoder, witness_finding(encoder, &link.statement, NULL,
                                                                     &link.scope.values));
    Claim *claim = add_link(chain, sequent_new(link.premises, goal), encoder->semantics);
    claim->state = operands;
    claim->refute_only = true;
    claim->observer = value;
    claim->effort = WITNESS_STEPS;
}

/* A claim without variables can be proved by running both sides in the kernel. */
static void add_run(Chain *chain)
{
    const Statement *statement = chain->statement;
    if (statement->premise_count > 0
        || rule_extra_variables(statement->operation->rules.items[0]).count > 0)
        return;
    Equation goal = witness_closed_equation(chain->encoder, statement_sides(statement, 0));
    add_proof(
        chain, sequent_new((Equations){0}, goal), chain->encoder->semantics,
        "the sides do not list the same values, but free variables may hide that they have them")
        ->effort = RUN_STEPS;
}

/* An input that only shows its text. */
static Binding shown_input(const char *name, const char *text)
{
    DataType *data = data_new(symbol_of("Shown"), 0);
    const Constructor *constructor = data_add_constructor(data, symbol_of(text), 0, NULL);
    return (Binding){variable_new(symbol_of(name), type_data(data, NULL), false),
                     term_constructor(constructor, NULL)};
}

/* Running a property refutes it, and proves it too if it has only finitely many inputs. */
static void add_property_runs(Chain *chain)
{
    Encoder *encoder = chain->encoder;
    const Statement *statement = chain->statement;
    Link link = link_in(chain, &encoder->as_written);
    link.at_numbers = true;
    if (!add_variables(&link, INPUTS_FOR_WITNESS))
        return;
    const Variable *probe =
        statement->relation == RELATION_REPLACES
            ? variable_new(symbol_of("probe"), witness_probe_type(encoder), false)
            : NULL;
    const Term *finding = witness_finding(encoder, statement, probe, &link.scope.values);
    bool is_finite = !probe;
    for (size_t i = 0; is_finite && i < link.variables.count; i++)
        is_finite = type_is_finite(map_get(&link.scope.rule->types, link.variables.items[i]));
    if (is_finite)
        add_proof(chain, sequent_new((Equations){0}, witness_success(encoder, finding)),
                  SEMANTICS_LAZY,
                  "it depends on how often a value is found, or a run ends in an error")
            ->effort = RUN_STEPS;
    Claim *claim = add_link(chain, sequent_new((Equations){0}, witness_failure(encoder, finding)),
                            SEMANTICS_LAZY);
    claim->refute_only = true;
    claim->doubt = statement->doubt;
    claim->cause = statement->doubt ? CAUSE_GENERATOR : claim->cause;
    claim->state = operands_of(encoder, statement, &link.scope.values);
    claim->has_partial_inputs = probe != NULL;
    if (statement->context)
        VECTOR_PUSH(&claim->inputs, shown_input("context", statement->context));
    for (size_t i = 0; probe && i < statement->arguments.count; i++) {
        const Term *argument = map_get(&link.scope.values, statement->arguments.items[i]);
        VECTOR_PUSH(&claim->inputs, (Binding){argument->as.variable, argument});
    }
}

/* Point-free sides with one normal form leave the kernel nothing to do: every step is on trust. */
static void add_algebra(Chain *chain, const Statement *original, Semantics semantics)
{
    const CoreRule *rule = original->operation->rules.items[0];
    Sides sides = statement_sides(original, original->premise_count);
    const Circuit *left = eliminate_read(chain->encoder, rule, sides.left);
    const Circuit *right = eliminate_read(chain->encoder, rule, sides.right);
    Lines steps = {0};
    bool lazily = true;
    left = left && right ? eliminate_by_laws(chain->encoder, left, &steps, &lazily) : NULL;
    right = left ? eliminate_by_laws(chain->encoder, right, &steps, &lazily) : NULL;
    if (!right || !algebra_same(left, right))
        return;
    VECTOR_PUSH(&steps, "the two sides are now unions of the same relations");
    const Constructor *unit = curry_tuple(chain->encoder->file->program, 0);
    const Term *nothing = term_constructor(unit, NULL);
    Equation goal = {nothing, nothing, type_data(unit->data, NULL)};
    Claim *claim = add_proof(chain, sequent_new((Equations){0}, goal),
                             lazily ? chain->encoder->semantics : semantics, NULL);
    for (size_t i = 0; i < steps.count; i++)
        VECTOR_PUSH(&claim->trusted, steps.items[i]);
}

/* Functions are compared by the values that they give for each argument. */
static const Statement *applied(const Statement *statement)
{
    const Type *type = statement->operation->type->arguments[statement->premise_count];
    Sides sides = statement_sides(statement, statement->premise_count);
    for (unsigned i = type_arity(type); i > 0; i--) {
        const Core *argument = core_fresh("arg");
        sides = (Sides){core_apply(sides.left->span, sides.left, 1, &argument),
                        core_apply(sides.right->span, sides.right, 1, &argument)};
    }
    return statement_concluding(statement, sides);
}

/* Why no link can express the claim, or null. */
static const char *why_inexpressible(const Chain *chain)
{
    const Statement *statement = chain->statement;
    Facts *facts = &chain->encoder->as_written.facts;
    const CoreRule *rule = statement->operation->rules.items[0];
    Variables variables = rule_extra_variables(rule);
    for (size_t i = 0; i < variables.count; i++) {
        DataTypes types = type_data_types(map_get(&rule->types, variables.items[i]));
        for (size_t j = 0; j < types.count; j++)
            if (types.items[j]->opaque && !data_is_integer(types.items[j]))
                return text_format("the type %s is not supported yet", types.items[j]->name->text);
    }
    if (statement->is_property && chain->encoder->semantics == SEMANTICS_STRICT)
        return "a property of CurryCheck is about the lazy semantics";
    if (chain->type->kind == TYPE_FUNCTION)
        return "its sides are functions, which only <=> can compare";
    if (!type_is_first_order(chain->type))
        return "its sides are data with functions inside, which cannot be compared";
    for (size_t i = 0; !statement->is_property && i < statement->premise_count; i++) {
        if (!type_is_first_order(statement->operation->type->arguments[i])
            || (features_at(facts, statement, i) & FEATURES_BEYOND_PLAIN))
            return "each side of a premise must be first order, and known to have exactly one "
                   "value";
    }
    return NULL;
}

/* What a context could see that sets of total values do not show, or null if there is nothing. */
static const char *hidden_difference(const Chain *chain, const Statement *original)
{
    if (original->operation->type->arguments[original->premise_count]->kind == TYPE_FUNCTION)
        return "functions are compared one call at a time";
    if (chain->encoder->semantics == SEMANTICS_STRICT)
        return NULL;
    if (rule_extra_variables(original->operation->rules.items[0]).count > 0)
        return "partial arguments and results are not compared";
    bool may_be_partial =
        !type_is_flat(chain->type)
        && (features_of(&chain->encoder->as_written, original) & FEATURES_OF_PARTIALITY);
    return may_be_partial ? "partial results are not compared" : NULL;
}

static void add_links(Chain *chain, const Statement *original)
{
    Encoder *encoder = chain->encoder;
    bool lazy = encoder->semantics == SEMANTICS_LAZY;
    bool agree = lazy
                 && semantics_agree(encoder->file->program, &encoder->as_written.facts,
                                    chain->statement->operation);
    /* Searches and the algebra are strict, and speak for the lazy semantics only if it agrees. */
    Semantics covered = agree ? SEMANTICS_LAZY : SEMANTICS_STRICT;
    if (lazy)
        add_functions(chain);
    if (covered == encoder->semantics)
        add_searches(chain, covered);
    add_run(chain);
    add_witness(chain);
    if (!encoder->file->program->is_standard)
        add_algebra(chain, original, covered);
    if (covered != encoder->semantics)
        add_searches(chain, covered);
}

static void add_property_links(Chain *chain)
{
    Encoder *encoder = chain->encoder;
    ValueRelation relation = chain->statement->relation;
    bool is_about_sets = relation == RELATION_SAME_SET || relation == RELATION_SUBSET
                         || relation == RELATION_SUPERSET;
    if (relation == RELATION_REPLACES)
        add_replacement(chain);
    else
        add_functions(chain);
    if (is_about_sets
        && semantics_agree(encoder->file->program, &encoder->as_written.facts,
                           chain->statement->operation))
        add_searches(chain, SEMANTICS_LAZY);
    add_property_runs(chain);
    const Statement *whole = chain->statement;
    for (size_t i = 0; i < whole->in_contexts.count; i++) {
        chain->statement = whole->in_contexts.items[i];
        add_property_runs(chain);
    }
    chain->statement = whole;
}

/* Null if it has added links. */
static const char *try_links(Chain *chain)
{
    const Statement *statement = chain->statement;
    const char *unsupported = statement->unsupported ? statement->unsupported
                                                     : operation_unsupported(statement->operation);
    if (unsupported)
        return unsupported;
    chain->statement = statement->is_property ? statement : applied(statement);
    chain->type = chain->statement->operation->type->arguments[statement->premise_count];
    chain->irreplaceable = statement->is_property ? NULL : hidden_difference(chain, statement);
    unsupported = why_inexpressible(chain);
    if (unsupported)
        return unsupported;
    if (statement->is_property)
        add_property_links(chain);
    else
        add_links(chain, statement);
    return chain->links.count > 0 ? NULL
                                  : "it has a variable of a type whose values cannot be listed";
}

const Claim *curry_claim(Encoder *encoder, const Statement *statement)
{
    Chain chain = {.encoder = encoder, .statement = statement};
    const char *unsupported = try_links(&chain);
    if (unsupported)
        add_link(&chain, NULL, encoder->semantics)->unsupported = unsupported;
    return chain.links.items[0];
}

static const Type *without_searches(const Type *type, const Type *answer, const Type *boolean)
{
    guard_stack();
    if (type_equal(type, answer))
        return boolean;
    const Type **parts = NEW_ARRAY(const Type *, type->count);
    for (unsigned i = 0; i < type->count; i++) {
        const Type *part = type->arguments[i];
        bool is_search = type->kind == TYPE_FUNCTION && i == 1 && part->kind == TYPE_FUNCTION
                         && type_equal(part->arguments[1], answer);
        parts[i] =
            without_searches(is_search ? part->arguments[0]->arguments[0] : part, answer, boolean);
    }
    return type->count > 0 ? type_rebuild(type, parts) : type;
}

const Type *curry_claim_type(Encoder *encoder, const Type *type)
{
    const Type *answer = render_answer_type(encoder_renderer(encoder, &encoder->rewritten));
    return without_searches(input_source_type(encoder, type), answer,
                            type_data(encoder->file->program->boolean, NULL));
}
