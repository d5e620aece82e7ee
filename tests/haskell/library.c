/* The built-in library. At run time only what a claim needs of it is read; here all of it is. */
#include "front/haskell/library/library.h"
#include "front/haskell/derive/derive.h"
#include "front/surface/types/check.h"
#include "front/surface/types/declare.h"
#include "support/unit.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

static void note(Text *faults, const Fault *fault, Span place)
{
    if (!fault)
        return;
    Span span = fault->span.source ? fault->span : place;
    const char *line = text_format("%s:%zu: %s\n", span.source->path,
                                   (size_t)span_position(span).line, fault->message);
    if (!strstr(text_string(faults), line))
        text_add(faults, line);
}

static void check_type(Text *faults, TyCon *type)
{
    note(faults, declare_type(type), type->entity.span);
    for (size_t at = 0; at < type->methods.count; at++) {
        Definition *method = type->methods.items[at];
        note(faults, check_signature(method), method->entity.span);
        if (method->fallback)
            note(faults, check_definition(method->fallback), method->entity.span);
    }
}

/* A method that an instance forgot would be bottom, and claims would be proved of that. */
static void check_instance(Text *faults, ClassInstance *instance)
{
    const Fault *fault = instance->type_class ? declare_instance(instance)
                                              : fault_new(instance->span, "no such class");
    note(faults, fault, instance->span);
    for (size_t at = 0; !fault && !instance->delegate && at < instance->type_class->methods.count;
         at++) {
        Definition *method = instance->type_class->methods.items[at];
        resolve_definition(method);
        Definition *implementation = resolve_implementation(instance, method);
        if (implementation)
            note(faults, check_definition(implementation), instance->span);
        else if (!method->fallback)
            note(faults, fault_new(instance->span, "no %s", method->entity.name->text),
                 instance->span);
    }
}

static void check_module(Text *faults, Unit *unit)
{
    unit_read_all(unit);
    check_unit(unit);
    for (size_t at = 0; at < unit->types.count; at++)
        check_type(faults, unit->types.items[at]);
    for (size_t at = 0; at < unit->instances.count; at++)
        check_instance(faults, unit->instances.items[at]);
    for (size_t at = 0; at < unit->definitions.count; at++) {
        Definition *definition = unit->definitions.items[at];
        const Fault *fault = check_definition(definition);
        note(faults, fault, definition->entity.span);
        if (!definition->signature && !definition->entity.owner
            && !strchr(definition->entity.name->text, ' '))
            note(faults, fault_new(definition->entity.span, "no signature"), (Span){0});
    }
    for (size_t at = 0; at < unit->claims.count; at++) {
        Question *law = resolve_question(unit, unit->claims.items[at], QUESTION_RULE);
        note(faults, check_question(law, false), law->definition->entity.span);
    }
}

TEST(every_declaration_of_the_library_is_well_typed)
{
    Diagnostics diagnostics = {0};
    World *world = world_new((WorldOptions){.extensions = extensions_default(DIALECT_OF_HASKELL),
                                            .library = haskell_library,
                                            .derive = derive_method},
                             &diagnostics);
    Text faults = {0};
    for (const LibraryFile *file = haskell_library; file->module; file++) {
        Unit *unit = world_library(world, file->module);
        if (unit)
            check_module(&faults, unit);
        else
            text_printf(&faults, "%s does not open\n", file->path);
    }
    for (size_t at = 0; at < diagnostics.list.count; at++)
        diagnostic_render(&faults, &diagnostics.list.items[at], false);
    fputs(text_string(&faults), stderr);
    assert_int_equal(faults.length, 0);
}

/* The index of a module goes by its lines, which it could not do past a block comment or a tab. */
TEST(the_library_has_the_form_that_its_index_needs)
{
    for (const LibraryFile *file = haskell_library; file->module; file++) {
        for (const char *at = file->text; *at; at++) {
            bool is_comment = at[0] == '{' && at[1] == '-' && strcmp(file->module, "Laws") != 0;
            if (is_comment || (!isprint((unsigned char)*at) && *at != '\n'))
                fail_msg("%s: %.20s", file->path, at);
        }
    }
}
