"""Answers all the questions about one program in one run of GHC."""

import dataclasses
import pathlib
import subprocess

import datatypes
from programs import HIDDEN
from syntax import fill, render

HERE = pathlib.Path(__file__).resolve().parent
TIME_LIMIT = 120


@dataclasses.dataclass
class Question:
    subject: str
    said: str  # by alike
    action: str  # of Oracle.hs
    argument: str
    expected: set  # the outcomes that agree with alike


class Rejected(Exception):
    """GHC does not accept the program, or a value that alike printed."""


def instance(data):
    """The instance of Oracle.Value for a data type."""
    context = ", ".join(f"Value {name}" for name in datatypes.variables(data.head))
    lines, choices = [], []
    for constructor in data.constructors:
        names = [f"x{i}" for i in range(len(constructor.fields))]
        built = render(fill(constructor.form(), names))
        steps = [f"{name} <- input range" for name in names] + [f"pure {built}"]
        choices.append("do { " + "; ".join(steps) + " }")
        fields = ", ".join(f"observe depth {name}" for name in names)
        lines.append(f'  shape depth {built} = node "{constructor.name}" [{fields}]')
    choose = "anyOf" if data.head[1:] else "oneof"
    return [f"instance ({context}) => Value {datatypes.show(data.head)} where",
            f"  defined range = {choose} [{', '.join(choices)}]", *lines]


def driver(program, questions):
    imports = ["Oracle", "Shared.Types", "Test.QuickCheck hiding (replay)",
               "Data.Char", "Data.Int", "Data.Word"]
    lines = ["{-# LANGUAGE LambdaCase #-}"]
    lines += [f"import {name}" for name in imports + [module.name for module in program.modules]]
    lines += [line for data in datatypes.BUILT_IN + program.declared for line in instance(data)]
    lines += [f"question{key} = {q.action} {key} {q.argument}" for key, q in questions.items()]
    lines.append(f"main = sequence_ [{', '.join(f'question{key}' for key in questions)}] :: IO ()")
    return "\n".join(lines) + "\n"


def answers(program, folder, questions):
    """For each question, the outcome and a note on it."""
    results, pending = {}, dict(enumerate(questions))
    while pending:
        (folder / "Main.hs").write_text(driver(program, pending), encoding="utf-8")
        command = ["ghc", "-w", "-ignore-dot-ghci", f"-i{HIDDEN}:{HERE}",
                   "+RTS", "-A64m", "-RTS", "-e", "main", "Main.hs"]
        try:
            run = subprocess.run(command, cwd=folder, capture_output=True, timeout=TIME_LIMIT)
            if run.returncode != 0:
                raise Rejected(run.stderr.decode(errors="replace")[:3000])
            output = run.stdout
        except subprocess.TimeoutExpired as stopped:
            if not stopped.stdout:
                raise Rejected("it gave no answer in time") from stopped
            output = stopped.stdout
        for line in output.decode().splitlines():
            key, outcome, *note = line.split(" ", 2)
            results[int(key)] = (outcome, "".join(note))
            del pending[int(key)]
        if pending:  # A loop that does not allocate cannot be interrupted from within.
            results[min(pending)] = ("Loops", "")
            del pending[min(pending)]
    return [results[key] for key in range(len(questions))]
