#include "front/haskell/claims.h"

#include "base/guard.h"
#include "front/haskell/check.h"
#include "front/haskell/faithful.h"
#include "front/haskell/generate.h"
#include "front/haskell/property.h"
#include "front/haskell/types.h"
#include "term/substitute.h"
#include "term/unify.h"

/* A variable must be this long to look like the name of a function. */
enum {
    SHORTEST_SUSPECT = 4
};

/* A question in core terms, for one choice of its types. */
typedef struct Rendering {
    const HsTrouble *obstacle;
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

static Rendering render(HsWorld *world, const HsQuestion *question, const HsChoice *choices)
{
    const HsBinding *binding = &question->binding;
    const Function *whole = hs_generate_question(world, binding, choices);
    Rendering rendering = {.obstacle = hs_find_obstacle(world, whole)};
    HsNumbering numbering = {.world = world};

    const Term *body = whole->body;
    const Type *type = hs_chosen(choices, binding->scheme.type);
    Terms variables = {0};
    for (; variables.count < binding->value->arity;
         body = body->kids[0], type = type->arguments[1]) {
        const Type *own = hand_out(world, &numbering, type->arguments[0]);
        VECTOR_PUSH(&variables, variable_new(body->as.name, own, false)->term);
    }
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

static Claim *rendered(HsWorld *world, const HsQuestion *question, Claim claim, bool abstract)
{
    Rendering rendering =
        render(world, question, choose(world, &question->binding.scheme, abstract));
    if (rendering.obstacle)
        return unsupported(claim, rendering.obstacle);
    Equations equations = {0};
    for (size_t at = 0; at < rendering.sides.count; at += 2)
        VECTOR_PUSH(&equations, (Equation){rendering.sides.items[at], rendering.sides.items[at + 1],
                                           rendering.types.items[at]});
    Equation goal = VECTOR_POP(&equations);
    claim.sequent = sequent_new(equations, goal);
    hs_qualify_proofs(world, question, &claim);
    return COPY_ARRAY(Claim, &claim, 1);
}

/* `general`: first try for every instance of Eq and Ord. That can only prove, as the comparison of
   a counterexample need obey no law. */
static const Claim *decidable(HsWorld *world, const HsQuestion *question, Claim claim, bool general)
{
    const HsTrouble *obstacle = question->binding.entity.obstacle;
    obstacle = obstacle ? obstacle : hs_unfaithful(world, question);
    if (obstacle)
        return unsupported(claim, obstacle);
    claim.program = world->program;

    unsigned needs = all_needs(world, &question->binding.scheme);
    Claim *concrete = rendered(world, question, claim, false);
    if (needs && concrete->sequent)
        VECTOR_PUSH(&concrete->trusted,
                    "a type variable that needs Eq, Ord, Enum or seq is taken to be Int");
    if (concrete->sequent)
        hs_distrust_counterexamples(world, question, concrete);
    if (!general || !needs || (needs & (HS_NEEDS_HEAD | HS_NEEDS_ENUM)) || !concrete->sequent)
        return concrete;
    Claim *abstract = rendered(world, question, claim, true);
    VECTOR_PUSH(&abstract->trusted, "== and the order of a type variable come from one `compare`");
    abstract->proof_only = true;
    abstract->fallback = concrete;
    return abstract;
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
        const char *source = hs_possible_source(world->root, &(HsNode){.name = entity->name});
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

const Query *hs_query(HsWorld *world, const HsQuestion *question)
{
    Rendering rendering = render(world, question, choose(world, &question->binding.scheme, false));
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
    question->is_property = true;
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
