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
    Compiler *compiler;
    const Algebra *algebra;
    View as_written;
    View rewritten; /* With what eliminate.h puts in place of function patterns. */
    Map converted;  /* The rules for each point-free constant. */
    Map examined;   /* The operations that have been looked at for function patterns. */
    Map trusted;    /* The Lines that led to each operation that stands for another. */
    Map injections; /* For each compiler, by data type: functions into its values. */
} Encoder;

Compiler *encoder_compiler(Encoder *encoder);
const Algebra *encoder_algebra(Encoder *encoder);
Renderer *encoder_renderer(const Encoder *encoder, View *view);

#endif
