import Data.List
import Data.Maybe

data Person = Person { name :: String, age :: Int } | Robot { age :: Int }
data Colour = Red | Green | Blue

letter 0 = 'a'
letter (-1) = 'b'

firstZero p = case p of { (0, True) -> 1; _ -> 2 }
kind s = case s of { "ab" -> one where { one = 1 }; [_] -> 2; _ -> 3 }

double :: Num a => a -> a
double x = x + x

half x = x / 2.0
