/* heap.h: how the machine stores values. Private to the evaluator. */
#ifndef ALIKE_EVAL_HEAP_H
#define ALIKE_EVAL_HEAP_H

#include "eval/machine.h"

typedef struct Code Code;

/* The kinds of data come first, up to VALUE_FORMULA. */
typedef enum ValueKind {
    VALUE_CONSTRUCTOR, /* Cells: the fields. */
    VALUE_NUMBER,
    VALUE_FORMULA,     /* An integer that is known only as a term. */
    VALUE_CLOSURE,     /* A lambda. Cells: the frame around it. */
    VALUE_PARTIAL,     /* Cells: a function that needs more arguments, and one argument. */
    VALUE_THUNK,       /* Cells: the frame that its code runs in. */
    VALUE_APPLICATION, /* Cells: a function and an argument. */
    VALUE_SELECTION,   /* An interrupted case or primitive. Cells: its frame, and its scrutinee. */
    VALUE_INDIRECT,
    VALUE_BUSY, /* Under evaluation. There is none outside machine_force. */
    VALUE_BOTTOM,
    VALUE_HOLE,
    VALUE_SYMBOL, /* A free variable or an unspecified function. */
    VALUE_FRAME,  /* The variables of one call, which its thunks and closures share. */
} ValueKind;

struct Value {
    ValueKind kind;
    uint32_t epoch; /* How many marks were open when it was made. */
    union Payload {
        const Constructor *constructor;
        const struct Number *number;
        const Code *code;
        Value *target;
        Value *outer; /* Of a frame: that of the enclosing lambda. */
        bool black_hole;
        void *owner;
        const Term *term;
    } as;
    Value *cells[];
};

/* What a value was before it changed. Cells do not change under a mark, but for those of frames,
   which are always written again before they are read again. */
typedef struct Change {
    Value *value;
    ValueKind kind;
    union Payload as;
} Change;

typedef struct Chunk {
    char *start;
    size_t size;
} Chunk;

typedef struct Mark {
    char *next;
    char *end;
    size_t chunks_used;
    size_t changes;
} Mark;

/* Outside any mark, blocks come from the collector. Under a mark they are cut
   from chunks, and given back all at once. */
typedef struct Heap {
    char *next;
    char *end;
    uint32_t epoch;
    VECTOR(Chunk) chunks;
    size_t chunks_used;
    VECTOR(Mark) marks;
    VECTOR(Change) trail;
} Heap;

void heap_mark(Heap *heap);
void heap_undo(Heap *heap);

/* A block from the next chunk. */
void *heap_refill(Heap *heap, size_t bytes);

static inline void *heap_alloc(Heap *heap, size_t words)
{
    size_t bytes = words * sizeof(void *);
    if ((uintptr_t)heap->end - (uintptr_t)heap->next < bytes)
        return heap->epoch == 0 ? memory_alloc(bytes) : heap_refill(heap, bytes);
    void *block = heap->next;
    heap->next += bytes;
    return block;
}

#define WORDS_OF(bytes) (((bytes) + sizeof(void *) - 1) / sizeof(void *))

/* Its payload and cells are not set. */
static inline Value *value_new(Heap *heap, ValueKind kind, size_t cells)
{
    Value *value = heap_alloc(heap, WORDS_OF(sizeof(Value)) + cells);
    value->kind = kind;
    value->epoch = heap->epoch;
    return value;
}

/* A value that no undo destroys. */
Value *value_new_lasting(ValueKind kind, size_t cells);

/* Belongs before the first change to a value. */
static inline void heap_remember(Heap *heap, Value *value)
{
    if (value->epoch < heap->epoch)
        VECTOR_PUSH(&heap->trail, (Change){value, value->kind, value->as});
}

static inline void value_update(Value *value, Value *result)
{
    value->kind = VALUE_INDIRECT;
    value->as.target = result;
}

static inline Value *value_follow(const Value *value)
{
    while (value->kind == VALUE_INDIRECT)
        value = value->as.target;
    return (Value *)value;
}

#endif
