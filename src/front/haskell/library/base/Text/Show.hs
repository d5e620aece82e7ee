module Text.Show
  ( Show (show, showList, showsPrec), ShowS, showChar, showListWith, showParen, showString, shows
  ) where

import Base
