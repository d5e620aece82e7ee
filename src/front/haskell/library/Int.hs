module Data.Int (module Data.Int, Int) where

type Int8 = Int
type Int16 = Int
type Int32 = Int
type Int64 = Int
