-- Shows partial values in GHC as alike shows them; see ghc.t.
module Observe (Observe, report) where

import Control.Exception (SomeException, evaluate, try)
import Data.List (intercalate)
import System.IO.Unsafe (unsafePerformIO)

class Observe a where
  -- A value that is not bottom, at a precedence.
  shape :: Int -> a -> String

  -- A list whose spine ends.
  whole :: [a] -> String
  whole = bracketed

report :: Observe a => String -> a -> IO ()
report name value = putStrLn (name ++ ": " ++ observe 0 value)

isBottom :: a -> Bool
isBottom x = unsafePerformIO (either failed (const False) <$> try (evaluate x))
  where failed = const True :: SomeException -> Bool

observe :: Observe a => Int -> a -> String
observe level x = if isBottom x then "undefined" else shape level x

bracketed :: Observe a => [a] -> String
bracketed xs = "[" ++ intercalate ", " (map (observe 0) xs) ++ "]"

tuple :: [String] -> String
tuple parts = "(" ++ intercalate ", " parts ++ ")"

applied :: Observe a => Int -> String -> a -> String
applied level name x = showParen (level > 10) (showString (name ++ " " ++ observe 11 x)) ""

instance Observe () where shape _ = show
instance Observe Bool where shape _ = show
instance Observe Ordering where shape _ = show
instance Observe Int where shape level n = showsPrec level n ""
instance Observe Integer where shape level n = showsPrec level n ""

instance Observe Char where
  shape _ c = if c == '\DEL' then "'\\127'" else show c
  whole text = if any isBottom text then bracketed text else show text

instance Observe a => Observe [a] where
  shape level xs = case spine xs of
    (elements, True) -> whole elements
    (elements, False) ->
      showParen (level > 5) (showString (concatMap ((++ " : ") . observe 7) elements ++ "undefined")) ""
    where
      spine ys | isBottom ys = ([], False)
      spine [] = ([], True)
      spine (y : ys) = let (rest, ends) = spine ys in (y : rest, ends)

instance Observe a => Observe (Maybe a) where
  shape level = maybe "Nothing" (applied level "Just")

instance (Observe a, Observe b) => Observe (Either a b) where
  shape level = either (applied level "Left") (applied level "Right")

instance (Observe a, Observe b) => Observe (a, b) where
  shape _ (a, b) = tuple [observe 0 a, observe 0 b]

instance (Observe a, Observe b, Observe c) => Observe (a, b, c) where
  shape _ (a, b, c) = tuple [observe 0 a, observe 0 b, observe 0 c]

instance (Observe a, Observe b, Observe c, Observe d) => Observe (a, b, c, d) where
  shape _ (a, b, c, d) = tuple [observe 0 a, observe 0 b, observe 0 c, observe 0 d]
