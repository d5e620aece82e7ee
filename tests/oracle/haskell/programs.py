"""Whole programs: shared types and helpers, and modules of claims, each with a theme."""

import dataclasses
import itertools
from random import Random

import claims
import classes
import datatypes
import extensions
import library
import terms
from datatypes import BOOL, BOUNDS, INT, INTEGER, STRING
from syntax import Node

EXTENSIONS = "{-# LANGUAGE BangPatterns, LambdaCase, ScopedTypeVariables, TupleSections #-}"
IMPORTS = ["Data.Char", "Data.Either", "Data.Function", "Data.List", "Data.Maybe",
           "Data.Ord (comparing)", "Data.Tuple", "Test.QuickCheck", "Shared.Types"]
# No two of these, or of the Prelude's arithmetic, clash in a chain.
FIXITIES = ["infixl 6", "infixl 7", "infixr 5", "infixr 8", "infixl 4", "infixl"]
OPERATORS = ["<+>", "|-", "`minus`"]
# Each changes the meaning of ordinary code.
PRAGMAS = ["{-# LANGUAGE Strict #-}", "{-# language Strict #-}", "{-#LANGUAGE\n  Strict#-}",
           "{-# OPTIONS_GHC -XStrict #-}", "{-# OPTIONS -XStrict #-}",
           "{-# options -w -XStrict #-}"]
DIRECTIVES = ["#define", "# define", "#\tdefine"]
# GHC is told of this folder, and alike is not.
HIDDEN = "hidden"


@dataclasses.dataclass
class Module:
    name: str
    claims: list
    wraps: bool  # whether its arithmetic is likely to overflow

    @property
    def path(self):
        return self.name.replace(".", "/") + ".hs"


class Program:
    def __init__(self, seed, count, themes):
        self.random = Random(seed)
        self.files, self.modules = {}, []
        self.declared = datatypes.declarations(self.random)
        standard = library.parse(library.STANDARD)
        self.scope = terms.Scope(self.random, self.declared, standard, OPERATORS)
        self.write("Shared.Types", ["type Bits = [Bool]", "type Many a = [a]",
                                    *[data.declaration() for data in self.declared]])
        self.helpers()
        total, share = sum(THEMES[name][1] for name in themes), 0
        for name in themes:
            theme, weight = THEMES[name]
            before, share = share, share + weight
            theme(self, count * share // total - count * before // total)

    def write(self, name, lines, exports="", pragmas="", folder=""):
        text = "\n".join([pragmas, f"module {name} {exports}where", *lines, ""])
        self.files[folder + name.replace(".", "/") + ".hs"] = text

    def helpers(self):
        """Two modules with functions of the same names, which only the imports tell apart."""
        types = [datatypes.function([self.scope.new_type()], result) for result in (BOOL, INT)]
        for module in ("Shared.One", "Shared.Two"):
            lines = [f"import {name}" for name in IMPORTS]
            for operator in OPERATORS:
                lines += [f"{self.random.choice(FIXITIES)} {operator}",
                          f"a {operator} b = {self.random.randint(2, 3)} * a - b :: Int"]
            for i, type_ in enumerate(types):
                clauses = Node(*terms.equations(self.scope, [type_[1]], type_[2], 1))
                lines.append(claims.definition(f"helper{i}", type_, clauses))
            self.write(module, lines, "(helper0, helper1, (<+>), (|-), minus) ", EXTENSIONS)
        entries = [library.entry(type_, [f"{prefix}helper{i}" for prefix in ("", "One.", "Two.")])
                   for i, type_ in enumerate(types)]
        self.scope = self.changed(library=self.scope.library + entries,
                                  operators=OPERATORS + ["One.<+>", "`Two.minus`"])

    def changed(self, **changes):
        return dataclasses.replace(self.scope, **changes)

    def stressing(self, table, weight=60, **changes):
        """A scope whose terms use each of these library entries `weight` times as often."""
        entries = library.parse(table)
        return self.changed(library=self.scope.library + entries * weight, **changes)

    def add(self, name, scope, count, imports=(), pragmas="", lines=(), **shape):
        if count == 0:
            return
        first, second = self.random.sample(["One", "Two"], 2)
        imports = [*IMPORTS, *imports, f"Shared.{first} hiding (helper1)",
                   f"Shared.{second} (helper1)", "qualified Shared.One as One",
                   "qualified Shared.Two as Two"]
        made = [claims.claim(scope, **shape) for _ in range(count)]
        body = [*[f"import {i}" for i in imports], *lines, *["\n" + claim.source for claim in made]]
        self.write(name, body, pragmas=f"{EXTENSIONS}\n{pragmas}")
        self.modules.append(Module(name, made, scope.edges))


def plain(program, count):
    program.add("Plain", program.scope, count)


def records(program, count):
    simple = [datatypes.RECORD, datatypes.RECORD, datatypes.SHAPE, datatypes.WRAPPER, BOOL]
    program.add("Records", program.changed(simple=simple), count)


def strings(program, count):
    program.add("Strings", program.changed(simple=[STRING, STRING, datatypes.CHAR]), count)


def edge_tests(type_):
    """Tests of which each holds either of unbounded integers or of this type, but not of both."""
    name, (low, high) = type_[0], BOUNDS[type_]
    tests = [f"(2 ^ {high.bit_length()} :: {name}) > 0", f"({high} + 1 :: {name}) == ({low})",
             f"fromInteger (2 ^ 64) == (0 :: {name})", f"({high + 1} :: {name}) > 0",
             f"toInteger (fromIntegral (fromEnum $2 + {high} * 2) :: {name}) > {high}",
             f"toInteger (({low}) - 1 :: {name}) == {high}"]
    return [f"property ({test})" for test in tests]


def widths(program, count):
    """Bounded integers at their edges: Int apart, since it needs no import."""
    sized = program.random.sample(sorted(BOUNDS), 2)
    for name, types, share in (("Int", [INT], count // 2), ("Sized", sized, -(-count // 2))):
        imports = ["Data.Int", "Data.Word"] if name == "Sized" else []
        scope = program.changed(simple=types * 2 + [INTEGER, BOOL], edges=True)
        program.add(f"Widths.{name}", scope, share // 2, imports)
        program.add(f"Widths.{name}Edges", program.changed(simple=[BOOL], edges=True),
                    -(-share // 2), imports, forms=edge_tests(types[0]))


def pragmas(program, count):
    """A module for each claim, whose meaning a pragma or the preprocessor changes."""
    scope = program.changed(simple=[BOOL, datatypes.COLOUR])
    spellings = program.random.sample(PRAGMAS + DIRECTIVES, len(PRAGMAS + DIRECTIVES))
    for i, spelling in zip(range(count), itertools.cycle(spellings)):
        if spelling in PRAGMAS:
            program.add(f"Pragmas.Strict{i}", scope, 1, (), spelling, [f"keep{i} x y = x"],
                        forms=[f"keep{i} ($0 == $1) undefined === True"])
        else:
            program.write(f"Pragmas.Macro{i}", [f"{spelling} True False", "truth = True"],
                          pragmas="{-# LANGUAGE CPP #-}")
            program.add(f"Pragmas.Directive{i}", scope, 1, [f"Pragmas.Macro{i}"],
                        forms=["($0 == $1) === truth"])


def instances(program, count):
    """A type whose instances are in a module that alike cannot find."""
    lines = ["import Shared.Types", "instance Eq Keyed where Keyed a _ == Keyed b _ = a == b",
             "instance Ord Keyed where compare (Keyed a _) (Keyed b _) = compare a b"]
    program.write("Orphans", lines, folder=HIDDEN + "/")
    forms = ["Keyed ($0) True === Keyed ($1) $2", "[Keyed ($0) $2] === [Keyed ($1) False]",
             "property (Keyed ($0) True <= Keyed ($1) $2)"]
    scope = program.changed(simple=[BOOL])
    program.add("Instances", scope, count, ["Orphans ()"], result=BOOL, forms=forms)


def neighbours(program, count):
    """Files beside a module that have the paths of its imports, but are other modules."""
    program.write("Near.Data.Bool", ["bool a b c = if c then a else b"])
    program.write("Near.Step", ["step b = b && True"])
    program.write("Step", ["step b = not b"], folder=program.random.choice(["", HIDDEN + "/"]))
    table = "a -> a -> Bool -> a :: bool; if $2 then $0 else $1\nBool -> Bool :: step; id; not"
    scope = program.stressing(table, simple=[BOOL, INT])
    program.add("Near.Claims", scope, count, ["Data.Bool", "Step"])


def overloading(program, count):
    """Classes of the module's own, and written instances of the standard ones."""
    lines = classes.chosen(program.random, classes.DECLARATIONS)
    lines += classes.simple_instances(program.scope)
    program.add("Overloading", program.stressing(classes.ENTRIES, 15), count, lines=lines)


def monads(program, count):
    state = program.random.choice(["Control.Monad.State", "Control.Monad.State.Strict"])
    imports = ["Control.Applicative", "Control.Monad", "Control.Monad.Except",
               "Control.Monad.Reader", state,
               "Control.Monad.Writer (execWriter, runWriter, tell, writer)"]
    scope = program.stressing(classes.MONAD_ENTRIES, 15, sugar=frozenset(["do"]))
    lines = classes.chosen(program.random, classes.MONADS)
    program.add("Monads", scope, count, imports, lines=lines)


def extended(program, count):
    """A module for each group of extensions."""
    sugar = frozenset(["MultiWayIf", "ViewPatterns"])
    features = program.random.sample(extensions.FEATURES, len(extensions.FEATURES))
    for i, feature in enumerate(features):
        program.add(f"Extended.Group{i}", program.stressing(feature.entries, sugar=sugar),
                    len(range(i, count, len(features))), extensions.IMPORTS,
                    f"{{-# LANGUAGE MultiWayIf, ViewPatterns, {feature.pragmas} #-}}",
                    classes.chosen(program.random, feature.declarations))


# Each theme, and its share of the claims.
THEMES = {theme.__name__: (theme, share) for theme, share in [
    (plain, 10), (records, 3), (strings, 2), (widths, 3), (pragmas, 1),
    (instances, 1), (neighbours, 1), (overloading, 4), (monads, 4), (extended, 5)]}
