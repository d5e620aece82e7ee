"""Types, and random data declarations. A type is a tuple of a name and its arguments."""

import dataclasses
import re

BOOL, CHAR, INT, INTEGER = ("Bool",), ("Char",), ("Int",), ("Integer",)
ORDERING, STRING = ("Ordering",), ("[]", CHAR)
SYNONYMS = {STRING: "String", ("[]", BOOL): "Bits", ("[]", INT): "(Many Int)"}

BOUNDS = {(f"Int{bits}",): (-2 ** (bits - 1), 2 ** (bits - 1) - 1) for bits in (8, 16, 32, 64)}
BOUNDS |= {(f"Word{bits}",): (0, 2 ** bits - 1) for bits in (8, 16, 32, 64)}
BOUNDS |= {INT: BOUNDS["Int64",], ("Word",): BOUNDS["Word64",]}


def is_number(type_):
    return type_ == INTEGER or type_ in BOUNDS


def is_function(type_):
    return type_[0] == "->"


def is_variable(type_):
    return type_[0][0].islower()


def function(arguments, result):
    return ("->", arguments[0], function(arguments[1:], result)) if arguments else result


def uncurried(type_):
    """The types of the arguments, and of the result."""
    arguments = []
    while is_function(type_):
        arguments.append(type_[1])
        type_ = type_[2]
    return arguments, type_


def show(type_):
    name, *arguments = type_
    shown = [show(argument) for argument in arguments]
    if name == "[]":
        return SYNONYMS.get(type_, f"[{shown[0]}]")
    if name in (",", "->"):
        return "(" + (", " if name == "," else " -> ").join(shown) + ")"
    return f"({name} {' '.join(shown)})" if arguments else name


def parse(text):
    tokens = re.findall(r"->|\w+|\S", text) + [")"]

    def atom():
        token = tokens.pop(0)
        if token not in "([":
            return STRING if token == "String" else (token,)
        items = [arrow()]
        while tokens.pop(0) == ",":
            items.append(arrow())
        return ("[]", *items) if token == "[" else (",", *items) if items[1:] else items[0]

    def arrow():
        type_ = atom()
        while tokens[0] not in ("->", ",", ")", "]"):
            type_ += (atom(),)
        if tokens[0] != "->":
            return type_
        tokens.pop(0)
        return ("->", type_, arrow())

    return arrow()


def variables(type_):
    return [type_[0]] if is_variable(type_) else [v for part in type_[1:] for v in variables(part)]


def substitute(type_, binding):
    if is_variable(type_):
        return binding[type_[0]]
    return (type_[0], *[substitute(part, binding) for part in type_[1:]])


def match(general, type_, binding):
    """Extends the binding so that it takes `general` to `type_`, if it can."""
    if is_variable(general):
        return binding.setdefault(general[0], type_) == type_
    return (general[0] == type_[0] and len(general) == len(type_)
            and all(match(a, b, binding) for a, b in zip(general[1:], type_[1:])))


@dataclasses.dataclass
class Constructor:
    name: str
    fields: list = ()
    labels: list = ()
    strict: list = ()

    def form(self):
        """A template that applies it, in a term or a pattern."""
        holes = [f"${i}" for i in range(len(self.fields))]
        if self.name == ",":
            return "(" + ", ".join(holes) + ")"
        if self.name[0] == ":":
            return f"($0 {self.name} $1)"
        return f"({self.name} {' '.join(holes)})" if holes else self.name

    def declaration(self):
        fields = ["!" * (i in self.strict) + show(field) for i, field in enumerate(self.fields)]
        if self.labels:
            return self.name + " {" + ", ".join(map(" :: ".join, zip(self.labels, fields))) + "}"
        if self.name[0] == ":":
            return f" {self.name} ".join(fields)
        return " ".join([self.name, *fields])


@dataclasses.dataclass
class Data:
    """A declaration. Its first constructor is not recursive."""
    head: tuple
    constructors: list
    keyword: str = "data"
    deriving: str = "Eq, Ord, Show"

    def declaration(self):
        body = " | ".join(constructor.declaration() for constructor in self.constructors)
        return f"{self.keyword} {show(self.head).strip('()')} = {body} deriving ({self.deriving})"


A, B, C = ("a",), ("b",), ("c",)
BUILT_IN = [
    Data(BOOL, [Constructor("False"), Constructor("True")]),
    Data(ORDERING, [Constructor("LT"), Constructor("EQ"), Constructor("GT")]),
    Data(("[]", A), [Constructor("[]"), Constructor(":", [A, ("[]", A)])]),
    Data(("Maybe", A), [Constructor("Nothing"), Constructor("Just", [A])]),
    Data(("Either", A, B), [Constructor("Left", [A]), Constructor("Right", [B])]),
    Data((",", A, B), [Constructor(",", [A, B])]),
    Data((",", A, B, C), [Constructor(",", [A, B, C])]),
]
COLOUR, RECORD, SHAPE = ("Colour",), ("Record",), ("Shape",)
WRAPPER, KEYED = ("Wrapper",), ("Keyed",)


def declarations(random):
    """An enumeration, two record types, a newtype, a recursive type, and one without Eq."""
    def field():
        return random.choice([BOOL, BOOL, BOOL, COLOUR, COLOUR, INT, ("Maybe", BOOL), ("[]", BOOL)])

    def strict(count):
        return [i for i in range(count) if random.random() < 0.25]

    colours = ["Red", "Green", "Blue", "Grey"][:random.randint(2, 4)]
    shared, tree = field(), ("Tree", A)
    return [
        Data(COLOUR, [Constructor(name) for name in colours], deriving="Eq, Ord, Show, Enum"),
        Data(RECORD, [Constructor("Record", [BOOL, field(), field()], ["ra", "rb", "rc"])]),
        Data(SHAPE, [Constructor("Box", [shared, field()], ["side", "top"], strict(2)),
                     Constructor("Disc", [field(), shared], ["rim", "side"], strict(2)),
                     Constructor("Dot")]),
        Data(WRAPPER, [Constructor("Wrapper", [random.choice([field(), RECORD])], ["unwrap"])],
             "newtype"),
        Data(tree, [Constructor("Leaf"), Constructor(":<", [A, tree], (), strict(2)),
                    Constructor("Fork", [tree, A, tree], (), strict(3))]),
        Data(KEYED, [Constructor("Keyed", [BOOL, BOOL])], deriving="Show"),
    ]


def constructors(declared, type_):
    """The constructors of a type, with the types that their fields have there."""
    for data in BUILT_IN + declared:
        binding = {}
        if match(data.head, type_, binding):
            return [dataclasses.replace(c, fields=[substitute(t, binding) for t in c.fields])
                    for c in data.constructors]
    return []
