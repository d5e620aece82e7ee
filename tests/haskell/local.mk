check_PROGRAMS += tests/haskell/unit
tests_haskell_unit_SOURCES = tests/haskell/library.c tests/haskell/meaning.c tests/haskell/preprocess.c
