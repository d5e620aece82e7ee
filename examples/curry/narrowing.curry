-- Examples (1) to (6) of Braßel and Christiansen, "Towards a new denotational semantics for Curry
-- and the algebra of Curry": narrowing, call-time choice and function patterns.

-- (1)
data Success = Success
data Bool = True | False
data [a] = [] | a : [a]

-- (2)
app :: [a] -> [a] -> [a]
app []     ys = ys
app (x:xs) ys = x : (app xs ys)

-- (3)
coin :: Bool
coin = True
coin = False

-- (4) Both uses of x see the same choice, so `or coin True` is never False.
or :: Bool -> Bool -> Bool
or x y = if x then x else y

-- (5)
last (app xs [x]) = x

-- (6) Matching narrows `app xs [x]` to `[y,x]`.
main = last [True,False]

law callTime: or coin True = True
law appAssociates: app (app xs ys) zs = app xs (app ys zs)
