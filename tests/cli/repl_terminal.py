"""Drives alike repl on a pseudo-terminal, and prints a line for each thing that worked."""
import fcntl
import os
import pty
import select
import struct
import sys
import termios

PATIENCE = 60
PROMPT = "hll> "
UP, TAB, CONTROL_C, CONTROL_D = "\x1b[A", "\t", "\x03", "\x04"


class Terminal:
    def __init__(self, *arguments):
        self.process, self.master = pty.fork()
        if self.process == 0:
            fcntl.ioctl(0, termios.TIOCSWINSZ, struct.pack("4H", 24, 100, 0, 0))
            os.environ.update(TERM="vt100", HOME=os.getcwd(), LC_ALL="C",
                              XDG_STATE_HOME=os.path.abspath("state"))
            os.execvp("alike", ["alike", "repl", *arguments])
        self.unseen = b""
        self.expect(PROMPT)

    def expect(self, text):
        """Waits until the screen shows the text, and passes over it."""
        while text.encode() not in self.unseen:
            if not select.select([self.master], [], [], PATIENCE)[0]:
                sys.exit(f"expected {text!r}, after {self.unseen!r}")
            self.unseen += os.read(self.master, 4096)
        self.unseen = self.unseen.split(text.encode(), 1)[1]

    def is_busy(self):
        try:
            with open(f"/proc/{self.process}/stat", encoding="ascii") as status:
                return status.read().rsplit(") ", 1)[1][0] not in "SZ"
        except FileNotFoundError:
            return False

    def type(self, keys, *answers):
        """A prompt shows just before the editor takes the terminal, and an echo just before it
        reads again. It sees a Ctrl-C only while it reads, so this waits for both."""
        while termios.tcgetattr(self.master)[3] & termios.ICANON or self.is_busy():
            select.select([], [], [], 0.01)
        self.send(keys, *answers)

    def send(self, keys, *answers):
        os.write(self.master, keys.encode())
        for answer in answers:
            self.expect(answer)

    def leave(self, keys):
        self.type(keys)
        try:
            while os.read(self.master, 4096):
                pass
        except OSError:
            pass
        print("status", os.waitstatus_to_exitcode(os.waitpid(self.process, 0)[1]))


def main():
    terminal = Terminal("--timeout", "0", "--budget", "1000000000000")
    terminal.type("addTwo x =\r", "   | ")
    terminal.type(TAB + "S (S x)\r", "defined addTwo", PROMPT)
    print("an input of two lines")
    terminal.type(":ty" + TAB + "addT" + TAB + "\r", "Nat -> Nat", PROMPT)
    terminal.type("fold" + TAB, "foldl", "foldr", PROMPT + "fold")
    terminal.type("r plus 1 Nil\r", "S Z", PROMPT)
    print("completion")
    terminal.type("plus (1\r", "   | ")
    terminal.type("dropped", "dropped")
    terminal.type(CONTROL_C, PROMPT)
    print("Ctrl-C drops an input")
    # The warning about the variable comes as the search starts.
    terminal.type(":total (letrec c n = case leq n 1 of { True -> True; False -> c (case even n of"
                  " { True -> half n; False -> S (times 3 n) }) } in c (lenght xs)) = True\r",
                  "warning")
    terminal.send(CONTROL_C, "interrupted", PROMPT)
    terminal.type("addTwo 1\r", "S (S (S Z))", PROMPT)
    print("Ctrl-C stops only the search")
    terminal.type("(λx. x) True\r", "\nTrue", PROMPT)
    terminal.leave(CONTROL_D)

    terminal = Terminal()
    terminal.type(UP + "\r", "\nTrue", PROMPT)
    print("history from an earlier session")
    terminal.leave(":quit\r")


main()
