#include "support/record.h"

#include "base/file.h"
#include "certificate/certificate.h"
#include "prove/accept.h"
#include "term/integer.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* The names that the linker's --wrap gives to a function of the product and to its replacement. */
#define WRAP(function)                                                                             \
    __typeof__(function) real_##function __asm__("__real_" #function);                             \
    __typeof__(function) wrap_##function __asm__("__wrap_" #function)

WRAP(certificate_write);
WRAP(certificate_verify);
WRAP(accept_objection);

static const char *folder(void)
{
    return getenv("ALIKE_CERTIFICATES");
}

/* The name comes from the text, by FNV-1a, so that each certificate is kept once. */
static void save(bool accepted, const char *text, size_t length)
{
    uint64_t hash = UINT64_C(14695981039346656037);
    for (size_t i = 0; i < length; i++)
        hash = (hash ^ (unsigned char)text[i]) * UINT64_C(1099511628211);
    const char *answer = accepted ? "accepted" : "rejected";
    /* A test may forbid writing. The comparison fails if it finds too few. */
    (void)file_write(text_format("%s/%s-%016" PRIx64 ".cert", folder(), answer, hash), text,
                     length);
}

static void save_theorem(bool accepted, const Theorem *theorem, const Claim *claim)
{
    Text text = {0};
    real_certificate_write(&text, theorem, claim);
    const char *string = text_string(&text);
    save(accepted, string, strlen(string));
}

void wrap_certificate_write(Text *out, const Theorem *theorem, const Claim *claim)
{
    real_certificate_write(out, theorem, claim);
    if (folder())
        save_theorem(true, theorem, claim);
}

CertificateStatus wrap_certificate_verify(const Source *source, const Theorem **theorem,
                                          Diagnostics *diagnostics)
{
    CertificateStatus status = real_certificate_verify(source, theorem, diagnostics);
    if (folder())
        save(status == CERTIFICATE_ACCEPTED, source->text, source->length);
    return status;
}

const char *wrap_accept_objection(const Claim *claim, const Theorem *theorem)
{
    if (folder())
        save_theorem(true, theorem, NULL);
    return real_accept_objection(claim, theorem);
}

/* Only a theorem can be written. So this has the kernel accept a trivial proof, and then puts the
   rejected one in its place. */
static void save_rejected(Kernel *kernel, const Proof *proof)
{
    Equation evident = {term_boolean(true), term_boolean(true), boolean_type()};
    Proof *stand_in = NEW(Proof);
    *stand_in = (Proof){RULE_SAME, .statement = sequent_new((Equations){0}, evident)};
    const Theorem *theorem = kernel_check(kernel, stand_in);
    *stand_in = *proof;
    save_theorem(false, theorem, NULL);
}

const Theorem *record_check(Kernel *kernel, const Proof *proof)
{
    const Theorem *theorem = kernel_check(kernel, proof);
    if (folder() && theorem)
        save_theorem(true, theorem, NULL);
    else if (folder())
        save_rejected(kernel, proof);
    return theorem;
}
