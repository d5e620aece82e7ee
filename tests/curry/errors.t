$ printf '%s\n' 'f x = if x then 1 else []' | alike type --lang curry -
<stdin>:1:24: error: this has type [a], but type Nat is expected
   1 | f x = if x then 1 else []
     |                        ^~
[2]
$ printf '%s\n' 'f :: a -> b' 'f x = x' | alike type --lang curry -
<stdin>:2:7: error: this has type a, but type b is expected
   2 | f x = x
     |       ^
[2]
$ printf '%s\n' 'f :: Bool' 'f x = x' | alike type --lang curry -
<stdin>:2:1: error: this has type a -> b, but type Bool is expected
   2 | f x = x
     | ^~~~~~~
[2]
$ printf '%s\n' 'f x = x' 'f x y = x' | alike type --lang curry -
<stdin>:2:1: error: the equations of f have different numbers of parameters
   2 | f x y = x
     | ^~~~~~~~~
[2]
$ printf '%s\n' 'g :: Int' | alike type --lang curry -
<stdin>:1:1: error: g has a signature, but no definition beside it
   1 | g :: Int
     | ^
[2]
$ printf '%s\n' 'f x = revrse x' 'g (Foo x) = x' 'h (Just) = 1' | alike type --lang curry -
<stdin>:1:7: error: revrse is not in scope; did you mean reverse?
   1 | f x = revrse x
     |       ^~~~~~
<stdin>:2:4: error: Foo is not in scope
   2 | g (Foo x) = x
     |    ^~~
<stdin>:3:4: error: the constructor Just has 1 field, but this pattern gives it 0
   3 | h (Just) = 1
     |    ^~~~
[2]
$ printf '%s\n' 'data T a = A a | A' 'data T = C' | alike type --lang curry -
<stdin>:1:18: error: A is already defined, on line 1
   1 | data T a = A a | A
     |                  ^
<stdin>:2:6: error: T is already defined, on line 1
   2 | data T = C
     |      ^
[2]
$ printf '%s\n' 'data T a = A b' 'type U = [U]' | alike type --lang curry -
<stdin>:1:14: error: the type variable b is not in scope
   1 | data T a = A b
     |              ^
<stdin>:2:11: error: the synonym U is defined in terms of itself
   2 | type U = [U]
     |           ^
[2]
$ printf '%s\n' 'f :: m a -> m a' 'f x = x' | alike type --lang curry -
<stdin>:1:6: error: only a named type can take arguments
   1 | f :: m a -> m a
     |      ^~~~~~~~~~
[2]
$ printf '%s\n' 'import List' | alike type --lang curry -
<stdin>:1:8: warning: the module List is not in the library, and there is no file List.curry; claims that need it are unknown
   1 | import List
     |        ^~~~
$ printf '%s\n' 'f = let xs = True : xs in xs' | alike type --lang curry -
<stdin>:1:9: error: a local value cannot be defined in terms of itself; define it at the top level, or give it an argument
   1 | f = let xs = True : xs in xs
     |         ^~
[2]
$ printf '%s\n' 'f p = case p of { (x,x) -> x }' | alike type --lang curry -
<stdin>:1:19: error: a pattern of 'case' cannot repeat a variable or call a function; use 'fcase'
   1 | f p = case p of { (x,x) -> x }
     |                   ^~~~~
[2]
$ printf '%s\n' 'f p = case p of { (x,_) -> x; [] -> 1 }' | alike type --lang curry -
<stdin>:1:31: error: this has type [a], but type (b, c) is expected
   1 | f p = case p of { (x,_) -> x; [] -> 1 }
     |                               ^~
[2]
$ printf '%s\n' 'f = 1 <= 2 <= 3' 'x free' '(a, b) = (1, 2)' | alike type --lang curry -
<stdin>:2:1: error: a free variable must be local to a rule
   2 | x free
     | ^~~~~~
<stdin>:3:1: error: only a local definition can be of a pattern
   3 | (a, b) = (1, 2)
     | ^~~~~~~~~~~~~~~
<stdin>:1:12: error: the fixities of <= and <= do not say which applies first; add parentheses
   1 | f = 1 <= 2 <= 3
     |            ^~
[2]
$ printf '%s\n' 'n :: Nat' 'n = 99999999999999999999' | alike type --lang curry -
<stdin>:2:5: error: a numeral is at most 1000000, since it stands for S (S ...)
   2 | n = 99999999999999999999
     |     ^~~~~~~~~~~~~~~~~~~~
[2]
$ printf '%s\n' 'f x = y' | alike type --lang curry -
<stdin>:1:7: warning: 'y' is not defined, so it is an extra variable; say so with 'where y free'
   1 | f x = y
     |       ^
f :: a -> b
$ alike eval --lang curry '(not)'
<term>:1:2: error: this is a function of type Bool -> Bool; give it its arguments
   1 | (not)
     |  ^~~
[2]
$ alike eval --lang curry 'map f [1]'
<term>:1:1: error: 'f' is not defined, and a free variable cannot be a function
   1 | map f [1]
     | ^~~~~~~~~
[2]
$ alike eval examples/curry/derive.curry
alike: error: examples/curry/derive.curry has no 'main'; name a term after the file
[2]
$ alike eval examples/curry/sort.curry --strategy eager
alike: error: for Curry, --strategy is lazy or strict, not 'eager'
[2]
$ alike translate examples/curry/sort.curry --to cps
alike: error: Curry translates to hll, pointfree, relation or curry, not 'cps'
[2]
$ alike translate examples/curry/sort.curry --to relation --emit dot
alike: error: for Curry, --emit takes only dot, with --to pointfree
[2]
$ alike prove --lang curry 'True = []'
<claim>:1:8: error: this has type [a], but type Bool is expected
   1 | True = []
     |        ^~
[2]
