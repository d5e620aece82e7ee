"""Random well-typed programs, and claims about them that are nearly true.

A scope is a list of expressions with their types. A claim starts as one tree with a part
("twin", a, b) in it, which is `a` on its left and `b` on its right.
"""

import dataclasses
import itertools

import prelude
import schemas
from schemas import Mismatch, Unifier, constructors, function_type, is_data
from source import FIXITIES
from tree import (BOOL, NAT, UNIT, VOID, app, con, names, parts, rewrite, rule, substitute, union,
                  var)

PAIR, LIST = ("(,)", BOOL, BOOL), ("[]", BOOL)
COMMON_TYPES = [BOOL] * 8 + [UNIT, NAT, NAT, PAIR, PAIR, LIST, LIST, ("Colour",), ("Maybe", BOOL)]
RARE_TYPES = [("Tree",), ("Box", BOOL), ("Either", BOOL, UNIT), ("[]", NAT), ("(,)", PAIR, UNIT)]
WITH_VOID = [VOID, ("Maybe", VOID), ("Either", BOOL, VOID)]
CLAIM_KINDS = ["relation"] * 4 + ["inside", "values", "law"] * 2 + ["version", "guess", "eta"]


def library(chosen):
    return [(var(name), prelude.TYPES[name]) for name in chosen if name != "failed"]


CALLABLE = library(prelude.OTHER_NAMES * 2 + prelude.BOX_NAMES + prelude.COMBINATOR_NAMES)


@dataclasses.dataclass
class Claim:
    left: tuple
    right: tuple
    type: tuple
    variables: dict
    premise: tuple = None
    annotated: bool = False


def side(tree, number):
    return rewrite(tree, lambda part: side(part[number], number) if part[0] == "twin" else None)


def uncurried(type_):
    """The types of all the arguments, and that of the result."""
    arguments = []
    while type_[0] == "->":
        arguments.append(type_[1])
        type_ = type_[2]
    return arguments, type_


def value(random, type_, depth=2):
    """A total value, or a function that may fail or choose. At an empty type, a free variable."""
    if type_[0] == "->":
        patterns = [value(random, type_[1]) if is_data(type_[1]) and random.random() < 0.8
                    else ("anonymous",) for _ in range(random.randint(1, 4))]
        rules = tuple(rule([p], value(random, type_[2])) for p in patterns)
        return ("lambda", rule([("bind", "x")], ("fcase", var("x"), rules)))
    if type_ == VOID:
        return ("anonymous",)
    options = list(constructors(type_).items())
    name, fields = random.choice(options) if depth > 0 else options[0]
    return con(name, *(value(random, field, depth - (field == type_)) for field in fields))


def small_values(type_, depth=3):
    return [con(name, *values) for name, fields in constructors(type_).items() if depth > 0
            for values in itertools.product(*(small_values(field, depth - 1) for field in fields))]


class Program:
    def __init__(self, random):
        self.random = random
        self.operations, self.signatures = {}, {}
        self.globals = []  # A scope.
        self.versions = []  # The operations that have a second version, with their types.
        self.variables = None  # Those of the claim that is being made.
        self.twin_wanted = False
        self.count = 0
        self.operations["anything"] = (((), ((None, var("x")),), (("free", "x"),)),)
        self.operations["spin"] = (rule([("bind", "x")], app(var("spin"), var("x"))),)
        for name in ("f", "g", "<+>", "h", "i", "j"):
            self.add_operation(name)
        for name in ("k", "l"):
            type_ = ("->", self.data_type(), self.data_type())
            self.operations[name] = tuple(rule([], self.circuit(type_, 2))
                                          for _ in range(random.randint(1, 2)))
            self.globals.append((var(name), type_))

    def chance(self, probability):
        return self.random.random() < probability

    def name(self, stem="x"):
        self.count += 1
        return f"{stem}{self.count}"

    def data_type(self):
        return self.random.choice(RARE_TYPES if self.chance(0.1) else COMMON_TYPES)

    def any_type(self):
        return ("->", self.data_type(), self.data_type()) if self.chance(0.1) else self.data_type()

    def add_operation(self, name):
        arity = 2 if name == "<+>" else self.random.randint(0, 2)
        arguments, result = [self.any_type() for _ in range(arity)], self.any_type()
        self.twin_wanted = name != "<+>"
        rules = self.rules(arguments, result, 2, [], itself=name, top=True)
        self.twin_wanted = False
        type_ = function_type(arguments, result)
        self.operations[name] = side(rules, 1)
        if any(parts(rules, "twin")):
            self.operations[name + "'"] = substitute(side(rules, 2), {name: var(name + "'")})
            self.versions.append((name, type_))
        if self.chance(0.5):
            self.signatures[name] = type_
        self.globals.append((var(name), type_))

    # Patterns and rules

    def pattern(self, type_, depth, bound, logical=False):
        """Adds its variables to `bound`. A `logical` one may repeat a variable."""
        again = [name for name, own in bound if own == type_ and is_data(own)]
        if logical and again and self.chance(0.15):
            return ("bind", self.random.choice(again)[1])
        if depth > 0 and type_[0] not in ("->", "Void") and self.chance(0.6):
            name, fields = self.random.choice(list(constructors(type_).items()))
            return con(name, *(self.pattern(field, depth - 1, bound, logical) for field in fields))
        if self.chance(0.2):
            return ("anonymous",)
        bound.append((var(self.name()), type_))
        return ("bind", bound[-1][0][1])

    def named(self, pattern, type_, bound):
        if pattern[0] != "con" or not self.chance(0.15):
            return pattern
        bound.append((var(self.name()), type_))
        return ("as", bound[-1][0][1], pattern)

    def function_pattern(self, type_, bound):
        table = library(["++", "+", "not", "fork", "id", "const", "&&"])
        for head, arguments in self.calls(type_, table + self.globals * 2):
            if arguments and all(map(is_data, arguments)):
                return app(head, *(self.pattern(own, 1, bound, True) for own in arguments))
        return self.pattern(type_, 1, bound)

    def patterns(self, types, bound):
        if all(map(is_data, types)) and self.chance(0.12):
            return [self.function_pattern(own, bound) if self.chance(0.7)
                    else self.pattern(own, 1, bound, True) for own in types]
        patterns = [self.pattern(own, self.random.randint(0, 2), bound, True) for own in types]
        return [self.named(pattern, own, bound) for pattern, own in zip(patterns, types)]

    def rules(self, arguments, result, depth, scope, itself=None, top=False):
        """Either some rules, or one for each constructor, which may call `itself` on its fields."""
        found = []
        if not arguments or arguments[0][0] in ("->", "Void") or self.chance(0.5):
            for _ in range(self.random.randint(1, 2)):
                bound = []
                patterns = self.patterns(arguments, bound)
                found.append(self.rule(patterns, result, depth, scope + bound, top))
            return tuple(found)
        for name, fields in constructors(arguments[0]).items():
            bound = []
            first = con(name, *(self.pattern(field, 0, bound) for field in fields))
            calls = [(app(var(itself), field), function_type(arguments[1:], result))
                     for field, own in bound if itself and own == arguments[0]]
            patterns = [first] + [self.pattern(own, 0, bound) for own in arguments[1:]]
            found.append(self.rule(patterns, result, depth, scope + bound + calls * 3, top))
        return tuple(found)

    def rule(self, patterns, type_, depth, scope, top=False):
        declared, scope = self.locals(depth, scope, top) if self.chance(0.15) else ((), scope)
        guards = [None]
        if self.chance(0.15):
            guards = [self.expression(BOOL, depth - 1, scope)]
            guards += self.random.choice([[], [var("otherwise")], [self.leaf(BOOL, scope)]])
        guarded = tuple((guard, self.expression(type_, depth, scope)) for guard in guards)
        return (tuple(patterns), guarded, declared)

    def locals(self, depth, scope, top=False):
        declared = []
        for _ in range(self.random.randint(1, 2)):
            name, type_, bound = self.name(), self.any_type(), []
            kind = self.random.choice(["free", "value", "value", "pattern", "function"])
            if kind == "free":
                declared.append(("extra" if top and is_data(type_) and self.chance(0.3)
                                 else "free", name))
            elif kind == "function":
                argument = self.data_type()
                declared.append((kind, name, self.rules([argument], type_, depth - 1, scope, name)))
                type_ = ("->", argument, type_)
            else:
                pattern = self.pattern(type_, int(kind == "pattern"), bound)
                declared.append(("value", pattern if bound else ("bind", name),
                                 self.expression(type_, depth - 1, scope)))
            scope = scope + (bound or [(var(name), type_)]) * 2
        return tuple(declared), scope

    # Expressions

    def calls(self, type_, table):
        """In random order, what in `table` has this type after some arguments, and their types."""
        for head, scheme in self.random.sample(table, len(table)):
            options, arguments = [], []
            while True:
                if isinstance(scheme, str) or scheme[0] == type_[0]:
                    options.append((list(arguments), scheme))
                if isinstance(scheme, str) or scheme[0] != "->":
                    break
                arguments.append(scheme[1])
                scheme = scheme[2]
            for arguments, result in options:
                unifier = Unifier()
                try:
                    unifier.unify(result, type_)
                except Mismatch:
                    continue
                yield head, [unifier.resolve(own, self.data_type) for own in arguments]

    def variable(self, type_):
        """A variable of the claim, or None."""
        arguments, result = uncurried(type_)
        if self.variables is None or "Void" in repr(type_) or not all(map(is_data, arguments)):
            return None
        fitting = [name for name, own in self.variables.items() if own == type_]
        if not is_data(result) or fitting and self.chance(0.6):
            return var(self.random.choice(fitting)) if fitting else None
        name = self.name("v")
        self.variables[name] = type_
        return var(name)

    def leaf(self, type_, scope):
        if self.chance(0.04):
            return var("failed")
        if self.chance(0.03):
            return ("anonymous",) if is_data(type_) and self.chance(0.7) else var("anything")
        fitting = [tree for tree, own in scope + self.globals if own == type_]
        if fitting and self.chance(0.7):
            return self.random.choice(fitting)
        variable = self.chance(0.6) and self.variable(type_)
        if variable or type_[0] != "->":
            return variable or value(self.random, type_, 1)
        return self.box(type_) or self.abstraction(type_, 0, scope)

    def abstraction(self, type_, depth, scope):
        count = 2 if type_[2][0] == "->" and self.chance(0.5) else 1
        bound = []
        patterns = [self.pattern(own, int(self.chance(0.3)), bound)
                    for own in uncurried(type_)[0][:count]]
        result = type_[2] if count == 1 else type_[2][2]
        return ("lambda", rule(patterns, self.expression(result, depth, scope + bound)))

    def call(self, type_, depth, scope):
        if self.chance(0.02):
            return app(var("anything"), self.leaf(self.data_type(), scope))
        table = scope + self.globals if self.chance(0.5) else []
        for table in (table, CALLABLE):
            for head, types in self.calls(type_, table):
                arguments = [self.expression(own, depth - 1, scope) for own in types]
                if head[1] in FIXITIES and len(types) == 1 and self.chance(0.8):
                    return ("left", head[1], arguments[0])
                return app(head, *arguments)

    def section(self, type_, depth, scope):
        table = [(name, prelude.TYPES[name]) for name in FIXITIES if name in prelude.TYPES]
        flipped = [(name, function_type([own[2][1], own[1]], own[2][2])) for name, own in table]
        for name, types in self.calls(type_, flipped):
            if len(types) == 1:
                return ("right", name, self.expression(types[0], depth - 1, scope))
        return self.leaf(type_, scope)

    def guess(self, type_):
        name = self.name()
        return ("let", (("free", name),), ("typed", var(name), type_))

    def selection(self, kind, type_, depth, scope):
        own = self.any_type()
        subject = self.expression(own, depth - 1, scope)
        if self.chance(0.2):
            own = self.random.choice(WITH_VOID)
            subject = self.guess(own)
        if kind == "fcase":
            return (kind, subject, self.rules([own], type_, depth - 1, scope))
        rules = []
        for nesting in [2, 2, 0][self.random.randint(0, 1):self.random.randint(2, 3)]:
            bound = []
            pattern = self.named(self.pattern(own, nesting, bound), own, bound)
            rules.append(self.rule([pattern], type_, depth - 1, scope + bound))
        return (kind, subject, tuple(rules))

    def expression(self, type_, depth, scope):
        if self.twin_wanted and self.chance(0.3):
            self.twin_wanted = False
            return self.twin(schemas.EXPRESSION_LAWS, type_, scope)[0]
        kinds = ["call"] * 7 + ["build"] * 3 + ["leaf", "leaf", "choice", "choice", "if", "let",
                                                "case", "fcase", "typed"]
        kind = self.random.choice(kinds) if depth > 0 and type_ != VOID else "leaf"
        if kind == "leaf":
            return self.leaf(type_, scope)
        if kind == "call":
            return self.call(type_, depth, scope)
        if kind in ("case", "fcase"):
            return self.selection(kind, type_, depth, scope)
        if kind in ("choice", "if"):
            types = [BOOL] * (kind == "if") + [type_, type_]
            return (kind, *(self.expression(own, depth - 1, scope) for own in types))
        if kind == "let":
            declared, scope = self.locals(depth, scope)
            return (kind, declared, self.expression(type_, depth - 1, scope))
        if kind == "typed":
            return (kind, self.expression(type_, depth - 1, scope), type_)
        if type_[0] == "->":
            return (self.section(type_, depth, scope) if self.chance(0.3)
                    else self.abstraction(type_, depth - 1, scope))
        name, fields = self.random.choice(list(constructors(type_).items()))
        return con(name, *(self.expression(field, depth - 1, scope) for field in fields))

    # Point-free terms

    def box(self, type_):
        table = library(prelude.BOX_NAMES) + self.globals
        return next((head for head, types in self.calls(type_, table) if not types), None)

    def circuit(self, type_, depth, scope=()):
        if type_[0] != "->":
            return self.leaf(type_, list(scope))
        _, source, target = type_
        kind = self.random.choice("***?i//bbb") if depth > 0 else "b"
        if self.chance(0.02):
            return var(self.random.choice(["anything", "spin"]))
        if kind == "*":
            middle = self.random.choice([source, target, ("(,)", source, source), self.data_type()])
            return app(var("*"), self.circuit(("->", source, middle), depth - 1),
                       self.circuit(("->", middle, target), depth - 1))
        if kind == "?":
            return ("choice", self.circuit(type_, depth - 1), self.circuit(type_, depth - 1))
        if kind == "i" and is_data(source) and is_data(target):
            return app(var("invert"), self.circuit(("->", target, source), depth - 1))
        if kind == "/" and source[0] == target[0] == "(,)":
            return app(var("/"), *(self.circuit(("->", *pair), depth - 1)
                                   for pair in zip(source[1:], target[1:])))
        found = self.chance(0.3) and self.variable(type_) or self.box(type_) or self.variable(type_)
        if found or not is_data(target):
            return found or self.abstraction(type_, 0, [])
        return app(var("*"), var("unit"), self.box(("->", UNIT, target)))

    # Claims

    def twin(self, laws, type_, scope, placed=False):
        """An instance of one of `laws` at this type, or at any if that is a variable; its type."""
        while True:
            tree = ("choice", *self.random.choice(laws))
            if placed:
                place = self.random.choice(schemas.PLACES)
                tree = ("choice", *(substitute(place, {"hole": half}) for half in tree[1:]))
            unifier, letters = Unifier(), {}
            try:
                unifier.check(tree, type_, letters)
            except Mismatch:
                continue
            own = unifier.resolve(type_, self.data_type)
            arguments, result = uncurried(own)
            if own == type_ or all(map(is_data, arguments + [result])):
                break
        make = self.circuit if laws is schemas.RELATION_LAWS else self.expression

        def filling(letter):
            depth = self.random.choice([0, 1] if scope else [0, 0, 1, 1, 2])
            return make(unifier.resolve(letters[letter], self.data_type), depth, scope)

        values = {letter: filling(letter) for letter in letters}
        left = substitute(tree[1], values)
        if letters and self.chance(0.35):
            letter = self.random.choice(list(letters))
            changed = filling(letter)
            values[letter] = self.random.choice([changed, ("choice", values[letter], changed)])
        return ("twin", left, substitute(tree[2], values)), own

    def goal(self):
        type_ = self.data_type()
        if self.chance(0.2):
            argument = self.data_type()
            function = self.circuit(("->", argument, type_), 3)
            return app(function, value(self.random, argument)), type_
        return self.expression(type_, 3, []), type_

    def sides(self, values_of):
        kind = self.random.choice(CLAIM_KINDS)
        if kind == "guess":
            own, type_ = self.random.choice(WITH_VOID + [BOOL, PAIR, NAT]), self.data_type()
            function = self.abstraction(("->", own, type_), 1, [])
            return app(function, ("twin", self.guess(own), union(small_values(own)))), type_
        if kind == "eta":
            type_ = ("->", self.data_type(), self.data_type())
            function = union([self.expression(type_, 0, []), self.circuit(type_, 1)])
            expanded = ("lambda", rule([("bind", "x")], app(function, var("x"))))
            return ("twin", function, expanded), type_
        if kind == "relation":
            return self.twin(schemas.RELATION_LAWS, "top", [], placed=self.chance(0.5))
        if kind == "version" and self.versions:
            name, type_ = self.random.choice(self.versions)
            return ("twin", var(name), var(name + "'")), type_
        if kind == "values":
            self.variables = None
            goal, type_ = self.goal()
            ground = [found for found in values_of(goal) if not any(parts(found, "var"))]
            return ("twin", goal, union(ground[self.chance(0.3):8])), type_
        if kind == "inside":
            self.twin_wanted, type_ = True, self.any_type()
            tree = self.expression(type_, 2, [])
            missed, self.twin_wanted = self.twin_wanted, False
            if not missed:
                return tree, type_
        return self.twin(schemas.EXPRESSION_LAWS, "top", [])

    def claim(self, values_of):
        """`values_of` gives some values of a closed expression."""
        self.variables = variables = {}
        tree, type_ = self.sides(values_of)
        premise = None
        if variables and self.chance(0.1):
            subject = self.random.choice(list(variables))
            premise = app(var("<="), app(var("length"), var(subject)), con("S", con("Z")))
            premise = {BOOL: var(subject), LIST: premise}.get(variables[subject])
        self.variables = None
        used = names((tree, premise), "var")
        variables = {name: own for name, own in variables.items() if name in used}
        return Claim(side(tree, 1), side(tree, 2), type_, variables, premise, self.chance(0.3))
