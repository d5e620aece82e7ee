#include "cli/library.h"

#include "cli/input.h"
#include "front/link.h"
#include "front/module.h"

bool library_load(Session *session, Modules *libraries)
{
    const Strings *paths = &session->options.lemmas;
    for (size_t i = 0; i < paths->count; i++) {
        const Module *library = input_library(session, paths->items[i]);
        if (!library)
            return false;
        if (library->claims.count == 0)
            diagnose_warning(&session->diagnostics, (Span){0}, "%s states no laws",
                             paths->items[i]);
        VECTOR_PUSH(libraries, library);
    }
    return true;
}

/* An overloaded law is taken at its instance: no other file has its opaque types. */
static const Claim *concrete_rendering(const Claim *law)
{
    const Claim *concrete = law;
    for (const Claim *next = law->fallback; next; next = next->fallback)
        if (next->instance && !next->refute_only && !next->total_only)
            concrete = next;
    return concrete;
}

static void link_laws(const Module *library, const Program *host, Claims *laws)
{
    Program guest = {0};
    for (size_t i = 0; i < library->claims.count; i++)
        program_add_claim(&guest, library->claims.items[i]);
    Link *link = link_new(host, &guest);
    for (size_t i = 0; i < library->claims.count; i++) {
        Claim *law = COPY_ARRAY(Claim, concrete_rendering(library->claims.items[i]), 1);
        if (!law->sequent || law->expectation == EXPECT_NONLAW)
            continue;
        law->sequent = link_sequent(link, law->sequent);
        law->program = host;
        law->fallback = law->conjunct = law->generated = NULL;
        VECTOR_PUSH(laws, law);
    }
}

Claims library_link(const Modules *libraries, const Program *host)
{
    Claims laws = {0};
    for (size_t i = 0; i < libraries->count; i++)
        link_laws(libraries->items[i], host, &laws);
    return laws;
}
