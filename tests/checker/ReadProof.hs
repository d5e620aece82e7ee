-- | Reads a certificate, and the theorems in it.
module ReadProof (readCertificate) where

import Action
import Control.Monad (zipWithM)
import Data.Graph (SCC (..), stronglyConnComp)
import qualified Data.IntMap as IntMap
import Data.List (nub)
import qualified Data.Map as Map
import Proof
import ReadProgram
import Sexp

readCertificate :: String -> Either String Certificate
readCertificate text = parse text >>= \items -> evaluate (certificate items) 0

certificate :: [Sexp] -> Reading Certificate
certificate (List [Word "alike-certificate", Word version] : items)
  | version `elem` ["1", "2"],
    (declarations, rest) <- break isTheorem items,
    (theorems, [List [Word "conclusion", final]]) <- span isTheorem rest = do
    (scope, program) <- readProgram declarations
    Certificate program
      <$> zipWithM (readProof scope) [1 ..] theorems
      <*> readUpTo (length theorems) final
  where
    isTheorem (List (Word "theorem" : _)) = True
    isTheorem _ = False
certificate _ = refuse "not a certificate"

-- | The number of a theorem or a step.
readUpTo :: Int -> Sexp -> Reading Int
readUpTo greatest item = do
  n <- readNumber item
  require (1 <= n && n <= greatest) "there is no such step, or no such earlier theorem"
  pure n

expectNumber :: Int -> Sexp -> Reading ()
expectNumber expected item = readNumber item >>= \n -> require (n == expected) "out of order"

readProof :: Scope -> Int -> Sexp -> Reading Proof
readProof scope number (List (_ : label : rest)) = do
  expectNumber number label
  (used, fragment, items) <- case rest of
    List (Word "using" : numbers) : items -> do
      used <- mapM (readUpTo (number - 1)) numbers
      pure (used, False, items)
    List [Word "total"] : items -> pure ([], True, items)
    items -> pure ([], False, items)
  list <- zipWithM (readStep scope (number - 1) (length items)) [1 ..] items
  let table = IntMap.fromList (zip [1 ..] list)
      graph = [((), n, children step) | (n, step) <- IntMap.toList table]
  require (not (null list)) "a theorem has no steps"
  require (null [() | CyclicSCC _ <- stronglyConnComp graph]) "a step lies below itself"
  pure (Proof used fragment table)
readProof _ _ _ = refuse "not a theorem"

readStep :: Scope -> Int -> Int -> Int -> Sexp -> Reading Step
readStep scope earlier count number (List (label : Word name : items)) = do
  expectNumber number label
  require (length (nub (map fst fields)) == length items) "not a field, or one that is repeated"
  (own, reading) <- lookup name rules `orRefuse` "not a rule"
  require (all ((`elem` words ("goal measure then " ++ own)) . fst) fields) "not its field"
  Step
    <$> reading
    <*> optional "goal" goalOf
    <*> optional "measure" (one term)
    <*> list "fresh" (readVariable scope)
    <*> list "then" (readUpTo count)
  where
    -- Each rule, with its fields.
    rules =
      [ ("same", ("", pure Same)),
        ("constructor", ("", pure Decompose)),
        ("terminate", ("", pure Terminate)),
        ("assume", ("", pure Assume)),
        ("reduce", ("at steps", Reduce <$> at <*> field "steps" (one (readNatural mostSteps)))),
        ("eta", ("fresh", field "fresh" (const (pure Eta)))),
        ("split", ("on fresh", on Split)),
        ("instance", ("cite with right reversed below", Instance <$> citation)),
        ("rewrite", ("at cite with reversed below", Rewrite <$> at <*> citation)),
        ("premise", ("premise at reversed", Premise <$> premise <*> reversed <*> at)),
        ("inject", ("premise reversed", Inject <$> premise <*> reversed)),
        ("eliminate", ("premise reversed", Eliminate <$> premise <*> reversed)),
        ("drop", ("premise", Drop <$> premise)),
        ("cut", ("fact", Cut <$> field "fact" (one equation))),
        ("arithmetic", ("at to by", Arithmetic <$> at <*> field "to" (one term) <*> by)),
        ("name", ("on fresh", on NameTerm))
      ]
    mostSteps = 2 ^ (64 :: Int) - 1

    fields = [(key, parts) | List (Word key : parts) <- items]
    optional :: String -> ([Sexp] -> Reading a) -> Reading (Maybe a)
    optional key reading = traverse reading (lookup key fields)
    field :: String -> ([Sexp] -> Reading a) -> Reading a
    field key reading = lookup key fields `orRefuse` ("no field " ++ key) >>= reading
    list :: String -> (Sexp -> Reading a) -> Reading [a]
    list key reading = mapM reading (concat (lookup key fields))

    term = readTerm scope
    equation (List [Word "=", l, r, t]) = Equation <$> term l <*> term r <*> readType scope t
    equation _ = refuse "not an equation"
    goalOf [] = refuse "an empty goal"
    goalOf parts = Statement <$> mapM equation (init parts) <*> equation (last parts)
    at = field "at" $ \parts -> do
      first : route <- mapM readNumber parts
      pure (Place first route)
    on make = field "on" $ \parts -> do
      [t, itsType] <- pure parts
      make <$> term t <*> readType scope itsType
    premise = field "premise" (one readNumber)
    reversed = case lookup "reversed" fields of
      Nothing -> pure Forward
      Just parts -> Reversed <$ require (null parts) "reversed has no parts"
    by = readDeduction scope (concat (lookup "by" fields))

    citation =
      Citation
        <$> field "cite" cited
        <*> reversed
        <*> (Map.fromList <$> values "with")
        <*> values "right"
        <*> optional "below" (one term)
    cited [Word "step", n] = FromStep <$> readUpTo count n
    cited [Word "theorem", n] = FromTheorem <$> readUpTo earlier n
    cited _ = refuse "not a citation"
    values key = do
      entries <- list key $ \entry -> do
        List [variable, value] <- pure entry
        (,) <$> readVariable scope variable <*> term value
      require (length (nub (map fst entries)) == length entries) "a variable has two values"
      pure entries
readStep _ _ _ _ _ = refuse "not a step"

one :: (Sexp -> Reading a) -> [Sexp] -> Reading a
one reading [item] = reading item
one _ _ = refuse "a field has not one part"

readDeduction :: Scope -> [Sexp] -> Reading Deduction
readDeduction scope = parts
  where
    parts [] = pure (Deduction [] Nothing)
    parts (List (Word "sum" : summands) : rest) = do
      first <- mapM summand summands
      Deduction others cases <- parts rest
      pure (Deduction (first : others) cases)
    parts [List (Word kind : subject : branches)] = do
      cases <- case (kind, length branches) of
        ("sign", 3) -> Sign <$> readTerm scope subject
        ("unequal", 2) -> Unequal <$> readNumber subject
        ("division", 3) -> Division <$> readTerm scope subject
        _ -> refuse "not the cases of a deduction"
      deductions <- mapM nested branches
      pure (Deduction [] (Just (cases, deductions)))
    parts _ = refuse "not a deduction"

    nested (List (Word "by" : items)) = parts items
    nested _ = refuse "not a deduction"

    summand (List [t, i, j]) = (,,) <$> readTerm scope t <*> readNumber i <*> readNumber j
    summand _ = refuse "not a summand"
