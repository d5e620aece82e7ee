"""Two versions of a random package, and what `alike diff` says of them held against GHC.

GHC runs each version on its own, on the same inputs, so it knows nothing of how alike joins them.
"""

import collections
import copy
import dataclasses
import json
import re
import subprocess

import claims
import classes
import datatypes
import ghc
import library
import terms
from programs import EXTENSIONS, FIXITIES, IMPORTS, Module, Program
from syntax import Node, mutant

FUNCTIONS_PER_MODULE = 20
TRIALS = 30


class Versions:
    def __init__(self, seed, count, folder, alike, budget):
        self.folder, self.alike, self.budget = folder, alike, budget
        self.counts, self.disagreements = collections.Counter(), []
        self.old = Program(seed, 0, [])
        self.new = copy.copy(self.old)
        self.new.files, self.random = dict(self.old.files), self.old.random
        self.arguments = {}  # By exported function: their types.
        self.change_fixities()
        for number, done in enumerate(range(0, count, FUNCTIONS_PER_MODULE)):
            self.add_modules(number, min(FUNCTIONS_PER_MODULE, count - done))

    def change_fixities(self):
        path = f"Shared/{self.random.choice(['One', 'Two'])}.hs"
        before, after = self.random.sample(FIXITIES, 2)
        self.new.files[path] = re.sub(rf"(?m)^{before} (?!\d)", f"{after} ", self.new.files[path])

    def functions(self, scope, names):
        """Definitions in both versions, their types, and a scope in which terms call them."""
        old, new, types = [], [], []
        for name in names:
            arguments = [scope.new_type() for _ in range(self.random.choice([1, 1, 2]))]
            result = self.random.choice([scope.new_type(), *arguments])
            type_ = datatypes.function(arguments, result)
            clauses = Node(*terms.equations(scope, arguments, result, self.random.choice([1, 2])))
            edited = mutant(self.random, clauses) if self.random.random() < 0.4 else clauses
            old.append(claims.definition(name, type_, clauses))
            new.append(claims.definition(name, type_, edited))
            types.append(arguments)
            entries = [library.entry(type_, [name])] * 20
            scope = dataclasses.replace(scope, library=scope.library + entries)
        return old, new, types, scope

    def add_modules(self, number, count):
        """A module of helpers, perhaps with classes, and a module that exports their callers."""
        has_classes = self.random.random() < 0.5
        scope = self.old.stressing(classes.ENTRIES, 10) if has_classes else self.old.scope
        declarations = [[], []]
        if has_classes:
            instances = classes.simple_instances(scope)
            old, new = (classes.chosen(self.random, classes.DECLARATIONS) for _ in range(2))
            new = [b if self.random.random() < 0.3 else a for a, b in zip(old, new)]
            declarations = [old + instances, new + instances]
        *helpers, _, scope = self.functions(scope, [f"private{number}_{i}" for i in range(5)])
        names = [f"public{number}_{i}" for i in range(count)]
        *exported, types, _ = self.functions(scope, names)
        self.arguments.update({f"Api{number}.{name}": type_ for name, type_ in zip(names, types)})
        order = self.random.sample(["One", "Two"], 2)
        for side, version in enumerate((self.old, self.new)):
            first, second = order[::-1] if side and self.random.random() < 0.2 else order
            imports = [*IMPORTS, f"Shared.{first} hiding (helper1)", f"Shared.{second} (helper1)",
                       "qualified Shared.One as One", "qualified Shared.Two as Two"]
            lines = [f"import {name}" for name in imports]
            version.write(f"Private{number}", lines + declarations[side] + helpers[side],
                          pragmas=EXTENSIONS)
            version.write(f"Api{number}", [*lines, f"import Private{number}", *exported[side]],
                          pragmas=EXTENSIONS)
        self.old.modules.append(Module(f"Api{number}", [], False))

    def verdicts(self):
        command = [self.alike, "diff", "old", "new", "--only=Api*", "--format=json", "-j1",
                   f"--budget={self.budget}"]
        run = subprocess.run(command, cwd=self.folder, capture_output=True, encoding="utf-8")
        verdicts = {line["name"]: line for line in map(json.loads, run.stdout.split("\n")[:-1])}
        if run.returncode in (0, 1, 3) and set(verdicts) == set(self.arguments):
            return verdicts
        self.disagreements.append(f"status {run.returncode}: {run.stderr[:600]}")
        return {}

    def questions(self, name, verdict):
        """Each expects the two versions to be the "same", or "different"."""
        self.counts[verdict["total"] if verdict["revision"] == "changed" else "unchanged"] += 1
        names = " ".join(f"in{i}" for i in range(len(self.arguments[name])))
        may_wrap = "unbounded" in " ".join(verdict.get("trusted", []))
        for scope in ("lazy", "total"):
            if verdict[scope] == "proved":
                yield ghc.Question(name, f"proved ({scope})", "record",
                                   f"({TRIALS}, {scope == 'lazy', False}) "
                                   f"(\\{names} -> Shown ({name} {names}))",
                                   {"same", "different"} if may_wrap and "overflow" in verdict
                                   else {"same"})
        if "counterexample" in verdict:
            found = verdict["counterexample"]["inputs"]
            defaults = [claims.some_input(self.old.scope, t) for t in self.arguments[name]]
            inputs = dict(zip(verdict["variables"], defaults)) | found
            bindings = "; ".join(f"{variable} = {value}" for variable, value in inputs.items())
            call = f"(let {{ {bindings} }} in Shown ({name} {' '.join(inputs)}))"
            yield ghc.Question(name, f"refuted by {found}", "record",
                               f"(1, (False, False)) {call}", {"different"})

    def run(self):
        for side, version in (("old", self.old), ("new", self.new)):
            for path, text in version.files.items():
                (self.folder / side / path).parent.mkdir(parents=True, exist_ok=True)
                (self.folder / side / path).write_text(text, encoding="utf-8")
        questions = [question for name, verdict in self.verdicts().items()
                     for question in self.questions(name, verdict)]
        try:
            answers = [ghc.answers(self.old, self.folder / side, questions)
                       for side in ("old", "new")]
        except ghc.Rejected as error:
            self.disagreements.append(f"GHC rejects Main.hs: {error}")
            return
        for question, old, new in zip(questions, *answers):
            outcome = "same" if old == new else "different"
            if "Loops" in (old[0], new[0]):
                self.counts["inconclusive"] += 1
            elif outcome not in question.expected:
                self.disagreements.append(f"{question.subject}: alike: {question.said}; GHC: "
                                          f"{old[1][:300]} and {new[1][:300]}")
