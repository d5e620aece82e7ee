/* write.h: the part of a certificate that its claim alone determines. */
#ifndef ALIKE_CERTIFICATE_WRITE_H
#define ALIKE_CERTIFICATE_WRITE_H

#include "term/names.h"
#include "term/sequent.h"

/* The objects that a text has named so far, each kind in order of first mention. */
typedef struct Glossary {
    Map name_of;
    Names type_names;
    Names term_names;
    DataTypes data_types;
    Functions functions;
    Variables variables;
} Glossary;

/* Adds the lines that every certificate of `claim` starts with, at either scope: the version, and
   the definitions that give the claim its meaning. Returns what they declare. */
Glossary certificate_write_opening(Text *out, const Sequent *claim);

#endif
