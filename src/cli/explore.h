/* explore.h: the processes, the clock and the screen of `alike discover`. */
#ifndef ALIKE_CLI_EXPLORE_H
#define ALIKE_CLI_EXPLORE_H

#include "cli/options.h"
#include "cli/progress.h"
#include "discover/discover.h"
#include "front/language.h"

/* A host that keeps to -j, --timeout and --method, and ends the run at an interrupt. On a terminal
   it shows each law as it is proved, above `progress`, in the language of `module`. */
Host explore_host(const Options *options, const Module *module, Progress *progress);

#endif
