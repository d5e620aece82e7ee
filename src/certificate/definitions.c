#include "certificate/definitions.h"

#include "base/guard.h"
#include "certificate/format.h"
#include "term/integer.h"

enum {
    /* Of type variables, fields and arguments: far above real use, and below any overflow. */
    MOST_PARTS = 1 << 20,
};

bool definitions_expected(const Definitions *definitions, const Tree *tree, const char *expected)
{
    diagnose_error(definitions->diagnostics, tree->span, "expected %s", expected);
    return false;
}

static void *look_up(const Definitions *definitions, const Map *map, const Tree *tree,
                     const char *kind)
{
    void *found = tree->word ? map_get(map, tree->word) : NULL;
    if (!found)
        definitions_expected(definitions, tree, text_format("the name of a declared %s", kind));
    return found;
}

/* The head of a list that has one, or else the tree itself. */
static const Tree *head_of(const Tree *tree)
{
    return tree->items.count > 0 ? tree->items.items[0] : tree;
}

/* Checks that `tree` is its head alone if `count` is 0, and else the head with `count` more. */
static bool has_arguments(const Definitions *definitions, const Tree *tree, size_t count)
{
    if (count == 0 ? tree->word != NULL : tree->items.count == count + 1)
        return true;
    diagnose_error(definitions->diagnostics, tree->span, "'%s' takes %zu argument%s",
                   head_of(tree)->word->text, count, count == 1 ? "" : "s");
    return false;
}

/* The types in a list, after its head. */
static const Type **read_type_arguments(const Definitions *definitions, const Tree *tree)
{
    const Type **types = NEW_ARRAY(const Type *, tree->items.count + 1);
    for (size_t i = 1; i < tree->items.count; i++) {
        types[i - 1] = definitions_type(definitions, tree->items.items[i]);
        if (!types[i - 1])
            return NULL;
    }
    return types;
}

const Type *definitions_type(const Definitions *definitions, const Tree *tree)
{
    guard_stack();
    if (tree_is_numeral(tree)) {
        size_t index;
        return tree_number(tree, MOST_PARTS, &index, definitions->diagnostics)
                   ? type_variable((unsigned)index)
                   : NULL;
    }
    const DataType *data = NULL;
    if (!tree_is_form(tree, "->")) {
        data = look_up(definitions, &definitions->data_types, head_of(tree), "data type");
        if (!data)
            return NULL;
    }
    if (!has_arguments(definitions, tree, data ? data->arity : 2))
        return NULL;
    const Type **arguments = read_type_arguments(definitions, tree);
    if (!arguments)
        return NULL;
    return data ? type_data(data, arguments) : type_function(arguments[0], arguments[1]);
}

const Variable *definitions_variable(const Definitions *definitions, const Tree *tree)
{
    return look_up(definitions, &definitions->variables, tree, "variable");
}

static const Symbol *read_name(const Definitions *definitions, const Tree *tree, NameSpace space)
{
    if (tree->word && name_is_valid(tree->word, space))
        return tree->word;
    definitions_expected(definitions, tree,
                         space == NAMES_OF_TYPES ? "a name that starts with a capital letter"
                                                 : "a name, of visible characters");
    return NULL;
}

/* The terms in a list, from item number `first` up to `end`, with room for the rest. */
static const Term **read_terms(const Definitions *definitions, const Tree *tree, size_t first,
                               size_t end)
{
    if (tree->items.count > MOST_PARTS) {
        definitions_expected(definitions, tree, "a shorter list");
        return NULL;
    }
    const Term **terms = NEW_ARRAY(const Term *, tree->items.count + 1);
    for (size_t i = first; i < end; i++) {
        terms[i - first] = definitions_term(definitions, tree->items.items[i]);
        if (!terms[i - first])
            return NULL;
    }
    return terms;
}

/* (\ NAME BODY) or (let NAME VALUE BODY) */
static const Term *read_binding(const Definitions *definitions, const Tree *tree, bool is_let)
{
    if (!has_arguments(definitions, tree, is_let ? 3 : 2))
        return NULL;
    const Symbol *name = read_name(definitions, tree->items.items[1], NAMES_OF_TERMS);
    const Term **kids = name ? read_terms(definitions, tree, 2, tree->items.count) : NULL;
    if (!kids)
        return NULL;
    return is_let ? term_let(name, kids[0], kids[1]) : term_lambda(name, kids[0]);
}

/* (CONSTRUCTOR NAME... BODY) */
static const Term *read_branch(const Definitions *definitions, const Tree *tree,
                               const Constructor *constructor, const Symbol **names)
{
    if (tree->items.count != constructor->arity + 2
        || look_up(definitions, &definitions->constructors, head_of(tree), "constructor")
               != constructor) {
        definitions_expected(definitions, tree,
                             text_format("the branch for '%s'", constructor->name->text));
        return NULL;
    }
    for (unsigned i = 0; i < constructor->arity; i++) {
        names[i] = read_name(definitions, tree->items.items[i + 1], NAMES_OF_TERMS);
        if (!names[i])
            return NULL;
    }
    return definitions_term(definitions, VECTOR_LAST(&tree->items));
}

/* (case DATA SCRUTINEE BRANCH...) */
static const Term *read_case(const Definitions *definitions, const Tree *tree)
{
    const Tree *const *items = tree->items.items;
    const DataType *data = look_up(definitions, &definitions->data_types,
                                   tree->items.count > 1 ? items[1] : tree, "data type");
    if (!data || !has_arguments(definitions, tree, data->constructors.count + 2))
        return NULL;
    const Term *scrutinee = definitions_term(definitions, items[2]);
    if (!scrutinee)
        return NULL;
    const Term **branches = NEW_ARRAY(const Term *, data->constructors.count + 1);
    const Symbol *const **names = NEW_ARRAY(const Symbol *const *, data->constructors.count + 1);
    for (size_t i = 0; i < data->constructors.count; i++) {
        const Constructor *constructor = data->constructors.items[i];
        const Symbol **fields = NEW_ARRAY(const Symbol *, constructor->arity + 1);
        names[i] = fields;
        branches[i] = read_branch(definitions, items[i + 3], constructor, fields);
        if (!branches[i])
            return NULL;
    }
    return term_case(patterns_new(data, names), scrutinee, branches);
}

static const Term *read_word(const Definitions *definitions, const Tree *tree)
{
    if (tree_is_word(tree, "undefined"))
        return term_bottom();
    if (tree_is_numeral(tree)) {
        size_t index;
        return tree_number(tree, GREATEST_INDEX, &index, definitions->diagnostics)
                   ? term_bound(index)
                   : NULL;
    }
    const Variable *variable = map_get(&definitions->variables, tree->word);
    if (variable)
        return term_variable(variable);
    if (literal_digits(tree->word) && !map_get(&definitions->functions, tree->word))
        return term_numeral(literal_digits(tree->word), 10);
    const Function *function =
        look_up(definitions, &definitions->functions, tree, "function, constructor or variable");
    return function ? term_function(function) : NULL;
}

static const Constructor *constructor_at(const Definitions *definitions, const Tree *tree)
{
    const Symbol *head = head_of(tree)->word;
    return head ? map_get(&definitions->constructors, head) : NULL;
}

/* A constructor whose last field is yet to be read. */
typedef struct Link {
    const Constructor *constructor;
    const Term **fields;
} Link;

/* A long list or a number nests in last fields, so those take no stack. */
static const Term *read_construction(const Definitions *definitions, const Tree *tree)
{
    VECTOR(Link) chain = {0};
    const Constructor *constructor = constructor_at(definitions, tree);
    for (; constructor; constructor = constructor_at(definitions, tree)) {
        if (!has_arguments(definitions, tree, constructor->arity))
            return NULL;
        if (constructor->arity == 0)
            break;
        const Term **fields = read_terms(definitions, tree, 1, constructor->arity);
        if (!fields)
            return NULL;
        VECTOR_PUSH(&chain, (Link){constructor, fields});
        tree = VECTOR_LAST(&tree->items);
    }
    const Term *term =
        constructor ? term_constructor(constructor, NULL) : definitions_term(definitions, tree);
    while (term && chain.count > 0) {
        Link link = VECTOR_POP(&chain);
        link.fields[link.constructor->arity - 1] = term;
        term = term_constructor(link.constructor, link.fields);
    }
    return term;
}

const Term *definitions_term(const Definitions *definitions, const Tree *tree)
{
    guard_stack();
    if (constructor_at(definitions, tree))
        return read_construction(definitions, tree);
    if (tree->word)
        return read_word(definitions, tree);
    if (tree_is_form(tree, "\\") || tree_is_form(tree, "let"))
        return read_binding(definitions, tree, tree_is_form(tree, "let"));
    if (tree_is_form(tree, "case"))
        return read_case(definitions, tree);
    /* A nested head would be joined, and the kids would not be numbered as the file shows. */
    const Term **parts =
        tree->items.count > 1 ? read_terms(definitions, tree, 0, tree->items.count) : NULL;
    if (tree->items.count <= 1 || (parts && parts[0]->kind == TERM_APPLY)) {
        definitions_expected(definitions, tree, "a head that is no application, and arguments");
        return NULL;
    }
    return parts ? term_apply(parts[0], tree->items.count - 1, parts + 1) : NULL;
}

static bool is_declared(const Definitions *definitions, const Symbol *name, NameSpace space)
{
    if (space == NAMES_OF_TYPES)
        return map_get(&definitions->data_types, name) != NULL;
    return map_get(&definitions->constructors, name) || map_get(&definitions->functions, name)
           || map_get(&definitions->variables, name);
}

static const Symbol *read_new_name(const Definitions *definitions, const Tree *tree,
                                   NameSpace space)
{
    const Symbol *name = read_name(definitions, tree, space);
    if (!name)
        return NULL;
    bool taken = is_declared(definitions, name, space);
    if (taken)
        diagnose_error(definitions->diagnostics, tree->span, "'%s' is declared twice", name->text);
    return taken ? NULL : name;
}

static bool has_kind(const Tree *declaration, const char *kind)
{
    return declaration->items.count > 3 && tree_is_word(declaration->items.items[3], kind);
}

static const Type *builtin_type(const Tree *declaration)
{
    if (has_kind(declaration, "integer"))
        return integer_type();
    return has_kind(declaration, "boolean") ? boolean_type() : NULL;
}

/* (data NAME ARITY [KIND] ... */
static bool declare_data(Definitions *definitions, const Tree *tree)
{
    const Symbol *name = read_new_name(definitions, tree->items.items[1], NAMES_OF_TYPES);
    size_t arity;
    if (!name || !tree_number(tree->items.items[2], MOST_PARTS, &arity, definitions->diagnostics))
        return false;
    const Type *builtin = builtin_type(tree);
    DataType *own = data_new(name, (unsigned)arity);
    own->flat = has_kind(tree, "flat");
    own->opaque = has_kind(tree, "opaque");
    VECTOR_PUSH(&definitions->own_names[NAMES_OF_TYPES], &own->name);
    map_put(&definitions->data_types, name, builtin ? builtin->as.data : own);
    return !builtin || arity == 0 || definitions_expected(definitions, tree->items.items[2], "0");
}

/* (NAME TYPE...) */
static bool declare_constructor(Definitions *definitions, const Tree *tree, DataType *data)
{
    if (tree->items.count == 0 || tree->items.count > MOST_PARTS
        || data->constructors.count == MOST_PARTS)
        return definitions_expected(definitions, tree, "(CONSTRUCTOR TYPE...)");
    const Symbol *name = read_new_name(definitions, head_of(tree), NAMES_OF_TERMS);
    const Type **fields = name ? read_type_arguments(definitions, tree) : NULL;
    if (!fields)
        return false;
    unsigned arity = (unsigned)tree->items.count - 1;
    for (unsigned i = 0; i < arity; i++)
        if (fields[i]->variables > data->arity)
            return definitions_expected(definitions, tree->items.items[i + 1],
                                        "no type variable but the data type's parameters");
    map_put(&definitions->constructors, name, data_add_constructor(data, name, arity, fields));
    Constructor *constructor = map_get(&definitions->constructors, name);
    VECTOR_PUSH(&definitions->own_names[NAMES_OF_TERMS], &constructor->name);
    return true;
}

/* The constructors of a built-in type are only given names. */
static bool name_constructors(Definitions *definitions, const Tree *tree, const DataType *data)
{
    if (tree->items.count != 4 + data->constructors.count)
        return definitions_expected(definitions, tree,
                                    text_format("%zu constructors", data->constructors.count));
    for (size_t i = 0; i < data->constructors.count; i++) {
        const Tree *item = tree->items.items[4 + i];
        if (item->items.count != 1)
            return definitions_expected(definitions, item, "(CONSTRUCTOR)");
        const Symbol *name = read_new_name(definitions, head_of(item), NAMES_OF_TERMS);
        if (!name)
            return false;
        map_put(&definitions->constructors, name, data->constructors.items[i]);
    }
    return true;
}

/* ... CONSTRUCTOR...) */
static bool declare_constructors(Definitions *definitions, const Tree *tree)
{
    DataType *data = map_get(&definitions->data_types, tree->items.items[1]->word);
    if (builtin_type(tree) || data->opaque)
        return name_constructors(definitions, tree, data);
    for (size_t i = 3 + data->flat; i < tree->items.count; i++)
        if (!declare_constructor(definitions, tree->items.items[i], data))
            return false;
    return true;
}

/* (function NAME TYPE BODY FLAG...) or (unspecified NAME TYPE FLAG...), but for the body. */
static bool declare_function(Definitions *definitions, const Tree *tree)
{
    const Tree *const *items = tree->items.items;
    bool has_body = tree_is_form(tree, "function");
    const Symbol *name = read_new_name(definitions, items[1], NAMES_OF_TERMS);
    const Type *type = name ? definitions_type(definitions, items[2]) : NULL;
    if (!type)
        return false;
    Function *function = function_new(name);
    function->type = type;
    for (size_t i = has_body ? 4 : 3; i < tree->items.count; i++) {
        if (tree_is_word(items[i], "promised-total"))
            function->promised_total = true;
        else if (tree_is_word(items[i], "auxiliary"))
            function->auxiliary = true;
        else
            return definitions_expected(definitions, items[i], "'promised-total' or 'auxiliary'");
    }
    map_put(&definitions->functions, name, function);
    VECTOR_PUSH(&definitions->own_names[NAMES_OF_TERMS], &function->name);
    return true;
}

/* (primitive NAME OPERATION) */
static bool declare_primitive(Definitions *definitions, const Tree *tree)
{
    const Tree *const *items = tree->items.items;
    const Symbol *name = read_new_name(definitions, items[1], NAMES_OF_TERMS);
    Primitive primitive;
    if (!name || !has_arguments(definitions, tree, 2))
        return false;
    if (!items[2]->word || !primitive_named(items[2]->word->text, &primitive))
        return definitions_expected(definitions, items[2], "one of + - * div mod == < <=");
    map_put(&definitions->functions, name, primitive_function(primitive));
    return true;
}

static bool define_function(Definitions *definitions, const Tree *tree)
{
    Function *function = map_get(&definitions->functions, tree->items.items[1]->word);
    function->body = definitions_term(definitions, tree->items.items[3]);
    if (function->body && (function->body->loose > 0 || function->body->variables != 0))
        return definitions_expected(definitions, tree->items.items[3], "a closed term");
    return function->body != NULL;
}

/* (variable NAME lazy|total TYPE) */
static bool declare_variable(Definitions *definitions, const Tree *tree)
{
    const Tree *const *items = tree->items.items;
    if (!has_arguments(definitions, tree, 3))
        return false;
    if (!tree_is_word(items[2], "lazy") && !tree_is_word(items[2], "total"))
        return definitions_expected(definitions, items[2], "'lazy' or 'total'");
    const Symbol *name = read_new_name(definitions, items[1], NAMES_OF_TERMS);
    const Type *type = name ? definitions_type(definitions, items[3]) : NULL;
    if (!type)
        return false;
    Variable *variable = variable_new(name, type, tree_is_word(items[2], "total"));
    map_put(&definitions->variables, name, variable);
    VECTOR_PUSH(&definitions->own_names[NAMES_OF_TERMS], &variable->name);
    return true;
}

/* Each pass needs only what the passes before it have declared. */
static const struct {
    const char *keyword;
    size_t least_items;
    bool (*read)(Definitions *definitions, const Tree *tree);
} passes[] = {
    {"data", 3, declare_data},           {"data", 3, declare_constructors},
    {"function", 4, declare_function},   {"unspecified", 3, declare_function},
    {"primitive", 3, declare_primitive}, {"variable", 4, declare_variable},
    {"function", 4, define_function},
};

static bool check_declaration(const Definitions *definitions, const Tree *tree)
{
    for (size_t pass = 0; pass < COUNT_OF(passes); pass++)
        if (tree_is_form(tree, passes[pass].keyword))
            return tree->items.count >= passes[pass].least_items
                   || definitions_expected(definitions, tree, "more in this declaration");
    return definitions_expected(
        definitions, head_of(tree),
        "'data', 'function', 'unspecified', 'primitive', 'variable' or 'theorem'");
}

bool definitions_read(Definitions *definitions, const Tree *const *trees, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (!check_declaration(definitions, trees[i]))
            return false;
    for (size_t pass = 0; pass < COUNT_OF(passes); pass++)
        for (size_t i = 0; i < count; i++)
            if (tree_is_form(trees[i], passes[pass].keyword)
                && !passes[pass].read(definitions, trees[i]))
                return false;
    return true;
}

/* The names of the built-in types, or else constructors and functions, of `shown`. */
static Map builtin_names(const Program *shown, NameSpace space)
{
    Map names = {0};
    const DataType *builtins[] = {integer_type()->as.data, boolean_type()->as.data};
    for (size_t i = 0; i < COUNT_OF(builtins); i++) {
        if (!map_get(&shown->members, builtins[i]))
            continue;
        if (space == NAMES_OF_TYPES)
            map_add(&names, builtins[i]->name);
        for (size_t j = 0; space == NAMES_OF_TERMS && j < builtins[i]->constructors.count; j++)
            map_add(&names, builtins[i]->constructors.items[j]->name);
    }
    for (size_t i = 0; space == NAMES_OF_TERMS && i < shown->functions.count; i++)
        if (shown->functions.items[i]->primitive)
            map_add(&names, shown->functions.items[i]->name);
    return names;
}

void definitions_set_apart(const Definitions *definitions, const Program *shown)
{
    for (NameSpace space = NAMES_OF_TYPES; space <= NAMES_OF_TERMS; space++) {
        Map builtins = builtin_names(shown, space);
        for (size_t i = 0; i < definitions->own_names[space].count; i++) {
            const Symbol **name = definitions->own_names[space].items[i];
            if (map_get(&builtins, *name))
                while (is_declared(definitions, *name, space))
                    *name = symbol_of(text_format("%s'", (*name)->text));
        }
    }
}

void definitions_adopt(Definitions *definitions, const Glossary *glossary)
{
    const Map *name_of = &glossary->name_of;
    for (size_t i = 0; i < glossary->data_types.count; i++) {
        const DataType *data = glossary->data_types.items[i];
        map_put(&definitions->data_types, map_get(name_of, data), data);
        for (size_t j = 0; j < data->constructors.count; j++) {
            const Constructor *constructor = data->constructors.items[j];
            map_put(&definitions->constructors, map_get(name_of, constructor), constructor);
        }
    }
    for (size_t i = 0; i < glossary->functions.count; i++) {
        const Function *function = glossary->functions.items[i];
        map_put(&definitions->functions, map_get(name_of, function), function);
    }
}
