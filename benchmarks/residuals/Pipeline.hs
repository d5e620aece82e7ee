-- A pipeline that GHC's own rules fuse.
module Pipeline (run) where

run :: Int -> Int
run n = sum (map (\x -> x * x) (filter even [1 .. 40 * n]))
