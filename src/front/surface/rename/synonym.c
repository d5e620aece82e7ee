/* Pattern synonyms. In a pattern, `P a b` is the view `(matcher -> Just (a, b))`. */
#include "base/guard.h"
#include "front/surface/rename/resolver.h"

#include <string.h>

/* Signatures */

static void collect_variables(const SynType *type, Map *found)
{
    guard_stack();
    SynTypes parts = {0};
    if (type->kind == SYN_TYPE_VARIABLE) {
        map_add(found, type->as.name.symbol);
    } else if (type->kind == SYN_TYPE_APPLY) {
        collect_variables(type->as.apply.head, found);
        parts = type->as.apply.arguments;
    } else if (type->kind == SYN_TYPE_CHAIN) {
        parts = type->as.chain.operands;
    } else if (type->kind == SYN_TYPE_FORALL) {
        collect_variables(type->as.forall.body, found);
    } else if (type->kind == SYN_TYPE_KINDED) {
        collect_variables(type->as.kinded.type, found);
    }
    for (size_t at = 0; at < parts.count; at++)
        collect_variables(parts.items[at], found);
}

static bool is_arrow(const SynType *type)
{
    return type->kind == SYN_TYPE_APPLY && type->as.apply.arguments.count == 2
           && type->as.apply.head->kind == SYN_TYPE_CONSTRUCTOR
           && strcmp(type->as.apply.head->as.name.symbol->text, "->") == 0;
}

/* From `C => a -> b -> T` to `C => T -> Maybe (a, b)`. Null if the synonym hides a type or provides
   a constraint, or if its arrows are not written out. */
static const SynType *matcher_type(const SynType *signature, size_t arity)
{
    Span span = signature->span;
    const SynType *result =
        signature->kind == SYN_TYPE_FORALL ? signature->as.forall.body : signature;
    SynTypes fields = {0};
    for (; fields.count < arity && is_arrow(result); result = result->as.apply.arguments.items[1])
        VECTOR_PUSH(&fields, result->as.apply.arguments.items[0]);
    if (fields.count < arity || result->kind == SYN_TYPE_FORALL)
        return NULL;
    const SynType *tuple =
        arity == 1
            ? fields.items[0]
            : builtin_type(name_in_base(syn_tuple_name(arity)->text, span), arity, fields.items);
    Map variables = {0};
    collect_variables(result, &variables);
    size_t universal = variables.count;
    collect_variables(tuple, &variables);
    if (variables.count > universal)
        return NULL;

    const SynType *sides[] = {result, builtin_type(name_in_base("Maybe", span), 1, &tuple)};
    const SynType *function = builtin_type(name_in_base("->", span), 2, sides);
    if (signature->kind != SYN_TYPE_FORALL)
        return function;
    SynType *quantified = COPY_ARRAY(SynType, signature, 1);
    quantified->as.forall.body = function;
    return quantified;
}

static Definition *add_function(const PatternSynonym *synonym, const char *role,
                                Resolving resolving, Declared *declared)
{
    const Entity *entity = &synonym->entity;
    SynName name = {.symbol = symbol_of(text_format("%s%s ", role, entity->name->text)),
                    .span = entity->span};
    Definition *function = definition_new(entity->home, name, resolving);
    function->entity.fault = entity->fault;
    VECTOR_PUSH(&declared->definitions, function);
    return function;
}

void synonym_declare(Unit *unit, const SynDecl *declaration, const SynType *signature,
                     Declared *declared)
{
    const SynPatternSynonym *syntax = declaration->as.pattern_synonym;
    PatternSynonym *synonym = NEW(PatternSynonym);
    synonym->entity = entity_named(ENTITY_PATTERN_SYNONYM, unit, syntax->name);
    synonym->arity = (unsigned)syntax->parameters.count;
    const SynType *matching = signature ? matcher_type(signature, synonym->arity) : NULL;
    if (signature && !matching && !unit->fault)
        synonym->entity.fault = fault_unsupported(
            signature->span, "a pattern synonym that hides a type or provides a constraint");
    toplevel_define(unit, NAME_OF_VALUE, &synonym->entity);

    synonym->matcher = add_function(
        synonym, "match", (Resolving){.origin = ORIGIN_MATCHER, .synonym = syntax}, declared);
    synonym->matcher->signature = matching;
    if (syntax->is_bidirectional || syntax->builder.count > 0) {
        Resolving resolving = {.origin =
                                   syntax->builder.count > 0 ? ORIGIN_EQUATIONS : ORIGIN_BUILDER,
                               .clauses = syntax->builder,
                               .synonym = syntax};
        synonym->builder = add_function(synonym, "build", resolving, declared);
        synonym->builder->signature = signature;
    }
    for (size_t at = 0; syntax->is_record && at < syntax->parameters.count; at++) {
        SynName label = syntax->parameters.items[at];
        const Fault *fault = fault_unsupported(label.span, "a field of a pattern synonym");
        toplevel_define(unit, NAME_OF_VALUE, entity_placeholder(unit, NAME_OF_VALUE, label, fault));
    }
}

/* Bodies */

Pat *synonym_pattern(const Resolver *resolver, Span span, const PatternSynonym *synonym,
                     Pats fields)
{
    Pat *all = fields.count == 1 ? fields.items[0]
                                 : base_pattern(resolver, span, syn_tuple_name(fields.count)->text,
                                                fields.count, fields.items);
    Pat *view = pat_new(PAT_VIEW, span);
    view->as.view.function = tree_variable(span, synonym->matcher);
    view->as.view.pattern = base_pattern(resolver, span, "Just", 1, &all);
    return view;
}

Tree *resolve_matcher(Resolver *resolver, const SynPatternSynonym *synonym)
{
    Span span = synonym->pattern->span;
    Pat *pattern = resolve_pattern(resolver, synonym->pattern);
    Trees fields = {0};
    for (size_t at = 0; at < synonym->parameters.count; at++) {
        SynName name = synonym->parameters.items[at];
        Definition *variable = resolver_local(resolver, name.symbol);
        if (!variable)
            return resolver_error(resolver, name.span, "the pattern does not bind %s",
                                  name.symbol->text);
        VECTOR_PUSH(&fields, tree_variable(name.span, variable));
    }
    Tree *all = fields.count == 1 ? fields.items[0]
                                  : base_call(resolver, span, syn_tuple_name(fields.count)->text,
                                              fields.count, fields.items);
    TreeClause clauses[] = {
        clause_of(pattern, base_call(resolver, span, "Just", 1, &all)),
        clause_of(pat_new(PAT_WILDCARD, span), base_call(resolver, span, "Nothing", 0, NULL))};
    return match_of(span, COUNT_OF(clauses), clauses);
}

Tree *resolve_builder(Resolver *resolver, const SynPatternSynonym *synonym)
{
    TreeClause clause = {.span = synonym->pattern->span};
    for (size_t at = 0; at < synonym->parameters.count; at++) {
        SynName name = synonym->parameters.items[at];
        Definition *variable =
            definition_local(resolver->unit, name.symbol->text, name.span, DEFINED_BY_PATTERN);
        resolver_bind(resolver, variable);
        VECTOR_PUSH(&clause.patterns, pat_variable(name.span, variable));
    }
    resolver->is_building = true;
    clause.body = resolve_expression(resolver, synonym->pattern);
    if (clause.patterns.count == 0)
        return clause.body;
    return tree_match(clause.span, clause.patterns.count,
                      (TreeClauses){COPY_ARRAY(TreeClause, &clause, 1), 1, 1});
}
