#include "front/curry/lower/load.h"

#include "front/curry/annotate.h"
#include "front/curry/lower/library.h"
#include "front/curry/lower/modules.h"
#include "front/curry/lower/property.h"
#include "front/surface/syntax/parse.h"
#include "front/surface/types/check.h"

#include <assert.h>

static Extensions curry_extensions(void)
{
    return extensions_default(DIALECT_OF_CURRY);
}

/* Goals and claims */

/* A question on its way to being the one rule of a new operation. */
typedef struct Pending {
    Lowering lowering;
    Site site;
    size_t errors;            /* How many there were before. */
    const TreeClause *clause; /* Null if it is unsupported. */
    const char *unsupported;
} Pending;

/* Null after a diagnostic. */
static Pending *ask(const CurryFile *file, Unit *unit, const SynClaim *claim, QuestionKind kind,
                    Diagnostics *diagnostics)
{
    size_t errors = diagnostics->errors;
    unit->world->diagnostics = diagnostics;
    if (kind != QUESTION_TERM)
        modules_check_where(claim->where, diagnostics);
    Question *question = resolve_question(unit, claim, kind);
    const Fault *fault = unit->is_library ? NULL : check_question(question, false);
    if (fault && !fault->is_error) {
        if (kind != QUESTION_TERM && unit_is_standard_curry(unit))
            return COPY_ARRAY(Pending, &(Pending){.unsupported = fault_explain(fault)}, 1);
        diagnose_error(diagnostics, fault->span.source ? fault->span : claim->span, "%s",
                       fault->message);
    }
    if (question->definition->entity.fault || diagnostics->errors > errors)
        return NULL;
    Pending *pending = NEW(Pending);
    *pending =
        (Pending){.lowering = {.lowered = file->lowered, .unit = unit, .diagnostics = diagnostics},
                  .errors = errors,
                  .clause = &question->definition->body->as.match.clauses.items[0]};
    Operation *operation = operation_new(symbol_of("main"), claim->span, PROVENANCE_MADE, 0);
    pending->site =
        (Site){&pending->lowering, draft_new(&pending->lowering.drafts, operation, NULL)};
    return pending;
}

static const Operation *answer(Pending *pending, DraftRule rule)
{
    const Operation *operation = pending->site.draft->operation;
    VECTOR_PUSH(&pending->site.draft->rules, rule);
    Diagnostics *diagnostics = pending->lowering.diagnostics;
    bool sound = diagnostics->errors == pending->errors
                 && drafts_finish(&pending->lowering.drafts, diagnostics)
                 && curry_annotate(&(Operations){.items = &operation, .count = 1}, diagnostics);
    return sound ? operation : NULL;
}

static const Goal *goal_from(const Operation *operation)
{
    if (!operation)
        return NULL;
    const CoreRule *rule = operation->rules.items[0];
    Goal *goal = NEW(Goal);
    *goal = (Goal){operation, rule_extra_variables(rule), rule->body, operation->type};
    return goal;
}

const Goal *curry_read_goal(const CurryFile *file, const Source *source, Diagnostics *diagnostics)
{
    const SynClaim *term = surface_parse_term(source, curry_extensions(), diagnostics);
    Pending *pending =
        term ? ask(file, file->lowered->unit, term, QUESTION_TERM, diagnostics) : NULL;
    if (!pending)
        return NULL;
    for (size_t i = 0; i < pending->clause->patterns.count; i++)
        lower_pattern(pending->site, pending->clause->patterns.items[i]);
    DraftRule rule = {.span = term->span};
    const Tree *sides = lower_blocks(pending->site, pending->clause->body, &rule.values);
    rule.body = lower_expression(pending->site, sides->as.sides.items[0].left);
    return goal_from(answer(pending, rule));
}

const Goal *curry_goal_of(const Core *body, Diagnostics *diagnostics)
{
    Operation *operation = operation_new(symbol_of("main"), body->span, PROVENANCE_MADE, 0);
    VECTOR_PUSH(&operation->rules, core_rule(body->span, (Cores){0}, body));
    Operations roots = {0};
    VECTOR_PUSH(&roots, operation);
    return curry_annotate(&roots, diagnostics) ? goal_from(operation) : NULL;
}

/* The body of a statement is a tuple: the premises, the conclusion, the variables that are given a
   type, and (). Two sides are a choice, which gives them one type. */
static const Statement *read_statement(const CurryFile *file, Unit *unit, const SynClaim *claim,
                                       Diagnostics *diagnostics)
{
    Pending *pending = ask(file, unit, claim, QUESTION_CLAIM, diagnostics);
    if (!pending)
        return NULL;
    Statement statement = {.written = claim,
                           .premise_count = claim->premises.count,
                           .unsupported = pending->unsupported};
    if (statement.unsupported)
        return COPY_ARRAY(Statement, &statement, 1);
    Site site = pending->site;
    Cores typed = {0};
    for (size_t i = 0; i < pending->clause->patterns.count; i++) {
        const Core *variable = lower_pattern(site, pending->clause->patterns.items[i]);
        if (variable->kind != CORE_VARIABLE)
            VECTOR_PUSH(&typed, variable);
    }
    const Tree *sides = lower_blocks(site, pending->clause->body, NULL);
    Cores parts = {0};
    for (size_t i = 0; i < sides->as.sides.count; i++) {
        const Core *left = lower_expression(site, sides->as.sides.items[i].left);
        const Core *right = lower_expression(site, sides->as.sides.items[i].right);
        VECTOR_PUSH(&parts, core_choice(span_join(left->span, right->span), left, right));
    }
    for (size_t i = 0; i < typed.count; i++)
        VECTOR_PUSH(&parts, typed.items[i]);
    VECTOR_PUSH(&parts, core_tuple(file->program, claim->span, &(Cores){0}));
    DraftRule rule = {.span = claim->span, .body = core_tuple(file->program, claim->span, &parts)};
    statement.operation = answer(pending, rule);
    return statement.operation ? COPY_ARRAY(Statement, &statement, 1) : NULL;
}

const Statement *curry_read_statement(const CurryFile *file, const Source *source,
                                      Diagnostics *diagnostics)
{
    const SynClaim *claim = surface_parse_claim(source, curry_extensions(), diagnostics);
    return claim ? read_statement(file, file->lowered->unit, claim, diagnostics) : NULL;
}

const Operation *curry_operation_named(const CurryFile *file, const Symbol *name)
{
    const Entity *entity = unit_peek(file->lowered->unit, NAME_OF_VALUE, (SynName){.symbol = name});
    const Core *meaning = entity ? map_get(&file->lowered->meanings, entity) : NULL;
    return meaning && meaning->kind == CORE_CALL ? meaning->as.operation : NULL;
}

Sides curry_read_standard(const CurryFile *file, const char *text)
{
    Diagnostics *none = NEW(Diagnostics);
    const SynClaim *claim =
        surface_parse_claim(source_of("<prelude>", text), curry_extensions(), none);
    assert(claim);
    const Statement *statement =
        read_statement(file, world_library(file->lowered->world, "Base"), claim, none);
    assert(statement);
    return statement_sides(statement, 0);
}

Sides statement_sides(const Statement *statement, size_t at)
{
    const Core *both = statement->operation->rules.items[0]->body->arguments[at];
    return (Sides){both->arguments[0], both->arguments[1]};
}

const Statement *statement_concluding(const Statement *statement, Sides conclusion)
{
    const Core *body = statement->operation->rules.items[0]->body;
    const Core **parts = COPY_ARRAY(const Core *, body->arguments, body->count);
    parts[statement->premise_count] = core_choice(body->span, conclusion.left, conclusion.right);
    const Goal *typed = curry_goal_of(core_rebuild(body, body->count, parts), NEW(Diagnostics));
    assert(typed);
    Statement *other = COPY_ARRAY(Statement, statement, 1);
    other->operation = typed->operation;
    return other;
}

/* Files */

static void add_names(CurryFile *file, const Operations *operations)
{
    for (size_t i = 0; i < operations->count; i++) {
        const Operation *operation = operations->items[i];
        if (map_get(&file->by_name, operation->name))
            continue;
        map_put(&file->by_name, operation->name, operation);
        VECTOR_PUSH(&file->names, operation->name);
    }
}

static const CurryFile *load_under(const SynFile *parsed, bool is_standard,
                                   Diagnostics *diagnostics)
{
    size_t errors = diagnostics->errors;
    CurryFile *file = NEW(CurryFile);
    CurryProgram *program = file->program = curry_program_new(parsed->source);
    program->is_standard = is_standard;
    Lowered *lowered = file->lowered = NEW(Lowered);
    lowered->program = program;
    file->syntax = parsed;
    Operations prelude = curry_library_open(lowered, parsed);
    if (!modules_load(lowered, parsed, diagnostics))
        return NULL;
    add_names(file, &program->operations);
    add_names(file, &prelude);
    for (size_t i = 0; i < parsed->claims.count; i++)
        VECTOR_PUSH(&file->statements,
                    read_statement(file, lowered->unit, parsed->claims.items[i], diagnostics));
    if (diagnostics->errors > errors)
        return NULL;
    if (is_standard)
        properties_read(file);
    return file;
}

static bool imports_modules(const SynFile *file)
{
    for (size_t i = 0; i < file->imports.count; i++)
        if (file->imports.items[i].module.symbol != symbol_of("Prelude"))
            return true;
    return false;
}

static size_t first_error_place(const Diagnostics *found)
{
    for (size_t i = 0; i < found->list.count; i++)
        if (found->list.items[i].severity == SEVERITY_ERROR)
            return found->list.items[i].span.start;
    return 0;
}

/* The wrong prelude gives more errors, or else an earlier one. */
static bool reads_further(const Diagnostics *one, const Diagnostics *other)
{
    return one->errors != other->errors ? one->errors < other->errors
                                        : first_error_place(one) > first_error_place(other);
}

const CurryFile *curry_load(const Source *source, Diagnostics *diagnostics)
{
    const SynFile *parsed = surface_parse_file(source, curry_extensions(), diagnostics);
    if (!parsed)
        return NULL;
    Diagnostics found[2] = {0}; /* By whether the prelude is the standard one. */
    bool is_standard = imports_modules(parsed);
    const CurryFile *file = load_under(parsed, is_standard, &found[is_standard]);
    if (!file) {
        is_standard = !is_standard;
        file = load_under(parsed, is_standard, &found[is_standard]);
    }
    if (!file)
        is_standard = imports_modules(parsed) || reads_further(&found[true], &found[false]);
    diagnostics_pass_on(diagnostics, &found[is_standard]);
    return file;
}

const CurryFile *curry_load_standard(const CurryFile *file)
{
    return load_under(file->syntax, true, NEW(Diagnostics));
}
