# The list functions at size 7 give the textbook laws and few others.
$ require ../shared/corpus/laws/lists.hll
$ alike discover ../shared/corpus/laws/lists.hll --size 7 --with Nil,Cons,append,reverse,map,length,concat,Z,S,plus >laws.hll
$ test "$(grep -c 'law [^ ]*:' laws.hll)" -le 60
$ sed -n 's/^\(total \)\?law [^:]*: \(.*\);/\1\2/p' laws.hll >found
$ grep -vxFf found <<'EOF'
> append Nil xs = xs
> append xs Nil = xs
> plus Z n = n
> plus n Z = n
> append (append xs ys) zs = append xs (append ys zs)
> plus (plus n m) k = plus n (plus m k)
> total reverse (reverse xs) = xs
> total append (reverse xs) (reverse ys) = reverse (append ys xs)
> map (append xs) (map (append ys) xss) = map (append (append xs ys)) xss
> append (map f xs) (map f ys) = map f (append xs ys)
> map f (reverse xs) = reverse (map f xs)
> concat (map (map f) xss) = map f (concat xss)
> length (map f xs) = length xs
> plus (length xs) (length ys) = length (append xs ys)
> total length (reverse xs) = length xs
> total length (concat (reverse xss)) = length (concat xss)
> EOF
[1]
