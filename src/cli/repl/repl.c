/* alike repl: claims, terms and definitions, one at a time. */
#include "certificate/certificate.h"
#include "cli/input.h"
#include "cli/repl/editor.h"
#include "cli/repl/job.h"
#include "cli/repl/outline.h"
#include "cli/repl/workspace.h"
#include "config.h"

#include <dirent.h>
#include <string.h>

typedef struct Repl {
    Session *session;
    Workspace workspace;
    Editor *editor;
    const char *last_claim; /* Or null. */
    Status worst;
    bool finished;
} Repl;

static const char blanks[] = " \t\r\n";

static const char *trimmed(const char *text)
{
    text += strspn(text, blanks);
    size_t length = strlen(text);
    while (length > 0 && strchr(blanks, text[length - 1]))
        length--;
    return text_format("%.*s", (int)length, text);
}

static Outline outline_in(const Repl *repl, const char *text)
{
    return outline_of(lexis_of(repl->workspace.language), text);
}

/* The text from its lexeme `first` on, moved to the margin with the lines that are aligned to it.
 */
static const char *from_lexeme(const Outline *outline, const char *text, size_t first)
{
    if (first >= outline->lexemes.count)
        return "";
    const Lexeme *lexeme = &outline->lexemes.items[first];
    Text out = {0};
    for (const char *at = text + lexeme->start; *at;) {
        text_add_char(&out, *at);
        if (*at++ == '\n' && strspn(at, " ") >= lexeme->column)
            at += lexeme->column;
    }
    return trimmed(text_string(&out));
}

/* Claims */

typedef struct Question {
    const Workspace *workspace;
    const char *text;
    bool total;
    bool explain;
} Question;

/* Replies with the certificate, if there is a proof. */
static Status decide_question(Session *session, const void *context, Text *reply)
{
    const Question *question = context;
    const Workspace *workspace = question->workspace;
    session->loaded = workspace->module;
    session->options.total |= question->total;
    session->options.explain |= question->explain;
    const Claim *claim = input_claim(session, workspace->module, question->text);
    if (!claim)
        return STATUS_BAD_INPUT;
    ProvedClaims proved = {0};
    for (size_t i = 0; i < workspace->lemmas.count; i++) {
        VECTOR_PUSH(&proved, workspace->lemmas.items[i].proved);
        if (strcmp(VECTOR_LAST(&proved).claim->text, claim->text) == 0)
            claim = VECTOR_LAST(&proved).claim;
    }
    Verdict verdict = {0};
    Status status = trial_run_knowing(session, workspace->module, claim, proved, &verdict);
    if (verdict.theorem)
        certificate_write(reply, verdict.theorem, verdict.claim);
    return status;
}

static Status ask(Repl *repl, Question question)
{
    /* A law may be pasted from a file. */
    Outline outline = outline_in(repl, question.text);
    size_t law = outline_has(&outline, 0, "total");
    if (outline_has(&outline, law, "law") && outline_has(&outline, law + 2, ":")) {
        question.total |= law > 0;
        question.text = from_lexeme(&outline, question.text, law + 3);
    }
    size_t length = strlen(question.text);
    if (length > 0 && question.text[length - 1] == ';')
        question.text = text_format("%.*s", (int)length - 1, question.text);
    if (!*question.text)
        question.text = repl->last_claim;
    if (!question.text)
        return session_fail(repl->session, "there is no claim yet; give one after the command");

    question.workspace = &repl->workspace;
    Text certificate = {0};
    Status status = job_run(repl->session, decide_question, &question, &certificate);
    if (status != STATUS_BAD_INPUT)
        repl->last_claim = question.text;
    if (certificate.length > 0)
        workspace_learn(&repl->workspace, question.text,
                        source_of("<lemma>", text_string(&certificate)));
    return status;
}

static Status do_prove(Repl *repl, const char *text)
{
    return ask(repl, (Question){.text = text});
}

static Status do_total(Repl *repl, const char *text)
{
    return ask(repl, (Question){.text = text, .total = true});
}

static Status do_explain(Repl *repl, const char *text)
{
    return ask(repl, (Question){.text = text, .explain = true});
}

static Status do_lemmas(Repl *repl, const char *text)
{
    (void)text;
    for (size_t i = 0; i < repl->workspace.lemmas.count; i++) {
        const ProvedClaim *lemma = &repl->workspace.lemmas.items[i].proved;
        text_printf(&repl->session->output.text, "%s%s\n", lemma->claim->text,
                    theorem_needs_total(lemma->theorem) ? "    (total)" : "");
    }
    return STATUS_SUCCESS;
}

/* Terms */

typedef struct TermCommand {
    Status (*run)(Session *session);
    const Module *module;
    const char *text; /* Empty for the goal. */
    bool trace;
} TermCommand;

static Status run_term_command(Session *session, const void *context, Text *reply)
{
    (void)reply;
    const TermCommand *command = context;
    session->loaded = command->module;
    session->options.settings.trace = command->trace;
    session->options.operands = (Strings){0};
    if (*command->text)
        VECTOR_PUSH(&session->options.operands, command->text);
    return command->run(session);
}

static Status on_term(Repl *repl, TermCommand command)
{
    command.module = repl->workspace.module;
    return job_run(repl->session, run_term_command, &command, &(Text){0});
}

static Status do_eval(Repl *repl, const char *text)
{
    return on_term(repl, (TermCommand){command_eval, .text = text});
}

static Status do_type(Repl *repl, const char *text)
{
    return on_term(repl, (TermCommand){command_type, .text = text});
}

static Status do_supercompile(Repl *repl, const char *text)
{
    return on_term(repl, (TermCommand){command_supercompile, .text = text});
}

static Status do_reduce(Repl *repl, const char *text)
{
    return on_term(repl, (TermCommand){command_reduce, .text = text, .trace = true});
}

/* Definitions */

static Status status_of(bool done)
{
    return done ? STATUS_SUCCESS : STATUS_BAD_INPUT;
}

/* What a definition starts with: a name, or a keyword and a name. */
static const char *heading_of(const Outline *outline, const char *text)
{
    const Lexeme *lexemes = outline->lexemes.items;
    if (outline->lexis == LEXIS_LISP)
        for (size_t at = 2; at < outline->lexemes.count; at++)
            if (lexemes[at].kind == LEXEME_WORD && !outline_has(outline, 1, "assert"))
                return lexemes[at].text;
    InputKind kind = outline_kind(outline);
    if (kind == INPUT_EQUATION || kind == INPUT_SIGNATURE)
        return lexemes[0].text;
    size_t at = 1;
    while (at < outline->lexemes.count && !outline_has(outline, at, "= where"))
        at++;
    return text_format("%.*s", (int)lexemes[at - 1].end, text);
}

static Status do_define(Repl *repl, const char *text)
{
    Outline outline = outline_in(repl, text);
    text = from_lexeme(&outline, text, outline_kind(&outline) == INPUT_LET);
    outline = outline_in(repl, text);
    InputKind kind = outline_kind(&outline);
    if (kind == INPUT_EMPTY || kind == INPUT_TERM)
        return session_fail(repl->session, "expected a definition");
    Text *out = &repl->session->output.text;
    if (!outline_has(&outline, outline.lexis == LEXIS_LISP, "import"))
        text_printf(out, "defined %s\n", heading_of(&outline, text));
    if (workspace_define(&repl->workspace, text))
        return STATUS_SUCCESS;
    *out = (Text){0};
    return STATUS_BAD_INPUT;
}

static Status do_definitions(Repl *repl, const char *text)
{
    (void)text;
    for (size_t i = 0; i < repl->workspace.definitions.count; i++)
        text_printf(&repl->session->output.text, "%s\n",
                    trimmed(repl->workspace.definitions.items[i]->text));
    return STATUS_SUCCESS;
}

static Status do_undo(Repl *repl, const char *text)
{
    (void)text;
    return status_of(workspace_undo(&repl->workspace));
}

static Status announce(Repl *repl, bool loaded)
{
    if (loaded && repl->workspace.path)
        text_printf(&repl->session->output.text, "loaded %s\n", repl->workspace.path);
    return status_of(loaded);
}

static Status do_load(Repl *repl, const char *text)
{
    return announce(repl, workspace_load(&repl->workspace, *text ? text : NULL));
}

static Status do_reload(Repl *repl, const char *text)
{
    (void)text;
    return announce(repl, workspace_reload(&repl->workspace));
}

/* Commands */

static Status do_quit(Repl *repl, const char *text)
{
    (void)text;
    repl->finished = true;
    return STATUS_SUCCESS;
}

static Status do_help(Repl *repl, const char *text);

typedef struct ReplCommand {
    const char *name;
    Status (*run)(Repl *repl, const char *text);
    const char *operand; /* Empty if it takes none. */
    bool takes_code;     /* So it needs a module, and may run over several lines. */
    const char *help;
} ReplCommand;

/* A prefix stands for the first command that has it. */
static const ReplCommand commands[] = {
    {":type", do_type, "[TERM]", true, "print the type of a term, or of the goal"},
    {":explain", do_explain, "[CLAIM]", true, "print the proof of a claim, or of the last one"},
    {":prove", do_prove, "[CLAIM]", true, "decide a claim, even if it looks like a definition"},
    {":total", do_total, "[CLAIM]", true, "decide it for finite, fully defined values only"},
    {":eval", do_eval, "[TERM]", true, "print the value of a term"},
    {":supercompile", do_supercompile, "[TERM]", true, "print its residual program"},
    {":reload", do_reload, "", false, "read the file again, and keep the definitions"},
    {":reduce", do_reduce, "[TERM]", true, "show each step, in a calculus"},
    {":load", do_load, "[FILE]", false, "start afresh on a file"},
    {":define", do_define, "DEFINITION", true, "add or replace a definition, as let does"},
    {":undo", do_undo, "", false, "take back the last definition"},
    {":definitions", do_definitions, "", false, "list the definitions that were entered"},
    {":lemmas", do_lemmas, "", false, "list the proved claims that serve as lemmas"},
    {":help", do_help, "", false, "show this help"},
    {":quit", do_quit, "", false, "leave, as Ctrl-D does"},
};

static Status do_help(Repl *repl, const char *text)
{
    (void)text;
    static const char *const inputs[][2] = {
        {"M = N", "decide a claim; once proved, it serves as a lemma"},
        {"TERM", "print its value"},
        {"f x = ..., data ...", "define something new"},
        {"let f x = ...", "define it, or replace its definition"},
        {":{ ... :}", "take the lines between these as one input"},
    };
    Text *out = &repl->session->output.text;
    for (size_t i = 0; i < COUNT_OF(inputs); i++)
        text_printf(out, "  %-22s %s\n", inputs[i][0], inputs[i][1]);
    for (size_t i = 0; i < COUNT_OF(commands); i++)
        text_printf(out, "  %-22s %s\n",
                    text_format("%s %s", commands[i].name, commands[i].operand), commands[i].help);
    text_add(out, "A command may be cut short, as :t. Tab completes, and Ctrl-C stops a search.\n");
    return STATUS_SUCCESS;
}

/* The command that `input` starts with, or null. Sets `*operand` to the rest. */
static const ReplCommand *command_of(const char *input, const char **operand)
{
    input += strspn(input, blanks);
    size_t length = strcspn(input, blanks);
    *operand = input + length;
    if (strncmp(input, ":?", 2) == 0)
        return command_of(":help", &(const char *){NULL});
    for (size_t i = 0; length > 1 && i < COUNT_OF(commands); i++)
        if (strncmp(commands[i].name, input, length) == 0)
            return &commands[i];
    return NULL;
}

static bool is_command(const char *input)
{
    return input[strspn(input, blanks)] == ':';
}

static bool starts_with_new_name(Repl *repl, const Outline *outline)
{
    const Symbol *name = symbol_of(outline->lexemes.items[0].text);
    Symbols names = workspace_names(&repl->workspace);
    for (size_t i = 0; i < names.count; i++)
        if (names.items[i] == name)
            return false;
    return true;
}

static Status do_code(Repl *repl, const char *text)
{
    Outline outline = outline_in(repl, text);
    switch (outline_kind(&outline)) {
    case INPUT_EMPTY:
        return outline.is_open ? session_fail(repl->session, "a comment is left open")
                               : STATUS_SUCCESS;
    case INPUT_TERM:
        return do_eval(repl, text);
    case INPUT_CLAIM:
        return do_prove(repl, text);
    case INPUT_DECLARATION:
    case INPUT_LET:
        return do_define(repl, text);
    case INPUT_EQUATION:
        return (starts_with_new_name(repl, &outline) ? do_define : do_prove)(repl, text);
    case INPUT_SIGNATURE:
        return (starts_with_new_name(repl, &outline) ? do_define : do_eval)(repl, text);
    }
    UNREACHABLE();
}

static Status carry_out(Repl *repl, const char *input)
{
    static const ReplCommand code = {"", do_code, "INPUT", true, ""};
    const char *operand = input;
    const ReplCommand *command = is_command(input) ? command_of(input, &operand) : &code;
    if (!command) {
        input = trimmed(input);
        return session_fail(repl->session, "unknown command '%.*s'; :help lists them",
                            (int)strcspn(input, blanks), input);
    }
    if (!*command->operand && *trimmed(operand))
        return session_fail(repl->session, "%s takes nothing after it", command->name);
    if (command->takes_code && !repl->workspace.module && *trimmed(input))
        return session_fail(repl->session, "%s has errors; mend them, and :reload",
                            repl->workspace.path ? repl->workspace.path : "the prelude");
    if (!command->takes_code)
        return command->run(repl, trimmed(operand));
    /* Later lines are aligned to the first as it was typed, with its command. */
    const char *text = text_format("%*s%s", (int)(operand - input), "", operand);
    Outline outline = outline_in(repl, text);
    return command->run(repl,
                        outline.lexemes.count ? from_lexeme(&outline, text, 0) : trimmed(text));
}

/* Completion */

static Strings paths_near(const char *prefix)
{
    const char *slash = strrchr(prefix, '/');
    const char *folder = text_format("%.*s", slash ? (int)(slash - prefix) + 1 : 0, prefix);
    Strings paths = {0};
    DIR *entries = opendir(*folder ? folder : ".");
    if (!entries)
        return paths;
    for (const struct dirent *entry; (entry = readdir(entries)) != NULL;)
        if (entry->d_name[0] != '.')
            VECTOR_PUSH(&paths, text_format("%s%s%s", folder, entry->d_name,
                                            entry->d_type == DT_DIR ? "/" : ""));
    closedir(entries);
    return paths;
}

static Strings complete(void *context, const char *line, size_t *start)
{
    Repl *repl = context;
    Strings words = {0};
    const char *operand = line;
    const ReplCommand *command = is_command(line) ? command_of(line, &operand) : NULL;
    if (!*operand) {
        *start = strspn(line, blanks);
        for (size_t i = 0; i < COUNT_OF(commands); i++)
            VECTOR_PUSH(&words, commands[i].name);
        return words;
    }
    if (command && command->run == do_load) {
        *start = (size_t)(operand - line) + strspn(operand, blanks);
        return paths_near(line + *start);
    }
    Lexis lexis = lexis_of(repl->workspace.language);
    *start = strlen(line);
    while (*start > 0 && lexis_in_word(lexis, line[*start - 1]))
        --*start;
    Symbols names = workspace_names(&repl->workspace);
    for (size_t i = 0; i < names.count; i++)
        if (lexis_in_word(lexis, names.items[i]->text[0]) && !strchr(names.items[i]->text, ' '))
            VECTOR_PUSH(&words, names.items[i]->text);
    return words;
}

/* Reading */

typedef enum Need {
    NEED_NOTHING,
    NEED_MORE,    /* The next line, unless it is empty. */
    NEED_BLOCK,   /* The same, if it is indented or cannot start an input. */
    NEED_CLAUSES, /* The same, or if it is an equation of the function whose signature came first.
                   */
} Need;

static Need need_of(Repl *repl, const char *input, const char **function)
{
    const char *operand = input;
    const ReplCommand *command = is_command(input) ? command_of(input, &operand) : NULL;
    if (is_command(input) && !(command && command->takes_code))
        return NEED_NOTHING;
    Outline outline = outline_in(repl, operand);
    if (outline_is_unfinished(&outline))
        return NEED_MORE;
    size_t name = outline_has(&outline, 0, "let") && outline_kind(&outline) == INPUT_LET;
    bool defines = name > 0 || (command && command->run == do_define);
    if (outline_has(&outline, name + 1, "::")
        && (defines
            || (!command && outline_kind(&outline) == INPUT_SIGNATURE
                && starts_with_new_name(repl, &outline)))) {
        *function = outline.lexemes.items[name].text;
        return NEED_CLAUSES;
    }
    return outline_has_block(&outline) ? NEED_BLOCK : NEED_NOTHING;
}

static bool meets_need(const Repl *repl, Need need, const char *function, const char *line)
{
    if (!*trimmed(line) || line[0] == ':')
        return false;
    Outline outline = outline_in(repl, line);
    return need == NEED_MORE || strchr(blanks, line[0])
           || outline_has(&outline, 0, "in where | = then else")
           || (need == NEED_CLAUSES && outline_kind(&outline) == INPUT_EQUATION
               && outline_has(&outline, 0, function));
}

/* The next input, of one line or more; empty if it was cancelled; or null at the end. */
static const char *read_input(Repl *repl)
{
    const char *name = repl->workspace.language->name;
    const char *line = NULL;
    LineOutcome outcome = editor_read(repl->editor, text_format("%s> ", name), &line);
    if (outcome != LINE_READ)
        return outcome == LINE_END ? NULL : "";
    bool braced = strcmp(trimmed(line), ":{") == 0;
    Text input = {0};
    text_add(&input, braced ? "" : line);
    for (;;) {
        const char *function = NULL;
        Need need = braced ? NEED_MORE : need_of(repl, text_string(&input), &function);
        if (need == NEED_NOTHING)
            break;
        outcome = editor_read(repl->editor, text_format("%*s| ", (int)strlen(name), ""), &line);
        if (outcome == LINE_CANCELLED)
            return "";
        if (outcome == LINE_END || (braced && strcmp(trimmed(line), ":}") == 0))
            break;
        if (!braced && !meets_need(repl, need, function, line)) {
            editor_unread(repl->editor, line);
            break;
        }
        text_printf(&input, "\n%s", line);
    }
    return text_string(&input);
}

static void show_results(Repl *repl, Status status)
{
    repl->worst = status_worse(repl->worst, status);
    session_show_diagnostics(repl->session);
    repl->finished |= !output_flush(&repl->session->output);
}

static void take_turn(void *context)
{
    Repl *repl = context;
    const char *input = read_input(repl);
    repl->finished = !input;
    if (input)
        show_results(repl, carry_out(repl, input));
}

Status command_repl(Session *session)
{
    if (session->output.path)
        return session_fail(session, "--output does not apply to repl");
    const Strings *operands = &session->options.operands;
    Repl repl = {session, .workspace = {.session = session}};
    bool loaded = workspace_load(&repl.workspace, operands->count > 0 ? operands->items[0] : NULL);
    if (!repl.workspace.language)
        return STATUS_BAD_INPUT;
    job_catch_interrupts();
    repl.editor = editor_open(complete, &repl);
    bool interactive = editor_is_interactive(repl.editor);
    if (interactive)
        output_note(PACKAGE_STRING ". Enter a claim, a term or a definition; :help tells more.\n");
    show_results(&repl, status_of(loaded));
    while (!repl.finished) {
        GuardOutcome outcome = guard_run(take_turn, &repl);
        if (outcome == GUARD_FINISHED)
            continue;
        memory_limit(0);
        show_results(&repl, session_out_of_space(session, outcome));
        memory_limit(session_memory(session));
    }
    editor_close(repl.editor);
    return interactive ? STATUS_SUCCESS : repl.worst;
}
