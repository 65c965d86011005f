"""The commands around a check: help, list, hint, init, the overview and --watch."""
import json
import re
import signal

import pytest
from harness import EXERCISES, ROOT, check, judge, solution, submit, verdicts_of
from session import CHAIN, RIGHT, prose, snapshot, start, wait_until, write_group


@pytest.fixture
def workspace(tmp_path):
    assert judge("init", tmp_path / "my work").returncode == 0
    return tmp_path / "my work"


@pytest.mark.parametrize("command", [[], ["check"], ["hint"], ["init"]])
def test_help_has_examples(command):
    result = judge(*command, "--help")
    assert result.returncode == 0 and "Examples:" in result.stdout


def test_version():
    assert re.fullmatch(r"judge \d+\.\d+\.\d+\n", judge("--version").stdout)


@pytest.mark.parametrize("arguments, words", [
    ([], "[OPTIONS]"),
    (["chek"], "--help"),
    (["check", "nowhere"], "there is no folder nowhere"),
    (["check"], "holds no exercise's file"),
    (["check", "--exercise", "huffman"], "Choose one of: path_length"),
    (["check", RIGHT, "--format", "xml"], "Choose one of: text, json"),
    (["check", RIGHT, "--input", "1", "3", "5"], "in quotes"),
    (["check", RIGHT, "--before", "1"], "--before goes with --input"),
    (["check", RIGHT, "--input", "1", "--case", "a"], "either --input or --case"),
    (["check", RIGHT.parent, "--input", "1"], "for one exercise"),
    (["hint", "huffman_tree", "4"], "from 1 to 3"),
    (["list", "--locale", "fr"], "--locale zh"),
])
def test_bad_usage_exits_2_and_says_what_to_do(arguments, words, tmp_path):
    result = judge(*arguments, cwd=tmp_path)
    assert (result.returncode, result.stdout) == (2, "") and words in result.stderr


def test_list_is_in_teaching_order_and_its_next_step_fits_the_place(workspace):
    inside = judge("list", cwd=workspace).stdout
    assert re.findall(r"^ +\d +(\w+)", inside, re.M) == EXERCISES
    assert inside.endswith(" check exercises/path_length\n")
    assert judge("list", cwd=workspace.parent).stdout.endswith(" init huffman\n")


@pytest.mark.parametrize("exercise", EXERCISES)
@pytest.mark.parametrize("locale", ["en", "zh"])
def test_hints_have_three_levels(exercise, locale):
    hints = json.loads((ROOT / "exercises" / exercise / "exercise.json").read_text())["hints"]
    for level in (1, 2, 3):
        shown = judge("hint", exercise, level, "--locale", locale).stdout
        assert [prose(" ".join(hint[locale])) in prose(shown) for hint in hints] == [
            level == other for other in (1, 2, 3)]


@pytest.mark.parametrize("exercise", EXERCISES)
def test_a_stub_compiles_and_no_function_is_started(workspace, exercise):
    folder = workspace / "exercises" / exercise
    report = check(folder)
    functions = re.findall(r"^\S.* (\w+)\(", (folder / f"{exercise}.cpp").read_text(), re.M)
    assert report["build"] == {"ok": True, "messages": [], "advice": []}
    assert verdicts_of(report) == {"not_started"}
    assert (report["score"], report["max_score"]) == (0, 100)
    # decompress is never reached without compress.
    assert report["not_started"] == [name for name in functions if name != "decompress"]


def test_one_finished_function_earns_its_points(workspace):
    file = workspace / "exercises/huffman_codes/huffman_codes.cpp"
    file.write_text(file.read_text().replace(
        "throw NotStarted();", "Frequencies f; for (char c : text) ++f[c]; return f;", 1))
    report = check(file)
    assert report["not_started"] == ["huffman_codes"] and 0 < report["score"] < 100
    assert "still to write: huffman_codes" in judge("check", workspace).stdout


def test_init_overwrites_nothing_and_restores_what_is_missing(workspace):
    mine = submit(workspace / "exercises/huffman_tree", "mine") / "huffman_tree.cpp"
    lost = workspace / "exercises/path_length/path_length.hpp"
    lost.unlink()
    assert "Wrote 1 file" in judge("init", workspace).stdout
    assert mine.read_text() == "mine" and lost.exists()


def test_init_holds_no_solution(workspace):
    sources = list(workspace.rglob("*.cpp"))
    assert len(sources) == 7 and (workspace / "compile_flags.txt").exists()
    assert not [file for file in sources if re.search(r"^\s+return\b", file.read_text(), re.M)]


def test_the_overview_shows_progress_and_what_comes_next(workspace):
    submit(workspace / "exercises/path_length", solution("path_length"), "path_length.cpp")
    submit(workspace / "exercises/huffman_tree", CHAIN)
    before = snapshot(workspace)
    result = judge("check", cwd=workspace)
    assert result.returncode == 1 and snapshot(workspace) == before
    assert re.search(r"✓ path_length +100/100\n +✗ huffman_tree .*\n +· huffman_codes +0/100",
                     result.stdout)
    assert result.stdout.endswith(" check exercises/huffman_tree\n")


def test_a_bare_check_and_a_file_mean_the_folder():
    assert judge("check", cwd=RIGHT).stdout == judge("check", RIGHT / "huffman_tree.cpp").stdout
    assert check(RIGHT)["score"] == 100


def test_naming_another_file_does_not_judge_the_usual_one(tmp_path):
    submit(submit(tmp_path, solution("huffman_tree")), CHAIN, "second_try.cpp")
    result = judge("check", tmp_path / "second_try.cpp")
    assert result.returncode == 2 and "is not the file that is judged" in result.stderr


def test_output_goes_to_the_file_alone(tmp_path):
    result = judge("check", RIGHT, "--input", "1 2", "--format", "json", "-o", tmp_path / "a/r")
    assert (result.returncode, result.stdout) == (0, "")
    assert json.loads((tmp_path / "a/r").read_text())["passed"]


@pytest.mark.parametrize("name", ["huffman_tree.cpp", "cases.json"])
def test_output_never_replaces_what_is_read(tmp_path, name):
    write_group(submit(tmp_path, CHAIN) / "cases.json", [1])
    before = snapshot(tmp_path)
    result = judge("check", "--cases", ".", "--output", name, cwd=tmp_path)
    assert result.returncode == 2 and snapshot(tmp_path) == before


def test_watch_judges_each_save(tmp_path):
    folder = submit(tmp_path / "work", CHAIN)
    log = tmp_path / "log"
    with log.open("w") as file, start("check", folder, "--watch", "--input", "9 9 1 1",
                                      stdout=file, stderr=file) as watcher:
        try:
            wait_until(lambda: "Watching" in log.read_text())
            (folder / "huffman_tree.cpp").unlink()
            submit(folder, solution("huffman_tree"))
            wait_until(lambda: "✓" in log.read_text())
        finally:
            watcher.send_signal(signal.SIGINT)
    assert watcher.returncode == -signal.SIGINT
    assert re.findall("[✓✗]", log.read_text()) == ["✗", "✓"]
