#include "front/tip/theory.h"

#include <string.h>

typedef struct Builtin {
    const char *name;
    TipRole role;
    /* A letter for each argument, then one for the result: Bool, Int, or the type parameter a. A
       plus sign after the last argument lets it repeat. */
    const char *rank;
    Primitive primitive;
} Builtin;

static const Builtin builtins[] = {
    {"not", TIP_NOT, "BB", PRIMITIVE_NONE},
    {"and", TIP_AND, "B+B", PRIMITIVE_NONE},
    {"or", TIP_OR, "B+B", PRIMITIVE_NONE},
    {"xor", TIP_XOR, "BB+B", PRIMITIVE_NONE},
    {"=>", TIP_IMPLIES, "BB+B", PRIMITIVE_NONE},
    {"ite", TIP_ITE, "Baaa", PRIMITIVE_NONE},
    {"=", TIP_EQUAL, "aa+B", PRIMITIVE_EQUAL},
    {"distinct", TIP_DISTINCT, "aa+B", PRIMITIVE_NONE},
    {"@", TIP_APPLY, "aa+a", PRIMITIVE_NONE},
    {"<", TIP_LESS, "aa+B", PRIMITIVE_NONE},
    {"<=", TIP_LESS_EQUAL, "aa+B", PRIMITIVE_LESS_EQUAL},
    {">", TIP_GREATER, "aa+B", PRIMITIVE_NONE},
    {">=", TIP_GREATER_EQUAL, "aa+B", PRIMITIVE_NONE},
    {"+", TIP_ARITHMETIC, "I+I", PRIMITIVE_ADD},
    {"-", TIP_ARITHMETIC, "I+I", PRIMITIVE_SUBTRACT},
    {"*", TIP_ARITHMETIC, "I+I", PRIMITIVE_MULTIPLY},
    {"div", TIP_ARITHMETIC, "II+I", PRIMITIVE_DIV},
    {"mod", TIP_ARITHMETIC, "III", PRIMITIVE_MOD},
    {"abs", TIP_ARITHMETIC, "II", PRIMITIVE_NONE},
};

static TipGlobal *add_global(TipTheory *theory, const char *name, TipRole role)
{
    TipGlobal *global = NEW(TipGlobal);
    global->role = role;
    global->name = symbol_of(name);
    map_put(&theory->globals, global->name, global);
    return global;
}

static void add_builtin(TipTheory *theory, const Builtin *builtin)
{
    TipGlobal *global = add_global(theory, builtin->name, builtin->role);
    global->primitive = builtin->primitive;
    for (size_t at = strlen(builtin->rank); at-- > 0;) {
        char letter = builtin->rank[at];
        global->variadic |= letter == '+';
        if (letter == '+')
            continue;
        const Type *type = letter == 'I' ? integer_type() : theory->boolean;
        if (letter == 'a') {
            type = type_variable(0);
            global->type_parameters = 1;
        }
        global->arity += global->type != NULL;
        global->type = global->type ? type_function(type, global->type) : type;
    }
    global->specialised = builtin->role != TIP_ITE && builtin->role != TIP_APPLY;
}

static void add_booleans(TipTheory *theory)
{
    static const char *const names[] = {"false", "true"};
    theory->boolean = boolean_type();
    const DataType *data = theory->boolean->as.data;
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        TipGlobal *global = add_global(theory, names[i], TIP_CONSTRUCTOR);
        global->constructor = data->constructors.items[i];
        global->type = theory->boolean;
    }
    program_add_data(theory->program, data);
    map_put(&theory->sorts, data->name, theory->boolean);
}

TipTheory *tip_theory_new(void)
{
    TipTheory *theory = NEW(TipTheory);
    theory->program = NEW(Program);
    add_booleans(theory);
    map_put(&theory->sorts, symbol_of("Int"), integer_type());
    for (size_t i = 0; i < COUNT_OF(builtins); i++)
        add_builtin(theory, &builtins[i]);
    theory->equality = map_get(&theory->globals, symbol_of("="));
    theory->order = map_get(&theory->globals, symbol_of("<="));
    theory->remainder = map_get(&theory->globals, symbol_of("mod"));
    return theory;
}

DataType *tip_element_sort(const Symbol *name)
{
    DataType *data = data_new(name, 0);
    const Type *type = type_data(data, NULL);
    data_add_constructor(data, symbol_of("First"), 0, NULL);
    data_add_constructor(data, symbol_of("Next"), 1, COPY_ARRAY(const Type *, &type, 1));
    data->flat = true;
    return data;
}

const Term *tip_truth(const TipTheory *theory, bool truth)
{
    return term_constructor(theory->boolean->as.data->constructors.items[truth], NULL);
}

const Term *tip_ite(const TipTheory *theory, const Term *test, const Term *yes, const Term *no)
{
    /* A negated test becomes the plain one, so that proofs meet it in one form. */
    bool negated = test->kind == TERM_CASE && test->as.patterns->data == theory->boolean->as.data
                   && term_equal(test->kids[1], tip_truth(theory, true))
                   && term_equal(test->kids[2], tip_truth(theory, false));
    const Term *branches[] = {negated ? yes : no, negated ? no : yes};
    return term_case(patterns_new(theory->boolean->as.data, NULL), negated ? test->kids[0] : test,
                     branches);
}

const Term *tip_not(const TipTheory *theory, const Term *term)
{
    return tip_ite(theory, term, tip_truth(theory, false), tip_truth(theory, true));
}
