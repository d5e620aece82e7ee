# Laws under abstract monads and applicatives.
$ verdicts() { alike check "$@" --format json | python3 -c 'import json, sys
> for claim in map(json.loads, sys.stdin):
>     print(claim["name"], claim["lazy"], claim["total"], claim.get("instance") or "in general")'; }

# A total action hands total pairs to its continuation.
$ cat >Lazy.hs <<'EOF'
> module Lazy where
> bind :: Monad m => (s -> m (a, s)) -> (a -> s -> m (b, s)) -> s -> m (b, s)
> bind m k s = m s >>= \ ~(a, t) -> k a t
> {-# RULES
> "unit" forall m s. bind m (\a t -> return (a, t)) s = m s
> "forgets" forall m s. bind m (\a _ -> return (a, s)) s = m s
> "inside" Just (\x -> x || True) = Just (\x -> True)
>   #-}
> EOF
$ verdicts Lazy.hs --certificate proofs
unit refuted proved in general
forgets refuted refuted in general
inside refuted proved in general
$ alike verify proofs | grep -c 'at the total scope'
2

# A claim about rose trees is proved by way of one about lists of them.
$ cat >Rose.hs <<'EOF'
> module Rose where
> import Data.Functor.Compose
> data Rose a = Rose a [Rose a]
> walk :: Applicative f => (a -> f b) -> Rose a -> f (Rose b)
> walk f (Rose a ts) = Rose <$> f a <*> traverse (walk f) ts
> {-# RULES
> "fused" forall f g t. walk (Compose . fmap g . f) t = Compose (fmap (walk g) (walk f t))
>   #-}
> EOF
$ verdicts Rose.hs --total
fused [..] proved in general
