# QuickCheck agrees with the names of the properties in Testable.hs.
$ require runghc
$ require "$(ghc-pkg field QuickCheck import-dirs --simple-output 2>/dev/null || echo QuickCheck)"
$ grep -o '^prop_\w*' tests/haskell/Testable.hs | sort -u >names
$ cat >Main.hs <<'END'
> import Test.QuickCheck
> import Test.QuickCheck.Random (mkQCGen)
> import Testable
> try name p = do
>   result <- quickCheckWithResult stdArgs {chatty = False, replay = Just (mkQCGen 1, 0)} p
>   putStrLn (name ++ if isSuccess result then " ok" else " no")
> main = do
> END
$ sed 's/.*/  try "&" &/' names >>Main.hs
$ runghc --ghc-arg=-itests/haskell Main.hs | grep -cE '_(ok ok|no no)$'
35
