#!/usr/bin/env bash
# diff.sh [MODULES]: one changed function in a generated package, against reading both versions.
# shellcheck source=benchmarks/harness.bash
source "$(dirname "$0")/harness.bash"
modules=${1:-200}
runs=5

# module N: it imports module N / 2, so the package is a tree.
module() {
    local n=$1 parent=$(($1 / 2)) inherited=id
    echo "module M$n (Tree$n (..), size$n, insert$n, build$n, flatten$n, member$n, depth$n,"
    echo "  sorted$n, tidy$n, total$n, report$n) where"
    if ((n > 1)); then
        echo "import M$parent"
        inherited=tidy$parent
    fi
    cat <<END
data Tree$n a = Leaf$n | Node$n (Tree$n a) a (Tree$n a) deriving (Eq, Show)
instance Functor Tree$n where
  fmap _ Leaf$n = Leaf$n
  fmap f (Node$n l x r) = Node$n (fmap f l) (f x) (fmap f r)
size$n, depth$n :: Tree$n a -> Int
size$n Leaf$n = 0
size$n (Node$n l _ r) = size$n l + 1 + size$n r
depth$n Leaf$n = 0
depth$n (Node$n l _ r) = 1 + max (depth$n l) (depth$n r)
insert$n :: Ord a => a -> Tree$n a -> Tree$n a
insert$n x Leaf$n = Node$n Leaf$n x Leaf$n
insert$n x t@(Node$n l y r)
  | x < y = Node$n (insert$n x l) y r
  | x > y = Node$n l y (insert$n x r)
  | otherwise = t
build$n :: Ord a => [a] -> Tree$n a
build$n = foldr insert$n Leaf$n
flatten$n :: Tree$n a -> [a]
flatten$n t = go t []
  where
    go Leaf$n rest = rest
    go (Node$n l x r) rest = go l (x : go r rest)
member$n :: Ord a => a -> Tree$n a -> Bool
member$n _ Leaf$n = False
member$n x (Node$n l y r) = case compare x y of
  LT -> member$n x l
  EQ -> True
  GT -> member$n x r
sorted$n :: [Int] -> [Int]
sorted$n = flatten$n . build$n
tidy$n :: [Int] -> [Int]
tidy$n xs = [x + $n | x <- $inherited xs, x > 0]
total$n :: [Int] -> Int
total$n = sum . tidy$n
report$n :: [Int] -> [Int]
report$n xs = map negate (map (+ $n) xs)
END
}

cd "$scratch"
mkdir -p old/src
printf 'cabal-version: 2.4\nname: forest\nlibrary\n  hs-source-dirs: src\n  exposed-modules:%s\n' \
    "$(seq -f ' M%.0f' "$modules" | tr -d '\n')" >old/forest.cabal
for ((n = 1; n <= modules; n++)); do
    module "$n" >"old/src/M$n.hs"
done
cp -r old same

# With no claim in them, check ends once it has read the files.
expect 2 "$alike" check old same
reading=$ms
table "One change in $modules modules" change functions reached ms 'times the reading'
row 'reading alone' '' '' "$(calc "$ms")" 1

# compare TITLE MODULE SED-SCRIPT
compare() {
    rm -rf new
    cp -r old new
    sed -i "$3" "new/src/M$2.hs"
    expect 0 "$alike" diff old new
    local functions unchanged
    read -r functions _ unchanged _ < <(tail -n 1 "$output")
    row "$1" "$functions" $((functions - unchanged)) "$(calc "$ms")" "$(calc "$ms / $reading")"
}
compare none 1 ''
compare 'a function that nothing calls, in the module that all import' 1 \
    's/map negate (map (+ 1) xs)/map (negate . (+ 1)) xs/'
compare 'a function that other modules call' $((modules / 8)) \
    's/\[x + \([0-9]*\) | x <- \(.*\), x > 0\]/map (+ \1) (filter (> 0) (\2))/'
compare 'a function that every module calls' 1 \
    's/\[x + \([0-9]*\) | x <- \(.*\), x > 0\]/map (+ \1) (filter (> 0) (\2))/'
