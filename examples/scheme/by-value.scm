; The derived rules of section 4.2. By value, a variable stands for any value, and a call such as
; (f x) for any computation.
(import classical)

(law first (first (pair v w)) v)
(law second (second (pair v w)) w)
(law case1 (case (inj1 v) f g) (f v))
(law case2 (case (inj2 v) f g) (g v))
(law sym-case1 (sym-case (sym-inj1 v) f g) (f v))
(law sym-case2 (sym-case (sym-inj2 v) f g) (g v))
(law witness (P2 (P1 n w) f) (f n w))

; What holds by name need not hold by value, since an argument may jump...
(nonlaw beta ((lambda (y) x) (f z)) x)
(nonlaw first-of-calls (first (pair (f x) (g y))) (f x))
(nonlaw unevaluated ((lambda (y) x) (A z)) x)

; ...unless it is delayed.
(law lazy-first (lazy-first (lazy-pair (f x) (g y))) (f x))
(law lazy-second (lazy-second (lazy-pair (f x) (g y))) (g y))
(law lazy-case1 (lazy-case (lazy-inj1 (h x)) f g) (f (h x)))
(law lazy-case2 (lazy-case (lazy-inj2 (h x)) f g) (g (h x)))
