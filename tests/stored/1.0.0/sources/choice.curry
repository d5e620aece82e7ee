not True  = False
not False = True

member :: [a] -> a
member (x:_)  = x
member (_:xs) = member xs

app []     ys = ys
app (x:xs) ys = x : app xs ys

law notTwice: not (not x) = x
law memberOfBoth: member (app xs ys) = (member xs ? member ys)
