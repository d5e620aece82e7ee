/* The choice of words. */
#include "report/haskell/discover.h"

#include "base/guard.h"
#include "front/haskell/claims/makers.h"
#include "front/haskell/claims/property.h"
#include "front/haskell/claims/public.h"
#include "front/haskell/print/lexeme.h"
#include "front/surface/types/class.h"
#include "report/haskell/builders.h"
#include "report/haskell/sorts.h"

#include <ctype.h>
#include <string.h>

/* Words that the user names */

static const char *trimmed(const char *text, size_t length)
{
    for (; length > 0 && *text == ' '; length--)
        text++;
    while (length > 0 && text[length - 1] == ' ')
        length--;
    return symbol_intern(text, length)->text;
}

/* Those of unit and the tuples belong to their names. */
static const char *without_parentheses(const char *text)
{
    size_t length = strlen(text);
    return length > 2 && text[0] == '(' && text[1] != ',' && text[length - 1] == ')'
               ? trimmed(text + 1, length - 2)
               : text;
}

static SynName name_of(const char *text)
{
    const char *name = lexeme_unqualified(text);
    return (SynName){symbol_of(name),
                     .qualifier =
                         name > text ? symbol_intern(text, (size_t)(name - text - 1)) : NULL};
}

/* A name that is ambiguous, or is not imported, means the nearest definition of the user's. */
static Entity *entity_named(Unit *root, SynName name)
{
    Entity *entity = unit_peek(root, NAME_OF_VALUE, name);
    Units units = entity || name.qualifier ? (Units){0} : unit_reached(root);
    for (size_t at = 0; at < units.count; at++)
        for (size_t next = 0; next < units.items[at]->definitions.count; next++)
            if (units.items[at]->definitions.items[next]->entity.name == name.symbol)
                return &units.items[at]->definitions.items[next]->entity;
    return entity;
}

static bool is_literal(const char *text)
{
    return text[0] == '\'' || text[0] == '"' || isdigit((unsigned char)text[text[0] == '-']);
}

/* Each of these returns an error, or null. */

static const char *add_as_term(Lexicon *lexicon, const Module *module, const char *spelling,
                               const char *bare, Entity *entity)
{
    Diagnostics *before = lexicon->module->root->world->diagnostics;
    Diagnostics *found = NEW(Diagnostics);
    const Query *query = module->language->read_term(module, source_of("--with", spelling), found);
    lexicon->module->root->world->diagnostics = before;
    if (!query)
        return text_format("%s: %s", spelling, VECTOR_LAST(&found->list).message);
    const Ty *type = specialiser_surface_type(lexicon->module->specialiser, query->type);
    const Fault *fault = NULL;
    if (entity)
        fault = lexicon_add_entity(lexicon, entity, name_of(bare).qualifier, type);
    else
        lexicon_add(lexicon, (Word){bare, .scheme = type, .type = type}, query->term, query->type);
    return fault ? text_format("%s: %s", spelling, fault_explain(fault)) : NULL;
}

static const char *add_named(Lexicon *lexicon, const Module *module, const char *spelling)
{
    const char *bare = without_parentheses(spelling);
    if (is_literal(bare) && !strstr(bare, " :: "))
        return add_as_term(lexicon, module, spelling, bare, NULL);
    const char *colons = strstr(bare, " :: ");
    if (colons)
        bare = without_parentheses(trimmed(bare, (size_t)(colons - bare)));
    SynName name = name_of(bare);
    Entity *entity = entity_named(lexicon->module->root, name);
    if (!entity)
        return text_format("there is no function or constructor '%s'", bare);
    if (colons)
        return add_as_term(lexicon, module, spelling, bare, entity);
    const Fault *fault = lexicon_add_entity(lexicon, entity, name.qualifier, NULL);
    return fault ? text_format("%s: %s", spelling, fault_explain(fault)) : NULL;
}

/* Words that come by themselves. Those that have a fault are passed over. */

static bool is_program(const Unit *unit)
{
    return unit->name == symbol_of("Main");
}

static void add_exported(Lexicon *lexicon)
{
    Unit *root = lexicon->module->root;
    Units units = unit_reached(root);
    for (size_t at = units.count; at-- > 0;) {
        const Unit *unit = units.items[at];
        for (size_t next = 0; !unit->fault && next < unit->definitions.count; next++) {
            Entity *entity = &unit->definitions.items[next]->entity;
            bool is_wanted = is_program(root)
                                 ? unit == root && !strchr(entity->name->text, ' ')
                                 : unit_export(root, NAME_OF_VALUE, entity->name) == entity;
            if (is_wanted && !is_property(entity))
                lexicon_add_entity(lexicon, entity, NULL, NULL);
        }
    }
}

static const Ty *variable_as_int(const Ty *leaf, void *world)
{
    return leaf->kind == TY_VARIABLE ? ty_constructor(world_type(world, "Int")) : leaf;
}

/* Adds the parts of `type` that are declared types, one for each type constructor. */
static void collect_types(const Ty *type, Map *seen, Tys *found)
{
    guard_stack();
    Tys arguments = ty_arguments(type);
    for (size_t at = 0; at < arguments.count; at++)
        collect_types(arguments.items[at], seen, found);
    const TyCon *head = ty_head(type);
    if (head && head->constructors.count > 0 && arguments.count == head->arity
        && map_add(seen, head))
        VECTOR_PUSH(found, type);
}

static Tys types_mentioned(const Lexicon *lexicon)
{
    Tys types = {0};
    Map seen = {0};
    for (size_t at = 0; at < lexicon->words.count; at++)
        collect_types(lexicon->words.items[at]->type, &seen, &types);
    return types;
}

/* The library's newtypes are mostly models and numbers, whose constructors are its own affair. */
static bool is_offered(const Lexicon *lexicon, const Entity *constructor)
{
    const HaskellModule *module = lexicon->module;
    if (constructor->home && constructor->home->is_library)
        return constructor->owner->kind == TYCON_DATA
               && unit_peek(module->root, NAME_OF_VALUE, (SynName){.symbol = constructor->name})
                      == constructor;
    const Entity *type = &constructor->owner->entity;
    if (is_program(module->root))
        return true;
    return unit_export(module->root, NAME_OF_TYPE, type->name) == type
               ? unit_export(module->root, NAME_OF_VALUE, constructor->name) == constructor
               : public_exports(module, constructor);
}

static bool is_abstract(const Lexicon *lexicon, const TyCon *type)
{
    if (!type->entity.home || type->entity.home->is_library)
        return false;
    for (size_t at = 0; at < type->constructors.count; at++)
        if (!is_offered(lexicon, &type->constructors.items[at]->entity))
            return true;
    return false;
}

/* Unless the words can make a first value of the type already. */
static void add_makers(Lexicon *lexicon, const Ty *type)
{
    Makers makers = makers_of(lexicon->module, type);
    for (size_t at = 0; at < makers.count; at++)
        if (lexicon_has(lexicon, makers.items[at].entity)
            && !tys_have(makers.items[at].parameters, type))
            return;
    for (size_t at = 0; at < makers.count; at++)
        if (!makers.items[at].entity->home->is_library
            && makers.items[at].entity->kind == ENTITY_DEFINITION)
            lexicon_add_entity(lexicon, makers.items[at].entity, NULL, NULL);
}

/* Only the core knows which literals are worth having, and which constructors are too wide. */
static void add_constructors(Lexicon *lexicon)
{
    const HaskellModule *module = lexicon->module;
    Vocabulary core = *lexicon->vocabulary;
    vocabulary_add_constructors(&core);
    for (size_t at = 0; at < core.constructors.count; at++) {
        const Constructor *constructor = core.constructors.items[at];
        const TyCon *type = specialiser_data_origin(module->specialiser, constructor->data);
        if (constructor->number)
            VECTOR_PUSH(&lexicon->vocabulary->constructors, constructor);
        else if (type && is_offered(lexicon, &type->constructors.items[constructor->index]->entity))
            lexicon_add_entity(lexicon, &type->constructors.items[constructor->index]->entity, NULL,
                               NULL);
    }
}

static bool names_a_constructor(const Lexicon *lexicon)
{
    for (size_t at = 0; at < lexicon->words.count; at++) {
        const Entity *entity = lexicon->words.items[at]->entity;
        if (!entity || entity->kind == ENTITY_CONSTRUCTOR)
            return true;
    }
    return false;
}

static void add_ways_to_make(Lexicon *lexicon)
{
    bool is_chosen = names_a_constructor(lexicon);
    Tys types = types_mentioned(lexicon);
    Tys abstract = {0};
    for (size_t at = 0; at < types.count; at++) {
        const TyCon *head = ty_head(types.items[at]);
        Entity *first = &head->constructors.items[0]->entity;
        if (is_abstract(lexicon, head) && sort_of(lexicon->module, types.items[at]))
            VECTOR_PUSH(&abstract,
                        ty_map(types.items[at], variable_as_int, lexicon->module->root->world));
        else if (!is_chosen && head->kind == TYCON_NEWTYPE && is_offered(lexicon, first))
            lexicon_add_entity(lexicon, first, NULL, NULL);
    }
    for (size_t at = 0; !is_chosen && at < abstract.count; at++)
        add_makers(lexicon, abstract.items[at]);
    if (!is_chosen)
        add_constructors(lexicon);
    for (size_t at = 0; at < abstract.count; at++)
        builder_add(lexicon, abstract.items[at]);
}

/* Numbers */

static bool is_type(const Ty *part, void *type)
{
    return ty_head(part) == type;
}

/* Arithmetic that no type ties to Int is about Integer, where nothing overflows. */
static bool prefers_integer(const Lexicon *lexicon)
{
    World *world = lexicon->module->root->world;
    bool is_numeric = false;
    for (size_t at = 0; at < lexicon->words.count; at++) {
        const Word *word = lexicon->words.items[at];
        if (!word->entity)
            continue;
        if (ty_find(word->scheme, is_type, world_type(world, "Int")))
            return false;
        is_numeric |= ty_find(word->scheme, is_type, world_type(world, "Integer")) != NULL;
        Tys context = class_closure(ty_context(word->scheme));
        for (size_t next = 0; next < context.count; next++) {
            const TyCon *type_class = ty_head(context.items[next]);
            if (!tycon_is_among(type_class, " Eq Ord Num Real Integral Enum Foldable "))
                return false;
            is_numeric |= tycon_is_among(type_class, " Num ");
        }
    }
    return is_numeric;
}

const Lexicon *haskell_read_words(const Module *module, Spellings names, Vocabulary *vocabulary,
                                  const char **error)
{
    Lexicon *lexicon = NEW(Lexicon);
    *lexicon = (Lexicon){module->state, .vocabulary = vocabulary};
    lexicon->module->root->world->diagnostics = NEW(Diagnostics);
    for (size_t at = 0; at < names.count; at++) {
        *error = add_named(lexicon, module, names.items[at]);
        if (*error)
            return NULL;
    }
    if (names.count == 0)
        add_exported(lexicon);
    if (vocabulary->functions.count > 0)
        add_ways_to_make(lexicon);
    lexicon->has_integer = prefers_integer(lexicon);
    return lexicon;
}
