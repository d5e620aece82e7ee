module Data.Char
  ( Char
  , GeneralCategory (ClosePunctuation, ConnectorPunctuation, Control, CurrencySymbol
      , DashPunctuation, DecimalNumber, EnclosingMark, FinalQuote, Format, InitialQuote
      , LetterNumber, LineSeparator, LowercaseLetter, MathSymbol, ModifierLetter, ModifierSymbol
      , NonSpacingMark, NotAssigned, OpenPunctuation, OtherLetter, OtherNumber, OtherPunctuation
      , OtherSymbol, ParagraphSeparator, PrivateUse, Space, SpacingCombiningMark, Surrogate
      , TitlecaseLetter, UppercaseLetter), chr, digitToInt, generalCategory, intToDigit, isAlpha
  , isAlphaNum, isAscii, isAsciiLower, isAsciiUpper, isControl, isDigit, isHexDigit, isLatin1
  , isLetter, isLower, isMark, isNumber, isOctDigit, isPrint, isPunctuation, isSeparator, isSpace
  , isSymbol, isUpper, lexLitChar, ord, readLitChar, showLitChar, toLower, toTitle, toUpper
  ) where

import Base
import Data.Char.Ranges

ord :: Char -> Int
ord c = fromEnum c

chr :: Int -> Char
chr n = toEnum n

isAscii :: Char -> Bool
isAscii c = c <= '\DEL'

isLatin1 :: Char -> Bool
isLatin1 c = c <= '\xFF'

isAsciiLower :: Char -> Bool
isAsciiLower c = c >= 'a' && c <= 'z'

isAsciiUpper :: Char -> Bool
isAsciiUpper c = c >= 'A' && c <= 'Z'

isControl :: Char -> Bool
isControl c = c < ' ' || c >= '\DEL' && c <= '\x9F'

isOctDigit :: Char -> Bool
isOctDigit c = c >= '0' && c <= '7'

isHexDigit :: Char -> Bool
isHexDigit c = isDigit c || c >= 'A' && c <= 'F' || c >= 'a' && c <= 'f'

isSeparator :: Char -> Bool
isSeparator c = c >= ' ' && isSpace c || c == '\x2028' || c == '\x2029'

digitToInt :: Char -> Int
digitToInt c
  | isDigit c = ord c - 48
  | c >= 'a' && c <= 'f' = ord c - 87
  | c >= 'A' && c <= 'F' = ord c - 55

intToDigit :: Int -> Char
intToDigit n
  | n >= 0 && n <= 9 = chr (n + 48)
  | n >= 10 && n <= 15 = chr (n + 87)

-- Beyond ASCII, these go by tables.

_inRange :: Integer -> Integer -> Integer -> Integer -> Bool
_inRange n first final step = first <= n && n <= final && (n - first) `mod` step == 0

_among :: [(Integer, Integer, Integer)] -> Char -> Bool
_among [] _ = False
_among ((first, final, step) : rest) c =
  first <= _code c && (_inRange (_code c) first final step || _among rest c)

_moved :: [(Integer, Integer, Integer, Integer)] -> Char -> Char
_moved [] c = c
_moved ((first, final, step, by) : rest) c
  | _code c < first = c
  | _inRange (_code c) first final step = MkChar (_code c + by)
  | otherwise = _moved rest c

isUpper :: Char -> Bool
isUpper c = if isAscii c then isAsciiUpper c else _among _uppers c

isLower :: Char -> Bool
isLower c = if isAscii c then isAsciiLower c else _among _lowers c

isAlpha :: Char -> Bool
isAlpha c = if isAscii c then isAsciiUpper c || isAsciiLower c else _among _letters c

isLetter :: Char -> Bool
isLetter c = isAlpha c

isMark :: Char -> Bool
isMark c = not (isAscii c) && _among _marks c

isNumber :: Char -> Bool
isNumber c = if isAscii c then isDigit c else _among _numbers c

isAlphaNum :: Char -> Bool
isAlphaNum c = isAlpha c || isNumber c

isPunctuation :: Char -> Bool
isPunctuation c = if isAscii c then c `elem` "!\"#%&'()*,-./:;?@[\\]_{}" else _among _punctuation c

isSymbol :: Char -> Bool
isSymbol c = if isAscii c then c `elem` "$+<=>^`|~" else _among _symbols c

isPrint :: Char -> Bool
isPrint c
  | isAscii c = not (isControl c)
  | otherwise = isAlphaNum c || isMark c || isPunctuation c || isSymbol c || isSpace c

toUpper :: Char -> Char
toUpper c
  | isAscii c = if isAsciiLower c then MkChar (_code c - 32) else c
  | otherwise = _moved _toUpper c

toLower :: Char -> Char
toLower c
  | isAscii c = if isAsciiUpper c then MkChar (_code c + 32) else c
  | otherwise = _moved _toLower c
