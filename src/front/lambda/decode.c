#include "front/lambda/decode.h"

#include "base/guard.h"
#include "term/substitute.h"

typedef struct Decoder {
    Encoder *encoder;
    Map guesses;
} Decoder;

static const Term *decode_at(Decoder *decoder, const Term *term, const Type *type);

static unsigned argument_count(const Term *term)
{
    return term->kind == TERM_APPLY ? term->count - 1U : 0;
}

/* `field` outside the binders of `count` handlers, or null if it mentions one. */
static const Term *outside_handlers(const Term *field, unsigned count)
{
    for (unsigned i = 0; i < count; i++)
        if (term_mentions_index(field, i))
            return NULL;
    return term_shift(field, -(int)count);
}

static const Constructor *handled_by(const Decoder *decoder, const DataType *data, const Term *head)
{
    size_t count = data->constructors.count;
    for (size_t i = 0; head->kind == TERM_BOUND && i < count; i++)
        if (encoded_position(decoder->encoder, data->constructors.items[i]) + head->as.index
            == count - 1)
            return data->constructors.items[i];
    return NULL;
}

/* Decodes what stands under the binders of the handlers. Null if it does not fit. */
static const Term *decode_call(Decoder *decoder, const Term *call, const Type *type)
{
    guard_stack();
    if (call->kind == TERM_BOTTOM)
        return call;
    const DataType *data = type->as.data;
    const Constructor *constructor = handled_by(decoder, data, term_head(call));
    if (!constructor || argument_count(call) != constructor->arity)
        return NULL;
    const Term **fields = NEW_ARRAY(const Term *, constructor->arity);
    for (unsigned i = 0; i < constructor->arity; i++) {
        const Type *field_type = type_of_field(constructor, i, type);
        if (encoded_folds(decoder->encoder, constructor, i)) {
            fields[i] = decode_call(decoder, call->kids[i + 1], field_type);
        } else {
            const Term *field = outside_handlers(call->kids[i + 1], data->constructors.count);
            fields[i] = field ? decode_at(decoder, field, field_type) : NULL;
        }
        if (!fields[i])
            return NULL;
    }
    return term_apply(encode_constructor(decoder->encoder, constructor), constructor->arity,
                      fields);
}

/* A term that has a constructor at its head already. */
static const Term *decode_fields(Decoder *decoder, const Term *term, const Constructor *constructor,
                                 const Type *type)
{
    if (argument_count(term) != constructor->arity || constructor->arity == 0)
        return term;
    const Term **kids = COPY_ARRAY(const Term *, term->kids, term->count);
    for (unsigned i = 0; i < constructor->arity; i++) {
        const Term *field = decode_at(decoder, kids[i + 1], type_of_field(constructor, i, type));
        kids[i + 1] = field ? field : kids[i + 1];
    }
    return term_rebuild(term, kids);
}

static const Term *guess(Decoder *decoder, const Term *term)
{
    const Constructor *constructor = encoded_constructor(decoder->encoder, term_head(term));
    if (constructor)
        return decode_fields(decoder, term, constructor, type_over_parameters(constructor->data));
    if (term->kind != TERM_LAMBDA)
        return term;
    const Term *found = map_get(&decoder->guesses, term);
    if (found)
        return found;
    const DataTypes *types = &decoder->encoder->data.data_types;
    size_t fits = 0;
    for (size_t i = 0; i < types->count; i++) {
        const Term *fit = decode_at(decoder, term, type_over_parameters(types->items[i]));
        fits += fit != NULL;
        found = fit ? fit : found;
    }
    found = fits == 1 && found->kind != TERM_BOTTOM ? found : term;
    map_put(&decoder->guesses, term, found);
    return found;
}

/* Null if `term` does not fit `type`. Anything fits a type that has no constructors. */
static const Term *decode_at(Decoder *decoder, const Term *term, const Type *type)
{
    guard_stack();
    if (type->kind != TYPE_DATA || type->as.data->constructors.count == 0)
        return guess(decoder, term);
    const Constructor *constructor = encoded_constructor(decoder->encoder, term_head(term));
    if (constructor)
        return constructor->data == type->as.data ? decode_fields(decoder, term, constructor, type)
                                                  : NULL;
    if (term->kind == TERM_BOTTOM || term_head(term)->kind == TERM_VARIABLE)
        return term;
    for (size_t i = 0; i < type->as.data->constructors.count; i++, term = term->kids[0])
        if (term->kind != TERM_LAMBDA)
            return NULL;
    return decode_call(decoder, term, type);
}

const Term *decode_term(Encoder *encoder, const Term *term)
{
    return guess(&(Decoder){.encoder = encoder}, term);
}
