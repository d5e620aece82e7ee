module Data.Maybe
  ( Maybe (..), maybe, isJust, isNothing, fromJust, fromMaybe, listToMaybe, maybeToList, catMaybes
  , mapMaybe
  ) where

import Prelude

isJust Nothing = False
isJust (Just _) = True
isNothing m = not (isJust m)
fromJust Nothing = error "fromJust of Nothing"
fromJust (Just x) = x
fromMaybe none m = maybe none id m
listToMaybe [] = Nothing
listToMaybe (x : _) = Just x
maybeToList Nothing = []
maybeToList (Just x) = [x]
catMaybes ms = concatMap maybeToList ms
mapMaybe f xs = catMaybes (map f xs)
