-- | Checks the theorems of a certificate, and works out what each records.
module Theorem (checkCertificate) where

import Action
import Condition (termination)
import Context
import Control.Monad (foldM, forM_, unless, zipWithM)
import Data.IntMap (IntMap, (!))
import qualified Data.IntMap as IntMap
import Data.List (find, nub)
import qualified Data.Map as Map
import Data.Set (Set)
import qualified Data.Set as Set
import Infer
import Program
import Progress
import Proof
import Rules
import SizeChange (passes)
import Term
import Totality
import Type

-- | The theorem that the file is about, if all are right.
checkCertificate :: Certificate -> Either String Theorem
checkCertificate (Certificate whole list final) =
  (! final) <$> foldM next IntMap.empty (zip [1 ..] list)
  where
    typed = soundFunctions whole
    next known (number, p) = case evaluate (checkTheorem whole typed known number p) Set.empty of
      Left reason -> Left ("theorem " ++ show number ++ ": " ++ reason)
      Right theorem -> Right (IntMap.insert number theorem known)

checkTheorem :: Program -> Map.Map Name Bool -> IntMap Theorem -> Int -> Proof -> Check Theorem
checkTheorem whole typed known number p = do
  stopping <- mapM asTermination used
  let outright = [terminating f | f <- stopping, null (provisos f)]
      context = Context whole typed known p stopping (totality whole (inFragment p) outright)
      struck f = any (null . provisos) (find ((== f) . terminating) stopping)
  mapM_ (checkAnchor context) (anchors p)
  unless isAssumed $ do
    (_, made) <- foldM (checkTree context (anchors p)) (Set.empty, []) (anchors p)
    require (passes made) "a cycle makes no progress"
  found <- get
  s <- goalAt p 1
  pure
    Theorem
      { proof = p,
        statement = s,
        knownTotal = outright,
        promises =
          Set.filter (not . struck) (found <> foldMap promises cited) <> foldMap promises used,
        assumptions = Set.fromList [number | isAssumed] <> foldMap assumptions (cited ++ used)
      }
  where
    used = map (known !) (using p)
    cited = [known ! n | FromTheorem n <- sources p (reachable p)]
    isAssumed = case stepAt p 1 of
      Step {rule = Assume, children = []} -> True
      _ -> False
    asTermination theorem = case rule (stepAt (proof theorem) 1) of
      Terminate
        | not (inFragment (proof theorem)),
          Just f <- termination whole (statement theorem) ->
          pure f
      _ -> refuse "it is using a theorem that is not about termination"

goalAt :: Proof -> Int -> Check Statement
goalAt p number = stated (stepAt p number) `orRefuse` "a goal is missing"

sources :: Proof -> [Int] -> [Source]
sources p numbers = [source c | Just c <- map (citationOf . rule . stepAt p) numbers]

-- | The steps that children and citations lead to: each tree from its root down and from left to
-- right, and the trees in the order in which their roots are cited.
reachable :: Proof -> [Int]
reachable p = go Set.empty [1] []
  where
    go _ [] [] = []
    go seen [] later = go seen (reverse later) []
    go seen (n : rest) later
      | n `Set.member` seen = go seen rest later
      | otherwise =
        let cited = [target | FromStep target <- sources p [n]]
         in n : go (Set.insert n seen) (children (stepAt p n) ++ rest) (cited ++ later)

anchors :: Proof -> [Int]
anchors p = nub (1 : [n | FromStep n <- sources p (reachable p)])

checkAnchor :: Context -> Int -> Check ()
checkAnchor context number = do
  s <- goalAt (current context) number
  admitStatement context s
  mapM_ (admitMeasure context s) (measure (stepAt (current context) number))

-- | The anchors that trees have passed through, and the moves of their citations.
type Findings = (Set Int, [ProgressMove])

checkTree :: Context -> [Int] -> Findings -> Int -> Check Findings
checkTree context anchored findings@(passed, _) top
  | top `Set.member` passed = pure findings
  | otherwise = do
    s <- goalAt p top
    (<> findings) <$> go (statementVariables s) start top s
  where
    p = current context

    -- The set has the variables of the root, and the fresh ones above.
    go :: Set Variable -> Way -> Int -> Statement -> Check Findings
    go seen above number s = do
      let step = stepAt p number
          isAnchor = number `elem` anchored
          way = if isAnchor then enter number s (measure step) above else above
          new = fresh step
          usable = seen `Set.difference` Map.keysSet (revealed way)
      goals <- within number $ do
        require (not isAnchor || stated step == Just s) "the subgoal is not the stated goal"
        require (nub new == new && all (`Set.notMember` seen) new) "a variable is not fresh"
        forM_ (citationOf (rule step) >>= below) $ \bound ->
          require (variablesOf bound `Set.isSubsetOf` usable) "a bound has a variable from nowhere"
        goals <- subgoals context step s
        require (length goals == length (children step)) "there is not one child for each subgoal"
        pure goals
      let descend child (Subgoal passage g) =
            go (seen <> Set.fromList new) (follow passage way) child g
      further <- zipWithM descend (children step) goals
      pure (mconcat ((Set.fromList [number | isAnchor], moves p way (rule step)) : further))

    within number = annotate (("step " ++ show number ++ ": ") ++)
