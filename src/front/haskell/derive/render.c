/* Derived Show. Base has a function for each form of constructor. */
#include "front/haskell/derive/writer.h"
#include "front/haskell/print/lexeme.h"

enum {
    ARGUMENT_PRECEDENCE = 11
};

static Tree *prefix_name(const Deriver *deriver, const Entity *entity)
{
    return tree_string(deriver->span, lexeme_prefix(entity->name->text));
}

static Tree *infix_name(const Deriver *deriver, const Entity *entity)
{
    const char *name = entity->name->text;
    return tree_string(deriver->span,
                       syn_is_operator(entity->name) ? name : text_format("`%s`", name));
}

static Trees shown_fields(const Deriver *deriver, Opened opened, unsigned long precedence)
{
    Trees shown = {0};
    for (size_t at = 0; at < opened.fields.count; at++) {
        VECTOR_PUSH(&shown,
                    DERIVER_CALL(deriver, "showsPrec", tree_integer(deriver->span, precedence),
                                 deriver_use(deriver, opened.fields.items[at])));
    }
    return shown;
}

static Tree *shown_constructor(const Deriver *deriver, const DataCon *constructor, Opened opened,
                               Tree *level)
{
    const Entity *entity = &constructor->entity;
    if (!constructor->arity)
        return DERIVER_CALL(deriver, "showString", prefix_name(deriver, entity));
    if (entity->name->text[0] == '(')
        return DERIVER_CALL(deriver, "_showTuple",
                            deriver_list(deriver, shown_fields(deriver, opened, 0)));
    if (constructor->labels.count) {
        Trees fields = shown_fields(deriver, opened, 0);
        for (size_t at = 0; at < fields.count; at++) {
            Tree *label = prefix_name(deriver, &constructor->labels.items[at]->entity);
            fields.items[at] = DERIVER_CALL(deriver, "_showLabelled", label, fields.items[at]);
        }
        return DERIVER_CALL(deriver, "_showRecord", level, prefix_name(deriver, entity),
                            deriver_list(deriver, fields));
    }
    if (constructor->syntax->is_infix) {
        unsigned long own = (unsigned long)entity->fixity.precedence;
        Trees fields = shown_fields(deriver, opened, own + 1);
        return DERIVER_CALL(deriver, "_showInfix", level, tree_integer(deriver->span, own),
                            infix_name(deriver, entity), fields.items[0], fields.items[1]);
    }
    return DERIVER_CALL(deriver, "_showPrefix", level, prefix_name(deriver, entity),
                        deriver_list(deriver, shown_fields(deriver, opened, ARGUMENT_PRECEDENCE)));
}

Tree *derive_show(Deriver *deriver)
{
    if (!deriver_writes(deriver, "showsPrec"))
        return NULL;
    for (size_t at = 0; at < deriver->subject->constructors.count; at++) {
        DataCon *constructor = deriver->subject->constructors.items[at];
        Definition *level = deriver_variable(deriver, "level");
        Opened opened = deriver_open(deriver, constructor);
        Tree *body = shown_constructor(deriver, constructor, opened, deriver_use(deriver, level));
        DERIVER_ADD(deriver, body, deriver_bind(deriver, level), opened.pattern);
    }
    return deriver_finish(deriver, 2);
}
