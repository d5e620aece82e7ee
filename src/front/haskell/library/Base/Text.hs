-- Characters, strings and Show.

data Char = MkChar !Integer deriving Eq

type String = [Char]
type FilePath = String
type ShowS = String -> String

_code :: Char -> Integer
_code (MkChar n) = n

_character :: Integer -> Char
_character n | 0 <= n && n <= 1114111 = MkChar n

instance Ord Char where
  compare c d = compare (_code c) (_code d)
  c < d = _code c < _code d
  c <= d = _code c <= _code d
  c > d = _code c > _code d
  c >= d = _code c >= _code d
  _atMost c d = _code c <= _code d
  _isFlat _ = True

instance Bounded Char where
  minBound = '\0'
  maxBound = '\1114111'

instance Enum Char where
  succ c = _character (_code c + 1)
  pred c = _character (_code c - 1)
  toEnum n = _character (toInteger n)
  fromEnum c = MkInt (Fixed (_code c))
  enumFrom c = enumFromTo c maxBound
  enumFromThen c d = enumFromThenTo c d (if c <= d then maxBound else minBound)
  enumFromTo c d = map MkChar (enumFromTo (_code c) (_code d))
  enumFromThenTo c d e = map MkChar (enumFromThenTo (_code c) (_code d) (_code e))

class IsString a where
  fromString :: String -> a

-- It has one instance, so that a literal which is known to be a list is a String.
class Spelling s a | s -> a where
  _spelt :: s -> [a]

instance Spelling [Char] Char where
  _spelt text = text

instance Spelling [Char] a => IsString [a] where
  fromString text = _spelt text

isSpace :: Char -> Bool
isSpace c = c == ' ' || c >= '\t' && c <= '\r' || c > '\DEL' && c `elem` wide
  where wide = "\xA0\x1680\x202F\x205F\x3000" ++ ['\x2000' .. '\x200A']

isDigit :: Char -> Bool
isDigit c = c >= '0' && c <= '9'

lines :: String -> [String]
lines [] = []
lines text = takeWhile (/= '\n') text : lines (drop 1 (dropWhile (/= '\n') text))

words :: String -> [String]
words text = case dropWhile isSpace text of
  [] -> []
  rest -> let (word, after) = break isSpace rest in word : words after

unlines :: [String] -> String
unlines [] = ""
unlines (line : rest) = line ++ '\n' : unlines rest

unwords :: [String] -> String
unwords [] = ""
unwords (word : rest) = word ++ concatMap (' ' :) rest

-- Show

class Show a where
  showsPrec :: Int -> a -> ShowS
  show :: a -> String
  showList :: [a] -> ShowS
  showsPrec _ x rest = show x ++ rest
  show x = showsPrec 0 x ""
  showList xs rest = showListWith shows xs rest

shows :: Show a => a -> ShowS
shows x = showsPrec 0 x

showChar :: Char -> ShowS
showChar c rest = c : rest

showString :: String -> ShowS
showString text rest = text ++ rest

showParen :: Bool -> ShowS -> ShowS
showParen needed inner rest = if needed then '(' : inner (')' : rest) else inner rest

showListWith :: (a -> ShowS) -> [a] -> ShowS
showListWith _ [] rest = '[' : ']' : rest
showListWith one (x : xs) rest = '[' : _showBetween "," (one x : map one xs) (']' : rest)

_showBetween :: String -> [ShowS] -> ShowS
_showBetween _ [] rest = rest
_showBetween gap (first : others) rest = first (foldr (\one after -> gap ++ one after) rest others)

-- The four forms of a derived instance.

_showPrefix :: Int -> String -> [ShowS] -> ShowS
_showPrefix level name fields = showParen (level > 10) (_showBetween " " (showString name : fields))

_showInfix :: Int -> Int -> String -> ShowS -> ShowS -> ShowS
_showInfix level own name left right =
  showParen (level > own) (_showBetween " " [left, showString name, right])

_showRecord :: Int -> String -> [ShowS] -> ShowS
_showRecord level name fields =
  showParen (level > 10) (\rest -> name ++ ' ' : '{' : _showBetween ", " fields ('}' : rest))

_showTuple :: [ShowS] -> ShowS
_showTuple fields = showParen True (_showBetween "," fields)

_showLabelled :: String -> ShowS -> ShowS
_showLabelled label value rest = label ++ " = " ++ value rest

instance Show a => Show [a] where
  showsPrec _ xs = showList xs

instance Show Integer where
  showsPrec level n rest
    | level > 6 && n < 0 = '(' : '-' : _showDigits (negate n) (')' : rest)
    | n < 0 = '-' : _showDigits (negate n) rest
    | otherwise = _showDigits n rest

_showDigits :: Integer -> ShowS
_showDigits n rest
  | n < 10 = MkChar (48 + n) : rest
  | otherwise = _showDigits (n `div` 10) (MkChar (48 + n `mod` 10) : rest)

instance Show Char where
  showsPrec _ c rest = if c == '\'' then "'\\''" ++ rest else '\'' : showLitChar c ('\'' : rest)
  showList text rest = '"' : foldr quoted ('"' : rest) text
    where quoted c after = if c == '"' then '\\' : c : after else showLitChar c after

showLitChar :: Char -> ShowS
showLitChar c rest
  | c > '\DEL' = '\\' : _showDigits (_code c) (apart isDigit)
  | c == '\DEL' = "\\DEL" ++ rest
  | c == '\\' = c : c : rest
  | c >= ' ' = c : rest
  | c == '\SO' = "\\SO" ++ apart (== 'H')
  | otherwise = '\\' : names !! fromEnum c ++ rest
  where
    apart joins = case rest of
      next : _ | joins next -> "\\&" ++ rest
      _ -> rest
    names =
      [ "NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "a", "b", "t", "n", "v", "f", "r", "SO"
      , "SI", "DLE", "DC1", "DC2", "DC3", "DC4", "NAK", "SYN", "ETB", "CAN", "EM", "SUB", "ESC"
      , "FS", "GS", "RS", "US" ]
