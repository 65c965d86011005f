"""The published schemas, against real files and an outside validator."""
import json

import jsonschema
import pytest

from harness import EXERCISES, ROOT, check, judge, solution, submit, submit_sample


def validator(name):
    schema = json.loads((ROOT / f"docs/schemas/{name}.schema.json").read_text())
    jsonschema.Draft202012Validator.check_schema(schema)
    return jsonschema.Draft202012Validator(schema)


@pytest.mark.parametrize("exercise", EXERCISES)
def test_shipped_cases_are_valid(exercise):
    paths = list((ROOT / "testdata" / exercise).glob("*.json"))
    assert paths
    for path in paths:
        validator("cases").validate(json.loads(path.read_text()))


@pytest.mark.parametrize("change", [
    {"cases": []}, {"point": 3}, {"points": -1}, {"scoring": "some"}, {"version": 2},
    {"cases": [{"input": {"weights": [-1]}}]}, {"cases": [{"input": {"text": "ab"}}]},
    {"cases": [{"input": {"weights": [1]}, "expect": {"bits": 0}}]},
    {"cases": [{"input": {"generate": {"shape": "comb", "size": 3}}}]},
])
def test_the_schema_and_the_judge_refuse_the_same_files(change, tmp_path):
    group = {"exercise": "huffman_tree", "cases": [{"input": {"weights": [1]}}], **change}
    (tmp_path / "group.json").write_text(json.dumps(group))
    assert not validator("cases").is_valid(group)
    assert judge("audit", "huffman_tree", "--cases", tmp_path).returncode == 2


def test_real_reports_are_valid(tmp_path):
    judge("init", tmp_path / "workspace")
    folders = [ROOT / "reference/solutions/huffman_tree", tmp_path / "workspace",
               submit(tmp_path / "broken", solution("huffman_tree") + "oops"),
               *(submit_sample(tmp_path / name, "huffman_tree", name)
                 for name in ("largest-first", "null-dereference"))]
    for folder in folders:
        report = check(folder)
        validator("report").validate(report)
        del report["score"]
        assert not validator("report").is_valid(report)
