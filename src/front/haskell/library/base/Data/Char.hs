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
