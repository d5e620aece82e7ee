/* The claims about the methods of the instances that a module declares. */
#include "front/haskell/diff/file.h"
#include "front/surface/syntax/walk.h"
#include "front/surface/types/declare.h"

#include <string.h>

/* An instance of one version. */
typedef struct Declared {
    const Passage *passage;  /* Null for a deriving clause. */
    ClassInstance *instance; /* Null if we lack its class. */
    struct Declared *twin;
} Declared;

typedef VECTOR(Declared *) Declareds;

struct InstancePairs {
    Declareds older;
    Declareds newer;
};

static Declareds instances_of(const FileDiff *file, const Unit *unit)
{
    Declareds found = {0};
    Map by_place = {0};
    Passages written = unit ? changes_instances(file->diff->changes, unit) : (Passages){0};
    for (size_t at = 0; at < written.count; at++) {
        Declared *declared = NEW(Declared);
        declared->passage = written.items[at];
        VECTOR_PUSH(&found, declared);
        map_put_number(&by_place, declared->passage->tokens[0].span.start + 1, declared);
    }
    for (size_t at = 0; unit && at < unit->instances.count; at++) {
        ClassInstance *instance = unit->instances.items[at];
        Declared *declared = map_get_number(&by_place, instance->span.start + 1);
        if (!declared)
            VECTOR_PUSH(&found, declared = NEW(Declared));
        declared->instance = instance;
    }
    return found;
}

/* Pairs */

static const Symbol *class_name(const Declared *declared)
{
    return declared->passage ? declared->passage->class_name
                             : declared->instance->type_class->entity.name;
}

static bool is_read(const Declared *declared)
{
    return declared->instance && !declare_instance(declared->instance);
}

static bool same_words(const Declared *a, const Declared *b)
{
    if (a->passage && b->passage)
        return strcmp(a->passage->head, b->passage->head) == 0;
    return !a->passage && !b->passage
           && a->instance->subject->entity.name == b->instance->subject->entity.name;
}

static bool same_head(const Twins *twins, const Declared *older, const Declared *newer)
{
    if (!is_read(older) || !is_read(newer))
        return false;
    const Ty *before = twins_translate(twins, older->instance->head);
    return ty_match(before, newer->instance->head, &(Map){0})
           && ty_match(newer->instance->head, before, &(Map){0});
}

/* Most go by their words, and so need not be declared. */
static void pair(const Twins *twins, Declareds older, Declareds newer, bool by_words)
{
    for (size_t at = 0; at < newer.count; at++)
        for (size_t next = 0; next < older.count && !newer.items[at]->twin; next++) {
            Declared *a = older.items[next], *b = newer.items[at];
            if (!a->twin && class_name(a) == class_name(b)
                && (by_words ? same_words(a, b) : same_head(twins, a, b))) {
                a->twin = b;
                b->twin = a;
            }
        }
}

static void add_unpaired(Declareds *unpaired, Declareds instances)
{
    for (size_t at = 0; at < instances.count; at++)
        if (!instances.items[at]->twin)
            VECTOR_PUSH(unpaired, instances.items[at]);
}

static bool is_users(const Ty *part, void *context)
{
    (void)context;
    return part->kind == TY_CONSTRUCTOR && !part->as.constructor->entity.home->is_library;
}

/* An instance for the library's class and types would fit in both versions. */
static void supersede_orphans(Changes *changes, Declareds instances)
{
    for (size_t at = 0; at < instances.count; at++) {
        const Declared *older = instances.items[at], *newer = older->twin;
        if (newer && older->passage && newer->passage && older->passage->is_orphan && is_read(older)
            && is_read(newer) && !ty_find(older->instance->head, is_users, NULL))
            older->instance->is_superseded =
                !changes_reach_passage(changes, older->passage, newer->passage);
    }
}

/* An instance may have moved to another module, with its type or its class. */
void diff_pair_instances(FileDiffs files)
{
    Declareds older = {0}, newer = {0};
    for (size_t at = 0; at < files.count; at++) {
        FileDiff *file = &files.items[at];
        const Twins *twins = &file->diff->twins;
        struct InstancePairs *own = file->instances = NEW(struct InstancePairs);
        file->diff->world->diagnostics = &file->comparison->diagnostics;
        own->older = instances_of(file, file->older);
        own->newer = instances_of(file, file->newer);
        pair(twins, own->older, own->newer, true);
        pair(twins, own->older, own->newer, false);
        supersede_orphans(file->diff->changes, own->older);
        add_unpaired(&older, own->older);
        add_unpaired(&newer, own->newer);
    }
    if (newer.count > 0)
        pair(&files.items[0].diff->twins, older, newer, false);
    for (size_t at = 0; at < newer.count; at++)
        if (!newer.items[at]->twin && newer.items[at]->instance)
            newer.items[at]->instance->is_added = true;
}

/* Methods */

/* Those that it has equations for, in order. */
static SynNames written_methods(const Declared *declared)
{
    SynNames names = {0};
    const SynInstance *syntax = declared->instance ? declared->instance->syntax : NULL;
    for (size_t at = 0; syntax && at < syntax->members.count; at++) {
        const SynDecl *member = syntax->members.items[at];
        SynNames defined =
            member->kind == SYN_UNREAD ? member->as.unread->values : syn_defined(member);
        for (size_t next = 0; next < defined.count; next++)
            VECTOR_PUSH(&names, (SynName){defined.items[next].symbol, NULL, member->span});
    }
    return names;
}

static Definition *method_named(const TyCon *type_class, const Symbol *name)
{
    for (size_t at = 0; at < type_class->methods.count; at++)
        if (type_class->methods.items[at]->entity.name == name)
            return type_class->methods.items[at];
    return NULL;
}

static Span place_of(const Declared *declared)
{
    return declared->instance ? declared->instance->span : declared->passage->tokens[0].span;
}

static const char *head_text(const Declared *declared)
{
    return declared->passage ? declared->passage->head
                             : text_format("%s %s", class_name(declared)->text,
                                           declared->instance->subject->entity.name->text);
}

static bool is_derived(const Declared *declared)
{
    return !declared->passage || declared->passage->tokens[0].symbol == symbol_of("deriving");
}

/* The methods that either version writes; or all, if the two derive them in different ways. */
static SynNames methods_at_stake(const Declared *older, const Declared *newer)
{
    SynNames names = written_methods(newer), others = written_methods(older);
    if (is_derived(older) && is_derived(newer) && older->instance && newer->instance) {
        const SynDeriving *a = older->instance->deriving, *b = newer->instance->deriving;
        bool is_plain = a && b && a->strategy == b->strategy && !a->via
                        && older->instance->home->file->extensions.enabled
                               == newer->instance->home->file->extensions.enabled;
        bool is_same = is_plain || !is_read(older) || !is_read(newer)
                       || (older->instance->strategy == newer->instance->strategy
                           && newer->instance->strategy != DERIVING_VIA);
        Definitions methods = is_same ? (Definitions){0} : newer->instance->type_class->methods;
        for (size_t at = 0; at < methods.count; at++)
            VECTOR_PUSH(&others, (SynName){.symbol = methods.items[at]->entity.name});
    }
    Map seen = {0};
    for (size_t at = 0; at < names.count; at++)
        map_add(&seen, names.items[at].symbol);
    for (size_t at = 0; at < others.count; at++)
        if (map_add(&seen, others.items[at].symbol))
            VECTOR_PUSH(&names, (SynName){others.items[at].symbol, NULL, place_of(newer)});
    return names;
}

static bool same_equations(const Declared *older, const Declared *newer, const Symbol *name)
{
    const SynDecl *members[2] = {0};
    const char *texts[2] = {"", ""};
    for (size_t side = 0; side < 2; side++) {
        const ClassInstance *instance = (side ? newer : older)->instance;
        members[side] =
            instance->syntax ? syn_definition_of(instance->syntax->members, name) : NULL;
        if (members[side])
            texts[side] = tokens_text(&instance->home->file->tokens, members[side]->span);
    }
    return strcmp(texts[0], texts[1]) == 0;
}

static void compare_method(FileDiff *file, Claim heading, const Declared *older,
                           const Declared *newer, const Symbol *name)
{
    const Fault *fault = declare_instance(newer->instance);
    fault = fault ? fault : declare_instance(older->instance);
    Compared before = {method_named(older->instance->type_class, name), older->instance};
    Compared after = {method_named(newer->instance->type_class, name), newer->instance};
    if (fault) {
        file_add_unknown(file, heading, fault_explain(fault));
    } else if (before.definition && after.definition) {
        const Claim *claim = poser_claim(file->diff->poser, file->state, heading, before, after,
                                         same_equations(older, newer, name));
        VECTOR_PUSH(&file->claims, claim);
    } else if (before.definition || after.definition) {
        Comparison *comparison = file->comparison;
        file_add_name(file, after.definition ? &comparison->added : &comparison->removed,
                      text_format("%s (%s)", name->text, head_text(newer)));
    } else {
        file_add_unknown(file, heading,
                         text_format("the method %s is not supported yet", name->text));
    }
}

static bool may_differ(Changes *changes, const Declared *older, const Declared *newer)
{
    if (older->passage && newer->passage)
        return changes_reach_passage(changes, older->passage, newer->passage);
    return older->passage || newer->passage
           || changes_reach_type(changes, older->instance->subject, newer->instance->subject);
}

/* `counts` says how many instances of the module write each method. */
static void compare_instances(FileDiff *file, const Declared *older, const Declared *newer,
                              const Map *counts)
{
    bool is_changed = may_differ(file->diff->changes, older, newer);
    bool has_members = older->instance && newer->instance
                       && (older->instance->syntax || !older->passage)
                       && (newer->instance->syntax || !newer->passage);
    if (!has_members) {
        Claim heading =
            file_heading(file, text_format("instance %s", head_text(newer)), place_of(newer));
        if (!file_settle(file, heading, is_changed, false))
            file_add_unknown(file, heading,
                             text_format("the instance %s, which may have changed, is not "
                                         "supported yet",
                                         head_text(newer)));
        return;
    }
    SynNames methods = methods_at_stake(older, newer);
    for (size_t at = 0; at < methods.count; at++) {
        SynName method = methods.items[at];
        Claim heading = file_heading(file, method.symbol->text, method.span);
        const size_t *count = map_get(counts, method.symbol);
        if (count && *count > 1)
            heading.name = text_format("%s (%s)", heading.name, head_text(newer));
        heading.text = text_format("%s, in instance %s", heading.text, head_text(newer));
        bool is_reached = is_changed
                          && (!older->passage || !newer->passage
                              || changes_reach_method(file->diff->changes, older->passage,
                                                      newer->passage, method.symbol));
        if (!file_settle(file, heading, is_reached, false))
            compare_method(file, heading, older, newer, method.symbol);
    }
}

static void list_unpaired(const FileDiff *file, Declareds instances, FlagValues *names)
{
    for (size_t at = 0; at < instances.count; at++)
        if (!instances.items[at]->twin)
            file_add_name(file, names, text_format("instance %s", head_text(instances.items[at])));
}

void diff_instances(FileDiff *file)
{
    Declareds older = file->instances->older, newer = file->instances->newer;
    Map counts = {0};
    for (size_t at = 0; at < newer.count; at++) {
        const Declared *declared = newer.items[at];
        SynNames methods =
            declared->twin ? methods_at_stake(declared->twin, declared) : (SynNames){0};
        for (size_t next = 0; next < methods.count; next++) {
            if (!map_get(&counts, methods.items[next].symbol))
                map_put(&counts, methods.items[next].symbol, NEW(size_t));
            ++*(size_t *)map_get(&counts, methods.items[next].symbol);
        }
    }
    for (size_t at = 0; at < newer.count; at++)
        if (newer.items[at]->twin)
            compare_instances(file, newer.items[at]->twin, newer.items[at], &counts);
    list_unpaired(file, newer, &file->comparison->added);
    list_unpaired(file, older, &file->comparison->removed);
}
