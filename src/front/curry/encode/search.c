#include "front/curry/encode/search.h"

#include "base/guard.h"
#include "eval/readback.h"
#include "front/curry/encode/build.h"
#include "front/curry/show.h"
#include "term/integer.h"

struct Solver {
    const Runtime *runtime;
    const Goal *goal;
    Notation notation;
    Machine *machine;
    Value *rest; /* The answers still to come. */
    bool has_crashed;
};

/* The reading of one answer. */
typedef struct Decoding {
    Solver *solver;
    Budget *budget;
    Map unbound; /* A variable for each address. */
} Decoding;

/* `body` with the values of `variables` beside its own. The runtime has no types to mind. */
static const Core *with_bindings(CurryProgram *program, const Core *body,
                                 const Variables *variables)
{
    Cores uses = cores_of_variables(variables);
    const Core *parts[] = {body, core_list(program, body->span, &uses)};
    return core_constructor(body->span, curry_tuple(program, 2), 2, parts);
}

const Term *goal_compile(CurryProgram *program, const Goal *goal, Compiler *compiler)
{
    const Variables *variables = &goal->variables;
    const Core *body =
        variables->count ? with_bindings(program, goal->body, variables) : goal->body;
    Operation *whole = operation_new(symbol_of("goal"), body->span, PROVENANCE_MADE, 0);
    VECTOR_PUSH(&whole->rules, core_rule(body->span, (Cores){0}, body));
    return APPLY(runtime_function(compiler->runtime, "values"),
                 term_function(compile_operation(compiler, whole)));
}

Solver *solver_new(CurryProgram *program, const Goal *goal, Compiler *compiler)
{
    const Term *answers = goal_compile(program, goal, compiler);
    Solver *solver = NEW(Solver);
    solver->runtime = compiler->runtime;
    solver->goal = goal;
    solver->notation.numerals = program->numerals;
    solver->machine = machine_new();
    solver->rest = machine_load(solver->machine, answers);
    return solver;
}

/* _a to _z, then _a1 and so on, in order of appearance. */
static const Core *decode_unbound(Decoding *decoding, Value *address)
{
    uint64_t number = 0;
    for (;;) {
        Head head = machine_force(decoding->solver->machine, address, decoding->budget);
        if (head.outcome != OUTCOME_CONSTRUCTOR)
            return NULL;
        if (head.constructor->arity == 0)
            break;
        number = number * 8 + head.constructor->index;
        address = head.fields[0];
    }
    const Core *variable = map_get_number(&decoding->unbound, number);
    if (!variable) {
        size_t count = decoding->unbound.count;
        char letter = (char)('a' + count % 26);
        variable = core_fresh(count < 26 ? text_format("_%c", letter)
                                         : text_format("_%c%zu", letter, count / 26));
        map_put_number(&decoding->unbound, number, variable);
    }
    return variable;
}

static const Core *decode_number(const Decoding *decoding, Value *integer)
{
    const Term *number = value_read(decoding->solver->machine, integer, 1, decoding->budget).term;
    return term_number(number) ? core_constructor((Span){0}, number->as.constructor, 0, NULL)
                               : NULL;
}

/* Null if the budget runs out. */
static const Core *decode(Decoding *decoding, Value *value)
{
    guard_stack();
    const Runtime *runtime = decoding->solver->runtime;
    Head head = machine_force(decoding->solver->machine, value, decoding->budget);
    if (head.outcome != OUTCOME_CONSTRUCTOR)
        return NULL;
    const Constructor *constructor = map_get(&runtime->decoded, head.constructor);
    if (!constructor && head.constructor == runtime_constructor(runtime, "Unbound"))
        return decode_unbound(decoding, head.fields[0]);
    if (!constructor && head.constructor->name == symbol_of("Number"))
        return decode_number(decoding, head.fields[0]);
    if (!constructor) {
        Operation *function = operation_new(symbol_of("_function"), (Span){0}, PROVENANCE_MADE, 1);
        return core_call((Span){0}, function, 0, NULL);
    }
    const Core **fields = NEW_ARRAY(const Core *, constructor->arity);
    for (unsigned i = 0; i < constructor->arity; i++) {
        fields[i] = decode(decoding, head.fields[i]);
        if (!fields[i])
            return NULL;
    }
    return core_constructor((Span){0}, constructor, constructor->arity, fields);
}

static const char *show_answer(const Solver *solver, const Core *answer)
{
    const Variables *variables = &solver->goal->variables;
    if (variables->count == 0)
        return curry_show(&solver->notation, answer);
    Text out = {0};
    const Core *bindings = answer->arguments[1];
    for (size_t i = 0; i < variables->count; i++, bindings = bindings->arguments[1])
        text_printf(&out, "%s%s = %s", i == 0 ? "{" : ", ", variables->items[i]->name->text,
                    curry_show(&solver->notation, bindings->arguments[0]));
    text_printf(&out, "} %s", curry_show(&solver->notation, answer->arguments[0]));
    return text_string(&out);
}

const char *solver_next(Solver *solver, Budget *budget)
{
    Head head = machine_force(solver->machine, solver->rest, budget);
    solver->has_crashed = head.outcome == OUTCOME_BOTTOM;
    if (head.outcome != OUTCOME_CONSTRUCTOR || head.constructor->arity == 0)
        return NULL;
    const Core *answer = decode(&(Decoding){.solver = solver, .budget = budget}, head.fields[0]);
    if (!answer)
        return NULL;
    solver->rest = head.fields[1];
    return show_answer(solver, answer);
}

bool solver_has_crashed(const Solver *solver)
{
    return solver->has_crashed;
}
