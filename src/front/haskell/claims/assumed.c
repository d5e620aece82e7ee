#include "front/haskell/claims/assumed.h"

#include "front/haskell/claims/laws.h"
#include "front/haskell/claims/widths.h"
#include "front/surface/types/check.h"
#include "front/surface/types/declare.h"

/* The laws so far, and the one that is being added. */
typedef struct Collector {
    Specialiser *specialiser;
    World *world;
    Tys given;
    ClassLaws laws;
    const Ty *constraint;
    bool is_of_written;
    StatedLaw stated;
    const Question *question;
} Collector;

/* Then its methods are defined by those of a subclass, from whose laws its own follow. */
static bool is_defined_by_subclass(World *world, Tys given, const Ty *constraint)
{
    const Unit *laws = laws_unit(world);
    for (size_t at = 0; at < laws->instances.count; at++) {
        ClassInstance *template = laws->instances.items[at];
        Map types = {0};
        if (template->type_class == ty_head(constraint) && !declare_instance(template)
            && template->context.count == 1 && ty_match(template->head, constraint, &types)
            && tys_have(given, ty_substitute(template->context.items[0], &types)))
            return true;
    }
    return false;
}

/* The law of `m >>= pure`, said of `m >>= \x -> pure x`, which rewriting does not take for the
   same. Null if its last argument is no such function. */
static const Sequent *eta_expanded(const Sequent *law)
{
    const Term *left = law->goal.left;
    const Term *last = left->kind == TERM_APPLY ? left->kids[left->count - 1] : left;
    if (last->kind != TERM_FUNCTION || !last->as.function->type
        || last->as.function->type->kind != TYPE_FUNCTION || last == left)
        return NULL;
    last = term_lambda(symbol_of("x"), term_apply1(last, term_bound(0)));
    return sequent_with_side(law, SIDE_LEFT, term_with_kid(left, left->count - 1, last));
}

static const Sequent *specialised_law(const Collector *collector, Map types)
{
    Specialised specialised =
        specialise_question(collector->specialiser, collector->question,
                            &(Instantiation){types, .given = collector->given});
    const Sequent *law = specialised.fault ? NULL : specialised_sequent(&specialised);
    if (!law || term_equal(law->goal.left, law->goal.right))
        return NULL;
    return collector->stated.is_total ? sequent_with_scope(law, true, NULL) : law;
}

/* `chosen` has a given constraint on an opaque type for each of the law's. Claims that share those
   types share the law too. */
static void add_law_at(Collector *collector, Tys chosen)
{
    Tys context = ty_context(collector->question->definition->type);
    Map types = {0};
    Text key = {0};
    bool is_shared = true;
    text_printf(&key, "law %p", (const void *)collector->question);
    for (size_t at = 0; at < context.count; at++) {
        if (!ty_match(context.items[at], chosen.items[at], &types))
            return;
        const Ty *subject = ty_follow(ty_arguments(chosen.items[at]).items[0]);
        is_shared &= subject->kind == TY_CONSTRUCTOR;
        text_printf(&key, " %p", (void *)ty_head(subject));
    }
    Map *memory = is_shared ? specialiser_memory(collector->specialiser) : NEW(Map);
    const Symbol *name = symbol_of(text_string(&key));
    if (!map_get(memory, name)) {
        Sequents forms = {0};
        for (const Sequent *form = specialised_law(collector, types); form;
             form = eta_expanded(form))
            VECTOR_PUSH(&forms, form);
        map_put(memory, name, COPY_ARRAY(Sequents, &forms, 1));
    }
    const Sequents *forms = map_get(memory, name);
    const char *title =
        text_format("%s: %s", ty_show(collector->constraint), collector->stated.title);
    for (size_t at = 0; at < forms->count; at++)
        VECTOR_PUSH(&collector->laws,
                    (ClassLaw){title, forms->items[at], collector->is_of_written});
}

/* Goes on from `chosen` in every way. */
static void choose_instances(Collector *collector, Tys chosen)
{
    Tys context = ty_context(collector->question->definition->type);
    if (chosen.count == context.count) {
        add_law_at(collector, chosen);
        return;
    }
    const TyCon *wanted = ty_head(context.items[chosen.count]);
    for (size_t at = 0; at < collector->given.count; at++) {
        const Ty *given = collector->given.items[at];
        if (ty_head(given) != wanted
            || (wanted == ty_head(collector->constraint) && given != collector->constraint))
            continue;
        Tys longer = chosen;
        VECTOR_DETACH(&longer);
        VECTOR_PUSH(&longer, given);
        choose_instances(collector, longer);
    }
}

static const Question *checked_rule(const Collector *collector, const SynClaim *rule)
{
    Map *memory = specialiser_memory(collector->specialiser);
    Question *question = map_get(memory, rule);
    if (!question) {
        question = resolve_question(laws_unit(collector->world), rule, QUESTION_RULE);
        check_question(question, false);
        map_put(memory, rule, question);
    }
    return question;
}

static void add_laws(Collector *collector)
{
    StatedLaws stated = laws_of_class(ty_head(collector->constraint));
    for (size_t at = 0; at < stated.count; at++) {
        if (!stated.items[at].is_assumed)
            continue;
        collector->stated = stated.items[at];
        collector->question = checked_rule(collector, stated.items[at].rule);
        if (!collector->question->definition->entity.fault)
            choose_instances(collector, (Tys){0});
    }
}

static bool has_method_used(const Reliance *reliance, const Ty *subject)
{
    for (size_t at = 0; at < reliance->templates.count; at++)
        if (tys_have(ty_arguments(reliance->templates.items[at]), subject))
            return true;
    return false;
}

static bool stands_for_written(const Definition *definition, const Instantiation *instantiation,
                               const Ty *subject)
{
    TyVars variables = ty_quantified(definition->type);
    for (size_t at = 0; at < variables.count; at++) {
        const Ty *type = map_get(&instantiation->types, variables.items[at]);
        if (type && ty_head(type) == ty_head(subject) && !variables.items[at]->is_inferred)
            return true;
    }
    return false;
}

ClassLaws assumed_laws(Specialiser *specialiser, const Definition *definition,
                       const Instantiation *instantiation, const Reliance *reliance)
{
    Collector collector = {specialiser, definition->entity.home->world,
                           .given = instantiation->given};
    for (size_t at = 0; at < collector.given.count; at++) {
        const Ty *constraint = collector.given.items[at];
        const TyCon *type_class = ty_head(constraint);
        Tys arguments = ty_arguments(constraint);
        if (!type_class || !type_class->entity.home->is_library || arguments.count != 1
            || !has_method_used(reliance, arguments.items[0])
            || is_defined_by_subclass(collector.world, collector.given, constraint))
            continue;
        collector.constraint = constraint;
        collector.is_of_written = stands_for_written(definition, instantiation, arguments.items[0]);
        add_laws(&collector);
    }
    return collector.laws;
}
