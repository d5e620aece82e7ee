#include "front/curry/workshop.h"

Compiler *workshop_compiler(Workshop *workshop)
{
    workshop->compiler =
        compiler_for(workshop->file->program, workshop->semantics, workshop->compiler);
    return workshop->compiler;
}

const Algebra *workshop_algebra(Workshop *workshop)
{
    if (!workshop->algebra)
        workshop->algebra = algebra_new(workshop->file, &workshop->as_written.facts);
    return workshop->algebra;
}

Renderer *workshop_renderer(const Workshop *workshop, View *view)
{
    if (!view->renderer)
        view->renderer = renderer_new(workshop->file->program, &view->facts);
    return view->renderer;
}
