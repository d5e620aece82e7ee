# Programs that are easy to misread. GHC confirms the answers at the end.
$ cat >verdicts <<'EOF'
> alike check --budget 300000 --format json "$@" |
>   sed -E 's/.*"name": "([^"]*)".*"lazy": "([a-z]*)", "total": "([a-z]*)".*/\1 \2 \3/'
> EOF

# The fields of a record pattern are matched in the order written, wherever the pattern stands.
$ cat >Record.hs <<'EOF'
> module Record where
> data R = R {ra :: Bool, rb :: Bool} | S {rc :: R, rb :: Bool}
> f R {rb = True, ra = True} = True
> f _ = False
> g (R True True) = True
> g _ = False
> h (R a b) = b && a
> h _ = False
> {-# RULES "declared" forall r. f r = g r #-}
> {-# RULES "written" forall r. f r = h r #-}
> nested S {rb = True, rc = R {rb = True, ra = True}} = True
> nested _ = False
> prop_missing = not (f (R {rb = False}))
> prop_nested = not (nested (S undefined False) || nested (S (R undefined False) True))
> prop_generator = null [() | R {rb = True, ra = True} <- [R undefined False]]
> prop_guard | R {rb = True, ra = False} <- R undefined False = False | otherwise = True
> prop_binds = case R True False of R {rb = x, ra = y} -> y && not x
> EOF
$ sh verdicts Record.hs
declared refuted proved
written proved proved
prop_missing proved proved
prop_nested proved proved
prop_generator proved proved
prop_guard proved proved
prop_binds proved proved

# A literal keeps its characters: after a gap, and after a quote in a comment or a name.
$ { echo 'module Text where'
>   printf 'prop_gap = "a\\\n  \\\302\240b" /= "a b"\n'
>   printf 'prop_comment = {- 5" -} length "e\314\201" == 2\n'
>   printf 'prop_long = {-\n 5" -} length "e\314\201b" == 3\n'
>   printf "prop_character = {- \" -} '\302\240' == '\\\\160' {- \" -}\n"
>   printf "prop_prime = let n' = length in n'\"'e\314\201\" == 3\r\n"; } >Text.hs
$ sh verdicts Text.hs
prop_gap proved proved
prop_comment proved proved
prop_long proved proved
prop_character proved proved
prop_prime proved proved

# Each of these properties is false, because of what a pragma or the preprocessor does.
$ printf '{-# LANGUAGE CPP #-}\nmodule Tab where\n#\tdefine True False\nprop_a = True\n' >Tab.hs
$ printf '{-# LANGUAGE CPP #-}\nmodule Hid where\n{-\n#define True False\n-}\nprop_a = True\n' >Hid.hs
$ printf '{-# OPTIONS_GHC -cpp -DTrue=False #-}\nmodule Flag where\nprop_a = True\n' >Flag.hs
$ printf '{-# LANGUAGE CPP #-}\nmodule Join where\nprop_a = "a\\\n\\nb" == "anb"\n' >Join.hs
$ printf '{-# OPTIONS -cpp #-}\nmodule Cut where\nprop_a = False -- \\\n  || True\n' >Cut.hs
$ printf '{-# OPTIONS -XStrict #-}\nmodule Old where\nk x y = x\nprop_a = k True (undefined :: ())\n' >Old.hs
$ sh verdicts Tab.hs Hid.hs Flag.hs Join.hs Cut.hs Old.hs | uniq -c
      5 prop_a refuted refuted
      1 prop_a unknown unknown

# Pragmas that change nothing taint nothing.
$ printf '{-# LANGUAGE CPP #-}\n{-# OPTIONS -Wall #-}\n{-# OPTIONS_HADDOCK hide #-}\nmodule Calm where\nprop_a = True\n' >Calm.hs
$ sh verdicts Calm.hs
prop_a proved proved

# If one side of a disjunction crashes, QuickCheck tries the other.
$ cat >Or.hs <<'EOF'
> module Or where
> import Test.QuickCheck
> either' p q = p .||. q
> prop_or xs = head xs === head (xs :: [Bool]) .||. null xs
> prop_disjoin xs = disjoin [head xs || True, null xs]
> prop_called xs = either' (head xs || True) (null xs)
> prop_true b = b .||. not b
> prop_false xs = head xs .||. null xs
> EOF
$ sh verdicts --total Or.hs
prop_or untried unknown
prop_disjoin untried unknown
prop_called untried unknown
prop_true untried proved
prop_false refuted refuted
$ alike check Or.hs --only prop_false | grep 'xs  *='
       xs    = [False]

# An instance of Eq may lie in a module that cannot be found. A derived one is still known.
$ mkdir elsewhere
$ printf 'module Ty where\ndata T = T Int Int deriving Show\ndata U = U Int deriving (Eq, Show)\n' >Ty.hs
$ printf 'module In () where\nimport Ty\ninstance Eq T where T a _ == T b _ = a == b\n' >elsewhere/In.hs
$ cat >Orphan.hs <<'EOF'
> module Orphan where
> import Ty
> import In ()
> import Test.QuickCheck
> prop_same = T 1 2 === T 1 3
> prop_inside = [Just (T 1 2)] === [Just (T 1 3)]
> prop_test = T 1 2 == T 1 3
> prop_derived = U 1 === U 1
> EOF
$ sh verdicts Orphan.hs
prop_same unknown unknown
prop_inside unknown unknown
prop_test unknown unknown
prop_derived proved proved

# A file is a module only if its header says so.
$ mkdir -p Lib/Data
$ printf 'module Lib.Data.List where\nsort xs = xs\n' >Lib/Data/List.hs
$ printf 'module Lib.Core where\nimport Data.List\nprop_a xs = sort xs == (xs :: [Int])\n' >Lib/Core.hs
$ printf 'module Lib.Step where\nstep = id\n' >Lib/Step.hs
$ printf 'step = id\n' >Lib/Bare.hs
$ printf 'module Lib.Near where\nimport Step\nimport Bare\nprop_b b = step b == (b :: Bool)\n' >Lib/Near.hs
$ printf 'module Lib.Self where\nimport Self\nprop_c b = (b && b) == b\n' >Lib/Self.hs
$ sh verdicts Lib/Core.hs Lib/Near.hs Lib/Self.hs
prop_a refuted refuted
prop_b unknown unknown
prop_c refuted proved

# A name that an import may supply is no variable.
$ printf 'module Known where\nimport Data.Char\nimport Data.Ord\nimport Test.QuickCheck\n' >Known.hs
$ printf 'module Open where\nimport Elsewhere\n' >Open.hs
$ printf 'module Listed where\nimport Elsewhere (k)\nimport qualified Other\n' >Listed.hs
$ printf 'module Through (module Elsewhere) where\nimport Elsewhere\n' >Through.hs
$ echo 'import Through' >Via.hs
$ answer() { alike prove "$@" 2>/dev/null | head -n 1 | cut -d ' ' -f 1; }
> answer Known.hs 'generalCategory c = generalCategory c'
> answer Known.hs 'genericShrink x = []'
> answer Known.hs 'shrinkRealFrac x = []'
> answer Open.hs 'size m = 0'
> answer Via.hs 'size m = 0'
> answer Open.hs 'k = True'
> answer Listed.hs 'k = True'
> echo; answer Known.hs 'reverse items = items'
> answer Listed.hs 'reverse items = items'
> answer Open.hs 'forall items. reverse items = items'
> answer Open.hs 'xs ++ [] = xs'
unknown
unknown
unknown
unknown
unknown
unknown
unknown

refuted
refuted
refuted
proved

# An n+k pattern is no error, and in a binding it does not define (+).
$ cat >Plus.hs <<'EOF'
> {-# LANGUAGE Haskell98 #-}
> module Plus where
> down :: Int -> Int
> down (n + 1) = n
> n = 7 :: Int
> prop_argument = down 3 == 2
> prop_binding = let (n + 1) = 5 in n == (4 :: Int)
> prop_operator = let n + 1 = n in n + (1 :: Int) == 7
> EOF
$ alike check Plus.hs --total | grep -oE '(proved|refuted|reason:) .*'
reason: an n+k pattern is not supported yet (Plus.hs, line 4)
reason: an n+k pattern is not supported yet (Plus.hs, line 7)
proved   Plus.hs:8: prop_operator (total)

# Tokens that are easy to cut wrongly.
$ cat >Tokens.hs <<'EOF'
> module Tokens where
> {-# DEPRECATED old "not {- this" #-}
> {-# WARNING prop_notice "nor -} that" #-}
> old = True
> a•b = a && b
> prop_notice = old
> prop_control = "\^\" == "\28"
> prop_bullet = old•old
> prop_semicolons = do { if old; then "a"; else "b" } == "a"
> EOF
$ alike check Tokens.hs --total | tail -n 1
4 claims: 4 as stated

# Under -pgmL a literate file is not in GHC's format, and the other files are as ever.
$ mkdir readme && cat >readme/readme.cabal <<'EOF'
> name: readme
> executable readme
>   main-is: README.lhs
>   other-modules: Plain
>   ghc-options: -pgmL markdown-unlit
> EOF
$ printf '# Title\n\n> A "long\n> quote".\n\n```haskell\nprop_fenced = True\n```\n' >readme/README.lhs
$ printf 'module Plain where\nprop_plain = True\n' >readme/Plain.hs
$ alike check readme --total | grep -oE '(proved|error|reason:) .*'
proved   readme/Plain.hs:2: prop_plain (total)
reason: the option -pgmL is not supported yet (readme/README.lhs, line 1)

# A plugin may rewrite any module.
$ sed -i 's/-pgmL markdown-unlit/-fplugin=Rewriter/' readme/readme.cabal
$ alike check readme/Plain.hs --total | grep -oE '(proved|error|reason:) .*'
reason: the option -fplugin=Rewriter is not supported yet (readme/readme.cabal, line 5)

# The maximum of a map goes by max, which takes the second of two that tie.
$ cat >Ties.hs <<'EOF'
> module Ties where
> import qualified Data.IntMap as I
> import qualified Data.Map as M
> import Data.Semigroup
> tied = [(1 :: Int, [Arg () 'a']), (2, [Arg () 'b'])]
> tags xs = [c | Arg _ c <- xs]
> prop_map = tags (maximum (M.fromList tied) ++ minimum (M.fromList tied)) == "ba"
> prop_intMap = tags (maximum (I.fromList tied) ++ minimum (I.fromList tied)) == "ba"
> EOF
$ alike check Ties.hs --total | tail -n 1
2 claims: 2 as stated

$ require ghc
$ ghc -v0 -w Ties.hs -e 'prop_map && prop_intMap'
True
$ ghc -v0 -w Plus.hs -e 'and [prop_argument, prop_binding, prop_operator]'
True
$ ghc -v0 -w Tokens.hs -e 'and [prop_notice, prop_control, prop_bullet, prop_semicolons]'
True
$ ghc -v0 -w Record.hs -e 'and [prop_missing, prop_nested, prop_generator, prop_guard, prop_binds]'
True
$ ghc -v0 -w Text.hs -e 'and [prop_gap, prop_comment, prop_long, prop_character, prop_prime]'
True
$ for m in Tab Hid Flag Join Cut; do ghc -v0 -w $m.hs -e prop_a; done | uniq -c
      5 False
$ ghc -v0 -w Old.hs -e prop_a 2>&1 | grep -c Prelude.undefined
1
$ ghc -v0 -w Lib/Core.hs -e 'prop_a [1, 0]'
False
$ ghc -v0 -w -ielsewhere Or.hs Orphan.hs -e ':m + Orphan' \
>   -e 'mapM_ (\p -> quickCheck (once p)) [prop_or [], prop_disjoin [], prop_called [], prop_same, prop_inside]' | uniq -c
      5 +++ OK, passed 1 test.
