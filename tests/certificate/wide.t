# Reduction builds an application with more arguments than a term can have.
$ python3 tests/certificate/wide.py >wide.cert
$ alike verify wide.cert --timeout 0
alike: error: memory ran out while checking wide.cert
[3]
