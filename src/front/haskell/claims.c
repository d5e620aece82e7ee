#include "front/haskell/claims.h"

#include "base/guard.h"
#include "front/haskell/check.h"
#include "front/haskell/data.h"
#include "front/haskell/desugar.h"
#include "front/haskell/generate.h"
#include "term/substitute.h"
#include "term/unify.h"

#include <string.h>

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
    return COPY_ARRAY(Claim, &claim, 1);
}

/* Under an instance that the user wrote, === is not the equality that we know. */
static const HsTrouble *find_written_equality(const HsWorld *world, const HsQuestion *question)
{
    HsEntities held = {0};
    Map seen = {0};
    for (size_t at = 0; question->uses_eq && at < question->sides->types.count; at++)
        hs_collect_data(world, question->sides->types.items[at], &seen, &held);
    for (size_t at = 0; at < held.count; at++) {
        const HsSkipped *written = hs_written_instance(world, "Eq", held.items[at]->name);
        if (written)
            return hs_obstacle(written->span, written->what);
    }
    return NULL;
}

static bool has_arrow(const Type *type)
{
    guard_stack();
    type = type_resolve(type);
    bool found = type->kind == TYPE_FUNCTION;
    for (unsigned at = 0; !found && at < type->count; at++)
        found = has_arrow(type->arguments[at]);
    return found;
}

typedef struct Contents {
    bool functions;
    bool strict_fields;
} Contents;

/* What the values of `type` may hold. */
static Contents contents_of(const HsWorld *world, const Type *type)
{
    Contents contents = {has_arrow(type), false};
    HsEntities held = {0};
    hs_collect_data(world, type, &(Map){0}, &held);
    for (size_t at = 0; at < held.count; at++) {
        const HsData *data = (const HsData *)held.items[at];
        for (size_t next = 0; next < data->constructors.count; next++) {
            const HsConstructor *constructor = data->constructors.items[next];
            for (unsigned field = 0; field < constructor->surface->arity; field++) {
                contents.functions |= has_arrow(constructor->surface->fields[field]);
                contents.strict_fields |= hs_is_strict(constructor, field);
            }
        }
    }
    return contents;
}

/* In the core a strict field can hold undefined, so a partial input may be no Haskell value. The
   inputs are the variables, and at either scope the arguments of any function in the sides. */
static void distrust_partial_inputs(const HsWorld *world, const HsQuestion *question, Claim *claim)
{
    Contents sides = contents_of(world, VECTOR_LAST(&question->sides->types));
    claim->proof_only = sides.functions && sides.strict_fields;
    const Type *type = question->binding.scheme.type;
    for (size_t at = 0; !claim->proof_only && at < question->binding.value->arity;
         at++, type = type->arguments[1]) {
        if (contents_of(world, type->arguments[0]).strict_fields) {
            Claim *total = COPY_ARRAY(Claim, claim, 1);
            total->total_only = true;
            claim->proof_only = true;
            claim->fallback = total;
        }
    }
}

/* `general`: first try for every instance of Eq and Ord. That can only prove, as the comparison of
   a counterexample need obey no law. */
static const Claim *decidable(HsWorld *world, const HsQuestion *question, Claim claim, bool general)
{
    const HsTrouble *obstacle = question->binding.entity.obstacle;
    obstacle = obstacle ? obstacle : find_written_equality(world, question);
    if (obstacle)
        return unsupported(claim, obstacle);
    claim.program = world->program;

    unsigned needs = all_needs(world, &question->binding.scheme);
    Claim *concrete = rendered(world, question, claim, false);
    if (needs && concrete->sequent)
        VECTOR_PUSH(&concrete->trusted,
                    "a type variable that needs Eq, Ord, Enum or seq is taken to be Int");
    if (concrete->sequent)
        distrust_partial_inputs(world, question, concrete);
    if (!general || !needs || (needs & (HS_NEEDS_HEAD | HS_NEEDS_ENUM)) || !concrete->sequent)
        return concrete;
    Claim *abstract = rendered(world, question, claim, true);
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

/* Properties */

bool hs_is_property(const HsBinding *binding)
{
    static const char prefix[] = "prop_";
    return strncmp(binding->entity.name->text, prefix, sizeof prefix - 1) == 0;
}

/* True if each of the patterns matches every finite, fully defined value. */
static bool always_match(const HsModule *module, HsNodes patterns)
{
    guard_stack();
    for (size_t at = 0; at < patterns.count; at++) {
        const HsNode *pattern = patterns.items[at];
        const HsEntity *entity =
            hs_head(pattern)->kind == HS_CONSTRUCTOR
                ? hs_look_up(module, HS_VALUES, hs_head(pattern), &(HsTrouble){0})
                : NULL;
        HsNodes parts = pattern->kind == HS_TYPED ? hs_leading(pattern) : pattern->kids;
        if (entity && entity->owner->constructors.count == 1)
            parts = hs_arguments(pattern);
        else if (pattern->kind != HS_VARIABLE && pattern->kind != HS_WILDCARD
                 && pattern->kind != HS_TUPLE && pattern->kind != HS_TYPED)
            return false;
        if (!always_match(module, parts))
            return false;
    }
    return true;
}

static HsNode *claim_node(Span span, HsNodes variables, HsNode *statement)
{
    HsNode *claim = hs_pair(HS_CLAIM, span, hs_node(HS_BLOCK, span, variables),
                            hs_pair(HS_BLOCK, span, statement, NULL));
    VECTOR_PUSH(&claim->kids, hs_node(HS_BLOCK, span, (HsNodes){0}));
    return claim;
}

/* The property's body as a claim, if it has just one that is about all inputs; or else null. */
static HsNode *stated_directly(const HsBinding *property)
{
    HsNodes parameters = {0};
    const HsNode *equation = property->equations.items[0];
    HsNode *body = equation->kids.items[1];
    hs_defined(equation->kids.items[0], &parameters);
    if (parameters.count == 0 && body->kind == HS_LAMBDA) {
        parameters = hs_leading(body);
        body = VECTOR_LAST(&body->kids);
    }
    const HsNode *inner = body->kind == HS_LET ? body->kids.items[1] : body;
    if (property->equations.count > 1 || inner->kind == HS_GUARDS
        || parameters.count != type_arity(property->scheme.type)
        || !always_match(property->entity.home, parameters))
        return NULL;
    return claim_node(equation->span, parameters, body);
}

/* The claim that the property is True of all its arguments. */
static HsNode *stated_by_call(const HsBinding *property, Text *text)
{
    Span span = property->entity.span;
    HsNodes parameters = {0};
    hs_defined(property->equations.items[0]->kids.items[0], &parameters);
    HsNodes variables = {0};
    text_add(text, property->entity.name->text);
    for (size_t at = 0; at < type_arity(property->scheme.type); at++) {
        bool named = at < parameters.count && parameters.items[at]->kind == HS_VARIABLE;
        const char *name = named ? parameters.items[at]->name->text : text_format("x%zu", at + 1);
        VECTOR_PUSH(&variables, hs_made_up(text_format("%s %zu", name, at), span));
        text_printf(text, " %s", name);
    }
    HsNode *head = hs_made_up("property", span);
    head->meaning = &property->entity;
    return claim_node(span, variables, hs_call(span, head, variables));
}

static const char *text_of(const HsWorld *world, const HsNode *node)
{
    return tokens_text(&world->root->file->tokens, node->span);
}

static const Claim *property_claim(HsWorld *world, const HsBinding *property)
{
    const HsEntity *entity = &property->entity;
    Claim claim = {.name = entity->name->text,
                   .span = entity->span,
                   .text = entity->name->text,
                   .expectation = EXPECT_TOTAL_LAW};
    if (property->equations.count == 1)
        claim.text = text_of(world, property->equations.items[0]->kids.items[1]);
    if (entity->obstacle)
        return unsupported(claim, entity->obstacle);
    const Type *result = property->scheme.type;
    while (result->kind == TYPE_FUNCTION)
        result = result->arguments[1];
    if (result->kind == TYPE_DATA && result->as.data != world->boolean->surface)
        return unsupported(
            claim,
            hs_obstacle(entity->span, "a property whose result is neither Bool nor Property"));

    Text call = {0};
    const HsNode *direct = stated_directly(property);
    const HsNode *node = direct ? direct : stated_by_call(property, &call);
    claim.text = direct ? text_of(world, direct->kids.items[1]->kids.items[0]) : text_string(&call);
    return decidable(world, ask(world, node, direct ? property->signature : NULL, false), claim,
                     false);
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
