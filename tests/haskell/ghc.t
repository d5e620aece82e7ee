# The library and the language are as strict as GHC's: both evaluate every case of Partial.hs.
$ require runghc
$ grep -o '^case_\w*' tests/haskell/Partial.hs >names

$ { printf 'import Observe\nimport Partial\nmain = do\n'; sed 's/.*/  report "&" &/' names; } >Main.hs
$ runghc --ghc-arg=-itests/haskell Main.hs >expected

# One tuple holds all the cases, each after its name.
$ alike eval tests/haskell/Partial.hs --depth 100000 "($(sed 's/.*/"&", &,/' names) ())" |
>   sed -E 's/^\("(case_\w*)", /\1: /; s/, "(case_\w*)", /\n\1: /g; s/, \(\)\)$//' >actual
$ cut -d : -f 1 actual | cmp - names
$ diff expected actual | cut -c 1-200
