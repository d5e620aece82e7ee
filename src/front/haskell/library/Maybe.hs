module Data.Maybe (module Data.Maybe, Maybe (..), maybe) where

isJust Nothing = False
isJust (Just _) = True

isNothing Nothing = True
isNothing (Just _) = False

fromJust (Just x) = x

fromMaybe z Nothing = z
fromMaybe _ (Just x) = x

listToMaybe [] = Nothing
listToMaybe (x : _) = Just x

maybeToList Nothing = []
maybeToList (Just x) = [x]

catMaybes [] = []
catMaybes (Nothing : rest) = catMaybes rest
catMaybes (Just x : rest) = x : catMaybes rest

mapMaybe _ [] = []
mapMaybe f (x : xs) = case f x of
  Nothing -> mapMaybe f xs
  Just y -> y : mapMaybe f xs
