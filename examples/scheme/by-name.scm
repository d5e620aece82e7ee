; The derived rules of section 4.1. By name, a variable stands for any computation.
(import classical)
(strategy name)

(law first (first (pair m n)) m)
(law second (second (pair m n)) n)
(law sym-case1 (sym-case (sym-inj1 m) f g) (f m))
(law sym-case2 (sym-case (sym-inj2 m) f g) (g m))
(law case2 (case (inj2 m) f g) (g m))

; The first disjunction reaches its left branch only if the right one demands its argument.
(nonlaw case1 (case (inj1 m) f g) (f m))
(law case1-strict (case (inj1 m) f (lambda (x) x)) (f m))

(law witness (P2 (P1 n w) f) (f n w))

; These three fail by value: see by-value.scm.
(law beta ((lambda (y) x) (f z)) x)
(law first-of-calls (first (pair (f x) (g y))) (f x))
(law unevaluated ((lambda (y) x) (A z)) x)
