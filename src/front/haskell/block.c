#include "front/haskell/block.h"

#include "front/haskell/desugar.h"

HsBinding *hs_block_binding(HsBlock *block, HsModule *home, const HsNode *name)
{
    HsBinding *binding = map_get(&block->by_name, name->name);
    if (!binding) {
        binding = NEW(HsBinding);
        binding->entity = hs_entity(name, home);
        map_put(&block->by_name, name->name, binding);
        VECTOR_PUSH(&block->bindings, binding);
    }
    return binding;
}

/* `before` is the declaration that came just before, or null. */
static void add_equation(HsBlock *block, HsModule *home, HsNode *equation, const HsNode *before,
                         HsTrouble *trouble)
{
    HsNodes parameters = {0};
    const HsNode *name = hs_defined(equation->kids.items[0], &parameters);
    HsBinding *binding = hs_block_binding(block, home, name);
    if (name->qualifier)
        hs_fail(trouble, name->span, "a name cannot be qualified where it is defined");
    if (binding->equations.count == 0) {
        binding->entity.span = name->span;
        binding->entity.owner = (HsData *)equation->meaning;
    } else if (parameters.count == 0 || before != VECTOR_LAST(&binding->equations)
               || before->meaning != equation->meaning) {
        hs_fail(trouble, name->span, "%s is already defined, on line %zu", name->name->text,
                span_position(binding->entity.span).line);
    }
    VECTOR_PUSH(&binding->equations, equation);
}

static void add_signature(HsBlock *block, HsModule *home, const HsNode *signature,
                          HsTrouble *trouble)
{
    for (size_t at = 0; at + 1 < signature->kids.count; at++) {
        const HsNode *name = signature->kids.items[at];
        HsBinding *binding = hs_block_binding(block, home, name);
        if (binding->signature)
            hs_fail(trouble, name->span, "%s has a signature already, on line %zu",
                    name->name->text, span_position(binding->signature->span).line);
        binding->signature = VECTOR_LAST(&signature->kids);
    }
}

void hs_block_add(HsBlock *block, HsModule *home, const HsNodes *declarations, HsTrouble *trouble)
{
    for (size_t at = 0; at < declarations->count; at++) {
        HsNode *declaration = declarations->items[at];
        if (declaration->kind == HS_SIGNATURE) {
            add_signature(block, home, declaration, trouble);
        } else if (declaration->kind == HS_FIXITY) {
            VECTOR_PUSH(&block->fixities, declaration);
        } else if (declaration->kind != HS_EQUATION) {
            continue;
        } else if (hs_defined(declaration->kids.items[0], &(HsNodes){0})) {
            add_equation(block, home, declaration, at > 0 ? declarations->items[at - 1] : NULL,
                         trouble);
        } else {
            HsNodes equations = hs_pattern_equations(declaration);
            for (size_t part = 0; part < equations.count; part++)
                add_equation(block, home, equations.items[part], NULL, trouble);
        }
    }
}

void hs_block_fix(const HsBlock *block, const Map *entities, HsTrouble *trouble)
{
    for (size_t at = 0; at < block->fixities.count; at++) {
        const HsNode *declaration = block->fixities.items[at];
        for (size_t next = 0; next < declaration->kids.count; next++) {
            const HsNode *name = declaration->kids.items[next];
            HsEntity *entity = map_get(entities, name->name);
            if (entity)
                entity->fixity = hs_declared_fixity(declaration);
            else
                hs_fail(trouble, name->span, "%s has a fixity, but no definition beside it",
                        name->name->text);
        }
    }
}

void hs_require_equations(const HsBinding *binding, HsTrouble *trouble)
{
    if (binding->equations.count == 0)
        hs_fail(trouble, binding->entity.span, "%s has a signature, but no definition beside it",
                binding->entity.name->text);
}
