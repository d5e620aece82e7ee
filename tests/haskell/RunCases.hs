-- Prints the cases of library.t in GHC, as alike prints them: one on a line.
import Cases (cases)
import Control.Exception
import Data.List (intercalate)
import Probe (V (..))

shown :: V -> IO String
shown value = try (evaluate value) >>= either bottom whole
  where
    bottom failure = case fromException failure of
      Just (SomeAsyncException _) -> throwIO failure
      Nothing -> pure "undefined"
    whole (V n fields) = (("V " ++ showsPrec 11 n " ") ++) <$> list fields

list :: [V] -> IO String
list values = (\parts -> "[" ++ intercalate ", " parts ++ "]") <$> mapM shown values

main :: IO ()
main = mapM_ (\results -> list results >>= putStrLn) cases
