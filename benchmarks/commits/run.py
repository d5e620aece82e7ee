#!/usr/bin/env python3
"""run.py ALIKE FOLDER SCRATCH [FLAG...]: alike diff on each commit of commits.tsv.

FOLDER has the clones OWNER/NAME, which are only read. Each commit is checked out as
SCRATCH/COMMIT/new and its parent as SCRATCH/COMMIT/old, beside its report. Prints a table.
GHCi runs each input that tells two versions apart, on both.
"""
import csv
import json
import re
import subprocess
import sys
from collections import Counter
from pathlib import Path
from typing import Any

from choose import PACKAGES

COLUMNS = ["unchanged", "same", "same if defined", "different", "unknown", "unread"]
COLUMNS += ["counterexamples", "GHC confirms"]
OBSERVE = Path(__file__).resolve().parents[2] / "tests/oracle/instances/Observe.hs"


def check_out(clone: Path, revision: str, folder: Path) -> None:
    if not folder.exists():
        subprocess.run(["git", "clone", "-q", "--shared", "-n", clone, folder], check=True)
        subprocess.run(["git", "-C", folder, "checkout", "-q", "--detach", revision], check=True)


def outcome(claim: dict[str, Any]) -> str:
    """A function is unread if no search began on it."""
    if claim.get("revision") == "unchanged":
        return "unchanged"
    if claim["total"] == "proved":
        return "same" if claim["lazy"] == "proved" else "same if defined"
    if claim["total"] == "refuted" or (claim["lazy"] == "refuted" and claim["stated"] == "law"):
        return "different"
    began = claim.get("steps") or claim.get("cause") in ("budget", "time", "memory")
    return "unknown" if began else "unread"


def call_of(claim: dict[str, Any]) -> str:
    """The function at the inputs of its counterexample, in Haskell."""
    found = claim["counterexample"]
    chosen = dict(re.findall(r"(\w+) = ([^,]+)", found.get("instance", "")))
    words = ["(" + claim["claim"].partition(" = new ")[2].split(", in ")[0] + ")"]
    for variable, value in found["inputs"].items():
        written = claim["variables"].get(variable, "_")
        typed = re.sub(r"\b[a-z][\w']*", lambda name: f"({chosen.get(name[0], '_')})", written)
        words.append(f"(({value}) :: {typed})")
    return " ".join(words + [f"({argument})" for argument in found.get("arguments", [])])


def homes_of_constructors(tree: Path, paths: list[str], call: str) -> list[str]:
    """The modules that declare the newtypes in a call, whose constructors may not be in scope."""
    sources = (file.read_text() for path in paths for file in (tree / path).rglob("*.hs"))
    words = set(re.findall(r"\w+", call))
    return [
        module
        for source in sources
        if words & set(re.findall(r"^newtype [^=]*= *(\w+)", source, re.M))
        for module in re.findall(r"^module +([\w.]+)", source, re.M)[:1]
    ]


def ghci(tree: Path, claim: dict[str, Any], paths: list[str], action: str) -> str:
    homes = homes_of_constructors(tree, paths, call_of(claim))
    script = [f":load *{claim['file']} {OBSERVE}", "import qualified Observe",
              "import Prelude (undefined)",
              *(f":module + *{home}" for home in homes),
              f'Observe.{action} "../shape" ({call_of(claim)})']
    flags = ["-XCPP", "-XPartialTypeSignatures", "-XTypeOperators", "-i.:" + ":".join(paths)]
    return subprocess.run(["ghc", "--interactive", "-v0", "-w", "-ignore-dot-ghci", *flags],
                          input="\n".join(script), cwd=tree, text=True, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT).stdout


def confirmed(home: Path, claim: dict[str, Any], paths: list[str]) -> bool:
    (home / "shape").unlink(missing_ok=True)
    output = ghci(home / "old", claim, paths, "record")
    output += ghci(home / "new", claim, paths, "observeAgainst")
    if "@ differ" not in output:
        print(f"{home.name}: GHC does not confirm {call_of(claim)}:\n{output}", file=sys.stderr)
    return "@ differ" in output


def print_row(repository: str, commit: str, counts: Counter[str]) -> None:
    cells = [repository, commit] + [str(counts[column]) for column in COLUMNS]
    print("|", " | ".join(cells), "|", flush=True)


def main() -> None:
    print("|", " | ".join(["repository", "commit"] + COLUMNS), "|")
    print("|-" * (len(COLUMNS) + 2) + "|")
    alike, clones, scratch = (Path(argument).resolve() for argument in sys.argv[1:4])
    libraries = {repository: paths.split("|") for repository, _, paths in PACKAGES}
    total: Counter[str] = Counter()
    with open(Path(__file__).with_name("commits.tsv"), encoding="utf-8") as table:
        commits = list(csv.DictReader(table, delimiter="\t"))
    for row in commits:
        repository, commit = row["repository"], row["commit"]
        home = scratch / commit[:8]
        check_out(clones / repository, commit + "^", home / "old")
        check_out(clones / repository, commit, home / "new")
        paths = [path for path in libraries[repository] if (home / "new" / path).exists()]
        command = [str(alike), "diff", "--since", "HEAD^", "--format", "json", *sys.argv[4:]]
        report = subprocess.run(command + paths, cwd=home / "new", capture_output=True, text=True)
        if not report.stdout:
            sys.exit(f"no report on {commit}: {report.stderr}")
        (home / "report.json").write_text(report.stdout)
        claims = [json.loads(line) for line in report.stdout.splitlines()]
        counts = Counter(outcome(claim) for claim in claims)
        for claim in claims:
            if "counterexample" in claim:
                counts["counterexamples"] += 1
                counts["GHC confirms"] += confirmed(home, claim, paths)
        total += counts
        print_row(repository, commit[:8], counts)
    print_row("all", "", total)


if __name__ == "__main__":
    main()
