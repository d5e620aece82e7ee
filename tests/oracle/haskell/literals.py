"""Numbers, characters and strings, each in one of its many spellings."""

from datatypes import BOUNDS, CHAR, INT
from syntax import Aligned, Node, one_of

NAMED = {"\n": ["\\n", "\\LF", "\\^J"], "\t": ["\\t", "\\HT"], "\0": ["\\NUL", "\\^@"],
         "\x01": ["\\SOH", "\\^A"], "\x0e": ["\\SO"], "\x7f": ["\\DEL"], " ": ["\\SP"],
         "\\": ["\\\\"], '"': ['\\"'], "'": ["\\'"]}
# Some are what a reader might take for a comment, or might normalise outside a literal.
PIECES = [*"aab1H", *NAMED, "--", "{-", "-}", "\u00a0", "e\u0301", "\u00e9", "\u03bb", "\u2192",
          "\u2019", "\u2212", "\U0001d538"]
COMMENTS = ["", "", "", '{- 5" -} ', "{- it's {- nested -} -} "]


def spell_number(random, n):
    digits = random.choice(["{}"] * 8 + ["0x{:x}", "0X{:X}", "0o{:o}", "0{}"]).format(abs(n))
    return f"(-{digits})" if n < 0 else digits


def number(random, type_, edges):
    """A small number or, if `edges`, often one at the end of a type's range."""
    low, high = BOUNDS.get(type_, BOUNDS[INT])
    n = random.choice([0, 0, 1, 1, 2, 3, 7, max(low, -1), max(low, -2)])
    if edges and random.random() < 0.5:
        n = random.choice([low, low + 1, high - 1, high, high, high + 1, high // 2 + 1])
    return one_of(random, [spell_number(random, m) for m in (n, n, n + 1)], weight=1)


def spell_character(random, c, quote):
    plain = c >= " " and c not in (quote, "\\", "\x7f")
    if plain and random.random() < 0.8:
        return c
    return random.choice([f"\\{ord(c)}", f"\\x{ord(c):x}", f"\\o{ord(c):o}"] + NAMED.get(c, []) * 3)


def spell_string(random, text):
    comment, lines = random.choice(COMMENTS), ['"']
    for c in text:
        if random.random() < 0.15:
            lines[-1] += "\\"
            lines.append("  \\")
        spelt = spell_character(random, c, '"')
        lines[-1] += spelt + "\\&" * (len(spelt) > 2 or spelt[1:].isdigit())
    lines[-1] += '"'
    return Node("(", comment, Aligned(*lines), ")") if comment else Aligned(*lines)


def text(random, type_):
    """A character or a string."""
    if type_ == CHAR:
        characters = [random.choice(PIECES)[0] for _ in range(2)]
        return one_of(random, ["'" + spell_character(random, c, "'") + "'" for c in characters], 1)
    value = "".join(random.choices(PIECES, k=random.randint(0, 4)))
    return Node(spell_string(random, value), vary=lambda: spell_string(random, value), weight=4)
