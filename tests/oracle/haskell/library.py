"""The functions and fixed forms that terms may use, by type.

The forms of one entry, which `;` separates, replace each other in mutants. A form is a name, or a
template with $0, $1 and so on. The variable `n` or `m` is an integer type, `e` an enumeration, and
any other a type with Eq and Ord. `Small` is a small literal. No form loops on finite arguments.
"""

import dataclasses

import datatypes

STANDARD = r"""
Bool -> Bool :: not; id; not (not $0)
Bool -> Bool -> Bool :: $0 && $1; $0 || $1; $1 && $0; not (not $0 || not $1); min; (&&)
Bool -> a -> a -> a :: if $0 then $1 else $2; if not $0 then $2 else $1; if $0 then $2 else $1
a -> a -> Bool :: $0 == $1; $0 /= $1; $0 < $1; $0 <= $1; $1 > $0; $1 >= $0; compare $0 $1 == EQ
n -> n -> Bool :: $0 == $1; $0 < $1; $0 <= $1; $0 + 1 > $1; $0 - $1 < 0
a -> a -> Ordering :: compare; flip compare; comparing Just; (compare `on` id) $0 $1
a -> a -> a :: max; min; const; asTypeOf; flip max
a -> b -> b :: $0 `seq` $1; const $1 $0; const $1 $! $0; const $1 $ $0; [$0] `seq` $1
(a -> b) -> a -> b :: $0 $ $1; $0 $! $1; $1 & $0
(b -> c) -> (a -> b) -> a -> c :: ($0 . $1) $2; $0 ($1 $2); $0 $! $1 $2
n -> n -> n :: $0 + $1; $1 + $0; $0 - $1; $0 * $1; subtract; (+ $1) $0; ($0 -) $1
n -> n -> n :: div; $0 `quot` $1; mod; (`rem` $1) $0; gcd; lcm
n -> n -> (n, n) :: divMod; quotRem; (div $0 $1, mod $0 $1)
n -> n :: negate; abs; signum; - $0; succ; pred; $0 ^ (2 :: Int); $0 + 1
n -> m :: fromIntegral; fromInteger (toInteger $0)
n -> Bool :: even; odd; $0 `mod` 2 == 0; $0 >= 0
[n] -> n :: sum; product; foldl' (+) 0; foldr (+) 0
e -> e :: succ; pred; toEnum (fromEnum $0) `asTypeOf` $0; succ (pred $0)
e -> Int :: fromEnum
Small -> e :: toEnum
e -> [e] :: take 3 [$0 ..]; take 3 (iterate succ $0)
e -> e -> [e] :: take 4 [$0 .. $1]; take 4 [$0, $1 ..]; take 4 (enumFromTo $0 $1)
e -> e -> e -> [e] :: take 4 [$0, $1 .. $2]; take 4 [$0 .. $2]
Char -> Bool :: isSpace; isDigit; isAscii; isAsciiLower; isAsciiUpper
Char -> Int :: ord; fromEnum
[a] -> [a] :: reverse; tail; init; nub; sort; id; reverse (reverse $0); drop 1; $0 ++ []
[a] -> [a] -> [a] :: $0 ++ $1; foldr (:) $1 $0; union; intersect; $0 \\ $1; concat [$0, $1]
[a] -> a :: head; last; maximum; minimum; $0 !! 1; head (reverse $0)
[a] -> Int :: length; length (reverse $0); genericLength; sum (map (const 1) $0)
[a] -> Bool :: null; length $0 == 0; $0 == []
[a] -> [a] -> Bool :: isPrefixOf; isSuffixOf; isInfixOf; isSubsequenceOf
[a] -> [[a]] :: group; tails; inits; map (: [])
[[a]] -> [a] :: concat; concatMap id; intercalate []; concat (transpose $0)
[Bool] -> Bool :: and; or; all id; foldl (&&) True
[a] -> Maybe a :: listToMaybe; find (const True)
a -> [a] -> [a] :: insert; delete; intersperse; (:); $1 ++ [$0]
a -> [a] -> Bool :: elem; notElem; any (== $0) $1
a -> [a] -> Maybe Int :: elemIndex; findIndex (== $0) $1
a -> [(a, b)] -> Maybe b :: lookup
Small -> a -> [a] :: replicate; take $0 (repeat $1); take $0 (cycle [$1])
Int -> [a] -> [a] :: take; drop; fst (splitAt $0 $1); snd (splitAt $0 $1)
(a -> b) -> [a] -> [b] :: map; foldr ((:) . $0) [] $1; reverse (map $0 (reverse $1))
(a -> b) -> [a] -> [a] :: sortOn; sortBy (comparing $0) $1; nubBy ((==) `on` $0) $1
(a -> Bool) -> [a] -> [a] :: filter; takeWhile; dropWhile; dropWhileEnd; fst (span $0 $1)
(a -> Bool) -> [a] -> ([a], [a]) :: span; break; partition; (takeWhile $0 $1, dropWhile $0 $1)
(a -> Bool) -> [a] -> Bool :: any; all; or (map $0 $1)
(a -> b -> b) -> b -> [a] -> b :: foldr; foldl (flip $0) $1 $2; foldl' (flip $0) $1 $2
(a -> a -> a) -> [a] -> a :: foldr1; foldl1
(a -> a -> a) -> a -> [a] -> [a] :: scanl; scanr; scanl'
(a -> b -> c) -> [a] -> [b] -> [c] :: zipWith; zipWith (flip $0) $2 $1
(a -> Maybe b) -> [a] -> [b] :: mapMaybe; catMaybes (map $0 $1)
[a] -> [b] -> [(a, b)] :: zip; map swap (zip $1 $0)
[(a, b)] -> ([a], [b]) :: unzip; (map fst $0, map snd $0)
[Either a b] -> [a] :: lefts; fst (partitionEithers $0)
String -> [String] :: words; lines
[String] -> String :: unwords; unlines
String -> Int :: length; sum (map ord $0)
(a, b) -> a :: fst; snd (swap $0); uncurry const
(a, b) -> (b, a) :: swap; (snd $0, fst $0)
a -> b -> (a, b) :: (,); (, $1) $0; ($0 ,) $1; curry id
a -> b -> c -> (a, b, c) :: (,,); (, $1,) $0 $2
[a] -> [b] -> [c] -> [(a, b, c)] :: zip3; zipWith3 (,,)
a -> Maybe a -> a :: fromMaybe; maybe $0 id $1; fromJust $1
b -> (a -> b) -> Maybe a -> b :: maybe
Maybe a -> Bool :: isJust; isNothing; $0 /= Nothing
(a -> c) -> (b -> c) -> Either a b -> c :: either
"""


@dataclasses.dataclass
class Entry:
    arguments: list
    result: tuple
    forms: list


def entry(type_, forms):
    arguments, result = datatypes.uncurried(type_)
    holes = "".join(f" ${i}" for i in range(len(arguments)))
    return Entry(arguments, result, [f"({f})" if "$" in f else f"({f}{holes})" for f in forms])


def parse(table):
    rows = [line.split(" :: ", 1) for line in table.strip().splitlines()]
    return [entry(datatypes.parse(type_), forms.split("; ")) for type_, forms in rows]
