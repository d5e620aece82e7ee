# cvc5 gives the same answers as the solver on random systems, where it has one in time.
$ require cvc5
$ SOLVER_SCRIPT=systems.smt2 "$ALIKE_BUILD/tests/refute/unit" 'the_solver_decides*' >/dev/null 2>&1
$ sed -i 150q systems.smt2
$ cvc5 --incremental --rlimit-per 5000 systems.smt2 | sed 's/ .*//' >theirs
$ sed -n 's/.* ; //p' systems.smt2 | paste - theirs | grep -v unknown | sort | uniq -c | awk '$1 > 3 || $2 != $3 { print $2, $3 }'
sat sat
unsat unsat
