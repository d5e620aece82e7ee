/* read.c: from the text of a certificate to proofs, and through the kernel to a theorem. */
#include "base/guard.h"
#include "certificate/certificate.h"
#include "certificate/definitions.h"
#include "certificate/format.h"
#include "kernel/arithmetic.h"

#include <limits.h>
#include <string.h>

typedef struct Reader {
    Definitions definitions;
    Kernel *kernel;
    VECTOR(const Theorem *) theorems;
    VECTOR(Proof *) steps; /* Of the theorem that is being read. */
} Reader;

static bool expected(const Reader *reader, const Tree *tree, const char *what)
{
    return definitions_expected(&reader->definitions, tree, what);
}

static bool read_number(const Reader *reader, const Tree *tree, size_t *number)
{
    return tree_number(tree, UINT_MAX, number, reader->definitions.diagnostics);
}

/* Reads a number from 1 to `count` as an index from 0. */
static bool read_reference(const Reader *reader, const Tree *tree, size_t count, const char *what,
                           size_t *index)
{
    if (!read_number(reader, tree, index))
        return false;
    if (*index == 0 || *index > count)
        return expected(reader, tree, what);
    --*index;
    return true;
}

/* Checks that `tree` is the number `due`. */
static bool read_label(const Reader *reader, const Tree *tree, size_t due)
{
    size_t number;
    return read_number(reader, tree, &number)
           && (number == due || expected(reader, tree, text_format("number %zu here", due)));
}

static const Proof *read_step_number(const Reader *reader, const Tree *tree)
{
    size_t index;
    return read_reference(reader, tree, reader->steps.count, "a step of this theorem", &index)
               ? reader->steps.items[index]
               : NULL;
}

/* (= LEFT RIGHT TYPE) */
static bool read_equation(const Reader *reader, const Tree *tree, Equation *equation)
{
    if (!tree_is_form(tree, "=") || tree->items.count != 4)
        return expected(reader, tree, "(= LEFT RIGHT TYPE)");
    const Definitions *definitions = &reader->definitions;
    equation->left = definitions_term(definitions, tree->items.items[1]);
    equation->right = equation->left ? definitions_term(definitions, tree->items.items[2]) : NULL;
    equation->type = equation->right ? definitions_type(definitions, tree->items.items[3]) : NULL;
    return equation->type != NULL;
}

/* (goal PREMISE... EQUATION) */
static bool read_goal(const Reader *reader, const Tree *tree, Proof *step)
{
    if (tree->items.count < 2)
        return expected(reader, tree, "(goal PREMISE... EQUATION)");
    Equations equations = {0};
    for (size_t i = 1; i < tree->items.count; i++) {
        Equation equation;
        if (!read_equation(reader, tree->items.items[i], &equation))
            return false;
        VECTOR_PUSH(&equations, equation);
    }
    Equation goal = VECTOR_POP(&equations);
    step->statement = sequent_new(equations, goal);
    return true;
}

/* (at SIDE KID...) */
static bool read_place(const Reader *reader, const Tree *tree, Place *place)
{
    if (tree->items.count < 2)
        return expected(reader, tree, "(at SIDE KID...)");
    if (!read_number(reader, tree->items.items[1], &place->side))
        return false;
    for (size_t i = 2; i < tree->items.count; i++) {
        size_t kid;
        if (!read_number(reader, tree->items.items[i], &kid))
            return false;
        VECTOR_PUSH(&place->path, (unsigned)kid);
    }
    return true;
}

/* (on TERM TYPE) */
static bool read_subject(const Reader *reader, const Tree *tree, Proof *step)
{
    if (tree->items.count != 3)
        return expected(reader, tree, "(on TERM TYPE)");
    step->term = definitions_term(&reader->definitions, tree->items.items[1]);
    step->type = step->term ? definitions_type(&reader->definitions, tree->items.items[2]) : NULL;
    return step->type != NULL;
}

/* (fresh VARIABLE...) */
static bool read_fresh(const Reader *reader, const Tree *tree, Variables *fresh)
{
    for (size_t i = 1; i < tree->items.count; i++) {
        const Variable *variable = definitions_variable(&reader->definitions, tree->items.items[i]);
        if (!variable)
            return false;
        VECTOR_PUSH(fresh, variable);
    }
    return true;
}

/* (cite step NUMBER) or (cite theorem NUMBER) */
static bool read_citation(const Reader *reader, const Tree *tree, Citation *citation)
{
    const Tree *const *items = tree->items.items;
    if (tree->items.count == 3 && tree_is_word(items[1], "step")) {
        citation->node = read_step_number(reader, items[2]);
        return citation->node != NULL;
    }
    if (tree->items.count != 3 || !tree_is_word(items[1], "theorem"))
        return expected(reader, tree, "(cite step NUMBER) or (cite theorem NUMBER)");
    size_t index;
    if (!read_reference(reader, items[2], reader->theorems.count, "an earlier theorem", &index))
        return false;
    citation->theorem = reader->theorems.items[index];
    return true;
}

/* (KEYWORD (VARIABLE TERM)...) */
static bool read_substitution(const Reader *reader, const Tree *tree, Substitution *substitution)
{
    Map bound = {0};
    for (size_t i = 1; i < tree->items.count; i++) {
        const Tree *pair = tree->items.items[i];
        if (pair->items.count != 2)
            return expected(reader, pair, "(VARIABLE TERM)");
        const Variable *variable = definitions_variable(&reader->definitions, pair->items.items[0]);
        const Term *value =
            variable ? definitions_term(&reader->definitions, pair->items.items[1]) : NULL;
        if (!value)
            return false;
        if (!map_add(&bound, variable))
            return expected(reader, pair, "one value for each variable");
        VECTOR_PUSH(substitution, (Binding){variable, value});
    }
    return true;
}

/* (then STEP...) */
static bool read_children(const Reader *reader, const Tree *tree, Proof *step)
{
    for (size_t i = 1; i < tree->items.count; i++) {
        const Proof *child = read_step_number(reader, tree->items.items[i]);
        if (!child)
            return false;
        VECTOR_PUSH(&step->children, child);
    }
    return true;
}

static bool has_items(const Reader *reader, const Tree *tree, size_t count, const char *shape)
{
    return tree->items.count == count || expected(reader, tree, shape);
}

/* (KEYWORD TERM) */
static bool read_only_term(const Reader *reader, const Tree *tree, const Term **term)
{
    return has_items(reader, tree, 2, "one term in this field")
           && (*term = definitions_term(&reader->definitions, tree->items.items[1])) != NULL;
}

/* (sum (MULTIPLIER NUMBER NUMBER)...) */
static bool read_summands(const Reader *reader, const Tree *tree, Summands *summands)
{
    for (size_t i = 1; i < tree->items.count; i++) {
        const Tree *const *parts = tree->items.items[i]->items.items;
        Summand summand;
        if (!has_items(reader, tree->items.items[i], 3, "(MULTIPLIER NUMBER NUMBER)")
            || !(summand.multiplier = definitions_term(&reader->definitions, parts[0]))
            || !read_number(reader, parts[1], &summand.first)
            || !read_number(reader, parts[2], &summand.second))
            return false;
        VECTOR_PUSH(summands, summand);
    }
    return true;
}

static bool read_deduction(const Reader *reader, const Tree *tree, const Deduction **end);

/* (KIND SUBJECT (by ...)...) */
static bool read_cases(const Reader *reader, const Tree *tree, Deduction *step)
{
    const Tree *const *items = tree->items.items;
    if (!has_items(reader, tree, 2 + deduction_cases(step), "a subject, and (by ...) for each case")
        || !(step->kind == DEDUCTION_UNEQUAL
                 ? read_number(reader, items[1], &step->constraint)
                 : (step->term = definitions_term(&reader->definitions, items[1])) != NULL))
        return false;
    for (size_t i = 0; i < deduction_cases(step); i++)
        if (!read_deduction(reader, items[2 + i], &step->cases[i]))
            return false;
    return true;
}

/* (by SUM... [CASES]) */
static bool read_deduction(const Reader *reader, const Tree *tree, const Deduction **end)
{
    guard_stack();
    if (!tree_is_form(tree, field_name(FIELD_BY)))
        return expected(reader, tree, "(by ...)");
    for (size_t i = 1; i < tree->items.count; i++) {
        const Tree *item = tree->items.items[i];
        const Symbol *keyword = item->items.count > 0 ? item->items.items[0]->word : NULL;
        Deduction *step = NEW(Deduction);
        if (!keyword || !deduction_named(keyword->text, &step->kind)
            || (step->kind != DEDUCTION_SUM && i + 1 < tree->items.count))
            return expected(reader, item, "'sum', or at the end 'sign', 'unequal' or 'division'");
        if (step->kind == DEDUCTION_SUM ? !read_summands(reader, item, &step->summands)
                                        : !read_cases(reader, item, step))
            return false;
        *end = step;
        end = &step->cases[0];
    }
    return true;
}

static bool read_field(const Reader *reader, const Tree *tree, Field field, Proof *step)
{
    const Tree *last = VECTOR_LAST(&tree->items);
    switch (field) {
    case FIELD_GOAL:
        return read_goal(reader, tree, step);
    case FIELD_MEASURE:
        return read_only_term(reader, tree, &step->measure);
    case FIELD_BELOW:
        return read_only_term(reader, tree, &step->citation.bound);
    case FIELD_TO:
        return read_only_term(reader, tree, &step->term);
    case FIELD_BY:
        return read_deduction(reader, tree, &step->deduction);
    case FIELD_REVERSED:
        step->reversed = true;
        return has_items(reader, tree, 1, "(reversed)");
    case FIELD_PREMISE:
        return has_items(reader, tree, 2, "(premise NUMBER)")
               && read_number(reader, last, &step->premise);
    case FIELD_AT:
        return read_place(reader, tree, &step->place);
    case FIELD_STEPS:
        return has_items(reader, tree, 2, "(steps NUMBER)")
               && tree_number(last, SIZE_MAX, &step->steps, reader->definitions.diagnostics);
    case FIELD_ON:
        return read_subject(reader, tree, step);
    case FIELD_FRESH:
        return read_fresh(reader, tree, &step->fresh);
    case FIELD_CITE:
        return read_citation(reader, tree, &step->citation);
    case FIELD_WITH:
        return read_substitution(reader, tree, &step->citation.values);
    case FIELD_RIGHT:
        return read_substitution(reader, tree, &step->citation.right_values);
    case FIELD_FACT:
        return has_items(reader, tree, 2, "(fact EQUATION)")
               && read_equation(reader, last, &step->fact);
    case FIELD_THEN:
        return read_children(reader, tree, step);
    }
    UNREACHABLE();
}

/* (NUMBER RULE FIELD...) */
static bool read_step(const Reader *reader, const Tree *tree, size_t index)
{
    const Tree *const *items = tree->items.items;
    Proof *step = reader->steps.items[index];
    if (tree->items.count < 2)
        return expected(reader, tree, "(NUMBER RULE FIELD...)");
    if (!read_label(reader, items[0], index + 1))
        return false;
    if (!items[1]->word || !rule_named(items[1]->word->text, &step->rule))
        return expected(reader, items[1], "the name of a rule");

    bool seen[FIELD_COUNT] = {0};
    for (size_t i = 2; i < tree->items.count; i++) {
        const Symbol *keyword = items[i]->items.count > 0 ? items[i]->items.items[0]->word : NULL;
        Field field;
        if (!keyword || !field_named(keyword->text, &field) || !rule_has_field(step->rule, field)
            || seen[field])
            return expected(reader, items[i],
                            text_format("another field of '%s'", rule_name(step->rule)));
        seen[field] = true;
        if (!read_field(reader, items[i], field, step))
            return false;
    }
    for (unsigned i = 0; i < FIELD_COUNT; i++) {
        Field field = (Field)i;
        if (!seen[field] && rule_has_field(step->rule, field) && field_is_required(field))
            return expected(reader, tree, text_format("the field '%s'", field_name(field)));
    }
    return index > 0 || step->statement || expected(reader, tree, "a goal in the first step");
}

/* Only a citation may lead back: no step lies below itself. */
static bool children_form_no_cycle(const Reader *reader, const Tree *tree)
{
    Map parents = {0};
    VECTOR(const Proof *) orphans = {0};
    for (size_t i = 0; i < reader->steps.count; i++)
        map_put(&parents, reader->steps.items[i], NEW_ATOMIC_ARRAY(size_t, 1));
    for (size_t i = 0; i < reader->steps.count; i++)
        for (size_t j = 0; j < reader->steps.items[i]->children.count; j++)
            ++*(size_t *)map_get(&parents, reader->steps.items[i]->children.items[j]);
    for (size_t i = 0; i < reader->steps.count; i++)
        if (*(size_t *)map_get(&parents, reader->steps.items[i]) == 0)
            VECTOR_PUSH(&orphans, reader->steps.items[i]);
    for (size_t i = 0; i < orphans.count; i++) {
        const Proof *step = orphans.items[i];
        for (size_t j = 0; j < step->children.count; j++)
            if (--*(size_t *)map_get(&parents, step->children.items[j]) == 0)
                VECTOR_PUSH(&orphans, step->children.items[j]);
    }
    return orphans.count == reader->steps.count
           || expected(reader, tree->items.items[1], "a theorem with no step below itself");
}

/* (using NUMBER...), or null for none. */
static bool read_terminations(const Reader *reader, const Tree *tree)
{
    Theorems terminations = {0};
    for (size_t i = 1; tree && i < tree->items.count; i++) {
        size_t index;
        if (!read_reference(reader, tree->items.items[i], reader->theorems.count,
                            "an earlier theorem", &index))
            return false;
        VECTOR_PUSH(&terminations, reader->theorems.items[index]);
    }
    return kernel_rely_on(reader->kernel, terminations)
           || expected(reader, tree, "theorems that start with 'terminate'");
}

/* (theorem NUMBER [USING | (total)] STEP...) */
static bool read_steps(Reader *reader, const Tree *tree)
{
    bool relies = tree->items.count > 2 && tree_is_form(tree->items.items[2], "using");
    bool total = tree->items.count > 2 && tree_is_form(tree->items.items[2], "total")
                 && tree->items.items[2]->items.count == 1;
    size_t first = 2 + (relies || total);
    if (total != kernel_in_fragment(reader->kernel))
        reader->kernel = total ? kernel_for_fragment() : kernel_new();
    if (!tree_is_form(tree, "theorem") || tree->items.count <= first)
        return expected(reader, tree, "(theorem NUMBER STEP...)");
    if (!read_label(reader, tree->items.items[1], reader->theorems.count + 1)
        || !read_terminations(reader, relies ? tree->items.items[2] : NULL))
        return false;
    reader->steps.count = 0;
    for (size_t i = first; i < tree->items.count; i++)
        VECTOR_PUSH(&reader->steps, NEW(Proof));
    for (size_t i = 0; i < reader->steps.count; i++)
        if (!read_step(reader, tree->items.items[first + i], i))
            return false;
    return children_form_no_cycle(reader, tree);
}

static CertificateStatus check_theorem(Reader *reader, const Tree *tree)
{
    if (!read_steps(reader, tree))
        return CERTIFICATE_MALFORMED;
    const Theorem *theorem = kernel_check(reader->kernel, reader->steps.items[0]);
    if (!theorem) {
        diagnose_error(reader->definitions.diagnostics,
                       span_join(tree->items.items[0]->span, tree->items.items[1]->span),
                       "the kernel rejects this proof: %s", kernel_objection(reader->kernel));
        return CERTIFICATE_REJECTED;
    }
    VECTOR_PUSH(&reader->theorems, theorem);
    return CERTIFICATE_ACCEPTED;
}

/* DECLARATION... THEOREM... (conclusion NUMBER) */
static CertificateStatus check_body(Reader *reader, const Tree *file, const Theorem **theorem)
{
    const Tree *const *items = file->items.items;
    size_t last = file->items.count - 1;
    if (file->items.count == 0 || !tree_is_form(items[last], "conclusion")
        || items[last]->items.count != 2) {
        diagnose_error(reader->definitions.diagnostics,
                       (Span){file->span.source, file->span.end, file->span.end},
                       "the certificate does not end in (conclusion NUMBER): was it cut short?");
        return CERTIFICATE_MALFORMED;
    }
    size_t at = 0;
    while (at < last && !tree_is_form(items[at], "theorem"))
        at++;
    if (!definitions_read(&reader->definitions, items, at))
        return CERTIFICATE_MALFORMED;

    reader->kernel = kernel_new();
    for (; at < last; at++) {
        CertificateStatus status = check_theorem(reader, items[at]);
        if (status != CERTIFICATE_ACCEPTED)
            return status;
    }
    size_t index;
    if (!read_reference(reader, items[last]->items.items[1], reader->theorems.count,
                        "an earlier theorem", &index))
        return CERTIFICATE_MALFORMED;
    *theorem = reader->theorems.items[index];
    return CERTIFICATE_ACCEPTED;
}

/* Looks at the first line alone, since a later version may have another syntax. Sets `*end`. */
static bool check_version(const Source *source, size_t *end, Diagnostics *diagnostics)
{
    static const char opening[] = "(" CERTIFICATE_MAGIC " ";
    const char *current = NULL;
    size_t start = strspn(source->text, " \t\n");
    const char *line = source->text + start;
    /* Each version only adds to the one before. */
    for (int version = 1; version <= CERTIFICATE_VERSION; version++) {
        current = text_format("%s%d)", opening, version);
        *end = start + strlen(current);
        if (strncmp(line, current, strlen(current)) == 0)
            return true;
    }
    Span span = {source, start, start + strcspn(line, "\n")};
    if (strncmp(line, opening, strlen(opening)) == 0)
        diagnose_error(diagnostics, span, "this alike reads only versions 1 to %d of certificates",
                       CERTIFICATE_VERSION);
    else
        diagnose_error(diagnostics, span, "not a certificate: it does not start with %s", current);
    return false;
}

/* Where the trusted steps start: they are the last lines of a certificate. */
static size_t start_of_trusted(const Source *source)
{
    size_t start = source->length;
    for (size_t line = source->line_count; line-- > 0;) {
        const char *text = source->text + source->line_starts[line];
        if (*text && strncmp(text, CERTIFICATE_TRUSTED, strlen(CERTIFICATE_TRUSTED)) != 0)
            break;
        start = source->line_starts[line];
    }
    return start;
}

static const Source *without_trusted(const Source *source)
{
    Source *proof = COPY_ARRAY(Source, source, 1);
    proof->length = start_of_trusted(source);
    return proof;
}

void certificate_read_trusted(const Source *source, Claim *claim)
{
    for (const char *line = source->text + start_of_trusted(source); *line;) {
        line += strlen(CERTIFICATE_TRUSTED);
        size_t length = strcspn(line, "\n");
        Text note = {0};
        text_add(&note, "(an unchecked note) ");
        text_add_bytes(&note, line, length);
        VECTOR_PUSH(&claim->trusted, text_string(&note));
        line += length + (line[length] == '\n');
    }
}

/* What a verdict shows of `theorem`: its statement and its assumptions, with their definitions. */
static Program parts_shown(const Theorem *theorem)
{
    Program shown = {0};
    Sequents statements = theorem_assumptions(theorem);
    VECTOR_DETACH(&statements);
    VECTOR_PUSH(&statements, theorem_statement(theorem));
    for (size_t i = 0; i < statements.count; i++) {
        program_add_reachable_sequent(&shown, statements.items[i]);
        for (size_t side = 0; side < sequent_sides(statements.items[i]); side += 2)
            program_add_reachable_type(&shown, sequent_equation(statements.items[i], side)->type);
    }
    return shown;
}

CertificateStatus certificate_verify(const Source *source, const Theorem **theorem,
                                     Diagnostics *diagnostics)
{
    Reader reader = {.definitions.diagnostics = diagnostics};
    size_t start;
    if (!check_version(source, &start, diagnostics))
        return CERTIFICATE_MALFORMED;
    const Tree *file = tree_read(without_trusted(source), start, diagnostics);
    CertificateStatus status = file ? check_body(&reader, file, theorem) : CERTIFICATE_MALFORMED;
    if (status == CERTIFICATE_ACCEPTED) {
        Program shown = parts_shown(*theorem);
        definitions_set_apart(&reader.definitions, &shown);
    }
    return status;
}

/* The opening spells out the claim's definitions, so equal text means equal structure. Their names
   then stand for the claim's own, and the kernel checks the proof against those. */
static const Theorem *recall(const Source *source, const Claim *claim, const Sequent *statement)
{
    Diagnostics ignored = {0};
    Text opening = {0};
    Glossary glossary = certificate_write_opening(&opening, statement, &claim->assumptions);
    size_t start;
    if (!check_version(source, &start, &ignored)
        || strncmp(source->text + start, text_string(&opening), opening.length) != 0)
        return NULL;

    Reader reader = {.definitions.diagnostics = &ignored};
    definitions_adopt(&reader.definitions, &glossary);
    const Tree *file = tree_read(without_trusted(source), start + opening.length, &ignored);
    const Theorem *theorem = NULL;
    if (!file || check_body(&reader, file, &theorem) != CERTIFICATE_ACCEPTED)
        return NULL;
    return sequent_restates(theorem_statement(theorem), statement) ? theorem : NULL;
}

/* A proof at the total scope may be of the sides applied to arguments. */
const Theorem *certificate_recall(const Source *source, const Claim *claim)
{
    const Theorem *theorem = recall(source, claim, claim->sequent);
    const Sequent *applied = claim_applied(claim);
    return theorem || applied == claim->sequent ? theorem : recall(source, claim, applied);
}

bool theorem_needs_total(const Theorem *theorem)
{
    return theorem_in_fragment(theorem) || sequent_is_total(theorem_statement(theorem));
}
