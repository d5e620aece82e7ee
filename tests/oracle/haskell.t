# alike and GHC agree on a random program; see "Haskell against GHC" in docs/contributing.md.
$ require ghc
$ require "$(ghc-pkg field QuickCheck import-dirs --simple-output 2>/dev/null || echo QuickCheck)"
$ require "$(ghc-pkg field mtl import-dirs --simple-output 2>/dev/null || echo mtl)"
$ python3 tests/oracle/haskell --seed 2 --count 200 | tee counts
200 claims: [..] proved, [..] refuted, [..] unknown, [..] evaluated, [..], 0 disagreements

# The agreement is not that of an alike that says nothing.
$ read -r _ _ proved _ refuted _ _ _ evaluated _ < <(tail -n 1 counts)
$ ((proved >= 30 && refuted >= 30 && evaluated >= 120))
