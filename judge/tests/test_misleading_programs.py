"""Wrong programs that look like another mistake, or whose inputs are hard to shrink."""
import pytest

from harness import check, submit

RIGHT = """
import heapq

def is_prefix_free(codes):
    codes = sorted(codes)
    return not any(b.startswith(a) for a, b in zip(codes, codes[1:]))

def is_optimal(weights, codes):
    heap, best = list(weights), sum(weights) if len(weights) == 1 else 0
    heapq.heapify(heap)
    while len(heap) > 1:
        merged = heapq.heappop(heap) + heapq.heappop(heap)
        best += merged
        heapq.heappush(heap, merged)
    return is_prefix_free(codes) and best == sum(w * len(c) for w, c in zip(weights, codes))
"""


def diagnose(folder, right, wrong):
    assert right in RIGHT
    return check(submit(folder, RIGHT.replace(right, wrong), "prefix_check.py"))["diagnosis"]


@pytest.mark.parametrize("right, wrong, mistake", [
    ("best += merged", "best = merged", None),
    ("b.startswith(a)", "a in b", "substring-match"),
])
def test_the_name_is_true_or_absent(right, wrong, mistake, tmp_path):
    assert diagnose(tmp_path, right, wrong).get("mistake") == mistake


def test_a_refused_optimal_table_shrinks(tmp_path):
    assert len(diagnose(tmp_path, "heapq.heapify(heap)", "")["counterexample"]["codes"]) <= 5


def test_a_missing_return_is_suggested(tmp_path):
    assert "is a return missing" in diagnose(tmp_path, "return not", "not")["failure"]
