-- Specifications by function patterns. For programs without them:
--
--     alike translate examples/curry/derive.curry --to curry

app []     ys = ys
app (x:xs) ys = x : app xs ys

add Z     n = n
add (S m) n = S (add m n)

last (app xs [x]) = x

init (app xs [x]) = xs

strip prefix (app prefix rest) = rest

sub (add n d) n = d

-- The result of the derivation in section 3 of the paper.
last' [x]    = x
last' (_:xs) = last' xs

law derived: last xs = last' xs
law commutes: (x ? y) = (y ? x)
law subUndoesAdd: sub (add n d) n = d
