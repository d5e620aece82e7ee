#include "prove/accept.h"

#include "term/inhabit.h"
#include "term/program.h"

const Function *accept_foreign_promise(const Claim *claim, const Theorem *theorem)
{
    Functions assumed = theorem_assumptions(theorem);
    if (assumed.count == 0)
        return NULL;
    Program reached = {0};
    program_add_reachable_sequent(&reached, claim->sequent);
    for (size_t i = 0; i < assumed.count; i++)
        if (!map_get(&reached.members, assumed.items[i])
            && !(claim->program && map_get(&claim->program->members, assumed.items[i])))
            return assumed.items[i];
    return NULL;
}

static bool restates(const Sequent *statement, const Claim *claim)
{
    return sequent_restates(statement, claim->sequent)
           || sequent_restates(statement, claim_applied(claim));
}

const char *accept_objection(const Claim *claim, const Theorem *theorem)
{
    const Sequent *statement = theorem_statement(theorem);
    if (!claim->sequent || claim->refute_only || !restates(statement, claim))
        return "the proof that was found is of another statement";
    const Function *foreign = accept_foreign_promise(claim, theorem);
    if (foreign)
        return text_format("the proof that was found assumes that %s is total, which the source "
                           "does not promise",
                           foreign->name->text);
    if (sequent_is_total(statement)
        && sequent_vacuous_variable(sequent_with_scope(statement, true, NULL)))
        return "the proof that was found is vacuous at the total scope";
    return NULL;
}
