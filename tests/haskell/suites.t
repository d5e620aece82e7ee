# Each property of Testable.hs stands as its name says.
$ alike check tests/haskell/Testable.hs --total --budget 200000 >report
[1]
$ grep -c '^ok .*_ok ' report; grep -cE '^FAIL (refuted|proved) .*_no ' report; tail -n 1 report
17
15
32 claims: 17 as stated, 15 not as stated
