#include "front/curry/encode/witness.h"

#include "front/curry/encode/build.h"
#include "front/curry/encode/input.h"

static const Term *library(Encoder *encoder, const char *name)
{
    return runtime_function(encoder_compiler(encoder)->runtime, name);
}

static const Type *type_with(Encoder *encoder, const char *constructor)
{
    return type_data(runtime_constructor(encoder_compiler(encoder)->runtime, constructor)->data,
                     NULL);
}

static Equation says_yes(Encoder *encoder, const Term *test)
{
    const Constructor *yes = runtime_constructor(encoder_compiler(encoder)->runtime, "Yes");
    return (Equation){test, term_constructor(yes, NULL), type_data(yes->data, NULL)};
}

const Term *witness_computation(Encoder *encoder, const Statement *statement, const Core *part,
                                const Map *inputs)
{
    Variables variables = rule_extra_variables(statement->operation->rules.items[0]);
    Map values = {0};
    for (size_t i = 0; i < variables.count; i++)
        map_put(&values, variables.items[i],
                input_value(encoder, map_get(inputs, variables.items[i])));
    return compile_expression(encoder_compiler(encoder), part, &values);
}

/* The computations of the sides of a premise, or of the conclusion. */
static Equation compiled_sides(Encoder *encoder, const Statement *statement, size_t at,
                               const Map *inputs)
{
    Sides sides = statement_sides(statement, at);
    const Term *left = witness_computation(encoder, statement, sides.left, inputs);
    return (Equation){left, witness_computation(encoder, statement, sides.right, inputs), NULL};
}

Equation witness_equation(Encoder *encoder, const Statement *statement, const Variable *sought,
                          const Map *inputs)
{
    Equation code = compiled_sides(encoder, statement, statement->premise_count, inputs);
    const Term *value = input_value(encoder, term_variable(sought));
    const Term *left = APPLY(library(encoder, "membership"), code.left, value);
    const Term *right = APPLY(library(encoder, "membership"), code.right, value);
    const Term *both = library(encoder, "whenBothEnd");
    return (Equation){APPLY(both, left, right), APPLY(both, right, left),
                      type_with(encoder, "Has")};
}

Equation witness_closed_equation(Encoder *encoder, Sides sides)
{
    Compiler *compiler = encoder_compiler(encoder);
    const Term *left = compile_expression(compiler, sides.left, &(Map){0});
    const Term *right = compile_expression(compiler, sides.right, &(Map){0});
    return says_yes(encoder, APPLY(library(encoder, "sameValues"), left, right));
}

const Type *witness_probe_type(Encoder *encoder)
{
    return type_with(encoder, "Look");
}

static const Term *results(Encoder *encoder, const Variable *probe, const Term *code)
{
    return APPLY(library(encoder, "results"),
                 probe ? APPLY(library(encoder, "probed"), term_variable(probe), code) : code);
}

const Term *witness_finding(Encoder *encoder, const Statement *statement, const Variable *probe,
                            const Map *inputs)
{
    static const char *const judges[] = {
        [RELATION_SAME_SET] = "sameSet",   [RELATION_SAME_MULTISET] = "sameMultiset",
        [RELATION_ONE_VALUE] = "oneValue", [RELATION_SUBSET] = "subset",
        [RELATION_SUPERSET] = "superset",  [RELATION_REPLACES] = "sameSet"};
    Equation code = compiled_sides(encoder, statement, statement->premise_count, inputs);
    const Term *finding =
        APPLY(library(encoder, judges[statement->relation]), results(encoder, probe, code.left),
              results(encoder, probe, code.right));
    const Constructor *truth = encoder->file->program->boolean->constructors.items[true];
    for (size_t i = statement->is_property ? statement->premise_count : 0; i-- > 0;)
        finding = APPLY(
            library(encoder, "provided"), compiled_sides(encoder, statement, i, inputs).left,
            term_constructor(runtime_encode(encoder->compiler->runtime, truth), NULL), finding);
    return finding;
}

Equation witness_failure(Encoder *encoder, const Term *finding)
{
    return (Equation){APPLY(library(encoder, "leftReport"), finding),
                      APPLY(library(encoder, "rightReport"), finding),
                      type_with(encoder, "Silent")};
}

Equation witness_success(Encoder *encoder, const Term *finding)
{
    return says_yes(encoder, APPLY(library(encoder, "holds"), finding));
}
