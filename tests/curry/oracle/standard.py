"""The reference for the standard Prelude: Int, Char, comparisons, records and comprehensions, and
what CurryCheck's combinators mean. It adds these to the trees of tree.py:

expression  ("binary", operator, a, b)  ("each", element, pattern, source, test)
            ("select", field, record)  ("update", record, field, value)

A literal is a constructor: N3 is 3, M3 is -3, and C97 is 'a'.
"""

import operator
import re

import reference
from tree import app, con, read, rule, var

FIELDS = ("size", "mark")  # Of the one constructor Item.
RANKS = {"False": 0, "True": 1, "[]": 0, ":": 1, "Item": 0}
ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul,
              "`div`": operator.floordiv, "`mod`": operator.mod}
COMPARISONS = {"==": operator.eq, "/=": operator.ne, "<": operator.lt, "<=": operator.le,
               ">": operator.gt, ">=": operator.ge}
UNSEEN = con("_")


def number(value):
    return con(f"N{value}" if value >= 0 else f"M{-value}")


def rank(name):
    return RANKS[name] if name in RANKS else int(name[1:]) * (-1 if name[0] == "M" else 1)


def read_value(text):
    """An input of a counterexample."""
    text = re.sub(r"'\\(\d+)'", r"C\1", text)
    text = re.sub(r"'\\?(.)'", lambda found: f"C{ord(found[1])}", text.replace(r"'\n'", "C10"))
    return read(re.sub(r"(-?)\b(\d+)", lambda found: "NM"[len(found[1])] + found[2], text))


class Machine(reference.Machine):
    def evaluate(self, tree, scope):
        kind = tree[0]
        if kind == "binary":
            for operands in self.share_all(tree[2:], scope):
                yield from self.binary(tree[1], *operands)
        elif kind == "each":
            yield from self.evaluate(comprehension(*tree[1:]), scope)
        elif kind == "select":
            for _, fields in self.evaluate(tree[2], scope):
                yield from self.force(fields[FIELDS.index(tree[1])])
        elif kind == "update":
            for name, fields in self.evaluate(tree[1], scope):
                for new in self.share(tree[3], scope):
                    yield name, tuple(new if label == tree[2] else old
                                      for label, old in zip(FIELDS, fields))
        else:
            yield from super().evaluate(tree, scope)

    def binary(self, sign, left, right):
        if sign in COMPARISONS:
            for difference in self.difference([(left, right)]):
                yield str(COMPARISONS[sign](difference, 0)), ()
            return
        for a, _ in self.force(left):
            for b, _ in self.force(right):
                yield number(ARITHMETIC[sign](rank(a), rank(b)))[1], ()

    def difference(self, pairs):
        """That of the first constructors which differ, from left to right; or 0."""
        self.spend()
        if not pairs:
            yield 0
            return
        for a, left in self.force(pairs[0][0]):
            for b, right in self.force(pairs[0][1]):
                yield from ([rank(a) - rank(b)] if a != b
                            else self.difference(list(zip(left, right)) + pairs[1:]))

    def approximations(self, value, depth):
        """Each partial value that `value` has, down to `depth`."""
        yield UNSEEN
        for name, fields in self.force(value) if depth else ():
            self.spend()
            for parts in reference.each(
                    lambda field, done: (done + (part,)
                                         for part in self.approximations(field, depth - 1)),
                    fields, ()):
                yield con(name, *parts)


def comprehension(element, pattern, source, test):
    """As the Curry report has it, by concatMap."""
    chosen = ("if", test, con(":", element, con("[]")), con("[]"))
    select = ("case", var("it"), (rule([pattern], chosen), rule([("anonymous",)], con("[]"))))
    return app(var("concatMap"), ("lambda", rule([("bind", "it")], select)), source)


LIBRARY = {"concatMap": (
    rule([("anonymous",), con("[]")], con("[]")),
    rule([("bind", "f"), con(":", ("bind", "x"), ("bind", "xs"))],
         read("f x ++ concatMap f xs")))}


def values(operations, expression, depth=None):
    """The value of each derivation, or every partial value down to `depth`. None if there are too
    many."""
    machine = Machine({**LIBRARY, **operations}, "lazy", 20000)
    whole = reference.Cell(expression, {})
    try:
        if depth:
            return list(machine.approximations(whole, depth))
        return [reference.read_back(whole, {}) for _ in machine.finish(whole)]
    except (reference.OutOfFuel, RecursionError):
        return None


RELATIONS = {
    "-=-": lambda left, right: len(left) == 1 and left == right,
    "<~>": lambda left, right: set(left) == set(right),
    "<~~>": lambda left, right: sorted(left) == sorted(right),
    "<~": lambda left, right: set(left) <= set(right),
    "~>": lambda left, right: set(left) >= set(right),
    "<=>": lambda left, right: set(left) == set(right),
}
