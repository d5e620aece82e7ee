#include "soundness/theory.h"

#include "certificate/definitions.h"
#include "soundness/claims.h"
#include "soundness/oracle.h"
#include "support/generate.h"
#include "support/unit.h"
#include "term/infer.h"
#include "term/integer.h"

#include <string.h>

enum {
    CANDIDATES = 8, /* For a new claim that survives a glance. */
};

typedef struct Model {
    Map types; /* By name. Type variable 0 is the argument. */
    Map terms;
} Model;

typedef struct Theory {
    Definitions definitions;
    Assumptions axioms;
    Claims laws;
    VECTOR(Model) models;
} Theory;

static const Source *without_comments(const Source *source)
{
    char *text = COPY_ARRAY(char, source->text, source->length + 1);
    for (char *at = text; (at = strchr(at, ';'));)
        memset(at, ' ', strcspn(at, "\n"));
    return source_of(source->path, text);
}

/* (KEYWORD (= LEFT RIGHT TYPE)...) */
static const Sequent *read_sequent(const Definitions *definitions, const Tree *tree)
{
    Equations equations = {0};
    for (size_t i = 1; i < tree->items.count; i++) {
        const Tree *const *parts = tree->items.items[i]->items.items;
        VECTOR_PUSH(&equations, (Equation){definitions_term(definitions, parts[1]),
                                           definitions_term(definitions, parts[2]),
                                           definitions_type(definitions, parts[3])});
    }
    Equation goal = VECTOR_POP(&equations);
    return sequent_new(equations, goal);
}

/* (model (NAME MEANING)...) */
static Model read_model(const Definitions *definitions, const Tree *tree)
{
    Model model = {0};
    for (size_t i = 1; i < tree->items.count; i++) {
        const Tree *const *pair = tree->items.items[i]->items.items;
        if (map_get(&definitions->data_types, pair[0]->word))
            map_put(&model.types, pair[0]->word, definitions_type(definitions, pair[1]));
        else
            map_put(&model.terms, pair[0]->word, definitions_term(definitions, pair[1]));
    }
    return model;
}

static void read_part(Theory *theory, const Tree *tree)
{
    if (tree_is_form(tree, "model")) {
        VECTOR_PUSH(&theory->models, read_model(&theory->definitions, tree));
        return;
    }
    const Sequent *sequent =
        sequent_with_scope(read_sequent(&theory->definitions, tree), false, NULL);
    Claim law = {.text = "", .sequent = sequent, .assumptions = theory->axioms};
    if (tree_is_form(tree, "axiom"))
        VECTOR_PUSH(&theory->axioms, (Assumption){"axiom", sequent, false});
    else
        VECTOR_PUSH(&theory->laws, COPY_ARRAY(Claim, &law, 1));
}

static const Theory *the_theory(void)
{
    static Theory *theory;
    if (theory)
        return theory;
    theory = NEW(Theory);
    Diagnostics *diagnostics = theory->definitions.diagnostics = NEW(Diagnostics);
    const Source *source = source_read(unit_path("tests/soundness/theory.laws"), diagnostics);
    const Tree *file = tree_read(without_comments(source), 0, diagnostics);
    assert_non_null(file);
    size_t at = 0;
    while (!tree_is_form(file->items.items[at], "model"))
        at++;
    assert_true(definitions_read(&theory->definitions, file->items.items, at));
    for (; at < file->items.count; at++)
        read_part(theory, file->items.items[at]);
    assert_int_equal(diagnostics->errors, 0);
    return theory;
}

const Claims *theory_laws(void)
{
    return &the_theory()->laws;
}

static const Sequent *some_law(Random *random)
{
    return theory_laws()->items[random_below(random, theory_laws()->count)]->sequent;
}

/* Three variables, and now and then a call on one of them. */
static Terms some_leaves(Random *random)
{
    static const char *const names[] = {"abs", "abs", "sink", "bits", "floor", "hop", "sumTo"};
    Terms leaves = {0};
    while (leaves.count < 3)
        VECTOR_PUSH(&leaves, variable_new(symbol_of("x"), integer_type(), false)->term);
    const Function *function = map_get(&the_theory()->definitions.functions,
                                       symbol_of(names[random_below(random, COUNT_OF(names))]));
    const Term *call = term_apply1(function->term, leaves.items[0]);
    if (random_below(random, 2) == 0)
        leaves.items[2] = call;
    return leaves;
}

static const Sequent *new_claim(Random *random)
{
    Terms leaves = some_leaves(random);
    Equations premises = {0};
    for (size_t count = random_below(random, 3); count > 0; count--)
        VECTOR_PUSH(&premises, generate_arithmetic(random, &leaves));
    const Sequent *claim = NULL;
    for (size_t i = 0; i < CANDIDATES; i++) {
        claim = sequent_new(premises, generate_arithmetic(random, &leaves));
        if (!oracle_falsify(sequent_with_scope(claim, true, NULL), RIGOUR_GLANCE, random))
            break;
    }
    return claim;
}

const Claim *theory_claim(Random *random)
{
    Claim *claim = NEW(Claim);
    size_t kind = random_below(random, 4);
    claim->text = "";
    claim->sequent = kind == 0 ? new_claim(random) : some_law(random);
    if (kind > 1)
        claim->sequent = claim_mutate(random, claim->sequent);

    const Assumptions *axioms = &the_theory()->axioms;
    for (size_t i = 0; i <= axioms->count; i++) {
        const Sequent *given = i < axioms->count ? axioms->items[i].statement : claim->sequent;
        if (i < axioms->count ? random_below(random, 4) > 0 : random_below(random, 16) == 0)
            VECTOR_PUSH(&claim->assumptions,
                        (Assumption){"given",
                                     sequent_with_scope(given, random_below(random, 2), NULL),
                                     false});
    }
    return claim;
}

size_t theory_models(void)
{
    return the_theory()->models.count;
}

static const Type *interpret_type(const Model *model, const Type *type)
{
    const Type **arguments = NEW_ARRAY(const Type *, type->count + 1);
    for (unsigned i = 0; i < type->count; i++)
        arguments[i] = interpret_type(model, type->arguments[i]);
    bool opaque = type->kind == TYPE_DATA && type->as.data->opaque;
    const Type *meaning = opaque ? map_get(&model->types, type->as.data->name) : NULL;
    if (meaning && meaning->variables == type->count)
        return type_substitute(meaning, arguments);
    return type->count > 0 ? type_rebuild(type, arguments) : type;
}

static const Sequent *with_types_of(const Model *model, const Sequent *sequent)
{
    Variables variables = sequent_variables(sequent);
    Substitution renaming = {0};
    for (size_t i = 0; i < variables.count; i++) {
        const Variable *old = variables.items[i];
        const Type *type = interpret_type(model, old->type);
        if (!type_equal(type, old->type))
            VECTOR_PUSH(&renaming, (Binding){old, variable_new(old->name, type, old->total)->term});
    }
    sequent = sequent_substitute(sequent, &renaming);
    Equations equations = sequent->premises;
    VECTOR_DETACH(&equations);
    VECTOR_PUSH(&equations, sequent->goal);
    for (size_t i = 0; i < equations.count; i++)
        equations.items[i].type = interpret_type(model, equations.items[i].type);
    Equation goal = VECTOR_POP(&equations);
    return sequent_new(equations, goal);
}

const Sequent *theory_interpret(const Sequent *sequent, size_t model)
{
    const Model *meanings = &the_theory()->models.items[model];
    const Sequent *instance = with_types_of(meanings, sequent);
    Program reached = {0};
    program_add_reachable_sequent(&reached, sequent);
    for (size_t i = 0; i < reached.functions.count; i++) {
        const Function *function = reached.functions.items[i];
        const Term *meaning = function->body ? NULL : map_get(&meanings->terms, function->name);
        if (!meaning)
            continue;
        if (!infer_check(&(Inference){0}, meaning, interpret_type(meanings, function->type)))
            return NULL;
        instance = sequent_replace(instance, function->term, meaning);
    }
    for (size_t side = 0; side < sequent_sides(instance); side++)
        if (!infer_check(&(Inference){0}, sequent_side(instance, side),
                         sequent_equation(instance, side)->type))
            return NULL;
    return sequent_equal(instance, sequent) ? sequent : instance;
}

bool theory_breaks_promise(const Function *function)
{
    return function->name == symbol_of("spin") || function->name == symbol_of("weigh");
}
