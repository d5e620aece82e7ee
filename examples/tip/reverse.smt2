; Reversing with an accumulator is reversing. The proof needs a lemma, which alike finds.
(declare-datatype list (par (a) ((nil) (cons (head a) (tail (list a))))))

(define-fun-rec append (par (a) (((xs (list a)) (ys (list a))) (list a)))
  (match xs
    ((nil ys)
     ((cons x rest) (cons x (append rest ys))))))

(define-fun-rec reverse (par (a) (((xs (list a))) (list a)))
  (match xs
    ((nil (_ nil a))
     ((cons x rest) (append (reverse rest) (cons x (_ nil a)))))))

(define-fun-rec onto (par (a) (((xs (list a)) (done (list a))) (list a)))
  (match xs
    ((nil done)
     ((cons x rest) (onto rest (cons x done))))))

(prove (par (a) (forall ((xs (list a))) (= (onto xs (_ nil a)) (reverse xs)))))
