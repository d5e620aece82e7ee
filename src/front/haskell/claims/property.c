#include "front/haskell/claims/property.h"

#include "base/guard.h"
#include "front/haskell/claims/contents.h"
#include "front/haskell/claims/discard.h"
#include "front/haskell/claims/question.h"
#include "front/surface/rename/remark.h"
#include "front/surface/rename/resolver.h"
#include "front/surface/types/check.h"
#include "front/surface/types/class.h"

#include <string.h>

/* A question under construction. Binders are objects, so a pattern may move out past a let. */
typedef struct Reader {
    const HaskellModule *module;
    World *world;
    Span span;
    Pats patterns;
    Tree *sides;
    bool uses_equality;
    bool drops_labels;
    bool is_negated;
    Trees lets;       /* Those around the statement at hand, the outermost first. */
    Trees generators; /* As in a Question. One more than the patterns is for the next argument. */
    bool draws_result;
} Reader;

bool is_property(const Entity *entity)
{
    static const char prefix[] = "prop_";
    return strncmp(entity->name->text, prefix, sizeof prefix - 1) == 0
           && !strchr(entity->name->text, ' ');
}

/* Patterns */

/* True if the pattern matches every finite, fully defined value. */
static bool always_matches(const Pat *pattern)
{
    guard_stack();
    switch (pattern->kind) {
    case PAT_WILDCARD:
        return true;
    case PAT_BIND:
        return !pattern->as.bind.pattern || always_matches(pattern->as.bind.pattern);
    case PAT_TYPED:
        return always_matches(pattern->as.annotated.pattern);
    case PAT_CONSTRUCTOR:
        for (size_t at = 0; at < pattern->as.constructor.fields.count; at++)
            if (!always_matches(pattern->as.constructor.fields.items[at]))
                return false;
        return pattern->as.constructor.constructor->entity.owner->constructors.count == 1;
    case PAT_LITERAL:
    case PAT_LAZY:
    case PAT_BANG:
    case PAT_VIEW:
    case PAT_EXPRESSION:
        return false;
    }
    UNREACHABLE();
}

/* The one clause of a function that says the same of all its arguments, or null. */
static const TreeClause *only_clause(const Tree *tree)
{
    if (tree->kind != TREE_MATCH || tree->as.match.clauses.count != 1)
        return NULL;
    const TreeClause *clause = &tree->as.match.clauses.items[0];
    for (size_t at = 0; at < clause->patterns.count; at++)
        if (!always_matches(clause->patterns.items[at]))
            return NULL;
    const Tree *body = clause->body;
    while (body->kind == TREE_LET)
        body = body->as.let.body;
    return body->kind == TREE_FIRST || body->kind == TREE_GUARD ? NULL : clause;
}

/* A name for argument number `at`, after what `pattern` binds; that may be null. */
static const char *argument_name(const Pat *pattern, size_t at)
{
    while (pattern) {
        if (pattern->kind == PAT_BIND)
            return pattern->as.bind.variable->entity.name->text;
        if (pattern->kind == PAT_TYPED)
            pattern = pattern->as.annotated.pattern;
        else if (pattern->kind == PAT_CONSTRUCTOR && pattern->as.constructor.fields.count == 1)
            pattern = pattern->as.constructor.fields.items[0];
        else
            pattern = NULL;
    }
    return text_format("x%zu", at + 1);
}

/* Equations */

static const Ty *boolean(const Reader *reader)
{
    return ty_constructor(world_type(reader->world, "Bool"));
}

/* A Property is a Bool to the core. */
static bool is_test(const Ty *type)
{
    const TyCon *head = ty_head(type);
    return head
           && (entity_is(&head->entity, "Base", "Bool")
               || entity_is(&head->entity, "Test.QuickCheck", "Property"));
}

/* What a generator of this type makes, or null if it is none. */
static const Ty *generated_type(const Ty *type)
{
    const TyCon *head = ty_head(type);
    return head && entity_is(&head->entity, "Test.QuickCheck.Gen.Internal", "Gen")
               ? ty_arguments(type).items[0]
               : NULL;
}

static const Ty *final_result(const Ty *type)
{
    const Ty *from = NULL;
    while (ty_is_function(type, &from, &type))
        ;
    return type;
}

/* A call of a function of the library, with the type of its last argument. */
typedef struct Call {
    const Definition *callee; /* Null if the tree is no such call, or lacks arguments. */
    Tree *const *arguments;
    size_t count;
    const Ty *last_type;
} Call;

static Call call_in(const Tree *tree)
{
    const Tree *head = tree->kind == TREE_APPLY ? tree->as.apply.function : NULL;
    if (!head || head->kind != TREE_VARIABLE || !head->as.use.variable->entity.home->is_library)
        return (Call){0};
    const Definition *callee = head->as.use.variable;
    Call call = {callee, tree->as.apply.arguments.items, tree->as.apply.arguments.count, NULL};
    const Ty *type = ty_body(callee->type);
    for (size_t at = 0; at < call.count; at++)
        if (!ty_is_function(type, &call.last_type, &type))
            return (Call){0};
    if (!is_test(type))
        return (Call){0};
    Map instance = ty_bind(ty_quantified(callee->type), head->as.use.types);
    call.last_type = ty_substitute(call.last_type, &instance);
    return call;
}

static bool calls(const Call *call, const char *name)
{
    return call->callee
           && (entity_is(&call->callee->entity, "Test.QuickCheck", name)
               || entity_is(&call->callee->entity, "Tip", name));
}

/* True if the call only makes a property of its last argument, or steers or describes its test. */
static bool is_remark(const Call *call)
{
    return call->callee && (remark_of(&call->callee->entity) || calls(call, "bool"));
}

/* `function` of the library, which has one type variable or two, at `first` and `second`. */
static Tree *typed_call(Span span, Definition *function, const Ty *first, const Ty *second,
                        Trees arguments)
{
    Tree *head = tree_variable(span, function);
    check_signature(function);
    VECTOR_PUSH(&head->as.use.types, first);
    if (second)
        VECTOR_PUSH(&head->as.use.types, second);
    return tree_apply(span, head, arguments.count, arguments.items);
}

static Entity *from_quickcheck(World *world, NameKind kind, const char *name)
{
    return unit_find(world_library(world, "Test.QuickCheck"), kind,
                     (SynName){.symbol = symbol_of(name)}, &(const Fault *){NULL});
}

static bool is_testable(Unit *unit, const Ty *type)
{
    if (is_test(type) || !ty_head(type))
        return is_test(type);
    TyCon *testable = (TyCon *)from_quickcheck(unit->world, NAME_OF_TYPE, "Testable");
    return class_entails(unit, (Tys){0}, ty_apply(ty_constructor(testable), 1, &type));
}

/* A statement of any Testable type but a function, as a Bool or a Property. */
static Tree *as_test(const Reader *reader, Tree *statement, const Ty *type)
{
    if (is_test(type))
        return statement;
    const Tree *head = statement->kind == TREE_APPLY ? statement->as.apply.function : statement;
    if (head != statement && head->kind == TREE_VARIABLE
        && entity_is(&head->as.use.variable->entity, "Test.Hspec.Expectations", "shouldBe"))
        return typed_call(statement->span, world_definition(reader->world, "=="),
                          head->as.use.types.items[0], NULL, statement->as.apply.arguments);
    Definition *holds = (Definition *)from_quickcheck(reader->world, NAME_OF_VALUE, "_holds");
    return typed_call(statement->span, holds, type, NULL, (Trees){&statement, 1, 1});
}

static void add_test(const Reader *reader, Tree *test)
{
    Tree *truth = tree_constructor(test->span, world_constructor(reader->world, "True"));
    VECTOR_PUSH(&reader->sides->as.sides, (TreeSides){test, truth, boolean(reader), true});
}

static void add_equation(Reader *reader, Tree *statement)
{
    Call call = call_in(statement);
    if (!calls(&call, "===") || contents_written_equality(reader->module, call.last_type)) {
        add_test(reader, statement);
        return;
    }
    reader->uses_equality = true;
    VECTOR_PUSH(&reader->sides->as.sides,
                (TreeSides){call.arguments[0], call.arguments[1], call.last_type, false});
}

static void add_premise(Reader *reader, Tree *statement)
{
    guard_stack();
    Call call = call_in(statement);
    bool is_conjunction = call.callee
                          && (entity_is(&call.callee->entity, "Base", "&&")
                              || entity_is(&call.callee->entity, "Tip", ".&&."));
    if (is_conjunction) {
        add_premise(reader, call.arguments[0]);
        add_premise(reader, call.arguments[1]);
    } else if (is_remark(&call) && is_test(call.last_type)) {
        add_premise(reader, call.arguments[call.count - 1]);
    } else {
        add_equation(reader, statement);
    }
}

/* An argument whose type is a modifier passes that modifier's test, unless it has a generator of
   its own. */
static void add_argument(Reader *reader, Pat *pattern)
{
    if (reader->generators.count <= reader->patterns.count
        && contents_is_modifier(reader->module, pattern->type)) {
        Pat *whole = typed_variable(reader->module->root, pattern->span,
                                    argument_name(pattern, reader->patterns.count), pattern->type);
        whole->as.bind.pattern = pattern;
        Tree *valid = tree_variable(pattern->span, world_definition(reader->world, "_valid"));
        check_signature(valid->as.use.variable);
        VECTOR_PUSH(&valid->as.use.types, pattern->type);
        add_test(reader, applied_to(valid, whole));
        pattern = whole;
    }
    VECTOR_PUSH(&reader->patterns, pattern);
}

/* Applies a function to a new variable for each argument, named as in `names` if that has one. */
static Tree *saturate(Reader *reader, Tree *function, const Ty *type, Pats names)
{
    const Ty *from = NULL;
    for (size_t at = 0; ty_is_function(type, &from, &type); at++) {
        const char *name =
            argument_name(at < names.count ? names.items[at] : NULL, reader->patterns.count);
        Pat *variable = typed_variable(reader->module->root, reader->span, name, from);
        add_argument(reader, variable);
        function = applied_to(function, variable);
    }
    return function;
}

/* Has the next argument drawn from `generator`, which makes values of `type`. */
static void add_generator(Reader *reader, Tree *generator, const Ty *type)
{
    const Ty *gen = ty_constructor((TyCon *)from_quickcheck(reader->world, NAME_OF_TYPE, "Gen"));
    Tree *tree = tree_new(TREE_SIDES, generator->span);
    VECTOR_PUSH(&tree->as.sides, (TreeSides){.left = generator, .type = ty_apply(gen, 1, &type)});
    for (size_t at = reader->lets.count; at-- > 0;) {
        Tree *let = COPY_ARRAY(Tree, reader->lets.items[at], 1);
        let->as.let.body = tree;
        tree = let;
    }
    while (reader->generators.count < reader->patterns.count)
        VECTOR_PUSH(&reader->generators, NULL);
    VECTOR_PUSH(&reader->generators, tree);
}

/* The statement as a test; or, for a generator of tests, one more argument that is drawn from it.
 */
static Tree *outcome_of(Reader *reader, Tree *statement, const Ty *type)
{
    const Ty *test = generated_type(type);
    if (!test || !is_test(test))
        return as_test(reader, statement, type);
    Pat *outcome = typed_variable(reader->module->root, reader->span, "outcome", boolean(reader));
    add_generator(reader, statement, test);
    add_argument(reader, outcome);
    reader->draws_result = true;
    return tree_variable(reader->span, outcome->as.bind.variable);
}

static bool is_for_all(const Call *call)
{
    static const char *const names[] = {"forAll",       "forAllBlind",       "forAllShow",
                                        "forAllShrink", "forAllShrinkBlind", "forAllShrinkShow"};
    for (size_t at = 0; at < COUNT_OF(names); at++)
        if (call->callee && entity_is(&call->callee->entity, "Test.QuickCheck", names[at]))
            return true;
    return false;
}

/* The function of a forAll, whose argument is then drawn from its generator. */
static Tree *under_for_all(Reader *reader, const Call *call)
{
    const Ty *drawn = NULL;
    ty_is_function(call->last_type, &drawn, &(const Ty *){NULL});
    add_generator(reader, call->arguments[0], drawn);
    return call->arguments[call->count - 1];
}

static bool mentions_locals(const Tree *tree)
{
    Definitions mentions = tree_mentions(tree);
    for (size_t at = 0; at < mentions.count; at++)
        if (mentions.items[at]->is_local)
            return true;
    return false;
}

/* A test evaluates the condition of `classify`, so the goal does too. */
static void add_remark(Reader *reader, const Call *call)
{
    const Remark *remark = remark_of(&call->callee->entity);
    if (!remark)
        return;
    TreeSides *goal = &VECTOR_LAST(&reader->sides->as.sides);
    if (remark->label)
        reader->drops_labels |= call->arguments[remark->label - 1]->kind != TREE_LITERAL;
    if (remark->condition)
        goal->left = typed_call(
            reader->span, world_definition(reader->world, "seq"), boolean(reader), goal->type,
            (Trees){(Tree *[]){call->arguments[remark->condition - 1], goal->left}, 2, 2});
    if (remark->model)
        goal->left = typed_call(
            reader->span, world_definition(reader->world, "_model"), goal->type, NULL,
            (Trees){(Tree *[]){tree_string(reader->span, remark->model), goal->left}, 2, 2});
}

/* Adds the patterns of a clause of a function of `type`, and returns the type of its body. */
static const Ty *add_arguments(Reader *reader, const TreeClause *clause, const Ty *type)
{
    const Ty *from = NULL;
    for (size_t at = 0; at < clause->patterns.count; at++) {
        add_argument(reader, clause->patterns.items[at]);
        ty_is_function(type, &from, &type);
    }
    return type;
}

static Tree *prenex(Reader *reader, Tree *statement, const Ty *type);

/* A copy of a name, or of its application, whose types and arguments can be replaced. */
static Tree *own_copy(const Tree *tree)
{
    Tree *copy = COPY_ARRAY(Tree, tree, 1);
    if (copy->kind == TREE_APPLY) {
        VECTOR_DETACH(&copy->as.apply.arguments);
        copy->as.apply.function = own_copy(copy->as.apply.function);
    } else {
        VECTOR_DETACH(&copy->as.use.types);
    }
    return copy;
}

static bool is_cell(const Tree *list)
{
    return list->kind == TREE_APPLY && list->as.apply.function->kind == TREE_CONSTRUCTOR;
}

static bool is_written_out(const Tree *list)
{
    while (is_cell(list))
        list = VECTOR_LAST(&list->as.apply.arguments);
    return list->kind == TREE_CONSTRUCTOR;
}

/* `prenex` of each element of a list that is written out. */
static Tree *prenex_each(Reader *reader, const Tree *list, const Ty *element)
{
    guard_stack();
    Tree *copy = own_copy(list);
    (is_cell(copy) ? copy->as.apply.function : copy)->as.use.types.items[0] = final_result(element);
    if (is_cell(copy)) {
        Tree **fields = copy->as.apply.arguments.items;
        fields[0] = prenex(reader, fields[0], element);
        fields[1] = prenex_each(reader, fields[1], element);
    }
    return copy;
}

/* `statement`, of `type`, with each function under its connectives applied to arguments of its own.
   A quantifier may move out past a conjunction or a disjunction whose other part lacks its
   variable. The result has the final result of `type`. */
static Tree *prenex(Reader *reader, Tree *statement, const Ty *type)
{
    guard_stack();
    const TreeClause *clause = only_clause(statement);
    if (clause)
        return prenex(reader, clause->body, add_arguments(reader, clause, type));
    if (statement->kind == TREE_LET) {
        Tree *let = COPY_ARRAY(Tree, statement, 1);
        let->as.let.body = prenex(reader, statement->as.let.body, type);
        return let;
    }
    Call call = call_in(statement);
    /* A generator that depends on an argument may make nothing where a test would not reach it. */
    if (is_for_all(&call) && !mentions_locals(call.arguments[0])) {
        Tree *body = prenex(reader, under_for_all(reader, &call), call.last_type);
        Entity *wrap = from_quickcheck(reader->world, NAME_OF_VALUE, "property");
        return typed_call(statement->span, (Definition *)wrap, final_result(call.last_type), NULL,
                          (Trees){&body, 1, 1});
    }
    bool lists =
        (calls(&call, "conjoin") || calls(&call, "disjoin")) && is_written_out(call.arguments[0]);
    bool joins = calls(&call, ".&&.") || calls(&call, ".&.") || calls(&call, ".||.");
    if (!lists && !joins && !calls(&call, "==>") && !is_remark(&call))
        return saturate(reader, statement, type, (Pats){0});

    /* The type of an operand is a variable of the connective. */
    Tree *copy = own_copy(statement);
    Trees *arguments = &copy->as.apply.arguments;
    Tys *types = &copy->as.apply.function->as.use.types;
    const Ty *signature = ty_body(call.callee->type), *from = NULL;
    TyVars variables = ty_quantified(call.callee->type);
    for (size_t at = 0; ty_is_function(signature, &from, &signature); at++)
        for (size_t next = 0; (joins || at + 1 == call.count) && next < variables.count; next++)
            if (ty_mentions(from, variables.items[next])) {
                Tree **operand = &arguments->items[at];
                *operand = lists ? prenex_each(reader, *operand, types->items[next])
                                 : prenex(reader, *operand, types->items[next]);
                types->items[next] = final_result(types->items[next]);
            }
    return copy;
}

/* Returns the sides, under the local definitions that the statement starts with. */
static Tree *add_conclusion(Reader *reader, Tree *statement, const Ty *type)
{
    guard_stack();
    const TreeClause *clause = only_clause(statement);
    if (clause)
        return add_conclusion(reader, clause->body, add_arguments(reader, clause, type));
    if (statement->kind == TREE_LET) {
        Tree *let = COPY_ARRAY(Tree, statement, 1);
        VECTOR_PUSH(&reader->lets, statement);
        let->as.let.body = add_conclusion(reader, statement->as.let.body, type);
        return let;
    }
    /* In a generator of tests, a binding is a forAll. */
    const Ty *test = generated_type(type);
    Tree *const *bound = test ? call_of(statement, "Base", ">>=", 2) : NULL;
    if (bound) {
        const Ty *drawn = statement->as.apply.function->as.use.types.items[1];
        add_generator(reader, bound[0], drawn);
        return add_conclusion(reader, bound[1], ty_function(reader->world, drawn, type));
    }
    Tree *const *returned = call_of(statement, "Base", "return", 1);
    returned = returned ? returned : call_of(statement, "Base", "pure", 1);
    if (test && returned)
        return add_conclusion(reader, returned[0], test);

    Call call = call_in(statement);
    if (is_for_all(&call))
        return add_conclusion(reader, under_for_all(reader, &call), call.last_type);
    bool implies = calls(&call, "==>");
    bool negates = calls(&call, "expectFailure");
    if (implies || negates || is_remark(&call)) {
        reader->is_negated |= negates;
        if (implies)
            add_premise(reader, call.arguments[0]);
        Tree *sides = add_conclusion(reader, call.arguments[call.count - 1], call.last_type);
        add_remark(reader, &call);
        return sides;
    }
    add_equation(reader, outcome_of(reader, prenex(reader, statement, type), final_result(type)));
    return reader->sides;
}

/* Questions */

/* The claim that the property is True of all its arguments. Returns its text. */
static const char *read_by_call(Reader *reader, Definition *definition)
{
    const Tree *body = definition->body;
    bool has_names = body->kind == TREE_MATCH && body->as.match.clauses.count > 0;
    Tree *callee = tree_variable(reader->span, definition);
    callee->as.use.types = tys_of_variables(ty_quantified(definition->type));
    const Ty *type = ty_body(definition->type);
    Tree *passing = discards_passed(definition->body);
    Tree *call = saturate(reader, passing == body ? callee : passing, type,
                          has_names ? body->as.match.clauses.items[0].patterns : (Pats){0});
    Text text = {0};
    text_add(&text, definition->entity.name->text);
    for (size_t at = 0; at < reader->patterns.count; at++) {
        const char *name = argument_name(reader->patterns.items[at], at);
        text_printf(&text, " %.*s", (int)strcspn(name, " "), name);
    }
    add_test(reader, outcome_of(reader, call, final_result(type)));
    return text_string(&text);
}

/* True if the one equation of a property binds all its arguments, and has no guards. */
static bool is_direct(const Tree *body, const Ty *type)
{
    const Ty *from = NULL;
    while (body->kind == TREE_MATCH) {
        const TreeClause *clause = only_clause(body);
        if (!clause)
            return false;
        for (size_t at = 0; at < clause->patterns.count; at++)
            ty_is_function(type, &from, &type);
        body = clause->body;
    }
    return !ty_is_function(type, &from, &type);
}

/* The right side of a property that has one equation, or else its name. */
static const char *written_text(const Definition *definition)
{
    const SynDecl *syntax = definition->syntax;
    if (!syntax || syntax->kind != SYN_FUNCTION || syntax->as.function.clauses.count != 1)
        return definition->entity.name->text;
    const SynClause *clause = &syntax->as.function.clauses.items[0];
    const SynGuarded *first = &clause->bodies.items[0];
    if (first->guards.count > 0)
        return definition->entity.name->text;
    const SynExpr *body = first->body;
    if (clause->patterns.count == 0 && clause->where.count == 0 && body->kind == SYN_LAMBDA
        && body->as.match.clauses.count == 1)
        body = body->as.match.clauses.items[0].bodies.items[0].body;
    return tokens_text(&definition->entity.home->file->tokens,
                       clause->where.count > 0 ? span_join(body->span, clause->span) : body->span);
}

Property property_read(const HaskellModule *module, Definition *definition)
{
    Property property = {.fault = module->root->fault};
    if (!property.fault)
        property.fault =
            definition->entity.fault ? definition->entity.fault : check_definition(definition);
    property.text = written_text(definition);
    Span span = definition->entity.span;
    if (!property.fault && !is_testable(module->root, final_result(ty_body(definition->type))))
        property.fault = fault_unsupported(span, "a property whose result is not Testable");
    if (property.fault)
        return property;

    Reader reader = {module, module->root->world, span, .sides = tree_new(TREE_SIDES, span)};
    Tree *body = reader.sides;
    if (!definition->syntax || is_direct(definition->body, ty_body(definition->type)))
        body =
            add_conclusion(&reader, discards_passed(definition->body), ty_body(definition->type));
    else
        property.text = read_by_call(&reader, definition);
    Question question = {.kind = QUESTION_RULE,
                         .definition = question_definition(definition, reader.patterns, body),
                         .uses_equality = reader.uses_equality,
                         .drops_labels = reader.drops_labels,
                         .is_negated = reader.is_negated,
                         .generators = reader.generators,
                         .draws_result = reader.draws_result};
    property.question = COPY_ARRAY(Question, &question, 1);
    return property;
}
