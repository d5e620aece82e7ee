-- | The subgoals of each rule.
module Rules (Subgoal (..), Passage (..), subgoals, citedStatement) where

import Action
import Arithmetic
import Condition
import Context
import Control.Monad (forM, forM_, unless, when)
import qualified Data.IntMap as IntMap
import Data.List (elemIndex, nub)
import Data.Map ((!))
import qualified Data.Map as Map
import Data.Maybe (fromJust)
import qualified Data.Set as Set
import Infer
import Program
import Proof
import Reduce
import Term
import Type

-- | What the way into a subgoal means for progress.
data Passage
  = Plain
  | -- | The whole of this side took a step.
    Stepped Int
  | -- | This side may have become slower.
    Slowed Int
  | IntoField
  | -- | Into the equation between the two values of a cited variable.
    IntoValues
  | ChangeOfSubject
  | SplitAs Variable Term
  | EliminatedAs Variable Term
  deriving (Eq)

data Subgoal = Subgoal Passage Statement

subgoals :: Context -> Step -> Statement -> Check [Subgoal]
subgoals context step s@(Statement given e@(Equation l r t)) = case rule step of
  Same -> [] <$ require (l == r) "the sides differ"
  Reduce place count -> do
    (old, plug) <- subterm place s
    new <- reduce (program context) count old `orRefuse` "there are not so many steps"
    let passage = if null (path place) && count > 0 then Stepped (side place) else Plain
    pure [Subgoal passage (plug new)]
  Decompose -> do
    require (isConstructor l && shape l == shape r) "the sides do not start with one constructor"
    pure [Subgoal IntoField s {goal = field} | field <- fieldEquations e]
  Eta -> case t of
    parameter :-> result -> do
      v <- firstFresh parameter
      require (not (declaredTotal v) || fragment context) "the argument may not be total"
      pure [Subgoal Plain s {goal = Equation (Apply l [Free v]) (Apply r [Free v]) result}]
    _ -> refuse "the sides are no functions"
  Split term itsType -> split context s term itsType (fresh step)
  Instance citation -> do
    cited <- citedStatement context citation
    let Equation a b _ = goal cited
        others = Map.fromList (rightValues citation)
    require
      (substitute (with citation) a == l && substitute (others <> with citation) b == r)
      "the goal is not that instance"
    cite context s citation cited (\whole -> (whole, t))
  Rewrite place citation -> do
    cited <- citedStatement context citation
    (old, plug) <- subterm place s
    let Equation a b _ = goal cited
    require (substitute (with citation) a == old) "the subterm is not that instance"
    rest <- cite context s citation cited (sideAt place . plug)
    pure (Subgoal (Slowed (side place)) (plug (substitute (with citation) b)) : rest)
  Premise number way place -> do
    (Equation a b itsType, _) <- premise number way
    (old, plug) <- subterm place s
    require (old == a) "the subterm is not that side of the premise"
    uncurry (requireType context) (sideAt place (plug (hole itsType)))
    pure [replaced place b plug]
  Inject number way -> do
    (p@(Equation a b _), others) <- premise number way
    require (all isConstructorOrUndefined [a, b]) "the premise does not equate constructors"
    pure [Subgoal Plain s {premises = others ++ fieldEquations p} | shape a == shape b]
  Eliminate number way -> do
    (Equation a value _, others) <- premise number way
    case a of
      Free x
        | x `Set.notMember` variablesOf value ->
          pure [Subgoal (EliminatedAs x value) (mapSides (replace a value) s {premises = others})]
      _ -> refuse "the premise does not define a variable"
  Drop number -> do
    (_, others) <- premise number Forward
    pure [Subgoal Plain s {premises = others}]
  Cut fact -> do
    mapM_ (admitIn context s) (bothSides fact)
    admitTypes context [equationType fact]
    requireTyped context fact
    pure [aside s fact, Subgoal Plain (assuming fact s)]
  Arithmetic place new deduction -> do
    admitIn context s new
    (old, plug) <- subterm place s
    if isComparison old
      then require (new `elem` [false, true]) "a comparison is replaced by no truth value"
      else uncurry (requireType context) (sideAt place (plug (Operation Add old new)))
    shown <- showsEqual context given old new deduction
    require shown "the deduction does not show that the two terms are equal"
    pure [replaced place new plug]
  NameTerm term itsType -> do
    admitIn context s term
    requireType context term itsType
    v <- firstFresh itsType
    total <- condition context Nothing term
    pure [aside s (holds total), Subgoal Plain (assuming (Equation term (Free v) itsType) s)]
  Terminate -> do
    f <- termination (program context) s `orRefuse` "the goal is not a call on total variables"
    body <- bodyOf (program context) (terminating f) `orRefuse` "the function has no body"
    mapM_ (admitMeasure context s) (measure step)
    let applied = Apply body (map Free (parameters f))
    total <- condition context (Just (Recursion f (measure step))) applied
    pure [aside s (holds total)]
  Assume -> refuse "an assumption is a theorem of its own"
  where
    firstFresh expected = case fresh step of
      v : _ | variableType v == expected -> v <$ admitTypes context [expected]
      _ -> refuse "there is no fresh variable of that type"
    premise number way = case splitAt number given of
      (before, p : after) -> pure (turn way p, before ++ after)
      _ -> refuse "there is no such premise"
    replaced place new plug =
      Subgoal (if isConstant new then Plain else Slowed (side place)) (plug new)

subterm :: Place -> Statement -> Check (Term, Term -> Statement)
subterm place s = locate place s `orRefuse` "there is no such place"

holds :: Term -> Equation
holds t = Equation t true bool

-- | Another equation, under the same premises.
aside :: Statement -> Equation -> Subgoal
aside s e = Subgoal ChangeOfSubject s {goal = e}

assuming :: Equation -> Statement -> Statement
assuming e s = s {premises = premises s ++ [e]}

-- | The sides start alike.
fieldEquations :: Equation -> [Equation]
fieldEquations (Equation (Constructed c as) (Constructed _ bs) (Data _ arguments)) =
  zipWith3 Equation as bs (fieldsAt arguments c)
fieldEquations _ = []

split :: Context -> Statement -> Term -> Type -> [Variable] -> Check [Subgoal]
split context s term itsType variables = do
  admitIn context s term
  admitTypes context [itsType]
  requireType context term itsType
  unless isVariable $
    mapM_ (requireTyped context) (equations (mapSides (replace term (hole itsType)) s))
  total <- isTotal context term
  cases <- case itsType of
    _ | itsType == int -> map Free . fst <$> claim True [int] variables
    Data name arguments | not (isOpaque whole name) -> do
      let patterns [] _ = pure []
          patterns (c : cs) unused = do
            (fields, rest) <- claim (total && isTame whole name) (fieldsAt arguments c) unused
            (Constructed c (map Free fields) :) <$> patterns cs rest
      patterns (constructorsOf whole name) variables
    _ -> refuse "that type has no known cases"
  pure (map subgoal (cases ++ [Undefined | not total]))
  where
    whole = program context
    isVariable = case term of Free _ -> True; _ -> False
    claim mayBeTotal types unused = do
      let (taken, rest) = splitAt (length types) unused
      require (map variableType taken == types) "the fresh variables do not fit the fields"
      require (mayBeTotal || not (any declaredTotal taken)) "a field may not be total"
      pure (taken, rest)
    subgoal value = case term of
      Free x -> Subgoal (SplitAs x value) changed
      _ -> Subgoal Plain (assuming (Equation term value itsType) changed)
      where
        changed = mapSides (replace term value) s

-- | With its goal turned as the citation asks.
citedStatement :: Context -> Citation -> Check Statement
citedStatement context citation = do
  cited <- case source citation of
    FromStep n -> stated (stepAt (current context) n) `orRefuse` "a goal is missing"
    FromTheorem n -> do
      let theorem = earlier context IntMap.! n
          s = statement theorem
      when (inFragment (proof theorem) /= fragment context) $ do
        require
          (fragment context && null (premises s) && null (assumptions theorem))
          "a citation crosses the border of the total fragment"
        admitStatement context s
      pure s
  require (all (`Map.member` with citation) (statementVariables cited)) "a variable has no value"
  pure cited {goal = turn (direction citation) (goal cited)}

-- | The subgoals that @instance@ and @rewrite@ share. The function puts a term where the cited
-- equation is used, and returns the whole side with its type.
cite :: Context -> Statement -> Citation -> Statement -> (Term -> (Term, Type)) -> Check [Subgoal]
cite context s citation cited inPlace = do
  forM_ (rightValues citation) $ \(x, _) ->
    require (x `Set.member` variables && x `Set.notMember` inPremises) "it may have only one value"
  forM_ values $ \(x, value) -> do
    admitIn context s value
    when (declaredTotal x) $ do
      total <- isTotal context value
      require total "a total variable is given a term that may not be total"
  solution <- solve (program context) count [inPlace probe] `orRefuse` "the types do not fit"
  let instances = map (mapLeaves (rigid solution)) solution
      typed = instantiateType (instances !!)
      conditions = [Equation (under a) (under b) (typed t) | Equation a b t <- premises cited]
  require (all ((== 0) . loose) (concatMap bothSides conditions)) "a premise mentions a binder"
  descent <- forM (below citation) $ \bound -> do
    m <- citedMeasure `orRefuse` "the cited statement has no measure"
    admit context bound
    let tests = [Operation AtMost (Literal 0) bound, Operation Less (under m) bound]
    mapM_ (requireTyped context . holds) tests
    pure (map holds tests)
  pure $
    [ Subgoal IntoValues s {goal = Equation (with citation ! x) other (typed (variableType x))}
      | (x, other) <- rightValues citation
    ]
      ++ map (aside s) (conditions ++ concat descent)
  where
    variables = statementVariables cited
    inPremises = foldMap variablesOf (concatMap bothSides (premises cited))
    values = Map.toList (Map.restrictKeys (with citation) variables) ++ rightValues citation
    under = substitute (with citation)
    citedMeasure = case source citation of
      FromStep n -> measure (stepAt (current context) n)
      FromTheorem _ -> Nothing

    -- A term that has the cited type just when each value has that of its variable.
    count = typeVariableCount (statementTypes cited)
    probeType = foldr ((:->) . variableType . fst) (equationType (goal cited)) values
    probe = Apply (hole (instantiateType Unknown probeType)) (map snd values)

    -- What the solution leaves open becomes a new type variable.
    rigid solution leaf@(Unknown _) =
      let leftOpen = nub [u | u@(Unknown _) <- concatMap typeParts solution]
       in TypeVariable (typeVariableCount (statementTypes s) + fromJust (elemIndex leaf leftOpen))
    rigid _ leaf = leaf
