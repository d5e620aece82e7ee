#include "front/tip/tip.h"

#include "front/diff.h"
#include "front/tip/axioms.h"
#include "front/tip/declare.h"
#include "front/tip/goal.h"
#include "front/tip/print.h"
#include "front/tip/translate.h"
#include "term/integer.h"

#include <string.h>

/* The verdict lists the variables, so the text starts after them. */
static Claim *claim_new(const TipTheory *theory, const TipFile *file, const TipNode *formula,
                        Span span)
{
    while (formula && formula->kind == TIP_FORALL)
        formula = formula->kids.items[0];
    Program *elements = NEW(Program); /* For type parameters, whose values show as integers. */
    program_add_data(elements, tip_element_sort(symbol_of("Int")));
    Claim *claim = NEW(Claim);
    *claim = (Claim){.span = span,
                     .text = tokens_text(&file->tokens, formula ? formula->span : span),
                     .expectation = EXPECT_TOTAL_LAW,
                     .program = elements,
                     .unsupported = theory->foreign,
                     .total_only = true,
                     .terminating = true};
    return claim;
}

/* A problem is known by its file. */
static void add_claim(Module *module, Claim *claim)
{
    const char *path = module->source->path;
    const char *base = strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
    const char *dot = strrchr(base, '.');
    claim->name =
        text_format("%.*s", (int)(dot && dot > base ? (size_t)(dot - base) : strlen(base)), base);
    if (module->claims.count > 0)
        claim->name = text_format("%s_%zu", claim->name, module->claims.count + 1);
    VECTOR_PUSH(&module->claims, claim);
}

static bool is_negation(const TipNode *node)
{
    return node->global && node->global->role == TIP_NOT;
}

/* Plain SMT-LIB has no `prove`. It asserts the negated goal, and asks whether that is consistent.
 */
static const TipFormula *take_negated_goal(TipTheory *theory, Span span)
{
    TipFormulas *assertions = &theory->assertions;
    TipFormula *goal = NEW(TipFormula);
    for (size_t i = assertions->count; i-- > 0;) {
        if (assertions->items[i]->type_parameters > 0 || !is_negation(assertions->items[i]->node))
            continue;
        *goal = *assertions->items[i];
        goal->node = goal->node->kids.items[0];
        memmove(&assertions->items[i], &assertions->items[i + 1],
                (--assertions->count - i) * sizeof(TipFormula *));
        return goal;
    }
    goal->span = span;
    goal->node = tip_node(TIP_NAME, span, symbol_of("false"));
    goal->node->global = map_get(&theory->globals, goal->node->name);
    return goal;
}

static bool starts_with(const TipCommand *command, const char *word)
{
    return command->kind == TIP_OTHER_COMMAND
           && strncmp(command->headers.items[0]->name->text, word, strlen(word)) == 0;
}

/* `file` without the commands that no question sees: those after `exit` and, in plain SMT-LIB,
   the assertions after the last `check-sat`. */
static const TipFile *asked_part(const TipFile *file)
{
    size_t end = 0;
    size_t last_check = SIZE_MAX;
    bool proves = false;
    for (; end < file->commands.count && !starts_with(&file->commands.items[end], "exit"); end++) {
        last_check = starts_with(&file->commands.items[end], "check-sat") ? end : last_check;
        proves |= file->commands.items[end].kind == TIP_PROVE;
    }
    TipFile *part = NEW(TipFile);
    part->tokens = file->tokens;
    for (size_t i = 0; i < end; i++)
        if (proves || i < last_check || file->commands.items[i].kind != TIP_ASSERT)
            VECTOR_PUSH(&part->commands, file->commands.items[i]);
    return part;
}

static void add_claims(Module *module, TipTheory *theory, const TipFile *file)
{
    const TipCommand *check = NULL;
    for (size_t i = 0; i < file->commands.count; i++) {
        const TipCommand *command = &file->commands.items[i];
        check = starts_with(command, "check-sat") ? command : check;
        if (command->kind != TIP_PROVE)
            continue;
        Claim *claim = claim_new(theory, file, command->bodies.items[0], command->span);
        add_claim(module, claim);
        if (!claim->unsupported)
            tip_state(theory, theory->goals.items[module->claims.count - 1], claim);
    }
    if (!check || module->claims.count > 0)
        return;
    const TipFormula *goal = theory->foreign ? NULL : take_negated_goal(theory, check->span);
    Claim *claim =
        claim_new(theory, file, goal ? goal->node : NULL, goal ? goal->span : check->span);
    add_claim(module, claim);
    if (goal)
        tip_state(theory, goal, claim);
}

/* The program has each function that can be expressed: once, or at the types that it is used at. */
static void add_functions(TipTheory *theory)
{
    TipTranslator translator = {.theory = theory};
    for (size_t i = 0; i < theory->declared.count; i++) {
        TipGlobal *global = theory->declared.items[i];
        if (global->role == TIP_DEFINED && !global->specialised)
            (void)tip_instance(&translator, global, NULL);
    }
    tip_finish(theory);
    for (size_t i = 0; i < theory->declared.count; i++) {
        const TipGlobal *global = theory->declared.items[i];
        for (size_t j = 0; global->role == TIP_DEFINED && j < global->instances.count; j++) {
            const Function *function = global->instances.items[j].function;
            if (!tip_unsupported_behind(theory, function->term))
                program_add_function(theory->program, function);
        }
    }
}

static const Module *load(const Source *source, const Settings *settings, Diagnostics *diagnostics)
{
    (void)settings;
    const TipFile *file = tip_parse(source, TIP_START_FILE, diagnostics);
    if (!file)
        return NULL;
    file = asked_part(file);
    TipTheory *theory = tip_theory_new();
    if (!tip_declare(theory, file, diagnostics) && !theory->foreign)
        return NULL;
    if (!theory->foreign)
        tip_hide_quantified_sorts(theory);
    Module *module = NEW(Module);
    *module = (Module){
        .language = &tip_language, .source = source, .program = theory->program, .state = theory};
    add_claims(module, theory, file);
    if (!theory->foreign)
        add_functions(theory);
    return module;
}

static const Query *read_term(const Module *module, const Source *source, Diagnostics *diagnostics)
{
    TipTheory *theory = module->state;
    const TipFile *file = tip_parse(source, TIP_START_TERM, diagnostics);
    const TipFormula *term =
        file && !theory->foreign ? tip_check_open(theory, file->term, NULL, diagnostics) : NULL;
    if (file && theory->foreign)
        diagnose_error(diagnostics, file->term->span, "%s", theory->foreign);
    return term ? tip_query(theory, term, diagnostics) : NULL;
}

static const Claim *read_claim(const Module *module, const Source *source, Diagnostics *diagnostics)
{
    TipTheory *theory = module->state;
    const TipFile *file = tip_parse(source, TIP_START_CLAIM, diagnostics);
    const TipFormula *formula =
        file && !theory->foreign ? tip_check_open(theory, file->term, theory->boolean, diagnostics)
                                 : NULL;
    if (!formula && !(file && theory->foreign))
        return NULL;
    Claim *claim = claim_new(theory, file, file->term, file->term->span);
    if (formula)
        tip_state(theory, formula, claim);
    return claim;
}

static void print_untyped(const Module *module, Printer *printer, Text *out, const Term *term)
{
    tip_print(module->state, printer, out, term, NULL);
}

static void print_typed(const Module *module, Printer *printer, Text *out, const Term *value,
                        const Type *type)
{
    tip_print(module->state, printer, out, value, type);
}

static void print_sort(const Module *module, Text *out, const Type *type)
{
    (void)module;
    text_add(out, tip_show_sort(type, NULL));
}

static NamedFunctions functions(const Module *module)
{
    const TipTheory *theory = module->state;
    NamedFunctions own = {0};
    for (size_t i = 0; i < theory->declared.count; i++) {
        const TipGlobal *global = theory->declared.items[i];
        if (global->role == TIP_DEFINED && global->span.source == module->source)
            VECTOR_PUSH(&own, diff_name_only(global->name, global->span));
    }
    return own;
}

static void print_equation(const Module *module, Printer *printer, Text *out,
                           const Equation *equation)
{
    bool holds = term_equal(equation->right, term_boolean(true));
    bool fails = term_equal(equation->right, term_boolean(false));
    text_add(out, holds ? "" : fails ? "(not " : "(= ");
    print_untyped(module, printer, out, equation->left);
    if (!holds && !fails) {
        text_add_char(out, ' ');
        print_untyped(module, printer, out, equation->right);
    }
    text_add(out, holds ? "" : ")");
}

static void print_formula(const Module *module, Printer *printer, Text *out, const Sequent *sequent)
{
    for (size_t i = 0; i < sequent->premises.count; i++) {
        text_add(out, i == 0 ? "(=> " : "");
        print_equation(module, printer, out, &sequent->premises.items[i]);
        text_add_char(out, ' ');
    }
    print_equation(module, printer, out, &sequent->goal);
    text_add(out, sequent->premises.count > 0 ? ")" : "");
}

/* Selectors and equality are auxiliary, as no file defines them. */
static bool can_write(const Module *module, const Function *function)
{
    const TipTheory *theory = module->state;
    return !function->auxiliary || map_get(&theory->globals, function->name);
}

/* A formula that can follow `prove`. */
static const char *state_claim(const Module *module, Printer *printer, const Sequent *sequent,
                               Functions helpers)
{
    if (helpers.count > 0)
        return NULL;
    Text out = {0};
    unsigned sorts = sequent_type_variables(sequent);
    for (unsigned i = 0; i < sorts; i++)
        text_printf(&out, "%s%s%s", i == 0 ? "(par (" : "", tip_show_sort(type_variable(i), NULL),
                    i + 1 == sorts ? ") " : " ");
    Variables variables = sequent_variables(sequent);
    for (size_t i = 0; i < variables.count; i++) {
        text_add(&out, i == 0 ? "(forall ((" : "(");
        print_untyped(module, printer, &out, variables.items[i]->term);
        text_printf(&out, " %s)%s", tip_show_sort(variables.items[i]->type, NULL),
                    i + 1 == variables.count ? ") " : " ");
    }
    print_formula(module, printer, &out, sequent);
    return text_format("%s%s%s", text_string(&out), variables.count > 0 ? ")" : "",
                       sorts > 0 ? ")" : "");
}

static Relations relations(const Module *module, const Claim *claim)
{
    (void)module;
    return *(const Relations *)claim->state;
}

const Language tip_language = {
    .name = "tip",
    .extension = ".smt2",
    .load = load,
    .read_term = read_term,
    .read_claim = read_claim,
    .functions = functions,
    .revise = diff_revise_by_text,
    .print_term = print_untyped,
    .print_type = print_sort,
    .print_value = print_typed,
    .print_sequent = print_formula,
    .can_write = can_write,
    .state_claim = state_claim,
    .relations = relations,
};
