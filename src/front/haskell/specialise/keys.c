#include "front/haskell/specialise/keys.h"

#include "base/guard.h"

/* Their addresses label the branches that no constructor does. */
static char application;
static char anything;

/* The parts of a type that are still to come. */
typedef struct Rest {
    const Ty *type;
    const struct Rest *next;
} Rest;

static const void *label_of(const Ty *type)
{
    if (type->kind == TY_CONSTRUCTOR)
        return type->as.constructor;
    return type->kind == TY_APPLY ? &application : &anything;
}

static Keys *descend(Keys *keys, const Ty *key)
{
    guard_stack();
    key = ty_follow(key);
    if (!map_get(&keys->branches, label_of(key)))
        map_put(&keys->branches, label_of(key), NEW(Keys));
    keys = map_get(&keys->branches, label_of(key));
    return key->kind == TY_APPLY
               ? descend(descend(keys, key->as.apply.function), key->as.apply.argument)
               : keys;
}

void keys_add(Keys *keys, const Ty *key, void *value)
{
    Keys *leaf = descend(keys, key);
    VECTOR_PUSH(&leaf->entries, (KeyEntry){key, value});
}

/* The tree does not tell variables apart, so its entries are only candidates. */
static void *first_match(const Keys *leaf, const Ty *type)
{
    for (size_t at = 0; at < leaf->entries.count; at++)
        if (ty_match(leaf->entries.items[at].key, type, &(Map){0}))
            return leaf->entries.items[at].value;
    return NULL;
}

static void *search(const Keys *keys, const Rest *rest, const Ty *whole)
{
    guard_stack();
    if (!keys || !rest)
        return keys ? first_match(keys, whole) : NULL;
    const Ty *type = ty_follow(rest->type);
    void *found = search(map_get(&keys->branches, &anything), rest->next, whole);
    if (found || label_of(type) == &anything)
        return found;
    const Keys *branch = map_get(&keys->branches, label_of(type));
    if (type->kind != TY_APPLY)
        return search(branch, rest->next, whole);
    Rest argument = {type->as.apply.argument, rest->next};
    return search(branch, &(Rest){type->as.apply.function, &argument}, whole);
}

void *keys_find(const Keys *keys, const Ty *type)
{
    return search(keys, &(Rest){type, NULL}, type);
}
