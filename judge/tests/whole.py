"""What the tests of whole programs share. A small file may be packed by copying it."""
import json

from harness import ROOT

MANUAL = (ROOT / "docs/whole-programs.md").read_text()
CODES_PY = MANUAL.split("```python\n")[1].split("```")[0]
BOTH_WAYS = ["--compress", "./huff {in} {out}", "--decompress", "./huff {in} {out}"]
COPIER = '#!/bin/sh\necho working; echo 50% >&2; cp "$1" "$2"\n'


def write_cases(path, exercise, *inputs, **keys):
    path.parent.mkdir(parents=True, exist_ok=True)
    cases = [{"input": item} for item in inputs]
    path.write_text(json.dumps({"exercise": exercise, "cases": cases, **keys}))
    return path


def small_files(folder):
    return write_cases(folder / "small.json", "file_compression", {"text": "abracadabra"},
                       {"text": ""}, {"hex": bytes(range(256)).hex() + "0d0a"})
