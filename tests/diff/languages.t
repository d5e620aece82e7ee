# diff in HLL, and in the calculi.
$ . tests/diff/versions.sh
$ old lists.hll <<'EOF'
> import Prelude;
> import "util.hll";
> data Colour = Red | Green;
> flipColour = \c -> case c of { Red -> Green; Green -> Red; };
> twice = \xs -> rev (rev xs);
> size = \xs -> length xs;
> EOF
$ old util.hll <<'EOF'
> import Prelude;
> rev = \xs -> case xs of { Nil -> Nil; Cons y ys -> append (rev ys) (Cons y Nil); };
> EOF
$ edit lists.hll '1i -- A comment.'
$ edit util.hll 's/^rev = .*/rev = \\xs -> onto xs Nil;\nonto = \\xs r -> case xs of { Nil -> r; Cons y ys -> onto ys (Cons y r); };/'
lists.twice: proved proved
util.rev: proved proved
$ edit util.hll 's/append (rev ys) (Cons y Nil)/Cons y (rev ys)/'
lists.twice: refuted proved
util.rev: refuted refuted
$ edit lists.hll 's/Red | Green/Red | Green | Blue/'
lists.flipColour: unknown unknown the type Colour has changed
$ edit lists.hll 's/length xs/xs/'
lists.size: unknown unknown its type has changed from List a -> Nat to a -> a

# A calculus has its own equality.
$ rm -r old
$ old church.lam <<'EOF'
> two = \f x. f (f x);
> plus m n = \f x. m f (n f x);
> four = plus two two;
> EOF
$ edit church.lam 's/^four.*/four = two two;/'
church.four: proved proved
$ edit church.lam 's/f (f x)/f x/'
church.two: refuted refuted
church.four: refuted refuted

# A helper that is the same serves as a lemma, all the way up a chain of callers.
$ rm -r old; { echo 'import Prelude;'; echo 'f0 = \xs -> map S (reverse xs);'; for i in $(seq 4); do echo "f$i = \\xs -> case xs of { Nil -> Nil; Cons y ys -> f$((i - 1)) (map S (reverse ys)); };"; done; } | old chain.hll
$ edit chain.hll '2s/map S (reverse xs)/reverse (map S xs)/' | tail -n 1
chain.f4: proved proved

# In Curry and TIP, a change is seen but not judged.
$ rm -r old; printf 'coin = True ? False\n' | old coin.curry; echo '(define-fun one () Int 1)' | old one.smt2
$ edit coin.curry 's/True ? False/False ? True/'
coin.coin: unknown unknown its file has changed, and comparing two versions is not supported yet in this language
$ edit one.smt2 's/1/2/' | cut -d ' ' -f 1-3
one.one: unknown unknown
