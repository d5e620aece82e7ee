-- Ratios, and the types of which we know only the names and the classes.

infixl 7 %, :%

data Ratio a = (:%) !a !a deriving Eq

type Rational = Ratio Integer

instance Integral a => Invariant (Ratio a) where
  _valid (n :% d) = d > 0 && gcd n d == 1

(%) :: Integral a => a -> a -> Ratio a
n % d = _lowest (n * signum d) (abs d)

_lowest :: Integral a => a -> a -> Ratio a
_lowest n d | d /= 0 = let common = gcd n d in (n `quot` common) :% (d `quot` common)

-- What a literal with a point stands for.
_ratio :: Integer -> Integer -> Rational
_ratio n d = _lowest n d

numerator :: Ratio a -> a
numerator (n :% _) = n

denominator :: Ratio a -> a
denominator (_ :% d) = d

instance Integral a => Ord (Ratio a) where
  (a :% b) <= (c :% d) = a * d <= c * b
  (a :% b) < (c :% d) = a * d < c * b

instance Integral a => Num (Ratio a) where
  (a :% b) + (c :% d) = _lowest (a * d + c * b) (b * d)
  (a :% b) - (c :% d) = _lowest (a * d - c * b) (b * d)
  (a :% b) * (c :% d) = _lowest (a * c) (b * d)
  negate (n :% d) = negate n :% d
  abs (n :% d) = abs n :% d
  signum (n :% _) = signum n :% 1
  fromInteger n = fromInteger n :% 1

instance Integral a => Fractional (Ratio a) where
  (a :% b) / (c :% d) = (a * d) % (b * c)
  recip (n :% d) | n /= 0 = if n < 0 then negate d :% negate n else d :% n
  fromRational (n :% d) = fromInteger n % fromInteger d

instance Integral a => Real (Ratio a) where
  toRational (n :% d) = toInteger n :% toInteger d

instance Integral a => RealFrac (Ratio a) where
  properFraction (n :% d) = (fromIntegral (n `quot` d), (n `rem` d) :% d)

instance Integral a => Enum (Ratio a) where
  succ x = x + 1
  pred x = x - 1
  toEnum n = fromIntegral n :% 1
  fromEnum x = fromInteger (truncate x)
  enumFrom x = enumFromThen x (x + 1)
  enumFromThen !x !y = iterate (+ (y - x)) x
  enumFromTo x end = takeWhile (<= end + 1 / 2) (enumFrom x)
  enumFromThenTo x y end
    | y >= x = takeWhile (<= end + (y - x) / 2) (enumFromThen x y)
    | otherwise = takeWhile (>= end + (y - x) / 2) (enumFromThen x y)

instance Show a => Show (Ratio a) where
  showsPrec level (n :% d) = _showInfix level 7 "%" (showsPrec 8 n) (showsPrec 8 d)

data Double

newtype Float = MkFloat Double
  deriving newtype (Eq, Ord, Show, Enum, Num, Real, Fractional, RealFrac)

instance Eq Double where
  (==) = _unsupported "floating point"

instance Ord Double where
  compare = _unsupported "floating point"

instance Show Double where
  showsPrec = _unsupported "floating point"

instance Enum Double where
  toEnum = _unsupported "floating point"
  fromEnum = _unsupported "floating point"

instance Num Double where
  (+) = _unsupported "floating point"
  (*) = _unsupported "floating point"
  negate = _unsupported "floating point"
  abs = _unsupported "floating point"
  signum = _unsupported "floating point"
  fromInteger = _unsupported "floating point"

instance Real Double where
  toRational = _unsupported "floating point"

instance Fractional Double where
  (/) = _unsupported "floating point"
  fromRational = _unsupported "floating point"

instance RealFrac Double where
  properFraction = _unsupported "floating point"

data IO a

instance Functor IO where
  fmap = _unsupported "IO"

instance Applicative IO where
  pure = _unsupported "IO"
  (<*>) = _unsupported "IO"

instance Monad IO where
  (>>=) = _unsupported "IO"

instance MonadFail IO where
  fail = _unsupported "IO"

print :: Show a => a -> IO ()
print = _unsupported "IO"

putChar :: Char -> IO ()
putChar = _unsupported "IO"

putStr :: String -> IO ()
putStr = _unsupported "IO"

putStrLn :: String -> IO ()
putStrLn = _unsupported "IO"

getChar :: IO Char
getChar = _unsupported "IO"

getLine :: IO String
getLine = _unsupported "IO"

getContents :: IO String
getContents = _unsupported "IO"

interact :: (String -> String) -> IO ()
interact = _unsupported "IO"
