#include "prove/accept.h"

#include "term/inhabit.h"
#include "term/program.h"

const Sequent *theorem_meaning(const Theorem *theorem)
{
    const Sequent *statement = theorem_statement(theorem);
    return theorem_in_fragment(theorem) ? sequent_with_scope(statement, true, NULL) : statement;
}

const Assumption *claim_assumption(const Claim *claim, const Sequent *statement)
{
    for (size_t i = 0; i < claim->assumptions.count; i++) {
        const Sequent *given = claim->assumptions.items[i].statement;
        if (given == statement)
            return &claim->assumptions.items[i];
        if (!sequent_restates(statement, given))
            continue;
        Variables ours = sequent_variables(given);
        Variables theirs = sequent_variables(statement);
        size_t at = 0;
        while (at < ours.count && ours.items[at]->total == theirs.items[at]->total)
            at++;
        if (at == ours.count)
            return &claim->assumptions.items[i];
    }
    return NULL;
}

bool accept_overreaches(const Claim *claim, const Theorem *theorem)
{
    Sequents assumed = theorem_assumptions(theorem);
    for (size_t i = 0; i < assumed.count && !theorem_in_fragment(theorem); i++) {
        const Assumption *given = claim_assumption(claim, assumed.items[i]);
        if (given && needs_fragment(given))
            return true;
    }
    return false;
}

static const Function *foreign_promise(const Claim *claim, const Theorem *theorem)
{
    Functions assumed = theorem_promises(theorem);
    if (assumed.count == 0)
        return NULL;
    Program reached = {0};
    program_add_reachable_sequent(&reached, claim->sequent);
    for (size_t i = 0; i < claim->assumptions.count; i++)
        program_add_reachable_sequent(&reached, claim->assumptions.items[i].statement);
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

const char *accept_unfounded(const Claim *claim, const Theorem *theorem)
{
    const Function *foreign = foreign_promise(claim, theorem);
    if (foreign)
        return text_format("the proof that was found assumes that %s is total, which the source "
                           "does not promise",
                           foreign->name->text);
    Sequents assumed = theorem_assumptions(theorem);
    for (size_t i = 0; i < assumed.count; i++)
        if (!claim_assumption(claim, assumed.items[i]))
            return "the proof that was found assumes a statement that the source does not";
    return NULL;
}

const char *accept_objection(const Claim *claim, const Theorem *theorem)
{
    const Sequent *statement = theorem_meaning(theorem);
    if (!claim->sequent || claim->refute_only || !restates(statement, claim)
        || (theorem_in_fragment(theorem) && !claim_scopes_arguments(claim)))
        return "the proof that was found is of another statement";
    const char *unfounded = accept_unfounded(claim, theorem);
    if (unfounded)
        return unfounded;
    if (sequent_is_total(statement)
        && sequent_vacuous_variable(sequent_with_scope(statement, true, NULL)))
        return "the proof that was found is vacuous at the total scope";
    return NULL;
}
