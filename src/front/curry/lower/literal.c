/* Numerals, characters and strings, in expressions and in patterns. */
#include "front/curry/lower/lower.h"

#include "base/guard.h"
#include "term/integer.h"

#include <errno.h>

enum {
    GREATEST_NUMERAL = 1000000 /* Under the paper's prelude a numeral is written out in full. */
};

/* The prelude has both, unless the file hides them. */
static const Core *numeral_part(Site site, Span span, const char *name)
{
    const Fault *fault = NULL;
    SynName wanted = {.symbol = symbol_of(name), .span = span};
    return lower_constructor(
        site, span, (const DataCon *)unit_find(site.lowering->unit, NAME_OF_VALUE, wanted, &fault));
}

static const Core *lower_numeral(Site site, Span span, const SynLiteral *literal)
{
    errno = 0;
    unsigned long count = strtoul(literal->digits, NULL, 10);
    if (errno != 0 || count > GREATEST_NUMERAL)
        return lower_error(site, span, "a numeral is at most %d, since it stands for S (S ...)",
                           GREATEST_NUMERAL);
    const Core *numeral = numeral_part(site, span, "Z");
    const Core *successor = numeral_part(site, span, "S");
    while (count-- > 0)
        numeral = core_apply(span, successor, 1, &numeral);
    return numeral;
}

static const Core *lower_character(const CurryProgram *program, Span span, uint32_t code)
{
    const Core *number = core_constructor(span, term_small(code)->as.constructor, 0, NULL);
    return core_constructor(span, program->character->constructors.items[0], 1, &number);
}

const Core *lower_literal(Site site, Span span, const TreeLiteral *literal)
{
    const CurryProgram *program = site.lowering->lowered->program;
    const SynLiteral *value = literal->value;
    if (!program->is_standard)
        return lower_numeral(site, span, value);
    if (value->kind == LITERAL_INTEGER) {
        const char *digits = text_format("%s%s", literal->is_negative ? "-" : "", value->digits);
        return core_constructor(span, term_numeral(digits, 10)->as.constructor, 0, NULL);
    }
    Cores characters = {0};
    for (size_t i = 0; i < value->codes.count; i++)
        VECTOR_PUSH(&characters, lower_character(program, span, value->codes.items[i]));
    return value->kind == LITERAL_STRING ? core_list(program, span, &characters)
                                         : characters.items[0];
}

/* Patterns */

/* The guards that the patterns of one clause turn into, in the order of matching. */
typedef struct Guards {
    Unit *unit;
    bool is_ordered;
    Trees list; /* They lack their bodies. */
} Guards;

static Pat *without_literals(Guards *guards, const Pat *pattern);

static Pats all_without_literals(Guards *guards, Pats patterns)
{
    Pats result = {0};
    for (size_t i = 0; i < patterns.count; i++)
        VECTOR_PUSH(&result, without_literals(guards, patterns.items[i]));
    return result;
}

/* A variable in place of `pattern`, and a guard that matches it. Unification binds a free variable,
   but cannot say that two values differ. */
static Pat *postponed(Guards *guards, const Pat *pattern)
{
    Span span = pattern->span;
    World *world = guards->unit->world;
    Definition *variable = definition_local(guards->unit, "x ", span, DEFINED_BY_PATTERN);
    Tree *guard = tree_new(TREE_GUARD, span);
    guard->as.guard.subject = tree_variable(span, variable);
    guard->as.guard.pattern = (Pat *)pattern;
    if (pattern->kind == PAT_LITERAL) {
        Tree *literal = tree_new(TREE_LITERAL, span);
        literal->as.literal = pattern->as.literal;
        Tree *test =
            tree_variable(span, world_definition(world, guards->is_ordered ? "==" : "=:="));
        guard->as.guard.subject =
            tree_apply(span, test, 2, (Tree *[]){guard->as.guard.subject, literal});
        guard->as.guard.pattern =
            pat_constructor(span, world_constructor(world, "True"), (Pats){0});
    }
    VECTOR_PUSH(&guards->list, guard);
    return pat_variable(span, variable);
}

static Pat *without_literals(Guards *guards, const Pat *pattern)
{
    guard_stack();
    bool is_alias = pattern->kind == PAT_BIND && pattern->as.bind.pattern;
    bool must_wait = guards->is_ordered && guards->list.count > 0;
    if (pattern->kind == PAT_LITERAL
        || (must_wait && (is_alias || pattern->kind == PAT_CONSTRUCTOR)))
        return postponed(guards, pattern);
    Pat *copy = COPY_ARRAY(Pat, pattern, 1);
    if (is_alias)
        copy->as.bind.pattern = without_literals(guards, pattern->as.bind.pattern);
    else if (pattern->kind == PAT_CONSTRUCTOR)
        copy->as.constructor.fields = all_without_literals(guards, pattern->as.constructor.fields);
    else if (pattern->kind == PAT_EXPRESSION)
        copy->as.expression.arguments =
            all_without_literals(guards, pattern->as.expression.arguments);
    return copy;
}

bool clause_compares(const Lowering *lowering, const TreeClause *clause)
{
    Guards guards = {.unit = lowering->unit};
    if (lowering->lowered->program->is_standard)
        all_without_literals(&guards, clause->patterns);
    return guards.list.count > 0;
}

TreeClause clause_with_guards(const Lowering *lowering, const TreeClause *clause, bool is_ordered)
{
    Guards guards = {.unit = lowering->unit, .is_ordered = is_ordered};
    TreeClause result = {clause->span, all_without_literals(&guards, clause->patterns),
                         clause->body};
    while (guards.list.count > 0) {
        Tree *guard = VECTOR_POP(&guards.list);
        guard->as.guard.body = result.body;
        result.body = guard;
    }
    return result;
}
