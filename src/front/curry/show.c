#include "front/curry/show.h"

#include "base/guard.h"
#include "term/unify.h"

/* Operands of operators get parentheses unless they bind as tightly as an application, so that the
   text means the same whatever the fixities are. */
typedef enum Context {
    CONTEXT_OPEN,
    CONTEXT_OPERAND,
    CONTEXT_ARGUMENT,
} Context;

typedef struct Showing {
    const Notation *notation;
    Naming variables;
    Text out;
} Showing;

void naming_reserve(Naming *naming, const Symbol *name)
{
    map_add(&naming->taken, name);
}

const Symbol *naming_assign(Naming *naming, const void *subject, const Symbol *hint)
{
    const Symbol *name = map_get(&naming->by_subject, subject);
    if (name)
        return name;
    size_t *suffix = map_get(&naming->suffixes, hint);
    if (!suffix) {
        suffix = NEW_ATOMIC_ARRAY(size_t, 1);
        map_put(&naming->suffixes, hint, suffix);
    }
    for (name = hint; !map_add(&naming->taken, name);)
        name = symbol_of(text_format("%s%zu", hint->text, ++*suffix));
    map_put(&naming->by_subject, subject, name);
    return name;
}

const char *curry_show_name(const Symbol *name)
{
    return name_is_operator(name) ? text_format("(%s)", name->text) : name->text;
}

static void add_type(Text *out, const Type *type, Context context);

static void add_data_type(Text *out, const Type *type, Context context)
{
    bool list = data_is_list(type->as.data);
    if (list || data_is_tuple(type->as.data)) {
        text_add(out, list ? "[" : "(");
        for (unsigned i = 0; i < type->count; i++) {
            text_add(out, i > 0 ? ", " : "");
            add_type(out, type->arguments[i], CONTEXT_OPEN);
        }
        text_add(out, list ? "]" : ")");
        return;
    }
    bool wrap = context == CONTEXT_ARGUMENT && type->count > 0;
    text_printf(out, "%s%s", wrap ? "(" : "", type->as.data->name->text);
    for (unsigned i = 0; i < type->count; i++) {
        text_add_char(out, ' ');
        add_type(out, type->arguments[i], CONTEXT_ARGUMENT);
    }
    text_add(out, wrap ? ")" : "");
}

static void add_type(Text *out, const Type *type, Context context)
{
    guard_stack();
    if (type->kind == TYPE_DATA) {
        add_data_type(out, type, context);
    } else if (type->kind == TYPE_FUNCTION) {
        text_add(out, context == CONTEXT_OPEN ? "" : "(");
        add_type(out, type->arguments[0], CONTEXT_OPERAND);
        text_add(out, " -> ");
        add_type(out, type->arguments[1], CONTEXT_OPEN);
        text_add(out, context == CONTEXT_OPEN ? "" : ")");
    } else {
        type_print(out, type);
    }
}

const char *curry_show_type(const Type *type)
{
    Text out = {0};
    add_type(&out, type, CONTEXT_OPEN);
    return text_string(&out);
}

const char *curry_show_scheme(const Type *type)
{
    return curry_show_type(type_scheme(type_instantiate(type, 0)));
}

const char *curry_show_data(const DataType *data)
{
    Text out = {0};
    text_printf(&out, "data %s", data->name->text);
    for (unsigned i = 0; i < data->arity; i++)
        text_printf(&out, " %s", type_show(type_variable(i)));
    for (size_t i = 0; i < data->constructors.count; i++) {
        const Constructor *constructor = data->constructors.items[i];
        text_printf(&out, " %c %s", i == 0 ? '=' : '|', curry_show_name(constructor->name));
        for (unsigned j = 0; j < constructor->arity; j++) {
            text_add_char(&out, ' ');
            add_type(&out, constructor->fields[j], CONTEXT_ARGUMENT);
        }
    }
    return text_string(&out);
}

static void add_core(Showing *showing, const Core *core, Context context);

static const Symbol *operation_name(const Notation *notation, const Operation *operation)
{
    const Symbol *name = map_get(&notation->operations.by_subject, operation);
    return name ? name : operation->name;
}

static void add_application(Showing *showing, const Symbol *name, size_t count,
                            const Core *const *arguments, Context context)
{
    Text *out = &showing->out;
    bool infix = name_is_operator(name) && count == 2;
    bool section = name_is_operator(name) && count == 1;
    bool wrap = section || (infix ? context != CONTEXT_OPEN : context == CONTEXT_ARGUMENT && count);
    text_add(out, wrap ? "(" : "");
    if (infix || section) {
        add_core(showing, *arguments++, CONTEXT_OPERAND);
        text_printf(out, " %s", name->text);
        count--;
    } else {
        text_add(out, curry_show_name(name));
    }
    for (size_t i = 0; i < count; i++) {
        text_add_char(out, ' ');
        add_core(showing, arguments[i], infix ? CONTEXT_OPERAND : CONTEXT_ARGUMENT);
    }
    text_add(out, wrap ? ")" : "");
}

static void add_items(Showing *showing, const Cores *items, const char *separator, Context context)
{
    for (size_t i = 0; i < items->count; i++) {
        text_add(&showing->out, i > 0 ? separator : "");
        add_core(showing, items->items[i], context);
    }
}

/* The code of a character that is known, or -1. */
static long code_of(const Core *core)
{
    if (core->kind != CORE_CONSTRUCTOR || core->count != 1
        || !data_is_character(core->as.constructor->data))
        return -1;
    const Core *code = core->arguments[0];
    mpz_srcptr number = code->kind == CORE_CONSTRUCTOR ? code->as.constructor->number : NULL;
    return number && mpz_sgn(number) >= 0 && mpz_cmp_ui(number, GREATEST_CHARACTER) <= 0
               ? mpz_get_si(number)
               : -1;
}

/* False, with nothing added, unless there are items and all are known characters. */
static bool add_characters(Text *out, const Cores *items, char quote)
{
    Text text = {0};
    bool after_number = false;
    for (size_t i = 0; i < items->count; i++) {
        long code = code_of(items->items[i]);
        bool is_plain = code >= ' ' && code <= '~';
        if (code < 0)
            return false;
        if (code == '\n')
            text_add(&text, "\\n");
        else if (!is_plain || (after_number && code >= '0' && code <= '9'))
            text_printf(&text, "\\%ld", code);
        else
            text_printf(&text, "%s%c", code == quote || code == '\\' ? "\\" : "", (char)code);
        after_number = code != '\n' && (!is_plain || (after_number && code >= '0' && code <= '9'));
    }
    if (items->count > 0)
        text_printf(out, "%c%s%c", quote, text_string(&text), quote);
    return items->count > 0;
}

static void add_list(Showing *showing, const Core *core, Context context)
{
    Cores items = {0};
    for (; core->kind == CORE_CONSTRUCTOR && core->count == 2; core = core->arguments[1])
        VECTOR_PUSH(&items, core->arguments[0]);
    if (core->kind == CORE_CONSTRUCTOR && data_is_list(core->as.constructor->data)) {
        if (add_characters(&showing->out, &items, '"'))
            return;
        text_add_char(&showing->out, '[');
        add_items(showing, &items, ",", CONTEXT_OPEN);
        text_add_char(&showing->out, ']');
        return;
    }
    VECTOR_PUSH(&items, core);
    text_add(&showing->out, context == CONTEXT_OPEN ? "" : "(");
    add_items(showing, &items, " : ", CONTEXT_OPERAND);
    text_add(&showing->out, context == CONTEXT_OPEN ? "" : ")");
}

static void add_numeral(Showing *showing, const Core *core, Context context)
{
    size_t count = 0;
    for (; core->kind == CORE_CONSTRUCTOR && core->count == 1; core = core->arguments[0])
        count++;
    if (core->kind == CORE_CONSTRUCTOR
        && core->as.constructor->data == showing->notation->numerals) {
        text_printf(&showing->out, "%zu", count);
        return;
    }
    size_t bare = context != CONTEXT_ARGUMENT;
    for (size_t i = 0; i < count; i++)
        text_add(&showing->out, i < bare ? "S " : "(S ");
    add_core(showing, core, CONTEXT_ARGUMENT);
    for (size_t i = bare; i < count; i++)
        text_add_char(&showing->out, ')');
}

static void add_constructor(Showing *showing, const Core *core, Context context)
{
    const DataType *data = core->as.constructor->data;
    bool full = core_missing(core) == 0;
    mpz_srcptr number = core->as.constructor->number;
    if (number) {
        text_printf(&showing->out, mpz_sgn(number) < 0 && context != CONTEXT_OPEN ? "(%s)" : "%s",
                    core->as.constructor->name->text);
    } else if (data_is_character(data)) {
        if (!add_characters(&showing->out, &(Cores){&core, 1, 0}, '\''))
            add_application(showing, symbol_of("chr"), core->count, core->arguments, context);
    } else if (full && data_is_list(data)) {
        add_list(showing, core, context);
    } else if (full && data == showing->notation->numerals) {
        add_numeral(showing, core, context);
    } else if (full && data_is_tuple(data)) {
        text_add_char(&showing->out, '(');
        add_items(showing, &(Cores){(const Core **)core->arguments, core->count, 0}, ",",
                  CONTEXT_OPEN);
        text_add_char(&showing->out, ')');
    } else {
        add_application(showing, core->as.constructor->name, core->count, core->arguments, context);
    }
}

static const char *variable_name(Showing *showing, const Variable *variable)
{
    const Symbol *hint = variable->name;
    if (name_is_operator(hint) || hint == symbol_of("_"))
        hint = symbol_of("v");
    return naming_assign(&showing->variables, variable, hint)->text;
}

static void add_core(Showing *showing, const Core *core, Context context)
{
    guard_stack();
    switch (core->kind) {
    case CORE_VARIABLE:
        text_add(&showing->out, variable_name(showing, core->as.variable));
        break;
    case CORE_CONSTRUCTOR:
        add_constructor(showing, core, context);
        break;
    case CORE_CALL:
        add_application(showing, operation_name(showing->notation, core->as.operation), core->count,
                        core->arguments, context);
        break;
    case CORE_APPLY:
        text_add(&showing->out, context == CONTEXT_ARGUMENT ? "(" : "");
        add_core(showing, core->arguments[0], CONTEXT_OPERAND);
        text_add_char(&showing->out, ' ');
        add_core(showing, core->arguments[1], CONTEXT_ARGUMENT);
        text_add(&showing->out, context == CONTEXT_ARGUMENT ? ")" : "");
        break;
    case CORE_CHOICE:
        add_application(showing, symbol_of("?"), 2, core->arguments, context);
        break;
    }
}

const char *curry_show(const Notation *notation, const Core *core)
{
    Showing showing = {.notation = notation};
    add_core(&showing, core, CONTEXT_OPEN);
    return text_string(&showing.out);
}

const char *curry_show_operand(const Notation *notation, const Core *core)
{
    Showing showing = {.notation = notation};
    add_core(&showing, core, CONTEXT_OPERAND);
    return text_string(&showing.out);
}

/* Keeps variables from hiding the operations in `core`, and finds those that occur twice. */
static void survey(Showing *showing, const Core *core, Map *once, Map *twice)
{
    guard_stack();
    if (core->kind == CORE_CALL)
        naming_reserve(&showing->variables, operation_name(showing->notation, core->as.operation));
    if (core->kind == CORE_VARIABLE && !map_add(once, core->as.variable))
        map_add(twice, core->as.variable);
    for (size_t i = 0; i < core->count; i++)
        survey(showing, core->arguments[i], once, twice);
}

const char *curry_show_rule(const Notation *notation, const Operation *operation,
                            const CoreRule *rule)
{
    Showing showing = {.notation = notation};
    Map once = {0};
    Map twice = {0};
    for (size_t i = 0; i < rule->patterns.count; i++)
        survey(&showing, rule->patterns.items[i], &once, &twice);
    survey(&showing, rule->body, &once, &twice);
    Variables bound = cores_variables(&rule->patterns);
    for (size_t i = 0; i < bound.count; i++)
        if (!map_get(&twice, bound.items[i]))
            map_put(&showing.variables.by_subject, bound.items[i], symbol_of("_"));

    text_add(&showing.out, curry_show_name(operation_name(notation, operation)));
    text_add(&showing.out, rule->patterns.count > 0 ? " " : "");
    add_items(&showing, &rule->patterns, " ", CONTEXT_ARGUMENT);
    text_add(&showing.out, " = ");
    add_core(&showing, rule->body, CONTEXT_OPEN);
    Variables extra = rule_extra_variables(rule);
    for (size_t i = 0; i < extra.count; i++)
        text_printf(&showing.out, "%s%s", i == 0 ? " where " : ", ",
                    variable_name(&showing, extra.items[i]));
    text_add(&showing.out, extra.count > 0 ? " free" : "");
    return text_string(&showing.out);
}
