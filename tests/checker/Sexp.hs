-- Most of the time goes here.
{-# OPTIONS_GHC -O #-}

-- | Words and parentheses.
module Sexp (Sexp (..), parse) where

import Data.List (dropWhileEnd, isPrefixOf)

data Sexp = Word String | List [Sexp]
  deriving (Eq)

-- | The items of a file, without the notes at its end.
parse :: String -> Either String [Sexp]
parse = go [] [] . unlines . dropWhileEnd ("trusted: " `isPrefixOf`) . lines
  where
    -- The lists that are open around the present one, and its items so far, last first.
    go outer items text = case text of
      []
        | null outer -> Right (reverse items)
        | otherwise -> Left "a parenthesis is never closed"
      '(' : rest -> go (items : outer) [] rest
      ')' : rest -> case outer of
        around : further -> go further (List (reverse items) : around) rest
        [] -> Left "a parenthesis closes nothing"
      c : rest | isBlank c -> go outer items rest
      _ -> let (word, rest) = break endsWord text in go outer (Word word : items) rest
    endsWord c = c == '(' || c == ')' || isBlank c
    isBlank c = c == ' ' || c == '\n' || c == '\t' || c == '\r'
