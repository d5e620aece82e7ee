/* alike reduce: a term, by the rules of its own calculus. */
#include "cli/input.h"

enum {
    REDUCE_STEPS = 20000000,
    TRACED_STEPS = 10000, /* Each one is a line of output. */
};

Status command_reduce(Session *session)
{
    const Subject *subject = input_subject(session);
    if (!subject)
        return STATUS_BAD_INPUT;
    if (!subject->language->reduce)
        return session_fail(session, "%s has no reduction rules of its own; use alike eval",
                            subject->language->name);
    const Settings *settings = &session->options.settings;
    if (settings->to && (settings->all || settings->emit))
        return session_fail(session, "--to shows one path, so it does not go with --all or --emit");
    return subject_request(session, subject, subject->language->reduce,
                           settings->trace && !settings->to ? TRACED_STEPS : REDUCE_STEPS);
}
