-- | Sizes, and the size-change test.
module SizeChange (Revealed, Change (..), sizeArc, Move (..), move, passes) where

import Data.Graph (flattenSCC, stronglyConnComp)
import Data.Map (Map, (!))
import qualified Data.Map as Map
import qualified Data.Set as Set
import Program (closure)
import Term

type Revealed = Map Variable Term

data Size = Size {number :: Integer, bag :: Map Variable Integer, exact :: Bool}

instance Semigroup Size where
  Size m a x <> Size n b y = Size (m + n) (Map.unionWith (+) a b) (x && y)

instance Monoid Size where
  mempty = Size 0 Map.empty True

size :: Revealed -> Term -> Size
size revealed t = case t of
  Free v -> maybe mempty {bag = Map.singleton v 1} (size revealed) (Map.lookup v revealed)
  Undefined -> mempty
  _ | isConstructor t -> mempty {number = 1} <> foldMap (size revealed) (kids t)
  _ -> mempty {exact = False}

data Change = Keeps | Shrinks
  deriving (Eq, Ord)

-- | The arc from a variable to a term, if there is one.
sizeArc :: Revealed -> Variable -> Term -> Maybe Change
sizeArc revealed variable term
  | exact new && Map.isSubmapOfBy (<=) (bag new) (bag old) && number new <= number old =
    Just (if number new < number old then Shrinks else Keeps)
  | otherwise = Nothing
  where
    old = size revealed (Free variable)
    new = size revealed term

data Move vertex quantity = Move
  { from :: vertex,
    to :: vertex,
    arcs :: Map (quantity, quantity) Change
  }

move :: Ord q => v -> v -> [(q, q, Maybe Change)] -> Move v q
move a b candidates = Move a b (Map.fromList [((p, q), change) | (p, q, Just change) <- candidates])

compose :: Ord q => Move v q -> Move v q -> Move v q
compose first second = Move (from first) (to second) (Map.fromListWith max joined)
  where
    joined =
      [ ((p, r), max a b)
        | ((p, q), a) <- Map.toList (arcs first),
          ((_, r), b) <- Map.toList (startingAt q)
      ]
    startingAt q =
      Map.takeWhileAntitone ((== q) . fst) (Map.dropWhileAntitone ((< q) . fst) (arcs second))

-- | Every infinite path has a chain that shrinks for ever just if every cycle, when repeated, has
-- one. A path need not be followed if one between the same vertices has no better arcs.
passes :: (Ord v, Ord q) => [Move v q] -> Bool
passes moves = explore Map.empty cyclic []
  where
    successors = Map.fromListWith (++) (concat [[(from m, [to m]), (to m, [])] | m <- moves])
    parts = stronglyConnComp [(v, v, next) | (v, next) <- Map.toList successors]
    part = Map.fromList [(v, i) | (i, vs) <- zip [0 :: Int ..] parts, v <- flattenSCC vs]
    cyclic = [m | m <- moves, part ! from m == part ! to m]
    leaving = Map.fromListWith (++) [(from m, [m]) | m <- cyclic]

    explore _ [] [] = True
    explore seen [] longer = explore seen longer []
    explore seen (m : rest) longer
      | any (`noBetterThan` arcs m) known = explore seen rest longer
      | from m == to m && not (shrinksForEver m) = False
      | otherwise = explore seen' rest (map (compose m) (leaving ! to m) ++ longer)
      where
        known = Map.findWithDefault [] (from m, to m) seen
        seen' = Map.insert (from m, to m) (arcs m : filter (not . noBetterThan (arcs m)) known) seen
        noBetterThan = Map.isSubmapOfBy (<=)

-- | Whether an arc that shrinks lies on a cycle of arcs.
shrinksForEver :: Ord q => Move v q -> Bool
shrinksForEver m = or [p `Set.member` closure next [q] | ((p, q), Shrinks) <- Map.toList (arcs m)]
  where
    next p = [q | (p', q) <- Map.keys (arcs m), p' == p]
