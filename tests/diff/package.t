# What a change to a Haskell package reaches. Each `edit` lists the claims that are not unchanged.
$ . tests/diff/versions.sh
$ old shop.cabal <<'EOF'
> name: shop
> version: 1
> library
>   hs-source-dirs: src
>   exposed-modules: Shop, Shapes
>   other-modules: Shop.Util
>   build-depends: base, text
> EOF
$ old src/Shop/Util.hs <<'EOF'
> module Shop.Util where
> infixl 6 <+>
> (<+>) :: Integer -> Integer -> Integer
> a <+> b = a - b
> double :: Integer -> Integer
> double n = n + n
> rev :: [a] -> [a]
> rev [] = []
> rev (x : xs) = rev xs ++ [x]
> type Count = Integer
> EOF
$ old src/Shop.hs <<'EOF'
> module Shop (chain, quadruple, palindrome, double, sorted, greet, wraps, limit, tally, pick, first) where
> import Shop.Util
> import Data.List (sort)
> import qualified Data.Text as T
> import qualified Data.Map as M
> chain :: Integer -> Integer
> chain n = n <+> 1 <+> 2
> quadruple :: Count -> Count
> quadruple = twice
> twice n = double (double n)
> palindrome :: Eq a => [a] -> Bool
> palindrome xs = rev xs == xs
> sorted :: [Bool] -> [Bool]
> sorted = sort
> greet :: T.Text -> IO ()
> greet name = print (T.toUpper name, rev "x")
> wraps :: Bool
> wraps = top + 1 > top where top = 9223372036854775807 :: Integer
> limit = 5
> tally :: [Bool] -> Int
> tally xs = length xs + limit
> pick :: Bool -> Bool -> Bool
> pick True _ = True
> pick _ True = True
> pick _ _ = False
> first :: MonadFail m => m [a] -> m a
> first m = do
>   (x : _) <- m
>   return x
> EOF
$ old src/Shapes.hs <<'EOF'
> module Shapes where
> data Shape = Dot | Line Integer deriving (Eq, Show)
> data Tree a = Tip a | Fork (Tree a) (Tree a)
> data P = P {px :: Bool, py :: Bool}
> instance Functor Tree where
>   fmap f (Tip a) = Tip (f a)
>   fmap f (Fork l r) = Fork (fmap f l) (fmap f r)
> class Sized a where
>   size :: a -> Integer
>   isBig :: a -> Bool
>   isBig x = size x > 3
> instance Sized Shape where
>   size Dot = 0
>   size (Line n) = n
> instance Sized Bool where
>   size _ = 1
> same :: Shape -> Shape -> Bool
> same a b = a == b
> isDot :: Shape -> Bool
> isDot Dot = True
> isDot _ = False
> bump :: Tree Integer -> Tree Integer
> bump = fmap (+ 1)
> both :: Sized a => a -> a -> Integer
> both a b = size a + size b
> swap :: P -> P
> swap (P a b) = P b a
> EOF

# Comments, layout, other imports and an added instance change nothing, even in code that is not
# supported.
$ edit src/Shop.hs '1a -- A comment.' src/Shop.hs 's/ = /\n    = /' src/Shop.hs '2i import Data.Char'
$ edit src/Shapes.hs 's/(Eq, Show)/(Eq, Ord)/'
$ edit src/Shop.hs 's/^import qualified Data.Map as M/import Data.Maybe/'

# A change in a private module is traced to each export that it reaches.
$ edit src/Shop/Util.hs 's/n + n/2 * n/'
Shop.quadruple: proved proved
Shop.double: proved proved
$ edit src/Shop/Util.hs 's/n + n/n * n/'
Shop.quadruple: refuted refuted
Shop.double: refuted refuted
$ edit src/Shop/Util.hs 's/^rev \[\] = \[\]/rev = foldl (flip (:)) []/; /^rev (x/d'
Shop.palindrome: proved proved
Shop.greet: unknown unknown `Text`, from the unknown import Data.Text on line 4, is not supported yet (new/src/Shop.hs, line 15)

# Every equation counts.
$ edit src/Shop.hs 's/^pick True _ = True/pick True _ = False/'
Shop.pick: refuted refuted
$ edit src/Shop.hs 's/^pick _ _ = False/pick _ _ = True/'
Shop.pick: refuted refuted

# So do fixities, imports, synonyms and extensions, though the function reads as before.
$ edit src/Shop/Util.hs 's/infixl/infixr/'
Shop.chain: refuted refuted
$ edit src/Shop.hs 's/^import Data.List (sort)/import Data.List (nub)/; $a sort = nub'
Shop.sorted: refuted refuted
$ edit src/Shop.hs 's/Data.Text as/Data.Text.Lazy as/'
Shop.greet: unknown unknown `Text`, from the unknown import Data.Text.Lazy on line 4, is not supported yet (new/src/Shop.hs, line 15)
$ edit src/Shop/Util.hs 's/= Integer$/= Int/'
Shop.quadruple: unknown unknown its type has changed from Integer -> Integer to Int -> Int
$ edit shop.cabal '$a \ \ default-extensions: StrictData' | grep 'isDot\|pick'
Shapes.isDot: unknown unknown the type Shape has changed
$ edit shop.cabal '$a \ \ default-extensions: Strict' | grep 'pick'
Shop.pick: unknown unknown the extension Strict is not supported yet (new/shop.cabal, line 8)

# By the monomorphism restriction, a caller can change the type of a constant.
$ edit src/Shop.hs 's/^tally ::.*/tally :: [Bool] -> Integer/; s/length xs/toInteger (length xs)/'
Shop.limit: unknown unknown its type has changed from Int to Integer
Shop.tally: unknown unknown its type has changed from [Bool] -> Int to [Bool] -> Integer

# A failed pattern does not tell the versions apart by its place.
$ edit src/Shop.hs 's/return x/pure x/; 1a -- A comment.'
Shop.first: proved proved

# Each version has its own instances.
$ edit src/Shapes.hs 's/(Eq, Show)/Show\ninstance Eq Shape where\n  Dot == Dot = True\n  Line _ == Line _ = True\n  _ == _ = False/'
Shapes.==: refuted refuted
Shapes.same: refuted refuted
$ edit src/Shapes.hs 's/(fmap f l) (fmap f r)/(fmap f r) (fmap f l)/'
Shapes.fmap: refuted refuted
Shapes.bump: refuted refuted
$ edit src/Shapes.hs 's/(fmap f l) (fmap f r)/(f <$> l) (f <$> r)/'
Shapes.fmap: proved proved
Shapes.bump: proved proved
$ edit src/Shapes.hs 's/size Dot = 0/size Dot = 1/'
Shapes.size (Sized Shape): refuted refuted
$ edit src/Shapes.hs 's/size x > 3/size x >= 3/' | grep isBig
Shapes.isBig: refuted refuted
$ edit src/Shapes.hs 's/size a + size b/size b + size a/'
Shapes.both: proved proved

# A changed type is a reason.
$ edit src/Shop.hs 's/palindrome :: Eq/palindrome :: Ord/'
Shop.palindrome: unknown unknown its type has changed from Eq a => [a] -> Bool to Ord a => [a] -> Bool
$ edit src/Shapes.hs 's/px :: Bool, py/py :: Bool, px/'
Shapes.py: unknown unknown the type P has changed
Shapes.px: unknown unknown the type P has changed
Shapes.swap: unknown unknown the type P has changed
$ edit src/Shapes.hs 's/| Line Integer/| Line Integer | Ring/'
Shapes.size (Sized Shape): unknown unknown the type Shape has changed
Shapes.same: unknown unknown the type Shape has changed
Shapes.isDot: unknown unknown the type Shape has changed

# A module may move to another folder, and a function or a type to another module.
$ rm -r new; cp -r old new; mv new/src new/lib; sed -i 's/: src/: lib/' new/shop.cabal; sed -i 's/P b a/P a b/' new/lib/Shapes.hs; verdicts old new 2>/dev/null
Shapes.swap: refuted refuted
$ edit src/Shop.hs '/^pick/d' src/Shop/Util.hs '$a pick :: Bool -> Bool -> Bool\npick a b = a || b'
Shop.pick: proved proved
$ edit src/Shapes.hs '/^data P/d; s/^module Shapes where/module Shapes (module Shapes, P (..)) where\nimport Shop.Util/; s/P b a/P b (id a)/' src/Shop/Util.hs '$a data P = P {px :: Bool, py :: Bool}'
Shapes.swap: proved proved

# A module for Happy is compared to the letter, and so is what it imports.
$ printf '{\nmodule Parser where\nimport Shop.Util\n}\n' | old src/Parser.y
$ printf 'module Reader where\nimport Parser\nreadAll = map parse\n' | old src/Reader.hs
$ edit src/Shapes.hs '1a -- A comment.'
$ edit src/Parser.y '$a %%' | cut -c 1-40
Reader.readAll: unknown unknown `parse`,
$ edit src/Shop/Util.hs 's/n + n/2 * n/' | grep Reader | cut -c 1-40
Reader.readAll: unknown unknown `parse`,

# An instance bears only on code that can see it, wherever either version declares it.
$ printf 'module Extra where\nimport Shapes\ninstance Ord Shape where\n  _ <= _ = True\nleast = min Dot (Line 1)\n' | old src/Extra.hs
$ printf 'dump :: Shape -> IO ()\ndump = print\n' >>old/src/Shapes.hs
$ edit src/Extra.hs 's/= True/= False/'
Extra.<=: refuted refuted
Extra.least: refuted refuted
$ edit src/Extra.hs '/^instance/d; /<=/d' src/Shapes.hs '$a instance Ord Shape where\n  _ <= _ = False'
Extra.least: refuted refuted
Shapes.<=: refuted refuted
