-- What every Curry file can use. A file's own definitions hide these.

infixr 9 .
infixl 7 *
infixl 6 /, +
infixr 5 ++
infix 4 =:=, <=, <
infixr 3 &&
infixr 2 ||
infixr 0 ?, &, &>, $, $!, `seq`

data Bool = False | True
data Nat = Z | S Nat
data Maybe a = Nothing | Just a
data Either a b = Left a | Right b

-- The nine primitives of the point-free style

(f * g) x = g (f x)
(f / g) (x, y) = (f x, g y)
fork x = (x, x)
unit _ = ()
id x = x
x ? _ = x
_ ? y = y
invert f = f' where f' (f x) = x
apply (f, x) = f x
curry f = \() x y -> f () (x, y)

-- Interface adaption, and constructors as operations

unknown () = x where x free
join (x, x) = x
up (x, ()) = x
down ((), x) = x
fst (x, _) = x
snd (_, y) = y
swap (x, y) = (y, x)
assocr ((x, y), z) = (x, (y, z))
assocl (x, (y, z)) = ((x, y), z)
forkUnit () = ((), ())
forkPair (x, y) = ((x, y), (x, y))

true () = True
false () = False
nil () = []
cons (x, xs) = x : xs

-- Logic. `success` and `&>` depend on whether the file declares the type Success, so the loader
-- adds them. It also takes away the rule of `failed`, and `seq` evaluates its first argument.

failed = failed
seq _ y = y

x =:= x = success
c & d = c &> d

-- Functions

(f . g) x = f (g x)
f $ x = f x
f $! x = x `seq` f x
const x _ = x
flip f x y = f y x

otherwise = True
not True = False
not False = True
True && x = x
False && _ = False
True || _ = True
False || x = x

Z + n = n
S m + n = S (m + n)
Z <= _ = True
S _ <= Z = False
S m <= S n = m <= n
m < n = S m <= n

head (x : _) = x
tail (_ : xs) = xs
null [] = True
null (_ : _) = False
[] ++ ys = ys
(x : xs) ++ ys = x : (xs ++ ys)
length [] = Z
length (_ : xs) = S (length xs)
map _ [] = []
map f (x : xs) = f x : map f xs
filter _ [] = []
filter p (x : xs) = if p x then x : filter p xs else filter p xs
foldr _ z [] = z
foldr f z (x : xs) = f x (foldr f z xs)
foldl _ z [] = z
foldl f z (x : xs) = foldl f (f z x) xs
reverse xs = foldl (flip (:)) [] xs
take Z _ = []
take (S _) [] = []
take (S n) (x : xs) = x : take n xs
replicate Z _ = []
replicate (S n) x = x : replicate n x
