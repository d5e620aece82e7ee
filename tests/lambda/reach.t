# reduce --to: every row of theorem 29 of Nour's "Classical Combinatory Logic".
$ psi() { alike translate --lang ccl "$1" --to lsym; }
$ while IFS=: read -r from to; do
>     alike reduce --lang lsym "$(psi "$from")" --to "$(psi "($to)")" >path && grep -c '^yes, in [1-9]' path
> done <<'END' | xargs
> K u v:u
> S u v w:u w (v w)
> I u:u
> C u v * w:u w * v w
> w * C u v:u w * v w
> C (K u) I:u
> C I (K u):u
> P u v * Q1 w:u * w
> P u v * Q2 w:v * w
> Q1 w * P u v:w * u
> Q2 w * P u v:w * v
> END
1 1 1 1 1 1 1 1 1 1 1
$ alike reduce --lang lsym "$(psi 'C (K u) (K v)')" --to '\z. u * v'
yes, in [..] steps
[...]
-> [..]. u * v

# The other calculi. The path may have no steps, and binders may have other names.
$ alike reduce --lang ccl 'K u v' --to u
yes, in 1 step
K u v
-> [..] u
$ alike reduce --lang ccl 'K u v' --to v
no: the term has 2 reducts, counting itself, and the target is not among them
[1]
$ alike reduce --lang scm '(call/cc (lambda (k) (f (k 2))))' --to '(f (A 2))' | tail -n 1
-> beta-v    (f (A 2))
$ alike reduce --lang lam '\x. x' --to '\y. y'
yes, in 0 steps
\x. x
$ alike reduce --lang lam '\x. f x' --to f; alike reduce --lang lam '\x. f x' --to f --strategy beta-eta
no: the term has 1 reduct, counting itself, and the target is not among them
yes, in 1 step
\x. f x
-> eta       f

# A far normal form is found along the strategy.
$ alike reduce --lang lam '3 3' --to 27 | sed -n 1p
yes, in [..] steps

# A search that is cut short never says no.
$ alike reduce --lang lam '(\x. x x x) (\x. x x x)' --to a --budget 1000
unknown: the target is not among the reducts that were seen
alike: the budget of 1000 steps ran out (see --budget)
[3]
$ alike reduce --lang lam '(\x. x x x) (\x. x x x)' --to a --limit 3
unknown: the target is not among the reducts that were seen
alike: warning: the graph has more terms than the limit of 3 (see --limit)
[3]

# Each term of a file gets an answer.
$ printf 'b\n(\\x. x) a\n' >two.lam; alike reduce two.lam --to a
no: [..]
yes, in 1 step
[...]
[1]
$ alike reduce two.lam --to 'a )'; alike reduce two.lam --to a --all
<target>:1:3: error: unexpected ')'[..]
[...]
alike: error: --to shows one path, so it does not go with --all or --emit
[2]
