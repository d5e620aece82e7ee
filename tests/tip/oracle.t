# Verdicts on random problems agree with those of cvc5.
$ require python3 cvc5
$ python3 tests/tip/oracle.py 1 60
arithmetic: both verdicts are confirmed
quantifiers: both verdicts are confirmed
definitions: both verdicts are confirmed
