# Lists of exports and imports: parts of types, re-exports, and pattern synonyms in a bundle.
$ cat >Shape.hs <<'EOF'
> {-# LANGUAGE PatternSynonyms, ViewPatterns #-}
> module Shape (Shape (Dot, Box, width, Square), Sized (..), pattern Flat, pattern Both, L.sort) where
> import qualified Data.List as L
> data Shape = Dot | Box {width, height :: Int} | Hidden deriving (Eq, Show)
> class Sized a where
>   infixr 5 <+>
>   size :: a -> Int
>   (<+>) :: a -> Int -> Int
>   x <+> n = size x + n
> instance Sized Shape where size s = case s of { Box w h -> w * h; _ -> 0 }
> pattern Square :: Int -> Shape
> pattern Square n <- (side -> Just n) where Square n = Box n n
> side (Box w h) | w == h = Just w
> side _ = Nothing
> pattern Flat w = Box w 0
> pattern Both :: a -> a -> [a]
> pattern Both x y <- x : y : _
> EOF
$ cat >Facade.hs <<'EOF'
> module Facade (module Facade, module X) where
> import Shape as X hiding (pattern Both)
> import qualified Data.Maybe as X
> unit = Square 1
> EOF
$ sed -i '1i {-# LANGUAGE PatternSynonyms #-}' Facade.hs
$ cat >Use.hs <<'EOF'
> {-# LANGUAGE PatternSynonyms, RecordWildCards, NamedFieldPuns, MultiWayIf, BangPatterns #-}
> module Use where
> import Facade (Shape (..), Sized (..), pattern Flat, unit, sort)
> import qualified Shape as S (pattern Both)
> import Prelude hiding (Maybe (..))
> data Maybe a = Just a | Nothing deriving Show
> data R = R {left, right :: Int} | L {left :: Int} deriving Show
> height = 7
> R {..} `plus` n = left + right + n
> (first, second : _) = (1, [first + 1])
> kind s = case s of { Square n -> n; Flat w -> - w; Box {..} -> width + height; _ -> 0 }
> sign n = if | n < 0 -> 'n' | let m = n * 2, m > 2 -> 'b' | otherwise -> 's'
> lazy = let ~(a, _) = undefined; !b = 1 in b
> result =
>   ( map kind [unit, Flat 3, Box 1 2, Dot], unit <+> Square 2 <+> 1, [y | S.Both _ y <- [[1], [2, 3]]]
>   , let left = 1; right = 2 in R {..} `plus` 3, map (\r -> r {left = 0}) [R 1 2, L 3]
>   , (second, lazy, map sign [-1, 1, 2], sort [2, 1], do { Just x <- [Nothing, Just 1]; [x, x] }) )
> EOF
$ alike eval Use.hs 'show result'
"([1,-3,8,0],6,[3],6,[R {left = 0, right = 2},L {left = 0}],(2,1,\"nsb\",[1,2],[1,1]))"

# What a list leaves out is not in scope.
$ echo 'import Facade' >Plain.hs
$ for name in Hidden Both Facade.height X.unit; do alike eval Plain.hs "$name" 2>&1 | head -n 1; done
<term>:1:1: error: Hidden is not in scope
<term>:1:1: error: Both is not in scope
<term>:1:1: error: Facade.height is not in scope
<term>:1:1: error: X.unit is not in scope
$ wrong() { printf '%s\n' "$@" >Wrong.hs; alike type Wrong.hs 2>&1 | grep -E 'error:|warning:'; }
> printf 'module Small (small) where\nsmall = 1\nlarge = 2\n' >Small.hs
> wrong 'import Small (large)'
> wrong 'module Wrong (absent) where'
> wrong 'import Facade' 'instance Sized Bool where sise _ = 1'
> wrong 'f 0 = 1' 'g = 2' 'f n = n'
> wrong 'import Small' 'f = smal'
Wrong.hs:1:15: error: Small does not export large
Wrong.hs:1:15: error: absent is not in scope
Wrong.hs:2:27: warning: sise is not a method of the class Sized; GHC would reject this[..]
Wrong.hs:3:1: error: f is already defined, on line 1
Wrong.hs:2:5: error: smal is not in scope; did you mean small?

# A name that we lack taints what uses it, and the reason says where it comes from.
$ cat >Lacking.hs <<'EOF'
> import Data.List (unsnoc)
> import Text.Pretty (Doc (..), render)
> import qualified Far.Away as F
> import Near.By hiding (width)
> a = unsnoc
> b = render
> c = F.x
> d = height
> e = width
> f = readFile
> g xs = if null xs then error (render F.empty) else head xs
> EOF
$ alike type Lacking.hs
-- a: `unsnoc` of `Data.List` is not supported yet (Lacking.hs, line 1)
-- b: `render`, from the unknown import Text.Pretty on line 2, is not supported yet (Lacking.hs, line 2)
-- c: `x`, from the unknown import Far.Away on line 3, is not supported yet (Lacking.hs, line 7)
-- d: `height`, from the unknown import Text.Pretty on line 2 or the unknown import Near.By on line 4, is not supported yet (Lacking.hs, line 8)
-- e: `width`, from the unknown import Text.Pretty on line 2, is not supported yet (Lacking.hs, line 9)
-- f: `readFile` of `Prelude` is not supported yet
g :: [a] -> a

# A boot file and another package's module are unknown, and make no cycle.
$ printf 'module Odd where\nimport {-# SOURCE #-} Even (even0)\nodd0 = even0\n' >Odd.hs
$ printf 'module Even where\nimport Odd\neven0 = odd0\n' >Even.hs
$ alike type Even.hs
-- even0: `even0`, from the unknown import Even on line 2, is not supported yet (Odd.hs, line 2)
$ mkdir Data; printf 'module Data.List where\nimport qualified "base" Data.List as L\nsort = L.nub "aba"\n' >Data/List.hs
$ alike eval Data/List.hs sort; rm -r Data
"ab"

# A claim on its own may be a property.
$ printf 'import Test.QuickCheck\nprop_twice xs = xs ++ xs === (xs :: [Bool])\n' >Twice.hs
$ for claim in 'prop_twice xs' 'a && b ==> b .&&. a' 'b =/= not b'; do
>   alike prove Twice.hs "$claim" --total | head -n 1 | cut -d ' ' -f 1; done
refuted
proved
proved

$ require ghc
$ ghc -v0 -w Use.hs -e 'show result'
"([1,-3,8,0],6,[3],6,[R {left = 0, right = 2},L {left = 0}],(2,1,\"nsb\",[1,2],[1,1]))"
