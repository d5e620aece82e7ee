"""For each extension that alike reads, some declarations and the library entries that reach them.

The declarations are in the form of classes.py.
"""

import dataclasses


@dataclasses.dataclass
class Feature:
    pragmas: str
    declarations: str
    entries: str


FEATURES = [
    Feature("DeriveTraversable, StandaloneDeriving, FlexibleContexts, UndecidableInstances", r"""
data Rose a = Rose $!|$a [Rose a] | Bud (Maybe a, Bool) deriving (Functor, Foldable, Traversable)
deriving instance Eq a => Eq (Rose a)
deriving instance (Eq (Rose a), Ord a) => Ord (Rose a)
rose :: [a] -> Rose a
rose [] = Bud (Nothing, True)
rose (a : rest) = Rose a [Bud (Just a, False), rose rest]
""", r"""
(a -> b) -> [a] -> [b] :: foldr (:) [] (fmap $0 (rose $1)); foldMap (pure . $0) (rose $1)
(a -> Maybe b) -> [a] -> Maybe Int :: length <$> traverse $0 (rose $1); length <$> mapM $0 $1
[a] -> [a] -> Ordering :: comparing rose; comparing (void . rose)
[a] -> Bool :: null (rose $0); rose $0 == rose []; null (() <$ rose $0)
"""),
    Feature("GeneralizedNewtypeDeriving, DerivingStrategies, DerivingVia", r"""
newtype Metres = Metres Int deriving newtype (Eq, Ord, Num, Enum, Show)
  deriving (Semigroup, Monoid) via ($Sum|Product$ Int)
newtype Attempt a = Attempt (Maybe a) deriving (Functor, Applicative, Monad)
newtype Forest = Forest [Forest] deriving (Eq, Ord, Semigroup)
metres (Metres n) = n
attempt (Attempt a) = a
forest :: [a] -> Forest
forest = Forest . map (const (Forest []))
""", r"""
Int -> Int -> Int :: metres (Metres $0 * 2 - Metres $1); metres (Metres $0 <> Metres $1 <> mempty)
[Int] -> Int :: metres (foldMap Metres $0); metres (sum (coerce $0 :: [Metres]))
Maybe a -> Maybe a -> Maybe a :: attempt (Attempt $0 >> Attempt $1); attempt (Attempt $0 <* pure $1)
[a] -> [a] -> Bool :: forest $0 == forest $1; forest $0 <> forest $1 > forest $1
"""),
    Feature("FunctionalDependencies, FlexibleInstances, InstanceSigs, UndecidableInstances", r"""
class Store s e | s -> e where
  push :: e -> s -> s
  peek :: s -> Maybe e
instance Store [a] a where
  push :: a -> [a] -> [a]
  push a s = $a : s|s ++ [a]$
  peek = listToMaybe
instance Store (Maybe a) a where { push a s = $mplus s (Just a)|Just a$; peek = id }
instance Store s e => Store (Bool, s) e where
  push a (b, s) = (not b, push a s)
  peek (b, s) = if b then peek s else Nothing
class Size a where size :: a -> Int
instance {-# OVERLAPPABLE #-} Size a where size _ = 1
instance Size [Bool] where size = length
instance Size (Maybe Int) where size = fromMaybe 0
""", r"""
a -> [a] -> Maybe a :: peek (push $0 $1); peek (push $0 (peek $1)); peek (push $0 (False, $1))
[Bool] -> Int :: size; size (Just $0); size (Just (length $0))
"""),
    Feature("TypeOperators, TypeApplications, KindSignatures, AllowAmbiguousTypes", r"""
infixr 5 :+:
data (f :+: g) (a :: Type) = One (f a) | Other (g a)
instance (Foldable f, Foldable g) => Foldable (f :+: g) where
  foldr f z (One x) = foldr f z x
  foldr f z (Other x) = $foldr f z|foldl (flip f) z$ x
class Named a where number :: Int
instance Named Bool where number = 1
instance Named a => Named [a] where number = 2 * number @a
""", r"""
[a] -> [a] :: foldr (:) [] (Other @Maybe $0); foldr (:) [] (One @[] @Maybe $0); id @[_] $0
Int -> Int :: $0 + number @[Bool]; number @[[Bool]] * $0; fromIntegral @Integer (toInteger $0)
"""),
    Feature("RecordWildCards, NamedFieldPuns", r"""
data Options a = Options {first, second :: a, swapped :: $!|$Bool}
pick Options {..} = if swapped then second else first
pun Options {swapped = True, second} = second
pun Options {first} = first
options first swapped = let second = $first|undefined$ in Options {..}
flipped o@Options {first, ..} = o {first = second, second = first}
""", r"""
a -> a -> Bool -> a :: pick (Options $0 $1 $2); pun (flipped (Options $1 $0 $2))
a -> Bool -> a :: pick (options $0 $1); pun (options $0 $1); const
"""),
    Feature("PatternSynonyms", r"""
pattern Single a = [a]
pattern Pair a b <- a : $~|$(b : _)
pattern Last :: a -> [a]
pattern Last a <- (reverse -> a : _) where Last a = [a, a]
ends (Single a) = Just a
ends (Pair $_ a|a _$) = Just a
ends _ = Nothing
final xs = case xs of { Last a -> Just a; _ -> Nothing }
""", r"""
[a] -> Maybe a :: ends; final; listToMaybe
a -> [a] :: Single; Last; [b | Pair b _ <- [[$0], Last $0]]
"""),
    Feature("RankNTypes, ExistentialQuantification", r"""
make :: (forall b. (a -> b -> b) -> b -> b) -> [a]
make g = g (:) []
twice :: (forall x. [x] -> [x]) -> ([a], [b]) -> ([a], [b])
twice f $~|$(as, bs) = (f as, f bs)
type Lens s a = forall f. Functor f => (a -> f a) -> s -> f s
front :: Lens (a, b) a
front f $~|$(a, b) = fmap (, b) (f a)
change :: Lens s a -> (a -> a) -> s -> s
change l f s = runIdentity (l (Identity . f) s)
look :: Lens s a -> s -> a
look l s = getConst (l Const s)
data Stream a = forall s. Stream (s -> Maybe (a, s)) $!|$s
stream = Stream uncons :: [a] -> Stream a
unstream (Stream next s) = unfoldr next s
mapS f (Stream next s) = Stream (fmap (\(a, t) -> (f a, t)) . next) s
""", r"""
(a -> b) -> [a] -> [b] :: make (\c n -> foldr (c . $0) n $1); unstream (mapS $0 (stream $1)); map
([a], [b]) -> ([a], [b]) :: twice reverse; twice (drop 1); twice id
(a -> a) -> (a, b) -> (a, b) :: change front; ($0 (look front $1), snd $1)
(a, b) -> a :: look front; fst; look (front . front) ($0, ())
"""),
    Feature("DefaultSignatures, DeriveAnyClass, GADTSyntax, BlockArguments, "
            "NumericUnderscores", r"""
default ($Integer|Word8$)
class Weigh a where
  weigh :: a -> Int
  default weigh :: Enum a => a -> Int
  weigh a = fromEnum a * 1_0
data Load where { Light, Heavy :: Load } deriving (Enum, Weigh)
instance Weigh Bool
instance Weigh [a] where weigh = sum . map \_ -> 2
restricted = 200 + 100
$|general :: Num a => a$
general = 200 + 100
""", r"""
Bool -> Int :: weigh; weigh if $0 then Heavy else Light; weigh [$0]; weigh do not $0
Bool -> Bool :: $0 && restricted > 255; $0 && general > 255; $0 && 2 ^ 8 > 0
"""),
    Feature("StrictData, EmptyCase", r"""
data Cell a = Cell a $~|$Bool
data Never
never :: Never -> a
never n = case n of {}
held (Cell _ _) = True
""", r"""
a -> Bool -> Bool :: held (Cell $0 $1); $0 `seq` True; either never id (Right $1)
"""),
]

IMPORTS = ["Control.Monad", "Data.Coerce", "Data.Functor.Const", "Data.Functor.Identity",
           "Data.Kind (Type)", "Data.Monoid (Sum (..), Product (..))", "Data.Word"]
