#include "front/curry/lower/modules.h"

#include "base/guard.h"
#include "front/common/import.h"
#include "front/curry/annotate.h"
#include "front/curry/lower/library.h"
#include "front/curry/lower/prelude.h"
#include "front/surface/syntax/parse.h"
#include "front/surface/syntax/walk.h"
#include "front/surface/types/check.h"

#include <string.h>

typedef struct Loader {
    Lowered *lowered;
    Diagnostics *diagnostics;
    const SynFile *root;
    Importer importer;
    SynName wanted; /* The module that is being imported. */
    Map missing;    /* The names of those that have had their warning. */
} Loader;

/* Declarations */

/* What to say of a declaration that cannot stand at the top of a file or of a claim, or null. */
static const char *why_misplaced(const SynDecl *declaration, bool is_in_claim)
{
    switch (declaration->kind) {
    case SYN_FUNCTION:
    case SYN_SIGNATURE:
    case SYN_FIXITY:
    case SYN_DATA:
    case SYN_SYNONYM:
        return NULL;
    case SYN_FREE:
        return is_in_claim ? NULL : "a free variable must be local to a rule";
    case SYN_PATTERN_BINDING:
        return "only a local definition can be of a pattern";
    case SYN_CLASS:
    case SYN_INSTANCE:
    case SYN_DEFAULT:
    case SYN_DEFAULT_SIGNATURE:
        return "classes are not supported in Curry";
    case SYN_PATTERN_SIGNATURE:
    case SYN_KIND_SIGNATURE:
    case SYN_PATTERN_SYNONYM:
    case SYN_UNREAD:
        return "this kind of declaration is not supported in Curry";
    }
    UNREACHABLE();
}

void modules_check_where(SynDecls declarations, Diagnostics *diagnostics)
{
    for (size_t i = 0; i < declarations.count; i++) {
        const char *message = why_misplaced(declarations.items[i], true);
        if (message)
            diagnose_error(diagnostics, declarations.items[i]->span, "%s", message);
    }
}

/* A class, as a declaration that makes its methods unsupported. */
static const SynDecl *unread_class(const SynDecl *declaration)
{
    const SynClass *syntax = declaration->as.type_class;
    SynUnread *unread = NEW(SynUnread);
    unread->what = text_format("the class %s", syntax->head.name.symbol->text);
    VECTOR_PUSH(&unread->types, syntax->head.name);
    for (size_t i = 0; i < syntax->members.count; i++) {
        const SynDecl *member = syntax->members.items[i];
        for (size_t j = 0; member->kind == SYN_SIGNATURE && j < member->as.signature.names.count;
             j++)
            VECTOR_PUSH(&unread->values, member->as.signature.names.items[j]);
    }
    return COPY_ARRAY(SynDecl, (&(SynDecl){SYN_UNREAD, declaration->span, .as.unread = unread}), 1);
}

/* Comparisons have no types at run time, so one written instance puts all of them in doubt. */
static void note_instance(Lowered *lowered, const SynDecl *declaration)
{
    const SynType *type = declaration->kind == SYN_INSTANCE ? declaration->as.instance->type : NULL;
    while (type && (type->kind == SYN_TYPE_FORALL || type->kind == SYN_TYPE_APPLY))
        type = type->kind == SYN_TYPE_FORALL ? type->as.forall.body : type->as.apply.head;
    const Symbol *name = !type ? declaration->as.unread->instance.symbol
                         : type->kind == SYN_TYPE_CONSTRUCTOR ? type->as.name.symbol
                                                              : NULL;
    if (name != symbol_of("Eq") && name != symbol_of("Ord"))
        return;
    lowered->own_comparison = fault_explain(
        fault_unsupported(declaration->span, text_format("a written instance of %s", name->text)));
    ((Operation *)curry_standard(lowered->program, "=="))->unsupported = lowered->own_comparison;
    ((Operation *)curry_standard(lowered->program, "<="))->unsupported = lowered->own_comparison;
}

/* Takes in what the standard Curry has and we lack. False for any other declaration. */
static bool pass_over(Lowered *lowered, const SynDecl *declaration, SynFile *file)
{
    SynDeclKind kind = declaration->kind;
    if (kind != SYN_CLASS && kind != SYN_INSTANCE && kind != SYN_UNREAD)
        return false;
    if (kind != SYN_CLASS)
        note_instance(lowered, declaration);
    if (kind != SYN_INSTANCE)
        VECTOR_PUSH(&file->declarations,
                    kind == SYN_CLASS ? unread_class(declaration) : declaration);
    file->extensions.lacking = "classes";
    return true;
}

static void add_declaration(const Loader *loader, const SynDecl *declaration, SynFile *file)
{
    Lowered *lowered = loader->lowered;
    if (lowered->program->is_standard ? pass_over(lowered, declaration, file)
                                      : prelude_repeated_type(lowered, declaration) != NULL)
        return;
    const Symbol *type =
        declaration->kind == SYN_DATA ? declaration->as.data->head.name.symbol : NULL;
    const char *message = type && (type == symbol_of("[]") || syn_tuple_size(type) >= 0)
                              ? "expected the name of a new type"
                              : why_misplaced(declaration, false);
    if (message)
        diagnose_error(loader->diagnostics, declaration->span, "%s", message);
    else
        VECTOR_PUSH(&file->declarations, declaration);
}

/* The file as the renamer is to see it. The paper's prelude is always in scope, in full. */
static const SynFile *prepared(const Loader *loader, const SynFile *parsed, SynName name)
{
    SynFile *file = NEW(SynFile);
    *file = (SynFile){
        .source = parsed->source, .extensions = extensions_default(DIALECT_OF_CURRY), .name = name};
    if (parsed != loader->root) {
        file->has_exports = parsed->has_exports;
        file->exports = parsed->exports;
    }
    for (size_t i = 0; i < parsed->imports.count; i++)
        if (loader->lowered->program->is_standard
            || parsed->imports.items[i].module.symbol != symbol_of("Prelude"))
            VECTOR_PUSH(&file->imports, parsed->imports.items[i]);
    for (size_t i = 0; i < parsed->declarations.count; i++)
        add_declaration(loader, parsed->declarations.items[i], file);
    return file;
}

/* Default rules, which Curry's preprocessor adds to an operation */

typedef struct DefaultSearch {
    SynWalk walk;
    const SynDecl *found;
} DefaultSearch;

/* The name of the operation that a declaration is the default rule of, or null. */
static const Symbol *defaulted_name(const SynDecl *declaration)
{
    static const char suffix[] = "'default";
    const Symbol *name =
        declaration->kind == SYN_FUNCTION ? declaration->as.function.name.symbol : NULL;
    if (!name || name->length <= strlen(suffix))
        return NULL;
    size_t stem = name->length - strlen(suffix);
    return strcmp(name->text + stem, suffix) == 0 ? symbol_intern(name->text, stem) : NULL;
}

static void find_default(SynWalk *walk, const SynDecl *declaration, const SynScope *scope)
{
    if (defaulted_name(declaration))
        ((DefaultSearch *)walk)->found = declaration;
    syn_walk_declaration(walk, declaration, scope);
}

/* Makes each operation unsupported that has a default rule, or has one inside. */
static void mark_default_rules(const Unit *unit, const Operations *operations)
{
    Map rules = {0};
    for (size_t i = 0; i < unit->file->declarations.count; i++) {
        const SynDecl *declaration = unit->file->declarations.items[i];
        DefaultSearch search = {.walk.declaration = find_default};
        if (declaration->kind == SYN_FUNCTION)
            syn_walk_declaration(&search.walk, declaration, NULL);
        if (search.found)
            map_put(&rules, declaration->as.function.name.symbol, search.found);
        if (defaulted_name(declaration))
            map_put(&rules, defaulted_name(declaration), declaration);
    }
    for (size_t i = 0; i < operations->count; i++) {
        const SynDecl *rule = map_get(&rules, operations->items[i]->name);
        if (rule)
            ((Operation *)operations->items[i])->unsupported =
                fault_explain(fault_unsupported(rule->span, "a default rule"));
    }
}

/* One module */

/* Under the paper's prelude whatever cannot be read is an error. */
static void report_faults(const Unit *unit, Diagnostics *diagnostics)
{
    Map reported = {0};
    for (size_t i = 0; i < unit->types.count + unit->definitions.count; i++) {
        const Fault *fault = i < unit->types.count
                                 ? unit->types.items[i]->entity.fault
                                 : unit->definitions.items[i - unit->types.count]->entity.fault;
        if (fault && !fault->is_error && map_add(&reported, fault))
            diagnose_error(diagnostics, fault->span, "%s", fault->message);
    }
}

/* Numbers print as digits unless a module speaks of Z and S itself. */
static void list_declared_types(Lowered *lowered, Unit *unit, const SynFile *parsed)
{
    CurryProgram *program = lowered->program;
    Map own = {0}; /* By declaration. */
    for (size_t i = 0; i < unit->types.count; i++)
        map_put(&own, unit->types.items[i]->syntax, unit->types.items[i]);
    for (size_t i = 0; i < parsed->declarations.count; i++) {
        const SynDecl *declaration = parsed->declarations.items[i];
        if (declaration->kind != SYN_DATA)
            continue;
        const SynData *syntax = declaration->as.data;
        const TyCon *type =
            program->is_standard ? NULL : prelude_repeated_type(lowered, declaration);
        if (!type)
            type = map_get(&own, declaration);
        const DataType *data = lower_data_type(lowered, type);
        if (data != program->list)
            VECTOR_PUSH(&program->declared, data);
        bool speaks_of_numbers = syntax->head.name.symbol == symbol_of("Nat");
        for (size_t j = 0; j < syntax->constructors.count; j++) {
            const Symbol *name = syntax->constructors.items[j].name.symbol;
            speaks_of_numbers |= name == symbol_of("Z") || name == symbol_of("S");
        }
        if (speaks_of_numbers)
            program->numerals = NULL;
    }
}

/* Leaves the operations of the module in the program, whose own are the last to be left there. */
static bool lower_unit(const Loader *loader, Unit *unit, const SynFile *parsed)
{
    Lowered *lowered = loader->lowered;
    CurryProgram *program = lowered->program;
    Diagnostics *diagnostics = loader->diagnostics;
    size_t errors = diagnostics->errors;
    Lowering lowering = {.lowered = lowered, .unit = unit, .diagnostics = diagnostics};
    lower_data_types(&lowering);
    list_declared_types(lowered, unit, parsed);
    program->operations = lower_operations((Site){.lowering = &lowering}, unit->definitions);
    if (diagnostics->errors > errors || !drafts_finish(&lowering.drafts, diagnostics))
        return false;
    if (program->is_standard)
        mark_default_rules(unit, &program->operations);
    else
        prelude_find_repeats(program);
    return curry_annotate(&program->operations, diagnostics);
}

/* Imports */

/* A.B is in A/B.curry, under the folder in which the hierarchy of the root starts. */
static const char *path_of(const Loader *loader, const Symbol *name)
{
    Text path = {0};
    const Symbol *root = loader->root->name.symbol;
    for (const char *at = root ? strchr(root->text, '.') : NULL; at; at = strchr(at + 1, '.'))
        text_add(&path, "../");
    for (const char *at = name->text; *at; at++)
        text_add_char(&path, *at == '.' ? '/' : *at);
    text_add(&path, ".curry");
    return import_path(loader->root->source, text_string(&path));
}

static bool load_import(Loader *loader, SynName name)
{
    if (name.symbol == symbol_of("Prelude"))
        return true;
    const char *path = path_of(loader, name.symbol);
    if (name.symbol != symbol_of(PROPERTY_MODULE) && import_identity(path)) {
        loader->wanted = name;
        return import_file(&loader->importer, path, name.span, loader->diagnostics) != NULL;
    }
    if (curry_library_import(loader->lowered, name.symbol))
        return true;
    const char *message =
        text_format("the module %s is not in the library, and there is no file %s",
                    name.symbol->text, source_shown(path));
    if (!loader->lowered->program->is_standard)
        diagnose_error(loader->diagnostics, name.span, "%s", message);
    else if (map_add(&loader->missing, name.symbol))
        diagnose_warning(loader->diagnostics, name.span, "%s; claims that need it are unknown",
                         message);
    return loader->lowered->program->is_standard;
}

static Unit *load_module(Loader *loader, const SynFile *parsed, SynName name)
{
    guard_stack();
    Diagnostics *diagnostics = loader->diagnostics;
    size_t errors = diagnostics->errors;
    for (size_t i = 0; i < parsed->imports.count; i++)
        if (!load_import(loader, parsed->imports.items[i].module))
            return NULL;
    Unit *unit = world_load_parsed(loader->lowered->world, prepared(loader, parsed, name));
    if (!unit)
        return NULL;
    check_unit(unit);
    if (!loader->lowered->program->is_standard)
        report_faults(unit, diagnostics);
    return diagnostics->errors == errors && lower_unit(loader, unit, parsed) ? unit : NULL;
}

static void *load_imported(void *context, const Source *source)
{
    Loader *loader = context;
    SynName wanted = loader->wanted;
    text_printf(&loader->lowered->program->imported, "%s %zu\n%s", wanted.symbol->text,
                source->length, source->text);
    const SynFile *parsed =
        surface_parse_file(source, extensions_default(DIALECT_OF_CURRY), loader->diagnostics);
    if (!parsed)
        return NULL;
    if (!parsed->name.symbol || parsed->name.symbol == wanted.symbol)
        return load_module(loader, parsed, wanted);
    diagnose_error(loader->diagnostics, parsed->name.span,
                   "this file is imported as %s, but calls itself %s", wanted.symbol->text,
                   parsed->name.symbol->text);
    return NULL;
}

bool modules_load(Lowered *lowered, const SynFile *root, Diagnostics *diagnostics)
{
    Loader *loader = NEW(Loader);
    *loader = (Loader){.lowered = lowered, .diagnostics = diagnostics, .root = root};
    loader->importer = importer_new(root->source, load_imported, loader);
    lowered->world->diagnostics = diagnostics;
    lowered->program->numerals = lowered->program->is_standard ? NULL : lowered->program->numbers;
    lowered->unit = load_module(loader, root, root->name);
    return lowered->unit != NULL;
}
