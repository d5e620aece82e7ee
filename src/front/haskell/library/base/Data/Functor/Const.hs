module Data.Functor.Const (Const (Const, getConst)) where

import Base
