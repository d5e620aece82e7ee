#include "front/haskell/claims.h"

#include "base/guard.h"
#include "front/haskell/check.h"
#include "front/haskell/faithful.h"
#include "front/haskell/generate.h"
#include "front/haskell/infer.h"
#include "front/haskell/property.h"
#include "front/haskell/types.h"
#include "front/haskell/widths.h"
#include "term/substitute.h"
#include "term/unify.h"

/* A variable must be this long to look like the name of a function. */
enum {
    SHORTEST_SUSPECT = 4
};

/* A question in core terms, for one choice of its types. */
typedef struct Rendering {
    const HsTrouble *obstacle;
    Terms variables;
    Terms sides;
    Types types;
} Rendering;

/* The core type, as a node of its own by which the printer can find the surface type again. */
static const Type *hand_out(HsWorld *world, HsNumbering *numbering, const Type *type)
{
    const Type *surface = hs_renumber(numbering, type);
    const Type *core = hs_erase(world, surface);
    size_t bytes = sizeof(Type) + core->count * sizeof(const Type *);
    core = memory_copy(core, bytes, bytes);
    map_put(&world->surface_of, core, surface);
    return core;
}

/* One of the sides, under as many of the lets and cases around them all as it needs. */
static const Term *project(const Term *term, unsigned side)
{
    guard_stack();
    if (term->kind == TERM_CONSTRUCTOR)
        return term->kids[side];
    const Term *body = project(term->kids[1], side);
    if (term_is_constant(body))
        return body;
    if (term->kind == TERM_LET && !term_mentions_index(body, 0))
        return term_shift(body, -1);
    return term_with_kid(term, 1, body);
}

/* Over `variables`, or over new ones if there are none. */
static Rendering render(HsWorld *world, const HsQuestion *question, const HsChoice *choices,
                        Terms variables)
{
    const HsBinding *binding = &question->binding;
    const Function *whole = hs_generate_question(world, binding, choices);
    Rendering rendering = {.obstacle = hs_find_obstacle(world, whole)};
    HsNumbering numbering = {.world = world};

    const Term *body = whole->body;
    const Type *type = hs_chosen(choices, binding->scheme.type);
    for (size_t at = 0; at < binding->value->arity;
         at++, body = body->kids[0], type = type->arguments[1]) {
        const Type *own = hand_out(world, &numbering, type->arguments[0]);
        if (at == variables.count)
            VECTOR_PUSH(&variables, variable_new(body->as.name, own, false)->term);
    }
    rendering.variables = variables;
    Substitution comparisons = {0};
    for (const HsChoice *choice = choices; choice; choice = choice->next) {
        const Variable *comparison = hs_data_of(world, choice->type->as.data)->comparison;
        if (!comparison)
            continue;
        const Type *own = hand_out(world, &numbering, hs_comparison_type(world, choice->type));
        VECTOR_PUSH(&comparisons,
                    (Binding){comparison, variable_new(comparison->name, own, false)->term});
    }
    body = term_substitute(term_instantiate(body, variables.count, variables.items), &comparisons);
    for (unsigned at = 0; at < question->sides->kids.count; at++) {
        const Type *own =
            hand_out(world, &numbering, hs_chosen(choices, question->sides->types.items[at]));
        VECTOR_PUSH(&rendering.sides, project(body, at));
        VECTOR_PUSH(&rendering.types, own);
    }
    return rendering;
}

/* A type for each variable of the question that is needed: a stand-in if `abstract`, else Int. */
static const HsChoice *choose(HsWorld *world, const HsScheme *scheme, bool abstract)
{
    const HsChoice *choices = NULL;
    size_t chosen = 0;
    for (unsigned variable = scheme->first; variable - scheme->first < scheme->count; variable++)
        if (world->type_variables.items[variable].needs)
            choices =
                hs_choose(choices, variable,
                          hs_plain_type(abstract ? hs_stand_in(world, chosen++) : world->integer));
    return choices;
}

static unsigned all_needs(const HsWorld *world, const HsScheme *scheme)
{
    unsigned needs = 0;
    for (unsigned at = 0; at < scheme->count; at++)
        needs |= world->type_variables.items[scheme->first + at].needs;
    return needs;
}

static Claim *unsupported(Claim claim, const HsTrouble *obstacle)
{
    claim.unsupported = hs_explain(obstacle);
    return COPY_ARRAY(Claim, &claim, 1);
}

static void warn_of_variables(const HsWorld *world, const HsQuestion *question)
{
    for (size_t at = 0; at < question->implied.count; at++) {
        const HsEntity *entity = &question->implied.items[at]->entity;
        const Type *type = question->implied.items[at]->scheme.type;
        bool is_function = type && type_resolve(type)->kind == TYPE_FUNCTION;
        if (entity->name->length < SHORTEST_SUSPECT - (size_t)is_function)
            continue;
        const Symbol *meant = hs_close_name(world->root, HS_VALUES, entity->name);
        const char *source = hs_possible_supplier(world->root, &(HsNode){.name = entity->name});
        if (meant || source)
            diagnose_warning(world->diagnostics, entity->span,
                             "%s is not in scope, so it is a variable; %s", entity->name->text,
                             meant ? text_format("did you mean %s?", meant->text)
                                   : text_format("it is not taken from %s", source));
    }
}

static HsQuestion *ask(HsWorld *world, const HsNode *node, const HsNode *signature, bool open)
{
    HsQuestion *question = NEW(HsQuestion);
    question->node = node;
    question->open = open;
    question->binding.signature = signature;
    HsEntity *entity = &question->binding.entity;
    *entity =
        (HsEntity){.span = node->span, .home = world->root, .obstacle = world->root->obstacle};
    if (!entity->obstacle)
        hs_check_question(world, question);
    warn_of_variables(world, question);
    return question;
}

static const Sequent *sequent_of(const Rendering *rendering)
{
    Equations equations = {0};
    for (size_t at = 0; at < rendering->sides.count; at += 2)
        VECTOR_PUSH(&equations,
                    (Equation){rendering->sides.items[at], rendering->sides.items[at + 1],
                               rendering->types.items[at]});
    Equation goal = VECTOR_POP(&equations);
    return sequent_new(equations, goal);
}

/* The same question in the exact world. It may have an obstacle. */
static const HsQuestion *ask_exactly(HsWorld *exact, const HsQuestion *question)
{
    const HsBinding *binding = question->property ? map_get(&exact->root->own.by_name[HS_VALUES],
                                                            question->property->entity.name)
                                                  : NULL;
    HsProperty property =
        binding ? hs_read_property(binding) : (HsProperty){.claim = question->node};
    if (property.obstacle)
        return COPY_ARRAY(HsQuestion, &(HsQuestion){.binding.entity.obstacle = property.obstacle},
                          1);
    HsQuestion *again = ask(exact, property.claim, property.signature, question->open);
    again->property = binding;
    hs_apply_defaults(exact->root);
    return again;
}

static const Type *note_variable(void *seen, const Type *leaf)
{
    if (leaf->kind == TYPE_VARIABLE)
        map_put_number(seen, leaf->as.index, leaf);
    return leaf;
}

/* An overloaded input is an Int, at which QuickCheck would test it. The rest is defaulted. */
static const HsChoice *choose_widths(HsWorld *exact, const HsQuestion *question)
{
    Map inputs = {0};
    Types types = hs_variable_types(question);
    bool restricted = question->property && hs_is_restricted(question->property);
    for (size_t at = 0; !restricted && at < types.count; at++)
        hs_map_type(types.items[at], note_variable, &inputs);
    const HsChoice *choices = NULL;
    for (const HsChoice *at = choose(exact, &question->binding.scheme, false); at; at = at->next)
        choices = hs_choose(choices, at->variable,
                            map_get_number(&inputs, at->variable) ? at->type
                                                                  : hs_default_type(exact->root));
    return choices;
}

/* The question with real widths, over the variables of `plain`. Their types get their real names.
 */
static const Bounded *with_widths(HsWorld *world, HsQuestion *question, const Rendering *plain)
{
    HsWorld *exact = hs_exact_world(world);
    const HsQuestion *again = exact ? ask_exactly(exact, question) : NULL;
    if (!again || again->binding.entity.obstacle)
        return hs_unsure_of_widths(again ? again->binding.entity.obstacle : NULL);
    Types types = hs_variable_types(again);
    if (types.count != plain->variables.count)
        return hs_unsure_of_widths(NULL);
    const HsChoice *choices = choose_widths(exact, again);
    for (const HsChoice *at = choices; at; at = at->next)
        question->is_overloaded |=
            (exact->type_variables.items[at->variable].needs & HS_NEEDS_WIDTH)
            && at->type->as.data == exact->integer->surface;
    Rendering rendering = render(exact, again, choices, plain->variables);
    if (rendering.obstacle)
        return hs_unsure_of_widths(rendering.obstacle);
    for (size_t at = 0; at < types.count; at++) {
        const Type *core = plain->variables.items[at]->as.variable->type;
        map_put(&world->surface_of, core,
                hs_with_widths(world, map_get(&world->surface_of, core), types.items[at]));
        types.items[at] = hs_chosen(choices, types.items[at]);
    }
    return hs_bounded(exact, sequent_of(&rendering), &plain->variables, &types,
                      hs_chosen(choices, VECTOR_LAST(&again->sides->types)));
}

/* The proofs of an `abstract` rendering are qualified by the widths that `claim` comes with. */
static Claim *rendered(HsWorld *world, HsQuestion *question, Claim claim, bool abstract)
{
    Rendering rendering =
        render(world, question, choose(world, &question->binding.scheme, abstract), (Terms){0});
    if (rendering.obstacle)
        return unsupported(claim, rendering.obstacle);
    claim.sequent = sequent_of(&rendering);
    if (!abstract && hs_involves_integers(world, question, claim.sequent))
        claim.bounded = with_widths(world, question, &rendering);
    hs_qualify_proofs(question, &claim);
    return COPY_ARRAY(Claim, &claim, 1);
}

static const char *doubt_about_names(const HsWorld *world, const HsQuestion *question)
{
    if (question->implied.count == 0)
        return NULL;
    const Symbol *name = question->implied.items[0]->entity.name;
    const char *source = hs_possible_supplier(world->root, &(HsNode){.name = name});
    return source ? text_format("it is false if %s is a variable, but that name may come from %s; "
                                "bind the variables with forall",
                                name->text, source)
                  : NULL;
}

/* `general`: first try for every instance of Eq and Ord. That can only prove, as the comparison of
   a counterexample need obey no law. */
static const Claim *decidable(HsWorld *world, HsQuestion *question, Claim claim, bool general)
{
    const HsTrouble *obstacle = question->binding.entity.obstacle;
    obstacle = obstacle ? obstacle : hs_unfaithful(world, question);
    if (obstacle)
        return unsupported(claim, obstacle);
    claim.program = world->program;
    claim.doubt = doubt_about_names(world, question);

    unsigned needs = all_needs(world, &question->binding.scheme);
    Claim *concrete = rendered(world, question, claim, false);
    if (needs && concrete->sequent)
        VECTOR_PUSH(&concrete->trusted,
                    "a type variable that needs Eq, Ord, Enum or seq is taken to be Int");
    if (concrete->sequent)
        hs_distrust_counterexamples(world, question, concrete);
    if (!general || !needs || (needs & (HS_NEEDS_HEAD | HS_NEEDS_ENUM)) || !concrete->sequent)
        return concrete;
    claim.bounded = concrete->bounded;
    Claim *abstract = rendered(world, question, claim, true);
    abstract->bounded = NULL;
    VECTOR_PUSH(&abstract->trusted, "== and the order of a type variable come from one `compare`");
    abstract->proof_only = true;
    abstract->fallback = concrete;
    return abstract;
}

static const Claim *claim_of(HsWorld *world, const HsClaim *syntax, bool open)
{
    Claim claim = {.name = syntax->name,
                   .span = syntax->span,
                   .text = syntax->text,
                   .expectation = EXPECT_LAW};
    if (syntax->node->kind == HS_UNSUPPORTED)
        return unsupported(claim, hs_obstacle(syntax->node->span, syntax->node->name->text));
    return decidable(world, ask(world, syntax->node, NULL, open), claim, true);
}

const Claim *hs_open_claim(HsWorld *world, const HsClaim *claim)
{
    size_t errors = world->diagnostics->errors;
    const Claim *result = claim_of(world, claim, true);
    return world->diagnostics->errors == errors ? result : NULL;
}

static void refuse(const HsWorld *world, Span span, const HsTrouble *obstacle)
{
    diagnose_error(world->diagnostics, span, "%s", hs_explain(obstacle));
}

const HsQuestion *hs_open_term(HsWorld *world, const HsNode *term)
{
    size_t errors = world->diagnostics->errors;
    const HsQuestion *question = ask(world, term, NULL, true);
    if (question->binding.entity.obstacle && world->diagnostics->errors == errors)
        refuse(world, term->span, question->binding.entity.obstacle);
    return world->diagnostics->errors == errors ? question : NULL;
}

/* Int may pass for unbounded, but a program with Word8 is likely to count on wrapping round. */
static Rendering render_term(HsWorld *world, const HsQuestion *question)
{
    Rendering plain =
        render(world, question, choose(world, &question->binding.scheme, false), (Terms){0});
    HsWorld *exact = world->has_sized_kin && !plain.obstacle ? hs_exact_world(world) : NULL;
    if (!exact)
        return plain;
    const HsQuestion *again = ask_exactly(exact, question);
    if (again->binding.entity.obstacle)
        return (Rendering){.obstacle = again->binding.entity.obstacle};
    Rendering rendering = render(exact, again, choose_widths(exact, again), plain.variables);
    rendering.types = plain.types;
    if (!rendering.obstacle)
        rendering.obstacle = hs_undecided_width(exact, rendering.sides.items[0]);
    return rendering;
}

const Query *hs_query(HsWorld *world, const HsQuestion *question)
{
    Rendering rendering = render_term(world, question);
    if (rendering.obstacle) {
        refuse(world, question->node->span, rendering.obstacle);
        return NULL;
    }
    Query query = {rendering.sides.items[0], rendering.types.items[0], question->node->span};
    return COPY_ARRAY(Query, &query, 1);
}

static const Claim *property_claim(HsWorld *world, const HsBinding *binding)
{
    HsProperty property = hs_read_property(binding);
    Claim claim = {.name = binding->entity.name->text,
                   .span = binding->entity.span,
                   .text = property.text,
                   .expectation = EXPECT_TOTAL_LAW};
    if (property.obstacle)
        return unsupported(claim, property.obstacle);
    HsQuestion *question = ask(world, property.claim, property.signature, false);
    question->property = binding;
    if (!question->binding.entity.obstacle)
        hs_warn_of_generators(world, question);
    return decidable(world, question, claim, false);
}

static int by_position(const void *left, const void *right)
{
    size_t first = (*(const Claim *const *)left)->span.start;
    size_t second = (*(const Claim *const *)right)->span.start;
    return (first > second) - (first < second);
}

Claims hs_module_claims(HsWorld *world)
{
    const HsModule *root = world->root;
    Claims claims = {0};
    for (size_t at = 0; at < root->file->claims.count; at++) {
        const Claim *claim = claim_of(world, &root->file->claims.items[at], false);
        VECTOR_PUSH(&claims, claim);
    }
    for (size_t at = 0; at < root->bindings.count; at++) {
        const HsBinding *binding = root->bindings.items[at];
        const Claim *claim = hs_is_property(binding) ? property_claim(world, binding) : NULL;
        if (claim)
            VECTOR_PUSH(&claims, claim);
    }
    if (claims.count > 1)
        qsort((void *)claims.items, claims.count, sizeof *claims.items, by_position);
    return claims;
}
