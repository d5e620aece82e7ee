/* The actions of build.h for types, and for the declarations of types and classes. */
#include "front/surface/syntax/build.h"

#include "base/guard.h"
#include "base/map.h"
#include "grammar/surface.tab.h"

#include <string.h>

SynType *syn_type(SynType type)
{
    return COPY_ARRAY(SynType, &type, 1);
}

SynType *syn_type_named(Span span, const Symbol *name)
{
    return syn_type((SynType){SYN_TYPE_CONSTRUCTOR, span, .as.name = {name, NULL, span}});
}

SynType *syn_type_apply(Span span, const SynType *head, const SynType *argument)
{
    SynType *application = head->kind == SYN_TYPE_APPLY
                               ? (SynType *)head
                               : syn_type((SynType){SYN_TYPE_APPLY, .as.apply.head = head});
    application->span = span;
    VECTOR_PUSH(&application->as.apply.arguments, argument);
    return application;
}

SynType *syn_arrow(Span span, const SynType *from, const SynType *to)
{
    return syn_type_apply(span, syn_type_apply(span, syn_type_named(span, symbol_of("->")), from),
                          to);
}

SynType *syn_tuple_type(Span span, SynTypes elements)
{
    if (elements.count == 1)
        return (SynType *)elements.items[0];
    const SynType *head = syn_type_named(span, syn_tuple_name(elements.count));
    return syn_type((SynType){SYN_TYPE_APPLY, span, .as.apply = {head, elements}});
}

SynType *syn_list_type(Span span, SynTypes elements)
{
    if (elements.count > 1)
        return syn_type((SynType){SYN_TYPE_UNSUPPORTED, span, .as.what = "a list of types"});
    return syn_type_apply(span, syn_type_named(span, symbol_of("[]")), elements.items[0]);
}

SynType *syn_type_link(SynType *chain, SynName sign, const SynType *operand)
{
    if (chain)
        VECTOR_PUSH(&chain->as.chain.operators, sign);
    else
        chain = syn_type((SynType){SYN_TYPE_CHAIN, operand->span, .as.chain = {{0}, {0}}});
    chain->span = span_join(chain->span, operand->span);
    VECTOR_PUSH(&chain->as.chain.operands, operand);
    return chain;
}

SynType *syn_type_chain_end(SynType *chain)
{
    const SynTypes *operands = &chain->as.chain.operands;
    return operands->count == 1 ? (SynType *)operands->items[0] : chain;
}

static const SynType *head_of(const SynType *type)
{
    return type->kind == SYN_TYPE_APPLY ? type->as.apply.head : type;
}

static SynTypes arguments_of(const SynType *type)
{
    return type->kind == SYN_TYPE_APPLY ? type->as.apply.arguments : (SynTypes){0};
}

SynTypes syn_constraints(const SynType *context)
{
    const SynType *head = head_of(context);
    if (head->kind == SYN_TYPE_CONSTRUCTOR && syn_tuple_size(head->as.name.symbol) >= 0)
        return arguments_of(context);
    SynTypes constraints = {0};
    VECTOR_PUSH(&constraints, context);
    return constraints;
}

SynType *syn_qualify(Span span, const SynType *context, const SynType *body)
{
    SynTypes constraints = syn_constraints(context);
    if (body->kind == SYN_TYPE_FORALL && !body->as.forall.is_explicit) {
        for (size_t at = 0; at < body->as.forall.context.count; at++)
            VECTOR_PUSH(&constraints, body->as.forall.context.items[at]);
        body = body->as.forall.body;
    }
    return syn_type((SynType){SYN_TYPE_FORALL, span, .as.forall = {false, {0}, constraints, body}});
}

SynType *syn_quantify(Span span, SynBinders binders, const SynType *body)
{
    SynType *type =
        syn_type((SynType){SYN_TYPE_FORALL, span, .as.forall = {true, binders, {0}, body}});
    if (body->kind == SYN_TYPE_FORALL && !body->as.forall.is_explicit) {
        type->as.forall.context = body->as.forall.context;
        type->as.forall.body = body->as.forall.body;
    }
    return type;
}

/* Heads, classes and instances */

static void add_parameters(SynParser *parser, SynHead *head, SynTypes types)
{
    for (size_t at = 0; at < types.count; at++) {
        const SynType *type = types.items[at];
        const SynType *kind = type->kind == SYN_TYPE_KINDED ? type->as.kinded.kind : NULL;
        type = kind ? type->as.kinded.type : type;
        if (type->kind == SYN_TYPE_VARIABLE)
            VECTOR_PUSH(&head->parameters, (SynBinder){type->as.name, kind});
        else
            parser_fail(&parser->input, type->span, "expected a type variable");
    }
}

SynHead syn_head(SynParser *parser, const SynType *type)
{
    SynHead head = {0};
    const SynType *first = head_of(type);
    if (first->kind == SYN_TYPE_CONSTRUCTOR) {
        head.name = first->as.name;
    } else if (first->kind == SYN_TYPE_CHAIN && first->as.chain.operators.count == 1) {
        head.name = first->as.chain.operators.items[0];
        add_parameters(parser, &head, first->as.chain.operands);
    } else {
        parser_fail(&parser->input, type->span, "expected the name of a type");
    }
    add_parameters(parser, &head, arguments_of(type));
    return head;
}

SynClass *syn_class(SynParser *parser, const SynType *type)
{
    SynClass *type_class = NEW(SynClass);
    if (type->kind == SYN_TYPE_FORALL) {
        type_class->context = type->as.forall.context;
        type = type->as.forall.body;
    }
    type_class->head = syn_head(parser, type);
    return type_class;
}

SynDecl *syn_instance(Span span, SynDeriving deriving, bool overlaps, const SynType *type)
{
    SynInstance *instance = NEW(SynInstance);
    *instance = (SynInstance){type, deriving.strategy, deriving.via, overlaps, {0}};
    return syn_declaration((SynDecl){SYN_INSTANCE, span, .as.instance = instance});
}

/* Data types */

static bool is_arrow(const SynType *type)
{
    const SynType *head = head_of(type);
    return head->kind == SYN_TYPE_CONSTRUCTOR && strcmp(head->as.name.symbol->text, "->") == 0
           && arguments_of(type).count == 2;
}

SynData *syn_data(SynParser *parser, bool is_newtype, const SynType *head, const SynType *kind)
{
    if (head->kind == SYN_TYPE_FORALL) {
        syn_pass_over(parser, "the context of the declaration");
        head = head->as.forall.body;
    }
    SynData *data = NEW(SynData);
    data->is_newtype = parser->is_newtype = is_newtype;
    data->head = syn_head(parser, head);

    /* Each arrow of the kind is one more parameter. */
    for (; kind && is_arrow(kind); kind = arguments_of(kind).items[1]) {
        const Symbol *name = symbol_of(text_format("t %zu", data->head.parameters.count));
        VECTOR_PUSH(&data->head.parameters,
                    (SynBinder){{name, NULL, kind->span}, arguments_of(kind).items[0]});
    }
    data->head.result_kind = kind;
    return data;
}

SynData *syn_derive(SynData *data, SynDeriving how, const SynType *classes)
{
    SynTypes constraints = syn_constraints(classes);
    for (size_t at = 0; at < constraints.count; at++) {
        how.constraint = constraints.items[at];
        VECTOR_PUSH(&data->deriving, how);
    }
    return data;
}

static bool is_strict_by_default(const SynParser *parser)
{
    return extensions_have(&parser->file->extensions, EXTENSION_STRICT_DATA) && !parser->is_newtype;
}

SynSlot syn_slot(const SynParser *parser, const SynType *type)
{
    return (SynSlot){.type = type, .is_strict = is_strict_by_default(parser)};
}

SynSlots syn_label(SynNames labels, SynSlot slot)
{
    SynSlots slots = {0};
    for (size_t at = 0; at < labels.count; at++) {
        slot.label = labels.items[at];
        VECTOR_PUSH(&slots, slot);
    }
    return slots;
}

SynSlots syn_join_slots(SynSlots slots, SynSlots more)
{
    for (size_t at = 0; at < more.count; at++)
        VECTOR_PUSH(&slots, more.items[at]);
    return slots;
}

const SynType *syn_fields_type(SynParser *parser, SynSlots fields)
{
    const SynType *type = fields.items[0].type;
    for (size_t at = 0; fields.count > 1 && at < fields.count; at++) {
        const SynSlot *field = &fields.items[at];
        if (field->is_strict != is_strict_by_default(parser))
            parser_fail(&parser->input, field->type->span,
                        "a mark of strictness belongs before a whole field");
        if (at > 0)
            type = syn_type_apply(span_join(type->span, field->type->span), type, field->type);
    }
    return type;
}

SynConstructor *syn_add_slot(SynParser *parser, SynConstructor *variant, SynSlots fields)
{
    SynSlot slot = {.type = syn_fields_type(parser, fields),
                    .is_strict = fields.items[0].is_strict};
    VECTOR_PUSH(&variant->slots, slot);
    return variant;
}

SynConstructor *syn_record_variant(SynSlots labelled)
{
    SynConstructor *variant = NEW(SynConstructor);
    variant->is_record = true;
    for (size_t at = 0; at < labelled.count; at++)
        VECTOR_PUSH(&variant->slots, labelled.items[at]);
    return variant;
}

SynConstructor *syn_variant(SynParser *parser, SynSlots fields, const SynSlots *labelled)
{
    SynConstructor *variant = labelled ? syn_record_variant(*labelled) : NEW(SynConstructor);
    const SynType *first = fields.items[0].type;
    if (first->kind != SYN_TYPE_CONSTRUCTOR || (labelled && fields.count > 1))
        parser_fail(&parser->input, span_join(first->span, VECTOR_LAST(&fields).type->span),
                    "expected a constructor");
    else
        variant->name = first->as.name;
    for (size_t at = 1; at < fields.count; at++)
        VECTOR_PUSH(&variant->slots, fields.items[at]);
    return variant;
}

SynConstructor *syn_infix_variant(SynParser *parser, SynSlots left, SynName sign, SynSlots right)
{
    SynConstructor *variant = NEW(SynConstructor);
    variant->name = sign;
    variant->is_infix = true;
    return syn_add_slot(parser, syn_add_slot(parser, variant, left), right);
}

SynData *syn_add_variant(SynParser *parser, SynData *data, const SynConstructor *variant)
{
    bool is_plain = data->constructors.count == 0 && variant->slots.count == 1
                    && !variant->slots.items[0].is_strict;
    if (data->is_newtype && !is_plain)
        parser_fail(&parser->input, variant->name.span,
                    "a newtype has one constructor with one field, which is not strict");
    VECTOR_PUSH(&data->constructors, *variant);
    return data;
}

/* In GADT syntax each constructor has variables of its own. */
typedef struct Renaming {
    Map names;                /* From the constructor's symbols to those that take their place. */
    SynBinders *existentials; /* It takes each variable that is not in the result. */
} Renaming;

static const SynType *rename_type(Renaming *renaming, const SynType *type);

static SynTypes rename_types(Renaming *renaming, SynTypes types)
{
    SynTypes renamed = {0};
    for (size_t at = 0; at < types.count; at++)
        VECTOR_PUSH(&renamed, rename_type(renaming, types.items[at]));
    return renamed;
}

/* Gives a variable a name that no parameter has. */
static SynName rename_apart(Renaming *renaming, SynName name)
{
    const Symbol *fresh = symbol_of(text_format("%s own", name.symbol->text));
    map_put(&renaming->names, name.symbol, fresh);
    return (SynName){fresh, NULL, name.span};
}

static const SynType *rename_type(Renaming *renaming, const SynType *type)
{
    guard_stack();
    SynType *copy = syn_type(*type);
    switch (type->kind) {
    case SYN_TYPE_VARIABLE:
        if (!map_get(&renaming->names, type->as.name.symbol))
            VECTOR_PUSH(renaming->existentials,
                        (SynBinder){rename_apart(renaming, type->as.name), NULL});
        copy->as.name.symbol = map_get(&renaming->names, type->as.name.symbol);
        break;
    case SYN_TYPE_APPLY:
        copy->as.apply.head = rename_type(renaming, type->as.apply.head);
        copy->as.apply.arguments = rename_types(renaming, type->as.apply.arguments);
        break;
    case SYN_TYPE_CHAIN:
        copy->as.chain.operands = rename_types(renaming, type->as.chain.operands);
        break;
    case SYN_TYPE_KINDED:
        return rename_type(renaming, type->as.kinded.type);
    case SYN_TYPE_FORALL:
        copy->kind = SYN_TYPE_UNSUPPORTED;
        copy->as.what = "a polymorphic field in the syntax of GADTs";
        break;
    case SYN_TYPE_CONSTRUCTOR:
    case SYN_TYPE_WILDCARD:
    case SYN_TYPE_UNSUPPORTED:
        break;
    }
    return copy;
}

/* Pairs the variables of a constructor's result with the parameters. False if it is more special
   than the head. */
static bool match_result(const SynHead *head, const SynType *result, Map *names)
{
    SynTypes arguments = arguments_of(result);
    result = head_of(result);
    if (result->kind != SYN_TYPE_CONSTRUCTOR || result->as.name.symbol != head->name.symbol
        || arguments.count != head->parameters.count)
        return false;
    for (size_t at = 0; at < arguments.count; at++) {
        const SynType *argument = arguments.items[at];
        if (argument->kind != SYN_TYPE_VARIABLE || map_get(names, argument->as.name.symbol))
            return false;
        map_put(names, argument->as.name.symbol, head->parameters.items[at].name.symbol);
    }
    return true;
}

/* True if the file declares a fixity for the constructor, before or after this place. */
static bool has_fixity(const SynFile *file, const Symbol *name)
{
    bool is_in_fixity = false;
    for (size_t at = 0; at < file->tokens.count; at++) {
        const Token *token = &file->tokens.items[at];
        if (is_in_fixity && token->symbol == name)
            return true;
        is_in_fixity =
            token->kind == SYN_TOKEN_INFIX || (is_in_fixity && token->kind != SYN_TOKEN_SEMICOLON);
    }
    return false;
}

SynData *syn_add_gadt_variants(SynParser *parser, SynData *data, SynNames names,
                               const SynConstructor *shape)
{
    SynConstructor variant = {.is_record = shape->is_record, .has_own_variables = true};
    Renaming renaming = {.existentials = &variant.existentials};
    if (shape->slots.count == 0 || VECTOR_LAST(&shape->slots).label.symbol
        || !match_result(&data->head, VECTOR_LAST(&shape->slots).type, &renaming.names)) {
        syn_pass_over(parser, "the GADT");
        return data;
    }
    variant.context = rename_types(&renaming, shape->context);
    for (size_t at = 0; at + 1 < shape->slots.count; at++) {
        SynSlot slot = shape->slots.items[at];
        slot.type = rename_type(&renaming, slot.type);
        VECTOR_PUSH(&variant.slots, slot);
    }
    for (size_t at = 0; at < names.count; at++) {
        variant.name = names.items[at];
        variant.is_infix = !variant.is_record && variant.slots.count == 2
                           && syn_is_operator(variant.name.symbol)
                           && has_fixity(parser->file, variant.name.symbol);
        syn_add_variant(parser, data, &variant);
    }
    return data;
}
