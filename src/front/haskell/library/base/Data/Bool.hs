module Data.Bool (Bool (False, True), bool, not, otherwise, (&&), (||)) where

import Base

bool :: a -> a -> Bool -> a
bool no yes b = if b then yes else no
