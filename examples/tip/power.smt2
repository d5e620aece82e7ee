; Plain SMT-LIB, with a function that only axioms describe.
(set-logic UFNIA)
(declare-fun power (Int Int) Int)

(assert (! (forall ((b Int)) (= (power b 0) 1)) :named base))
(assert (! (forall ((b Int) (n Int)) (=> (> n 0) (= (power b n) (* b (power b (- n 1))))))
           :named step))

(assert (not (forall ((b Int) (n Int))
  (=> (and (>= b 1) (>= n 10))
      (>= (power b n) 1)))))

(check-sat)
