"""Random programs over the standard Prelude, with properties that are nearly true."""

import collections
import itertools
import json
import random
import subprocess

import standard
from standard import number
from tree import app, con, rule, var

PAIRS = 8  # Of operations in a program. Each has two properties.
TYPES = ("Int", "Int", "Bool", "Char", "[Int]", "[Int]", "Item")
HEADER = """\
import Test.Prop
data Item = Item { size :: Int, mark :: Char } deriving (Eq, Ord)
"""
FAILED, NIL = var("failed"), con("[]")

Property = collections.namedtuple("Property", "relation left right types condition")


def inputs(type_, is_partial):
    if type_ == "[Int]":
        ends = [NIL] + [FAILED] * is_partial
        heads = [number(0), number(1)] + [FAILED] * is_partial
        short = ends + [con(":", head, end) for head in heads for end in ends]
        return short + [con(":", head, rest) for head in heads for rest in short[len(ends):]]
    whole = {"Int": lambda: [number(value) for value in (-2, -1, 0, 1, 2)],
             "Bool": lambda: [con("False"), con("True")],
             "Char": lambda: [con("C97"), con("C98"), con("C99")],
             "Item": lambda: [con("Item", size, mark) for size in inputs("Int", is_partial)[1::2]
                              for mark in inputs("Char", is_partial)]}[type_]()
    return whole + [FAILED] * is_partial


def show(tree):
    kind = tree[0]
    if kind in ("var", "bind", "anonymous"):
        return tree[1] if tree[1:] else "_"
    if kind == "con" and tree[1] not in standard.RANKS:
        code = standard.rank(tree[1])
        return f"'{chr(code)}'" if tree[1][0] == "C" else f"({code})"
    if kind == "con" and tree[1] == "Item":
        return f"(Item {{ mark = {show(tree[2][1])}, size = {show(tree[2][0])} }})"
    if kind == "con":
        return f"({' : '.join(map(show, tree[2]))})" if tree[2] else tree[1]
    if kind == "app":
        return f"({' '.join(map(show, (tree[1], *tree[2])))})"
    if kind == "case":
        arms = "; ".join(f"{show(arm[0][0])} -> {show(arm[1][0][1])}" for arm in tree[2])
        return f"(case {show(tree[1])} of {{ {arms} }})"
    form = {"binary": "({1} {0} {2})", "choice": "({} ? {})", "if": "(if {} then {} else {})",
            "each": "[{} | {} <- {}, {}]", "select": "({} {})", "update": "({} {{ {} = {} }})"}
    return form[kind].format(*(part if isinstance(part, str) else show(part) for part in tree[1:]))


class Writer:
    """Two writers with one seed write the same operation, but at the step `slip`."""

    def __init__(self, seed, name, signatures, slip):
        self.random, self.name, self.signatures = random.Random(seed), name, signatures
        self.slip, self.names = slip, (f"v{at}" for at in itertools.count())
        self.types = [self.random.choice(TYPES) for _ in range(self.random.randint(1, 2))]
        self.result = self.random.choice(TYPES)
        self.logic = self.random.random() < 0.4

    def pattern(self, type_, scope, depth=2):
        if not depth or self.random.random() < 0.5:
            name = next(self.names)
            scope.append((var(name), type_))
            return "bind", name
        if type_ == "Item":
            return con("Item", self.pattern("Int", scope, 1), self.pattern("Char", scope, 1))
        if type_ != "[Int]":
            return self.random.choice(inputs(type_, False))
        return con(":", self.pattern("Int", scope, 1), self.pattern(type_, scope, depth - 1)) \
            if self.random.random() < 0.7 else NIL

    def expression(self, type_, scope, depth):
        tree = self.plain(type_, scope, depth)
        self.slip -= 1
        if self.slip:
            return tree
        other = random.Random(len(repr(tree)))
        seen, seen_type = other.choice(scope or [(NIL, "[Int]")])
        test = ("binary", other.choice(["==", "<="]), seen,
                other.choice(inputs(seen_type, False) + [seen]))
        return other.choice([("if", test, tree, tree), ("if", test, tree, FAILED),
                             ("if", test, tree, other.choice(inputs(type_, False))),
                             ("choice", tree, tree), ("choice", tree, FAILED),
                             ("choice", tree, other.choice(inputs(type_, False))),
                             ("select", "size", con("Item", tree, FAILED)) if type_ == "Int"
                             else ("if", con("True"), tree, FAILED)])

    def plain(self, type_, scope, depth):
        def part(own=type_, inner=scope):
            return self.expression(own, inner, depth - 1)

        choose, roll = self.random.choice, self.random.random()
        known = [tree for tree, own in scope if own == type_]
        callees = [(name, types) for name, (types, own) in self.signatures.items() if own == type_]
        if not depth or roll < 0.1:
            return choose(known if known and roll < 0.8 else inputs(type_, False))
        if roll < 0.2:
            return "if", part("Bool"), part(), part()
        if roll < 0.35:
            subject = choose(TYPES)
            inners = [list(scope) for _ in range(2)]
            arms = [rule([self.pattern(subject, inner)], part(type_, inner)) for inner in inners]
            return "case", part(subject), (*arms, rule([("anonymous",)], part()))
        if roll < 0.45 and callees:
            name, types = choose(callees)
            return app(var(name), *map(part, types))
        if roll < 0.55 and self.logic:
            return "choice", part(), part() if roll < 0.52 else FAILED
        return self.built(type_, scope, part)

    def built(self, type_, scope, part):
        choose, heads = self.random.choice, self.random.random() < 0.5
        if type_ == "Bool":
            compared = choose(TYPES)
            return "binary", choose(list(standard.COMPARISONS)), part(compared), part(compared)
        if type_ == "Int":
            sign = choose(list(standard.ARITHMETIC))
            return "binary", sign, part(), number(choose([-2, 2, 3])) if sign[0] == "`" else part()
        if type_ == "Char":
            return "select", "mark", part("Item")
        if type_ == "Item":
            return con("Item", part("Int"), part("Char")) if heads else (
                "update", part(), "size", part("Int"))
        if heads:
            return con(":", part("Int"), part())
        inner = list(scope)
        pattern = self.pattern("Int", inner)
        return "each", part("Int", inner), pattern, part(), part("Bool", inner)

    def rules(self):
        if self.types[0] != "[Int]":
            scopes = [[] for _ in range(1 + self.logic)]
            return tuple(rule([self.pattern(own, scope, 2 * self.logic) for own in self.types],
                              self.expression(self.result, scope, 2)) for scope in scopes)
        others = [(var("y"), own) for own in self.types[1:]]
        rest = [("bind", "y")] * len(others)
        again = app(var(self.name), var("xs"), *(tree for tree, _ in others))
        step = [(var("x"), "Int"), (var("xs"), "[Int]"), (again, self.result), *others]
        return (rule([NIL, *rest], self.expression(self.result, others, 1)),
                rule([con(":", ("bind", "x"), ("bind", "xs")), *rest],
                     self.expression(self.result, step, 2)))


class Program:
    def __init__(self, seed):
        self.random = random.Random(seed)
        self.operations, self.signatures, self.properties = {}, {}, []
        for at in range(PAIRS):
            shared, callees = self.random.getrandbits(32), dict(self.signatures)
            for name, slip in ((f"f{at}", 0), (f"g{at}", self.random.randint(1, 5))):
                writer = Writer(shared, name, callees, slip)
                self.operations[name] = writer.rules()
                self.signatures[name] = writer.types, writer.result
            bound = self.random.choice(inputs(writer.types[0], False))
            condition = self.random.choice([None, ("binary", ">=", var("a0"), bound)])
            relation = self.random.choice(["-=-", "-=-", "<~>", "<~>", "<~~>", "<~", "~>"])
            self.properties += [Property("<=>", f"f{at}", f"g{at}", writer.types, None),
                                Property(relation, f"f{at}", f"g{at}", writer.types, condition)]

    def text(self):
        lines = []
        for name, rules in self.operations.items():
            types, result = self.signatures[name]
            lines.append(f"{name} :: {' -> '.join([*types, result])}")
            lines += [f"{name} {' '.join(map(show, own[0]))} = {show(own[1][0][1])}"
                      for own in rules]
        for at, claim in enumerate(self.properties):
            names = "".join(f" a{n}" for n in range(len(claim.types)) if claim.relation != "<=>")
            condition = f"{show(claim.condition)} ==> " if claim.condition else ""
            lines.append(f"p{at}{names} = {condition}{claim.left}{names} {claim.relation} "
                         f"{claim.right}{names}")
        return HEADER + "".join(line + "\n" for line in lines)

    def holds(self, claim, arguments, depth):
        """None if the reference cannot tell."""
        if claim.condition:
            test = (*claim.condition[:2], arguments[0], claim.condition[3])
            if standard.values(self.operations, test) != [con("True")]:
                return True
        sides = [standard.values(self.operations, app(var(name), *arguments),
                                 depth if claim.relation == "<=>" else None)
                 for name in (claim.left, claim.right)]
        return None if None in sides else standard.RELATIONS[claim.relation](*sides)

    def agrees(self, claim, ruling):
        """Whether the reference bears out a verdict, or None if it cannot tell."""
        if ruling["total"] == "refuted":
            arguments = [standard.read_value(text) for _, text
                         in sorted(ruling["counterexample"]["inputs"].items())]
            outcome = self.holds(claim, arguments, 6)
            return None if outcome is None else not outcome
        cases = list(itertools.product(*(inputs(own, claim.relation == "<=>")
                                         for own in claim.types)))
        outcomes = {self.holds(claim, arguments, 3)
                    for arguments in self.random.sample(cases, min(len(cases), 25))}
        return False if False in outcomes else True in outcomes or None


def trial(options, seed, counts):
    program = Program(seed)
    if options.show:
        print(program.text())
        return
    result = subprocess.run(
        [options.alike, "check", "-", "--lang", "curry", "--timeout", "0", "-j1",
         "--format", "json", "--budget", str(options.budget),
         *["--no-refute"] * (seed % 3 == 0)],
        input=program.text(), capture_output=True, text=True, check=False)
    rulings = [json.loads(line) for line in result.stdout.splitlines()]
    if len(rulings) != len(program.properties) or result.stderr:
        counts["disagreements"] += 1
        print(f"seed {seed}: status {result.returncode}\n  {result.stderr[-600:]}", flush=True)
        return
    for claim, ruling in zip(program.properties, rulings):
        counts[ruling["total"]] += 1
        agrees = program.agrees(claim, ruling) if ruling["total"] != "unknown" else (
            False if ruling["cause"] == "memory" or "internal" in ruling["reason"] else None)
        counts[ruling["total"], "confirmed"] += agrees is True
        if agrees is False:
            counts["disagreements"] += 1
            print(f"seed {seed}: {ruling['total']} {ruling['name']}", flush=True)
