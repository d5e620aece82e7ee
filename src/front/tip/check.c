#include "front/tip/check.h"

#include "base/guard.h"
#include "front/common/spelling.h"
#include "front/tip/print.h"
#include "term/unify.h"

#include <string.h>

bool tip_reject(const TipChecker *checker, Span span, const char *format, ...)
{
    Text message = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&message, format, arguments);
    va_end(arguments);
    diagnose_error(checker->diagnostics, span, "%s", text_string(&message));
    return false;
}

bool tip_give_up(const TipChecker *checker, Span span, const char *what)
{
    checker->theory->foreign =
        text_format("%s, at line %zu, is not supported", what, span_position(span).line);
    return false;
}

static const char *plural(size_t count)
{
    return count == 1 ? "" : "s";
}

/* Sorts */

static bool is_foreign_sort(const Symbol *name)
{
    static const char *const names[] = {
        "Real",          "Array",   "BitVec",  "String",  "RegLan",   "Seq",         "Set",
        "FloatingPoint", "Float16", "Float32", "Float64", "Float128", "RoundingMode"};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (strcmp(name->text, names[i]) == 0)
            return true;
    return false;
}

static const Type *function_sort(const Type *const *parts, size_t count)
{
    const Type *type = parts[count - 1];
    for (size_t i = count - 1; i-- > 0;)
        type = type_function(parts[i], type);
    return type;
}

/* The sort of this name, over its parameters. */
static const Type *find_sort(const TipChecker *checker, const TipNode *sort, size_t *arity)
{
    for (size_t i = 0; i < checker->type_parameters.count; i++)
        if (checker->type_parameters.items[i]->name == sort->name)
            return type_variable((unsigned)i);
    const Type *type = map_get(&checker->theory->sorts, sort->name);
    const size_t *declared = map_get(&checker->theory->arities, sort->name);
    *arity = declared ? *declared : 0;
    if (type && sort->indices.count == 0)
        return type;
    if (is_foreign_sort(sort->name))
        tip_give_up(checker, sort->span, text_format("the sort %s", sort->name->text));
    else
        tip_reject(checker, sort->span, "unknown sort %s", tip_quote(sort->name));
    return NULL;
}

const Type *tip_check_sort(TipChecker *checker, const TipNode *sort)
{
    guard_stack();
    size_t count = sort->kids.count;
    size_t arity = 0;
    bool is_function = sort->name == symbol_of("=>") && count >= 2;
    const Type *type = is_function ? NULL : find_sort(checker, sort, &arity);
    if (!is_function && !type)
        return NULL;
    if (!is_function && arity != count) {
        tip_reject(checker, sort->span, "the sort %s takes %zu argument%s, not %zu",
                   tip_quote(sort->name), arity, plural(arity), count);
        return NULL;
    }
    const Type **arguments = NEW_ARRAY(const Type *, count);
    for (size_t i = 0; i < count; i++) {
        arguments[i] = tip_check_sort(checker, sort->kids.items[i]);
        if (!arguments[i])
            return NULL;
    }
    if (count > 0)
        type = is_function ? function_sort(arguments, count) : type_substitute(type, arguments);
    if (count == 0 || type_fits(type))
        return type;
    tip_reject(checker, sort->span, "this sort is too large");
    return NULL;
}

/* Scopes */

static TipNodes *binders_named(TipChecker *checker, const Symbol *name)
{
    TipNodes *binders = map_get(&checker->scope, name);
    if (!binders) {
        binders = NEW(TipNodes);
        map_put(&checker->scope, name, binders);
    }
    return binders;
}

bool tip_check_binders(TipChecker *checker, const TipNodes *binders)
{
    Map seen = {0};
    for (size_t i = 0; i < binders->count; i++) {
        TipNode *binder = binders->items[i];
        if (binders->count > 1 && binder->name && !map_add(&seen, binder->name))
            return tip_reject(checker, binder->span, "%s is bound twice here",
                              tip_quote(binder->name));
        if (binder->sort)
            binder->type = tip_check_sort(checker, binder->sort);
        if (binder->sort && !binder->type)
            return false;
    }
    return true;
}

static void enter(TipChecker *checker, TipNode *binder)
{
    TipNodes *binders = binders_named(checker, binder->name);
    VECTOR_PUSH(binders, binder);
}

bool tip_check_under(TipChecker *checker, const TipNodes *binders, TipNode *term,
                     const Type *expected)
{
    for (size_t i = 0; i < binders->count; i++)
        if (binders->items[i]->name)
            enter(checker, binders->items[i]);
    checker->depth += binders->count;
    bool ok = tip_check_term(checker, term, expected);
    checker->depth -= binders->count;
    for (size_t i = 0; i < binders->count; i++)
        if (binders->items[i]->name)
            binders_named(checker, binders->items[i]->name)->count--;
    return ok;
}

/* Terms */

static bool agree(const TipChecker *checker, Span span, const Type *actual, const Type *expected)
{
    if (type_unify(actual, expected))
        return true;
    if (!type_fits(actual) || !type_fits(expected))
        return tip_reject(checker, span, "the sort of this is too large");
    return tip_reject(checker, span, "this has sort %s, where %s is needed",
                      tip_show_sort(actual, &checker->type_parameters),
                      tip_show_sort(expected, &checker->type_parameters));
}

/* Applies a value of type `function` to the kids of `node`, from number `first` on. */
static bool check_applied(TipChecker *checker, TipNode *node, size_t first, const Type *function)
{
    for (size_t i = first; i < node->kids.count; i++) {
        const Type *from = type_unknown(0);
        const Type *to = type_unknown(0);
        if (!type_unify(function, type_function(from, to)))
            return tip_reject(checker, node->kids.items[i]->span,
                              "a term of sort %s cannot take this argument",
                              tip_show_sort(function, &checker->type_parameters));
        if (!tip_check_term(checker, node->kids.items[i], from))
            return false;
        function = to;
    }
    return agree(checker, node->span, function, node->type);
}

/* (_ is C), or is-C. */
static TipGlobal *find_tester(const TipChecker *checker, TipNode *node)
{
    const Symbol *name = NULL;
    if (node->name == symbol_of("is") && node->indices.count == 1)
        name = node->indices.items[0]->name;
    else if (strncmp(node->name->text, "is-", 3) == 0 && node->indices.count == 0)
        name = symbol_of(node->name->text + 3);
    const TipGlobal *tested = name ? map_get(&checker->theory->globals, name) : NULL;
    if (!tested || tested->role != TIP_CONSTRUCTOR)
        return NULL;
    const Type *whole = tested->type;
    for (unsigned i = 0; i < tested->arity; i++)
        whole = whole->arguments[1];
    node->indices.count = 0;
    TipGlobal *tester = NEW(TipGlobal);
    *tester = (TipGlobal){.role = TIP_TESTER,
                          .name = node->name,
                          .type = type_function(whole, checker->theory->boolean),
                          .type_parameters = tested->type_parameters,
                          .arity = 1,
                          .constructor = tested->constructor};
    return tester;
}

static bool instantiate(TipChecker *checker, TipNode *node)
{
    unsigned count = node->global->type_parameters;
    node->instance = type_unknowns(count, 0);
    if (node->indices.count > 0 && node->indices.count != count)
        return tip_reject(checker, node->span, "%s takes %u sort%s, not %zu", tip_quote(node->name),
                          count, plural(count), node->indices.count);
    for (size_t i = 0; i < node->indices.count; i++) {
        node->instance[i] = tip_check_sort(checker, node->indices.items[i]);
        if (!node->instance[i])
            return false;
    }
    return true;
}

static bool check_ordered(const TipChecker *checker, const TipNode *node)
{
    const Type *type = type_resolve(node->instance[0]);
    if (type->kind == TYPE_FUNCTION
        || (type->kind == TYPE_DATA && !type->as.data->flat && !type_is_integer(type)))
        return tip_reject(checker, node->span, "%s compares integers, not values of sort %s",
                          node->name->text, tip_show_sort(type, &checker->type_parameters));
    return true;
}

static bool check_call(TipChecker *checker, TipNode *node)
{
    const TipGlobal *global = node->global;
    size_t count = node->kids.count;
    if (count < global->arity || (count > global->arity && !global->variadic))
        return tip_reject(checker, node->span, "%s takes %s%u argument%s, not %zu",
                          tip_quote(node->name), global->variadic ? "at least " : "", global->arity,
                          plural(global->arity), count);
    if (!instantiate(checker, node))
        return false;
    VECTOR_PUSH(&checker->uses, node);
    if (global->role == TIP_APPLY)
        return tip_check_term(checker, node->kids.items[0], node->instance[0])
               && check_applied(checker, node, 1, node->instance[0]);

    const Type *type = type_substitute(global->type, node->instance);
    const Type *parameter = NULL;
    for (size_t i = 0; i < count; i++) {
        if (i < global->arity) {
            parameter = type->arguments[0];
            type = type->arguments[1];
        }
        if (!tip_check_term(checker, node->kids.items[i], parameter))
            return false;
    }
    if (global->role >= TIP_LESS && global->role <= TIP_GREATER_EQUAL
        && !check_ordered(checker, node))
        return false;
    return agree(checker, node->span, type, node->type);
}

static const char *spelling_hint(const TipChecker *checker, const Symbol *name)
{
    Speller speller = {0};
    for (size_t i = 0; i < checker->theory->declared.count; i++)
        speller_add(&speller, checker->theory->declared.items[i]->name);
    return speller_hint(&speller, name);
}

static bool reject_unknown(const TipChecker *checker, const TipNode *node)
{
    const char *name = node->name->text;
    if (name[0] == '-' && name[1] && !name[1 + strspn(name + 1, "0123456789")])
        return tip_reject(checker, node->span, "a negative number is written (- %s)", name + 1);
    return tip_reject(checker, node->span, "unknown symbol %s%s", tip_quote(node->name),
                      spelling_hint(checker, node->name));
}

/* True for the operations of SMT-LIB's other theories that need no declared sort. */
static bool is_foreign_symbol(const Symbol *name)
{
    static const char *const names[] = {"/",       "to_real", "to_int", "is_int", "concat",
                                        "extract", "int2bv",  "select", "store",  "fp"};
    static const char *const prefixes[] = {"bv", "fp.", "re.", "seq.", "set.", "str."};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (strcmp(name->text, names[i]) == 0)
            return true;
    for (size_t i = 0; i < COUNT_OF(prefixes); i++)
        if (strncmp(name->text, prefixes[i], strlen(prefixes[i])) == 0)
            return true;
    return false;
}

/* Puts `meaning` in the place of `node`. It is checked afresh. */
static void expand(TipNode *node, const TipNode *meaning)
{
    TipNode use = *node;
    *node = *meaning;
    node->span = use.span;
    node->parameters = use.parameters;
    node->labels = use.labels;
    node->type = use.type;
}

static bool check_form(TipChecker *checker, TipNode *term);

/* The term that a label names is closed, so no binder around its use may capture in it. */
static bool check_label(TipChecker *checker, TipNode *node, const TipNode *named)
{
    Map scope = checker->scope;
    checker->scope = (Map){0};
    expand(node, tip_copy(named));
    bool ok = check_form(checker, node);
    checker->scope = scope;
    return ok;
}

/* ((_ divisible n) x) is (= (mod x n) 0), whatever the problem itself calls mod. */
static bool check_divisible(TipChecker *checker, TipNode *node)
{
    TipNode *divisor = node->indices.items[0];
    if (node->indices.count != 1 || node->kids.count != 1 || divisor->kind != TIP_NUMERAL
        || !divisor->name->text[strspn(divisor->name->text, "0")])
        return tip_reject(checker, node->span, "divisible takes a positive index and one argument");
    TipNode *remainder = tip_applied(tip_node(TIP_NAME, node->span, symbol_of("mod")), node->span,
                                     tip_append(node->kids, divisor));
    remainder->global = checker->theory->remainder;
    TipNode *zero = tip_node(TIP_NUMERAL, node->span, symbol_of("0"));
    expand(node, tip_applied(tip_node(TIP_NAME, node->span, symbol_of("=")), node->span,
                             tip_append(tip_one(remainder), zero)));
    return check_form(checker, node);
}

static bool check_name(TipChecker *checker, TipNode *node)
{
    if (node->global)
        return check_call(checker, node);
    if (node->sort) {
        const Type *stated = tip_check_sort(checker, node->sort);
        if (!stated || !agree(checker, node->span, stated, node->type))
            return false;
    }
    const TipNodes *binders = map_get(&checker->scope, node->name);
    if (node->indices.count == 0 && binders && binders->count > 0) {
        node->binder = VECTOR_LAST(binders);
        return check_applied(checker, node, 0, node->binder->type);
    }
    node->global = map_get(&checker->theory->globals, node->name);
    if (!node->global)
        node->global = find_tester(checker, node);
    if (node->global)
        return check_call(checker, node);
    const TipNode *named = map_get(&checker->theory->labels, node->name);
    if (named && node->kids.count + node->indices.count == 0)
        return check_label(checker, node, named);
    if (node->name == symbol_of("divisible") && node->indices.count > 0)
        return check_divisible(checker, node);
    if (!checker->open || node->indices.count > 0 || strchr("-/", node->name->text[0]))
        return is_foreign_symbol(node->name) ? tip_give_up(
                   checker, node->span, text_format("the operation %s", node->name->text))
                                             : reject_unknown(checker, node);
    const char *hint = spelling_hint(checker, node->name);
    if (*hint)
        diagnose_warning(checker->diagnostics, node->span, "%s is taken as a variable%s",
                         tip_quote(node->name), hint);
    node->binder = tip_node(TIP_NAME, node->span, node->name);
    node->binder->type = type_unknown(0);
    VECTOR_PUSH(&checker->free, node->binder);
    enter(checker, node->binder);
    return check_applied(checker, node, 0, node->binder->type);
}

static bool check_let(TipChecker *checker, TipNode *node)
{
    for (size_t i = 0; i < node->binders.count; i++) {
        TipNode *binder = node->binders.items[i];
        binder->type = type_unknown(0);
        if (!tip_check_term(checker, binder->kids.items[0], binder->type))
            return false;
    }
    return tip_check_binders(checker, &node->binders)
           && tip_check_under(checker, &node->binders, node->kids.items[0], node->type);
}

static bool check_lambda(TipChecker *checker, TipNode *node)
{
    if (!tip_check_binders(checker, &node->binders))
        return false;
    const Type *result = type_unknown(0);
    const Type *type = result;
    for (size_t i = node->binders.count; i-- > 0;)
        type = type_function(node->binders.items[i]->type, type);
    return tip_check_under(checker, &node->binders, node->kids.items[0], result)
           && agree(checker, node->span, type, node->type);
}

/* A name that is no constructor is a variable, and gets no global. */
static bool check_pattern(TipChecker *checker, TipNode *pattern, const Type *result)
{
    TipGlobal *global = pattern->name ? map_get(&checker->theory->globals, pattern->name) : NULL;
    if (!global || global->role != TIP_CONSTRUCTOR) {
        if (pattern->binders.count > 0)
            return tip_reject(checker, pattern->span, "%s is not a constructor",
                              tip_quote(pattern->name));
        TipNodes itself = tip_one(pattern);
        return tip_check_under(checker, &itself, pattern->kids.items[0], result);
    }
    pattern->global = global;
    if (pattern->binders.count != global->arity)
        return tip_reject(checker, pattern->span, "%s has %u field%s, not %zu",
                          tip_quote(pattern->name), global->arity, plural(global->arity),
                          pattern->binders.count);
    const Type *type = type_substitute(global->type, type_unknowns(global->type_parameters, 0));
    for (unsigned i = 0; i < global->arity; i++, type = type->arguments[1])
        pattern->binders.items[i]->type = type->arguments[0];
    return agree(checker, pattern->span, type, pattern->type)
           && tip_check_binders(checker, &pattern->binders)
           && tip_check_under(checker, &pattern->binders, pattern->kids.items[0], result);
}

static bool check_coverage(const TipChecker *checker, const TipNode *match)
{
    Map covered = {0};
    for (size_t i = 0; i < match->binders.count; i++) {
        if (!match->binders.items[i]->global)
            return true;
        (void)map_add(&covered, match->binders.items[i]->global->constructor);
    }
    const DataType *data = match->binders.items[0]->global->constructor->data;
    for (size_t i = 0; i < data->constructors.count; i++)
        if (!map_get(&covered, data->constructors.items[i]))
            return tip_reject(checker, match->kids.items[0]->span,
                              "the match on this has no case for %s",
                              tip_quote(data->constructors.items[i]->name));
    return true;
}

static bool check_match(TipChecker *checker, TipNode *node)
{
    const Type *scrutinee = type_unknown(0);
    if (!tip_check_term(checker, node->kids.items[0], scrutinee))
        return false;
    for (size_t i = 0; i < node->binders.count; i++) {
        node->binders.items[i]->type = scrutinee;
        if (!check_pattern(checker, node->binders.items[i], node->type))
            return false;
    }
    return check_coverage(checker, node);
}

static bool check_form(TipChecker *checker, TipNode *term)
{
    guard_stack();
    const Type *boolean = checker->theory->boolean;
    const Type *expected = term->type;
    switch (term->kind) {
    case TIP_NAME:
        return check_name(checker, term);
    case TIP_NUMERAL:
        return agree(checker, term->span, integer_type(), expected);
    case TIP_LITERAL:
        return tip_give_up(checker, term->span, "a literal that is no integer");
    case TIP_LET:
        return check_let(checker, term);
    case TIP_LAMBDA:
        return check_lambda(checker, term);
    case TIP_FORALL:
    case TIP_EXISTS:
        return agree(checker, term->span, boolean, expected)
               && tip_check_binders(checker, &term->binders)
               && tip_check_under(checker, &term->binders, term->kids.items[0], boolean);
    case TIP_MATCH:
        return check_match(checker, term);
    }
    UNREACHABLE();
}

bool tip_check_term(TipChecker *checker, TipNode *term, const Type *expected)
{
    bool closed = !checker->open && checker->depth + checker->type_parameters.count == 0;
    const TipNode *named = closed && term->labels.count > 0 ? tip_copy(term) : NULL;
    term->type = expected;
    if (!check_form(checker, term))
        return false;
    for (size_t i = 0; named && i < term->labels.count; i++)
        if (!map_get(&checker->theory->labels, term->labels.items[i]->name))
            map_put(&checker->theory->labels, term->labels.items[i]->name, named);
    return true;
}
