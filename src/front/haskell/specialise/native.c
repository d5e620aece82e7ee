#include "front/haskell/specialise/native.h"

#include "base/guard.h"
#include "front/haskell/specialise/copies.h"
#include "front/haskell/specialise/primitives.h"
#include "front/surface/types/check.h"
#include "front/surface/types/class.h"
#include "front/surface/types/declare.h"
#include "term/integer.h"

#include <string.h>

typedef VECTOR(const NativeCall *) NativeCalls;

struct Native {
    Map unfolded;    /* A set of modules. */
    Map calls;       /* NativeCalls, by definition. */
    Map by_function; /* The same, one by one. */
    const Term *force;
    const NativeComparison *comparison; /* Or null. */
};

Specialiser *native_specialiser(Unit *root, Program *program, Units unfolded)
{
    Specialiser *specialiser = specialiser_new(root, program);
    specialiser->native = NEW(struct Native);
    for (size_t at = 0; at < unfolded.count; at++)
        map_add(&specialiser->native->unfolded, unfolded.items[at]);
    core_types_keep_native(specialiser->types);
    return specialiser;
}

void native_compare(Specialiser *specialiser, NativeComparison comparison)
{
    specialiser->native->comparison = COPY_ARRAY(NativeComparison, &comparison, 1);
}

static TyVars constrained_variables(const Ty *scheme)
{
    TyVars found = {0};
    Tys context = ty_context(scheme);
    for (size_t at = 0; at < context.count; at++)
        ty_collect_variables(context.items[at], &found);
    return found;
}

Instantiation native_instantiation(Unit *root, const Ty *scheme)
{
    Instantiation instantiation = {0};
    TyVars variables = ty_quantified(scheme);
    TyVars constrained = constrained_variables(scheme);
    for (size_t at = 0; at < variables.count; at++) {
        const TyVar *variable = variables.items[at];
        TyCon opaque = {.entity = {.kind = ENTITY_TYPE, .name = variable->name, .home = root},
                        .kind = TYCON_OPAQUE,
                        .arity = declare_variable_arity(scheme, variable)};
        if (opaque.arity > 0 || tyvars_have(constrained, variable))
            map_put(&instantiation.types, variable, ty_constructor(COPY_ARRAY(TyCon, &opaque, 1)));
    }
    instantiation.given = class_closure(tys_substitute(ty_context(scheme), &instantiation.types));
    return instantiation;
}

const Ty *native_type(const Ty *scheme, const Instantiation *instantiation)
{
    return ty_forall((TyVars){0}, tys_substitute(ty_context(scheme), &instantiation->types),
                     ty_substitute(ty_body(scheme), &instantiation->types));
}

const NativeCall *native_call(const Specialiser *specialiser, const Function *function)
{
    return map_get(&specialiser->native->by_function, function);
}

bool native_is_number(const TyCon *type)
{
    return tycon_is_built_in(type, "Integer")
           || (type
               && tycon_is_among(type, " Char Fixed Int Int8 Int16 Int32 Int64 "
                                       "Word Word8 Word16 Word32 Word64 "));
}

bool native_is_abstract(const TyCon *type)
{
    return type && tycon_is_among(type, " Gen IntMap IntSet Map Natural Property Ratio Seq Set ");
}

/* Calls that stay */

static size_t arity_of(Definition *definition)
{
    bool has_body = definition->kind == DEFINED_BY_BODY && !check_definition(definition);
    return has_body && definition->body->kind == TREE_MATCH ? definition->body->as.match.arity : 0;
}

/* To the driver, an auxiliary function does no work until it has all its arguments. */
static const NativeCall *add_call(Specialiser *specialiser, NativeCall call, const Type *type)
{
    Definition *definition = call.definition;
    Function *function =
        function_new(definition ? entity_stem(&definition->entity) : symbol_of("force"));
    function->auxiliary = !definition || definition->entity.home->is_library
                          || arity_of(definition) == type_arity(type);
    function->type = type->variables > 0 ? type : type_function(type_variable(0), type);
    const Term *unit = term_constructor(base_constructor(specialiser, "()"), NULL);
    call.reference = type->variables > 0 ? function->term : term_apply1(function->term, unit);
    map_put(&specialiser->native->by_function, function, COPY_ARRAY(NativeCall, &call, 1));
    return native_call(specialiser, function);
}

/* The type of `definition`, at those of `types` that choose an instance or a type constructor. */
static const Ty *type_of_call(Job *job, const Definition *definition, TyPairs types)
{
    TyVars variables = ty_quantified(definition->type);
    TyVars constrained = constrained_variables(definition->type);
    TyVars others = {0};
    Map chosen = {0};
    for (size_t at = 0; at < variables.count; at++) {
        TyPair type = types.items[at];
        if (!tyvars_have(constrained, variables.items[at]) && !ty_is_unsaturated(type.actual)) {
            VECTOR_PUSH(&others, variables.items[at]);
            continue;
        }
        if (!ty_mentions(ty_body(definition->type), variables.items[at]))
            job_lack(job, "a call that stays, and whose type is ambiguous,");
        /* Code that is generic in a variable here would forget which instance was meant. */
        TyVars open = {0};
        ty_collect_variables(type.actual, &open);
        if (open.count > 0 && !ty_is_unsaturated(type.actual))
            job_need(job, open.items[0], "an instance");
        for (size_t next = 0; next < open.count; next++)
            VECTOR_PUSH(&others, open.items[next]);
        decide_by_pattern(job, type, type.actual);
        map_put(&chosen, variables.items[at], type.actual);
    }
    return ty_forall(others, (Tys){0}, ty_substitute(ty_body(definition->type), &chosen));
}

static const Term *keep_call(Job *job, Definition *definition, TyPairs types)
{
    struct Native *native = job->specialiser->native;
    if (native->comparison && !definition->entity.home->is_library
        && ty_context(definition->type).count == 0)
        definition = native->comparison->representative(native->comparison->context, definition);
    const Ty *type = type_of_call(job, definition, types);
    if (!map_get(&native->calls, definition))
        map_put(&native->calls, definition, NEW(NativeCalls));
    NativeCalls *known = map_get(&native->calls, definition);
    for (size_t at = 0; at < known->count; at++)
        if (ty_equal(known->items[at]->type, type))
            return known->items[at]->reference;

    Eraser eraser = {.types = job->specialiser->types};
    const Type *core = erase_type(&eraser, ty_body(type));
    if (!job_accept(job, &eraser) || job->fault)
        return term_bottom();
    if (eraser.met_hidden)
        return job_lack(job, "a call that stays, and whose type hides another,");
    VECTOR_PUSH(known, add_call(job->specialiser, (NativeCall){definition, .type = type}, core));
    return VECTOR_LAST(known)->reference;
}

/* Unlike the usual one it has a single branch, so that driving does not copy what follows. */
static const Term *number_forcing(Specialiser *specialiser)
{
    const Term *unit = term_constructor(base_constructor(specialiser, "()"), NULL);
    const Term *test = term_primitive(PRIMITIVE_EQUAL, term_bound(0), term_bound(0));
    return term_lambda(NULL, term_if(test, unit, term_bottom()));
}

const Term *native_forcing(Frame *frame, TyPair type)
{
    Specialiser *specialiser = frame->job->specialiser;
    struct Native *native = specialiser->native;
    const TyCon *head = ty_head(type.actual);
    if (!native
        || (head && head->kind == TYCON_DATA && head->constructors.count > 0
            && !native_is_number(head) && !native_is_abstract(head)))
        return NULL;
    if (native_is_number(head)) {
        decide_by_pattern(frame->job, type, type.actual);
        return number_forcing(specialiser);
    }
    if (!native->force) {
        const Type *unit = type_data(base_constructor(specialiser, "()")->data, NULL);
        native->force =
            add_call(specialiser, (NativeCall){0}, type_function(type_variable(0), unit))
                ->reference;
    }
    return native->force;
}

/* What is unfolded */

bool native_is_transformer(const Entity *entity)
{
    static const char prefix[] = "Control.Monad.";
    return entity->home && entity->home->is_library
           && strncmp(entity->home->name->text, prefix, sizeof prefix - 1) == 0;
}

/* The library's equations for these do the work that GHC's do. */
static bool has_real_cost(const Entity *entity)
{
    static const char modules[] = " Native Control.Applicative Control.Arrow Data.Bifunctor "
                                  "Data.Bool Data.Either Data.Functor Data.Maybe Data.Tuple ";
    static const char functions[] =
        " id const flip . $ $! & on until asTypeOf otherwise not && || maybe either fst snd curry "
        "uncurry seq undefined subtract head tail last init ++ map filter lookup scanl iterate "
        "replicate take drop takeWhile dropWhile zip zip3 zipWith zipWith3 unfoldr isPrefixOf "
        "and or all any concat concatMap find notElem mapM_ sequence_ forM forM_ for for_ "
        "traverse_ foldM foldM_ when unless guard void join ap liftM liftM2 <$> =<< >=> <=< "
        "comparing ";
    return native_is_transformer(entity) || text_is_among(entity->home->name->text, modules)
           || entity->owner || entity->name->text[0] == '_' || strchr(entity->name->text, ' ')
           || (text_is_among(entity->name->text, functions)
               && text_is_among(entity->home->name->text,
                                " Base Control.Monad Data.Foldable Data.Function "
                                "Data.List Data.Ord Data.Traversable "));
}

/* True if nothing is lost by evaluating `tree` again at each use. */
static bool is_cheap(const Tree *tree, const Definition *owner, bool is_action)
{
    guard_stack();
    if (tree->kind == TREE_MATCH)
        return tree->as.match.arity > 0
               || (tree->as.match.clauses.count == 1
                   && is_cheap(tree->as.match.clauses.items[0].body, owner, is_action));
    if (tree->kind == TREE_VARIABLE)
        return tree->as.use.variable != owner;
    if (tree->kind != TREE_APPLY)
        return tree->kind == TREE_CONSTRUCTOR || tree->kind == TREE_LITERAL;
    const Tree *head = tree->as.apply.function;
    Trees arguments = tree->as.apply.arguments;
    for (size_t at = 0; at < arguments.count; at++)
        if (!is_cheap(arguments.items[at], owner, is_action))
            return false;
    if (head->kind != TREE_VARIABLE)
        return head->kind == TREE_CONSTRUCTOR;
    Definition *function = head->as.use.variable;
    bool joins_actions =
        native_is_transformer(&function->entity)
        || text_is_among(function->entity.name->text, " >>= >> <$> <*> fmap pure return ");
    return arity_of(function) > arguments.count || (is_action && joins_actions);
}

bool native_is_cheap(const Definition *definition)
{
    const TyCon *head = ty_head(ty_body(definition->type));
    return ty_context(definition->type).count > 0
           || is_cheap(definition->body, definition, head && native_is_transformer(&head->entity));
}

static bool is_unfolded_function(const Specialiser *specialiser, Definition *definition)
{
    const Unit *home = definition->entity.home;
    if (home->is_library)
        return has_real_cost(&definition->entity)
               || (specialiser->native->comparison
                   && text_is_among(definition->entity.name->text,
                                    " error errorWithoutStackTrace "));
    if (!map_get(&specialiser->native->unfolded, home))
        return false;
    return native_is_cheap(definition);
}

static bool is_unfolded_method(const Specialiser *specialiser, const Definition *method,
                               TyPairs types)
{
    TyCon *type_class = method->entity.owner;
    const TyCon *subject = ty_head(types.items[type_class->arity - 1].actual);
    Evidence evidence = class_resolve(
        specialiser->root, pair_apply(type_class, type_class->arity, types.items).actual);
    if (evidence.kind != EVIDENCE_INSTANCE || native_is_abstract(subject))
        return false;
    const ClassInstance *instance = evidence.instance;
    if (method->entity.name->text[0] == '_')
        return true;
    if (native_is_number(subject) && instance->home->is_library)
        return tycon_is_built_in(subject, "Integer")
               && text_is_among(method->entity.name->text,
                                " + - * div mod negate fromInteger enumFrom enumFromTo ");
    if (!instance->home->is_library && instance->strategy != DERIVING_STOCK)
        return map_get(&specialiser->native->unfolded, instance->home) != NULL;
    return native_is_transformer(&type_class->entity)
           || tycon_is_among(type_class, " Eq Ord Semigroup Monoid Functor Bifunctor Applicative "
                                         "Alternative Monad MonadFail MonadPlus Foldable "
                                         "Traversable IsString ");
}

/* Replacements */

/* A comparison of numbers, which is exact at any width; or null. */
static const Term *number_test(Job *job, const Definition *method, TyPair type)
{
    static const struct {
        const char *name;
        Primitive test;
        bool is_swapped;
        bool is_negated;
    } tests[] = {{"==", .test = PRIMITIVE_EQUAL},
                 {"/=", PRIMITIVE_EQUAL, .is_negated = true},
                 {"<", .test = PRIMITIVE_LESS},
                 {">", PRIMITIVE_LESS, .is_swapped = true},
                 {"<=", .test = PRIMITIVE_LESS_EQUAL},
                 {"_atMost", .test = PRIMITIVE_LESS_EQUAL},
                 {">=", PRIMITIVE_LESS_EQUAL, .is_swapped = true}};
    for (size_t at = 0; native_is_number(ty_head(type.actual)) && at < COUNT_OF(tests); at++) {
        if (!entity_is(&method->entity, "Base", tests[at].name))
            continue;
        decide_by_pattern(job, type, type.actual);
        const Term *test = term_primitive(tests[at].test, term_bound(!tests[at].is_swapped),
                                          term_bound(tests[at].is_swapped));
        if (tests[at].is_negated)
            test = term_if(test, term_boolean(false), term_boolean(true));
        return term_lambda(symbol_of("x"), term_lambda(symbol_of("y"), test));
    }
    return NULL;
}

/* What the module Native has in place of `definition` at these types, or null. */
static const Term *rewritten(Frame *frame, const Definition *definition, TyPairs types)
{
    Unit *unit = world_library(frame->job->specialiser->world, "Native");
    Definition *other = (Definition *)unit_export(unit, NAME_OF_VALUE, definition->entity.name);
    if (!other || definition->entity.home->name != symbol_of("Base") || check_signature(other))
        return NULL;
    Frame scope = {.job = frame->job};
    frame_bind_types(&scope, ty_quantified(definition->type), types);
    TyPair wanted = frame_type(&scope, ty_body(definition->type));
    Map actual = {0};
    if (!ty_match(ty_body(other->type), wanted.actual, &actual))
        return NULL;
    TyVars variables = ty_quantified(other->type);
    TyPairs own = {0};
    Map general = {0};
    for (size_t at = 0; at < variables.count; at++) {
        VECTOR_PUSH(&own, (TyPair){map_get(&actual, variables.items[at]), general_unknown()});
        map_put(&general, variables.items[at], VECTOR_LAST(&own).general);
    }
    decide_alike(frame->job, wanted.general, ty_substitute(ty_body(other->type), &general));
    return copy_reference(frame, other, own);
}

const Term *native_reference(Frame *frame, Definition *definition, TyPairs types)
{
    Job *job = frame->job;
    if (!job->specialiser->native || job->fault)
        return NULL;
    const Fault *fault = check_signature(definition);
    if (fault)
        return job_fail(job, fault);
    bool is_method = definition->kind == DEFINED_AS_METHOD;
    const Term *term = is_method ? number_test(job, definition, types.items[0]) : NULL;
    term = term ? term : rewritten(frame, definition, types);
    if (term
        || (is_method ? is_unfolded_method(job->specialiser, definition, types)
                      : is_unfolded_function(job->specialiser, definition)))
        return term;
    return keep_call(job, definition, types);
}
