#include "front/curry/lower/library.h"

#include "front/surface/types/declare.h"

#include <assert.h>

extern const char embedded_paper_curry[];
extern const char embedded_standard_curry[];
extern const char embedded_Prelude_curry[];
extern const char embedded_List_curry[];
extern const char embedded_Maybe_curry[];
extern const char embedded_Prop_curry[];

/* An operation that has a signature and no rules. */
typedef struct BuiltinEntry {
    const char *module;
    const char *name;
    Builtin builtin;
    Primitive primitive;
} BuiltinEntry;

static const BuiltinEntry builtins[] = {
    {"Base", "+", BUILTIN_ARITHMETIC, PRIMITIVE_ADD},
    {"Base", "-", BUILTIN_ARITHMETIC, PRIMITIVE_SUBTRACT},
    {"Base", "*", BUILTIN_ARITHMETIC, PRIMITIVE_MULTIPLY},
    {"Base", "div'", BUILTIN_ARITHMETIC, PRIMITIVE_DIV},
    {"Base", "mod'", BUILTIN_ARITHMETIC, PRIMITIVE_MOD},
    {"Base", "==", BUILTIN_EQUAL, PRIMITIVE_EQUAL},
    {"Base", "<=", BUILTIN_LESS_EQUAL, PRIMITIVE_LESS_EQUAL},
    {"Base", "error", BUILTIN_ERROR, PRIMITIVE_NONE},
    {PROPERTY_MODULE, "==>", BUILTIN_COMBINATOR, PRIMITIVE_NONE},
    {PROPERTY_MODULE, "-=-", BUILTIN_COMBINATOR, PRIMITIVE_NONE},
    {PROPERTY_MODULE, "<~>", BUILTIN_COMBINATOR, PRIMITIVE_NONE},
    {PROPERTY_MODULE, "~>", BUILTIN_COMBINATOR, PRIMITIVE_NONE},
    {PROPERTY_MODULE, "<~", BUILTIN_COMBINATOR, PRIMITIVE_NONE},
    {PROPERTY_MODULE, "<~~>", BUILTIN_COMBINATOR, PRIMITIVE_NONE},
    {PROPERTY_MODULE, "<=>", BUILTIN_COMBINATOR, PRIMITIVE_NONE},
    {PROPERTY_MODULE, "is", BUILTIN_COMBINATOR, PRIMITIVE_NONE},
    {PROPERTY_MODULE, "isAlways", BUILTIN_COMBINATOR, PRIMITIVE_NONE},
    {PROPERTY_MODULE, "isEventually", BUILTIN_COMBINATOR, PRIMITIVE_NONE},
};

static const LibraryFile standard_library[] = {
    {"Base", "standard.curry", embedded_standard_curry},
    {"Prelude", "Prelude.curry", embedded_Prelude_curry},
    {"Data.List", "List.curry", embedded_List_curry},
    {"Data.Maybe", "Maybe.curry", embedded_Maybe_curry},
    {PROPERTY_MODULE, "Prop.curry", embedded_Prop_curry},
    {0},
};

/* In today's Curry a constraint is a Boolean. The paper gives it a type of its own. */
static const char boolean_success[] = "type Success = Bool\n"
                                      "success = True\n"
                                      "True &> x = x\n";
static const char own_success[] =
    "data Success = Success\n"
    "success = Success\n"
    "Success &> x = x\n" CURRY_GUARD " _ = True\n" CURRY_SUCCEEDED " Success = True\n";

static bool declares_success(const SynFile *file)
{
    const Symbol *success = symbol_of("Success");
    for (size_t i = 0; i < file->declarations.count; i++) {
        const SynDecl *declaration = file->declarations.items[i];
        const SynData *data = declaration->kind == SYN_DATA ? declaration->as.data : NULL;
        if (data && data->head.name.symbol == success)
            return data->head.parameters.count == 0 && data->constructors.count == 1
                   && data->constructors.items[0].name.symbol == success
                   && data->constructors.items[0].slots.count == 0;
    }
    return false;
}

static World *world_with(const LibraryFile *library, bool is_standard)
{
    WorldOptions options = {.extensions = extensions_default(DIALECT_OF_CURRY),
                            .library = library,
                            .is_standard_curry = is_standard};
    return world_new(options, NEW(Diagnostics));
}

static World *world_of_paper(bool has_success)
{
    LibraryFile library[] = {
        {"Base", "paper.curry",
         text_format("%s%s", embedded_paper_curry, has_success ? own_success : boolean_success)},
        {"Prelude", "Prelude.curry", "module Prelude (module Base) where\nimport Base\n"},
        {0},
    };
    World *world = world_with(COPY_ARRAY(LibraryFile, library, COUNT_OF(library)), false);
    if (!has_success)
        world_alias(world, "Success", &world_constructor(world, "True")->entity);
    return world;
}

static void add_builtin(Lowering *lowering, const BuiltinEntry *entry)
{
    const Symbol *name = symbol_of(entry->name);
    const Definition *definition = (Definition *)unit_export(lowering->unit, NAME_OF_VALUE, name);
    const Type *type = lower_signature(lowering, definition->signature);
    Operation *operation =
        operation_new(name, definition->entity.span, PROVENANCE_PRELUDE, type_arity(type));
    operation->type = type;
    operation->builtin = entry->builtin;
    operation->primitive = entry->primitive;
    if (entry->builtin == BUILTIN_COMBINATOR)
        operation->unsupported =
            "a property that is chosen by cases, or is used as a value, is not supported yet";
    map_put(&lowering->lowered->meanings, definition,
            core_call(operation->span, operation, 0, NULL));
    map_put(&lowering->lowered->program->standard, name, operation);
}

static Lowering lower_types_of(Lowered *lowered, Unit *unit)
{
    for (size_t i = 0; i < unit->types.count; i++)
        declare_type(unit->types.items[i]);
    Lowering lowering = {.lowered = lowered, .unit = unit, .diagnostics = NEW(Diagnostics)};
    lower_data_types(&lowering);
    return lowering;
}

static Operations lower_operations_of(Lowering *lowering)
{
    const Unit *unit = lowering->unit;
    for (size_t i = 0; unit_is_standard_curry(unit) && i < COUNT_OF(builtins); i++)
        if (symbol_of(builtins[i].module) == unit->name)
            add_builtin(lowering, &builtins[i]);
    for (size_t i = 0; i < unit->definitions.count; i++)
        resolve_definition(unit->definitions.items[i]);
    Operations operations = lower_operations((Site){.lowering = lowering}, unit->definitions);
    drafts_finish(&lowering->drafts, lowering->diagnostics);
    assert(lowering->diagnostics->errors == 0);
    for (size_t i = 0; i < operations.count; i++)
        ((Operation *)operations.items[i])->provenance = PROVENANCE_PRELUDE;
    map_add(&lowering->lowered->libraries, unit->name);
    return operations;
}

/* The rest of the front end knows the paper's operations by name. The standard Prelude has other
   operations under those names, but for these. */
static bool is_as_in_paper(const Symbol *name)
{
    return name == symbol_of("?") || name == symbol_of("seq") || name == symbol_of("failed");
}

Operations curry_library_open(Lowered *lowered, const SynFile *file)
{
    CurryProgram *program = lowered->program;
    bool is_standard = program->is_standard;
    World *world = lowered->world =
        is_standard ? world_with(standard_library, true) : world_of_paper(declares_success(file));
    Lowering lowering = lower_types_of(lowered, world_library(world, "Base"));
    program->boolean = lower_data_type(lowered, world_type(world, "Bool"));
    program->numbers = lower_data_type(lowered, world_type(world, is_standard ? "Int" : "Nat"));
    program->success = lower_data_type(lowered, world_type(world, "Success"));
    program->character = is_standard ? lower_data_type(lowered, world_type(world, "Char")) : NULL;
    Operations operations = lower_operations_of(&lowering);
    for (size_t i = 0; i < operations.count; i++) {
        Operation *operation = (Operation *)operations.items[i];
        if (!is_standard || is_as_in_paper(operation->name))
            operation->standard = operation->name;
        map_put(&program->standard, operation->name, operation);
    }
    ((Operation *)curry_standard(program, "failed"))->rules.count = 0;
    return operations;
}

bool curry_library_import(Lowered *lowered, const Symbol *name)
{
    Unit *unit = name == symbol_of("Base") ? NULL : world_library(lowered->world, name->text);
    if (unit && !map_get(&lowered->libraries, name)) {
        Lowering lowering = lower_types_of(lowered, unit);
        lower_operations_of(&lowering);
    }
    return unit != NULL;
}
