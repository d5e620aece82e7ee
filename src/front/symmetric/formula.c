#include "front/symmetric/formula.h"

#include "base/guard.h"

#include <ctype.h>

enum {
    LETTERS = 26
};

typedef struct FormulaNode {
    bool unknown;     /* Or else it is a conjunction. */
    size_t serial;    /* Counts unknowns by age. A conjunction has the greater of its parts'. */
    Formula parts[2]; /* Of a conjunction. */
    Formula solution; /* What it has been unified with, if that has a node. */
} FormulaNode;

static Formula negate(Formula formula)
{
    return (Formula){formula.node, !formula.negated};
}

static Formula sign(Formula formula, bool negated)
{
    return negated ? negate(formula) : formula;
}

static Formula unknown(Judgement *judgement)
{
    FormulaNode *node = NEW(FormulaNode);
    *node = (FormulaNode){.unknown = true, .serial = ++judgement->unknowns};
    return (Formula){node, false};
}

static Formula both(Formula left, Formula right)
{
    FormulaNode *node = NEW(FormulaNode);
    size_t serial = left.node->serial > right.node->serial ? left.node->serial : right.node->serial;
    *node = (FormulaNode){.serial = serial, .parts = {left, right}};
    return (Formula){node, false};
}

static Formula either(Formula left, Formula right)
{
    return negate(both(negate(left), negate(right)));
}

static Formula follow(Formula formula)
{
    while (formula.node && formula.node->solution.node)
        formula = sign(formula.node->solution, formula.negated);
    return formula;
}

static bool occurs(const FormulaNode *sought, Formula formula, Map *seen)
{
    guard_stack();
    const FormulaNode *node = follow(formula).node;
    if (node->unknown)
        return node == sought;
    return map_add(seen, node)
           && (occurs(sought, node->parts[0], seen) || occurs(sought, node->parts[1], seen));
}

/* A new unknown cannot be in an older formula unless some solution has led from old to new. That
   spares most searches, which would take quadratic time on a deep term. */
static bool can_solve(Judgement *judgement, const FormulaNode *unsolved, Formula solution)
{
    size_t serial = solution.node->serial;
    if (unsolved->serial > serial && unsolved->serial > judgement->exposed)
        return true;
    if (serial > unsolved->serial && serial > judgement->exposed)
        judgement->exposed = serial;
    return !occurs(unsolved, solution, &(Map){0});
}

static bool unify(Judgement *judgement, Formula a, Formula b)
{
    guard_stack();
    a = follow(a);
    b = follow(b);
    if (!a.node || !b.node)
        return a.node == b.node;
    if (a.node == b.node)
        return a.negated == b.negated;
    /* The younger unknown gives way, so that the older ones keep their signs when shown. */
    if (b.node->unknown && (!a.node->unknown || b.node->serial > a.node->serial))
        return unify(judgement, b, a);
    bool solved = a.node->unknown ? can_solve(judgement, a.node, b)
                                  : a.negated == b.negated
                                        && unify(judgement, a.node->parts[0], b.node->parts[0])
                                        && unify(judgement, a.node->parts[1], b.node->parts[1]);
    if (solved)
        a.node->solution = sign(b, a.negated);
    return solved;
}

static void write_formula(Map *letters, Text *out, Formula formula, bool bracketed)
{
    guard_stack();
    formula = follow(formula);
    const FormulaNode *node = formula.node;
    if (!node) {
        text_add(out, "⊥");
    } else if (node->unknown) {
        size_t number = letters->count;
        int letter = 'a' + (int)(number % LETTERS);
        if (!map_get(letters, node))
            map_put(letters, node,
                    number < LETTERS ? text_format("%c", letter)
                                     : text_format("%c%zu", letter, number / LETTERS));
        text_printf(out, "%s%s", (const char *)map_get(letters, node), formula.negated ? "⊥" : "");
    } else {
        text_add(out, bracketed ? "(" : "");
        write_formula(letters, out, sign(node->parts[0], formula.negated), true);
        text_add(out, formula.negated ? " ∨ " : " ∧ ");
        write_formula(letters, out, sign(node->parts[1], formula.negated), true);
        text_add(out, bracketed ? ")" : "");
    }
}

const char *judgement_show(const Judgement *judgement, Formula type)
{
    Map letters = {0};
    Text out = {0};
    for (size_t i = 0; i < judgement->free.count; i++) {
        const Variable *free = judgement->free.items[i];
        const Formula *assumption = map_get(&judgement->assumptions, free);
        text_printf(&out, "%s : ", free->name->text);
        write_formula(&letters, &out, *assumption, false);
        text_add(&out, i + 1 < judgement->free.count ? ", " : " |- ");
    }
    write_formula(&letters, &out, type, false);
    return text_string(&out);
}

bool judgement_require(Judgement *judgement, Formula actual, Formula expected, Span span,
                       const char *what)
{
    if (unify(judgement, actual, expected))
        return true;
    Map letters = {0};
    Text out = {0};
    write_formula(&letters, &out, actual, false);
    text_add(&out, ", where ");
    write_formula(&letters, &out, expected, false);
    diagnose_error(judgement->diagnostics, span, "%s has type %s is needed", what,
                   text_string(&out));
    return false;
}

/* Reads an axiom in prefix notation, where a capital is the negation of its letter. */
static Formula read_axiom(const char **text, const Formula *letters)
{
    unsigned char symbol = (unsigned char)*(*text)++;
    if (isalpha(symbol))
        return sign(letters[tolower(symbol) - 'a'], isupper(symbol));
    Formula left = read_axiom(text, letters);
    Formula right = read_axiom(text, letters);
    return symbol == '&' ? both(left, right) : either(left, right);
}

static Formula axiom(Judgement *judgement, Operator combinator)
{
    static const char *const axioms[] = {
        [OP_K] = "|A|ba",   [OP_S] = "|&a&bC|&aB|Ac", [OP_C] = "|&ab|&aBA",
        [OP_P] = "|A|B&ab", [OP_Q1] = "|A|ab",        [OP_Q2] = "|B|ab",
    };
    Formula letters[3];
    for (size_t i = 0; i < COUNT_OF(letters); i++)
        letters[i] = unknown(judgement);
    const char *text = axioms[combinator];
    return read_axiom(&text, letters);
}

static Formula assumption(Judgement *judgement, const Variable *variable)
{
    Formula *type = map_get(&judgement->assumptions, variable);
    if (!type) {
        type = NEW(Formula);
        *type = unknown(judgement);
        map_put(&judgement->assumptions, variable, type);
        VECTOR_PUSH(&judgement->free, variable);
    }
    return *type;
}

static bool infer(Judgement *judgement, const Term *term, Span around, Formula *type);

/* A star can only be the whole term or the body of a lambda. */
static bool infer_operand(Judgement *judgement, const Term *term, Span around, Formula *type)
{
    if (!infer(judgement, term, around, type))
        return false;
    if (!type->node)
        diagnose_error(judgement->diagnostics, scope_span(judgement->scope, term, around),
                       "a term of type ⊥ cannot be an operand");
    return type->node != NULL;
}

static bool infer_lambda(Judgement *judgement, const Term *term, Span span, Formula *type)
{
    Formula body = {0};
    VECTOR_PUSH(&judgement->locals, unknown(judgement));
    bool typed = infer(judgement, term->kids[0], span, &body);
    *type = negate(VECTOR_POP(&judgement->locals));
    return typed
           && judgement_require(judgement, body, (Formula){0}, span, "the body of this lambda");
}

static bool infer_apply(Judgement *judgement, const Term *term, Span span, Formula *type)
{
    /* A combinator comes last, so that its unknowns are newer than the types of its arguments. */
    Formula *kids = NEW_ARRAY(Formula, term->count);
    unsigned start = term->kids[0]->kind == TERM_CONSTRUCTOR;
    for (unsigned i = start; i < start + term->count; i++)
        if (!infer_operand(judgement, term->kids[i % term->count], span, &kids[i % term->count]))
            return false;
    *type = kids[0];
    for (unsigned i = 1; i < term->count; i++) {
        Formula parameter = unknown(judgement);
        Formula result = unknown(judgement);
        if (!judgement_require(judgement, *type, either(negate(parameter), result), span,
                               "what is applied here")
            || !judgement_require(judgement, kids[i], parameter, span,
                                  text_format("argument %u here", i)))
            return false;
        *type = result;
    }
    return true;
}

static bool infer_operator(Judgement *judgement, const Term *term, Span span, Formula *type)
{
    Formula operands[2] = {0};
    for (unsigned i = 0; i < term->count; i++)
        if (!infer_operand(judgement, term->kids[i], span, &operands[i]))
            return false;
    Operator op = operator_of(term);
    if (op == OP_STAR) {
        *type = (Formula){0};
        return judgement_require(judgement, operands[1], negate(operands[0]), span,
                                 "the right side of this star");
    }
    if (op == OP_PAIR)
        *type = both(operands[0], operands[1]);
    else if (op == OP_SIGMA1)
        *type = either(operands[0], unknown(judgement));
    else if (op == OP_SIGMA2)
        *type = either(unknown(judgement), operands[0]);
    else
        *type = axiom(judgement, op);
    return true;
}

static bool infer(Judgement *judgement, const Term *term, Span around, Formula *type)
{
    guard_stack();
    Span span = scope_span(judgement->scope, term, around);
    if (term->kind == TERM_FUNCTION)
        return infer(judgement, term->as.function->body, span, type);
    if (term->kind == TERM_LAMBDA)
        return infer_lambda(judgement, term, span, type);
    if (term->kind == TERM_APPLY)
        return infer_apply(judgement, term, span, type);
    if (term->kind == TERM_CONSTRUCTOR)
        return infer_operator(judgement, term, span, type);
    *type = term->kind == TERM_VARIABLE
                ? assumption(judgement, term->as.variable)
                : judgement->locals.items[judgement->locals.count - 1 - term->as.index];
    return true;
}

bool judgement_infer(Judgement *judgement, LocatedTerm subject, Formula *type)
{
    return infer(judgement, subject.term, subject.span, type);
}
