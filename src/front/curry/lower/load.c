#include "front/curry/lower/load.h"

#include "base/guard.h"
#include "front/curry/annotate.h"
#include "front/curry/lower/prelude.h"
#include "front/surface/syntax/parse.h"
#include "front/surface/types/check.h"

#include <assert.h>

static Extensions curry_extensions(void)
{
    return extensions_default(DIALECT_OF_CURRY);
}

/* In Curry whatever cannot be read is an error. */
static void insist(const Fault *fault, Map *reported, Diagnostics *diagnostics)
{
    if (fault && !fault->is_error && map_add(reported, fault))
        diagnose_error(diagnostics, fault->span, "%s", fault->message);
}

/* What to say of a declaration that cannot stand at the top of a file or of a claim, or null. */
static const char *objection(const SynDecl *declaration, bool is_in_claim)
{
    switch (declaration->kind) {
    case SYN_FUNCTION:
    case SYN_SIGNATURE:
    case SYN_FIXITY:
    case SYN_DATA:
    case SYN_SYNONYM:
        return NULL;
    case SYN_FREE:
        return is_in_claim ? NULL : "a free variable must be local to a rule";
    case SYN_PATTERN_BINDING:
        return "only a local definition can be of a pattern";
    case SYN_CLASS:
    case SYN_INSTANCE:
    case SYN_DEFAULT:
    case SYN_DEFAULT_SIGNATURE:
        return "classes are not supported in Curry";
    case SYN_PATTERN_SIGNATURE:
    case SYN_KIND_SIGNATURE:
    case SYN_PATTERN_SYNONYM:
    case SYN_UNREAD:
        return "this kind of declaration is not supported in Curry";
    }
    UNREACHABLE();
}

/* The declarations to which there is no objection. */
static SynDecls admitted(SynDecls declarations, bool is_in_claim, Diagnostics *diagnostics)
{
    SynDecls kept = {0};
    for (size_t i = 0; i < declarations.count; i++) {
        const char *message = objection(declarations.items[i], is_in_claim);
        if (message)
            diagnose_error(diagnostics, declarations.items[i]->span, "%s", message);
        else
            VECTOR_PUSH(&kept, declarations.items[i]);
    }
    return kept;
}

/* Goals and claims */

/* A question on its way to being the one rule of a new operation. */
typedef struct Asking {
    Lowering lowering;
    Site site;
    size_t errors; /* How many there were before. */
    const TreeClause *clause;
} Asking;

/* Null after a diagnostic. */
static Asking *ask(const CurryFile *file, Unit *unit, const SynClaim *claim, QuestionKind kind,
                   Diagnostics *diagnostics)
{
    size_t errors = diagnostics->errors;
    unit->world->diagnostics = diagnostics;
    if (kind != QUESTION_TERM)
        admitted(claim->where, true, diagnostics);
    Question *question = resolve_question(unit, claim, kind);
    if (!unit->is_library)
        insist(check_question(question, false), &(Map){0}, diagnostics);
    if (question->definition->entity.fault || diagnostics->errors > errors)
        return NULL;
    Asking *asking = NEW(Asking);
    *asking =
        (Asking){.lowering = {.lowered = file->lowered, .unit = unit, .diagnostics = diagnostics},
                 .errors = errors,
                 .clause = &question->definition->body->as.match.clauses.items[0]};
    Operation *operation = operation_new(symbol_of("main"), claim->span, PROVENANCE_MADE, 0);
    asking->site = (Site){&asking->lowering, draft_new(&asking->lowering.drafts, operation, NULL)};
    return asking;
}

static const Operation *answer(Asking *asking, DraftRule rule)
{
    const Operation *operation = asking->site.draft->operation;
    VECTOR_PUSH(&asking->site.draft->rules, rule);
    Diagnostics *diagnostics = asking->lowering.diagnostics;
    bool sound = diagnostics->errors == asking->errors
                 && drafts_finish(&asking->lowering.drafts, diagnostics)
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
    Asking *asking = term ? ask(file, file->lowered->unit, term, QUESTION_TERM, diagnostics) : NULL;
    if (!asking)
        return NULL;
    for (size_t i = 0; i < asking->clause->patterns.count; i++)
        lower_pattern(asking->site, asking->clause->patterns.items[i]);
    DraftRule rule = {.span = term->span};
    const Tree *sides = lower_blocks(asking->site, asking->clause->body, &rule.values);
    rule.body = lower_expression(asking->site, sides->as.sides.items[0].left);
    return goal_from(answer(asking, rule));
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
    Asking *asking = ask(file, unit, claim, QUESTION_CLAIM, diagnostics);
    if (!asking)
        return NULL;
    Site site = asking->site;
    Cores typed = {0};
    for (size_t i = 0; i < asking->clause->patterns.count; i++) {
        const Core *variable = lower_pattern(site, asking->clause->patterns.items[i]);
        if (variable->kind != CORE_VARIABLE)
            VECTOR_PUSH(&typed, variable);
    }
    const Tree *sides = lower_blocks(site, asking->clause->body, NULL);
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
    Statement statement = {claim, answer(asking, rule), claim->premises.count};
    return statement.operation ? COPY_ARRAY(Statement, &statement, 1) : NULL;
}

const Statement *curry_read_statement(const CurryFile *file, const Source *source,
                                      Diagnostics *diagnostics)
{
    const SynClaim *claim = surface_parse_claim(source, curry_extensions(), diagnostics);
    return claim ? read_statement(file, file->lowered->unit, claim, diagnostics) : NULL;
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

/* The file as the renamer is to see it. The prelude is always in scope, in full. */
static const SynFile *prepared(const Lowered *lowered, const SynFile *parsed,
                               Diagnostics *diagnostics)
{
    for (size_t i = 0; i < parsed->imports.count; i++)
        if (parsed->imports.items[i].module.symbol != symbol_of("Prelude"))
            diagnose_error(diagnostics, parsed->imports.items[i].span,
                           "only the prelude can be imported");
    SynFile *file = NEW(SynFile);
    *file =
        (SynFile){.source = parsed->source, .extensions = curry_extensions(), .name = parsed->name};
    SynDecls declarations = admitted(parsed->declarations, false, diagnostics);
    for (size_t i = 0; i < declarations.count; i++) {
        const SynDecl *declaration = declarations.items[i];
        SynName name =
            declaration->kind == SYN_DATA ? declaration->as.data->head.name : (SynName){0};
        if (prelude_repeated_type(lowered, declaration))
            continue;
        if (name.symbol && (name.symbol == symbol_of("[]") || syn_tuple_size(name.symbol) >= 0))
            diagnose_error(diagnostics, declaration->span, "expected the name of a new type");
        else
            VECTOR_PUSH(&file->declarations, declaration);
    }
    return file;
}

static void check_all(Unit *unit, Diagnostics *diagnostics)
{
    check_unit(unit);
    Map reported = {0};
    for (size_t i = 0; i < unit->types.count; i++)
        insist(unit->types.items[i]->entity.fault, &reported, diagnostics);
    for (size_t i = 0; i < unit->definitions.count; i++)
        insist(unit->definitions.items[i]->entity.fault, &reported, diagnostics);
}

/* Numbers print as digits unless the file speaks of Z and S itself. */
static void list_declared_types(Lowered *lowered, const SynFile *parsed)
{
    CurryProgram *program = lowered->program;
    Unit *unit = lowered->unit;
    bool speaks_of_numbers = unit_export(unit, NAME_OF_VALUE, symbol_of("Z"))
                             || unit_export(unit, NAME_OF_VALUE, symbol_of("S"))
                             || unit_export(unit, NAME_OF_TYPE, program->natural->name);
    for (size_t i = 0; i < parsed->declarations.count; i++) {
        const SynDecl *declaration = parsed->declarations.items[i];
        if (declaration->kind != SYN_DATA)
            continue;
        const TyCon *type = prelude_repeated_type(lowered, declaration);
        type = type ? type
                    : (const TyCon *)unit_export(unit, NAME_OF_TYPE,
                                                 declaration->as.data->head.name.symbol);
        const DataType *data = lower_data_type(lowered, type);
        speaks_of_numbers = speaks_of_numbers || data == program->natural;
        if (data != program->list)
            VECTOR_PUSH(&program->declared, data);
    }
    program->numerals = speaks_of_numbers ? NULL : program->natural;
}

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

const CurryFile *curry_load(const Source *source, Diagnostics *diagnostics)
{
    size_t errors = diagnostics->errors;
    const SynFile *parsed = surface_parse_file(source, curry_extensions(), diagnostics);
    if (!parsed)
        return NULL;
    CurryFile *file = NEW(CurryFile);
    CurryProgram *program = file->program = curry_program_new(source);
    Lowered *lowered = file->lowered = NEW(Lowered);
    lowered->program = program;
    Operations prelude = prelude_load(lowered, parsed);

    lowered->world->diagnostics = diagnostics;
    Unit *unit = lowered->unit =
        world_load_parsed(lowered->world, prepared(lowered, parsed, diagnostics));
    if (unit)
        check_all(unit, diagnostics);
    if (!unit || diagnostics->errors > errors)
        return NULL;
    Lowering lowering = {.lowered = lowered, .unit = unit, .diagnostics = diagnostics};
    lower_data_types(&lowering);
    list_declared_types(lowered, parsed);
    program->operations = lower_operations((Site){.lowering = &lowering}, unit->definitions);
    if (diagnostics->errors > errors || !drafts_finish(&lowering.drafts, diagnostics))
        return NULL;
    prelude_find_repeats(program);
    if (!curry_annotate(&program->operations, diagnostics))
        return NULL;
    add_names(file, &program->operations);
    add_names(file, &prelude);

    for (size_t i = 0; i < parsed->claims.count; i++)
        VECTOR_PUSH(&file->statements,
                    read_statement(file, unit, parsed->claims.items[i], diagnostics));
    return diagnostics->errors == errors ? file : NULL;
}
