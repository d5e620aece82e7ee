; True goals for the soundness tests to spoil.
(declare-datatype list (par (a) ((nil) (cons (head a) (tail (list a))))))
(define-fun-rec join (par (a) (((xs (list a)) (ys (list a))) (list a)))
  (match xs ((nil ys) ((cons x rest) (cons x (join rest ys))))))
(define-fun-rec size (par (a) (((xs (list a))) Int))
  (match xs ((nil 0) ((cons x rest) (+ 1 (size rest))))))
(define-fun-rec holds ((x Int) (xs (list Int))) Bool
  (match xs ((nil false) ((cons y rest) (or (= x y) (holds x rest))))))

(prove (forall ((xs (list Int)) (ys (list Int)) (zs (list Int)))
  (= (join (join xs ys) zs) (join xs (join ys zs)))))
(prove (forall ((x Int) (y Int) (xs (list Int)) (ys (list Int)))
  (=> (holds x xs) (holds x (join xs (cons y ys))))))
(prove (forall ((x Int) (y Int) (xs (list Int)) (ys (list Int)))
  (=> (= xs (cons y ys)) (and (= (head xs) y) (= (tail xs) ys)))))
(prove (forall ((x Int) (y Int) (xs (list Int)))
  (= (size (cons x xs)) (size (cons y xs)))))
(prove (forall ((x Int) (y Int))
  (=> (= y 0) (= (div x y) (div x 0)))))
