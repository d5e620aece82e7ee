# A path is taken from the importing file, and a file that is reached twice is loaded once.
$ mkdir lib
$ echo 'data Nat = Z | S Nat; one = S Z; nonlaw idle: Z = Z;' >lib/nat.hll
$ echo 'import "nat.hll"; two = S one; same = Z;' >lib/two.hll
$ echo 'import "../lib/nat.hll"; alsoTwo = S (S Z); same = one;' >lib/also.hll
$ echo 'import "lib/two.hll"; import "lib/also.hll"; one = Z; law l: two = alsoTwo;' >main.hll
$ alike check main.hll
ok   proved   main.hll:1: l
1 claim: 1 as stated

# A file's own definition hides the imported one, though not from the imported file.
$ alike eval main.hll one
Z
$ alike eval main.hll two
S (S Z)

$ alike eval main.hll same
<term>:1:1: error: same is ambiguous: both lib/two.hll and lib/also.hll define it
[...]
[2]

$ echo 'import "b.hll";' >a.hll
$ echo 'import "a.hll";' >b.hll
$ alike type a.hll
b.hll:1:8: error: imports form a cycle: a.hll imports b.hll imports a.hll
[...]
[2]

$ echo 'import "gone.hll";' | alike type -
<stdin>:1:8: error: cannot import gone.hll: No such file or directory
[...]
[2]
$ echo 'import "lib";' | alike type -
<stdin>:1:8: error: cannot import lib: it is not a file
[...]
[2]
$ echo 'import Lists;' | alike type -
<stdin>:1:8: error: the built-in modules are Prelude and Integer; for a file, write import "Lists.hll"
[...]
[2]

# The prelude is in scope only if it is imported.
$ echo 'f = map;' | alike type -
<stdin>:1:5: error: the name map is not defined; `import Prelude;` would define it
[...]
[2]

$ alike check examples/hll | tail -n 1
22 claims: 22 as stated

# Claims wait in packed form for definitions that come later, and an error keeps its place.
$ printf 'import Prelude\nlaw a: twice id x = x\nlaw b: twice S (S Z) =\n  twice S Nil\ntwice f x = f (f x)\n' >later.hll
$ alike type later.hll 2>&1 | head -n 1
later.hll:4:11: error: this has type List a, but type Nat is expected
