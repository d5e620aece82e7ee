/* A type is a string in prefix notation: n is a conjunction, N a disjunction, and a, b, A, B are
   the atoms. So negation swaps the case of each letter, and a type is the name of a free variable.
 */
#include "symmetric/generate.h"

#include "base/text.h"
#include "base/vector.h"

#include <ctype.h>
#include <string.h>

typedef struct Generator {
    Random *random;
    VECTOR(const char *) bound; /* Variable number i is named xi. */
} Generator;

static size_t pick(Generator *generator, size_t choices)
{
    return random_below(generator->random, choices);
}

static const char *negation(const char *type)
{
    Text text = {0};
    for (const unsigned char *at = (const unsigned char *)type; *at; at++)
        text_add_char(&text, (char)(isupper(*at) ? tolower(*at) : toupper(*at)));
    return text_string(&text);
}

static const char *after(const char *type)
{
    return *type == 'n' || *type == 'N' ? after(after(type + 1)) : type + 1;
}

static const char *part(const char *type, size_t second)
{
    const char *start = second ? after(type + 1) : type + 1;
    return text_format("%.*s", (int)(after(start) - start), start);
}

static const char *implication(const char *from, const char *to)
{
    return text_format("N%s%s", negation(from), to);
}

static const char *random_type(Generator *generator, unsigned depth)
{
    if (depth == 0 || pick(generator, 2) == 0)
        return text_format("%c", "abAB"[pick(generator, 4)]);
    char connective = "nN"[pick(generator, 2)];
    const char *left = random_type(generator, depth - 1);
    return text_format("%c%s%s", connective, left, random_type(generator, depth - 1));
}

static const char *variable(Generator *generator, const char *type)
{
    for (size_t i = generator->bound.count; i > 0; i--)
        if (strcmp(generator->bound.items[i - 1], type) == 0 && pick(generator, 4) > 0)
            return text_format("x%zu", i - 1);
    return text_format("%c%s", "uv"[pick(generator, 2)], type);
}

typedef const char *Maker(Generator *generator, const char *type, unsigned depth);

/* `before`, terms of the two types with `between` them, and `closing`. */
static const char *two(Generator *generator, Maker *make, const char *const *types, unsigned depth,
                       const char *before, const char *between, const char *closing)
{
    const char *first = make(generator, types[0], depth);
    return text_format("%s%s%s%s%s", before, first, between, make(generator, types[1], depth),
                       closing);
}

static const char *star(Generator *generator, Maker *make, unsigned depth)
{
    size_t count = generator->bound.count;
    const char *type = count > 0 && pick(generator, 2)
                           ? generator->bound.items[pick(generator, count)]
                           : random_type(generator, 2);
    type = pick(generator, 2) ? type : negation(type);
    return two(generator, make, (const char *[]){type, negation(type)}, depth, "", " * ", "");
}

static const char *symmetric(Generator *generator, const char *type, unsigned depth)
{
    size_t choice = depth == 0 ? 0 : pick(generator, 4);
    if (choice == 0)
        return variable(generator, type);
    if (choice > 1 && *type == 'n')
        return two(generator, symmetric, (const char *[]){part(type, 0), part(type, 1)}, depth - 1,
                   "<", ", ", ">");
    if (choice > 1 && *type == 'N')
        return text_format("s%zu(%s)", choice - 1,
                           symmetric(generator, part(type, choice - 2), depth - 1));
    VECTOR_PUSH(&generator->bound, negation(type));
    const char *body = star(generator, symmetric, depth - 1);
    return text_format("(\\x%zu. %s)", --generator->bound.count, body);
}

static const char *ccl(Generator *generator, const char *type, unsigned depth);

/* A term that starts with the combinator for the type's connective. */
static const char *introduction(Generator *generator, const char *type, const char *other,
                                unsigned depth)
{
    const char *left = part(type, 0);
    const char *right = part(type, 1);
    if (*type == 'n')
        return two(generator, ccl, (const char *[]){left, right}, depth, "(P ", " ", ")");
    if (strcmp(negation(left), right) == 0)
        return "I";
    static const char *const heads[] = {"Q1", "Q2", "K"};
    size_t choice = pick(generator, COUNT_OF(heads) + 1);
    if (choice < COUNT_OF(heads))
        return text_format("(%s %s)", heads[choice], ccl(generator, choice ? right : left, depth));
    const char *types[] = {text_format("N%s%s", left, implication(other, right)),
                           text_format("N%s%s", left, other)};
    return two(generator, ccl, types, depth, "(S ", " ", ")");
}

static const char *ccl(Generator *generator, const char *type, unsigned depth)
{
    if (depth-- == 0)
        return variable(generator, type);
    const char *other = pick(generator, 3) ? random_type(generator, 1) : negation(type);
    size_t choice = pick(generator, 4);
    if (choice > 1 && type[1] != '\0')
        return introduction(generator, type, other, depth);
    if (choice % 2 == 1)
        return two(generator, ccl, (const char *[]){implication(other, type), other}, depth, "(",
                   " ", ")");
    if (pick(generator, 3) == 0)
        return text_format(pick(generator, 2) ? "(C (K %s) I)" : "(C I (K %s))",
                           ccl(generator, type, depth));
    const char *types[] = {text_format("N%s%s", type, negation(other)),
                           text_format("N%s%s", type, other)};
    return two(generator, ccl, types, depth, "(C ", " ", ")");
}

static const char *whole(Random *random, Maker *make, unsigned depth)
{
    Generator generator = {.random = random};
    if (pick(&generator, 4) > 0)
        return star(&generator, make, depth);
    return make(&generator, random_type(&generator, 2), depth);
}

const char *random_symmetric(Random *random, unsigned depth)
{
    return whole(random, symmetric, depth);
}

const char *random_ccl(Random *random, unsigned depth)
{
    return whole(random, ccl, depth);
}
