/* Derived Functor, Foldable and Traversable. Each follows the places where the type of a field has
   the last parameter of the data type. */
#include "front/haskell/derive/writer.h"

#include "base/guard.h"
#include "front/surface/types/declare.h"

typedef enum PlaceKind {
    PLACE_NONE,     /* The parameter is not in the type. */
    PLACE_HERE,     /* It is the type. */
    PLACE_INSIDE,   /* It is in the last argument, which is the one part. */
    PLACE_TUPLE,    /* It is in some of the parts. */
    PLACE_FUNCTION, /* The parts are the argument and the result. */
    PLACE_WRONG,
} PlaceKind;

typedef struct Place {
    PlaceKind kind;
    Tys parts;
    DataCon *tuple;
} Place;

typedef struct Mapper {
    Deriver *deriver;
    const TyVar *parameter;
    Definition *given; /* The method's first argument. */
    bool is_refused;
} Mapper;

static bool mentions(const Ty *type, const TyVar *variable)
{
    TyVars found = {0};
    ty_collect_variables(type, &found);
    for (size_t at = 0; at < found.count; at++) {
        if (found.items[at] == variable)
            return true;
    }
    return false;
}

static Place place_in(const Mapper *mapper, const Ty *type)
{
    guard_stack();
    type = ty_follow(ty_body(type));
    if (!mentions(type, mapper->parameter))
        return (Place){.kind = PLACE_NONE};
    if (type->kind == TY_VARIABLE)
        return (Place){.kind = PLACE_HERE};
    Place place = {.kind = PLACE_WRONG};
    const Ty *from = NULL;
    const Ty *to = NULL;
    const TyCon *head = ty_head(type);
    if (ty_is_function(type, &from, &to)) {
        place.kind = PLACE_FUNCTION;
        ty_spine(type, &place.parts);
    } else if (head && head->entity.name->text[0] == '(') {
        place.kind = PLACE_TUPLE;
        place.tuple = head->constructors.items[0];
        ty_spine(type, &place.parts);
    } else if (!mentions(type->as.apply.function, mapper->parameter)) {
        place.kind = PLACE_INSIDE;
        VECTOR_PUSH(&place.parts, type->as.apply.argument);
    }
    return place;
}

static Tree *refuse(Mapper *mapper)
{
    mapper->is_refused = true;
    return deriver_named(mapper->deriver, "undefined");
}

static Tree *given(const Mapper *mapper)
{
    return deriver_use(mapper->deriver, mapper->given);
}

/* Writes what a method does to a value of `type`. */
typedef Tree *Visit(Mapper *mapper, const Ty *type, Tree *value);

/* The same for the fields of a constructor or a tuple, which have been taken apart. */
typedef Tree *VisitFields(Mapper *mapper, DataCon *constructor, Tys types, Definitions fields);

static Tree *as_function(Mapper *mapper, Visit *visit, const Ty *type)
{
    const Deriver *deriver = mapper->deriver;
    Definition *x = deriver_variable(deriver, "x");
    Tree *body = visit(mapper, type, deriver_use(deriver, x));
    /* Plain fmap f is what a user would write, and what a lemma would mention. */
    if (body->kind == TREE_APPLY && body->as.apply.arguments.count == 1
        && place_in(mapper, type).kind == PLACE_HERE)
        return body->as.apply.function;
    return deriver_lambda(deriver, DERIVER_CLAUSE(deriver, body, deriver_bind(deriver, x)));
}

static Tree *on_tuple(Mapper *mapper, VisitFields *visit, Place place, Tree *value)
{
    const Deriver *deriver = mapper->deriver;
    Opened opened = deriver_open(deriver, place.tuple);
    Tree *body = visit(mapper, place.tuple, place.parts, opened.fields);
    return DERIVER_APPLY(
        deriver, deriver_lambda(deriver, DERIVER_CLAUSE(deriver, body, opened.pattern)), value);
}

/* The method as a function of the data alone. */
static Tree *on_constructors(Mapper *mapper, VisitFields *visit)
{
    const Deriver *deriver = mapper->deriver;
    TreeClauses clauses = {0};
    for (size_t at = 0; at < deriver->subject->constructors.count; at++) {
        DataCon *constructor = deriver->subject->constructors.items[at];
        Opened opened = deriver_open(deriver, constructor);
        Tree *body = visit(mapper, constructor, constructor->fields, opened.fields);
        VECTOR_PUSH(&clauses, DERIVER_CLAUSE(deriver, body, opened.pattern));
    }
    return tree_match(deriver->span, 1, clauses);
}

/* `match` as a function of `first`, of `second` unless that is null, and of the data. */
static Tree *with_parameters(const Mapper *mapper, Tree *match, Definition *first,
                             Definition *second)
{
    const Deriver *deriver = mapper->deriver;
    Definition *value = deriver_variable(deriver, "t");
    Tree *body = DERIVER_APPLY(deriver, match, deriver_use(deriver, value));
    TreeClause clause = DERIVER_CLAUSE(deriver, body, deriver_bind(deriver, first));
    if (second)
        VECTOR_PUSH(&clause.patterns, deriver_bind(deriver, second));
    VECTOR_PUSH(&clause.patterns, deriver_bind(deriver, value));
    return deriver_lambda(deriver, clause);
}

/* Roles */

/* The parameters that are being asked about further out. */
typedef struct Assumed {
    const TyVar *parameter;
    const struct Assumed *outer;
} Assumed;

static bool is_phantom(TyCon *type, size_t index, const Assumed *assumed);

static bool only_phantom_in(const Ty *type, const TyVar *variable, const Assumed *assumed)
{
    guard_stack();
    if (!mentions(type, variable))
        return true;
    Tys arguments = {0};
    const Ty *head = ty_spine(ty_body(type), &arguments);
    if (head->kind != TY_CONSTRUCTOR)
        return false;
    for (size_t at = 0; at < arguments.count; at++) {
        if (!only_phantom_in(arguments.items[at], variable, assumed)
            && !is_phantom(head->as.constructor, at, assumed))
            return false;
    }
    return true;
}

/* Whether no value of the type has a part of the parameter's type. */
static bool is_phantom(TyCon *type, size_t index, const Assumed *assumed)
{
    bool is_abstract =
        type->entity.home && type->entity.home->is_library && !type->constructors.count;
    if ((type->kind != TYCON_DATA && type->kind != TYCON_NEWTYPE) || is_abstract
        || declare_type(type) || index >= type->parameters.count)
        return false;
    const TyVar *parameter = type->parameters.items[index];
    for (const Assumed *at = assumed; at; at = at->outer) {
        if (at->parameter == parameter)
            return true;
    }
    for (size_t at = 0; at < type->constructors.count; at++) {
        Tys fields = type->constructors.items[at]->fields;
        for (size_t field = 0; field < fields.count; field++) {
            if (!only_phantom_in(fields.items[field], parameter, &(Assumed){parameter, assumed}))
                return false;
        }
    }
    return true;
}

/* GHC's folds and traversals then do not look at the value. */
static bool has_no_elements(const Deriver *deriver)
{
    return is_phantom(deriver->subject, deriver->subject->parameters.count - 1, NULL);
}

/* Functor */

static Tree *mapped(Mapper *mapper, const Ty *type, Tree *value);
static Tree *contramapped(Mapper *mapper, const Ty *type, Tree *value);

static Tree *rebuilt(Mapper *mapper, Visit *visit, DataCon *constructor, Tys types,
                     Definitions fields)
{
    Trees results = {0};
    for (size_t at = 0; at < fields.count; at++) {
        Tree *field = deriver_use(mapper->deriver, fields.items[at]);
        VECTOR_PUSH(&results, visit(mapper, types.items[at], field));
    }
    return deriver_construct(mapper->deriver, constructor, results);
}

static Tree *mapped_fields(Mapper *mapper, DataCon *constructor, Tys types, Definitions fields)
{
    return rebuilt(mapper, mapped, constructor, types, fields);
}

static Tree *contramapped_fields(Mapper *mapper, DataCon *constructor, Tys types,
                                 Definitions fields)
{
    return rebuilt(mapper, contramapped, constructor, types, fields);
}

static Tree *mapped_by_variance(Mapper *mapper, const Ty *type, Tree *value, bool is_covariant)
{
    const Deriver *deriver = mapper->deriver;
    Visit *same = is_covariant ? mapped : contramapped;
    Visit *opposite = is_covariant ? contramapped : mapped;
    Place place = place_in(mapper, type);
    switch (place.kind) {
    case PLACE_NONE:
        return value;
    case PLACE_HERE:
        return is_covariant ? DERIVER_APPLY(deriver, given(mapper), value) : refuse(mapper);
    case PLACE_INSIDE:
        return DERIVER_CALL(deriver, "fmap", as_function(mapper, same, place.parts.items[0]),
                            value);
    case PLACE_TUPLE:
        return on_tuple(mapper, is_covariant ? mapped_fields : contramapped_fields, place, value);
    case PLACE_FUNCTION: {
        Definition *x = deriver_variable(deriver, "x");
        Tree *argument = opposite(mapper, place.parts.items[0], deriver_use(deriver, x));
        Tree *body = same(mapper, place.parts.items[1], DERIVER_APPLY(deriver, value, argument));
        return deriver_lambda(deriver, DERIVER_CLAUSE(deriver, body, deriver_bind(deriver, x)));
    }
    case PLACE_WRONG:
        return refuse(mapper);
    }
    UNREACHABLE();
}

static Tree *mapped(Mapper *mapper, const Ty *type, Tree *value)
{
    return mapped_by_variance(mapper, type, value, true);
}

static Tree *contramapped(Mapper *mapper, const Ty *type, Tree *value)
{
    return mapped_by_variance(mapper, type, value, false);
}

static Tree *functor_method(Mapper *mapper)
{
    if (!deriver_writes(mapper->deriver, "fmap"))
        return NULL;
    return with_parameters(mapper, on_constructors(mapper, mapped_fields), mapper->given, NULL);
}

/* Foldable */

/* What `visit` makes of each field that has the parameter. */
static Trees visit_each(Mapper *mapper, Visit *visit, Tys types, Definitions fields)
{
    Trees results = {0};
    for (size_t at = 0; at < fields.count; at++) {
        Tree *field = deriver_use(mapper->deriver, fields.items[at]);
        if (mentions(types.items[at], mapper->parameter))
            VECTOR_PUSH(&results, visit(mapper, types.items[at], field));
    }
    return results;
}

/* Joins them from the right, or gives `unit` if there are none. */
static Tree *joined(const Deriver *deriver, const char *join, Trees parts, Tree *unit)
{
    Tree *result = parts.count ? VECTOR_POP(&parts) : unit;
    while (parts.count)
        result = DERIVER_CALL(deriver, join, VECTOR_POP(&parts), result);
    return result;
}

/* For foldMap and traverse, which go inside by calling themselves. */
static Tree *visited(Mapper *mapper, Visit *visit, VisitFields *visit_fields, const Ty *type,
                     Tree *value)
{
    const Deriver *deriver = mapper->deriver;
    Place place = place_in(mapper, type);
    if (place.kind == PLACE_HERE)
        return DERIVER_APPLY(deriver, given(mapper), value);
    if (place.kind == PLACE_INSIDE)
        return DERIVER_CALL(deriver, deriver->method,
                            as_function(mapper, visit, place.parts.items[0]), value);
    return place.kind == PLACE_TUPLE ? on_tuple(mapper, visit_fields, place, value)
                                     : refuse(mapper);
}

static Tree *summed(Mapper *mapper, const Ty *type, Tree *value);

static Tree *summed_fields(Mapper *mapper, DataCon *constructor, Tys types, Definitions fields)
{
    (void)constructor;
    return joined(mapper->deriver, "mappend", visit_each(mapper, summed, types, fields),
                  deriver_named(mapper->deriver, "mempty"));
}

static Tree *summed(Mapper *mapper, const Ty *type, Tree *value)
{
    return visited(mapper, summed, summed_fields, type, value);
}

static Tree *folded(Mapper *mapper, const Ty *type, Tree *value, Tree *rest);

static Tree *folded_fields(Mapper *mapper, Tys types, Definitions fields, Tree *rest)
{
    for (size_t at = fields.count; at-- > 0;)
        rest =
            folded(mapper, types.items[at], deriver_use(mapper->deriver, fields.items[at]), rest);
    return rest;
}

/* The first argument of foldr, for elements of `type`. */
static Tree *fold_step(Mapper *mapper, const Ty *type)
{
    const Deriver *deriver = mapper->deriver;
    if (place_in(mapper, type).kind == PLACE_HERE)
        return given(mapper);
    Definition *x = deriver_variable(deriver, "x");
    Definition *rest = deriver_variable(deriver, "rest");
    Tree *body = folded(mapper, type, deriver_use(deriver, x), deriver_use(deriver, rest));
    return deriver_lambda(deriver, DERIVER_CLAUSE(deriver, body, deriver_bind(deriver, x),
                                                  deriver_bind(deriver, rest)));
}

static Tree *folded(Mapper *mapper, const Ty *type, Tree *value, Tree *rest)
{
    const Deriver *deriver = mapper->deriver;
    Place place = place_in(mapper, type);
    if (place.kind == PLACE_NONE)
        return rest;
    if (place.kind == PLACE_HERE)
        return DERIVER_APPLY(deriver, given(mapper), value, rest);
    if (place.kind == PLACE_INSIDE)
        return DERIVER_CALL(deriver, "foldr", fold_step(mapper, place.parts.items[0]), rest, value);
    if (place.kind != PLACE_TUPLE)
        return refuse(mapper);
    Opened opened = deriver_open(deriver, place.tuple);
    Tree *body = folded_fields(mapper, place.parts, opened.fields, rest);
    return DERIVER_APPLY(
        deriver, deriver_lambda(deriver, DERIVER_CLAUSE(deriver, body, opened.pattern)), value);
}

static Tree *right_fold(Mapper *mapper)
{
    Deriver *deriver = mapper->deriver;
    Definition *start = deriver_variable(deriver, "z");
    for (size_t at = 0; at < deriver->subject->constructors.count; at++) {
        DataCon *constructor = deriver->subject->constructors.items[at];
        Opened opened = deriver_open(deriver, constructor);
        DERIVER_ADD(
            deriver,
            folded_fields(mapper, constructor->fields, opened.fields, deriver_use(deriver, start)),
            opened.pattern);
    }
    return with_parameters(mapper, deriver_finish(deriver, 1), mapper->given, start);
}

/* Whether each value of the type has an element, so that null need not look at it. */
static bool surely_inhabited(const Mapper *mapper, const Ty *type)
{
    Place place = place_in(mapper, type);
    for (size_t at = 0; place.kind == PLACE_TUPLE && at < place.parts.count; at++) {
        if (surely_inhabited(mapper, place.parts.items[at]))
            return true;
    }
    return place.kind == PLACE_HERE;
}

static Tree *emptiness(Mapper *mapper, const Ty *type, Tree *value);

static Tree *emptiness_of_fields(Mapper *mapper, DataCon *constructor, Tys types,
                                 Definitions fields)
{
    (void)constructor;
    for (size_t at = 0; at < types.count; at++) {
        if (surely_inhabited(mapper, types.items[at]))
            return deriver_constant(mapper->deriver, "False");
    }
    return joined(mapper->deriver, "&&", visit_each(mapper, emptiness, types, fields),
                  deriver_constant(mapper->deriver, "True"));
}

static Tree *emptiness(Mapper *mapper, const Ty *type, Tree *value)
{
    Place place = place_in(mapper, type);
    if (place.kind == PLACE_TUPLE)
        return on_tuple(mapper, emptiness_of_fields, place, value);
    if (place.kind != PLACE_INSIDE)
        return refuse(mapper);
    const Ty *inner = place.parts.items[0];
    if (surely_inhabited(mapper, inner))
        return DERIVER_CALL(mapper->deriver, "null", value);
    return DERIVER_CALL(mapper->deriver, "all", as_function(mapper, emptiness, inner), value);
}

static Tree *foldable_method(Mapper *mapper)
{
    const Deriver *deriver = mapper->deriver;
    bool is_fold_map = deriver_writes(deriver, "foldMap");
    if (!is_fold_map && !deriver_writes(deriver, "foldr") && !deriver_writes(deriver, "null"))
        return NULL;
    if (has_no_elements(deriver))
        return !is_fold_map ? NULL
                            : deriver_lambda(
                                deriver, DERIVER_CLAUSE(deriver, deriver_named(deriver, "mempty"),
                                                        deriver_wildcard(deriver),
                                                        deriver_wildcard(deriver)));
    if (is_fold_map)
        return with_parameters(mapper, on_constructors(mapper, summed_fields), mapper->given, NULL);
    return deriver_writes(deriver, "foldr") ? right_fold(mapper)
                                            : on_constructors(mapper, emptiness_of_fields);
}

/* Traversable */

static Tree *traversed(Mapper *mapper, const Ty *type, Tree *value);

/* The constructor, as a function of the fields that have the parameter. */
static Tree *rebuilder(const Mapper *mapper, DataCon *constructor, Tys types, Definitions fields)
{
    const Deriver *deriver = mapper->deriver;
    TreeClause clause = {.span = deriver->span};
    Trees arguments = {0};
    for (size_t at = 0; at < fields.count; at++) {
        Definition *field = fields.items[at];
        if (mentions(types.items[at], mapper->parameter)) {
            field = deriver_variable(deriver, "y");
            VECTOR_PUSH(&clause.patterns, deriver_bind(deriver, field));
        }
        VECTOR_PUSH(&arguments, deriver_use(deriver, field));
    }
    if (clause.patterns.count == fields.count)
        return tree_constructor(deriver->span, constructor);
    clause.body = deriver_construct(deriver, constructor, arguments);
    return clause.patterns.count ? deriver_lambda(deriver, clause) : clause.body;
}

static Tree *traversed_fields(Mapper *mapper, DataCon *constructor, Tys types, Definitions fields)
{
    const Deriver *deriver = mapper->deriver;
    Tree *build = rebuilder(mapper, constructor, types, fields);
    Trees actions = visit_each(mapper, traversed, types, fields);
    if (actions.count < 2)
        return actions.count ? DERIVER_CALL(deriver, "fmap", build, actions.items[0])
                             : DERIVER_CALL(deriver, "pure", build);
    Tree *result = DERIVER_CALL(deriver, "liftA2", build, actions.items[0], actions.items[1]);
    for (size_t at = 2; at < actions.count; at++)
        result = DERIVER_CALL(deriver, "<*>", result, actions.items[at]);
    return result;
}

static Tree *traversed(Mapper *mapper, const Ty *type, Tree *value)
{
    return visited(mapper, traversed, traversed_fields, type, value);
}

static Tree *traversable_method(Mapper *mapper)
{
    if (!deriver_writes(mapper->deriver, "traverse"))
        return NULL;
    if (has_no_elements(mapper->deriver))
        return deriver_named(mapper->deriver, "_traverseNothing");
    return with_parameters(mapper, on_constructors(mapper, traversed_fields), mapper->given, NULL);
}

static Tree *over_last_parameter(Deriver *deriver, const char *class_name,
                                 Tree *(*write)(Mapper *mapper))
{
    if (!deriver->subject->parameters.count)
        return deriver_refuse(deriver, class_name);
    Mapper mapper = {.deriver = deriver,
                     .parameter = VECTOR_LAST(&deriver->subject->parameters),
                     .given = deriver_variable(deriver, "f")};
    Tree *body = write(&mapper);
    return mapper.is_refused ? deriver_refuse(deriver, class_name) : body;
}

Tree *derive_functor(Deriver *deriver)
{
    return over_last_parameter(deriver, "Functor", functor_method);
}

Tree *derive_foldable(Deriver *deriver)
{
    return over_last_parameter(deriver, "Foldable", foldable_method);
}

Tree *derive_traversable(Deriver *deriver)
{
    return over_last_parameter(deriver, "Traversable", traversable_method);
}
