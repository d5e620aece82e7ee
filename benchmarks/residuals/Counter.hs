-- A loop in the state monad.
module Counter (run) where

import Control.Monad.State.Strict

step :: Int -> State (Int, Int) ()
step x = do
  (count, total) <- get
  when (x `mod` 3 /= 0) (count `seq` total `seq` put (count + 1, total + x))

run :: Int -> Int
run n = uncurry (+) (execState (mapM_ step [1 .. 10 * n]) (0, 0))
