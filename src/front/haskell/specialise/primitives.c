#include "front/haskell/specialise/primitives.h"

#include "front/haskell/specialise/copies.h"
#include "front/haskell/specialise/methods.h"
#include "front/haskell/specialise/native.h"
#include "front/surface/types/check.h"
#include "front/surface/types/declare.h"
#include "term/width.h"

#include <string.h>

enum {
    DECIMAL = 10,
    /* Of a fraction, whose power of ten is written out. */
    GREATEST_EXPONENT = 10000,
};

/* `result`, once `number` is known to be defined. The test has one outcome, so it splits no proof.
 */
static const Term *after_integer(const Term *number, const Term *result)
{
    return term_if(term_primitive(PRIMITIVE_EQUAL, number, number), result, result);
}

static const Term *identity(void)
{
    return term_lambda(symbol_of("x"), term_bound(0));
}

/* Forcing */

static const Function *forcing_function(Specialiser *specialiser, const DataType *data)
{
    Function *function = map_get(&specialiser->helpers, data);
    if (function)
        return function;
    const Constructor *unit = base_constructor(specialiser, "()");
    const Term *done = term_constructor(unit, NULL);
    const Term **branches = NEW_ARRAY(const Term *, data->constructors.count);
    for (size_t at = 0; at < data->constructors.count; at++)
        branches[at] = done;

    function = function_new(symbol_of("force"));
    function->auxiliary = true;
    function->type = type_function(type_over_parameters(data), type_data(unit->data, NULL));
    if (data_is_integer(data))
        function->body = term_lambda(NULL, after_integer(term_bound(0), done));
    else if (data->opaque)
        function->promised_total = true;
    else if (data->constructors.count == 0)
        function->body = term_lambda(NULL, term_bottom());
    else
        function->body =
            term_lambda(NULL, term_case(patterns_new(data, NULL), term_bound(0), branches));
    map_put(&specialiser->helpers, data, function);
    return function;
}

static const Term *forcing_variable(const Frame *frame, const TyVar *type)
{
    for (const Frame *scope = frame; scope; scope = scope->parent)
        for (size_t at = 0; at < scope->forcers.count; at++)
            if (scope->forcers.items[at].hidden == type)
                return scope->forcers.items[at].variable->term;
    return job_need(frame->job, type, "seq or a bang");
}

const Term *forcing_term(Frame *frame, TyPair type)
{
    Job *job = frame->job;
    const Term *native = native_forcing(frame, type);
    if (native)
        return native;
    const Ty *head = ty_spine(type.actual, NULL);
    if (head->kind == TY_VARIABLE)
        return forcing_variable(frame, head->as.variable);
    if (head->kind != TY_CONSTRUCTOR)
        return job_lack(job, "seq or a bang on a polymorphic value");
    if (!decide_by_shape(job, type))
        return term_bottom();

    TyCon *constructor = head->as.constructor;
    if (constructor == world_type(job->specialiser->world, "Integer"))
        return forcing_function(job->specialiser, integer_type()->as.data)->term;
    if (constructor->kind == TYCON_BUILT_IN)
        return job_lack(job, "seq or a bang on a function");
    if (core_types_box(job->specialiser->types, constructor))
        return job_lack(job, "seq or a bang on a recursive newtype");
    if (tycon_is_placeholder(constructor))
        return job_lack(job, constructor->entity.name->text);
    if (constructor->kind != TYCON_NEWTYPE) {
        const DataType *data = decide_data(job, type);
        return data ? forcing_function(job->specialiser, data)->term : term_bottom();
    }
    const Fault *fault = declare_type(constructor);
    if (fault)
        return job_fail(job, fault);
    return forcing_term(frame, (TyPair){declare_unwrap(type.actual), declare_unwrap(type.general)});
}

const Pattern *forcing_pattern(Frame *frame, TyPair type)
{
    return pattern_view(forcing_term(frame, type), base_constructor(frame->job->specialiser, "()"));
}

/* Widths */

/* No bits if `marker` is not one of Base's types such as Signed8. */
static Width marked_width(const Ty *marker)
{
    const TyCon *head = ty_head(marker);
    const char *name = head ? head->entity.name->text : "";
    const char *digits = strpbrk(name, "0123456789");
    if (!digits || head->kind != TYCON_DATA || !entity_is(&head->entity, "Base", name))
        return (Width){0};
    return (Width){(unsigned)strtoul(digits, NULL, DECIMAL), name[0] == 'S'};
}

static bool is_fixed(const TyCon *type)
{
    return type && type->kind == TYCON_NEWTYPE && entity_is(&type->entity, "Base", "Fixed");
}

bool specialiser_width(const Ty *type, unsigned *bits, bool *is_signed)
{
    /* Unwrapping ends unless a newtype comes back at a type that is no smaller. */
    Map sizes = {0};
    for (TyCon *head = ty_head(type); !is_fixed(head); head = ty_head(type)) {
        const Ty *earlier = head ? map_get(&sizes, head) : NULL;
        if (!head || head->kind != TYCON_NEWTYPE || declare_type(head) || ty_is_unsaturated(type)
            || (earlier && ty_size(type) >= ty_size(earlier)))
            return false;
        map_put(&sizes, head, type);
        type = declare_unwrap(type);
    }
    type = ty_follow(type);
    Width width = type->kind == TY_APPLY ? marked_width(type->as.apply.argument) : (Width){0};
    *bits = width.bits;
    *is_signed = width.is_signed;
    return width.bits > 0;
}

static Width decide_width(Job *job, TyPair marker)
{
    Width width = marked_width(marker.actual);
    if (decide_by_shape(job, marker) && width.bits == 0)
        job_lack(job, "a number of this type");
    return width;
}

/* The literal 2^exponent, or its negative. */
static const Term *power_of_two(const char *sign, unsigned exponent)
{
    return term_numeral(text_format("%s1%0*d", sign, (int)exponent, 0), 2);
}

static const Function *wrapping_function(Specialiser *specialiser, Width width)
{
    const Symbol *name =
        symbol_of(text_format("wrap%s%u", width.is_signed ? "Int" : "Word", width.bits));
    Function *function = map_get(&specialiser->helpers, name);
    if (function)
        return function;
    const Term *least = width.is_signed ? power_of_two("-", width.bits - 1) : term_small(0);
    const Term *offset = term_primitive(PRIMITIVE_SUBTRACT, term_bound(0), least);
    offset = term_primitive(PRIMITIVE_MOD, offset, power_of_two("", width.bits));
    function = function_new(name);
    function->auxiliary = true;
    function->type = type_function(integer_type(), integer_type());
    function->body = term_lambda(symbol_of("n"), term_primitive(PRIMITIVE_ADD, offset, least));
    map_put(&specialiser->helpers, name, function);
    return function;
}

/* What brings a number into the range of Fixed `marker`. If it is known, `number` is that one. */
static const Term *narrowing(Frame *frame, TyPair marker, const Term *number)
{
    Job *job = frame->job;
    Width width = decide_width(job, marker);
    if (job->fault || (number && number_has_width(number, width)))
        return identity();
    copy_rely_on_width(frame,
                       pair_apply(world_type(job->specialiser->world, "Fixed"), 1, &marker).actual);
    return job->widths == WIDTHS_EXACT ? wrapping_function(job->specialiser, width)->term
                                       : identity();
}

/* Literals */

static const Term *numeral(const TreeLiteral *literal)
{
    return term_numeral(
        text_format("%s%s", literal->is_negative ? "-" : "", literal->value->digits), DECIMAL);
}

static bool is_builtin_number(const Frame *frame, TyPair type)
{
    const TyCon *head = ty_head(type.actual);
    return is_fixed(head) || head == world_type(frame->job->specialiser->world, "Integer");
}

static const Term *fraction(Frame *frame, const SynLiteral *literal)
{
    if (labs(literal->exponent) > GREATEST_EXPONENT)
        return job_lack(frame->job, "an exponent of this size");
    mpq_t value;
    mpz_t power;
    mpq_init(value);
    mpz_init(power);
    mpz_set_str(mpq_numref(value), literal->digits, DECIMAL);
    mpz_ui_pow_ui(power, DECIMAL, (unsigned long)labs(literal->exponent));
    mpz_ptr scaled = literal->exponent < 0 ? mpq_denref(value) : mpq_numref(value);
    mpz_mul(scaled, scaled, power);
    mpq_canonicalize(value);

    World *world = frame->job->specialiser->world;
    Definition *ratio = world_definition(world, "_ratio");
    TyPairs types = {0};
    while (!check_signature(ratio) && types.count < ty_quantified(ratio->type).count)
        VECTOR_PUSH(&types, pair_apply(world_type(world, "Integer"), 0, NULL));
    const Term *parts[] = {term_integer(mpq_numref(value)), term_integer(mpq_denref(value))};
    return reference_apply(copy_reference(frame, ratio, types), 2, parts);
}

/* In a native program only a number that its type holds is a literal of the core, in the boxes of
   any newtypes that derive Num. Null for any other. */
static const Term *native_number(Frame *frame, const Term *number, TyPair type)
{
    TyCon *head = ty_head(type.actual);
    if (native_is_number(head)) {
        Width width = {0};
        specialiser_width(type.actual, &width.bits, &width.is_signed);
        decide_by_pattern(frame->job, type, type.actual);
        return number_has_width(number, width) ? number : NULL;
    }
    if (!head || head->kind != TYCON_NEWTYPE || head->entity.home->is_library
        || !is_builtin_number(frame, method_provider(frame, "Num", type)))
        return NULL;
    const DataType *box = decide_data(frame->job, type);
    const Term *field =
        box ? native_number(frame, number,
                            (TyPair){declare_unwrap(type.actual), declare_unwrap(type.general)})
            : NULL;
    return field ? term_constructor(box->constructors.items[0], &field) : NULL;
}

static const Term *number_literal(Frame *frame, const TreeLiteral *literal)
{
    TyPair type = frame_type(frame, literal->type);
    bool is_integer = literal->value->kind == LITERAL_INTEGER;
    bool is_native = frame->job->specialiser->native != NULL;
    const Term *exact =
        is_native && is_integer ? native_number(frame, numeral(literal), type) : NULL;
    if (exact)
        return exact;
    TyPair provider = is_integer && !is_native ? method_provider(frame, "Num", type) : type;
    if (is_integer && !is_native && is_builtin_number(frame, provider)) {
        const Term *number = numeral(literal);
        if (!decide_by_shape(frame->job, provider) || !is_fixed(ty_head(provider.actual)))
            return number;
        return reference_apply(narrowing(frame, pair_arguments(provider).items[0], number), 1,
                               &number);
    }
    const Term *value = is_integer ? term_numeral(literal->value->digits, DECIMAL)
                                   : fraction(frame, literal->value);
    value = method_call(frame, is_integer ? "fromInteger" : "fromRational", type, 1, &value);
    return literal->is_negative ? method_call(frame, "negate", type, 1, &value) : value;
}

static const DataType *character_data(const Frame *frame)
{
    Specialiser *specialiser = frame->job->specialiser;
    return specialiser_data(specialiser, world_type(specialiser->world, "Char"));
}

static const Term *character(const Frame *frame, uint32_t code)
{
    const Term *number = term_small(code);
    if (frame->job->specialiser->native)
        return number;
    return term_constructor(character_data(frame)->constructors.items[0], &number);
}

const Term *specialise_literal(Frame *frame, const TreeLiteral *literal)
{
    const SynLiteral *value = literal->value;
    if (value->kind == LITERAL_CHARACTER)
        return character(frame, value->codes.items[0]);
    if (value->kind != LITERAL_STRING)
        return number_literal(frame, literal);
    const Constructor *cons = base_constructor(frame->job->specialiser, ":");
    const Term *list = term_constructor(base_constructor(frame->job->specialiser, "[]"), NULL);
    for (size_t at = value->codes.count; at-- > 0;)
        list = term_constructor(cons,
                                (const Term *[]){character(frame, value->codes.items[at]), list});
    return list;
}

/* `test` is about index 0. */
static const Pattern *passing(const Term *test)
{
    return pattern_view(term_lambda(NULL, test), term_boolean(true)->as.constructor);
}

static const Pattern *character_pattern(const Frame *frame, uint32_t code)
{
    const Term *field = term_bound(0);
    const Term *actual =
        frame->job->specialiser->native
            ? field
            : term_case(patterns_new(character_data(frame), NULL), term_bound(0), &field);
    return passing(term_primitive(PRIMITIVE_EQUAL, actual, term_small(code)));
}

const Pattern *specialise_literal_pattern(Frame *frame, const TreeLiteral *literal)
{
    const SynLiteral *value = literal->value;
    if (value->kind == LITERAL_CHARACTER)
        return character_pattern(frame, value->codes.items[0]);
    if (value->kind != LITERAL_STRING) {
        const Term *sides[] = {term_bound(0), number_literal(frame, literal)};
        return passing(method_call(frame, "==", frame_type(frame, literal->type), 2, sides));
    }
    const Constructor *cons = base_constructor(frame->job->specialiser, ":");
    const Pattern *list =
        pattern_constructor(base_constructor(frame->job->specialiser, "[]"), NULL);
    for (size_t at = value->codes.count; at-- > 0;)
        list = pattern_constructor(
            cons, (const Pattern *[]){character_pattern(frame, value->codes.items[at]), list});
    return list;
}

/* Primitives */

typedef struct Use {
    Frame *frame;
    TyPairs types;
    const Tree *first; /* The first argument, or null. */
} Use;

static const SynLiteral *written_literal(const Tree *tree, LiteralKind kind)
{
    bool fits = tree && tree->kind == TREE_LITERAL && tree->as.literal.value->kind == kind;
    return fits ? tree->as.literal.value : NULL;
}

/* The library's messages are in ASCII. */
static const char *written_text(const Tree *tree)
{
    const SynLiteral *literal = written_literal(tree, LITERAL_STRING);
    Text text = {0};
    for (size_t at = 0; literal && at < literal->codes.count; at++)
        text_add_char(&text, (char)literal->codes.items[at]);
    return literal ? text_string(&text) : "a part of the library";
}

static const Term *bottom_primitive(const Use *use)
{
    (void)use;
    return term_bottom();
}

static const Term *seq_primitive(const Use *use)
{
    const Variable *result = untyped_variable("y");
    const Pattern *patterns[] = {forcing_pattern(use->frame, use->types.items[0]),
                                 pattern_variable(result)};
    Row row = {patterns, result->term, NULL};
    return match_function(2, &(Rows){&row, 1, 1});
}

static const Term *coerce_primitive(const Use *use)
{
    Job *job = use->frame->job;
    TyPair both = pair_apply(world_type(job->specialiser->world, "(,)"), 2, use->types.items);
    decide_by_pattern(job, both, both.actual);
    Eraser eraser = {.types = job->specialiser->types};
    const Type *from = erase_type(&eraser, use->types.items[0].actual);
    const Type *to = erase_type(&eraser, use->types.items[1].actual);
    if (job_accept(job, &eraser) && !eraser.met_hidden && !type_equal(from, to))
        job_lack(job, "coerce through a recursive newtype, a phantom type or a type variable");
    return identity();
}

static const Term *unsupported_primitive(const Use *use)
{
    return job_lack(use->frame->job, written_text(use->first));
}

static const Term *narrow_primitive(const Use *use)
{
    bool is_known = written_literal(use->first, LITERAL_INTEGER);
    return narrowing(use->frame, use->types.items[0],
                     is_known ? numeral(&use->first->as.literal) : NULL);
}

static const Term *bits_primitive(const Use *use)
{
    return term_small(decide_width(use->frame->job, use->types.items[0]).bits);
}

static const Term *signed_primitive(const Use *use)
{
    return term_boolean(decide_width(use->frame->job, use->types.items[0]).is_signed);
}

static const Term *exact_primitive(const Use *use)
{
    return term_boolean(use->frame->job->widths == WIDTHS_EXACT);
}

static const Term *model_primitive(const Use *use)
{
    copy_rely_on_model(use->frame, symbol_of(written_text(use->first)));
    return identity();
}

static const struct {
    const char *name;
    const Term *(*make)(const Use *use);
    bool skips_argument; /* What `make` returns is the primitive applied to its first argument. */
    Primitive operation;
} primitives[] = {
    {"undefined", .make = bottom_primitive},
    {"error", bottom_primitive, .skips_argument = true},
    {"errorWithoutStackTrace", bottom_primitive, .skips_argument = true},
    {"seq", .make = seq_primitive},
    {"coerce", .make = coerce_primitive},
    {"_unsupported", unsupported_primitive, .skips_argument = true},
    {"_narrow", .make = narrow_primitive},
    {"_bits", bits_primitive, .skips_argument = true},
    {"_signed", signed_primitive, .skips_argument = true},
    {"_exact", .make = exact_primitive},
    {"_model", model_primitive, .skips_argument = true},
    {"_add", .operation = PRIMITIVE_ADD},
    {"_subtract", .operation = PRIMITIVE_SUBTRACT},
    {"_multiply", .operation = PRIMITIVE_MULTIPLY},
    {"_div", .operation = PRIMITIVE_DIV},
    {"_mod", .operation = PRIMITIVE_MOD},
    {"_equal", .operation = PRIMITIVE_EQUAL},
    {"_less", .operation = PRIMITIVE_LESS},
    {"_lessEqual", .operation = PRIMITIVE_LESS_EQUAL},
};

const Term *primitive_reference(Frame *frame, const Definition *primitive, TyPairs types,
                                Trees *arguments)
{
    size_t at = 0;
    while (at < COUNT_OF(primitives)
           && strcmp(primitives[at].name, primitive->entity.name->text) != 0)
        at++;
    if (at == COUNT_OF(primitives))
        return job_lack(frame->job, text_format("`%s`", primitive->entity.name->text));
    if (primitives[at].operation) {
        const Term *body = term_primitive(primitives[at].operation, term_bound(1), term_bound(0));
        return term_lambda(symbol_of("x"), term_lambda(symbol_of("y"), body));
    }
    Use use = {frame, types, arguments->count > 0 ? arguments->items[0] : NULL};
    const Term *term = primitives[at].make(&use);
    if (!primitives[at].skips_argument)
        return term;
    if (!use.first)
        return term_lambda(NULL, term);
    *arguments = (Trees){arguments->items + 1, arguments->count - 1, 0};
    return term;
}
