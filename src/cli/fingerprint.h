/* fingerprint.h: how merge tells that shards come from one run.

   Paths and their order are left out, since they differ between machines. */
#ifndef ALIKE_CLI_FINGERPRINT_H
#define ALIKE_CLI_FINGERPRINT_H

#include "cli/batch.h"

/* Of the claims as they are written, and of --total, --overflow and --all-values. */
const char *fingerprint_claims(const Options *options, const Tasks *tasks);

/* Of what the claims mean: their core terms, and every definition that those reach, in whatever
   file. Comments and layout do not count. */
const char *fingerprint_definitions(const Tasks *tasks);

#endif
