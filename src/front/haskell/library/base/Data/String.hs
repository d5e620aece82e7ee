module Data.String (IsString (fromString), String, lines, unlines, unwords, words) where

import Base
