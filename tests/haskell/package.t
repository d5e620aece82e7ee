$ write() { mkdir -p "$(dirname "$1")"; printf '%s\n' "${@:2}" >"$1"; }
$ says() { alike eval "$@" 2>&1 | grep -v '^ '; }

# A test suite finds its library, and each has its own extensions and macros.
$ mkdir .git p; cat >p/p.cabal <<'EOF'
> cabal-version: 3.0
> Name:    p
> description: if this were a section { it would be wrong
>   .
>   else: -- nothing
> common base
>   default-language: Haskell2010
>   default-extensions:
>     -- a comment
>     , CPP
> library
>   import: base
>   hs-source-dirs: src, "more src"
>   exposed-modules: Lib Deep.Er
>   other-modules: Data.List
>   default-extensions: StrictData
>   cpp-options: -DSIZE=1
> test-suite spec
>   import: base
>   main-is: Spec.hs
>   hs-source-dirs: test
>   build-depends: base >=4 && <5, p
> EOF
$ write p/src/Lib.hs 'module Lib where' 'import Deep.Er' 'data Box = Box Int' '#if SIZE == 1' 'size = one' '#endif'
$ write 'p/more src/Deep/Er.hs' 'module Deep.Er where' 'one = 1 :: Int'
$ write p/src/Data/List.hs 'module Data.List where' 'sort xs = []'
$ write p/test/Spec.hs 'import Lib' 'import Data.List' 'data Lazy = Lazy Int' 'prop_size = size == 1' \
>     'prop_sort = sort "ba" == "ab"' '#ifdef SIZE' 'prop_leak = False' '#endif' \
>     '{-# RULES "lazy" (Lazy undefined `seq` ()) = () #-}' '{-# RULES "strict" (Box undefined `seq` ()) = undefined #-}'
$ alike check p | tail -1
4 claims: 4 as stated
$ (cd p/test; says Spec.hs size; says ../src/Lib.hs size; says "$PWD/Spec.hs" size)
1
1
1

# A file has the path that it was given, even if it was imported first.
$ write 'p/more src/Deep/Er.hs' 'module Deep.Er where' 'one = 1 :: Int' 'prop_one = one == 1'
$ alike check p/test './p/more src' --only prop_one --format json | grep -o '"file": *"[^"]*"'
"file":[..]"./p/more src/Deep/Er.hs"

# Build folders are passed over, unless they are named.
$ for folder in dist dist-newstyle/build .stack-work; do write p/$folder/Old.hs 'prop_old = False'; done
$ write other/dist/Kept.hs 'prop_kept = True'
$ alike check p other --only prop_kept >/dev/null; alike check p >/dev/null
$ alike check p/dist >/dev/null
[1]

# A file that the package does not build has its libraries, and not its extensions.
$ write p/examples/Use.hs 'import Lib' 'data T = T Int' 'main = T undefined `seq` size'
$ says p/examples/Use.hs main
1

# Conditions.
$ write c/M.hs '{-# LANGUAGE CPP #-}' 'module M where' '#ifdef YES' 'x = True' '#else' 'x = False' '#endif'
$ holds() {
>     for condition; do
>         write c/c.cabal 'name: c' 'flag On' 'flag off' '  default: False' library "  if $condition" '    cpp-options: -DYES'
>         says c/M.hs x
>     done | xargs
> }
$ holds 'impl(ghc)' 'impl(ghc >= 9.0 && < 9.2)' 'impl(GHC == 9.0.*)' 'impl(ghc ^>= 9.0.1)' 'impl(ghc > 9.0)' \
>     'flag(on) && !flag(Off)' 'os(windows) || (os(Linux) && arch(x86_64)) -- why' 'true || false && false'
True True True True True True True True
$ holds 'impl(ghcjs)' 'impl(ghc < 8.10)' 'impl(ghc == 9.0)' 'impl(ghc ^>= 8.10)' 'impl(ghc >= 9.0.2.1)' 'flag(off)' '!os(linux)'
False False False False False False False
$ write c/c.cabal 'name: c' 'library {' 'if false { cpp-options: -DNO } elif true {' 'cpp-options: -DYES' '} else { cpp-options: -UYES }' '}'
$ says c/M.hs x
True

# A project sets flags, and lets its packages import each other.
$ holds 'flag(off)'; write c/cabal.project 'packages: .' 'package c' '  flags: +off'; says c/M.hs x
False
True
$ write c/cabal.project 'constraints: d -off, c >= 1, c +off'; says c/M.hs x; rm c/cabal.project
True
$ write w/cabal.project 'packages: libs/*/*.cabal' '          app/'
$ write w/libs/a/a.cabal 'name: a' 'version: 1.2' library '  exposed-modules: A' '  build-depends: inner' \
>     'library inner' '  hs-source-dirs: inner' '  exposed-modules: Inner'
$ write w/libs/a/inner/Inner.hs 'module Inner where' 'inner = 2 :: Int'
$ write w/libs/a/A.hs 'module A where' 'import Inner' 'a = inner + 1'
$ write w/app/app.cabal 'name: app' 'executable app' '  main-is: Main.hs' '  build-depends: a:{a, inner} ^>= 1.0'
$ write w/app/Main.hs '{-# LANGUAGE CPP #-}' 'import "a" A' 'import Inner' \
>     '#if MIN_VERSION_a(1,2,0) && !MIN_VERSION_a(1,3,0)' 'x = a * inner' '#endif'
$ says w/app/Main.hs x
6

# A module that a tool makes is unknown, and never the built-in one of that name.
$ write w/app/Main.hs 'import Data.Maybe' 'prop_x = isJust (Just ())'; mkdir w/app/Data; touch w/app/Data/Maybe.hsc
$ alike check w/app | grep -m1 -o 'the unknown import [A-Za-z.]*'
the unknown import Data.Maybe

# hpack.
$ mkdir h; cat >h/package.yaml <<'EOF'
> name: h
> _shared: &shared
>   source-dirs: [test]
>   dependencies: {h: ">= 1", base: {version: 4}}
> default-extensions: CPP
> flags:
>   fast: {default: no, manual: true}
> library:
>   source-dirs: my src
>   when:
>   - condition: flag(fast)
>     then: {cpp-options: -DNO}
>     else: {cpp-options: [-DYES]}
> tests:
>   spec:
>     <<: *shared
>     main: Spec.hs
> EOF
$ mkdir 'h/my src'; tail -n +2 c/M.hs >'h/my src/M.hs'; write h/test/Spec.hs 'import M'
$ says h/test/Spec.hs x
True

# The flags do the same by hand.
$ write loose/Use.hs 'import M'
$ says loose/Use.hs x -i 'nowhere:h/my src' -XCPP -D YES
True

# A description that is wrong is a warning.
$ write b/B.hs 'prop_b = True'
$ bad() { rm -f b/b.cabal b/package.yaml; write "b/$1" "${@:2}"; alike check b 2>&1 >/dev/null | grep -v '^ '; return "${PIPESTATUS[0]}"; }
$ bad b.cabal library '  if flag(fats)' '    cpp-options: -DX'
b/b.cabal:2:11: warning: the flag fats is not declared; so b/b.cabal is passed over
$ bad b.cabal library '  if impl(ghc 9)'
b/b.cabal:2:15: warning: expected a comparison such as '>=' in this condition; so b/b.cabal is passed over
$ bad b.cabal library '  hs-source-dirs src'
b/b.cabal:2:3: warning: expected ':' after hs-source-dirs; so b/b.cabal is passed over
$ bad b.cabal library '  import: all'
b/b.cabal:2:11: warning: there is no common stanza all before this; so b/b.cabal is passed over
$ bad b.cabal 'library {' '  else'
b/b.cabal:1:9: warning: this brace is never closed; so b/b.cabal is passed over
$ bad b.cabal
b/b.cabal:1:1: warning: there is no library, executable, test suite or benchmark here; so b/b.cabal is passed over
$ bad b.cabal $'author: Zo\xeb' library | grep -c 'passed over'
0
[1]
$ bad b.cabal 'common a' '  import: a' library '  import: a'
$ bad package.yaml 'name: é' 'library: [a'
b/package.yaml:3:1: warning: this is not YAML: did not find expected ',' or ']'; so b/package.yaml is passed over
$ bad package.yaml 'library: {é: 1, source-dirs: {a: b}}'
b/package.yaml:1:30: warning: expected a string; so b/package.yaml is passed over
$ bad package.yaml 'library: &self {condition: true, when: [*self, *self]}'
b/package.yaml:1:10: warning: this holds itself, or too much, by aliases; so b/package.yaml is passed over
$ bad cabal.project 'packages: .' '}'
b/cabal.project:2:1: warning: this brace closes nothing; so b/cabal.project is passed over

# In a package, an error is met only where a claim goes, is said once, and taints only those claims.
$ write e/e.cabal 'name: e' library '  exposed-modules: A B C D Torn'
$ write e/A.hs 'module A where' 'good = True' 'wrong :: Bool' 'wrong = nope' 'unused = not ()'
$ write e/D.hs 'module D where' 'prop_odd = = 1' 'prop_even = True'
$ write e/B.hs 'module B where' 'import A' 'prop_good = good' 'prop_wrong = wrong'
$ write e/C.hs 'module C where' 'import A' 'prop_again = wrong'
$ alike check e 2>&1 | grep -E 'warning|error|^[0-9]+ claims'
e/A.hs:4:9: warning: nope is not in scope[..]; claims that reach this are unknown
e/D.hs:2:12: warning: unexpected '='; expected a term; claims that reach this are unknown
5 claims: 2 as stated, 3 unknown
$ write e/Torn.hs 'module Torn where' 'x = "'; write e/C.hs 'module C where' 'import Torn' 'prop_c = True'
$ alike check e/C.hs 2>&1 | grep -E 'warning|error'; alike check e/C.hs >/dev/null 2>&1
e/Torn.hs:2:5: warning: [..]; claims that reach this are unknown

# Outside one, an error counts for each file that reaches it, whichever is read first.
$ rm e/e.cabal e/Torn.hs e/C.hs; write e/A.hs 'module A where' 'good = True' 'wrong :: Bool' 'wrong = nope'
$ alike check e/B.hs e/A.hs 2>&1 | grep -c 'e/A.hs:4:9: error'; alike check e/A.hs e/B.hs 2>&1 | grep -c 'e/A.hs:4:9: error'
2
2

# Modules of one name in different folders stay apart.
$ write x/L.hs 'module L where' 'v = True'; write y/L.hs 'module L where' 'v = False'
$ write x/T.hs 'import L' 'prop_x = v'; write y/T.hs 'import L' 'prop_y = not v'
$ alike check x y >/dev/null

# What the first release passed over is a warning anywhere, and taints only the claims that reach it.
$ opens() {
>     for code; do
>         printf "module M where\n$code\nprop_a x = x == (x :: Bool)\n" >M.hs
>         alike check M.hs 2>&1 >/dev/null | grep -oE '^M.hs:[0-9:]+ [a-z]+' | head -1 | tr '\n' ' '; echo "${PIPESTATUS[0]}"
>     done
> }
$ opens 'f = do { nope }' 'f :: IO ()\nf = nope' 'f = putStrLn True' 'g = print 1\nf = (g, not ())' 'f = (1.5, not ())'
M.hs:2:10: warning 0
M.hs:3:5: warning 0
M.hs:2:14: warning 0
M.hs:3:13: warning 0
M.hs:2:15: warning 0
$ opens 'f :: Maybe\nf = undefined' 'instance Show T where\n  show = = 1' 'import Control.Monad\nf = nope'
M.hs:2:6: warning 0
M.hs:3:10: warning 0
M.hs:3:5: warning 0
$ opens 'f = do { nope }\nprop_f = f' 'f = nope' 'main = print 1\nf = not ()' 'f = = 1'
M.hs:2:10: warning 3
M.hs:2:5: error 2
M.hs:3:9: error 2
M.hs:2:5: error 2

# Cabal defines the version of each package that a library depends on.
$ mkdir needs && printf 'name: needs\nlibrary\n  build-depends: base, containers\n' >needs/needs.cabal
$ for package in containers text; do
>     printf '{-# LANGUAGE CPP #-}\n#ifdef MIN_VERSION_%s\nprop_defined = True\n#else\nprop_defined = False\n#endif\n' $package >needs/A.hs
>     alike check needs | head -n 1 | awk '{ print $2 }'
> done
proved
unknown
