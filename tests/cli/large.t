# A table with a row for each of many constructors keeps the order of its rows.
$ cat >Table.hs <<'EOF'
> module Table where
> data T = A | B | C | D | E | F | G | H Bool
> f :: T -> Bool -> Int
> f A True = 1
> f B _ = 2
> f A _ = 3
> f (H True) _ = 4
> f _ False = 5
> f C _ = 6
> f B _ = 7
> f (H b) _ = 8
> f E _ = 9
> f _ _ = 10
> EOF
$ alike eval Table.hs '[f t b | t <- [A, B, C, D, E, H True, H False], b <- [False, True]]' | tr -d ' '
[3,1,2,2,5,6,5,10,5,9,4,4,5,8]

# Size alone costs few steps.
$ for shape in 'definitions 3000' 'constructors 1000'; do
>     "$ALIKE_ROOT/benchmarks/generate" $shape >large.hll
>     alike check --budget 500000 large.hll | tail -n 1
> done
1 claim: 1 as stated
1 claim: 1 as stated

# The workers of a large batch are replaced as it goes on, and lose no claim.
$ "$ALIKE_ROOT/benchmarks/generate" width 2500 >large.hll
$ alike check -j 2 large.hll | tail -n 1
2500 claims: 2500 as stated
