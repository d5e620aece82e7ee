# diff --since. Whatever happens, the temporary folder must be empty afterwards.
$ require git
$ export GIT_CONFIG_GLOBAL=/dev/null GIT_CONFIG_SYSTEM=/dev/null GIT_CEILING_DIRECTORIES=$PWD LC_ALL=C
$ export GIT_{AUTHOR,COMMITTER}_{NAME=test,EMAIL=test@example.com} TMPDIR=$PWD/tmp top=$PWD
$ mkdir -p tmp repo/src/Deep outside && cd outside
$ alike diff --since HEAD
alike: error: --since needs the work tree of a git repository: not a git repository[..]
[2]
$ cd ../repo && git init -q
$ program=$(command -v alike); PATH=/nowhere "$program" diff --since HEAD
alike: error: --since needs the git program: cannot run git: No such file or directory
[2]
$ alike diff --since HEAD
alike: error: git knows no revision 'HEAD'; nothing is committed yet
[2]

# The description of the package, an imported module and a header all come from the revision.
$ printf 'name: p\nlibrary\n  hs-source-dirs: src\n  default-extensions: CPP\n  include-dirs: .\n' >p.cabal
$ printf '  exposed-modules: Api\n  other-modules: Deep.Helper\n' >>p.cabal
$ echo '#define START False' >start.inc
$ printf 'module Deep.Helper where\n#include "start.inc"\nstart :: Bool\nstart = START\n' >src/Deep/Helper.hs
$ printf 'module Api where\nimport Deep.Helper\nf, g :: Bool -> Bool\nf x = start || x\ng = not\n' >src/Api.hs
$ git add . && git commit -qm first && alike diff --since HEAD
2 functions: 2 unchanged
$ state() { find . -type f -printf '%p %T@ %s\n' | sort | cksum; }
$ sed -i s/False/True/ start.inc && touch src/Api.hs && before=$(state)
$ alike diff --since HEAD
FAIL different src/Api.hs:4: Api.f
       x   = False
       old = False
       new = True
2 functions: 1 unchanged, 1 different
[1]
$ test "$before" = "$(state)"

$ source "$ALIKE_ROOT/src/cli/completion/alike" && git tag v1
$ COMP_WORDS=(alike diff --since v) COMP_CWORD=3; _alike; echo "${COMPREPLY[*]}"
v1

# From a subfolder, from outside, and through a link.
$ (cd src/Deep && alike diff --since HEAD ../Api.hs | head -n 1)
FAIL different ../Api.hs:4: Api.f
$ (cd ../outside && ln -s ../repo/src way && alike diff --since :/first way | head -n 1)
FAIL different way/Api.hs:4: Api.f
$ alike diff --since HEAD src ../outside
alike: error: ../outside is outside the repository at [..]/repo
[2]
$ alike diff --since HEAD nothing
alike: error: nothing is neither in the work tree nor in HEAD
[2]
$ alike diff --since=--output=x; alike diff --since 'HEAD; echo x'; alike diff --since HEAD -
alike: error: git knows no revision '--output=x'
alike: error: git knows no revision 'HEAD; echo x'
alike: error: --since cannot read standard input
Try 'alike diff --help'.
[2]
$ TMPDIR=/nowhere alike diff --since HEAD
alike: error: cannot make a temporary folder in /nowhere: No such file or directory
[2]

# Shards, made from different temporary folders, merge to the whole report.
$ echo 'h = g' >>src/Api.hs
$ for i in 1 2; do alike diff --since HEAD --shard $i/2 --format json >../shard$i; done
$ diff <(alike merge ../shard[12]) <(alike diff --since HEAD) && git checkout -q .

# A hook in a linked work tree has GIT_DIR and GIT_INDEX_FILE set, and may change its folder.
$ git worktree add -q ../linked && mkdir -p .git/hooks
$ printf '#!/bin/sh\ncd src && exec alike diff --since HEAD\n' >.git/hooks/pre-commit && chmod +x .git/hooks/pre-commit
$ (cd ../linked && sed -i 's/start || x/x/' src/Api.hs && git commit -qam second)
ok   same      Api.hs:4: Api.f
2 functions: 1 unchanged, 1 same
$ rm .git/hooks/pre-commit
$ git clone -q --depth 1 "file://$top/linked" ../shallow && alike diff --since HEAD~ ../shallow
alike: error: git knows no revision 'HEAD~'; this clone is shallow, so fetch more of it (git fetch --unshallow)
[2]

# Files that are renamed, new, deleted, ignored or oddly named.
$ mkdir laws && hll() { printf 'import Prelude;\n%s = \\xs -> %s;\n' "$2" "$3" >"laws/$1.hll"; }
$ hll before kept xs; hll gone lost xs; hll $'a "b"\né' odd 'map id xs'; echo laws/made/ >.gitignore
$ git add . && git commit -qm laws
$ git mv laws/before.hll laws/after.hll && rm laws/gone.hll && mkdir laws/made
$ hll fresh found xs; hll made/junk '(' ''; hll $'a "b"\né' odd 'append xs Nil'
$ alike diff --since HEAD laws
ok   same      laws/a "b"[..]é.hll:2: a "b"[..]é.odd
     added     fresh.found
     removed   gone.lost
2 functions: 1 unchanged, 1 same
$ alike diff --since HEAD laws/after.hll laws/gone.hll
     removed   gone.lost
1 function: 1 unchanged

# A place in the old version is named as git names it.
$ hll fresh found missing; git add . && git commit -qm broken; hll fresh found xs
$ alike diff --since HEAD laws/fresh.hll
HEAD:laws/fresh.hll:2:16: error: [..]missing[..]
[...]
FAIL error    HEAD:laws/fresh.hll:2: [..]
0 functions: 0 unchanged; 1 file with errors
[2]

# Each version has its own folders of -i, its own links, and its own submodules.
$ cd "$top" && git init -q inner && printf 'module Inner where\nyes :: Bool\nyes = True\n' >inner/Inner.hs
$ git -C inner add . && git -C inner commit -qm yes
$ git init -q outer && cd outer && git -c protocol.file.allow=always submodule -q add "$top/inner"
$ printf 'module A where\nimport Inner\nimport Linked\na, b :: Bool\na = yes\nb = linked\n' >A.hs
$ for value in True False; do printf 'module Linked where\nlinked = %s\n' $value >$value.txt; done
$ ln -s True.txt Linked.hs && git add . && git commit -qm first
$ ln -sf False.txt Linked.hs && sed -i s/True/False/ inner/Inner.hs
$ alike diff --since HEAD A.hs -i inner | grep -v '^  '
FAIL different A.hs:5: A.a
FAIL different A.hs:6: A.b
2 functions: 0 unchanged, 2 different

# A run that is stopped, however roughly, leaves nothing behind. It is held while it reads a pipe.
$ mkfifo held.hll
$ for signal in INT KILL; do
>     (set -m; alike diff --since HEAD held.hll &
>      timeout 20 bash -c 'exec 3>held.hll; ls "$TMPDIR" | wc -l; kill -$0 -$1' $signal $!; wait) 2>/dev/null | cat
> done
1
1
$ ls -A "$TMPDIR"
