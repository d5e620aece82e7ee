/* cache.h: the folder of certificates that check --certificate keeps.

   A file's name only says where to look. What it proves is up to the kernel, each time. */
#ifndef ALIKE_CLI_CACHE_H
#define ALIKE_CLI_CACHE_H

#include "cli/options.h"
#include "kernel/kernel.h"

/* Where the proof of a claim in `module` is kept. It is the same on every machine. */
const char *cache_path(const Options *options, const Module *module, const Claim *claim);

/* The proof that is stored at `path`, checked now, of `*claim` or a fallback. If it is about the
   generated inputs only, `*claim` is moved on to that claim. Null for any kind of miss. */
const Theorem *cache_recall(const char *path, const Claim **claim);

/* The same for a certificate that has been read, but `*claim` is moved on to the very rendering
   that it proves. */
const Theorem *cache_recall_from(const Source *certificate, const Claim **claim);

/* False on failure, with the cause in errno. */
bool cache_store(const char *path, const Claim *claim, const Theorem *theorem);

#endif
