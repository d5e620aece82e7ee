-- The Prelude as alike knows it. Each function is as strict as GHC's, and beyond that as plain as
-- it can be, since proofs go by these equations.
--
-- A signature on its own declares a primitive (methods.c), or else a name that is not supported,
-- with what it would need in place of its type. A class only lists its methods. A data type
-- without constructors is not supported, unless it is Int or Char. The synonyms for Int are types
-- of their own where widths count (widths.h).
module Prelude where

infixr 9 .
infixl 9 !!
infixr 8 ^
infixl 7 *, `quot`, `rem`, `div`, `mod`
infixl 6 +, -
infixr 5 ++
infix 4 ==, /=, <, <=, >=, >, `elem`, `notElem`
infixr 3 &&
infixr 2 ||
infixr 0 $, $!, `seq`

data Bool = False | True deriving (Eq, Ord, Enum)
data Int deriving (Eq, Ord, Enum)
data Char deriving (Eq, Ord, Enum)
data Ordering = LT | EQ | GT deriving (Eq, Ord, Enum)
data Maybe a = Nothing | Just a deriving (Eq, Ord)
data Either a b = Left a | Right b deriving (Eq, Ord)
type Integer = Int
type Word = Int
type String = [Char]
type FilePath = String
type ShowS = String -> String

-- Primitives

(+), (-), (*), div, mod, quot, rem :: Num a => a -> a -> a
negate, abs, signum :: Num a => a -> a
(==), (/=), (<), (<=), (>), (>=) :: a -> a -> Bool
compare :: a -> a -> Ordering
seq :: a -> b -> b
undefined :: a
fromEnum :: a -> Int
toEnum :: Int -> a
-- The same for any number, and whether it is a code at the type of the first argument.
_code :: a -> Integer
_decode :: Integer -> a
_hasCode :: a -> Integer -> Bool
-- A number at another width: wrapped round, or the nearest Int.
_convert :: (Num b, Integral a) => a -> b
_clamp :: Integral a => a -> Int
-- Whether the argument's type is Int or Char.
_isFlat :: a -> Bool

-- Functions

error, errorWithoutStackTrace :: String -> a
error _ = undefined
errorWithoutStackTrace _ = undefined

id x = x
const x _ = x
flip f x y = f y x
(f . g) x = f (g x)
f $ x = f x
f $! x = x `seq` f x
until p f x = if p x then x else until p f (f x)

asTypeOf :: a -> a -> a
asTypeOf x _ = x

-- Booleans, options and tuples

otherwise = True
not b = if b then False else True
a && b = if a then b else False
a || b = if a then True else b

maybe z _ Nothing = z
maybe _ f (Just x) = f x

either f _ (Left x) = f x
either _ g (Right y) = g y

fst (x, _) = x
snd (_, y) = y
curry f x y = f (x, y)
uncurry f p = f (fst p) (snd p)

-- Order and enumeration

max, min :: a -> a -> a
max x y = if x <= y then y else x
min x y = if x <= y then x else y

succ, pred :: a -> a
succ x = _decode (_code x + 1)
pred x = _decode (_code x - 1)

enumFrom :: a -> [a]
enumFrom !x = x : if _hasCode x (_code x + 1) then enumFrom (succ x) else []

enumFromTo, enumFromThen :: a -> a -> [a]
enumFromTo x y
  | _code x > _code y = []
  | _hasCode x (_code x + 1) = x : enumFromTo (succ x) y
  | otherwise = [x]
enumFromThen !x !y = _steps x (_code y - _code x)

enumFromThenTo :: a -> a -> a -> [a]
enumFromThenTo x y z
  | x `_upTo` y = takeWhile (`_upTo` z) (enumFromThen x y)
  | otherwise = takeWhile (z `_upTo`) (enumFromThen x y)

_upTo x y = _code x <= _code y

_steps :: a -> Integer -> [a]
_steps x step = x : if _hasCode x next then _steps (_decode next) step else []
  where next = _code x + step

-- Integers

fromInteger :: Num a => Integer -> a
fromInteger n = _convert n

toInteger :: Integral a => a -> Integer
toInteger n = _convert n

fromIntegral n = _convert n

subtract m n = n - m
even n = n `mod` 2 == 0
odd n = not (even n)

divMod, quotRem :: Integral a => a -> a -> (a, a)
divMod !m n | n /= 0 = (m `div` n, m `mod` n)
quotRem !m n | n /= 0 = (m `quot` n, m `rem` n)

gcd m n = if n == 0 then abs m else gcd n (m `rem` n)
lcm m n
  | n == 0 || m == 0 = 0
  | otherwise = abs (m `quot` gcd m n * n)

m ^ n
  | n == 0 = 1
  | n > 0 = m * m ^ (n - 1)

-- Lists

head (x : _) = x
tail (_ : xs) = xs

last [x] = x
last (_ : xs) = last xs

init [_] = []
init (x : xs) = x : init xs

null [] = True
null (_ : _) = False

length [] = 0
length (_ : xs) = length xs + 1

(!!) :: [a] -> Int -> a
_ !! n | n < 0 = undefined
(x : xs) !! n = if n <= 0 then x else xs !! (n - 1)

[] ++ ys = ys
(x : xs) ++ ys = x : xs ++ ys

reverse [] = []
reverse (x : xs) = reverse xs ++ [x]

map _ [] = []
map f (x : xs) = f x : map f xs

filter _ [] = []
filter p (x : xs) = if p x then x : filter p xs else filter p xs

concat [] = []
concat (xs : xss) = xs ++ concat xss

concatMap _ [] = []
concatMap f (x : xs) = f x ++ concatMap f xs

-- Folds and scans

foldr _ z [] = z
foldr f z (x : xs) = f x (foldr f z xs)

foldl _ z [] = z
foldl f z (x : xs) = foldl f (f z x) xs

foldr1 _ [x] = x
foldr1 f (x : xs) = f x (foldr1 f xs)

foldl1 f (x : xs) = foldl f x xs

and [] = True
and (b : bs) = b && and bs

or [] = False
or (b : bs) = b || or bs

all _ [] = True
all p (x : xs) = p x && all p xs

any _ [] = False
any p (x : xs) = p x || any p xs

sum [] = 0
sum (n : ns) = n + sum ns

product [] = 1
product (n : ns) = n * product ns

maximum [x] = x
maximum (x : y : ys) = maximum (max x y : ys)

minimum [x] = x
minimum (x : y : ys) = minimum (min x y : ys)

scanl f z xs = z : case xs of
  [] -> []
  y : ys -> scanl f (f z y) ys

scanl1 _ [] = []
scanl1 f (x : xs) = scanl f x xs

scanr _ z [] = [z]
scanr f z (x : xs) = f x (head rest) : rest
  where rest = scanr f z xs

scanr1 _ [] = []
scanr1 _ [x] = [x]
scanr1 f (x : xs) = f x (head rest) : rest
  where rest = scanr1 f xs

-- Lists from seeds

iterate f x = x : iterate f (f x)
repeat x = x : repeat x
replicate :: Int -> a -> [a]
replicate n x = if n <= 0 then [] else x : replicate (n - 1) x
cycle xs@(_ : _) = xs ++ cycle xs

-- Parts of lists

take, drop :: Int -> [a] -> [a]
take n _ | n <= 0 = []
take _ [] = []
take n (x : xs) = x : take (n - 1) xs

drop n xs | n <= 0 = xs
drop _ [] = []
drop n (_ : xs) = drop (n - 1) xs

splitAt :: Int -> [a] -> ([a], [a])
splitAt n xs | n <= 0 = ([], xs)
splitAt _ [] = ([], [])
splitAt n (x : xs) = (x : take (n - 1) xs, drop (n - 1) xs)

takeWhile _ [] = []
takeWhile p (x : xs) = if p x then x : takeWhile p xs else []

dropWhile _ [] = []
dropWhile p (x : xs) = if p x then dropWhile p xs else x : xs

span _ [] = ([], [])
span p (x : xs) = if p x then (x : takeWhile p xs, dropWhile p xs) else ([], x : xs)

break p xs = span (\x -> not (p x)) xs

-- Searching

elem _ [] = False
elem x (y : ys) = x == y || elem x ys

notElem x ys = not (elem x ys)

lookup _ [] = Nothing
lookup key ((k, v) : rest) = if key == k then Just v else lookup key rest

-- Zipping

zip (x : xs) (y : ys) = (x, y) : zip xs ys
zip _ _ = []

zip3 (x : xs) (y : ys) (z : zs) = (x, y, z) : zip3 xs ys zs
zip3 _ _ _ = []

zipWith f (x : xs) (y : ys) = f x y : zipWith f xs ys
zipWith _ _ _ = []

zipWith3 f (x : xs) (y : ys) (z : zs) = f x y z : zipWith3 f xs ys zs
zipWith3 _ _ _ _ = []

unzip [] = ([], [])
unzip ((x, y) : rest) = (x : fst (unzip rest), y : snd (unzip rest))

unzip3 [] = ([], [], [])
unzip3 ((x, y, z) : rest) = (x : xs, y : ys, z : zs)
  where (xs, ys, zs) = unzip3 rest

-- Text

_isSpace c = c == ' ' || c >= '\t' && c <= '\r' || c > '\DEL' && c `elem` wide
  where wide = "\xA0\x1680\x202F\x205F\x3000" ++ ['\x2000' .. '\x200A']

lines "" = []
lines text = takeWhile (/= '\n') text : lines (drop 1 (dropWhile (/= '\n') text))

words text = case dropWhile _isSpace text of
  "" -> []
  rest -> let (word, after) = break _isSpace rest in word : words after

unlines [] = ""
unlines (line : rest) = line ++ '\n' : unlines rest

unwords [] = ""
unwords (word : rest) = word ++ concatMap (' ' :) rest

-- What is not supported

data IO a
data IOError
data Double
data Float
data Rational
data ReadS a

class Eq a where (==), (/=) :: T
class Ord a where compare, (<), (<=), (>), (>=), max, min :: T
class Enum a where
  succ, pred, toEnum, fromEnum, enumFrom, enumFromThen, enumFromTo, enumFromThenTo :: T
class Num a where (+), (-), (*), negate, abs, signum, fromInteger :: T
class Integral a where quot, rem, div, mod, quotRem, divMod, toInteger :: T
class Bounded a where minBound, maxBound :: T
class Real a where toRational :: T
class Fractional a where (/), recip, fromRational :: T
class Floating a where
  pi, exp, log, sqrt, (**), logBase, sin, cos, tan, asin, acos, atan :: T
  sinh, cosh, tanh, asinh, acosh, atanh :: T
class RealFrac a where properFraction, truncate, round, ceiling, floor :: T
class RealFloat a where
  floatRadix, floatDigits, floatRange, decodeFloat, encodeFloat, exponent, significand :: T
  scaleFloat, isNaN, isInfinite, isDenormalized, isNegativeZero, isIEEE, atan2 :: T
class Show a where show, showsPrec, showList :: T
class Read a where readsPrec, readList :: T
class Semigroup a where (<>) :: T
class Monoid a where mempty, mappend, mconcat :: T
class Functor f where fmap, (<$) :: T
class Applicative f where pure, (<*>), (*>), (<*) :: T
class Monad m where (>>=), (>>), return :: T
class MonadFail m where fail :: T
class Foldable t where foldMap :: T
class Traversable t where traverse, sequenceA, mapM, sequence :: T

(^^), realToFrac :: Fractional
shows, showChar, showString, showParen :: Show
read, reads, readParen, lex :: Read
(<$>) :: Functor
(=<<), mapM_, sequence_ :: Monad
putChar, putStr, putStrLn, print, getChar, getLine, getContents, interact :: IO
readFile, writeFile, appendFile, readIO, readLn, ioError, userError :: IO
