#include "front/surface/rename/block.h"

#include "base/guard.h"

static void note(Block *block, const Fault *fault)
{
    block->fault = block->fault ? block->fault : fault;
}

static void make_unusable(Entity *entity, const Fault *fault)
{
    entity->fault = entity->fault ? entity->fault : fault;
    if (entity->kind == ENTITY_DEFINITION)
        ((Definition *)entity)->resolving = NULL;
}

const Fault *block_duplicate(Entity *first, Span second)
{
    const Fault *fault = fault_error(first->home, second, "%s is already defined, on line %zu",
                                     first->name->text, span_position(first->span).line);
    make_unusable(first, fault);
    return fault;
}

static Definition *add(Block *block, SynName name, const SynDecl *syntax, Resolving resolving)
{
    Definition *definition = definition_new(block->unit, name, resolving);
    definition->syntax = syntax;
    Definition *first = map_get(&block->by_name, name.symbol);
    if (name.qualifier) {
        note(block,
             fault_error(block->unit, name.span, "a name cannot be qualified where it is defined"));
    } else if (first) {
        note(block, block_duplicate(&first->entity, name.span));
    } else {
        map_put(&block->by_name, name.symbol, definition);
        bool is_free = syntax && syntax->kind == SYN_FREE;
        definition->kind = is_free ? DEFINED_BY_PATTERN : DEFINED_BY_BODY;
        VECTOR_PUSH(is_free ? &block->free : &block->definitions, definition);
    }
    return definition;
}

/* Pattern bindings */

static void find_variables(Unit *unit, const SynExpr *pattern, SynNames *found);

static void find_in_all(Unit *unit, SynExprs patterns, SynNames *found)
{
    for (size_t at = 0; at < patterns.count; at++)
        if (patterns.items[at])
            find_variables(unit, patterns.items[at], found);
}

static void find_in_record(Unit *unit, const SynExpr *record, SynNames *found)
{
    Map written = {0};
    for (size_t at = 0; at < record->as.record.fields.count; at++) {
        const SynField *field = &record->as.record.fields.items[at];
        map_add(&written, field->label.symbol);
        if (field->value)
            find_variables(unit, field->value, found);
        else
            VECTOR_PUSH(found, (SynName){.symbol = field->label.symbol, .span = field->label.span});
    }
    const SynExpr *head = record->as.record.head;
    const Entity *entity = record->as.record.has_wildcard && head->kind == SYN_CONSTRUCTOR
                               ? unit_peek(unit, NAME_OF_VALUE, head->as.name)
                               : NULL;
    if (!entity || entity->kind != ENTITY_CONSTRUCTOR)
        return;
    Definitions labels = ((const DataCon *)entity)->labels;
    for (size_t at = 0; at < labels.count; at++) {
        const Entity *label = &labels.items[at]->entity;
        if (!map_get(&written, label->name) && scope_sees(unit, label))
            VECTOR_PUSH(found, (SynName){.symbol = label->name, .span = record->span});
    }
}

static void find_variables(Unit *unit, const SynExpr *pattern, SynNames *found)
{
    guard_stack();
    if (pattern->kind == SYN_VARIABLE) {
        VECTOR_PUSH(found, pattern->as.name);
    } else if (pattern->kind == SYN_APPLY) {
        find_in_all(unit, pattern->as.apply.arguments, found);
    } else if (pattern->kind == SYN_TUPLE || pattern->kind == SYN_LIST) {
        find_in_all(unit, pattern->as.elements, found);
    } else if (pattern->kind == SYN_CHAIN) {
        for (size_t at = 0; at < pattern->as.chain.count; at++)
            find_variables(unit, pattern->as.chain.items[at].operand, found);
    } else if (pattern->kind == SYN_RECORD) {
        find_in_record(unit, pattern, found);
    } else if (pattern->kind == SYN_AS) {
        VECTOR_PUSH(found, pattern->as.alias.name);
        find_variables(unit, pattern->as.alias.pattern, found);
    } else if (pattern->kind == SYN_LAZY || pattern->kind == SYN_BANG) {
        find_variables(unit, pattern->as.inner, found);
    } else if (pattern->kind == SYN_TYPED) {
        find_variables(unit, pattern->as.typed.value, found);
    } else if (pattern->kind == SYN_VIEW) {
        find_variables(unit, pattern->as.view.pattern, found);
    }
}

static void add_pattern_binding(Block *block, const SynDecl *declaration)
{
    const SynExpr *pattern = declaration->as.binding.patterns.items[0];
    const SynExpr *inner = pattern;
    while (inner->kind == SYN_BANG || inner->kind == SYN_LAZY)
        inner = inner->as.inner;
    bool is_variable = inner->kind == SYN_VARIABLE;

    SynClause right = declaration->as.binding;
    right.patterns = (SynExprs){0};
    Resolving resolving = {.origin = ORIGIN_EQUATIONS};
    VECTOR_PUSH(&resolving.clauses, right);
    Definition *whole =
        add(block, is_variable ? inner->as.name : name_made_up("whole", pattern->span), declaration,
            resolving);
    whole->is_restricted = true;
    if (pattern->kind == SYN_BANG)
        VECTOR_PUSH(&block->strict, (StrictBinding){whole, is_variable ? NULL : pattern});

    SynNames variables = {0};
    if (!is_variable)
        find_variables(block->unit, inner, &variables);
    for (size_t at = 0; at < variables.count; at++)
        add(block, variables.items[at], declaration,
            (Resolving){.origin = ORIGIN_PART, .whole = whole})
            ->is_restricted = true;
}

/* The rest */

static void add_function(Block *block, const SynDecl *declaration)
{
    SynClauses clauses = declaration->as.function.clauses;
    SynName name = declaration->as.function.name;
    Definition *definition = map_get(&block->by_name, name.symbol);
    bool is_curry = unit_is_curry(block->unit);
    if (is_curry && definition && definition->resolving
        && definition->syntax->kind == SYN_FUNCTION) {
        /* The rules of an operation need not be adjacent. */
        VECTOR_DETACH(&definition->resolving->clauses);
        for (size_t at = 0; at < clauses.count; at++)
            VECTOR_PUSH(&definition->resolving->clauses, clauses.items[at]);
        return;
    }
    definition =
        add(block, name, declaration, (Resolving){.origin = ORIGIN_EQUATIONS, .clauses = clauses});
    definition->is_restricted = clauses.items[0].patterns.count == 0;
    if (!is_curry && definition->is_restricted && clauses.count > 1
        && clauses.items[1].patterns.count == 0)
        note(block, block_duplicate(&definition->entity, clauses.items[1].span));
}

/* It may be one equation, or the signature, of a variable whose other lines were read. */
static void add_unread(Block *block, const SynDecl *declaration)
{
    const SynUnread *unread = declaration->as.unread;
    const Fault *fault = fault_unsupported(declaration->span, unread->what);
    note(block, fault);
    for (size_t at = 0; unread->types.count == 0 && at < unread->values.count; at++) {
        SynName name = unread->values.items[at];
        if (syn_is_constructor(name.symbol))
            continue;
        Definition *definition = map_get(&block->by_name, name.symbol);
        make_unusable(&(definition ? definition : add(block, name, NULL, (Resolving){0}))->entity,
                      fault);
    }
}

static void add_signature(Block *block, SynName name, const SynType *type)
{
    Definition *definition = map_get(&block->by_name, name.symbol);
    if (!definition) {
        definition = add(block, name, NULL, (Resolving){.origin = ORIGIN_NONE});
        definition->kind = DEFINED_AS_PRIMITIVE;
    }
    const Fault *fault = NULL;
    if (definition->signature)
        fault = fault_error(block->unit, name.span, "%s has a signature already, on line %zu",
                            name.symbol->text, span_position(definition->signature->span).line);
    else if (definition->kind == DEFINED_AS_PRIMITIVE && !block->unit->is_library)
        fault = fault_error(block->unit, name.span,
                            "%s has a signature, but no definition beside it", name.symbol->text);
    if (fault) {
        note(block, fault);
        make_unusable(&definition->entity, fault);
    }
    definition->signature = type;
    definition->is_restricted = false;
}

Block block_read(Unit *unit, SynDecls declarations)
{
    Block block = {.unit = unit};
    for (size_t at = 0; at < declarations.count; at++) {
        const SynDecl *declaration = declarations.items[at];
        if (declaration->kind == SYN_FUNCTION)
            add_function(&block, declaration);
        else if (declaration->kind == SYN_PATTERN_BINDING)
            add_pattern_binding(&block, declaration);
        for (size_t name = 0;
             declaration->kind == SYN_FREE && name < declaration->as.variables.count; name++)
            add(&block, declaration->as.variables.items[name], declaration,
                (Resolving){.origin = ORIGIN_NONE});
    }
    for (size_t at = 0; at < declarations.count; at++)
        if (declarations.items[at]->kind == SYN_UNREAD)
            add_unread(&block, declarations.items[at]);
    for (size_t at = 0; at < declarations.count; at++) {
        const SynDecl *declaration = declarations.items[at];
        for (size_t name = 0;
             declaration->kind == SYN_SIGNATURE && name < declaration->as.signature.names.count;
             name++)
            add_signature(&block, declaration->as.signature.names.items[name],
                          declaration->as.signature.type);
    }
    return block;
}

void block_add_fixities(SynDecls declarations, Map *fixities)
{
    for (size_t at = 0; at < declarations.count; at++) {
        const SynDecl *declaration = declarations.items[at];
        if (declaration->kind == SYN_CLASS)
            block_add_fixities(declaration->as.type_class->members, fixities);
        for (size_t name = 0;
             declaration->kind == SYN_FIXITY && name < declaration->as.fixity.names.count; name++)
            map_put(fixities, declaration->as.fixity.names.items[name].symbol,
                    &declaration->as.fixity.fixity);
    }
}

const Fault *block_check_fixities(Unit *unit, SynDecls declarations, size_t count,
                                  const Map *defined)
{
    for (size_t at = 0; at < declarations.count; at++) {
        const SynDecl *declaration = declarations.items[at];
        for (size_t next = 0;
             declaration->kind == SYN_FIXITY && next < declaration->as.fixity.names.count; next++) {
            SynName name = declaration->as.fixity.names.items[next];
            size_t map = 0;
            while (map < count && !map_get(&defined[map], name.symbol))
                map++;
            if (map == count)
                return fault_error(unit, name.span, "%s has a fixity, but no definition beside it",
                                   name.symbol->text);
        }
    }
    return NULL;
}
