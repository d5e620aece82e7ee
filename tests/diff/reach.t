# Only the methods that a function names count, and what has changed never passes for unchanged.
$ . tests/diff/versions.sh
$ old Kinds.hs <<'EOF'
> {-# LANGUAGE TypeFamilies, GeneralizedNewtypeDeriving #-}
> module Kinds where
> class Shown a where
>   type Style a
>   short, long, both :: a -> IO ()
>   both x = short x >> long x
> class Sized a where
>   size, weight :: a -> Integer
>   weight _ = 1
> report :: Shown a => a -> IO ()
> report = both
> EOF
$ old Use.hs <<'EOF'
> {-# LANGUAGE TypeFamilies, GeneralizedNewtypeDeriving #-}
> module Use where
> import Kinds
> data A = A
> data B = B
> newtype C = C A deriving Sized
> instance Shown A where
>   type Style A = Bool
>   short _ = print "a"
>   long _ = print "aa"
> instance Shown B where
>   type Style B = Bool
>   short _ = print "b"
>   long _ = print "bb"
> instance Sized A where
>   size _ = 3
> shortA () = short A
> longA () = long A
> longB () = long B
> reportA () = report A
> sizeC () = size (C A)
> weightC () = weight (C A)
> grows :: Int -> Bool
> grows n = toInteger n + 1 > toInteger n
> data Stream = Bool :> Stream
> flipAll :: Stream -> Stream
> flipAll (x :> xs) = not x :> flipAll xs
> second :: Stream -> Bool
> second (_ :> (x :> _)) = x
> EOF
$ names() { cut -d: -f1 | grep '^Use' | paste -s -d ,; }
$ edit Use.hs 's/"aa"/"AA"/' | names
Use.long (Shown A),Use.longA,Use.reportA
$ edit Kinds.hs 's/short x >> long x/long x/' | names
Use.reportA
$ edit Use.hs 's/size _ = 3/size _ = 4/' | names
Use.size,Use.sizeC
$ edit Kinds.hs 's/weight _ = 1/weight _ = 2/' | names
Use.weightC
$ edit Use.hs 's/size _ = 3/&\n  weight _ = 2/' | names
Use.weight,Use.weightC
$ edit Use.hs 's/Style A = Bool/Style A = ()/' | grep -c 'shortA\|longA'
2

# Arithmetic that moves from Integer to Int can wrap round.
$ edit Use.hs 's/toInteger n + 1 > toInteger n/n + 1 > n/'
Use.grows: proved proved
$ alike diff old new | grep -c 9223372036854775807
1

# A stream has no finite value, so the lazy scope counts.
$ edit Use.hs 's/not x :> flipAll/(x == False) :> flipAll/'
Use.flipAll: proved proved
$ edit Use.hs 's/(_ :> (x :> _)) = x/(x :> _) = x/' >/dev/null; alike diff old new | head -n 1
FAIL different new/Use.hs:29: Use.second (on a partial or infinite input)

# Syntax may stand for the user's own functions.
$ rm -r old; printf '{-# LANGUAGE RebindableSyntax #-}\nmodule Own where\nimport Prelude (Bool (..))\nfromInteger _ = True\none :: Bool\none = 1\n' | old Own.hs
$ edit Own.hs 's/True/False/' | cut -d ' ' -f 1-3
Own.fromInteger: unknown unknown
Own.one: unknown unknown

# A declaration that cannot be parsed starts before the place of the trouble.
$ rm -r old
$ printf '{-# LANGUAGE ParallelListComp #-}\nmodule P where\nbefore = True\nsums xs = 1 : [x + y | x <- xs | y <- xs]\n' | old P.hs
$ edit P.hs 's/= 1 :/= 2 :/' | cut -d ' ' -f 1,3
P.sums: unknown

# A qualified do calls what it does not name, and a block that we do not know of has its layout.
$ printf 'module M where\nx >> y = x + (y :: Integer)\n' | old M.hs
$ printf '{-# LANGUAGE QualifiedDo #-}\nmodule Q where\nimport qualified M\nthree () = M.do\n  1\n  2\n' | old Q.hs
$ edit M.hs 's/x + (/x * (/' | grep '^Q' | cut -d ' ' -f 1,3
Q.three: unknown
$ printf '{-# LANGUAGE RecursiveDo #-}\nmodule R where\nboth f x = mdo\n  f\n  x\n' | old R.hs
$ edit R.hs 's/^  x/    x/' | cut -d ' ' -f 1,3
R.both: unknown
$ edit R.hs '$a -- A comment.'
