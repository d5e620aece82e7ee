#include "front/curry/lower/lexicon.h"

#include "base/guard.h"
#include "front/common/spelling.h"
#include "term/unify.h"

/* What the name of a type means. */
typedef struct TypeName {
    const HsNode *declaration;
    const Lexicon *lexicon;
    DataType *data;      /* Null for a synonym. */
    const Type *meaning; /* Of a synonym, over its parameters. It is read on first use. */
    bool is_being_read;
} TypeName;

typedef struct TypeReader {
    const Lexicon *lexicon;
    CurryProgram *program;
    Diagnostics *diagnostics;
    Map variables;
    unsigned count;
    bool closed; /* No more variables may turn up. */
} TypeReader;

static const Type *read_type(TypeReader *reader, const HsNode *node);

Lexicon *lexicon_new(Lexicon *outer)
{
    Lexicon *lexicon = NEW(Lexicon);
    lexicon->outer = outer;
    return lexicon;
}

void lexicon_bind(Lexicon *lexicon, const Symbol *name, const Core *meaning)
{
    map_put(&lexicon->values, name, meaning);
    VECTOR_PUSH(&lexicon->names, name);
}

static void *look_up(const Lexicon *lexicon, size_t offset, const Symbol *name)
{
    void *found = NULL;
    for (; lexicon && !found; lexicon = lexicon->outer)
        found = map_get((const Map *)((const char *)lexicon + offset), name);
    return found;
}

const Core *lexicon_value(const Lexicon *lexicon, const Symbol *name)
{
    return look_up(lexicon, offsetof(Lexicon, values), name);
}

const Constructor *lexicon_constructor(const Lexicon *lexicon, const Symbol *name)
{
    return look_up(lexicon, offsetof(Lexicon, constructors), name);
}

const Symbol *lexicon_similar(const Lexicon *lexicon, const Symbol *name)
{
    Speller speller = {0};
    for (; lexicon; lexicon = lexicon->outer)
        for (size_t i = 0; i < lexicon->names.count; i++)
            speller_add(&speller, lexicon->names.items[i]);
    return speller_find(&speller, name);
}

static HsFixity fixity_of(void *lexicon, const HsNode *name)
{
    const HsNode *declaration = look_up(lexicon, offsetof(Lexicon, fixities), name->name);
    if (declaration)
        return hs_declared_fixity(declaration);
    return name->name == symbol_of(":") ? HS_CONS_FIXITY : HS_DEFAULT_FIXITY;
}

const HsNode *lexicon_resolve(Lexicon *lexicon, const HsNode *node, Diagnostics *diagnostics)
{
    return node->kind == HS_INFIX ? hs_resolve_infix(node, fixity_of, lexicon, diagnostics) : node;
}

bool same_syntax(const HsNode *a, const HsNode *b)
{
    guard_stack();
    bool same = a->kind == b->kind && a->name == b->name && a->kids.count == b->kids.count;
    for (size_t i = 0; same && i < a->kids.count; i++)
        same = same_syntax(a->kids.items[i], b->kids.items[i]);
    return same;
}

static const Type *bad_type(TypeReader *reader, const HsNode *node, const char *message)
{
    diagnose_error(reader->diagnostics, node->span, "%s", message);
    return type_data(curry_tuple(reader->program, 0)->data, NULL);
}

static const Type *const *read_types(TypeReader *reader, const HsNodes *nodes)
{
    const Type **types = NEW_ARRAY(const Type *, nodes->count);
    for (size_t i = 0; i < nodes->count; i++)
        types[i] = read_type(reader, nodes->items[i]);
    return types;
}

static const Type *read_variable(TypeReader *reader, const HsNode *node)
{
    const Type *type = node->name ? map_get(&reader->variables, node->name) : NULL;
    if (type)
        return type;
    if (reader->closed)
        return bad_type(reader, node, "this type variable is not a parameter of the declaration");
    type = type_variable(reader->count++);
    if (node->name)
        map_put(&reader->variables, node->name, type);
    return type;
}

/* A reader for the right side of a declaration. */
static TypeReader under_head(const TypeReader *outer, const TypeName *name)
{
    TypeReader reader = {
        .lexicon = name->lexicon, .program = outer->program, .diagnostics = outer->diagnostics};
    HsNodes parameters = hs_arguments(name->declaration->kids.items[0]);
    for (size_t i = 0; i < parameters.count; i++) {
        const HsNode *parameter = parameters.items[i];
        if (parameter->kind != HS_VARIABLE || map_get(&reader.variables, parameter->name))
            bad_type(&reader, parameter, "the parameters of a type must be distinct variables");
        else
            read_variable(&reader, parameter);
    }
    reader.closed = true;
    return reader;
}

static const Type *synonym_meaning(TypeReader *reader, TypeName *name, const HsNode *use)
{
    if (name->is_being_read)
        return bad_type(reader, use, "this type synonym is defined in terms of itself");
    if (!name->meaning) {
        name->is_being_read = true;
        TypeReader inner = under_head(reader, name);
        name->meaning = read_type(&inner, name->declaration->kids.items[1]);
        name->is_being_read = false;
    }
    return name->meaning;
}

static const Type *read_named(TypeReader *reader, const HsNode *node)
{
    const HsNode *head = hs_head(node);
    if (head->kind != HS_CONSTRUCTOR)
        return bad_type(reader, head, "only a named type can take arguments");
    TypeName *name = look_up(reader->lexicon, offsetof(Lexicon, types), head->name);
    if (!name)
        return bad_type(reader, head, text_format("the type %s is not defined", head->name->text));
    HsNodes arguments = hs_arguments(node);
    size_t arity = hs_arguments(name->declaration->kids.items[0]).count;
    if (arguments.count != arity)
        return bad_type(reader, node,
                        text_format("the type %s takes %zu argument%s", head->name->text, arity,
                                    arity == 1 ? "" : "s"));
    const Type *const *types = read_types(reader, &arguments);
    if (name->data)
        return type_data(name->data, types);
    const Type *type = type_substitute(synonym_meaning(reader, name, head), types);
    return type_fits(type) ? type : bad_type(reader, node, "this type is too large");
}

static const Type *read_type(TypeReader *reader, const HsNode *node)
{
    guard_stack();
    if (node->kind == HS_VARIABLE || node->kind == HS_WILDCARD)
        return read_variable(reader, node);
    if (node->kind == HS_CONSTRUCTOR || node->kind == HS_APPLY)
        return read_named(reader, node);
    if (node->kind == HS_TUPLE)
        return type_data(curry_tuple(reader->program, node->kids.count)->data,
                         read_types(reader, &node->kids));
    if (node->kind == HS_LIST && node->kids.count == 1)
        return type_data(reader->program->list, read_types(reader, &node->kids));
    if (node->kind != HS_ARROW)
        return bad_type(reader, node, "this kind of type is not supported in Curry");
    const Type *const *parts = read_types(reader, &node->kids);
    return type_function(parts[0], parts[1]);
}

const Type *lexicon_signature(const Lexicon *lexicon, CurryProgram *program, const HsNode *node,
                              Diagnostics *diagnostics)
{
    /* Every type is in the class Data of today's Curry, and there are no methods of other classes.
     */
    while (node->kind == HS_CONTEXT)
        node = node->kids.items[1];
    return read_type(
        &(TypeReader){.lexicon = lexicon, .program = program, .diagnostics = diagnostics}, node);
}

static bool same_data(const HsNode *a, const HsNode *b)
{
    if (a->kind != HS_DATA || b->kind != HS_DATA
        || !same_syntax(a->kids.items[0], b->kids.items[0]))
        return false;
    const HsNodes *these = &a->kids.items[1]->kids;
    const HsNodes *those = &b->kids.items[1]->kids;
    for (size_t i = 0; i < those->count; i++) {
        size_t at = 0;
        while (at < these->count && !same_syntax(these->items[at], those->items[i]))
            at++;
        if (at == these->count)
            return false;
    }
    return these->count == those->count;
}

/* True if it reads `data [a] = [] | a : [a]`. */
static bool declares_list(const HsNode *declaration)
{
    const HsNode *head = declaration->kids.items[0];
    const HsNodes *variants = &declaration->kids.items[1]->kids;
    if (declaration->kind != HS_DATA || head->kind != HS_LIST || head->kids.count != 1
        || variants->count != 2)
        return false;
    const HsNode *cons = variants->items[1];
    return variants->items[0]->kind == HS_LIST && cons->name == symbol_of(":")
           && cons->kids.count == 2 && same_syntax(cons->kids.items[0], head->kids.items[0])
           && same_syntax(cons->kids.items[1], head);
}

/* The new name, or null if there is nothing more to read. */
static TypeName *declare_name(TypeReader *reader, Lexicon *lexicon, const HsNode *declaration)
{
    const HsNode *head = hs_head(declaration->kids.items[0]);
    if (head->kind != HS_CONSTRUCTOR || map_get(&lexicon->types, head->name)) {
        if (!declares_list(declaration))
            bad_type(reader, head,
                     head->kind == HS_CONSTRUCTOR ? "this type is declared twice"
                                                  : "expected the name of a new type");
        return NULL;
    }
    const TypeName *standard = look_up(lexicon, offsetof(Lexicon, types), head->name);
    if (standard && same_data(declaration, standard->declaration)) {
        map_put(&lexicon->types, head->name, standard);
        VECTOR_PUSH(&reader->program->declared, standard->data);
        return NULL;
    }
    TypeName *name = NEW(TypeName);
    *name = (TypeName){.declaration = declaration, .lexicon = lexicon};
    if (declaration->kind != HS_SYNONYM) {
        name->data = data_new(head->name, (unsigned)hs_arguments(declaration->kids.items[0]).count);
        VECTOR_PUSH(&reader->program->data_types, name->data);
        VECTOR_PUSH(&reader->program->declared, name->data);
    }
    map_put(&lexicon->types, head->name, name);
    return name;
}

static void declare_constructors(TypeReader *outer, Lexicon *lexicon, const TypeName *name)
{
    TypeReader reader = under_head(outer, name);
    const HsNodes *variants = &name->declaration->kids.items[1]->kids;
    for (size_t i = 0; i < variants->count; i++) {
        const HsNode *variant = variants->items[i];
        if (variant->kind != HS_CONSTRUCTOR || variant->name == symbol_of(":"))
            bad_type(&reader, variant, "this constructor belongs to the type of lists");
        else if (map_get(&lexicon->constructors, variant->name))
            bad_type(&reader, variant, "this constructor is declared twice");
        else
            map_put(&lexicon->constructors, variant->name,
                    data_add_constructor(name->data, variant->name, (unsigned)variant->kids.count,
                                         read_types(&reader, &variant->kids)));
    }
}

void lexicon_declare_types(Lexicon *lexicon, CurryProgram *program, const HsNodes *declarations,
                           Diagnostics *diagnostics)
{
    TypeReader reader = {.lexicon = lexicon, .program = program, .diagnostics = diagnostics};
    VECTOR(TypeName *) names = {0};
    for (size_t i = 0; i < declarations->count; i++) {
        HsKind kind = declarations->items[i]->kind;
        TypeName *name = kind == HS_DATA || kind == HS_NEWTYPE || kind == HS_SYNONYM
                             ? declare_name(&reader, lexicon, declarations->items[i])
                             : NULL;
        if (name)
            VECTOR_PUSH(&names, name);
    }
    for (size_t i = 0; i < names.count; i++) {
        if (names.items[i]->data)
            declare_constructors(&reader, lexicon, names.items[i]);
        else
            synonym_meaning(&reader, names.items[i], names.items[i]->declaration);
    }
}
