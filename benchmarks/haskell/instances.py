#!/usr/bin/env python3
"""instances.py REPORT.json FOLDER: the tables of instances.sh, from the verdicts on a package."""
import collections
import json
import os
import sys
from typing import Any

Verdict = dict[str, Any]
ANSWERS = ('proved', 'refuted', 'unknown')


def row(*cells: object) -> None:
    print('|', ' | '.join(map(str, cells)), '|')


def table(title: str, *columns: str) -> None:
    print(f'\n### {title}\n')
    row(*columns)
    print('|-' * len(columns) + '|')


def standing(laws: list[Verdict]) -> str:
    answers = {law['total'] for law in laws}
    return 'unlawful' if 'refuted' in answers else 'lawful' if answers == {'proved'} else 'open'


def tally(name: str, instances: list[list[Verdict]]) -> None:
    standings = collections.Counter(map(standing, instances))
    answers = collections.Counter(law['total'] if law['total'] in ANSWERS else 'unknown'
                                  for laws in instances for law in laws)
    row(name, len(instances), standings['lawful'] + standings['unlawful'], standings['unlawful'],
        *(answers[answer] for answer in ANSWERS))


def main(report: str, folder: str) -> None:
    instances: dict[tuple[str, int, str], list[Verdict]] = collections.defaultdict(list)
    with open(report, encoding='utf-8') as lines:
        for verdict in map(json.loads, lines):
            if 'law' in verdict:
                path = os.path.relpath(verdict['file'], folder)
                instances[path, verdict['line'], verdict['law']['instance']].append(verdict)

    table('The instances of transformers', 'folder', 'instances', 'settled', 'unlawful',
          *(f'laws {answer}' for answer in ANSWERS))
    for top in sorted({path.split(os.sep)[0] for path, _, _ in instances}):
        tally(top, [laws for (path, _, _), laws in instances.items()
                    if path.split(os.sep)[0] == top])
    tally('all', list(instances.values()))

    table('The unlawful instances', 'instance', 'law', 'at')
    for (_, _, name), laws in instances.items():
        for law in laws:
            if law['total'] == 'refuted':
                row(f'`{name}`', law['law']['title'], law['counterexample'].get('instance', ''))


if __name__ == '__main__':
    main(*sys.argv[1:])
