#include "front/surface/types/read.h"

#include "base/guard.h"
#include "front/surface/syntax/fixity.h"
#include "front/surface/types/checking.h"

#include <string.h>

const TypeScope *type_scope_add(const TypeScope *scope, const Symbol *name, const Ty *type)
{
    return COPY_ARRAY(TypeScope, (&(TypeScope){name, type, scope}), 1);
}

const TypeScope *type_scope_of(const TypeScope *scope, TyVars variables)
{
    for (size_t at = 0; at < variables.count; at++)
        scope = type_scope_add(scope, variables.items[at]->name, ty_variable(variables.items[at]));
    return scope;
}

static const Ty *look_up(const TypeScope *scope, const Symbol *name)
{
    while (scope && scope->name != name)
        scope = scope->outer;
    return scope ? scope->type : NULL;
}

static const Ty *give_up(TypeReader *reader, const Fault *fault)
{
    if (!reader->fault)
        reader->fault = fault;
    return ty_unknown(reader->level);
}

static const Ty *read_variable(TypeReader *reader, SynName name)
{
    const Ty *type = look_up(reader->scope, name.symbol);
    type = type ? type : look_up(reader->implied, name.symbol);
    if (type)
        return type;
    switch (reader->unbound) {
    case UNBOUND_IS_ERROR:
        return give_up(reader,
                       fault_error(reader->unit, name.span, "the type variable %s is not in scope",
                                   name.symbol->text));
    case UNBOUND_IS_QUANTIFIED:
        VECTOR_PUSH(&reader->quantified, tyvar_new(name.symbol));
        type = ty_variable(VECTOR_LAST(&reader->quantified));
        break;
    case UNBOUND_IS_UNKNOWN:
        type = ty_unknown(reader->level);
        break;
    }
    reader->implied = type_scope_add(reader->implied, name.symbol, type);
    return type;
}

/* Null unless it is made of Type, Constraint and arrows. Any other kind is left to inference. */
static const Ty *read_kind(World *world, const SynType *syntax)
{
    guard_stack();
    if (syntax->kind == SYN_TYPE_CONSTRUCTOR) {
        const char *name = syntax->as.name.symbol->text;
        name = strcmp(name, "*") == 0 ? "Type" : name;
        bool is_plain = strcmp(name, "Type") == 0 || strcmp(name, "Constraint") == 0;
        return is_plain ? ty_constructor(world_type(world, name)) : NULL;
    }
    if (syntax->kind != SYN_TYPE_APPLY || syntax->as.apply.arguments.count != 2
        || syntax->as.apply.head->kind != SYN_TYPE_CONSTRUCTOR
        || syntax->as.apply.head->as.name.symbol != symbol_of("->"))
        return NULL;
    const Ty *from = read_kind(world, syntax->as.apply.arguments.items[0]);
    const Ty *to = read_kind(world, syntax->as.apply.arguments.items[1]);
    return from && to ? ty_function(world, from, to) : NULL;
}

TyVars read_binders(TypeReader *reader, SynBinders binders)
{
    TyVars variables = {0};
    Map seen = {0};
    for (size_t at = 0; at < binders.count; at++) {
        SynBinder binder = binders.items[at];
        if (!map_add(&seen, binder.name.symbol) && !reader->fault)
            give_up(reader,
                    fault_error(reader->unit, binder.name.span,
                                "the type variable %s is bound twice", binder.name.symbol->text));
        TyVar *variable = tyvar_new(binder.name.symbol);
        variable->kind = binder.type ? read_kind(reader->unit->world, binder.type) : NULL;
        VECTOR_PUSH(&variables, variable);
    }
    reader->scope = type_scope_of(reader->scope, variables);
    return variables;
}

static void add_conjuncts(Tys *context, const Ty *constraint)
{
    guard_stack();
    const TyCon *head = ty_head(constraint);
    if (!head || syn_tuple_size(head->entity.name) < 0) {
        VECTOR_PUSH(context, constraint);
        return;
    }
    Tys parts = ty_arguments(constraint);
    for (size_t at = 0; at < parts.count; at++)
        add_conjuncts(context, parts.items[at]);
}

Tys read_context(TypeReader *reader, SynTypes syntax)
{
    Tys context = {0};
    for (size_t at = 0; at < syntax.count; at++) {
        const Ty *constraint = read_type(reader, syntax.items[at]);
        if (constraint->kind == TY_FORALL)
            give_up(reader, fault_unsupported(syntax.items[at]->span, "a quantified constraint"));
        add_conjuncts(&context, constraint);
    }
    return context;
}

/* Applies, and moves a forall from the right of an arrow to the front. */
static const Ty *apply(const Ty *function, const Ty *argument)
{
    const Ty *type = ty_apply(function, 1, &argument), *from, *to;
    if (argument->kind != TY_FORALL || !ty_is_function(type, &from, &to))
        return type;
    return ty_forall(ty_quantified(to), ty_context(to),
                     ty_apply(function, 1, (const Ty *[]){ty_body(to)}));
}

/* Each use of a synonym gets bound variables of its own. */
static const Ty *expand(const Ty *type, Map *substitution)
{
    guard_stack();
    if (type->kind == TY_APPLY)
        return apply(expand(type->as.apply.function, substitution),
                     expand(type->as.apply.argument, substitution));
    if (type->kind != TY_FORALL)
        return ty_substitute(type, substitution);
    TyVars variables = tyvars_renew(ty_quantified(type), 0, substitution);
    Tys context = {0};
    for (size_t at = 0; at < ty_context(type).count; at++)
        add_conjuncts(&context, ty_substitute(ty_context(type).items[at], substitution));
    return ty_forall(variables, context, expand(ty_body(type), substitution));
}

static const Ty *apply_all(const Ty *type, Tys arguments, size_t first)
{
    for (size_t at = first; at < arguments.count; at++)
        type = apply(type, arguments.items[at]);
    return type;
}

static const Ty *read_synonym(TypeReader *reader, TyCon *synonym, Tys arguments, Span span)
{
    const char *name = synonym->entity.name->text;
    if (checking_at(&synonym->checking)->head == PROGRESS_BEGUN)
        return give_up(reader, fault_error(reader->unit, span,
                                           "the synonym %s is defined in terms of itself", name));
    if (declare_outline(synonym))
        return give_up(reader, synonym->entity.fault);
    if (arguments.count < synonym->parameters.count)
        return give_up(reader, fault_unsupported(span, text_format("the synonym %s without all its "
                                                                   "arguments",
                                                                   name)));
    Map substitution = ty_bind(synonym->parameters, arguments);
    const Ty *type =
        apply_all(expand(synonym->expansion, &substitution), arguments, synonym->parameters.count);
    if (ty_size(type) <= TY_SIZE_LIMIT)
        return type;
    return give_up(reader, fault_error(reader->unit, span,
                                       "this type is too large once its synonyms are expanded"));
}

static TyCon *find_type(TypeReader *reader, SynName name)
{
    const Fault *fault = reader->fault;
    TyCon *type = fault ? NULL : (TyCon *)unit_find(reader->unit, NAME_OF_TYPE, name, &fault);
    if (!type)
        give_up(reader, fault);
    return type;
}

static const Ty *read_constructor(TypeReader *reader, TyCon *type, Tys arguments, Span span)
{
    if (!type || reader->fault)
        return give_up(reader, NULL);
    if (type->kind == TYCON_SYNONYM)
        return read_synonym(reader, type, arguments, span);
    /* Without all the superclasses of a class, we would miss what a context gives. But a data type
       can be named whatever is wrong with its fields. */
    if (type->kind == TYCON_CLASS && !type->entity.home->is_library)
        declare_outline(type);
    if (type->entity.fault && (type->kind == TYCON_CLASS || !type->checking || !type->syntax))
        return give_up(reader, type->entity.fault);
    return apply_all(ty_constructor(type), arguments, 0);
}

static const Ty *read_applied(TypeReader *reader, const SynType *head, SynTypes syntax, Span span)
{
    bool is_constructor = head->kind == SYN_TYPE_CONSTRUCTOR;
    TyCon *constructor = is_constructor ? find_type(reader, head->as.name) : NULL;
    const Ty *function = is_constructor ? NULL : read_type(reader, head);
    Tys arguments = {0};
    for (size_t at = 0; at < syntax.count; at++)
        VECTOR_PUSH(&arguments, read_type(reader, syntax.items[at]));
    return is_constructor ? read_constructor(reader, constructor, arguments, span)
                          : apply_all(function, arguments, 0);
}

/* A name in backquotes may be a variable. */
static bool is_variable(SynName sign)
{
    return !syn_is_operator(sign.symbol) && !syn_is_constructor(sign.symbol);
}

static const Ty *read_shape(TypeReader *reader, const SynType *chain, const ChainShape *shape)
{
    guard_stack();
    if (shape->kind == CHAIN_OPERAND)
        return read_type(reader, chain->as.chain.operands.items[shape->link]);
    SynName sign = chain->as.chain.operators.items[shape->link - 1];
    Tys operands = {0};
    VECTOR_PUSH(&operands, read_shape(reader, chain, shape->left));
    VECTOR_PUSH(&operands, read_shape(reader, chain, shape->right));
    if (is_variable(sign))
        return apply_all(read_variable(reader, sign), operands, 0);
    return read_constructor(reader, find_type(reader, sign), operands, chain->span);
}

static const Ty *read_chain(TypeReader *reader, const SynType *chain)
{
    size_t count = chain->as.chain.operands.count;
    ChainLink *links = NEW_ARRAY(ChainLink, count);
    for (size_t at = 1; at < count; at++) {
        SynName sign = chain->as.chain.operators.items[at - 1];
        const TyCon *type = is_variable(sign) ? NULL : find_type(reader, sign);
        links[at] = (ChainLink){sign, type ? type->entity.fixity : FIXITY_DEFAULT, false};
        if (tycon_is_built_in(type, "~"))
            links[at].fixity = (Fixity){ASSOCIATES_NEITHER, 4};
    }
    if (reader->fault)
        return give_up(reader, NULL);
    Diagnostic clash = {0};
    const ChainShape *shape = chain_shape(links, count, &clash);
    if (!shape)
        return give_up(reader, fault_error(reader->unit, clash.span, "%s", clash.message));
    return read_shape(reader, chain, shape);
}

/* Curry has one type of numbers here, so a variable that a context makes numeric is Int. */
static void bind_numbers(TypeReader *reader, SynTypes context)
{
    for (size_t at = 0; at < context.count; at++) {
        const SynType *constraint = context.items[at];
        if (constraint->kind != SYN_TYPE_APPLY
            || constraint->as.apply.head->kind != SYN_TYPE_CONSTRUCTOR)
            continue;
        const Symbol *name = constraint->as.apply.head->as.name.symbol;
        const SynType *subject = constraint->as.apply.arguments.items[0];
        if (subject->kind == SYN_TYPE_VARIABLE
            && (name == symbol_of("Num") || name == symbol_of("Real")
                || name == symbol_of("Integral")))
            reader->scope = type_scope_add(reader->scope, subject->as.name.symbol,
                                           ty_constructor(world_type(reader->unit->world, "Int")));
    }
}

static const Ty *read_forall(TypeReader *reader, const SynType *syntax)
{
    const TypeScope *outer = reader->scope;
    TyVars variables = read_binders(reader, syntax->as.forall.binders);
    if (unit_is_standard_curry(reader->unit))
        bind_numbers(reader, syntax->as.forall.context);
    /* Every type is in the class Data of today's Curry, and we have no methods of other classes. */
    Tys context =
        unit_is_curry(reader->unit) ? (Tys){0} : read_context(reader, syntax->as.forall.context);
    const Ty *body = read_type(reader, syntax->as.forall.body);
    reader->scope = outer;
    return ty_forall(variables, context, body);
}

const Ty *read_type(TypeReader *reader, const SynType *syntax)
{
    guard_stack();
    if (reader->fault)
        return give_up(reader, NULL);
    switch (syntax->kind) {
    case SYN_TYPE_VARIABLE:
        return read_variable(reader, syntax->as.name);
    case SYN_TYPE_CONSTRUCTOR:
        return read_applied(reader, syntax, (SynTypes){0}, syntax->span);
    case SYN_TYPE_WILDCARD:
        if (reader->unbound == UNBOUND_IS_UNKNOWN)
            return ty_unknown(reader->level);
        if (reader->unbound == UNBOUND_IS_QUANTIFIED && unit_is_curry(reader->unit))
            return read_variable(
                reader, (SynName){.symbol = symbol_of(text_format("_ %zu", syntax->span.start))});
        return give_up(reader, fault_unsupported(syntax->span, "a partial type signature"));
    case SYN_TYPE_APPLY:
        return read_applied(reader, syntax->as.apply.head, syntax->as.apply.arguments,
                            syntax->span);
    case SYN_TYPE_CHAIN:
        return read_chain(reader, syntax);
    case SYN_TYPE_FORALL:
        return read_forall(reader, syntax);
    case SYN_TYPE_KINDED:
        return read_type(reader, syntax->as.kinded.type);
    case SYN_TYPE_UNSUPPORTED:
        return give_up(reader, fault_unsupported(syntax->span, syntax->as.what));
    }
    UNREACHABLE();
}

static bool is_numeric_class(const TyCon *type)
{
    return type
           && (entity_is(&type->entity, "Base", "Num") || entity_is(&type->entity, "Base", "Real")
               || entity_is(&type->entity, "Base", "Integral"));
}

/* The scheme with Int for each variable that its context says is a number. */
static const Ty *with_numbers_at_int(World *world, const Ty *scheme)
{
    Map numbers = {0};
    Tys context = ty_context(scheme);
    for (size_t at = 0; at < context.count; at++) {
        Tys arguments = ty_arguments(context.items[at]);
        if (is_numeric_class(ty_head(context.items[at])) && arguments.count == 1
            && arguments.items[0]->kind == TY_VARIABLE)
            map_put(&numbers, arguments.items[0]->as.variable,
                    ty_constructor(world_type(world, "Int")));
    }
    return ty_forall(ty_quantified(scheme), tys_substitute(context, &numbers),
                     ty_substitute(ty_body(scheme), &numbers));
}

const Ty *read_scheme(TypeReader *reader, const SynType *syntax)
{
    reader->unbound = UNBOUND_IS_QUANTIFIED;
    const Ty *type = read_type(reader, syntax);
    type = ty_forall(reader->quantified, (Tys){0}, type);
    World *world = reader->unit->world;
    return world->options.is_lax && !reader->unit->is_library ? with_numbers_at_int(world, type)
                                                              : type;
}

const TypeScope *read_scoped_variables(const Unit *unit, const TypeScope *scope,
                                       const SynType *syntax, const Ty *scheme)
{
    if (syntax->kind != SYN_TYPE_FORALL
        || !extensions_have(&unit->file->extensions, EXTENSION_SCOPED_TYPE_VARIABLES))
        return scope;
    TyVars variables = ty_quantified(scheme);
    for (size_t binder = 0; binder < syntax->as.forall.binders.count; binder++) {
        const Symbol *name = syntax->as.forall.binders.items[binder].name.symbol;
        size_t at = 0;
        while (at < variables.count && variables.items[at]->name != name)
            at++;
        if (at < variables.count)
            scope = type_scope_add(scope, name, ty_variable(variables.items[at]));
    }
    return scope;
}
