#include "front/tip/derive.h"

static const Term *unspecified(const TipInstance *instance, const Type *from, const Type *to)
{
    Function *function =
        tip_uninterpreted(symbol_of(text_format("unspecified-%s", instance->global->name->text)),
                          type_function(from, to));
    function->auxiliary = true;
    return function->term;
}

static const Term *over_x_and_y(const Term *body)
{
    return term_lambda(symbol_of("x"), term_lambda(symbol_of("y"), body));
}

static const Term *call(const Term *function, const Term *left, const Term *right)
{
    return term_apply1(term_apply1(function, left), right);
}

static const Term *derive_selector(const TipInstance *instance)
{
    const Constructor *own = instance->global->constructor;
    const DataType *data = own->data;
    const Type *type = instance->function->type;
    const Term *open = data->constructors.count > 1
                           ? unspecified(instance, type->arguments[0], type->arguments[1])
                           : NULL;
    const Term **branches = NEW_ARRAY(const Term *, data->constructors.count);
    for (size_t i = 0; i < data->constructors.count; i++) {
        unsigned arity = data->constructors.items[i]->arity;
        branches[i] = i == own->index ? term_bound(arity - 1 - instance->global->field)
                                      : term_apply1(open, term_bound(arity));
    }
    return term_lambda(symbol_of("x"),
                       term_case(patterns_new(data, NULL), term_bound(0), branches));
}

/* Under the fields of x and then those of y, both built by `constructor`. */
static const Term *equal_fields(TipTranslator *translator, const Constructor *constructor,
                                const Type *whole)
{
    TipTheory *theory = translator->theory;
    unsigned arity = constructor->arity;
    const Term *all = tip_truth(theory, true);
    for (unsigned i = arity; i-- > 0;) {
        const Type *type = type_of_field(constructor, i, whole);
        const Term *equal = call(tip_instance(translator, theory->equality, &type),
                                 term_bound(2 * arity - 1 - i), term_bound(arity - 1 - i));
        all = i + 1 == arity ? equal : tip_ite(theory, equal, all, tip_truth(theory, false));
    }
    return all;
}

static const Term *derive_equality(TipTranslator *translator, const Type *type)
{
    if (type->kind == TYPE_FUNCTION)
        return tip_unsupported(translator, (Span){0}, "a test for equal functions");
    const DataType *data = type->as.data;
    if (data->opaque)
        return NULL;
    size_t count = data->constructors.count;
    const Patterns *patterns = patterns_new(data, NULL);
    const Term *no = tip_truth(translator->theory, false);
    const Term **outer = NEW_ARRAY(const Term *, count);
    const Term **inner = NEW_ARRAY(const Term *, count);
    for (size_t i = 0; i < count; i++) {
        const Constructor *constructor = data->constructors.items[i];
        for (size_t j = 0; j < count; j++)
            inner[j] = i == j ? equal_fields(translator, constructor, type) : no;
        outer[i] = term_case(patterns, term_bound(constructor->arity), inner);
    }
    return over_x_and_y(term_case(patterns, term_bound(1), outer));
}

static const Term *derive_order(TipTranslator *translator, const TipInstance *instance)
{
    const Type *type = instance->types[0];
    if (type->kind != TYPE_DATA || !type->as.data->flat)
        return tip_unsupported(translator, (Span){0}, "an order on a sort that is not Int");
    const Patterns *patterns = patterns_new(type->as.data, NULL);
    const Term *inner[] = {tip_truth(translator->theory, false),
                           call(instance->function->term, term_bound(1), term_bound(0))};
    const Term *outer[] = {tip_truth(translator->theory, true),
                           term_case(patterns, term_bound(1), inner)};
    return over_x_and_y(term_case(patterns, term_bound(1), outer));
}

/* The remainder is never negative, so the quotient rounds up for a negative divisor. */
static const Term *derive_division(const TipTheory *theory, const TipInstance *instance)
{
    Primitive primitive = instance->global->primitive;
    const Term *x = term_bound(1);
    const Term *y = term_bound(0);
    const Term *zero = term_small(0);
    const Term *by_negative =
        term_primitive(primitive, x, term_primitive(PRIMITIVE_SUBTRACT, zero, y));
    if (primitive == PRIMITIVE_DIV)
        by_negative = term_primitive(PRIMITIVE_SUBTRACT, zero, by_negative);
    const Term *by_zero = term_apply1(unspecified(instance, integer_type(), integer_type()), x);
    return over_x_and_y(
        tip_ite(theory, term_primitive(PRIMITIVE_LESS, zero, y), term_primitive(primitive, x, y),
                tip_ite(theory, term_primitive(PRIMITIVE_LESS, y, zero), by_negative, by_zero)));
}

static const Term *derive_magnitude(const TipTheory *theory)
{
    const Term *x = term_bound(0);
    return term_lambda(symbol_of("x"),
                       tip_ite(theory, term_primitive(PRIMITIVE_LESS_EQUAL, term_small(0), x), x,
                               term_primitive(PRIMITIVE_SUBTRACT, term_small(0), x)));
}

const Term *tip_derive(TipTranslator *translator, const TipInstance *instance)
{
    const TipTheory *theory = translator->theory;
    if (instance->global == theory->equality)
        return derive_equality(translator, instance->types[0]);
    if (instance->global == theory->order)
        return derive_order(translator, instance);
    if (instance->global->role == TIP_SELECTOR)
        return derive_selector(instance);
    return instance->global->primitive ? derive_division(theory, instance)
                                       : derive_magnitude(theory);
}
