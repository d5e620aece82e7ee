# The library is as strict as GHC's, function by function: both run the cases that library-cases makes
# from its signatures. This is a slice of them; docs/haskell-library.md says how to run all.
$ require runghc
$ cp tests/haskell/Probe.hs tests/haskell/RunCases.hs .
$ tests/haskell/library-cases 1 12 29
$ runghc --ghc-arg=-w RunCases.hs >expected
$ alike eval Cases.hs cases --depth 1000000 --timeout 0 >actual
$ tests/haskell/compare-cases expected actual
$ wc -l <expected | grep -c '^[1-9][0-9][0-9]$'
1
