/* encoder.h: a loaded file, with the translators that commands need. Each is made on first use. */
#ifndef ALIKE_FRONT_CURRY_ENCODER_H
#define ALIKE_FRONT_CURRY_ENCODER_H

#include "front/curry/algebra/relation.h"
#include "front/curry/encode/render.h"

typedef VECTOR(const char *) Lines;

/* A renderer, and what it knows. */
typedef struct View {
    Facts facts;
    Renderer *renderer;
} View;

/* Zeroed but for the first two fields, it is ready. */
typedef struct Encoder {
    const CurryFile *file;
    Semantics semantics; /* The one that was asked for. */
    struct Encoder
        *standard;          /* For the same file under the standard Prelude, once that is tried. */
    struct Encoder *latest; /* Of the two, the one that read the last question; or null. */
    Compiler *compiler;
    const Algebra *algebra;
    View as_written;
    View rewritten;      /* With what eliminate.h puts in place of function patterns. */
    Map converted;       /* The rules for each point-free constant. */
    Map examined;        /* The operations that have been looked at for function patterns. */
    Map trusted;         /* The Lines that led to each operation that stands for another. */
    Map runtimes;        /* That of each compiler so far, by its type of values. */
    Map runtime_types;   /* The data types of all those, as a set. */
    Map partial_types;   /* By data type: that of its partial values. */
    Map partial_origins; /* By constructor of such a type. */
    Map injections;      /* For each compiler, by data type: functions into its values. */
} Encoder;

Compiler *encoder_compiler(Encoder *encoder);
const Algebra *encoder_algebra(Encoder *encoder);
Renderer *encoder_renderer(const Encoder *encoder, View *view);

/* True if `data` is the type `name` of a runtime, and not the program's. */
bool encoder_runtime_has(const Encoder *encoder, const DataType *data, const char *name);

/* True if `data` is the type of the answers of a search. */
bool encoder_is_answer(const Encoder *encoder, const DataType *data);

/* What one of the renderers made `function` for. */
RenderSource encoder_source(const Encoder *encoder, const Function *function);

#endif
