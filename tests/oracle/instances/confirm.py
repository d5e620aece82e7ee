#!/usr/bin/env python3
"""Has GHCi confirm each counterexample in a report of `alike check --instances --format json`.

    confirm.py REPORT.json [GHC FLAG...]

It loads the file of each, pastes the lines that the report gives, and compares `left` with `right`.
The flags say how the files are built, as in -iDIR or -XCPP. The exit status is 1 unless all differ.
"""
import itertools
import json
import pathlib
import subprocess
import sys

OBSERVE = pathlib.Path(__file__).resolve().with_name('Observe.hs')
MARK = '@ next'


def session(path, rulings):
    """The input for GHCi. Each counterexample starts from the module's own scope."""
    lines = [':set prompt ""', f':load *{json.dumps(path)[1:-1]} {json.dumps(str(OBSERVE))}',
             'import qualified System.IO']
    for ruling in rulings:
        lines += [f'System.IO.putStrLn "{MARK}"', 'left = ()', 'right = ()',
                  'import qualified Observe', *ruling['counterexample'].get('script', []),
                  'Observe.observe left right']
    return '\n'.join(lines) + '\n'


def outcome(ruling, output):
    if 'script' not in ruling['counterexample']:
        return 'no script'
    if 'error:' in output:
        return 'rejected: ' + ' '.join(output.split())[:300]
    return next((word for word in ('differ', 'same') if f'@ {word}' in output), 'unseen')


def confirm(rulings, flags=()):
    """Pairs of a ruling with a counterexample, and 'differ' or what else GHCi made of it."""
    refuted = [ruling for ruling in rulings if 'counterexample' in ruling]
    for path, group in itertools.groupby(refuted, lambda ruling: ruling['file']):
        group = list(group)
        run = subprocess.run(['ghc', '--interactive', '-v0', '-w', '-ignore-dot-ghci', *flags],
                             input=session(path, group), text=True, stdout=subprocess.PIPE,
                             stderr=subprocess.STDOUT, check=False)
        loading, *outputs = run.stdout.split(MARK)
        for ruling, output in itertools.zip_longest(group, outputs, fillvalue=''):
            yield ruling, outcome(ruling, loading if 'error:' in loading else output)


def main():
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    with open(sys.argv[1], encoding='utf-8') as report:
        results = list(confirm([json.loads(line) for line in report], sys.argv[2:]))
    doubts = [(ruling, what) for ruling, what in results if what != 'differ']
    for ruling, what in doubts:
        print(f"{ruling['file']}:{ruling['line']}: {ruling['name']}: {what}")
    print(f'{len(results)} counterexamples: {len(results) - len(doubts)} confirmed')
    return 1 if doubts else 0


if __name__ == '__main__':
    sys.exit(main())
