# Each rule of Rewrites.hs is named after its truth.
$ alike check examples/haskell/Rewrites.hs --format json |
>   sed -E 's/.*"name": "([a-z]*)\/.*"lazy": "([a-z]*)", "total": "([a-z]*)".*/\1 \2 \3/' | uniq -c
      6 law proved proved
      5 total refuted proved
      3 nonlaw refuted refuted

# Sibling modules, with lists of exports and imports, hiding and qualifiers.
$ mkdir -p Data/Own
$ cat >Data/Own/Stack.hs <<'EOF'
> module Data.Own.Stack (Stack (..), (<+), size, filter, module Base) where
> import Prelude hiding (filter)
> import Base
> newtype Stack a = Stack {items :: [a]}
> infixr 5 <+
> x <+ Stack xs = Stack (x : xs)
> size = length . items
> filter = secret
> secret = base
> EOF
$ printf 'module Base where\nbase = 3\ndata Pair a = a :& a\ninfix 4 :&\n' >Base.hs
$ cat >Main.hs <<'EOF'
> import Data.Own.Stack hiding (size)
> import qualified Data.Own.Stack as S (size)
> size = 'x'
> EOF
$ alike eval Main.hs '(S.size (1 <+ 2 <+ Stack []), size, Main.size, base)'
(2, 'x', 'x', 3)
$ alike eval Main.hs 'filter'
<term>:1:1: error: filter is ambiguous: both Data.Own.Stack and Prelude define it
[...]
[2]
$ alike eval Main.hs 'S.secret'
<term>:1:1: error: S.secret is not in scope
[...]
[2]
$ printf 'module A where\nimport B\n' >A.hs; printf 'module B where\nimport A\n' >B.hs
$ alike check A.hs
B.hs:2:8: error: imports form a cycle: A.hs imports B.hs imports A.hs
[...]
[2]

# Values, terms and types are printed in the module's own syntax, newtypes included.
$ alike eval Main.hs '(Just (Stack [-1 :& 2]), "a\1114111\&1", [""], 1 : undefined, Left (-2))'
(Just (Stack [(-1) :& 2]), "a\1114111\&1", [""], 1 : undefined, Left (-2))
$ alike eval Main.hs '\p -> case p of (a, b : _) -> a * (b + 1) - a'
\p -> case p of { (a, x) -> case x of { b : _ -> a * (b + 1) - a } }
$ alike type Main.hs '\s -> elem x (items s)'
Eq a => Stack a -> Bool
  x :: a
$ alike prove Main.hs 'items s = "a"' | head -n 2
refuted  items s = "a"    for all s :: Stack Char
  s     = [..]

# A name that may come from an unknown import is not silently a variable.
$ echo 'import Data.HashMap' >Maps.hs
$ alike type Maps.hs 'fromList xs' 2>&1 | head -n 1
<term>:1:1: warning: fromList is not in scope, so it is a variable; it is not taken from the unknown import Data.HashMap on line 1

# A residual program keeps its arithmetic, and reads back.
$ alike supercompile Main.hs 'sum [x * x | x <- [1 .. n], odd x]' >Residual.hs
$ grep -q ' + i \* i' Residual.hs
$ alike eval Residual.hs 'goal 5'
35
$ alike supercompile Main.hs "[a | Just (a :& b) <- ps, a /= 'x', let c = [b, b], c > \"b\"]" >Residual.hs
$ alike eval Residual.hs "goal [Just ('a' :& 'b'), Nothing, Just ('c' :& 'a')]"
"a"
$ require ghc
$ ghc -v0 -e "goal [Just ('a' :& 'b'), Nothing, Just ('c' :& 'a')]" Residual.hs
"a"
