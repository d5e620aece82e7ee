module Numeric
  ( Floating ((**), acos, acosh, asin, asinh, atan, atanh, cos, cosh, exp, expm1, log, log1mexp
      , log1p, log1pexp, logBase, pi, sin, sinh, sqrt, tan, tanh), floatToDigits, fromRat
  , lexDigits, readDec, readFloat, readHex, readInt, readOct, readSigned, showEFloat, showFFloat
  , showFFloatAlt, showFloat, showGFloat, showGFloatAlt, showHFloat, showHex, showInt
  , showIntAtBase, showOct, showSigned
  ) where

import Base
import Data.Char (intToDigit)

showIntAtBase :: (Integral a, Show a) => a -> (Int -> Char) -> a -> ShowS
showIntAtBase base digit number rest | base > 1 && number >= 0 = from number rest
  where
    from n after = case quotRem n base of
      (higher, lowest) ->
        let !c = digit (fromIntegral lowest)
        in if higher == 0 then c : after else from higher (c : after)

showInt :: Integral a => a -> ShowS
showInt n rest | n >= 0 = _showDigits (toInteger n) rest

showHex :: (Integral a, Show a) => a -> ShowS
showHex n = showIntAtBase 16 intToDigit n

showOct :: (Integral a, Show a) => a -> ShowS
showOct n = showIntAtBase 8 intToDigit n

showSigned :: Real a => (a -> ShowS) -> Int -> a -> ShowS
showSigned positive level x
  | x < 0 = showParen (level > 6) (showChar '-' . positive (negate x))
  | otherwise = positive x
