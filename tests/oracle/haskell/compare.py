"""Runs alike on a program, and holds each thing that it says against GHC."""

import collections
import json
import re
import subprocess

import ghc

SEPARATOR = '"@@"'


class Comparison:
    def __init__(self, program, folder, alike, budget):
        self.program, self.folder, self.alike, self.budget = program, folder, alike, budget
        self.counts, self.disagreements, self.questions = collections.Counter(), [], []

    def run(self):
        for path, text in self.program.files.items():
            (self.folder / path).parent.mkdir(parents=True, exist_ok=True)
            (self.folder / path).write_text(text, encoding="utf-8")
        for module in self.program.modules:
            supported = self.check(module)
            if supported and not module.wraps:  # `eval` takes integers to be unbounded.
                self.evaluate(module, [claim.sample for claim in supported])
        try:
            answers = ghc.answers(self.program, self.folder, self.questions)
        except ghc.Rejected as error:
            self.disagreements.append(f"GHC rejects Main.hs: {error}")
            return
        for question, (outcome, note) in zip(self.questions, answers):
            if outcome == "Loops":
                self.counts["inconclusive"] += 1
            elif outcome not in question.expected:
                self.disagreements.append(
                    f"{question.subject}: alike: {question.said}; GHC: {outcome.lower()} {note}")

    def ask(self, *question):
        self.questions.append(ghc.Question(*question))

    def command(self, *arguments):
        return subprocess.run([self.alike, *arguments], cwd=self.folder, capture_output=True,
                              encoding="utf-8", errors="replace")

    def evaluate(self, module, names):
        """Evaluates the samples together, or else in halves, since one may not be supported."""
        term = "(" + "".join(f"{name}, {SEPARATOR}, " for name in names) + "(), ())"
        run = self.command("eval", module.path, term, "--depth", "1000", "--budget", "2000000")
        if run.returncode == 0:
            for name, value in zip(names, run.stdout[1:].split(f", {SEPARATOR}, ")):
                self.counts["evaluated"] += 1
                self.ask(f"{module.path}: {name}", value[:200], "replay",
                         f"(Same {name} ({value}))", {"Holds"})
        elif run.returncode not in (2, 3):
            self.disagreements.append(f"{module.path}: eval ends with status {run.returncode}")
        elif len(names) > 1:
            self.evaluate(module, names[:len(names) // 2])
            self.evaluate(module, names[len(names) // 2:])

    def check(self, module):
        """Decides the claims of a module, and returns those that alike supports."""
        run = self.command("check", module.path, "--format=json", "-j1", f"--budget={self.budget}")
        verdicts = {line["name"]: line for line in map(json.loads, run.stdout.split("\n")[:-1])}
        if run.returncode not in (0, 1, 3) or set(verdicts) != {c.name for c in module.claims}:
            self.disagreements.append(f"{module.path}: status {run.returncode}: {run.stderr[:600]}")
            return []
        for claim in module.claims:
            verdict = verdicts[claim.name]
            answer = verdict[verdict["scope"]]
            if answer == "untried":  # The other scope has settled it.
                answer = "proved" if verdict["lazy"] == "proved" else verdict["total"]
            self.counts[answer] += 1
            for scope in ("lazy", "total"):
                if verdict[scope] == "proved":
                    self.test_proof(module, claim, verdict, scope)
            for field in ("counterexample", "overflow"):
                if field in verdict:
                    total = verdict["total"] == "refuted" or field == "overflow"
                    self.replay(module, claim, verdict[field]["inputs"], total)
        return [claim for claim in module.claims if verdicts[claim.name]["steps"] > 0]

    def test_proof(self, module, claim, verdict, scope):
        """A proof is let off only what its verdict warns of."""
        trusted = " ".join(verdict.get("trusted", []))
        if module.wraps and "unbounded" in trusted:
            return
        expected = {"Holds"}
        if claim.kind == "property" and (scope == "lazy" or "crash" in trusted):
            expected.add("Crashes")
        self.ask(f"{module.path}: {claim.name}", f"proved ({scope})", "search",
                 f"{scope == 'lazy', module.wraps} {claim.check}", expected)

    def replay(self, module, claim, found, total):
        subject = f"{module.path}: {claim.name}"
        if not set(found) <= set(claim.inputs):
            self.disagreements.append(f"{subject}: {found} names other variables")
            return
        if total and any("undefined" in value for value in found.values()):
            self.disagreements.append(f"{subject}: the total counterexample {found} is partial")
        # An infinite input is printed as an equation that mentions its own name.
        bindings = "; ".join(f"{name} = {re.sub(r'^Fn ', 'asFun ', value)}"
                             for name, value in (claim.inputs | found).items())
        call = f"(let {{ {bindings} }} in {claim.check} {' '.join(claim.inputs)})"
        self.ask(subject, f"refuted by {found}", "replay", call, {"Fails", "Crashes"})
