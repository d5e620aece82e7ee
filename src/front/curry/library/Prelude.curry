-- What standard.curry does not define is unsupported: a claim that reaches it is unknown.
module Prelude
  ( module Base
  , Float, IO, IOError, FilePath, DET, ShowS, ReadS
  , (/), (^), (**), ($!!), ($#), ($##), (=:<=), (=:<<=), (>>=), (>>), (<$>), (<*>), (<*), (*>), (<$)
  , (<>), (<|>), return, pure, fmap, fail, empty, mempty, mappend, mconcat, liftM2, ap, sequence
  , sequence_, mapM, mapM_, show, shows, showParen, showString, showChar, showsPrec, read, reads, lex
  , print, putStr, putStrLn, putChar, getLine, getChar, readFile, writeFile, appendFile, ioError
  , userError, catch, doSolve, aValue, normalForm, groundNormalForm, ensureNotFree, ensureSpine
  , constrEq, apply, cond, asTypeOf, succ, pred, toEnum, fromEnum, minBound, maxBound, fromInt
  , toInt, fromIntegral, fromFloat, toFloat, realToFrac, recip, truncate, round, floor, ceiling, pi
  , sqrt, exp, log, sin, cos, tan, lines, unlines, words, unwords, zip3, zipWith3, unzip3
  , isUpper, isLower, isAlpha, isDigit, isAlphaNum, isSpace
  ) where

import Base hiding (Char', div', mod', evaluated', characters')
