# Where Curry's names and types differ from Haskell's.
$ cat >scopes.curry <<'END'
> data Success = Success
> data Tree a = Leaf | Node (Tree a) a (Tree a) deriving Eq
> coin = 0
> same :: (Eq a, Data a) => [a] -> _ -> [a]
> same xs _ = go 1 where { go :: Nat -> [b]; go _ = xs }
> coin = 1
> end (_ ++ rest@[x]) = (rest, x)
> one x | x =:= 1 = True
> small x | x <= 1 = True | otherwise = False
> mixed (*) x y z = x + y * z
> shared = let { (a, b) = (coin, 2); n :: Nat; n = a } in (a, b, n)
> guess = x where { x free; x :: Bool }
> END
$ alike type scopes.curry
coin :: Nat
same :: [a] -> b -> [a]
end :: [a] -> ([a], a)
one :: Nat -> Bool
small :: Nat -> Bool
mixed :: (a -> b -> Nat) -> Nat -> a -> b -> Nat
shared :: (Nat, Nat, Nat)
guess :: Bool
$ alike eval scopes.curry '(end [1, 2], one 1, small 2, shared)'
(([2],2),True,False,(0,2,0))
(([2],2),True,False,(1,2,1))

# Guards of both types have a point-free form.
$ alike translate scopes.curry --to pointfree >free.curry; alike eval free.curry '(one 1, small 2)'
(True,False)

# The constants of a claim are operations, and so are polymorphic.
$ alike prove scopes.curry '(none ++ [True], none ++ [1]) = ([True], [1]) where none = []' | cut -d ' ' -f 1 | head -n 1
proved
