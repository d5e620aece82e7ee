/* Types in Haskell's syntax. */
#include "front/surface/types/ty.h"

#include "base/guard.h"
#include "base/text.h"
#include "front/surface/rename/world.h"

#include <string.h>

typedef enum Place {
    PLACE_ANY,
    PLACE_OPERAND,
    PLACE_ARGUMENT,
} Place;

typedef struct Shower {
    Text out;
    Map names; /* Of variables and unknowns. */
    Map taken;
    unsigned letters; /* How many have been tried. */
} Shower;

static bool name_variable(const Ty *part, void *context)
{
    Shower *shower = context;
    if (part->kind != TY_VARIABLE || map_get(&shower->names, part->as.variable))
        return false;
    const Symbol *stem = part->as.variable->name, *name = stem;
    for (unsigned number = 1; !map_add(&shower->taken, name); number++)
        name = symbol_of(text_format("%s%u", stem->text, number));
    map_put(&shower->names, part->as.variable, name);
    return false;
}

const Symbol *tyvar_letter(unsigned number)
{
    char letter = (char)('a' + number % 26);
    return symbol_of(number < 26 ? text_format("%c", letter)
                                 : text_format("%c%u", letter, number / 26));
}

static const char *name_of(Shower *shower, const void *key)
{
    while (!map_get(&shower->names, key)) {
        const Symbol *name = tyvar_letter(shower->letters++);
        if (map_add(&shower->taken, name))
            map_put(&shower->names, key, name);
    }
    return ((const Symbol *)map_get(&shower->names, key))->text;
}

static void show(Shower *shower, const Ty *type, Place place);

static void show_list(Shower *shower, const char *open, Tys types, const char *close)
{
    text_add(&shower->out, open);
    for (size_t at = 0; at < types.count; at++) {
        text_add(&shower->out, at ? ", " : "");
        show(shower, types.items[at], PLACE_ANY);
    }
    text_add(&shower->out, close);
}

static void show_qualified(Shower *shower, const Ty *type)
{
    Tys context = ty_context(type);
    if (context.count == 1)
        show_list(shower, "", context, " => ");
    else if (context.count > 1)
        show_list(shower, "(", context, ") => ");
    show(shower, ty_body(type), PLACE_ANY);
}

static void show_forall(Shower *shower, const Ty *type)
{
    TyVars variables = ty_quantified(type);
    for (size_t at = 0; at < variables.count; at++)
        text_printf(&shower->out, "%s %s%s", at ? "" : "forall",
                    name_of(shower, variables.items[at]), at + 1 < variables.count ? "" : ". ");
    show_qualified(shower, type);
}

static bool is_infix(const Symbol *name)
{
    return name->text[0] != '(' && name->text[0] != '[' && syn_is_operator(name);
}

static void show_head(Shower *shower, const Ty *head)
{
    if (head->kind == TY_CONSTRUCTOR) {
        const Symbol *name = head->as.constructor->entity.name;
        text_printf(&shower->out, is_infix(name) ? "(%.*s)" : "%.*s", (int)strcspn(name->text, " "),
                    name->text);
    } else if (head->kind == TY_FORALL) {
        show(shower, head, PLACE_ARGUMENT);
    } else if (head->kind == TY_VARIABLE) {
        text_add(&shower->out, name_of(shower, head->as.variable));
    } else {
        text_add(&shower->out, name_of(shower, head->as.unknown));
    }
}

static void show(Shower *shower, const Ty *type, Place place)
{
    guard_stack();
    Tys arguments = {0};
    const Ty *head = ty_spine(type, &arguments), *from, *to;
    const Symbol *name = head->kind == TY_CONSTRUCTOR ? head->as.constructor->entity.name : NULL;
    if (name == symbol_of("[]") && arguments.count == 1) {
        const TyCon *element = ty_head(arguments.items[0]);
        if (element && entity_is(&element->entity, "Base", "Char"))
            text_add(&shower->out, "String");
        else
            show_list(shower, "[", arguments, "]");
        return;
    }
    if (name && syn_tuple_size(name) == (int)arguments.count) {
        show_list(shower, "(", arguments, ")");
        return;
    }
    bool is_forall = ty_follow(type)->kind == TY_FORALL;
    bool has_sign = name && arguments.count == 2 && is_infix(name);
    bool is_bracketed =
        is_forall || has_sign ? place != PLACE_ANY : arguments.count && place == PLACE_ARGUMENT;
    text_add(&shower->out, is_bracketed ? "(" : "");
    if (is_forall) {
        show_forall(shower, type);
    } else if (has_sign) {
        show(shower, arguments.items[0], PLACE_OPERAND);
        text_printf(&shower->out, " %s ", name->text);
        show(shower, arguments.items[1],
             ty_is_function(type, &from, &to) ? PLACE_ANY : PLACE_OPERAND);
    } else {
        show_head(shower, head);
        for (size_t at = 0; at < arguments.count; at++) {
            text_add_char(&shower->out, ' ');
            show(shower, arguments.items[at], PLACE_ARGUMENT);
        }
    }
    text_add(&shower->out, is_bracketed ? ")" : "");
}

const char **ty_show_all(size_t count, const Ty *const *types)
{
    Shower shower = {0};
    for (size_t at = 0; at < count; at++)
        if (ty_size(types[at]) <= TY_SIZE_LIMIT)
            ty_find(types[at], name_variable, &shower);
    const char **shown = NEW_ARRAY(const char *, count);
    for (size_t at = 0; at < count; at++) {
        shower.out = (Text){0};
        if (ty_size(types[at]) <= TY_SIZE_LIMIT)
            show_qualified(&shower, types[at]);
        else
            text_add(&shower.out, "...");
        shown[at] = text_string(&shower.out);
    }
    return shown;
}

const char *ty_show(const Ty *type)
{
    return ty_show_all(1, &type)[0];
}
