"""For Classroom 50. Save as CLASSROOM/autograders/ASSIGNMENT/autograder.py, beside your cases/
folder and a copy of the judge in huffman-judge/. It runs in the student's checkout.
"""
import subprocess
import sys
from pathlib import Path

EXERCISES = ["huffman_tree"]

HERE = Path(__file__).resolve().parent
RESULT = Path("result.json")


def main() -> int:
    # The student may have committed one, or a link of that name.
    RESULT.unlink(missing_ok=True)
    command = ["bash", str(HERE / "huffman-judge/tools/judge"), "check", ".",
               *(f"--exercise={name}" for name in EXERCISES), "--cases", str(HERE / "cases"),
               "--format", "classroom50", "--output", str(RESULT)]
    status = subprocess.run(command, check=False).returncode
    # Not passing is a result. Anything but 0 tells the platform that grading itself failed.
    return 0 if status == 1 else status


if __name__ == "__main__":
    sys.exit(main())
