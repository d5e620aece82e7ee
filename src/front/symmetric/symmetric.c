#include "front/symmetric/symmetric.h"

#include "front/calculus/grammars.h"
#include "front/symmetric/coding.h"
#include "front/symmetric/compile.h"
#include "front/symmetric/formula.h"
#include "front/symmetric/notation.h"

static SymmetricCompiler *compiler_of(const CalculusFile *file)
{
    return file->state;
}

static Reducer reducer_of(const CalculusFile *file)
{
    const SymmetricCompiler *compiler = compiler_of(file);
    return compiler->combinatory ? ccl_reducer(compiler->priority)
                                 : symmetric_reducer(compiler->priority);
}

/* A parameter would stand for a lambda, and combinatory logic has none. */
static bool has_no_parameters(const CalculusFile *file, Diagnostics *diagnostics)
{
    for (size_t i = 0; i < file->entries.count; i++) {
        const Entry *entry = &file->entries.items[i];
        if (entry->kind == ENTRY_EQUATION && entry->left->kind == PHRASE_APPLY) {
            diagnose_error(diagnostics, entry->left->span,
                           "only a name without parameters can be defined in combinatory logic; "
                           "to state an equation, make it a law");
            return false;
        }
    }
    return true;
}

static bool prepare(CalculusFile *file, Diagnostics *diagnostics)
{
    bool combinatory = file->module.language == &ccl_language;
    if (combinatory && !has_no_parameters(file, diagnostics))
        return false;
    int priority =
        calculus_setting(file, "strategy", file->settings.strategy, priority_names, diagnostics);
    if (priority < 0)
        return false;
    file->strategy = priority;
    file->state = NEW(SymmetricCompiler);
    *compiler_of(file) = symmetric_compiler(file->scope.operators, combinatory, (Priority)priority);
    return true;
}

static bool check(CalculusFile *file, LocatedTerm subject, Diagnostics *diagnostics)
{
    Judgement judgement = {.scope = &file->scope, .diagnostics = diagnostics};
    return judgement_infer(&judgement, subject, &(Formula){0});
}

static bool compile(CalculusFile *file, LocatedTerm subject, Query *query, Diagnostics *diagnostics)
{
    (void)diagnostics;
    SymmetricCompiler *compiler = compiler_of(file);
    query->term = symmetric_compile(compiler, subject.term);
    query->type = runtime_type(&compiler->runtime, symmetric_result_type(compiler));
    return true;
}

static bool equate(CalculusFile *file, const Variables *variables, const LocatedTerm *sides,
                   Claim *claim, Diagnostics *diagnostics)
{
    (void)variables;
    Judgement judgement = {.scope = &file->scope, .diagnostics = diagnostics};
    Formula type = {0};
    Formula other = {0};
    if (!judgement_infer(&judgement, sides[0], &type)
        || !judgement_infer(&judgement, sides[1], &other)
        || !judgement_require(&judgement, other, type, sides[1].span, "the right side"))
        return false;
    SymmetricCompiler *compiler = compiler_of(file);
    const Term *left = symmetric_compile(compiler, sides[0].term);
    const Term *right = symmetric_compile(compiler, sides[1].term);
    claim->sequent =
        runtime_sequent(&compiler->runtime, left, right, symmetric_result_type(compiler));
    claim->equality = text_format("the same normal form under the strategy %s",
                                  priority_names[compiler->priority]);
    return true;
}

static const char *show_result(const CalculusFile *file, const Term *value)
{
    return reducer_of(file).show(symmetric_decompile(compiler_of(file), value));
}

static void print(const Module *module, Printer *printer, Text *out, const Term *term)
{
    SymmetricCompiler *compiler = compiler_of(module->state);
    if (runtime_is_result(&compiler->runtime, term, symmetric_result_type(compiler)))
        text_add(out, show_result(module->state, term));
    else
        print_term(printer, out, term);
}

static const char *summarise_proof(const Module *module, const Claim *claim)
{
    const Term *form = runtime_short_value(claim->sequent->goal.left);
    return text_format("both sides reduce to %s",
                       form ? show_result(module->state, form) : "the same normal form");
}

static Completion eval_subject(const Request *request, CalculusFile *file, LocatedTerm subject)
{
    Completion completion = COMPLETION_DONE;
    const Term *compiled = symmetric_compile(compiler_of(file), subject.term);
    request_line(request, show_result(file, runtime_evaluate(request, compiled, &completion)));
    return completion;
}

static Completion type_subject(const Request *request, CalculusFile *file, LocatedTerm subject)
{
    Judgement judgement = {.scope = &file->scope, .diagnostics = request->diagnostics};
    Formula type = {0};
    if (!judgement_infer(&judgement, subject, &type))
        return COMPLETION_BAD_INPUT;
    request_line(request, text_format("%s%s", subject_label(request, file, subject),
                                      judgement_show(&judgement, type)));
    return COMPLETION_DONE;
}

static Completion reduce_subject(const Request *request, CalculusFile *file, LocatedTerm subject)
{
    Reducer reducer = reducer_of(file);
    return calculus_reduce_by(&reducer, request, scope_expand(&file->scope, subject.term));
}

static Completion translate_subject(const Request *request, CalculusFile *file, LocatedTerm subject)
{
    bool combinatory = compiler_of(file)->combinatory;
    const char *const targets[] = {combinatory ? "lsym" : "ccl", "hll", NULL};
    if (choice_of("target", request->settings->to, targets, request->diagnostics) < 0)
        return COMPLETION_BAD_INPUT;
    const Operators *operators = file->scope.operators;
    const Term *term = scope_expand(&file->scope, subject.term);
    term = combinatory ? coding_to_symmetric(operators, term) : coding_to_ccl(operators, term);
    if (!term) {
        diagnose_error(request->diagnostics, subject.span,
                       "bracket abstraction makes millions of combinators of this term");
        return COMPLETION_BAD_INPUT;
    }
    request_line(request, combinatory ? symmetric_show(term) : ccl_show(term));
    return COMPLETION_DONE;
}

static const Calculus calculus = {
    .prepare = prepare,
    .check = check,
    .compile = compile,
    .equate = equate,
    .eval = eval_subject,
    .type = type_subject,
    .reduce = reduce_subject,
    .translate = translate_subject,
};

static const Module *load_symmetric(const Source *source, const Settings *settings,
                                    Diagnostics *diagnostics)
{
    return calculus_load(&symmetric_language, symmetric_grammar, &calculus, source, settings,
                         diagnostics);
}

static const Module *load_ccl(const Source *source, const Settings *settings,
                              Diagnostics *diagnostics)
{
    return calculus_load(&ccl_language, ccl_grammar, &calculus, source, settings, diagnostics);
}

const Language symmetric_language = {
    .name = "symmetric",
    .extension = ".lsym",
    .load = load_symmetric,
    .print_term = print,
    .print_program = calculus_print_program,
    .summarise_proof = summarise_proof,
    .translate = calculus_translate,
    .names = calculus_names,
    CALCULUS_HOOKS,
};

const Language ccl_language = {
    .name = "ccl",
    .extension = ".ccl",
    .load = load_ccl,
    .print_term = print,
    .print_program = calculus_print_program,
    .summarise_proof = summarise_proof,
    .translate = calculus_translate,
    .names = calculus_names,
    CALCULUS_HOOKS,
};
