$ cat >lists.smt2 <<'END'
> (declare-datatype list (par (a) ((nil) (cons (head a) (tail (list a))))))
> (define-fun-rec len (par (a) (((xs (list a))) Int)) (match xs ((nil 0) ((cons y ys) (+ 1 (len ys))))))
> END

# A false comparison shows its operands, in the order in which they are written.
$ alike prove lists.smt2 '(forall ((xs (list Int))) (>= 1 (len xs)))' | tail -n +2
  xs    = (cons 0 (cons 0 (_ nil Int)))
  left  = 1
  right = 2
$ alike prove lists.smt2 '(not (> (+ x 1) 0))' | tail -n +2
  x     = 0
  left  = 1
  right = 0
$ alike prove lists.smt2 '(par (a) (forall ((xs (list a)) (ys (list a))) (distinct xs ys)))' | tail -n 2
  left  = (_ nil Int)
  right = (_ nil Int)

# One that is a part of the goal is named. A false one that the goal does not need is passed over.
$ alike prove lists.smt2 '(forall ((n Int)) (and (=> (< n 0) (< n (- 0 n 1 (- 1)))) (distinct n 0)))' | tail -n +2
  false: (distinct n 0)
  n     = 0
  left  = 0
  right = 0
$ alike prove lists.smt2 '(and (forall ((x Int)) (>= (* x x) 0)) (forall ((y Int)) (> (* y y) y)))' | grep false:
  false: (> (* y y) y)

# The sides of an equation stay as they are, and JSON keeps the truth values.
$ alike prove lists.smt2 '(= (<= x 0) (< x 0))' | tail -n 2
  left  = true
  right = false
$ alike prove lists.smt2 '(< x 0)' --format json | python3 -c 'import json, sys; c = json.load(sys.stdin)["counterexample"]; print(c["left"], c["right"], *c["operands"].values())'
false true [..]< 0 0

# A proof shows < as that.
$ alike prove lists.smt2 '(forall ((xs (list Int))) (< (len xs) (len (cons 0 xs))))' --explain | tail -n 2 | head -n 1
  (< (len xs) (len (cons 0 xs)))
