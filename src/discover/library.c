#include "discover/library.h"

#include "conjecture/signature.h"
#include "term/integer.h"
#include "term/names.h"

enum {
    WORDS_IN_NAME = 4,
};

static Program *vocabulary_program(const Vocabulary *vocabulary)
{
    Program *program = NEW(Program);
    for (size_t i = 0; i < vocabulary->constructors.count; i++)
        program_add_reachable(program, constructor_term(vocabulary->constructors.items[i]));
    for (size_t i = 0; i < vocabulary->functions.count; i++)
        program_add_reachable(program, term_function(vocabulary->functions.items[i]));
    return program;
}

/* Adds the first few names in `term`, in camel case. Its depth is that of a conjecture. */
static void add_words(Text *name, const Term *term, unsigned *room)
{
    const Symbol *word = term->kind == TERM_FUNCTION      ? term->as.function->name
                         : term->kind == TERM_CONSTRUCTOR ? term->as.constructor->name
                                                          : NULL;
    if (term_number(term))
        word = symbol_of(mpz_sgn(term_number(term)) == 0 ? "zero" : "one");
    if (word && *room > 0) {
        --*room;
        text_add(name, names_assign(&(Names){0}, word, word, NAME_UPPER)->text);
    }
    for (unsigned i = 0; i < term->count; i++)
        add_words(name, term->kids[i], room);
}

static bool is_binary_call(const Term *term, const Term *function)
{
    return term->kind == TERM_APPLY && term->count == 3 && term_equal(term->kids[0], function);
}

const char *law_shape(const Equation *equation)
{
    const Term *function = term_head(equation->left);
    if (!is_binary_call(equation->left, function) || !is_binary_call(equation->right, function))
        return NULL;
    const Term *const *left = equation->left->kids;
    const Term *const *right = equation->right->kids;
    if (left[1]->kind == TERM_VARIABLE && left[2]->kind == TERM_VARIABLE
        && term_equal(left[1], right[2]) && term_equal(left[2], right[1]))
        return "Comm";
    if (is_binary_call(left[1], function) && is_binary_call(right[2], function)
        && term_equal(left[1]->kids[1], right[1]) && term_equal(left[1]->kids[2], right[2]->kids[1])
        && term_equal(left[2], right[2]->kids[2]))
        return "Assoc";
    return NULL;
}

static const char *name_law(Names *names, const Claim *claim)
{
    const Sequent *sequent = claim->sequent;
    const char *classic = law_shape(&sequent->goal);
    Text name = {0};
    unsigned room = WORDS_IN_NAME;
    if (sequent->premises.count > 0)
        add_words(&name, sequent->premises.items[0].left, &room);
    add_words(&name, classic ? term_head(sequent->goal.left) : sequent->goal.left, &room);
    text_add(&name, classic ? classic : "");
    return names_assign(names, claim, symbol_of(text_string(&name)), NAME_LOWER)->text;
}

/* Variables are named afresh in each law, around the names that the definitions have. */
static void print_claims(Text *out, const Program *program, const Claims *claims, Names *names,
                         const char *margin, const Gloss *gloss)
{
    for (size_t i = 0; i < claims->count; i++) {
        const Claim *claim = claims->items[i];
        if (gloss)
            text_printf(out, "-- %s\n", gloss->show(gloss->context, claim->sequent));
        Printer *printer = printer_new();
        print_program(printer, &(Text){0}, program, NULL);
        text_printf(out, "%s%slaw %s: ", margin,
                    claim->expectation == EXPECT_TOTAL_LAW ? "total " : "", name_law(names, claim));
        print_sequent(printer, out, claim->sequent);
        text_add(out, ";\n");
    }
}

int library_version(const Vocabulary *vocabulary)
{
    const DataTypes *types = &vocabulary_program(vocabulary)->data_types;
    for (size_t i = 0; i < types->count; i++)
        if (types->items[i]->constructors.count == 0)
            return 2;
    return 1;
}

void library_print(Text *out, const Vocabulary *vocabulary, const Discovery *discovery,
                   const Gloss *gloss)
{
    const Program *program = vocabulary_program(vocabulary);
    Names names = {0};
    print_program(printer_new(), out, program, NULL);
    if (discovery->laws.count > 0)
        text_add_char(out, '\n');
    print_claims(out, program, &discovery->laws, &names, "", gloss);
    if (discovery->open.count > 0)
        text_add(out, "\n-- These passed every test, but were neither proved nor refuted.\n");
    print_claims(out, program, &discovery->open, &names, "-- ", gloss);
}
