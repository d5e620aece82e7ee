# A condition of the preprocessor that only a build can decide leaves the rest of its module unchanged.
$ . tests/diff/versions.sh
$ names() { edit "$@" | cut -d ' ' -f 1,3; }
$ old A.hs <<'END'
> {-# LANGUAGE CPP #-}
> module A where
> one :: Integer
> two :: Integer
> pick :: Integer
> alone :: Integer
> one = 1
> two = 2
> #if MIN_VERSION_random(1,3,0)
> pick = one
> #else
> pick = two
> older :: Integer
> older = 7 + two
> #endif
> alone = 3
> END
$ old B.hs <<'END'
> module B where
> import A
> picked :: Integer
> lonely :: Integer
> picked = pick + 1
> lonely = alone + 1
> END
$ names A.hs 's/^alone = 3/alone = 4/'
A.alone: unknown
B.lonely: unknown
$ names A.hs '$a -- A comment.'

# What any branch reaches counts, and so does what only another branch defines.
$ names A.hs 's/^one = 1/one = 0/'
A.one: unknown
A.pick: unknown
B.picked: unknown
$ names A.hs 's/^two = 2/two = 0/'
A.two: unknown
A.pick: unknown
A.older: unknown
B.picked: unknown
$ edit A.hs 's/^older = 7/older = 8/'
A.older: unknown unknown it may have changed, and only some builds have it; -D settles a condition of the preprocessor

# Two conditions may turn out differently.
$ names A.hs 's/(1,3,0)/(1,2,0)/'
A.pick: unknown
B.picked: unknown

# A build that cannot be read spares nothing, and nor do too many builds, or a number that is not known.
$ names A.hs 's/^pick = two/pick = (/' | wc -l
6
$ cp old/A.hs A.hs
$ for n in 1 2 3 4; do printf '#ifdef _M%s\n#endif\n' $n; done >>old/A.hs
$ names A.hs 's/^alone = 3/alone = 4/' | wc -l
6
$ sed 's/MIN_VERSION_random(1,3,0)/_LEVEL > 2/' A.hs >old/A.hs
$ names A.hs 's/^alone = 3/alone = 4/' | wc -l
7

# A branch may choose an import, or a method.
$ rm -r old
$ printf 'module L where\nlimit :: Integer\nlimit = 1\n' | old L.hs
$ printf 'module W where\nlimit :: Integer\nlimit = 2\n' | old W.hs
$ old A.hs <<'END'
> {-# LANGUAGE CPP #-}
> module A where
> #ifdef mingw32_HOST_OS
> import W
> #else
> import L
> #endif
> data T = T
> instance Show T where
> #ifdef mingw32_HOST_OS
>   show T = "w"
> #endif
> twice :: Integer
> alone :: Integer
> twice = 2 * limit
> alone = 3
> name :: String
> name = show T
> END
$ names W.hs 's/= 2/= 3/'
A.twice: unknown
W.limit: refuted
$ names A.hs 's/"w"/"v"/'
A.show: unknown
A.name: unknown

# Both still count where the builds are not read.
$ sed -i 's/ifdef mingw32_HOST_OS/if _LEVEL > 2/' old/A.hs
$ names W.hs 's/= 2/= 3/' | grep twice
A.twice: unknown
$ names A.hs 's/"w"/"v"/' | grep name
A.name: unknown

# So does a header that only such a build includes.
$ printf '{-# LANGUAGE CPP #-}\nmodule H where\n#if _LEVEL > 2\n#include "h.h"\n#else\n#define N 1\n#endif\nn :: Integer\nn = N\n' >old/H.hs
$ echo '#define N 2' >old/h.h
$ names h.h 's/2/3/' | grep 'H[.]'
H.n: unknown

# And a branch that is left out of a header, or a macro that only such a branch uses.
$ rm -r old
$ printf '{-# LANGUAGE CPP #-}\nmodule H where\n#include "h.h"\nn :: Integer\nn = N\n' | old H.hs
$ printf '#if _LEVEL > 2\n#define N 2\n#else\n#define N 1\n#endif\n' | old h.h
$ names h.h 's/N 2/N 3/'
H.n: unknown
$ rm -r old
$ printf 'name: p\nlibrary\n  exposed-modules: H\n  cpp-options: -DN=2\n' | old p.cabal
$ printf '{-# LANGUAGE CPP #-}\nmodule H where\nn :: Integer\n#if _LEVEL > 2\nn = N\n#else\nn = 1\n#endif\n' | old H.hs
$ names p.cabal 's/N=2/N=3/'
H.n: unknown

# A module that only such a branch imports counts, and all that it imports, though they are not compared.
$ rm -r old
$ alone() { edit "${@:2}" >/dev/null; verdicts {old,new}/"$1" | cut -d ' ' -f 1,3; }
$ printf 'module L where\nlimit :: Integer\nlimit = 1\n' | old L.hs
$ printf 'module W where\r\nimport Deep\r\nlimit :: Integer\r\nlimit = 2 * unit\r\n' | old W.hs
$ printf 'module Deep where\nunit :: Integer\nunit = 1\n' | old Deep.hs
$ printf 'module Apart where\napart = 1\n' | old Apart.hs
$ { printf '{-# LANGUAGE CPP #-}\nmodule A (twice) where\n'; printf '#ifdef _M%s\n#endif\n' 1 2 3 4
>   printf '#ifdef mingw32_HOST_OS\nimport W\n#else\nimport L\n#endif\ntwice :: Integer\ntwice = 2 * limit\n'; } | old A.hs
$ alone A.hs W.hs 's/= 2/= 3/'
A.twice: unknown
$ alone A.hs Deep.hs 's/= 1/= 3/'
A.twice: unknown
$ alone A.hs Apart.hs 's/= 1/= 3/'
$ sed -i 's/^import \([WL]\)/#define OS \1/; s/^twice ::/import OS\n&/' old/A.hs
$ alone A.hs W.hs 's/= 2/= 3/'
A.twice: unknown

# An orphan that we cannot see bears on code that names nothing of its module.
$ rm -r old
$ printf 'module T where\ndata T = T\n' | old T.hs
$ printf 'module A where\nimport T\nimport Orphans ()\nname :: String\nname = show T\n' | old A.hs
$ printf '{-# LANGUAGE CPP #-}\nmodule Orphans where\nimport T\n#if _LEVEL > 2\ninstance Show T where show T = "w"\n#endif\n' | old Orphans.hs
$ alone A.hs Orphans.hs 's/"w"/"v"/'
A.name: unknown
$ printf 'module W where\nimport T\ninstance Show T where show T = "w"\n' | old W.hs
$ sed -i 's/^instance.*/import W ()/' old/Orphans.hs
$ alone A.hs W.hs 's/"w"/"v"/'
A.name: unknown
$ alone A.hs W.hs ''
