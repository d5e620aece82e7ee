module Data.Coerce (Coercible, coerce) where

import Base
