(declare-datatype list (par (a) ((nil) (cons (head a) (tail (list a))))))

(define-fun-rec size (par (a) (((xs (list a))) Int))
  (match xs ((nil 0) ((cons x rest) (+ 1 (size rest))))))

(define-fun-rec append (par (a) (((xs (list a)) (ys (list a))) (list a)))
  (match xs ((nil ys) ((cons x rest) (cons x (append rest ys))))))

; Only the promise of the format says that this ends.
(define-fun-rec hailstone ((n Int)) Bool
  (ite (<= n 1) true (hailstone (ite (= (mod n 2) 0) (div n 2) (+ (* 3 n) 1)))))

(prove (par (a) (forall ((xs (list a))) (= (size (append xs (_ nil a))) (size xs)))))
(prove (forall ((x Int) (y Int)) (or (<= x y) (<= y x))))
(prove (forall ((n Int)) (or (hailstone n) (not (hailstone n)))))
(prove (forall ((xs (list Bool))) (or (head xs) (not (head xs)))))
