/* The instances that a module declares, and those that it can see. */
#include "base/components.h"
#include "front/surface/rename/block.h"
#include "front/surface/rename/outline.h"
#include "front/surface/rename/resolve.h"

#include <string.h>

/* A module's instances of one class. The first `indexed` are sorted into the two indices. */
typedef struct InstanceIndex {
    NamedInstances all;
    size_t indexed;
    Map by_head;     /* Indices, by the one TyCon that they are for. */
    Indices general; /* Those that may be for any. */
} InstanceIndex;

/* `type` without its forall, context and kind. */
static const SynType *bare(const SynType *type)
{
    while (type->kind == SYN_TYPE_FORALL || type->kind == SYN_TYPE_KINDED)
        type = type->kind == SYN_TYPE_FORALL ? type->as.forall.body : type->as.kinded.type;
    return type;
}

/* The outermost constructor. It is absent if there is none, or fixities would have to tell. */
static SynName head_name(const SynType *type)
{
    type = bare(type);
    if (type->kind == SYN_TYPE_APPLY)
        return head_name(type->as.apply.head);
    if (type->kind == SYN_TYPE_CHAIN && type->as.chain.operators.count == 1)
        return type->as.chain.operators.items[0];
    return type->kind == SYN_TYPE_CONSTRUCTOR ? type->as.name : (SynName){0};
}

static NamedInstance *add(ClassInstance instance, SynName class_name, Declared *declared)
{
    Map *by_class = &instance.home->scope->instances;
    instance.fault = instance.home->fault ? instance.home->fault : instance.fault;
    NamedInstance *named = NEW(NamedInstance);
    *named = (NamedInstance){.instance = COPY_ARRAY(ClassInstance, &instance, 1),
                             .class_name = class_name};
    InstanceIndex *index = map_get(by_class, class_name.symbol);
    if (!index) {
        index = NEW(InstanceIndex);
        map_put(by_class, class_name.symbol, index);
    }
    VECTOR_PUSH(&index->all, named);
    VECTOR_PUSH(&declared->instances, named);
    return named;
}

void instances_declare(Unit *unit, const SynDecl *declaration, Declared *declared)
{
    ClassInstance instance = {.home = unit, .span = declaration->span};
    if (declaration->kind == SYN_UNREAD) {
        const SynUnread *unread = declaration->as.unread;
        instance.fault = fault_unsupported(declaration->span, unread->what);
        if (unread->instance.symbol)
            add(instance, unread->instance, declared)->unread = unread;
        return;
    }
    instance.syntax = declaration->as.instance;
    SynName class_name = head_name(instance.syntax->type);
    if (class_name.symbol)
        add(instance, class_name, declared);
    else
        fault_error(unit, instance.syntax->type->span, "an instance must name a class");
}

void instances_derive(TyCon *subject, Declared *declared)
{
    const SynData *data = subject->syntax->as.data;
    for (size_t at = 0; at < data->deriving.count; at++) {
        const SynDeriving *deriving = &data->deriving.items[at];
        SynName class_name = head_name(deriving->constraint);
        ClassInstance instance = {.home = subject->entity.home,
                                  .span = deriving->constraint->span,
                                  .deriving = deriving,
                                  .subject = subject};
        if (class_name.symbol)
            add(instance, class_name, declared);
        else
            fault_error(instance.home, instance.span, "only a class can be derived");
    }
}

/* One for a method that we lack is passed over, as no code that we can read calls that. But where
   the library has a plain function for the method, calls would miss the member. */
static const Fault *stray_member(const TyCon *type_class, const Entity *member)
{
    const char *name = member->name->text;
    const Entity *part = scope_part(member->home, type_class, member->name);
    if (!part)
        return fault_error(member->home, member->span, "%s is not a method of the class %s", name,
                           type_class->entity.name->text);
    return entity_is_unusable(part)
               ? NULL
               : fault_unsupported(member->span, text_format("an instance that defines %s", name));
}

/* Its members become implementations. */
static void add_members(ClassInstance *instance)
{
    Unit *unit = instance->home;
    const TyCon *type_class = instance->type_class;
    Definitions members = block_read(unit, instance->syntax->members).definitions;
    for (size_t at = 0; at < members.count; at++) {
        Definition *member = members.items[at];
        const Symbol *name = member->entity.name;
        Entity *method = scope_own(type_class->entity.home, NAME_OF_VALUE, name);
        if (method && method->owner == type_class) {
            member->instance = instance;
            member->method = (Definition *)method;
            member->is_restricted = false;
            map_put(&instance->implementations, method, member);
        } else if (!instance->fault && !member->entity.fault) {
            instance->fault = stray_member(type_class, &member->entity);
        }
    }
}

bool instances_link(NamedInstance *named)
{
    ClassInstance *instance = named->instance;
    if (named->is_linked)
        return instance->type_class != NULL;
    named->is_linked = true;
    const Fault *fault = NULL;
    TyCon *type_class =
        (TyCon *)(named->unread
                      ? unit_peek(instance->home, NAME_OF_TYPE, named->class_name)
                      : unit_find(instance->home, NAME_OF_TYPE, named->class_name, &fault));
    if (!type_class || !type_class->syntax)
        return false;
    if (type_class->kind != TYCON_CLASS) {
        if (type_class->kind != TYCON_SYNONYM && !named->unread)
            fault_error(instance->home, named->class_name.span, "%s is not a class",
                        type_class->entity.name->text);
        return false;
    }
    instance->type_class = type_class;
    if (instance->syntax)
        add_members(instance);
    return true;
}

Definition *resolve_implementation(ClassInstance *instance, Definition *method)
{
    void *known = map_get(&instance->implementations, method);
    if (known || instance->strategy != DERIVING_STOCK)
        return known == instance ? NULL : known;
    Tree *body = instance->home->world->options.derive(instance, method);
    if (!body) {
        map_put(&instance->implementations, method, instance); /* It has none. */
        return NULL;
    }
    Definition *derived = definition_new(
        instance->home, (SynName){.symbol = method->entity.name, .span = instance->span},
        (Resolving){.origin = ORIGIN_NONE});
    derived->instance = instance;
    derived->method = method;
    derived->body = body;
    derived->mentions = tree_mentions(body);
    map_put(&instance->implementations, method, derived);
    return derived;
}

/* What a module can see */

static bool may_name(Unit *unit, SynName name, const TyCon *head)
{
    if (!name.symbol)
        return true;
    const TyCon *type = (const TyCon *)unit_peek(unit, NAME_OF_TYPE, name);
    return type && (type == head || type->kind == TYCON_SYNONYM);
}

static bool may_have_head(const NamedInstance *named, const TyCon *type_class, const TyCon *head)
{
    const ClassInstance *instance = named->instance;
    if (instance->subject)
        return instance->subject == head;
    if (named->unread) {
        const SynNames *subject = &named->unread->subject;
        bool may = subject->count == 0 || type_class->arity != 1;
        for (size_t at = 0; !may && at < subject->count; at++)
            may = may_name(instance->home, subject->items[at], head);
        return may;
    }
    const SynType *constraint = bare(instance->syntax->type);
    return constraint->kind != SYN_TYPE_APPLY
           || may_name(instance->home, head_name(VECTOR_LAST(&constraint->as.apply.arguments)),
                       head);
}

/* The only head that an instance may have, or null if that is not known. */
static const TyCon *sure_head(const NamedInstance *named)
{
    const ClassInstance *instance = named->instance;
    if (instance->subject || named->unread)
        return instance->subject;
    const SynType *constraint = bare(instance->syntax->type);
    if (constraint->kind != SYN_TYPE_APPLY)
        return NULL;
    SynName name = head_name(VECTOR_LAST(&constraint->as.apply.arguments));
    const TyCon *type =
        name.symbol ? (const TyCon *)unit_peek(instance->home, NAME_OF_TYPE, name) : NULL;
    return type && type->kind != TYCON_SYNONYM ? type : NULL;
}

/* For one without a sure head: true if we know nothing of its type, so that no head fits. */
static bool has_unknown_head(const NamedInstance *named)
{
    return !named->unread && !may_have_head(named, NULL, NULL);
}

/* In their order, all that may have `head`, and perhaps others. */
static NamedInstances candidates(InstanceIndex *index, const TyCon *head)
{
    while (index->indexed < index->all.count) {
        size_t at = index->indexed++;
        const TyCon *own = sure_head(index->all.items[at]);
        if (!own && has_unknown_head(index->all.items[at]))
            continue;
        if (own && !map_get(&index->by_head, own))
            map_put(&index->by_head, own, NEW(Indices));
        Indices *places = own ? map_get(&index->by_head, own) : &index->general;
        VECTOR_PUSH(places, at);
    }
    const Indices *own = map_get(&index->by_head, head);
    const Indices *general = &index->general;
    size_t count = own ? own->count : 0;
    NamedInstances found = {0};
    for (size_t i = 0, j = 0; i < count || j < general->count;) {
        bool is_own = i < count && (j == general->count || own->items[i] < general->items[j]);
        VECTOR_PUSH(&found, index->all.items[is_own ? own->items[i++] : general->items[j++]]);
    }
    return found;
}

static void collect(Unit *unit, TyCon *type_class, const TyCon *head, ClassInstances *found)
{
    if (unit->scope->outline)
        outline_read_instances(unit, type_class->entity.name, head ? head->entity.name : NULL);
    InstanceIndex *index = map_get(&unit->scope->instances, type_class->entity.name);
    if (!index)
        return;
    /* The library's instances are few, and more are read while these are looked at. */
    NamedInstances some = head && !unit->is_library ? candidates(index, head) : (NamedInstances){0};
    const NamedInstances *list = head && !unit->is_library ? &some : &index->all;
    for (size_t at = 0; at < list->count; at++) {
        NamedInstance *named = list->items[at];
        if ((!head || may_have_head(named, type_class, head)) && instances_link(named)
            && named->instance->type_class == type_class)
            VECTOR_PUSH(found, named->instance);
    }
}

static void reach(Unit *from)
{
    UnitScope *scope = from->scope;
    if (scope->reached.count > 0 || from->is_library)
        return;
    Map seen = {0};
    Text unknown = {0};
    Span place = {0};
    VECTOR_PUSH(&scope->reached, from);
    for (size_t at = 0; at < scope->reached.count; at++) {
        const Unit *unit = scope->reached.items[at];
        if (!scope->unseen)
            scope->unseen = unit->fault ? unit->fault : unit->scope->splice;
        for (size_t next = 0; next < unit->scope->imports.count; next++) {
            const Import *import = unit->scope->imports.items[next];
            const Symbol *name = import->syntax->module.symbol;
            if (import->unit && !import->unit->is_library && map_add(&seen, import->unit))
                VECTOR_PUSH(&scope->reached, import->unit);
            if (import->unit || !map_add(&seen, name))
                continue;
            text_printf(&unknown, "%s%s", place.source ? " or " : "", name->text);
            place = place.source ? place : import->syntax->span;
        }
    }
    if (!scope->unseen && place.source)
        scope->unseen = fault_new(place, "an instance may come from the unknown import %s",
                                  text_string(&unknown));
}

static ClassInstances collect_reached(Unit *from, TyCon *type_class, const TyCon *head)
{
    ClassInstances found = {0};
    reach(from);
    for (size_t at = 0; at < from->scope->reached.count; at++)
        collect(from->scope->reached.items[at], type_class, head, &found);
    return found;
}

/* A joint module reaches all the others, so it remembers what it finds there. */
static ClassInstances collect_joint(Unit *from, TyCon *type_class, const TyCon *head)
{
    Map *by_head = map_get(&from->scope->joint_instances, type_class);
    if (!by_head)
        map_put(&from->scope->joint_instances, type_class, by_head = NEW(Map));
    if (!map_get(by_head, head)) {
        ClassInstances found = collect_reached(from, type_class, head);
        map_put(by_head, head, COPY_ARRAY(ClassInstances, &found, 1));
    }
    ClassInstances copy = *(const ClassInstances *)map_get(by_head, head);
    VECTOR_DETACH(&copy);
    return copy;
}

ClassInstances unit_instances(Unit *from, TyCon *type_class, const TyCon *head)
{
    ClassInstances found = from->scope->is_joint && head ? collect_joint(from, type_class, head)
                                                         : collect_reached(from, type_class, head);
    size_t kept = 0;
    for (size_t at = 0; at < found.count; at++)
        if (!from->scope->is_joint || !found.items[at]->is_superseded)
            found.items[kept++] = found.items[at];
    found.count = kept;
    /* The library has no orphans, so a module that was never opened has none that matter. */
    const WorldIndex *index = from->world->index;
    for (size_t at = 0; type_class->entity.home->is_library && at < index->library.count; at++)
        if (strcmp(index->library.items[at]->name->text, "Laws") != 0)
            collect(index->library.items[at], type_class, head, &found);
    return found;
}

Units unit_reached(Unit *unit)
{
    reach(unit);
    return unit->scope->reached;
}

const Fault *unit_unseen_instances(Unit *from)
{
    reach(from);
    return from->scope->unseen;
}

const Fault *unit_splice(const Unit *unit)
{
    return unit->scope->splice;
}

const Fault *unit_unlinked_instance(Unit *from, const Symbol *name, const TyCon *head)
{
    reach(from);
    for (size_t at = 0; at < from->scope->reached.count; at++) {
        const InstanceIndex *index =
            map_get(&from->scope->reached.items[at]->scope->instances, name);
        for (size_t next = 0; index && next < index->all.count; next++) {
            NamedInstance *named = index->all.items[next];
            if (!instances_link(named) && may_have_head(named, &(TyCon){.arity = 1}, head))
                return fault_new(named->instance->span, "the class %s of an instance is not known",
                                 name->text);
        }
    }
    return NULL;
}
