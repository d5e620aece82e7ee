#include "report/notation.h"

#include "front/module.h"

enum {
    SKETCH_SYMBOLS = 300
};

typedef struct Shown {
    Map seen;
    Functions functions;
    Terms stand_ins; /* For the loose indices, from 0. */
} Shown;

Notation notation_new(const Module *module)
{
    return (Notation){module, printer_new(), NEW(Shown), false};
}

Notation notation_for_steps(const Module *module)
{
    return notation_new(
        module && module_is_compiled(module) && !module->language->prints_steps ? NULL : module);
}

Notation notation_for_proofs(const Module *module)
{
    if (!module || !module->language->print_step)
        return notation_for_steps(module);
    Notation notation = notation_new(module);
    notation.retells = true;
    return notation;
}

const char *notation_variable(const Notation *notation, const Variable *variable)
{
    return notation_term(notation, term_variable(variable));
}

/* In a diff, the program of a claim is the new version. */
static bool is_old_version(const Module *module, const Function *function)
{
    const Claim *claim = module && module->claims.count > 0 ? module->claims.items[0] : NULL;
    return claim && claim->revision != REVISION_NONE && claim->program && !function->auxiliary
           && !map_get(&claim->program->members, function)
           && program_function(claim->program, function->name);
}

static void note_functions(const Notation *notation, const Term *term)
{
    const Module *module = notation->module;
    Functions *functions = &notation->shown->functions;
    size_t first = functions->count;
    term_collect_functions(term, &notation->shown->seen, functions);
    for (size_t i = first; i < functions->count; i++) {
        const Function *function = functions->items[i];
        if (is_old_version(module, function) && !module->language->print_term)
            printer_function_name(notation->printer, function,
                                  symbol_of(text_format("old_%s", function->name->text)));
    }
}

const char *notation_term(const Notation *notation, const Term *term)
{
    const Module *module = notation->module;
    note_functions(notation, term);
    Text out = {0};
    if (module && notation->retells)
        module->language->print_step(module, notation->printer, &out, term);
    else if (module && module->language->print_term)
        module->language->print_term(module, notation->printer, &out, term);
    else
        print_term(notation->printer, &out, term);
    return text_string(&out);
}

const char *notation_type(const Notation *notation, const Type *type)
{
    const Module *module = notation->module;
    if (!module || !module->language->print_type)
        return type_show(type);
    Text out = {0};
    module->language->print_type(module, &out, type);
    return text_string(&out);
}

const char *notation_value(const Notation *notation, const Term *value, const Type *type)
{
    const Module *module = notation->module;
    if (!type || !module || !module->language->print_value)
        return notation_term(notation, value);
    Text out = {0};
    module->language->print_value(module, notation->printer, &out, value, type);
    return text_string(&out);
}

/* `term` cut down to about `room` symbols, shared evenly among the subterms that need more. */
static const Term *prune(const Term *term, uint32_t room, const Term *ellipsis)
{
    if (term->size <= room || term->count == 0)
        return term;
    if (room <= term->count)
        return ellipsis;
    const Term **kids = NEW_ARRAY(const Term *, term->count);
    uint32_t share = (room - 1) / term->count;
    uint32_t spare = 0;
    uint32_t large = 0;
    for (unsigned i = 0; i < term->count; i++) {
        large += term->kids[i]->size > share;
        spare += term->kids[i]->size > share ? 0 : share - term->kids[i]->size;
    }
    for (unsigned i = 0; i < term->count; i++)
        kids[i] = prune(term->kids[i], share + (large ? spare / large : 0), ellipsis);
    return term_rebuild(term, kids);
}

/* A step that rewrites under a lambda or a pattern may show a part in which their variables are
   loose. */
static const Term *closed(const Notation *notation, const Term *term)
{
    Terms *stand_ins = &notation->shown->stand_ins;
    while (stand_ins->count < term->loose)
        VECTOR_PUSH(stand_ins, variable_new(symbol_of("bound"), NULL, false)->term);
    Terms values = {0};
    for (size_t index = term->loose; index-- > 0;)
        VECTOR_PUSH(&values, stand_ins->items[index]);
    return term->loose ? term_instantiate(term, values.count, values.items) : term;
}

static const Term *sketch(const Notation *notation, const Term *term)
{
    term = closed(notation, term);
    if (term->size <= SKETCH_SYMBOLS || notation->retells)
        return term;
    const Symbol *dots = symbol_of("...");
    const Constructor *ellipsis = data_add_constructor(data_new(dots, 0), dots, 0, NULL);
    return prune(term, SKETCH_SYMBOLS, term_constructor(ellipsis, NULL));
}

const char *notation_sketch(const Notation *notation, const Term *term)
{
    return notation_term(notation, sketch(notation, term));
}

static void add_equation(const Notation *notation, Text *out, const Equation *equation)
{
    text_printf(out, "%s = ", notation_sketch(notation, equation->left));
    text_add(out, notation_sketch(notation, equation->right));
}

const char *notation_sequent(const Notation *notation, const Sequent *sequent)
{
    Text out = {0};
    for (size_t i = 0; i < sequent->premises.count; i++) {
        add_equation(notation, &out, &sequent->premises.items[i]);
        text_add(&out, i + 1 < sequent->premises.count ? ", " : " => ");
    }
    add_equation(notation, &out, &sequent->goal);
    return text_string(&out);
}

const char *notation_goal(const Notation *notation, const Sequent *sequent)
{
    const Module *module = notation->module;
    if (!module || !module->language->print_sequent)
        return notation_sequent(notation, sequent);
    for (size_t side = 0; side < sequent_sides(sequent); side++) {
        sequent = sequent_with_side(sequent, side, sketch(notation, sequent_side(sequent, side)));
        note_functions(notation, sequent_side(sequent, side));
    }
    Text out = {0};
    module->language->print_sequent(module, notation->printer, &out, sequent);
    return text_string(&out);
}

const char *notation_equation(const Notation *notation, const Equation *equation)
{
    return notation_goal(notation, &(Sequent){.goal = *equation});
}

/* An auxiliary function that can be written is shown by its body, so that counts as shown too. */
static Functions helpers_shown(const Notation *notation)
{
    const Module *module = notation->module;
    Functions helpers = {0};
    for (size_t i = 0; module && i < notation->shown->functions.count; i++) {
        const Function *function = notation->shown->functions.items[i];
        bool is_helper = module->language->can_write
                             ? !module->language->can_write(module, function)
                             : function->auxiliary && !function->primitive;
        if (is_helper)
            VECTOR_PUSH(&helpers, function);
        if (function->body
            && (is_helper || (function->auxiliary && module->language->print_definition)))
            note_functions(notation, function->body);
    }
    return helpers;
}

ScriptLines notation_definitions(const Notation *notation)
{
    Functions helpers = helpers_shown(notation);
    ScriptLines lines = {0};
    for (size_t i = 0; i < helpers.count; i++) {
        const Function *helper = helpers.items[i];
        const Module *module = notation->module;
        if (!helper->body)
            continue;
        Text out = {0};
        if (module->language->print_definition)
            module->language->print_definition(module, notation->printer, &out, helper);
        else
            text_add(&out,
                     notation_equation(notation, &(Equation){helper->term, helper->body, NULL}));
        VECTOR_PUSH(&lines, text_string(&out));
    }
    return lines;
}

const char *notation_claim(const Notation *notation, const Sequent *sequent, bool with_helpers)
{
    for (size_t side = 0; side < sequent_sides(sequent); side++) {
        if (sequent_side(sequent, side)->size > SKETCH_SYMBOLS && !notation->retells)
            return NULL;
        note_functions(notation, sequent_side(sequent, side));
    }
    Functions helpers = helpers_shown(notation);
    for (size_t i = 0; i < helpers.count; i++)
        if (!with_helpers || !helpers.items[i]->body)
            return NULL;
    const Module *module = notation->module;
    if (module && module->language->state_claim)
        return module->language->state_claim(module, notation->printer, sequent, helpers);
    return helpers.count == 0 ? notation_goal(notation, sequent) : NULL;
}
