#include "conjecture/signature.h"

#include "base/guard.h"

enum {
    /* Associativity needs three variables. A law about lists of lists that needed three would
       mostly be an instance of one about lists. */
    VARIABLES_OF_PLAIN_SORT = 3,
    VARIABLES_OF_OTHER_SORT = 2,
    MOST_INSTANCES = 4096, /* To try for one operator. */
};

typedef struct Builder {
    Signature *signature;
    const Vocabulary *vocabulary;
    const Type *element;
    Types data_types; /* Of the sorts that are not functions. */
} Builder;

static bool is_recursive(const DataType *data)
{
    for (size_t i = 0; i < data->constructors.count; i++) {
        const Constructor *constructor = data->constructors.items[i];
        for (unsigned j = 0; j < constructor->arity; j++)
            if (constructor->fields[j]->kind == TYPE_DATA
                && constructor->fields[j]->as.data == data)
                return true;
    }
    return false;
}

/* A type with plenty of values that is a part of `type`, or null. Unless `anywhere`, it must be in
   a container, as in List Nat. */
static const Type *roomy_part(const Type *type, bool anywhere)
{
    guard_stack();
    if (type->kind == TYPE_DATA && type->count == 0)
        return anywhere
                       && (type->as.data->flat || type->as.data->opaque
                           || is_recursive(type->as.data))
                   ? type
                   : NULL;
    const Type *found = NULL;
    for (unsigned i = 0; !found && i < type->count; i++)
        found = roomy_part(type->arguments[i], anywhere || type->kind == TYPE_DATA);
    return found;
}

static bool takes_function(const Type *type)
{
    for (; type->kind == TYPE_FUNCTION; type = type->arguments[1])
        if (type->arguments[0]->kind == TYPE_FUNCTION)
            return true;
    return false;
}

/* True if a function of `type` works on numbers, or on containers of containers. With one of those,
   map makes a list of numbers that has laws of its own. */
static bool suits_map(const Type *type)
{
    for (; type->kind == TYPE_FUNCTION; type = type->arguments[1]) {
        const Type *argument = type->arguments[0];
        if (argument->kind != TYPE_DATA)
            continue;
        if (argument->count == 0 && roomy_part(argument, true))
            return true;
        for (unsigned i = 0; i < argument->count; i++)
            if (argument->arguments[i]->count > 0)
                return true;
    }
    return false;
}

/* Where lists of numbers occur anyway, or a function such as map can make them, numbers are the
   element. Otherwise it is a type with no operations, which makes for fewer expressions. */
static const Type *choose_element(const Vocabulary *vocabulary, Reach reach)
{
    Types types = vocabulary->types;
    VECTOR_DETACH(&types);
    bool higher_order = false;
    bool mappable = reach == REACH_NARROW;
    for (size_t i = 0; i < vocabulary->functions.count; i++) {
        VECTOR_PUSH(&types, vocabulary_type(vocabulary, vocabulary->functions.items[i]));
        higher_order = higher_order || takes_function(VECTOR_LAST(&types));
        mappable = mappable || suits_map(VECTOR_LAST(&types));
    }
    const Type *found = NULL;
    for (size_t i = 0; !found && i < types.count; i++)
        found = roomy_part(types.items[i], false);
    for (size_t i = 0; !found && higher_order && mappable && i < types.count; i++)
        found = roomy_part(types.items[i], true);
    return found ? found : type_variable(0);
}

static const Type *at_element(const Builder *builder, const Type *type)
{
    const Type **values = NEW_ARRAY(const Type *, type->variables + 1);
    for (unsigned i = 0; i < type->variables; i++)
        values[i] = builder->element;
    return type_substitute(type, values);
}

static Sort *find_sort(const Signature *signature, const Type *type)
{
    for (size_t i = 0; i < signature->sorts.count; i++)
        if (type_equal(signature->sorts.items[i]->type, type))
            return signature->sorts.items[i];
    return NULL;
}

/* The sort of `type`, which is added with those of its parts if it is new. */
static const Sort *add_sort(Builder *builder, const Type *type)
{
    guard_stack();
    Sort *sort = find_sort(builder->signature, type);
    if (sort)
        return sort;
    sort = NEW(Sort);
    sort->type = type;
    sort->arity = type_arity(type);
    sort->arguments = NEW_ARRAY(const Sort *, sort->arity + 1);
    for (unsigned i = 0; i < sort->arity; i++, type = type->arguments[1])
        sort->arguments[i] = add_sort(builder, type->arguments[0]);
    sort->result = sort->arity > 0 ? add_sort(builder, type) : sort;
    for (unsigned i = 0; i < type->count; i++)
        add_sort(builder, type->arguments[i]);

    sort->number = (unsigned)builder->signature->sorts.count;
    VECTOR_PUSH(&builder->signature->sorts, sort);
    if (sort->arity == 0)
        VECTOR_PUSH(&builder->data_types, type);
    return sort;
}

/* Adds the sorts of the arguments and the result of a symbol of type `type`. */
static void add_sorts_around(Builder *builder, const Type *type)
{
    for (type = at_element(builder, type); type->kind == TYPE_FUNCTION; type = type->arguments[1])
        add_sort(builder, type->arguments[0]);
    add_sort(builder, type);
}

static const Type *constructor_type(const Constructor *constructor)
{
    const DataType *data = constructor->data;
    const Type **parameters = NEW_ARRAY(const Type *, data->arity + 1);
    for (unsigned i = 0; i < data->arity; i++)
        parameters[i] = type_variable(i);
    const Type *type = type_data(data, parameters);
    for (unsigned i = constructor->arity; i-- > 0;)
        type = type_function(constructor->fields[i], type);
    return type;
}

const Term *constructor_term(const Constructor *constructor)
{
    const Term **fields = NEW_ARRAY(const Term *, constructor->arity + 1);
    for (unsigned i = 0; i < constructor->arity; i++)
        fields[i] = term_bound(constructor->arity - 1 - i);
    const Term *term = term_constructor(constructor, fields);
    for (unsigned i = 0; i < constructor->arity; i++)
        term = term_lambda(NULL, term);
    return term;
}

static Operator *add_operator(Signature *signature, OperatorKind kind, const Type *type,
                              const Term *term)
{
    Operator *added = NEW(Operator);
    *added = (Operator){
        .kind = kind, .rank = (unsigned)signature->operators.count, .type = type, .term = term};
    VECTOR_PUSH(&signature->operators, added);
    return added;
}

static unsigned variables_wanted(const Sort *sort)
{
    const Type *type = sort->type;
    bool plain = sort->arity == 0;
    for (unsigned i = 0; i < type->count; i++)
        plain = plain && type->arguments[i]->count == 0;
    return plain ? VARIABLES_OF_PLAIN_SORT : VARIABLES_OF_OTHER_SORT;
}

/* True if one of `functions` is a binary operator on `sort`, and on nothing more general. */
static bool has_operator(const Builder *builder, const Functions *functions, const Sort *sort)
{
    const Type *wanted = type_function(sort->type, type_function(sort->type, sort->type));
    for (size_t i = 0; i < functions->count; i++)
        if (type_equal(
                at_element(builder, vocabulary_type(builder->vocabulary, functions->items[i])),
                wanted))
            return true;
    return false;
}

static void add_variables(const Builder *builder, const Functions *functions, Sort *sort)
{
    Signature *signature = builder->signature;
    unsigned wanted = variables_wanted(sort);
    if (signature->sorts.count * wanted > MOST_VARIABLES)
        wanted = VARIABLES_OF_OTHER_SORT;
    if (signature->reach == REACH_WIDE && has_operator(builder, functions, sort))
        wanted = VARIABLES_OF_PLAIN_SORT;
    for (unsigned i = 0; i < wanted && signature->variables.count < MOST_VARIABLES; i++) {
        const Term *term = term_variable(variable_new(symbol_of("x"), sort->type, false));
        Operator *variable = add_operator(signature, OPERATOR_VARIABLE, sort->type, term);
        variable->number = (unsigned)signature->variables.count;
        variable->sort = sort;
        sort->variables |= UINT64_C(1) << variable->number;
        VECTOR_PUSH(&signature->variables, variable);
    }
}

/* True if every argument and result in `type` has a sort. */
static bool stays_within(const Signature *signature, const Type *type)
{
    guard_stack();
    if (type->kind != TYPE_FUNCTION)
        return find_sort(signature, type) != NULL;
    return stays_within(signature, type->arguments[0])
           && stays_within(signature, type->arguments[1]);
}

typedef struct Instance {
    const Operator *head;
    const Type *type;
} Instance;

typedef VECTOR(Instance) Instances;

/* Type variables range over the sorts that are not functions. The later ones stay at the element
   type if there would be too many ways. */
static void add_instances(const Builder *builder, const Operator *head, Instances *instances)
{
    if (head->kind == OPERATOR_VARIABLE) {
        VECTOR_PUSH(instances, (Instance){head, head->type});
        return;
    }
    size_t choices = builder->data_types.count;
    size_t ways = 1;
    unsigned varied = 0;
    for (; varied < head->type->variables && ways * choices <= MOST_INSTANCES; varied++)
        ways *= choices;
    const Type **values = NEW_ARRAY(const Type *, head->type->variables + 1);
    for (size_t way = 0; way < ways; way++) {
        size_t rest = way;
        for (unsigned i = 0; i < head->type->variables; i++, rest /= choices)
            values[i] = i < varied ? builder->data_types.items[rest % choices] : builder->element;
        const Type *type = type_substitute(head->type, values);
        if (stays_within(builder->signature, type))
            VECTOR_PUSH(instances, (Instance){head, type});
    }
}

/* A partial application is worth a shape only if something takes it as an argument. */
static void add_shapes(Signature *signature, const Instance *instance)
{
    const Type *type = instance->type;
    const Sort **arguments = NEW_ARRAY(const Sort *, type_arity(type) + 1);
    for (unsigned count = 0;; count++, type = type->arguments[1]) {
        const Sort *result = find_sort(signature, type);
        if (result)
            VECTOR_PUSH(&signature->shapes, (Shape){instance->head, count, arguments, result});
        if (type->kind != TYPE_FUNCTION)
            return;
        arguments[count] = find_sort(signature, type->arguments[0]);
    }
}

static void add_all_shapes(Builder *builder)
{
    Signature *signature = builder->signature;
    Instances instances = {0};
    for (size_t i = 0; i < signature->operators.count; i++)
        add_instances(builder, signature->operators.items[i], &instances);
    /* The function sorts that only an instance needs get no variables. */
    for (size_t i = 0; i < instances.count; i++)
        for (const Type *type = instances.items[i].type; type->kind == TYPE_FUNCTION;
             type = type->arguments[1])
            add_sort(builder, type->arguments[0]);
    for (size_t i = 0; i < instances.count; i++)
        add_shapes(signature, &instances.items[i]);

    signature->around_function = LARGEST_SIZE;
    for (size_t i = 0; i < signature->shapes.count; i++) {
        const Shape *shape = &signature->shapes.items[i];
        for (unsigned j = 0; j < shape->count && shape->result->arity == 0; j++)
            if (shape->arguments[j]->arity > 0 && shape->count < signature->around_function)
                signature->around_function = shape->count;
    }
}

/* \f g x -> body */
static const Operator *add_lambda(Signature *signature, const Term *body)
{
    const Term *term = term_lambda(NULL, term_lambda(NULL, term_lambda(symbol_of("x"), body)));
    return add_operator(signature, OPERATOR_COMPOSITION, NULL, term);
}

/* True of the type of function composition, give or take its type variables. */
static bool composes(const Type *type)
{
    return type_arity(type) == 3 && type_arity(type->arguments[0]) == 1
           && type_arity(type->arguments[1]->arguments[0]) == 1 && type->variables == 3
           && type->arguments[1]->arguments[1]->arguments[0]->count == 0;
}

/* \f g x -> f (g x), for each two sorts of variables that fit. It ranks last, so that a nest of
   calls is simpler than a call on a lambda. */
static void add_composition(Signature *signature, const Functions *functions)
{
    for (size_t i = 0; i < functions->count; i++)
        if (composes(functions->items[i]->type))
            return;
    const Term *body = term_apply1(term_bound(2), term_apply1(term_bound(1), term_bound(0)));
    const Operator *head = add_lambda(signature, body);
    for (size_t i = 0; i < signature->sorts.count; i++) {
        for (size_t j = 0; j < signature->sorts.count; j++) {
            const Sort *pair[] = {signature->sorts.items[i], signature->sorts.items[j]};
            if (pair[0]->arity == 0 || pair[1]->arity != 1
                || pair[1]->result != pair[0]->arguments[0])
                continue;
            const Sort *result = find_sort(
                signature, type_function(pair[1]->type->arguments[0], pair[0]->type->arguments[1]));
            if (result)
                VECTOR_PUSH(&signature->shapes,
                            (Shape){head, 2, COPY_ARRAY(const Sort *, pair, 2), result});
        }
    }
}

/* \f g x -> bind (f x) g, if `shape` is that of a bind, whichever argument comes first. Without it,
   a monad has no law of associativity. */
static void add_kleisli_composition(Signature *signature, Shape shape)
{
    if (shape.head->kind != OPERATOR_FUNCTION || shape.count != 2 || shape.result->arity > 0)
        return;
    bool flipped = shape.arguments[0]->arity > 0;
    const Sort *arrow = shape.arguments[!flipped];
    if (shape.arguments[flipped] != shape.result || arrow->arity != 1 || arrow->variables == 0
        || arrow->result != shape.result || arrow->arguments[0] == shape.result)
        return;
    const Term *arguments[2];
    arguments[flipped] = term_apply1(term_bound(2), term_bound(0));
    arguments[!flipped] = term_bound(1);
    const Operator *head = add_lambda(signature, term_apply(shape.head->term, 2, arguments));
    const Sort *pair[] = {arrow, arrow};
    VECTOR_PUSH(&signature->shapes, (Shape){head, 2, COPY_ARRAY(const Sort *, pair, 2), arrow});
}

const Signature *signature_new(const Vocabulary *vocabulary, Reach reach)
{
    Signature *signature = NEW(Signature);
    signature->reach = reach;
    Builder builder = {.signature = signature,
                       .vocabulary = vocabulary,
                       .element = choose_element(vocabulary, reach)};
    Functions functions = vocabulary_callees_first(vocabulary);
    for (size_t i = 0; i < functions.count; i++)
        add_sorts_around(&builder, vocabulary_type(vocabulary, functions.items[i]));
    for (size_t i = 0; i < vocabulary->types.count; i++)
        add_sort(&builder, at_element(&builder, vocabulary->types.items[i]));

    for (size_t i = 0; i < vocabulary->constructors.count; i++) {
        const Constructor *constructor = vocabulary->constructors.items[i];
        const Type *type = constructor_type(constructor);
        add_sorts_around(&builder, type);
        add_operator(signature, OPERATOR_CONSTRUCTOR, type, constructor_term(constructor))
            ->constructor = constructor;
    }
    for (size_t i = 0; i < signature->sorts.count; i++)
        add_variables(&builder, &functions, signature->sorts.items[i]);
    for (size_t i = 0; i < functions.count; i++)
        add_operator(signature, OPERATOR_FUNCTION, vocabulary_type(vocabulary, functions.items[i]),
                     term_function(functions.items[i]));
    add_all_shapes(&builder);
    if (reach == REACH_NARROW)
        return signature;
    add_composition(signature, &functions);
    for (size_t i = 0; i < signature->shapes.count; i++)
        add_kleisli_composition(signature, signature->shapes.items[i]);
    return signature;
}

bool signature_uses_first_variables(const Signature *signature, VariableSet variables)
{
    for (VariableSet rest = variables & ~(variables << 1); rest != 0; rest &= rest - 1) {
        int number = __builtin_ctzll(rest);
        if (number != __builtin_ctzll(signature->variables.items[number]->sort->variables))
            return false;
    }
    return true;
}
