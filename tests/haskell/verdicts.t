# A proof says what it leaves out: overflow and other numbers, crashes, and unlawful instances.
$ cat >Limits.hs <<'EOF'
> module Limits where
> import Test.QuickCheck
> prop_grows :: Int -> Bool
> prop_grows n = n + 1 > n
> prop_order :: (Num a, Ord a) => a -> Bool
> prop_order n = n <= n
> prop_intOrder :: Int -> Bool
> prop_intOrder n = n <= n
> prop_head xs = head xs === head xs
> prop_premise xs = head xs ==> not (null xs)
> prop_append xs = xs ++ [] === xs
> {-# RULES "order" forall x y. x <= y = not (x > y) #-}
> EOF
$ alike check Limits.hs --format json | python3 -c '
> import json, sys
> for claim in map(json.loads, sys.stdin):
>     print(claim["name"], *[step[:24] for step in claim.get("trusted", [])], sep=": ")'
prop_grows: numbers are unbounded in
prop_order: the other methods of Ord
prop_intOrder
prop_head: the property may pass wh
prop_premise: the property may pass wh
prop_append
order: the other methods of Ord

# Under this default the property is false, since its literals are rounded.
$ printf 'module D where\ndefault (Double)\nprop_exact = 9007199254740993 /= 9007199254740992\n' >D.hs
$ alike check D.hs | grep reason
       reason: floating point is not supported yet (D.hs, line 3)
$ printf 'module D where\ndefault (Int, Double)\nprop_exact = 3 /= 2\n' >D.hs
$ alike check D.hs | tail -n 1
1 claim: 1 as stated

# Remarks are passed over, a function as a property has further arguments, and generators count.
$ cat >Suite.hs <<'EOF'
> module Suite where
> import Test.QuickCheck
> data Colour = Red | Green deriving (Eq, Show)
> instance Arbitrary Colour where arbitrary = return Red
> prop_remarks xs = classify (null xs) "empty" $ counterexample (show xs) $ map id xs === xs
> prop_all b = conjoin [b || not b, not (b && not b)]
> prop_inner b = b ==> \c -> b || c
> prop_red c = once (c == Red)
> EOF
$ alike check Suite.hs 2>&1 | grep 'Suite.hs'
ok   proved   Suite.hs:5: prop_remarks (total)
ok   proved   Suite.hs:6: prop_all (total)
ok   proved   Suite.hs:7: prop_inner (total)
ok   proved   Suite.hs:8: prop_red (total; trusted steps: 1)

# A test evaluates what classifies it.
$ cat >Labels.hs <<'EOF'
> module Labels where
> import Test.QuickCheck
> prop_direct xs = classify (head xs) "starts true" True
> prop_nested xs = conjoin [classify (head xs) "starts true" True]
> prop_safe xs = classify (length xs > 2) "long" (reverse (reverse xs) === (xs :: [Bool]))
> prop_collected xs = collect (head xs :: Bool) True
> EOF
$ alike check Labels.hs --format json | python3 -c 'import json, sys
> for claim in map(json.loads, sys.stdin):
>     print(claim["name"], claim["total"], *[step for step in claim.get("trusted", []) if "label" in step])'
prop_direct refuted
prop_nested refuted
prop_safe proved
prop_collected proved the labels of a test are taken to be defined

# Classes of terms are in the module's own syntax, and an operator needs no parentheses.
$ alike discover D.hs --with reverse,++ --size 3 --classes | sed -n '1p; $p'
-- Classes of terms up to size 3 over reverse, (++).
xs = [] ++ xs = xs ++ []
