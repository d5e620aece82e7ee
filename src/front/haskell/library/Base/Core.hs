-- Base holds the standard classes, and the types and functions that they need. Each function of the
-- library is as strict as that of GHC 9.0, and beyond that as plain as it can be, since proofs go
-- by these equations. docs/haskell-library.md gives the form that the files must keep.
--
-- A signature without equations declares a primitive. A name that starts with an underscore is
-- exported by no public module. Such a method lets the built-in instances have a plainer equation
-- than the one that is right for every instance.

infixr 9 .
infix 4 ==, /=, <, <=, >=, >
infixr 3 &&
infixr 2 ||
infixr 0 $, $!, `seq`

data Bool = False | True deriving (Eq, Ord, Enum, Bounded, Show)
data Ordering = LT | EQ | GT deriving (Eq, Ord, Enum, Bounded, Show)
data Maybe a = Nothing | Just a deriving (Eq, Ord, Show)
data Either a b = Left a | Right b deriving (Eq, Ord, Show)

type HasCallStack = ()

-- Primitives

undefined :: a
error, errorWithoutStackTrace :: [Char] -> a
seq :: a -> b -> b
coerce :: Coercible a b => a -> b

-- Taints each claim that can reach it, and names what is lacking.
_unsupported :: [Char] -> a

-- In a template of Laws.hs, a method of which nothing is known but the laws.
_abstract :: a

-- The identity. A verdict that can reach it names the model as trusted.
_model :: [Char] -> a -> a

-- Marks a variable that some code mentions which is left out, as a message may be. That code may be
-- what settles its type.
_omitted :: a -> b -> b
_omitted _ y = y

-- A type of which only some values can be built by what its module exports.
class Invariant a where
  _valid :: a -> Bool

-- Functions

id :: a -> a
id x = x

const :: a -> b -> a
const x _ = x

flip :: (a -> b -> c) -> b -> a -> c
flip f x y = f y x

(.) :: (b -> c) -> (a -> b) -> a -> c
(.) f g x = f (g x)

($) :: (a -> b) -> a -> b
f $ x = f x

($!) :: (a -> b) -> a -> b
f $! x = x `seq` f x

until :: (a -> Bool) -> (a -> a) -> a -> a
until p f x = if p x then x else until p f (f x)

asTypeOf :: a -> a -> a
asTypeOf x _ = x

-- Booleans, options and pairs

otherwise :: Bool
otherwise = True

not :: Bool -> Bool
not b = if b then False else True

(&&) :: Bool -> Bool -> Bool
a && b = if a then b else False

(||) :: Bool -> Bool -> Bool
a || b = if a then True else b

maybe :: b -> (a -> b) -> Maybe a -> b
maybe z _ Nothing = z
maybe _ f (Just x) = f x

either :: (a -> c) -> (b -> c) -> Either a b -> c
either f _ (Left x) = f x
either _ g (Right y) = g y

fst :: (a, b) -> a
fst (x, _) = x

snd :: (a, b) -> b
snd (_, y) = y

curry :: ((a, b) -> c) -> a -> b -> c
curry f x y = f (x, y)

uncurry :: (a -> b -> c) -> (a, b) -> c
uncurry f p = f (fst p) (snd p)

-- Equality and order

class Eq a where
  (==) :: a -> a -> Bool
  (/=) :: a -> a -> Bool
  x == y = not (x /= y)
  x /= y = not (x == y)

class Eq a => Ord a where
  compare :: a -> a -> Ordering
  (<) :: a -> a -> Bool
  (<=) :: a -> a -> Bool
  (>) :: a -> a -> Bool
  (>=) :: a -> a -> Bool
  max :: a -> a -> a
  min :: a -> a -> a
  _atMost :: a -> a -> Bool
  _isFlat :: a -> Bool
  compare x y = if x == y then EQ else if x <= y then LT else GT
  x < y = case compare x y of { LT -> True; _ -> False }
  x <= y = case compare x y of { GT -> False; _ -> True }
  x > y = case compare x y of { GT -> True; _ -> False }
  x >= y = case compare x y of { LT -> False; _ -> True }
  max x y = if x <= y then y else x
  min x y = if x <= y then x else y
  -- What compare says of x <= y.
  _atMost x y = case compare x y of { GT -> False; _ -> True }
  -- Whether each value of the type is bottom or fully defined, and equal only to itself.
  _isFlat _ = False

instance Eq a => Eq [a] where
  [] == [] = True
  (x : xs) == (y : ys) = x == y && xs == ys
  _ == _ = False

instance Ord a => Ord [a] where
  compare [] [] = EQ
  compare [] (_ : _) = LT
  compare (_ : _) [] = GT
  compare (x : xs) (y : ys) = case compare x y of { LT -> LT; EQ -> compare xs ys; GT -> GT }
