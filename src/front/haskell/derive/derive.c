#include "front/haskell/derive/derive.h"

#include "front/haskell/derive/writer.h"
#include "front/surface/types/declare.h"

static const struct {
    const char *name;
    Tree *(*write)(Deriver *deriver);
} stock_classes[] = {
    {"Eq", derive_eq},
    {"Ord", derive_ord},
    {"Enum", derive_enum},
    {"Bounded", derive_bounded},
    {"Show", derive_show},
    {"Functor", derive_functor},
    {"Foldable", derive_foldable},
    {"Traversable", derive_traversable},
};

/* Null unless the instance is for a data type or a newtype that can be declared. */
static TyCon *subject_of(const ClassInstance *instance)
{
    Tys arguments = {0};
    ty_spine(instance->head, &arguments);
    TyCon *subject = arguments.count ? ty_head(VECTOR_LAST(&arguments)) : NULL;
    if (!subject || (subject->kind != TYCON_DATA && subject->kind != TYCON_NEWTYPE))
        return NULL;
    return declare_type(subject) ? NULL : subject;
}

Tree *derive_method(ClassInstance *instance, const Definition *method)
{
    Deriver deriver = {.home = instance->home,
                       .span = instance->span,
                       .subject = subject_of(instance),
                       .method = method->entity.name->text};
    DerivingStrategy written =
        instance->syntax ? instance->syntax->strategy : instance->deriving->strategy;
    deriver.is_coerced =
        deriver.subject && deriver.subject->kind == TYCON_NEWTYPE && written == DERIVING_UNSTATED;
    const Entity *type_class = &instance->type_class->entity;
    for (size_t at = 0; deriver.subject && at < COUNT_OF(stock_classes); at++) {
        if (entity_is(type_class, "Base", stock_classes[at].name))
            return stock_classes[at].write(&deriver);
    }
    return deriver_refuse(&deriver, type_class->name->text);
}
