"""codec_speed.py FILE...: `huff compress` and `decompress` beside pigz, as whole processes.

The input is the files, repeated up to 128 MiB. Each program reads a cached file on two threads, and
writes once to /dev/null and once to a new file in $TMPDIR.
"""
import os
import subprocess
import sys
import tempfile
import time
from functools import partial
from pathlib import Path

from timing import Command, medians, print_head, print_row, program

SIZE = 128 << 20
ROUNDS = 5


def seconds_into(output: Path, command: Command) -> float:
    if output.is_file():
        output.unlink()
    with output.open("wb") as sink:
        start = time.perf_counter()
        subprocess.run(command, stdout=sink, check=True)
        return time.perf_counter() - start


def compare(folder: Path, data: bytes) -> None:
    huff = program("huff")
    plain, ours, theirs, result = (folder / name for name in ("in", "in.huf", "in.gz", "out"))
    plain.write_bytes(data)
    contests: dict[str, dict[str, Command]] = {
        "compress": {"huff": [huff, "compress", "--threads", "2", "-c", plain],
                     "pigz": ["pigz", "-H", "-p", "2", "-c", plain]},
        "decompress": {"huff": [huff, "decompress", "--threads", "2", "-c", ours],
                       "pigz": ["pigz", "-d", "-p", "2", "-c", theirs]}}
    for name, packed in (("huff", ours), ("pigz", theirs)):
        seconds_into(packed, contests["compress"][name])
        seconds_into(result, contests["decompress"][name])
        if result.read_bytes() != data:
            sys.exit(f"{name} changed the data")

    print_head("Work", "Output", "huff, GB/s", "pigz, GB/s", "Ratio", "Load")
    for work, commands in contests.items():
        for label, output in ((os.devnull, Path(os.devnull)), ("a file", result)):
            took = medians({name: partial(seconds_into, output, command)
                            for name, command in commands.items()}, ROUNDS)
            print_row(work, label, SIZE / 1e9 / took["huff"], SIZE / 1e9 / took["pigz"],
                      took["pigz"] / took["huff"], os.getloadavg()[0])


def main() -> None:
    sample = b"".join(Path(name).read_bytes() for name in sys.argv[1:])
    if not sample:
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as folder:
        compare(Path(folder), (sample * (SIZE // len(sample) + 1))[:SIZE])


if __name__ == "__main__":
    main()
