$ cat >a.curry <<'EOF'
> module Sample where
> infixr 5 +++
> data Tree a = Leaf | Node (Tree a) a (Tree a) deriving Eq
> type Table k = [(k, Bool)]
> [] +++ ys = ys
> (x:xs) +++ ys = x : xs +++ ys
> loop = loop
> naturals = S naturals ? Z
> coin = True ? False
> same x x = True
> twin x = (x, x)
> equalPair (twin _) = True
> last (_ ++ [x]) = x
> find :: Data k => k -> Table k -> Bool
> find k (_ ++ (k, v) : _) = v
> sign n | n <= 0 = False
>        | otherwise = True
> classify xs = case xs of
>   [] -> 0
>   all@(x:_) | x -> length all
>   _ -> 9
> parity n = even n
>   where even Z = True
>         even (S m) = odd m
>         odd Z = False
>         odd (S m) = even m
> größe Leaf = 0
> größe (Node l _ r) = S (größe l + größe r)
> EOF
$ alike type a.curry
(+++) :: [a] -> [a] -> [a]
loop :: a
naturals :: Nat
coin :: Bool
same :: a -> a -> Bool
twin :: a -> (a, a)
equalPair :: (a, a) -> Bool
last :: [a] -> a
find :: a -> [(a, Bool)] -> Bool
sign :: Nat -> Bool
classify :: [Bool] -> Nat
parity :: Nat -> Bool
größe :: Tree a -> Nat

# The search is fair: neither a loop nor an endless branch hides an answer.
$ alike eval a.curry 'loop ? True' --limit 1
True
$ alike eval a.curry 'naturals <= 0' --limit 2 | sort
False
True
$ alike eval a.curry 'loop ? True' --budget 100000
True
alike: the budget of 100000 steps ran out (see --budget)
[3]

# Call-time choice: a variable is chosen once, and a constant at each use.
$ alike eval a.curry 'twin coin'
(True,True)
(False,False)
$ alike eval a.curry '(c, c) where c = coin'
(True,True)
(False,False)
$ alike eval a.curry '[coin, coin]' | wc -l
4
$ alike eval a.curry 'map (const coin) [1,2]'
[True,True]
[False,False]

# A value is printed once, unless --all asks for each way to it.
$ alike eval a.curry 'coin || True' --all
True
True

# Laziness, and the strict semantics.
$ alike eval a.curry '(const True failed, last [failed, True], let (a, _) = failed in 1)'
(True,True,1)
$ alike eval a.curry 'const True failed' --strategy strict
alike: warning: there is no value
$ alike eval a.curry 'last [False, True] ? failed' --strategy strict
True

# Strict equality binds variables to variables, and checks for occurrences.
$ alike eval a.curry '(x, S y) =:= (y, z) where x, y, z free'
{x = _a, y = _a, z = S _a} True
$ alike eval a.curry 'x =:= S x'
alike: warning: there is no value
$ alike eval a.curry 'same [x, True] [False, y] & success'
{x = False, y = True} True
$ alike eval a.curry 'same _ failed'
alike: warning: there is no value
$ alike eval a.curry 'equalPair (1, 1 ? 2)' --all
True
$ alike eval a.curry 'find k [(1,True), (2,False)]'
{k = 1} True
{k = 2} False

# Guards, case, local functions, sections and operators.
$ alike eval a.curry '(sign 0, sign 3, map classify [[], [True,True], [False]], parity 5)'
(False,True,[0,2,9],False)
$ alike eval a.curry '(map (+ 1) ([1] +++ [2]), (\(a,b) -> b) (1,2), fcase 1 of { Z -> Z; n -> n })'
([2,3],2,1)
$ alike eval a.curry '(größe (Node Leaf True Leaf), Node Leaf (Just x) Leaf, True : xs)'
{x = _a, xs = _b} (1,Node Leaf (Just _a) Leaf,True : _b)

# The compilation is a program that HLL's evaluator runs.
$ alike translate a.curry 'twin coin' --to hll >a.hll
$ alike eval a.hll
More (Pair True True) (More (Pair False False) End)

# Deep values, and the derived `last` on a long list.
$ alike eval --lang curry '(100000)'
100000
$ alike eval examples/curry/derive.curry "last' (replicate 5000 True)"
True
