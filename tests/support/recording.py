"""Which build of alike the tests run. See record.h."""

import os


def program(build):
    """The one that keeps its certificates, if a folder for them is named."""
    return build / ("tests/checker/alike" if "ALIKE_CERTIFICATES" in os.environ else "alike")
