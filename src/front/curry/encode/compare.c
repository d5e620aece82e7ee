#include "front/curry/encode/compare.h"

#include "base/guard.h"
#include "front/curry/encode/build.h"
#include "term/integer.h"

static const Term *compare(Comparer *comparer, bool is_order, const Type *type, const Term *a,
                           const Term *b);

static const Term *answer(const Comparer *comparer, bool yes)
{
    return term_constructor(comparer->truth->constructors.items[yes], NULL);
}

static const Term *branch(const Comparer *comparer, const Term *test, const Term *yes,
                          const Term *no)
{
    return term_case(patterns_new(comparer->truth, NULL), test, TERMS(no, yes));
}

/* The comparison of `constructor` over the variables `left` with `other`. */
static const Term *compare_with(Comparer *comparer, bool is_order, const Type *type,
                                const Constructor *constructor, const Variables *left,
                                const Term *other)
{
    Variables right = build_variables("y", constructor->arity);
    const Term *rest = answer(comparer, true);
    for (unsigned i = constructor->arity; i-- > 0;) {
        const Type *field = type_of_field(constructor, i, type);
        const Term *a = term_variable(left->items[i]);
        const Term *b = term_variable(right.items[i]);
        const Term *decisive = compare(comparer, is_order, field, a, b);
        rest = i + 1 == constructor->arity
                   ? decisive
                   : branch(comparer, compare(comparer, false, field, a, b), rest,
                            is_order ? decisive : answer(comparer, false));
    }
    CaseBuilder builder = build_case(constructor->data);
    for (size_t i = 0; i < constructor->data->constructors.count; i++)
        builder.branches[i] = answer(comparer, is_order && constructor->index < i);
    build_branch(&builder, constructor, &right, rest);
    return build_match(&builder, other);
}

static const Term *compare(Comparer *comparer, bool is_order, const Type *type, const Term *a,
                           const Term *b)
{
    guard_stack();
    if (type->kind != TYPE_DATA)
        return answer(comparer, false);
    if (type_is_integer(type)) {
        const Term *test = term_primitive(is_order ? PRIMITIVE_LESS_EQUAL : PRIMITIVE_EQUAL, a, b);
        return comparer->truth == boolean_type()->as.data
                   ? test
                   : term_if(test, answer(comparer, true), answer(comparer, false));
    }
    const DataType *data = type->as.data;
    Function *function =
        build_instance(is_order ? &comparer->orders : &comparer->equalities, data, type,
                       symbol_of(is_order ? "lessEqual" : "equal"), &comparer->overflowed);
    if (!function->body) {
        function->body = term_bottom();
        map_put(&comparer->signs, function, symbol_of(is_order ? "<=" : "=="));
        Variables both = build_variables("v", 2);
        CaseBuilder builder = build_case(data);
        for (size_t i = 0; i < data->constructors.count; i++) {
            const Constructor *constructor = data->constructors.items[i];
            Variables fields = build_variables("x", constructor->arity);
            build_branch(&builder, constructor, &fields,
                         compare_with(comparer, is_order, type, constructor, &fields,
                                      term_variable(both.items[1])));
        }
        function->body =
            term_lambdas(2, both.items, build_match(&builder, term_variable(both.items[0])));
    }
    return APPLY(term_function(function), a, b);
}

const Term *compare_equal(Comparer *comparer, const Type *type, const Term *a, const Term *b)
{
    return compare(comparer, false, type, a, b);
}

const Term *compare_less_equal(Comparer *comparer, const Type *type, const Term *a, const Term *b)
{
    return compare(comparer, true, type, a, b);
}
