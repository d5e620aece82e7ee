#include "front/curry/encode/operands.h"

#include "base/guard.h"
#include "front/curry/encode/build.h"
#include "front/curry/encode/witness.h"

static bool calls(const Encoder *encoder, const Core *core, const char *name)
{
    return core->kind == CORE_CALL && core->count == 2
           && core->as.operation == curry_standard(encoder->file->program, name);
}

static bool is_comparison(const Encoder *encoder, const Core *core)
{
    static const char *const signs[] = {"==", "/=", "===", "/==", "<", "<=", ">", ">="};
    for (size_t i = 0; i < COUNT_OF(signs); i++)
        if (calls(encoder, core, signs[i]))
            return true;
    return false;
}

static void collect_comparisons(const Encoder *encoder, const Core *test, Cores *found)
{
    guard_stack();
    if (is_comparison(encoder, test))
        VECTOR_PUSH(found, test);
    for (size_t i = 0; calls(encoder, test, "&&") && i < test->count; i++)
        collect_comparisons(encoder, test->arguments[i], found);
}

/* Outside a property, a variable that is a function may choose. */
static bool may_choose(Encoder *encoder, const Statement *statement, const Core *test)
{
    Variables variables = core_variables(test);
    const Map *types = &statement->operation->rules.items[0]->types;
    for (size_t i = 0; !statement->is_property && i < variables.count; i++)
        if (!type_is_first_order(map_get(types, variables.items[i])))
            return true;
    return facts_expression(&encoder->as_written.facts, test) & FEATURES_OF_LOGIC;
}

static Relation relation_of(Encoder *encoder, const Statement *statement, const Core *comparison,
                            const Map *inputs)
{
    const Term *test = witness_computation(encoder, statement, comparison, inputs);
    const Term *left = witness_computation(encoder, statement, comparison->arguments[0], inputs);
    const Term *right = witness_computation(encoder, statement, comparison->arguments[1], inputs);
    const Runtime *runtime = encoder_compiler(encoder)->runtime;
    const Constructor *truth = encoder->file->program->boolean->constructors.items[true];
    const Term *value = runtime_function(runtime, "firstValue");
    return (Relation){.sign = comparison->as.operation->name->text,
                      .test = APPLY(runtime_function(runtime, "outcome"), test,
                                    term_constructor(runtime_encode(runtime, truth), NULL), left,
                                    right),
                      .operands = {APPLY(value, left), APPLY(value, right), NULL}};
}

const Relations *operands_of(Encoder *encoder, const Statement *statement, const Map *inputs)
{
    const CurryProgram *program = encoder->file->program;
    Sides sides = statement_sides(statement, statement->premise_count);
    if (!program->is_standard || statement->relation == RELATION_REPLACES
        || sides.right->kind != CORE_CONSTRUCTOR
        || sides.right->as.constructor != program->boolean->constructors.items[true])
        return NULL;
    Cores comparisons = {0};
    collect_comparisons(encoder, sides.left, &comparisons);
    if (comparisons.count == 0 || may_choose(encoder, statement, sides.left))
        return NULL;
    Relations *relations = NEW(Relations);
    for (size_t i = 0; i < comparisons.count; i++) {
        const Core *comparison = comparisons.items[i];
        VECTOR_PUSH(relations, relation_of(encoder, statement, comparison, inputs));
        if (comparison != sides.left)
            VECTOR_LAST(relations).text = span_text(comparison->span);
    }
    return relations;
}
