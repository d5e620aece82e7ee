#include "front/curry/lower/context.h"

/* Two functions, each applied to the first of their arguments. */
typedef struct Cut {
    CurryProgram *program;
    Sides applied;
    Cores given;
    Cores rest;
} Cut;

static const Core *applied_to(const Core *function, const Cores *arguments)
{
    return core_apply(function->span, function, arguments->count, arguments->items);
}

static const char *call_text(const char *function, const Cores *arguments)
{
    Text text = {0};
    text_add(&text, function);
    for (size_t i = 0; i < arguments->count; i++)
        text_printf(&text, " %s", arguments->items[i]->as.variable->name->text);
    return text_string(&text);
}

/* The context `body` around the variable `hole`, which shares what it stands for. */
static Context context_of(const Cut *cut, const Core *hole, const Core *body, const Cores *others,
                          const char *text)
{
    Context context = {.text = text_format("\\f -> %s", text), .arguments = cut->given};
    VECTOR_DETACH(&context.arguments);
    Cores patterns = {0};
    VECTOR_PUSH(&patterns, hole);
    for (size_t i = 0; i < others->count; i++) {
        VECTOR_PUSH(&patterns, others->items[i]);
        VECTOR_PUSH(&context.arguments, others->items[i]);
    }
    Span span = cut->applied.left->span;
    Operation *around = operation_new(symbol_of("context"), span, PROVENANCE_MADE, patterns.count);
    VECTOR_PUSH(&around->rules, core_rule(span, patterns, body));
    context.sides = (Sides){applied_to(core_call(span, around, 1, &cut->applied.left), others),
                            applied_to(core_call(span, around, 1, &cut->applied.right), others)};
    return context;
}

static Context calling_twice(const Cut *cut)
{
    Cores again = {0};
    Cores both = cut->rest;
    VECTOR_DETACH(&both);
    for (size_t i = 0; i < cut->rest.count; i++) {
        const Symbol *name = cut->rest.items[i]->as.variable->name;
        VECTOR_PUSH(&again, core_fresh(text_format("%s'", name->text)));
        VECTOR_PUSH(&both, VECTOR_LAST(&again));
    }
    const Core *hole = core_fresh("g");
    Cores calls = {0};
    VECTOR_PUSH(&calls, applied_to(hole, &cut->rest));
    VECTOR_PUSH(&calls, applied_to(hole, &again));
    const char *name = cut->given.count > 0 ? "g" : "f";
    const char *text =
        text_format("(%s, %s)", call_text(name, &cut->rest), call_text(name, &again));
    if (cut->given.count > 0)
        text = text_format("let g = %s in %s", call_text("f", &cut->given), text);
    return context_of(cut, hole, core_tuple(cut->program, hole->span, &calls), &both, text);
}

static Context forcing(const Cut *cut)
{
    const Core *hole = core_fresh("g");
    const Core *parts[] = {hole, core_tuple(cut->program, hole->span, &(Cores){0})};
    return context_of(cut, hole,
                      core_call(hole->span, curry_standard(cut->program, "seq"), 2, parts),
                      &(Cores){0}, text_format("%s `seq` ()", call_text("f", &cut->given)));
}

Contexts contexts_for(CurryProgram *program, Facts *facts, Sides functions, const Type *type,
                      const Cores *arguments)
{
    bool may_choose =
        (facts_expression(facts, functions.left) | facts_expression(facts, functions.right))
        & FEATURES_OF_LOGIC;
    for (; type->kind == TYPE_FUNCTION; type = type->arguments[1])
        may_choose |= !type_is_first_order(type->arguments[0]);
    bool holds_calls = !functions.left->passive || !functions.right->passive;
    Contexts contexts = {0};
    for (size_t at = 0; at < arguments->count; at++) {
        Cut cut = {.program = program,
                   .given = {arguments->items, at, 0},
                   .rest = {arguments->items + at, arguments->count - at, 0}};
        cut.applied = (Sides){applied_to(functions.left, &cut.given),
                              applied_to(functions.right, &cut.given)};
        bool does_work =
            core_missing(cut.applied.left) == 0 || core_missing(cut.applied.right) == 0;
        if (does_work)
            VECTOR_PUSH(&contexts, forcing(&cut));
        if (may_choose && (does_work || (at == 0 && holds_calls)))
            VECTOR_PUSH(&contexts, calling_twice(&cut));
    }
    return contexts;
}
