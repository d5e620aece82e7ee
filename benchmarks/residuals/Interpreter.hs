-- An interpreter, and a program for it.
module Interpreter (run) where

data Expr
  = Number Int
  | Variable String
  | Add Expr Expr
  | Multiply Expr Expr
  | Let String Expr Expr
  | IfLess Expr Expr Expr Expr

eval :: [(String, Int)] -> Expr -> Int
eval _ (Number n) = n
eval env (Variable name) = maybe 0 id (lookup name env)
eval env (Add a b) = eval env a + eval env b
eval env (Multiply a b) = eval env a * eval env b
eval env (Let name a b) = eval ((name, eval env a) : env) b
eval env (IfLess a b yes no) = if eval env a < eval env b then eval env yes else eval env no

program :: Expr
program =
  Let "y" (Multiply (Variable "x") (Variable "x"))
    (IfLess (Variable "y") (Number 1000)
      (Add (Variable "y") (Number 1))
      (Add (Multiply (Number 3) (Variable "y")) (Variable "x")))

run :: Int -> Int
run n = sum [eval [("x", x)] program | x <- [1 .. n]]
