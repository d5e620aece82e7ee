import Test.Prop

coin = 0 ? 1
twice x = x + x
onlyTrue True = True
late x = Just (onlyTrue x)
early True = Just True
copied f x = (f x, f x)
shared f x = let y = f x in (y, y)
notNot x = not (not x)
data Even = Even Int
genEven = failed

commutes :: Int -> Int -> Prop
commutes x y = x * y -=- y * x
callTime = twice coin <~> (0 ? 2)
fusion f g xs = map (f . g) xs <~> map f (map g xs)
guarded xs = label "tail" $ not (null xs) ==> length (tail xs) -=- length xs - 1
ground x = late x <~> early x
replaces = notNot <=> id
sometimes = eventually (coin == 1)

partial = late <=> early
noValue xs = head xs -=- head (xs :: [Bool])
twoValues = coin -=- coin
unseenChoice = deterministic coin
notAlways x = always (x <= twice x)
notInvolutive f = f (f True) -=- True
letters c = always (c < 'z')

foundTwice = (1 ? 1) -=- 1
choosingArgument = copied <=> shared
crashes x = always (if x then True else error "no")
crashesAlike = div 1 0 <~> div 1 0
generated (Even n) = always (even n)
byCases x = if x then always True else always False
counted = coin # 2

clamp n = if n < 0 then 0 else n
clamp'pre n = n >= 0
clamp'spec n = n + 0
clamp'post n m = m <= n
