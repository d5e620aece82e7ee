#include "front/tip/translate.h"

#include "base/guard.h"
#include "front/tip/derive.h"
#include "term/inhabit.h"
#include "term/substitute.h"
#include "term/unify.h"

enum {
    MOST_INSTANCES = 512, /* Only polymorphic recursion needs more. */
    MOST_DISTINCT = 1000, /* Each pair of its arguments becomes a test. */
    LARGEST_COPY = 24,    /* A larger term that is needed twice is bound by a let. */
};

const Term *tip_unsupported(TipTranslator *translator, Span span, const char *what)
{
    if (!translator->unsupported && span.source)
        translator->unsupported =
            text_format("%s, at line %zu, is not supported", what, span_position(span).line);
    else if (!translator->unsupported)
        translator->unsupported = text_format("%s is not supported", what);
    return term_bottom();
}

const Type *tip_translate_type(const TipTranslator *translator, const Type *type)
{
    guard_stack();
    type = type_resolve(type);
    if (type->kind == TYPE_UNKNOWN)
        return integer_type();
    if (!type->unknowns)
        return translator->types ? type_substitute(type, translator->types) : type;
    const Type **arguments = NEW_ARRAY(const Type *, type->count);
    for (unsigned i = 0; i < type->count; i++)
        arguments[i] = tip_translate_type(translator, type->arguments[i]);
    return type_rebuild(type, arguments);
}

void tip_bind_variables(const TipTranslator *translator, const TipNodes *binders)
{
    for (size_t i = 0; i < binders->count; i++) {
        TipNode *binder = binders->items[i];
        binder->term =
            variable_new(binder->name, tip_translate_type(translator, binder->type), false)->term;
    }
}

Function *tip_uninterpreted(const Symbol *name, const Type *type)
{
    Function *function = function_new(name);
    function->type = type;
    function->promised_total = !type_surely_has_total_value(type);
    return function;
}

/* Instances */

static bool is_instance_at(const TipInstance *instance, const Type *const *types)
{
    for (unsigned i = 0; types && i < instance->global->type_parameters; i++)
        if (!type_equal(instance->types[i], types[i]))
            return false;
    return true;
}

static const Function *new_instance(TipTheory *theory, TipGlobal *global, const Type *const *types)
{
    Function *function = function_new(global->name);
    function->type = types ? type_substitute(global->type, types) : global->type;
    for (size_t i = global->constants.count; i-- > 0;)
        function->type = type_function(global->constants.items[i]->type, function->type);
    function->promised_total = global->recursive;
    function->auxiliary = global->role != TIP_DEFINED;
    TipInstance instance = {global, types, function};
    VECTOR_PUSH(&global->instances, instance);
    if (global->role != TIP_OPAQUE)
        VECTOR_PUSH(&theory->unfinished, instance);
    return function;
}

const Term *tip_instance(TipTranslator *translator, TipGlobal *global, const Type *const *types)
{
    TipTheory *theory = translator->theory;
    unsigned count = global->specialised ? global->type_parameters : 0;
    types = count > 0 ? COPY_ARRAY(const Type *, types, count) : NULL;
    bool compares = global == theory->equality || global == theory->order;
    if (compares && type_equal(types[0], integer_type()))
        return primitive_function(global->primitive)->term;
    bool fits = global->instances.count < MOST_INSTANCES;
    for (unsigned i = 0; i < count; i++) {
        fits &= type_fits(types[i]);
        translator->needs_types |= types[i]->variables > 0;
    }
    if (translator->needs_types)
        return term_bottom();
    if (!fits)
        return tip_unsupported(translator, global->span,
                               "the use of a function at ever larger sorts");
    for (size_t i = 0; i < global->instances.count; i++)
        if (is_instance_at(&global->instances.items[i], types))
            return global->instances.items[i].function->term;
    return new_instance(theory, global, types)->term;
}

static const Term *instance_for(TipTranslator *translator, TipGlobal *global, const TipNode *use)
{
    const Type **types = NEW_ARRAY(const Type *, global->type_parameters);
    for (unsigned i = 0; global->specialised && i < global->type_parameters; i++) {
        if (!type_fits(use->instance[i]))
            return tip_unsupported(translator, use->span, "so large a sort");
        types[i] = tip_translate_type(translator, use->instance[i]);
    }
    return tip_instance(translator, global, types);
}

/* Binders */

static void bind(TipTranslator *translator, TipNode *binder)
{
    binder->term = NULL;
    binder->level = translator->depth++;
}

static const Term *variable_of(const TipTranslator *translator, const TipNode *binder)
{
    return binder->term ? binder->term : term_bound(translator->depth - 1 - binder->level);
}

/* `body` under `binders`, which are dropped from the depth again. */
static const Term *translate_under(TipTranslator *translator, const TipNodes *binders,
                                   TipNode *body)
{
    for (size_t i = 0; i < binders->count; i++)
        bind(translator, binders->items[i]);
    const Term *term = tip_translate(translator, body);
    translator->depth -= (unsigned)binders->count;
    return term;
}

static const Term *translate_lambda(TipTranslator *translator, const TipNodes *binders,
                                    TipNode *body)
{
    const Term *term = translate_under(translator, binders, body);
    for (size_t i = binders->count; i-- > 0;)
        term = term_lambda(binders->items[i]->name, term);
    return term;
}

/* Names are resolved by now, so nested lets serve for a parallel one. */
static const Term *translate_let(TipTranslator *translator, const TipNode *node)
{
    size_t count = node->binders.count;
    const Term **values = NEW_ARRAY(const Term *, count);
    for (size_t i = 0; i < count; i++) {
        bind(translator, node->binders.items[i]);
        values[i] = tip_translate(translator, node->binders.items[i]->kids.items[0]);
    }
    const Term *term = tip_translate(translator, node->kids.items[0]);
    translator->depth -= (unsigned)count;
    for (size_t i = count; i-- > 0;)
        term = term_let(node->binders.items[i]->name, values[i], term);
    return term;
}

/* Matches */

/* The first `count` patterns are constructors, and `otherwise` is for the rest. */
static const Term *translate_cases(TipTranslator *translator, const TipNode *match, size_t count,
                                   const Term *scrutinee, const Term *otherwise)
{
    const DataType *data = match->binders.items[0]->global->constructor->data;
    const Term **branches = NEW_ARRAY(const Term *, data->constructors.count);
    const Symbol *const **names = NEW_ARRAY(const Symbol *const *, data->constructors.count);
    for (size_t i = 0; i < count; i++) {
        const TipNode *pattern = match->binders.items[i];
        unsigned index = pattern->global->constructor->index;
        if (branches[index])
            continue;
        const Symbol **fields = NEW_ARRAY(const Symbol *, pattern->binders.count);
        for (size_t j = 0; j < pattern->binders.count; j++)
            fields[j] = pattern->binders.items[j]->name;
        names[index] = fields;
        branches[index] = translate_under(translator, &pattern->binders, pattern->kids.items[0]);
    }
    for (size_t i = 0; i < data->constructors.count; i++)
        if (!branches[i])
            branches[i] = term_shift(otherwise, (int)data->constructors.items[i]->arity);
    return term_case(patterns_new(data, names), scrutinee, branches);
}

/* Pattern number `count` takes what those before it leave. */
static const Term *translate_with_default(TipTranslator *translator, const TipNode *match,
                                          size_t count, const Term *scrutinee)
{
    const Term *otherwise = tip_translate(translator, match->binders.items[count]->kids.items[0]);
    if (count == 0)
        return otherwise;
    const DataType *data = match->binders.items[0]->global->constructor->data;
    if (otherwise->size <= LARGEST_COPY || data->constructors.count <= count + 1)
        return translate_cases(translator, match, count, scrutinee, otherwise);
    translator->depth++;
    const Term *term =
        translate_cases(translator, match, count, term_shift(scrutinee, 1), term_bound(0));
    translator->depth--;
    return term_let(symbol_of("otherwise"), term_shift(otherwise, 1), term);
}

static const Term *translate_match(TipTranslator *translator, const TipNode *match)
{
    size_t count = 0;
    while (count < match->binders.count && match->binders.items[count]->global)
        count++;
    TipNode *rest = count < match->binders.count ? match->binders.items[count] : NULL;
    if (rest && rest->name)
        bind(translator, rest);
    const Term *scrutinee = tip_translate(translator, match->kids.items[0]);
    if (!rest)
        return translate_cases(translator, match, count, scrutinee, NULL);
    if (!rest->name)
        return translate_with_default(translator, match, count, scrutinee);
    const Term *term = translate_with_default(translator, match, count, term_bound(0));
    translator->depth--;
    return term_let(rest->name, scrutinee, term);
}

/* Operations */

static const Term *conjoin(const TipTheory *theory, const Term *left, const Term *right)
{
    return right ? tip_ite(theory, left, right, tip_truth(theory, false)) : left;
}

static const Term *connect(const TipTheory *theory, TipRole role, const Term *left,
                           const Term *right)
{
    if (role == TIP_AND)
        return conjoin(theory, left, right);
    if (role == TIP_OR)
        return tip_ite(theory, left, tip_truth(theory, true), right);
    if (role == TIP_IMPLIES)
        return tip_ite(theory, left, right, tip_truth(theory, true));
    return tip_ite(theory, left, tip_not(theory, right), right);
}

/* All four orders go through `<=`, so that proofs can tell that they are related. */
static const Term *relate(const TipTheory *theory, TipRole role, const Term *relation,
                          const Term *left, const Term *right)
{
    bool swapped = role == TIP_LESS || role == TIP_GREATER_EQUAL;
    const Term *arguments[] = {swapped ? right : left, swapped ? left : right};
    const Term *test = term_apply(relation, 2, arguments);
    return role == TIP_LESS || role == TIP_GREATER || role == TIP_DISTINCT ? tip_not(theory, test)
                                                                           : test;
}

static const Term *translate_relation(TipTranslator *translator, const TipNode *node,
                                      const Term *const *arguments)
{
    TipTheory *theory = translator->theory;
    TipRole role = node->global->role;
    bool is_equality = role == TIP_EQUAL || role == TIP_DISTINCT;
    if (is_equality && tip_translate_type(translator, node->instance[0])->kind == TYPE_FUNCTION)
        return tip_unsupported(translator, node->span, "a test for equal functions");
    if (role == TIP_DISTINCT && node->kids.count > MOST_DISTINCT)
        return tip_unsupported(translator, node->span,
                               text_format("distinct with over %d arguments", MOST_DISTINCT));
    const Term *relation =
        instance_for(translator, is_equality ? theory->equality : theory->order, node);
    const Term *all = NULL;
    for (size_t i = node->kids.count - 1; i-- > 0;)
        for (size_t j = role == TIP_DISTINCT ? node->kids.count - 1 : i + 1; j > i; j--)
            all = conjoin(theory, relate(theory, role, relation, arguments[i], arguments[j]), all);
    return all;
}

static const Term *calculate(TipTranslator *translator, TipGlobal *operation, const Term *left,
                             const Term *right)
{
    if (primitive_divides(operation->primitive)
        && !(term_number(right) && mpz_sgn(term_number(right)) > 0))
        return term_apply1(term_apply1(tip_instance(translator, operation, NULL), left), right);
    return term_primitive(operation->primitive, left, right);
}

static const Term *translate_arithmetic(TipTranslator *translator, const TipNode *node,
                                        const Term *const *arguments)
{
    Primitive primitive = node->global->primitive;
    const TipNode *first = node->kids.items[0];
    bool negates = primitive == PRIMITIVE_SUBTRACT && node->kids.count == 1;
    if (negates && first->kind == TIP_NUMERAL)
        return term_numeral(text_format("-%s", first->name->text), 10);
    if (negates)
        return term_primitive(PRIMITIVE_SUBTRACT, term_small(0), arguments[0]);
    if (primitive == PRIMITIVE_NONE)
        return term_apply1(tip_instance(translator, node->global, NULL), arguments[0]);
    const Term *term = arguments[0];
    for (size_t i = 1; i < node->kids.count; i++)
        term = calculate(translator, node->global, term, arguments[i]);
    return term;
}

static const Term *translate_test(const TipTheory *theory, const Constructor *constructor,
                                  const Term *term)
{
    const DataType *data = constructor->data;
    const Term **branches = NEW_ARRAY(const Term *, data->constructors.count);
    for (size_t i = 0; i < data->constructors.count; i++)
        branches[i] = tip_truth(theory, i == constructor->index);
    return term_case(patterns_new(data, NULL), term, branches);
}

static const Term *translate_call(TipTranslator *translator, const TipNode *node,
                                  const Term *const *arguments)
{
    const TipTheory *theory = translator->theory;
    TipGlobal *global = node->global;
    size_t count = node->kids.count;
    const Term *term = NULL;
    switch (global->role) {
    case TIP_DEFINED:
    case TIP_SELECTOR:
    case TIP_OPAQUE:
        term = instance_for(translator, global, node);
        for (size_t i = 0; i < global->constants.count; i++)
            term = term_apply1(term, global->constants.items[i]->variable->term);
        return term_apply(term, count, arguments);
    case TIP_CONSTRUCTOR:
        return term_constructor(global->constructor, arguments);
    case TIP_TESTER:
        return translate_test(theory, global->constructor, arguments[0]);
    case TIP_CONSTANT:
        return term_apply(global->variable->term, count, arguments);
    case TIP_NOT:
        return tip_not(theory, arguments[0]);
    case TIP_AND:
    case TIP_OR:
    case TIP_XOR:
    case TIP_IMPLIES:
        for (term = arguments[--count]; count > 0;)
            term = connect(theory, global->role, arguments[--count], term);
        return term;
    case TIP_ITE:
        return tip_ite(theory, arguments[0], arguments[1], arguments[2]);
    case TIP_APPLY:
        return term_apply(arguments[0], count - 1, arguments + 1);
    case TIP_EQUAL:
    case TIP_DISTINCT:
    case TIP_LESS:
    case TIP_LESS_EQUAL:
    case TIP_GREATER:
    case TIP_GREATER_EQUAL:
        return translate_relation(translator, node, arguments);
    case TIP_ARITHMETIC:
        return translate_arithmetic(translator, node, arguments);
    }
    UNREACHABLE();
}

static const Term *translate_name(TipTranslator *translator, const TipNode *node)
{
    const Term **arguments = NEW_ARRAY(const Term *, node->kids.count);
    for (size_t i = 0; i < node->kids.count; i++)
        arguments[i] = tip_translate(translator, node->kids.items[i]);
    if (node->global)
        return translate_call(translator, node, arguments);
    return term_apply(variable_of(translator, node->binder), node->kids.count, arguments);
}

static void bind_unspecified(TipTranslator *translator, TipNode *binder)
{
    Function *constant =
        tip_uninterpreted(binder->name, tip_translate_type(translator, binder->type));
    constant->auxiliary = true;
    VECTOR_PUSH(&translator->chosen, constant);
    translator->needs_types |= constant->type->variables > 0;
    binder->term = constant->term;
}

static const Term *translate_quantifier(TipTranslator *translator, const TipNode *node)
{
    if (node->lifted)
        tip_bind_variables(translator, &node->binders);
    else if (node->outermost && translator->choosing)
        for (size_t i = 0; i < node->binders.count; i++)
            bind_unspecified(translator, node->binders.items[i]);
    else
        return tip_unsupported(translator, node->span,
                               node->kind == TIP_EXISTS ? "an existential quantifier"
                                                        : "an inner universal quantifier");
    return tip_translate(translator, node->kids.items[0]);
}

const Term *tip_translate(TipTranslator *translator, TipNode *node)
{
    guard_stack();
    switch (node->kind) {
    case TIP_NAME:
        return translate_name(translator, node);
    case TIP_NUMERAL:
        return term_numeral(node->name->text, 10);
    case TIP_LET:
        return translate_let(translator, node);
    case TIP_LAMBDA:
        return translate_lambda(translator, &node->binders, node->kids.items[0]);
    case TIP_FORALL:
    case TIP_EXISTS:
        return translate_quantifier(translator, node);
    case TIP_MATCH:
        return translate_match(translator, node);
    case TIP_LITERAL:
        break;
    }
    UNREACHABLE();
}

/* Definitions */

static const Term *translate_definition(TipTranslator *translator, const TipGlobal *global)
{
    const Term *term = translate_lambda(translator, &global->header->binders, global->body);
    Variables constants = {0};
    for (size_t i = 0; i < global->constants.count; i++)
        VECTOR_PUSH(&constants, global->constants.items[i]->variable);
    return term_lambdas(constants.count, constants.items, term);
}

void tip_finish(TipTheory *theory)
{
    while (theory->unfinished.count > 0) {
        TipInstance instance = VECTOR_POP(&theory->unfinished);
        TipTranslator translator = {.theory = theory, .types = instance.types};
        instance.function->body = instance.global->role == TIP_DEFINED
                                      ? translate_definition(&translator, instance.global)
                                      : tip_derive(&translator, &instance);
        if (translator.unsupported)
            map_put(&theory->unsupported, instance.function, translator.unsupported);
    }
}

const char *tip_unsupported_behind(TipTheory *theory, const Term *term)
{
    Map seen = {0};
    Functions reached = {0};
    if (theory->unsupported.count > 0)
        term_collect_functions(term, &seen, &reached);
    for (size_t i = 0; i < reached.count; i++) {
        const Function *function = reached.items[i];
        const char *unsupported = map_get(&theory->unsupported, function);
        if (unsupported && term->kind == TERM_FUNCTION)
            map_put(&theory->unsupported, term->as.function, unsupported);
        if (unsupported)
            return unsupported;
        if (function->body && !map_get(&theory->cleared, function))
            term_collect_functions(function->body, &seen, &reached);
    }
    for (size_t i = 0; i < reached.count; i++)
        (void)map_add(&theory->cleared, reached.items[i]);
    return NULL;
}

const Term *tip_equality(TipTheory *theory, const Type *type, const Term *left, const Term *right)
{
    const Term *test = tip_instance(&(TipTranslator){.theory = theory}, theory->equality, &type);
    tip_finish(theory);
    return test->kind == TERM_BOTTOM || tip_unsupported_behind(theory, test)
               ? NULL
               : term_apply1(term_apply1(test, left), right);
}
