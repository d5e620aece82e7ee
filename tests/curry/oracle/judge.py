"""Holds what alike says against the reference. Each check gives True if the reference bears it out,
gives False if the reference cannot tell, and raises Disagreement otherwise."""

import reference
from generate import uncurried, value
from schemas import constructors
from source import show
from tree import NAT, app, con, numeral, read, rule, substitute, var

INPUTS_FOR_A_PROOF = 5


class Disagreement(Exception):
    pass


def covers(general, ground, bindings):
    if general[0] == "var":
        return bindings.setdefault(general[1], ground) == ground
    return general[:2] == ground[:2] and all(
        covers(*pair, bindings) for pair in zip(general[2], ground[2]))


def has(outcome, ground):
    return any(covers(general, ground, {}) for general in outcome.values)


def instance(random, general, type_, chosen):
    """`general` with a value for each of its free variables."""
    if general[0] == "var":
        return chosen.setdefault(general[1], value(random, type_))
    fields = zip(general[2], constructors(type_)[general[1]])
    return con(general[1], *(instance(random, *field, chosen) for field in fields))


def same_values(random, first, second, type_, titles):
    for one, other, title in zip((first, second), (second, first), titles):
        for general in one.values if other.complete else ():
            for _ in range(1 if general in other.values else 4):
                ground = instance(random, general, type_, {})
                if not has(other, ground):
                    raise Disagreement(f"only {title} has the value {show(ground)}")
    return first.complete and second.complete


class Judge:
    def __init__(self, random, operations, strategy):
        self.random, self.operations, self.strategy = random, operations, strategy

    def run(self, tree, inputs):
        return reference.run(self.operations, substitute(tree, inputs), self.strategy)

    def admits(self, claim, inputs):
        return not claim.premise or self.run(claim.premise, inputs).values == [con("True")]

    def evaluation(self, goal, type_, lines, complete):
        printed = reference.Outcome([read(line) for line in lines], complete)
        return same_values(self.random, printed, self.run(goal, {}), type_,
                           ("alike", "the reference"))

    def counterexample(self, claim, shown):
        inputs = {name: read(text) for name, text in shown["inputs"].items()}
        sought = inputs.pop("value")
        arguments = [tree for name, tree in inputs.items() if name not in claim.variables]
        for name, type_ in claim.variables.items():
            inputs.setdefault(name, value(self.random, type_))
        if not self.admits(claim, inputs):
            raise Disagreement(f"the premise does not hold of {shown}")
        if shown["left"] == shown["right"]:
            raise Disagreement(f"the sides do not differ in {shown}")
        certain = True
        for title, tree in (("left", claim.left), ("right", claim.right)):
            outcome = self.run(app(tree, *arguments), inputs)
            found = has(outcome, sought)
            if not found and not outcome.complete:
                certain = False
            elif found != (shown[title] == "has this value"):
                raise Disagreement(f"the {title} side is not as in {shown}")
        return certain

    def contexts(self, claim, replaceable):
        """Functions of a side, with the types of their results. A side that may be replaced is
        also called twice, or looked at no deeper than its root."""
        types, result = uncurried(claim.type)
        arguments = [value(self.random, own) for own in types]
        yield lambda side: app(side, *arguments), result
        if replaceable and types:
            call = app(var("f"), *arguments)
            twice = ("lambda", rule([("bind", "f")], con("(,)", call, call)))
            yield lambda side: app(twice, side), ("(,)", result, result)
        if replaceable:
            roots = tuple(rule([con(name, *[("anonymous",)] * len(fields))], numeral(number))
                          for number, (name, fields) in enumerate(constructors(result).items()))
            yield lambda side: ("case", app(side, *arguments), roots), NAT

    def proof(self, claim, replaceable):
        certain = False
        for _ in range(INPUTS_FOR_A_PROOF if claim.variables or claim.type[0] == "->" else 1):
            inputs = {name: value(self.random, own) for name, own in claim.variables.items()}
            if inputs and replaceable and self.strategy == "lazy":
                inputs[self.random.choice(list(inputs))] = var("failed")
            if not self.admits(claim, inputs):
                continue
            for context, type_ in self.contexts(claim, replaceable):
                left = substitute(context(claim.left), inputs)
                right = substitute(context(claim.right), inputs)
                outcomes = self.run(left, {}), self.run(right, {})
                certain |= same_values(self.random, *outcomes, type_, (show(left), show(right)))
        return certain
