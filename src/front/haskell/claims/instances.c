#include "front/haskell/claims/instances.h"

#include "front/haskell/claims/laws.h"
#include "front/haskell/claims/modulo.h"
#include "front/surface/types/check.h"
#include "front/surface/types/declare.h"

#include <string.h>

/* An instance, while its claims are made. */
typedef struct Audit {
    HaskellModule *module;
    ClassInstance *instance;
    const char *name;
    Claims *claims;
} Audit;

/* Which instances */

/* The library's class, or the one that a package defines in the module of that name: the sources of
   transformers have their own MonadTrans. */
static bool is_standard(const TyCon *type_class)
{
    const Unit *home = type_class->entity.home;
    Unit *original = home->is_library ? NULL : world_library(home->world, home->name->text);
    const Entity *twin =
        original ? unit_export(original, NAME_OF_TYPE, type_class->entity.name) : NULL;
    return home->is_library || (twin && twin->home == original);
}

/* All that Foldable asks is that its methods agree. */
static bool has_laws(const TyCon *type_class)
{
    return is_standard(type_class)
           && (laws_of_class(type_class).count > 0
               || entity_is(&type_class->entity, "Base", "Foldable"));
}

static bool is_written(const ClassInstance *instance)
{
    static const char keyword[] = "instance";
    return !instance->deriving
           && strncmp(span_text(instance->span), keyword, sizeof keyword - 1) == 0;
}

/* Claims */

static Claim heading_of(const Audit *audit, const Question *rule, const char *title,
                        const char *text)
{
    InstanceLaw law = {audit->name, title, rule};
    return (Claim){.name = text_format("%s: %s", audit->name, title),
                   .span = audit->instance->span,
                   .text = text,
                   .expectation = EXPECT_TOTAL_LAW,
                   .law = COPY_ARRAY(InstanceLaw, &law, 1),
                   .for_clients = true};
}

static bool is_on_constructor(const Ty *constraint)
{
    Tys types = ty_arguments(constraint);
    return types.count > 0 && ty_head(VECTOR_LAST(&types));
}

/* The context of a law is assumed. Where instances overlap it keeps constraints that nothing could
   resolve, such as the very one that is to be checked. */
static const Fault *overlap_fault(const ClassInstance *instance, const Ty *scheme)
{
    if (!is_on_constructor(instance->head))
        return fault_unsupported(instance->span, "checking an instance for a type variable");
    Tys context = ty_context(scheme);
    for (size_t at = 0; at < context.count; at++)
        if (is_on_constructor(context.items[at]))
            return fault_new(instance->span, "which instance `%s` is depends on its variables",
                             ty_show(context.items[at]));
    return NULL;
}

static void add_law(const Audit *audit, Question *law, const char *title, const char *text)
{
    Definition *definition = law->definition;
    definition->entity.home = audit->module->root;
    definition->entity.span = audit->instance->span;
    if (!check_law(law, audit->instance))
        definition->entity.fault = overlap_fault(audit->instance, definition->type);
    Claim heading = heading_of(audit, law, title, text);
    const Claim *claim = claim_modulo_equality(audit->module, law, heading);
    VECTOR_PUSH(audit->claims, claim);
}

static void add_stated_law(const Audit *audit, const StatedLaw *law)
{
    const TyCon *type_class = audit->instance->type_class;
    Definitions own = type_class->entity.home->is_library ? (Definitions){0} : type_class->methods;
    Unit *laws = laws_unit(audit->module->root->world);
    add_law(audit, resolve_rule_with(laws, law->rule, own), law->title, law->rule->text);
}

/* Defaults */

static const char DEFAULT_OF[] = "default of ";

/* The variables of the one equation of a default, anew. */
static Definitions parameters_of(const Audit *audit, const Definition *fallback)
{
    Definitions variables = {0};
    const Tree *body = fallback->body;
    for (size_t at = 0; body && body->kind == TREE_MATCH && at < body->as.match.arity; at++) {
        const Pat *pattern = body->as.match.clauses.items[0].patterns.items[at];
        const char *name =
            pattern->kind == PAT_BIND ? pattern->as.bind.variable->entity.name->text : "xs";
        VECTOR_PUSH(&variables, definition_local(audit->module->root, name, audit->instance->span,
                                                 DEFINED_BY_PATTERN));
    }
    return variables;
}

/* Its equation, unless that is long or calls what only the library knows. */
static const char *text_of_default(const Definition *fallback, Definitions variables)
{
    const char *equation = span_text(fallback->syntax->span);
    const char *hidden = strchr(equation, '_');
    while (hidden && strchr(" )", hidden[1]))
        hidden = strchr(hidden + 1, '_');
    if (!hidden && !strchr(equation, '\n'))
        return equation;
    Text text = {0};
    text_add(&text, fallback->entity.name->text);
    for (size_t at = 0; at < variables.count; at++)
        text_printf(&text, " %s", variables.items[at]->entity.name->text);
    text_add(&text, " = its default");
    return text_string(&text);
}

static void add_default_law(const Audit *audit, Definition *method, StatedLaws laws)
{
    const char *title = text_format("%s%s", DEFAULT_OF, method->entity.name->text);
    for (size_t at = 0; at < laws.count; at++)
        if (strcmp(laws.items[at].title, title) == 0) {
            add_stated_law(audit, &laws.items[at]);
            return;
        }
    resolve_definition(method->fallback);
    Definitions variables = parameters_of(audit, method->fallback);
    add_law(audit,
            resolve_agreement(audit->module->root, audit->instance->span, method, method->fallback,
                              variables),
            title, text_of_default(method->fallback, variables));
}

/* Instances */

/* The head as it is written, on one line. */
static const char *written_head(const ClassInstance *instance)
{
    const char *text = tokens_text(&instance->home->file->tokens, instance->span);
    const char *end = strstr(text, " where");
    text = end ? text_format("%.*s", (int)(end - text), text) : text;
    const char *arrow = strstr(text, "=> ");
    return arrow ? arrow + strlen("=> ") : text + strcspn(text, " ") + (strchr(text, ' ') != NULL);
}

static void add_instance(HaskellModule *module, ClassInstance *instance, Claims *claims)
{
    const Fault *fault = declare_instance(instance);
    Audit audit = {module, instance,
                   instance->head ? ty_show(instance->head) : written_head(instance), claims};
    if (fault) {
        Claim claim = heading_of(&audit, NULL, "laws", text_format("instance %s", audit.name));
        claim.unsupported = fault_explain(fault);
        VECTOR_PUSH(claims, COPY_ARRAY(Claim, &claim, 1));
        return;
    }
    StatedLaws laws = laws_of_class(instance->type_class);
    for (size_t at = 0; at < laws.count; at++)
        if (laws.items[at].is_checked
            && strncmp(laws.items[at].title, DEFAULT_OF, sizeof DEFAULT_OF - 1) != 0)
            add_stated_law(&audit, &laws.items[at]);
    Definitions methods = instance->type_class->methods;
    for (size_t at = 0; at < methods.count; at++)
        if (methods.items[at]->fallback && resolve_implementation(instance, methods.items[at]))
            add_default_law(&audit, methods.items[at], laws);
}

void haskell_add_instance_laws(HaskellModule *module, Claims *claims)
{
    ClassInstances instances = module->root->instances;
    for (size_t at = 0; at < instances.count; at++)
        if (is_written(instances.items[at]) && has_laws(instances.items[at]->type_class))
            add_instance(module, instances.items[at], claims);
}
