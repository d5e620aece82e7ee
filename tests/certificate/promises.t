# A stored proof may not bring its own promise of totality.
$ printf 'data Bool = False | True;\nlaw wrong: True = False;\n' >c.hll
$ mkdir cache; cat >cache/wrong-b84b44ddc082ab99.cert <<'EOF2'
> (alike-certificate 1)
> (data Bool 0 (False) (True))
> (data Void 0)
> (function bad Void bad promised-total)
> (theorem 1
>   (1 split (goal (= True False Bool)) (on bad Void)))
> (conclusion 1)
> EOF2
$ alike check c.hll --certificate cache
FAIL refuted  c.hll:2: wrong
[...]
[1]

# On its own the certificate is right, and names its promise.
$ alike verify cache/*.cert | tail -n 2
proved   True = False
  assuming that these terminate and cover every case: bad
