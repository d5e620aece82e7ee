/* certificate.h: theorems as self-contained text files. docs/certificates.md gives the format.

   Reading recurses as deeply as the file nests, so run it under a guard (guard.h). */
#ifndef ALIKE_CERTIFICATE_CERTIFICATE_H
#define ALIKE_CERTIFICATE_CERTIFICATE_H

#include "base/diagnostic.h"
#include "kernel/kernel.h"
#include "term/claim.h"

/* Adds the text of `theorem`, of the theorems that it cites and of every definition that they
   need. The same proof always gives the same text. `claim` is what it proves, and may be null
   unless the certificate is to be recalled for a claim with assumptions. */
void certificate_write(Text *out, const Theorem *theorem, const Claim *claim);

/* Ends a certificate with a line for each step of `claim` that is taken on trust. */
void certificate_write_trusted(Text *out, const Claim *claim);

/* Adds those lines of a certificate to `claim`. They are notes, which nothing checks. */
void certificate_read_trusted(const Source *source, Claim *claim);

typedef enum CertificateStatus {
    CERTIFICATE_ACCEPTED,
    CERTIFICATE_MALFORMED, /* The text is not a certificate of a version that we know. */
    CERTIFICATE_REJECTED,  /* The kernel found a fault in a proof or a definition. */
} CertificateStatus;

/* Reads a certificate and has the kernel check it. Sets `*theorem` if it is accepted, and else
   gives a diagnostic. All that may be said of the claim comes from theorem_statement and
   theorem_promises; its names mean what the certificate defines them to mean. */
CertificateStatus certificate_verify(const Source *source, const Theorem **theorem,
                                     Diagnostics *diagnostics);

/* The theorem that a stored certificate proves about the very functions of `claim`, checked by the
   kernel now. Its statement is the claim over new variables, which may be total where the claim's
   are not. Null if the certificate is faulty, or is about another claim or other definitions.
   It may assume what the file alone promises: see prove/accept.h. */
const Theorem *certificate_recall(const Source *source, const Claim *claim);

/* True if the theorem is about the total scope alone: it has a total variable, or is of the total
 * fragment. */
bool theorem_needs_total(const Theorem *theorem);

#endif
