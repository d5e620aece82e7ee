#include "report/haskell/phrase.h"

#include "base/guard.h"
#include "conjecture/signature.h"
#include "discover/atom.h"
#include "front/surface/types/check.h"
#include "front/surface/types/class.h"
#include "report/haskell/sorts.h"

/* A type argument of a word, and what the core took it to be. */
typedef struct Pin {
    const Ty *unknown;
    const Ty *type;
} Pin;

typedef struct Typing {
    const Lexicon *lexicon;
    World *world;
    Statement *statement;
    Map variables;            /* From the core's. */
    PhraseVariables scope;    /* Those of the lambdas around. */
    VECTOR(Phrase *) phrases; /* Each after its parts. */
    VECTOR(Pin) pins;
    Tys constraints;
    bool is_ill;
} Typing;

static const Ty *number_type(const Typing *typing)
{
    return ty_constructor(
        world_type(typing->world, typing->lexicon->has_integer ? "Integer" : "Int"));
}

/* Inference */

static const Word *number_word(const Typing *typing, const Constructor *literal)
{
    TyVars variables = {0};
    VECTOR_PUSH(&variables, tyvar_new(tyvar_letter(0)));
    const Ty *type = ty_variable(variables.items[0]);
    Tys context = {0};
    VECTOR_PUSH(&context, ty_apply(ty_constructor(world_type(typing->world, "Num")), 1, &type));
    Word word = {literal->name->text, .scheme = ty_forall(variables, context, type),
                 .type = number_type(typing)};
    return COPY_ARRAY(Word, &word, 1);
}

static const Word *composition_word(const Typing *typing)
{
    Definition *compose = world_definition(typing->world, ".");
    check_signature(compose);
    Word word = {".", .entity = &compose->entity, .scheme = compose->type,
                 .type = ty_body(compose->type)};
    return COPY_ARRAY(Word, &word, 1);
}

static Map unknowns_for(TyVars variables)
{
    Map unknowns = {0};
    for (size_t at = 0; at < variables.count; at++)
        map_put(&unknowns, variables.items[at], ty_unknown(0));
    return unknowns;
}

static bool is_constrained(Tys context, const TyVar *variable)
{
    for (size_t at = 0; at < context.count; at++)
        if (ty_mentions(context.items[at], variable))
            return true;
    return false;
}

static const Ty *instantiate(Typing *typing, const Word *word)
{
    TyVars quantified = ty_quantified(word->scheme);
    TyVars open = {0};
    ty_collect_variables(word->type, &open);
    Map general = unknowns_for(quantified);
    Map particular = unknowns_for(open);
    Map instance = {0};
    typing->is_ill |= !ty_match(ty_body(word->scheme), word->type, &instance);
    Map numbers = {0};
    map_put(&numbers, world_type(typing->world, "Int"), ty_head(number_type(typing)));
    for (size_t at = 0; at < quantified.count; at++) {
        const Ty *type = map_get(&instance, quantified.items[at]);
        if (type && ty_head(type))
            type = ty_rename(ty_substitute(type, &particular), &numbers);
        else /* A constraint that the code does not use must be met all the same. */
            type = is_constrained(ty_context(word->scheme), quantified.items[at])
                       ? number_type(typing)
                       : NULL;
        if (type)
            VECTOR_PUSH(&typing->pins, (Pin){map_get(&general, quantified.items[at]), type});
    }
    tys_append(&typing->constraints, tys_substitute(ty_context(word->scheme), &general));
    VECTOR_PUSH(&typing->statement->words, word);
    return ty_substitute(ty_body(word->scheme), &general);
}

static PhraseVariable *variable_added(PhraseVariables *variables)
{
    PhraseVariable *variable = NEW(PhraseVariable);
    variable->type = ty_unknown(0);
    VECTOR_PUSH(variables, variable);
    return variable;
}

static Phrase *infer(Typing *typing, const Term *term);

static void set_word(Typing *typing, Phrase *phrase, const Word *word)
{
    typing->is_ill |= !word;
    phrase->word = word;
    phrase->type = word ? instantiate(typing, word) : ty_unknown(0);
}

static void set_constructor(Typing *typing, Phrase *phrase, const Constructor *constructor)
{
    set_word(typing, phrase,
             constructor->number ? number_word(typing, constructor)
                                 : map_get(&typing->lexicon->by_symbol, constructor));
}

static void add_arguments(Typing *typing, Phrase *phrase, const Term *const *terms, size_t count)
{
    for (size_t at = 0; at < count; at++) {
        Phrase *argument = infer(typing, terms[at]);
        const Ty *result = ty_unknown(0);
        typing->is_ill |=
            !ty_unify(phrase->type, ty_function(typing->world, argument->type, result));
        phrase->type = result;
        VECTOR_PUSH(&phrase->arguments, argument);
    }
}

/* If the last argument of `body` is the only part with the nearest index, `body` without it and
   out from under its lambda; else null. Sets `last`. */
static const Term *without_last(const Term *body, const Term **last)
{
    if ((body->kind != TERM_APPLY && body->kind != TERM_CONSTRUCTOR) || body->count == 0)
        return NULL;
    *last = body->kids[body->count - 1];
    const Term *rest =
        body->kind == TERM_APPLY
            ? term_apply(body->kids[0], body->count - 2, body->kids + 1)
            : term_apply(constructor_term(body->as.constructor), body->count - 1, body->kids);
    return term_mentions_index(rest, 0) || !term_mentions_index(*last, 0) ? NULL
                                                                          : term_shift(rest, -1);
}

/* A section or a composition, if it is one. Those are functions too, even for seq. */
static void set_lambda(Typing *typing, Phrase *phrase, const Term *lambda)
{
    const Term *last = NULL;
    const Term *body = lambda->kids[0];
    const Term *rest = without_last(body, &last);
    if (rest && last->kind == TERM_BOUND && term_head(rest)->kind != TERM_VARIABLE) {
        *phrase = *infer(typing, rest);
        typing->phrases.count--;
    } else if (rest && last->kind != TERM_BOUND) {
        const Term *end = NULL;
        const Term *inner = without_last(last, &end);
        set_word(typing, phrase, composition_word(typing));
        const Term *parts[] = {rest,
                               inner && end->kind == TERM_BOUND ? inner : term_lambda(NULL, last)};
        add_arguments(typing, phrase, parts, 2);
    } else {
        phrase->variable = variable_added(&typing->statement->binders);
        VECTOR_PUSH(&typing->scope, phrase->variable);
        phrase->body = infer(typing, body);
        typing->scope.count--;
        phrase->type = ty_function(typing->world, phrase->variable->type, phrase->body->type);
    }
}

static void set_head(Typing *typing, Phrase *phrase, const Term *head)
{
    if (head->kind == TERM_VARIABLE || head->kind == TERM_BOUND) {
        phrase->variable = head->kind == TERM_BOUND
                               ? typing->scope.items[typing->scope.count - 1 - head->as.index]
                               : map_get(&typing->variables, head->as.variable);
        phrase->type = phrase->variable->type;
    } else if (head->kind == TERM_CONSTRUCTOR) {
        set_constructor(typing, phrase, head->as.constructor);
        add_arguments(typing, phrase, head->kids, head->count);
    } else if (atom_constructor(head)) {
        set_constructor(typing, phrase, atom_constructor(head));
    } else if (head->kind == TERM_LAMBDA) {
        set_lambda(typing, phrase, head);
    } else {
        set_word(typing, phrase,
                 head->kind == TERM_FUNCTION
                     ? map_get(&typing->lexicon->by_symbol, head->as.function)
                     : NULL);
    }
}

static Phrase *infer(Typing *typing, const Term *term)
{
    guard_stack();
    Phrase *phrase = NEW(Phrase);
    set_head(typing, phrase, term_head(term));
    if (term->kind == TERM_APPLY)
        add_arguments(typing, phrase, term->kids + 1, term->count - 1);
    VECTOR_PUSH(&typing->phrases, phrase);
    return phrase;
}

/* The right side goes first, so that it is the first to be annotated. */
static PhraseEquation infer_equation(Typing *typing, const Equation *equation)
{
    Phrase *right = infer(typing, equation->right);
    Phrase *left = infer(typing, equation->left);
    typing->is_ill |= !ty_unify(left->type, right->type);
    return (PhraseEquation){left, right};
}

/* Annotations */

static bool is_unknown(const Ty *part, void *which)
{
    return part->kind == TY_UNKNOWN && (!which || part->as.unknown == which);
}

/* An unsolved unknown of `type`, or null. */
static TyUnknown *first_unknown(const Ty *type)
{
    const Ty *found = ty_find(type, is_unknown, NULL);
    return found ? found->as.unknown : NULL;
}

static PhraseVariable *variable_with(const Typing *typing, TyUnknown *unknown)
{
    const PhraseVariables *variables = &typing->statement->variables;
    for (size_t at = 0; at < variables->count; at++)
        if (ty_find(variables->items[at]->type, is_unknown, unknown))
            return variables->items[at];
    return NULL;
}

/* Annotates a variable whose type has the unknown in it, or else a phrase, unless it is so. */
static bool anchor(const Ty *part, void *context)
{
    Typing *typing = context;
    if (part->kind != TY_UNKNOWN)
        return false;
    for (size_t at = 0; at < typing->phrases.count; at++)
        if (typing->phrases.items[at]->is_annotated
            && ty_find(typing->phrases.items[at]->type, is_unknown, part->as.unknown))
            return false;
    PhraseVariable *variable = variable_with(typing, part->as.unknown);
    if (variable)
        variable->is_annotated = true;
    for (size_t at = 0; !variable && at < typing->phrases.count; at++) {
        if (ty_find(typing->phrases.items[at]->type, is_unknown, part->as.unknown)) {
            typing->phrases.items[at]->is_annotated = true;
            break;
        }
    }
    return false;
}

static bool is_polymorphic(const Phrase *phrase)
{
    return !phrase->word || ty_quantified(phrase->word->scheme).count > 0;
}

static void annotate_literals(const Phrase *call)
{
    guard_stack();
    for (size_t at = 0; at < call->arguments.count; at++) {
        Phrase *argument = call->arguments.items[at];
        bool is_number = argument->word && !argument->word->entity && is_polymorphic(argument);
        argument->is_annotated = is_number && is_polymorphic(call);
        annotate_literals(argument);
    }
}

static void apply_pin(Typing *typing, const Pin *pin)
{
    const HaskellModule *module = typing->lexicon->module;
    if (sort_is_number(module, pin->unknown) && sort_is_number(module, pin->type))
        return;
    if (!ty_head(pin->unknown) || !first_unknown(pin->type))
        ty_find(pin->unknown, anchor, typing);
    typing->is_ill |= !ty_unify(pin->unknown, pin->type);
}

static const Ty *settle_if_free(const Ty *leaf, void *context)
{
    Typing *typing = context;
    if (leaf->kind == TY_UNKNOWN && !variable_with(typing, leaf->as.unknown)) {
        anchor(leaf, typing);
        leaf->as.unknown->solution = number_type(typing);
    }
    return leaf;
}

/* The annotation of a phrase is closed, so it does not depend on the scope of type variables. */
static void close_annotations(Typing *typing)
{
    for (size_t at = 0; at < typing->phrases.count; at++) {
        const Phrase *phrase = typing->phrases.items[at];
        for (TyUnknown *open; phrase->is_annotated && (open = first_unknown(phrase->type));)
            open->solution = number_type(typing);
    }
}

static void generalise(const Statement *statement)
{
    unsigned count = 0;
    for (size_t at = 0; at < statement->variables.count; at++)
        for (TyUnknown *open; (open = first_unknown(statement->variables.items[at]->type));)
            open->solution = ty_variable(tyvar_new(tyvar_letter(count++)));
}

Statement *statement_of(const Lexicon *lexicon, const Sequent *law, StatementForm form)
{
    Unit *root = lexicon->module->root;
    Statement *statement = NEW(Statement);
    Typing typing = {lexicon, root->world, .statement = statement};
    Variables variables = sequent_variables(law);
    for (size_t at = 0; at < variables.count; at++)
        map_put(&typing.variables, variables.items[at], variable_added(&statement->variables));
    statement->goal = infer_equation(&typing, &law->goal);
    for (size_t at = 0; at < law->premises.count; at++) {
        PhraseEquation premise = infer_equation(&typing, &law->premises.items[at]);
        VECTOR_PUSH(&statement->premises, premise);
    }
    if (form == STATEMENT_RULE && !typing.is_ill)
        annotate_literals(statement->goal.left);
    for (size_t at = 0; !typing.is_ill && at < typing.pins.count; at++)
        apply_pin(&typing, &typing.pins.items[at]);
    if (typing.is_ill)
        return NULL;
    if (form == STATEMENT_PROPERTY)
        ty_map(statement->goal.left->type, settle_if_free, &typing);
    close_annotations(&typing);
    generalise(statement);
    for (size_t at = 0; at < typing.constraints.count; at++)
        if (!class_entails(root, (Tys){0}, typing.constraints.items[at]))
            return NULL;
    return statement;
}
