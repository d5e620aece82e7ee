# The language: terms are evaluated, and printed back with their sorts.
$ cat >lists.smt2 <<'EOF'
> (set-info :source |several
> lines|)
> (set-logic ALL)
> (declare-datatypes ((Tree 1) (list 1))
>   ((par (a) ((Node (label a) (kids (list (Tree a))))))
>    (par (a) ((nil) (|:| (head a) (tail (list a)))))))
> (define-sort Forest (a) (list (Tree a)))
> (define-funs-rec
>   ((size (par (a) (((t (Tree a))) Int)))
>    (par (a) (sizes ((ts (Forest a))) Int)))
>   ((+ 1 (sizes (kids t)))
>    (match ts (((|:| t rest) (+ (size t) (sizes rest))) (_ 0)))))
> (define-fun-rec map (par (a b) (((f (=> a b)) (xs (list a))) (list b)))
>   (match xs ((nil (as nil (list b))) ((|:| x rest) (|:| (@ f x) (map f rest))))))
> (define-fun-rec elem (par (a) (((x a) (xs (list a))) Bool))
>   (and (not ((_ is nil) xs)) (or (= x (head xs)) (elem x (tail xs)))))
> (define-fun-rec factorial ((n Int)) Int (ite (<= n 0) 1 (* n (factorial (- n 1)))))
> (define-const größe Int (! 3 :named three))
> EOF
$ value() { alike eval lists.smt2 "$1"; }
$ value '(size (Node 1 (|:| (Node 2 nil) nil)))'
2
$ value '(map (lambda ((n Int)) (- n größe)) (|:| 1 (|:| 5 nil)))'
(|:| (- 2) (|:| 2 (_ nil Int)))
$ value '(factorial 25)'
15511210043330985984000000
$ value '(elem (Node true nil) (|:| (Node false nil) (|:| (Node true nil) nil)))'
true
$ value '(let ((x 1) (y 2)) (let ((x y) (y x)) (- x y)))'
1
$ value '(match (|:| 1 nil) ((nil 0) (other (head other)) (_ 7)))'
1
$ value '(|:| (div (- 7) 2) (|:| (mod 7 (- 2)) (|:| (- 10 3 2) (|:| (abs (- 4)) nil))))'
(|:| (- 4) (|:| 1 (|:| 5 (|:| 4 (_ nil Int)))))
$ value '(and (< 1 2 3) (not (< 1 3 2)) (>= 2 2 1) (not (distinct 1 2 1)) (= 4 4 4))'
true
$ value '(and (xor true true true) (=> false false false) (not (=> true true false)))'
true
$ value '(head (_ nil Int))'
(unspecified-head nil)
$ alike type lists.smt2 '(lambda ((t (Tree Bool))) (kids t))'
(=> (Tree Bool) (list (Tree Bool)))

# Bad input.
$ read_error() { echo "(declare-datatype N ((Z) (S (p N)))) $1" >bad.smt2; alike check bad.smt2 2>&1 | head -n 1; }
$ read_error '(prove (= Z 0))'
bad.smt2:1:50: error: this has sort Int, where N is needed
$ read_error '(prove (= (S Z Z) Z))'
bad.smt2:1:48: error: S takes 1 argument, not 2
$ read_error '(prove (= x Z))'
bad.smt2:1:48: error: unknown symbol x
$ read_error '(prove (forall ((x M)) true))'
bad.smt2:1:57: error: unknown sort M
$ read_error '(prove (forall ((x N) (x N)) true))'
bad.smt2:1:61: error: x is bound twice here
$ read_error '(prove (match Z ((Z true))))'
bad.smt2:1:52: error: the match on this has no case for S
$ read_error '(prove (match Z (((T x) true))))'
bad.smt2:1:56: error: T is not a constructor
$ read_error '(prove (< Z Z))'
bad.smt2:1:45: error: < compares integers, not values of sort N
$ read_error '(prove (< -1 0))'
bad.smt2:1:48: error: a negative number is written (- 1)
$ read_error '(define-fun f ((x N)) N (f x))'
bad.smt2:1:62: error: f calls itself, so it needs define-fun-rec
$ read_error '(declare-const p N)'
bad.smt2:1:53: error: p is declared already, at line 1
$ read_error '(declare-datatype Stream ((More (rest Stream))))'
bad.smt2:1:56: error: Stream has no finite value
$ read_error '(prove |open)'
bad.smt2:1:45: error: this quoted symbol is never closed
$ read_error '(proof true)'
bad.smt2:1:39: error: unknown command proof
$ read_error '(prove true'
bad.smt2:1:49: error: unexpected end of input; expected ')'

# Depth is no obstacle.
$ deep() { python3 -c "print('(declare-datatype N ((Z) (S (p N)))) (prove (is-S ' + '(S ' * $1 + 'Z' + ')' * $1 + '))')"; }
$ deep 100000 >deep.smt2 && alike check deep.smt2 | tail -n 1
1 claim: 1 as stated
