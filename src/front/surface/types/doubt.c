#include "front/surface/types/doubt.h"

#include "front/surface/syntax/build.h"
#include "front/surface/syntax/walk.h"
#include "front/surface/types/checking.h"
#include "front/surface/types/unify.h"

typedef struct Doubts {
    Unit *unit;
    Map open;   /* The definitions whose types are open, by name. */
    Map bodies; /* By declaration: a definition from it, and one with a fault if there is any. */
    Map faults; /* By unknown: why it is in doubt. */
} Doubts;

static Tys unknowns_of(const Ty *type)
{
    Tys unknowns = {0};
    unify_collect_unknowns(type, &(Map){0}, &unknowns);
    return unknowns;
}

static const Fault *fault_of(const Doubts *doubts, const Ty *type)
{
    Tys unknowns = unknowns_of(type);
    const Fault *fault = NULL;
    for (size_t at = 0; !fault && at < unknowns.count; at++)
        fault = map_get(&doubts->faults, unknowns.items[at]->as.unknown);
    return fault;
}

/* `use` has the type of a variable and the place where it is mentioned. `cause` may be null. */
static void add_use(Doubts *doubts, Wanted use, const Fault *cause)
{
    Tys unknowns = unknowns_of(use.constraint);
    for (size_t at = 0; at < unknowns.count; at++)
        if (!map_get(&doubts->faults, unknowns.items[at]->as.unknown))
            map_put(&doubts->faults, unknowns.items[at]->as.unknown,
                    cause ? cause : solver_doubt((Wanteds){&use, 1, 1}, use.constraint));
}

static void add_body(Doubts *doubts, const Definition *definition)
{
    if (!definition || !definition->syntax)
        return;
    bool is_typed = definition->checking && definition->checking->body == PROGRESS_DONE;
    if (definition->entity.fault || (is_typed && !map_get(&doubts->bodies, definition->syntax)))
        map_put(&doubts->bodies, definition->syntax, definition);
}

static void add_bodies(Doubts *doubts)
{
    const Unit *unit = doubts->unit;
    for (size_t at = 0; at < unit->definitions.count; at++)
        add_body(doubts, unit->definitions.items[at]);
    for (size_t at = 0; at < unit->types.count; at++)
        for (size_t next = 0; next < unit->types.items[at]->methods.count; next++)
            add_body(doubts, unit->types.items[at]->methods.items[next]->fallback);
    for (size_t at = 0; at < unit->instances.count; at++) {
        const ClassInstance *instance = unit->instances.items[at];
        Definitions methods = instance->type_class->methods;
        for (size_t next = 0; instance->strategy == DERIVING_NONE && next < methods.count; next++)
            add_body(doubts, map_get(&instance->implementations, methods.items[next]));
    }
}

/* False if `user`, which may be null, is known to have only local variables of that name. */
static bool may_mention(const Definition *user, const Definition *used)
{
    if (!user || !user->body || user->syntax->kind != SYN_FUNCTION)
        return true;
    for (size_t at = 0; at < user->mentions.count; at++)
        if (user->mentions.items[at] == used)
            return true;
    return false;
}

/* Adds the mentions in `declaration`, unless it has been typed. Its tokens start at `next`, which
   is moved on, and end before byte `end`. */
static void add_mentions(Doubts *doubts, const SynDecl *declaration, size_t *next, size_t end)
{
    const Definition *user = map_get(&doubts->bodies, declaration);
    bool has_code = declaration->kind == SYN_FUNCTION || declaration->kind == SYN_PATTERN_BINDING
                    || declaration->kind == SYN_PATTERN_SYNONYM || declaration->kind == SYN_UNREAD;
    bool is_untyped = has_code && (!user || user->entity.fault);
    const Tokens *tokens = &doubts->unit->file->tokens;
    for (; *next < tokens->count && tokens->items[*next].span.start < end; ++*next) {
        const Token *token = &tokens->items[*next];
        const Definition *used =
            is_untyped && token->symbol ? map_get(&doubts->open, syn_name(token).symbol) : NULL;
        if (used && may_mention(user, used))
            add_use(doubts, (Wanted){used->type, .span = token->span},
                    user ? user->entity.fault : NULL);
    }
}

static SynDecls members_of(const SynDecl *declaration)
{
    if (declaration->kind == SYN_CLASS)
        return declaration->as.type_class->members;
    return declaration->kind == SYN_INSTANCE ? declaration->as.instance->members : (SynDecls){0};
}

static size_t end_of(SynDecls block, size_t at, size_t end_of_block)
{
    return at + 1 < block.count ? syn_declaration_start(block.items[at + 1]) : end_of_block;
}

static void add_untyped_code(Doubts *doubts)
{
    SynDecls all = doubts->unit->file->declarations;
    const Tokens *tokens = &doubts->unit->file->tokens;
    size_t next = 0;
    while (all.count > 0 && next < tokens->count
           && tokens->items[next].span.start < syn_declaration_start(all.items[0]))
        next++;
    for (size_t at = 0; at < all.count; at++) {
        size_t end = end_of(all, at, SIZE_MAX);
        SynDecls members = members_of(all.items[at]);
        for (size_t member = 0; member < members.count; member++)
            add_mentions(doubts, members.items[member], &next, end_of(members, member, end));
        add_mentions(doubts, all.items[at], &next, end);
    }
}

static void taint_by(const Doubts *doubts, Definition *definition, const Ty *type)
{
    if (type && !definition->entity.fault)
        definition->entity.fault = fault_of(doubts, type);
}

void doubt_defaults(Unit *unit, Wanteds pending)
{
    Doubts doubts = {.unit = unit};
    Definitions restricted = unit->checking->as.unit.restricted;
    Wanteds omitted = unit->checking->as.unit.omitted;
    for (size_t at = 0; at < restricted.count; at++)
        if (restricted.items[at]->type && ty_contains(restricted.items[at]->type, TY_UNKNOWN))
            map_put(&doubts.open, restricted.items[at]->entity.name, restricted.items[at]);
    if (unit->is_library || doubts.open.count == 0)
        return;
    add_bodies(&doubts);
    add_untyped_code(&doubts);
    for (size_t at = 0; at < omitted.count; at++)
        add_use(&doubts, omitted.items[at], NULL);
    for (size_t at = 0; at < restricted.count; at++)
        taint_by(&doubts, restricted.items[at], restricted.items[at]->type);
    for (size_t at = 0; at < pending.count; at++)
        taint_by(&doubts, pending.items[at].owner, pending.items[at].constraint);
}
