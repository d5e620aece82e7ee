#include "front/curry/lower/load.h"

#include "front/curry/lower/lower.h"
#include "front/curry/typing.h"

#include <assert.h>

extern const char embedded_prelude_curry[];

/* In today's Curry a constraint is a Boolean. The paper gives it a type of its own. */
static const char boolean_success[] = "type Success = Bool\n"
                                      "success = True\n"
                                      "True &> x = x\n";
static const char own_success[] =
    "data Success = Success\n"
    "success = Success\n"
    "Success &> x = x\n" CURRY_GUARD " c = c\n" CURRY_SUCCEEDED " Success = True\n";

static const HsFile *parse_own(const char *text, HsStart start)
{
    const HsFile *file =
        haskell_parse(source_of("<prelude>", text), DIALECT_CURRY, start, NEW(Diagnostics));
    assert(file);
    return file;
}

static bool declares_success(const HsFile *file)
{
    const Symbol *success = symbol_of("Success");
    for (size_t i = 0; i < file->declarations.count; i++) {
        const HsNode *node = file->declarations.items[i];
        if (node->kind == HS_DATA && node->kids.items[0]->name == success)
            return same_syntax(
                node->kids.items[1],
                parse_own(own_success, HS_START_FILE)->declarations.items[0]->kids.items[1]);
    }
    return false;
}

static bool finish(Lowering *lowering, size_t errors_before, const Operations *roots)
{
    return lowering->diagnostics->errors == errors_before
           && drafts_finish(&lowering->drafts, lowering->diagnostics)
           && curry_infer(lowering->program, roots, lowering->diagnostics);
}

/* Its operations get their types when something first needs them. */
static Lexicon *load_prelude(CurryProgram *program, bool has_success)
{
    const char *text =
        text_format("%s%s", embedded_prelude_curry, has_success ? own_success : boolean_success);
    const HsNodes *declarations = &parse_own(text, HS_START_FILE)->declarations;
    Lexicon *lexicon = lexicon_new(NULL);
    Lowering lowering = {.program = program, .diagnostics = NEW(Diagnostics)};
    for (size_t i = 0; i < program->list->constructors.count; i++)
        map_put(&lexicon->constructors, program->list->constructors.items[i]->name,
                program->list->constructors.items[i]);
    lexicon_declare_types(lexicon, program, declarations, lowering.diagnostics);
    program->declared = (DataTypes){0};
    const Constructor *truth = lexicon_constructor(lexicon, symbol_of("True"));
    program->boolean = truth->data;
    program->natural = lexicon_constructor(lexicon, symbol_of("Z"))->data;
    if (has_success)
        program->success = lexicon_constructor(lexicon, symbol_of("Success"))->data;
    else
        map_put(&lexicon->constructors, symbol_of("Success"), truth);
    lower_block((Site){.lowering = &lowering, .lexicon = lexicon}, declarations, NULL);
    drafts_finish(&lowering.drafts, lowering.diagnostics);
    assert(lowering.diagnostics->errors == 0);
    ((Operation *)curry_standard(program, "failed"))->rules.count = 0;
    return lexicon;
}

/* A site in the one rule of a new operation. */
static Site open_site(Lowering *lowering, Lexicon *outer, Span span)
{
    Operation *operation = operation_new(symbol_of("main"), span, PROVENANCE_MADE, 0);
    lowering->outermost = lexicon_new(outer);
    lowering->owner = draft_new(&lowering->drafts, operation, NULL);
    return (Site){lowering, lowering->outermost, lowering->owner};
}

static const Operation *close_site(Site site, size_t errors_before, DraftRule rule)
{
    const Operation *operation = site.draft->operation;
    VECTOR_PUSH(&site.draft->rules, rule);
    bool sound =
        finish(site.lowering, errors_before, &(Operations){.items = &operation, .count = 1});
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

static const Goal *read_goal(Lowering *lowering, Lexicon *lexicon, const HsFile *parsed)
{
    size_t errors = lowering->diagnostics->errors;
    Site site = open_site(lowering, lexicon, parsed->goal->span);
    return goal_from(close_site(site, errors, lower_rule(site, &(HsNodes){0}, parsed->goal, NULL)));
}

const Goal *curry_read_goal(const CurryFile *file, const Source *source, Diagnostics *diagnostics)
{
    const HsFile *parsed = haskell_parse(source, DIALECT_CURRY, HS_START_TERM, diagnostics);
    Lowering lowering = {
        .program = file->program, .diagnostics = diagnostics, .strangers = STRANGERS_ARE_FREE};
    return parsed ? read_goal(&lowering, file->lexicon, parsed) : NULL;
}

const Core *curry_read_standard(const CurryFile *file, const char *text)
{
    Lowering lowering = {.program = file->program,
                         .diagnostics = NEW(Diagnostics),
                         .strangers = STRANGERS_ARE_ANY_VALUE};
    const Goal *goal = read_goal(&lowering, file->lexicon->outer, parse_own(text, HS_START_TERM));
    assert(goal);
    return goal->body;
}

const Goal *curry_goal_of(const CurryFile *file, const Core *body, Diagnostics *diagnostics)
{
    Operation *operation = operation_new(symbol_of("main"), body->span, PROVENANCE_MADE, 0);
    VECTOR_PUSH(&operation->rules, core_rule(body->span, (Cores){0}, body));
    Operations roots = {0};
    VECTOR_PUSH(&roots, operation);
    return curry_infer(file->program, &roots, diagnostics) ? goal_from(operation) : NULL;
}

/* The two sides as a choice, which gives them one type. A side on its own is to be True. */
static const Core *lower_equality(Site site, const HsNode *node)
{
    CurryProgram *program = site.lowering->program;
    if (node->kind != HS_EQUALITY)
        return core_choice(
            node->span, lower_expression(site, node),
            core_constructor(node->span, program->boolean->constructors.items[true], 0, NULL));
    const Core *left = lower_expression(site, node->kids.items[0]);
    return core_choice(node->span, left, lower_expression(site, node->kids.items[1]));
}

/* The body of a statement is a tuple: the premises, the conclusion, the variables that are given a
   type, and (). */
static const Statement *read_statement(const CurryFile *file, const HsClaim *claim,
                                       Diagnostics *diagnostics)
{
    size_t errors = diagnostics->errors;
    Lowering lowering = {
        .program = file->program, .diagnostics = diagnostics, .strangers = STRANGERS_ARE_ANY_VALUE};
    Site site = open_site(&lowering, file->lexicon, claim->span);
    if (claim->node->kind != HS_CLAIM) {
        lower_error(site, claim->span, "this is not a claim that can be read");
        return NULL;
    }
    const HsNodes *binders = &claim->node->kids.items[0]->kids;
    const HsNodes *equalities = &claim->node->kids.items[1]->kids;
    Cores typed = {0};
    for (size_t i = 0; i < binders->count; i++) {
        const HsNode *binder = binders->items[i];
        if (binder->kind == HS_TYPED)
            VECTOR_PUSH(&typed, lower_annotation(site, lower_pattern(site, binder->kids.items[0]),
                                                 binder->kids.items[1]));
        else
            lower_pattern(site, binder);
    }
    site.lexicon = lexicon_new(site.lexicon);
    lower_block(site, &claim->node->kids.items[2]->kids, NULL);
    Cores parts = {0};
    for (size_t i = 0; i < equalities->count; i++)
        VECTOR_PUSH(&parts, lower_equality(site, equalities->items[i]));
    for (size_t i = 0; i < typed.count; i++)
        VECTOR_PUSH(&parts, typed.items[i]);
    VECTOR_PUSH(&parts, core_tuple(file->program, claim->span, &(Cores){0}));
    DraftRule rule = {.span = claim->span, .body = core_tuple(file->program, claim->span, &parts)};
    Statement statement = {*claim, close_site(site, errors, rule), equalities->count - 1};
    return statement.operation ? COPY_ARRAY(Statement, &statement, 1) : NULL;
}

const Statement *curry_read_statement(const CurryFile *file, const Source *source,
                                      Diagnostics *diagnostics)
{
    const HsFile *parsed = haskell_parse(source, DIALECT_CURRY, HS_START_CLAIM, diagnostics);
    return parsed ? read_statement(file, &parsed->claims.items[0], diagnostics) : NULL;
}

Sides statement_sides(const Statement *statement, size_t at)
{
    const Core *both = statement->operation->rules.items[0]->body->arguments[at];
    return (Sides){both->arguments[0], both->arguments[1]};
}

const Statement *statement_concluding(const CurryFile *file, const Statement *statement,
                                      Sides conclusion)
{
    const Core *body = statement->operation->rules.items[0]->body;
    const Core **parts = COPY_ARRAY(const Core *, body->arguments, body->count);
    parts[statement->premise_count] = core_choice(body->span, conclusion.left, conclusion.right);
    const Goal *typed =
        curry_goal_of(file, core_rebuild(body, body->count, parts), NEW(Diagnostics));
    assert(typed);
    Statement *other = COPY_ARRAY(Statement, statement, 1);
    other->operation = typed->operation;
    return other;
}

static void refuse_imports(const HsFile *parsed, Diagnostics *diagnostics)
{
    for (size_t i = 0; i < parsed->declarations.count; i++) {
        const HsNode *node = parsed->declarations.items[i];
        if (node->kind == HS_IMPORT && node->kids.items[0]->name != symbol_of("Prelude"))
            diagnose_error(diagnostics, node->span, "only the prelude can be imported");
    }
}

/* Numbers print as digits unless the file speaks of Z and S itself. */
static const DataType *numerals_of(const CurryFile *file)
{
    const Map *own = &file->lexicon->constructors;
    bool spoken_of = map_get(&file->lexicon->types, file->program->natural->name)
                     || map_get(own, symbol_of("Z")) || map_get(own, symbol_of("S"));
    return spoken_of ? NULL : file->program->natural;
}

const CurryFile *curry_load(const Source *source, Diagnostics *diagnostics)
{
    size_t errors = diagnostics->errors;
    const HsFile *parsed = haskell_parse(source, DIALECT_CURRY, HS_START_FILE, diagnostics);
    if (!parsed)
        return NULL;
    refuse_imports(parsed, diagnostics);
    CurryFile *file = NEW(CurryFile);
    CurryProgram *program = file->program = curry_program_new(source);
    file->lexicon = lexicon_new(load_prelude(program, declares_success(parsed)));
    lexicon_declare_types(file->lexicon, program, &parsed->declarations, diagnostics);
    program->numerals = numerals_of(file);
    Lowering lowering = {.program = program, .diagnostics = diagnostics};
    program->operations = lower_block((Site){.lowering = &lowering, .lexicon = file->lexicon},
                                      &parsed->declarations, NULL);
    if (!finish(&lowering, errors, &program->operations))
        return NULL;
    for (size_t i = 0; i < parsed->claims.count; i++)
        VECTOR_PUSH(&file->statements, read_statement(file, &parsed->claims.items[i], diagnostics));
    return diagnostics->errors == errors ? file : NULL;
}
