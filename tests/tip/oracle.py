"""Compares the verdicts of alike with those of cvc5 on random SMT-LIB problems.

Usage: oracle.py SEED COUNT. Each kind of problem exercises one trusted part of the front end. A
disagreement is printed with its problem; "unknown" from either side agrees with everything.
"""
import json
import pathlib
import random
import subprocess
import sys

SAME = {"proved": "unsat", "refuted": "sat"}


def form(*parts):
    return "(" + " ".join(parts) + ")"


def numeral(number):
    return str(number) if number >= 0 else form("-", str(-number))


def integer(rng, depth, variables):
    if depth == 0:
        return rng.choice(variables + [numeral(rng.randint(-9, 9))])
    operation = rng.choice(["+", "-", "*", "div", "div", "mod", "mod", "abs"])
    left = integer(rng, depth - 1, variables)
    if operation == "abs":
        return form(operation, left)
    if operation in "+-" or not variables:
        return form(operation, left, integer(rng, rng.randrange(depth), variables))
    return form(operation, left, numeral(rng.randint(-4, 4)))


def comparison(rng, variables):
    left = integer(rng, 2, variables)
    if rng.random() < 0.15:
        return form(f"(_ divisible {rng.randint(1, 4)})", left)
    relation = rng.choice(["=", "distinct", "<", "<=", ">", ">="])
    return form(relation, left, integer(rng, rng.randrange(2), variables))


def arithmetic(rng):
    """Division and remainder, with every sign of divisor, on literals or on a small range."""
    if rng.random() < 0.5:
        return [form("assert", form("not", comparison(rng, [])))]
    goal = form("or", comparison(rng, ["x"]), comparison(rng, ["x"]))
    return ["(declare-const x Int)", "(assert (< (- 7) x 7))", form("assert", form("not", goal))]


def element(rng, scope):
    term = rng.choice(scope + scope + ["a", "b"])
    return form("f", term) if rng.random() < 0.3 else term


def formula(rng, depth, scope):
    if depth == 0:
        if rng.random() < 0.5:
            return form("p", element(rng, scope))
        return form("=", element(rng, scope), element(rng, scope))
    kind = rng.choice(["forall", "forall", "exists", "not", "and", "or", "=>", "ite", "="])
    if kind in ("forall", "exists"):
        name = f"v{len(scope)}"
        return form(kind, f"(({name} U))", formula(rng, depth - 1, scope + [name]))
    count = {"not": 1, "ite": 3}.get(kind, 2)
    return form(kind, *[formula(rng, rng.randrange(depth), scope) for _ in range(count)])


def quantifiers(rng):
    """Formulas over a declared sort, whose size they may bound, or over a small data type."""
    sort = rng.choice(["(declare-sort U 0)", "(declare-datatype U ((u1) (u2) (u3)))"])
    lines = [sort, "(declare-const a U)", "(declare-const b U)", "(declare-fun f (U) U)",
             "(declare-fun p (U) Bool)"]
    names = [f"h{i}" for i in range(rng.randrange(3))]
    for name in names:
        body = form("forall", "((v0 U))", formula(rng, rng.randrange(3), ["v0"]))
        body = rng.choice([body, formula(rng, 2, [])])
        lines.append(form("assert", form("!", body, ":named", name)))
    goal = formula(rng, rng.randrange(4), [])
    if names and rng.random() < 0.2:
        goal = form("and", names[0], goal)
    return lines + [form("assert", form("not", goal))]


def colour(rng, callee):
    term = rng.choice(["red", "green", "c", "d"])
    if callee and rng.random() < 0.4:
        return form(callee, rng.choice(["none", form("some", term)]), rng.choice(["c", "red"]))
    return term


def definitions(rng):
    """Equations by cases, which may overlap, contradict each other, recur or leave cases out."""
    lines = ["(declare-datatype C ((red) (green)))",
             "(declare-datatype O ((none) (some (the C))))"]
    for name in "gf":
        lines.append(f"(declare-fun {name} (O C) C)")
        cases = [("none", "c"), ("(some c)", "d")]
        if rng.random() < 0.5:
            cases[1:] = [("(some red)", "c"), ("(some green)", "c")]
        if rng.random() < 0.3:
            cases.append((rng.choice(["o", "none", "(some c)"]), rng.choice(["c", "d", "red"])))
        rng.shuffle(cases)
        for first, second in cases[rng.random() < 0.2:]:
            result = colour(rng, rng.choice([None, None, name, "g" if name == "f" else None]))
            if second != "d":
                result = result.replace(" d)", " c)") if result != "d" else "green"
            axiom = form("=", form(name, first, second), result)
            if rng.random() < 0.1:
                axiom = form("=>", "(distinct c red)", axiom)
            lines.append(form("assert", form("forall", "((o O) (c C) (d C))", axiom)))
    goal = form("=", form("f", rng.choice(["o", "none", "(some c)"]), "d"), colour(rng, "g"))
    return lines + [form("assert", form("not", form("forall", "((o O) (c C) (d C))", goal)))]


def output_of(command, text=None):
    run = subprocess.run(command, input=text, stdout=subprocess.PIPE, text=True, check=False)
    return run.stdout


def compare(kind, rng, count):
    problems = ["\n".join(["(set-logic ALL)", *kind(rng), "(check-sat)\n"]) for _ in range(count)]
    paths = [f"{kind.__name__}-{i}.smt2" for i in range(count)]
    for path, problem in zip(paths, problems):
        pathlib.Path(path).write_text(problem)
    report = output_of(["alike", "check", "-j1", "--budget", "150000", "--format", "json", *paths])
    ours = [json.loads(line) for line in report.splitlines()]
    theirs = output_of(["cvc5", "--lang", "smt2", "--finite-model-find", "--rlimit-per", "200000"],
                       "(reset)\n".join(problems)).split()
    assert len(ours) == len(theirs) == count, (len(ours), theirs)
    confirmed = dict.fromkeys(SAME, 0)
    for problem, ruling, answer in zip(problems, ours, theirs):
        verdict = ruling["total"]
        if SAME.get(verdict) == answer:
            confirmed[verdict] += 1
        elif "error" in ruling or (verdict in SAME and answer != "unknown"):
            print(f"alike: {ruling.get('error', verdict)}; cvc5: {answer}\n{problem}")
    enough = min(confirmed.values()) >= count // 15
    print(f"{kind.__name__}:", "both verdicts are confirmed" if enough else confirmed)


def main():
    rng = random.Random(int(sys.argv[1]))
    for kind in (arithmetic, quantifiers, definitions):
        compare(kind, rng, int(sys.argv[2]))


if __name__ == "__main__":
    main()
