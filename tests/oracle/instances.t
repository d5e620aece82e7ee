# alike and GHC agree on the laws of mutated instances; see docs/contributing.md.
$ require ghc runghc
$ require "$(ghc-pkg field QuickCheck import-dirs --simple-output 2>/dev/null || echo QuickCheck)"
$ python3 -B tests/oracle/instances --seed 1 --count 16 | tee counts
[..] laws: [..] proved, [..] refuted, [..] unknown, 0 disagreements

# The agreement is not that of an alike that says nothing.
$ read -r _ _ proved _ refuted _ <counts
$ ((proved >= 100 && refuted >= 10))

# The terms for abstract types, for maps and sets, and for functions of newtypes paste too.
$ alike check --instances --budget 100000 --format json tests/haskell/{Abstract,Unlawful}.hs >report.json
[1]
$ tests/oracle/instances/confirm.py report.json >counts
$ read -r found _ confirmed _ <counts
$ ((found >= 45 && confirmed == found))

# A counterexample that is none is noticed.
$ sed 's/"right = [^"]*"/"right = left"/' report.json | grep -m 1 refuted >forged.json
$ tests/oracle/instances/confirm.py forged.json
tests/haskell/Abstract.hs:[..]: same
1 counterexamples: 0 confirmed
[1]
