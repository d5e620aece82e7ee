#include "front/lambda/lambda.h"

#include "front/calculus/calculus.h"
#include "front/calculus/grammars.h"
#include "front/common/import.h"
#include "front/hll/hll.h"
#include "front/lambda/beta.h"
#include "front/lambda/data.h"
#include "front/lambda/decode.h"
#include "front/lambda/equate.h"
#include "front/lambda/erase.h"
#include "front/lambda/evaluate.h"
#include "front/lambda/export.h"
#include "front/lambda/notation.h"
#include "front/lambda/retell.h"
#include "front/module.h"
#include "term/infer.h"
#include "term/substitute.h"

#include <stdlib.h>
#include <string.h>

enum {
    NUMERAL_DIGITS = 6,
    DECIMAL = 10,
    HLL_STEPS_PER_BETA = 4,
    REPLAYED_STEPS = 100 * 1000,
};

typedef struct LambdaState {
    LambdaStrategy strategy;
    LambdaCompiler *compiler;
    Program imported;
    Map retellers; /* By printer. */
} LambdaState;

static LambdaState *state_of(const CalculusFile *file)
{
    return file->state;
}

static const Term *pure(const CalculusFile *file, const Term *term)
{
    return encode_term(&state_of(file)->compiler->encoder, term);
}

static const Term *provide(void *provider, const Phrase *phrase, Diagnostics *diagnostics)
{
    CalculusFile *file = provider;
    const Symbol *name = phrase->name;
    const Constructor *constructor = program_constructor(&file->scope.data, name);
    if (constructor)
        return encode_constructor(&state_of(file)->compiler->encoder, constructor);
    const Function *function = program_function(&state_of(file)->imported, name);
    if (function)
        return function->term;
    if (strspn(name->text, "0123456789") < name->length)
        return scope_free_variable(&file->scope, name);
    if (name->length <= NUMERAL_DIGITS)
        return encode_numeral(strtoul(name->text, NULL, DECIMAL));
    diagnose_error(diagnostics, phrase->span, "a numeral has at most %d digits", NUMERAL_DIGITS);
    return NULL;
}

static void *load_hll(void *diagnostics, const Source *source)
{
    return (void *)hll_language.load(source, &(Settings){0}, diagnostics);
}

static const Module *load_import(const CalculusFile *file, const Entry *entry,
                                 Diagnostics *diagnostics)
{
    const Symbol *name = entry->name->name;
    if (strcmp(name->text, "Prelude") == 0)
        return hll_whole_prelude();
    if (name->text[0] != '"') {
        diagnose_error(diagnostics, entry->name->span,
                       "the only built-in module is Prelude; for a file, write import \"%s.hll\"",
                       name->text);
        return NULL;
    }
    const Source *source = file->module.source;
    const char *relative = text_format("%.*s", (int)name->length - 2, name->text + 1);
    Importer importer = importer_new(source, load_hll, diagnostics);
    return import_file(&importer, import_path(source, relative), entry->name->span, diagnostics);
}

static bool import_definitions(CalculusFile *file, Diagnostics *diagnostics)
{
    for (size_t i = 0; i < file->entries.count; i++) {
        if (file->entries.items[i].kind != ENTRY_IMPORT)
            continue;
        const Module *module = load_import(file, &file->entries.items[i], diagnostics);
        if (!module)
            return false;
        const Program *program = module->program;
        for (size_t j = 0; j < program->data_types.count; j++)
            program_add_data(&file->scope.data, program->data_types.items[j]);
        for (size_t j = 0; j < program->functions.count; j++)
            if (!program->functions.items[j]->auxiliary)
                program_add_function(&state_of(file)->imported, program->functions.items[j]);
    }
    return true;
}

static bool prepare(CalculusFile *file, Diagnostics *diagnostics)
{
    const Settings *settings = &file->settings;
    int strategy =
        calculus_setting(file, "strategy", settings->strategy, lambda_strategies, diagnostics);
    int encoding =
        calculus_setting(file, "encoding", settings->encoding, lambda_encodings, diagnostics);
    if (strategy < 0 || encoding < 0)
        return false;
    file->state = NEW(LambdaState);
    state_of(file)->strategy = (LambdaStrategy)strategy;
    state_of(file)->compiler = lambda_compiler_new((Encoding)encoding);
    file->scope.recursive = true;
    file->scope.lets = settings->recursive_let ? LET_RECURSIVE : LET_WARNED;
    file->scope.provide = provide;
    file->scope.provider = file;
    if (!import_definitions(file, diagnostics))
        return false;
    const DataTypes *types = &file->scope.data.data_types;
    size_t imported = types->count;
    if (!data_declare(&file->scope.data, &file->entries, diagnostics))
        return false;
    /* Results are decoded at the file's own types, and at the imported ones that it uses. */
    for (size_t i = imported; i < types->count; i++)
        program_add_data(&state_of(file)->compiler->encoder.data, types->items[i]);
    return true;
}

static bool compile(CalculusFile *file, LocatedTerm subject, Query *query, Diagnostics *diagnostics)
{
    (void)diagnostics;
    LambdaCompiler *compiler = state_of(file)->compiler;
    query->term = lambda_compile_result(compiler, pure(file, subject.term));
    query->type = runtime_type(&compiler->runtime, "Tree");
    return true;
}

static bool quantify(CalculusFile *file, const Phrase *quantifiers, Phrase *names,
                     Variables *variables, Diagnostics *diagnostics)
{
    return data_quantify(&file->scope.data, quantifiers, names, variables, diagnostics);
}

static bool equate(CalculusFile *file, const Variables *variables, const LocatedTerm *sides,
                   Claim *claim, Diagnostics *diagnostics)
{
    (void)diagnostics;
    const Term *left = pure(file, sides[0].term);
    const Term *right = pure(file, sides[1].term);
    bool quantified = false;
    for (unsigned i = 0; i < variables->count; i++)
        quantified |= term_mentions_index(left, i) || term_mentions_index(right, i);
    if (quantified)
        lambda_equate_for_all(state_of(file)->compiler, variables, left, right, claim);
    else
        lambda_equate(state_of(file)->compiler, left, right, claim);
    return true;
}

static const Term *decode(const CalculusFile *file, const Term *term)
{
    return decode_term(&state_of(file)->compiler->encoder, term);
}

static void print(const Module *module, Printer *printer, Text *out, const Term *term)
{
    const CalculusFile *file = module->state;
    const Term *tree = lambda_decompile(state_of(file)->compiler, term);
    if (tree)
        text_add(out, lambda_show(decode(file, tree)));
    else
        print_term(printer, out, term);
}

/* Terms without a normal form have a proof with steps worth telling. */
static const char *summarise_proof(const Module *module, const Claim *claim)
{
    if (claim->proof_only)
        return NULL;
    const Term *form = runtime_short_value(claim->sequent->goal.left);
    if (!form)
        return "both sides convert to the same normal form";
    Text out = {0};
    print(module, printer_new(), &out, form);
    return text_format("both sides convert to %s", text_string(&out));
}

static Reteller *reteller_of(const Module *module, const Printer *printer)
{
    LambdaState *state = state_of(module->state);
    if (!map_get(&state->retellers, printer))
        map_put(&state->retellers, printer, reteller_new(module, state->compiler));
    return map_get(&state->retellers, printer);
}

static void print_step(const Module *module, Printer *printer, Text *out, const Term *term)
{
    text_add(out, retell_term(reteller_of(module, printer), term));
}

static bool can_write(const Module *module, const Function *function)
{
    return !lambda_is_helper(state_of(module->state)->compiler, function);
}

static const char *state_claim(const Module *module, Printer *printer, const Sequent *sequent,
                               Functions helpers)
{
    return helpers.count > 0 ? NULL : retell_claim(reteller_of(module, printer), sequent);
}

static Completion eval_subject(const Request *request, CalculusFile *file, LocatedTerm subject)
{
    LambdaCompiler *compiler = state_of(file)->compiler;
    Completion completion = COMPLETION_DONE;
    const Term *tree = runtime_evaluate(
        request, lambda_compile_result(compiler, pure(file, subject.term)), &completion);
    const Term *term = lambda_decompile(compiler, tree);
    if (completion != COMPLETION_DONE && term->kind == TERM_BOTTOM) {
        /* No part of the value showed, so show where the first beta steps lead. */
        uint64_t steps = request->budget->spent / HLL_STEPS_PER_BETA;
        Budget replay = budget_new(steps < REPLAYED_STEPS ? steps : REPLAYED_STEPS, 0);
        term = lambda_normalise(pure(file, subject.term), &replay);
    }
    if (completion != COMPLETION_DONE)
        term = term_elide(term, UNFINISHED_NODES);
    request_line(request, lambda_show(decode(file, term)));
    return completion;
}

static Completion type_subject(const Request *request, CalculusFile *file, LocatedTerm subject)
{
    const Term *term = calculus_expand(file, subject, request->diagnostics);
    if (!term)
        return COMPLETION_BAD_INPUT;
    Variables free = {0};
    term_collect_variables(term, &free);
    const Type *type = infer_type(term_lambdas(free.count, free.items, term), 0);
    Text out = {0};
    text_add(&out, subject_label(request, file, subject));
    for (size_t i = 0; type && i < free.count; i++, type = type->arguments[1])
        text_printf(&out, "%s : %s%s", free.items[i]->name->text, type_show(type->arguments[0]),
                    i + 1 < free.count ? ", " : " |- ");
    text_add(&out, type ? type_show(type) : "no simple type");
    request_line(request, text_string(&out));
    return COMPLETION_DONE;
}

static Completion normalise_subject(const Request *request, CalculusFile *file, LocatedTerm subject)
{
    const Term *form = lambda_normalise(pure(file, subject.term), request->budget);
    if (request->budget->exhausted) {
        request_line(request, lambda_show(term_elide(form, UNFINISHED_NODES)));
        return COMPLETION_OUT_OF_BUDGET;
    }
    const Term *decoded = decode(file, form);
    const char *line = lambda_show(form);
    request_line(request,
                 decoded == form ? line : text_format("%s  -- %s", line, lambda_show(decoded)));
    return COMPLETION_DONE;
}

static Completion reduce_subject(const Request *request, CalculusFile *file, LocatedTerm subject)
{
    const Settings *settings = request->settings;
    bool stepwise = settings->trace || settings->all || settings->emit || settings->to
                    || settings->strategy || state_of(file)->strategy != LAMBDA_NORMAL;
    if (!stepwise)
        return normalise_subject(request, file, subject);
    const Term *term = calculus_expand(file, subject, request->diagnostics);
    Reducer reducer = lambda_reducer(state_of(file)->strategy);
    return term ? calculus_reduce_by(&reducer, request, term) : COMPLETION_BAD_INPUT;
}

static Completion translate_subject(const Request *request, CalculusFile *file, LocatedTerm subject)
{
    static const char *const targets[] = {"debruijn", "free", "subterms", "lam", "hll", NULL};
    static const char *(*const shows[])(const Term *) = {lambda_show_nameless, lambda_show_free,
                                                         lambda_show_subterms, lambda_show};
    int target = choice_of("target", request->settings->to, targets, request->diagnostics);
    const Term *term = target < 0 ? NULL : calculus_expand(file, subject, request->diagnostics);
    if (!term)
        return COMPLETION_BAD_INPUT;
    request_line(request, shows[target](term));
    return COMPLETION_DONE;
}

/* Translates the term or the goal of another language's module, or else all its functions. */
static Completion translate_foreign(const Request *request)
{
    const Module *module = request->module;
    const char *name = request->settings->encoding;
    int encoding = name ? choice_of("encoding", name, lambda_encodings, request->diagnostics) : 0;
    const Query *goal = module->goal;
    if (request->term)
        goal = module->language->read_term(module, request->term, request->diagnostics);
    if (encoding < 0 || (request->term && !goal))
        return COMPLETION_BAD_INPUT;
    Encoder encoder = {.encoding = (Encoding)encoding};
    Terms goals = {0};
    if (goal)
        VECTOR_PUSH(&goals, encode_term(&encoder, goal->term));
    for (size_t i = 0; !goal && i < module->program->functions.count; i++)
        encode_term(&encoder, module->program->functions.items[i]->term);
    request->write(request->sink, lambda_export(&encoder, &goals));
    return COMPLETION_DONE;
}

static Completion translate(const Request *request)
{
    if (request->module->language != &lambda_language)
        return translate_foreign(request);
    return calculus_translate(request);
}

static Symbols names(const Module *module)
{
    const CalculusFile *file = module->state;
    Symbols all = calculus_names(module);
    program_collect_names(&file->scope.data, &all);
    program_collect_names(&state_of(file)->imported, &all);
    return all;
}

static const Calculus calculus = {
    .prepare = prepare,
    .compile = compile,
    .quantify = quantify,
    .desugar = pure,
    .equate = equate,
    .eval = eval_subject,
    .type = type_subject,
    .reduce = reduce_subject,
    .translate = translate_subject,
};

static const Module *load(const Source *source, const Settings *settings, Diagnostics *diagnostics)
{
    return calculus_load(&lambda_language, lambda_grammar, &calculus, source, settings,
                         diagnostics);
}

const Language lambda_language = {
    .name = "lambda",
    .extension = ".lam",
    .load = load,
    .names = names,
    .print_term = print,
    .print_program = calculus_print_program,
    .summarise_proof = summarise_proof,
    .print_step = print_step,
    .can_write = can_write,
    .state_claim = state_claim,
    .translate = translate,
    CALCULUS_HOOKS,
};
