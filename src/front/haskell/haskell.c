#include "front/haskell/haskell.h"

#include "front/haskell/claims/claims.h"
#include "front/haskell/claims/question.h"
#include "front/haskell/claims/relations.h"
#include "front/haskell/diff/diff.h"
#include "front/haskell/load.h"
#include "front/haskell/print/lexeme.h"
#include "front/haskell/print/print.h"
#include "front/haskell/specialise/native.h"
#include "front/surface/syntax/parse.h"
#include "front/surface/types/check.h"
#include "front/surface/types/class.h"

/* A variable must be this long to look like the name of a function. */
enum {
    SHORTEST_SUSPECT = 4
};

/* Terms and claims on their own */

static HaskellModule *state_of(const Module *module, Diagnostics *diagnostics)
{
    HaskellModule *state = module->state;
    state->root->world->diagnostics = diagnostics;
    return state;
}

static void warn_of_variables(Unit *root, const Question *question)
{
    for (size_t at = 0; at < question->implied.count; at++) {
        const Entity *entity = &question->implied.items[at]->entity;
        const Ty *type = question->implied.items[at]->type;
        bool is_function = type && tycon_is_built_in(ty_head(type), "->");
        if (entity->name->length < SHORTEST_SUSPECT - (size_t)is_function)
            continue;
        const Symbol *meant = unit_close_name(root, NAME_OF_VALUE, entity->name);
        const char *source = unit_possible_suppliers(root, (SynName){.symbol = entity->name});
        if (meant || source)
            diagnose_warning(root->world->diagnostics, entity->span,
                             "%s is not in scope, so it is a variable; %s", entity->name->text,
                             meant ? text_format("did you mean %s?", meant->text)
                                   : text_format("it is not taken from %s", source));
    }
}

/* Null after a diagnostic. */
static const Question *read_question(const HaskellModule *state, const SynClaim *syntax,
                                     QuestionKind kind, bool defaults, Diagnostics *diagnostics)
{
    state->root->world->diagnostics = diagnostics;
    Question *question = resolve_question(state->root, syntax, kind);
    const Fault *fault = check_question(question, defaults);
    warn_of_variables(state->root, question);
    if (fault && (kind == QUESTION_TERM || fault->is_error))
        haskell_refuse(state, syntax->span, fault);
    return diagnostics->errors == 0 ? question : NULL;
}

/* The module's extensions hold for what is said of it, and its types may be lenient as a module's
   may. Null after a diagnostic. */
static const Question *ask(const HaskellModule *state, const Source *text, QuestionKind kind,
                           bool defaults)
{
    World *world = state->root->world;
    Diagnostics *diagnostics = world->diagnostics;
    Extensions extensions = state->root->file->extensions;
    extensions_add(&extensions, "NoCPP", (Span){0});
    const SynClaim *syntax = kind == QUESTION_TERM
                                 ? surface_parse_term(text, extensions, diagnostics)
                                 : surface_parse_claim(text, extensions, diagnostics);
    if (!syntax)
        return NULL;
    Diagnostics strict = {0};
    const Question *question = read_question(state, syntax, kind, defaults, &strict);
    if (!question && !world->options.is_lax) {
        Diagnostics lax = {0};
        world->options.is_lax = true;
        question = read_question(state, syntax, kind, defaults, &lax);
        world->options.is_lax = false;
        if (question)
            haskell_forgive(&strict, &lax);
    }
    world->diagnostics = diagnostics;
    diagnostics_pass_on(diagnostics, &strict);
    return question;
}

/* A residual keeps the constraints of its term; but numbers get a type, or no loop over them would
   be known. */
static bool takes_defaults(const HaskellModule *state, const Source *term)
{
    if (!state->specialiser->native)
        return true;
    World *world = state->root->world;
    Diagnostics *diagnostics = world->diagnostics;
    world->diagnostics = NEW(Diagnostics);
    const Question *question = ask(state, term, QUESTION_TERM, false);
    bool takes = !question || world->diagnostics->errors > 0;
    world->diagnostics = diagnostics;
    Tys context = takes ? (Tys){0} : class_closure(ty_context(question->definition->type));
    for (size_t at = 0; at < context.count; at++)
        takes |= ty_head(context.items[at]) == world_type(world, "Num");
    return takes;
}

static const Query *read_term(const Module *module, const Source *term, Diagnostics *diagnostics)
{
    HaskellModule *state = state_of(module, diagnostics);
    const Question *question = ask(state, term, QUESTION_TERM, takes_defaults(state, term));
    return question ? haskell_query(state, question) : NULL;
}

static const Claim *read_claim(const Module *module, const Source *text, Diagnostics *diagnostics)
{
    size_t errors = diagnostics->errors;
    HaskellModule *state = state_of(module, diagnostics);
    const Question *question = ask(state, text, QUESTION_CLAIM, false);
    const Claim *claim = question ? haskell_written_claim(state, question) : NULL;
    return diagnostics->errors == errors ? claim : NULL;
}

/* True if `text` is well typed, and no name in it but its own `variables` is out of scope. */
static bool reads_back(const HaskellModule *state, const char *text, size_t variables)
{
    World *world = state->root->world;
    Diagnostics *diagnostics = world->diagnostics;
    const Fault *error = state->root->error;
    world->diagnostics = NEW(Diagnostics);
    const Question *question = ask(state, source_of("subgoal", text), QUESTION_CLAIM, false);
    world->diagnostics = diagnostics;
    state->root->error = error;
    return question && !question->definition->entity.fault && question->implied.count == variables;
}

static const char *state_claim(const Module *module, Printer *printer, const Sequent *sequent,
                               Functions helpers)
{
    ScriptLines wordings = haskell_claim_wordings(module, printer, sequent, helpers);
    for (size_t at = 0; at < wordings.count; at++)
        if (reads_back(module->state, wordings.items[at], sequent_variables(sequent).count))
            return wordings.items[at];
    return NULL;
}

/* Types */

static void list_definitions(Unit *root, Text *out)
{
    Definitions values = haskell_values(root);
    for (size_t at = 0; at < values.count; at++) {
        Definition *value = values.items[at];
        const char *name = lexeme_prefix(value->entity.name->text);
        const Fault *fault = root->fault ? root->fault : value->entity.fault;
        fault = fault ? fault : check_definition(value);
        if (fault)
            text_printf(out, "-- %s: %s\n", name, fault_explain(fault));
        else if (value->signature && !value->entity.owner)
            text_printf(out, "%s :: %s\n", name,
                        tokens_text(&root->file->tokens, value->signature->span));
        else
            text_printf(out, "%s :: %s\n", name, ty_show(value->type));
    }
}

static void describe_term(const Question *question, Text *out)
{
    const Ty *scheme = question->definition->type;
    Tys types = {0};
    VECTOR_PUSH(&types, ty_forall(ty_quantified(scheme), ty_context(scheme),
                                  question_goal(question)->type));
    for (size_t at = 0; at < question->implied.count; at++)
        VECTOR_PUSH(&types, question->implied.items[at]->type);
    const char **shown = ty_show_all(types.count, types.items);
    text_printf(out, "%s\n", shown[0]);
    for (size_t at = 0; at < question->implied.count; at++)
        text_printf(out, "  %s :: %s\n", question->implied.items[at]->entity.name->text,
                    shown[at + 1]);
}

/* The core has lost the newtypes and the overloading, so types come from the surface. */
static Completion show_types(const Request *request)
{
    const HaskellModule *state = state_of(request->module, request->diagnostics);
    const Question *question =
        request->term ? ask(state, request->term, QUESTION_TERM, false) : NULL;
    if (request->term && !question)
        return COMPLETION_BAD_INPUT;
    Text out = {0};
    if (question)
        describe_term(question, &out);
    else
        list_definitions(state->root, &out);
    request->write(request->sink, text_string(&out));
    return COMPLETION_DONE;
}

static Symbols names_in_scope(const Module *module)
{
    return unit_value_names(state_of(module, NEW(Diagnostics))->root);
}

const Language haskell_language = {
    .name = "haskell",
    .extension = ".hs",
    .load = haskell_load,
    .read_term = read_term,
    .read_claim = read_claim,
    .names = names_in_scope,
    .diff = haskell_diff,
    .print_term = haskell_print_term,
    .print_type = haskell_print_type,
    .print_program = haskell_print_program,
    .print_value = haskell_print_value,
    .print_script = haskell_print_script,
    .proof_note = haskell_proof_note,
    .print_sequent = haskell_print_sequent,
    .can_write = haskell_can_write,
    .print_definition = haskell_print_definition,
    .full_name = haskell_full_name,
    .state_claim = state_claim,
    .relations = haskell_relations,
    .type = show_types,
};
