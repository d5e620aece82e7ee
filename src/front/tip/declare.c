#include "front/tip/declare.h"

#include "base/guard.h"
#include "front/tip/check.h"
#include "front/tip/print.h"
#include "term/inhabit.h"
#include "term/unify.h"

#include <stdlib.h>
#include <string.h>

static bool take_parameters(TipChecker *checker, const TipNode *node)
{
    checker->type_parameters = node->parameters;
    return tip_check_binders(checker, &node->parameters);
}

/* Sorts */

static bool add_sort(const TipChecker *checker, const TipNode *name, const Type *type, size_t arity)
{
    if (map_get(&checker->theory->sorts, name->name))
        return tip_reject(checker, name->span, "the sort %s exists already", tip_quote(name->name));
    map_put(&checker->theory->sorts, name->name, type);
    map_put(&checker->theory->arities, name->name, COPY_ARRAY(size_t, &arity, 1));
    return true;
}

static size_t stated_arity(const TipNode *header)
{
    return strtoul(header->indices.items[0]->name->text, NULL, 10);
}

static bool declare_sort(const TipChecker *checker, const TipNode *header)
{
    if (stated_arity(header) > 0)
        return tip_give_up(checker, header->span, "an uninterpreted sort with parameters");
    DataType *data = tip_element_sort(header->name);
    VECTOR_PUSH(&checker->theory->declared_sorts, data);
    return add_sort(checker, header, type_data(data, NULL), 0);
}

static bool define_sort(TipChecker *checker, const TipNode *header)
{
    const Type *type =
        take_parameters(checker, header) ? tip_check_sort(checker, header->sort) : NULL;
    return type && add_sort(checker, header, type, header->parameters.count);
}

/* Globals */

/* Its type is from the types of `arguments` to `result`. It may hide a built-in operation. */
static TipGlobal *add_global(const TipChecker *checker, TipRole role, TipNode *name,
                             const TipNodes *arguments, const Type *result)
{
    const TipGlobal *earlier = map_get(&checker->theory->globals, name->name);
    if (earlier && earlier->span.source) {
        tip_reject(checker, name->span, "%s is declared already, at line %zu",
                   tip_quote(name->name), span_position(earlier->span).line);
        return NULL;
    }
    if (earlier && earlier->role != TIP_ARITHMETIC && earlier->role != TIP_XOR) {
        tip_reject(checker, name->span, "%s is built in", name->name->text);
        return NULL;
    }
    TipGlobal *global = NEW(TipGlobal);
    *global = (TipGlobal){.role = role,
                          .name = name->name,
                          .span = name->span,
                          .type = result,
                          .type_parameters = (unsigned)checker->type_parameters.count,
                          .arity = (unsigned)arguments->count,
                          .header = name};
    for (size_t i = arguments->count; i-- > 0;)
        global->type = type_function(arguments->items[i]->type, global->type);
    map_put(&checker->theory->globals, name->name, global);
    VECTOR_PUSH(&checker->theory->declared, global);
    return global;
}

static bool add_constructor(TipChecker *checker, DataType *data, const Type *whole, TipNode *node,
                            bool is_alone)
{
    const TipNodes *fields = &node->binders;
    TipGlobal *global = tip_check_binders(checker, fields)
                            ? add_global(checker, TIP_CONSTRUCTOR, node, fields, whole)
                            : NULL;
    if (!global)
        return false;
    const Type **types = NEW_ARRAY(const Type *, fields->count);
    for (size_t i = 0; i < fields->count; i++)
        types[i] = fields->items[i]->type;
    global->constructor = data_add_constructor(data, node->name, global->arity, types);

    TipNodes argument = tip_one(tip_node(TIP_NAME, node->span, NULL));
    argument.items[0]->type = whole;
    for (unsigned i = 0; i < global->arity; i++) {
        TipGlobal *selector =
            add_global(checker, TIP_SELECTOR, fields->items[i], &argument, types[i]);
        if (!selector)
            return false;
        selector->constructor = global->constructor;
        selector->field = i;
        selector->specialised = !is_alone;
    }
    return true;
}

static DataType *open_datatype(const TipChecker *checker, const TipNode *header,
                               const TipNode *body)
{
    size_t arity = body->parameters.count;
    if (header->indices.count > 0 && stated_arity(header) != arity) {
        tip_reject(checker, header->indices.items[0]->span,
                   "the definition of %s has %zu parameters", tip_quote(header->name), arity);
        return NULL;
    }
    DataType *data = data_new(header->name, (unsigned)arity);
    const Type **parameters = NEW_ARRAY(const Type *, arity);
    for (unsigned i = 0; i < arity; i++)
        parameters[i] = type_variable(i);
    return add_sort(checker, header, type_data(data, parameters), arity) ? data : NULL;
}

static bool fill_datatype(TipChecker *checker, DataType *data, const TipNode *body)
{
    const Type *whole = map_get(&checker->theory->sorts, data->name);
    bool ok = take_parameters(checker, body);
    for (size_t i = 0; ok && i < body->kids.count; i++)
        ok = add_constructor(checker, data, whole, body->kids.items[i], body->kids.count == 1);
    program_add_data(checker->theory->program, data);
    return ok;
}

static bool declare_datatypes(TipChecker *checker, const TipCommand *command)
{
    size_t count = command->headers.count;
    DataType **types = NEW_ARRAY(DataType *, count);
    for (size_t i = 0; i < count; i++) {
        types[i] = open_datatype(checker, command->headers.items[i], command->bodies.items[i]);
        if (!types[i])
            return false;
    }
    for (size_t i = 0; i < count; i++)
        if (!fill_datatype(checker, types[i], command->bodies.items[i]))
            return false;
    for (size_t i = 0; i < count; i++)
        if (!type_has_total_value(map_get(&checker->theory->sorts, types[i]->name)))
            return tip_reject(checker, command->headers.items[i]->span, "%s has no finite value",
                              tip_quote(types[i]->name));
    return true;
}

static TipGlobal *add_function(TipChecker *checker, TipRole role, TipNode *header)
{
    bool ok = take_parameters(checker, header) && tip_check_binders(checker, &header->binders);
    const Type *result = ok ? tip_check_sort(checker, header->sort) : NULL;
    TipGlobal *global = result ? add_global(checker, role, header, &header->binders, result) : NULL;
    header->type = result;
    return global;
}

static bool declare_function(TipChecker *checker, TipNode *header)
{
    TipGlobal *global =
        add_function(checker, header->parameters.count > 0 ? TIP_OPAQUE : TIP_CONSTANT, header);
    if (!global)
        return false;
    global->specialised = true;
    if (global->role == TIP_CONSTANT)
        global->variable = variable_new(global->name, global->type, false);
    return true;
}

/* What definitions need */

static bool has_variable(const Type *type)
{
    guard_stack();
    type = type_resolve(type);
    for (unsigned i = 0; type->unknowns && i < type->count; i++)
        if (has_variable(type->arguments[i]))
            return true;
    return type->variables > 0;
}

/* True if one of these names needs to know a type that is a parameter where it is used. */
static bool needs_types(const TipNodes *uses)
{
    for (size_t i = 0; i < uses->count; i++) {
        const TipNode *use = uses->items[i];
        for (unsigned j = 0; use->global->specialised && j < use->global->type_parameters; j++)
            if (!type_fits(use->instance[j]) || has_variable(use->instance[j]))
                return true;
    }
    return false;
}

static void add_constants(const TipNodes *uses, Map *seen, TipGlobals *constants)
{
    for (size_t i = 0; i < uses->count; i++) {
        TipGlobal *global = uses->items[i]->global;
        if (global->role == TIP_CONSTANT && map_add(seen, global))
            VECTOR_PUSH(constants, global);
        for (size_t j = 0; j < global->constants.count; j++)
            if (map_add(seen, global->constants.items[j]))
                VECTOR_PUSH(constants, global->constants.items[j]);
    }
}

/* Functions that are defined together share their constants. */
static void settle_group(TipGlobal *const *group, const TipNodes *uses, size_t count)
{
    Map seen = {0};
    TipGlobals constants = {0};
    for (size_t i = 0; i < count; i++)
        add_constants(&uses[i], &seen, &constants);
    for (bool changed = true; changed;) {
        changed = false;
        for (size_t i = 0; i < count; i++) {
            group[i]->constants = constants;
            if (!group[i]->specialised && needs_types(&uses[i]))
                changed = group[i]->specialised = true;
        }
    }
}

static bool define_functions(TipChecker *checker, const TipCommand *command)
{
    size_t count = command->headers.count;
    TipGlobal **group = NEW_ARRAY(TipGlobal *, count);
    TipNodes *uses = NEW_ARRAY(TipNodes, count);
    for (size_t i = 0; i < count; i++) {
        group[i] = add_function(checker, TIP_DEFINED, command->headers.items[i]);
        if (!group[i])
            return false;
        group[i]->body = command->bodies.items[i];
        group[i]->recursive = command->kind == TIP_DEFINE_FUNS_REC;
    }
    for (size_t i = 0; i < count; i++) {
        const TipNode *header = group[i]->header;
        checker->type_parameters = header->parameters;
        checker->uses = (TipNodes){0};
        if (!tip_check_under(checker, &header->binders, group[i]->body, header->type))
            return false;
        uses[i] = checker->uses;
        for (size_t j = 0; !group[i]->recursive && j < uses[i].count; j++)
            if (uses[i].items[j]->global == group[i])
                return tip_reject(checker, uses[i].items[j]->span,
                                  "%s calls itself, so it needs define-fun-rec",
                                  tip_quote(header->name));
    }
    settle_group(group, uses, count);
    return true;
}

/* Formulas */

static const TipFormula *check_formula(TipChecker *checker, TipNode *node, const Type *expected)
{
    if (!take_parameters(checker, node) || !tip_check_term(checker, node, expected))
        return NULL;
    TipFormula *formula = NEW(TipFormula);
    *formula = (TipFormula){node, node->span, checker->free, (unsigned)node->parameters.count};
    for (size_t i = 0; i <= checker->free.count; i++) {
        const TipNode *typed = i < checker->free.count ? checker->free.items[i] : node;
        if (!type_fits(typed->type)) {
            tip_reject(checker, typed->span, "the sort of this is too large");
            return NULL;
        }
        (void)type_generalize(typed->type, &formula->type_parameters);
    }
    return formula;
}

const TipFormula *tip_check_open(TipTheory *theory, TipNode *term, const Type *expected,
                                 Diagnostics *diagnostics)
{
    TipChecker checker = {.theory = theory, .diagnostics = diagnostics, .open = true};
    return check_formula(&checker, term, expected ? expected : type_unknown(0));
}

static bool state_formula(TipChecker *checker, const TipCommand *command, TipFormulas *formulas)
{
    const TipFormula *formula =
        check_formula(checker, command->bodies.items[0], checker->theory->boolean);
    if (formula)
        VECTOR_PUSH(formulas, formula);
    return formula != NULL;
}

static bool other_command(const TipChecker *checker, const TipNode *name)
{
    const char *word = name->name->text;
    if (text_is_among(word,
                      " push pop reset reset-assertions check-sat-assuming declare-codatatypes "))
        return tip_give_up(checker, name->span, text_format("the command %s", word));
    if (text_is_among(word, " set-logic set-info set-option check-sat echo exit ")
        || strncmp(word, "get-", 4) == 0)
        return true;
    return tip_reject(checker, name->span, "unknown command %s", tip_quote(name->name));
}

static bool carry_out(TipChecker *checker, const TipCommand *command)
{
    size_t headers = command->headers.count;
    if (headers > 0 && command->bodies.count > 0 && headers != command->bodies.count)
        return tip_reject(checker, command->headers.items[0]->span,
                          "%zu things are declared here, and %zu defined", headers,
                          command->bodies.count);
    switch (command->kind) {
    case TIP_DECLARE_SORT:
        return declare_sort(checker, command->headers.items[0]);
    case TIP_DEFINE_SORT:
        return define_sort(checker, command->headers.items[0]);
    case TIP_DECLARE_DATATYPES:
        return declare_datatypes(checker, command);
    case TIP_DECLARE_FUN:
        return declare_function(checker, command->headers.items[0]);
    case TIP_DEFINE_FUN:
    case TIP_DEFINE_FUNS_REC:
        return define_functions(checker, command);
    case TIP_ASSERT:
        return state_formula(checker, command, &checker->theory->assertions);
    case TIP_PROVE:
        return state_formula(checker, command, &checker->theory->goals);
    case TIP_OTHER_COMMAND:
        return other_command(checker, command->headers.items[0]);
    }
    UNREACHABLE();
}

bool tip_declare(TipTheory *theory, const TipFile *file, Diagnostics *diagnostics)
{
    for (size_t i = 0; i < file->commands.count; i++)
        if (!carry_out(&(TipChecker){.theory = theory, .diagnostics = diagnostics},
                       &file->commands.items[i]))
            return false;
    return true;
}
