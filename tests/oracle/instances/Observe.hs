-- Tells two values apart by their heap objects, so that their type needs no instance.
module Observe (observe, record, observeAgainst) where

import Control.Exception
import GHC.Exts.Heap
import System.Timeout
import Unsafe.Coerce

data Shape = Node String [Shape] | Bottom | Opaque deriving (Read, Show)

shapeOf :: Int -> Box -> IO Shape
shapeOf 0 _ = return Opaque
shapeOf depth (Box value) = do
  outcome <- try (evaluate value)
  case outcome of
    Left problem
      | Just (SomeAsyncException _) <- fromException problem -> throwIO problem
      | otherwise -> return Bottom
    Right forced -> getClosureData forced >>= describe forced
  where
    describe forced closure = case closure of
      ConstrClosure {name = label}
        | label `elem` ["IS", "IP", "IN"] -> return (Node (show (unsafeCoerce forced :: Integer)) [])
      ConstrClosure {name = label, ptrArgs = fields, dataArgs = numbers} ->
        Node (label ++ show numbers) <$> mapM (shapeOf (depth - 1)) fields
      BlackholeClosure {indirectee = box} -> shapeOf depth box
      IndClosure {indirectee = box} -> shapeOf depth box
      _ -> return Opaque

-- Nothing if only functions, or parts that lie too deep, could tell them apart.
differ :: Shape -> Shape -> Maybe Bool
differ (Node a as) (Node b bs)
  | a /= b || Just True `elem` parts = Just True
  | otherwise = or <$> sequence parts
  where parts = zipWith differ as bs
differ Bottom Bottom = Just False
differ Opaque _ = Nothing
differ _ Opaque = Nothing
differ _ _ = Just True

shapeWithin :: a -> IO (Maybe Shape)
shapeWithin value = timeout 5000000 (shapeOf 40 (asBox value))

observe :: a -> a -> IO ()
observe left right = (,) <$> shapeWithin left <*> shapeWithin right >>= uncurry report

-- For values of two programs: one saves its value in a file, and the other compares.
record, observeAgainst :: FilePath -> a -> IO ()
record path value = shapeWithin value >>= writeFile path . show
observeAgainst path value = do
  saved <- read <$> readFile path
  shapeWithin value >>= report saved

report :: Maybe Shape -> Maybe Shape -> IO ()
report left right =
  putStrLn $ case (,) <$> left <*> right >>= uncurry differ of
    Just True -> "@ differ"
    Just False -> "@ same"
    Nothing -> "@ unseen"
