#include "cli/fingerprint.h"

#include "base/guard.h"
#include "front/module.h"

#include <inttypes.h>

/* The tasks of one module, and the hash of what has been read of them. Terms are read as they
   print, since their own hashes are short and ignore which variable is which. */
typedef struct Digest {
    const Task *tasks;
    size_t count;
    Printer *printer;
    uint64_t hash;
} Digest;

static uint64_t hash_text(const char *text)
{
    uint64_t hash = 1;
    for (; text && *text; text++)
        hash = hash_mix(hash, (unsigned char)*text);
    return hash;
}

static void digest_number(Digest *digest, uint64_t number)
{
    digest->hash = hash_mix(digest->hash, number);
}

static void digest_text(Digest *digest, const char *text)
{
    digest_number(digest, hash_text(text));
}

static void digest_term(Digest *digest, const Term *term)
{
    Text text = {0};
    if (term)
        print_term(digest->printer, &text, term);
    digest_text(digest, text_string(&text));
}

static void digest_sequent(Digest *digest, const Sequent *sequent)
{
    for (size_t side = 0; side < sequent_sides(sequent); side++)
        digest_term(digest, sequent_side(sequent, side));
    Variables variables = sequent_variables(sequent);
    for (size_t i = 0; i < variables.count; i++)
        digest_text(digest, type_show(variables.items[i]->type));
}

static void digest_claim(Digest *digest, const Claim *claim)
{
    for (; claim; claim = claim->fallback) {
        digest_text(digest, claim->equality);
        digest_number(digest, claim->proof_only + 2 * claim->refute_only);
        if (claim->sequent)
            digest_sequent(digest, claim->sequent);
        digest_claim(digest, claim->generated);
        if (!claim->fallback)
            digest_claim(digest, claim->conjunct);
        for (size_t i = 0; i < claim->assumptions.count; i++)
            digest_sequent(digest, claim->assumptions.items[i].statement);
    }
}

static void digest_data(Digest *digest, const DataType *data)
{
    digest_text(digest, data->name->text);
    digest_number(digest, data->flat);
    for (size_t i = 0; i < data->constructors.count; i++) {
        const Constructor *constructor = data->constructors.items[i];
        digest_text(digest, constructor->name->text);
        for (unsigned field = 0; field < constructor->arity; field++)
            digest_text(digest, type_show(constructor->fields[field]));
    }
}

static void digest_module(void *context)
{
    Digest *digest = context;
    Program reached = {0};
    for (size_t i = 0; i < digest->count; i++) {
        digest_claim(digest, task_claim(&digest->tasks[i]));
        program_add_claim(&reached, task_claim(&digest->tasks[i]));
    }
    for (size_t i = 0; i < reached.data_types.count; i++)
        digest_data(digest, reached.data_types.items[i]);
    for (size_t i = 0; i < reached.functions.count; i++) {
        digest_term(digest, reached.functions.items[i]->term);
        digest_term(digest, reached.functions.items[i]->body);
    }
}

const char *fingerprint_definitions(const Tasks *tasks)
{
    uint64_t sum = 0;
    for (size_t start = 0, end = 0; start < tasks->count; start = end) {
        const Module *module = tasks->items[start].module;
        while (end < tasks->count && tasks->items[end].module == module)
            end++;
        if (!module)
            continue;
        Digest digest = {&tasks->items[start], end - start, printer_new(), 0};
        /* For terms that are too deep to print, the text of their file has to do. */
        bool whole = guard_run(digest_module, &digest) == GUARD_FINISHED;
        sum += whole ? digest.hash : hash_text(module->source->text);
    }
    return text_format("%016" PRIx64, sum);
}

const char *fingerprint_claims(const Options *options, const Tasks *tasks)
{
    uint64_t sum = options->total + ((uint64_t)options->overflow << 32)
                   + ((uint64_t)options->settings.all_values << 33);
    for (size_t i = 0; i < tasks->count; i++) {
        const Task *task = &tasks->items[i];
        const Claim *claim = task->error ? NULL : task_claim(task);
        sum += claim ? hash_mix(symbol_of(claim->name ? claim->name : "")->hash,
                                symbol_of(claim->text)->hash + claim->expectation)
                     : 2;
    }
    return text_format("%016" PRIx64, sum);
}
