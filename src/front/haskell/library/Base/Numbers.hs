-- The numeric classes, enumerations, Integer, and the integers of a fixed width.

infixr 8 ^, ^^
infixl 7 *, /, `quot`, `rem`, `div`, `mod`
infixl 6 +, -

_add, _subtract, _multiply, _div, _mod :: Integer -> Integer -> Integer
_equal, _less, _lessEqual :: Integer -> Integer -> Bool

class Bounded a where
  minBound :: a
  maxBound :: a

class Enum a where
  succ :: a -> a
  pred :: a -> a
  toEnum :: Int -> a
  fromEnum :: a -> Int
  enumFrom :: a -> [a]
  enumFromThen :: a -> a -> [a]
  enumFromTo :: a -> a -> [a]
  enumFromThenTo :: a -> a -> a -> [a]
  succ x = toEnum (fromEnum x + 1)
  pred x = toEnum (fromEnum x - 1)
  enumFrom x = map toEnum (enumFrom (fromEnum x))
  enumFromThen x y = map toEnum (enumFromThen (fromEnum x) (fromEnum y))
  enumFromTo x y = map toEnum (enumFromTo (fromEnum x) (fromEnum y))
  enumFromThenTo x y z = map toEnum (enumFromThenTo (fromEnum x) (fromEnum y) (fromEnum z))

-- For a derived instance, with its first and last values.
_enumFromThenWithin :: Enum a => a -> a -> a -> a -> [a]
_enumFromThenWithin first final x y =
  enumFromThenTo x y (if fromEnum x > fromEnum y then first else final)

class Num a where
  (+) :: a -> a -> a
  (-) :: a -> a -> a
  (*) :: a -> a -> a
  negate :: a -> a
  abs :: a -> a
  signum :: a -> a
  fromInteger :: Integer -> a
  _sum :: [a] -> a
  _product :: [a] -> a
  _power :: Integral b => a -> b -> a
  x - y = x + negate y
  negate x = 0 - x
  _sum xs = foldl (+) 0 xs
  _product xs = foldl (*) 1 xs
  _power x n
    | n < 0 = undefined
    | n == 0 = 1
    | otherwise = _bySquaring (*) x n

class (Num a, Ord a) => Real a where
  toRational :: a -> Rational

class (Real a, Enum a) => Integral a where
  quot :: a -> a -> a
  rem :: a -> a -> a
  div :: a -> a -> a
  mod :: a -> a -> a
  quotRem :: a -> a -> (a, a)
  divMod :: a -> a -> (a, a)
  toInteger :: a -> Integer
  _even :: a -> Bool
  _gcd :: a -> a -> a
  quot m n = fst (quotRem m n)
  rem m n = snd (quotRem m n)
  div m n = fst (divMod m n)
  mod m n = snd (divMod m n)
  divMod m n = if signum (snd both) == negate (signum n) then lowered else both
    where
      both = quotRem m n
      lowered = (fst both - 1, snd both + n)
  _even n = n `rem` 2 == 0
  _gcd m n = euclid (abs m) (abs n)
    where euclid a b = if b == 0 then a else euclid b (a `rem` b)

class Num a => Fractional a where
  (/) :: a -> a -> a
  recip :: a -> a
  fromRational :: Rational -> a
  recip x = 1 / x
  x / y = x * recip y

class (Real a, Fractional a) => RealFrac a where
  properFraction :: Integral b => a -> (b, a)
  truncate :: Integral b => a -> b
  round :: Integral b => a -> b
  ceiling :: Integral b => a -> b
  floor :: Integral b => a -> b
  truncate x = fst (properFraction x)
  round x = case properFraction x of
    (whole, part) ->
      let away = if part < 0 then whole - 1 else whole + 1
          side = signum (abs part - 0.5)
      in if side == negate 1 then whole
         else if side == 0 then (if even whole then whole else away)
         else if side == 1 then away
         else undefined
  ceiling x = case properFraction x of (whole, part) -> if part > 0 then whole + 1 else whole
  floor x = case properFraction x of (whole, part) -> if part < 0 then whole - 1 else whole

fromIntegral :: (Integral a, Num b) => a -> b
fromIntegral n = fromInteger (toInteger n)

realToFrac :: (Real a, Fractional b) => a -> b
realToFrac x = fromRational (toRational x)

subtract :: Num a => a -> a -> a
subtract m n = n - m

even :: Integral a => a -> Bool
even n = _even n

odd :: Integral a => a -> Bool
odd n = not (even n)

gcd :: Integral a => a -> a -> a
gcd m n = _gcd m n

lcm :: Integral a => a -> a -> a
lcm m n
  | n == 0 || m == 0 = 0
  | otherwise = abs (m `quot` gcd m n * n)

(^) :: (Num a, Integral b) => a -> b -> a
m ^ n = _power m n

(^^) :: (Fractional a, Integral b) => a -> b -> a
x ^^ n = if n >= 0 then x ^ n else recip (x ^ negate n)

-- Joins n > 0 copies of x, bracketed as GHC does, which shows if the operation is not associative.
_bySquaring :: Integral b => (a -> a -> a) -> a -> b -> a
_bySquaring join x n
  | even n = _bySquaring join (join x x) (n `quot` 2)
  | n == 1 = x
  | otherwise = onto x (join x x) (n `quot` 2)
  where
    onto rest y k
      | even k = onto rest (join y y) (k `quot` 2)
      | k == 1 = join y rest
      | otherwise = onto (join y rest) (join y y) (k `quot` 2)

-- Integer

_asInteger :: Integer -> Integer
_asInteger n = n

instance Eq Integer where
  m == n = _equal m n

instance Ord Integer where
  compare m n = if m <= n then (if n <= m then EQ else LT) else GT
  m < n = _less m n
  m <= n = _lessEqual m n
  m > n = _less n m
  m >= n = _lessEqual n m
  _atMost m n = _lessEqual m n
  _isFlat _ = True

instance Num Integer where
  m + n = _add m n
  m - n = _subtract m n
  m * n = _multiply m n
  negate n = _subtract 0 n
  abs n = if n < 0 then negate n else n
  signum n = if n < 0 then negate 1 else if 0 < n then 1 else 0
  fromInteger n = n
  _sum [] = 0
  _sum (n : ns) = n + _sum ns
  _product [] = 1
  _product (n : ns) = n * _product ns
  _power m n
    | n == 0 = 1
    | n > 0 = m * _power m (n - 1)

instance Real Integer where
  toRational n = n :% 1

instance Integral Integer where
  div m n = _div m n
  mod m n = _mod m n
  quot m n
    | m < 0 = if n < 0 then div m n else negate (div (negate m) n)
    | otherwise = if n < 0 then negate (div (negate m) n) else div m n
  rem m n
    | m < 0 = if n < 0 then mod m n else negate (mod (negate m) n)
    | otherwise = if n < 0 then negate (mod (negate m) n) else mod m n
  divMod !m n | n /= 0 = (m `div` n, m `mod` n)
  quotRem !m n | n /= 0 = (m `quot` n, m `rem` n)
  toInteger n = n
  _even n = n `mod` 2 == 0
  _gcd m n = if n == 0 then abs m else _gcd n (m `rem` n)

instance Enum Integer where
  succ n = n + 1
  pred n = n - 1
  toEnum n = toInteger n
  fromEnum n = fromInteger n
  enumFrom !m = m : enumFrom (m + 1)
  enumFromTo m n = if m > n then [] else m : enumFromTo (m + 1) n
  enumFromThen m n = _steps m (n - m)
  enumFromThenTo m n end
    | m <= n = takeWhile (<= end) (enumFromThen m n)
    | otherwise = takeWhile (end <=) (enumFromThen m n)

_steps :: Integer -> Integer -> [Integer]
_steps !n step = n : _steps (n + step) step

-- Integers of the width w. They are unbounded in a proof, and exact when a counterexample is run.

newtype Fixed w = Fixed Integer deriving newtype (Eq, Ord, Show)

data Signed8
data Signed16
data Signed32
data Signed64
data Unsigned8
data Unsigned16
data Unsigned32
data Unsigned64

newtype Int = MkInt (Fixed Signed64)
  deriving newtype (Eq, Ord, Show, Bounded, Enum, Num, Real, Integral)
newtype Word = MkWord (Fixed Unsigned64)
  deriving newtype (Eq, Ord, Bounded, Enum, Num, Real, Integral)

instance Show Word where
  showsPrec _ (MkWord n) = shows n

-- Wraps round if widths are exact. A proof that can reach it says that it takes them as unbounded.
_narrow :: Integer -> Fixed w

-- These do not look at their argument.
_bits :: Fixed w -> Integer
_signed :: Fixed w -> Bool

_exact :: Bool

-- For an operation that fails where others wrap round.
_checked :: Integer -> Fixed w
_checked n = if _exact then _same n (_narrow n) else _narrow n

_same :: Integer -> Fixed w -> Fixed w
_same m (Fixed n) | m == n = Fixed n

-- Half the number of values.
_half :: Fixed w -> Integer
_half x
  | _bits x == 64 = 9223372036854775808
  | _bits x == 32 = 2147483648
  | _bits x == 16 = 32768
  | otherwise = 128

_least :: Fixed w -> Fixed w
_least x = _narrow (if _signed x then negate (_half x) else 0)

_greatest :: Fixed w -> Fixed w
_greatest x = _narrow (if _signed x then _half x - 1 else 2 * _half x - 1)

-- Counts something that is in memory, and so cannot wrap round.
_next :: Int -> Int
_next (MkInt (Fixed n)) = MkInt (Fixed (n + 1))

instance Bounded (Fixed w) where
  minBound = _least undefined
  maxBound = _greatest undefined

instance Num (Fixed w) where
  Fixed m + Fixed n = _narrow (m + n)
  Fixed m - Fixed n = _narrow (m - n)
  Fixed m * Fixed n = _narrow (m * n)
  negate (Fixed n) = _narrow (negate n)
  abs (Fixed n) = _narrow (abs n)
  signum (Fixed n) = _narrow (signum n)
  fromInteger n = _narrow n
  _sum [] = 0
  _sum (n : ns) = n + _sum ns
  _product [] = 1
  _product (n : ns) = n * _product ns
  _power m n
    | n == 0 = 1
    | n > 0 = m * _power m (n - 1)

instance Real (Fixed w) where
  toRational (Fixed n) = n :% 1

instance Integral (Fixed w) where
  div (Fixed m) (Fixed n) = _checked (div m n)
  mod (Fixed m) (Fixed n) = _narrow (mod m n)
  quot (Fixed m) (Fixed n) = _checked (quot m n)
  rem (Fixed m) (Fixed n) = _narrow (rem m n)
  divMod !m n | n /= 0 = (m `div` n, m `mod` n)
  quotRem !m n | n /= 0 = (m `quot` n, m `rem` n)
  toInteger (Fixed n) = n
  _even n = n `mod` 2 == 0
  _gcd m n = if n == 0 then abs m else _gcd n (m `rem` n)

instance Enum (Fixed w) where
  succ (Fixed n) = _checked (n + 1)
  pred (Fixed n) = _checked (n - 1)
  toEnum n = _checked (toInteger n)
  fromEnum (Fixed n) = MkInt (_checked n)
  enumFrom !m = if _exact then enumFromTo m maxBound else m : enumFrom (m + 1)
  enumFromTo (Fixed m) (Fixed n) =
    if m > n then [] else Fixed m : enumFromTo (Fixed (m + 1)) (Fixed n)
  enumFromThen (Fixed m) (Fixed !n)
    | _exact = enumFromThenTo (Fixed m) (Fixed n) (if m <= n then maxBound else minBound)
    | otherwise = map _narrow (enumFromThen m n)
  enumFromThenTo (Fixed m) (Fixed n) (Fixed end) = map Fixed (enumFromThenTo m n end)
