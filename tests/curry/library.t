# The standard library against GHC's, on the same calls.
$ require ghc
$ python3 -B tests/curry/library.py
[..] calls, [..] with a value, 0 differ
