#include "front/curry/encode/claims.h"

#include "base/guard.h"
#include "front/curry/algebra/eliminate.h"
#include "front/curry/encode/agree.h"
#include "front/curry/encode/build.h"
#include "front/curry/encode/witness.h"

static const char *const equalities[] = {
    [SEMANTICS_LAZY] = "the same set of values, under the lazy semantics",
    [SEMANTICS_STRICT] = "the same set of values, under the strict semantics",
};

/* Links about compiled programs settle a claim soon or never, and must leave time for the others.
 */
enum {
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
    bool at_numbers; /* Type variables stand for the natural numbers. */
    Equations premises;
} Link;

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
                     .equality = equalities[asked],
                     .irreplaceable = chain->irreplaceable,
                     .total_only = true};
    if (semantics != asked)
        claim->consolation = "it holds with --strategy strict, but laziness may add values";
    if (chain->links.count > 0)
        VECTOR_LAST(&chain->links)->fallback = claim;
    VECTOR_PUSH(&chain->links, claim);
    return claim;
}

static const Type *in_link(const Link *link, const Type *type)
{
    const Type **numbers = NEW_ARRAY(const Type *, type->variables);
    for (unsigned i = 0; i < type->variables; i++)
        numbers[i] = type_data(link->chain->encoder->file->program->natural, NULL);
    return link->at_numbers ? type_substitute(type, numbers) : type;
}

/* The type of the sides of a premise, or of the conclusion. */
static const Type *type_of_sides(const Link *link, size_t at)
{
    return in_link(link, link->statement.operation->type->arguments[at]);
}

static const Type *input_type(const Link *link, Inputs inputs, const Type *type)
{
    switch (inputs) {
    case INPUTS_AS_VALUES:
        return type_is_first_order(type) ? type : NULL;
    case INPUTS_FOR_SEARCH:
        return render_type(link->renderer, type);
    case INPUTS_FOR_WITNESS:
        return witness_type(link->chain->encoder, type);
    }
    UNREACHABLE();
}

/* Gives the link its variables and premises. False if they cannot be expressed. */
static bool open_link(Link *link, Inputs inputs)
{
    const CoreRule *rule = link->scope.rule = link->statement.operation->rules.items[0];
    link->variables = rule_extra_variables(rule);
    for (size_t i = 0; i < link->variables.count; i++) {
        const Variable *variable = link->variables.items[i];
        const Type *type = input_type(link, inputs, in_link(link, map_get(&rule->types, variable)));
        if (!type)
            return false;
        map_put(&link->scope.values, variable,
                term_variable(variable_new(variable->name, type, false)));
    }
    for (size_t i = 0; i < link->statement.premise_count; i++) {
        Sides sides = statement_sides(&link->statement, i);
        Equation premise = {render_function(link->renderer, &link->scope, sides.left),
                            render_function(link->renderer, &link->scope, sides.right),
                            type_of_sides(link, i)};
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
    for (size_t i = 0; i <= statement->premise_count; i++) {
        Sides sides = statement_sides(statement, i);
        features |= facts_expression(&view->facts, sides.left)
                    | facts_expression(&view->facts, sides.right);
    }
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

/* Deterministic sides that are equal in HLL have the same value, or both have none. */
static void add_functions(Chain *chain)
{
    View *view = &chain->encoder->as_written;
    Link link = link_in(chain, view);
    if ((features_of(view, &link.statement) & FEATURES_OF_LOGIC)
        || !open_link(&link, INPUTS_AS_VALUES))
        return;
    Sides sides = statement_sides(&link.statement, link.statement.premise_count);
    Equation goal = {render_function(link.renderer, &link.scope, sides.left),
                     render_function(link.renderer, &link.scope, sides.right),
                     in_link(&link, chain->type)};
    if (goal.left && goal.right)
        add_link(chain, sequent_new(link.premises, goal), SEMANTICS_LAZY)->proof_only = true;
}

/* Two searches that never end are equal in HLL, whatever they would find. So unless they are known
   to end, the goal is that they do, with one answer. */
static void add_searches(Chain *chain, Semantics semantics)
{
    Encoder *encoder = chain->encoder;
    Lines trusted = eliminate_inversion(encoder, chain->statement->operation);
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
    if (features & FEATURE_LOOP)
        goal = (Equation){render_same_answer(link.renderer, goal.left, goal.right),
                          render_answer(link.renderer, true), answer};
    Claim *claim = add_link(chain, sequent_new(link.premises, goal), semantics);
    claim->proof_only = true;
    claim->observer = wanted->as.variable;
    for (size_t i = 0; i < trusted.count; i++)
        VECTOR_PUSH(&claim->trusted, trusted.items[i]);
}

static void add_witness(Chain *chain)
{
    Encoder *encoder = chain->encoder;
    Link link = link_in(chain, &encoder->as_written);
    link.at_numbers = true;
    if (!open_link(&link, INPUTS_FOR_WITNESS))
        return;
    const Variable *value = variable_new(symbol_of("value"), in_link(&link, chain->type), false);
    Equation goal =
        witness_equation(encoder, statement_sides(&link.statement, link.statement.premise_count),
                         value, &link.variables, &link.scope.values);
    Claim *claim = add_link(chain, sequent_new(link.premises, goal), encoder->semantics);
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
    Claim *claim = add_link(chain, sequent_new((Equations){0}, goal), chain->encoder->semantics);
    claim->proof_only = true;
    claim->effort = RUN_STEPS;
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
    Claim *claim = add_link(chain, sequent_new((Equations){0}, goal),
                            lazily ? chain->encoder->semantics : semantics);
    claim->proof_only = true;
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
    if (!type_is_first_order(chain->type))
        return "its sides are data with functions inside, which cannot be compared";
    for (size_t i = 0; i < statement->premise_count; i++) {
        Sides sides = statement_sides(statement, i);
        if (!type_is_first_order(statement->operation->type->arguments[i])
            || ((facts_expression(facts, sides.left) | facts_expression(facts, sides.right))
                & FEATURES_BEYOND_PLAIN))
            return "each side of a premise must be first order, and known to have exactly one "
                   "value";
    }
    return NULL;
}

/* True if no value of the type has parts, one of which could be missing. */
static bool is_flat(const Type *type)
{
    bool flat = type->kind == TYPE_DATA;
    for (size_t i = 0; flat && i < type->as.data->constructors.count; i++)
        flat = type->as.data->constructors.items[i]->arity == 0;
    return flat;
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
        !is_flat(chain->type)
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
    add_algebra(chain, original, covered);
    if (covered != encoder->semantics)
        add_searches(chain, covered);
}

const Claim *curry_claim(Encoder *encoder, const Statement *statement)
{
    Chain chain = {.encoder = encoder, .statement = applied(statement)};
    chain.type = chain.statement->operation->type->arguments[statement->premise_count];
    chain.irreplaceable = hidden_difference(&chain, statement);
    const char *unsupported = why_inexpressible(&chain);
    if (!unsupported)
        add_links(&chain, statement);
    if (chain.links.count == 0)
        add_link(&chain, NULL, encoder->semantics)->unsupported =
            unsupported ? unsupported : "it has a variable of a type whose values cannot be listed";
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
    return without_searches(witness_source_type(encoder, type), answer,
                            type_data(encoder->file->program->boolean, NULL));
}
