-- A property is read as a sequent where its shape allows (resolve.c). Where it does not, as under
-- a case, these definitions make it a Boolean test.
module Test.QuickCheck where

infix 4 ===, =/=
infixr 1 .&&., .||.
infixr 0 ==>

type Property = Bool

newtype Fun a b = Fn (a -> b)

applyFun (Fn f) x = f x

-- A property assumes _isM of an argument whose type is the modifier M.

newtype Positive a = Positive {getPositive :: a} deriving (Eq, Ord)
newtype NonNegative a = NonNegative {getNonNegative :: a} deriving (Eq, Ord)
newtype NonZero a = NonZero {getNonZero :: a} deriving (Eq, Ord)
newtype NonEmptyList a = NonEmpty {getNonEmpty :: [a]} deriving (Eq, Ord)
newtype OrderedList a = Ordered {getOrdered :: [a]} deriving (Eq, Ord)

_isPositive (Positive n) = n > 0
_isNonNegative (NonNegative n) = n >= 0
_isNonZero (NonZero n) = n /= 0
_isNonEmptyList (NonEmpty xs) = not (null xs)
_isOrderedList (Ordered (x : y : rest)) = x <= y && _isOrderedList (Ordered (y : rest))
_isOrderedList _ = True

property :: Bool -> Property
property p = p

-- These only steer a test or describe it. Given all its arguments, each is read as the last.
once, verbose, noShrinking :: Bool -> Property
once p = p
verbose p = p
noShrinking p = p

counterexample, label :: String -> Bool -> Property
counterexample _ p = p
label _ p = p

collect :: a -> Bool -> Property
collect _ p = p

withMaxSuccess :: Int -> Bool -> Property
withMaxSuccess _ p = p

classify :: Bool -> String -> Bool -> Property
classify _ _ p = p

tabulate :: String -> [String] -> Bool -> Property
tabulate _ _ p = p

conjoin ps = and ps
disjoin ps = or ps

x === y = x == y
x =/= y = x /= y
p ==> q = if p then q else True
p .&&. q = p && q
p .||. q = p || q
