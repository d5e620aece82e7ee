-- | The moves of the progress condition.
module Progress (Way, ProgressMove, start, enter, follow, revealed, moves) where

import qualified Data.Map as Map
import qualified Data.Set as Set
import Proof
import Rules (Passage (..))
import SizeChange
import Term

-- | The way from the root of a tree down to a step.
data Way = Way {revealed :: Revealed, trails :: [Trail]}

-- | An anchor on the way, and the passages since.
data Trail = Trail Int Statement (Maybe Term) [Passage]

data Quantity = Steps | Depth | Measure | SizeOf Variable
  deriving (Eq, Ord)

-- | A vertex is an anchor and a side.
type ProgressMove = Move (Int, Int) Quantity

start :: Way
start = Way Map.empty []

-- | Passes an anchor, given with its goal and its measure.
enter :: Int -> Statement -> Maybe Term -> Way -> Way
enter anchor s m way = way {trails = Trail anchor s m [] : trails way}

follow :: Passage -> Way -> Way
follow passage (Way known above) = Way (reveal passage) (map extend above)
  where
    extend (Trail anchor s m passages) = Trail anchor s m (passage : passages)
    reveal (SplitAs x value) = Map.insert x value known
    reveal (EliminatedAs x value) = Map.insert x value known
    reveal _ = known

-- | The moves of a rule at the end of the way, if it cites a step.
moves :: Proof -> Way -> Rule -> [ProgressMove]
moves whole way used = case (used, citationOf used) of
  (Rewrite place _, Just citation) -> citing citation False (side place)
  (_, Just citation) -> citing citation True 0
  _ -> []
  where
    citing citation isInstance m =
      [ made
        | FromStep target <- [source citation],
          Trail anchor s itsMeasure passages <- trails way,
          let cited = stepAt whole target
              shared = sizeArcs way s citation cited ++ measureArc way itsMeasure citation cited
              changed = ChangeOfSubject `elem` passages,
          (shown, term) <- zip [0, 1] (sides s),
          term /= Undefined,
          let arrival = fromEnum ((shown /= m) /= (direction citation == Reversed))
              countsSteps = (isInstance || shown == m) && not (inFragment whole)
              own =
                [(Steps, Steps, stepsArc shown passages) | countsSteps]
                  ++ [(Depth, Depth, depthArc passages) | isInstance],
          made <-
            move (anchor, shown) (target, arrival) (own ++ shared) :
              [move (anchor, shown) (target, 1 - arrival) shared | changed || m > 1]
      ]

stepsArc :: Int -> [Passage] -> Maybe Change
stepsArc shown passages
  | any loses passages = Nothing
  | otherwise = Just (if Stepped shown `elem` passages then Shrinks else Keeps)
  where
    loses (EliminatedAs _ _) = True
    loses passage = passage `elem` [ChangeOfSubject, Slowed shown]

depthArc :: [Passage] -> Maybe Change
depthArc passages
  | any (`elem` [ChangeOfSubject, IntoValues]) passages = Nothing
  | otherwise = Just (if IntoField `elem` passages then Shrinks else Keeps)

sizeArcs :: Way -> Statement -> Citation -> Step -> [(Quantity, Quantity, Maybe Change)]
sizeArcs way s citation cited =
  [ (SizeOf x, SizeOf y, sizeArc (revealed way) x (with citation Map.! y))
    | x <- Set.toList (statementVariables s),
      declaredTotal x || x `Set.notMember` entangled,
      y <- Set.toList (foldMap statementVariables (stated cited)),
      y `notElem` map fst (rightValues citation)
  ]
  where
    unsettled = filter (not . any isConstant) (map bothSides (premises s))
    entangled = foldMap variablesOf (concat unsettled)

measureArc :: Way -> Maybe Term -> Citation -> Step -> [(Quantity, Quantity, Maybe Change)]
measureArc way (Just old) citation Step {measure = Just new}
  | not (null (rightValues citation)) = []
  | Just present == below citation = [(Measure, Measure, Just Shrinks)]
  | present == substitute (with citation) new = [(Measure, Measure, Just Keeps)]
  where
    present = putIn old
    putIn = substitute (Map.map putIn (revealed way))
measureArc _ _ _ _ = []
