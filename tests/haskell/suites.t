# Each property of Testable.hs stands as its name says.
$ alike check tests/haskell/Testable.hs --total --budget 200000 >report
[1]
$ grep -c '^ok .*_ok ' report; grep -cE '^FAIL (refuted|proved) .*_no ' report; tail -n 1 report
18
17
35 claims: 18 as stated, 17 not as stated

$ cat >verdicts <<'END'
> alike check --all-tests --total --budget 200000 "$@" |
>   sed -nE 's/^(ok  |FAIL) ([a-z]+) +[^ ]+ (.*) \(total.*/\2 \3/p; s/^ *reason: /  /p'
> END

# A test is named by its groups, also where another definition holds them.
$ cat >Laws.hs <<'EOF'
> module Laws where
> prop_far b = b || not b
> EOF
$ cat >Tasty.hs <<'EOF'
> import Laws
> import Test.Tasty
> import Test.Tasty.ExpectedFailure (expectFail)
> import Test.Tasty.HUnit
> import Test.Tasty.QuickCheck as QC
> main = defaultMain $ testGroup "all" [lists, localOption (QuickCheckTests 9) bools]
> lists :: TestTree
> lists = testGroup "lists"
>   [ QC.testProperty "reverse" $ \xs -> reverse xs === (xs :: [Int])
>   , testProperty "twice" . withMaxSuccess 9 $ \xs -> not (null xs) ==> twice id xs == xs ++ none
>   , testProperty "named" unit
>   , testProperty "near" prop_near
>   , testProperty "near again" (withMaxSuccess 9 prop_near)
>   , testProperty "far" prop_far
>   , testCase "no property" $ unknown @?= 1
>   , expectFail $ testProperty "known to fail" False
>   ]
>   where
>     twice f = f . f
>     none, unknown :: [Int]
>     none = []
>     unknown = read "[]"
> bools = testProperties "bools" [("not", property $ \b -> not b /= b), ("id", property not)]
> unit xs = xs ++ [] === (xs :: [Bool])
> prop_near b = b == (b :: Bool)
> EOF
$ sh verdicts Tasty.hs
proved prop_near
refuted all/lists/reverse
proved all/lists/twice
proved all/lists/named
proved all/lists/far
proved all/bools/not
refuted all/bools/id
$ sh verdicts Tasty.hs Laws.hs | grep far
proved prop_far

# Without the flag they are counted, and change nothing.
$ alike check Tasty.hs Laws.hs --total 2>&1
alike: note: 5 properties are written in place in a test suite; --all-tests checks them too
ok   proved   Tasty.hs:25: prop_near (total)
ok   proved   Laws.hs:2: prop_far (total)
2 claims: 2 as stated

$ cat >Spec.hs <<'EOF'
> import Test.Hspec
> import Test.Hspec.QuickCheck
> import Test.QuickCheck
> main = hspec $ describe "top" $ do
>   let double xs = xs ++ xs :: [Bool]
>   context "prop" . modifyMaxSuccess (const 9) $ do
>     prop "shouldBe" $ \xs -> null (double xs) `shouldBe` null xs
>     prop "crash" $ \xs -> head xs `shouldBe` (head xs :: Bool)
>     prop "both" $ \b -> do
>       (b || True) `shouldBe` True
>       [b] `shouldSatisfy` (not . null)
>     prop "second" $ \b -> do
>       b `shouldNotBe` not b
>       [b] `shouldContain` [True]
>     xprop "pending" False
>   it "property" $ property $ \b -> b || not b
>   it "let" $ do
>     let yes = True
>     property $ \b -> (b && yes) == b
>   it "example" $ double [] `shouldBe` []
>   xdescribe "pending" $ prop "false" False
> EOF
$ sh verdicts Spec.hs
proved top/prop/shouldBe
refuted top/prop/crash
proved top/prop/both
refuted top/prop/second
proved top/property
proved top/let

# A local name is never taken for a top-level one, and a type is never guessed.
$ cat >Locals.hs <<'EOF'
> {-# LANGUAGE RecordWildCards, ScopedTypeVariables #-}
> import Data.Word
> import Test.Framework
> import Test.Framework.Providers.QuickCheck2
> import Test.QuickCheck
> data Setup = Setup {size :: Int}
> flag = True
> argument flag = testProperty "argument" flag
> through flag = let other = flag in testProperty "through" other
> inner flag = testProperty "inner" $ \flag -> flag || not flag
> hidden = testProperty "hidden" flag where flag = False
> each = [testProperty (show n) (n > 0) | n <- [1 :: Int ..]]
> wild Setup {..} = [testProperty "field" (const True size), testProperty "other" flag]
> shared = [testProperty "open" (n + n > n), testProperty "fixed" (n == (200 :: Word8))]
>   where n = 200
> typed :: forall a. (Arbitrary a, Show a, Eq a) => a -> Test
> typed _ = testProperty "typed" $ \(x :: a) y -> x == y
> own = testProperty "own" False where testProperty _ _ = ()
> main = do
>   quickCheck (\b -> b || not b)
>   mapM_ (quickCheckWith stdArgs) [not, const flag]
>   flag <- readLn
>   verboseCheck (flag :: Bool)
> EOF
$ sh verdicts Locals.hs
unknown argument
  the property depends on the local variable `flag`, which gets its value when the tests run (Locals.hs, line 8)
unknown through
  the property depends on the local variable `flag`, which gets its value when the tests run (Locals.hs, line 9)
proved inner
refuted hidden
unknown show n
  the property depends on the local variable `n`, which gets its value when the tests run (Locals.hs, line 12)
unknown field
  the property depends on local variables through a record wildcard (Locals.hs, line 13)
proved other
unknown open
  the property depends on a local constant whose type other code may settle; give it a signature (Locals.hs, line 15)
proved fixed
unknown typed
  the property depends on a type variable of the code around it (Locals.hs, line 17)
proved main/\b -> b || not b
refuted main/not
proved main/const flag
unknown main/flag :: Bool
  the property depends on the local variable `flag`, which gets its value when the tests run (Locals.hs, line 23)

# The properties of one list share a type.
$ cat >Shared.hs <<'EOF'
> import Test.QuickCheck
> same :: Eq a => a -> a -> Bool
> same x y = x == y
> main = do
>   let grows x = x + 1 > x
>   mapM_ quickCheck [\x y -> x == y, \() () -> True, same]
>   mapM_ quickCheck [grows, \x -> x == (x :: Double)]
>   mapM_ quickCheck [\a b -> a <= b, \a b -> a == b || a /= b]
> EOF
$ sh verdicts Shared.hs
proved main/\x y -> x == y
proved main/\() () -> True
proved main/same
unknown main/grows
  floating point is not supported yet (Shared.hs, line 5)
unknown main/\x -> x == (x :: Double)
  floating point is not supported yet (Shared.hs, line 7)
refuted main/\a b -> a <= b
proved main/\a b -> a == b || a /= b
