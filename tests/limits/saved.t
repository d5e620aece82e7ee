# One claim in each language, with a name beyond ASCII. It is proved however the file was saved.
$ mkdir clean 'as saved'; cd clean
$ printf 'data B = T | F;\ncafé = \\x -> x;\nlaw l:\tcafé T = T;\n' >a.hll
$ printf 'module M where\ncafé x = y\n\twhere y = x\nprop_l = café True === True\n' >a.hs
$ printf 'café x = y\n\twhere y = x\nlaw l: café True = True\n' >a.curry
$ printf '; c\n(define-fun café ((x Bool)) Bool x)\n(prove\t(café true))\n' >a.smt2
$ printf -- '-- c\ncafé = \\x. x;\nlaw l:\tcafé y = y;\n' >a.lam
$ printf '; c\n(define café (lambda (x) x))\n(law l\t(café y) y)\n' >a.scm
$ printf -- '-- c\ncafé = <u, v>;\nlaw l:\tcafé * s1(w) = u * w;\n' >a.lsym
$ printf -- '-- c\ncafé = K;\nlaw l:\tcafé u v = u;\n' >a.ccl
$ save() { for file in *; do "${@:2}" <"$file" >"../as saved/$1 ${file^^}"; done; }
$ save bom sed '1s/^/\xEF\xBB\xBF/'
$ save utf16 iconv -f UTF-8 -t UTF-16
$ save utf16be iconv -f UTF-8 -t UTF-16BE
$ save latin1 iconv -f UTF-8 -t ISO-8859-1
$ save crlf sed 's/$/\r/'
$ save cr tr '\n' '\r'
$ save nbsp sed 's/ /\xC2\xA0/g'
$ save unfinished head -c -1
$ save decomposed sed '$s/é/e\xCC\x81/'
$ cd ..; alike check clean | tail -n 1
8 claims: 8 as stated
$ LC_ALL=C alike check 'as saved' 2>warnings | grep -v '^ok   proved'
72 claims: 72 as stated

# Only those in Latin-1 get a warning, which names the encoding.
$ grep -c warning warnings; grep -c '^as saved/latin1 .*read as Windows-1252' warnings
8
8

$ printf 'été = Z;\nno\xEBl = Z;\n' | alike type - Z
<stdin>:2:3: error: byte 0xEB is not UTF-8: the file mixes encodings, or is in another code page; save it as UTF-8
   2 | no
     |   ^
[2]
