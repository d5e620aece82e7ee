# The C preprocessor. Each property is true just if a module is read as GHC reads it.
$ cat >verdicts <<'EOF'
> alike check --format json "$@" | sed -nE 's/.*"name": "([^"]*)".*"total": "([a-z]*)".*/\1 \2/p'
> EOF
$ mkdir parts
$ cat >parts/outer.h <<'EOF'
> /* It's a header. */
> #pragma once
> #include "inner.h"
> #include "MachDeps.h"
> included = True
> EOF
$ cat >parts/inner.h <<'EOF'
> #define GETTER(name, value) get/**/name :: Int; \
>     get/**/name = value
> #define TWICE(f, x) f (f (x))
> EOF
$ cat >Macros.hs <<'EOF'
> {-# LANGUAGE CPP #-}
> {-# OPTIONS_GHC -DLIMIT=3 -DGONE -UGONE #-}
> module Macros where
> #include "parts/outer.h"
> #include "parts/outer.h"
> GETTER(Limit, LIMIT)
> prop_pasted = getLimit == 3 && included
> prop_nested = TWICE(succ,
>     TWICE(succ, LIMIT)) == (7 :: Int)
> prop_quoted = length "LIMIT" == 5
> #if MIN_VERSION_base(4,15,0) && !MIN_VERSION_base(4,16,0) && __GLASGOW_HASKELL__ / 100 == 9 \
>     && MIN_VERSION_GLASGOW_HASKELL(9,0,1,0) && MIN_VERSION_containers(0,6,4) \
>     && WORD_SIZE_IN_BITS == 64 && !defined(GONE) && !DEBUG
> prop_versions = VERSION_base == "4.15.1.0"
> #else
> prop_versions = False
> #endif
> EOF
$ sh verdicts Macros.hs
prop_pasted proved
prop_nested proved
prop_quoted proved
prop_versions proved

# Places are those of the file as written, however it was saved.
$ cat >Place.hs <<'EOF'
> {-# LANGUAGE CPP #-}
> #define LONG (True && True && True) \
>     && True
> #include "parts/inner.h"
> prop_a = LONG && /* gone */ missing
> prop_b = TWICE(absent, True)
> EOF
$ alike check Place.hs 2>&1 | grep -A 2 '^Place' | tee plain
Place.hs:5:29: warning: missing is not in scope; GHC would reject this, so types are read leniently
   5 | prop_a = LONG && /* gone */ missing
     |                             ^~~~~~~
$ sed 5d Place.hs >Argument.hs
$ alike check Argument.hs 2>&1 | grep -A 2 '^Argument' | tail -n 2
   5 | prop_b = TWICE(absent, True)
     |          ^~~~~
$ sed -i 's/$/\r/' Place.hs
$ alike check Place.hs 2>&1 | grep -A 2 '^Place' | diff - plain

# What only the real build knows gives no verdict.
$ cat >unsure <<'EOF'
> printf '{-# LANGUAGE CPP #-}\n%b\nprop_a = True\n' "$1" >Unsure.hs
> alike check --format json Unsure.hs | sed -nE 's/.*"reason": "(.*) is not supported yet.*/\1/p'
> EOF
$ sh unsure '#if MIN_VERSION_vector(0,12,0)\n#endif'
the preprocessor's condition `#if MIN_VERSION_vector(0,12,0)`
$ sh unsure '#ifdef mingw32_HOST_OS\n#endif'
the preprocessor's condition `#ifdef mingw32_HOST_OS`
$ sh unsure '#include <absent.h>'
the missing header of `#include <absent.h>`
$ sh unsure '#error no'
the preprocessor's directive `#error no`
$ sh unsure '#if 1 / 0\n#endif'
the preprocessor's condition `#if 1 / 0`
$ sh unsure '#if 1'
a conditional that is still open after `#if 1`
$ sh unsure '#define A A\nx = A'
the endless macro A, in `x = A`
$ sh unsure '#define F(a) a\nx = F(1, 2)'
the arguments of the macro F, in `x = F(1, 2)`
$ sh unsure 'x = VERSION_vector'
the unknown macro VERSION_vector, in `x = VERSION_vector`
$ sh unsure '#include __FILE__'
the preprocessor's directive `#include __FILE__`
$ sh unsure '#if 1\n{-# OPTIONS_GHC -DTrue=False #-}\n#endif'
an option -D or -U that GHC may not see

# A condition may be settled by its other part, and the file's name taints only what uses it.
$ cat >Settled.hs <<'EOF'
> {-# LANGUAGE CPP #-}
> #if __GLASGOW_HASKELL__ < 800 && defined(mingw32_HOST_OS)
> #include "absent.h"
> #endif
> prop_a = True
> prop_b = null __FILE__
> EOF
$ sh verdicts Settled.hs
prop_a proved
prop_b unknown

# A package of the project has its own version, even if GHC has one of that name.
$ mkdir own
$ printf 'name: containers\nversion: 0.8\nlibrary\n  exposed-modules: Own\n' >own/containers.cabal
$ printf '{-# LANGUAGE CPP #-}\nmodule Own where\n#if MIN_VERSION_containers(0,7,0)\nprop_new = True\n#endif\n' >own/Own.hs
$ sh verdicts own
prop_new proved

$ require ghc
$ ghc -e 'and [prop_pasted, prop_nested, prop_quoted, prop_versions]' Macros.hs
True
