"""Trees as Curry source text, with no more parentheses around operators than fixities ask for."""

FIXITIES = {
    ".": ("r", 9), "*": ("l", 7), "/": ("l", 6), "+": ("l", 6), ":": ("r", 5), "++": ("r", 5),
    "<+>": ("r", 5), "=:=": ("", 4), "<=": ("", 4), "<": ("", 4), "&&": ("r", 3), "||": ("r", 2),
    "?": ("r", 0), "&": ("r", 0), "&>": ("r", 0), "$": ("r", 0), "$!": ("r", 0), "seq": ("r", 0),
}
APPLIED, ATOM = 10, 11

HEADER = """\
infixr 5 <+>
data Colour = Red | Green | Blue
newtype Box a = Box a
data Tree = Leaf | Node Tree Flag Tree
data Void
type Flag = Bool
"""


def show_type(type_):
    name, arguments = type_[0], [show_type(argument) for argument in type_[1:]]
    forms = {"->": "({} -> {})", "(,)": "({}, {})", "[]": "[{}]"}
    if name in forms:
        return forms[name].format(*arguments)
    return f"({name} {' '.join(arguments)})" if arguments else name


def prefix(name):
    return name if name[0].isalpha() or name[0] in "(_[" else f"({name})"


def infix(name):
    return f"`{name}`" if name[0].isalpha() else name


def operation(name, left, right):
    side, level = FIXITIES[name]
    left, right = show(left, level + (side != "l")), show(right, level + (side != "r"))
    return f"{left} {infix(name)} {right}", level


def application(head, arguments):
    return " ".join([head] + [show(a, ATOM) for a in arguments]), APPLIED if arguments else ATOM


def construction(tree):
    _, name, arguments = tree
    if name == "(,)":
        return f"({show(arguments[0])}, {show(arguments[1])})", ATOM
    spine, end = [], tree
    while name in ("S", ":") and end[:2] == ("con", name):
        spine.append(end[2][0])
        end = end[2][-1]
    if spine and end[:2] == ("con", "Z"):
        return str(len(spine)), ATOM
    if spine and end[:2] == ("con", "[]"):
        return f"[{', '.join(map(show, spine))}]", ATOM
    return operation(name, *arguments) if name == ":" else application(name, arguments)


def show_locals(declarations):
    lines = []
    for kind, name, *rest in declarations:
        if kind == "free":
            lines.append(f"{name} free")
        elif kind == "value":
            lines.append(f"{show(name)} = {show(rest[0])}")
        elif kind == "function":
            lines += [show_rule(name, rule) for rule in rest[0]]
    return lines


def braces(lines):
    return f"{{ {'; '.join(lines)} }}"


def right_side(rule, equals, layout=False):
    """With `layout` the rule is at the top level, and its guards and locals get lines."""
    gap = "\n  " if layout else " "
    text = "".join(f"{gap}| {show(guard)} {equals} {show(body)}" if guard
                   else f" {equals} {show(body)}" for guard, body in rule[1])
    lines = show_locals(rule[2])
    block = "\n        ".join(lines) if layout else braces(lines)
    return f"{text}{gap}where {block}" if lines else text


def show_rule(name, rule, layout=False):
    if name in FIXITIES:
        left = f"{show(rule[0][0], APPLIED)} {name} {show(rule[0][1], APPLIED)}"
    else:
        left = application(name, rule[0])[0]
    return left + right_side(rule, "=", layout)


def text_and_level(tree):
    kind = tree[0]
    if kind in ("var", "bind"):
        return prefix(tree[1]), ATOM
    if kind == "anonymous":
        return "_", ATOM
    if kind == "as":
        return f"{tree[1]}@{show(tree[2], ATOM)}", APPLIED
    if kind == "con":
        return construction(tree)
    if kind == "choice":
        return operation("?", *tree[1:])
    if kind == "app":
        if tree[1][0] == "var" and tree[1][1] in FIXITIES and len(tree[2]) == 2:
            return operation(tree[1][1], *tree[2])
        return application(show(tree[1], APPLIED), tree[2])
    return f"({enclosed(*tree)})", ATOM


def enclosed(kind, first, second=None, third=None):
    if kind == "if":
        return f"if {show(first)} then {show(second)} else {show(third)}"
    if kind == "lambda":
        return "\\" + application("", first[0])[0] + right_side(first, "->")
    if kind == "let":
        return f"let {braces(show_locals(first))} in {show(second)}"
    if kind == "typed":
        return f"{show(first)} :: {show_type(second)}"
    if kind == "left":
        return f"{show(second, APPLIED)} {infix(first)}"
    if kind == "right":
        return f"{infix(first)} {show(second, APPLIED)}"
    alternatives = [show(rule[0][0]) + right_side(rule, "->") for rule in second]
    return f"{kind} {show(first)} of {braces(alternatives)}"


def show(tree, least=0):
    text, level = text_and_level(tree)
    return text if level >= least else f"({text})"


def show_claim(claim):
    binders = " ".join(f"({name} :: {show_type(t)})" for name, t in claim.variables.items())
    text = f"forall {binders}. " if claim.annotated and binders else ""
    if claim.premise:
        text += f"{show(claim.premise)} = True => "
    return f"{text}{show(claim.left)} = {show(claim.right)}"


def show_program(program, claims=()):
    lines = []
    for name, rules in program.operations.items():
        if name in program.signatures:
            lines.append(f"{prefix(name)} :: {show_type(program.signatures[name])}")
        lines += [show_rule(name, rule, layout=True) for rule in rules]
    lines += [f"law c{number}: {show_claim(claim)}" for number, claim in enumerate(claims)]
    return HEADER + "".join(line + "\n" for line in lines)
