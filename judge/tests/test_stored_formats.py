"""What users stored with an earlier release still means the same."""
import json

import pytest

from harness import ROOT, check, submit_sample

FORMATS = ROOT / "testdata/formats"


@pytest.mark.parametrize("exercise", ["huffman_tree", "encode_decode", "path_length"])
def test_version_1_cases_load_and_their_recipes_give_the_same_data(exercise):
    report = check(ROOT / "reference/solutions" / exercise,
                   "--cases", FORMATS / f"cases-v1.{exercise}.fixture")
    assert (report["score"], report["max_score"]) == (12.5, 12.5)


def outline(value, path=""):
    """Each key's path, with the type of its value."""
    if isinstance(value, list):
        return {entry for item in value for entry in outline(item, path + "[]")}
    if isinstance(value, dict):
        return {entry for key, item in value.items() for entry in outline(item, f"{path}.{key}")}
    return {(path, float if type(value) is int else type(value))}


def test_reports_keep_every_key_of_version_1(tmp_path):
    report = check(submit_sample(tmp_path, "huffman_tree", "largest-first"),
                   "--cases", FORMATS / "cases-v1.huffman_tree.fixture")
    assert outline(json.loads((FORMATS / "report-v1.fixture").read_text())) <= outline(report)
