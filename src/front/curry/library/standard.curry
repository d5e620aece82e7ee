-- The Prelude of today's Curry, without its classes. How much of an argument each operation needs
-- is part of its meaning, since `<=>` can see it.

infixr 9 .
infixl 9 !!
infixl 7 *, `div`, `mod`, `quot`, `rem`
infixl 6 +, -
infixr 5 ++
infix 4 ==, /=, ===, /==, <, <=, >, >=, =:=, `elem`, `notElem`
infixr 3 &&
infixr 2 ||
infixr 0 ?, &, &>, $, $!, `seq`

data Bool = False | True
data Ordering = LT | EQ | GT
data Maybe a = Nothing | Just a
data Either a b = Left a | Right b
data Int
data Char = Char' Int
type String = [Char]
type Success = Bool

-- What is built in. Comparisons are those that a data type derives. The loader also takes away the
-- rule of `failed`, and `seq` evaluates its first argument.

(+), (-), (*), div', mod' :: Int -> Int -> Int
(==), (<=) :: a -> a -> Bool
error :: String -> a

failed = failed
seq _ y = y

-- Logic

x ? _ = x
_ ? y = y
unknown = x where x free
anyOf xs = foldr1 (?) xs
success = True
x =:= x = True
True &> x = x
True & x = x
False & _ = False
solve True = True

-- Comparisons

x /= y = not (x == y)
x === y = x == y
x /== y = not (x == y)
x < y = not (y <= x)
x > y = not (x <= y)
x >= y = y <= x
compare x y = if x == y then EQ else if x <= y then LT else GT
min x y = if x <= y then x else y
max x y = if y <= x then x else y

-- Evaluates all of a value first.
evaluated' p x = if x == x then p x else p x

-- Numbers and characters

negate x = 0 - x
abs x = if 0 <= x then x else negate x
signum x = if x == 0 then 0 else if 0 <= x then 1 else negate 1
div x y = if y == 0 then error "division by zero" else div' x y
mod x y = if y == 0 then error "division by zero" else mod' x y
quot x y = signum x * signum y * div (abs x) (abs y)
rem x y = signum x * mod (abs x) (abs y)
divMod x y = (div x y, mod x y)
quotRem x y = (quot x y, rem x y)
even n = mod' n 2 == 0
odd n = not (even n)

ord (Char' code) = code
chr code = if 0 <= code && code <= 1114111 then Char' code else error "no such character"

enumFrom :: Int -> [Int]
enumFrom n = n : enumFrom (n + 1)
enumFromTo n last = if n <= last then n : enumFromTo (n + 1) last else []
enumFromThen first second = iterate ((second - first) +) first
enumFromThenTo first second last = takeWhile within (enumFromThen first second)
  where within n = if first <= second then n <= last else last <= n
characters' first last = map chr (enumFromTo (ord first) (ord last))

-- Functions, truth values and pairs

id x = x
const x _ = x
flip f x y = f y x
(f . g) x = f (g x)
f $ x = f x
f $! x = x `seq` f x
until done next x = if done x then x else until done next (next x)
curry f x y = f (x, y)
uncurry f (x, y) = f x y
fst (x, _) = x
snd (_, y) = y

otherwise = True
not True = False
not False = True
True && x = x
False && _ = False
True || _ = True
False || x = x

maybe none _ Nothing = none
maybe _ f (Just x) = f x
either f _ (Left x) = f x
either _ g (Right y) = g y

-- Lists

head (x : _) = x
tail (_ : xs) = xs
null [] = True
null (_ : _) = False
[] ++ ys = ys
(x : xs) ++ ys = x : (xs ++ ys)
length [] = 0
length (_ : xs) = 1 + length xs
(x : xs) !! n | n == 0 = x
              | 0 <= n = xs !! (n - 1)
reverse xs = onto [] xs
  where onto done [] = done
        onto done (y : ys) = onto (y : done) ys

map _ [] = []
map f (x : xs) = f x : map f xs
filter _ [] = []
filter p (x : xs) = if p x then x : filter p xs else filter p xs
foldr _ z [] = z
foldr f z (x : xs) = f x (foldr f z xs)
foldl _ z [] = z
foldl f z (x : xs) = foldl f (f z x) xs
foldl1 f (x : xs) = foldl f x xs
foldr1 _ [x] = x
foldr1 f (x : y : ys) = f x (foldr1 f (y : ys))
concat [] = []
concat (xs : rest) = xs ++ concat rest
concatMap _ [] = []
concatMap f (x : xs) = f x ++ concatMap f xs

and [] = True
and (x : xs) = x && and xs
or [] = False
or (x : xs) = x || or xs
all _ [] = True
all p (x : xs) = p x && all p xs
any _ [] = False
any p (x : xs) = p x || any p xs
elem _ [] = False
elem x (y : ys) = x == y || elem x ys
notElem x ys = not (elem x ys)
lookup _ [] = Nothing
lookup key ((k, v) : rest) = if key == k then Just v else lookup key rest

iterate f x = x : iterate f (f x)
repeat x = x : repeat x
replicate n x = if n <= 0 then [] else x : replicate (n - 1) x
take n xs = if n <= 0 then [] else case xs of { [] -> []; y : ys -> y : take (n - 1) ys }
drop n xs = if n <= 0 then xs else case xs of { [] -> []; _ : ys -> drop (n - 1) ys }
splitAt n xs = if n <= 0 then ([], xs) else case xs of
  [] -> ([], [])
  y : ys -> let (front, back) = splitAt (n - 1) ys in (y : front, back)
takeWhile _ [] = []
takeWhile p (x : xs) = if p x then x : takeWhile p xs else []
dropWhile _ [] = []
dropWhile p (x : xs) = if p x then dropWhile p xs else x : xs
span _ [] = ([], [])
span p (x : xs) = if p x then let (front, back) = span p xs in (x : front, back) else ([], x : xs)
break p xs = span (not . p) xs

zip xs ys = zipWith (,) xs ys
zipWith _ [] _ = []
zipWith _ (_ : _) [] = []
zipWith f (x : xs) (y : ys) = f x y : zipWith f xs ys
unzip [] = ([], [])
unzip ((x, y) : rest) = (x : xs, y : ys) where (xs, ys) = unzip rest
