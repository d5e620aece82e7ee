$ require ../shared/corpus
$ hosc=../shared/corpus/hosc

# The paper's method proves its twelve laws, and nothing that is not a law.
$ alike check --method normalise --no-refute --format json ../shared/corpus/laws >verdicts
[3]
$ grep 'paper.hll' verdicts | grep -c '"lazy": *"proved"'
12
$ sed -n 's/^\(total law\|nonlaw\) \([A-Za-z0-9_]*\):.*/"\2"/p' ../shared/corpus/laws/*.hll >others
$ grep -Ff others verdicts | grep -c '"proved"'
0
[1]

$ for first in $hosc/eq/*1.hs; do
>   alike compare --method normalise $first ${first%1.hs}2.hs 2>/dev/null | grep -o ^proved
> done | uniq -c
     20 proved

$ mkdir claims
$ for file in $hosc/spec_eq/*.hs; do
>   name=${file##*/}
>   awk -F '\t' -v file=spec_eq/$name '$2 == file && $5 == "proved" { print "law " $1 ": " $3 ";" }' \
>     $hosc/claims.tsv | cat $file <(echo) - >claims/${name%.hs}.hll
> done
$ alike check --method normalise claims 2>/dev/null | tail -n 1
51 claims: 51 as stated

# The programs that are hardest for HOSC finish within the budget, and their residuals read back.
$ awk -F '\t' 'NR > 1 && ($3 == "timeout" || $3 + 0 > 10) { print $1 }' $hosc/programs.tsv |
> while read -r file; do
>   alike supercompile $hosc/$file 2>errors >residual.hll && ! grep 'ran out' errors &&
>   alike type residual.hll >/dev/null 2>&1 && echo finished
> done | uniq -c
     19 finished

# Level 2 leaves one loop, in which the constructor that cannot be the answer is gone.
$ for name in and_even_odd even_doubleAcc even_plus_xx or_even_odd; do
>   alike supercompile --level 2 $hosc/spec_hl/$name.in.hs | grep ' = \\'
> done
even1 = \n1 -> case n1 of { Z -> False; S x1 -> case x1 of { Z -> False; S x2 -> even1 x2; }; };
dAcc1 = \x1 -> case x1 of { Z -> True; S x2 -> dAcc1 x2; };
plus1 = \x1 -> case x1 of { Z -> True; S n -> case n of { Z -> True; S n1 -> plus1 n1; }; };
even1 = \n1 -> case n1 of { Z -> True; S x1 -> case x1 of { Z -> True; S x2 -> even1 x2; }; };

$ for file in $hosc/protocols/*.hs; do
>   alike prove $file --never False 2>/dev/null | grep -o ^proved
> done | uniq -c
     12 proved

# With one transition spoilt, each protocol has a run that ends in False.
$ plant() {
>   sed "$2" $hosc/protocols/$1_*.hs >bug.hs
>   alike prove bug.hs --never False 2>/dev/null | grep -o ^refuted || echo "$1 is not refuted"
> }
$ { plant 01 's/(add x d) Z (S v)/(add x d) d (S v)/'
>   plant 02 's/State i Z (S (add/State i modified (S (add/'
>   plant 03 's/Z (S s) (add m o)/Z (S s) (S (add m o))/'
>   plant 04 's/(add (S e) (add s m)) Z/(add (S e) (add s m)) m/'
>   plant 06 's/(add s e))) (S Z)/(add s e))) (S d)/'
>   plant 08 's/i1 d1 (S (S s)) e/i1 d (S (S s)) e/'
>   plant 09 's/i1 Z Z Z (S pR)/i1 Z eU Z (S pR)/'
>   plant 10 's/Z *-> State i1 sc sd (S d) e/S e1 -> State i1 sc sd (S d) e/'
>   plant 11 's/State Busy r Z i1/State NotBusy r Z i1/'
>   plant 12 's/State x21 (S x3)/State x2 (S x3)/'
>   plant 13 's/State Idle Yes n wS/State Idle No n wS/'
>   plant 15 's/State (S out) cs1 scs/State (S out) cs (S scs)/'
> } | uniq -c
     12 refuted
