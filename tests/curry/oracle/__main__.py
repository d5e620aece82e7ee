"""Compares alike with a reference interpreter, on random Curry programs and claims about them.

A program depends on its seed alone. Even seeds are lazy and odd ones strict, and every third
program is checked with --no-refute, so that the refuter cannot hide a false proof.
"""

import argparse
import collections
import json
import random
import subprocess
import sys

import properties
import reference
from generate import Program
from judge import Disagreement, Judge
from source import show, show_claim, show_program

CLAIMS, GOALS = 20, 3  # For each program.


class Trial:
    def __init__(self, options, seed, counts):
        self.options, self.seed, self.counts = options, seed, counts
        self.strategy = ("lazy", "strict")[seed % 2]
        self.program = Program(random.Random(seed))
        self.goals = [self.program.goal() for _ in range(GOALS)]
        self.claims = [self.program.claim(self.some_values) for _ in range(CLAIMS)]
        self.judge = Judge(random.Random(seed), self.program.operations, self.strategy)

    def some_values(self, goal):
        strategy = self.program.random.choice(["lazy", "strict"])
        return reference.run(self.program.operations, goal, strategy).values

    def alike(self, command, text, *arguments):
        return subprocess.run(
            [self.options.alike, command, "-", *arguments, "--lang", "curry", "--timeout", "0",
             "--strategy", self.strategy, "--budget", str(self.options.budget)],
            input=text, capture_output=True, text=True, check=False)

    def disagree(self, subject, complaint):
        self.counts["disagreements"] += 1
        print(f"seed {self.seed}, {self.strategy}: {subject}\n  {complaint}", flush=True)

    def count(self, kind, subject, check, *arguments):
        self.counts[kind] += 1
        try:
            self.counts[kind, "confirmed"] += check(*arguments)
        except Disagreement as complaint:
            self.disagree(subject, complaint)

    def evaluate(self):
        text = show_program(self.program)
        for goal, type_ in self.goals:
            result = self.alike("eval", text, show(("typed", goal, type_)), "--limit", "40")
            lines = result.stdout.splitlines()
            if result.returncode not in (0, 3):
                self.disagree(show(goal), result.stderr[-600:])
                continue
            self.count("evaluated", show(goal), self.judge.evaluation, goal, type_, lines,
                       result.returncode == 0 and len(lines) < 40)

    def check(self):
        result = self.alike("check", show_program(self.program, self.claims), "-j1", "--format",
                            "json", *["--no-refute"] * (self.seed % 3 == 0))
        rulings = [json.loads(line) for line in result.stdout.splitlines()]
        if len(rulings) != CLAIMS or "Assertion" in result.stderr:
            self.disagree(f"status {result.returncode}", result.stderr[-600:] + result.stdout[:600])
            return
        for claim, ruling in zip(self.claims, rulings):
            subject = f"{ruling['total']} {show_claim(claim)}"
            if ruling["total"] == "proved":
                replaceable = "replacement_not_shown" not in ruling
                self.count("proved", subject, self.judge.proof, claim, replaceable)
            elif ruling["total"] == "refuted":
                self.count("refuted", subject, self.judge.counterexample, claim,
                           ruling["counterexample"])
            elif "signal" in ruling["reason"] or "internal" in ruling["reason"]:
                self.disagree(subject, ruling["reason"])
            else:
                self.counts["unknown"] += 1


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--alike", default="alike", help="the program to test")
    parser.add_argument("--seed", type=int, default=0, help="that of the first program")
    parser.add_argument("--programs", type=int, default=1, help=f"each has {CLAIMS} claims")
    parser.add_argument("--budget", type=int, default=100000, help="steps for a claim or a goal")
    parser.add_argument("--standard", action="store_true",
                        help="test the standard Prelude and CurryCheck's properties")
    parser.add_argument("--show", action="store_true", help="only print the programs")
    options = parser.parse_args()
    sys.setrecursionlimit(2000)
    counts = collections.Counter()
    for seed in range(options.seed, options.seed + options.programs):
        if options.standard:
            properties.trial(options, seed, counts)
            continue
        trial = Trial(options, seed, counts)
        if options.show:
            print(show_program(trial.program, trial.claims))
        else:
            trial.evaluate()
            trial.check()
    if options.show:
        return 0
    for kind in ("evaluated", "proved", "refuted")[options.standard:]:
        print(f"{kind}: {counts[kind]}, confirmed: {counts[kind, 'confirmed']}")
    print(f"unknown: {counts['unknown']}\ndisagreements: {counts['disagreements']}")
    return int(counts["disagreements"] > 0)


sys.exit(main())
