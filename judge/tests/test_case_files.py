"""An instructor's own cases: how they are read, refused and scored."""
import json
import re

import pytest
from harness import cases_of, check, judge, submit
from session import CHAIN, RIGHT, write_group

PASSES, FAILS = [1, 2], [9, 9, 1, 1]  # for CHAIN


@pytest.fixture
def chain(tmp_path):
    return submit(tmp_path / "work", CHAIN)


def group(cases, keys=""):
    return '{"exercise": "huffman_tree",' + keys + '\n"cases": [\n' + cases + "\n]}"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_a_case_file_reads_the_same_however_it_is_saved(tmp_path, encoding, line_end):
    text = group('{"name": "四片叶子", "input": {"weights": [1, 3, 5, 7]}, "expect": {"wpl": 29}}')
    (tmp_path / "mine.json").write_bytes(text.replace("\n", line_end).encode(encoding))
    assert check(RIGHT, "--cases", tmp_path)["groups"] == [
        {"name": "mine", "passed": True, "score": 10, "points": 10, "required": True,
         "hidden": False, "cases": [{"name": "四片叶子", "verdict": "accepted"}]}]


ONE = '{"input": {"weights": [1]}}'
BAD_FILES = {
    "empty": ("", "line 1"),
    "syntax": (group('{"input": {"weights": [1,, 2]}}'), "line 3"),
    "not-utf8": (group('{"name": "中文"}').encode("gbk"), "line 3: the text is not UTF-8"),
    "not-an-object": ("[]", "expected an object"),
    "unknown-key": (group(ONE, '"pionts": 3,'), 'line 1: pionts: unknown key'),
    "unknown-input-key": (group('{"input": {"weight": [1]}}'), "cases[0].input.weight: unknown"),
    "repeated-key": (group(ONE, '"points": 1, "points": 2,'), "points"),
    "unknown-exercise": ('{"exercise": "tree", "cases": []}', "Use one of: path_length"),
    "negative": (group('{"input": {"weights": [1, -2]}}'), "line 3: cases[0].input.weights[1]"),
    "fraction": (group('{"input": {"weights": [1.5]}}'), "weights[0]: expected a whole number"),
    "too-large": (group('{"input": {"weights": [%d]}}' % 2**64), "weights[0]"),
    "overflow": (group('{"input": {"weights": [%d, %d]}}' % (2**63, 2**63)), "64 bits"),
    "no-cases": (group(""), "at least one case"),
    "no-input": (group("{}"), '"input" is missing'),
    "wrong-expect": (group('{"input": {"weights": [1, 2]}, "expect": {"wpl": 4}}'), "gives 3"),
    "negative-points": (group(ONE, '"points": -1,'), "points: expected a number from 0"),
    "bad-scoring": (group(ONE, '"scoring": "some",'), "all, each"),
    "later-version": (group(ONE, '"version": 2,'), "Install a newer one"),
    "absurd-size": (group('{"input": {"generate": {"shape": "zipf", "size": %d, "seed": 1}}}'
                          % 10**12), "generate.size"),
    "absurd-nesting": (group("[" * 100_000), "line 3"),
}


@pytest.mark.parametrize("kind", BAD_FILES)
def test_a_bad_case_file_is_an_error_that_names_the_place(tmp_path, kind):
    content, words = BAD_FILES[kind]
    submit(tmp_path, content, "bad.json")
    result = judge("check", RIGHT, "--cases", tmp_path / "bad.json", "--format", "json")
    assert (result.returncode, result.stdout) == (2, "")
    assert "bad.json" in result.stderr and words in result.stderr


@pytest.mark.parametrize("name", [".", "missing.json"])
def test_finding_no_cases_is_an_error(tmp_path, name):
    assert judge("check", RIGHT, "--cases", tmp_path / name).returncode == 2


@pytest.mark.parametrize("scoring, score", [("all", 0), ("each", 6.67)])
def test_scoring(chain, tmp_path, scoring, score):
    cases = write_group(tmp_path / "g.json", PASSES, FAILS, PASSES, scoring=scoring)
    report = check(chain, "--cases", cases)
    assert (report["passed"], report["score"], report["max_score"]) == (False, score, 10)
    assert [case.get("property") for case in cases_of(report)] == [None, "minimal-wpl", None]


def test_an_optional_group_costs_points_but_not_the_pass(chain, tmp_path):
    write_group(tmp_path / "cases/a.json", PASSES, points=2.5)
    write_group(tmp_path / "cases/deeper/b.json", FAILS, required=False)
    report = check(chain, "--cases", tmp_path / "cases")
    assert (report["passed"], report["score"], report["max_score"]) == (True, 2.5, 12.5)


def test_a_hidden_group_leaks_nothing_in_any_format(chain, tmp_path):
    cases = tmp_path / "g.json"
    cases.write_text(json.dumps({"exercise": "huffman_tree", "hidden": True, "cases": [
        {"name": "secret", "input": {"weights": [7770001, 7770002, 1, 1]}}]}))
    formats = re.search(r"Choose one of: (.*)\.", judge("check", "--format", "?").stderr)[1]
    for name in formats.split(", "):
        result = judge("check", chain, "--cases", cases, "--format", name)
        assert result.returncode == 1
        assert not re.search(r"secret|\d{7}|owned|--input|<svg|counterexample",
                             result.stdout + result.stderr), name
    assert judge("check", chain, "--cases", cases, "--case", "secret").returncode == 2
