#include "front/curry/encode/runtime.h"

#include "front/curry/core.h"
#include "front/curry/encode/build.h"
#include "front/hll/hll.h"

#include "term/names.h"

extern const char embedded_runtime_hll[];
extern const char embedded_standard_hll[];

typedef VECTOR(const Constructor *) Constructors;

const Symbol *constructor_word(const Constructor *constructor)
{
    if (data_is_list(constructor->data))
        return symbol_of(constructor->arity == 0 ? "Nil" : "Cons");
    if (!data_is_tuple(constructor->data))
        return name_is_operator(constructor->name) ? symbol_of("Infix") : constructor->name;
    if (constructor->arity <= 2)
        return symbol_of(constructor->arity == 0 ? "Unit" : "Pair");
    return symbol_of(text_format("Tuple%u", constructor->arity));
}

/* Takes every capitalised word of the runtime, which covers its constructors. */
static void reserve_words(Names *names, const char *text)
{
    while (*text) {
        size_t length = 0;
        while ((text[length] >= 'A' && text[length] <= 'z')
               || (text[length] >= '0' && text[length] <= '9'))
            length++;
        const Symbol *word = *text >= 'A' && *text <= 'Z' ? symbol_intern(text, length) : NULL;
        if (word)
            names_assign(names, word, word, NAME_UPPER);
        text += length > 0 ? length : 1;
    }
}

static void add_repeated(Text *out, const char *string, size_t count)
{
    while (count-- > 0)
        text_add(out, string);
}

/* The parts of the text that have an entry for each constructor. */
typedef struct Preamble {
    Text value;
    Text tag;
    Text fields;
    Text rebuild;
} Preamble;

static void add_constructor(Preamble *preamble, const char *name, unsigned arity, size_t tag)
{
    Text pattern = {0};
    text_add(&pattern, name);
    for (unsigned i = 0; i < arity; i++)
        text_printf(&pattern, " x%u", i);

    text_printf(&preamble->value, "%s", name);
    add_repeated(&preamble->value, " Value", arity);
    text_add(&preamble->value, " | ");

    size_t digits = 0;
    text_printf(&preamble->tag, "%s -> ", text_string(&pattern));
    for (; tag > 0; tag = (tag - 1) / 8, digits++)
        text_printf(&preamble->tag, "(D%zu ", (tag - 1) % 8 + 1);
    text_add(&preamble->tag, "Origin");
    add_repeated(&preamble->tag, ")", digits);
    text_add(&preamble->tag, "; ");

    if (arity == 0)
        return;
    text_printf(&preamble->fields, "%s -> ", text_string(&pattern));
    text_printf(&preamble->rebuild, "%s -> ", text_string(&pattern));
    for (unsigned i = 0; i < arity; i++) {
        text_printf(&preamble->fields, "(More x%u ", i);
        text_printf(&preamble->rebuild, "case rest of { More x%u rest -> ", i);
    }
    text_add(&preamble->fields, "End");
    add_repeated(&preamble->fields, ")", arity);
    text_add(&preamble->fields, "; ");
    text_printf(&preamble->rebuild, "%s; ", text_string(&pattern));
    add_repeated(&preamble->rebuild, "}; ", arity);
}

/* What standard.hll needs to know of each constructor. */
static const char *standard_text(const Constructors *constructors, const Names *names)
{
    Text shapes = {0};
    Text rank = {0};
    Text siblings = {0};
    size_t first = 0; /* The constructors of a type are adjacent. */
    for (size_t i = 0; i < constructors->count; i++) {
        const Constructor *constructor = constructors->items[i];
        const Symbol *name = map_get(&names->by_subject, constructor);
        first = constructor->index == 0 ? i : first;
        text_printf(&shapes, "shapes%zu = More (%s", i, name->text);
        add_repeated(&shapes, " Unseen", constructor->arity);
        text_add(&shapes, constructor->index + 1 == constructor->data->constructors.count
                              ? ") End;\n"
                              : text_format(") shapes%zu;\n", i + 1));
        Text pattern = {0};
        text_add(&pattern, name->text);
        add_repeated(&pattern, " _", constructor->arity);
        text_printf(&rank, "%s -> +%u; ", text_string(&pattern), (unsigned)constructor->index);
        text_printf(&siblings, "%s -> shapes%zu; ", text_string(&pattern), first);
    }
    return text_format("%s%s"
                       "rankOf = \\v -> case v of { %s Number n -> n; };\n"
                       "siblingsOf = \\v -> case v of { %s };\n",
                       embedded_standard_hll, text_string(&shapes), text_string(&rank),
                       text_string(&siblings));
}

static const char *runtime_text(const Constructors *constructors, bool is_standard)
{
    Names names = {0};
    reserve_words(&names, embedded_runtime_hll);
    reserve_words(&names, is_standard ? embedded_standard_hll : "");
    Preamble preamble = {0};
    for (size_t i = 0; i < constructors->count; i++) {
        const Constructor *constructor = constructors->items[i];
        const Symbol *name =
            names_assign(&names, constructor, constructor_word(constructor), NAME_UPPER);
        add_constructor(&preamble, name->text, constructor->arity, constructor->index);
    }
    if (is_standard) {
        add_constructor(&preamble, "Unseen", 0, 0);
        text_add(&preamble.value, "Number Int | ");
    }
    return text_format("%sdata Value = %s Unbound Address\n"
                       "  | Function (Value -> (Value -> State -> Search) -> State -> Search)\n"
                       "  | Delayed Address ((Value -> State -> Search) -> State -> Search);\n"
                       "%s\n"
                       "tagOf = \\v -> case v of { %s };\n"
                       "fieldsOf = \\v -> case v of { %s _ -> End; };\n"
                       "withFields = \\v rest -> case v of { %s _ -> v; };\n%s",
                       is_standard ? "import Integer;\n" : "", text_string(&preamble.value),
                       embedded_runtime_hll, text_string(&preamble.tag),
                       text_string(&preamble.fields), text_string(&preamble.rebuild),
                       is_standard ? standard_text(constructors, &names)
                                   : "sameRoot = \\v w -> sameAddress (tagOf v) (tagOf w);\n");
}

const Runtime *runtime_new(const DataTypes *data_types, bool is_standard)
{
    Constructors constructors = {0};
    for (size_t i = 0; i < data_types->count; i++)
        for (size_t j = 0; j < data_types->items[i]->constructors.count; j++)
            VECTOR_PUSH(&constructors, data_types->items[i]->constructors.items[j]);
    const Module *module = hll_module("<curry runtime>", runtime_text(&constructors, is_standard));
    Runtime *runtime = NEW(Runtime);
    runtime->program = module->program;
    runtime->value = program_data(module->program, symbol_of("Value"));
    for (size_t i = 0; i < constructors.count; i++) {
        map_put(&runtime->encoded, constructors.items[i], runtime->value->constructors.items[i]);
        map_put(&runtime->decoded, runtime->value->constructors.items[i], constructors.items[i]);
    }
    return runtime;
}

const Term *runtime_function(const Runtime *runtime, const char *name)
{
    return term_function(program_function(runtime->program, symbol_of(name)));
}

const Constructor *runtime_constructor(const Runtime *runtime, const char *name)
{
    return program_constructor(runtime->program, symbol_of(name));
}

const Constructor *runtime_encode(const Runtime *runtime, const Constructor *constructor)
{
    return map_get(&runtime->encoded, constructor);
}

const Term *runtime_number(const Runtime *runtime, const Term *integer)
{
    return term_constructor(runtime_constructor(runtime, "Number"), &integer);
}

const Term *runtime_list(const Runtime *runtime, const Terms *items)
{
    const Term *list = term_constructor(runtime_constructor(runtime, "End"), NULL);
    for (size_t i = items->count; i-- > 0;)
        list = term_constructor(runtime_constructor(runtime, "More"), TERMS(items->items[i], list));
    return list;
}
