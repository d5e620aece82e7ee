-- | Names and types.
module Type where

import Data.Function (on)

-- | Each declaration has a number of its own. What is built in has a negative one.
data Name = Name {nameNumber :: !Int, nameText :: String}

instance Eq Name where
  (==) = (==) `on` nameNumber

instance Ord Name where
  compare = compare `on` nameNumber

infixr 5 :->

data Type
  = TypeVariable Int
  | Data Name [Type]
  | Type :-> Type
  | -- | Only while types are inferred.
    Unknown Int
  deriving (Eq, Ord)

intName, boolName :: Name
intName = Name (-1) "Int"
boolName = Name (-2) "Bool"

int, bool :: Type
int = Data intName []
bool = Data boolName []

-- | A type and all the types in it, from left to right.
typeParts :: Type -> [Type]
typeParts whole = go whole []
  where
    go t rest =
      t : case t of
        Data _ arguments -> foldr go rest arguments
        a :-> b -> go a (go b rest)
        _ -> rest

-- | Replaces the variables and the unknowns.
mapLeaves :: (Type -> Type) -> Type -> Type
mapLeaves f (Data name arguments) = Data name (map (mapLeaves f) arguments)
mapLeaves f (a :-> b) = mapLeaves f a :-> mapLeaves f b
mapLeaves f leaf = f leaf

instantiateType :: (Int -> Type) -> Type -> Type
instantiateType value = mapLeaves $ \leaf -> case leaf of
  TypeVariable i -> value i
  _ -> leaf

-- | One more than the greatest type variable.
typeVariableCount :: [Type] -> Int
typeVariableCount types = maximum (0 : [i + 1 | TypeVariable i <- concatMap typeParts types])
