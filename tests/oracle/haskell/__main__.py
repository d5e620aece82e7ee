"""Compares alike with GHC on random Haskell programs. Exits with 1 if they disagree."""

import argparse
import collections
import os
import pathlib
import shutil
import sys
import tempfile

sys.dont_write_bytecode = True
from compare import Comparison  # noqa: E402
from programs import THEMES, Program  # noqa: E402
from versions import Versions  # noqa: E402

CLAIMS_PER_PROGRAM = 200


def options():
    parser = argparse.ArgumentParser(prog="tests/oracle/haskell", description=__doc__)
    parser.add_argument("--count", type=int, default=CLAIMS_PER_PROGRAM, help="how many claims")
    parser.add_argument("--seed", type=int, default=1, help="the seed of the first program")
    parser.add_argument("--theme", action="append", choices=THEMES, help="only this kind of module")
    parser.add_argument("--diff", action="store_true", help="test diff on two versions of each")
    parser.add_argument("--budget", type=int, default=20000, help="steps for each claim")
    parser.add_argument("--alike", default="alike", help="the program to test")
    parser.add_argument("--progress", action="store_true", help="print the counts as they grow")
    return parser.parse_args()


def summary(counts):
    names = ["proved", "refuted", "unknown", "evaluated", "inconclusive", "disagreements"]
    names = ["unchanged"] * ("unchanged" in counts) + names
    return ", ".join(f"{counts[name]} {name}" for name in names)


def main():
    given, counts = options(), collections.Counter()
    alike = shutil.which(given.alike) or sys.exit(f"cannot find {given.alike}; see --alike")
    for seed, done in enumerate(range(0, given.count, CLAIMS_PER_PROGRAM), given.seed):
        count = min(CLAIMS_PER_PROGRAM, given.count - done)
        folder = pathlib.Path(tempfile.mkdtemp(prefix=f"alike-oracle-{seed}-"))
        if given.diff:
            comparison = Versions(seed, count, folder, os.path.abspath(alike), given.budget)
        else:
            program = Program(seed, count, list(dict.fromkeys(given.theme or THEMES)))
            comparison = Comparison(program, folder, os.path.abspath(alike), given.budget)
        comparison.run()
        counts.update(comparison.counts, disagreements=len(comparison.disagreements))
        if comparison.disagreements:
            themes = "".join(f" --theme {theme}" for theme in given.theme or [])
            themes += " --diff" * given.diff
            print(f"--seed {seed} --count {count}{themes} fails; the program is kept in {folder}")
            print(*["  " + line for line in comparison.disagreements], sep="\n", flush=True)
        else:
            shutil.rmtree(folder)
        if given.progress:
            print(f"after {done + count} claims: {summary(counts)}", flush=True)
    print(f"{given.count} claims: {summary(counts)}")
    return 1 if counts["disagreements"] else 0


if __name__ == "__main__":
    sys.exit(main())
