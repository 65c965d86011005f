#!/usr/bin/env python3
"""Times `judge check` from a save to its verdict, beside bare g++ and a Catch2 test build."""
import argparse
import os
import shutil
import tempfile
from functools import partial
from pathlib import Path

from timing import (ROOT, Command, medians, print_head, print_row, program, sample_source, seconds,
                    unique)

GXX = ["g++", "-std=c++20", "-O2"]

# The least that a unit test of each exercise could be.
ASSERTIONS = {
    "path_length": "path_length(nullptr) == 0",
    "huffman_tree": "build_huffman_tree({1, 3, 5, 7})->weight == 16",
    "huffman_codes": 'huffman_codes(count_frequencies("abb")).size() == 2',
    "prefix_check": 'is_prefix_free({"0", "10"})',
    "encode_decode": """encode("aa", {{'a', "0"}}) == "00" """,
    "file_compression": "decompress(compress({1, 2, 2})).size() == 3",
    "weighted_random": "build_sampler({1, 1})->threshold == 1",
}
FAILURES = {"wrong answer": "sum-appended-last", "crash": "index-out-of-range",
            "endless loop": "endless-loop"}


class Bench:
    def __init__(self, folder: Path, exercise: str) -> None:
        self.judge = program("judge")
        self.folder = folder
        self.exercise = exercise
        self.file = folder / f"{exercise}.cpp"
        self.solution = (ROOT / "reference/solutions" / exercise / self.file.name).read_text()
        shutil.copy(ROOT / "exercises" / exercise / f"{exercise}.hpp", folder)

    def check(self, source: str | None, status: int = 0) -> float:
        if source is not None:
            self.file.write_text(unique(source))
        return seconds([self.judge, "check", self.folder, "--exercise", self.exercise],
                       status=status)

    def bare_build(self) -> float:
        source = self.folder / "bare.cc"
        source.write_text(self.solution + "\nint main() {}\n")
        return seconds([*GXX, source, "-o", self.folder / "bare"])

    def catch2_build_and_run(self) -> float:
        """Catch2's own main is compiled once, and is not timed."""
        main = self.folder / "catch_main.o"
        if not main.exists():
            seconds(["g++", "-std=c++20", "-c", ROOT / "tools/cmake/catch/main.cpp", "-o", main])
        source = self.folder / "test.cc"
        source.write_text(f'{self.solution}\n#include <catch2/catch.hpp>\n'
                          f'TEST_CASE("one") {{ CHECK({ASSERTIONS[self.exercise]}); }}\n')
        build: Command = [*GXX, source, main, "-o", self.folder / "test"]
        return seconds(build, [self.folder / "test"])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("exercises", nargs="*", default=list(ASSERTIONS))
    parser.add_argument("--rounds", type=int, default=5)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        os.environ["XDG_CACHE_HOME"] = scratch
        folder = Path(scratch) / "work"
        folder.mkdir()
        print_head("exercise", "judge, s", "unchanged file, s", "bare g++, s", "judge / g++",
                   "judge / Catch2")
        for exercise in arguments.exercises:
            bench = Bench(folder, exercise)
            times = medians({"judge": partial(bench.check, bench.solution),
                             "unchanged": partial(bench.check, None),
                             "bare": bench.bare_build,
                             "catch2": bench.catch2_build_and_run}, arguments.rounds)
            print_row(exercise, times["judge"], times["unchanged"], times["bare"],
                      times["judge"] / times["bare"], times["judge"] / times["catch2"])

        bench = Bench(folder, "huffman_tree")
        contenders = {kind: partial(bench.check, sample_source("huffman_tree", name), 1)
                      for kind, name in FAILURES.items()}
        times = medians({"pass": partial(bench.check, bench.solution), **contenders},
                        arguments.rounds)
        print_head("huffman_tree", "verdict and diagnosis, s", "against a pass")
        for kind, time in times.items():
            print_row(kind, time, time / times["pass"])


if __name__ == "__main__":
    main()
