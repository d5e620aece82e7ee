$ term='length (append (reverse xs) ys)'

$ require dot xmllint
$ alike supercompile "$term" --emit dot >tree.dot; dot -Tsvg tree.dot | xmllint --noout -
$ for mark in '-- split on xs' '-- generalise with' '-- fold to' style=dashed; do grep -q -e "$mark" tree.dot || echo "$mark"; done
$ alike prove 'map (\x -> x) xs = xs' --emit dot | dot -Tsvg | grep -c '>.*map (\\x &#45;&gt; x) xs = xs<'
proved   map (\x -> x) xs = xs    for all xs :: List a
1
$ alike prove 'Z = S Z' --emit html 2>/dev/null
[1]

# The page needs nothing else, and has a row for each node of the DOT picture.
$ alike supercompile "$term" --emit html -o tree.html; grep -cE 'src=|https?:|@import' tree.html
0
[1]
$ test $(grep -c 'class="row' tree.html) = $(grep -c fillcolor tree.dot)

# In a browser, on a tree of thousands of nodes and thousands deep.
$ require chromium
$ alike supercompile 'Cons (append xs ys) (replicate 1700 Nil)' --emit html -o big.html
$ sed '/<\/body>/,$d' big.html | cat - tests/report/clicks.html >test.html
$ HOME=$PWD chromium --headless --no-sandbox --disable-gpu --disable-background-networking \
>     --host-resolver-rules='MAP * ~NOTFOUND' --window-size=1200,800 --dump-dom test.html 2>/dev/null | grep '^check'
check thousands of rows: true
check a fold has an arrow: true
check the residual stands beside the tree: true
check closing the root hides the rest: true
check expand all: true
check collapse all: true
check a fold leads to its target: true
