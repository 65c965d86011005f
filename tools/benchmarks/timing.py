"""What the benchmarks share: timing commands side by side, and printing a table."""
import json
import os
import statistics
import subprocess
import sys
import time
import uuid
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
Command = Sequence[str | Path]


def program(name: str) -> Path:
    """A built program. Its launcher first brings it up to date, unless $HUFFMAN_BUILD is set."""
    if "HUFFMAN_BUILD" not in os.environ:
        subprocess.run([ROOT / "tools" / name, "--version"], check=True, stdout=subprocess.DEVNULL)
    return Path(os.environ.get("HUFFMAN_BUILD", ROOT / "build")) / "bin" / name


def seconds(*commands: Command, status: int = 0) -> float:
    """The wall time of the commands, one after another. Each must end with this status."""
    start = time.perf_counter()
    for command in commands:
        result = subprocess.run(command, capture_output=True, text=True, errors="replace")
        if result.returncode != status:
            sys.exit(f"{command} ended with {result.returncode}:\n{result.stdout}{result.stderr}")
    return time.perf_counter() - start


def medians(contenders: Mapping[str, Callable[[], float]], rounds: int) -> dict[str, float]:
    """Runs them in turn, so that a change in the machine's speed hits all alike.

    A first round warms the caches, and is not counted.
    """
    table = [{name: measure() for name, measure in contenders.items()} for _ in range(rounds + 1)]
    return {name: statistics.median(row[name] for row in table[1:]) for name in contenders}


def unique(source: str, comment: str = "//") -> str:
    """The same program, as a file that no cache has seen."""
    return f"{source}\n{comment} {uuid.uuid4()}\n"


def sample_source(exercise: str, name: str) -> str:
    """One of the programs of testdata/submissions."""
    folder = ROOT / "testdata/submissions" / exercise
    entries = json.loads((folder / "expected.json").read_text())
    entry = next(entry for entry in entries if entry["name"] == name)
    define = f"#define {entry['define']}\n" if "define" in entry else ""
    return define + str((folder / entry["source"]).read_text())


def print_head(*cells: str) -> None:
    print()
    print_row(*cells)
    print_row(*("---" for _ in cells))


def print_row(*cells: str | float) -> None:
    """One row of a Markdown table."""
    texts = (f"{cell:.2f}" if isinstance(cell, float) else str(cell) for cell in cells)
    print("| " + " | ".join(texts) + " |", flush=True)
