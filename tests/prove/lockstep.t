# Recursion that is hidden in data, with the two sides one unrolling apart; and two different loops.
$ cat >hidden.hll <<'END'
> data Stream a = More a (Stream a);
> data Self a = Self (Self a -> a);
> unroll = \s -> case s of { Self f -> f s; };
> fix = \f -> unroll (Self (\s -> f (unroll s)));
> law ahead: fix (More x) = More x (More x (fix (\r -> More x (More x r))));
> law loops: fix (\r -> r) = unroll (Self unroll);
> nonlaw other: fix (More x) = More x (fix (More y));
> END
$ alike check hidden.hll | tail -n 1
3 claims: 3 as stated
