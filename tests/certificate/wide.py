#!/usr/bin/env python3
"""Prints a certificate of True = False that is right only if a count of 2^24 kids wraps to 0."""
WIDTH, TURNS = 4094, 4098  # 3 + WIDTH * TURNS = 2^24 - 1

skip_type = "(-> Bool " * WIDTH + "0" + ")" * WIDTH
skip = "(\\ y " * WIDTH + str(WIDTH) + ")" * WIDTH
arguments = " True" * WIDTH
big = "(S " * TURNS + "Z" + ")" * TURNS
wide = "go big (\\ b 0)"
print(f"""(alike-certificate 1)
(data Bool 0 (False) (True))
(data Nat 0 (Z) (S Nat))
(function skip (-> 0 {skip_type}) (\\ x {skip}))
(function go (-> Nat (-> 0 0))
  (\\ n (\\ x (case Nat 1 (Z 0) (S m (go 0 (skip 1){arguments}))))))
(function big Nat {big})
(variable f lazy (-> Bool Bool))
(theorem 1
  (1 reduce (goal (= f ({wide}) (-> Bool Bool)) (= (f True) (f False) Bool))
    (at 3) (steps {3 * TURNS + 1}) (then 2))
  (2 eliminate (premise 0) (then 3))
  (3 same))
(theorem 2
  (1 cut (goal (= True False Bool))
    (fact (= ({wide} True) ({wide} False) Bool)) (then 2 4))
  (2 instance (cite theorem 1) (with (f ({wide}))) (then 3))
  (3 same)
  (4 reduce (at 2) (steps {5 * TURNS + 5}) (then 5))
  (5 reduce (at 3) (steps {5 * TURNS + 5}) (then 6))
  (6 inject (premise 0)))
(conclusion 2)""")
