"""Well-typed terms that end on finite inputs.

To add a form of expression, write a function under `@production`; to add a library function, add
a line to library.py. Every term is atomic, so that it can stand anywhere without more brackets.
"""

import dataclasses
import itertools
from random import Random

import datatypes
import literals
from datatypes import BOOL, CHAR, COLOUR, INT, INTEGER, ORDERING, RECORD, SHAPE, STRING, WRAPPER
from datatypes import is_function, is_number, show
from patterns import pattern, patterns
from syntax import Aligned, Node, block, braces, fill, joined, one_of

SIMPLE = [BOOL] * 3 + [INT] * 3 + [RECORD] * 3 + [STRING, STRING, SHAPE, SHAPE, COLOUR, INTEGER,
                                                  CHAR, ORDERING, WRAPPER]
COMPOUND = [("[]", 1)] * 5 + [("Maybe", 1), ("Tree", 1), ("Tree", 1), ("Either", 2), (",", 2),
                              (",", 3)]


@dataclasses.dataclass(frozen=True)
class Scope:
    """What a term may use. Names are never bound twice, except by `shadowing`."""
    random: Random
    declared: list
    library: list
    operators: list
    simple: list = dataclasses.field(default_factory=lambda: SIMPLE)
    edges: bool = False
    sugar: frozenset = frozenset()  # "do", and the extensions that terms and patterns may use
    variables: tuple = ()
    counter: itertools.count = dataclasses.field(default_factory=itertools.count)

    def fresh(self, prefix):
        return f"{prefix}{next(self.counter)}"

    def including(self, name, type_):
        return dataclasses.replace(self, variables=self.variables + ((name, type_),))

    def bind(self, type_):
        name = self.fresh("x")
        return name, self.including(name, type_)

    def constructors(self, type_):
        return datatypes.constructors(self.declared, type_)

    def new_type(self, depth=1):
        """A type with no function in it."""
        if depth == 0 or self.random.random() < 0.65:
            return self.random.choice(self.simple)
        name, arity = self.random.choice(COMPOUND)
        return (name, *[self.new_type(depth - 1) for _ in range(arity)])

    def likely_type(self):
        """Most often the type of a variable, so that terms depend on their inputs."""
        types = [type_ for _, type_ in self.variables if not is_function(type_)]
        if types and self.random.random() < 0.8:
            return self.random.choice(types)
        return self.new_type()


PRODUCTIONS = {}


def production(weight):
    """Registers f(scope, type, depth of its parts), which gives a term, or None if it has none."""
    def register(function):
        PRODUCTIONS[function] = weight
        return function
    return register


def term(scope, type_, depth):
    """A term for a place that fixes its type."""
    if is_function(type_):
        return abstraction(scope, type_, depth)
    node = leaf(scope, type_) if depth <= 0 else None
    while node is None:
        make, = scope.random.choices(list(PRODUCTIONS), list(PRODUCTIONS.values()))
        node = make(scope, type_, depth - 1)
    return Node(node, vary=lambda: leaf(scope, type_))


def typed(scope, type_, depth):
    """A term for a place that does not."""
    return Node("(", term(scope, type_, depth), " :: ", show(type_), ")")


def value(scope, type_, depth, partial):
    """A constant, each part of which is undefined with the probability `partial`."""
    random = scope.random
    if random.random() < partial:
        return random.choice(["undefined", "undefined", '(error "no")'])
    if is_function(type_):
        return abstraction(scope, type_, 1)
    if is_number(type_):
        return literals.number(random, type_, scope.edges)
    if type_ == CHAR or type_ == STRING and random.random() < 0.8:
        return literals.text(random, type_)
    if type_[0] == "[]" and depth > 0 and random.random() < 0.6:
        items = [value(scope, type_[1], depth - 1, partial) for _ in range(random.randint(1, 3))]
        return Node("[", joined(", ", items), "]")
    choices = scope.constructors(type_)
    constructor = random.choice(choices if depth > 0 or not type_[1:] else choices[:1])
    fields = [value(scope, field, depth - 1, partial) for field in constructor.fields]
    return fill(constructor.form(), fields)


def leaf(scope, type_):
    """A variable, a constant, or a choice of constants that depends on a variable."""
    names = [name for name, other in scope.variables if other == type_]
    if names and scope.random.random() < 0.85:
        return scope.random.choice(names)
    others = [variable for variable in scope.variables if not is_function(variable[1])]
    if not others or scope.random.random() < 0.6:
        return value(scope, type_, 1, 0.02)
    name, other = scope.random.choice(others)
    test = Node(name, scope.random.choice([" == ", " > "]), value(scope, other, 1, 0))
    branches = [value(scope, type_, 1, 0.02) for _ in range(2)]
    return fill("($0)" if type_ == BOOL else "(if $0 then $1 else $2)", [test, *branches])


def abstraction(scope, type_, depth):
    names = [name for name, other in scope.variables if other == type_]
    if names and scope.random.random() < 0.7:
        return scope.random.choice(names)
    if scope.random.random() < 0.15:
        return Node("(\\case ", alternatives(scope, type_[1], type_[2], depth), ")")
    arguments, result = datatypes.uncurried(type_)
    nodes, inner = patterns(scope, arguments, scope.random.choice([0, 0, 0, 1]))
    return Node("(\\ ", joined(" ", nodes), " -> ", term(inner, result, depth), ")")


def binding(scope, depth):
    """The declarations of a variable, a pattern or a function, and the scope after them."""
    type_, choice = scope.likely_type(), scope.random.random()
    if choice < 0.3:
        name, arguments = scope.fresh("local"), [scope.likely_type()]
        signature = datatypes.function(arguments, type_)
        clauses = [Node(name, clause) for clause in equations(scope, arguments, type_, depth)]
        return [f"{name} :: {show(signature)}", *clauses], scope.including(name, signature)
    left, inner = pattern(scope, type_, 0 if choice < 0.6 else 2)
    return [Node(left, " = ", typed(scope, type_, depth))], inner


def qualifier(scope, depth, source):
    """A guard, or a part of a comprehension. `source` gives the type that a pattern draws from."""
    choice = scope.random.random()
    if choice < 0.6:
        return term(scope, BOOL, depth), scope
    if choice < 0.7:
        declarations, inner = binding(scope, 0)
        return Node("let ", braces(declarations)), inner
    return generator(scope, depth, source)


def generator(scope, depth, source):
    type_ = scope.likely_type()
    left, inner = pattern(scope, type_, scope.random.randint(0, 2))
    return Node(left, " <- ", typed(scope, source(type_), depth)), inner


def right_side(scope, sign, type_, depth):
    """What follows the patterns of an equation or an alternative: guards, bodies and `where`."""
    random, where = scope.random, ""
    if depth > 0 and random.random() < 0.15:
        declarations, scope = binding(scope, depth - 1)
        where = Node(" where ", block(random, declarations))
    if depth <= 0 or random.random() < 0.75:
        return Node(f" {sign} ", term(scope, type_, depth), where)
    lines = []
    for _ in range(random.randint(1, 2)):
        guards, inner = [], scope
        for _ in range(random.choice([1, 1, 2])):
            guard, inner = qualifier(inner, 1, lambda drawn: drawn)
            guards.append(guard)
        lines.append(Node("| ", joined(", ", guards), f" {sign} ", term(inner, type_, depth - 1)))
    if random.random() < 0.5:
        lines.append(Node(f"| otherwise {sign} ", term(scope, type_, depth - 1)))
    return Node(" ", Aligned(*lines), where)


def equations(scope, arguments, result, depth, sign="="):
    """Clauses without the name of their function. The last one mostly matches anything."""
    depths = [2] * scope.random.choice([0, 1, 1, 2]) + [0 if scope.random.random() < 0.9 else 1]
    clauses = []
    for pattern_depth in depths:
        nodes, inner = patterns(scope, arguments, pattern_depth)
        clauses.append(Node(" ", joined(" ", nodes), right_side(inner, sign, result, depth)))
    return clauses


def alternatives(scope, subject, result, depth):
    return block(scope.random, equations(scope, [subject], result, depth, "->"))


def instantiate(scope, entry, type_):
    """Types for the variables of a library entry under which it gives `type_`, or None."""
    binding = {}
    if not datatypes.match(entry.result, type_, binding):
        return None
    numbers = [t for t in scope.simple if is_number(t)] or [INT]
    ranges = {"n": numbers, "m": numbers, "e": [BOOL, CHAR, COLOUR, ORDERING, INT, INTEGER]}
    if any(name in ranges and bound not in ranges[name] for name, bound in binding.items()):
        return None
    for argument in entry.arguments:
        trial = dict(binding)
        if datatypes.match(argument, scope.likely_type(), trial):
            binding |= {name: t for name, t in trial.items() if t in ranges.get(name, [t])}
        for name in datatypes.variables(argument):
            if name not in binding:
                binding[name] = scope.random.choice(ranges.get(name) or [scope.likely_type()])
    return binding


@production(12)
def library_call(scope, type_, depth):
    random = scope.random
    entries = [entry for entry in scope.library if datatypes.match(entry.result, type_, {})]
    entry, = random.choices(entries, [1 if datatypes.is_variable(e.result) else 3 for e in entries])
    binding = instantiate(scope, entry, type_)
    if binding is None:
        return None
    arguments = []
    for argument in entry.arguments:
        if argument == ("Small",):
            arguments.append(literals.spell_number(random, random.randint(-1, 3)))
        else:
            make = term if argument in (BOOL, CHAR) else typed
            arguments.append(make(scope, datatypes.substitute(argument, binding), depth))
    return one_of(random, [fill(form, arguments) for form in entry.forms])


@production(2)
def shallow(scope, type_, depth):
    return leaf(scope, type_)


@production(8)
def local_call(scope, type_, depth):
    calls = [(name, arguments) for name, other in scope.variables
             for arguments, result in [datatypes.uncurried(other)] if arguments and result == type_]
    if not calls:
        return None
    name, arguments = scope.random.choice(calls)
    return Node("(", joined(" ", [name] + [term(scope, t, depth) for t in arguments]), ")")


@production(3)
def construction(scope, type_, depth):
    random = scope.random
    if not scope.constructors(type_):
        return None
    constructor = random.choice(scope.constructors(type_))
    fields = [term(scope, field, depth) for field in constructor.fields]
    if not constructor.labels or random.random() < 0.3:
        return fill(constructor.form(), fields)
    items = [Node(label, " = ", field) for label, field in zip(constructor.labels, fields)]
    if random.random() < 0.5:
        subject = typed(scope, type_, depth)
        items = random.sample(items, random.randint(1, len(items)))
    else:
        subject = constructor.name
        items = [item for i, item in enumerate(items)
                 if i in constructor.strict or random.random() < 0.9]
        random.shuffle(items)
    return Node("(", subject, " {", joined(", ", items), "})")


@production(2)
def selection(scope, type_, depth):
    fields = [(label, data.head) for data in scope.declared for c in data.constructors
              for label, field in zip(c.labels, c.fields) if field == type_]
    if not fields:
        return None
    label, owner = scope.random.choice(fields)
    return Node(f"({label} ", term(scope, owner, depth), ")")


@production(3)
def case(scope, type_, depth):
    subject = scope.likely_type()
    return Node("(case ", typed(scope, subject, depth), " of ",
                alternatives(scope, subject, type_, depth), ")")


@production(2)
def let(scope, type_, depth):
    declarations, inner = binding(scope, depth)
    return Node("(let ", block(scope.random, declarations), " in ", term(inner, type_, depth), ")")


@production(1)
def polymorphism(scope, type_, depth):
    """A local function without a signature, used at two types."""
    name = scope.fresh("poly")
    body = one_of(scope.random, ["a", "b `seq` a", "head [a | [b] == [b]]", "max a a"])
    return Node(f"(let {name} a b = ", body, f" in {name} ", term(scope, type_, depth),
                f" ({name} ", typed(scope, scope.likely_type(), 0), " 'c'))")


@production(1)
def shadowing(scope, type_, depth):
    """Binds a name again, perhaps at another type."""
    names = [name for name, _ in scope.variables if name.isalnum()]
    if not names:
        return None
    name, new = scope.random.choice(names), scope.likely_type()
    others = tuple(v for v in scope.variables if name not in v[0].strip("()").split())
    inner = dataclasses.replace(scope, variables=others).including(name, new)
    return Node(f"((\\{name} -> ", term(inner, type_, depth), ") ", typed(scope, new, depth), ")")


@production(3)
def comprehension(scope, type_, depth):
    if type_[0] != "[]":
        return None
    first, inner = generator(scope, depth, lambda drawn: ("[]", drawn))
    parts = [first]
    for _ in range(scope.random.randint(0, 2)):
        part, inner = qualifier(inner, depth, lambda drawn: ("[]", drawn))
        parts.append(part)
    return Node("[", term(inner, type_[1], depth), " | ", joined(", ", parts), "]")


@production(3)
def operator_chain(scope, type_, depth):
    """Operators without brackets, so that their fixities decide."""
    if type_ not in (INT, BOOL):
        return None
    operators = ["&&", "||"] if type_ == BOOL else ["+", "-", "*", "`div`", *scope.operators * 2]
    parts = [term(scope, type_, depth)]
    for _ in range(scope.random.randint(2, 3)):
        parts += [one_of(scope.random, operators), term(scope, type_, 0)]
    return Node("(", joined(" ", parts), ")")


@production(2)
def recursion(scope, type_, depth):
    """A local function that calls itself on the recursive fields of its argument."""
    subject = scope.likely_type()
    if subject[0] not in ("[]", "Tree"):
        return None
    name = scope.fresh("go")
    clauses = [f"{name} :: {show(subject)} -> {show(type_)}"]
    for constructor in scope.constructors(subject):
        names, inner = [], scope
        for field in constructor.fields:
            variable, inner = inner.bind(field)
            names.append(variable)
            if field == subject:
                inner = inner.including(f"({name} {variable})", type_)
        body = term(inner, type_, max(depth, 1) if names else 0)
        clauses.append(Node(name, " ", fill(constructor.form(), names), " = ", body))
    return Node("(let ", block(scope.random, clauses), f" in {name} ", term(scope, subject, 0), ")")


# How to run a block as a plain value, and an action of that monad which takes an Int and gives one.
RUNNERS = [("counted $0", "count $0"), ("noted $0", "note $0"),
           ("evalState $0 1", "state (\\s -> (s, s + $0))"),
           ("runReader $0 2", "asks (* $0)"),
           ("fst (runWriter ($0 <* tell [True]))", "writer ($0, [True])"),
           ("either undefined id (evalState (runExceptT $0) 0)", "lift (gets (+ $0))")]


@production(14)
def do_block(scope, type_, depth):
    """A block in the monad that the type has, or else in one that is run."""
    random = scope.random
    if "do" not in scope.sugar:
        return None
    is_monadic = type_[0] in ("[]", "Maybe", "Either") and random.random() < 0.8
    runner, action = ("$0", None) if is_monadic else random.choice(RUNNERS)
    statements = []
    for _ in range(random.randint(1, 3)):
        choice, drawn = random.random(), scope.likely_type() if is_monadic else INT
        source = (typed(scope, (*type_[:-1], drawn), depth) if is_monadic
                  else fill(action, [typed(scope, INT, depth)]))
        if choice < 0.2:
            declarations, scope = binding(scope, 0)
            statements.append(Node("let ", braces(declarations)))
        elif choice < 0.4:
            statements.append(source)
        else:
            can_fail = is_monadic and type_[0] != "Either"
            left, scope = pattern(scope, drawn, random.randint(0, 2) if can_fail else 0)
            statements.append(Node(left, " <- ", source))
    if is_monadic and random.random() < 0.5:
        statements.append(term(scope, type_, depth))
    else:
        result = term(scope, type_[-1] if is_monadic else type_, depth)
        statements.append(Node(random.choice(["return ", "pure $ "]), result))
    return fill(f"({runner})", [Node("(do ", block(random, statements), ")")])


@production(3)
def multi_way_if(scope, type_, depth):
    if "MultiWayIf" not in scope.sugar:
        return None
    lines = []
    for _ in range(scope.random.randint(1, 2)):
        guard, inner = qualifier(scope, 1, lambda drawn: drawn)
        lines.append(Node("| ", guard, " -> ", term(inner, type_, depth)))
    if scope.random.random() < 0.8:
        lines.append(Node("| otherwise -> ", term(scope, type_, depth)))
    return Node("(if ", Aligned(*lines), ")")
