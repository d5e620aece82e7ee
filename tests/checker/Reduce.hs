{-# LANGUAGE BangPatterns #-}

-- | Head steps.
module Reduce (reduce) where

import Data.Map (Map)
import qualified Data.Map as Map
import Program
import Term
import Type

-- | What surrounds the head.
data Frame = Arguments [Term] | Branches Name [Constructor] [Term]

-- | The operands that came to a literal, and in how many steps.
type Memory = Map Term (Term, Integer)

-- | The term after exactly so many steps, if it can take them.
reduce :: Program -> Integer -> Term -> Maybe Term
reduce program count start = case go Map.empty count start [] of
  (_, 0, result) -> Just result
  _ -> Nothing
  where
    -- Takes as many of n steps as it can, and says how many are left.
    go :: Memory -> Integer -> Term -> [Frame] -> (Memory, Integer, Term)
    go !memory !n t frames = case (t, frames) of
      _ | n == 0 -> stop
      (Apply f first, Arguments more : outer) -> go memory n f (Arguments (first ++ more) : outer)
      (Apply f arguments, _) -> go memory n f (Arguments arguments : frames)
      (Case name cs scrutinee bs, _) -> go memory n scrutinee (Branches name cs bs : frames)
      (Function f, _) | Just body <- bodyOf program f -> step body frames
      (Lambda _, Arguments arguments : outer) -> case beta [] t arguments of
        (body, []) -> step body outer
        (body, rest) -> step body (Arguments rest : outer)
      (Constructed c fields, Branches _ cs branches : outer)
        | Just branch <- lookup c (zip cs branches) -> step (open fields branch) outer
      (Let value body, _)
        | mentionsNearest 1 value -> step (open [Let value value] body) frames
        | otherwise -> step (open [shift (-1) value] body) frames
      (Undefined, _ : _) -> step Undefined []
      (Primitive p, Arguments [a, b] : outer) ->
        let operand x rebuild = case calculate memory n x of
              (memory', n', x')
                | n' < n -> go memory' n' t (Arguments (rebuild x') : outer)
                | otherwise -> stop
         in case (a, b) of
              _ | a == Undefined || b == Undefined -> step Undefined outer
              (Literal i, Literal j) -> maybe stop (`step` outer) (operate p i j)
              (Literal _, _) -> operand b (\b' -> [a, b'])
              _ -> operand a (: [b])
      _ -> stop
      where
        stop = (memory, n, foldl plug t frames)
        step = go memory (n - 1)

    calculate memory n operand = case Map.lookup operand memory of
      Just (value, cost) | cost <= n -> (memory, n - cost, value)
      _ -> case go memory n operand [] of
        (memory', n', value@(Literal _)) -> (Map.insert operand (value, n - n') memory', n', value)
        unfinished -> unfinished

plug :: Term -> Frame -> Term
plug t (Arguments arguments) = Apply t arguments
plug t (Branches name constructors branches) = Case name constructors t branches

-- | Gives as many arguments as there are lambdas, and returns the others.
beta :: [Term] -> Term -> [Term] -> (Term, [Term])
beta taken (Lambda body) (argument : rest) = beta (argument : taken) body rest
beta taken body rest = (open (reverse taken) body, rest)

operate :: Primitive -> Integer -> Integer -> Maybe Term
operate p a b = case p of
  Add -> Just (Literal (a + b))
  Subtract -> Just (Literal (a - b))
  Multiply
    | bits a + bits b > 65536 -> Nothing
    | otherwise -> Just (Literal (a * b))
  Div -> Just (if b == 0 then Undefined else Literal (a `div` b))
  Mod -> Just (if b == 0 then Undefined else Literal (a `mod` b))
  Equal -> Just (truth (a == b))
  Less -> Just (truth (a < b))
  AtMost -> Just (truth (a <= b))
  where
    bits = max 1 . length . takeWhile (> 0) . iterate (`div` 2) . abs
