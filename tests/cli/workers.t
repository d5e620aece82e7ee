$ cp tests/cli/slow.hll .
$ endless='alike check slow.hll -j 1 --budget 999999999999'

$ $endless --timeout 0.5 | grep -v 'stuck at'
ok   proved   slow.hll:9: before
FAIL unknown  slow.hll:10: slow (total)
     collatz n = True    for all finite, fully defined n :: Nat
       reason: the time limit of 0.5 s ran out
ok   proved   slow.hll:11: after
3 claims: 2 as stated, 1 unknown

# A stored proof that never ends is cut off, and is gone by the next run.
$ echo 'loop = loop; law loops: (\x -> x) loop = loop;' >loop.hll
$ again() { alike check loop.hll --certificate proofs "$@" | tail -n 2; }
$ again >/dev/null; sed -i 's/(steps [0-9]*)/(steps 4000000000)/' proofs/*; again --timeout 0.1; again
       reason: the time limit ran out
1 claim: 0 as stated, 1 unknown
ok   proved   loop.hll:1: loops
1 claim: 1 as stated

# Starts a run, and waits until its one worker is at the second claim.
$ start() {
>     rm -f log; $endless --timeout 100 >log & run=$!
>     until grep -qs before log; do sleep 0.02; done
>     worker=$(pgrep -P $run)
>     before=$(ticks); while (($(ticks) < before + 2)); do sleep 0.02; done
> }
$ ticks() { cut -d ' ' -f 14 /proc/$worker/stat; }
$ alive() { ps -o stat= -p $worker | grep -qv Z; }
$ require pgrep ps /proc/self/stat

$ start; kill -KILL $worker; wait $run; echo "status $?"; cat log
status 3
ok   proved   slow.hll:9: before
FAIL unknown  slow.hll:10: slow (total)
     collatz n = True    for all finite, fully defined n :: Nat
       reason: the worker died of signal 9 (Killed)
ok   proved   slow.hll:11: after
3 claims: 2 as stated, 1 unknown

$ start; kill -INT $run; wait $run; echo "status $?"; cat log; alive
status 130
ok   proved   slow.hll:9: before
3 claims: 1 as stated, 2 interrupted
[1]

# Workers do not outlive a run that is killed outright.
$ start; { kill -KILL $run; wait $run; } 2>/dev/null; for try in $(seq 100); do alive || break; sleep 0.05; done; alive
[1]
