"""Command-line tests: commands with the output that they must print.

docs/contributing.md describes the format.
"""

import dataclasses
import re
import shlex

PRELUDE = """
exec 2>&1 </dev/null
require() {
    for needed; do
        [ -e "$needed" ] || command -v "$needed" >/dev/null || { echo "needs $needed"; exit 77; }
    done
}
"""
SKIP_STATUS = 77
MARK = "\x1ftranscript"
TIMING = re.compile(r'\b\d+(\.\d+)?(?= (ms|s)\b)|(?<="ms":) ?[\d.e+-]+|(?<= time=")[\d.]+')


@dataclasses.dataclass
class Step:
    line: int
    command: str
    expected: list = dataclasses.field(default_factory=list)

    def accepts(self, lines):
        def pattern(line):
            if line == "[...]":
                return r"(?:.*\n)*?"
            return ".*".join(map(re.escape, line.split("[..]"))) + r"\n"

        wanted = "".join(pattern(comparable(line)) for line in self.expected)
        return re.fullmatch(wanted, "".join(comparable(line) + "\n" for line in lines)) is not None


def comparable(line):
    return TIMING.sub("0", line).rstrip()


def parse_session(numbered_lines):
    steps = []
    for number, line in numbered_lines:
        if line.startswith("$ "):
            steps.append(Step(number, line[2:]))
        elif steps and not steps[-1].expected and (line == ">" or line.startswith("> ")):
            steps[-1].command += "\n" + line[2:]
        elif steps:
            steps[-1].expected.append(line)
    for step in steps:
        while step.expected and re.match(r"#|\s*$", step.expected[-1]):
            step.expected.pop()
    return steps


def parse_markdown(numbered_lines):
    steps = []
    for number, line in numbered_lines:
        if hidden := re.fullmatch(r"<!-- \$ (.*) -->", line):
            steps.append(Step(number, hidden[1]))
        elif line.startswith("```"):
            block = list(iter_block(numbered_lines))
            if line == "```console":
                steps += parse_session(block)
            elif named := re.search(r" file=(\S+)", line):
                text = "".join(content + "\n" for _, content in block)
                steps.append(Step(number, f"printf %s {shlex.quote(text)} >{named[1]}"))
    return steps


def iter_block(numbered_lines):
    for number, line in numbered_lines:
        if line == "```":
            return
        yield number, line


def parse(path):
    numbered_lines = enumerate(path.read_text(encoding="utf-8").split("\n"), 1)
    return (parse_markdown if path.suffix == ".md" else parse_session)(numbered_lines)


def script(steps):
    """One Bash script for all the steps, which marks the end and the status of each."""
    end = f"\ntranscript_status=$?; echo \"{MARK} $transcript_status\"; (exit $transcript_status)\n"
    return PRELUDE + "".join(step.command + end for step in steps)


def split_output(output):
    """The lines of each step that finished, and whatever was printed after the last of them."""
    *pieces, rest = re.split(MARK + r" (\d+)\n", output)
    results = []
    for text, status in zip(pieces[::2], pieces[1::2]):
        lines = text.rstrip().split("\n") if text.strip() else []
        results.append(lines + ([f"[{status}]"] if status != "0" else []))
    return results, rest
