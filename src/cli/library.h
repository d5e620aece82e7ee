/* library.h: the laws that --lemmas offers, in terms of the program at hand. */
#ifndef ALIKE_CLI_LIBRARY_H
#define ALIKE_CLI_LIBRARY_H

#include "cli/session.h"

typedef VECTOR(const Module *) Modules;

/* Reads every library. False after a diagnostic. */
bool library_load(Session *session, Modules *libraries);

/* Their laws, about the functions of `host` wherever a library defines the same ones. */
Claims library_link(const Modules *libraries, const Program *host);

#endif
