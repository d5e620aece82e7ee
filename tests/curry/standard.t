# The standard Prelude.
$ alike eval tests/curry/standard.curry '(letter (-1), double 2 * 3 - 20, 7 `div` (-2), 7 `rem` (-2))'
('b',-8,-4,1)
$ alike eval tests/curry/standard.curry 'letter n'
{n = 0} 'a'
{n = -1} 'b'
$ alike eval tests/curry/standard.curry '(firstZero (1, failed), firstZero (0, True), map kind ["ab", "a", "abc"])'
(2,1,[1,2,3])
$ alike eval tests/curry/standard.curry '(Person { age = 3, name = "x\n" } ? Robot 1) { age = -5 }'
Person "x\n" (-5)
Robot (-5)
$ alike eval tests/curry/standard.curry "[(n, c) | Just n <- [Just 1, Nothing, Just 3], c <- ['a' .. 'b'], n > 1]"
[(3,'a'),(3,'b')]
$ alike eval tests/curry/standard.curry '([1, failed] < [2, failed], max Green Red, sum [1, 3 .. 9], nub "abab")'
(True,Green,25,"ab")
$ alike eval tests/curry/standard.curry 'c > Green &> ()'
{c = Blue} ()
$ alike eval tests/curry/standard.curry 'div 1 0' 2>&1 | head -n 1
<term>:1:1: error: the run ended in `error`, in a division by zero, [..]
$ alike eval tests/curry/standard.curry 'half 1' 2>&1 | head -n 1
[..]error: `/` of `Prelude` is not supported yet

# The rest of the library.
$ alike eval tests/curry/standard.curry '(abs (-2), signum (-2), divMod (-7) 2, quotRem (-7) 2, odd 3, compare 1 2, min 1 2, 1 === 1, 1 /== 1, chr (ord (head "a") + 1))'
(2,-1,(-4,1),(-3,-1),True,LT,1,True,False,'b')
$ alike eval tests/curry/standard.curry '(until (> 9) (* 2) 1, curry fst 1 2, uncurry (-) (3, 1), either id negate (Right 1), anyOf [1], solve True & success, id $! 1)'
(16,1,2,-1,1,True,1)
$ alike eval tests/curry/standard.curry '([4, 5] !! 1, foldl (-) 0 [1, 2], foldr (-) 0 [1, 2], and [], or [], all even [2], notElem 1 [1], lookup 1 (zip [1] "a"), unzip [(1, 2)])'
(5,-3,-1,True,False,True,False,Just 'a',([1],[2]))
$ alike eval tests/curry/standard.curry '(take 2 [5 ..], drop 1 (replicate 2 0), splitAt 1 "ab", dropWhile odd [1, 2], break even [1, 2], head (repeat 1), [5, 3 .. 0])'
([5,6],[0],("a","b"),[2],([1],[2]),1,[5,3,1])
$ alike eval tests/curry/standard.curry '(last "ab", init "ab", product [2, 3], maximum "ab", minimum "ab", "aba" \\ "a", union "ab" "bc", intersect "ab" "bc", find odd [2, 3])'
('b',"a",6,'b','a',"ba","abc","b",Just 3)
$ alike eval tests/curry/standard.curry '(insertBy (<=) 2 [1, 3], intercalate "," ["a", "b"], partition odd [1, 2], isSuffixOf "b" "ab", isInfixOf "c" "ab")'
([1,2,3],"a,b",([1],[2]),True,False)
$ alike eval tests/curry/standard.curry '(isNothing (Just 1), fromJust (Just 1), fromMaybe 0 Nothing, mapMaybe listToMaybe [[], [1]])'
(False,1,0,[1])

# A question can need the standard Prelude where its file does not.
$ alike eval --lang curry '2 * 3 == 6'
True
$ alike prove --lang curry 'x - y + y = x' | head -n 1
proved   x - y + y = x    for all finite, fully defined x :: Int, y :: Int

# Modules
$ alike check tests/curry/modules/Main.curry | tail -n 1
1 claim: 1 as stated
$ alike eval tests/curry/modules/Main.curry 'S.squared 2' 2>&1 | head -n 1
<term>:1:1: error: S.squared is not in scope

# What each property comes to.
$ alike check tests/curry/properties.curry --budget 100000 | awk '/^(ok|FAIL)/ { print $2, $4 }'
proved commutes
proved callTime
proved fusion
proved guarded
proved ground
proved replaces
proved sometimes
refuted partial
refuted noValue
refuted twoValues
unknown unseenChoice
refuted notAlways
refuted notInvolutive
refuted letters
unknown foundTwice
unknown choosingArgument
unknown crashes
unknown crashesAlike
unknown generated
unknown byCases
unknown counted
unknown clampSatisfiesSpecification
proved clampSatisfiesPostCondition

# A written instance may change what == means.
$ printf '%s\n' 'import Test.Prop' 'data T = A | B' 'instance Eq T where _ == _ = True' 'p = A -=- B' | alike check --lang curry - | grep reason
       reason: a written instance of Eq is not supported yet (<stdin>, line 3)

# A function that is never called may fail or choose. One that is called is another matter.
$ alike prove --lang curry 'length (map f xs) = length xs' | head -n 1
proved   length (map f xs) = length xs    for all finite, fully defined f :: b -> a, xs :: [b]
$ alike prove --lang curry 'length (filter p xs) = length (filter p (reverse xs)) + Z' --no-refute --budget 20000 | head -n 1
unknown  [..]
$ alike prove --lang curry '(\y -> (y, y)) (f True) = (f True, not (not (f True)))' --no-refute --budget 50000 | head -n 1
unknown  [..]
$ alike prove --lang curry 'f * fork ? fork * (f / f) = fork * (f / f)' --strategy strict --budget 50000 | head -n 1
proved   [..]

# Proofs are in the file's own notation.
$ alike prove --lang curry '(xs ++ ys) ++ zs = xs ++ (ys ++ zs)' --explain | grep -F '* case'
  * case xs = []:
  * case xs = [..] : [..]:
