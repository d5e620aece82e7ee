#include "front/curry/curry.h"

#include "front/curry/algebra/translate.h"
#include "front/curry/encode/claims.h"
#include "front/curry/print.h"
#include "front/curry/show.h"
#include "front/curry/subgoal.h"
#include "front/diff.h"

#include <inttypes.h>
#include <string.h>

/* A point-free operation without arguments takes (). */
static const Goal *started(const CurryFile *file, const Goal *goal, Diagnostics *diagnostics)
{
    const Core *unit = core_tuple(file->program, (Span){0}, &(Cores){0});
    const Type *input = goal && goal->type->kind == TYPE_FUNCTION ? goal->type->arguments[0] : NULL;
    if (!input || input->kind != TYPE_DATA || input->as.data != unit->as.constructor->data)
        return goal;
    return curry_goal_of(core_apply(goal->body->span, goal->body, 1, &unit), diagnostics);
}

/* The term, or `main` if that is null. Null if there is no `main`, or after a diagnostic. */
static const Goal *find_goal(const CurryFile *file, const Source *term, Diagnostics *diagnostics)
{
    const Operation *main = map_get(&file->by_name, symbol_of("main"));
    if (term)
        return started(file, curry_read_goal(file, term, diagnostics), diagnostics);
    return main ? started(file, curry_goal_of(core_call(main->span, main, 0, NULL), diagnostics),
                          diagnostics)
                : NULL;
}

static bool can_read(const CurryFile *file, const Source *source, bool is_claim)
{
    if (!is_claim)
        return curry_read_goal(file, source, NEW(Diagnostics)) != NULL;
    const Statement *statement = curry_read_statement(file, source, NEW(Diagnostics));
    return statement && !statement->unsupported;
}

/* The encoder under whose prelude `source` can be read, or else the module's own. A file that needs
   nothing of the standard Prelude may still be asked a question that does. */
static Encoder *encoder_for(const Module *module, const Source *source, bool is_claim)
{
    Encoder *own = module->state;
    own->latest = own;
    if (!source || own->file->program->is_standard || can_read(own->file, source, is_claim))
        return own;
    if (!own->standard) {
        own->standard = NEW(Encoder);
        *own->standard =
            (Encoder){.file = curry_load_standard(own->file), .semantics = own->semantics};
    }
    if (own->standard->file && can_read(own->standard->file, source, is_claim))
        own->latest = own->standard;
    return own->latest;
}

static const Query *query_of(Encoder *encoder, const Goal *goal)
{
    if (!goal)
        return NULL;
    Compiler *compiler = encoder_compiler(encoder);
    const Type *value = type_data(compiler->runtime->value, NULL);
    Query *query = NEW(Query);
    *query = (Query){goal_compile(encoder->file->program, goal, compiler),
                     type_data(runtime_constructor(compiler->runtime, "More")->data, &value),
                     goal->body->span};
    return query;
}

static void compile_module(Module *module, const Settings *settings, Diagnostics *diagnostics)
{
    Encoder *encoder = module->state;
    const CurryFile *file = encoder->file;
    for (size_t i = 0; i < file->statements.count; i++)
        VECTOR_PUSH(&module->claims, curry_claim(encoder, file->statements.items[i]));
    module->goal = query_of(encoder, find_goal(file, NULL, diagnostics));
    if (!settings->to)
        return;
    Compiler *compiler = encoder_compiler(encoder);
    for (size_t i = 0; i < file->program->operations.count; i++)
        program_add_function(module->program,
                             compile_operation(compiler, file->program->operations.items[i]));
    program_add_reachable(module->program, runtime_function(compiler->runtime, "values"));
}

static const Module *load(const Source *source, const Settings *settings, Diagnostics *diagnostics)
{
    bool strict = settings->strategy && strcmp(settings->strategy, "strict") == 0;
    if (settings->strategy && !strict && strcmp(settings->strategy, "lazy") != 0) {
        diagnose_error(diagnostics, (Span){0}, "for Curry, --strategy is lazy or strict, not '%s'",
                       settings->strategy);
        return NULL;
    }
    Encoder *encoder = NEW(Encoder);
    encoder->file = curry_load(source, diagnostics);
    encoder->semantics = strict ? SEMANTICS_STRICT : SEMANTICS_LAZY;
    if (!encoder->file)
        return NULL;
    Module *module = NEW(Module);
    *module = (Module){
        .language = &curry_language, .source = source, .program = NEW(Program), .state = encoder};
    if (!settings->hook_only)
        compile_module(module, settings, diagnostics);
    return module;
}

static const Query *read_term(const Module *module, const Source *term, Diagnostics *diagnostics)
{
    Encoder *encoder = encoder_for(module, term, false);
    return query_of(encoder, find_goal(encoder->file, term, diagnostics));
}

static const Claim *read_claim(const Module *module, const Source *claim, Diagnostics *diagnostics)
{
    Encoder *encoder = encoder_for(module, claim, true);
    const Statement *statement = curry_read_statement(encoder->file, claim, diagnostics);
    return statement ? curry_claim(encoder, statement) : NULL;
}

static Encoder *latest_encoder(const Module *module)
{
    Encoder *own = module->state;
    return own->latest ? own->latest : own;
}

static void show_type(const Module *module, Text *out, const Type *type)
{
    text_add(out, curry_show_type(curry_claim_type(latest_encoder(module), type)));
}

static void show_term(const Module *module, Printer *printer, Text *out, const Term *term)
{
    text_add(out, curry_print_term(latest_encoder(module), printer, term));
}

static void show_sequent(const Module *module, Printer *printer, Text *out, const Sequent *sequent)
{
    text_add(out, curry_print_sequent(latest_encoder(module), printer, sequent));
}

static bool can_write(const Module *module, const Function *function)
{
    return curry_can_write(latest_encoder(module), function);
}

static void show_definition(const Module *module, Printer *printer, Text *out,
                            const Function *function)
{
    text_add(out, curry_print_definition(latest_encoder(module), printer, function));
}

static const char *state_claim(const Module *module, Printer *printer, const Sequent *sequent,
                               Functions helpers)
{
    return curry_state_subgoal(latest_encoder(module), printer, sequent, helpers);
}

static Relations relations(const Module *module, const Claim *claim)
{
    (void)module;
    const Relations *operands = claim->state;
    return operands ? *operands : (Relations){0};
}

/* False, after a diagnostic, if the values of the goal could not be found or not be shown. */
static bool can_run(const Goal *goal, Diagnostics *diagnostics)
{
    const CoreRule *rule = goal->operation->rules.items[0];
    const char *unsupported = operation_unsupported(goal->operation);
    if (unsupported) {
        diagnose_error(diagnostics, goal->body->span, "this cannot be run: %s", unsupported);
        return false;
    }
    for (size_t i = 0; i < goal->variables.count; i++) {
        const Type *type = map_get(&rule->types, goal->variables.items[i]);
        if (type->kind == TYPE_FUNCTION) {
            diagnose_error(diagnostics, goal->body->span,
                           "'%s' is not defined, and a free variable cannot be a function",
                           goal->variables.items[i]->name->text);
            return false;
        }
    }
    if (goal->type->kind == TYPE_FUNCTION)
        diagnose_error(diagnostics, goal->body->span,
                       "this is a function of type %s; give it its arguments",
                       curry_show_scheme(goal->type));
    return goal->type->kind != TYPE_FUNCTION;
}

/* The number of lines written. */
static size_t write_answers(const Request *request, Solver *solver)
{
    const Settings *settings = request->settings;
    Map seen = {0};
    size_t count = 0;
    for (bool wanted = true; wanted && (settings->limit == 0 || count < settings->limit);) {
        const char *answer = solver_next(solver, request->budget);
        if (!answer)
            break;
        if (settings->all || map_add(&seen, symbol_of(answer))) {
            wanted = request->write(request->sink, text_format("%s\n", answer));
            count++;
        }
    }
    return count;
}

static Completion eval(const Request *request)
{
    Encoder *encoder = encoder_for(request->module, request->term, false);
    size_t errors = request->diagnostics->errors;
    const Goal *goal = find_goal(encoder->file, request->term, request->diagnostics);
    if (!goal && request->diagnostics->errors == errors)
        diagnose_error(request->diagnostics, (Span){0},
                       "%s has no 'main'; name a term after the file",
                       request->module->source->path);
    if (!goal || !can_run(goal, request->diagnostics))
        return COMPLETION_BAD_INPUT;
    Solver *solver = solver_new(encoder->file->program, goal, encoder_compiler(encoder));
    size_t count = write_answers(request, solver);
    if (request->settings->stats)
        request->note(
            text_format("values: %zu, reductions: %" PRIu64 "\n", count, request->budget->spent));
    if (request->budget->exhausted)
        return COMPLETION_OUT_OF_BUDGET;
    if (solver_has_crashed(solver)) {
        diagnose_error(request->diagnostics, goal->body->span,
                       "the run ended in `error`, in a division by zero, or at a free variable "
                       "that is used as a number or is compared with another");
        return COMPLETION_BAD_INPUT;
    }
    if (count == 0)
        diagnose_warning(request->diagnostics, (Span){0}, "there is no value");
    return COMPLETION_DONE;
}

static Completion type(const Request *request)
{
    const CurryFile *file = encoder_for(request->module, request->term, false)->file;
    Text out = {0};
    if (request->term) {
        const Goal *goal = curry_read_goal(file, request->term, request->diagnostics);
        if (!goal)
            return COMPLETION_BAD_INPUT;
        text_printf(&out, "%s\n", curry_show_scheme(goal->type));
    }
    for (size_t i = 0; !request->term && i < file->program->operations.count; i++) {
        const Operation *operation = file->program->operations.items[i];
        const char *name = curry_show_name(operation->name);
        if (operation->unsupported && operation->rules.count == 0)
            text_printf(&out, "-- %s: %s\n", name, operation->unsupported);
        else
            text_printf(&out, "%s :: %s\n", name, curry_show_scheme(operation->type));
    }
    request->write(request->sink, text_string(&out));
    return COMPLETION_DONE;
}

static NamedFunctions functions(const Module *module)
{
    const CurryFile *file = ((const Encoder *)module->state)->file;
    NamedFunctions own = {0};
    for (size_t i = 0; i < file->program->operations.count; i++) {
        const Operation *operation = file->program->operations.items[i];
        if (operation->span.source == module->source
            && map_get(&file->by_name, operation->name) == operation)
            VECTOR_PUSH(&own, diff_name_only(operation->name, operation->span));
    }
    return own;
}

static Symbols names_in_scope(const Module *module)
{
    const Encoder *encoder = module->state;
    const CurryFile *file = encoder->file;
    Symbols all = {0};
    for (size_t i = 0; i < file->names.count; i++)
        VECTOR_PUSH(&all, file->names.items[i]);
    for (size_t i = 0; i < file->program->data_types.count; i++) {
        const DataType *data = file->program->data_types.items[i];
        for (size_t j = 0; j < data->constructors.count; j++)
            VECTOR_PUSH(&all, data->constructors.items[j]->name);
    }
    return all;
}

static bool revise(const Module *const modules[2], const NamedFunction pair[2], Claim *claim,
                   Diagnostics *diagnostics)
{
    const Encoder *older = modules[0]->state;
    const Encoder *newer = modules[1]->state;
    if (strcmp(text_string(&older->file->program->imported),
               text_string(&newer->file->program->imported))
        == 0)
        return diff_revise_by_text(modules, pair, claim, diagnostics);
    claim->unsupported = "a module that it imports has changed, and comparing two versions is not "
                         "supported yet in this language";
    return true;
}

const Language curry_language = {
    .name = "curry",
    .extension = ".curry",
    .load = load,
    .read_term = read_term,
    .read_claim = read_claim,
    .functions = functions,
    .names = names_in_scope,
    .revise = revise,
    .prints_steps = true,
    .print_term = show_term,
    .print_type = show_type,
    .print_sequent = show_sequent,
    .can_write = can_write,
    .print_definition = show_definition,
    .state_claim = state_claim,
    .relations = relations,
    .eval = eval,
    .type = type,
    .translate = curry_translate,
};
