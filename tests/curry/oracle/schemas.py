"""Equations that are true, or true but for a side condition or a strategy; and their types.

A name of one letter stands for any expression.
"""

import itertools

import prelude
from tree import BOOL, DATA, read

RELATIONS = """
invert (invert r) = r; invert (r * s) = invert s * invert r; invert (r ? s) = invert r ? invert s
invert (r / s) = invert r / invert s; invert id = id; invert swap = swap; invert assocr = assocl
join = invert fork; unknown = invert unit; forkPair = fork; forkUnit = fork; id * r = r; r * id = r
id / id = id; failed * r = failed; r * failed = failed; failed / r = failed; r / failed = failed
(r ? s) * t = (r * t) ? (s * t); r * (s ? t) = (r * s) ? (r * t); (r ? s) / t = (r / t) ? (s / t)
r * invert r = id; invert r * r = id; r * invert s = failed; cons * invert cons = id
true * invert false * r = failed; r * nil * invert cons * s = failed
(r / s) * (t / u) = (r * t) / (s * u); (s / r) * fst = fst * s; (r / s) * snd = snd * s
(s / (r * unit)) * up = fst * s; (unit / s) * down = snd * s; (id / unknown) * join = up
fork * fst = id; fork * (s / r) * up = s; fork * join = id; fork * swap = fork; r * unit = unit
fork * (fst / snd) = id; fork * (r / r) = r * fork; (unit / unit) * join = unit
up * invert up = id; invert down * down = id; invert up * fst = id; swap * swap = id
swap * fst = snd; assocr * assocl = id; assocr * fst = fst * fst; (r * s) * t = r * (s * t)
r * invert r * r = r; r * s = s * r; (r / s) * swap = swap * (s / r); r ? s = s ? r; r ? r = r
"""

# A function that is a value on a wire is more than the relation that it stands for.
FUNCTION_VALUES = """
curry (true * invert false * r) * unit = curry failed * unit; curry (id * r) = curry r
curry (r * nil * invert cons * s) * unit = curry (r * failed) * unit; curry r * unit = unit
invert (curry r * unit) = invert unit * invert (curry r); curry (r ? s) = curry r ? curry s
invert (invert (curry r)) * unit = curry r * unit; curry r * fork * join * unit = curry r * unit
"""

EXPRESSIONS = """
x ? y = y ? x; x ? x = x; x ? failed = x; x ? y = x; f (x ? y) = f x ? f y; const x y = x
(f ? g) x = f x ? g x; fst (x, y) = x; fork x = (x, x); seq x y = y; f $! x = f x; id x = x
(f . g) x = f (g x); x && y = y && x; not (x && y) = not x || not y; not (not x) = x; x + y = y + x
(x =:= y) &> z = (y =:= x) &> z; (x =:= x) &> y = y; (x =:= _) &> y = y; const x _ = x; _ = x
if x then y else y = y; f (if x then y else z) = if x then f y else f z; x = failed; x = y
map f (x ++ y) = map f x ++ map f y; x ++ [] = x; reverse (reverse x) = x; head (x : y) = x
length (map f x) = length x; map f (map g x) = map (f . g) x; invert f (f x) = x; f failed = failed
take (length x) x = x; replicate 2 x = [x, x]; filter f (filter f x) = filter f x; x <= (x + y) = z
x && False = False; (x, failed) = failed
"""

# Places for a side, which stands at `hole`.
CONTEXTS = """
curry hole * unit; curry hole; invert hole; hole * p; p * hole; hole / p; hole ? p; map hole
fork * (hole / p) * snd; hole p; curry (p * hole) * unit; fork * (hole / hole); seq hole p
"""


def entries(table):
    return table.strip().replace("\n", "; ").split("; ")


def laws(table):
    return [tuple(map(read, law.split(" = "))) for law in entries(table)]


RELATION_LAWS = laws(RELATIONS) + laws(FUNCTION_VALUES) * 3
EXPRESSION_LAWS = laws(EXPRESSIONS)
PLACES = [read(context) for context in entries(CONTEXTS)]


class Mismatch(Exception):
    pass


def function_type(arguments, result):
    return ("->", arguments[0], function_type(arguments[1:], result)) if arguments else result


def is_data(type_):
    return isinstance(type_, str) or type_[0] != "->" and all(map(is_data, type_[1:]))


def map_variables(type_, change):
    if isinstance(type_, str):
        return change(type_)
    return (type_[0], *(map_variables(argument, change) for argument in type_[1:]))


def constructors(type_):
    """The types of the fields of each constructor of a type."""
    values = dict(zip("ab", type_[1:]))
    return {name: [map_variables(field, values.get) for field in fields]
            for name, fields in DATA[type_[0]].items()}


class Unifier:
    def __init__(self):
        self.known, self.numbers = {}, itertools.count()

    def fresh(self, scheme):
        number = next(self.numbers)
        return map_variables(scheme, lambda name: f"{name}{number}")

    def resolve(self, type_, default=None):
        """`default()`, if it is given, settles each variable that is still open."""
        def value(name):
            if default and name not in self.known:
                self.known[name] = default()
            return self.resolve(self.known[name], default) if name in self.known else name
        return map_variables(type_, value)

    def unify(self, a, b):
        while a in self.known or b in self.known:
            a, b = self.known.get(a, a), self.known.get(b, b)
        if a == b:
            return
        if isinstance(a, str) or isinstance(b, str):
            name, value = (a, self.resolve(b)) if isinstance(a, str) else (b, self.resolve(a))
            if repr(name) in repr(value) or name[0] in "def" and not is_data(value):
                raise Mismatch
            self.known[name] = value
        elif a[0] != b[0]:
            raise Mismatch
        else:
            for pair in zip(a[1:], b[1:]):
                self.unify(*pair)

    def check(self, tree, type_, letters):
        """Gives a schema this type, and notes in `letters` the types that its letters need."""
        if tree[0] == "var" and tree[1] in prelude.TYPES:
            scheme = map_variables(prelude.TYPES[tree[1]], str.upper)  # At functions too.
            self.unify(self.fresh(scheme), type_)
        elif tree[0] == "var":
            self.unify(letters.setdefault(tree[1], self.fresh("a")), type_)
        elif tree[0] == "app":
            arguments = [self.fresh("a") for _ in tree[2]]
            self.check(tree[1], function_type(arguments, type_), letters)
            for part, own in zip(tree[2], arguments):
                self.check(part, own, letters)
        elif tree[0] == "con":
            name = next(name for name, family in DATA.items() if tree[1] in family)
            own = self.fresh((name, *{"[]": "a", "(,)": "ab"}.get(name, "")))
            self.unify(own, type_)
            for part, field in zip(tree[2], constructors(own)[tree[1]]):
                self.check(part, field, letters)
        elif tree[0] != "anonymous":
            for part, own in zip(tree[:0:-1], (type_, type_, BOOL)):
                self.check(part, own, letters)
