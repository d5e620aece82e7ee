/* write.h: the part of a certificate that its claim alone determines. */
#ifndef ALIKE_CERTIFICATE_WRITE_H
#define ALIKE_CERTIFICATE_WRITE_H

#include "term/claim.h"
#include "term/names.h"

/* The objects that a text has named so far, each kind in order of first mention. */
typedef struct Glossary {
    Map name_of;
    Names type_names;
    Names term_names;
    DataTypes data_types;
    Functions functions;
    Variables variables;
} Glossary;

/* Adds what follows the version in every certificate of a claim, at either scope: the definitions
   that give the claim its meaning. Returns what they declare. */
Glossary certificate_write_opening(Text *out, const Sequent *statement,
                                   const Assumptions *assumptions);

#endif
