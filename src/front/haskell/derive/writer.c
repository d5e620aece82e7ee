#include "front/haskell/derive/writer.h"

#include <string.h>

bool deriver_writes(const Deriver *deriver, const char *method)
{
    return strcmp(deriver->method, method) == 0;
}

Tree *deriver_refuse(const Deriver *deriver, const char *class_name)
{
    const char *type = deriver->subject ? deriver->subject->entity.name->text : "this type";
    const char *what = text_format("deriving %s for %s", class_name, type);
    return DERIVER_CALL(deriver, "_unsupported", tree_string(deriver->span, what));
}

Definition *deriver_variable(const Deriver *deriver, const char *name)
{
    return definition_local(deriver->home, name, deriver->span, DEFINED_BY_PATTERN);
}

Tree *deriver_use(const Deriver *deriver, Definition *variable)
{
    return tree_variable(deriver->span, variable);
}

Pat *deriver_bind(const Deriver *deriver, Definition *variable)
{
    return pat_variable(deriver->span, variable);
}

Pat *deriver_wildcard(const Deriver *deriver)
{
    return pat_new(PAT_WILDCARD, deriver->span);
}

Opened deriver_open(const Deriver *deriver, DataCon *constructor)
{
    Definitions fields = {0};
    Pats patterns = {0};
    for (unsigned at = 0; at < constructor->arity; at++) {
        VECTOR_PUSH(&fields, deriver_variable(deriver, "x"));
        VECTOR_PUSH(&patterns, deriver_bind(deriver, fields.items[at]));
    }
    return (Opened){pat_constructor(deriver->span, constructor, patterns), fields};
}

Pat *deriver_any(const Deriver *deriver, DataCon *constructor)
{
    Pats patterns = {0};
    for (unsigned at = 0; at < constructor->arity; at++)
        VECTOR_PUSH(&patterns, deriver_wildcard(deriver));
    return pat_constructor(deriver->span, constructor, patterns);
}

Tree *deriver_constant(const Deriver *deriver, const char *name)
{
    return tree_constructor(deriver->span, world_constructor(deriver->home->world, name));
}

Tree *deriver_construct(const Deriver *deriver, DataCon *constructor, Trees fields)
{
    Tree *function = tree_constructor(deriver->span, constructor);
    return tree_apply(deriver->span, function, fields.count, fields.items);
}

Tree *deriver_list(const Deriver *deriver, Trees elements)
{
    Tree *list = deriver_constant(deriver, "[]");
    for (size_t at = elements.count; at-- > 0;)
        list = DERIVER_APPLY(deriver, deriver_constant(deriver, ":"), elements.items[at], list);
    return list;
}

Tree *deriver_named(const Deriver *deriver, const char *function_of_base)
{
    return deriver_use(deriver, world_definition(deriver->home->world, function_of_base));
}

Tree *deriver_apply(const Deriver *deriver, Tree *function, Tree *const *arguments)
{
    size_t count = 0;
    while (arguments[count])
        count++;
    return tree_apply(deriver->span, function, count, arguments);
}

Tree *deriver_call(const Deriver *deriver, const char *function_of_base, Tree *const *arguments)
{
    return deriver_apply(deriver, deriver_named(deriver, function_of_base), arguments);
}

TreeClause deriver_clause(const Deriver *deriver, Tree *body, Pat *const *patterns)
{
    TreeClause clause = {.span = deriver->span, .body = body};
    for (; *patterns; patterns++)
        VECTOR_PUSH(&clause.patterns, *patterns);
    return clause;
}

Tree *deriver_lambda(const Deriver *deriver, TreeClause clause)
{
    TreeClauses clauses = {0};
    VECTOR_PUSH(&clauses, clause);
    return tree_match(deriver->span, clause.patterns.count, clauses);
}

Tree *deriver_case(const Deriver *deriver, Tree *subject, TreeClauses clauses)
{
    return DERIVER_APPLY(deriver, tree_match(deriver->span, 1, clauses), subject);
}

Tree *deriver_index(const Deriver *deriver)
{
    TreeClauses clauses = {0};
    for (size_t at = 0; at < deriver->subject->constructors.count; at++) {
        Pat *pattern = deriver_any(deriver, deriver->subject->constructors.items[at]);
        VECTOR_PUSH(&clauses, DERIVER_CLAUSE(deriver, tree_integer(deriver->span, at), pattern));
    }
    return tree_match(deriver->span, 1, clauses);
}

Tree *deriver_finish(const Deriver *deriver, size_t arity)
{
    return tree_match(deriver->span, arity, deriver->clauses);
}
