import io

import openpyxl
import pytest
from generated import MAKERS

from support import ROOT


def essence(name, content):
    """A workbook's bytes change with the version of its writer; what a user sees in it must not."""
    if not name.endswith(".xlsx"):
        return content.decode().splitlines()
    return [
        (
            sheet.title,
            [(c.coordinate, c.value, c.number_format, c.fill.fgColor.rgb) for row in sheet.iter_rows() for c in row],
            sorted((str(rule.sqref), rule.formula1) for rule in sheet.data_validations.dataValidation),
        )
        for sheet in openpyxl.load_workbook(io.BytesIO(content))
    ]


@pytest.mark.parametrize("name", MAKERS)
def test_committed_file_is_current(name):
    assert essence(name, (ROOT / name).read_bytes()) == essence(name, MAKERS[name]()), "run: python tests/generated.py"
