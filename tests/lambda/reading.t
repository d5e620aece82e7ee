# One term a line. A bracket, a let or more indentation continues it.
$ cat >lines.lam <<'END'
> (\x. x) a
> (\x. x)
>   b
> (f
> c)
> let i = \x. x;
> j = i
> in j d
> λx é. é {- a comment -} x  -- and another
> END
$ alike reduce lines.lam
a
b
f c
d
\x. \é. é x

# A definition runs to its semicolon, or to the end of its line if it has none.
$ printf 'pair = \\a b f. f a\nb;\ni = \\x. x\nlaw = i\npair law total\n' | alike reduce --lang lam -
\f. f (\x. x) total

$ alike reduce --lang lam '\x. (y'
<term>:1:7: error: unexpected end of input; expected a term
   1 | \x. (y
     |       ^
[2]
$ printf 'i = \\x. x;\ni = \\y. y;\n' >twice.lam; alike type twice.lam
twice.lam:2:1: error: 'i' is defined already, on line 1
   2 | i = \y. y;
     | ^
[2]
$ printf '(\\x. x) y = y;\n' >equation.lam; alike type equation.lam
equation.lam:1:1: error: only a name can be defined; to state an equation, make it a law
   1 | (\x. x) y = y;
     | ^~~~~~~~~
[2]
$ printf 'data T = A | B T;\ncase x of { A -> x; B -> x }\n' >fields.lam; alike eval fields.lam
fields.lam:2:21: error: 'B' has 1 field, not 0
   2 | case x of { A -> x; B -> x }
     |                     ^
[2]
$ printf 'data T = A | B;\ndata U = A;\n' >again.lam; alike type again.lam
again.lam:2:10: error: 'A' is a constructor already
   2 | data U = A;
     |          ^
[2]
$ printf 'data T = A Int;\nlaw l: forall t : T. t = t;\n' >opaque.lam; alike translate opaque.lam --to hll
opaque.lam:2:19: error: a law ranges over declared data types, and 'Int' is not one
   2 | law l: forall t : T. t = t;
     |                   ^
[2]
$ printf 'import "missing.hll";\n' >import.lam; alike type import.lam
import.lam:1:8: error: cannot import missing.hll: No such file or directory
   1 | import "missing.hll";
     |        ^~~~~~~~~~~~~
[2]
$ alike reduce --lang lam 'x y' --strategy fast
alike: error: unknown strategy 'fast': expected normal, applicative, head, weak-head or beta-eta
[2]
$ alike prove --lang lam 'x y'
<claim>:1:1: error: expected one claim of the form M = N
   1 | x y
     | ^~~
[2]

# Deep input works, and sharing cannot make it endless.
$ python3 -c "print('data Nat = Z | S Nat;', 'S (' * 100000 + 'Z' + ')' * 100000)" >deep.lam
$ alike eval deep.lam | tr -cd S | wc -c
100000
$ python3 -c "print('x' + ('[x := ' + 'x ' * 300 + ']') * 9)" | alike reduce --lang lam - 2>&1 | head -n 1
<stdin>:1:1: error: written out in full, this term has over 20000000 symbols

# A numeral that is too long is not taken for a free variable.
$ alike prove --lang lambda '0000001 = 1'
<claim>:1:1: error: a numeral has at most 6 digits
   1 | 0000001 = 1
     | ^~~~~~~
[2]

# Without a dot a lambda binds one name, and with one it binds them all.
$ printf '%s\n' '\x\y.x' '\x x y' '\f\x f (f x)' '\x y. x' '\x -- the body:' 'x' '\x y \z. z' >dots.lam
$ alike reduce dots.lam
\x. \y. x
\x. x y
\f. \x. f (f x)
\x. \y. x
\x. x
\x. y (\z. z)

# A keyword that a file binds is a name.
$ alike reduce --lang lam 'let case = \data. data a in case f'
f a

# A let that mentions its own name warns once, but not of a binder that hides the name.
$ alike reduce --lang lam '(\x. let x = f x x; g = \g. g in g x) a'
<term>:1:16: warning: a let does not recur, so this 'x' is the outer one (see --recursive-let)
[...]
f a a
$ alike reduce --lang lam 'let g = \g. g in g a'
a
$ alike reduce --lang lam --recursive-let 'let k = a; ones = \p. p k ones in ones (\h t. t (\h t. h))'
a
$ alike prove --lang lam --recursive-let 'let x = f x in x = (\x. f (x x)) (\x. f (x x))' | sed -n 1p
proved   [..]

# A forall whose variables do not occur changes nothing.
$ alike prove <(echo 'data Nat = Z | S Nat;') --lang lam 'forall n : Nat. (\y. f y) = f'
proved   (\y. f y) = f
  equality: beta-eta conversion
