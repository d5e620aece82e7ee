/* Where the names and the forms of Curry differ from those of Haskell. */
#include "front/surface/rename/resolver.h"

static const char *refused_literal(const SynLiteral *literal)
{
    static const char *const descriptions[] = {[LITERAL_FRACTION] = "a fraction",
                                               [LITERAL_CHARACTER] = "a character",
                                               [LITERAL_STRING] = "a string"};
    return descriptions[literal->kind];
}

/* True for a form that the paper's prelude lacks, and the standard one has. */
static bool is_standard_form(const SynExpr *syntax)
{
    return syntax->kind == SYN_RANGE || syntax->kind == SYN_CHAIN
           || (syntax->kind == SYN_LITERAL && syntax->as.literal->kind != LITERAL_FRACTION);
}

/* What to call a form that the paper's Curry lacks, or null. */
static const char *refused_form(const SynExpr *syntax, bool is_pattern)
{
    static const char *const descriptions[SYN_UNSUPPORTED + 1] = {
        [SYN_TYPE_ARGUMENT] = "a type argument",
        [SYN_RANGE] = "a range",
        [SYN_DO] = "do",
        [SYN_MULTI_IF] = "a multi-way if",
        [SYN_LAZY] = "a lazy pattern",
        [SYN_BANG] = "a bang pattern",
        [SYN_VIEW] = "a view pattern",
    };
    if (syntax->kind == SYN_LITERAL)
        return refused_literal(syntax->as.literal);
    if (syntax->kind == SYN_UNSUPPORTED)
        return syntax->as.what;
    if (syntax->kind == SYN_TYPED && is_pattern)
        return "a type in a pattern";
    if (syntax->kind == SYN_LAMBDA && syntax->as.match.clauses.count != 1)
        return "\\case";
    for (size_t at = 0; syntax->kind == SYN_CHAIN && at < syntax->as.chain.count; at++)
        if (syntax->as.chain.items[at].negated)
            return "a negative number";
    for (size_t at = 0; syntax->kind == SYN_TUPLE && at < syntax->as.elements.count; at++)
        if (!syntax->as.elements.items[at])
            return "a tuple section";
    return descriptions[syntax->kind];
}

Tree *curry_refuse(Resolver *resolver, Span span, const char *what)
{
    return unit_is_standard_curry(resolver->unit)
               ? resolver_fail(resolver, fault_unsupported(span, what))
               : resolver_error(resolver, span, "%s is not supported here", what);
}

Tree *curry_unknown(const Resolver *resolver, Span span)
{
    Tree *unit = base_call(resolver, span, "()", 0, NULL);
    return base_call(resolver, span, "unknown", !unit_is_standard_curry(resolver->unit), &unit);
}

bool curry_refuses(Resolver *resolver, const SynExpr *syntax, bool is_pattern)
{
    if (!unit_is_curry(resolver->unit)
        || (unit_is_standard_curry(resolver->unit) && is_standard_form(syntax)))
        return false;
    const char *what = refused_form(syntax, is_pattern);
    if (what)
        curry_refuse(resolver, syntax->span, what);
    return what != NULL;
}

Fixity curry_fixity(const Resolver *resolver, const Entity *sign)
{
    Fixity own = sign->fixity;
    bool is_declared = sign->kind == ENTITY_DEFINITION && ((const Definition *)sign)->is_local
                       && (own.precedence != FIXITY_DEFAULT.precedence
                           || own.associativity != FIXITY_DEFAULT.associativity);
    if (!unit_is_curry(resolver->unit) || unit_is_standard_curry(resolver->unit) || is_declared)
        return own;
    const Fixity *outer = map_get(&resolver->unit->scope->fixities, sign->name);
    outer = outer ? outer : map_get(&sign->home->scope->fixities, sign->name);
    outer =
        outer ? outer : map_get(&resolver->unit->world->index->base->scope->fixities, sign->name);
    return outer ? *outer : own;
}

Tree *curry_test(const Resolver *resolver, Tree *test)
{
    Unit *base = resolver->unit->world->index->base;
    if (!unit_is_curry(base) || !scope_own(base, NAME_OF_VALUE, symbol_of(CURRY_GUARD)))
        return test;
    return base_call(resolver, test->span, CURRY_GUARD, 1, &test);
}

static void warn_of_undefined(const Resolver *resolver, SynName name)
{
    Diagnostics *diagnostics = resolver->unit->world->diagnostics;
    if (resolver->unit->is_library || diagnostics->warnings > MAX_DIAGNOSTICS)
        return;
    const char *text = name.symbol->text;
    const Symbol *close = resolver->question
                              ? unit_close_name(resolver->unit, NAME_OF_VALUE, name.symbol)
                              : resolver_close_name(resolver, name.symbol);
    if (close)
        diagnose_warning(diagnostics, name.span,
                         "'%s' is not defined, so it is %s variable; did you mean '%s'?", text,
                         resolver->question ? "a" : "an extra", close->text);
    else if (!resolver->question)
        diagnose_warning(
            diagnostics, name.span,
            "'%s' is not defined, so it is an extra variable; say so with 'where %s free'", text,
            text);
}

/* Only the variable of a claim can be a function. Today's Curry has its extra variables declared.
 */
Entity *curry_implicit_variable(Resolver *resolver, SynName name, bool is_applied)
{
    bool is_claim = resolver->question && resolver->question->kind != QUESTION_TERM;
    if (name.qualifier || syn_is_operator(name.symbol) || syn_is_constructor(name.symbol)
        || (is_applied && !is_claim)
        || (unit_is_standard_curry(resolver->unit) && !resolver->question)
        || unit_possible_suppliers(resolver->unit, name))
        return NULL;
    warn_of_undefined(resolver, name);
    return &resolver_imply(resolver, name)->entity;
}
