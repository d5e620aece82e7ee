# What a program means can rest on a type or an instance that nothing spells out.
$ verdicts() { alike check --total --budget 200000 "$@" | awk '/^(ok|FAIL)/ { print $4, $2 }'; }

# Code that is passed over may settle the type of a constant, so no default is sure. Each is a Word8.
$ cat >Open.hs <<'END'
> {-# LANGUAGE ParallelListComp #-}
> module Open where
> import Data.Word
> import Foreign.C.Types
> import Foreign.Storable
> data T = T
> instance Storable T where sizeOf _ = fromIntegral (a :: Word8)
> instance Show T where show _ = show (CUChar b)
> class K t where { k :: t -> CUChar; k _ = CUChar c }
> unread xs = (d :: Word8) : [x | x <- xs | y <- xs]
> direct = CUChar e'
> e' = e + 0
> message :: Int -> Int
> message n = if n > 0 then n else error $ "no " ++ show (CUChar f)
> a = 255
> b = 255
> c = 255
> d = 255
> e = 255
> f = 255
> prop_a = a + 1 == 0
> prop_b = b + 1 == 0
> prop_c = c + 1 == 0
> prop_d = d + 1 == 0
> prop_e = e + 1 == 0
> prop_f = f + 1 == 0
> prop_local = let n = 255 in n + 1 == 0 || False && error (show (CUChar n))
> prop_argument x = x >= 0 || False && error (show (CUChar x))
> g = 255
> prop_sure = g + 1 == 256 && message 1 == 1
> END
$ verdicts Open.hs
prop_a unknown
prop_b unknown
prop_c unknown
prop_d unknown
prop_e unknown
prop_f unknown
prop_local unknown
prop_argument unknown
prop_sure proved
$ alike check Open.hs --only prop_a | grep -m 1 -o 'reason.*'
reason: the type of `a` may be settled by code that is not supported; give it a signature (Open.hs, line 7)

# GHC makes each of the following True. Under MonoLocalBinds, only what is closed is generalised.
$ cat >Mono.hs <<'END'
> {-# LANGUAGE MonoLocalBinds #-}
> module Mono where
> import Data.Word
> inferred, signed :: Int -> (Bool, Word8)
> inferred x = let y = x + 1; k z = if y > 0 then z + 1 else z in (k 255 == 0, k 1)
> signed x = let y :: Int; y = x + 1; k z = if y > 0 then z + 1 else z in (k 255 == 0, k 1)
> top = 1
> next z = if top > 0 then z + 1 else z
> inferredAt = fst (inferred 1)
> signedAt = fst (signed 1)
> localAt = let k z = if top > 0 then z + 1 else z in k 255 == 0 && k 1 == (2 :: Word8)
> topAt = next 255 == 0 && next 1 == (2 :: Word8)
> cases = [inferredAt, not signedAt, localAt, topAt]
> END
$ cat >Poly.hs <<'END'
> {-# LANGUAGE NoMonomorphismRestriction #-}
> module Poly where
> import Data.Word
> cases = [let (m, _) = (255, 'a') in m + 1 /= 0 && m == (255 :: Word8)]
> END
$ cat >Derived.hs <<'END'
> {-# LANGUAGE DeriveAnyClass, DeriveFoldable, GADTSyntax, GeneralizedNewtypeDeriving #-}
> module Derived where
> import Data.Semigroup
> data One a = One a
> instance Foldable One where { foldr f z (One a) = f a z; length _ = 7 }
> newtype Both a = Both (One a) deriving Foldable
> newtype Loop = Loop (Arg Int (Maybe Loop)) deriving (Eq, Ord)
> isLast (Loop (Arg _ rest)) = null rest
> end = Loop (Arg 1 Nothing)
> data W = W {(⊗) :: Int} deriving Show
> data G where { (:+) :: Int -> Int -> G; (:*) :: Int -> Int -> G } deriving Show
> infixl 5 :+
> cases = [show [1 :+ 2, 1 :* 2] == "[1 :+ 2,(:*) 1 2]", length (Both (One ())) == 1,
>          isLast (max end (Loop (Arg 1 (Just end)))), show (W 1) == "W {(⊗) = 1}"]
> END
$ for module in Mono Poly Derived; do alike eval $module.hs cases; done
[True, True, True, True]
[True]
[True, True, True, True]

# An instance that is passed over may be for a type that is syntax, or for any application.
$ cat >Unread.hs <<'END'
> {-# LANGUAGE FlexibleInstances #-}
> module Unread where
> class G a where g :: a -> Bool
> instance {-# OVERLAPPABLE #-} G a where g _ = False
> instance {-# INCOHERENT #-} G [Bool] where g _ = True
> instance {-# INCOHERENT #-} G (Bool, Char) where g _ = True
> instance {-# INCOHERENT #-} G (Bool -> Bool) where g _ = True
> class H a where h :: a -> Bool
> instance {-# OVERLAPPABLE #-} H a where h _ = False
> instance {-# INCOHERENT #-} H (f Bool) where h _ = True
> prop_list = g [True]
> prop_pair = g (True, 'a')
> prop_function = g not
> prop_applied = h (Just True)
> prop_other = not (g (Just 'a'))
> END
$ verdicts Unread.hs
prop_list unknown
prop_pair unknown
prop_function unknown
prop_applied unknown
prop_other proved

# A splice may declare an instance that takes the place of one which allows that.
$ cat >Splice.hs <<'END'
> {-# LANGUAGE FlexibleInstances, TemplateHaskell #-}
> module Splice where
> class C a where c :: a -> Bool
> instance {-# OVERLAPPABLE #-} C a where c _ = False
> instance {-# OVERLAPPING #-} C Char where c _ = True
> concat <$> sequence [[d| instance C Bool where c _ = True |]]
> prop_spliced = c True
> prop_written = c 'a'
> END
$ verdicts Splice.hs
prop_spliced unknown
prop_written proved

# Type arguments go by the order of the real signature.
$ cat >Order.hs <<'END'
> {-# LANGUAGE GADTSyntax, TypeApplications #-}
> module Order where
> import Test.QuickCheck
> data Pair a b where { Pair :: b -> a -> Pair a b }
> prop_gadt = case Pair @Rational 1 1 of Pair x _ -> show x == "1 % 1"
> prop_drawn = forAll @Bool arbitrary (\b -> b || not b)
> END
$ verdicts Order.hs
prop_gadt unknown
prop_drawn proved

# NumDecimals makes an integer of 1e3.
$ printf '%s\n' '{-# LANGUAGE NumDecimals #-}' 'module N where' 'default (Int, Rational)' 'prop_a = show 1e3 == "1000"' 'prop_b = show 1000 == "1000"' >N.hs
$ verdicts N.hs
prop_a unknown
prop_b proved

# GHC agrees.
$ require ghc
$ for module in Mono Poly Derived; do LC_ALL=C.UTF-8 ghc -w -e 'and cases' $module.hs; done
True
True
True
