#include "front/curry/encoder.h"

Compiler *encoder_compiler(Encoder *encoder)
{
    encoder->compiler = compiler_for(encoder->file->program, encoder->semantics, encoder->compiler);
    return encoder->compiler;
}

const Algebra *encoder_algebra(Encoder *encoder)
{
    if (!encoder->algebra)
        encoder->algebra = algebra_new(encoder->file, &encoder->as_written.facts);
    return encoder->algebra;
}

Renderer *encoder_renderer(const Encoder *encoder, View *view)
{
    if (!view->renderer)
        view->renderer = renderer_new(encoder->file->program, &view->facts);
    return view->renderer;
}
