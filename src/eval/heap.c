#include "eval/heap.h"

#include <assert.h>

/* Chunks start small, since most searches are. */
enum {
    FIRST_CHUNK_BYTES = 8 << 10,
    CHUNK_DOUBLINGS = 7,
};

static void open_chunk(Heap *heap, size_t bytes)
{
    size_t at = heap->chunks_used;
    if (at == heap->chunks.count)
        VECTOR_PUSH(&heap->chunks, (Chunk){0});
    Chunk *chunk = &heap->chunks.items[at];
    if (chunk->size < bytes) {
        size_t size =
            bytes + ((size_t)FIRST_CHUNK_BYTES << (at < CHUNK_DOUBLINGS ? at : CHUNK_DOUBLINGS));
        *chunk = (Chunk){memory_alloc(size), size};
    }
    heap->chunks_used++;
    heap->next = chunk->start;
    heap->end = chunk->start + chunk->size;
}

void *heap_refill(Heap *heap, size_t bytes)
{
    open_chunk(heap, bytes);
    void *block = heap->next;
    heap->next += bytes;
    return block;
}

void heap_mark(Heap *heap)
{
    VECTOR_PUSH(&heap->marks, (Mark){heap->next, heap->end, heap->chunks_used, heap->trail.count});
    heap->epoch++;
}

void heap_undo(Heap *heap)
{
    assert(heap->epoch > 0);
    Mark mark = VECTOR_POP(&heap->marks);
    assert(heap->trail.count >= mark.changes && heap->chunks_used >= mark.chunks_used);
    heap->epoch--;
    while (heap->trail.count > mark.changes) {
        Change change = VECTOR_POP(&heap->trail);
        change.value->kind = change.kind;
        change.value->as = change.as;
    }
    heap->next = mark.next;
    heap->end = mark.end;
    heap->chunks_used = mark.chunks_used;
}

Value *value_new_lasting(ValueKind kind, size_t cells)
{
    Value *value = memory_alloc(sizeof(Value) + cells * sizeof(Value *));
    value->kind = kind;
    return value;
}
