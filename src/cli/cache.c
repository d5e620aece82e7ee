#include "cli/cache.h"

#include "base/file.h"
#include "base/guard.h"
#include "certificate/certificate.h"
#include "prove/accept.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>
#include <sys/stat.h>

enum {
    LONGEST_STEM = 60
};

typedef struct Recollection {
    const char *path;
    const Source *source; /* Null if it is still to be read. */
    const Claim *claim;
    const Claim *rendering; /* That which the theorem proves: `claim` or a fallback. */
    const Theorem *theorem;
} Recollection;

/* The definitions are not part of the name, so a new proof replaces the one that went stale. */
const char *cache_path(const Options *options, const Module *module, const Claim *claim)
{
    const char *slash = strrchr(module->source->path, '/');
    const char *name = claim->name ? claim->name : "claim";
    uint64_t hash = symbol_of(slash ? slash + 1 : module->source->path)->hash;
    hash = hash_mix(hash_mix(hash, symbol_of(name)->hash), symbol_of(claim->text)->hash);
    hash = hash_mix(hash, options_normalise_only(options));
    Text path = {0};
    text_printf(&path, "%s/", options->certificate);
    for (size_t i = 0; name[i] && i < LONGEST_STEM; i++)
        text_add_char(&path, isalnum((unsigned char)name[i]) ? name[i] : '_');
    text_printf(&path, "-%016" PRIx64 ".cert", hash);
    return text_string(&path);
}

static void recall_renderings(Recollection *job, const Source *source, const Claim *claim)
{
    for (const Claim *at = claim; at && !job->theorem; at = at->fallback) {
        if (!at->sequent || at->partial_result)
            continue;
        const Theorem *theorem = certificate_recall(source, at);
        if (theorem && !accept_objection(at, theorem)) {
            job->claim = claim;
            job->rendering = at;
            job->theorem = theorem;
        }
    }
}

static void recall(void *context)
{
    Recollection *job = context;
    const Source *source = job->source ? job->source : source_read(job->path, &(Diagnostics){0});
    const Claim *generated = job->claim->generated;
    if (source)
        recall_renderings(job, source, job->claim);
    if (source && !job->theorem)
        recall_renderings(job, source, generated);
}

const Theorem *cache_recall(const char *path, const Claim **claim)
{
    struct stat status;
    Recollection job = {.path = path, .claim = *claim};
    if (stat(path, &status) == 0 && S_ISREG(status.st_mode))
        guard_run(recall, &job);
    *claim = job.claim;
    return job.theorem;
}

const Theorem *cache_recall_from(const Source *certificate, const Claim **claim)
{
    Recollection job = {.source = certificate, .claim = *claim, .rendering = *claim};
    guard_run(recall, &job);
    *claim = job.rendering;
    return job.theorem;
}

bool cache_store(const char *path, const Claim *claim, const Theorem *theorem)
{
    Text text = {0};
    certificate_write(&text, theorem, claim);
    certificate_write_trusted(&text, claim);
    return file_write(path, text_string(&text), text.length);
}
