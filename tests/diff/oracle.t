# diff and GHC agree on two versions of a random package; see docs/contributing.md.
$ require ghc
$ require "$(ghc-pkg field QuickCheck import-dirs --simple-output 2>/dev/null || echo QuickCheck)"
$ python3 tests/oracle/haskell --diff --seed 1 --count 40 | tee counts
40 claims: [..] unchanged, [..] proved, [..] refuted, [..], 0 disagreements

# The agreement is not that of a diff that says nothing.
$ read -r _ _ unchanged _ proved _ refuted _ < <(tail -n 1 counts)
$ ((unchanged >= 5 && proved >= 5 && refuted >= 2))
