/* names.h: distinct names for the claims of a report, which CI services tell apart by name. */
#ifndef ALIKE_REPORT_NAMES_H
#define ALIKE_REPORT_NAMES_H

#include "base/vector.h"

#include <stdbool.h>

typedef struct Label {
    const char *file;
    const char *name;
    bool shared; /* An earlier file has a claim of this name too. */
} Label;

typedef VECTOR(Label) Labels;

/* Within each file, renames the later claims called f to f_2, f_3 and so on, passing over the names
   that the file uses. Sets `shared`. The labels are in the order of the report. */
void labels_distinguish(Labels *labels);

#endif
