#include "front/scheme/scheme.h"

#include "base/guard.h"
#include "front/calculus/grammars.h"
#include "front/lambda/equate.h"
#include "front/lambda/evaluate.h"
#include "front/scheme/control.h"
#include "front/scheme/cps.h"
#include "front/scheme/direct.h"
#include "front/scheme/notation.h"
#include "front/scheme/proposition.h"
#include "front/scheme/typing.h"
#include "term/unify.h"

#include <string.h>

extern const char embedded_classical_scm[];

enum {
    RESIDUAL_STEPS = 1000 * 1000
};

typedef struct SchemeState {
    SchemeStrategy strategy;
    LambdaCompiler *compiler; /* Runs a transform when its result has to be read. */
} SchemeState;

static SchemeState *state_of(const CalculusFile *file)
{
    return file->state;
}

static bool by_name(const CalculusFile *file)
{
    return strategy_is_by_name(state_of(file)->strategy);
}

static bool import_library(CalculusFile *file, Diagnostics *diagnostics)
{
    bool wanted = false;
    for (size_t i = 0; i < file->entries.count; i++) {
        const Entry *entry = &file->entries.items[i];
        if (entry->kind == ENTRY_IMPORT && strcmp(entry->name->name->text, "classical") != 0) {
            diagnose_error(diagnostics, entry->name->span, "the only library is classical");
            return false;
        }
        wanted = wanted || entry->kind == ENTRY_IMPORT;
    }
    Entries library = {0};
    if (wanted
        && !scheme_grammar(source_of("<classical>", embedded_classical_scm), &library, diagnostics))
        return false;
    for (size_t i = 0; i < library.count; i++)
        if (!scope_declare(&file->scope, &library.items[i], diagnostics))
            return false;
    return true;
}

/* An integer is a constant that goes by its shortest spelling, so that 1, +1 and 01 are one. */
static const Term *provide(void *scope, const Phrase *name, Diagnostics *diagnostics)
{
    const char *text = name->name->text;
    const char *digits = text + (text[0] == '-' || text[0] == '+');
    size_t count = strspn(digits, "0123456789");
    if (count > 0 && (digits[count] == '.' || digits[count] == '/')) {
        diagnose_error(diagnostics, name->span, "the only numbers are integers");
        return NULL;
    }
    if (count == 0 || digits[count] != '\0')
        return scope_free_variable(scope, name->name);
    digits += strspn(digits, "0");
    return scope_free_variable(
        scope, symbol_of(*digits ? text_format("%s%s", text[0] == '-' ? "-" : "", digits) : "0"));
}

static bool prepare(CalculusFile *file, Diagnostics *diagnostics)
{
    int strategy =
        calculus_setting(file, "strategy", file->settings.strategy, scheme_strategies, diagnostics);
    if (strategy < 0)
        return false;
    file->state = NEW(SchemeState);
    *state_of(file) = (SchemeState){(SchemeStrategy)strategy, lambda_compiler_new(ENCODING_SCOTT)};
    file->strategy = by_name(file);
    file->scope.provide = provide;
    file->scope.provider = &file->scope;
    return import_library(file, diagnostics);
}

/* The untyped rules take any term, so a command of our own types only the terms that it needs. */
static bool check(CalculusFile *file, LocatedTerm subject, Diagnostics *diagnostics)
{
    Typing typing = typing_new(&file->scope, diagnostics);
    return file->settings.hook_only || typing_infer(&typing, subject);
}

static Transform way_into_hll(const CalculusFile *file)
{
    return by_name(file) ? CPS_BY_NAME : CPS_COMPACT;
}

static const Term *pure_transform(CalculusFile *file, const Term *term)
{
    return cps_term(way_into_hll(file), NULL, scope_expand(&file->scope, term));
}

/* Gives transforms their types in HLL, where the answer type is a variable like the atoms. */
typedef struct Embedding {
    const Type *type;
    Substitution variables;
} Embedding;

static const Type *without_integers(const Typing *typing, const Type *type, const Type *stand_in)
{
    guard_stack();
    if (type->kind != TYPE_FUNCTION)
        return type == typing->integer ? stand_in : type;
    return type_function(without_integers(typing, type->arguments[0], stand_in),
                         without_integers(typing, type->arguments[1], stand_in));
}

static Embedding embed(const CalculusFile *file, Typing *typing, const Type *type)
{
    CpsTypes types = {way_into_hll(file), type_unknown(0), typing->falsity};
    const Type *integer = type_unknown(0);
    unsigned next = 0;
    type = without_integers(typing, cps_computation_type(&types, type), integer);
    Embedding embedding = {.type = type_generalize(type, &next)};
    for (size_t i = 0; i < typing->free.count; i++) {
        const Variable *free = typing->free.items[i];
        type = cps_variable_type(&types, free, typing_assumption(typing, free));
        type = type_generalize(without_integers(typing, type, integer), &next);
        VECTOR_PUSH(&embedding.variables,
                    (Binding){free, variable_new(free->name, type, false)->term});
    }
    return embedding;
}

static bool compile(CalculusFile *file, LocatedTerm subject, Query *query, Diagnostics *diagnostics)
{
    Typing typing = typing_new(&file->scope, diagnostics);
    const Type *type = typing_infer(&typing, subject);
    if (!type)
        return false;
    Embedding embedding = embed(file, &typing, type);
    query->term = term_substitute(pure_transform(file, subject.term), &embedding.variables);
    query->type = embedding.type;
    return true;
}

static bool equate(CalculusFile *file, const Variables *variables, const LocatedTerm *sides,
                   Claim *claim, Diagnostics *diagnostics)
{
    (void)variables;
    Typing typing = typing_new(&file->scope, diagnostics);
    const Type *type = typing_infer(&typing, sides[0]);
    const Type *other = type ? typing_infer(&typing, sides[1]) : NULL;
    if (!other || !typing_require(&typing, other, type, sides[1].span, "the right side"))
        return false;
    const Term *left = pure_transform(file, sides[0].term);
    const Term *right = pure_transform(file, sides[1].term);
    bool normalised = lambda_equate(state_of(file)->compiler, left, right, claim);
    claim->equality = by_name(file) ? "beta-eta conversion of the call-by-name CPS transforms"
                                    : "beta-eta conversion of the call-by-value CPS transforms";
    if (normalised)
        return true;
    /* The normal forms are too far off to compare, but the typed transforms may still be shown
     * equal. */
    Embedding embedding = embed(file, &typing, type);
    Equation goal = {term_substitute(left, &embedding.variables),
                     term_substitute(right, &embedding.variables), embedding.type};
    claim->sequent = sequent_new((Equations){0}, goal);
    claim->proof_only = true;
    claim->inconclusive = "the CPS transforms seem to differ, but their normal forms are too far "
                          "off to compare";
    claim->refute_only = false;
    claim->fallback = NULL;
    return true;
}

static const char *show_normal_form(const CalculusFile *file, const Term *form)
{
    return scheme_show(direct_style(file->scope.operators, by_name(file), form));
}

static void print(const Module *module, Printer *printer, Text *out, const Term *term)
{
    const Term *form = lambda_decompile(state_of(module->state)->compiler, term);
    if (form)
        text_add(out, show_normal_form(module->state, form));
    else
        print_term(printer, out, term);
}

static const char *summarise_proof(const Module *module, const Claim *claim)
{
    const Term *tree = claim->proof_only ? NULL : runtime_short_value(claim->sequent->goal.left);
    if (!tree)
        return "the CPS transforms of both sides convert to the same term";
    const Term *form = lambda_decompile(state_of(module->state)->compiler, tree);
    return text_format(
        "the CPS transforms of both sides convert to %s, which in direct style is %s",
        scheme_show(form), show_normal_form(module->state, form));
}

/* A residual program is a transform too, with definitions in it. */
static void print_residual(const Module *module, Text *out, const Program *program,
                           const Term *goal)
{
    Budget budget = budget_new(RESIDUAL_STEPS, 0);
    const Term *form = lambda_normalise(encode_term(&(Encoder){0}, goal), &budget);
    if (budget.exhausted)
        print_program(printer_new(), out, program, goal);
    else
        text_printf(out, "%s\n", show_normal_form(module->state, form));
}

static Completion eval_subject(const Request *request, CalculusFile *file, LocatedTerm subject)
{
    Typing typing = typing_new(&file->scope, request->diagnostics);
    if (!typing_infer(&typing, subject))
        return COMPLETION_BAD_INPUT;
    LambdaCompiler *compiler = state_of(file)->compiler;
    Completion completion = COMPLETION_DONE;
    const Term *compiled = lambda_compile_result(compiler, pure_transform(file, subject.term));
    const Term *form = lambda_decompile(compiler, runtime_evaluate(request, compiled, &completion));
    request_line(request, show_normal_form(file, form));
    return completion;
}

/* "x : a, f : a -> b |- ", with the types translated unless `translation` is null. */
static const char *show_assumptions(Typing *typing, TypeNames *names, const CpsTypes *translation)
{
    Text out = {0};
    for (size_t i = 0; i < typing->free.count; i++) {
        const Variable *free = typing->free.items[i];
        const Type *type = typing_assumption(typing, free);
        if (scheme_is_numeral(free->term))
            continue;
        if (translation)
            type = cps_variable_type(translation, free, type);
        text_printf(&out, "%s%s : %s", out.length ? ", " : "", free->name->text,
                    proposition_type(names, type));
    }
    text_add(&out, out.length ? " |- " : "");
    return text_string(&out);
}

static Completion type_subject(const Request *request, CalculusFile *file, LocatedTerm subject)
{
    Typing typing = typing_new(&file->scope, request->diagnostics);
    const Type *type = typing_infer(&typing, subject);
    if (!type)
        return COMPLETION_BAD_INPUT;
    TypeNames names = {0};
    const char *assumptions = show_assumptions(&typing, &names, NULL);
    const char *name = *assumptions ? NULL : proposition_name(type);
    Text out = {0};
    text_printf(&out, "%s%s%s\n", subject_label(request, file, subject), assumptions,
                proposition_type(&names, type));
    text_printf(&out, "  proves %s", proposition_reading(&names, type));
    if (name)
        text_printf(&out, ", %s", name);
    request_line(request, text_string(&out));
    return COMPLETION_DONE;
}

static Completion reduce_subject(const Request *request, CalculusFile *file, LocatedTerm subject)
{
    const Term *term = scope_expand(&file->scope, subject.term);
    if (strategy_is_typed(state_of(file)->strategy)) {
        Typing typing = typing_new(&file->scope, request->diagnostics);
        if (!typing_infer(&typing, subject))
            return COMPLETION_BAD_INPUT;
        term = scheme_top_level(file->scope.operators, term);
    }
    Reducer reducer = scheme_reducer(state_of(file)->strategy);
    return calculus_reduce_by(&reducer, request, term);
}

/* The translation of the type, as a comment. An untyped term is transformed all the same. */
static const char *show_transformed_type(CalculusFile *file, LocatedTerm subject,
                                         Transform transform)
{
    Typing typing = typing_new(&file->scope, &(Diagnostics){0});
    const Type *type = typing_infer(&typing, subject);
    if (!type)
        return "; untyped";
    CpsTypes types = {transform, type_data(data_new(symbol_of("o"), 0), NULL),
                      transform == CPS_BY_NAME ? typing.falsity : NULL};
    TypeNames names = {0};
    const char *assumptions = show_assumptions(&typing, &names, &types);
    return text_format("; %s%s", assumptions,
                       proposition_type(&names, cps_computation_type(&types, type)));
}

static Completion translate_subject(const Request *request, CalculusFile *file, LocatedTerm subject)
{
    static const char *const targets[] = {"cps", "compact-cps", "hll", NULL};
    int target = choice_of("target", request->settings->to, targets, request->diagnostics);
    if (target < 0)
        return COMPLETION_BAD_INPUT;
    if (target > 0 && by_name(file)) {
        diagnose_error(request->diagnostics, (Span){0}, "the compact transform is by value only");
        return COMPLETION_BAD_INPUT;
    }
    Transform plain = by_name(file) ? CPS_BY_NAME : CPS_BY_VALUE;
    Transform transform = target > 0 ? CPS_COMPACT : plain;
    const Term *term = scope_expand(&file->scope, subject.term);
    request_line(request, show_transformed_type(file, subject, transform));
    request_line(request, scheme_show(cps_term(transform, file->scope.operators, term)));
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

static const Module *load(const Source *source, const Settings *settings, Diagnostics *diagnostics)
{
    return calculus_load(&scheme_language, scheme_grammar, &calculus, source, settings,
                         diagnostics);
}

const Language scheme_language = {
    .name = "scheme",
    .extension = ".scm",
    .load = load,
    .print_term = print,
    .print_program = print_residual,
    .summarise_proof = summarise_proof,
    .translate = calculus_translate,
    .names = calculus_names,
    CALCULUS_HOOKS,
};
