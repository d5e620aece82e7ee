-- A stack machine in three monad transformers.
module Stack (run) where

import Control.Monad.Except
import Control.Monad.Reader
import Control.Monad.State.Strict

data Instruction = Push Int | Add | Scale

type Machine = ReaderT Int (StateT [Int] (Except String))

pop :: Machine Int
pop = do
  stack <- get
  case stack of
    [] -> throwError "empty"
    x : rest -> put rest >> return x

push :: Int -> Machine ()
push x = x `seq` modify (x :)

execute :: Instruction -> Machine ()
execute (Push x) = push x
execute Add = do { a <- pop; b <- pop; push (a + b) }
execute Scale = do { a <- pop; factor <- ask; push (a * factor) }

run :: Int -> Int
run n = either length id (runExcept (evalStateT (runReaderT (mapM_ execute code >> pop) 3) [0]))
  where code = concatMap (\x -> [Push x, Scale, Add]) [1 .. 2 * n]
