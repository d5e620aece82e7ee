$ cat >a.curry <<'EOF'
> app [] ys = ys
> app (x:xs) ys = x : app xs ys
> add Z n = n
> add (S m) n = S (add m n)
> init (app xs [_]) = xs
> sub (add d n) n = d
> rotate (app xs ys) = app ys xs
> middle (_ : app _ [x, _]) = if x then 1 else 2
> middle [] = 0
> half (add n n) = n
> never (tail []) = True
> EOF
$ alike translate a.curry --to curry 2>warnings | tee derived.curry | tail -n +5
init [_] = []
init (x : rest) = (x :) $! init rest
sub n n = 0
sub (S rest) n = S $! sub rest n
rotate ys = app ys []
rotate (x : rest) = rotate1 x (rotate2 rest)
middle (_ : rest) = middle1 rest
middle [] = 0
half (add n n) = n
never _ = failed

rotate1 x (xs,ys) = app ys (x : xs)

rotate2 ys = ([],ys)
rotate2 (x : rest) = rotate3 x (rotate2 rest)

middle1 [x,_] = middle2 x
middle1 (_ : rest) = middle1 rest

rotate3 x (xs,ys) = (x : xs,ys)

middle2 True = 1
middle2 False = 2
$ cat warnings
a.curry:10:1: warning: cannot remove the function pattern of 'half', so the rule stays as it is: the inverted pattern keeps growing, and never repeats
  10 | half (add n n) = n
     | ^~~~~~~~~~~~~~~~~~
$ for file in a derived; do alike eval $file.curry '(rotate [1,2], sub 3 1, middle [False,True,False])' | sort; done
([1,2],2,1)
([2,1],2,1)
([1,2],2,1)
([2,1],2,1)

# A derived rule finishes matching before it gives anything, as its source does.
$ alike eval derived.curry 'head (init [True])'
alike: warning: there is no value
$ alike translate a.curry init --to curry --strategy strict --trace | grep init
-- converse of a union: the rules of app: init (app xs [_]) = xs  becomes  init [_] = []; init (x : app xs [_]) = x : xs
-- fold: init (x : app xs [_]) = x : xs  becomes  init (x : rest) = x : init rest
init [_] = []
init (x : rest) = x : init rest

# The point-free form matches even where it needs no variable, and evaluates no more than that.
$ cat >b.curry <<'EOF'
> positive (S _) = True
> rebuild (x:xs) = x : xs
> same x x = True
> pairs = (y, y) where y free
> fst x = x
> backwards f = invert f
> EOF
$ alike translate b.curry --to pointfree | tee free.curry | sed '/^-- /,$d' | grep ' = '
positive = invert (up * s) * snd * true
rebuild = invert cons * cons
same = invert (up * fork * (id / id)) * snd * true
pairs = fork * (unit * unknown / id) * up * fork
fst = id
backwards = invert
$ alike eval free.curry '(positive (S failed), same (1,1), pairs (), fst Z, backwards S 1)'
(True,True,(_a,_a),0,0)
$ alike eval free.curry '(const True $! rebuild []) ? same (1,2)'
alike: warning: there is no value

# Its own output is point-free already, and stays as it is.
$ alike translate free.curry positive --to pointfree | sed -n 2p
positive = invert (up * s) * snd * true
$ alike translate b.curry 'positive (S n)' --to pointfree | sed -n 1,2p
main :: Nat -> Bool
main = s * positive
$ echo 'undo f (f x) = x' | alike translate --lang curry - --to pointfree
<stdin>:1:1: error: this rule has no point-free form, since its function pattern depends on the value of 'f'; write it with 'invert'
   1 | undo f (f x) = x
     | ^~~~~~~~~~~~~~~~
[2]

# A side condition that fails keeps a law from applying.
$ printf '%s\n' 'partial = (id / head) * fst' 'total = (id / not) * fst' | alike translate --lang curry - --to relation --trace | grep -A1 -E '^(partial|total)' | grep '[a-z]'
partial = (I ∥ head) ∘ π₁
total = (I ∥ not) ∘ π₁
    { first projection: (S ∥ R) ∘ π₁ = π₁ ∘ S, as R is total }
$ alike translate examples/curry/pointwise.curry main --to relation | tail -n 2
where
  apply = (I ∥ [I, L]) ∘ [I, I]ᵀ ∘ π₂

# The diagrams.
$ require dot
$ alike translate examples/curry/pointwise.curry --to pointfree --emit dot | dot -Tplain | grep -c 'invert cons'
6
$ alike translate examples/curry/pointfree.curry --to pointfree --emit dot | dot -Tsvg | grep -c '>iff<'
1
