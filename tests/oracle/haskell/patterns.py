"""Patterns of a given type."""

import literals
from datatypes import BOOL, CHAR, STRING, is_function, is_number
from syntax import Node, fill, joined, one_of


def pattern(scope, type_, depth):
    """A pattern, and the scope with its variables."""
    random = scope.random
    if is_function(type_):
        return scope.bind(type_)
    if depth <= 0 or random.random() < 0.15:
        node, scope = scope.bind(type_) if random.random() < 0.8 else ("_", scope)
    else:
        node, scope = refutable(scope, type_, depth)
    lazy = Node("(~(", node, "))")
    if random.random() < 0.08:
        name, scope = scope.bind(type_)
        # Not ~(x@p): GHC 9.0 wrongly matches that when a later equation forces the argument.
        node, lazy = [Node("(", name, "@(", inner, "))") for inner in (node, lazy)]
    marked = [Node("(!(", node, "))"), lazy]
    if random.random() < 0.15:
        return one_of(random, marked + [node]), scope
    return Node(node, vary=lambda: random.choice(marked)), scope


def patterns(scope, types, depth):
    nodes = []
    for type_ in types:
        node, scope = pattern(scope, type_, depth)
        nodes.append(node)
    return nodes, scope


def refutable(scope, type_, depth):
    random = scope.random
    if "ViewPatterns" in scope.sugar and random.random() < 0.2:
        return view(scope, type_, depth)
    if is_number(type_):
        return literals.number(random, type_, scope.edges), scope
    if type_ == CHAR or type_ == STRING and random.random() < 0.4:
        return literals.text(random, type_), scope
    if type_[0] == "[]" and random.random() < 0.25:
        items, scope = patterns(scope, [type_[1]] * random.randint(1, 2), depth - 1)
        return Node("[", joined(", ", items), "]"), scope
    constructor = random.choice(scope.constructors(type_))
    if constructor.labels and random.random() < 0.8:
        return record(scope, constructor, depth)
    if random.random() < 0.05 and constructor.name.isalpha():
        return f"({constructor.name} {{}})", scope
    fields, scope = patterns(scope, constructor.fields, depth - 1)
    return fill(constructor.form(), fields), scope


def view(scope, type_, depth):
    """A pattern for the result of a function, which may or may not force the value."""
    functions, result = scope.random.choice([
        (["id", "(\\v -> max v v)"], type_), (["Just", "(Just $!)"], ("Maybe", type_)),
        (["(: [])", "(replicate 2)"], ("[]", type_)), (["(\\v -> v == v)", "(const True)"], BOOL)])
    inner, scope = pattern(scope, result, depth - 1)
    return Node("(", one_of(scope.random, functions), " -> ", inner, ")"), scope


def record(scope, constructor, depth):
    """Some of the fields, in any order. A mutant matches them in the opposite one."""
    fields = list(zip(constructor.labels, constructor.fields))
    fields = scope.random.sample(fields, len(fields) - (scope.random.random() < 0.3))
    nodes, scope = patterns(scope, [type_ for _, type_ in fields], max(depth - 1, 1))
    items = [Node(label, " = ", node) for (label, _), node in zip(fields, nodes)]
    forms = [Node("(", constructor.name, " {", joined(", ", order), "})")
             for order in (items, items[::-1])]
    return one_of(scope.random, forms, weight=20), scope
