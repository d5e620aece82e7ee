# Which version is the lazier, and where the added and removed functions go in each format.
$ mkdir old new
$ cat >old/M.hs <<'END'
> module M where
> stricter :: Bool -> Bool
> stricter x = True
> swapped :: Bool -> Bool -> (Bool, Bool)
> swapped x y = (x || True, True)
> kept = ()
> gone = ()
> END
$ sed 's/x = True/x = x || True/; s/(x || True, True)/(True, x || True)/; s/gone/fresh/' old/M.hs >new/M.hs
$ alike diff old new
ok   same      new/M.hs:3: M.stricter (on finite, defined inputs)
     The old version is lazier here:
       x   = undefined
       old = True
       new = undefined
ok   same      new/M.hs:5: M.swapped (on finite, defined inputs)
     They differ on this partial or infinite input:
       x   = undefined
       y   = [..]
       old = (undefined,[..]True)
       new = (True,[..]undefined)
     added     M.fresh
     removed   M.gone
3 functions: 1 unchanged, 2 same on defined inputs
$ alike diff old new --format json | grep -noE '"(lazier|added|removed)": [^,}]*'
1:"lazier": "old"
1:"added": ["M.fresh"]
1:"removed": ["M.gone"]
$ alike diff old new --format json --only kept | grep -c '"added"'
1
$ alike diff old new --format tap >/dev/null
     added     M.fresh
     removed   M.gone
$ alike diff old new --lazy --only stricter --format sarif -o report.sarif
FAIL different new/M.hs:3: M.stricter (on a partial or infinite input)
[...]
     removed   M.gone
1 function: 0 unchanged, 1 different
[1]
$ grep -o 'changed function M.stricter is different' report.sarif
changed function M.stricter is different

# A folder of -i stands for its like in the other version, whichever is named.
$ for version in old new; do
>     mkdir $version/lib && printf 'module Lib where\nword = "%s"\n' $version >$version/lib/Lib.hs
>     printf 'module Use where\nimport Lib\nused = word\n' >$version/Use.hs
> done
$ for folders in old/lib new/lib old/lib:new/lib; do alike diff {old,new}/Use.hs -i $folders | tail -n 3; done
       old = "old"
       new = "new"
1 function: 0 unchanged, 1 different
       old = "old"
       new = "new"
1 function: 0 unchanged, 1 different
       old = "old"
       new = "new"
1 function: 0 unchanged, 1 different
