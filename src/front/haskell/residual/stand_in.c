/* A module's own text, with residuals in place of some definitions. */
#include "front/haskell/residual/residual.h"

#include "base/guard.h"
#include "front/haskell/claims/property.h"
#include "front/haskell/residual/audit.h"
#include "front/haskell/residual/binding.h"
#include "front/haskell/residual/prospect.h"
#include "front/haskell/specialise/native.h"
#include "front/surface/types/check.h"
#include "term/substitute.h"

#include <string.h>

/* A residual that is this many times the size of all that its source reaches is not worth having.
 */
enum {
    MOST_GROWTH = 4
};

static const char mark[] = "-- Supercompiled by alike.";

bool haskell_is_residual(const Definition *definition)
{
    if (definition->entity.home->is_library || !definition->syntax)
        return false;
    const char *text = definition->syntax->span.source->text;
    size_t end = definition->syntax->span.start;
    while (end > 0 && strchr(" \t\n>", text[end - 1]))
        end--;
    size_t length = sizeof mark - 1;
    return end >= length && strncmp(text + end - length, mark, length) == 0;
}

static const Module *native_module(const Module *module, bool unfolds_imports, bool with_claims)
{
    HaskellModule *state = NEW(HaskellModule);
    state->root = ((const HaskellModule *)module->state)->root;
    state->program = NEW(Program);
    Units unfolded = unit_reached(state->root);
    unfolded.count = unfolds_imports ? unfolded.count : 1;
    state->specialiser = native_specialiser(state->root, state->program, unfolded);
    Module *native = COPY_ARRAY(Module, module, 1);
    native->state = state;
    native->program = state->program;
    native->claims = with_claims ? haskell_claims(state) : (Claims){0};
    return native;
}

const Module *haskell_native_module(const Module *module, bool with_claims)
{
    return native_module(module, true, with_claims);
}

/* Lines of the file */

/* Lines `first` up to `end`, counted from 0, give way to `text`. */
typedef struct Edit {
    size_t first;
    size_t end;
    const char *text;
    const Symbol *name; /* Of the definition. */
    Symbols imports;    /* That it needs. */
} Edit;

typedef VECTOR(Edit) Edits;

/* The file as it was saved, each line with its end. */
static FlagValues lines_of(const Source *source)
{
    FlagValues lines = {0};
    for (const char *at = source->verbatim ? source->verbatim : source->text; *at;) {
        size_t length = strcspn(at, "\n");
        VECTOR_PUSH(&lines, text_format("%.*s\n", (int)length, at));
        at += length + (at[length] == '\n');
    }
    return lines;
}

static size_t line_at(Span span, size_t offset)
{
    return span_position((Span){span.source, offset, offset}).line - 1;
}

/* What stands before a declaration on its line: blanks, or a bird track. Null if there is more. */
static const char *margin_of(FlagValues lines, Span span)
{
    const char *line = lines.items[line_at(span, span.start)];
    size_t length = span_position(span).column - 1;
    return strspn(line, " \t>") >= length ? text_format("%.*s", (int)length, line) : NULL;
}

static const char *with_margin(const char *margin, const char *text)
{
    Text out = {0};
    for (size_t length = 0; *text; text += length + 1) {
        length = strcspn(text, "\n");
        text_printf(&out, "%s%.*s\n", length > 0 || strchr(margin, '>') ? margin : "", (int)length,
                    text);
    }
    return text_string(&out);
}

static size_t count_in(const char *text, const char *part)
{
    size_t count = 0;
    for (; (text = strstr(text, part)) != NULL; text++)
        count++;
    return count;
}

/* The lines of a declaration, if they can go without taking anything else along; or else none. */
static Edit place_of(const SynFile *file, FlagValues lines, Span span)
{
    Edit edit = {line_at(span, span.start), line_at(span, span.end - 1) + 1, .text = NULL};
    bool is_own = edit.first < edit.end && edit.end <= lines.count && margin_of(lines, span);
    size_t opened = 0;
    size_t closed = 0;
    for (size_t at = edit.first; is_own && at < edit.end; at++) {
        is_own = !strchr("#\\", lines.items[at][0]);
        opened += count_in(lines.items[at], "{-");
        closed += count_in(lines.items[at], "-}");
    }
    for (size_t at = 0; is_own && at < file->tokens.count; at++) {
        const Token *token = &file->tokens.items[at];
        if (token->span.start < span.end || token->span.start == token->span.end)
            continue;
        /* Under explicit braces a semicolon comes next, and layout would not close before it. */
        is_own = line_at(token->span, token->span.start) >= edit.end;
        break;
    }
    return is_own && opened == closed ? edit : (Edit){0};
}

/* The line comments that stand between the tokens of a declaration, or after its last. */
static const char *comments_in(const SynFile *file, Span span)
{
    const char *text = span.source->text;
    size_t end = span.end + strcspn(text + span.end, "\n");
    Text comments = {0};
    for (size_t at = 0, from = span.start; at <= file->tokens.count && from < end; at++) {
        Span next =
            at < file->tokens.count ? file->tokens.items[at].span : (Span){NULL, end, end + 1};
        if (next.start < from || next.start == next.end)
            continue;
        const char *gap =
            text_format("%.*s", (int)((next.start < end ? next.start : end) - from), text + from);
        for (size_t length = 0; !strstr(gap, "{-") && (gap = strstr(gap, "--")); gap += length) {
            length = strcspn(gap, "\n");
            text_printf(&comments, "%.*s\n", (int)length, gap);
        }
        from = next.end;
    }
    return text_string(&comments);
}

/* New imports go before the first that there is, unless that may be under a condition. Otherwise
   they go after the header, or else before all code. */
static Edit imports_edit(const Naming *naming, FlagValues lines)
{
    const SynFile *file = naming->root->file;
    Span next =
        file->imports.count > 0 ? file->imports.items[0].span : file->declarations.items[0]->span;
    const char *margin = margin_of(lines, next);
    size_t line = line_at(next, next.start);
    for (size_t at = 0; file->name.symbol && at < file->tokens.count; at++) {
        Span span = file->tokens.items[at].span;
        if (strcmp(span_text(span), "where") == 0) {
            bool is_plain =
                file->imports.count == 0 || extensions_have(&file->extensions, EXTENSION_CPP);
            if (is_plain && line_at(span, span.start) < line)
                line = line_at(span, span.start) + 1;
            break;
        }
    }
    Text text = {0};
    naming_print_imports(naming, &text, margin ? margin : "");
    return (Edit){line, line, .text = text_string(&text)};
}

/* Definitions */

typedef struct Attempt {
    const Module *module;
    StandIn *request;
    Definition *definition;
    Naming naming;
    const char *text; /* Null if there is nothing to gain. */
} Attempt;

/* One for each argument that a cheap function can be given without losing work that calls share. */
static Variables parameters_of(const Function *function)
{
    unsigned arity = term_arity(function->body);
    if (arity == 0)
        arity = type_arity(function->type);
    Variables parameters = {0};
    const Term *body = function->body;
    for (const Type *type = function->type; parameters.count < arity && type->kind == TYPE_FUNCTION;
         type = type->arguments[1]) {
        const Symbol *name = body->kind == TERM_LAMBDA ? body->as.name : NULL;
        body = body->kind == TERM_LAMBDA ? body->kids[0] : body;
        VECTOR_PUSH(&parameters, variable_new(name ? name : type_suggest_name(type->arguments[0]),
                                              type->arguments[0], false));
    }
    return parameters;
}

static void attempt_definition(void *context)
{
    Attempt *attempt = context;
    Definition *definition = attempt->definition;
    const Module *module = native_module(attempt->module, false, attempt->request->with_claims);
    const HaskellModule *state = module->state;
    Instantiation instantiation = native_instantiation(state->root, definition->type);
    Specialised source = specialise_definition(state->specialiser, definition, &instantiation);
    if (source.fault || !prospect_is_good(state->specialiser, source.function))
        return;

    const char *why = NULL;
    Variables parameters = parameters_of(source.function);
    const Term *call = source.function->term;
    for (size_t at = 0; at < parameters.count; at++)
        call = term_apply1(call, parameters.items[at]->term);
    const Term *goal =
        attempt->request->supercompile(attempt->request->context, module, call, &why);
    if (goal && prospect_size(goal) > MOST_GROWTH * prospect_size(source.function->term))
        why = "the residual is too large";
    if (why) {
        naming_fail(&attempt->naming, "%s", why);
        return;
    }
    const SynType *signature = definition->signature;
    bool is_scoped =
        signature && signature->kind == SYN_TYPE_FORALL && signature->as.forall.is_explicit;
    ResidualBinding binding = {.name = definition->entity.name,
                               .value = term_lambdas(parameters.count, parameters.items, goal),
                               .type = native_type(definition->type, &instantiation),
                               .scoped = is_scoped ? ty_quantified(definition->type) : (TyVars){0},
                               .has_signature = signature != NULL,
                               .is_enclosed = true,
                               .comment = mark};
    attempt->text = binding_print(state, &attempt->naming, &binding);
}

static bool is_candidate(Definition *definition)
{
    return definition->syntax && definition->syntax->kind == SYN_FUNCTION
           && !haskell_is_residual(definition) && !is_property(&definition->entity)
           && !definition->entity.fault && !check_definition(definition)
           && prospect_is_open(definition) && !ty_contains(ty_body(definition->type), TY_FORALL);
}

static void leave(StandIn *request, const Symbol *name, const char *reason)
{
    VECTOR_PUSH(&request->notes, text_format("%s is left as it is: %s", name->text, reason));
}

static Edits rewrite_definitions(const Module *module, StandIn *request, FlagValues lines)
{
    Unit *root = ((const HaskellModule *)module->state)->root;
    Definitions values = haskell_values(root);
    Edits edits = {0};
    request->definitions = values.count;
    for (size_t at = 0; !root->fault && at < values.count; at++) {
        Definition *definition = values.items[at];
        Edit edit = is_candidate(definition) ? place_of(root->file, lines, definition->syntax->span)
                                             : (Edit){0};
        if (edit.end == 0)
            continue;
        Attempt attempt = {module, request, definition, {.root = root}, NULL};
        if (guard_run(attempt_definition, &attempt) != GUARD_FINISHED)
            naming_fail(&attempt.naming, "it takes too much memory");
        if (attempt.naming.failure)
            leave(request, definition->entity.name, attempt.naming.failure);
        if (attempt.naming.failure || !attempt.text)
            continue;
        Span span = definition->syntax->span;
        edit.text = with_margin(margin_of(lines, span),
                                text_format("%s%s", comments_in(root->file, span), attempt.text));
        edit.name = definition->entity.name;
        edit.imports = attempt.naming.imports;
        VECTOR_PUSH(&edits, edit);
    }
    return edits;
}

/* Sets the text, and the names that are rewritten. The edits are in the order of the file. */
static void apply_edits(Unit *root, FlagValues lines, Edits edits, StandIn *request)
{
    Naming naming = {.root = root};
    Map imported = {0};
    request->text = (Text){0};
    request->rewritten = (Symbols){0};
    for (size_t at = 0; at < edits.count; at++) {
        const Edit *edit = &edits.items[at];
        VECTOR_PUSH(&request->rewritten, edit->name);
        for (size_t next = 0; next < edit->imports.count; next++)
            if (map_add(&imported, edit->imports.items[next]))
                VECTOR_PUSH(&naming.imports, edit->imports.items[next]);
    }
    Edit imports = naming.imports.count > 0 ? imports_edit(&naming, lines) : (Edit){.text = ""};
    for (size_t line = 0, next = 0; line < lines.count;) {
        if (line == imports.first)
            text_add(&request->text, imports.text);
        if (next < edits.count && edits.items[next].first == line) {
            text_add(&request->text, edits.items[next].text);
            line = edits.items[next++].end;
        } else {
            text_add(&request->text, lines.items[line++]);
        }
    }
}

void haskell_stand_in(const Module *module, StandIn *request)
{
    Unit *root = ((const HaskellModule *)module->state)->root;
    FlagValues lines = lines_of(module->source);
    Edits edits = rewrite_definitions(module, request, lines);
    Audit audit = {.source = module->source, .request = request};
    for (;;) {
        apply_edits(root, lines, edits, request);
        if (edits.count == 0
            || audit_passes(&audit, text_string(&request->text), request->rewritten))
            return;
        Edits kept = {0};
        for (size_t at = 0; at < edits.count; at++) {
            const char *reason = map_get(&audit.blamed, edits.items[at].name);
            if (reason)
                leave(request, edits.items[at].name, reason);
            else
                VECTOR_PUSH(&kept, edits.items[at]);
        }
        edits = kept;
    }
}
