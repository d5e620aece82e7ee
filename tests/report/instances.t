# The report of check --instances.
$ cat >M.hs <<'END'
> module M where
> newtype State s a = State {runState :: s -> (a, s)}
> instance Functor (State s) where
>   fmap f m = State (\s -> let (a, t) = runState m s in (f a, t))
> {-# RULES "between" forall x. id x = x #-}
> newtype Twice m a = Twice (m a)
> instance Monad m => Functor (Twice m) where
>   fmap f (Twice m) = Twice (m >> fmap f m)
> data Two a = Two a a deriving Show
> instance Functor Two where
>   fmap f (Two a b) = Two (f a) (f b)
>   x <$ Two a b = b `seq` Two x x
> data Size = Size [()]
> instance Eq Size where
>   Size a == Size b = null a == null b
>   Size a /= Size b = null a
> END
$ check() { alike check --instances --budget 100000 "$@"; }
$ check M.hs -j 1 | tee whole
ok   proved   M.hs:5: between
ok   proved   M.hs:3: Functor (State s) is lawful for defined values only (2 laws)
FAIL refuted  M.hs:7: Functor (Twice m) is unlawful (proved: 0 of 2 laws)
     identity is refuted
       fmap (\x -> x) m = m
         instance: m = [..]
[...]
     composition is refuted
       fmap f (fmap g m) = fmap (\x -> f (g x)) m
         instance: m = [..]
[...]
ok   proved   M.hs:10: Functor Two is lawful for defined values only (3 laws)
FAIL refuted  M.hs:14: Eq Size is unlawful (proved: 3 of 5 laws)
     default of == is refuted
       x == y = not (x /= y)
         x     = Size [] :: Size
         y     = Size [] :: Size
         left  = x == y        -- True
         right = not (x /= y)  -- False
     default of /= is refuted
       x /= y = not (x == y)
         x     = Size [] :: Size
         y     = Size [] :: Size
         left  = x /= y        -- True
         right = not (x == y)  -- False
4 instances: 2 lawful (2 for defined values only), 2 unlawful
13 claims: 9 as stated, 4 not as stated

# Neither workers nor shards change it.
$ check M.hs -j 3 | cmp - whole
$ for i in 1 2 3; do check M.hs --shard $i/3 --format json >$i.json; done; alike merge [123].json | cmp - whole

# An instance is not called lawful on some of its laws.
$ check M.hs --only 'State s): identity'
ok   proved   M.hs:3: Functor (State s) (proved: 1 of 2 laws; not checked: 1)
1 instance: 0 lawful, 1 checked in part
1 claim: 1 as stated

# With -o, standard error has the instances that fail.
$ check M.hs --format junit -o out.xml 2>&1 | grep -E '^(FAIL|ok|[0-9])'
FAIL refuted  M.hs:7: Functor (Twice m) is unlawful (proved: 0 of 2 laws)
FAIL refuted  M.hs:14: Eq Size is unlawful (proved: 3 of 5 laws)
4 instances: 2 lawful (2 for defined values only), 2 unlawful
13 claims: 9 as stated, 4 not as stated

# A baseline excuses laws one by one.
$ check M.hs --format json >base.json
[1]
$ check M.hs --baseline base.json | grep -E '^warn| is refuted'
warn refuted  M.hs:7: Functor (Twice m) is unlawful (proved: 0 of 2 laws)
     identity is refuted (no worse than in the baseline)
     composition is refuted (no worse than in the baseline)
warn refuted  M.hs:14: Eq Size is unlawful (proved: 3 of 5 laws)
     default of == is refuted (no worse than in the baseline)
     default of /= is refuted (no worse than in the baseline)
$ grep -v 'Twice m): identity' base.json >less.json
$ check M.hs --baseline less.json | grep -E '^FAIL|^  new'
FAIL refuted  M.hs:7: Functor (Twice m) is unlawful (proved: 0 of 2 laws)
  new    M.hs:7: Functor (Twice m): identity is refuted

# The other formats have an entry for each law.
$ grep -o '"law": {[^}]*}' base.json | head -n 2
"law": {"instance": "Functor (State s)", "title": "identity", "count": 2}
"law": {"instance": "Functor (State s)", "title": "composition", "count": 2}
$ check M.hs --format tap --only Twice | grep -E '^(not ok|1)|left'
not ok 1 - Functor (Twice m): identity
#   left  = [..]
not ok 2 - Functor (Twice m): composition
#   left  = [..]
1..2
