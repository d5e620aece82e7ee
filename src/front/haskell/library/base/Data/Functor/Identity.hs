module Data.Functor.Identity (Identity (Identity, runIdentity)) where

import Base
