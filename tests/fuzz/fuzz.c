/* fuzz.c: the libFuzzer targets. --target=NAME picks a language or another reader; see
   scripts/fuzz.

   Beyond crashes, it checks that a reader fails if and only if it says why, and that alike reads
   back the HLL that it prints. */
#include "base/guard.h"
#include "certificate/certificate.h"
#include "front/common/import.h"
#include "front/hll/hll.h"
#include "front/registry.h"
#include "fuzz/readers.h"

#include <stdio.h>
#include <string.h>

enum {
    MEGABYTES = 512,
    COMMAND_STEPS = 300,
    MAX_PRINTED_SIZE = 10000,
};

typedef struct Input {
    const char *bytes;
    size_t length;
} Input;

int LLVMFuzzerInitialize(const int *argc, char ***argv);
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);
void *__wrap_import_file(Importer *importer, const char *path, Span place,
                         Diagnostics *diagnostics);

/* libFuzzer has no other way to pass these on. */
static void (*read_source)(const Source *source);
static const Language *language;

/* The linker puts this in place of import_file, so that no input can make us open a file. */
void *__wrap_import_file(Importer *importer, const char *path, Span place, Diagnostics *diagnostics)
{
    (void)importer;
    diagnose_error(diagnostics, place, "cannot import %s", path);
    return NULL;
}

const char *render(const Diagnostics *diagnostics)
{
    Text out = {0};
    for (size_t i = 0; i < diagnostics->list.count; i++)
        diagnostic_render(&out, &diagnostics->list.items[i], false);
    return text_string(&out);
}

bool settle(bool succeeded, Diagnostics *diagnostics)
{
    const char *shown = render(diagnostics);
    if (succeeded != (diagnostics->errors == 0)) {
        fprintf(stderr, "%s\n%s", succeeded ? "success despite errors" : "silent failure", shown);
        abort();
    }
    *diagnostics = (Diagnostics){0};
    return succeeded;
}

static void read_back(const Term *term)
{
    if (term->size > MAX_PRINTED_SIZE)
        return;
    Program program = {0};
    program_add_reachable(&program, term);
    for (size_t i = 0; i < program.functions.count; i++) {
        const Term *body = program.functions.items[i]->body;
        if (!body || body->size > MAX_PRINTED_SIZE)
            return;
    }
    Text text = {0};
    print_program(printer_new(), &text, &program, term);
    Diagnostics diagnostics = {0};
    const Source *source = source_of("printed.hll", text_string(&text));
    if (!hll_language.load(source, &(Settings){0}, &diagnostics)) {
        fprintf(stderr, "%s\ncannot be read back:\n%s", source->text, render(&diagnostics));
        abort();
    }
}

static void use_claim(const Claim *claim)
{
    if (claim->sequent)
        read_back(claim->sequent->goal.left);
}

static bool discard(void *sink, const char *text)
{
    (void)sink;
    (void)text;
    return true;
}

static void discard_note(const char *text)
{
    (void)text;
}

static void run_commands(const Module *module, const Source *term)
{
    Completion (*const commands[])(const Request *) = {language->type, language->eval,
                                                       language->reduce};
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        Diagnostics diagnostics = {0};
        Budget budget = budget_new(COMMAND_STEPS, 0);
        Request request = {.module = module,
                           .term = term,
                           .settings = &(Settings){0},
                           .budget = &budget,
                           .diagnostics = &diagnostics,
                           .write = discard,
                           .note = discard_note};
        if (commands[i] && (term || module->goal))
            settle(commands[i](&request) != COMPLETION_BAD_INPUT, &diagnostics);
    }
}

static void read_argument(const Module *module, const Source *argument)
{
    Diagnostics diagnostics = {0};
    const Query *query = language->read_term(module, argument, &diagnostics);
    if (settle(query, &diagnostics))
        read_back(query->term);
    const Claim *claim = language->read_claim(module, argument, &diagnostics);
    if (settle(claim, &diagnostics))
        use_claim(claim);
}

/* What follows a form feed is a term or a claim, as on the command line. */
static void read_program(const Source *source)
{
    const char *feed = strchr(source->text, '\f');
    const Source *argument = feed ? source_of("<claim>", feed + 1) : NULL;
    if (feed)
        source = source_of("input", text_format("%.*s", (int)(feed - source->text), source->text));

    Diagnostics diagnostics = {0};
    const Module *module = language->load(source, &(Settings){0}, &diagnostics);
    if (!settle(module, &diagnostics))
        return;
    if (module->goal)
        read_back(module->goal->term);
    if (module->claims.count > 0)
        use_claim(VECTOR_LAST(&module->claims));
    if (argument)
        read_argument(module, argument);
    run_commands(module, argument);
}

static void read_certificate(const Source *source)
{
    Diagnostics diagnostics = {0};
    const Theorem *theorem = NULL;
    CertificateStatus status = certificate_verify(source, &theorem, &diagnostics);
    if (settle(status == CERTIFICATE_ACCEPTED, &diagnostics))
        sequent_show(theorem_statement(theorem));
}

static const struct {
    const char *name;
    void (*read)(const Source *source);
} READERS[] = {
    {"verify", read_certificate}, {"cabal", read_cabal}, {"yaml", read_hpack},
    {"project", read_project},    {"cpp", read_cpp},     {"json", read_ruling},
};

static void read_input(void *context)
{
    const Input *input = context;
    Diagnostics diagnostics = {0};
    const Source *source = source_decode("input", input->bytes, input->length, &diagnostics);
    if (settle(source, &diagnostics))
        read_source(source);
}

int LLVMFuzzerInitialize(const int *argc, char ***argv)
{
    memory_init();
    memory_limit(MEGABYTES);
    const char *flag = "--target=";
    for (int i = 1; i < *argc; i++) {
        if (strncmp((*argv)[i], flag, strlen(flag)) != 0)
            continue;
        const char *name = (*argv)[i] + strlen(flag);
        language = registry_named(name);
        read_source = language ? read_program : NULL;
        for (size_t j = 0; j < COUNT_OF(READERS); j++)
            if (strcmp(name, READERS[j].name) == 0)
                read_source = READERS[j].read;
        if (read_source)
            return 0;
    }
    fprintf(stderr, "give --target= one of verify, cabal, yaml, project, cpp, json, %s\n",
            registry_list());
    exit(2);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    guard_run(read_input, &(Input){(const char *)data, size});
    return 0;
}
