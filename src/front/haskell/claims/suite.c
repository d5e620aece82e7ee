#include "front/haskell/claims/suite.h"

#include "base/guard.h"
#include "front/surface/rename/remark.h"

#include <string.h>
#include <unistr.h>

/* What a function does with its last argument. The first is its name, if it has one. */
typedef enum Role {
    ROLE_GROUP,      /* It holds tests. */
    ROLE_PROPERTY,   /* It is a property. */
    ROLE_PROPERTIES, /* It lists pairs of a name and a property. */
    ROLE_EXAMPLE,    /* It may be a property. */
    ROLE_RUN,        /* It is a property that has no name. */
    ROLE_EACH,       /* It is a list, and the first argument is applied to each element. */
    ROLE_DISABLED,   /* It holds tests that are not run, or are not meant to pass. */
} Role;

typedef struct Form {
    const char *name;
    const char
        *family; /* How the name of its module starts. Null for any, also one that we lack. */
    size_t arguments;
    Role role;
} Form;

static const Form forms[] = {
    {"testGroup", "Test.", 2, ROLE_GROUP},
    {"sequentialTestGroup", "Test.Tasty", 3, ROLE_GROUP},
    {"testProperty", "Test.", 2, ROLE_PROPERTY},
    {"testProperties", "Test.", 2, ROLE_PROPERTIES},
    {"describe", "Test.Hspec", 2, ROLE_GROUP},
    {"fdescribe", "Test.Hspec", 2, ROLE_GROUP},
    {"context", "Test.Hspec", 2, ROLE_GROUP},
    {"fcontext", "Test.Hspec", 2, ROLE_GROUP},
    {"prop", "Test.Hspec", 2, ROLE_PROPERTY},
    {"fprop", "Test.Hspec", 2, ROLE_PROPERTY},
    {"it", "Test.Hspec", 2, ROLE_EXAMPLE},
    {"fit", "Test.Hspec", 2, ROLE_EXAMPLE},
    {"specify", "Test.Hspec", 2, ROLE_EXAMPLE},
    {"fspecify", "Test.Hspec", 2, ROLE_EXAMPLE},
    {"quickCheck", "Test.QuickCheck", 1, ROLE_RUN},
    {"quickCheckResult", "Test.QuickCheck", 1, ROLE_RUN},
    {"quickCheckWith", "Test.QuickCheck", 2, ROLE_RUN},
    {"quickCheckWithResult", "Test.QuickCheck", 2, ROLE_RUN},
    {"verboseCheck", "Test.QuickCheck", 1, ROLE_RUN},
    {"verboseCheckResult", "Test.QuickCheck", 1, ROLE_RUN},
    {"verboseCheckWith", "Test.QuickCheck", 2, ROLE_RUN},
    {"verboseCheckWithResult", "Test.QuickCheck", 2, ROLE_RUN},
    {"mapM", "Base", 2, ROLE_EACH},
    {"mapM_", "Base", 2, ROLE_EACH},
    {"traverse", "Base", 2, ROLE_EACH},
    {"traverse_", "Base", 2, ROLE_EACH},
    {"xdescribe", "Test.Hspec", 2, ROLE_DISABLED},
    {"xcontext", "Test.Hspec", 2, ROLE_DISABLED},
    {"expectFail", NULL, 1, ROLE_DISABLED},
    {"expectFailBecause", NULL, 2, ROLE_DISABLED},
    {"ignoreTest", NULL, 1, ROLE_DISABLED},
    {"ignoreTestBecause", NULL, 2, ROLE_DISABLED},
};

/* A place in the tree of tests. That of a definition has no name, and lies where the definition is
   first used, or else where it is written. */
typedef struct Group {
    const char *name;
    const struct Group *outer;
    bool is_placed;
    bool is_disabled;
} Group;

typedef struct Finder {
    SynWalk walk;
    Unit *unit;
    const Group *group;
    const char *owner; /* The name of the top-level definition at hand. */
    Map groups;        /* By declaration. */
    SuiteTests tests;
    VECTOR(const Group *) places; /* One for each test. */
} Finder;

/* Names */

static Entity *global(const Finder *finder, SynName name, const SynScope *scope)
{
    return syn_scope_of(scope, name) ? NULL : unit_peek(finder->unit, NAME_OF_VALUE, name);
}

static bool is_from(const Entity *entity, const char *family)
{
    return entity && entity->home->is_library && text_starts_with(entity->home->name->text, family);
}

static const char *text_of(const Finder *finder, const SynExpr *expression)
{
    return tokens_text(&finder->unit->file->tokens, expression->span);
}

/* The string, on one line. A name that is computed is shown as it is written. */
static const char *name_in(const Finder *finder, const SynExpr *name)
{
    if (name->kind != SYN_LITERAL || name->as.literal->kind != LITERAL_STRING)
        return text_of(finder, name);
    Text text = {0};
    for (size_t at = 0; at < name->as.literal->codes.count; at++) {
        uint32_t code = name->as.literal->codes.items[at];
        uint8_t bytes[4];
        int length = u8_uctomb(bytes, code < ' ' ? ' ' : code, sizeof bytes);
        text_add_bytes(&text, (const char *)bytes, length > 0 ? (size_t)length : 0);
    }
    return text_string(&text);
}

/* Calls */

/* A variable with its arguments. If the expression is nothing of the kind, there is no symbol. */
typedef struct Call {
    SynName head;
    SynExprs arguments;
} Call;

static bool is_operator(const Finder *finder, SynName sign, const SynScope *scope, const char *name)
{
    const Entity *entity = strcmp(sign.symbol->text, name) ? NULL : global(finder, sign, scope);
    return entity && entity_is(entity, "Base", name);
}

/* The operands of a chain from number `first` on. */
static const SynExpr *rest_of_chain(const SynExpr *chain, size_t first)
{
    const SynLink *link = &chain->as.chain.items[first];
    if (first + 1 == chain->as.chain.count && !link->negated)
        return link->operand;
    SynExpr *rest = NEW(SynExpr);
    *rest = (SynExpr){SYN_CHAIN, .span = chain->span};
    rest->span.start = link->sign.span.end;
    for (size_t at = first; at < chain->as.chain.count; at++)
        VECTOR_PUSH(&rest->as.chain, chain->as.chain.items[at]);
    rest->as.chain.items[0].sign = (SynName){0};
    return rest;
}

/* `f $ x` gives x to f, and `f . g $ x` gives it `g $ x`. No operator binds less than `$`. */
static bool applies_first(const Finder *finder, const SynExpr *chain, const SynScope *scope)
{
    const SynLink *links = chain->as.chain.items;
    size_t at = 1;
    while (at < chain->as.chain.count && is_operator(finder, links[at].sign, scope, "."))
        at++;
    return at < chain->as.chain.count && !links[0].negated
           && is_operator(finder, links[at].sign, scope, "$");
}

static Call call_in(const Finder *finder, const SynExpr *expression, const SynScope *scope)
{
    guard_stack();
    Call call = {0};
    if (expression->kind == SYN_VARIABLE) {
        call.head = expression->as.name;
    } else if (expression->kind == SYN_APPLY) {
        call = call_in(finder, expression->as.apply.head, scope);
        for (size_t at = 0; at < expression->as.apply.arguments.count; at++)
            VECTOR_PUSH(&call.arguments, expression->as.apply.arguments.items[at]);
    } else if (expression->kind == SYN_CHAIN && applies_first(finder, expression, scope)) {
        call = call_in(finder, expression->as.chain.items[0].operand, scope);
        const SynExpr *rest = rest_of_chain(expression, 1);
        VECTOR_PUSH(&call.arguments, rest);
    }
    return call;
}

/* The form of a call that lacks just `lacking` arguments, or null. */
static const Form *form_of(const Finder *finder, Call call, size_t lacking, const SynScope *scope)
{
    for (size_t at = 0; call.head.symbol && at < COUNT_OF(forms); at++) {
        const Form *form = &forms[at];
        if (call.arguments.count + lacking == form->arguments
            && strcmp(call.head.symbol->text, form->name) == 0
            && (!form->family || is_from(global(finder, call.head, scope), form->family)))
            return form;
    }
    return NULL;
}

/* Tests */

static Definition *users_definition(const Finder *finder, const SynExpr *expression,
                                    const SynScope *scope)
{
    Entity *entity =
        expression->kind == SYN_VARIABLE ? global(finder, expression->as.name, scope) : NULL;
    Definition *definition =
        entity && entity->kind == ENTITY_DEFINITION ? (Definition *)entity : NULL;
    return definition && definition->syntax && definition->kind == DEFINED_BY_BODY
                   && !entity->home->is_library
               ? definition
               : NULL;
}

/* `property` without the functions around it that have no bearing on whether it holds. */
static const SynExpr *bare(const Finder *finder, const SynExpr *property, const SynScope *scope)
{
    for (;;) {
        Call call = call_in(finder, property, scope);
        const Entity *head = call.head.symbol ? global(finder, call.head, scope) : NULL;
        const Remark *remark = head ? remark_of(head) : NULL;
        if (!remark || remark->condition || remark->arguments + 1 != call.arguments.count)
            return property;
        property = VECTOR_LAST(&call.arguments);
    }
}

static void enter_group(Finder *finder, const char *name)
{
    finder->group = COPY_ARRAY(Group, (&(Group){name, .outer = finder->group}), 1);
}

static void add_test(Finder *finder, const char *name, Span span, const SynExpr *property,
                     const SynScope *scope)
{
    SuiteTest test = {name,
                      span,
                      property,
                      scope,
                      .named = users_definition(finder, property, scope),
                      .repeats = users_definition(finder, bare(finder, property, scope), scope)};
    VECTOR_PUSH(&finder->tests, test);
    VECTOR_PUSH(&finder->places, finder->group);
}

static void add_run(Finder *finder, const SynExpr *property, const SynScope *scope)
{
    add_test(finder, text_format("%s/%s", finder->owner, text_of(finder, property)), property->span,
             property, scope);
}

static void add_pairs(Finder *finder, const SynExpr *list, const SynScope *scope)
{
    for (size_t at = 0; list->kind == SYN_LIST && at < list->as.elements.count; at++) {
        const SynExpr *pair = list->as.elements.items[at];
        SynExprs parts = pair->kind == SYN_TUPLE ? pair->as.elements : (SynExprs){0};
        if (parts.count == 2 && parts.items[0] && parts.items[1])
            add_test(finder, name_in(finder, parts.items[0]), pair->span, parts.items[1], scope);
    }
}

/* True if the outermost function or one of the operators is QuickCheck's, and makes a Property. */
static bool is_made_by_quickcheck(const Finder *finder, const SynExpr *body, const SynScope *scope)
{
    static const char *const makers[] = {"forAll", "conjoin",    "disjoin", "expectFailure",
                                         "total",  "ioProperty", "===",     "=/=",
                                         "==>",    ".&",         ".||."};
    Call call = call_in(finder, body, scope);
    SynNames names = {0};
    if (call.head.symbol)
        VECTOR_PUSH(&names, call.head);
    for (size_t at = 1; !call.head.symbol && body->kind == SYN_CHAIN && at < body->as.chain.count;
         at++)
        VECTOR_PUSH(&names, body->as.chain.items[at].sign);
    for (size_t at = 0; at < names.count; at++) {
        const Entity *entity = global(finder, names.items[at], scope);
        for (size_t next = 0; is_from(entity, "Test.QuickCheck") && next < COUNT_OF(makers); next++)
            if (remark_of(entity) || text_starts_with(entity->name->text, makers[next]))
                return true;
    }
    return false;
}

static bool only_lets(SynStatements statements)
{
    for (size_t at = 0; at < statements.count; at++)
        if (statements.items[at].kind != SYN_STATEMENT_LET)
            return false;
    return true;
}

static void add_example(Finder *finder, const char *name, Span span, const SynExpr *body,
                        const SynScope *scope)
{
    for (;;)
        if (body->kind == SYN_LET) {
            scope = syn_walk_let(&finder->walk, body->as.let.declarations, scope);
            body = body->as.let.body;
        } else if (body->kind == SYN_DO && only_lets(body->as.block.statements)) {
            scope = syn_walk_statements(&finder->walk, body->as.block.statements, scope);
            body = body->as.block.result;
        } else {
            break;
        }
    if (is_made_by_quickcheck(finder, body, scope)) {
        add_test(finder, name, span, body, scope);
        return;
    }
    enter_group(finder, name);
    syn_walk(&finder->walk, body, scope);
}

static void add_each(Finder *finder, const SynExpr *function, const SynExpr *list,
                     const SynScope *scope)
{
    const Form *form = form_of(finder, call_in(finder, function, scope), 1, scope);
    if (!form || form->role != ROLE_RUN || list->kind != SYN_LIST) {
        syn_walk(&finder->walk, function, scope);
        syn_walk(&finder->walk, list, scope);
        return;
    }
    for (size_t at = 0; at < list->as.elements.count; at++) {
        add_run(finder, list->as.elements.items[at], scope);
        VECTOR_LAST(&finder->tests).list = list;
    }
}

static void add_form(Finder *finder, Role role, Call call, const SynScope *scope)
{
    const SynExpr *first = call.arguments.items[0], *last = VECTOR_LAST(&call.arguments);
    switch (role) {
    case ROLE_GROUP:
        enter_group(finder, name_in(finder, first));
        syn_walk(&finder->walk, last, scope);
        break;
    case ROLE_PROPERTY:
        add_test(finder, name_in(finder, first), call.head.span, last, scope);
        break;
    case ROLE_PROPERTIES:
        enter_group(finder, name_in(finder, first));
        add_pairs(finder, last, scope);
        break;
    case ROLE_EXAMPLE:
        add_example(finder, name_in(finder, first), call.head.span, last, scope);
        break;
    case ROLE_RUN:
        add_run(finder, last, scope);
        break;
    case ROLE_EACH:
        add_each(finder, first, last, scope);
        break;
    case ROLE_DISABLED:
        finder->group =
            COPY_ARRAY(Group, (&(Group){.outer = finder->group, .is_disabled = true}), 1);
        syn_walk(&finder->walk, last, scope);
        break;
    }
}

/* The walk */

static bool find_in_expression(SynWalk *walk, const SynExpr *expression, const SynScope *scope)
{
    Finder *finder = (Finder *)walk;
    if (expression->kind != SYN_APPLY && expression->kind != SYN_CHAIN)
        return true;
    Call call = call_in(finder, expression, scope);
    const Form *form = form_of(finder, call, 0, scope);
    if (form) {
        const Group *outer = finder->group;
        add_form(finder, form->role, call, scope);
        finder->group = outer;
        return false;
    }
    if (expression->kind == SYN_APPLY)
        return true;
    /* What follows a `$` is an expression of its own. */
    for (size_t at = 1; at < expression->as.chain.count; at++)
        if (applies_first(finder, expression, scope)
            || is_operator(finder, expression->as.chain.items[at].sign, scope, "$")) {
            for (size_t before = 0; before < at; before++)
                syn_walk(walk, expression->as.chain.items[before].operand, scope);
            syn_walk(walk, rest_of_chain(expression, at), scope);
            return false;
        }
    return true;
}

static Group *group_of(Finder *finder, const SynDecl *declaration)
{
    if (!map_get(&finder->groups, declaration))
        map_put(&finder->groups, declaration, NEW(Group));
    return map_get(&finder->groups, declaration);
}

/* False, and nothing changes, if `group` would then lie inside itself. */
static bool place_here(const Finder *finder, Group *group)
{
    for (const Group *around = finder->group; around; around = around->outer)
        if (around == group)
            return false;
    group->outer = finder->group;
    return true;
}

static void find_in_declaration(SynWalk *walk, const SynDecl *declaration, const SynScope *scope)
{
    Finder *finder = (Finder *)walk;
    const Group *outer = finder->group;
    Group *group = group_of(finder, declaration);
    if (!outer)
        finder->owner =
            declaration->kind == SYN_FUNCTION ? declaration->as.function.name.symbol->text : "main";
    if (!group->is_placed)
        place_here(finder, group);
    finder->group = group;
    syn_walk_declaration(walk, declaration, scope);
    finder->group = outer;
}

static void place_used(SynWalk *walk, SynName name, const SynScope *scope)
{
    Finder *finder = (Finder *)walk;
    if (!name.symbol)
        return;
    const SynScope *binder = syn_scope_of(scope, name);
    const Definition *top =
        users_definition(finder, &(SynExpr){SYN_VARIABLE, .as.name = name}, scope);
    const SynDecl *declaration = top ? top->syntax : NULL;
    if (binder)
        declaration = syn_definition_of(binder->declarations, name.symbol);
    Group *group = declaration ? group_of(finder, declaration) : NULL;
    if (group && !group->is_placed)
        group->is_placed = place_here(finder, group);
}

/* Null if a group around it is disabled. */
static const char *full_name(const char *name, const Group *group)
{
    for (; group; group = group->outer) {
        if (group->is_disabled)
            return NULL;
        if (group->name && *group->name)
            name = text_format("%s/%s", group->name, name);
    }
    return name;
}

SuiteTests suite_tests(Unit *unit)
{
    Finder finder = {{find_in_expression, find_in_declaration, .use = place_used}, .unit = unit};
    syn_walk_block(&finder.walk, unit->file->declarations, NULL);
    SuiteTests tests = {0};
    for (size_t at = 0; at < finder.tests.count; at++) {
        SuiteTest test = finder.tests.items[at];
        test.name = full_name(test.name, finder.places.items[at]);
        if (test.name)
            VECTOR_PUSH(&tests, test);
    }
    return tests;
}
