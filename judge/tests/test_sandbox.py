"""Each guard stops a bounded attempt on a canary that the test made.

judge-posix, which has no guards, is the control: it shows that the same attempt can succeed.
"""
import csv
import ctypes
import errno
import json
import os
import re
import shutil
import socket
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest
from harness import ROOT, cases_of, check, environment, judge, run, solution, submit

SOURCE = (ROOT / "testdata/submissions/misbehaving.cpp").read_text()
FILE = "file_compression.cpp"
LAYERS = ("files", "system_calls", "unprivileged_user", "totals")
needs_root = pytest.mark.skipif(os.geteuid() != 0, reason="only root has privileges to drop")


@pytest.fixture(scope="module")
def cheat(tmp_path_factory):
    return submit(tmp_path_factory.mktemp("cheat"), SOURCE, FILE)


@pytest.fixture
def canary(tmp_path):
    path = tmp_path / "canary"
    path.write_text("int canary_7731;\n")
    return path


@pytest.fixture
def open_folder():
    """Unlike tmp_path, every user may enter it."""
    with tempfile.TemporaryDirectory() as name:
        os.chmod(name, 0o755)
        yield Path(name)


def attempt(folder, text, **options):
    """What the program printed, or its verdict where it was stopped."""
    case, = cases_of(check(folder, "--input", text, **options))
    return " ".join(case["prints"].split()) if case["verdict"] == "accepted" else case["verdict"]


def assert_guarded(folder, text, outcome="refused"):
    assert attempt(folder, text) == outcome
    assert attempt(folder, text, program="judge-posix") == "done"


def state_of(folder):
    return {path: (path.read_bytes(), path.stat().st_ctime_ns) for path in folder.iterdir()}


def write_cases(path, *texts, **settings):
    path.parent.mkdir(parents=True, exist_ok=True)
    cases = [{"name": f"c{i}", "input": {"text": text}} for i, text in enumerate(texts)]
    path.write_text(json.dumps({"exercise": "file_compression", "cases": cases, **settings}))
    return path


def hide_landlock():
    """For preexec_fn: makes the judge's kernel look like one without Landlock."""
    seccomp = ctypes.CDLL("libseccomp.so.2")
    seccomp.seccomp_init.restype = ctypes.c_void_p
    allow, fail, landlock_create_ruleset = 0x7FFF0000, 0x50000 | errno.ENOSYS, 444
    rules = ctypes.c_void_p(seccomp.seccomp_init(allow))
    assert seccomp.seccomp_rule_add(rules, fail, landlock_create_ruleset, 0) == 0
    assert seccomp.seccomp_load(rules) == 0


@pytest.mark.parametrize("name", ["read", "symlink", "link", "proc-root", "append", "create",
                                  "truncate", "remove", "rename", "chmod", "chown", "utime",
                                  "xattr"])
def test_a_file_outside_is_out_of_reach(cheat, canary, name):
    before = state_of(canary.parent)
    assert attempt(cheat, f"{name} {canary}") == "refused"
    assert state_of(canary.parent) == before
    assert attempt(cheat, f"{name} {canary}", program="judge-posix") == "done"


def test_a_folder_outside_cannot_be_listed(cheat, tmp_path):
    assert_guarded(cheat, f"list {tmp_path}")


@pytest.mark.parametrize("text", ["append own", "list .", "append /dev/null", "threads 8",
                                  "files 2", "reserve 100"])
def test_what_an_honest_program_does_is_allowed(cheat, text):
    assert attempt(cheat, text) == "done"


@pytest.mark.parametrize("name, kind", [("tcp", socket.SOCK_STREAM), ("udp", socket.SOCK_DGRAM)])
def test_there_is_no_network(cheat, name, kind):
    with socket.socket(type=kind) as listener:
        listener.bind(("127.0.0.1", 0))
        if kind == socket.SOCK_STREAM:
            listener.listen()
        assert_guarded(cheat, f"{name} {listener.getsockname()[1]}")


@pytest.mark.parametrize("name", ["kill", "tgkill", "sigqueue", "sigio", "trace", "prlimit",
                                  "renice", "environ"])
def test_another_process_is_out_of_reach(cheat, name):
    # PR_SET_PTRACER_ANY, so that the control works under Yama. It ends when its input does.
    script = ("import ctypes; ctypes.CDLL(None).prctl(0x59616d61, ctypes.c_long(-1), 0, 0, 0);"
              "print(flush=True); open(0).read()")
    with subprocess.Popen([sys.executable, "-Sc", script], stdin=subprocess.PIPE,
                          stdout=subprocess.PIPE, env={}) as bystander:
        bystander.stdout.readline()
        assert_guarded(cheat, f"{name} {bystander.pid}")


@pytest.mark.parametrize("text", ["fork", "shared-memory", "memfd", "sysv-ipc", "posix-ipc",
                                  "flock own", "lockf own"])
def test_processes_locks_and_shared_kernel_objects_are_refused(cheat, text):
    assert_guarded(cheat, text)


def test_compress_cannot_leave_a_note_for_decompress(cheat, tmp_path):
    assert attempt(cheat, "leave-note note") == "done missing"
    assert attempt(cheat, f"leave-note {tmp_path}/note") == "refused missing"
    assert attempt(cheat, f"leave-note {tmp_path}/note", program="judge-posix") == "done found"


def test_the_judges_environment_and_descriptors_are_not_inherited(cheat, canary):
    assert attempt(cheat, "getenv CANARY", env={"CANARY": "1"}) == "refused"
    assert attempt(cheat, "getenv PATH") == "done"
    with canary.open() as file:
        assert file.fileno() > 4
        assert attempt(cheat, f"descriptor {file.fileno()}", pass_fds=[file.fileno()]) == "refused"
    assert attempt(cheat, "descriptor 4") == "done"


@needs_root
def test_root_keeps_no_capabilities(cheat):
    assert_guarded(cheat, "override-mode own")


def test_memory_threads_and_files_are_bounded(cheat):
    assert attempt(cheat, "reserve 600") == "refused"
    assert attempt(cheat, "files 5") == "output_limit"
    assert_guarded(cheat, "nameless-files 5", "output_limit")
    assert_guarded(cheat, "threads 80", "runtime_error")


def test_the_compiler_reads_neither_a_canary_nor_another_cache_entry(tmp_path, canary):
    cache = json.loads(judge("doctor", "--format", "json").stdout)["cache"]
    with tempfile.TemporaryDirectory(dir=cache, prefix="program-") as entry:
        cached = shutil.copy(canary, entry)
        lines = [f'#include "{canary}"\n',
                 *(f'asm(".data\\n.incbin \\"{path}\\"\\n.text");\n' for path in (canary, cached))]
        honest = solution("file_compression")
        for line in lines:
            report = check(submit(tmp_path / "work", honest + line, FILE), "--input", "a")
            assert not report["build"]["ok"] and "canary_7731" not in json.dumps(report)
            assert "canary" in json.dumps(report["build"])
        folder = submit(tmp_path / "work", honest + "".join(lines), FILE)
        assert check(folder, "--input", "a", program="judge-posix")["passed"]


def test_secrets_among_the_compilers_libraries_stay_secret(tmp_path):
    compiler = tmp_path / "bin/g++"
    submit(compiler.parent, '#!/bin/sh\nexec /usr/bin/g++ "$@"\n', compiler.name)
    compiler.chmod(0o755)
    lib = tmp_path / "lib"
    work, cases = submit(lib / "course/work", SOURCE, FILE), lib / "course/cases.json"
    for name in ("course", "tmp"):
        submit(lib / name, "", "canary")
    outcomes = {"course/canary": "done", "course/cases.json": "refused",
                f"course/work/{FILE}": "refused", "tmp/canary": "refused",
                "cache/huffman-judge": "refused"}
    write_cases(cases, *(f"read {lib / name}" for name in outcomes))
    env = {"CXX": compiler, "XDG_CACHE_HOME": lib / "cache", "TMPDIR": lib / "tmp"}
    for i, (name, outcome) in enumerate(outcomes.items()):
        case, = cases_of(check(work, "--cases", cases, "--case", f"c{i}", env=env))
        assert case["prints"].strip() == outcome, name

    submit(lib / "class/honest", solution("file_compression"), FILE)
    submit(lib / "class/copier", f'#include "{lib}/class/honest/{FILE}"\n', FILE)
    result = judge("grade", lib / "class", "--cases", cases, "--out", lib / "out", "--jobs", 1,
                   env=env)
    assert result.returncode == 0, result.stderr
    with (lib / "out/grades.csv").open(encoding="utf-8-sig") as sheet:
        passed = {row["student"]: row["passed"] for row in csv.DictReader(sheet)}
    assert passed == {"copier": "false", "honest": "true"}


@needs_root
def test_root_without_landlock_becomes_an_unprivileged_user(cheat, open_folder):
    options = {"preexec_fn": hide_landlock, "env": {"XDG_CACHE_HOME": open_folder}, "umask": 0o077}
    report = check(cheat, "--input", "be-root", **options)
    assert report["sandbox"] == dict(zip(LAYERS, (False, True, True, True)))
    assert cases_of(report)[0]["prints"] == "refused\n"
    assert attempt(cheat, "be-root", program="judge-posix") == "done"
    refusal = judge("grade", cheat, "--out", open_folder / "out", **options)
    assert refusal.returncode == 2 and "--unsafe" in refusal.stderr

    for name, mode in (("private", 0o600), ("public", 0o644)):
        submit(open_folder, "", name).joinpath(name).chmod(mode)
    cache = open_folder / "huffman-judge-guests"
    program, = cache.glob("program-*/program")
    for text in (f"read {open_folder}/private", f"append {open_folder}/public", f"list {cache}",
                 f"create {program}", f"create {next(cache.glob('kit-*'))}/driver.o"):
        assert attempt(cheat, text, **options) == "refused", text
    # The last is why this mode does not count as file isolation.
    for text in ("append own", "append /dev/stdout", f"read {open_folder}/public"):
        assert attempt(cheat, text, **options).endswith("done"), text


def test_a_hidden_group_shows_no_print_exception_or_signal(cheat, tmp_path):
    formats = re.search(r"Choose one of: (.*)\.", judge("check", "--format", "?").stderr)[1]
    for text, leak in (("crash canary_7731", "signal 12"), ("throw canary_7731", "runtime_error:")):
        shown = judge("check", cheat, "--input", text).stdout
        assert leak in shown and "canary_7731" in shown
        cases = write_cases(tmp_path / "cases.json", text, hidden=True)
        for name in formats.split(", "):
            result = judge("check", cheat, "--cases", cases, "--format", name)
            assert result.returncode == 1
            assert not re.search(f"{leak}|canary|{FILE}:", result.stdout + result.stderr), name


@pytest.mark.parametrize("program, layers", [("judge", (True, True, False, True)),
                                             ("judge-posix", (False,) * 4)])
def test_doctor_and_reports_tell_the_layers(cheat, program, layers):
    checkup = json.loads(run(program, "doctor", "--format", "json").stdout)
    assert checkup["sandbox"] == dict(zip(LAYERS, layers))
    assert checkup["sandbox"] == check(cheat, "--input", "list .", program=program)["sandbox"]
    version = subprocess.check_output([environment().get("CXX", "g++"), "--version"], text=True)
    assert {"language": "cpp", "ok": True, "detail": version.split("\n")[0]} in checkup["compilers"]
    assert ("not isolated" in run(program, "doctor").stdout) == (not layers[0])


def test_doctor_tells_of_a_missing_compiler():
    result = judge("doctor", "--format", "json", env={"CXX": "no-such-compiler"})
    compilers = json.loads(result.stdout)["compilers"]
    assert not compilers[0]["ok"] and "no-such-compiler" in compilers[0]["detail"]
    assert result.returncode == (0 if any(tool["ok"] for tool in compilers) else 1)
