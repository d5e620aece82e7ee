# A finite value shows whole, even if it is deep and slow to come.
$ alike eval 'length (reverse (replicate 2000 Z))' | tr -cd S | wc -c
2000
$ alike eval 'cycle (Cons True Nil)' --memory 10
Cons True (Cons True [..] (Cons ... ...)[..]
alike: shown to depth 12 (see --depth)
$ alike eval 'map f (Cons x undefined)'
Cons (f x) undefined

# A limit shows how far evaluation got.
$ alike eval 'Cons Z (Cons (last (repeat Z)) Nil)' --budget 1000
Cons Z (Cons ... Nil)
alike: the budget of 1000 steps ran out (see --budget)
[3]
$ alike eval 'last (repeat Z)' --timeout 0.05
...
alike: the time limit of 0.05 s ran out (see --timeout)
[3]
$ alike eval 'reverse (repeat Z)' --memory 20
alike: the memory limit of 20 MB ran out (see --memory)
[3]
