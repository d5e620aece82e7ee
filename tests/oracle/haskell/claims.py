"""Nearly true claims, and terms to evaluate: a random function set against a mutant of itself."""

import dataclasses

import datatypes
import terms
from datatypes import BOOL, INT, show
from syntax import Node, fill, joined, mutant, render

# $0 and $1 are the two sides, and $2 a Boolean.
TESTS = ["$0 == $1", "$0 <= $1", "not $2 || $0 == $1"]
PROPERTIES = [
    "$0 === $1", "$0 === $1", "$2 ==> $0 === $1", "$2 ==> $0 == $1", "$0 =/= $1 .||. $2",
    "$0 === $1 .||. $2", "$2 .||. $0 === $1", "$2 .||. $0 == $1", "$0 == $1 .&&. $2",
    "$0 === $1 .&&. $1 === $0", "($2 ==> $0 === $1) .&&. $0 == $1", "($2 ==> $0 =/= $1) .||. $2",
    "conjoin [$0 === $1, property $2]", "disjoin [property $2, $0 === $1]",
    "head [$0 | $2] == $1 .||. not $2", "disjoin [head [$0 | $2] == $1, not $2]",
    'label "l" ($0 === $1)', 'classify $2 "c" ($0 == $1)', 'counterexample "c" ($0 == $1)',
    "if $2 then $0 === $1 else property True", "case $2 of { True -> $1 === $0; _ -> $0 === $1 }",
]
MODIFIERS = {INT: ["Positive", "NonNegative", "NonZero"]}


@dataclasses.dataclass
class Claim:
    name: str
    kind: str  # "rule", "test" (a Bool) or "property"
    inputs: dict  # for each variable, a value to use if a counterexample leaves it out
    check: str  # a function of the variables, for Oracle.hs
    source: str
    sample: str  # the name of a list of results on partial inputs


def definition(name, type_, clauses):
    lines = [render(Node(name, clause)) for clause in clauses.parts]
    return "\n".join([f"{name} :: {show(type_)}", *lines])


def parameter(scope, name, type_):
    """How a property takes an argument: its type, a term that unwraps it, and one that wraps it."""
    if datatypes.is_function(type_):
        return ("Fun", *type_[1:]), f"(applyFun {name})", "Fn"
    if type_ in MODIFIERS and scope.random.random() < 0.3:
        modifier = scope.random.choice(MODIFIERS[type_])
        return (modifier, type_), f"(get{modifier} {name})", modifier
    return type_, name, ""


def some_input(scope, type_):
    """A total value, which every modifier admits."""
    if datatypes.is_function(type_):
        return f"(const {some_input(scope, type_[2])})"
    if datatypes.is_number(type_):
        return "1"
    if type_ == datatypes.CHAR:
        return "'a'"
    first = scope.constructors(type_)[0]
    return render(fill(first.form(), [some_input(scope, field) for field in first.fields]))


def rule(scope, left, right, arguments):
    names = [f"in{i}" for i in range(len(arguments))]
    name, applied = scope.fresh("rule"), " ".join(names)
    binders = [scope.random.choice([n, f"({n} :: {show(t)})"]) for n, t in zip(names, arguments)]
    phase = scope.random.choice(["", "", "[1] ", "[~1] "])
    source = (f'{{-# RULES "{name}" {phase}forall {" ".join(binders)} . '
              f"{left} {applied} = {right} {applied} #-}}")
    inputs = {n: some_input(scope, t) for n, t in zip(names, arguments)}
    check = f"(\\{applied} -> Same ({left} {applied}) ({right} {applied}))"
    return name, "rule", inputs, check, source


def property_(scope, left, right, arguments, forms):
    name, inputs, types, uses = scope.fresh("prop_"), {}, [], []
    for i, argument in enumerate(arguments):
        type_, use, wrapper = parameter(scope, f"in{i}", argument)
        inputs[f"in{i}"] = f"{wrapper} {some_input(scope, argument)}".strip()
        types.append(type_)
        uses.append(use)
        scope = scope.including(use, argument)
    kind = "test" if not forms and scope.random.random() < 0.3 else "property"
    sides = [f"{side} {' '.join(uses)}" for side in (left, right)]
    form = scope.random.choice(forms or (TESTS if kind == "test" else PROPERTIES))
    body = fill(form, [*sides, terms.typed(scope, BOOL, 1)])
    signature = show(datatypes.function(types, BOOL if kind == "test" else ("Property",)))
    source = render(Node(f"{name} :: {signature}\n{name} {' '.join(inputs)} = ", body))
    if any(type_[0] in MODIFIERS[INT] for type_ in types):
        kind = "property"  # A modifier is a premise, which an undefined input does not meet.
    return name, kind, inputs, name, source


def claim(scope, result=None, forms=()):
    """`result` fixes the type of the sides, and `forms` makes it a property of such a form."""
    random = scope.random
    arguments = [scope.new_type() for _ in range(random.choice([1, 1, 2, 2, 3]))]
    result = result or random.choice([scope.new_type(), random.choice(arguments)])
    if random.random() < 0.15:
        arguments.append(("->", random.choice(arguments), result))
    type_ = datatypes.function(arguments, result)
    left, right, sample = scope.fresh("left"), scope.fresh("right"), scope.fresh("sample")
    clauses = Node(*terms.equations(scope, arguments, result, random.choice([1, 1, 2])))
    calls = [joined(" ", [left] + [terms.value(scope, t, 2, 0.15) for t in arguments])
             for _ in range(4)]
    if forms or random.random() < 0.5:
        name, kind, inputs, check, source = property_(scope, left, right, arguments, forms)
    else:
        name, kind, inputs, check, source = rule(scope, left, right, arguments)
    parts = [definition(left, type_, clauses), definition(right, type_, mutant(random, clauses)),
             render(Node(f"{sample} = [", joined(", ", calls), "]")), source]
    return Claim(name, kind, inputs, check, "\n".join(parts), sample)
