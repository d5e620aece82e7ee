/* Records: construction, update and selection. */
#include "front/surface/rename/resolver.h"

/* The constructor's arity if it has no such field. */
static size_t position_of(const DataCon *constructor, const Symbol *label)
{
    for (size_t at = 0; at < constructor->labels.count; at++)
        if (constructor->labels.items[at]->entity.name == label)
            return at;
    return constructor->arity;
}

static const SynExpr *variable_named(const Symbol *name, Span span)
{
    SynExpr *variable = NEW(SynExpr);
    *variable = (SynExpr){.kind = SYN_VARIABLE, .span = span, .as.name = {name, NULL, span}};
    return variable;
}

static const SynExpr *value_of(const SynField *field)
{
    return field->value ? field->value : variable_named(field->label.symbol, field->label.span);
}

/* The labels that are written, as a set. */
static Map distinct_labels(Resolver *resolver, const SynExpr *syntax)
{
    Map seen = {0};
    for (size_t at = 0; at < syntax->as.record.fields.count; at++) {
        SynName label = syntax->as.record.fields.items[at].label;
        if (!map_add(&seen, label.symbol))
            resolver_error(resolver, label.span, "the field %s is given twice", label.symbol->text);
    }
    return seen;
}

DataCon *record_constructor(Resolver *resolver, const SynExpr *syntax)
{
    Entity *entity = resolver_find_global(resolver, syntax->as.record.head->as.name);
    if (entity && entity->kind == ENTITY_PATTERN_SYNONYM)
        resolver_fail(resolver,
                      fault_unsupported(syntax->span, "a pattern synonym in record syntax"));
    return resolver->fault ? NULL : (DataCon *)entity;
}

/* In an expression the wildcard takes only the variables that are local. */
RecordFields record_fields(Resolver *resolver, const SynExpr *syntax, const DataCon *constructor,
                           bool is_pattern)
{
    RecordFields fields = {0};
    Map written = distinct_labels(resolver, syntax);
    for (size_t at = 0; at < syntax->as.record.fields.count; at++) {
        const SynField *field = &syntax->as.record.fields.items[at];
        size_t position = position_of(constructor, field->label.symbol);
        if (position == constructor->arity)
            resolver_error(resolver, field->label.span, "%s has no field %s",
                           constructor->entity.name->text, field->label.symbol->text);
        else
            VECTOR_PUSH(&fields, (RecordField){position, value_of(field)});
    }
    for (size_t at = 0; syntax->as.record.has_wildcard && at < constructor->labels.count; at++) {
        const Entity *label = &constructor->labels.items[at]->entity;
        if (entity_is_unusable(label))
            resolver_fail(resolver, label->fault);
        if (!map_get(&written, label->name) && (is_pattern || resolver_local(resolver, label->name))
            && scope_sees(resolver->unit, label))
            VECTOR_PUSH(&fields, (RecordField){at, variable_named(label->name, syntax->span)});
    }
    return fields;
}

static Tree *construct(Resolver *resolver, const SynExpr *syntax)
{
    Span span = syntax->span;
    DataCon *constructor = record_constructor(resolver, syntax);
    if (!constructor)
        return resolver_fail(resolver, NULL);
    RecordFields given = record_fields(resolver, syntax, constructor, false);
    Tree **fields = NEW_ARRAY(Tree *, constructor->arity);
    for (size_t at = 0; at < given.count; at++)
        fields[given.items[at].position] = resolve_expression(resolver, given.items[at].value);
    for (size_t at = 0; at < constructor->arity; at++)
        if (!fields[at])
            fields[at] = unit_is_curry(resolver->unit)
                             ? curry_unknown(resolver, span)
                             : base_call(resolver, span, "undefined", 0, NULL);
    return tree_apply(span, tree_constructor(span, constructor), constructor->arity, fields);
}

static bool has_fields(const DataCon *constructor, const SynExpr *syntax)
{
    for (size_t at = 0; at < syntax->as.record.fields.count; at++)
        if (position_of(constructor, syntax->as.record.fields.items[at].label.symbol)
            == constructor->arity)
            return false;
    return true;
}

/* Takes the constructor apart, and builds it again with `values` for the fields that are written.
 */
static TreeClause rebuild(const Resolver *resolver, const SynExpr *syntax, DataCon *constructor,
                          Tree *const *values)
{
    Span span = syntax->span;
    Tree **fields = NEW_ARRAY(Tree *, constructor->arity);
    for (size_t at = 0; at < syntax->as.record.fields.count; at++)
        fields[position_of(constructor, syntax->as.record.fields.items[at].label.symbol)] =
            values[at];
    Pats patterns = {0};
    for (size_t at = 0; at < constructor->arity; at++) {
        Definition *kept = fields[at] ? NULL : resolver_fresh(resolver, "x", span);
        VECTOR_PUSH(&patterns, kept ? pat_variable(span, kept) : pat_new(PAT_WILDCARD, span));
        fields[at] = kept ? tree_variable(span, kept) : fields[at];
    }
    return clause_of(
        pat_constructor(span, constructor, patterns),
        tree_apply(span, tree_constructor(span, constructor), constructor->arity, fields));
}

/* Where several constructors need the new values, they are further arguments of the match. */
static TreeClause rebuild_from_arguments(const Resolver *resolver, const SynExpr *syntax,
                                         DataCon *constructor)
{
    Span span = syntax->span;
    Trees values = {0};
    for (size_t at = 0; at < syntax->as.record.fields.count; at++)
        VECTOR_PUSH(&values, tree_variable(span, resolver_fresh(resolver, "x", span)));
    TreeClause clause = rebuild(resolver, syntax, constructor, values.items);
    for (size_t at = 0; at < values.count; at++)
        VECTOR_PUSH(&clause.patterns, pat_variable(span, values.items[at]->as.use.variable));
    return clause;
}

static Tree *update(Resolver *resolver, const SynExpr *syntax)
{
    Span span = syntax->span;
    size_t count = syntax->as.record.fields.count;
    if (count == 0 || syntax->as.record.has_wildcard)
        return resolver_error(resolver, span, "an update must name its fields");
    distinct_labels(resolver, syntax);
    const Entity *label = resolver_find_global(resolver, syntax->as.record.fields.items[0].label);
    Tree **arguments = NEW_ARRAY(Tree *, count + 1);
    arguments[0] = resolve_expression(resolver, syntax->as.record.head);
    for (size_t at = 0; at < count; at++)
        arguments[at + 1] =
            resolve_expression(resolver, value_of(&syntax->as.record.fields.items[at]));

    VECTOR(DataCon *) constructors = {0};
    for (size_t at = 0; label && label->owner && at < label->owner->constructors.count; at++)
        if (has_fields(label->owner->constructors.items[at], syntax))
            VECTOR_PUSH(&constructors, label->owner->constructors.items[at]);
    if (constructors.count == 0)
        return resolver_error(resolver, span, "no constructor has all of these fields");
    if (constructors.count == 1) {
        TreeClause clause = rebuild(resolver, syntax, constructors.items[0], arguments + 1);
        return tree_apply(span, match_of(span, 1, &clause), 1, arguments);
    }
    TreeClauses clauses = {0};
    for (size_t at = 0; at < constructors.count; at++)
        VECTOR_PUSH(&clauses, rebuild_from_arguments(resolver, syntax, constructors.items[at]));
    return tree_apply(span, tree_match(span, count + 1, clauses), count + 1, arguments);
}

Tree *resolve_record(Resolver *resolver, const SynExpr *syntax)
{
    return syntax->as.record.head->kind == SYN_CONSTRUCTOR ? construct(resolver, syntax)
                                                           : update(resolver, syntax);
}

Tree *resolve_selector(const Resolver *resolver, const Definition *selector)
{
    const Entity *label = &selector->entity;
    Span span = label->span;
    TreeClauses clauses = {0};
    for (size_t at = 0; at < label->owner->constructors.count; at++) {
        DataCon *constructor = label->owner->constructors.items[at];
        size_t position = position_of(constructor, label->name);
        if (position == constructor->arity)
            continue;
        Definition *value = resolver_fresh(resolver, "x", span);
        Pats fields = {0};
        for (size_t field = 0; field < constructor->arity; field++)
            VECTOR_PUSH(&fields, field == position ? pat_variable(span, value)
                                                   : pat_new(PAT_WILDCARD, span));
        VECTOR_PUSH(&clauses, clause_of(pat_constructor(span, constructor, fields),
                                        tree_variable(span, value)));
    }
    return tree_match(span, 1, clauses);
}
