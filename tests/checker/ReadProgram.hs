-- | Reads declarations, types and terms.
module ReadProgram
  ( Reading,
    Scope,
    readProgram,
    readType,
    readTerm,
    readVariable,
    readNatural,
    readNumber,
  )
where

import Action
import Control.Monad (forM, zipWithM)
import Data.Char
import Data.Ix (inRange)
import Data.Map (Map)
import qualified Data.Map as Map
import Program
import Sexp
import Term
import Type

-- | The state is the number of the next name.
type Reading = Action Int

-- | What a name means in a term.
data Meaning = Atom Term | Builds Constructor

data Scope = Scope
  { -- | With their arities.
    typeNames :: Map String (Name, Int),
    termNames :: Map String Meaning,
    -- | The program, as yet without its functions.
    dataOnly :: Program
  }

-- | Declarations mention each other in any order, so this reads the names of types, then all other
-- names with their types, and the bodies last.
readProgram :: [Sexp] -> Reading (Scope, Program)
readProgram declarations = do
  headers <- sequence [readHeader parts | List (Word "data" : parts) <- declarations]
  types <- distinct [(word, (name, count)) | (word, name, count, _) <- headers]
  let programOf datas = Program (datas <> builtIn) (Map.fromList (Map.elems types)) Map.empty
      early = Scope types Map.empty (programOf Map.empty)
  (datas, constructors) <- unzip <$> mapM (readData early) headers
  (others, functions) <- unzip <$> mapM (readSignature early) (filter (not . isData) declarations)
  terms <- distinct (concat constructors ++ others)
  let scope = Scope types terms (programOf (Map.fromList datas))
  defined <- forM (concat functions) $ \(name, finish) -> (,) name <$> finish scope
  pure (scope, (dataOnly scope) {definitions = Map.fromList defined})
  where
    isData (List (Word "data" : _)) = True
    isData _ = False

distinct :: [(String, a)] -> Reading (Map String a)
distinct entries = do
  let table = Map.fromList entries
  require (Map.size table == length entries) "a name is declared twice"
  pure table

isName :: Sexp -> Bool
isName (Word word@(initial : _)) =
  not (isDigit initial) && all visible word && word `notElem` ["\\", "let", "case", "undefined"]
  where
    visible c =
      (isPrint c || generalCategory c == PrivateUse) && not (isSeparator c || ignorable c)
    -- The letters and marks that Unicode calls default ignorable.
    ignorable c =
      c `elem` "\x34F\x115F\x1160\x17B4\x17B5\x3164\xFFA0"
        || any (`inRange` c) [('\x180B', '\x180F'), ('\xFE00', '\xFE0F'), ('\xE0100', '\xE01EF')]
isName _ = False

isTypeName :: String -> Bool
isTypeName word =
  all (\c -> isLetter c && not (isLower c)) (take 1 word)
    && all (\c -> isAlphaNum c || isMark c || c `elem` "_'") word

newName :: String -> Reading Name
newName word = do
  require (isName (Word word)) "not a name"
  number <- get
  put (number + 1)
  pure (Name number word)

-- | The word, the type that it names, its arity, and the rest of its declaration.
type Header = (String, Name, Int, [Sexp])

readHeader :: [Sexp] -> Reading Header
readHeader (Word word : count : rest) = do
  own <- newName word
  parameters <- readSmall count
  require (isTypeName word) "not the name of a type"
  case (rest, parameters) of
    ([Word "integer"], 0) -> pure (word, intName, 0, rest)
    ([Word "boolean", _, _], 0) -> pure (word, boolName, 0, rest)
    _ -> pure (word, own, parameters, rest)
readHeader _ = refuse "not a data declaration"

readData :: Scope -> Header -> Reading ((Name, DataType), [(String, Meaning)])
readData scope (_, name, parameters, rest) = case rest of
  [Word "opaque"] -> pure ((name, Opaque), [])
  [Word "integer"] | name == intName -> pure ((name, Integers), [])
  [Word "boolean", List [Word no], List [Word yes]] | name == boolName -> do
    mapM_ newName [no, yes]
    pure (algebraic [(no, falseConstructor), (yes, trueConstructor)])
  Word "flat" : constructors -> algebraic <$> mapM constructor constructors
  constructors -> algebraic <$> mapM constructor constructors
  where
    algebraic named = ((name, Algebraic (map snd named)), map (fmap Builds) named)
    constructor (List (Word word : fields)) = do
      own <- newName word
      types <- mapM (readType scope) fields
      require (typeVariableCount types <= parameters) "a type variable is no parameter"
      pure (word, Constructor own name types)
    constructor _ = refuse "not a constructor"

-- | A name with its meaning and, for a function, how to read its definition once all are known.
readSignature :: Scope -> Sexp -> Reading ((String, Meaning), [(Name, Scope -> Reading Definition)])
readSignature scope (List (Word kind : Word word : rest)) = do
  name <- newName word
  let means t = (word, Atom t)
      function t body flags = do
        require (all (`elem` [Word "promised-total", Word "auxiliary"]) flags) "not a flag"
        own <- readType scope t
        let finish whole = do
              value <- traverse (readBody whole) body
              pure (Definition own value (Word "promised-total" `elem` flags))
        pure (means (Function name), [(name, finish)])
  case (kind, rest) of
    ("function", t : body : flags) -> function t (Just body) flags
    ("unspecified", t : flags) -> function t Nothing flags
    ("primitive", [Word symbol])
      | Just p <- lookup symbol (zip (words "+ - * div mod == < <=") [Add ..]) ->
        pure (means (Primitive p), [])
    ("variable", [Word range, t]) | range `elem` ["lazy", "total"] -> do
      variable <- Variable name (range == "total") <$> readType scope t
      pure (means (Free variable), [])
    _ -> refuse "not a declaration"
readSignature _ _ = refuse "not a declaration"

readBody :: Scope -> Sexp -> Reading Term
readBody scope item = do
  body <- readTerm scope item
  require (loose body == 0 && null (variablesOf body)) "a body is not closed"
  pure body

isNumeral :: String -> Bool
isNumeral word = not (null word) && all isDigit word

numeral :: String -> Integer
numeral = foldl (\n digit -> 10 * n + toInteger (digitToInt digit)) 0

-- | A number that is no greater than the limit.
readNatural :: Integer -> Sexp -> Reading Integer
readNatural limit (Word word) | isNumeral word, numeral word <= limit = pure (numeral word)
readNatural _ _ = refuse "not a number, or too great a one"

readNumber, readSmall :: Sexp -> Reading Int
readNumber = fmap fromInteger . readNatural (2 ^ (32 :: Int) - 1)
readSmall = fmap fromInteger . readNatural (2 ^ (20 :: Int))

readType :: Scope -> Sexp -> Reading Type
readType scope item = case item of
  Word word
    | isNumeral word -> TypeVariable <$> readSmall item
    | otherwise -> applied word []
  List [Word "->", a, b] -> (:->) <$> readType scope a <*> readType scope b
  List (Word word : arguments@(_ : _)) -> applied word arguments
  _ -> refuse "not a type"
  where
    applied word arguments = do
      (name, count) <- Map.lookup word (typeNames scope) `orRefuse` "a type is not declared"
      require (length arguments == count) "a type has the wrong number of arguments"
      Data name <$> mapM (readType scope) arguments

readVariable :: Scope -> Sexp -> Reading Variable
readVariable scope (Word word) | Just (Atom (Free v)) <- Map.lookup word (termNames scope) = pure v
readVariable _ _ = refuse "not a variable"

readTerm :: Scope -> Sexp -> Reading Term
readTerm scope = term
  where
    meaning word = Map.lookup word (termNames scope)

    term item@(Word word) = case (meaning word, word) of
      (Just (Atom t), _) -> pure t
      (Just (Builds c), _) -> constructed c []
      (_, "undefined") -> pure Undefined
      (_, '#' : '-' : digits) | isNumeral digits -> pure (Literal (negate (numeral digits)))
      (_, '#' : digits) | isNumeral digits -> pure (Literal (numeral digits))
      _ -> Bound . fromInteger <$> readNatural (2 ^ (30 :: Int)) item
    term (List items) = case items of
      [Word "\\", name, body] | isName name -> Lambda <$> term body
      [Word "let", name, value, body] | isName name -> Let <$> term value <*> term body
      Word "case" : Word word : scrutinee : branches -> do
        (name, _) <- Map.lookup word (typeNames scope) `orRefuse` "a type is not declared"
        let constructors = constructorsOf (dataOnly scope) name
        require (length branches == length constructors) "a case has not one branch for each"
        Case name constructors <$> term scrutinee <*> zipWithM branch constructors branches
      Word word : fields@(_ : _) | Just (Builds c) <- meaning word -> constructed c fields
      function : arguments@(_ : _) -> do
        (f, []) <- spine <$> term function
        Apply f <$> mapM term arguments
      _ -> refuse "not a term"

    constructed c fields = do
      require (length fields == arity c) "a constructor has the wrong number of fields"
      Constructed c <$> mapM term fields

    branch c (List (Word word : rest))
      | Just (Builds named) <- meaning word,
        named == c,
        (names, [body]) <- splitAt (arity c) rest,
        all isName names =
        term body
    branch _ _ = refuse "not the branch for the next constructor"
