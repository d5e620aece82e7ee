# The man page and the command reference name exactly the options and commands of --help.
$ options() { sed 's/\\-/-/g' | grep -oE -e '--[a-z][a-z-]+' | sort -u; }
$ alike --help | options >known
$ options <docs/alike.1 | diff known -
$ options <docs/commands.md | grep -vx -e --name | diff known -
$ commands=$(alike --help | sed -nE '/^Commands:/,/^$/s/^  ([a-z]+) .*/\1/p'); echo $commands
prove compare check diff merge verify discover supercompile eval type reduce translate repl
$ for command in $commands; do
>     grep -q "^\.B[IR] $command " docs/alike.1 && grep -q "^| \[\`$command " docs/commands.md || echo $command
> done

$ source "$ALIKE_ROOT/src/cli/completion/alike"
$ tab() { COMP_WORDS=(alike "$@") COMP_CWORD=$#; _alike; echo "${COMPREPLY[*]}"; }
$ tab c; tab check --s; tab type --s; tab check --format j; tab check --format = t; tab check ''
compare check
--shard --source-dir --strategy
--source-dir --strategy
json junit
text tap
$ tab prove --emit ''; tab supercompile --emit h; tab eval --lang hl; tab translate --to c; tab eval --color a
dot html
hll haskell html
hll
cps compact-cps ccl curry
always auto

$ require man
$ MANWIDTH=80 man --warnings -l docs/alike.1 | grep -c 'EXIT STATUS'
1
