$ echo 'import Prelude; law a: map id xs = xs;' >a.hll

# Output that is lost never exits 0.
$ alike --help >/dev/full
alike: error: cannot write standard output: No space left on device
[2]
$ alike check a.hll >/dev/full
alike: error: cannot write standard output: No space left on device
[2]
$ alike type map >&-
alike: error: cannot write standard output: Bad file descriptor
[2]
$ alike prove 'x = x' --certificate /dev/full
proved   x = x    for all x :: a
alike: error: cannot write /dev/full: No space left on device
[2]
$ alike type map -o missing/out
alike: error: cannot write missing/out: No such file or directory
[2]
$ alike eval 'repeat Z' --depth 50000 | head -c 4; echo " $((PIPESTATUS[0] != 0))"
Cons 1

# A file is replaced whole, or left alone.
$ echo old >out; alike type 'map Z' -o out 2>/dev/null; cat out
old
$ (ulimit -f 1; alike eval 'repeat Z' --depth 5000 -o out 2>&1 | cat); cat out; ls out*
alike: error: cannot write out: File too large
old
out

# Colour and progress are for terminals.
$ alike check a.hll --color | cat -v
^[[32mok  ^[[0m proved   a.hll:1: a
1 claim: 1 as stated
$ require script
$ on_terminal() { TERM=xterm script -qec "$1" /dev/null | tr -d '\r' | cat -v; }
$ on_terminal "alike prove 'x = x'"
^[[32mproved  ^[[0m x = x    for all x :: a
$ NO_COLOR=1 on_terminal "alike prove 'x = x'"; on_terminal "alike prove 'x = x' --color never"
proved   x = x    for all x :: a
proved   x = x    for all x :: a
$ cp tests/cli/slow.hll .; slow='alike check slow.hll --budget 999999999999 --timeout 0.3 --only slow'
$ on_terminal "$slow" | grep -c '\^\[\[K\[0/1\] slow.hll: slow'
1
$ $slow 2>&1 | grep -c $'[\r\033]'
0
[1]
