# On a terminal each law shows as it is proved, and the library is the same as elsewhere.
$ require script
$ TERM=xterm script -qec 'alike discover --with reverse --size 3 >shown.hll' /dev/null | grep -ao 'proved  [a-zA-Z ()=]*'
proved  lazy   reverse Nil = Nil
proved  total  reverse (reverse xs) = xs
$ alike discover --with reverse --size 3 | diff - shown.hll
