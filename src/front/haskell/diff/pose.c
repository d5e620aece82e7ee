#include "front/haskell/diff/pose.h"

#include "front/diff.h"
#include "front/haskell/claims/question.h"
#include "front/haskell/claims/widths.h"
#include "front/haskell/residual/residual.h"
#include "front/haskell/specialise/native.h"
#include "front/share.h"
#include "front/surface/rename/interface.h"
#include "front/surface/types/check.h"
#include "front/surface/types/declare.h"

#include <ctype.h>

/* For a native rendering, before the usual ones have their turn. */
enum {
    NATIVE_STEPS = 40000000
};

struct Poser {
    Twins *twins;
    Program *program;
    Specialiser *specialiser;
    Sharing sharing;
    Claims lemmas;
    Map studied; /* The new definitions that have been considered for those, as a set. */
    Map natives; /* For a module of the new version that has residuals, a native Poser. */
};

Poser *poser_new(World *world, Twins *twins)
{
    Units all = twins->newer;
    VECTOR_DETACH(&all);
    for (size_t at = 0; at < twins->older.count; at++)
        VECTOR_PUSH(&all, twins->older.items[at]);
    Poser *poser = NEW(Poser);
    poser->twins = twins;
    poser->program = NEW(Program);
    poser->specialiser = specialiser_new(world_join(world, all), poser->program);
    specialiser_identify(poser->specialiser, &twins->forwards);
    specialiser_data(poser->specialiser, world_type(world, "[]"));
    specialiser_data(poser->specialiser, world_type(world, "Bool"));
    return poser;
}

HaskellModule *poser_module(Poser *poser, Unit *newer)
{
    HaskellModule *module = NEW(HaskellModule);
    *module = (HaskellModule){
        .root = newer, .specialiser = poser->specialiser, .program = poser->program};
    return module;
}

/* Questions */

/* One side of a claim. */
typedef struct Use {
    const Ty *scheme;
    Tys types; /* For the variables of the definition's own type, over those of `scheme`. */
} Use;

static const Fault *use_of(Compared compared, Use *use)
{
    const Fault *fault = compared.definition->entity.fault;
    fault = fault ? fault : check_signature(compared.definition);
    if (fault)
        return fault;
    const Ty *type = compared.definition->type;
    TyVars variables = ty_quantified(type);
    *use = (Use){type, tys_of_variables(variables)};
    const ClassInstance *instance = compared.instance;
    if (!instance)
        return NULL;

    Tys arguments = ty_arguments(instance->head);
    TyVars of_class = {variables.items, arguments.count, arguments.count};
    Map types = ty_bind(of_class, arguments);
    TyVars own = tyvars_renew(
        (TyVars){VECTOR_FROM(&variables, of_class.count), variables.count - of_class.count, 0}, 0,
        &types);
    Tys context = tys_substitute(ty_context(type), &types);
    const Ty *method = ty_forall(own, (Tys){context.items + 1, context.count - 1, 0},
                                 ty_substitute(ty_body(type), &types));
    *use = (Use){ty_forall(instance->variables, instance->context, method),
                 tys_substitute(use->types, &types)};
    return instance->fault;
}

/* What the first equation that names it calls an argument; or null. */
static const char *parameter_name(Compared compared, size_t position)
{
    Definition *definition = compared.definition;
    if (compared.instance)
        definition = compared.instance->delegate
                         ? NULL
                         : resolve_implementation(compared.instance, definition);
    if (!definition || !definition->syntax || definition->syntax->kind != SYN_FUNCTION)
        return NULL;
    SynClauses clauses = definition->syntax->as.function.clauses;
    for (size_t at = 0; at < clauses.count; at++) {
        SynExprs patterns = clauses.items[at].patterns;
        if (position < patterns.count && patterns.items[position]->kind == SYN_VARIABLE)
            return patterns.items[position]->as.name.symbol->text;
    }
    return NULL;
}

static const char *variable_name(Compared older, Compared newer, size_t position, const Ty *type)
{
    const char *name = parameter_name(newer, position);
    name = name ? name : parameter_name(older, position);
    const TyCon *head = ty_head(type);
    if (name)
        return name + (name[0] == '_' && islower((unsigned char)name[1]));
    if (tycon_is_built_in(head, "->"))
        return "f";
    return head && head->entity.name == symbol_of("[]") ? "xs" : "x";
}

/* Null, and then `reason` says why. */
static const Question *question_of(Poser *poser, Unit *home, Span span, Compared older,
                                   Compared newer, const char **reason)
{
    Use before = {0}, after = {0};
    const Fault *fault = use_of(newer, &after);
    fault = fault ? fault : use_of(older, &before);
    Map variables = {0};
    *reason = fault ? fault_explain(fault)
                    : twins_compare_types(poser->twins, before.scheme, after.scheme, &variables);
    if (*reason)
        return NULL;

    TreeSides goal = {tree_variable(span, older.definition), tree_variable(span, newer.definition),
                      .type = ty_body(after.scheme)};
    goal.left->as.use.types = tys_substitute(before.types, &variables);
    goal.left->as.use.renaming = &poser->twins->backwards;
    goal.right->as.use.types = after.types;
    Pats patterns = {0};
    for (const Ty *from = NULL; ty_is_function(goal.type, &from, &goal.type);) {
        Pat *variable =
            typed_variable(home, span, variable_name(older, newer, patterns.count, from), from);
        VECTOR_PUSH(&patterns, variable);
        goal.left = applied_to(goal.left, variable);
        goal.right = applied_to(goal.right, variable);
    }
    Tree *sides = tree_new(TREE_SIDES, span);
    VECTOR_PUSH(&sides->as.sides, goal);
    Definition *model = definition_local(home, "goal ", span, DEFINED_BY_BODY);
    model->is_local = false;
    model->type = after.scheme;
    Question question = {.kind = QUESTION_RULE,
                         .definition = question_definition(model, patterns, sides)};
    return COPY_ARRAY(Question, &question, 1);
}

/* Claims */

static bool sides_are_same(Poser *poser, const Sequent *sequent)
{
    return sequent && share_same(&poser->sharing, sequent->goal.left, sequent->goal.right);
}

/* True if the sides are the same code at every instance, and at the real widths of integers. */
static bool is_same_code(Poser *poser, const Claim *claim)
{
    const Bounded *bounded = claim->bounded;
    /* An abstract reading takes methods for their defaults, and does not tell widths apart. */
    bool is_abstract = claim->proof_only && !bounded && claim->trusted.count > 0;
    return !claim->instance && !claim->conjunct && !is_abstract
           && sides_are_same(poser, claim->sequent)
           && (!bounded || (!bounded->doubt && sides_are_same(poser, bounded->sequent)));
}

/* The renderings are ours alone, as nothing has seen them yet. */
static void share_renderings(Poser *poser, const Claim *claim)
{
    for (; claim; claim = claim->conjunct)
        for (Claim *next = (Claim *)claim; next; next = (Claim *)next->fallback) {
            if (sides_are_same(poser, next->sequent))
                next->sequent =
                    sequent_with_side(next->sequent, SIDE_LEFT, next->sequent->goal.right);
            else if (next->sequent)
                share_callees(&poser->sharing, &next->sequent->goal);
        }
}

/* Its library functions are uninterpreted, so no counterexample counts. It may have no sequent. */
static const Claim *native_claim(Poser *poser, Unit *home, const Question *question, Claim heading)
{
    Instantiation instantiation = native_instantiation(home, question->definition->type);
    Specialised native = specialise_question(poser->specialiser, question, &instantiation);
    heading.sequent = native.fault || native.is_erased ? NULL : specialised_sequent(&native);
    heading.program = poser->program;
    heading.revision = REVISION_CHANGED;
    heading.proof_only = true;
    heading.inconclusive = "the two versions call the library in different ways";
    heading.effort = NATIVE_STEPS;
    return COPY_ARRAY(Claim, &heading, 1);
}

static void avoid_vacuity(const Claim *claim)
{
    for (; claim; claim = claim->conjunct)
        for (Claim *next = (Claim *)claim; next; next = (Claim *)next->fallback)
            diff_avoid_vacuity(next);
}

static Claim *equate(Poser *poser, HaskellModule *module, Claim heading, Compared older,
                     Compared newer, bool is_spared)
{
    twins_identify(poser->twins, module->root);
    const Question *question =
        question_of(poser, module->root, heading.span, older, newer, &heading.unsupported);
    if (!question)
        return COPY_ARRAY(Claim, &heading, 1);
    const Claim *claim = poser->specialiser->native
                             ? native_claim(poser, module->root, question, heading)
                             : haskell_claim(module, question, heading, false);
    if (is_spared && is_same_code(poser, claim)) {
        heading.revision = REVISION_UNCHANGED;
        return COPY_ARRAY(Claim, &heading, 1);
    }
    share_renderings(poser, claim);
    avoid_vacuity(claim);
    return COPY_ARRAY(Claim, claim, 1);
}

/* Lemmas */

/* The definition of the user's that a function is the code of, or null. */
static Definition *origin_of(const Poser *poser, const Function *function)
{
    const Definition *origin = specialiser_function_origin(poser->specialiser, function);
    return origin && !origin->entity.home->is_library ? (Definition *)origin : NULL;
}

/* What is the same for a definition and its twin. */
static const Symbol *key_of(const Definition *definition)
{
    const ClassInstance *instance = definition->instance;
    return symbol_of(text_format("%s %s", definition->entity.name->text,
                                 instance ? ty_show(instance->head) : ""));
}

static Compared compared_of(Definition *definition)
{
    return (Compared){definition->instance ? definition->method : definition, definition->instance};
}

static void add_lemma(Poser *poser, HaskellModule *module, Definition *older, Definition *newer)
{
    Claim heading = {.name = newer->entity.name->text,
                     .span = newer->entity.span,
                     .text = newer->entity.name->text,
                     .expectation = EXPECT_LAW,
                     .revision = REVISION_CHANGED};
    const Claim *lemma =
        equate(poser, module, heading, compared_of(older), compared_of(newer), true);
    if (lemma->sequent)
        VECTOR_PUSH(&poser->lemmas, lemma);
}

/* A claim for each definition that the two sides reach in different versions, callees first. */
static void add_lemmas(Poser *poser, HaskellModule *module, Claim *claim)
{
    Functions before = diff_callees(claim->sequent->goal.left);
    Functions after = diff_callees(claim->sequent->goal.right);
    Map shared = {0}, by_key = {0};
    for (size_t at = 0; at < after.count; at++)
        map_add(&shared, after.items[at]);
    for (size_t at = 0; at < before.count; at++) {
        const Definition *older = origin_of(poser, before.items[at]);
        if (older && !map_get(&shared, before.items[at]))
            map_put(&by_key, key_of(older), older);
    }
    for (size_t at = 0; by_key.count > 0 && at < after.count; at++) {
        Definition *newer = origin_of(poser, after.items[at]);
        Definition *older =
            newer && !map_get(&poser->studied, newer) ? map_get(&by_key, key_of(newer)) : NULL;
        if (older && map_add(&poser->studied, newer))
            add_lemma(poser, module, older, newer);
    }
    diff_offer_lemmas(claim, poser->lemmas);
}

/* Residuals

   A definition that `supercompile --module` wrote follows the library's real costs, and is far from
   what the usual reading makes of its source. So such a claim is first read as that command does.
 */

static bool reaches_residual(const Poser *poser, const Claim *claim, const Definition *newer)
{
    Functions callees = claim->sequent ? diff_callees(claim->sequent->goal.right) : (Functions){0};
    bool found = haskell_is_residual(newer);
    for (size_t at = 0; !found && at < callees.count; at++) {
        const Definition *origin = origin_of(poser, callees.items[at]);
        found = origin && haskell_is_residual(origin);
    }
    return found;
}

static bool has_twin(const Ty *part, void *twins)
{
    return part->kind == TY_CONSTRUCTOR
           && twins_unit(twins, part->as.constructor->entity.home) != NULL;
}

/* An uninterpreted call is known by its type, which does not say whose orphan instance it takes. */
static bool has_orphans(Twins *twins, Units units)
{
    for (size_t at = 0; at < units.count; at++) {
        if (unit_splice(units.items[at]))
            return true;
        for (size_t next = 0; next < units.items[at]->instances.count; next++) {
            ClassInstance *instance = units.items[at]->instances.items[next];
            if (!instance->deriving
                && (declare_instance(instance) || !ty_find(instance->head, has_twin, twins)))
                return true;
        }
    }
    return false;
}

/* The new version of an old definition, if that is unchanged. */
static Definition *representative(void *context, Definition *older)
{
    Poser *poser = context;
    Unit *home = twins_unit(poser->twins, older->entity.home);
    bool is_newer = false;
    for (size_t at = 0; at < poser->twins->newer.count; at++)
        is_newer |= poser->twins->newer.items[at] == home;
    Entity *entity =
        is_newer ? unit_peek(home, NAME_OF_VALUE, (SynName){.symbol = older->entity.name}) : NULL;
    if (!entity || entity->kind != ENTITY_DEFINITION || entity->home != home)
        return older;
    Definition *newer = (Definition *)entity;
    Claim heading = {.span = entity->span, .text = entity->name->text};
    const Claim *claim = equate(poser, poser_module(poser, home), heading, (Compared){older, NULL},
                                (Compared){newer, NULL}, true);
    bool is_same = claim->revision == REVISION_UNCHANGED
                   && ty_equal(twins_translate(poser->twins, older->type), newer->type);
    return is_same ? newer : older;
}

/* Null if there can be none. */
static Poser *native_poser(Poser *poser, Unit *newer)
{
    Poser *native = map_get(&poser->natives, newer);
    Unit *versions[] = {newer, twins_unit(poser->twins, newer)};
    if (native || !versions[1] || has_orphans(poser->twins, unit_reached(versions[0]))
        || has_orphans(poser->twins, unit_reached(versions[1])))
        return native;
    native = NEW(Poser);
    native->twins = poser->twins;
    native->program = NEW(Program);
    native->specialiser =
        native_specialiser(poser->specialiser->root, native->program, (Units){versions, 2, 2});
    native_compare(native->specialiser, (NativeComparison){representative, poser});
    specialiser_identify(native->specialiser, &poser->twins->forwards);
    map_put(&poser->natives, newer, native);
    return native;
}

static const Claim *with_native(Poser *native, HaskellModule *module, Claim heading, Compared older,
                                Compared newer, const Claim *usual)
{
    Claim *claim = equate(native, module, heading, older, newer, false);
    if (!claim->sequent)
        return usual;
    add_lemmas(native, module, claim);
    VECTOR_DETACH(&claim->lemmas);
    for (size_t at = 0; at < usual->lemmas.count; at++)
        VECTOR_PUSH(&claim->lemmas, usual->lemmas.items[at]);
    claim->fallback = usual;
    claim->generated = usual->generated;
    return claim;
}

const Claim *poser_claim(Poser *poser, HaskellModule *module, Claim heading, Compared older,
                         Compared newer, bool is_spared)
{
    heading.for_clients = true;
    Claim *claim = equate(poser, module, heading, older, newer, is_spared);
    if (claim->sequent)
        add_lemmas(poser, module, claim);
    bool is_due = claim->revision == REVISION_CHANGED && !claim->conjunct
                  && reaches_residual(poser, claim, newer.definition);
    Poser *native = is_due ? native_poser(poser, module->root) : NULL;
    return native ? with_native(native, module, heading, older, newer, claim) : claim;
}
