# .ci/run compares the two checkers on all that the tests make. This tries the comparison itself.
$ require ghc
$ compare() { tests/checker/compare --build "$ALIKE_BUILD" "$@"; }
$ mkdir all; cp tests/certificate/version[12].cert all
$ sed 's/(steps 3)/(steps 2)/' all/version1.cert >all/rejected-steps.cert
$ sed '$d' all/version1.cert >all/short.cert
$ compare all
4 certificates: 2 accepted (1 at the total scope, 2 with promises, 1 with assumptions), 1 rejected, 1 malformed; 0 disagreements
2 passed, 0 failed
$ "$ALIKE_BUILD/tests/checker/checker" all/*.cert | tr '\t' '|'
all/rejected-steps.cert|rejected|theorem 1: step 3: the sides differ
all/short.cert|rejected|not a certificate
all/version1.cert|accepted|lazy|spin|
all/version2.cert|accepted|total|wrap|1

# It fails if it has too little to compare, or if a file does not get the answer that was recorded.
$ compare all --least 2
[...]
FAIL expected at least 2 accepted, and as many rejected
1 passed, 1 failed
[1]
$ cp all/version1.cert all/rejected-wrongly.cert; compare all
FAIL all/rejected-wrongly.cert
     the kernel: accepted, lazy, promises ['spin'], assumptions []
     the second checker: accepted, lazy, promises ['spin'], assumptions []
[...]
1 passed, 1 failed
[1]
