"""A plain interpreter for Curry: narrowing on a heap, depth first, with no analysis.

Each method is a generator that yields once for each way to succeed, and takes back its changes to
the heap when it is resumed. On the heap a constructor is a pair of its name and its fields.
"""

import collections
import functools

import prelude
from tree import SIBLINGS, app, con, names, parts, var

Function = collections.namedtuple("Function", "rules scope arguments")
Outcome = collections.namedtuple("Outcome", "values complete")
SEQ = (((None, None), (), ()),)


class OutOfFuel(Exception):
    pass


class Cell:
    """An argument that waits to be evaluated or, with no expression, a free variable."""

    __slots__ = ("expression", "scope", "value")

    def __init__(self, expression=None, scope=None):
        self.expression, self.scope, self.value = expression, scope, None


def follow(value):
    while isinstance(value, Cell) and value.value is not None:
        value = value.value
    return value


def assign(cell, value):
    cell.value = None if follow(value) is cell else value
    yield value
    cell.value = None


def each(step, items, state):
    """Threads `state` through `step(item, state)` for all the items."""
    if not items:
        yield state
        return
    for after in step(items[0], state):
        yield from each(step, items[1:], after)


def occurs(cell, value):
    value = follow(value)
    return value is cell or type(value) is tuple and any(occurs(cell, f) for f in value[1])


def read_back(value, seen):
    value = follow(value)
    if isinstance(value, Cell):
        return var(f"_{seen.setdefault(value, len(seen))}")
    return con(value[0], *(read_back(field, seen) for field in value[1]))


@functools.lru_cache(maxsize=4096)
def has_function_pattern(patterns):
    return any(parts(patterns, "app"))


class Machine:
    """An argument is evaluated when needed ("lazy"), before the call ("eager"), or when needed and
    at the latest at the end ("owed"). The last two are the strict semantics."""

    def __init__(self, operations, order, fuel):
        self.operations, self.order, self.fuel = operations, order, fuel
        self.owed = []

    def spend(self):
        self.fuel -= 1
        if self.fuel < 0:
            raise OutOfFuel

    def force(self, value):
        value = follow(value)
        if isinstance(value, Cell) and value.expression:
            for result in self.evaluate(value.expression, value.scope):
                yield from assign(value, result)
        else:
            yield value

    def share(self, expression, scope):
        if expression[0] in ("var", "bind") and expression[1] in scope:
            yield scope[expression[1]]
        elif self.order == "eager":
            yield from self.evaluate(expression, scope)
        else:
            self.owed.append(Cell(expression, scope))
            yield self.owed[-1]
            self.owed.pop()

    def share_all(self, expressions, scope):
        return each(lambda e, done: (done + (v,) for v in self.share(e, scope)), expressions, ())

    def evaluate(self, tree, scope):
        """The head normal forms of an expression."""
        self.spend()
        kind = tree[0]
        if kind in ("var", "bind"):
            yield from self.force(scope[tree[1]]) if tree[1] in scope else self.operation(tree[1])
        elif kind == "anonymous":
            yield Cell()
        elif kind == "con":
            yield from ((tree[1], fields) for fields in self.share_all(tree[2], scope))
        elif kind == "app":
            for function in self.evaluate(tree[1], scope):
                for arguments in self.share_all(tree[2], scope):
                    yield from each(self.apply, arguments, function)
        elif kind == "choice":
            yield from self.evaluate(tree[1], scope)
            yield from self.evaluate(tree[2], scope)
        elif kind == "if":
            for truth in self.test(tree[1], scope):
                yield from self.evaluate(tree[2] if truth else tree[3], scope)
        elif kind == "lambda":
            yield Function((tree[1],), scope, ())
        elif kind == "let":
            for inner in each(self.declare, tree[1], scope):
                yield from self.evaluate(tree[2], inner)
        elif kind in ("case", "fcase"):
            select = self.first_match if kind == "case" else self.every_match
            for subject in self.share(tree[1], scope):
                yield from select(tree[2], (subject,), scope)
        elif kind == "left":
            yield from self.evaluate(app(var(tree[1]), tree[2]), scope)
        elif kind == "right":
            yield from self.evaluate(app(var("flip"), var(tree[1]), tree[2]), scope)
        else:
            assert kind == "typed"
            yield from self.evaluate(tree[1], scope)

    def operation(self, name):
        rules = SEQ if name == "seq" else self.operations.get(name) or prelude.RULES[name]
        if rules and rules[0][0]:
            return iter([Function(rules, {}, ())])
        return self.every_match(rules, (), {})

    def apply(self, argument, function):
        function = follow(function)
        if not isinstance(function, Function):
            return
        rules, scope, arguments = function.rules, function.scope, function.arguments + (argument,)
        if len(arguments) < len(rules[0][0]):
            yield Function(rules, scope, arguments)
        elif rules is SEQ:
            for _ in self.force(arguments[0]):
                yield from self.force(arguments[1])
        else:
            yield from self.every_match(rules, arguments, scope)

    def declare(self, local, scope):
        kind, name = local[:2]
        if kind == "value":
            for whole in self.share(local[2], scope):
                bound = names(name, "bind")
                selectors = [("fcase", var(""), (((name,), ((None, var(n)),), ()),)) for n in bound]
                for values in self.share_all(selectors, {"": whole}):
                    yield {**scope, **dict(zip(bound, values))}
        else:
            inner = dict(scope)
            inner[name] = Function(local[2], inner, ()) if kind == "function" else Cell()
            yield inner

    def inspect(self, value, name):
        """`value` as a constructor of the type that has the constructor `name`."""
        for head in self.force(value):
            if isinstance(head, Cell):
                for sibling, fields in SIBLINGS[name].items():
                    yield from assign(head, (sibling, tuple(Cell() for _ in fields)))
            else:
                yield head

    def test(self, condition, scope):
        for value in self.evaluate(condition, scope):
            yield from (head[0] == "True" for head in self.inspect(value, "True"))

    def match(self, pair, bindings):
        """Adds to a tuple of names and values, which becomes None on a mismatch."""
        pattern, value = pair
        if bindings is None or pattern[0] == "anonymous":
            yield bindings
        elif pattern[0] == "bind":
            yield bindings + ((pattern[1], value),)
        elif pattern[0] == "as":
            yield from self.match((pattern[2], value), bindings + ((pattern[1], value),))
        else:
            for name, fields in self.inspect(value, pattern[1]):
                so_far = bindings if name == pattern[1] else None
                yield from each(self.match, list(zip(pattern[2], fields)), so_far)

    def enter(self, patterns, arguments, scope):
        """The scope of a rule's right side. A repeated variable asks for equal values."""
        if has_function_pattern(patterns):
            inner = {**scope, **{name: Cell() for name in names(patterns, "bind")}}
            for values in self.share_all(patterns, inner):
                yield from (inner for _ in self.fit(list(zip(values, arguments)), []))
            return
        for bindings in each(self.match, list(zip(patterns, arguments)), ()):
            if bindings is not None:
                first, again = {}, []
                for name, value in bindings:
                    if name in first:
                        again.append((first[name], value))
                    first.setdefault(name, value)
                yield from ({**scope, **first} for _ in each(self.unify, again, None))

    def right_side(self, rule, scope, otherwise=tuple):
        for inner in each(self.declare, rule[2], scope):
            yield from self.guards(rule[1], inner, otherwise)

    def guards(self, guarded, scope, otherwise):
        if not guarded:
            yield from otherwise()
            return
        guard, body = guarded[0]
        for truth in self.test(guard, scope) if guard else [True]:
            yield from (self.evaluate(body, scope) if truth
                        else self.guards(guarded[1:], scope, otherwise))

    def every_match(self, rules, arguments, scope):
        for rule in rules:
            for inner in self.enter(rule[0], arguments, scope):
                yield from self.right_side(rule, inner)

    def first_match(self, rules, arguments, scope):
        rest = functools.partial(self.first_match, rules[1:], arguments, scope)
        for bindings in self.match((rules[0][0][0], arguments[0]), ()) if rules else ():
            yield from (rest() if bindings is None
                        else self.right_side(rules[0], {**scope, **dict(bindings)}, rest))

    def fit(self, pairs, waiting):
        """Matches function patterns. They are evaluated in full, and the arguments as far as their
        constructors go. The variables that are left in them take what stands opposite."""
        self.spend()
        if pairs:
            (pattern, argument), *rest = pairs
            for head in self.force(pattern):
                if isinstance(head, Cell):
                    yield from self.fit(rest, waiting + [(head, argument)])
                elif not isinstance(head, Function):
                    for name, fields in self.inspect(argument, head[0]):
                        if name == head[0]:
                            yield from self.fit(list(zip(head[1], fields)) + rest, waiting)
        elif any(variable.value is not None for variable, _ in waiting):
            yield from self.fit(waiting, [])
        else:
            yield from each(lambda pair, _: assign(*pair) if pair[0].value is None
                            else self.unify(pair, None), waiting, None)

    def finish(self, value, _=None):
        self.spend()
        for head in self.force(value):
            yield from each(self.finish, head[1] if type(head) is tuple else (), None)

    def unify(self, pair, _):
        self.spend()
        for _ in each(lambda value, _: self.force(value), pair, None):
            a, b = sorted(map(follow, pair), key=lambda value: not isinstance(value, Cell))
            if isinstance(a, Cell):
                for _ in self.finish(b):
                    if a.value is not None:
                        yield from self.unify((a, b), None)
                    elif follow(b) is a or not occurs(a, b):
                        yield from assign(a, b)
            elif type(a) is tuple and a[0] == b[0]:
                yield from each(self.unify, list(zip(a[1], b[1])), None)

    def repay(self, paid=0):
        if self.order != "owed" or paid == len(self.owed):
            yield None
            return
        for _ in self.force(self.owed[paid]):
            yield from self.repay(paid + 1)

    def run(self, expression):
        values = {}
        try:
            for value in self.evaluate(expression, {}):
                for _ in self.finish(value):
                    for _ in self.repay():
                        values[read_back(value, {})] = None
        except (OutOfFuel, RecursionError):
            return Outcome(list(values), False)
        return Outcome(list(values), True)


def run(operations, expression, strategy):
    """Values of a closed expression: all of them if the outcome is complete."""
    if strategy == "lazy":
        return Machine(operations, "lazy", 1000).run(expression)
    eager = Machine(operations, "eager", 400).run(expression)
    # Where a recursive operation runs backwards, call by value does not end.
    return eager if eager.complete else Machine(operations, "owed", 1000).run(expression)
