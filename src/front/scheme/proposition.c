#include "front/scheme/proposition.h"

#include "base/guard.h"
#include "term/unify.h"

#include <string.h>

/* Up to n, since o is the answer type of the CPS transforms. */
enum {
    LETTERS = 14
};

typedef struct Connective {
    const char *sign; /* Null for an atom. */
    const Type *left; /* Null for a negation. */
    const Type *right;
} Connective;

/* The a of ¬a, or null. */
static const Type *denied(const Type *type)
{
    type = type ? type_resolve(type) : NULL;
    if (!type || type->kind != TYPE_FUNCTION)
        return NULL;
    const Type *result = type_resolve(type->arguments[1]);
    bool falsity = result->kind == TYPE_DATA && result->as.data->name == symbol_of("⊥");
    return falsity ? type_resolve(type->arguments[0]) : NULL;
}

static Connective connective(const Type *type, bool reading)
{
    if (type->kind != TYPE_FUNCTION)
        return (Connective){0};
    const Type *from = type->arguments[0];
    const Type *to = type->arguments[1];
    if (!reading)
        return (Connective){" -> ", from, to};
    const Type *inner = denied(type);
    if (inner && inner->kind == TYPE_FUNCTION && denied(inner->arguments[1]))
        return (Connective){" ∧ ", inner->arguments[0], denied(inner->arguments[1])};
    if (inner)
        return (Connective){"¬", NULL, inner};
    if (denied(from) && denied(denied(to)))
        return (Connective){" ∨ ", denied(from), denied(denied(to))};
    return (Connective){" → ", from, to};
}

static const char *atom_name(TypeNames *names, const Type *type)
{
    if (type->kind == TYPE_DATA)
        return type->as.data->name->text;
    const char *name = map_get(&names->letters, type->as.unknown);
    if (!name) {
        size_t number = names->letters.count;
        int letter = 'a' + (int)(number % LETTERS);
        name = number < LETTERS ? text_format("%c", letter)
                                : text_format("%c%zu", letter, number / LETTERS);
        map_put(&names->letters, type->as.unknown, name);
    }
    return name;
}

static bool is_implication(Connective form)
{
    return form.sign && (strcmp(form.sign, " -> ") == 0 || strcmp(form.sign, " → ") == 0);
}

typedef enum Room {
    ROOM_FOR_ANYTHING,
    ROOM_FOR_JUNCTION, /* Anything but an implication. */
    ROOM_FOR_NEGATION,
} Room;

static void write_type(TypeNames *names, Text *out, const Type *type, bool reading, Room room)
{
    guard_stack();
    type = type_resolve(type);
    Connective form = connective(type, reading);
    if (!form.sign) {
        text_add(out, atom_name(names, type));
        return;
    }
    bool implication = is_implication(form);
    bool bracketed =
        implication ? room != ROOM_FOR_ANYTHING : form.left && room == ROOM_FOR_NEGATION;
    text_add(out, bracketed ? "(" : "");
    if (form.left)
        write_type(names, out, form.left, reading,
                   implication ? ROOM_FOR_JUNCTION : ROOM_FOR_NEGATION);
    text_add(out, form.sign);
    write_type(names, out, form.right, reading,
               implication ? ROOM_FOR_ANYTHING : ROOM_FOR_NEGATION);
    text_add(out, bracketed ? ")" : "");
}

static const char *show(TypeNames *names, const Type *type, bool reading)
{
    Text out = {0};
    write_type(names, &out, type, reading, ROOM_FOR_ANYTHING);
    return text_string(&out);
}

const char *proposition_type(TypeNames *names, const Type *type)
{
    return show(names, type, false);
}

const char *proposition_reading(TypeNames *names, const Type *type)
{
    return show(names, type, true);
}

const char *proposition_name(const Type *type)
{
    static const struct {
        const char *reading;
        const char *name;
    } laws[] = {
        {"((a → b) → a) → a", "Peirce's law"},
        {"¬¬a → a", "double negation elimination"},
        {"a ∨ ¬a", "the law of the excluded middle"},
        {"¬a → ¬a", "the law of the excluded middle, a ∨ ¬a, when a ∨ b is ¬a → b"},
        {"(a → b) → (¬a → b) → b", "the law of the excluded middle, a ∨ ¬a, when b is ⊥"},
        {"⊥ → a", "ex falso quodlibet"},
    };
    const char *reading = proposition_reading(&(TypeNames){0}, type);
    for (size_t i = 0; i < COUNT_OF(laws); i++)
        if (strcmp(reading, laws[i].reading) == 0)
            return laws[i].name;
    return NULL;
}
