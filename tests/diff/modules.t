# Haskell modules of no package: abstract types, overlapping and orphan instances, and bad input.
$ . tests/diff/versions.sh
$ old Sorted.hs <<'EOF'
> module Sorted (Sorted, empty, add, smallest, toList) where
> newtype Sorted = Sorted [Bool]
> empty = Sorted []
> add :: Bool -> Sorted -> Sorted
> add False (Sorted xs) = Sorted (False : xs)
> add True (Sorted xs) = Sorted (xs ++ [True])
> smallest :: Sorted -> Bool
> smallest (Sorted xs) = and xs
> toList (Sorted xs) = xs
> EOF
$ old Use.hs <<'EOF'
> {-# LANGUAGE FlexibleInstances, PatternSynonyms, GADTs, RankNTypes, ExistentialQuantification #-}
> module Use where
> import Control.Monad.State
> import Text.PrettyPrint.Annotated (Pretty (..))
> import Orphan ()
> class Named a where
>   name :: a -> String
> instance Named [a] where name _ = "list"
> instance Named Bool where name _ = "bool"
> data T = T Bool | Bool :+ Bool
> pattern Yes = T True
> label :: [T] -> String
> label = name
> twice :: Named a => a -> String
> twice x = name x ++ name x
> sumOf :: Bool -> Bool
> sumOf b = b <> True
> instance Pretty T where pretty _ = 1
> data E a where
>   B :: Bool -> E Bool
> run :: E a -> a
> run (B b) = b
> newtype Counter a = Counter (State Integer a)
> tick :: Counter Integer
> tick = Counter (do { n <- get; put (n + 1); return n })
> both :: (forall a. [a] -> [a]) -> ([Bool], [T]) -> ([Bool], [T])
> both f (a, b) = (f a, f b)
> count :: Monad m => [m a] -> m Integer
> count [] = return 0
> count (m : ms) = m >> count ms >>= \n -> return (n + 1)
> five = 5 `div` 2 ^ 64 == 0
> EOF
$ old Orphan.hs <<'EOF'
> module Orphan () where
> instance Semigroup Bool where (<>) = (&&)
> EOF

# A difference counts only on values that a client can build.
$ edit Sorted.hs 's/and xs/and (take 1 xs)/' | cut -d: -f1,2
Sorted.smallest: untried unknown it fails on inputs that need a hidden constructor, and that no exported function or generator was seen to build
$ edit Sorted.hs 's/and xs/or xs/'
Sorted.smallest: refuted refuted

# An added instance matters only if it takes the place of another.
$ edit Use.hs '$a instance Named Int where name _ = "int"'
$ edit Use.hs '$a instance {-# OVERLAPPING #-} Named [T] where name _ = "ts"' | grep label
Use.label: refuted refuted
$ edit Use.hs 's/Named \[a\] where name _ = "list"/Named [T] where name _ = "ts"/' | grep label
Use.label: refuted refuted
$ edit Use.hs 's/name x ++ name x/concat [name x, name x]/; $a instance Named Int where name _ = "int"'
Use.twice: proved proved

# An orphan serves both versions, unless it has changed.
$ edit Use.hs 's/b <> True/b/'
Use.sumOf: proved proved
$ edit Orphan.hs 's/&&/||/' | grep sumOf
Use.sumOf: unknown unknown more than one instance fits `Semigroup Bool`, and none is surely meant (old/Orphan.hs, line 2)

# What is not supported is unknown if it has changed.
$ edit Use.hs 's/pretty _ = 1/pretty _ = 2/' | grep Pretty
Use.instance Pretty T: unknown unknown the instance Pretty T, which may have changed, is not supported yet
$ edit Use.hs 's/run (B b) = b/run (B b) = not b/'
Use.run: unknown unknown the GADT `E a` is not supported yet (new/Use.hs, line 19)

# Pattern synonyms, newtypes of functions, and any monad.
$ edit Use.hs 's/Yes = T True/Yes = T False/'
Use.Yes: refuted refuted
Use.Yes (as an expression): refuted refuted
$ edit Use.hs 's/(do { n <- get.*/(state (\\n -> (n, n + 1)))/'
Use.tick: proved proved
$ edit Use.hs 's/m >> count ms >>= .*/m *> fmap (+ 1) (count ms)/'
Use.count: proved proved
$ edit Use.hs 's/m >> count ms >>= .*/fmap (+ 1) (count ms) <* m/'
Use.count: refuted refuted

# Two files are versions of each other, whatever their names.
$ sed 's/^module Sorted/module Fresh/; s/xs ++ \[True\]/True : xs/' old/Sorted.hs >Fresh.hs; verdicts old/Sorted.hs Fresh.hs
Fresh.add: refuted refuted

# An error is one only if it is new.
$ echo 'oops = (' >>Fresh.hs; alike diff old/Sorted.hs Fresh.hs 2>&1 >/dev/null | head -n 1; alike diff old/Sorted.hs Fresh.hs >/dev/null 2>&1
Fresh.hs:10:9: error: unexpected end of input; expected a term
[2]
$ alike diff Fresh.hs Fresh.hs 2>&1 >/dev/null | head -n 1; alike diff Fresh.hs Fresh.hs >/dev/null 2>&1
Fresh.hs:10:9: warning: unexpected end of input; expected a term; so Fresh.hs is not compared
$ alike diff old Fresh.hs
alike: error: old is a folder, and Fresh.hs is not
[2]
$ alike diff old missing
alike: error: cannot read missing: No such file or directory
[2]
