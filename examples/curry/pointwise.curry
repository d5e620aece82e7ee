-- The pointwise examples of section 2 of the paper. Compare pointfree.curry with the output of
--
--     alike translate examples/curry/pointwise.curry --to pointfree

not True  = False
not False = True

-- (8)
involution x = not (not x)

-- (10)
nor :: Bool -> Bool -> Bool
nor x y = not x && not y

-- (26)
null :: [a] -> Bool
null []    = True
null (_:_) = False

-- (28)
member :: [a] -> a
member (x:_)  = x
member (_:xs) = member xs

app []     ys = ys
app (x:xs) ys = x : app xs ys

last (app xs [x]) = x

-- (33)
map :: (a -> b) -> [a] -> [b]
map _ []     = []
map f (x:xs) = f x : map f xs

main = map not [False,True]

law involutive: involution x = x
law memberOfBoth: member (app xs ys) = (member xs ? member ys)
nonlaw firstMember: member xs = head xs
