-- The point-free examples of section 2 of the paper, with the definitions that it prints.

infixl 7 *
infixl 6 /
infixr 0 ?

-- (7)
(*) :: (a -> b) -> (b -> c) -> a -> c
(f * g) x = g (f x)

-- (8)
involution = not * not

-- (9)
(/) :: (a -> c) -> (b -> d) -> (a,b) -> (c,d)
(f / g) (x,y) = (f x, g y)

-- (10)
nor :: (Bool,Bool) -> Bool
nor = (not / not) * and

and (x,y) = x && y
or (x,y) = x || y

-- (11)
fork :: a -> (a,a)
fork x = (x,x)

-- (12) The paper draws this one: both are true, or neither is.
iff :: (Bool,Bool) -> Bool
iff = fork * (and / nor) * or

-- (13)
unit :: _ -> ()
unit _ = ()

-- (14)
id :: a -> a
id x = x

-- (15)
nil :: () -> [a]
nil () = []
cons :: (a,[a]) -> [a]
cons (x,xs) = x : xs
true, false :: () -> Bool
true () = True
false () = False

-- (16)
(?) :: a -> a -> a
x ? _ = x
_ ? y = y

-- (17)
coin :: () -> Bool
coin = true ? false

-- (18)
invert :: (a -> b) -> (b -> a)
invert f = f' where f' (f x) = x

-- (19)
unknown :: () -> a
unknown = invert unit

-- (20)
join :: (a,a) -> a
join = invert fork

-- (21)
up :: (a,()) -> a
up = (id / unknown) * join

-- (22)
fst :: (a,_) -> a
fst = (id / unit) * up

-- (23)
down :: ((),a) -> a
down = (unknown / id) * join

-- (24)
snd :: (_,a) -> a
snd = (unit / id) * down

-- (25)
head :: [a] -> a
head = invert cons * fst
tail :: [a] -> [a]
tail = invert cons * snd

-- (27)
null = invert nil * true ? invert cons * (unit / unit) * join * false

-- (29)
member = invert cons * fst ? invert cons * snd * member

-- (30), with `app` as in section 3
last = invert ((id / (id / nil) * cons) * app) * snd * up

app = invert (nil / id) * down ? invert (cons / id) * assocr * (id / app) * cons

-- (31)
apply :: (a -> b, a) -> b
apply (f,x) = f x

-- (32)
curry :: (() -> (a,b) -> c) -> () -> (a -> b -> c)
curry f = \() x y -> f () (x,y)

-- (34) The paper leaves out `adapt`, and the `snd` without which the first rule has no type. Its
-- `fst` and `snd` compare what they pass on, which functions do not allow.
map :: (a -> b, [a]) -> [b]
map = invert (id / nil) * second * nil
    ? invert (id / cons) * adapt * ((apply / map) * cons)
  where second (_,y) = y
        adapt (f,(x,xs)) = ((f,x),(f,xs))

-- (35)
not = invert true * false ? invert false * true
listFalseTrue = fork * (false / fork * (true / nil) * cons) * cons
mapNot = fork * (curryNot / listFalseTrue) * map

-- (36)
curryNot () x = not x

-- The paper's first attempt at (36) picks one rule of `not` for the whole list, and has no value.
mapNotOnce = fork * (const not / listFalseTrue) * map

main = mapNot ()

-- Section 3: sharing is not repeating, unless there is only one value to share.
nonlaw runTimeChoice: coin * fork = fork * (coin / coin)
law univalent: true * fork = fork * (true / true)
