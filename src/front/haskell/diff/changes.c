/* Definitions may be recursive, so sameness is a greatest fixed point: each pair is taken to be the
   same until it, or one that it depends on, is seen to differ. Pairs are made as they are met.

   There are two graphs. In the first a type brings all its instances. In the second, each method of
   a class of the user's brings its own equations from all instances instead. Either has every
   change that matters, so what is the same in one of them is the same. */
#include "front/haskell/diff/changes.h"

#include "front/haskell/diff/roles.h"
#include "front/surface/rename/interface.h"
#include "front/surface/syntax/preprocess.h"
#include "grammar/surface.tab.h"

#include <string.h>

typedef struct Node Node;

/* Something of the old version, and what stands in its place in the new. */
struct Node {
    const void *older;
    const void *newer;
    void (*examine)(Changes *changes, Node *node);
    bool is_changed;
    VECTOR(Node *) dependents;
    Map names[NAME_OF_TYPE + 1]; /* For two modules: the Node of each token that has been met. */
    NameKind kind;               /* For such a token. */
    const Symbol *method;        /* In the second graph: the one at stake, or null for the rest. */
    SynName name;
};

struct Changes {
    const Twins *twins;
    Changes *by_method; /* The second graph; null in that one. */
    PassageIndex older;
    PassageIndex newer;
    Map far_reaching; /* The modules of both that may bear on all that imports them, as a set. */
    Map entities;     /* These lead to Nodes, by the old one and then by the new. */
    Map modules;
    Map texts;
    Map programs;
    Map orphans;
    VECTOR(Node *) unexamined;
};

/* The graph */

static void mark(Node *node)
{
    VECTOR(Node *) work = {0};
    VECTOR_PUSH(&work, node);
    while (work.count > 0) {
        Node *next = VECTOR_POP(&work);
        for (size_t at = 0; !next->is_changed && at < next->dependents.count; at++)
            VECTOR_PUSH(&work, next->dependents.items[at]);
        next->is_changed = true;
    }
}

static void depend(Node *node, Node *on)
{
    if (on->is_changed)
        mark(node);
    else if (on->dependents.count == 0 || VECTOR_LAST(&on->dependents) != node)
        VECTOR_PUSH(&on->dependents, node);
}

static Node *node_new(Changes *changes, Node model)
{
    Node *node = COPY_ARRAY(Node, &model, 1);
    VECTOR_PUSH(&changes->unexamined, node);
    return node;
}

static Node *node_in(Changes *changes, Map *table, const void *older, const void *newer,
                     void (*examine)(Changes *changes, Node *node))
{
    Map *row = map_get(table, older);
    if (!row)
        map_put(table, older, row = NEW(Map));
    if (!map_get(row, newer))
        map_put(row, newer, node_new(changes, (Node){older, newer, .examine = examine}));
    return map_get(row, newer);
}

static bool settle(Changes *changes, const Node *node)
{
    while (changes->unexamined.count > 0) {
        Node *next = VECTOR_POP(&changes->unexamined);
        next->examine(changes, next);
    }
    return node->is_changed;
}

/* Modules */

static void compare_passage(Changes *changes, Node *node, const Passage *older,
                            const Passage *newer);
static void compare_passages(Changes *changes, Node *node, Passages older, Passages newer);
static void compare_excerpt(Changes *changes, Node *node, Excerpt older, const Passage *newer);

static bool same_text(const char *a, const char *b)
{
    return a && b ? strcmp(a, b) == 0 : a == b;
}

static bool same_language(const Unit *older, const Unit *newer)
{
    const Extensions *a = &older->file->extensions, *b = &newer->file->extensions;
    return ((a->enabled ^ b->enabled) & ~(1U << EXTENSION_CPP)) == 0 && !a->lacking == !b->lacking
           && same_text(a->taint, b->taint);
}

static const char *written_text(const Source *source)
{
    return source->original ? source->original->text : source->text;
}

/* In the branches that the preprocessor left out too. */
static bool same_source(const Source *a, const Source *b)
{
    return a && b && same_text(a->text, b->text) && same_text(written_text(a), written_text(b));
}

static bool same_macros(const CppSettings *a, const CppSettings *b)
{
    size_t count = a ? a->macros.count : 0;
    bool is_same = count == (b ? b->macros.count : 0);
    for (size_t at = 0; is_same && at < count; at++)
        is_same = same_text(a->macros.items[at], b->macros.items[at]);
    return is_same;
}

/* What two modules may import, and we have not read. */
static void examine_unread(Changes *changes, Node *node)
{
    (void)changes;
    Sources before = unit_unread_sources(node->older), after = unit_unread_sources(node->newer);
    bool is_same = before.count == after.count;
    for (size_t at = 0; is_same && at < before.count; at++)
        is_same = same_source(before.items[at], after.items[at]);
    if (!is_same)
        mark(node);
}

/* Two modules to the letter, with that too. */
static void examine_texts(Changes *changes, Node *node)
{
    const Unit *older = node->older, *newer = node->newer;
    const Extensions *before = &older->file->extensions, *after = &newer->file->extensions;
    if (!same_language(older, newer) || after->hides_header
        || !same_source(older->file->source, newer->file->source)
        || (newer->fault && !same_macros(before->cpp, after->cpp)))
        mark(node);
    else
        examine_unread(changes, node);
}

/* The same for all that they import. */
static void examine_programs(Changes *changes, Node *node)
{
    Units older = unit_reached((Unit *)node->older), newer = unit_reached((Unit *)node->newer);
    if (older.count != newer.count)
        mark(node);
    for (size_t at = 0; at < older.count && !node->is_changed; at++)
        depend(node,
               node_in(changes, &changes->texts, older.items[at], newer.items[at], examine_texts));
}

static void depend_on_everything(Changes *changes, Node *node, const Unit *older, const Unit *newer)
{
    /* It may call a method at an instance that its module cannot see. */
    if (!changes->by_method)
        mark(node);
    else
        depend(node, node_in(changes, &changes->programs, older, newer, examine_programs));
}

static size_t count_instances(const char *text)
{
    size_t count = 0;
    for (; (text = strstr(text, "instance")) != NULL; text++)
        count++;
    return count;
}

/* True if a build may take a branch that we left out, and declare an instance there. */
static bool may_hide_instances(const Unit *unit)
{
    const Source *source = unit->file->source;
    return unit->fault
           && (unit->file->extensions.hides_header
               || count_instances(written_text(source)) != count_instances(source->text));
}

static bool may_import_unread_instances(const Unit *unit)
{
    Sources sources = unit_unread_sources(unit);
    for (size_t at = 0; at < sources.count; at++)
        if (!sources.items[at] || count_instances(sources.items[at]->text) > 0)
            return true;
    return false;
}

/* An instance that we cannot see may be an orphan. */
static void examine_orphans(Changes *changes, Node *node)
{
    const Unit *older = node->older, *newer = node->newer;
    if (may_hide_instances(older) || may_hide_instances(newer))
        depend(node, node_in(changes, &changes->programs, older, newer, examine_programs));
    else if (may_import_unread_instances(older) || may_import_unread_instances(newer))
        examine_unread(changes, node);
    compare_passages(changes, node, passages_of(&changes->older.global, older),
                     passages_of(&changes->newer.global, newer));
}

static Units with_orphans(const Changes *changes, const Unit *unit)
{
    Units found = {0};
    Units reached = changes->far_reaching.count > 0 ? unit_reached((Unit *)unit) : found;
    for (size_t at = 0; at < reached.count; at++)
        if (map_get(&changes->far_reaching, reached.items[at]))
            VECTOR_PUSH(&found, reached.items[at]);
    return found;
}

/* True if its code may depend on what it does not name. */
static bool is_opaque(const Unit *unit)
{
    const Extensions *extensions = &unit->file->extensions;
    return unit->fault || unit_splice(unit)
           || extensions_have(extensions, EXTENSION_TEMPLATE_HASKELL)
           || extensions_have(extensions, EXTENSION_QUASI_QUOTES);
}

/* What bears on all the code of two modules. */
static void examine_modules(Changes *changes, Node *node)
{
    const Unit *older = node->older, *newer = node->newer;
    if (!same_language(older, newer))
        mark(node);
    if (is_opaque(older) || is_opaque(newer))
        depend_on_everything(changes, node, older, newer);
    compare_passages(changes, node, passages_of(&changes->older.local, older),
                     passages_of(&changes->newer.local, newer));

    Units before = with_orphans(changes, older);
    Units after = with_orphans(changes, newer);
    Map seen = {0};
    for (size_t at = 0; at < after.count; at++)
        map_add(&seen, after.items[at]);
    if (before.count != after.count)
        mark(node);
    for (size_t at = 0; at < before.count; at++) {
        const Unit *twin = twins_unit(changes->twins, before.items[at]);
        if (twin && map_get(&seen, twin))
            depend(node,
                   node_in(changes, &changes->orphans, before.items[at], twin, examine_orphans));
        else
            mark(node);
    }
}

/* Entities */

static bool same_fixity(const Entity *a, const Entity *b)
{
    return a->fixity.associativity == b->fixity.associativity
           && a->fixity.precedence == b->fixity.precedence;
}

static Passages of_class(Passages instances, const Symbol *name)
{
    Passages found = {0};
    for (size_t at = 0; at < instances.count; at++)
        if (instances.items[at]->class_name == name)
            VECTOR_PUSH(&found, instances.items[at]);
    return found;
}

/* Code that compiles in both versions does not use an instance that only one has, unless another
   instance serves in the other. */
static bool is_unrivalled(const Changes *changes, const Passage *instance)
{
    return instance->is_plain && !map_get(&changes->older.overlapping, instance->class_name)
           && !map_get(&changes->newer.overlapping, instance->class_name);
}

/* Two classes or instances, as far as they bear on the node. */
static void compare_members(Changes *changes, Node *node, const Passage *older,
                            const Passage *newer)
{
    Passage after = passage_part(newer, node->method);
    compare_excerpt(changes, node, passage_excerpt(older, node->method), &after);
}

typedef void Comparer(Changes *changes, Node *node, const Passage *older, const Passage *newer);

/* In the list of a class, one head may be written in several modules, for different types. */
static void compare_in_class(Changes *changes, Node *node, const Passage *older,
                             const Passage *newer)
{
    if (twins_unit(changes->twins, older->unit) != newer->unit)
        mark(node);
    compare_members(changes, node, older, newer);
}

/* Those of one class. If each version has one that the other lacks, it may be for the same types.
 */
static void compare_of_class(Changes *changes, Node *node, Passages older, Passages newer,
                             Comparer *compare)
{
    Map paired = {0};
    const Passage *lone = NULL;
    for (size_t at = 0; at < older.count; at++) {
        size_t next = 0;
        while (next < newer.count
               && !(same_text(older.items[at]->head, newer.items[next]->head)
                    && map_add(&paired, newer.items[next])))
            next++;
        if (next < newer.count)
            compare(changes, node, older.items[at], newer.items[next]);
        else
            lone = older.items[at];
    }
    if (lone && (paired.count < newer.count || !is_unrivalled(changes, lone)))
        mark(node);
    for (size_t at = 0; at < newer.count; at++)
        if (!map_get(&paired, newer.items[at]) && !is_unrivalled(changes, newer.items[at]))
            mark(node);
}

static Passages instances_beside(const Changes *changes, const PassageIndex *index,
                                 const void *type)
{
    Passages all = passages_of(&index->instances, type), found = {0};
    for (size_t at = 0; at < all.count; at++)
        if (changes->by_method || !all.items[at]->is_by_class)
            VECTOR_PUSH(&found, all.items[at]);
    return found;
}

static void compare_instances(Changes *changes, Node *node)
{
    Passages both[] = {instances_beside(changes, &changes->older, node->older),
                       instances_beside(changes, &changes->newer, node->newer)};
    Map seen = {0};
    for (size_t side = 0; side < COUNT_OF(both); side++)
        for (size_t at = 0; at < both[side].count; at++) {
            const Symbol *name = both[side].items[at]->class_name;
            if (map_add(&seen, name))
                compare_of_class(changes, node, of_class(both[0], name), of_class(both[1], name),
                                 compare_passage);
        }
}

/* By the monomorphism restriction, its type may be settled by any code in its module. */
static bool may_be_restricted(const Entity *entity)
{
    const Definition *definition = (const Definition *)entity;
    return entity->kind == ENTITY_DEFINITION && definition->is_restricted && !definition->signature;
}

static bool is_class(const Entity *entity)
{
    return entity->kind == ENTITY_TYPE && ((const TyCon *)entity)->kind == TYCON_CLASS;
}

/* In the second graph: two classes with all their instances, as far as they bear on the node. */
static void compare_classes(Changes *changes, Node *node, const Entity *older, const Entity *newer)
{
    Passages before = passages_of(&changes->older.definitions, older);
    Passages after = passages_of(&changes->newer.definitions, newer);
    if (before.count == 0 || before.count != after.count)
        mark(node);
    for (size_t at = 0; at < before.count && !node->is_changed; at++)
        compare_members(changes, node, before.items[at], after.items[at]);
    compare_of_class(changes, node, passages_of(&changes->older.by_class, older),
                     passages_of(&changes->newer.by_class, newer), compare_in_class);
}

static void examine_methods(Changes *changes, Node *node)
{
    const Entity *older = node->older, *newer = node->newer;
    node->method = older->name;
    compare_classes(changes, node, &older->owner->entity, &newer->owner->entity);
}

static void examine_entities(Changes *changes, Node *node)
{
    const Entity *older = node->older, *newer = node->newer;
    Passages before = passages_of(&changes->older.definitions, older);
    Passages after = passages_of(&changes->newer.definitions, newer);
    if (before.count == 0 || after.count == 0 || may_be_restricted(older))
        depend_on_everything(changes, node, older->home, newer->home);
    if (!changes->by_method && is_class(older))
        compare_classes(changes, node, older, newer);
    else
        compare_passages(changes, node, before, after);
    if (older->kind != ENTITY_TYPE || newer->kind != ENTITY_TYPE || node->is_changed)
        return;
    compare_instances(changes, node);
    /* A derived instance shows a constructor by its fixity. */
    Entities a = ((const TyCon *)older)->parts, b = ((const TyCon *)newer)->parts;
    for (size_t at = 0; at < a.count && at < b.count; at++)
        if (!same_fixity(a.items[at], b.items[at]))
            mark(node);
}

static const Entity *declaration_of(const Entity *entity)
{
    return entity->owner ? &entity->owner->entity : entity;
}

static void compare_entities(Changes *changes, Node *node, const Entity *older, const Entity *newer)
{
    if (older == newer)
        return;
    if (older->home->is_library || newer->home->is_library || !same_fixity(older, newer)) {
        mark(node);
        return;
    }
    bool is_member = older->owner && is_class(&older->owner->entity);
    if (is_member && !changes->by_method && newer->owner)
        depend(node, node_in(changes, &changes->entities, older, newer, examine_methods));
    /* It may be a field that two types declare. */
    if (!is_member && older->fault && older->owner && older->owner->syntax)
        depend_on_everything(changes, node, older->home, newer->home);
    depend(node, node_in(changes, &changes->entities, declaration_of(older), declaration_of(newer),
                         examine_entities));
}

/* Names */

static bool are_among(Symbols some, Symbols all)
{
    for (size_t at = 0; at < some.count; at++) {
        size_t next = 0;
        while (next < all.count && all.items[next] != some.items[at])
            next++;
        if (next == all.count)
            return false;
    }
    return true;
}

/* A name that is not local has one meaning among all its suppliers. So if one version has all the
   suppliers that the other has, it has the same meaning too. */
static void compare_suppliers(Changes *changes, Node *node, Suppliers older, Suppliers newer)
{
    if (older.is_users || newer.is_users)
        depend_on_everything(changes, node, node->older, node->newer);
    if (!are_among(older.foreign, newer.foreign) && !are_among(newer.foreign, older.foreign))
        mark(node);
}

static const Entity *if_known(const Entity *entity)
{
    return entity && (entity->home->is_library || !entity_is_presumed(entity)) ? entity : NULL;
}

static void examine_name(Changes *changes, Node *node)
{
    Unit *older = (Unit *)node->older, *newer = (Unit *)node->newer;
    NameKind kind = node->kind;
    SynName name = node->name;
    const Entity *before = unit_peek(older, kind, name), *after = unit_peek(newer, kind, name);
    if ((!before && !unit_lacks(older, kind, name)) || (!after && !unit_lacks(newer, kind, name)))
        depend_on_everything(changes, node, older, newer); /* It is ambiguous, to us. */
    if (name.qualifier && text_is_among(name.symbol->text, " do mdo "))
        depend_on_everything(changes, node, older, newer); /* It calls what it does not name. */
    before = if_known(before);
    after = if_known(after);
    if (before && after)
        compare_entities(changes, node, before, after);
    else if (before || after)
        mark(node);
    else
        compare_suppliers(changes, node, unit_suppliers(older, name), unit_suppliers(newer, name));
}

static void depend_on_name(Changes *changes, Node *node, Node *modules, NameKind kind,
                           const Token *token)
{
    Node *name = map_get(&modules->names[kind], token->symbol);
    if (!name) {
        Node model = {modules->older, modules->newer, examine_name, .kind = kind,
                      .name = passage_name(token)};
        if (!model.name.symbol)
            return;
        map_put(&modules->names[kind], token->symbol, name = node_new(changes, model));
    }
    depend(node, name);
}

static void compare_excerpt(Changes *changes, Node *node, Excerpt older, const Passage *newer)
{
    if (!passages_read_alike(&older.passage, newer)) {
        mark(node);
        return;
    }
    Node *modules =
        node_in(changes, &changes->modules, older.passage.unit, newer->unit, examine_modules);
    depend(node, modules);
    const Role *roles = older.roles;
    for (size_t at = 0; at < older.passage.count; at++) {
        const Token *token = &older.passage.tokens[at];
        if (!token->symbol || roles[at] == ROLE_OF_LOCAL)
            continue;
        if (roles[at] != ROLE_OF_TYPE)
            depend_on_name(changes, node, modules, NAME_OF_VALUE, token);
        if (roles[at] != ROLE_OF_VALUE && token->kind != SYN_TOKEN_NAME)
            depend_on_name(changes, node, modules, NAME_OF_TYPE, token);
    }
}

static void compare_passage(Changes *changes, Node *node, const Passage *older,
                            const Passage *newer)
{
    compare_excerpt(changes, node, (Excerpt){*older, passage_roles(older)}, newer);
}

static void compare_passages(Changes *changes, Node *node, Passages older, Passages newer)
{
    if (older.count != newer.count)
        mark(node);
    for (size_t at = 0; at < older.count && !node->is_changed; at++)
        compare_passage(changes, node, older.items[at], newer.items[at]);
}

/* Questions */

static void index_all(Changes *changes, PassageIndex *index, Units units)
{
    for (size_t at = 0; at < units.count; at++)
        passages_add_definitions(index, units.items[at]);
    passages_add_instances(index);
    for (size_t at = 0; at < units.count; at++) {
        const Unit *unit = units.items[at];
        if (map_get(&index->global, unit) || may_hide_instances(unit)
            || may_import_unread_instances(unit))
            map_add(&changes->far_reaching, unit);
    }
}

Changes *changes_new(const Twins *twins)
{
    Changes *changes = NEW(Changes);
    changes->twins = twins;
    index_all(changes, &changes->older, twins->older);
    index_all(changes, &changes->newer, twins->newer);
    changes->by_method = COPY_ARRAY(Changes, changes, 1);
    return changes;
}

bool changes_reach_passage(Changes *changes, const Passage *older, const Passage *newer)
{
    Node *node = NEW(Node);
    compare_passage(changes, node, older, newer);
    return settle(changes, node);
}

bool changes_reach_method(Changes *changes, const Passage *older, const Passage *newer,
                          const Symbol *method)
{
    if (!older->is_by_class || !newer->is_by_class || passage_part(older, method).count == 0)
        return changes_reach_passage(changes, older, newer);
    Node *node = NEW(Node);
    compare_members(changes->by_method, node, older, newer);
    node->method = method;
    compare_members(changes->by_method, node, older, newer);
    return settle(changes->by_method, node) && changes_reach_passage(changes, older, newer);
}

bool changes_reach_type(Changes *changes, const TyCon *older, const TyCon *newer)
{
    Node *node = NEW(Node);
    compare_entities(changes, node, &older->entity, &newer->entity);
    return settle(changes, node);
}

bool changes_reach_export(Changes *changes, Unit *older, Unit *newer, const Symbol *name)
{
    const Entity *before = if_known(unit_export(older, NAME_OF_VALUE, name));
    const Entity *after = if_known(unit_export(newer, NAME_OF_VALUE, name));
    Node *node = COPY_ARRAY(Node, (&(Node){.older = older, .newer = newer}), 1);
    if (before && after)
        compare_entities(changes, node, before, after);
    else if (before || after)
        mark(node);
    else
        compare_suppliers(changes, node, unit_export_suppliers(older, name),
                          unit_export_suppliers(newer, name));
    return settle(changes, node)
           && (!changes->by_method || changes_reach_export(changes->by_method, older, newer, name));
}

bool changes_spare_text(const Changes *changes, const Entity *older, const Entity *newer)
{
    Passages before = passages_of(&changes->older.definitions, declaration_of(older));
    Passages after = passages_of(&changes->newer.definitions, declaration_of(newer));
    bool is_same = before.count == after.count;
    for (size_t at = 0; is_same && at < before.count; at++)
        is_same = passages_read_alike(before.items[at], after.items[at]);
    return is_same;
}

Passages changes_instances(const Changes *changes, const Unit *unit)
{
    Passages older = passages_of(&changes->older.written, unit);
    return older.count > 0 ? older : passages_of(&changes->newer.written, unit);
}
