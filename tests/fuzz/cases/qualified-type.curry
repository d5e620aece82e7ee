import Data.List
data Other.Side = L | R
law apart: (L == R) = False
