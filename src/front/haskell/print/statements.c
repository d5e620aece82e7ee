/* Sequents, as steps of a proof and as claims. */
#include "front/haskell/print/print.h"

#include "base/guard.h"
#include "front/haskell/print/idioms.h"
#include "front/haskell/print/naming.h"
#include "front/haskell/print/present.h"
#include "term/integer.h"

enum {
    CONJUNCT_LEVEL = 5, /* Of an operand of &&. */
    COMPARED_LEVEL = 6, /* Of an operand of ==. */
};

static Terms sides_of(const Sequent *sequent)
{
    Terms sides = {0};
    for (size_t side = 0; side < sequent_sides(sequent); side++)
        VECTOR_PUSH(&sides, sequent_side(sequent, side));
    return sides;
}

/* The test that an equation with a truth value stands for, or null. */
static const Term *test_of(const Writer *writer, const Equation *equation)
{
    for (int is_swapped = 0; is_swapped < 2; is_swapped++) {
        const Term *test = is_swapped ? equation->right : equation->left;
        const Term *value = is_swapped ? equation->left : equation->right;
        if (term_is_constant(test))
            continue;
        if (term_equal(value, term_boolean(true)))
            return test;
        if (term_equal(value, term_boolean(false)) && naming_base_word(writer, "not"))
            return idiom_not(writer, test);
    }
    return NULL;
}

static void write_relation(Writer *writer, const Term *left, const char *sign, const Term *right,
                           int level)
{
    write_term(writer, left, level > LEVEL_OPEN_ENDED ? level : LEVEL_OPEN_ENDED + 1);
    text_printf(writer->out, " %s ", sign);
    write_term(writer, right, level);
}

/* Between truth values, = would be lost among the operators. */
static void write_equation(Writer *writer, const Equation *equation)
{
    const Term *test = test_of(writer, equation);
    bool is_boolean = equation->type ? type_equal(equation->type, boolean_type())
                                     : equation->right->kind == TERM_BOTTOM;
    if (test)
        write_term(writer, test, LEVEL_OPEN_ENDED);
    else
        write_relation(writer, equation->left, "=", equation->right,
                       is_boolean ? COMPARED_LEVEL : LEVEL_OPEN_ENDED);
}

/* "p, a = b => c = d" */
static void write_sequent(Writer *writer, const Sequent *sequent)
{
    for (size_t at = 0; at < sequent->premises.count; at++) {
        write_equation(writer, &sequent->premises.items[at]);
        text_add(writer->out, at + 1 < sequent->premises.count ? ", " : " => ");
    }
    write_equation(writer, &sequent->goal);
}

/* "p && a == b ==> c === d" */
static void write_property(Writer *writer, const Sequent *sequent)
{
    bool joins = naming_base_word(writer, "&&") != NULL;
    for (size_t at = 0; at < sequent->premises.count; at++) {
        const Equation *premise = &sequent->premises.items[at];
        const Term *test = test_of(writer, premise);
        if (test)
            write_term(writer, test, sequent->premises.count > 1 ? CONJUNCT_LEVEL : 2);
        else
            write_relation(writer, premise->left, "==", premise->right, COMPARED_LEVEL);
        text_add(writer->out, joins && at + 1 < sequent->premises.count ? " && " : " ==> ");
    }
    const Term *test = test_of(writer, &sequent->goal);
    if (test)
        write_term(writer, test, LEVEL_OPEN_ENDED);
    else
        write_relation(writer, sequent->goal.left, "===", sequent->goal.right, COMPARED_LEVEL);
}

void haskell_print_sequent(const Module *module, Printer *printer, Text *out,
                           const Sequent *sequent)
{
    Writer writer = writer_for_steps(module->state, printer, out, sides_of(sequent));
    write_sequent(&writer, sequent);
}

void haskell_print_term(const Module *module, Printer *printer, Text *out, const Term *term)
{
    Writer writer = writer_for_steps(module->state, printer, out, (Terms){&term, 1, 1});
    write_term(&writer, term, LEVEL_OPEN_ENDED);
}

/* Functions */

bool haskell_can_write(const Module *module, const Function *function)
{
    return function->primitive || naming_is_public(module->state, function)
           || idiom_hides(module->state, function);
}

/* An equation of a function in the making. Its variables are words. */
typedef struct Clause {
    const Term *call;
    const Term *body;
} Clause;

static const Term *borrow_word(Writer *writer, const Symbol *hint, Terms *words)
{
    VECTOR_PUSH(words, present_word(writer_borrow(writer, hint)->text));
    return VECTOR_LAST(words);
}

static void release_words(Writer *writer, Terms *words, size_t count)
{
    while (words->count > count)
        names_release(&writer->values, VECTOR_POP(words)->as.function->name);
}

static bool matches_argument(const Writer *writer, Clause clause, const Terms *words)
{
    const Term *body = clause.body;
    bool has_branch = false;
    for (unsigned at = 1; at < body->count; at++)
        has_branch |= body->kids[at]->kind != TERM_BOTTOM;
    return body->kind == TERM_CASE && has_branch && terms_have(words, body->kids[0])
           && !writer_data_is(writer, body->as.patterns->data, "Char");
}

/* A case on an argument becomes an equation for each of its branches. */
static void write_clauses(Writer *writer, Clause clause, Terms *words, size_t start)
{
    guard_stack();
    const Term *body = clause.body;
    if (!matches_argument(writer, clause, words)) {
        for (size_t at = 0; at < words->count; at++)
            if (!term_contains(body, words->items[at]))
                clause.call = term_replace(clause.call, words->items[at], present_word("_"));
        text_add(writer->out, writer->out->length > start ? "; " : "");
        write_relation(writer, clause.call, "=", body, LEVEL_OPEN_ENDED);
        return;
    }
    size_t count = words->count;
    for (unsigned at = 1; at < body->count; at++) {
        const Constructor *constructor = body->as.patterns->data->constructors.items[at - 1];
        Terms fields = {0};
        for (unsigned field = 0; field < constructor->arity; field++)
            VECTOR_PUSH(
                &fields,
                borrow_word(writer, patterns_name(body->as.patterns, at - 1, field), words));
        const Term *pattern = term_constructor(constructor, fields.items);
        const Term *branch = term_instantiate(body->kids[at], fields.count, fields.items);
        if (branch->kind != TERM_BOTTOM)
            write_clauses(writer,
                          (Clause){term_replace(clause.call, body->kids[0], pattern),
                                   term_replace(branch, body->kids[0], pattern)},
                          words, start);
        release_words(writer, words, count);
    }
}

void haskell_print_definition(const Module *module, Printer *printer, Text *out,
                              const Function *function)
{
    const Term *terms[] = {function->term, function->body};
    Writer writer = writer_for_steps(module->state, printer, out, (Terms){terms, 2, 2});
    Terms words = {0};
    const Term *body = function->body;
    for (; body->kind == TERM_LAMBDA; body = body->kids[0])
        borrow_word(&writer, body->as.name, &words);
    const Term *name = present_word(naming_head(&writer, function).name);
    write_clauses(&writer,
                  (Clause){term_apply(name, words.count, words.items),
                           term_instantiate(body, words.count, words.items)},
                  &words, out->length);
}

const char *haskell_full_name(const Module *module, const Function *function)
{
    Writer writer = writer_new(module->state, printer_new(), NULL);
    return naming_with_types(&writer, function);
}

/* Claims */

/* GHC takes only a call for the left side of a rule. */
static bool can_head_rule(const Module *module, const Term *term)
{
    const Term *head = term_head(term);
    return head->kind == TERM_FUNCTION && !idiom_hides(module->state, head->as.function);
}

/* A claim would take such a variable for the function. */
static void avoid_names_in_scope(const Module *module, Printer *printer, const Sequent *sequent)
{
    Unit *root = ((const HaskellModule *)module->state)->root;
    Variables variables = sequent_variables(sequent);
    for (size_t at = 0; at < variables.count; at++) {
        const Symbol *name = variables.items[at]->name;
        if (!unit_lacks(root, NAME_OF_VALUE, (SynName){.symbol = name}))
            printer_function_name(printer, function_new(name), name);
    }
}

static const char *worded(const Module *module, Printer *printer, const Sequent *sequent,
                          Functions helpers, void (*write)(Writer *, const Sequent *))
{
    Text out = {0};
    Writer writer = writer_for_steps(module->state, printer, &out, sides_of(sequent));
    write(&writer, sequent);
    for (size_t at = 0; at < helpers.count; at++) {
        text_add(&out, at == 0 ? " where { " : "; ");
        haskell_print_definition(module, printer, &out, helpers.items[at]);
    }
    text_add(&out, helpers.count > 0 ? " }" : "");
    return text_string(&out);
}

ScriptLines haskell_claim_wordings(const Module *module, Printer *printer, const Sequent *sequent,
                                   Functions helpers)
{
    ScriptLines wordings = {0};
    Writer writer = writer_for_steps(module->state, printer_new(), NULL, sides_of(sequent));
    if (writer.ambiguous.count > 0)
        return wordings;
    avoid_names_in_scope(module, printer, sequent);
    Equation goal = sequent->goal;
    bool is_rule = sequent->premises.count == 0 && helpers.count == 0;
    if (is_rule && !can_head_rule(module, goal.left) && can_head_rule(module, goal.right))
        sequent = sequent_new(sequent->premises, (Equation){goal.right, goal.left, goal.type});
    bool has_bottom = false;
    for (size_t side = 0; side < sequent_sides(sequent); side++)
        has_bottom |= sequent_side(sequent, side)->kind == TERM_BOTTOM;
    if (!(is_rule && can_head_rule(module, sequent->goal.left)) && !has_bottom)
        VECTOR_PUSH(&wordings, worded(module, printer, sequent, helpers, write_property));
    VECTOR_PUSH(&wordings, worded(module, printer, sequent, helpers, write_sequent));
    return wordings;
}
