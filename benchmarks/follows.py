#!/usr/bin/env python3
"""follows.py LIBRARY LAWS: prints each of QuickSpec's LAWS that LIBRARY is not shown to imply.

The last line has the number that follow, and the number of all. cvc5 is given the proved laws as
equations between uninterpreted functions, so it has no definitions and no induction. Beyond them it
may use only beta and extensionality. Its effort is bounded, so it may miss a long argument.
"""
from __future__ import annotations

import re
import subprocess
import sys
from pathlib import Path

Term = tuple  # A name and its arguments; or "\\", a variable and a body; or "@", two terms.
Law = tuple[Term, Term]

EFFORT = 5_000_000
MILLISECONDS = 10_000
INFIX = {"*": (7, 8), "+": (6, 7), "-": (6, 7), ":": (5, 5), "++": (5, 5)}
VARIABLE = re.compile(r"[a-z]s*\d*$")


class Parser:
    """Reads the expressions of Haskell and HLL that the two tools print."""

    def __init__(self, text: str) -> None:
        self.tokens = re.findall(r"[\w']+|[][(),\\]|[-+*:>]+", text) + [")"]

    def expression(self, least: int = 0) -> Term:
        if self.tokens[0] == "\\":
            arrow = self.tokens.index("->")
            names, self.tokens = self.tokens[1:arrow], self.tokens[arrow + 1:]
            term = self.expression()
            for name in reversed(names):
                term = ("\\", (name,), term)
            return term
        term = self.atom()
        while self.tokens[0] not in (")", "]", ",", *INFIX):
            term = apply(term, self.atom())
        while self.tokens[0] in INFIX and INFIX[self.tokens[0]][0] >= least:
            sign = self.tokens.pop(0)
            is_section = self.tokens[0] == ")"
            term = (sign, term) if is_section else (sign, term, self.expression(INFIX[sign][1]))
        return term

    def atom(self) -> Term:
        token = self.tokens.pop(0)
        if token == "[":
            return self.elements()
        if token != "(":
            return (token,)
        term = self.expression()
        self.tokens.pop(0)
        return term

    def elements(self) -> Term:
        if self.tokens[0] == "]":
            self.tokens.pop(0)
            return ("[]",)
        first = self.expression()
        if self.tokens[0] == ",":
            self.tokens.pop(0)
        return (":", first, self.elements())


def apply(head: Term, argument: Term) -> Term:
    is_symbol = head[0] not in ("\\", "@") and not VARIABLE.match(head[0])
    return (*head, argument) if is_symbol else ("@", head, argument)


def parse(text: str) -> Law:
    left, _, right = text.partition(" = ")
    return Parser(left).expression(), Parser(right or "True").expression()


def parts(term: Term) -> list[Term]:
    return [term] + [part for kid in term[1:] for part in parts(kid)]


def variables(term: Term) -> set[str]:
    if term[0] == "\\":
        return variables(term[2]) - {term[1][0]}
    own = {term[0]} if VARIABLE.match(term[0]) else set()
    return own.union(*map(variables, term[1:]))


class Problem:
    """First-order SMT-LIB over one sort, in which each function value is a closure."""

    def __init__(self, laws: list[Law]) -> None:
        self.arity: dict[str, int] = {}
        for law in laws:
            for part in parts(law[0]) + parts(law[1]):
                self.arity[part[0]] = max(self.arity.get(part[0], 0), len(part) - 1)
        self.symbols = {"@": 2, "difference": 2}
        self.axioms: list[str] = []

    def call(self, name: str, arguments: list[str]) -> str:
        self.symbols[name] = len(arguments)
        return f"(|f{name}| {' '.join(arguments)})" if arguments else f"|f{name}|"

    def assume(self, names: set[str], formula: str, triggers: list[str]) -> None:
        binders = " ".join(f"({name} U)" for name in sorted(names))
        patterns = " ".join(f":pattern ({trigger})" for trigger in triggers)
        formula = f"(! {formula} {patterns})" if names and triggers else formula
        self.axioms.append(f"(forall ({binders}) {formula})" if names else formula)

    def is_partial(self, term: Term) -> bool:
        return len(term) - 1 < self.arity.get(term[0], 0)

    def closure(self, name: str, names: list[str], parameter: str, body: Term) -> None:
        if name in self.symbols:
            return
        value = self.call(name, names)
        result = self.call("@", [value, parameter])
        self.assume({*names, parameter}, f"(= {result} {self.encode(body)})", [result])
        self.assume(set(names), f"(function {value})", [value])

    def encode(self, term: Term) -> str:
        if VARIABLE.match(term[0]):
            return term[0]
        if term[0] == "\\":
            name, free = re.sub(r"[\\|]", "/", str(term)), sorted(variables(term))
            self.closure(name, free, term[1][0], term[2])
            return self.call(name, free)
        name = term[0]
        if self.is_partial(term):
            name = f"{name}/{len(term) - 1}"
            names = [f"v{number}" for number in range(len(term))]
            self.closure(name, names[:-1], names[-1], (term[0], *((each,) for each in names)))
        return self.call(name, [self.encode(kid) for kid in term[1:]])

    def saturated(self, law: Law) -> Law:
        while any(map(self.is_partial, law)):
            extra = (f"v{len(parts(law[0]))}",)
            law = apply(law[0], extra), apply(law[1], extra)
        return law

    def add(self, law: Law) -> None:
        law = self.saturated(law)
        names = variables(law[0]) | variables(law[1])
        triggers = [self.encode(side) for side in law if len(side) > 1 and variables(side) == names]
        self.assume(names, f"(= {self.encode(law[0])} {self.encode(law[1])})", triggers)

    def implies(self, law: Law) -> bool:
        law = self.saturated(law)
        goal = f"(= {self.encode(law[0])} {self.encode(law[1])})"
        names = sorted(variables(law[0]) | variables(law[1]))
        script = "\n".join([
            "(set-logic UF) (declare-sort U 0) (declare-fun function (U) Bool)",
            *(f"(declare-fun |f{name}| ({'U ' * size}) U)" for name, size in self.symbols.items()),
            *(f"(assert {axiom})" for axiom in self.axioms),
            "(assert (forall ((f U) (g U)) (! (=> (= (f@ f (fdifference f g))",
            "(f@ g (fdifference f g))) (= f g)) :pattern ((function f) (function g)))))",
            *(f"(declare-const {name} U)" for name in names),
            f"(assert (not {goal})) (check-sat)"])
        limits = [f"--rlimit={EFFORT}", f"--tlimit={MILLISECONDS}"]
        answer = subprocess.run(["cvc5", "--lang=smt2", "--enum-inst", *limits],
                                input=script, text=True, capture_output=True, check=False).stdout
        if answer.startswith("(error"):
            sys.exit(answer)
        return answer.startswith("unsat")


def main(library: str, theirs: str) -> None:
    text = Path(library).read_text()
    # A law about a Haskell module is said in Haskell on the line above it.
    said = re.findall(r"^-- (.* = .*)\n(?:total )?law ", text, re.M)
    ours = [parse(law) for law in said or re.findall(r"^(?:total )?law \w+: (.*);", text, re.M)]
    wanted = re.findall(r"^ *\d+\. (.*)", Path(theirs).read_text(), re.M)
    missing = 0
    for law in wanted:
        problem = Problem(ours + [parse(each) for each in wanted])
        for each in ours:
            problem.add(each)
        if not problem.implies(parse(law)):
            missing += 1
            print(law)
    print(len(wanted) - missing, len(wanted))


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
