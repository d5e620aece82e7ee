#include "report/notation.h"

#include "front/module.h"

enum {
    SKETCH_SYMBOLS = 300
};

Notation notation_new(const Module *module)
{
    return (Notation){module, printer_new()};
}

Notation notation_for_steps(const Module *module)
{
    return notation_new(module && module_is_compiled(module) ? NULL : module);
}

const char *notation_variable(const Notation *notation, const Variable *variable)
{
    return notation_term(notation, term_variable(variable));
}

const char *notation_term(const Notation *notation, const Term *term)
{
    const Module *module = notation->module;
    Text out = {0};
    if (module && module->language->print_term)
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

const char *notation_sketch(const Notation *notation, const Term *term)
{
    if (term->size <= SKETCH_SYMBOLS)
        return notation_term(notation, term);
    const Symbol *dots = symbol_of("...");
    const Constructor *ellipsis = data_add_constructor(data_new(dots, 0), dots, 0, NULL);
    return notation_term(notation, prune(term, SKETCH_SYMBOLS, term_constructor(ellipsis, NULL)));
}

const char *notation_equation(const Notation *notation, const Equation *equation)
{
    const char *left = notation_sketch(notation, equation->left);
    return text_format("%s = %s", left, notation_sketch(notation, equation->right));
}

const char *notation_sequent(const Notation *notation, const Sequent *sequent)
{
    Text out = {0};
    for (size_t i = 0; i < sequent->premises.count; i++)
        text_printf(&out, "%s%s", notation_equation(notation, &sequent->premises.items[i]),
                    i + 1 < sequent->premises.count ? ", " : " => ");
    text_add(&out, notation_equation(notation, &sequent->goal));
    return text_string(&out);
}
