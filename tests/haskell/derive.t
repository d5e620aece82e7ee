# Derived instances, with the answers that GHC 9.0 gives. library.t compares many more with GHC itself.
$ cat >D.hs <<'EOF'
> {-# LANGUAGE DeriveTraversable #-}
> module D where
> infixr 5 :+
> data T a = L | a :+ T a | R {f :: [a], (%%) :: Int} | Int `Or` a
>   deriving (Eq, Ord, Show, Functor, Foldable, Traversable)
> data Snoc a = Nil | Snoc (Snoc a) a deriving Foldable
> data Ghost a = Ghost Int deriving Foldable
> newtype K a = K ((a -> Int) -> Int) deriving Functor
> data Day = Mo | Tu | We | Th | Fr | Sa | Su | X | Y deriving (Eq, Ord, Enum, Bounded, Show)
> {-# RULES
> "identity" forall t. fmap id (t :: T a) = t
> "fusion" forall g h k. fmap g (fmap h (k :: K a)) = fmap (g . h) k
>   #-}
> EOF
$ alike eval D.hs 'show (-1 :+ 2 :+ R [3] (-4), Just (1 `Or` 2))'
"(-1 :+ (2 :+ R {f = [3], (%%) = -4}),Just (1 `Or` 2))"
$ alike eval D.hs '(traverse (\x -> [x, x + 1]) (1 :+ R [] 0), sum (1 :+ R [2, 3] 9))'
([1 :+ R [] 0, 2 :+ R [] 0], 6)
$ alike eval D.hs '([Tu, Th ..], [We, Tu ..], succ Y, compare Su X, maxBound :: Day, L < 1 :+ undefined)'
([Tu, Th, Sa, X], [We, Tu, Mo], undefined, LT, Y, True)

# A derived null does not go by foldr, and a fold of a type without elements forces nothing.
$ alike eval D.hs '(null (Snoc undefined 1), length (undefined :: Ghost Int))'
(False, 0)
$ alike check D.hs | tail -n 1
2 claims: 2 as stated
