"""The real judge on every program in testdata/submissions."""
import pytest

from harness import EXERCISES, ROOT, cases_of, check, samples, submit_sample, verdicts_of

SAMPLES = [pytest.param(exercise, entry, id=f"{exercise}/{entry['name']}")
           for exercise in EXERCISES for entry in samples(exercise)]


@pytest.mark.parametrize("exercise", EXERCISES, ids=lambda exercise: exercise + "/")
def test_model_solution_earns_full_marks(exercise):
    report = check(ROOT / "reference/solutions" / exercise)
    assert verdicts_of(report) == {"accepted"}
    assert (report["score"], report["max_score"]) == (100, 100)
    assert report["build"]["messages"] == []


@pytest.mark.parametrize("exercise, entry", SAMPLES)
def test_sample_gets_its_verdict(exercise, entry, tmp_path):
    report = check(submit_sample(tmp_path, exercise, entry["name"]))
    failures = [case for case in cases_of(report) if case["verdict"] != "accepted"]
    assert report["passed"] == entry["passed"], failures[:3]
    if entry["passed"]:
        assert entry.get("slow") or not failures
        return
    assert report["build"]["ok"]
    for key in ("verdict", "property"):
        assert key not in entry or entry[key] in {case.get(key) for case in failures}
    assert report["diagnosis"].get("mistake") in (None, entry.get("mistake"))
