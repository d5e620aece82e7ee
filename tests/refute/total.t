# What counts as an input at the total scope.
$ verdicts() { alike prove "$@" --budget 1000000 --format json | grep -o '"lazy": "[a-z]*", "total": "[a-z]*"'; }

# Sides that are functions have the same verdicts with and without their last argument.
$ verdicts 'foldl and True xs = foldr and True xs'; verdicts 'foldl and True = foldr and True'
"lazy": "refuted", "total": "proved"
"lazy": "refuted", "total": "proved"
$ verdicts 'plus x y = flip plus x y'; verdicts 'plus x = flip plus x'; verdicts 'plus = flip plus'
"lazy": "refuted", "total": "proved"
"lazy": "refuted", "total": "proved"
"lazy": "refuted", "total": "proved"
$ alike prove 'compose reverse reverse = id'
refuted  compose reverse reverse = id
  argument 1 = Cons Z undefined
  left       = undefined
  right      = Cons Z undefined
It holds for finite, fully defined inputs (proved; see --total).
[1]
$ alike prove --total 'reverse = id'
refuted  reverse = id
  argument 1 = Cons Z (Cons (S Z) Nil)
  left       = Cons (S Z) (Cons Z Nil)
  right      = Cons Z (Cons (S Z) Nil)
[1]

# The proof says that its arguments are total, so it settles nothing more, also when it is stored.
$ echo 'import Prelude; total law t: plus = flip plus; law l: plus = flip plus;' >flip.hll
$ alike check flip.hll --certificate proofs >/dev/null; alike check flip.hll --certificate proofs | grep -v '^ '
ok   proved   flip.hll:1: t (total; lazy: refuted)
FAIL refuted  flip.hll:1: l (total: proved)
2 claims: 1 as stated, 1 not as stated; 2 from stored certificates
$ alike verify proofs/t-*.cert | grep -e '^accepted' -e '^proved'
accepted [..], at the total scope
proved   plus x x1 = flip plus x x1    for all finite, fully defined x :: Nat, x1 :: Nat

# As a lemma it is not used where an argument may be partial.
$ verdicts flip.hll 'plus undefined = flip plus undefined'
"lazy": "refuted", "total": "refuted"

# A function inside a side gets no partial argument either.
$ verdicts 'Just plus = Just (flip plus)'
"lazy": "refuted", "total": "proved"
$ verdicts 'Just plus = Just times' --total
"lazy": "refuted", "total": "refuted"

# There is no total stream to compare them on.
$ echo 'import Prelude; data Stream = More Nat Stream; first s = case s of { More x r -> x; };' >stream.hll
$ verdicts stream.hll 'first = const Z'; verdicts stream.hll 'Just first = Just (const Z)'
"lazy": "refuted", "total": "unknown"
"lazy": "refuted", "total": "unknown"

# A value of a negative type can loop with no recursion. Such a value is not total.
$ cat >negative.hll <<'EOF'
> import Prelude;
> data U = MkU (U -> U -> Bool);
> app u x y = case u of { MkU f -> f x y };
> data Test a = Test (a -> Bool);
> data V = MkV (Test V);
> run v x = case v of { MkV t -> case t of { Test f -> f x } };
> data A = MkA (B -> Bool);
> data B = MkB A;
> ask a b = case a of { MkA f -> f b };
> data Value = Number Nat | Procedure (Value -> Value);
> data Ordinal = Zero | Limit (Nat -> Ordinal);
> EOF
$ for test in 'app u u u' 'run v v' 'ask a (MkB a)'; do verdicts negative.hll "or ($test) True = True"; done
"lazy": "refuted", "total": "unknown"
"lazy": "refuted", "total": "unknown"
"lazy": "refuted", "total": "unknown"

# Total functions still look into the rest of such a value, and into all of a positive type.
$ verdicts negative.hll 'not (p (Number Z)) = not (p (Number (S Z)))'
"lazy": "refuted", "total": "refuted"
$ verdicts negative.hll 'not (p (Limit (const Zero))) = not (p (Limit (const (Limit (const Zero)))))'
"lazy": "refuted", "total": "refuted"
