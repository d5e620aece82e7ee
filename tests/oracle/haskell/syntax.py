"""Source text as a tree, so that it can be laid out, and changed in one place."""

import re


class Node:
    """A sequence of strings and nodes.

    `vary`, if given, makes a node that may stand in this one's place: it has the same type, and
    binds the same variables. `weight` is how likely a mutant is to differ here.
    """

    def __init__(self, *parts, vary=None, weight=1):
        self.parts, self.vary, self.weight = parts, vary, weight

    def rebuilt(self, parts):
        return type(self)(*parts, vary=self.vary, weight=self.weight)


class Aligned(Node):
    """Parts on lines of their own, which all start in the column where the first does."""


def joined(separator, items):
    return Node(*[part for item in items for part in (separator, item)][1:])


def braces(items):
    """Each semicolon starts a line, which closes any layout in the item before it."""
    return Aligned(*[Node("; " if i else "{ ", item) for i, item in enumerate(items)], "}")


def block(random, items):
    """The items after `let`, `where` or `of`, by layout or in braces."""
    return Aligned(*items) if random.random() < 0.7 else braces(items)


def fill(template, arguments):
    """Puts the arguments in place of $0, $1 and so on."""
    pieces = re.split(r"\$(\d)", template)
    return Node(*[arguments[int(piece)] if i % 2 else piece for i, piece in enumerate(pieces)])


def one_of(random, forms, weight=4):
    """One of some interchangeable forms. In a mutant it is another."""
    first, *others = random.sample(forms, len(forms))
    return Node(first, vary=(lambda: random.choice(others)) if others else None, weight=weight)


def render(node, text=""):
    if isinstance(node, str):
        return text + node
    margin = "\n" + " " * (len(text) - text.rfind("\n") - 1) if isinstance(node, Aligned) else ""
    for i, part in enumerate(node.parts):
        text = render(part, text + margin if i else text)
    return text


def descendants(node):
    if isinstance(node, Node):
        yield node
        for part in node.parts:
            yield from descendants(part)


def mutant(random, tree):
    """The tree with one small change, which may or may not change its meaning."""
    sites = [node for node in descendants(tree) if node.vary]
    if not sites:
        return tree
    site, = random.choices(sites, [node.weight for node in sites])
    replacement = site.vary()

    def replaced(node):
        if node is site:
            return replacement
        return node if isinstance(node, str) else node.rebuilt(map(replaced, node.parts))

    return replaced(tree)
