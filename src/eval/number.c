/* number.c: integer literals as terms. */
#include "eval/number.h"

/* Magnitudes of this many bits are written in unary, which proofs can take apart at once. */
enum {
    UNARY_BITS = 5
};

static bool has_one_data_field(const Constructor *constructor)
{
    return constructor->arity == 1 && constructor->fields[0]->kind == TYPE_DATA;
}

static bool is_magnitude(const DataType *data)
{
    if (!data->flat || data->arity != 0 || data->constructors.count != 2)
        return false;
    const Constructor *successor = data->constructors.items[1];
    return data->constructors.items[0]->arity == 0 && has_one_data_field(successor)
           && successor->fields[0]->as.data == data;
}

bool data_is_integer(const DataType *data)
{
    if (!data->flat || data->arity != 0 || data->constructors.count != 2)
        return false;
    const Constructor *negative = data->constructors.items[1];
    return has_one_data_field(data->constructors.items[0]) && has_one_data_field(negative)
           && negative->fields[0]->as.data == integer_magnitude(data)
           && is_magnitude(integer_magnitude(data));
}

static const Term *wrap(const DataType *data, unsigned constructor, const Term *field)
{
    return term_constructor(data->constructors.items[constructor], &field);
}

const Function *number_doubler(const DataType *magnitude)
{
    Function *twice = function_new(symbol_of("twice"));
    const Type *type = type_data(magnitude, NULL);
    const Term *rest = term_apply1(twice->term, term_bound(0));
    const Term *branches[] = {wrap(magnitude, 0, NULL),
                              wrap(magnitude, 1, wrap(magnitude, 1, rest))};
    twice->type = type_function(type, type);
    twice->body = term_lambda(symbol_of("n"),
                              term_case(patterns_new(magnitude, NULL), term_bound(0), branches));
    twice->auxiliary = true;
    twice->primitive = PRIMITIVE_DOUBLE;
    return twice;
}

/* A negative number is stored as its complement, so its bits are read inverted. */
static const Term *magnitude_term(const DataType *magnitude, const Function *doubler,
                                  const mpz_t number)
{
    int inverted = mpz_sgn(number) < 0;
    size_t bits = mpz_sizeinbase(number, 2);
    while (bits > 0 && mpz_tstbit(number, bits - 1) == inverted)
        bits--;
    unsigned leading = 0;
    for (unsigned i = 0; i < UNARY_BITS && bits > 0; i++)
        leading = 2 * leading + (mpz_tstbit(number, --bits) != inverted);
    const Term *term = wrap(magnitude, 0, NULL);
    while (leading-- > 0)
        term = wrap(magnitude, 1, term);
    while (bits-- > 0) {
        term = term_apply1(doubler->term, term);
        if (mpz_tstbit(number, bits) != inverted)
            term = wrap(magnitude, 1, term);
    }
    return term;
}

const Term *number_term(const DataType *data, const Function *doubler, const mpz_t number)
{
    if (!data_is_integer(data))
        return magnitude_term(data, doubler, number);
    return wrap(data, mpz_sgn(number) < 0,
                magnitude_term(integer_magnitude(data), doubler, number));
}

static bool is_doubling(const Term *term)
{
    const Term *head = term_head(term);
    return term->kind == TERM_APPLY && head->kind == TERM_FUNCTION
           && head->as.function->primitive == PRIMITIVE_DOUBLE;
}

/* Adds 2 to the power `bit`, in constant time unless a carry runs. */
static void add_bit(mpz_t number, mp_bitcnt_t bit)
{
    for (; mpz_tstbit(number, bit); bit++)
        mpz_clrbit(number, bit);
    mpz_setbit(number, bit);
}

bool number_of_term(const Term *term, mpz_t number)
{
    if (term->kind != TERM_CONSTRUCTOR || !data_is_integer(term->as.constructor->data))
        return false;
    mpz_set_ui(number, 0);
    mp_bitcnt_t doublings = 0;
    const Term *rest = term->kids[0];
    for (; rest->kind != TERM_CONSTRUCTOR || rest->count > 0; rest = rest->kids[rest->count - 1]) {
        if (rest->kind == TERM_CONSTRUCTOR)
            add_bit(number, doublings);
        else if (is_doubling(rest))
            doublings++;
        else
            return false;
    }
    if (term->as.constructor->index == 1)
        mpz_com(number, number);
    return true;
}

const char *number_show(const Term *term)
{
    mpz_t number;
    mpz_init(number);
    return number_of_term(term, number) ? mpz_get_str(NULL, 10, number) : NULL;
}

bool number_has_width(const Term *term, Width width)
{
    mpz_t number;
    mpz_init(number);
    bool fits = number_of_term(term, number);
    if (fits && width.bits > 0) {
        mpz_fdiv_q_2exp(number, number, width.bits - width.is_signed);
        fits = mpz_sgn(number) == 0 || (width.is_signed && mpz_cmp_si(number, -1) == 0);
    }
    mpz_clear(number);
    return fits;
}
