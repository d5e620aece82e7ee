"""The oracle's own trees for Curry, and a reader for values and for the oracle's own tables.

expression  ("var", name)  ("con", name, arguments)  ("app", function, arguments)  ("anonymous",)
            ("choice", a, b)  ("if", test, a, b)  ("lambda", rule)  ("let", locals, body)
            ("case", subject, rules)  ("fcase", subject, rules)  ("typed", expression, type)
            ("left", operator, operand)  ("right", operator, operand), which are sections
pattern     ("bind", name)  ("anonymous",)  ("as", name, pattern), and "con" or "app" over patterns
rule        (patterns, ((guard or None, expression), ...), locals)
local       ("free", name)  ("extra", name)  ("value", pattern, expression)
            ("function", name, rules)
type        a string for a variable, or (name, argument, ...)

A value is an expression of "con" alone, with "var" for a variable that stayed free.
"""

import re

BOOL, NAT, UNIT, VOID = ("Bool",), ("Nat",), ("()",), ("Void",)

# The constructors of each type with the types of their fields, over the parameters a and b.
DATA = {
    "Bool": {"False": (), "True": ()},
    "Nat": {"Z": (), "S": (NAT,)},
    "()": {"()": ()},
    "(,)": {"(,)": ("a", "b")},
    "[]": {"[]": (), ":": ("a", ("[]", "a"))},
    "Maybe": {"Nothing": (), "Just": ("a",)},
    "Either": {"Left": ("a",), "Right": ("b",)},
    "Colour": {"Red": (), "Green": (), "Blue": ()},
    "Box": {"Box": ("a",)},
    "Tree": {"Leaf": (), "Node": (("Tree",), BOOL, ("Tree",))},
    "Void": {},
}
SIBLINGS = {name: family for family in DATA.values() for name in family}


def var(name):
    return ("var", name)


def con(name, *arguments):
    return ("con", name, arguments)


def app(function, *arguments):
    return ("app", function, arguments) if arguments else function


def rule(patterns, body):
    return (tuple(patterns), ((None, body),), ())


def numeral(number):
    return con("S", numeral(number - 1)) if number else con("Z")


def union(alternatives):
    if len(alternatives) < 2:
        return alternatives[0] if alternatives else var("failed")
    return ("choice", alternatives[0], union(alternatives[1:]))


def rewrite(tree, change):
    """`tree` with `change(part)` for each outermost part for which that is not None."""
    if not isinstance(tree, tuple) or not tree:
        return tree
    return change(tree) or tuple(rewrite(part, change) for part in tree)


def substitute(tree, values):
    return rewrite(tree, lambda part: values.get(part[1]) if part[0] == "var" else None)


def parts(tree, kind):
    """Every part of `tree` of this kind, from left to right."""
    if isinstance(tree, tuple) and tree:
        if tree[0] == kind:
            yield tree
        for part in tree:
            yield from parts(part, kind)


def names(tree, kind):
    return list(dict.fromkeys(part[1] for part in parts(tree, kind)))


def as_pattern(tree):
    if tree[0] == "var":
        return ("bind", tree[1])
    return tree if tree[0] == "anonymous" else (*tree[:2], tuple(map(as_pattern, tree[2])))


def as_type(tree):
    if tree[0] == "var":
        return tree[1]
    if tree[0] == "app":
        return ("->", *map(as_type, tree[2]))
    return ("[]", as_type(tree[2][0])) if tree[1] == ":" else (tree[1], *map(as_type, tree[2]))


class Reader:
    """All operators have one precedence, and nest to the right."""

    OPERATOR = re.compile(r"[-*/?:=<>&|.$!+]+")

    def __init__(self, text):
        self.tokens = re.findall(rf"[\w']+|{self.OPERATOR.pattern}|\S", text)[::-1]

    def peek(self):
        return self.tokens[-1] if self.tokens else ";"

    def take(self, token):
        return self.peek() == token and self.tokens.pop()

    def until(self, end, separator=","):
        items = []
        while not self.take(end):
            items.append(self.expression())
            self.take(separator)
        return items

    def expression(self):
        if self.take("\\"):
            patterns = self.atoms()
            self.take("->")
            return ("lambda", rule(map(as_pattern, patterns), self.expression()))
        if self.take("if"):
            return ("if", *self.until("then"), *self.until("else"), self.expression())
        if self.take("fcase"):
            subject = self.until("of")[0]
            self.take("{")
            arrows = [arrow[2] for arrow in self.until("}", ";")]
            return ("fcase", subject, tuple(rule([as_pattern(p)], body) for p, body in arrows))
        head, *arguments = self.atoms()
        left = con(head[1], *arguments) if head[0] == "con" and arguments else app(head, *arguments)
        if not self.OPERATOR.fullmatch(self.peek()):
            return left
        operator, right = self.tokens.pop(), self.expression()
        if operator == "?":
            return ("choice", left, right)
        return con(":", left, right) if operator == ":" else app(var(operator), left, right)

    def atoms(self):
        found = []
        while re.match(r"[\w(\[]", self.peek()) and self.peek() not in ("then", "else", "of"):
            found.append(self.atom(self.tokens.pop()))
        return found

    def atom(self, token):
        if token == "[":
            result = con("[]")
            for item in reversed(self.until("]")):
                result = con(":", item, result)
            return result
        if token == "(" and self.OPERATOR.fullmatch(self.peek()):
            name = self.tokens.pop()
            self.take(")")
            return var(name)
        if token == "(":
            items = self.until(")")
            return items[0] if len(items) == 1 else con("(,)" if items else "()", *items)
        if token.isdigit():
            return numeral(int(token))
        if token == "_":
            return ("anonymous",)
        return con(token) if token[0].isupper() else var(token)


def read(text):
    reader = Reader(text)
    tree = reader.expression()
    assert not reader.tokens, text
    return tree
