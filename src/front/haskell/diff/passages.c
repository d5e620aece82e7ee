#include "front/haskell/diff/passages.h"

#include "front/surface/rename/interface.h"
#include "front/surface/syntax/build.h"
#include "front/surface/syntax/walk.h"
#include "grammar/surface.tab.h"

#include <string.h>

Passages passages_of(const Map *table, const void *key)
{
    const Passages *found = map_get(table, key);
    return found ? *found : (Passages){0};
}

static void file_under(Map *table, const void *key, const Passage *passage)
{
    Passages *list = map_get(table, key);
    if (!list)
        map_put(table, key, list = NEW(Passages));
    if (list->count == 0 || VECTOR_LAST(list) != passage)
        VECTOR_PUSH(list, passage);
}

/* Tokens */

static bool touches_next(const Token *token)
{
    return token->span.end == token[1].span.start;
}

static bool tokens_match(const Token *a, const Token *b)
{
    size_t length = a->span.end - a->span.start;
    return a->kind == b->kind && a->symbol == b->symbol
           && (a->symbol
               || (length == b->span.end - b->span.start
                   && memcmp(a->span.source->text + a->span.start,
                             b->span.source->text + b->span.start, length)
                          == 0));
}

/* True if it may have a block that our layout knows nothing of. */
static bool may_hide_block(const Passage *passage)
{
    for (size_t at = 0; at < passage->count; at++) {
        SynName name = passage_name(&passage->tokens[at]);
        if (name.symbol && text_is_among(name.symbol->text, " cases do mdo rec ")
            && passage->tokens[at].kind != SYN_TOKEN_DO)
            return true;
    }
    return false;
}

static bool stand_alike(const Token *a, const Token *b)
{
    return a->implicit || (a->column == b->column && a->starts_line == b->starts_line);
}

/* Under an extension that we lack, it may matter whether two tokens have a space between them, or
   even where they stand. */
bool passages_read_alike(const Passage *a, const Passage *b)
{
    bool heeds_spaces = a->unit->file->extensions.lacking != NULL;
    bool heeds_columns = heeds_spaces && may_hide_block(a);
    if (a->count != b->count)
        return false;
    for (size_t at = 0; at < a->count; at++)
        if (!tokens_match(&a->tokens[at], &b->tokens[at])
            || (heeds_columns && !stand_alike(&a->tokens[at], &b->tokens[at]))
            || (heeds_spaces && at + 1 < a->count && !a->tokens[at].implicit
                && !a->tokens[at + 1].implicit
                && touches_next(&a->tokens[at]) != touches_next(&b->tokens[at])))
            return false;
    return true;
}

SynName passage_name(const Token *token)
{
    switch (token->kind) {
    case SYN_TOKEN_INTEGER:
    case SYN_TOKEN_FRACTION:
    case SYN_TOKEN_CHARACTER:
    case SYN_TOKEN_STRING:
    case SYN_TOKEN_DATA:
    case SYN_TOKEN_NEWTYPE:
    case SYN_TOKEN_TYPE:
    case SYN_TOKEN_DERIVING:
    case SYN_TOKEN_CLASS:
    case SYN_TOKEN_INSTANCE:
    case SYN_TOKEN_QUANTIFIER:
        return (SynName){0};
    default:
        return token->symbol && !token->implicit ? syn_name(token) : (SynName){0};
    }
}

SynDecls passage_members(const Passage *passage)
{
    const SynDecl *declaration = passage->declaration;
    if (declaration && declaration->kind == SYN_CLASS)
        return declaration->as.type_class->members;
    return declaration && declaration->kind == SYN_INSTANCE ? declaration->as.instance->members
                                                            : (SynDecls){0};
}

/* The position of the first token of this kind, or the count. */
static size_t position_of(const Passage *passage, int kind)
{
    size_t at = 0;
    while (at < passage->count && passage->tokens[at].kind != kind)
        at++;
    return at;
}

/* Without the layout at its end, which depends on what follows. */
static Passage *passage_new(Unit *unit, const Token *tokens, size_t count)
{
    while (count > 0 && (tokens[count - 1].implicit || tokens[count - 1].kind == 0))
        count--;
    return COPY_ARRAY(Passage, (&(Passage){unit, tokens, .count = count}), 1);
}

/* Definitions */

static void define(PassageIndex *index, NameKind kind, SynName name, const Passage *passage)
{
    const Entity *entity = unit_peek(passage->unit, kind, (SynName){.symbol = name.symbol});
    if (entity && entity->home == passage->unit && !entity_is_presumed(entity))
        file_under(&index->definitions, entity, passage);
    else
        file_under(&index->global, passage->unit, passage);
}

static void define_all(PassageIndex *index, NameKind kind, SynNames names, const Passage *passage)
{
    for (size_t at = 0; at < names.count; at++)
        define(index, kind, names.items[at], passage);
}

/* Instances */

/* The kind of the first token in the declaration of a type of the user's; or 0. */
static int keyword_of(const PassageIndex *index, const Entity *type)
{
    Passages passages = type ? passages_of(&index->definitions, type) : (Passages){0};
    return passages.count > 0 ? VECTOR_LAST(&passages)->tokens[0].kind : 0;
}

static void name_class(PassageIndex *index, Passage *instance, SynName name)
{
    const Entity *type_class = unit_peek(instance->unit, NAME_OF_TYPE, name);
    instance->class_name = name.symbol;
    instance->is_plain =
        type_class && (type_class->home->is_library || !entity_is_presumed(type_class));
    if (extensions_have(&instance->unit->file->extensions, EXTENSION_OVERLAPPING_INSTANCES)
        || position_of(instance, SYN_TOKEN_OVERLAPS) < instance->count
        || position_of(instance, SYN_TOKEN_INCOHERENT) < instance->count)
        map_add(&index->overlapping, name.symbol);
}

/* The tokens after the context, and before the members. */
static Passage head_of(const Passage *instance)
{
    size_t start = position_of(instance, SYN_TOKEN_INSTANCE) + 1;
    size_t end = position_of(instance, SYN_TOKEN_WHERE);
    for (size_t at = start; at < end; at++)
        if (instance->tokens[at].kind == SYN_TOKEN_IMPLIES)
            start = at + 1;
    return (Passage){instance->unit, instance->tokens + start,
                     .count = start < end ? end - start : 0};
}

/* True if what follows the class is a list or a data type, applied to variables. */
static bool has_plain_subject(const Passage *head, size_t at)
{
    while (at < head->count && head->tokens[at].kind == SYN_TOKEN_LEFT_PAREN)
        at++;
    if (at == head->count)
        return false;
    const Token *outermost = &head->tokens[at];
    Passage rest = {head->unit, outermost + 1, .count = head->count - at - 1};
    if (position_of(&rest, SYN_TOKEN_CONSTRUCTOR) < rest.count
        || position_of(&rest, SYN_TOKEN_COMMA) < rest.count
        || position_of(&rest, SYN_TOKEN_ARROW) < rest.count)
        return false;
    const TyCon *type = outermost->kind == SYN_TOKEN_CONSTRUCTOR
                            ? (TyCon *)unit_peek(head->unit, NAME_OF_TYPE, syn_name(outermost))
                            : NULL;
    return type ? type->kind != TYCON_SYNONYM && !type->entity.fault
                : outermost->kind == SYN_TOKEN_LEFT_BRACKET;
}

static void add_by_class(PassageIndex *index, Passage *instance, SynName name)
{
    const Entity *type_class = unit_peek(instance->unit, NAME_OF_TYPE, name);
    if (keyword_of(index, type_class) != SYN_TOKEN_CLASS)
        return;
    Passages passages = passages_of(&index->definitions, type_class);
    SynDecls members = passage_members(VECTOR_LAST(&passages));
    instance->is_by_class = members.count > 0;
    for (size_t at = 0; at < members.count; at++)
        if (members.items[at]->kind == SYN_UNREAD && members.items[at]->as.unread->values.count > 0)
            instance->is_by_class = false;
    if (instance->is_by_class)
        file_under(&index->by_class, type_class, instance);
}

/* To use an instance, code must reach each data type in its head, its class and its module. It is
   filed with what it is declared beside, so that it bears on no code that cannot see it. */
static void add_instance(PassageIndex *index, Passage *instance)
{
    Passage head = head_of(instance);
    size_t first = position_of(&head, SYN_TOKEN_CONSTRUCTOR);
    if (first == head.count) {
        file_under(&index->global, instance->unit, instance);
        return;
    }
    name_class(index, instance, syn_name(&head.tokens[first]));
    instance->is_plain = instance->is_plain && has_plain_subject(&head, first + 1);
    Span span = head.tokens[0].span;
    span.end = head.tokens[head.count - 1].span.end;
    instance->head = tokens_text(&instance->unit->file->tokens, span);
    file_under(&index->written, instance->unit, instance);
    add_by_class(index, instance, syn_name(&head.tokens[first]));

    const Entity *type_class = NULL;
    bool is_filed = false;
    for (size_t at = first; at < head.count; at++) {
        SynName name = passage_name(&head.tokens[at]);
        const Entity *type = name.symbol ? unit_peek(instance->unit, NAME_OF_TYPE, name) : NULL;
        int keyword = keyword_of(index, type);
        bool is_data = keyword == SYN_TOKEN_DATA || keyword == SYN_TOKEN_NEWTYPE;
        if (keyword == 0 || type->home != instance->unit) {
            /* The other version may have it beside the type. */
            instance->is_plain = instance->is_plain && !is_data;
        } else if (is_data) {
            file_under(&index->instances, type, instance);
            is_filed = true;
        } else if (at == first && keyword == SYN_TOKEN_CLASS) {
            type_class = type;
        }
    }
    instance->is_orphan = !is_filed && !type_class;
    if (instance->is_orphan)
        file_under(&index->global, instance->unit, instance);
    else if (!is_filed)
        file_under(&index->instances, type_class, instance);
}

static SynName class_of(const SynType *constraint)
{
    while (constraint->kind == SYN_TYPE_APPLY)
        constraint = constraint->as.apply.head;
    return constraint->kind == SYN_TYPE_CONSTRUCTOR ? constraint->as.name : (SynName){0};
}

/* A class that stands alone in a deriving clause is a passage of its own, so that it is no change
   to add another. */
static void add_data(PassageIndex *index, const SynData *data, const Passage *whole)
{
    size_t cut = position_of(whole, SYN_TOKEN_DERIVING);
    const Entity *type = unit_peek(whole->unit, NAME_OF_TYPE, data->head.name);
    for (size_t at = 0; at < data->deriving.count; at++)
        if (!class_of(data->deriving.items[at].constraint).symbol)
            cut = whole->count;
    Passage *own = passage_new(whole->unit, whole->tokens, cut);
    own->declaration = whole->declaration;
    define(index, NAME_OF_TYPE, data->head.name, own);
    for (size_t at = 0; type && cut < whole->count && at < data->deriving.count; at++) {
        const SynDeriving *deriving = &data->deriving.items[at];
        SynName name = class_of(deriving->constraint);
        Passage *instance = passage_new(whole->unit, whole->tokens + cut, whole->count - cut);
        bool is_alone = deriving->strategy == DERIVING_UNSTATED
                        && deriving->constraint->kind == SYN_TYPE_CONSTRUCTOR;
        for (size_t next = cut; is_alone && next < whole->count; next++)
            if (whole->tokens[next].span.start == name.span.start && !whole->tokens[next].implicit)
                instance = passage_new(whole->unit, whole->tokens + next, 1);
        name_class(index, instance, name);
        file_under(&index->instances, type, instance);
    }
}

/* Declarations */

static bool is_instance(const Passage *passage)
{
    int keyword = passage->tokens[0].kind;
    return keyword == SYN_TOKEN_INSTANCE || keyword == SYN_TOKEN_DERIVING;
}

static void add_unread(PassageIndex *index, const SynUnread *unread, const Passage *passage)
{
    define_all(index, NAME_OF_TYPE, unread->types, passage);
    define_all(index, NAME_OF_VALUE, unread->values, passage);
    bool is_of_family = passage->count > 1 && passage->tokens[1].kind == SYN_TOKEN_INSTANCE;
    if (is_of_family || unread->types.count + unread->values.count == 0)
        file_under(&index->global, passage->unit, passage);
}

static void add_declaration(PassageIndex *index, const SynDecl *declaration, const Passage *passage)
{
    switch (declaration->kind) {
    case SYN_FUNCTION:
    case SYN_PATTERN_BINDING:
        define_all(index, NAME_OF_VALUE, syn_defined(declaration), passage);
        break;
    case SYN_SIGNATURE:
    case SYN_PATTERN_SIGNATURE:
        define_all(index, NAME_OF_VALUE, declaration->as.signature.names, passage);
        break;
    case SYN_KIND_SIGNATURE:
        define_all(index, NAME_OF_TYPE, declaration->as.signature.names, passage);
        break;
    case SYN_DATA:
        add_data(index, declaration->as.data, passage);
        break;
    case SYN_SYNONYM:
        define(index, NAME_OF_TYPE, declaration->as.synonym.head.name, passage);
        break;
    case SYN_CLASS:
        define(index, NAME_OF_TYPE, declaration->as.type_class->head.name, passage);
        break;
    case SYN_PATTERN_SYNONYM:
        define(index, NAME_OF_VALUE, declaration->as.pattern_synonym->name, passage);
        break;
    case SYN_UNREAD:
        add_unread(index, declaration->as.unread, passage);
        break;
    case SYN_DEFAULT:
    case SYN_DEFAULT_SIGNATURE:
    case SYN_FREE:
        file_under(&index->local, passage->unit, passage);
        break;
    case SYN_FIXITY: /* The entity has it. */
    case SYN_INSTANCE:
        break;
    }
}

/* A declaration reaches up to the next one, or to a RULES pragma. */
void passages_add_definitions(PassageIndex *index, Unit *unit)
{
    const SynDecls *declarations = &unit->file->declarations;
    const Tokens *tokens = &unit->file->tokens;
    size_t end = 0;
    for (size_t at = 0; at < declarations->count; at++) {
        size_t start = end;
        while (start < tokens->count
               && (tokens->items[start].implicit
                   || tokens->items[start].span.start
                          < syn_declaration_start(declarations->items[at])))
            start++;
        size_t limit = at + 1 < declarations->count
                           ? syn_declaration_start(declarations->items[at + 1])
                           : SIZE_MAX;
        for (end = start; end < tokens->count && tokens->items[end].span.start < limit; end++)
            if (tokens->items[end].kind == SYN_TOKEN_RULES
                && tokens->items[end].span.start >= declarations->items[at]->span.end
                && tokens->items[end].column <= tokens->items[start].column)
                break;
        Passage *passage = passage_new(unit, tokens->items + start, end - start);
        passage->declaration = declarations->items[at];
        if (passage->count > 0 && is_instance(passage))
            VECTOR_PUSH(&index->unfiled, passage);
        else
            add_declaration(index, declarations->items[at], passage);
    }
}

void passages_add_instances(PassageIndex *index)
{
    for (size_t at = 0; at < index->unfiled.count; at++)
        add_instance(index, index->unfiled.items[at]);
    index->unfiled.count = 0;
}
