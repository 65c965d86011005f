"""--input, --before and --case, and the commands that the judge and the statements suggest."""
import json
import re
import shlex
import subprocess

import pytest
from harness import (EXERCISES, ROOT, cases_of, check, environment, judge, solution, submit,
                     submit_sample)
from session import CHAIN, RIGHT, prose


def paste_suggestion(output):
    command = output.split("Run it again:\n")[1].splitlines()[0]
    return subprocess.run(["sh", "-c", command + " --format json"], env=environment(),
                          capture_output=True, encoding="utf-8", timeout=600)


@pytest.mark.parametrize("exercise, sample", [
    ("path_length", "one-child-is-leaf"), ("huffman_tree", "static-queue"),
    ("huffman_codes", "reads-by-word"), ("prefix_check", "total-not-checked"),
    ("encode_decode", "reads-by-line"), ("file_compression", "c-string"),
    ("weighted_random", "threshold-one-low"),
])
def test_the_suggested_command_repeats_the_failure(tmp_path, exercise, sample):
    folder = submit_sample(tmp_path / "Li's 作业", exercise, sample)
    first = check(folder)["diagnosis"]
    again = paste_suggestion(judge("check", folder).stdout)
    assert again.returncode == 1, again.stderr
    repeated = json.loads(again.stdout)["diagnosis"]
    for key in ("counterexample", "before", "failure"):
        assert repeated.get(key) == first.get(key)


def test_the_suggested_command_names_the_exercise_in_a_shared_folder(tmp_path):
    submit(submit(tmp_path, CHAIN), solution("path_length"), "path_length.cpp")
    assert paste_suggestion(judge("check", tmp_path / "huffman_tree.cpp").stdout).returncode == 1


@pytest.mark.parametrize("exercise", EXERCISES)
def test_the_inputs_in_the_statements_work(exercise):
    english, chinese = (
        re.findall(r"^tools/judge check \S+ (--input .*)", path.read_text(), re.M)
        for path in sorted((ROOT / "exercises" / exercise).glob("README*.md")))
    assert english and english == chinese
    for arguments in english:
        assert check(RIGHT.parent / exercise, *shlex.split(arguments))["passed"]


@pytest.mark.parametrize("exercise, typed", [
    *[(exercise, "") for exercise in EXERCISES
      if exercise not in ("encode_decode", "weighted_random")],
    ("huffman_tree", "[1, 3，5、７]"), ("path_length", "-"), ("huffman_codes", "--x 中文"),
    ("file_compression", r"-\x00\n"), ("encode_decode", "-=0 ==1 | text -="),
])
def test_odd_inputs_are_read(exercise, typed):
    assert check(RIGHT.parent / exercise, "--input", typed)["passed"]


@pytest.mark.parametrize("exercise, typed, words", [
    ("huffman_tree", "-1", '"-1" is not a weight'),
    ("huffman_tree", f"{2**64 - 1} 3", "64 bits"),
    ("weighted_random", "", "at least one weight"),
    ("weighted_random", "0 1", "at least 1"),
    ("huffman_codes", "counts: a=0", "at least 1"),
    ("prefix_check", "0 12", "0 and 1"),
    ("prefix_check", "1:0 1", "each with its weight"),
    ("path_length", "(1", "character 3"),
    ("encode_decode", "a=0 b=01 | text ab", "is the start of"),
    ("encode_decode", "abc", "a bar"),
    ("file_compression", r"a\q", "unknown escape"),
])
def test_a_bad_input_is_explained_without_json_paths(exercise, typed, words):
    result = judge("check", RIGHT.parent / exercise, "--input", typed)
    assert result.returncode == 2 and words in result.stderr
    assert not re.search(r"input\.\w|: input:|\[\d\]", result.stderr)


@pytest.mark.parametrize("arguments", [("--input", "1 3 5 7"), ("--case", "four-leaves"),
                                       ("--case", "examples/four-leaves")])
def test_one_input_shows_the_prints(tmp_path, arguments):
    assert "Your prints:\n  <script>" in judge("check", submit(tmp_path, CHAIN), *arguments).stdout


def test_before_runs_first_in_the_same_process(tmp_path):
    [case] = cases_of(check(submit(tmp_path, CHAIN), "--before", "1 2", "--input", "1"))
    assert re.findall(r"2J(\d)", case["prints"]) == ["2", "1"]


def test_a_group_given_as_a_case_lists_its_cases():
    result = judge("check", RIGHT, "--case", "ties")
    assert result.returncode == 2 and prose(result.stderr).count("ties/") > 3
