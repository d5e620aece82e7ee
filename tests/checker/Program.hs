-- | What a certificate declares, and what follows from its data types.
module Program where

import Data.Map (Map, (!))
import qualified Data.Map as Map
import Data.Set (Set)
import qualified Data.Set as Set
import Term
import Type

data DataType = Algebraic [Constructor] | Opaque | Integers

data Definition = Definition
  { declaredType :: Type,
    -- | An unspecified function has none.
    definedAs :: Maybe Term,
    promised :: Bool
  }

data Program = Program
  { dataTypes :: Map Name DataType,
    arities :: Map Name Int,
    definitions :: Map Name Definition
  }

builtIn :: Map Name DataType
builtIn =
  Map.fromList [(intName, Integers), (boolName, Algebraic [falseConstructor, trueConstructor])]

bodyOf :: Program -> Name -> Maybe Term
bodyOf program f = definedAs (definitions program ! f)

constructorsOf :: Program -> Name -> [Constructor]
constructorsOf program name = case dataTypes program ! name of
  Algebraic constructors -> constructors
  _ -> []

isOpaque :: Program -> Name -> Bool
isOpaque program name = case dataTypes program ! name of
  Opaque -> True
  _ -> False

-- | The types of a constructor's fields, given the arguments of its data type.
fieldsAt :: [Type] -> Constructor -> [Type]
fieldsAt arguments = map (instantiateType (arguments !!)) . fieldTypes

closure :: Ord a => (a -> [a]) -> [a] -> Set a
closure next = foldr visit Set.empty
  where
    visit a seen
      | a `Set.member` seen = seen
      | otherwise = foldr visit (Set.insert a seen) (next a)

callees :: Program -> Name -> [Name]
callees program = maybe [] (Set.toList . functionsOf) . bodyOf program

functionsReached :: Program -> [Term] -> [Name]
functionsReached program = Set.toList . closure (callees program) . Set.toList . foldMap functionsOf

-- | The data types that these types mention, and those that their fields do, and so on.
dataReached :: Program -> [Type] -> [Name]
dataReached program = Set.toList . closure (mentioned . allFields program) . mentioned
  where
    mentioned types = [name | Data name _ <- concatMap typeParts types]

allFields :: Program -> Name -> [Type]
allFields program = concatMap fieldTypes . constructorsOf program

isTame :: Program -> Name -> Bool
isTame program name = not (name `elem` reached && any mayBeFunction parts)
  where
    reached = dataReached program (allFields program name)
    parts = concatMap typeParts (concatMap (allFields program) reached)
    mayBeFunction (_ :-> _) = True
    mayBeFunction (Data other (_ : _)) = isOpaque program other
    mayBeFunction _ = False

-- | A type variable and an opaque type are taken to have one.
hasTotalValue :: Program -> Type -> Bool
hasTotalValue program = go [] (const True)
  where
    -- A smallest value has no part that asks the same question as a part around it.
    go asked parameter t = case t of
      TypeVariable i -> parameter i
      _ :-> result -> go asked parameter result
      Data name arguments
        | Algebraic constructors <- dataTypes program ! name ->
          let given = map (go asked parameter) arguments
              buildable = all (go ((name, given) : asked) (given !!)) . fieldTypes
           in (name, given) `notElem` asked && any buildable constructors
      _ -> True
