"""Cells keep their stored values, whatever their formats show."""

import zipfile

import numpy as np
import pytest

from geoastro_plugin.messages import GeoAstroError, Journal
from geoastro_plugin.survey.read_observations import read_observations
from geoastro_plugin.tables.reader import ReadOptions
from geoastro_plugin.tables.spreadsheets import read_sheet
from geoastro_plugin.tables.vocabulary import OBSERVATION_COLUMNS

NAMES = ("station", "target", "time", "direction")
XLSX = {
    "xl/workbook.xml": '<workbook xmlns:r="r"><sheets><sheet name="Book" r:id="a"/></sheets></workbook>',
    "xl/_rels/workbook.xml.rels": '<Relationships><Relationship Id="a" Target="worksheets/one.xml"/></Relationships>',
    "xl/sharedStrings.xml": "<sst><si><r><t>S</t></r><r><t>un</t></r><rPh><t>x</t></rPh></si></sst>",
    "xl/styles.xml": """<styleSheet><numFmts><numFmt numFmtId="164" formatCode="000"/><numFmt numFmtId="165" formatCode="0\\°00\\'00.0\\&quot;"/></numFmts>
<cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf/><xf numFmtId="164"/><xf numFmtId="22"/><xf numFmtId="46"/><xf numFmtId="165"/><xf numFmtId="20"/></cellXfs></styleSheet>""",
    "xl/worksheets/one.xml": f"""<worksheet><sheetData><row r="2">{"".join(f'<c t="inlineStr"><is><t>{name}</t></is></c>' for name in NAMES)}</row>
<row r="3"><c r="A3" s="1"><v>1</v></c><c t="s"><v>0</v></c><c s="2"><v>{45821.25 + 0.9 / 86400}</v></c><c s="3"><v>{(47 + 46 / 60 + 52.6 / 3600) / 24}</v></c></row>
<row r="5"><c r="B5"><f>6*2</f><v>12</v></c><c s="5"><v>{0.5 + 0.25 / 86400}</v></c><c s="4"><v>474652.6</v></c></row></sheetData></worksheet>""",
}
ODS = {
    "content.xml": f"""<d xmlns:t="t" xmlns:o="o" xmlns:text="x"><t:table t:name="Book"><t:table-row><t:table-cell t:number-columns-repeated="16000"/></t:table-row>
<t:table-row>{"".join(f"<t:table-cell><text:p>{name}</text:p></t:table-cell>" for name in NAMES)}</t:table-row>
<t:table-row><t:table-cell o:value="1"><text:p>001</text:p></t:table-cell><t:table-cell><o:annotation><text:p>cloudy</text:p></o:annotation><text:p>Sun</text:p></t:table-cell>
<t:table-cell o:date-value="2025-06-13T06:00:00.9"><text:p>13.06.25</text:p></t:table-cell><t:table-cell o:time-value="PT47H46M52.6S"/></t:table-row><t:table-row/>
<t:table-row><t:covered-table-cell/><t:table-cell o:value="12"/><t:table-cell o:time-value="PT12H00M00.25S"/><t:table-cell><text:p>47<text:s/>46 52,6</text:p></t:table-cell></t:table-row>
<t:table-row t:number-rows-repeated="1048000"><t:table-cell/></t:table-row></t:table></d>"""
}


def read(path, parts):
    with zipfile.ZipFile(path, "w") as archive:
        for name, text in parts.items():
            archive.writestr(name, text)
    return read_observations(read_sheet(path, "", OBSERVATION_COLUMNS, {}), ReadOptions(utc_offset=0), Journal())


@pytest.mark.parametrize("parts", [XLSX, ODS], ids=["xlsx", "ods"])
def test_ids_times_and_angles(parts, tmp_path):
    values = read(tmp_path / "book", parts)
    assert (values.station.tolist(), values.target.tolist(), values.line.tolist()) == (
        ["001", "001"],
        ["Sun", "12"],
        [3, 5],
    )
    assert values.time.T == pytest.approx(np.array([[60839, 21600.9], [60839, 43200.25]]), abs=1e-6)
    assert np.degrees(values.value) == pytest.approx([47 + 46 / 60 + 52.6 / 3600] * 2, abs=1e-9)


@pytest.mark.parametrize("content", ['<!DOCTYPE d [<!ENTITY a "b">]><d>&a;</d>', ODS["content.xml"][:-30], ""])
def test_a_damaged_workbook_is_refused(content, tmp_path):
    with pytest.raises(GeoAstroError, match="can't be opened"):
        read(tmp_path / "book", {"content.xml": content})
