-- Prints the name, the result and the least CPU time in microseconds of each program.
module Main (main) where

import Control.Exception (evaluate)
import Control.Monad (forM, forM_)
import System.CPUTime (getCPUTime)
import System.Environment (getArgs)
import System.Mem (performGC)

import qualified Centre
import qualified Counter
import qualified Fibonacci
import qualified Interpreter
import qualified Matcher
import qualified Maximum
import qualified Pipeline
import qualified Power
import qualified Runs
import qualified Stack
import qualified Trees
import qualified Zips

programs :: [(String, Int -> Int)]
programs =
  [ ("Pipeline", Pipeline.run), ("Zips", Zips.run), ("Trees", Trees.run), ("Runs", Runs.run)
  , ("Interpreter", Interpreter.run), ("Matcher", Matcher.run), ("Counter", Counter.run)
  , ("Stack", Stack.run), ("Maximum", Maximum.run), ("Fibonacci", Fibonacci.run)
  , ("Centre", Centre.run), ("Power", Power.run) ]

main :: IO ()
main = do
  sizes <- map read <$> getArgs
  forM_ programs $ \(name, run) -> do
    runs <- forM sizes $ \size -> do
      performGC
      start <- getCPUTime
      result <- evaluate (run size)
      end <- getCPUTime
      return (result, end - start)
    putStrLn (unwords [name, show (sum (map fst runs)), show (minimum (map snd runs) `div` 1000000)])
