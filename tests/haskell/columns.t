# Layout counts the characters of the file as it was saved, as GHC does: an accent that is a
# character of its own takes a column, and so does a soft hyphen. The last line lines up with the
# alternative of the outer case.
$ module() {
>   printf 'module Columns where\n'
>   printf 'f x y = {- %b -} case x of True -> case y of\n' "$1"
>   printf '%*sTrue -> 1\n%*s_ -> 2\n' 28 '' 27 ''
> }
$ module 'e\xcc\x81' >Columns.hs
$ alike eval Columns.hs '(f False False, f True False)'
(2, undefined)
$ module 'e\xc2\xad' >Columns.hs
$ alike eval Columns.hs '(f False False, f True False)'
(2, undefined)
