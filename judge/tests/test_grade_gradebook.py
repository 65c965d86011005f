"""`judge grade --gradebook` fills in a copy of Canvas's or Moodle's sheet."""
import csv
import io

import pytest

from classroom import FILE, RIGHT, STUB, WRONG, Course, read_csv

CANVAS = '''Student,ID,SIS User ID,SIS Login ID,Section,Quiz (70),Lab 3 (71),Current Score
    Points Possible,,,,,5.00,6.00,(read only)
"Lee, Ann",11,0024,alee,A,-1.00,,80
"Lee, Ann",12,0025,alee2,A,4.00,1.00,80
王芳,13,0026,wf,A,,EX,
=1+1,14,0027,sly,A,,3.00,
"Poe, Al",15,0028,poe,A,,,
'''
MOODLE = '''Identifier,Full name,Email address,Status,Grade,Maximum Grade,Modified,Feedback
Participant 318,Ann O'Lee,ann@example.org,Submitted,,100.00,-,"- good
- ""neat"""
Participant 319,王芳,wf@example.org,Submitted,,100.00,-,
Participant 7,Cy Poe,cy@example.org,No submission,,100.00,-,
'''


@pytest.fixture
def course(tmp_path):
    return Course(tmp_path)


def fill(course, sheet, *arguments, status=0):
    file = course.folder / "sheet.csv"
    content = sheet if isinstance(sheet, bytes) else sheet.encode()
    file.write_bytes(content)
    result = course.run("--gradebook", file, *arguments, status=status)
    assert file.read_bytes() == content
    return result.stderr, status == 0 and read_csv(course.out / "gradebook.csv")


def rows_of(text):
    return list(csv.DictReader(io.StringIO(text)))


def test_canvas_rows_match_by_id(course):
    course.download({f"leeann_11_1_{FILE}": RIGHT, f"leeann_12_2_{FILE}": WRONG,
                     f"王芳_13_3_{FILE}": STUB, "11_14_4_hw.zip": "broken",
                     f"gone_99_5_{FILE}": STUB})
    remarks, rows = fill(course, CANVAS, "--column", "lab 3")
    expected = rows_of(CANVAS)
    expected[1]["Lab 3 (71)"], expected[2]["Lab 3 (71)"], expected[4]["Student"] = "6", "2", "'=1+1"
    assert rows == expected
    for remark in ("for gone: no row matches", "for 王芳: excused", "for 11: see the note",
                   "in 2 of 5 rows; 1 had another"):
        assert remark in remarks


@pytest.mark.parametrize("rows, grade", [
    ("Puntos posibles,,6\nAnn,11.0,", "2"), ("Ann,11,\nPoints Possible,,6\nTotal,,9", "2"),
    (",,Manual Posting\nAnn,11,", "10")])
def test_canvas_scales_to_the_maximum_or_says_that_it_has_none(course, rows, grade):
    course.download({f"ann_11_1_{FILE}": WRONG})
    remarks, filled = fill(course, "Student,ID,Lab (71)\n" + rows)
    assert [row["Lab (71)"] for row in filled if row["Student"] == "Ann"] == [grade]
    assert ("not scaled" in remarks) == (grade == "10")


def test_folders_match_a_row_only_where_there_is_no_doubt(course):
    course.add({f"{name}/{FILE}": STUB for name in ("Lee, Ann", "0025", "poe", "0028", "24")})
    _, rows = fill(course, CANVAS, "--column", "Lab 3 (71)")
    assert [row["Lab 3 (71)"] for row in rows[1:]] == ["", "0", "EX", "3.00", ""]


@pytest.mark.parametrize("save, arguments", [
    (str.encode, []),
    (lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"), []),
    (lambda text: text.replace(",", "\t").encode("utf-16"), []),
    (lambda text: ("sep=;\n" + text.replace(",", ";") + ";;;\n").encode(), []),
    (lambda text: text.encode("gbk"), ["--encoding", "GBK"])])
def test_moodle_however_it_was_saved(course, save, arguments):
    course.download({f"Ann OLee_318_assignsubmission_file/{FILE}": WRONG,
                     f"王芳_319_assignsubmission_file/{FILE}": RIGHT,
                     f"Team B_7_assignsubmission_file/{FILE}": STUB})
    expected = rows_of(MOODLE)
    expected[0]["Grade"], expected[1]["Grade"] = "33.33", "100"
    assert fill(course, save(MOODLE), *arguments)[1] == expected


def test_a_translated_moodle_sheet_with_blind_marking(course):
    course.download({f"Teilnehmer_318_assignsubmission_file/{FILE}": WRONG})
    sheet = 'ID,Status,Bewertung,Bestwertung,Zuletzt\nTeilnehmer 318,Abgegeben,,"10,00",-\n'
    assert '"Bewertung"' in fill(course, sheet, status=2)[0]
    assert fill(course, sheet, "--column", "Bewertung")[1][0]["Bewertung"] == "3,33"


@pytest.mark.parametrize("sheet, word", [
    (CANVAS, '"Quiz (70)", "Lab 3 (71)"'), ("", "neither"), ("a,b,c\n1,2,3\n", "neither"),
    (MOODLE + '"', "never closed"), (MOODLE.encode("gbk"), "--encoding"),
    (MOODLE.replace("100.00", "Pass"), "in points"), (b"PK\3\4", "workbook"),
    (MOODLE.replace("Cy Poe", "Poe, Cy,"), "more cells")])
def test_a_sheet_in_doubt_is_refused_before_any_grading(course, sheet, word):
    course.add({f"ann/{FILE}": STUB})
    assert word in fill(course, sheet, status=2)[0]
    assert not course.out.exists()
