; Conjunction, disjunction and existence from C alone: sections 4 and 5 of Griffin's
; "A Formulae-as-Types Notion of Control". Macros leave their arguments unevaluated.

; a ∧ b is ¬(a → ¬b).
(define-syntax-rule (pair m n) (lambda (f) (f m n)))
(define-syntax-rule (first p) (C (lambda (j) (p (lambda (x1 x2) (j x1))))))
(define-syntax-rule (second p) (C (lambda (j) (p (lambda (x1 x2) (j x2))))))

; a ∨ b is ¬a → b.
(define-syntax-rule (inj1 m) (lambda (k) (A (k m))))
(define-syntax-rule (inj2 m) (lambda (k) m))
(define-syntax-rule (case m f1 f2) (C (lambda (j) (j (f2 (m (lambda (a) (j (f1 a)))))))))

; Symmetric: a ∨ b is ¬a → ¬¬b.
(define-syntax-rule (sym-inj1 m) (lambda (f1 f2) (f1 m)))
(define-syntax-rule (sym-inj2 m) (lambda (f1 f2) (f2 m)))
(define-syntax-rule (sym-case m f1 f2)
  (C (lambda (j) (m (lambda (x) (j (f1 x))) (lambda (x) (j (f2 x)))))))

; Delayed, for call by value: a ∧ b is ¬((T → a) → ¬(T → b)), and a ∨ b is ¬(T → a) → ¬¬(T → b),
; where T is the type of unit.
(define unit (lambda (t) t))
(define-syntax-rule (lazy-pair m n) (pair (lambda (t) m) (lambda (t) n)))
(define-syntax-rule (lazy-first p) ((first p) unit))
(define-syntax-rule (lazy-second p) ((second p) unit))
(define-syntax-rule (lazy-inj1 m) (sym-inj1 (lambda (t) m)))
(define-syntax-rule (lazy-inj2 m) (sym-inj2 (lambda (t) m)))
(define-syntax-rule (lazy-case m f1 f2)
  ((sym-case m (lambda (x t) (f1 (x t))) (lambda (x t) (f2 (x t)))) unit))

; ∃x. a is ¬∀x. ¬a. In a simple type, ∀x. a is a function from the witness.
(define (P1 x w f) (f x w))
(define (P2 p f) (C (lambda (j) (p (lambda (x w) (j (f x w)))))))

; a ∨ ¬a, for each of the two disjunctions.
(define excluded-middle (C (lambda (j) (j (inj2 (lambda (a) (j (inj1 a))))))))
(define sym-excluded-middle (C (lambda (j) (j (sym-inj2 (lambda (a) (j (sym-inj1 a))))))))

; Each control operator from the others.
(define-syntax-rule (A-from-C m) (C (lambda (d) m)))
(define-syntax-rule (call/cc-from-C m) (C (lambda (k) (k (m (lambda (x) (A (k x))))))))
(define-syntax-rule (C-from-call/cc m) (call/cc (lambda (j) (A (m j)))))
(define-syntax-rule (C-from-excluded-middle m)
  (sym-case sym-excluded-middle (lambda (a) a) (lambda (k) (A (m k)))))
