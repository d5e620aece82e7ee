# A sanitized build cannot start under a limit on addresses, and has larger frames.
$ (ulimit -v 400000; alike --version) >/dev/null 2>&1 || { echo 'needs a plain build'; exit 77; }

# The greatest numeral fits the stack.
$ echo 'import Prelude; law a: 1000000 = id 1000000;' >numeral.hll; alike check numeral.hll --timeout 60
ok   proved   numeral.hll:1: a
1 claim: 1 as stated

# The stack and the heap share the addresses, and neither crashes when the other has taken them.
$ (ulimit -v 200000; alike type numeral.hll)
alike: error: numeral.hll is nested too deeply
[2]
$ tests/limits/generate number.hll; (ulimit -v 60000; alike type number.hll)
alike: error: reading number.hll takes more than [..] MB (see ulimit)
[2]

# Large integers count as memory.
$ cat >Big.hs <<'EOF'
> module Big where
> square :: Int -> Integer -> Integer
> square 0 x = x
> square n x = let y = x * x in y `seq` square (n - 1) y
> count :: Int -> Int
> count x = x `seq` count (x + 1)
> EOF
$ alike eval Big.hs 'square 40 3 > 0' --memory 16
alike: the memory limit of 16 MB ran out (see --memory)
[3]
$ for flag in -v -d; do (ulimit $flag 40000; alike eval Big.hs 'square 40 3 > 0'; echo $?); done
alike: the memory limit of [..] MB ran out (see ulimit)
3
alike: the memory limit of [..] MB ran out (see ulimit)
3

# A tiny stack still has room for the workers.
$ (ulimit -s 64; alike check examples/hll/layout.hll >/dev/null)

# The soft limit on processor time ends the process.
$ ulimit -c 0
$ { (ulimit -St 1; exec alike eval Big.hs 'count 0' --timeout 60 --budget 100000000000); } 2>/dev/null; kill -l $?
XCPU
