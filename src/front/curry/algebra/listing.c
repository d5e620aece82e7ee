#include "front/curry/algebra/listing.h"

#include "base/guard.h"
#include "front/curry/encode/runtime.h"

#include <string.h>

static const char primitives[] = "infixl 7 *\n"
                                 "infixl 6 /\n"
                                 "infixr 0 ?\n"
                                 "\n"
                                 "(f * g) x = g (f x)\n"
                                 "(f / g) (x, y) = (f x, g y)\n"
                                 "fork x = (x, x)\n"
                                 "unit _ = ()\n"
                                 "id x = x\n"
                                 "x ? _ = x\n"
                                 "_ ? y = y\n"
                                 "invert f = f' where f' (f x) = x\n"
                                 "apply (f, x) = f x\n"
                                 "curry f = \\() x y -> f () (x, y)\n";

static const char *const reserved[] = {
    "*",       "/",      "?",      "curry",    "seq",     "case",   "class",   "data",
    "default", "do",     "else",   "fcase",    "free",    "if",     "import",  "in",
    "infix",   "infixl", "infixr", "let",      "of",      "module", "newtype", "deriving",
    "then",    "type",   "where",  "instance", "foreign",
};

typedef enum Tightness {
    BINDS_CHOICE,
    BINDS_PARALLEL,
    BINDS_SEQUENCE,
    BINDS_APPLICATION,
    BINDS_ATOM,
} Tightness;

static Circuits all_boxes(const PointFree *translation)
{
    Circuits boxes = {0};
    for (size_t i = 0; i < translation->operations.count; i++)
        circuit_collect_boxes(map_get(&translation->circuits, translation->operations.items[i]),
                              &boxes);
    return boxes;
}

/* Which wirings the boxes are, or are defined by. */
static const bool *wirings_needed(const Circuits *boxes)
{
    bool *needed = NEW_ATOMIC_ARRAY(bool, WIRING_COUNT);
    for (size_t i = 0; i < boxes->count; i++)
        if (boxes->items[i]->kind == CIRCUIT_WIRING)
            needed[boxes->items[i]->wiring] = true;
    for (Wiring user = WIRING_COUNT; user-- > 0;) {
        const char *definition = wiring_info(user)->definition;
        for (Wiring used = 0; needed[user] && definition && used < user; used++)
            needed[used] |= strstr(definition, wiring_info(used)->name) != NULL;
    }
    return needed;
}

static const char *with_initial(const char *word, char from, char to)
{
    if (*word < from || *word > from + ('z' - 'a'))
        return NULL;
    return text_format("%c%s", *word - from + to, word + 1);
}

static const Symbol *operation_name(Naming *names, const Operation *operation)
{
    bool keeps =
        operation->provenance != PROVENANCE_MADE && !map_get(&names->taken, operation->name);
    bool unfit = !keeps && name_is_operator(operation->name);
    return naming_assign(names, operation, unfit ? symbol_of("operator") : operation->name);
}

Naming *listing_names(const PointFree *translation)
{
    Naming *names = NEW(Naming);
    for (size_t i = 0; i < COUNT_OF(reserved); i++)
        naming_reserve(names, symbol_of(reserved[i]));
    Circuits boxes = all_boxes(translation);
    const bool *needed = wirings_needed(&boxes);
    for (Wiring wiring = 0; wiring < WIRING_COUNT; wiring++)
        if (needed[wiring] || !wiring_info(wiring)->definition)
            naming_reserve(names, symbol_of(wiring_info(wiring)->name));
    for (size_t i = 0; i < translation->operations.count; i++)
        if (translation->operations.items[i]->provenance == PROVENANCE_FILE)
            operation_name(names, translation->operations.items[i]);
    return names;
}

static const Symbol *constructor_name(Naming *names, const Constructor *constructor)
{
    const char *word = constructor_word(constructor)->text;
    const char *lower = with_initial(word, 'A', 'a');
    if (data_is_tuple(constructor->data) && constructor->arity == 0)
        lower = "empty";
    return naming_assign(names, constructor,
                         symbol_of(lower ? lower : text_format("make%s", word)));
}

static const Symbol *box_name(Naming *names, const Circuit *box)
{
    if (box->kind == CIRCUIT_WIRING)
        return symbol_of(wiring_info(box->wiring)->name);
    if (box->kind == CIRCUIT_CONSTRUCTOR)
        return constructor_name(names, box->symbol);
    if (box->kind == CIRCUIT_OPERATION)
        return operation_name(names, box->symbol);
    if (box->kind == CIRCUIT_VARIABLE)
        return box->symbol;
    const Symbol *plain = box_name(names, box->left);
    const char *word = name_is_operator(plain) ? "operator" : plain->text;
    const char *upper = with_initial(word, 'a', 'A');
    return naming_assign(names, plain, symbol_of(text_format("curry%s", upper ? upper : word)));
}

typedef struct Lister {
    Naming *names;
    Script script;
    Text out;
} Lister;

static void add_circuit(Lister *lister, const Circuit *circuit, Tightness context);

static void add_infix(Lister *lister, const Circuit *circuit, Tightness own, Tightness context)
{
    static const char *const symbols[][3] = {
        [SCRIPT_CURRY] = {" ? ", " / ", " * "},
        [SCRIPT_RELATION] = {" ∪ ", " ∥ ", " ∘ "},
    };
    text_add(&lister->out, own < context ? "(" : "");
    add_circuit(lister, circuit->left, own == BINDS_PARALLEL ? BINDS_SEQUENCE : own);
    text_add(&lister->out, symbols[lister->script][own]);
    add_circuit(lister, circuit->right, own == BINDS_PARALLEL ? BINDS_SEQUENCE : own);
    text_add(&lister->out, own < context ? ")" : "");
}

static void add_prefixed(Lister *lister, const char *name, const Circuit *part, Tightness context)
{
    text_printf(&lister->out, "%s%s ", context == BINDS_ATOM ? "(" : "", name);
    add_circuit(lister, part, BINDS_ATOM);
    text_add(&lister->out, context == BINDS_ATOM ? ")" : "");
}

static void add_circuit(Lister *lister, const Circuit *circuit, Tightness context)
{
    guard_stack();
    bool relation = lister->script == SCRIPT_RELATION;
    if (circuit->kind == CIRCUIT_CHOICE) {
        add_infix(lister, circuit, BINDS_CHOICE, context);
    } else if (circuit->kind == CIRCUIT_PARALLEL) {
        add_infix(lister, circuit, BINDS_PARALLEL, context);
    } else if (circuit->kind == CIRCUIT_SEQUENCE) {
        add_infix(lister, circuit, BINDS_SEQUENCE, context);
    } else if (circuit->kind == CIRCUIT_INVERT && relation) {
        add_circuit(lister, circuit->left, BINDS_ATOM);
        text_add(&lister->out, "ᵀ");
    } else if (circuit->kind == CIRCUIT_INVERT || circuit->kind == CIRCUIT_CURRY) {
        add_prefixed(lister, circuit->kind == CIRCUIT_CURRY ? "curry" : "invert", circuit->left,
                     context);
    } else if (circuit->kind == CIRCUIT_WIRING && relation) {
        text_add(&lister->out, wiring_info(circuit->wiring)->relation);
    } else {
        text_add(&lister->out, curry_show_name(box_name(lister->names, circuit)));
    }
}

const char *circuit_show(Naming *names, const Circuit *circuit, Script script)
{
    Lister lister = {.names = names, .script = script};
    add_circuit(&lister, circuit, BINDS_CHOICE);
    return text_string(&lister.out);
}

const char *listing_definition(Naming *names, const Operation *operation, const Circuit *circuit,
                               Script script)
{
    const char *name = curry_show_name(operation_name(names, operation));
    const char *line = text_format("%s = %s\n", name, circuit_show(names, circuit, script));
    if (strlen(line) <= 100)
        return line;
    Text out = {0};
    text_add(&out, name);
    Circuits parts = circuit_parts(circuit, CIRCUIT_CHOICE);
    for (size_t i = 0; i < parts.count; i++) {
        text_add_spaces(&out, i == 0 ? 0 : strlen(name));
        const char *choice = script == SCRIPT_CURRY ? "?" : "∪";
        text_printf(&out, " %s %s\n", i == 0 ? "=" : choice,
                    circuit_show(names, parts.items[i], script));
    }
    return text_string(&out);
}

static bool uses_curry(const Circuit *circuit)
{
    guard_stack();
    return circuit
           && (circuit->kind == CIRCUIT_CURRY || uses_curry(circuit->left)
               || uses_curry(circuit->right));
}

/* The last two are the paper's, which treats a function as its graph. */
const char *listing_legend(const Circuits *circuits)
{
    static const char *const meanings[WIRING_COUNT] = {
        [WIRING_UP] = "[I, L]ᵀ",
        [WIRING_DOWN] = "[L, I]ᵀ",
        [WIRING_SWAP] = "[π₂, π₁]",
        [WIRING_ASSOCR] = "[π₁ ∘ π₁, [π₁ ∘ π₂, π₂]]",
        [WIRING_ASSOCL] = "[[π₁, π₂ ∘ π₁], π₂ ∘ π₂]",
        [WIRING_APPLY] = "(I ∥ [I, L]) ∘ [I, I]ᵀ ∘ π₂",
    };
    Circuits boxes = {0};
    bool curries = false;
    for (size_t i = 0; i < circuits->count; i++) {
        circuit_collect_boxes(circuits->items[i], &boxes);
        curries |= uses_curry(circuits->items[i]);
    }
    bool used[WIRING_COUNT] = {[WIRING_ASSOCR] = curries};
    for (size_t i = 0; i < boxes.count; i++)
        used[boxes.items[i]->wiring] |= boxes.items[i]->kind == CIRCUIT_WIRING;
    Text out = {0};
    for (Wiring wiring = 0; wiring < WIRING_COUNT; wiring++)
        if (used[wiring] && meanings[wiring])
            text_printf(&out, "  %s = %s\n", wiring_info(wiring)->relation, meanings[wiring]);
    text_add(&out, curries ? "  curry R = L ∘ [I, R] ∘ assocr\n" : "");
    return out.length > 0 ? text_format("where\n%s", text_string(&out)) : "";
}

/* The type of an operation that takes its arguments as one. */
static const Type *uncurried(CurryProgram *program, const Operation *operation)
{
    const Type *input = type_data(curry_tuple(program, 0)->data, NULL);
    const Type *rest = operation->type;
    for (size_t i = 0; i < operation->arity; i++, rest = rest->arguments[1]) {
        const Type *parts[] = {input, rest->arguments[0]};
        input = i == 0 ? parts[1] : type_data(curry_tuple(program, 2)->data, parts);
    }
    return type_function(input, rest);
}

static void add_constructor(Text *out, CurryProgram *program, Naming *names,
                            const Constructor *constructor)
{
    Cores fields = {0};
    const Core *input = core_tuple(program, (Span){0}, &fields);
    for (unsigned i = 0; i < constructor->arity; i++) {
        const Core *parts[] = {input, core_fresh(i == 1 ? "y" : "x")};
        VECTOR_PUSH(&fields, parts[1]);
        input = i == 0 ? parts[1] : core_constructor((Span){0}, curry_tuple(program, 2), 2, parts);
    }
    Cores patterns = {0};
    VECTOR_PUSH(&patterns, input);
    const Core *body = core_constructor((Span){0}, constructor, fields.count, fields.items);
    const Operation *box =
        operation_new(constructor_name(names, constructor), (Span){0}, PROVENANCE_MADE, 1);
    text_printf(out, "%s\n",
                curry_show_rule(&(Notation){0}, box, core_rule(body->span, patterns, body)));
}

/* The expansion in cs () x = s x makes the choices of s anew at each application. A constant that
   is written point-free had made them once, and keeps doing so. */
static void add_function(Text *out, const PointFree *translation, Naming *names, const Circuit *box)
{
    bool shared = box->left->symbol && map_get(&translation->written, box->left->symbol);
    const char *plain = circuit_show(names, box->left, SCRIPT_CURRY);
    const char *parameter = strcmp(plain, "x") == 0 ? " y" : " x";
    parameter = shared ? "" : parameter;
    text_printf(out, "%s ()%s = %s%s\n", box_name(names, box)->text, parameter, plain, parameter);
}

static void add_section(Text *out, const char *title, const Text *lines)
{
    if (lines->length > 0)
        text_printf(out, "\n-- %s\n%s", title, text_string(lines));
}

const char *listing_program(CurryProgram *program, const PointFree *translation)
{
    Naming *names = listing_names(translation);
    Text out = {0};
    for (size_t i = 0; i < program->declared.count; i++)
        text_printf(&out, "%s\n", curry_show_data(program->declared.items[i]));
    for (size_t i = 0; i < translation->operations.count; i++) {
        const Operation *operation = translation->operations.items[i];
        bool written = map_get(&translation->written, operation);
        text_printf(&out, "%s%s :: %s\n", out.length > 0 ? "\n" : "",
                    curry_show_name(operation_name(names, operation)),
                    curry_show_scheme(written ? operation->type : uncurried(program, operation)));
        text_add(&out,
                 listing_definition(names, operation, map_get(&translation->circuits, operation),
                                    SCRIPT_CURRY));
    }

    Circuits boxes = all_boxes(translation);
    Text constructors = {0};
    Text functions = {0};
    Map listed = {0};
    for (size_t i = 0; i < boxes.count; i++) {
        const Circuit *box = boxes.items[i];
        if (box->kind == CIRCUIT_CONSTRUCTOR && map_add(&listed, box->symbol))
            add_constructor(&constructors, program, names, box->symbol);
        if (box->kind == CIRCUIT_FUNCTION && map_add(&listed, box_name(names, box)))
            add_function(&functions, translation, names, box);
    }
    Text abbreviations = {0};
    const bool *needed = wirings_needed(&boxes);
    for (Wiring wiring = 0; wiring < WIRING_COUNT; wiring++)
        if (needed[wiring] && wiring_info(wiring)->definition)
            text_printf(&abbreviations, "%s\n", wiring_info(wiring)->definition);
    add_section(&out, "Constructors", &constructors);
    add_section(&out, "Operations as values", &functions);
    add_section(&out, "Interface adaption", &abbreviations);
    text_printf(&out, "\n-- Primitives\n%s", primitives);
    return text_string(&out);
}
