#include "front/haskell/residual/retype.h"

#include "base/guard.h"
#include "front/haskell/specialise/native.h"
#include "front/surface/types/check.h"
#include "front/surface/types/declare.h"
#include "term/calls.h"
#include "term/width.h"

/* The constraints of an overloaded name, where it is used. */
typedef struct Wanted {
    Word *word; /* Null for a helper. */
    const Ty *type;
    Tys constraints;
} Wanted;

typedef struct Retyper {
    Specialiser *specialiser;
    World *world;
    Naming *naming;
    Retyped result;
    Map helpers;            /* By function. */
    VECTOR(Word *) numeric; /* The literals and the comparisons. */
    Tys binders;
    bool is_as_ghc; /* In the second inference. */
    VECTOR(Wanted) wanted;
} Retyper;

static const Ty *named_type(const Retyper *retyper, const char *name)
{
    return ty_constructor(world_type(retyper->world, name));
}

/* Words */

static const Term *add_word(Retyper *retyper, Word word)
{
    Function *function = function_new(symbol_of("word"));
    map_put(&retyper->result.words, function, COPY_ARRAY(Word, &word, 1));
    if (!word.scheme)
        VECTOR_PUSH(&retyper->numeric, map_get(&retyper->result.words, function));
    return function->term;
}

static const Definition *base_value(const Retyper *retyper, const char *name)
{
    Definition *definition = world_definition(retyper->world, name);
    check_signature(definition);
    return definition;
}

static const Term *base_word(Retyper *retyper, const char *name)
{
    const Definition *definition = base_value(retyper, name);
    return add_word(retyper, (Word){definition, .scheme = definition->type});
}

static const Term *primitive_word(Retyper *retyper, Primitive primitive)
{
    static const char *const names[PRIMITIVE_COUNT] = {
        [PRIMITIVE_ADD] = "+",   [PRIMITIVE_SUBTRACT] = "-",   [PRIMITIVE_MULTIPLY] = "*",
        [PRIMITIVE_DIV] = "div", [PRIMITIVE_MOD] = "mod",      [PRIMITIVE_EQUAL] = "==",
        [PRIMITIVE_LESS] = "<",  [PRIMITIVE_LESS_EQUAL] = "<="};
    const Ty *integer = named_type(retyper, "Integer");
    const Ty *type =
        ty_function(retyper->world, integer, ty_function(retyper->world, integer, integer));
    return add_word(retyper, (Word){base_value(retyper, names[primitive]),
                                    .scheme = primitive_compares(primitive) ? NULL : type});
}

static const NativeCall *call_at(const Retyper *retyper, const Term *term)
{
    const Term *head = term_head(term);
    return head->kind == TERM_FUNCTION ? native_call(retyper->specialiser, head->as.function)
                                       : NULL;
}

static unsigned dummies_of(const NativeCall *call)
{
    return call && call->reference->kind == TERM_APPLY;
}

/* The call that stayed, if `term` gives it one argument; or null. */
static const NativeCall *unary_call(const Retyper *retyper, const Term *term)
{
    const NativeCall *call = call_at(retyper, term);
    return term->count == 2 + dummies_of(call) ? call : NULL;
}

static bool calls(const NativeCall *call, const char *name)
{
    return call && call->definition && entity_is(&call->definition->entity, "Base", name);
}

static const Term *with_words(Retyper *retyper, const Term *term);

static const Term *unit_value(const Retyper *retyper)
{
    return term_constructor(base_constructor(retyper->specialiser, "()"), NULL);
}

static const Term *after(Retyper *retyper, const Term *forced, const Term *result)
{

    return term_apply(base_word(retyper, "seq"), 2,
                      (const Term *[]){with_words(retyper, forced), result});
}

static const Term *function_with_words(Retyper *retyper, const Function *function)
{
    const NativeCall *call = native_call(retyper->specialiser, function);
    if (function->primitive)
        return primitive_word(retyper, function->primitive);
    if (call && !call->definition)
        return term_lambda(NULL, after(retyper, term_bound(0), unit_value(retyper)));
    if (call) {
        const Term *word = add_word(retyper, (Word){call->definition, .scheme = call->type});
        return dummies_of(call) > 0 ? term_lambda(NULL, word) : word;
    }
    if (!function->body) {
        naming_fail(retyper->naming, "the library has no code for `%s`", function->name->text);
    } else if (!map_get(&retyper->helpers, function)) {
        Helper *helper = COPY_ARRAY(Helper, &(Helper){.function = function}, 1);
        map_put(&retyper->helpers, function, helper);
        VECTOR_PUSH(&retyper->result.helpers, helper);
    }
    return function->term;
}

/* A branch that is undefined stays as it is, to be left out; but an `if` needs both. */
static const Term *case_with_words(Retyper *retyper, const Term *term)
{
    const NativeCall *call = unary_call(retyper, term->kids[0]);
    if (calls(call, "error") || calls(call, "errorWithoutStackTrace"))
        return with_words(retyper, term->kids[0]);
    if (call && !call->definition)
        return after(retyper, term->kids[0]->kids[1], with_words(retyper, term->kids[1]));
    const Term *test = term->kids[0];
    if (term_operation(test) == PRIMITIVE_EQUAL && term_equal(test->kids[1], test->kids[2]))
        return after(retyper, test->kids[1], with_words(retyper, term->kids[2]));
    bool has_result = false;
    for (unsigned at = 1; at < term->count; at++)
        has_result |= term->kids[at]->kind != TERM_BOTTOM;
    if (!has_result)
        return after(retyper, term->kids[0], base_word(retyper, "undefined"));
    const Term **kids = COPY_ARRAY(const Term *, term->kids, term->count);
    bool is_if = term->as.patterns->data == boolean_type()->as.data;
    for (unsigned at = 0; at < term->count; at++)
        if (at == 0 || is_if || kids[at]->kind != TERM_BOTTOM)
            kids[at] = with_words(retyper, kids[at]);
    return term_rebuild(term, kids);
}

static const Term *call_with_words(Retyper *retyper, const Term *term)
{
    const NativeCall *call = call_at(retyper, term);
    const Term *last = term->kids[term->count - 1];
    if (!call->definition)
        return after(retyper, last, unit_value(retyper));
    const Ty *from = NULL;
    const Ty *to = NULL;
    if (calls(unary_call(retyper, term), "fromInteger") && term_number(last)
        && mpz_sgn(term_number(last)) >= 0 && ty_is_function(call->type, &from, &to)
        && !native_is_number(ty_head(to)))
        return add_word(retyper, (Word){.literal = last, .scheme = to});
    const Term *result = add_word(retyper, (Word){call->definition, .scheme = call->type});
    for (unsigned at = 1 + dummies_of(call); at < term->count; at++)
        result = term_apply1(result, with_words(retyper, term->kids[at]));
    return result;
}

static const Term *with_words(Retyper *retyper, const Term *term)
{
    guard_stack();
    if (term_number(term))
        return add_word(retyper, (Word){.literal = term});
    if (term->kind == TERM_BOTTOM)
        return base_word(retyper, "undefined");
    if (term->kind == TERM_FUNCTION)
        return function_with_words(retyper, term->as.function);
    if (term->kind == TERM_CASE)
        return case_with_words(retyper, term);

    if (call_at(retyper, term))
        return call_with_words(retyper, term);
    const Term **kids = NEW_ARRAY(const Term *, term->count);
    for (unsigned at = 0; at < term->count; at++)
        kids[at] = with_words(retyper, term->kids[at]);
    return term_rebuild(term, kids);
}

/* Inference */

static bool is_opaque(const Ty *type, void *context)
{
    (void)context;
    return type->kind == TY_CONSTRUCTOR && type->as.constructor->kind == TYCON_OPAQUE;
}

/* An unknown for each variable; and, if the caller chooses those too, for each opaque type. */
typedef struct Instance {
    bool opens_opaque;
    Map unknowns;
} Instance;

static const Ty *fresh_leaf(const Ty *leaf, void *context)
{
    Instance *instance = context;
    if (leaf->kind != TY_VARIABLE && !(instance->opens_opaque && is_opaque(leaf, NULL)))
        return leaf;
    const void *key = leaf->kind == TY_VARIABLE ? (const void *)leaf->as.variable
                                                : (const void *)leaf->as.constructor;
    if (!map_get(&instance->unknowns, key))
        map_put(&instance->unknowns, key, general_unknown());
    return map_get(&instance->unknowns, key);
}

static const Ty *instantiate(const Ty *scheme)
{
    return ty_map(ty_body(scheme), fresh_leaf, &(Instance){0});
}

static const Ty *instantiate_as_ghc(Retyper *retyper, Word *word, const Ty *scheme)
{
    Instance instance = {.opens_opaque = true};
    Wanted wanted = {word, ty_map(ty_body(scheme), fresh_leaf, &instance), {0}};
    Tys context = ty_context(scheme);
    for (size_t at = 0; at < context.count; at++)
        VECTOR_PUSH(&wanted.constraints, ty_map(context.items[at], fresh_leaf, &instance));
    VECTOR_PUSH(&retyper->wanted, wanted);
    return wanted.type;
}

static void unify(Retyper *retyper, const Ty *a, const Ty *b)
{
    if (!retyper->naming->failure && !ty_unify(a, b))
        naming_fail(retyper->naming, "the residual uses one piece of code at both %s and %s",
                    ty_show(a), ty_show(b));
}

static bool is_character(const Retyper *retyper, const Word *word)
{
    return word->literal && ty_head(word->type) == world_type(retyper->world, "Char");
}

static const Ty *type_of_word(Retyper *retyper, Word *word)
{
    if (!retyper->is_as_ghc) {
        word->type = word->scheme    ? instantiate(word->scheme)
                     : word->literal ? general_unknown()
                                     : instantiate(word->definition->type);
        return word->type;
    }
    if (word->definition)
        return instantiate_as_ghc(retyper, word, word->definition->type);
    if (is_character(retyper, word))
        return word->type;
    Wanted wanted = {word, general_unknown(), {0}};
    VECTOR_PUSH(&wanted.constraints, wanted.type);
    VECTOR_PUSH(&retyper->wanted, wanted);
    return wanted.type;
}

static const Ty *type_of_function(Retyper *retyper, const Function *function)
{
    Word *word = map_get(&retyper->result.words, function);
    if (word)
        return type_of_word(retyper, word);
    const Helper *helper = map_get(&retyper->helpers, function);
    return retyper->is_as_ghc ? instantiate_as_ghc(retyper, NULL, helper->type)
                              : instantiate(helper->type);
}

/* The types of its fields in a value of type `whole`. */
static Tys fields_of(Retyper *retyper, const Constructor *core, const Ty *whole)
{
    TyCon *owner = (TyCon *)specialiser_data_origin(retyper->specialiser, core->data);
    Tys fields = {0};
    while (fields.count < core->arity)
        VECTOR_PUSH(&fields, general_unknown());
    const DataCon *constructor =
        owner && core->index < owner->constructors.count && !declare_type(owner)
            ? owner->constructors.items[core->index]
            : NULL;
    if (!constructor || constructor->existentials.count > 0 || constructor->context.count > 0
        || ty_contains(ty_body(constructor->type), TY_FORALL)) {
        naming_fail(retyper->naming, "the constructor `%s` hides a type", core->name->text);
        return fields;
    }
    for (size_t at = fields.count; at-- > 0;)
        whole = ty_function(retyper->world, fields.items[at], whole);
    unify(retyper, instantiate(constructor->type), whole);
    return fields;
}

static void check(Retyper *retyper, const Term *term, const Ty *type);

static void check_under(Retyper *retyper, Tys binders, const Term *term, const Ty *type)
{
    tys_append(&retyper->binders, binders);
    check(retyper, term, type);
    retyper->binders.count -= binders.count;
}

static void check_call(Retyper *retyper, const Term *term, const Ty *type)
{
    for (unsigned at = term->count; at-- > 1;) {
        const Ty *argument = general_unknown();
        check(retyper, term->kids[at], argument);
        type = ty_function(retyper->world, argument, type);
    }
    check(retyper, term->kids[0], type);
}

static void check(Retyper *retyper, const Term *term, const Ty *type)
{
    guard_stack();
    if (retyper->naming->failure)
        return;
    const Ty *inner = general_unknown();
    Tys binder = {&inner, 1, 1};
    switch (term->kind) {
    case TERM_VARIABLE:
        UNREACHABLE();
    case TERM_BOTTOM:
        return;
    case TERM_BOUND:
        unify(retyper, retyper->binders.items[retyper->binders.count - 1 - term->as.index], type);
        return;
    case TERM_FUNCTION:
        unify(retyper, type_of_function(retyper, term->as.function), type);
        return;
    case TERM_CONSTRUCTOR: {
        Tys fields = fields_of(retyper, term->as.constructor, type);
        for (unsigned at = 0; at < term->count; at++)
            check(retyper, term->kids[at], fields.items[at]);
        return;
    }
    case TERM_APPLY:
        check_call(retyper, term, type);
        return;
    case TERM_LAMBDA: {
        const Ty *result = general_unknown();
        unify(retyper, ty_function(retyper->world, inner, result), type);
        check_under(retyper, binder, term->kids[0], result);
        return;
    }
    case TERM_CASE:
        check(retyper, term->kids[0], inner);
        for (unsigned at = 1; at < term->count; at++) {
            const Constructor *constructor = term->as.patterns->data->constructors.items[at - 1];
            if (term->kids[at]->kind != TERM_BOTTOM)
                check_under(retyper, fields_of(retyper, constructor, inner), term->kids[at], type);
        }
        return;
    case TERM_LET:
        check_under(retyper, binder, term->kids[0], inner);
        check_under(retyper, binder, term->kids[1], type);
        return;
    }
}

/* The exact types */

/* The type of numbers of a literal or a comparison; or null if inference has not come to it. */
static const Ty *number_type(const Word *word)
{
    const Ty *from = NULL;
    const Ty *to = NULL;
    if (!word->type)
        return NULL;
    return ty_follow(!word->literal && ty_is_function(word->type, &from, &to) ? from : word->type);
}

/* A type of numbers stays unknown, for a caller to settle. */
static const Ty *generalise_leaf(const Ty *leaf, void *numbers)
{
    if (leaf->kind == TY_UNKNOWN && !leaf->as.unknown->solution
        && !map_get(numbers, leaf->as.unknown))
        leaf->as.unknown->solution = ty_variable(tyvar_new(symbol_of("a")));
    return leaf;
}

static void infer_group(Retyper *retyper, const CallGraph *graph, Indices members)
{
    VECTOR(Helper *) group = {0};
    for (size_t at = 0; at < members.count; at++) {
        Helper *helper = map_get(&retyper->helpers, graph->functions.items[members.items[at]]);
        helper->type = general_unknown();
        VECTOR_PUSH(&group, helper);
    }
    for (size_t at = 0; at < group.count; at++)
        check(retyper, group.items[at]->body, group.items[at]->type);
    Map numbers = {0};
    for (size_t at = 0; at < retyper->numeric.count; at++) {
        const Ty *type = number_type(retyper->numeric.items[at]);
        if (type && type->kind == TY_UNKNOWN)
            map_add(&numbers, type->as.unknown);
    }
    for (size_t at = 0; at < group.count; at++)
        ty_map(group.items[at]->type, generalise_leaf, &numbers);
}

static bool holds(const Retyper *retyper, const Ty *type, const Term *literal)
{
    Width width = {0};
    if (ty_head(type) == world_type(retyper->world, "Char"))
        return mpz_sgn(term_number(literal)) >= 0
               && mpz_cmp_ui(term_number(literal), GREATEST_CODE) <= 0;
    specialiser_width(type, &width.bits, &width.is_signed);
    return number_has_width(literal, width);
}

/* Numbers that are only ever compared may have any type that holds them. */
static void settle_numbers(Retyper *retyper)
{
    const Ty *machine = named_type(retyper, "Int");
    for (size_t at = 0; at < retyper->numeric.count; at++) {
        const Word *word = retyper->numeric.items[at];
        if (word->literal && number_type(word) && number_type(word)->kind == TY_UNKNOWN
            && !holds(retyper, machine, word->literal))
            unify(retyper, word->type, named_type(retyper, "Integer"));
    }
    for (size_t at = 0; at < retyper->numeric.count; at++) {
        const Word *word = retyper->numeric.items[at];
        const Ty *type = number_type(word);
        if (type && type->kind == TY_UNKNOWN)
            unify(retyper, type, machine);
        if (type
            && (!native_is_number(ty_head(type))
                || (word->literal && !holds(retyper, type, word->literal))))
            naming_fail(retyper->naming, "the residual has a number of type %s", ty_show(type));
    }
}

static void infer_exactly(Retyper *retyper)
{
    CallGraph graph = {0};
    for (size_t at = 1; at < retyper->result.helpers.count; at++)
        call_graph_add(&graph, retyper->result.helpers.items[at]->function);
    call_graph_link(&graph, false);
    for (size_t at = 0; at < graph.groups.count; at++)
        infer_group(retyper, &graph, graph.groups.members[at]);
    const Helper *goal = retyper->result.helpers.items[0];
    check(retyper, goal->body, ty_body(goal->type));
    settle_numbers(retyper);
}

/* What GHC sees */

static bool is_part(const Ty *part, void *constructor)
{
    return part->kind == TY_CONSTRUCTOR && part->as.constructor == constructor;
}

static bool is_opaque_inside(const Ty *part, void *type)
{
    return is_opaque(part, NULL) && ty_find(type, is_part, part->as.constructor);
}

static bool is_opaque_outside(const Ty *part, void *type)
{
    return is_opaque(part, NULL) && !is_opaque_inside(part, type);
}

static void add_context(Retyper *retyper, Helper *helper, Tys given)
{
    Tys context = {0};
    for (size_t at = 0; at < given.count; at++) {
        if (!ty_find(given.items[at], is_opaque_inside, (void *)helper->type))
            continue;
        if (ty_find(given.items[at], is_opaque_outside, (void *)helper->type))
            naming_fail(retyper->naming, "a loop of the residual has an ambiguous type");
        VECTOR_PUSH(&context, given.items[at]);
    }
    helper->type = ty_forall((TyVars){0}, context, helper->type);
}

static bool is_open(const Wanted *wanted)
{
    for (size_t at = 0; at < wanted->constraints.count; at++)
        if (ty_contains(wanted->constraints.items[at], TY_UNKNOWN))
            return true;
    return false;
}

static bool is_ground(const Word *word)
{
    return word && !ty_contains(word->type, TY_VARIABLE) && !ty_contains(word->type, TY_UNKNOWN)
           && !ty_find(word->type, is_opaque, NULL);
}

/* Literals are annotated first, as they read best. Without the monomorphism restriction a let takes
   no type from its uses, so then all is annotated that can be. */
static void annotate(Retyper *retyper, const Helper *helper)
{
    retyper->wanted.count = 0;
    check(retyper, helper->body, ty_body(helper->type));
    bool is_restricted = extensions_have(&retyper->naming->root->file->extensions,
                                         EXTENSION_MONOMORPHISM_RESTRICTION);
    for (int round = 0; round < 2 && !retyper->naming->failure; round++) {
        for (size_t at = 0; at < retyper->wanted.count; at++) {
            const Wanted *wanted = &retyper->wanted.items[at];
            bool is_due = is_ground(wanted->word) && (round > 0 || wanted->word->literal);
            if (is_due && wanted->constraints.count > 0 && (!is_restricted || is_open(wanted))) {
                wanted->word->is_annotated = true;
                unify(retyper, wanted->type, wanted->word->type);
            }
        }
    }
    for (size_t at = 0; at < retyper->wanted.count; at++)
        if (is_open(&retyper->wanted.items[at]))
            naming_fail(retyper->naming, "the residual leaves an instance ambiguous");
}

Retyped retype(Specialiser *specialiser, Naming *naming, const Term *goal, const Ty *type)
{
    Retyper retyper = {.specialiser = specialiser, .world = naming->root->world, .naming = naming};
    Helper *first = COPY_ARRAY(Helper, &(Helper){.type = type}, 1);
    VECTOR_PUSH(&retyper.result.helpers, first);
    for (size_t at = 0; at < retyper.result.helpers.count; at++) {
        Helper *helper = retyper.result.helpers.items[at];
        helper->body = with_words(&retyper, at == 0 ? goal : helper->function->body);
    }
    if (!naming->failure)
        infer_exactly(&retyper);
    retyper.is_as_ghc = true;
    for (size_t at = 1; at < retyper.result.helpers.count && !naming->failure; at++)
        add_context(&retyper, retyper.result.helpers.items[at], ty_context(type));
    for (size_t at = 0; at < retyper.result.helpers.count && !naming->failure; at++)
        annotate(&retyper, retyper.result.helpers.items[at]);
    return retyper.result;
}
