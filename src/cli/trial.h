/* trial.h: deciding claims as the options say. */
#ifndef ALIKE_CLI_TRIAL_H
#define ALIKE_CLI_TRIAL_H

#include "cli/library.h"
#include "report/report.h"

/* A decider for the claims of `module`, and for `claim` unless it is null. */
Decider *trial_decider(const Options *options, const Modules *libraries, const Module *module,
                       const Claim *claim);

/* When to end a claim by force, or 0 for never. The prover stops itself well before. */
double trial_hard_limit(const Options *options);

/* The ruling for a verdict on `claim` that was asked for at `start`, on clock_seconds(). */
Ruling *trial_ruling(const Options *options, const Module *module, const Claim *claim,
                     const Verdict *verdict, double start);

/* The gate that --fail-on and --baseline ask for; its baseline is still to be aligned. False after
 * a diagnostic. */
bool trial_gate(Session *session, Gate *gate);

/* Starts a report in the format of --format, with `text` as the one for a person. */
Report trial_report(const Session *session, const Format *text, Text *out);

/* The exit status for the rulings of a report that have no excuse. */
Status trial_status(const Report *report);

/* Decides one claim, with the laws of `module` as lemmas, and reports on it. */
Status trial_run(Session *session, const Module *module, const Claim *claim);

/* A claim, the rendering of it that is proved, and the proof. */
typedef struct ProvedClaim {
    const Claim *claim;
    const Claim *rendering;
    const Theorem *theorem;
} ProvedClaim;

typedef VECTOR(ProvedClaim) ProvedClaims;

/* The same, with `proved` as lemmas too. If `claim` is among them, it needs no search. Sets
   `*result` unless the status is STATUS_BAD_INPUT. */
Status trial_run_knowing(Session *session, const Module *module, const Claim *claim,
                         ProvedClaims proved, Verdict *result);

#endif
