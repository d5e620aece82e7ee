#include "front/curry/encoder.h"

Compiler *encoder_compiler(Encoder *encoder)
{
    encoder->compiler = compiler_for(encoder->file->program, encoder->semantics, encoder->compiler);
    const Runtime *runtime = encoder->compiler->runtime;
    if (!map_get(&encoder->runtimes, runtime->value)) {
        map_put(&encoder->runtimes, runtime->value, runtime);
        for (size_t i = 0; i < runtime->program->data_types.count; i++)
            map_add(&encoder->runtime_types, runtime->program->data_types.items[i]);
    }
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

bool encoder_runtime_has(const Encoder *encoder, const DataType *data, const char *name)
{
    return map_get(&encoder->runtime_types, data) && data->name == symbol_of(name);
}

bool encoder_is_answer(const Encoder *encoder, const DataType *data)
{
    const Renderer *renderers[] = {encoder->as_written.renderer, encoder->rewritten.renderer};
    for (size_t i = 0; i < COUNT_OF(renderers); i++)
        if (renderers[i] && render_answer_type(renderers[i])->as.data == data)
            return true;
    return false;
}

RenderSource encoder_source(const Encoder *encoder, const Function *function)
{
    const Renderer *renderers[] = {encoder->as_written.renderer, encoder->rewritten.renderer};
    RenderSource source = {0};
    for (size_t i = 0; !source.name && i < COUNT_OF(renderers); i++)
        if (renderers[i])
            source = render_source(renderers[i], function);
    return source;
}
