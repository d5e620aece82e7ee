#include "front/curry/algebra/translate.h"

#include "front/curry/algebra/diagram.h"
#include "front/curry/algebra/listing.h"
#include "front/curry/algebra/rewrite.h"
#include "front/curry/annotate.h"

#include <string.h>
#include <strings.h>

static Completion refuse(const Request *request, const char *message)
{
    diagnose_error(request->diagnostics, (Span){0}, "%s", message);
    return COMPLETION_BAD_INPUT;
}

static Completion emit(const Request *request, const char *text)
{
    request->write(request->sink, text);
    return COMPLETION_DONE;
}

/* What the term names; or else the term itself, as `main`, with its free variables as parameters.
 */
static const Operation *operation_of(const Goal *goal, Diagnostics *diagnostics)
{
    if (goal->body->kind == CORE_CALL && goal->body->count == 0
        && goal->body->as.operation->provenance != PROVENANCE_MADE)
        return goal->body->as.operation;
    Operation *main =
        operation_new(symbol_of("main"), goal->body->span, PROVENANCE_FILE, goal->variables.count);
    VECTOR_PUSH(&main->rules,
                core_rule(main->span, cores_of_variables(&goal->variables), goal->body));
    const Operation *root = main;
    return curry_annotate(&(Operations){.items = &root, .count = 1}, diagnostics) ? root : NULL;
}

static Completion to_pointfree(const Request *request, const Operations *roots)
{
    const Encoder *encoder = request->module->state;
    const PointFree *translation = pointfree_translate(roots, request->diagnostics);
    if (!translation)
        return COMPLETION_BAD_INPUT;
    return emit(request, request->settings->emit
                             ? diagram_draw(translation)
                             : listing_program(encoder->file->program, translation));
}

/* The term before each step, and the law of that step, as the paper sets out a calculation. */
static bool trace_steps(const Request *request, Naming *names, const Rewrites *steps)
{
    bool wanted = true;
    for (size_t i = 0; wanted && i < steps->count; i++)
        wanted = request->write(
            request->sink,
            text_format("    { %s }\n  = %s\n", law_show(steps->items[i].law),
                        circuit_show(names, steps->items[i].result, SCRIPT_RELATION)));
    return wanted;
}

static Completion to_relation(const Request *request, const Operations *roots)
{
    const PointFree *translation = pointfree_translate(roots, request->diagnostics);
    if (!translation)
        return COMPLETION_BAD_INPUT;
    const Algebra *algebra = encoder_algebra(request->module->state);
    Naming *names = listing_names(translation);
    bool trace = request->settings->trace;
    Circuits results = {0};
    bool wanted = true;
    for (size_t i = 0; wanted && i < translation->operations.count; i++) {
        const Operation *operation = translation->operations.items[i];
        const Circuit *circuit = map_get(&translation->circuits, operation);
        Rewrites steps = {0};
        const Circuit *normal =
            algebra_normalise(algebra, circuit, trace ? &steps : NULL, request->budget);
        const char *definition =
            listing_definition(names, operation, trace ? circuit : normal, SCRIPT_RELATION);
        wanted = request->write(request->sink,
                                text_format("%s%s", trace && i > 0 ? "\n" : "", definition))
                 && trace_steps(request, names, &steps);
        if (request->budget->exhausted)
            return COMPLETION_OUT_OF_BUDGET;
        VECTOR_PUSH(&results, normal);
    }
    return emit(request, listing_legend(&results));
}

static Completion to_curry(const Request *request, const Operations *roots)
{
    Operations needed = operations_reachable(roots);
    Operations own = {0};
    for (size_t i = 0; i < needed.count; i++)
        if (needed.items[i]->provenance == PROVENANCE_FILE
            && needed.items[i]->span.source == request->module->source)
            VECTOR_PUSH(&own, needed.items[i]);
    return emit(request, rewrite_file(request->module->state, &own, request->settings->trace,
                                      request->diagnostics));
}

Completion curry_translate(const Request *request)
{
    const Settings *settings = request->settings;
    bool pointfree = strcasecmp(settings->to, "pointfree") == 0;
    bool relation = strcasecmp(settings->to, "relation") == 0;
    if (!pointfree && !relation && strcasecmp(settings->to, "curry") != 0)
        return refuse(request,
                      text_format("Curry translates to hll, pointfree, relation or curry, not '%s'",
                                  settings->to));
    if (settings->emit && (!pointfree || strcmp(settings->emit, "dot") != 0))
        return refuse(request, "for Curry, --emit takes only dot, with --to pointfree");
    if (settings->trace && pointfree)
        return refuse(request, "--trace applies to --to relation and --to curry");

    const CurryFile *file = ((const Encoder *)request->module->state)->file;
    if (file->program->is_standard)
        return refuse(request, text_format("--to %s is for programs over the paper's prelude, and "
                                           "this one needs the standard Prelude",
                                           settings->to));
    Operations roots = file->program->operations;
    if (request->term) {
        const Goal *goal = curry_read_goal(file, request->term, request->diagnostics);
        const Operation *root = goal ? operation_of(goal, request->diagnostics) : NULL;
        if (!root)
            return COMPLETION_BAD_INPUT;
        roots = (Operations){0};
        VECTOR_PUSH(&roots, root);
    }
    if (pointfree)
        return to_pointfree(request, &roots);
    return relation ? to_relation(request, &roots) : to_curry(request, &roots);
}
