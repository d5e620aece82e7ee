/* A counterexample to the law of an instance, as lines for GHCi. */
#include "front/haskell/print/print.h"

#include "front/haskell/claims/overload.h"
#include "front/haskell/claims/question.h"
#include "front/haskell/print/lexeme.h"
#include "front/haskell/print/present.h"
#include "front/surface/types/class.h"
#include "front/surface/types/declare.h"
#include "term/substitute.h"

#include <ctype.h>
#include <string.h>

/* Words */

static bool is_letter(char character)
{
    return isalnum((unsigned char)character) || character == '_' || character == '\'';
}

static bool is_sign(char character)
{
    return character && strchr("!#$%&*+./<=>?@^|-~:", character);
}

/* The names, with their qualifiers, and the operators of `text`. */
static Symbols words_of(const char *text)
{
    Symbols words = {0};
    while (*text) {
        bool (*belongs)(char) = is_letter(*text) ? is_letter : is_sign;
        int length = 0;
        while (belongs(text[length])
               || (isupper((unsigned char)*text) && text[length] == '.'
                   && is_letter(text[length + 1])))
            length++;
        if (length > 0)
            VECTOR_PUSH(&words, symbol_of(text_format("%.*s", length, text)));
        text += length > 0 ? length : 1;
    }
    return words;
}

static bool has_word(Symbols words, const Symbol *word)
{
    for (size_t at = 0; at < words.count; at++)
        if (words.items[at] == word)
            return true;
    return false;
}

/* True if one of `signs` may stand outside all brackets. A literal can hold a bracket of its own.
 */
static bool has_outside(const char *text, const char *signs)
{
    if (strpbrk(text, "\"'"))
        return strpbrk(text, signs) != NULL;
    for (int depth = 0; *text; text++) {
        depth += (strchr("([", *text) != NULL) - (strchr(")]", *text) != NULL);
        if (depth == 0 && strchr(signs, *text))
            return true;
    }
    return false;
}

static const char *operand(const char *text)
{
    return is_sign(*text) || has_outside(text, " ") ? text_format("(%s)", text) : text;
}

static const char *annotated(const char *text, const Ty *type)
{
    return text_format(has_outside(text, "\\") ? "(%s) :: %s" : "%s :: %s", text, ty_show(type));
}

/* Imports */

/* What the laws, the defaults, the witnesses and the library's values mention. */
static const char *const sources[] = {
    "Control.Applicative",
    "Control.Monad",
    "Data.Functor.Identity",
    "Data.Functor.Compose",
    "Data.Bifunctor",
    "Data.Foldable",
    "Data.List.NonEmpty",
    "Data.Semigroup",
    "Data.Monoid",
    "Data.Ratio",
    "Control.Monad.Trans.Class",
    "Control.Monad.Trans.State.Strict",
    "Data.Int",
    "Data.Word",
    "Data.Map",
    "Data.Set",
    "Data.IntMap",
    "Data.IntSet",
    "Data.Sequence",
};

/* True if `source` has another meaning for a word that `root` has, as a type or as a value. */
static bool would_clash(Unit *root, Unit *source, const Symbol *word)
{
    for (NameKind kind = NAME_OF_VALUE; kind <= NAME_OF_TYPE; kind++) {
        const Entity *own = unit_peek(root, kind, (SynName){.symbol = word});
        const Entity *other = unit_export(source, kind, word);
        if (own && other && own != other)
            return true;
    }
    return false;
}

/* The item of an import list that brings `word` in from `source`; or null. */
static const char *item_for(Unit *root, Unit *source, const Symbol *word)
{
    for (NameKind kind = NAME_OF_VALUE; kind <= NAME_OF_TYPE; kind++) {
        const Entity *entity = unit_export(source, kind, word);
        if (!entity || !unit_lacks(root, kind, (SynName){.symbol = word})
            || would_clash(root, source, word))
            continue;
        if (entity->kind == ENTITY_DEFINITION)
            return lexeme_prefix(word->text);
        return text_format("%s (..)",
                           (entity->owner ? &entity->owner->entity : entity)->name->text);
    }
    return NULL;
}

static ScriptLines imports_for(Unit *root, ScriptLines lines)
{
    Symbols words = {0};
    for (size_t at = 0; at < lines.count; at++) {
        const char *comment = strstr(lines.items[at], "  -- ");
        Symbols own = words_of(
            comment ? text_format("%.*s", (int)(comment - lines.items[at]), lines.items[at])
                    : lines.items[at]);
        for (size_t next = 0; next < own.count; next++)
            VECTOR_PUSH(&words, own.items[next]);
    }
    ScriptLines imports = {0};
    Map done = {0};
    Units users = unit_reached(root);
    for (size_t at = 1; at < users.count + COUNT_OF(sources); at++) {
        Unit *source = at < users.count ? users.items[at]
                                        : world_library(root->world, sources[at - users.count]);
        Text items = {0};
        for (size_t next = 0; source && next < words.count; next++) {
            const Symbol *word = words.items[next];
            const char *item = map_get(&done, word) ? NULL : item_for(root, source, word);
            if (item && (symbol_of(item) == word || map_add(&done, symbol_of(item))))
                text_printf(&items, "%s%s", items.length ? ", " : "", item);
            if (item)
                map_add(&done, word);
        }
        if (items.length > 0)
            VECTOR_PUSH(&imports,
                        text_format("import %s (%s)", source->name->text, text_string(&items)));
    }
    return imports;
}

/* Sides */

/* What is known of the counterexample. The law's own variables come first among `values`, and
   then what its sides are applied to. */
typedef struct Scene {
    const HaskellModule *module;
    size_t variables;
    Terms values;
    Tys types;      /* For each of those. */
    const Ty *type; /* Of the sides. */
} Scene;

static const char *shown(const Scene *scene, const Term *value, const Ty *type)
{
    Text text = {0};
    Writer writer = writer_new(scene->module, printer_new(), &text);
    writer.is_for_ghci = true;
    write_value(&writer, value, type);
    return text_string(&text);
}

static const Ty *unwrap(const Scene *scene, const Ty *type)
{
    const Ty *field = declare_unwrap(type);
    return field && !specialiser_boxes(scene->module->specialiser, ty_head(type)) ? field : NULL;
}

/* Finds the types of the arguments, and then takes a type for each variable that is still open.
   False if the sides are not seen to take that many. */
static bool complete_types(Scene *scene)
{
    for (const Ty *type = scene->type, *from = NULL; scene->types.count < scene->values.count;) {
        if (ty_is_function(type, &from, &type))
            VECTOR_PUSH(&scene->types, from);
        else if (!(type = unwrap(scene, type)))
            return false;
    }
    Tys all = scene->types;
    VECTOR_DETACH(&all);
    VECTOR_PUSH(&all, scene->type);
    Map chosen = specialiser_types_of_values(scene->module->specialiser, all, scene->values);
    scene->types = tys_substitute(scene->types, &chosen);
    scene->type = ty_substitute(scene->type, &chosen);
    return true;
}

static bool can_show(const Scene *scene, const Ty *type)
{
    Unit *root = scene->module->root;
    return class_entails(root, (Tys){0},
                         ty_apply(ty_constructor(world_type(root->world, "Show")), 1, &type));
}

/* True if the types of the variables leave no doubt about that of the sides. */
static bool has_evident_type(const Scene *scene)
{
    const TyCon *head = ty_head(scene->type);
    for (size_t at = 0; at < scene->variables; at++)
        if (ty_head(scene->types.items[at]) == head && !tycon_is_built_in(head, "->"))
            return true;
    return head && entity_is(&head->entity, "Base", "Bool");
}

/* `side` with its arguments, and out of the newtypes that GHCi could not print. Sets its type. */
static const char *observed(const Scene *scene, const char *side, const Ty **type)
{
    side = has_evident_type(scene) ? side : annotated(side, scene->type);
    *type = scene->type;
    bool is_call = false;
    for (size_t at = scene->variables;; is_call = true) {
        const Ty *from = NULL;
        bool has_argument = at < scene->values.count;
        if (has_argument && ty_is_function(*type, &from, type)) {
            side = text_format("%s %s", is_call ? side : operand(side),
                               operand(shown(scene, scene->values.items[at++], from)));
        } else if (unwrap(scene, *type) && (has_argument || !can_show(scene, *type))) {
            side = text_format("%s %s", present_selector(ty_head(*type)), operand(side));
            *type = unwrap(scene, *type);
        } else {
            return side;
        }
    }
}

/* False for what only the library can say, and for the words that stand for a long default. */
static bool is_expression(const char *text)
{
    Symbols words = words_of(text);
    for (size_t at = 0; at < words.count; at++)
        if (words.items[at]->text[0] == '_' && words.items[at]->length > 1)
            return false;
    return !has_word(words, symbol_of("where")) && !has_word(words, symbol_of("default"));
}

static bool binds_all(const char *side, Variables variables)
{
    Symbols words = words_of(side);
    for (size_t at = 0; at < variables.count; at++)
        if (!has_word(words, variables.items[at]->name))
            return false;
    return true;
}

/* The left side of a default whose equation has patterns. Null if two variables have one name. */
static const char *call_of_method(const InstanceLaw *law, Variables variables)
{
    Text call = {0};
    text_add(&call, operand(strrchr(law->title, ' ') ? strrchr(law->title, ' ') + 1 : law->title));
    Map names = {0};
    for (size_t at = 0; at < variables.count; at++) {
        if (!map_add(&names, variables.items[at]->name))
            return NULL;
        text_printf(&call, " %s", variables.items[at]->name->text);
    }
    return text_string(&call);
}

/* `right` is null if it has no text. */
static void add_sides(const Scene *scene, const char *left, const char *right,
                      const Witnessed *found, ScriptLines *lines)
{
    const Ty *type = NULL;
    left = observed(scene, left, &type);
    const char *value = shown(scene, found->right, type);
    bool is_known = right && is_expression(right);
    right = is_known ? observed(scene, right, &type) : annotated(value, type);
    int width = (int)(strlen(left) > strlen(right) ? strlen(left) : strlen(right));
    VECTOR_PUSH(lines,
                text_format("left  = %-*s  -- %s", width, left, shown(scene, found->left, type)));
    VECTOR_PUSH(lines, text_format("right = %-*s  -- %s", width, right,
                                   is_known ? value : "what the default gives"));
}

ScriptLines haskell_print_script(const Module *module, const Claim *claim, const Witnessed *found)
{
    const char *sign = claim->law ? strstr(claim->text, " = ") : NULL;
    const ClaimReading *reading = claim->state;
    if (!sign || !reading || !claim->law->state)
        return (ScriptLines){0};
    const Question *rule = claim->law->state;
    Scene scene = {module->state, rule->definition->body->as.match.arity,
                   .type = ty_substitute(question_goal(rule)->type, &reading->instantiation.types)};
    Variables variables = reading->specialised.variables;
    for (size_t at = 0; at < variables.count; at++) {
        const Term *value = substitution_find(&found->inputs, variables.items[at]);
        if (!value)
            return (ScriptLines){0};
        VECTOR_PUSH(&scene.values, value);
        VECTOR_PUSH(&scene.types, reading->specialised.variable_types.items[at]);
    }
    for (size_t at = 0; at < found->arguments.count; at++)
        VECTOR_PUSH(&scene.values, found->arguments.items[at]);
    scene.types.count = scene.variables;
    const char *left = text_format("%.*s", (int)(sign - claim->text), claim->text);
    const char *right = sign + strlen(" = ");
    variables.count = scene.variables;
    if (!binds_all(left, variables)) {
        left = call_of_method(claim->law, variables);
        right = NULL;
    }
    if (!left || !complete_types(&scene))
        return (ScriptLines){0};

    ScriptLines lines = {0};
    for (size_t at = 0; at < scene.variables; at++) {
        const Ty *type = scene.types.items[at];
        VECTOR_PUSH(&lines,
                    text_format("%-5s = %s", variables.items[at]->name->text,
                                annotated(shown(&scene, scene.values.items[at], type), type)));
    }
    add_sides(&scene, left, right, found, &lines);
    ScriptLines script = imports_for(scene.module->root, lines);
    for (size_t at = 0; at < lines.count; at++)
        VECTOR_PUSH(&script, lines.items[at]);
    return script;
}
