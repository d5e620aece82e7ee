module Data.Bool (bool, Bool (..), (&&), (||), not, otherwise) where

bool no yes b = if b then yes else no
