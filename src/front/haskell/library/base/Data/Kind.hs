module Data.Kind (Constraint, FUN, Type) where

import Base
