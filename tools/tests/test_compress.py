"""`huff compress` and `huff decompress`, as whole processes."""
import collections
import contextlib
import heapq
import os
import pty
import random
import resource
import select
import signal
import subprocess
import time

import pytest
from harness import BUILD, ROOT, environment, run

MIB = 1 << 20
TEXT = b"".join(path.read_bytes() for path in sorted((ROOT / "exercises").glob("*/README.md")))
LONG = (TEXT * (3 * MIB // len(TEXT) + 1))[:3 * MIB]


@pytest.fixture(autouse=True)
def notes(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "notes").write_bytes(TEXT)
    return tmp_path / "notes"


def huff(*arguments, status=0, **options):
    result = run("huff", *arguments, text=False, **options)
    assert result.returncode == status, result.stderr
    return result


def refusal(*arguments, status=2, **options):
    """The message of a run that fails, and leaves the folder as it was."""
    before = contents()
    result = huff(*arguments, status=status, **options)
    assert contents() == before
    return result.stderr.decode()


def contents():
    return {entry.name: entry.is_file() and read(entry.name) for entry in os.scandir()}


def read(name):
    with open(name, "rb") as file:
        return file.read()


def write(name, data):
    with open(name, "wb") as file:
        file.write(data)


def packed(data):
    return huff("compress", input=data).stdout


@contextlib.contextmanager
def started(*arguments, **options):
    options = {"stdin": subprocess.PIPE, "stderr": subprocess.PIPE, **options}
    with subprocess.Popen([BUILD / "bin/huff", *arguments], env=environment(TERM="xterm"),
                          **options) as process:
        try:
            yield process
        finally:
            process.kill()


def feed(process, data):
    """Returns once the process has read all but a pipe's worth, and so has begun its output."""
    process.stdin.write(data)
    process.stdin.flush()


def test_a_file_goes_there_and_back_with_its_permissions_and_time(notes):
    notes.chmod(0o640)
    os.utime(notes, ns=(1, 1234567890_000000000))
    result = huff("compress", "notes")
    assert (result.stdout, result.stderr) == (b"", b"")
    notes.rename("original")
    huff("decompress", "-k", "notes.huf")
    assert sorted(contents()) == ["notes", "notes.huf", "original"]
    assert notes.read_bytes() == TEXT
    assert (notes.stat().st_mode & 0o777, notes.stat().st_mtime) == (0o640, 1234567890)


@pytest.mark.parametrize("data", [b"", b"x", b"\0" * MIB, random.Random(1).randbytes(MIB), LONG],
                         ids=["empty", "one", "run", "noise", "text"])
def test_pipes_give_the_same_bytes_on_any_number_of_threads(data):
    file = packed(data)
    for threads in (1, 3, 64):
        assert huff("compress", "-", "--threads", threads, input=data).stdout == file
        assert huff("decompress", "--threads", threads, input=file).stdout == data


def test_the_kept_file_of_version_1_decodes():
    kept = ROOT / "testdata/huf"
    assert huff("decompress", "-c", kept / "version1.bin.huf").stdout == read(kept / "version1.bin")


@pytest.mark.parametrize("size", [100, 3000, 4096, 32768, MIB])
def test_the_size_is_near_the_optimal_payload(size):
    weights = sorted(collections.Counter(LONG[:size]).values())
    bits = 0
    while len(weights) > 1:
        merged = heapq.heappop(weights) + heapq.heappop(weights)
        heapq.heappush(weights, merged)
        bits += merged
    assert len(packed(LONG[:size])) <= bits / 8 * 1.02 + 256


def test_outputs_and_sizes():
    file = packed(TEXT)
    assert huff("compress", "-c", "notes").stdout == huff("compress", "notes", "-o-").stdout == file
    said = huff("compress", "-v", "notes", "-o", "笔记 1").stderr.decode()
    assert f"notes: {len(TEXT)} -> {len(file)} bytes" in said and "笔记 1" in said
    assert huff("decompress", "-c", "笔记 1", "笔记 1").stdout == TEXT * 2
    assert huff("decompress", "-tv", "笔记 1").stderr.endswith(b"OK\n")
    huff("decompress", "笔记 1", "-o", os.devnull)
    assert contents() == {"notes": TEXT, "笔记 1": file}


def test_nothing_is_overwritten_unasked():
    write("notes.huf", b"mine")
    os.symlink("nowhere", "dangling")
    os.link("notes", "alias")
    assert "Add -f" in refusal("compress", "notes")
    assert "Add -f" in refusal("compress", "notes", "-o", "dangling")
    assert "the input itself" in refusal("compress", "-f", "notes", "-o", "alias")
    assert "not a .huf file" in refusal("decompress", "-f", "notes.huf")
    with open("notes", "ab") as end, started("compress", "-c", "notes", stdout=end) as process:
        assert process.wait() == 2
    huff("compress", "-f", "notes")
    assert read("notes.huf") == packed(TEXT)


def test_a_file_that_appears_meanwhile_is_not_overwritten():
    with started("compress", "-o", "late") as process:
        feed(process, LONG)
        write("late", b"mine")
        assert b"already exists" in process.communicate()[1]
    assert contents() == {"notes": TEXT, "late": b"mine"}


@pytest.mark.parametrize("arguments, words", [
    ("compress missing", "cannot read missing"), ("compress .", "is a folder"),
    ("compress notes -o .", "is a folder"), ("compress notes -o no/such", "cannot write no/such"),
    ("compress notes -c -o x", "not both"), ("compress notes notes -o x", "one at a time"),
    ("compress -c notes notes", "holds one input"), ("compress - -", "holds one input"),
    ("compress a.huf", "already ends in"), ("decompress notes", "does not end in"),
    ("decompress -t -c a.huf", "writes nothing"), ("compress --threads -1", "whole number"),
    ("decompress", "standard input: the file is cut short")])
def test_bad_usage(arguments, words):
    write("a.huf", packed(b"a"))
    assert words in refusal(*arguments.split())


def test_one_bad_file_does_not_stop_the_others():
    assert b"1 of 2 files failed" in huff("compress", "missing", "notes", status=2).stderr
    assert read("notes.huf") == packed(TEXT)


def test_damage_leaves_no_file_and_prints_no_wrong_byte():
    file = packed(LONG)
    places = [0, 4, 5, 30, len(file) // 2, len(file) - 17, len(file) - 16, len(file) - 1]
    flipped = [file[:at] + bytes([file[at] ^ 4]) + file[at + 1:] for at in places]
    for damaged in [*flipped, *(file[:at] for at in places), file + b"\0", file + file]:
        write("bad.huf", damaged)
        assert refusal("decompress", "bad.huf").startswith("huff: bad.huf: ")
        assert huff("decompress", "-t", "bad.huf", status=2).stdout == b""
        assert LONG.startswith(huff("decompress", input=damaged, status=2).stdout)


@pytest.mark.parametrize("command", ["compress", "decompress"])
def test_a_full_disk_leaves_the_old_file(command):
    def limit():
        resource.setrlimit(resource.RLIMIT_FSIZE, (MIB, MIB))

    data = LONG if command == "compress" else packed(LONG)
    assert "cannot write notes" in refusal(command, "-fo", "notes", input=data, status=3,
                                           preexec_fn=limit)
    with open("/dev/full", "wb") as full, started(command, stdout=full) as process:
        assert b"No space left" in process.communicate(data)[1]
        assert process.returncode == 3


@pytest.mark.parametrize("command", ["compress", "decompress"])
@pytest.mark.parametrize("ending", [signal.SIGINT, signal.SIGTERM])
def test_an_interrupt_leaves_nothing_even_while_input_stalls(command, ending):
    with started(command, "-o", "out") as process:
        feed(process, LONG if command == "compress" else packed(LONG)[:-100])
        assert len(contents()) == 2
        process.send_signal(ending)
        assert process.wait(60) == -ending
    assert contents() == {"notes": TEXT}


def test_a_reader_that_leaves_ends_it_quietly():
    write("long", LONG)
    with started("compress", "-c", "long", stdout=subprocess.PIPE) as process:
        process.stdout.close()
        assert (process.wait(60), process.stderr.read()) == (-signal.SIGPIPE, b"")


def test_a_terminal_gets_progress_but_no_compressed_data():
    screen, terminal = pty.openpty()
    with open(screen, "rb", buffering=0) as shown, open(terminal, "wb"):
        for command, end in (("compress", "stdout"), ("decompress", "stdin")):
            with started(command, **{end: terminal}) as process:
                assert process.wait(60) == 2 and b"terminal" in process.stderr.read()
        with started("compress", "-o", "out", stderr=terminal) as process:
            feed(process, LONG)
            seen, deadline = b"", time.monotonic() + 60
            while b"standard input: 3 MiB" not in seen:
                assert select.select([shown], [], [], max(0, deadline - time.monotonic()))[0]
                seen += shown.read(1000)


def peak_mebibytes(process):
    with open(f"/proc/{process.pid}/status") as status:
        return next(int(line.split()[1]) for line in status if line.startswith("VmHWM")) / 1024


def test_a_gibibyte_passes_in_under_64_mebibytes():
    if b"__asan_init" in read(BUILD / "bin/huff"):
        pytest.skip("AddressSanitizer's own memory is larger")
    piece = LONG[:MIB // 8] + bytes(MIB - MIB // 8)
    with started("compress", "--threads", "64", stdout=subprocess.PIPE) as packer, \
            started("decompress", "-tv", "--threads", "64", stdin=packer.stdout) as tester:
        for _ in range(1024):
            feed(packer, piece)
        assert peak_mebibytes(packer) < 64 and peak_mebibytes(tester) < 64
        packer.stdin.close()
        assert f"-> {1024 * MIB} bytes" in tester.stderr.read().decode()
        assert (packer.wait(), tester.wait()) == (0, 0)
