#include "front/haskell/claims/extract.h"

#include "front/surface/types/check.h"

typedef struct Extraction {
    SynWalk walk;
    Unit *unit;
    const SynScope *site;
    Map needed; /* The local declarations around the site that are reached, as a set. */
    const Fault *fault;
} Extraction;

static void refuse(Extraction *extraction, Span span, const char *what)
{
    if (!extraction->fault)
        extraction->fault = fault_new(span, "the property depends on %s", what);
}

static bool surrounds_site(const Extraction *extraction, const SynScope *scope)
{
    const SynScope *around = extraction->site;
    while (around && around != scope)
        around = around->outer;
    return around != NULL;
}

/* A wildcard binds the labels of a record, and we may lack that. */
static bool may_be_label(Unit *unit, SynName name)
{
    const Entity *entity = unit_peek(unit, NAME_OF_VALUE, name);
    return !name.qualifier
           && (!entity || entity->fault || (entity->owner && entity->owner->kind != TYCON_CLASS));
}

static void need(Extraction *extraction, const SynDecl *declaration, const SynScope *scope)
{
    if (!declaration || !map_add(&extraction->needed, declaration))
        return;
    syn_walk_declaration(&extraction->walk, declaration, scope);
    SynNames names = syn_defined(declaration);
    for (size_t at = 0; at < names.count; at++)
        need(extraction, syn_signature_of(scope->declarations, names.items[at].symbol), scope);
}

static void follow_use(SynWalk *walk, SynName name, const SynScope *scope)
{
    Extraction *extraction = (Extraction *)walk;
    const SynScope *binder = name.symbol ? syn_scope_of(scope, name) : NULL;
    for (; scope != binder; scope = scope->outer) {
        bool has_names = scope->variables.count + scope->declarations.count > 0;
        bool may_bind = name.symbol ? scope->has_wildcard && may_be_label(extraction->unit, name)
                                    : scope->has_wildcard || has_names;
        if (may_bind && surrounds_site(extraction, scope))
            refuse(extraction, name.span, "local variables through a record wildcard");
    }
    if (!binder || !surrounds_site(extraction, binder))
        return;
    const SynDecl *declaration = syn_definition_of(binder->declarations, name.symbol);
    if (!declaration)
        refuse(extraction, name.span,
               text_format("the local variable `%s`, which gets its value when the tests run",
                           name.symbol->text));
    need(extraction, declaration, binder);
}

static void follow_type(SynWalk *walk, const SynType *type, const SynScope *scope)
{
    (void)scope;
    Extraction *extraction = (Extraction *)walk;
    if (extraction->site && extraction->site->binds_types && syn_type_has_variables(type))
        refuse(extraction, type->span, "a type variable of the code around it");
}

/* A signature or a fixity, for just those of its names whose definitions are needed; or null. */
static const SynDecl *narrowed(const Extraction *extraction, const SynDecl *declaration,
                               SynDecls block)
{
    SynDecl *copy = COPY_ARRAY(SynDecl, declaration, 1);
    SynNames *kept = copy->kind == SYN_FIXITY ? &copy->as.fixity.names : &copy->as.signature.names;
    SynNames all = *kept;
    *kept = (SynNames){0};
    for (size_t at = 0; at < all.count; at++) {
        const SynDecl *definition = syn_definition_of(block, all.items[at].symbol);
        if (definition && map_get(&extraction->needed, definition))
            VECTOR_PUSH(kept, all.items[at]);
    }
    return kept->count > 0 ? copy : NULL;
}

static SynDecls needed_of(const Extraction *extraction, SynDecls block)
{
    SynDecls needed = {0};
    for (size_t at = 0; at < block.count; at++) {
        const SynDecl *declaration = block.items[at];
        if (declaration->kind == SYN_SIGNATURE || declaration->kind == SYN_FIXITY)
            declaration = narrowed(extraction, declaration, block);
        else if (!map_get(&extraction->needed, declaration))
            declaration = NULL;
        if (declaration)
            VECTOR_PUSH(&needed, declaration);
    }
    return needed;
}

static const SynExpr *under_let(SynDecls declarations, const SynExpr *body)
{
    SynExpr let = {SYN_LET, body->span, .as.let = {declarations, body}};
    return declarations.count > 0 ? COPY_ARRAY(SynExpr, &let, 1) : body;
}

/* `body`, paired with each variable of the block that has one type for all its uses. */
static const SynExpr *with_monomorphic(const Unit *unit, SynDecls block, const SynExpr *body,
                                       SynNames *found)
{
    bool is_any = extensions_have(&unit->file->extensions, EXTENSION_MONO_LOCAL_BINDS);
    for (size_t at = 0; at < block.count; at++) {
        const SynDecl *declaration = block.items[at];
        if (!is_any && declaration->kind == SYN_FUNCTION
            && declaration->as.function.clauses.items[0].patterns.count > 0)
            continue;
        SynNames names = syn_defined(declaration);
        for (size_t next = 0; next < names.count; next++) {
            if (syn_signature_of(block, names.items[next].symbol))
                continue;
            SynExpr variable = {SYN_VARIABLE, body->span, .as.name = names.items[next]};
            SynExpr pair = {SYN_TUPLE, .span = body->span};
            VECTOR_PUSH(&pair.as.elements, body);
            VECTOR_PUSH(&pair.as.elements, COPY_ARRAY(SynExpr, &variable, 1));
            body = COPY_ARRAY(SynExpr, &pair, 1);
            VECTOR_PUSH(found, names.items[next]);
        }
    }
    return body;
}

/* Out of its place the expression may have an error that it had not, so none is reported. */
static Definition *checked(Unit *unit, const SynExpr *expression)
{
    Definition *definition = definition_of_expression(unit, "prop_", expression);
    bool was_excused = unit->is_excused;
    unit->is_excused = true;
    check_definition(definition);
    unit->is_excused = was_excused;
    return definition;
}

Definition *extract_property(Unit *unit, const SynExpr *expression, const SynScope *scope)
{
    Extraction extraction = {{.use = follow_use, .type = follow_type}, .unit = unit, .site = scope};
    syn_walk(&extraction.walk, expression, scope);

    /* The type of the probe has a context if the property leaves the type of such a variable to a
       default, where a use in another test may settle it otherwise. */
    const SynExpr *probe = expression;
    SynNames monomorphic = {0};
    for (; scope; scope = scope->outer) {
        SynDecls block = needed_of(&extraction, scope->declarations);
        expression = under_let(block, expression);
        probe = under_let(block, with_monomorphic(unit, block, probe, &monomorphic));
    }
    if (!extraction.fault && monomorphic.count > 0) {
        const Definition *whole = checked(unit, probe);
        extraction.fault = whole->entity.fault;
        if (!extraction.fault && ty_context(whole->type).count > 0)
            refuse(&extraction, monomorphic.items[0].span,
                   "a local constant whose type other code may settle; give it a signature");
    }
    if (!extraction.fault)
        return checked(unit, expression);
    Definition *tainted = definition_of_expression(unit, "prop_", expression);
    tainted->entity.fault = extraction.fault;
    return tainted;
}

Definition *extract_element(Unit *unit, const SynExpr *list, const SynExpr *element,
                            const SynScope *scope)
{
    Definition *whole = extract_property(unit, list, scope);
    Definition *part = COPY_ARRAY(Definition, whole, 1);
    part->entity.span = element->span;
    if (whole->entity.fault)
        return part;

    Tree **place = &part->body;
    for (; (*place)->kind == TREE_LET; place = &(*place)->as.let.body)
        *place = COPY_ARRAY(Tree, *place, 1);
    const Tree *cell = *place;
    if (cell->kind != TREE_APPLY || cell->as.apply.function->kind != TREE_CONSTRUCTOR) {
        part->entity.fault =
            fault_unsupported(list->span, "a list of polymorphic properties under a strict let");
        return part;
    }
    for (size_t at = 0; list->as.elements.items[at] != element; at++)
        cell = cell->as.apply.arguments.items[1];
    *place = cell->as.apply.arguments.items[0];
    part->mentions = tree_mentions(part->body);
    part->type = ty_forall(ty_quantified(whole->type), ty_context(whole->type),
                           ty_arguments(ty_body(whole->type)).items[0]);
    return part;
}
