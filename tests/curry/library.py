"""Calls each deterministic function of Curry's standard library on random arguments, in alike and
in GHC, and prints where they differ. A call that has no value must throw in Haskell. Some
arguments have `failed` for a part, since `<=>` can see how much of them a function needs."""

import argparse
import pathlib
import random
import re
import subprocess
import tempfile

LIBRARY = pathlib.Path(__file__).resolve().parents[2] / "src/front/curry/library"

# The types of the arguments, then that of the result. L is [Int], S is String, and N is an Int that
# is not zero; the other letters are in TYPES and FUNCTIONS.
CALLS = {
    "I I I": "(+) (-) (*) min max const seq",
    "I N I": "div mod quot rem",
    "I N T": "divMod quotRem",
    "I I": "negate abs signum id",
    "I B": "even odd",
    "I I B": "(==) (/=) (<) (<=) (>) (>=)",
    "L L B": "(==) (/=) (<) (<=) (>) (>=) (===) (/==) isPrefixOf isSuffixOf isInfixOf",
    "M M B": "(==) (<) (<=)",
    "E E B": "(==) (>) (>=)",
    "I I O": "compare",
    "S S O": "compare",
    "T T O": "compare",
    "B B O": "compare",
    "O O O": "compare min max",
    "C C C": "min max",
    "L L L": r"(++) (\\) union intersect min max",
    "C I": "ord",
    "U C": "chr",
    "I I L": "enumFromTo replicate",
    "B B": "not",
    "B B B": "(&&) (||)",
    "B": "otherwise",
    "T I": "fst snd",
    "L I": "head last length sum product maximum minimum",
    "L L": "tail init reverse nub",
    "L B": "null",
    "L M": "listToMaybe",
    "L LL": "tails",
    "L I I": "(!!)",
    "I L L": "take drop delete intersperse",
    "I L B": "elem notElem",
    "I L TL": "splitAt",
    "I LT M": "lookup",
    "LL L": "concat",
    "L LL L": "intercalate",
    "LB B": "and or",
    "L L LT": "zip",
    "LT TL": "unzip",
    "M B": "isJust isNothing",
    "M L": "maybeToList",
    "I M I": "fromMaybe",
    "LM L": "catMaybes",
    "J I": "fromJust",
    "f L L": "map",
    "f I I": "($) ($!)",
    "f f I I": "(.)",
    "f f E I": "either",
    "I f M I": "maybe",
    "p L L": "filter takeWhile dropWhile",
    "p L B": "all any",
    "p L M": "find",
    "p L TL": "span break partition",
    "g I L I": "foldr foldl",
    "g L I": "foldr1 foldl1",
    "g L L L": "zipWith",
    "g I I I": "flip",
    "g T I": "uncurry",
    "l L L": "concatMap",
    "m L L": "mapMaybe",
    "r I L L": "insertBy",
}
# The same for what is endless, or is syntax.
FORMS = {
    "I L": ["take 3 (repeat {})", "take 3 (enumFrom {})", "take 3 [{} ..]"],
    "f I L": ["take 4 (iterate {} {})"],
    "I I L": ["take 4 (enumFromThen {} {})", "take 4 [{}, {} ..]", "[{} .. {}]"],
    "I I I L": ["take 9 (enumFromThenTo {} {} {})", "take 9 [{}, {} .. {}]"],
    "C S": ["['b' .. {}]"],
    "I I": ["until (> 9) (+ 4) {}"],
    "I I I": ["curry fst {} {}", "curry snd {} {}"],
}
# Haskell lacks these, or no program can name them.
UNCOMPARED = "failed ? unknown anyOf success =:= &> & solve evaluated' characters'".split()
TYPES = {"I": "Int", "N": "Int", "U": "Int", "B": "Bool", "C": "Char", "O": "Ordering",
         "S": "String", "L": "[Int]", "M": "Maybe Int", "J": "Maybe Int", "E": "Either Int Int",
         "T": "(Int, Int)", "TL": "([Int], [Int])", "LL": "[[Int]]", "LB": "[Bool]",
         "LM": "[Maybe Int]", "LT": "[(Int, Int)]"}
FUNCTIONS = {"f": ["negate", "(* 2)", "(const 1)"], "p": ["even", "(> 0)", "(const True)"],
             "g": ["(-)", "const", "(\\_ y -> y)"], "l": ["(\\x -> [x, 0])", "(const [])"],
             "m": ["Just", "(\\x -> if x > 0 then Just (x * x) else Nothing)"],
             "r": ["(<=)", "(>)"]}

# Where Curry's Data.List differs from Haskell's: these two need other parts of their arguments,
# its union drops from the first list, and its insertBy takes a test.
ONLY_TOTAL = ("intersect", "isSuffixOf")
HASKELL = """\
import Control.Exception
import Data.Char
import Data.List hiding (insertBy, union)
import qualified Data.List as List
import Data.Maybe
default (Int)
failed = undefined
x === y = x == (y :: [Int])
x /== y = x /= (y :: [Int])
union xs ys = filter (`notElem` ys) xs ++ (ys :: [Int])
insertBy before = List.insertBy (\\x y -> if before x y then LT else GT)
main = mapM_ attempt results
attempt r = handle skip (evaluate (length (show r)) >> print r)
skip :: SomeException -> IO ()
skip _ = return ()
"""


def value(rng, kind, holes):
    def part(own):
        return "failed" if rng.random() < holes else value(rng, own, holes)

    if kind[0] == "L" or kind == "S":
        items = [part(kind[1:] or {"L": "I", "S": "C"}[kind]) for _ in range(rng.randint(0, 3))]
        return f"({' : '.join([*items, 'failed' if rng.random() < holes else '[]'])})"
    forms = {"I": lambda: [f"({rng.randint(-2, 2)})", f"({rng.randint(-9, 9)})"],
             "N": lambda: ["(-3)", "(-2)", "(-1)", "1", "2", "3"],
             "U": lambda: [str(rng.randint(97, 122))],
             "B": lambda: ["False", "True"], "O": lambda: ["LT", "EQ", "GT"],
             "C": lambda: ["'a'", "'b'", "'e'"],
             "M": lambda: ["Nothing", f"(Just {part('I')})"], "J": lambda: [f"(Just {part('I')})"],
             "E": lambda: [f"({side} {part('I')})" for side in ("Left", "Right")],
             "T": lambda: [f"({part('I')}, {part('I')})"]}
    return rng.choice(forms[kind]())


def argument(rng, kind, holes):
    if kind in FUNCTIONS:
        return rng.choice(FUNCTIONS[kind])
    return f"({'failed' if rng.random() < holes else value(rng, kind, holes)} :: {TYPES[kind]})"


def forms():
    for signature, names in CALLS.items():
        for name in names.split():
            yield signature.split(), name + " {}" * signature.count(" ")
    for signature, texts in FORMS.items():
        for text in texts:
            yield signature.split(), text


def calls(seed, samples):
    """Pairs of the kind of a result and an expression. Some have partial arguments."""
    rng = random.Random(seed)
    found = {}
    for (*kinds, result), form in forms():
        for sample in range(samples * (5 if "N" in kinds else 1)):  # For each pair of signs.
            holes = 0.25 * (sample % 3 == 2 and not form.startswith(ONLY_TOTAL))
            found[form.format(*(argument(rng, kind, holes) for kind in kinds))] = result
    return [(result, text) for text, result in found.items()]


def untested():
    """The functions that have a rule in the library, and no call here."""
    called = set(UNCOMPARED)
    for _, form in forms():
        called |= set(re.findall(r"[^\s(){}]+", form))
    defined = set()
    for name in ("standard", "List", "Maybe"):
        for line in (LIBRARY / f"{name}.curry").read_text().splitlines():
            if re.match(r"(?!data |type |--)\S.* = ", line):
                left = re.split(r" [=|] ", line)[0]
                signs = [sign for sign in re.findall(r" ([^\w\s()\[\]]+) ", left) if sign != ":"]
                defined.add(signs[0] if signs else left.split()[0])
    return sorted(defined - called)


def results(command):
    run = subprocess.run(command, capture_output=True, text=True, check=False)
    if run.returncode:
        raise SystemExit(f"{command[0]}: {run.stderr}")
    lines = (line.replace('""', "[]").split(" ", 2) for line in run.stdout.splitlines())
    return {int(number): shown for _, number, shown in lines}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--alike", default="alike")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--samples", type=int, default=4, help="calls of each function")
    options = parser.parse_args()
    cases = calls(options.seed, options.samples)
    shared = "data Result = " + " | ".join(f"Of{kind} Int ({own})" for kind, own in TYPES.items())
    shared += " deriving Show\n"
    shared += "".join(f"r{at} = Of{kind} {at} ({text})\n" for at, (kind, text) in enumerate(cases))
    shared += f"results = [{', '.join(f'r{at}' for at in range(len(cases)))}]\n"
    with tempfile.TemporaryDirectory() as folder:
        curry, haskell = pathlib.Path(folder, "calls.curry"), pathlib.Path(folder, "Calls.hs")
        curry.write_text("import Data.List\nimport Data.Maybe\n" + shared)
        haskell.write_text(HASKELL + shared)
        ours = results([options.alike, "eval", str(curry), "anyOf results", "--timeout", "0"])
        theirs = results(["ghc", "-v0", "-w", "-e", "main", str(haskell)])
    differing = [at for at in range(len(cases)) if ours.get(at) != theirs.get(at)]
    for at in differing:
        print(f"{cases[at][1]}: {ours.get(at, 'no value')}, but {theirs.get(at, 'none')} in GHC")
    for name in untested():
        print(f"not called: {name}")
    print(f"{len(cases)} calls, {len(theirs)} with a value, {len(differing)} differ")


if __name__ == "__main__":
    main()
