; A search tree whose test for order looks only one level down, and so lets a key get lost.
(declare-datatype Tree ((Leaf) (Node (left Tree) (key Int) (right Tree))))

(define-fun-rec ordered ((t Tree)) Bool
  (match t
    ((Leaf true)
     ((Node l k r)
      (and (=> (is-Node l) (< (key l) k))
           (=> (is-Node r) (< k (key r)))
           (ordered l)
           (ordered r))))))

(define-fun-rec occurs ((x Int) (t Tree)) Bool
  (match t
    ((Leaf false)
     ((Node l k r) (or (= x k) (occurs x l) (occurs x r))))))

(define-fun-rec finds ((x Int) (t Tree)) Bool
  (match t
    ((Leaf false)
     ((Node l k r) (ite (< x k) (finds x l) (or (= x k) (finds x r)))))))

(prove (forall ((x Int) (t Tree)) (=> (ordered t) (= (finds x t) (occurs x t)))))
