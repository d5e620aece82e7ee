-- Prints the library's module Data.Char.Ranges from the answers of the GHC that runs it:
--   runghc scripts/unicode-ranges.hs >src/front/haskell/library/base/Data/Char/Ranges.hs
import Data.Char
import Data.List (intercalate)

-- Joins the points that are one or two apart and have the same value.
runs :: [(Int, Int)] -> [([Int], Int)]
runs [] = []
runs ((first, value) : rest) = ([first, first + step * length same, step], value) : runs others
  where
    step = if take 1 rest == [(first + 2, value)] then 2 else 1
    same = takeWhile id (zipWith (==) rest [(code, value) | code <- [first + step, first + 2 * step ..]])
    others = drop (length same) rest

table :: String -> String -> [[Int]] -> String
table name kind rows = unlines (["", name ++ " :: " ++ kind, name ++ " ="] ++ fill "  [" items)
  where
    items = ["(" ++ intercalate ", " (map show row) ++ ")" | row <- rows]
    fill line [] = [line, "  ]"]
    fill line (item : more)
      | length line + length item > 97 = line : fill ("  , " ++ item) more
      | otherwise = fill (line ++ (if line == "  [" then " " else ", ") ++ item) more

beyondAscii :: String
beyondAscii = ['\x80' ..]

set :: (String, Char -> Bool) -> String
set (name, has) =
  table name "[(Integer, Integer, Integer)]" (map fst (runs [(ord c, 0) | c <- beyondAscii, has c]))

shifts :: (String, Char -> Char) -> String
shifts (name, f) = table name "[(Integer, Integer, Integer, Integer)]" [r ++ [by] | (r, by) <- moved]
  where moved = runs [(ord c, ord (f c) - ord c) | c <- beyondAscii, f c /= c]

main :: IO ()
main = putStr . concat $
  [ "-- The classes of Unicode beyond ASCII, as GHC 9.0 has them. Made by scripts/unicode-ranges.hs.\n"
  , "-- A range is its first code, its last, its step, and for a mapping how far it moves them.\n"
  , "module Data.Char.Ranges where\n\nimport Base\n" ]
  ++ map set
    [ ("_letters", isAlpha), ("_uppers", isUpper), ("_lowers", isLower), ("_marks", isMark)
    , ("_numbers", isNumber), ("_punctuation", isPunctuation), ("_symbols", isSymbol) ]
  ++ map shifts [("_toUpper", toUpper), ("_toLower", toLower)]
