-- Prints what each function of Kept gives on seeded inputs, some of them partial.
import Control.Exception
import Control.Monad.State
import Data.List (unfoldr)
import Kept hiding (main)

inputs :: [[Int]]
inputs = [take size (numbers seed) | seed <- [1 .. 5], size <- [0 .. 7]] ++ [[1, undefined], 2 : undefined]
  where numbers = unfoldr (\s -> Just (s `div` 7 `mod` 300 - 100, (s * 1103515245 + 12345) `mod` 2147483648))

see :: Show a => a -> IO ()
see x = try (evaluate (length (show x))) >>= either failure (const (print x))
  where failure e = putStrLn (maybe "undefined" (\(ErrorCall text) -> text) (fromException e))

main :: IO ()
main = forM_ inputs $ \xs -> do
  let text = map (\x -> "a \n" !! (x `mod` 3)) xs
  see (bill [(if even x then "free" else "tea", x) | x <- xs])
  see (checksum xs) >> see (wraps xs) >> see (overflows xs) >> see (mean xs) >> see (strictly xs)
  see (largest show (0 : xs)) >> see (squares xs) >> see (squares (map toInteger xs))
  see (tally xs) >> see (runState (number xs) 3) >> see (shout text) >> see (xs +++ xs)
  see (firstEven xs) >> see (below (toInteger (sum xs))) >> see (execState (everyTime (modify . (+)) xs) 0)
