{-# LANGUAGE MagicHash #-}
{-# LANGUAGE PatternSynonyms #-}

-- | Terms. Binders have no names, so '==' is what the manual calls "the same".
module Term where

import Data.Bits (shiftR, xor)
import Data.Function (on)
import Data.List (foldl')
import Data.Map (Map)
import qualified Data.Map as Map
import Data.Set (Set)
import qualified Data.Set as Set
import GHC.Exts (isTrue#, reallyUnsafePtrEquality#)
import Type

data Variable = Variable {variableName :: Name, declaredTotal :: Bool, variableType :: Type}

instance Eq Variable where
  (==) = (==) `on` variableName

instance Ord Variable where
  compare = compare `on` variableName

data Constructor = Constructor {constructorName :: Name, owner :: Name, fieldTypes :: [Type]}

instance Eq Constructor where
  (==) = (==) `on` constructorName

instance Ord Constructor where
  compare = compare `on` constructorName

data Primitive = Add | Subtract | Multiply | Div | Mod | Equal | Less | AtMost
  deriving (Eq, Ord, Enum)

-- | What a term is, apart from its kids.
data Shape
  = IsBound Int
  | IsFree Variable
  | IsFunction Name
  | IsPrimitive Primitive
  | IsLiteral Integer
  | IsUndefined
  | IsConstructed Constructor
  | IsApply
  | IsLambda
  | IsLet
  | IsCase Name [Constructor]
  deriving (Eq, Ord)

-- | Made only by 'node'.
data Term = Term
  { shape :: !Shape,
    kids :: [Term],
    -- | How many binders it needs around it.
    loose :: !Int,
    hash :: !Int
  }

instance Eq Term where
  a == b = compare a b == EQ

-- | Reduction shares terms that would be huge as trees, so this looks no further than it must.
instance Ord Term where
  compare a@Term {} b@Term {}
    | isTrue# (reallyUnsafePtrEquality# a b) = EQ
    | otherwise = (compare `on` hash) a b <> (compare `on` shape) a b <> (compare `on` kids) a b

-- | An application that is put at the head of another is joined with it.
node :: Shape -> [Term] -> Term
node IsApply [function] = function
node IsApply (Term IsApply inner _ _ : arguments) = node IsApply (inner ++ arguments)
node s ks = Term s ks needed (foldl' mix seed ks)
  where
    needed = case s of
      IsBound i -> i + 1
      _ -> foldl' max 0 (zipWith (\bound kid -> loose kid - bound) (binders s) ks)
    mix h kid = let m = (h `xor` hash kid) * 1099511628211 in m + shiftR m 29 + 1
    seed = case s of
      IsBound i -> i
      IsFree v -> nameNumber (variableName v)
      IsFunction name -> nameNumber name
      IsPrimitive p -> fromEnum p
      IsLiteral n -> fromInteger n
      IsConstructed c -> nameNumber (constructorName c)
      _ -> 0

-- | How many variables are bound around each kid.
binders :: Shape -> [Int]
binders IsLambda = [1]
binders IsLet = [1, 1]
binders (IsCase _ constructors) = 0 : map arity constructors
binders _ = repeat 0

arity :: Constructor -> Int
arity = length . fieldTypes

{-# COMPLETE Bound, Free, Function, Primitive, Literal, Undefined,
  Constructed, Apply, Lambda, Let, Case #-}

pattern Bound :: Int -> Term
pattern Bound i <- Term (IsBound i) _ _ _ where Bound i = node (IsBound i) []

pattern Free :: Variable -> Term
pattern Free v <- Term (IsFree v) _ _ _ where Free v = node (IsFree v) []

pattern Function :: Name -> Term
pattern Function f <- Term (IsFunction f) _ _ _ where Function f = node (IsFunction f) []

pattern Primitive :: Primitive -> Term
pattern Primitive p <- Term (IsPrimitive p) _ _ _ where Primitive p = node (IsPrimitive p) []

pattern Literal :: Integer -> Term
pattern Literal n <- Term (IsLiteral n) _ _ _ where Literal n = node (IsLiteral n) []

pattern Undefined :: Term
pattern Undefined <- Term IsUndefined _ _ _ where Undefined = node IsUndefined []

pattern Constructed :: Constructor -> [Term] -> Term
pattern Constructed c fields <- Term (IsConstructed c) fields _ _
  where Constructed c fields = node (IsConstructed c) fields

pattern Apply :: Term -> [Term] -> Term
pattern Apply f arguments <- Term IsApply (f : arguments) _ _
  where Apply f arguments = node IsApply (f : arguments)

pattern Lambda :: Term -> Term
pattern Lambda body <- Term IsLambda [body] _ _ where Lambda body = node IsLambda [body]

pattern Let :: Term -> Term -> Term
pattern Let value body <- Term IsLet [value, body] _ _
  where Let value body = node IsLet [value, body]

pattern Case :: Name -> [Constructor] -> Term -> [Term] -> Term
pattern Case name cs scrutinee branches <- Term (IsCase name cs) (scrutinee : branches) _ _
  where Case name cs scrutinee branches = node (IsCase name cs) (scrutinee : branches)

-- | A primitive with both operands.
pattern Operation :: Primitive -> Term -> Term -> Term
pattern Operation p a b = Apply (Primitive p) [a, b]

falseConstructor, trueConstructor :: Constructor
falseConstructor = Constructor (Name (-3) "False") boolName []
trueConstructor = Constructor (Name (-4) "True") boolName []

false, true :: Term
false = Constructed falseConstructor []
true = Constructed trueConstructor []

truth :: Bool -> Term
truth b = if b then true else false

compares, divides :: Primitive -> Bool
compares = (`elem` [Equal, Less, AtMost])
divides = (`elem` [Div, Mod])

isComparison :: Term -> Bool
isComparison (Operation p _ _) = compares p
isComparison _ = False

isNonzeroLiteral :: Term -> Bool
isNonzeroLiteral (Literal n) = n /= 0
isNonzeroLiteral _ = False

-- | A literal counts as a constructor.
isConstructor :: Term -> Bool
isConstructor (Constructed _ _) = True
isConstructor (Literal _) = True
isConstructor _ = False

isConstructorOrUndefined :: Term -> Bool
isConstructorOrUndefined t = isConstructor t || t == Undefined

-- | Made of constructors, literals and @undefined@ alone.
isConstant :: Term -> Bool
isConstant t = isConstructorOrUndefined t && all isConstant (kids t)

-- | The head and the arguments, of which there may be none.
spine :: Term -> (Term, [Term])
spine (Apply f arguments) = (f, arguments)
spine t = (t, [])

subterms :: Term -> [Term]
subterms whole = go whole [] where go t rest = t : foldr go rest (kids t)

variablesOf :: Term -> Set Variable
variablesOf t = Set.fromList [v | Free v <- subterms t]

functionsOf :: Term -> Set Name
functionsOf t = Set.fromList [f | Function f <- subterms t]

-- | Replaces the outermost subterms for which there is an answer, given the binders around them.
rewrite :: (Int -> Term -> Maybe Term) -> Term -> Term
rewrite answer = go 0
  where
    go depth t = case answer depth t of
      Just new -> new
      Nothing
        | null (kids t) -> t
        | otherwise -> node (shape t) (zipWith (go . (depth +)) (binders (shape t)) (kids t))

-- | Replaces each variable that is bound outside, by its index there.
mapLoose :: (Int -> Term) -> Term -> Term
mapLoose value = rewrite $ \depth t -> case t of
  _ | loose t <= depth -> Just t
  Bound i -> Just (shift depth (value (i - depth)))
  _ -> Nothing

-- | Moves a term under so many more binders.
shift :: Int -> Term -> Term
shift 0 = id
shift by = rewrite $ \depth t -> case t of
  _ | loose t <= depth -> Just t
  Bound i -> Just (Bound (i + by))
  _ -> Nothing

-- | Takes away the nearest binders, and puts in these values. The last is that of index 0.
open :: [Term] -> Term -> Term
open values = mapLoose $ \i -> if i < count then values !! (count - 1 - i) else Bound (i - count)
  where
    count = length values

-- | Whether a term mentions one of so many nearest binders.
mentionsNearest :: Int -> Term -> Bool
mentionsNearest count = go 0
  where
    go depth t | loose t <= depth = False
    go depth (Bound i) = i - depth < count
    go depth t = or (zipWith (go . (depth +)) (binders (shape t)) (kids t))

substitute :: Map Variable Term -> Term -> Term
substitute values = rewrite $ \depth t -> case t of
  Free v -> shift depth <$> Map.lookup v values
  _ -> Nothing

-- | Both terms are closed.
replace :: Term -> Term -> Term -> Term
replace old new = rewrite (\_ t -> if t == old then Just new else Nothing)

-- | The subterm at a path, and the function that puts another in its place.
focus :: [Int] -> Term -> Maybe (Term, Term -> Term)
focus [] t = Just (t, id)
focus (i : path) t = case splitAt i (kids t) of
  (before, kid : after) -> do
    (found, plug) <- focus path kid
    Just (found, \new -> node (shape t) (before ++ plug new : after))
  _ -> Nothing
