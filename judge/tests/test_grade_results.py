"""What `judge grade` writes, and how it resumes, regrades and shares out the work."""
import json
import re
import shutil
import subprocess
from html.parser import HTMLParser

import pytest

from classroom import FILE, RIGHT, STUB, WRONG, Course, read_csv, write_tree
from harness import BUILD, check, submit_sample
from session import snapshot, start, write_group


@pytest.fixture
def course(tmp_path):
    course = Course(tmp_path)
    course.add({f"ann/{FILE}": RIGHT, f"bo/{FILE}": WRONG})
    return course


def judged_now(result):
    """The students whose work this run judged, by its progress lines."""
    return sorted(re.findall(r"^\[\d+/\d+\] (.+): \S+ \S+$", result.stderr, re.M))


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.links, self.texts = set(), [], []
        self.feed(path.read_text())

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.links += [value for name, value in attributes if name == "href"]

    def handle_data(self, data):
        self.texts += [data.strip()] if data.strip() else []


def test_a_report_is_the_one_that_check_gives(course):
    rows = course.grade()
    assert [list(row.values())[:5] for row in rows.values()] == [
        ["ann", "huffman_tree", "30", "30", "true"], ["bo", "huffman_tree", "10", "30", "false"]]
    assert (course.out / "grades.csv").read_bytes().startswith(
        b"\xef\xbb\xbfstudent,exercise,score,max_score,passed,")
    for name, row in rows.items():
        page = course.out / row["report"]
        assert json.loads(page.with_suffix(".json").read_text()) == check(
            course.submissions / name, "--cases", course.cases)
        assert f"{row['score']}/30" in page.read_text()
        assert str(course.folder) not in page.read_text()


def test_the_index_counts_scores_and_mistakes(course):
    for name in ("cy", "di"):
        submit_sample(course.submissions / name, "huffman_tree", "sum-appended-last")
    course.add({f"ed/{FILE}": STUB, "flo/notes.txt": ""})
    shutil.rmtree(course.submissions / "bo")
    write_group(course.cases / "hard.json", [1, 1, 5, 9, 20], points=20)
    assert course.grade()["cy"]["mistake"] == "sum-misplaced"
    text = " ".join(Page(course.out / "index.html").texts)
    assert "Students: 5. Passed: 1. Not passed: 3. Not judged: 1." in text
    assert "mean is 12.5 and the median 10.0" in text
    assert "1 0+ 10+ 20+ 2 30+ 40+ 50+ 60+ 70+ 80+ 90+ 1 100%" in text
    assert re.search("Commonest mistakes 2 sum-misplaced .* 1 not_started", text)


def test_names_stay_text_and_get_reports_of_their_own(course):
    names = ["=1+1", "+SUM(A1)", "-2+3", "@x", " =A1", "＝1", 'a,"b";c', "<script>x<", "Ann", "ANN",
             "a b", "a_b", "a?b", "a#b%41", "line\nbreak", "\033[2J", "李" * 80, "李" * 80 + "雷"]
    course.add({f"{name}/{FILE}": STUB for name in names})
    course.add({"formula/=cmd/" + FILE: STUB})
    before = set(course.folder.iterdir())
    assert "\033" not in course.run().stderr
    rows = read_csv(course.out / "grades.csv")
    assert len({row["student"] for row in rows}) == len(names) + 3
    assert {"'=1+1", "'＝1", 'a,"b";c'} < {row["student"] for row in rows}
    assert not [cell for row in rows for cell in row.values() if re.match(r"\s*[-=+@]", cell)]
    assert len({row["report"].lower() for row in rows}) == len(rows)
    assert set(course.folder.iterdir()) == before | {course.out}
    page = Page(course.out / "index.html")
    assert "script" not in page.tags and "<script>x<" in page.texts
    assert len(page.links) == len(rows) + 1
    for link in page.links:
        assert (course.out / link).is_file() and not re.search("[?#%]", link)


def test_a_platform_name_cannot_lead_out(course):
    course.download({f".._1_2_{FILE}": STUB, f"_2_3_{FILE}": STUB, "x_3_4_..": "", "y_4_5_.": ""})
    for row in course.grade().values():
        assert (course.out / row["report"]).resolve().parents[1] == course.out / "reports"


@pytest.mark.parametrize("out", ["results", "grading/first"])
def test_results_and_cases_among_the_students_are_not_students(course, out):
    course.out = course.submissions / out
    course.cases = course.cases.rename(course.submissions / "cases")
    assert course.outcomes() == course.outcomes() == {"ann": 30, "bo": 10}


def test_files_that_are_not_the_judges_are_kept(course):
    mine = {"grades.csv": "mine", "index.html": "my page", "notes.txt": "n",
            "reports/ann/huffman_tree.html": "my remarks"}
    for name, text in mine.items():
        (course.out / name).parent.mkdir(parents=True, exist_ok=True)
        (course.out / name).write_text(text)
    assert "grades.kept-1.csv" in course.run().stderr
    (course.out / "grades.csv").write_text("edited")
    course.run()
    course.add({f"ann/{FILE}": WRONG})
    assert course.outcomes() == {"ann": 10, "bo": 10}
    assert {path.name: path.read_text() for path in course.out.rglob("*.kept-*")} == {
        "grades.kept-1.csv": "mine", "grades.kept-2.csv": "edited", "index.kept-1.html": "my page",
        "huffman_tree.kept-1.html": "my remarks"}
    assert (course.out / "notes.txt").read_text() == "n"


def test_a_regrade_redoes_only_what_changed(course):
    assert judged_now(course.run()) == ["ann", "bo"]
    reports, grades = snapshot(course.out / "reports"), (course.out / "grades.csv").read_bytes()
    assert judged_now(course.run()) == []
    assert snapshot(course.out / "reports") == reports
    assert (course.out / "grades.csv").read_bytes() == grades

    course.add({f"bo/{FILE}": RIGHT, "ann/notes.txt": ""})
    assert judged_now(course.run()) == ["bo"]
    (course.out / "reports/ann/huffman_tree.json").write_text('{"score": 3')
    assert judged_now(course.run()) == ["ann"]
    write_group(course.cases / "easy.json", [1, 2], points=11)
    assert course.outcomes() == {"ann": 31, "bo": 31}
    assert judged_now(course.run("--regrade")) == ["ann", "bo"]

    next_release = course.folder / "judge"
    next_release.write_bytes((BUILD / "bin/judge").read_bytes() + b"\0")
    next_release.chmod(0o755)
    assert judged_now(course.run(program=next_release)) == ["ann", "bo"]


def test_a_killed_run_resumes(course):
    course.add({f"s{number:02}/{FILE}": RIGHT for number in range(30)})
    with start(*course.arguments(), "--jobs", 1, stderr=subprocess.PIPE) as process:
        next(line for line in process.stderr if line.startswith(b"[2/32]"))
        process.kill()
    assert not {"ann", "bo"} & set(judged_now(course.run()))
    assert sorted(course.outcomes().values()) == [10] + [30] * 31
    assert not list(course.out.rglob("*.kept-*"))


def test_shards_and_jobs_do_not_change_the_grades(course):
    course.add({f"s{number}/{FILE}": [RIGHT, STUB][number % 2] for number in range(10)})
    course.run("--jobs", 1)
    plain = {path.relative_to(course.out): path.read_bytes()
             for path in course.out.rglob("*.*") if path.suffix != ".seal"}
    course.out = course.folder / "sharded"
    shares = [judged_now(course.run("--shard", f"{index}/3")) for index in (0, 2)]
    assert not (course.out / "grades.csv").exists()
    shares.append(judged_now(course.run("--jobs", 4)))
    assert all(shares) and sorted(sum(shares, [])) == sorted(course.grade())
    assert plain == {name: (course.out / name).read_bytes() for name in plain}

    course.add({f"aaron/{FILE}": STUB})
    assert set(judged_now(course.run("--shard", "0/3", "--regrade"))) - {"aaron"} == set(shares[0])


def test_a_class_larger_than_the_build_cache_keeps_its_precompiled_header(course):
    env = {"XDG_CACHE_HOME": course.folder / "cache"}
    course.run(env=env)
    cache = course.folder / "cache/huffman-judge"
    [header] = cache.glob("kit-*/*.gch")
    made = header.stat().st_mtime_ns
    write_tree(cache, {f"program-{number}/manifest": "" for number in range(450)})
    course.add({f"cy/{FILE}": RIGHT + "// cy", f"di/{FILE}": WRONG + "// di"})
    assert course.outcomes("--regrade", env=env) == {"ann": 30, "bo": 10, "cy": 30, "di": 10}
    assert len(list(cache.iterdir())) < 450 and header.stat().st_mtime_ns == made


def test_a_failure_of_the_judge_is_no_grade_and_is_not_stored(course):
    course.add({f"cy/{FILE}": STUB})
    rows = course.grade(status=3, env={"CXX": "no-such-compiler"})
    assert [(row["status"], row["score"]) for row in rows.values()] == [
        ("error", ""), ("error", ""), ("graded", "0")]
    assert course.outcomes() == {"ann": 30, "bo": 10, "cy": 0}


def test_without_file_isolation_it_takes_unsafe(course):
    assert "--unsafe" in course.run(program="judge-posix", status=2).stderr
    assert not course.out.exists()
    assert course.outcomes("--unsafe", program="judge-posix") == {"ann": 30, "bo": 10}


@pytest.mark.parametrize("arguments, word", [
    (["--shard", "3/3"], "from 0"), (["--shard", "1"], "I/N"), (["--jobs", "0"], "--jobs"),
    (["--exercise", "path_length"], "no cases"), (["--encoding", "klingon"], "iconv"),
    (["--column", "Lab"], "--gradebook")])
def test_bad_options_are_refused_before_any_grading(course, arguments, word):
    assert word in course.run(*arguments, status=2).stderr
    assert not (course.out / "reports").exists()
