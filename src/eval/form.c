/* form.c: the forms of each domain. */
#include "base/guard.h"
#include "eval/grammar.h"
#include "eval/number.h"
#include "term/polarity.h"
#include "term/substitute.h"

enum {
    LARGEST_INTEGER = 32, /* Beyond these two, only the literals of the problem are tried. */
    SMALLEST_INTEGER = -8,
    LARGEST_RESULT = 3, /* Of a function; with -1 as the smallest. */
    MOST_LITERALS = 48,
    LITERAL_COST = 3,
};

/* A form under construction. A data type is taken as a function of no arguments. */
typedef struct Draft {
    Domain *domain;
    Variables arguments;
    const Type *result;
    Variables variables;
    VECTOR(Domain *) parts;
    bool empty; /* Some part has no value. */
    bool may_loop;
} Draft;

static const Type *final_result(const Type *type)
{
    while (type->kind == TYPE_FUNCTION)
        type = type->arguments[1];
    return type;
}

/* A part of the given type that may depend on `scope`. */
static const Term *add_part(Draft *draft, const Variables *scope, const Type *type, bool total)
{
    Domains *domains = draft->domain->domains;
    bool is_code = type_is_integer(type) && scope->count == 0 && draft->result->as.data->flat;
    draft->empty |= total && !least_constructor(domains, final_result(type));
    for (size_t i = scope->count; i-- > 0;)
        type = type_function(scope->items[i]->type, type);
    const Variable *variable = variable_new(symbol_of("part"), type, total);
    Domain *part = is_code ? domain_of_codes(domains) : domain_of(domains, type, total);
    VECTOR_PUSH(&draft->variables, variable);
    VECTOR_PUSH(&draft->parts, part);
    const Term *term = variable->term;
    for (size_t i = 0; i < scope->count; i++)
        term = term_apply1(term, scope->items[i]->term);
    return term;
}

static Form *form_new(Domains *domains, const Term *term, const Variables *variables)
{
    Form *form = NEW(Form);
    form->term = term;
    form->count = (unsigned)variables->count;
    form->variables = variables->items;
    form->template = machine_compile(domains->machine, term, variables->count, variables->items);
    return form;
}

const Form *form_constant(Domains *domains, const Term *term)
{
    return form_new(domains, term, &(Variables){0});
}

static void insert_form(Forms *forms, const Form *form)
{
    VECTOR_PUSH(forms, form);
    size_t at = forms->count - 1;
    for (; at > 0 && forms->items[at - 1]->cost > form->cost; at--)
        forms->items[at] = forms->items[at - 1];
    forms->items[at] = form;
}

/* Adds the form with this body and the parts added since the last one. */
static void finish(Draft *draft, const Term *body, unsigned cost)
{
    if (!draft->empty) {
        const Variables *arguments = &draft->arguments;
        const Term *term = body->kind == TERM_BOTTOM
                               ? body
                               : term_lambdas(arguments->count, arguments->items, body);
        Form *form = form_new(draft->domain->domains, term, &draft->variables);
        form->parts = draft->parts.items;
        form->cost = cost;
        form->may_loop = draft->may_loop;
        if (term->kind == TERM_CONSTRUCTOR && !data_is_integer(term->as.constructor->data))
            form->constructor = term->as.constructor;
        insert_form(&draft->domain->forms, form);
    }
    *draft =
        (Draft){.domain = draft->domain, .arguments = draft->arguments, .result = draft->result};
}

static void add_constructor(Draft *draft, const Constructor *constructor, bool is_least)
{
    bool flat = constructor->data->flat;
    const Variables *scope = flat ? &(Variables){0} : &draft->arguments;
    const Term **fields = NEW_ARRAY(const Term *, constructor->arity);
    unsigned recursive = 0;
    for (unsigned i = 0; i < constructor->arity; i++) {
        const Type *type = type_of_field(constructor, i, draft->result);
        fields[i] = add_part(draft, scope, type, flat || draft->domain->total);
        recursive += type_equal(type, draft->result);
    }
    unsigned cost = recursive > 0 ? recursive : !is_least && constructor->arity > 0;
    finish(draft, term_constructor(constructor, fields), cost);
}

static void add_constructors(Draft *draft)
{
    const DataType *data = draft->result->as.data;
    const Constructor *least = least_constructor(draft->domain->domains, draft->result);
    if (least)
        add_constructor(draft, least, true);
    for (size_t i = 0; i < data->constructors.count; i++)
        if (data->constructors.items[i] != least)
            add_constructor(draft, data->constructors.items[i], false);
}

static unsigned integer_cost(long number)
{
    unsigned size = (unsigned)(number < 0 ? 1 - number : number);
    return size <= 4 ? size : 4 + size / 4;
}

static void add_integers(Draft *draft)
{
    bool is_result = draft->arguments.count > 0;
    for (long number = 0; number < (is_result ? LARGEST_RESULT : LARGEST_INTEGER); number++)
        finish(draft, term_small(number), integer_cost(number));
    for (long number = -1; !draft->domain->codes && number >= (is_result ? -1 : SMALLEST_INTEGER);
         number--)
        finish(draft, term_small(number), integer_cost(number));
}

static Variables without(const Variables *variables, size_t at)
{
    Variables rest = {0};
    for (size_t i = 0; i < variables->count; i++)
        if (i != at)
            VECTOR_PUSH(&rest, variables->items[i]);
    return rest;
}

static const Variable *argument_new(const Type *type, size_t position)
{
    static const char *const names[] = {"x", "y", "z"};
    const char *name = type->kind == TYPE_FUNCTION ? "k" : names[position % COUNT_OF(names)];
    return variable_new(symbol_of(name), type, false);
}

/* \x y -> case x of { C a b -> part y a b; ... }

   A total one leaves alone the functions in a negative type: \x -> case x of { MkU f -> f x } has
   no bottom in it, and yet loops when it is wrapped in MkU and given to itself. */
static void add_examination(Draft *draft, size_t at)
{
    const Variable *argument = draft->arguments.items[at];
    const DataType *data = argument->type->as.data;
    if (data->constructors.count == 0)
        return;
    bool negative = data_is_negative(data);
    const Term **branches = NEW_ARRAY(const Term *, data->constructors.count);
    for (size_t i = 0; i < data->constructors.count; i++) {
        const Constructor *constructor = data->constructors.items[i];
        Variables scope = without(&draft->arguments, at);
        Variables fields = {0};
        for (unsigned j = 0; j < constructor->arity; j++) {
            const Variable *field = argument_new(type_of_field(constructor, j, argument->type), j);
            VECTOR_PUSH(&fields, field);
            bool risky = negative && type_holds_function(field->type);
            if (risky && draft->domain->total)
                continue;
            VECTOR_PUSH(&scope, field);
            draft->may_loop |= risky;
        }
        branches[i] = add_part(draft, &scope, draft->result, draft->domain->total);
        if (constructor->arity > 0)
            branches[i] = term_abstract(branches[i], constructor->arity, fields.items);
    }
    finish(draft, term_case(patterns_new(data, NULL), argument->term, branches), 1);
}

/* \x y -> case x <= 0 of { False -> part x y; True -> part x y; }, and the like. */
static void add_comparisons(Draft *draft, size_t at)
{
    static const struct {
        long bound;
        unsigned cost;
    } comparisons[] = {{0, 1}, {1, 2}, {-1, 2}, {2, 3}};
    for (size_t i = 0; i < COUNT_OF(comparisons); i++) {
        const Term *branches[2];
        for (size_t j = 0; j < COUNT_OF(branches); j++)
            branches[j] = add_part(draft, &draft->arguments, draft->result, draft->domain->total);
        const Term *test = term_primitive(PRIMITIVE_LESS_EQUAL, draft->arguments.items[at]->term,
                                          term_small(comparisons[i].bound));
        finish(draft, term_if(test, branches[true], branches[false]), comparisons[i].cost);
    }
}

/* \k y -> part y (k (part y)) */
static void add_call(Draft *draft, size_t at)
{
    const Variable *argument = draft->arguments.items[at];
    Variables scope = without(&draft->arguments, at);
    bool total = draft->domain->total;
    const Term *call = argument->term;
    const Type *type = argument->type;
    for (; type->kind == TYPE_FUNCTION; type = type->arguments[1])
        call = term_apply1(call, add_part(draft, &scope, type->arguments[0], total));
    const Term *rest = add_part(draft, &scope, type_function(type, draft->result), total);
    finish(draft, term_apply1(rest, call), 1);
}

static void make_forms(Domain *domain)
{
    Draft draft = {.domain = domain, .result = domain->type};
    for (; draft.result->kind == TYPE_FUNCTION; draft.result = draft.result->arguments[1]) {
        const Variable *argument = argument_new(draft.result->arguments[0], draft.arguments.count);
        VECTOR_PUSH(&draft.arguments, argument);
    }
    if (data_is_integer(draft.result->as.data))
        add_integers(&draft);
    else
        add_constructors(&draft);
    for (size_t i = 0; i < draft.arguments.count; i++) {
        const Variable *argument = draft.arguments.items[i];
        if (type_equal(argument->type, draft.result))
            finish(&draft, argument->term, 0);
        if (argument->type->kind == TYPE_FUNCTION)
            add_call(&draft, i);
        else if (type_is_integer(argument->type))
            add_comparisons(&draft, i);
        else
            add_examination(&draft, i);
    }
    if (!domain->total)
        finish(&draft, term_bottom(), 0);
}

/* A small literal is among the forms already, and only moves up: a search would explore all that
   follows a repeated form twice. */
static void take_literal(Domain *domain, const Term *literal)
{
    Forms *forms = &domain->forms;
    size_t kept = 0;
    for (size_t i = 0; i < forms->count; i++)
        if (!term_equal(forms->items[i]->term, literal))
            forms->items[kept++] = forms->items[i];
    forms->count = kept;
    finish(&(Draft){.domain = domain}, literal, LITERAL_COST);
}

static void take_literals(Domain *domain)
{
    const Terms *literals = &domain->domains->literals;
    for (; domain->literals_taken < literals->count; domain->literals_taken++) {
        const Term *literal = literals->items[domain->literals_taken];
        if (domain_is_integer(domain) && domain_admits(domain, term_number(literal)))
            take_literal(domain, literal);
    }
}

const Forms *domain_forms(Domain *domain)
{
    if (!domain->has_forms) {
        make_forms(domain);
        domain->has_forms = true;
    }
    if (domain->literals_taken < domain->domains->literals.count)
        take_literals(domain);
    return &domain->forms;
}

const Form *domain_form_of(Domain *domain, const Constructor *constructor)
{
    const Forms *forms = domain_forms(domain);
    for (size_t i = 0; i < forms->count; i++) {
        const Form *form = forms->items[i];
        if (constructor ? form->constructor == constructor : form->term->kind == TERM_BOTTOM)
            return form;
    }
    return NULL;
}

static void note_literal(Domains *domains, mpz_srcptr number)
{
    const Term *literal = term_integer(number);
    for (size_t i = 0; i < domains->literals.count; i++)
        if (domains->literals.items[i] == literal)
            return;
    VECTOR_PUSH(&domains->literals, literal);
}

void domains_note_literals(Domains *domains, const Term *term)
{
    guard_stack();
    for (unsigned i = 0; i < term->count; i++)
        domains_note_literals(domains, term->kids[i]);
    if (!term_number(term))
        return;
    mpz_t number;
    mpz_init(number);
    mpz_sub_ui(number, term_number(term), 1);
    /* Those that come early in any case are left out. */
    for (int i = 0; i < 3 && domains->literals.count < MOST_LITERALS; i++) {
        if (mpz_cmpabs_ui(number, LITERAL_COST) > 0)
            note_literal(domains, number);
        mpz_add_ui(number, number, 1);
    }
}
