# The check of decided claims, on a corpus of its own. The real one is run by .ci/run.
$ mkdir -p corpus/laws
$ cat >corpus/laws/nat.hll <<'EOF'
> import Prelude;
> law zero: plus n Z = n;
> total law swap: plus x y = plus y x;
> nonlaw twice: double n = n;
> EOF
$ printf 'file\tclaim\tlazy\ttotal\tsteps\n' >list.tsv
$ decided() { "$ALIKE_ROOT/tests/corpus/run" --build "$ALIKE_BUILD" --corpus corpus --list list.tsv "$@"; }
$ decided --rewrite
laws/nat.hll:swap: unlisted -> lazy: refuted, total: proved
laws/nat.hll:twice: unlisted -> lazy: refuted, total: refuted
laws/nat.hll:zero: unlisted -> lazy: proved, total: proved
$ decided
steps against the list: 1.00x by the geometric mean, 1.00x at most
3 passed, 0 failed

# A lost proof fails, and so do a changed verdict and a claim that is gone.
$ decided --budget 1 '*:zero'
FAIL laws/nat.hll:zero: lazy: unknown, not proved; total: unknown, not proved (the budget of 1 steps ran out)
0 passed, 1 failed
[1]
$ sed -i -e 's/double n = n/double n = double n/' -e '/swap/d' corpus/laws/nat.hll
$ decided | grep -v '^steps'
FAIL laws/nat.hll:swap: lazy: unknown, not refuted; total: unknown, not proved ([..]
[...]
FAIL laws/nat.hll:twice: lazy: proved, not refuted; total: proved, not refuted
1 passed, 2 failed

# Rewriting a part leaves the rest alone.
$ decided --rewrite '*:twice'; cut -f 2-4 list.tsv | tr '\t' ' '
laws/nat.hll:twice: lazy: refuted, total: refuted -> lazy: proved, total: proved
claim lazy total
swap refuted proved
twice proved proved
zero proved proved

$ decided --corpus nowhere
there is no corpus
3 skipped
0 passed, 0 failed
