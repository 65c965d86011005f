"""Nothing outlives the judge, and its cache can be trusted."""
import os
import shutil
import signal
from pathlib import Path

import pytest
from harness import check, solution, submit
from session import RIGHT, snapshot, start, unseen_source, wait_until, write_group

LOOP = """#include "huffman_tree.hpp"
Node* build_huffman_tree(const std::vector<std::uint64_t>&) { for (volatile int n = 0;;) n = n; }
"""
needs_proc = pytest.mark.skipif(not Path("/proc/self/cwd").exists(), reason="needs /proc")


def programs_working_in(folder):
    """The process id of each, by its name."""
    found = {}
    for process in Path("/proc").glob("[0-9]*"):
        try:
            if os.readlink(process / "cwd").startswith(str(folder)):
                found[(process / "comm").read_text().strip()] = int(process.name)
        except OSError:  # it has ended, or is another user's
            pass
    return found


@needs_proc
@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM, signal.SIGKILL])
@pytest.mark.parametrize("child", ["program", "cc1plus"])
def test_nothing_outlives_the_judge(tmp_path, stop, child):
    scratch = tmp_path / "scratch"
    scratch.mkdir()
    env = {"TMPDIR": scratch, "CXX": "g++"}
    folder = submit(tmp_path / "work", LOOP if child == "program" else unseen_source(tmp_path))
    cases = write_group(tmp_path / "g.json", *[[1]] * 30, scoring="each")
    before = snapshot(folder)
    with start("check", folder, "--cases", cases, env=env) as running:
        try:
            wait_until(lambda: child in programs_working_in(scratch))
            if child == "cc1plus" and stop != signal.SIGKILL:  # so that it cannot end by itself
                os.kill(programs_working_in(scratch)[child], signal.SIGSTOP)
        finally:
            running.send_signal(stop)
    assert running.returncode == -stop
    wait_until(lambda: not programs_working_in(scratch))
    if stop == signal.SIGKILL:
        assert list(scratch.iterdir())
        # For cc1plus, this also uses the cache entry that was left half made.
        assert check(RIGHT if child == "program" else folder, "--input", "1", env=env)["passed"]
    assert not list(scratch.iterdir())
    assert snapshot(folder) == before


@pytest.fixture(scope="module")
def own_cache(tmp_path_factory):
    """The environment for a cache that three judges have filled at the same time."""
    env = {"XDG_CACHE_HOME": tmp_path_factory.mktemp("cache")}
    judges = [start("check", RIGHT, "--input", "1 2", env=env) for _ in range(3)]
    assert [running.wait() for running in judges] == [0, 0, 0]
    yield env
    shutil.rmtree(env["XDG_CACHE_HOME"])


def cached_programs(env):
    return list(env["XDG_CACHE_HOME"].glob("huffman-judge/*/program"))


def test_an_unchanged_file_is_not_compiled_again(own_cache, tmp_path):
    [program] = cached_programs(own_cache)
    built = program.stat().st_mtime_ns
    submit(tmp_path, solution("huffman_tree"))
    assert check(tmp_path, "--input", "1", env=own_cache)["passed"]
    assert cached_programs(own_cache) == [program] and program.stat().st_mtime_ns == built


@pytest.mark.parametrize("damage", [
    lambda program: program.write_bytes(bytes(program.stat().st_size)),
    lambda program: program.chmod(0o600),
    lambda program: program.unlink(),
    lambda program: (shutil.rmtree(program.parent), program.parent.touch()),
], ids=["zeroed", "not-executable", "removed", "file-for-folder"])
def test_a_damaged_entry_is_built_again(own_cache, damage):
    damage(cached_programs(own_cache)[0])
    assert check(RIGHT, "--input", "1 2", env=own_cache)["passed"]


def test_the_cache_keeps_only_what_is_in_use_past_its_limit(own_cache, tmp_path):
    [old] = cached_programs(own_cache)
    env = {**own_cache, "HUFFMAN_JUDGE_CACHE_MB": 0}
    assert check(submit(tmp_path, unseen_source(tmp_path)), "--input", "1", env=env)["passed"]
    assert not old.exists() and len(cached_programs(own_cache)) == 1
