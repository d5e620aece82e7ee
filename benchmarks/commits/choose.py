#!/usr/bin/env python3
"""choose.py FOLDER: prints commits.tsv, from the clones FOLDER/OWNER/NAME.

From each package it takes the latest three commits, up to a fixed one, that are no merge and that
rewrite from one to five pure definitions of its library. A definition is a function or an instance
that both versions have. It is rewritten if its text differs in more than comments, pragmas and
white space, while its signature stays. It is pure unless it names IO, ST, xmonad's X or Template
Haskell's Q. The rule looks at text alone: it never runs alike.
"""
import re
import subprocess
import sys
from collections import defaultdict
from pathlib import Path
from typing import Iterator

# Each repository, the commit from which to look back, and the paths of its library.
PACKAGES = [
    ("Bodigrim/infinite-list", "bdaafe31", "src/"),
    ("Gabriella439/pipes", "3997b02a", "src/"),
    ("byorgey/split", "1638fd12", "src/|Data/"),
    ("ghc/packages-transformers", "49655191", "Control/|Data/"),
    ("haskell/containers", "85a1ab5e", "containers/src/"),
    ("nick8325/quickcheck", "19bf5722", "src/"),
    ("snowleopard/alga", "d4e43fb4", "src/"),
    ("spl/dlist", "8ce1a133", "Data/"),
    ("stevenfontanella/microlens", "7d509d46", "microlens/src/"),
    ("xmonad/xmonad", "a9a8b5c1", "src/"),
]
COMMITS_EACH = 3
MOST_DEFINITIONS = 5

COMMENT = re.compile(r"\{-.*?-\}|--(?![!#$%&*+./<=>?@^|~])[^\n]*|^#[^\n]*", re.S | re.M)
IMPURE = re.compile(r"\b(\w*IO|ST|X|Q)\b")
NO_DEFINITION = re.compile(
    r"(module|import|data|newtype|type|class|deriving|infix[lr]?|foreign|pattern|where)\b"
)


def git(clone: Path, *arguments: str) -> str:
    return subprocess.check_output(["git", "-C", clone, *arguments], text=True, errors="replace")


def definitions(source: str) -> dict[str, tuple[str, str]]:
    """The signature and the body of each definition, without white space."""
    signatures: dict[str, str] = defaultdict(str)
    bodies: dict[str, str] = defaultdict(str)
    for chunk in re.split(r"\n(?=\S)", COMMENT.sub("", source)):
        text = " ".join(chunk.split())
        name = re.match(r"instance .*?(?= where)|[a-z_][\w']*|\([^\w\s]+\)", text)
        if name and not NO_DEFINITION.match(text):
            is_signature = text[name.end():].lstrip().startswith(("::", ","))
            (signatures if is_signature else bodies)[name[0]] += text + " "
    return {
        name: (signatures[name].replace(" ", ""), body.replace(" ", ""))
        for name, body in bodies.items()
        if (signatures[name] or name.startswith("instance "))
        and not IMPURE.search(signatures[name] + body)
    }


def rewritten(clone: Path, commit: str, library: str) -> Iterator[str]:
    paths = git(clone, "diff-tree", "-r", "--name-only", "--diff-filter=M", commit).splitlines()
    for path in paths:
        if re.fullmatch(rf"({library}).*\.hs", path):
            old = definitions(git(clone, "show", f"{commit}^:{path}"))
            for name, new in definitions(git(clone, "show", f"{commit}:{path}")).items():
                if name in old and old[name][0] == new[0] and old[name][1] != new[1]:
                    yield name


def main() -> None:
    print("repository\tcommit\trewritten")
    for repository, start, library in PACKAGES:
        clone = Path(sys.argv[1], repository)
        chosen = 0
        for commit in git(clone, "rev-list", "--no-merges", start).split():
            names = list(rewritten(clone, commit, library))
            if 1 <= len(names) <= MOST_DEFINITIONS:
                print(repository, commit, "; ".join(names), sep="\t")
                chosen += 1
            if chosen == COMMITS_EACH:
                break


if __name__ == "__main__":
    main()
