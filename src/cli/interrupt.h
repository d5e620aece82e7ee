/* interrupt.h: ending a run in good order on Ctrl-C, SIGTERM, SIGHUP or a deadline. */
#ifndef ALIKE_CLI_INTERRUPT_H
#define ALIKE_CLI_INTERRUPT_H

#include <stdbool.h>

/* From now on the first such signal is only noted, and breaks off a wait. One that comes over a
   second later kills. */
void interrupt_catch(void);

bool interrupt_seen(void);

/* Dies of the noted signal, so that the shell sees the cause. Returns if there was none. */
void interrupt_resume(void);

/* Unless it is cancelled within `seconds`, writes `text` and exits with `status`. With 0 seconds
   it does nothing. */
void interrupt_at_deadline(double seconds, int descriptor, const char *text, int status);
void interrupt_cancel_deadline(void);

#endif
