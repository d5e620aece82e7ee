; Each control operator can be defined from the others. These laws hold by value and by name.
(import classical)

(law abort (A-from-C m) (A m))
(law call/cc-by-C (call/cc-from-C m) (call/cc m))
(law C-by-call/cc (C-from-call/cc m) (C m))
(law C-by-excluded-middle (C-from-excluded-middle m) (C m))

; The paper's own definition of call/cc. Its continuation returns ⊥.
(law catch (C (lambda (k) (k (m k)))) (call/cc m))

(law unused (call/cc (lambda (k) x)) x)
(law throw (call/cc (lambda (k) (k x))) x)
(nonlaw jump (f (call/cc (lambda (k) (g (k x))))) (f (h x)))

(call/cc (lambda (k) ((lambda (x) 1) (k 2))))
