#include "front/lambda/retell.h"

#include "base/guard.h"
#include "front/calculus/calculus.h"
#include "front/lambda/erase.h"
#include "front/lambda/notation.h"
#include "front/module.h"
#include "term/reduce.h"

enum {
    SHOWN_NODES = 150,
    LARGEST_TERM = 100 * 1000,
    STEPS_TO_KNOT = 4, /* Y g is two steps from it. */
};

/* A term that shows as the name of a definition, which reduces to it. */
typedef struct Fold {
    const Term *term;
    const Term *definition;
    const struct Fold *next; /* With the same hash. */
} Fold;

struct Reteller {
    CalculusFile *file;
    LambdaCompiler *compiler;
    Map defined; /* The names that the file gives a meaning. */
    Map chosen;  /* Those of the variables shown. */
    Map folds;   /* By hash. */
    Map worded;  /* For each variable and function, what shows in its place. */
};

/* False for a function that the encoding has made, and for an import that the file hides. */
static bool has_name(Reteller *reteller, const Function *function)
{
    if (!map_get(&reteller->defined, function->name))
        return false;
    Phrase name = {.kind = PHRASE_NAME, .name = function->name};
    const Term *meant = scope_resolve(&reteller->file->scope, NULL, &name, &(Diagnostics){0});
    return meant && meant->kind == TERM_FUNCTION
           && map_get(&reteller->compiler->encoder.meanings, meant->as.function) == function->term;
}

static const Term *folded(const Reteller *reteller, const Term *term)
{
    for (const Fold *fold = map_get_number(&reteller->folds, term->hash); fold; fold = fold->next)
        if (term_equal(fold->term, term))
            return fold->definition;
    return term;
}

static void add_fold(Reteller *reteller, const Term *term, const Function *definition)
{
    Fold fold = {term, definition->term, map_get_number(&reteller->folds, term->hash)};
    map_put_number(&reteller->folds, term->hash, COPY_ARRAY(Fold, &fold, 1));
}

/* A recursive definition comes back as the self-application that its fixed point ties, or as a part
   of its group. */
static void add_folds(Reteller *reteller, const Function *definition)
{
    const Term *term = definition->body;
    if (term->kind != TERM_APPLY)
        return;
    if (term->kids[0]->kind == TERM_FUNCTION && !has_name(reteller, term->kids[0]->as.function))
        add_fold(reteller, term, definition);
    for (int step = 0; term && step <= STEPS_TO_KNOT; step++, term = term_reduce(term, 1)) {
        if (term->kind == TERM_APPLY && term->count == 2 && term->kids[0]->kind == TERM_LAMBDA
            && term_equal(term->kids[0], term->kids[1])) {
            add_fold(reteller, term, definition);
            return;
        }
    }
}

Reteller *reteller_new(const Module *module, LambdaCompiler *compiler)
{
    Reteller *reteller = NEW(Reteller);
    *reteller = (Reteller){module->state, .compiler = compiler};
    Symbols names = module_names(module);
    for (size_t i = 0; i < names.count; i++)
        map_add(&reteller->defined, names.items[i]);
    const Functions *definitions = &compiler->encoder.definitions;
    for (size_t i = 0; i < definitions->count; i++)
        add_folds(reteller, definitions->items[i]);
    return reteller;
}

static const Term *fold_all(const Reteller *reteller, const Term *term)
{
    guard_stack();
    for (unsigned i = 0; term->kind != TERM_APPLY && i < term->count; i++)
        term = term_with_kid(term, i, fold_all(reteller, term->kids[i]));
    if (term->kind != TERM_APPLY)
        return term;
    const Term *result = fold_all(reteller, term->kids[0]);
    for (unsigned i = 1; i < term->count; i++)
        result = folded(reteller, term_apply1(result, fold_all(reteller, term->kids[i])));
    return result;
}

static const Term *named_apart(Reteller *reteller, const Variable *variable)
{
    const Map *free = &reteller->file->scope.variables;
    if (map_get(free, variable->name) == variable
        || variable->term == reteller->compiler->undefined)
        return variable->term;
    const Symbol *name = variable->name;
    for (size_t suffix = 1; map_get(&reteller->defined, name) || map_get(free, name)
                            || !map_add(&reteller->chosen, name);
         suffix++)
        name = symbol_of(text_format("%s%zu", variable->name->text, suffix));
    return variable_new(name, NULL, false)->term;
}

/* The digits of a numeral that has the binders of encode_numeral, as a variable; or null. */
static const Term *numeral_of(Reteller *reteller, const Term *term)
{
    if (term_arity(term) != 2 || term->as.name != symbol_of("f")
        || term->kids[0]->as.name != symbol_of("x"))
        return NULL;
    size_t number = 0;
    for (const Term *rest = term->kids[0]->kids[0]; rest->kind == TERM_APPLY; rest = rest->kids[1])
        number++;
    const Symbol *digits = symbol_of(text_format("%zu", number));
    if (map_get(&reteller->defined, digits) || !term_equal(term, encode_numeral(number)))
        return NULL;
    if (!map_get(&reteller->worded, digits))
        map_put(&reteller->worded, digits, variable_new(digits, NULL, false)->term);
    return map_get(&reteller->worded, digits);
}

static const Term *word(Reteller *reteller, const Term *term);

static const Term *word_name(Reteller *reteller, const Term *term)
{
    bool is_variable = term->kind == TERM_VARIABLE;
    const Term *key = is_variable ? term->as.variable->term : term->as.function->term;
    const Term *worded = map_get(&reteller->worded, key);
    if (worded)
        return worded;
    if (is_variable)
        worded = named_apart(reteller, term->as.variable);
    else if (has_name(reteller, term->as.function))
        worded = key;
    else
        worded = word(reteller, term->as.function->body);
    map_put(&reteller->worded, key, worded);
    return worded;
}

/* `term` with no name but those that the file can write. */
static const Term *word(Reteller *reteller, const Term *term)
{
    guard_stack();
    if (term->kind == TERM_VARIABLE || term->kind == TERM_FUNCTION)
        return word_name(reteller, term);
    const Term *numeral = numeral_of(reteller, term);
    if (numeral)
        return numeral;
    const Term **kids = NEW_ARRAY(const Term *, term->count);
    for (unsigned i = 0; i < term->count; i++)
        kids[i] = word(reteller, term->kids[i]);
    return term_rebuild(term, kids);
}

static const Term *retell(Reteller *reteller, const Term *term)
{
    term = lambda_erase(reteller->compiler, term);
    if (term->size > LARGEST_TERM)
        term = term_elide(term, LARGEST_TERM);
    return word(reteller, fold_all(reteller, term));
}

const char *retell_term(Reteller *reteller, const Term *term)
{
    return lambda_show(term_elide(retell(reteller, term), SHOWN_NODES));
}

/* A variable for a tree or a value stays free, and so stands for any term. */
static const char *quantifiers_of(Reteller *reteller, const Sequent *sequent)
{
    Text out = {0};
    Variables variables = sequent_variables(sequent);
    for (size_t i = 0; i < variables.count; i++) {
        const Type *type = variables.items[i]->type;
        if (type->kind == TYPE_DATA
            && program_data(&reteller->file->scope.data, type->as.data->name) == type->as.data)
            text_printf(&out, "%s%s : %s", out.length ? ", " : "forall ",
                        retell_term(reteller, variables.items[i]->term), type_show(type));
    }
    text_add(&out, out.length ? ". " : "");
    return text_string(&out);
}

const char *retell_claim(Reteller *reteller, const Sequent *sequent)
{
    if (sequent->premises.count > 0)
        return NULL;
    const char *sides[2] = {0};
    for (size_t side = 0; side < COUNT_OF(sides); side++) {
        const Term *term = retell(reteller, sequent_side(sequent, side));
        if (term->size > SHOWN_NODES || term_contains(term, term_bottom())
            || term_contains(term, reteller->compiler->undefined))
            return NULL;
        sides[side] = lambda_show(term);
    }
    return text_format("%s%s = %s", quantifiers_of(reteller, sequent), sides[0], sides[1]);
}
