#include "front/haskell/world.h"

void hs_fail(HsTrouble *trouble, Span span, const char *format, ...)
{
    if (trouble->message)
        return;
    Text message = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&message, format, arguments);
    va_end(arguments);
    *trouble = (HsTrouble){text_string(&message), span, true};
}

const HsTrouble *hs_obstacle(Span span, const char *what)
{
    HsTrouble obstacle = {text_format("%s is not supported yet", what), span, false};
    return COPY_ARRAY(HsTrouble, &obstacle, 1);
}

void hs_meet(HsTrouble *trouble, const HsTrouble *obstacle, Span use)
{
    if (!trouble->message)
        *trouble =
            (HsTrouble){obstacle->message, obstacle->span.source ? obstacle->span : use, false};
}

void hs_lack(HsTrouble *trouble, Span span, const char *what)
{
    hs_meet(trouble, hs_obstacle(span, what), span);
}

const HsTrouble *hs_settle(const HsWorld *world, const HsTrouble *trouble, bool excused)
{
    if (!trouble->message)
        return NULL;
    HsTrouble *obstacle = COPY_ARRAY(HsTrouble, trouble, 1);
    if (trouble->is_error && !excused)
        diagnose_error(world->diagnostics, trouble->span, "%s", trouble->message);
    else if (trouble->is_error)
        obstacle->message =
            text_format("this may rest on a class or an extension that is not supported yet: %s",
                        trouble->message);
    return obstacle;
}

const char *hs_explain(const HsTrouble *obstacle)
{
    if (!obstacle->span.source)
        return obstacle->message;
    return text_format("%s (%s, line %zu)", obstacle->message, obstacle->span.source->path,
                       span_position(obstacle->span).line);
}

HsEntity hs_entity(const HsNode *name, HsModule *home)
{
    return (HsEntity){
        .name = name->name, .span = name->span, .home = home, .fixity = HS_DEFAULT_FIXITY};
}
