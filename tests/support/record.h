/* record.h: keeps the certificates that the tests make, for the second checker (tests/checker).

   If ALIKE_CERTIFICATES names a folder, each is saved there as accepted-HASH.cert or
   rejected-HASH.cert, by the kernel's answer. The linker sends here each certificate that is
   written or verified, and each theorem that is offered for a claim: see RECORD_WRAPS in
   tests/local.mk. */
#ifndef ALIKE_TESTS_SUPPORT_RECORD_H
#define ALIKE_TESTS_SUPPORT_RECORD_H

#include "kernel/kernel.h"

/* As kernel_check, for a new kernel, and saves the proof whether it is accepted or not. */
const Theorem *record_check(Kernel *kernel, const Proof *proof);

#endif
