/* types.h: surface types: reading them, and erasing them to core types. */
#ifndef ALIKE_FRONT_HASKELL_TYPES_H
#define ALIKE_FRONT_HASKELL_TYPES_H

#include "front/haskell/scope.h"

/* A type variable that is in scope. */
typedef struct HsTypeName {
    const Symbol *name;
    const Type *type;
    const struct HsTypeName *next;
} HsTypeName;

/* What a type variable means if it is not in scope. */
typedef enum HsUnbound {
    HS_UNBOUND_FAILS,
    HS_UNBOUND_QUANTIFIED, /* In a signature. */
    HS_UNBOUND_UNKNOWN,    /* In an annotation: whatever fits. */
} HsUnbound;

typedef struct HsTypeReader {
    HsModule *module;
    HsTrouble *trouble;
    HsUnbound unbound;
    const HsTypeName *names; /* Reading adds those that it meets. */
} HsTypeReader;

void hs_name_type(HsTypeReader *reader, const Symbol *name, const Type *type);

/* Synonyms are expanded, and a variable under Num is Int. After trouble the result is arbitrary. */
const Type *hs_read_type(HsTypeReader *reader, const HsNode *node);
HsScheme hs_read_scheme(HsTypeReader *reader, const HsNode *node);

/* A reader for the right side of a declaration of a type. */
HsTypeReader hs_declaration_reader(const HsData *data, HsTrouble *trouble);

/* Expands a synonym, unless that has been done. */
void hs_expand_synonym(HsData *synonym);

HsData *hs_data_new(HsWorld *world, HsEntity entity, unsigned arity, bool has_core);
void hs_give_core(HsWorld *world, HsData *data);
HsData *hs_data_of(const HsWorld *world, const DataType *data);
HsConstructor *hs_constructor_new(HsData *data, HsEntity entity, unsigned arity,
                                  const Type *const *fields);

/* Gives the constructor its counterpart in the core type, under `name`. */
void hs_erase_constructor(const HsWorld *world, HsConstructor *constructor, const Symbol *name);

HsData *hs_tuple_data(HsWorld *world, size_t size);
HsData *hs_list_data(HsWorld *world);

/* True for a newtype that is erased. */
bool hs_is_newtype(const HsData *data);
bool hs_is_tuple(const HsData *data);
bool hs_is_strict(const HsConstructor *constructor, unsigned field);

/* The surface type of a data type that has no parameters. */
const Type *hs_plain_type(const HsData *data);

const Type *hs_new_type_variable(HsWorld *world, const Symbol *name);

/* `type` with `leaf` applied to each variable, unsolved unknown, and data type without arguments.
 */
typedef const Type *HsLeafMap(void *context, const Type *leaf);
const Type *hs_map_type(const Type *type, HsLeafMap *leaf, void *context);

bool hs_quantifies(const HsScheme *scheme, const Type *leaf);
const Type *hs_instantiate(const HsScheme *scheme, const Type *const *arguments);

/* `type` with the newtypes at its root unwrapped. */
const Type *hs_unwrap(const HsWorld *world, const Type *type);

/* The core type of a surface type without unknowns. */
const Type *hs_erase(const HsWorld *world, const Type *type);

/* Adds to `found` each data type that a value of `type` may hold, and that `seen` lacks. */
void hs_collect_data(const HsWorld *world, const Type *type, Map *seen, HsEntities *found);

#endif
