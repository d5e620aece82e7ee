/* vector.h: growable arrays. A zeroed vector is empty.

       typedef VECTOR(const Term *) Terms;
       Terms terms = {0};
       VECTOR_PUSH(&terms, term);

   A copy of the struct shares its items: push to only one of the two, or use VECTOR_DETACH. */
#ifndef ALIKE_BASE_VECTOR_H
#define ALIKE_BASE_VECTOR_H

#include "base/memory.h"

#define VECTOR(type)                                                                               \
    struct {                                                                                       \
        type *items;                                                                               \
        size_t count;                                                                              \
        size_t capacity;                                                                           \
    }

/* Returns `items`, or a larger copy if there is no room for one more. */
static inline void *vector_room(const void *items, size_t count, size_t *capacity, size_t item_size)
{
    if (count < *capacity)
        return (void *)items;
    *capacity = count < 2 ? 4 : 2 * count;
    return memory_copy(items, count * item_size, *capacity * item_size);
}

/* Appends an item, which may be a compound literal. The item must not read or change the vector. */
#define VECTOR_PUSH(vector, ...)                                                                   \
    ((vector)->items = vector_room((vector)->items, (vector)->count, &(vector)->capacity,          \
                                   sizeof(*(vector)->items)),                                      \
     (void)((vector)->items[(vector)->count++] = (__VA_ARGS__)))

#define VECTOR_POP(vector) ((vector)->items[--(vector)->count])
#define VECTOR_LAST(vector) ((vector)->items[(vector)->count - 1])

/* The items from number `first` on. An empty vector may have null ones, to which C adds not even 0.
 */
#define VECTOR_FROM(vector, first) ((vector)->items ? (vector)->items + (first) : NULL)

/* Gives a copied vector items of its own. */
#define VECTOR_DETACH(vector)                                                                      \
    ((vector)->capacity = (vector)->count + 1,                                                     \
     (void)((vector)->items =                                                                      \
                memory_copy((vector)->items, (vector)->count * sizeof(*(vector)->items),           \
                            (vector)->capacity * sizeof(*(vector)->items))))

#endif
