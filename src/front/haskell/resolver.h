/* resolver.h: the state that the parts of resolve.h share, and local scopes. */
#ifndef ALIKE_FRONT_HASKELL_RESOLVER_H
#define ALIKE_FRONT_HASKELL_RESOLVER_H

#include "front/haskell/resolve.h"
#include "front/haskell/types.h"

typedef struct HsResolver {
    HsModule *module;
    HsTrouble *trouble;
    HsQuestion *question; /* Or null. */
    HsBinding *current;   /* The innermost definition being resolved. */
    const HsTypeName *type_names;
    Map locals;
    VECTOR(struct HsShadowed) shadowed;
} HsResolver;

/* A point to come back to, which forgets the variables and type variables bound since. */
typedef struct HsMark {
    size_t shadowed;
    const HsTypeName *type_names;
} HsMark;

HsMark hs_mark(const HsResolver *resolver);
void hs_restore(HsResolver *resolver, HsMark mark);

/* Brings a variable into scope, as local to the current definition. */
void hs_bind(HsResolver *resolver, HsBinding *binding);

/* The variable that `name` stands for, now mentioned. Null after trouble. */
HsBinding *hs_use(HsResolver *resolver, const HsNode *name);

/* The variable that `node` names, or null. It does not count as mentioned. */
const HsBinding *hs_peek(HsResolver *resolver, const HsNode *node);

/* `node`, with its operators grouped if it is a chain. After trouble it is a wildcard. */
const HsNode *hs_shaped(HsResolver *resolver, const HsNode *node);

/* The type in an annotation. Its new type variables stay in scope. */
const Type *hs_annotation(HsResolver *resolver, const HsNode *type);

/* Resolves patterns that stand side by side, and binds their variables. A lazy pattern becomes a
   variable, and adds to `deferred` the equation that takes it apart. */
HsPatterns hs_resolve_patterns(HsResolver *resolver, HsNodes nodes, HsNodes *deferred);

#endif
