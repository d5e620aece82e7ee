-- Permutation sort. `sorted` fails at the first pair that is out of order, so laziness prunes every
-- permutation that starts that way.

insert x ys     = x : ys
insert x (y:ys) = y : insert x ys

permute []     = []
permute (x:xs) = insert x (permute xs)

sorted []                = []
sorted [x]               = [x]
sorted (x:y:ys) | x <= y = x : sorted (y:ys)

sort xs = sorted (permute xs)

main = sort [7,3,9,1,10,5,2,8,6,4]
