#include "report/haskell/lexicon.h"

#include "discover/atom.h"
#include "front/haskell/claims/makers.h"
#include "front/haskell/claims/overload.h"
#include "front/haskell/claims/widths.h"
#include "front/surface/types/check.h"
#include "front/surface/types/declare.h"
#include "report/haskell/sorts.h"

static bool is_instance(const Type *general, const Type *type)
{
    return type_match(general, type, NEW_ARRAY(const Type *, general->variables + 1));
}

void lexicon_add(Lexicon *lexicon, Word word, const Term *term, const Type *core)
{
    const Word *added = COPY_ARRAY(Word, &word, 1);
    VECTOR_PUSH(&lexicon->words, added);
    Vocabulary *vocabulary = lexicon->vocabulary;
    const Type *sort = sort_of(lexicon->module, word.type);
    bool has_newtypes =
        sort && !type_equal(sort, sort_erased(sort)) && is_instance(core, sort_erased(sort));
    const Constructor *constructor = atom_constructor(term);
    if (constructor && !has_newtypes) {
        map_put(&lexicon->by_symbol, constructor, added);
        VECTOR_PUSH(&vocabulary->constructors, constructor);
        return;
    }
    const Function *function = atom_function(term);
    if (!function || map_get(&lexicon->by_symbol, function))
        function = atom_define(symbol_of(word.name), term, core);
    map_put(&lexicon->by_symbol, function, added);
    VECTOR_PUSH(&vocabulary->functions, function);
    if (has_newtypes || (sort && is_instance(core, sort)))
        map_put(&vocabulary->typings, function, sort);
}

bool lexicon_has(const Lexicon *lexicon, const Entity *entity)
{
    for (size_t at = 0; at < lexicon->words.count; at++)
        if (lexicon->words.items[at]->entity == entity)
            return true;
    return false;
}

/* The entity on its own, at `type`, whose variables are open. Null if that is not its type. */
static const Question *question_about(const HaskellModule *module, Entity *entity, const Ty *scheme,
                                      const Ty *type)
{
    Map instance = {0};
    if (!ty_match(ty_body(scheme), type, &instance))
        return NULL;
    Maker maker = {entity, tys_substitute(tys_of_variables(ty_quantified(scheme)), &instance),
                   .result = type};
    TyVars open = {0};
    for (size_t at = 0; at < maker.types.count; at++)
        ty_collect_variables(maker.types.items[at], &open);
    const Question *question = maker_question(module, &maker);
    question->definition->type =
        ty_forall(open, tys_substitute(ty_context(scheme), &instance), question->definition->type);
    return question;
}

static const Fault *find_scheme(Entity *entity, const Ty **scheme)
{
    const Fault *fault = entity->kind == ENTITY_DEFINITION ? check_signature((Definition *)entity)
                         : entity->kind == ENTITY_CONSTRUCTOR
                             ? declare_type(entity->owner)
                             : fault_unsupported(entity->span, "a law about a pattern synonym");
    if (!fault)
        *scheme = entity->kind == ENTITY_DEFINITION ? ((Definition *)entity)->type
                                                    : ((DataCon *)entity)->type;
    return fault;
}

const Fault *lexicon_add_entity(Lexicon *lexicon, Entity *entity, const Symbol *qualifier,
                                const Ty *type)
{
    const HaskellModule *module = lexicon->module;
    const Ty *scheme = NULL;
    const Fault *fault = find_scheme(entity, &scheme);
    if (fault || (!type && lexicon_has(lexicon, entity)))
        return fault;
    const Fault *too_rich = fault_unsupported(entity->span, "a law at a type of higher rank");
    const Question *question =
        ty_contains(ty_body(scheme), TY_FORALL)
            ? NULL
            : question_about(module, entity, scheme, type ? type : ty_body(scheme));
    if (!question)
        return too_rich;
    Specialised result = overload_plain_question(module->specialiser, question, WIDTHS_UNBOUNDED);
    bool is_exact = !result.fault && widths_go_beyond_int(&result.reliance);
    if (is_exact)
        result = overload_plain_question(module->specialiser, question, WIDTHS_EXACT);
    if (result.fault || result.is_erased)
        return result.fault ? result.fault : too_rich;
    lexicon->is_exact |= is_exact;
    const SpecialisedSides *sides = &VECTOR_LAST(&result.sides);
    lexicon_add(
        lexicon,
        (Word){entity->name->text, qualifier, entity, .scheme = scheme, .type = sides->type},
        sides->equation.left, sides->equation.type);
    return NULL;
}
