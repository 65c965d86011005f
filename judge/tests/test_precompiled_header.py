"""g++ silently ignores a precompiled header that does not fit, and then takes thrice as long."""
from harness import check, submit_sample


def test_both_the_judged_and_the_sanitized_build_use_it(tmp_path):
    folder = submit_sample(tmp_path, "huffman_tree", "null-dereference")
    report = check(folder, env={"CXX": "g++ -Werror=invalid-pch"})
    assert report["build"]["ok"], report["build"]
    assert report["diagnosis"]["file"] == "huffman_tree.cpp"
