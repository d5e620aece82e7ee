/* Laws, as a module of rewrite rules and properties. */
#include "report/haskell/discover.h"

#include "base/guard.h"
#include "discover/library.h"
#include "discover/orient.h"
#include "front/haskell/haskell.h"
#include "front/haskell/print/print.h"
#include "front/haskell/print/writer.h"
#include "prove/overflow.h"
#include "report/haskell/builders.h"
#include "report/haskell/wording.h"

#include <ctype.h>
#include <string.h>

enum {
    OPERAND_OF_EQUALS = 6, /* The level that == and === ask for. */
    OVERFLOW_STEPS = 1000000,
};

typedef struct Library {
    const Lexicon *lexicon;
    Functions precedence;
    Imports imports;
    Map titles;
    Text laws;
    bool ends_in_rule;
} Library;

/* Names */

static bool use_annotations(Imports *imports, const Phrase *phrase)
{
    guard_stack();
    bool is_named = !phrase->is_annotated || imports_use_type(imports, phrase->type);
    for (size_t at = 0; at < phrase->arguments.count; at++)
        is_named &= use_annotations(imports, phrase->arguments.items[at]);
    return is_named && (!phrase->body || use_annotations(imports, phrase->body));
}

static bool use_equation(Imports *imports, PhraseEquation equation)
{
    return use_annotations(imports, equation.left) && use_annotations(imports, equation.right);
}

/* False if the statement has a name that cannot be imported. */
static bool use_names(Imports *imports, const Statement *statement, bool has_signature)
{
    bool is_named = use_equation(imports, statement->goal);
    for (size_t at = 0; at < statement->premises.count; at++)
        is_named &= use_equation(imports, statement->premises.items[at]);
    for (size_t at = 0; at < statement->words.count; at++) {
        const Word *word = statement->words.items[at];
        if (word->builder)
            is_named &= builder_declare(word->builder, imports, &(Map){0}, &(Text){0});
        else if (word->entity)
            is_named &= imports_use(imports, word->entity, word->qualifier);
    }
    for (size_t at = 0; at < statement->variables.count; at++)
        if (has_signature || statement->variables.items[at]->is_annotated)
            is_named &= imports_use_type(imports, statement->variables.items[at]->type);
    return is_named;
}

static const char *new_title(Library *library, const Statement *statement, const Sequent *law,
                             const char *separator)
{
    const char *stem = wording_title(statement, law_shape(&law->goal), separator);
    const char *title = stem;
    for (unsigned number = 2; !map_add(&library->titles, symbol_of(title)); number++)
        title = text_format("%s%s%u", stem, separator, number);
    return title;
}

/* Rules */

static const char *rule_text(const Statement *statement)
{
    Text text = {0};
    for (size_t at = 0; at < statement->variables.count; at++) {
        const PhraseVariable *variable = statement->variables.items[at];
        text_add(&text, at == 0 ? "forall " : " ");
        text_add(&text, variable->is_annotated
                            ? text_format("(%s :: %s)", variable->name, ty_show(variable->type))
                            : variable->name);
    }
    text_printf(&text, "%s%s = %s", text.length > 0 ? ". " : "",
                wording_phrase(statement->goal.left, LEVEL_OPEN_ENDED),
                wording_phrase(statement->goal.right, LEVEL_OPEN_ENDED));
    return text_string(&text);
}

/* A proof takes Int to be unbounded, and a rule must not change what a program does. */
static bool fails_on_overflow(const Library *library, const char *rule)
{
    const Module module = {&haskell_language, .state = (void *)library->lexicon->module};
    const Claim *claim =
        haskell_language.read_claim(&module, source_of("<rule>", rule), NEW(Diagnostics));
    Budget budget = budget_new(OVERFLOW_STEPS, 0);
    for (; claim; claim = claim->fallback)
        if (claim->bounded && overflow_search(claim, &budget))
            return true;
    return false;
}

/* False if the law can be no rule. */
static bool add_rule(Library *library, const Sequent *law)
{
    law = orient_law(&library->precedence, law);
    Statement *statement = law ? statement_of(library->lexicon, law, STATEMENT_RULE) : NULL;
    const Entity *head = statement ? statement->goal.left->word->entity : NULL;
    if (!head || head->kind != ENTITY_DEFINITION || statement->goal.left->is_annotated)
        return false;
    wording_name_variables(library->lexicon, statement);
    const char *text = rule_text(statement);
    Imports imports = library->imports;
    if (!use_names(&imports, statement, false) || fails_on_overflow(library, text))
        return false;
    library->imports = imports;
    text_printf(&library->laws, "%s{-# RULES \"%s\" %s #-}\n", library->ends_in_rule ? "" : "\n",
                new_title(library, statement, law, "/"), text);
    library->ends_in_rule = true;
    return true;
}

/* Properties */

static Entity *use_quickcheck(Imports *imports, NameKind kind, const char *name)
{
    return imports_use_library(imports, "Test.QuickCheck", kind, name);
}

static bool is_truth(const Phrase *phrase, const char *name)
{
    return phrase->word && phrase->word->entity && entity_is(phrase->word->entity, "Base", name);
}

static const char *compared(PhraseEquation equation, const char *sign)
{
    return text_format("%s %s %s", wording_phrase(equation.left, OPERAND_OF_EQUALS), sign,
                       wording_phrase(equation.right, OPERAND_OF_EQUALS));
}

/* A property under construction. Its functions return null if Haskell has no way to say a thing. */
typedef struct Draft {
    Imports imports;
    Tys context;
    bool is_boolean;
} Draft;

static bool use_prelude(Draft *draft, const char *name)
{
    return imports_use_library(&draft->imports, "Prelude", NAME_OF_VALUE, name) != NULL;
}

static const char *as_test(Draft *draft, PhraseEquation equation)
{
    if (is_truth(equation.right, "True"))
        return wording_phrase(equation.left, LEVEL_OPEN_ENDED + 2);
    if (is_truth(equation.right, "False") && use_prelude(draft, "not"))
        return text_format("not %s", wording_phrase(equation.left, LEVEL_ATOM));
    return imports_use_instance(&draft->imports, "Eq", equation.left->type, &draft->context)
                   && use_prelude(draft, "==")
               ? compared(equation, "==")
               : NULL;
}

/* With === if the sides can be shown, since that tells what they were. */
static const char *as_conclusion(Draft *draft, PhraseEquation goal)
{
    Draft shown = *draft;
    if (!is_truth(goal.right, "True")
        && imports_use_instance(&shown.imports, "Eq", goal.left->type, &shown.context)
        && imports_use_instance(&shown.imports, "Show", goal.left->type, &shown.context)
        && use_quickcheck(&shown.imports, NAME_OF_VALUE, "===")) {
        *draft = shown;
        draft->is_boolean = false;
        return compared(goal, "===");
    }
    return as_test(draft, goal);
}

static const char *as_body(Draft *draft, const Statement *statement)
{
    Text body = {0};
    for (size_t at = 0; at < statement->premises.count; at++) {
        const char *premise = as_test(draft, statement->premises.items[at]);
        if (!premise || !use_quickcheck(&draft->imports, NAME_OF_VALUE, "==>"))
            return NULL;
        text_printf(&body, "%s ==> ", premise);
        draft->is_boolean = false;
    }
    const char *conclusion = as_conclusion(draft, statement->goal);
    return conclusion ? text_format("%s%s", text_string(&body), conclusion) : NULL;
}

/* Adds the pattern for a variable, and returns its type. QuickCheck can show a Fun. */
static const Ty *add_parameter(Draft *draft, const PhraseVariable *variable, Text *patterns)
{
    const Ty *ends[2] = {NULL, NULL};
    bool is_unary = ty_is_function(variable->type, &ends[0], &ends[1])
                    && !tycon_is_built_in(ty_head(ends[0]), "->")
                    && !tycon_is_built_in(ty_head(ends[1]), "->");
    Entity *fun = is_unary ? use_quickcheck(&draft->imports, NAME_OF_TYPE, "Fun") : NULL;
    bool is_wrapped = fun && use_quickcheck(&draft->imports, NAME_OF_VALUE, "Fn");
    text_printf(patterns, is_wrapped ? " (Fn %s)" : " %s", variable->name);
    return is_wrapped ? ty_apply(ty_constructor((TyCon *)fun), 2, ends) : variable->type;
}

static const char *signature_of(Draft *draft, const Statement *statement, Text *patterns)
{
    World *world = draft->imports.module->root->world;
    Tys parameters = {0};
    for (size_t at = 0; at < statement->variables.count; at++)
        VECTOR_PUSH(&parameters, add_parameter(draft, statement->variables.items[at], patterns));
    Entity *result = draft->is_boolean
                         ? imports_use_library(&draft->imports, "Prelude", NAME_OF_TYPE, "Bool")
                         : use_quickcheck(&draft->imports, NAME_OF_TYPE, "Property");
    if (!result)
        return NULL;
    const Ty *type = ty_constructor((TyCon *)result);
    for (size_t at = parameters.count; at-- > 0;)
        type = ty_function(world, parameters.items[at], type);
    TyVars variables = {0};
    ty_collect_variables(type, &variables);
    return ty_show(ty_forall(variables, draft->context, type));
}

/* Only one, since the core may see a function where Haskell has a newtype. */
static const Sequent *with_one_more_argument(const Sequent *law)
{
    const Equation *goal = &law->goal;
    const Term *argument = variable_new(symbol_of("x"), goal->type->arguments[0], false)->term;
    return sequent_new(law->premises,
                       (Equation){term_apply1(goal->left, argument),
                                  term_apply1(goal->right, argument), goal->type->arguments[1]});
}

/* Returns why the law can be no property, or null. */
static const char *add_property(Library *library, const Sequent *law, bool is_lazy)
{
    Statement *statement = statement_of(library->lexicon, law, STATEMENT_PROPERTY);
    while (statement && tycon_is_built_in(ty_head(statement->goal.left->type), "->")
           && law->goal.type->kind == TYPE_FUNCTION) {
        law = with_one_more_argument(law);
        statement = statement_of(library->lexicon, law, STATEMENT_PROPERTY);
    }
    if (!statement)
        return "it mixes types that only Haskell tells apart";
    wording_name_variables(library->lexicon, statement);
    Draft draft = {library->imports, .is_boolean = true};
    if (!use_names(&draft.imports, statement, true))
        return "it needs a name that cannot be imported";
    Text patterns = {0};
    const char *body = as_body(&draft, statement);
    const char *signature = body ? signature_of(&draft, statement, &patterns) : NULL;
    if (!signature)
        return text_format("it needs an instance of Eq for %s",
                           ty_show(statement->goal.left->type));
    library->imports = draft.imports;
    const char *title = new_title(library, statement, law, "_");
    text_printf(&library->laws, "\n%sprop_%s :: %s\nprop_%s%s = %s\n",
                is_lazy ? "-- It holds for partial and infinite values too.\n" : "", title,
                signature, title, text_string(&patterns), body);
    return NULL;
}

/* The module */

static const char *in_words(const Library *library, const Sequent *law)
{
    Statement *statement = statement_of(library->lexicon, law, STATEMENT_COMMENT);
    if (statement)
        wording_name_variables(library->lexicon, statement);
    const Module module = {&haskell_language, .state = (void *)library->lexicon->module};
    Printer *printer = printer_new();
    Text text = {0};
    for (size_t at = 0; at <= law->premises.count; at++) {
        bool is_goal = at == law->premises.count;
        const Equation *equation = is_goal ? &law->goal : &law->premises.items[at];
        if (statement) {
            PhraseEquation sides = is_goal ? statement->goal : statement->premises.items[at];
            text_printf(&text, "%s = %s", wording_phrase(sides.left, LEVEL_OPEN_ENDED),
                        wording_phrase(sides.right, LEVEL_OPEN_ENDED));
        } else {
            haskell_print_term(&module, printer, &text, equation->left);
            text_add(&text, " = ");
            haskell_print_term(&module, printer, &text, equation->right);
        }
        text_add(&text, is_goal ? "" : at + 1 < law->premises.count ? ", " : " => ");
    }
    return text_string(&text);
}

static void add_law(Library *library, const Claim *law)
{
    bool is_lazy = law->expectation == EXPECT_LAW;
    if (is_lazy && add_rule(library, law->sequent))
        return;
    const char *reason = add_property(library, law->sequent, is_lazy);
    if (reason)
        text_printf(&library->laws, "\n-- Proved%s, but %s:\n--   %s\n",
                    is_lazy ? "" : " for total values", reason, in_words(library, law->sequent));
    library->ends_in_rule = false;
}

static bool is_module_name(const char *name, size_t length)
{
    for (size_t at = 0; at < length; at++)
        if (!isalnum((unsigned char)name[at]) && name[at] != '_' && name[at] != '\'')
            return false;
    return isupper((unsigned char)name[0]);
}

/* The name of the file, under as much of the source's own name as its folders spell. */
static const char *module_name(const Unit *root, const char *path)
{
    const char *source = root->name == symbol_of("Main") ? "" : root->name->text;
    const char *file = !path ? "" : strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
    int length = (int)strcspn(file, ".");
    if (!path || !is_module_name(file, (size_t)length))
        return text_format("%sLaws", source);
    Text folders = {0};
    int longest = 0;
    for (const char *at = text_format("%s.", source); *at; at++) {
        text_add_char(&folders, *at == '.' ? '/' : *at);
        if (*at == '.' && folders.length > 1 && folders.length <= (size_t)(file - path)
            && strncmp(file - folders.length, text_string(&folders), folders.length) == 0)
            longest = (int)folders.length;
    }
    return text_format("%.*s%.*s", longest, text_format("%s.", source), length, file);
}

const char *haskell_refuse_laws(const Lexicon *lexicon)
{
    Imports imports = {.module = lexicon->module};
    for (size_t at = 0; at < lexicon->words.count; at++) {
        const Word *word = lexicon->words.items[at];
        if (!word->entity || imports_use(&imports, word->entity, word->qualifier))
            continue;
        return word->entity->home->name == symbol_of("Main")
                   ? "no module can import Main; give the source a header such as 'module M where'"
                   : text_format("'%s' cannot be imported from %s", word->name,
                                 lexicon->module->root->name->text);
    }
    return NULL;
}

void haskell_print_laws(const Lexicon *lexicon, Text *out, const Discovery *discovery,
                        const char *path)
{
    Library library = {lexicon, orient_precedence(lexicon->vocabulary),
                       .imports.module = lexicon->module};
    for (size_t at = 0; at < discovery->laws.count; at++)
        add_law(&library, discovery->laws.items[at]);
    Text builders = {0};
    Map declared = {0};
    for (size_t at = 0; at < lexicon->words.count; at++) {
        const Word *word = lexicon->words.items[at];
        Imports imports = library.imports;
        Text text = {0};
        if (word->builder && strstr(text_string(&library.laws), word->name)
            && builder_declare(word->builder, &imports, &declared, &text)) {
            library.imports = imports;
            text_add(&builders, text_string(&text));
        }
    }

    imports_print_extensions(&library.imports, out);
    text_printf(out, "{-# OPTIONS_GHC -Wno-inline-rule-shadowing #-}\nmodule %s where\n\n",
                module_name(lexicon->module->root, path));
    imports_print(&library.imports, out);
    text_printf(out, "%s%s", text_string(&builders), text_string(&library.laws));
    if (discovery->open.count > 0)
        text_add(out, "\n-- These passed every test, but were neither proved nor refuted.\n");
    for (size_t at = 0; at < discovery->open.count; at++)
        text_printf(out, "--   %s\n", in_words(&library, discovery->open.items[at]->sequent));
}
