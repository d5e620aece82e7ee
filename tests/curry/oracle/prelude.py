"""The prelude as the manual describes it, with the types at which the generator uses it.

The variables d, e and f stand for types without functions.
"""

from tree import as_pattern, as_type, read, rule

# What a point-free term is made of.
COMBINATORS = r"""
(*) :: (a -> b) -> (b -> c) -> a -> c; (*) f g x = g (f x)
(/) :: (a -> b) -> (c -> g) -> (a, c) -> (b, g); (/) f g (x, y) = (f x, g y)
invert :: (d -> e) -> e -> d; invert f = \(f x) -> x
curry :: (() -> (a, b) -> c) -> () -> a -> b -> c; curry f = \() x y -> f () (x, y)
"""

BOXES = r"""
fork :: a -> (a, a); fork x = (x, x)
unit :: a -> (); unit x = ()
id :: a -> a; id x = x
apply :: (a -> b, a) -> b; apply (f, x) = f x
unknown :: () -> d; unknown () = _
join :: (d, d) -> d; join (x, x) = x
up :: (a, ()) -> a; up (x, ()) = x
down :: ((), a) -> a; down ((), x) = x
fst :: (a, b) -> a; fst (x, y) = x
snd :: (a, b) -> b; snd (x, y) = y
swap :: (a, b) -> (b, a); swap (x, y) = (y, x)
assocr :: ((a, b), c) -> (a, (b, c)); assocr ((x, y), z) = (x, (y, z))
assocl :: (a, (b, c)) -> ((a, b), c); assocl (x, (y, z)) = ((x, y), z)
forkUnit :: () -> ((), ()); forkUnit () = ((), ())
forkPair :: (a, b) -> ((a, b), (a, b)); forkPair (x, y) = ((x, y), (x, y))
true :: () -> Bool; true () = True
false :: () -> Bool; false () = False
nil :: () -> [d]; nil () = []
cons :: (d, [d]) -> [d]; cons (x, xs) = x : xs
not :: Bool -> Bool; not True = False; not False = True
head :: [d] -> d; head (x : xs) = x
tail :: [d] -> [d]; tail (x : xs) = xs
null :: [d] -> Bool; null [] = True; null (x : xs) = False
"""

OTHERS = r"""
failed :: a
success :: Bool; success = True
otherwise :: Bool; otherwise = True
seq :: a -> b -> b
(=:=) :: d -> d -> Bool; (=:=) x x = True
(&>) :: Bool -> a -> a; (&>) True x = x
(&) :: Bool -> Bool -> Bool; (&) True x = x
(.) :: (b -> c) -> (a -> b) -> a -> c; (.) f g x = f (g x)
($) :: (a -> b) -> a -> b; ($) f x = f x
($!) :: (a -> b) -> a -> b; ($!) f x = seq x (f x)
const :: a -> b -> a; const x y = x
flip :: (a -> b -> c) -> b -> a -> c; flip f x y = f y x
(&&) :: Bool -> Bool -> Bool; (&&) True x = x; (&&) False x = False
(||) :: Bool -> Bool -> Bool; (||) True x = True; (||) False x = x
(+) :: Nat -> Nat -> Nat; (+) 0 n = n; (+) (S m) n = S (m + n)
(<=) :: Nat -> Nat -> Bool; (<=) 0 n = True; (<=) (S m) 0 = False; (<=) (S m) (S n) = m <= n
(<) :: Nat -> Nat -> Bool; (<) m n = S m <= n
(++) :: [d] -> [d] -> [d]; (++) [] ys = ys; (++) (x : xs) ys = x : xs ++ ys
length :: [d] -> Nat; length [] = 0; length (x : xs) = S (length xs)
map :: (d -> e) -> [d] -> [e]; map f [] = []; map f (x : xs) = f x : map f xs
filter :: (d -> Bool) -> [d] -> [d]; filter p [] = [];
    filter p (x : xs) = if p x then x : filter p xs else filter p xs
foldr :: (d -> e -> e) -> e -> [d] -> e; foldr f z [] = z; foldr f z (x : xs) = f x (foldr f z xs)
foldl :: (e -> d -> e) -> e -> [d] -> e; foldl f z [] = z; foldl f z (x : xs) = foldl f (f z x) xs
reverse :: [d] -> [d]; reverse xs = foldl (\ys y -> y : ys) [] xs
take :: Nat -> [d] -> [d]; take 0 xs = []; take (S n) [] = []; take (S n) (x : xs) = x : take n xs
replicate :: Nat -> d -> [d]; replicate 0 x = []; replicate (S n) x = x : replicate n x
"""

# Constructors that lack their argument.
CONSTRUCTORS = r"""
S :: Nat -> Nat; S x = S x
Just :: d -> Maybe d; Just x = Just x
Left :: d -> Either d e; Left x = Left x
Right :: e -> Either d e; Right x = Right x
Box :: d -> Box d; Box x = Box x
"""

TYPES, RULES = {}, {}


def define(table):
    """Enters the operations of `table`, and gives their names."""
    defined = []
    for line in table.replace(";\n", ";").strip().splitlines():
        signature, *equations = line.split("; ")
        name, type_ = signature.split(" :: ")
        name = name.strip("()")
        defined.append(name)
        TYPES[name] = as_type(read(type_))
        sides = [[read(side) for side in equation.split(" = ")] for equation in equations]
        RULES[name] = tuple(rule(map(as_pattern, left[2] if left[0] != "var" else ()), right)
                            for left, right in sides)
    return defined


COMBINATOR_NAMES = define(COMBINATORS)
BOX_NAMES = define(BOXES) + define(CONSTRUCTORS)
OTHER_NAMES = define(OTHERS)
