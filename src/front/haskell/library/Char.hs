-- The part of Data.Char that needs no table of Unicode.
module Data.Char (module Data.Char, Char) where

ord :: Char -> Int
ord c = fromEnum c

chr :: Int -> Char
chr n = toEnum n

isSpace c = _isSpace c
isAscii c = c <= '\DEL'
isDigit c = c >= '0' && c <= '9'
isAsciiLower c = c >= 'a' && c <= 'z'
isAsciiUpper c = c >= 'A' && c <= 'Z'

-- What is not supported

generalCategory, isAlpha, isAlphaNum, isControl, isLetter, isLower, isMark, isNumber :: Unicode
isPrint, isPunctuation, isSeparator, isSymbol, isUpper, toLower, toTitle, toUpper :: Unicode
digitToInt, intToDigit, isHexDigit, isLatin1, isOctDigit :: Numerals
lexLitChar, readLitChar :: Read
showLitChar :: Show
