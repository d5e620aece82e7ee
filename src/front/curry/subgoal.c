/* An equation of HLL compares partial results, its variables may be partial, and its functions do
   not choose. A law compares only values, for finite values and for functions that may choose. So a
   subgoal is a law only where those differences cannot show. */
#include "front/curry/subgoal.h"

#include "front/curry/encode/claims.h"
#include "front/curry/print.h"
#include "front/curry/show.h"
#include "term/integer.h"

typedef struct Subgoal {
    Encoder *encoder;
    Printer *printer;
    const Sequent *sequent;
    Variables variables;
    const char *definitions; /* Empty, or from " where" on. */
} Subgoal;

/* What its variables are. */
typedef struct Census {
    size_t partial;
    size_t higher_order;
} Census;

static const char *name_of(const Subgoal *subgoal, size_t at)
{
    return printer_variable_name(subgoal->printer, subgoal->variables.items[at]);
}

static bool has_answers(const Encoder *encoder, const Type *type)
{
    DataTypes types = type_data_types(type);
    for (size_t i = 0; i < types.count; i++)
        if (encoder_is_answer(encoder, types.items[i]))
            return true;
    return false;
}

/* False if it is about searches or runs, or if a variable would be taken for an operation. */
static bool has_syntax(const Subgoal *subgoal)
{
    const Encoder *encoder = subgoal->encoder;
    Program reached = {0};
    program_add_reachable_sequent(&reached, subgoal->sequent);
    for (size_t i = 0; i < reached.functions.count; i++)
        if (encoder_source(encoder, reached.functions.items[i]).is_search
            || curry_is_runtime(encoder, reached.functions.items[i]))
            return false;
    for (size_t i = 0; i < subgoal->variables.count; i++)
        if (has_answers(encoder, subgoal->variables.items[i]->type)
            || curry_operation_named(encoder->file, symbol_of(name_of(subgoal, i))))
            return false;
    return true;
}

/* Null unless the text is a well-typed law over just the variables of the subgoal. */
static const Statement *read_back(const Subgoal *subgoal, const char *text)
{
    const Statement *law =
        curry_read_statement(subgoal->encoder->file, source_of("subgoal", text), NEW(Diagnostics));
    return law && !law->unsupported
                   && rule_extra_variables(law->operation->rules.items[0]).count
                          == subgoal->variables.count
               ? law
               : NULL;
}

static const Type *at_numbers(const Encoder *encoder, const Type *type)
{
    const Type **numbers = NEW_ARRAY(const Type *, type->variables);
    for (unsigned i = 0; i < type->variables; i++)
        numbers[i] = type_data(encoder->file->program->numbers, NULL);
    return type_substitute(type, numbers);
}

/* "forall (x :: T). " for the variables whose types `law` leaves too open, or else empty. A proof
   takes the numbers for any type, so those need not be said. */
static const char *quantifier(const Subgoal *subgoal, const Statement *law)
{
    const CoreRule *rule = law->operation->rules.items[0];
    Variables read = rule_extra_variables(rule);
    Text binders = {0};
    for (size_t i = 0; i < subgoal->variables.count; i++) {
        const Type *type = subgoal->variables.items[i]->type;
        for (size_t j = 0; j < read.count; j++)
            if (read.items[j]->name == symbol_of(name_of(subgoal, i))
                && !type_equal(at_numbers(subgoal->encoder, map_get(&rule->types, read.items[j])),
                               at_numbers(subgoal->encoder, type)))
                text_printf(&binders, " (%s :: %s)", name_of(subgoal, i), curry_show_type(type));
    }
    return binders.length > 0 ? text_format("forall%s. ", text_string(&binders)) : "";
}

/* True if sides with the same values are equal: they have no partial result that is not a value. */
static bool values_say_all(const Subgoal *subgoal, const Statement *law)
{
    Facts *facts = &subgoal->encoder->as_written.facts;
    Sides sides = statement_sides(law, law->premise_count);
    unsigned features = facts_expression(facts, sides.left) | facts_expression(facts, sides.right);
    return !(features & FEATURES_OF_FAILURE)
           || (subgoal->encoder->semantics == SEMANTICS_LAZY
               && type_is_flat(subgoal->sequent->goal.type));
}

static const char *operand(const Subgoal *subgoal, const Term *term)
{
    return curry_print_operand(subgoal->encoder, subgoal->printer, term);
}

static bool has_properties(const Subgoal *subgoal)
{
    const Operation *sign = curry_operation_named(subgoal->encoder->file, symbol_of("<~>"));
    return sign && sign->builtin == BUILTIN_COMBINATOR;
}

/* The functions of a property have one value for each argument, as total ones of HLL do. */
static const char *as_property(const Subgoal *subgoal)
{
    Text out = {0};
    const Sequent *sequent = subgoal->sequent;
    for (size_t i = 0; i < sequent->premises.count; i++) {
        Equation premise = sequent->premises.items[i];
        if (term_equal(premise.right, term_boolean(true)))
            text_printf(&out, "%s ==> ", operand(subgoal, premise.left));
        else if (type_is_flat(premise.type))
            text_printf(&out, "%s == %s ==> ", operand(subgoal, premise.left),
                        operand(subgoal, premise.right));
        else
            return NULL;
    }
    return text_format("%s%s <~> %s%s", text_string(&out), operand(subgoal, sequent->goal.left),
                       operand(subgoal, sequent->goal.right), subgoal->definitions);
}

/* Replacement takes in partial arguments and results. */
static const char *as_replacement(const Subgoal *subgoal)
{
    Text head = {0};
    for (size_t i = 0; i < subgoal->variables.count; i++)
        text_printf(&head, "%s ", name_of(subgoal, i));
    Equation goal = subgoal->sequent->goal;
    return text_format(
        "(\\%s-> %s) <=> (\\%s-> %s)%s", text_string(&head),
        curry_print_term(subgoal->encoder, subgoal->printer, goal.left), text_string(&head),
        curry_print_term(subgoal->encoder, subgoal->printer, goal.right), subgoal->definitions);
}

static Census census_of(const Variables *variables)
{
    Census census = {0};
    for (size_t i = 0; i < variables->count; i++) {
        census.partial += !variables->items[i]->total;
        census.higher_order += !type_is_first_order(variables->items[i]->type);
    }
    return census;
}

const char *curry_state_subgoal(Encoder *encoder, Printer *printer, const Sequent *sequent,
                                Functions helpers)
{
    Subgoal subgoal = {encoder, printer, sequent, sequent_variables(sequent), ""};
    if (!has_syntax(&subgoal) || !type_is_first_order(sequent->goal.type))
        return NULL;
    for (size_t i = 0; i < helpers.count; i++)
        subgoal.definitions =
            text_format("%s%s%s", subgoal.definitions, i > 0 ? "; " : " where ",
                        curry_print_definition(encoder, printer, helpers.items[i]));
    const char *text =
        text_format("%s%s", curry_print_sequent(encoder, printer, sequent), subgoal.definitions);
    const Statement *law = read_back(&subgoal, text);
    if (!law)
        return NULL;
    const char *types = quantifier(&subgoal, law);
    bool suits_property = has_properties(&subgoal) && !*types;
    Census census = census_of(&subgoal.variables);
    if (census.partial > 0)
        return suits_property && census.partial == subgoal.variables.count
                       && census.higher_order == 0 && sequent->premises.count == 0
                   ? as_replacement(&subgoal)
                   : NULL;
    if (!values_say_all(&subgoal, law))
        return NULL;
    if (census.higher_order > 0)
        return suits_property ? as_property(&subgoal) : NULL;
    text = text_format("%s%s", types, text);
    law = read_back(&subgoal, text);
    return law && !curry_claim(encoder, law)->unsupported ? text : NULL;
}
