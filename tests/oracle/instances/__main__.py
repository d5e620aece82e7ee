"""Holds `alike check --instances` against GHC, on lawful instances and on mutants of them.

GHCi must confirm each counterexample, QuickCheck must fail to break each law that is proved, and
no law of an instance that has no mutation may be refuted.
"""
import argparse
import json
import pathlib
import random
import re
import shutil
import subprocess
import sys
import tempfile

from confirm import confirm
from families import FAMILIES, mutant, named

HERE = pathlib.Path(__file__).resolve().parent
HEADER = '''module Subjects where
import Control.Applicative
import Control.Monad
import Data.Functor.Classes
'''
DRIVER = '''{-# LANGUAGE FlexibleInstances #-}
import Laws
import Subjects
import Test.QuickCheck
'''


def write_modules(folder, seed, count):
    """Returns the lines of the instances that have no mutation."""
    dice = random.Random(seed)
    source, driver, tests, lawful = HEADER, DRIVER, [], set()
    for number in range(count):
        family, name = FAMILIES[number % len(FAMILIES)], f'T{number}'
        changes = 0 if number < len(FAMILIES) else dice.choice([1, 1, 2])
        is_container = 'Functor' in family.source
        subject = f'{family.subject} Int' if is_container else family.subject
        head = f'Arbitrary a => Arbitrary ({family.subject} a)' if is_container else \
            f'Arbitrary ({family.subject})'
        driver += named(f'instance {head} where arbitrary = {family.generator}\n', name)
        for line in named(mutant(family, dice, changes), name).splitlines(keepends=True):
            source += line
            found = re.match(r'instance (?:.* => )?(\w+)', line)
            if found:
                tests.append(named(f'  test {source.count(chr(10))} (lawsOf{found[1]} '
                                   f'(({family.observer}) . (id :: {subject} -> {subject})))\n',
                                   name))
                lawful |= set() if changes else {source.count('\n')}
    (folder / 'Subjects.hs').write_text(source, encoding='utf-8')
    (folder / 'Main.hs').write_text(driver + 'main = do\n' + ''.join(tests), encoding='utf-8')
    return lawful


def quickcheck(folder):
    """From the line of an instance and the title of a law, to "holds" or "fails"."""
    output = subprocess.run(['runghc', '--ghc-arg=-w', f'-i{folder}:{HERE}', folder / 'Main.hs'],
                            text=True, stdout=subprocess.PIPE, check=True).stdout
    rows = (line.split(' ', 2) for line in output.splitlines())
    return {(int(line), title): outcome for line, outcome, title in rows}


def disagreements(rulings, tested, lawful):
    for ruling, outcome in confirm(rulings):
        if outcome != 'differ':
            yield ruling, f'GHCi does not confirm it: {outcome}'
    for ruling in rulings:
        outcome = tested.get((ruling['line'], ruling['law']['title']), 'has no such law')
        if ruling['total'] == 'proved' and outcome != 'holds':
            yield ruling, f'it is proved, and QuickCheck {outcome}'
        if ruling['total'] == 'refuted' and ruling['line'] in lawful:
            yield ruling, 'it is refuted, and has no mutation'


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument('--alike', default='alike')
    parser.add_argument('--seed', type=int, default=1)
    parser.add_argument('--count', type=int, default=24, help='types, each with a few instances')
    parser.add_argument('--budget', default='200000')
    options = parser.parse_args()
    folder = pathlib.Path(tempfile.mkdtemp(prefix='instances-', dir='.')).resolve()
    lawful = write_modules(folder, options.seed, options.count)
    report = subprocess.run([options.alike, 'check', '--instances', '--format', 'json', '--budget',
                             options.budget, folder / 'Subjects.hs'],
                            text=True, stdout=subprocess.PIPE, check=False).stdout
    rulings = [json.loads(line) for line in report.splitlines()]
    found = list(disagreements(rulings, quickcheck(folder), lawful))
    for ruling, what in found:
        print(f"{ruling['file']}:{ruling['line']}: {ruling['name']}: {what}")
    counts = (f"{sum(ruling['total'] == answer for ruling in rulings)} {answer}"
              for answer in ('proved', 'refuted', 'unknown'))
    print(f"{len(rulings)} laws: {', '.join(counts)}, {len(found)} disagreements")
    if not found:
        shutil.rmtree(folder)
    return 1 if found else 0


sys.exit(main())
