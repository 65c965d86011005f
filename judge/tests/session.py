"""What a user brings to the judge: a program, a case file, a terminal, and some patience."""
import fcntl
import json
import os
import pty
import struct
import subprocess
import termios
import time

from harness import BUILD, ROOT, environment, solution

RIGHT = ROOT / "reference/solutions/huffman_tree"

# Right for up to two weights, and a chain beyond that. It prints what HTML and terminals obey.
CHAIN = r"""#include "huffman_tree.hpp"
Node* build_huffman_tree(const std::vector<std::uint64_t>& weights) {
    std::cout << "<script>document.title='owned'</script><img src=x>\033[2J" << weights.size();
    Node* root = nullptr;
    for (int i = 0; i < int(weights.size()); ++i) {
        Node* leaf = new Node{weights[i], i};
        root = root ? new Node{root->weight + leaf->weight, -1, root, leaf} : leaf;
    }
    return root;
}
"""


def unseen_source(folder):
    """A right program that no cache holds."""
    return solution("huffman_tree") + f"// {folder} {time.time_ns()}\n"


def write_group(path, *weights, **keys):
    """A huffman_tree case file, with one case for each list of weights."""
    path.parent.mkdir(parents=True, exist_ok=True)
    cases = [{"input": {"weights": list(item)}} for item in weights]
    path.write_text(json.dumps({"exercise": "huffman_tree", "cases": cases, **keys}))
    return path


def prose(text):
    """The text with its line wrapping undone."""
    return " ".join(text.split())


def snapshot(folder):
    return {path: (path.stat().st_mtime_ns, path.is_file() and path.read_bytes())
            for path in [folder, *folder.rglob("*")]}


def start(*arguments, program="judge", env=None, **options):
    options = {"stdin": subprocess.DEVNULL, "stdout": subprocess.DEVNULL, **options}
    return subprocess.Popen([BUILD / "bin" / program, *map(str, arguments)],
                            env=environment(**(env or {})), **options)


def wait_until(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.02)


def on_terminal(*arguments, columns=80, env=None):
    """All that the judge writes to a terminal."""
    master, slave = pty.openpty()
    fcntl.ioctl(slave, termios.TIOCSWINSZ, struct.pack("4H", 24, columns, 0, 0))
    written = b""
    with start(*arguments, env={"TERM": "xterm", **(env or {})}, stdout=slave, stderr=slave):
        os.close(slave)
        with open(master, "rb", buffering=0) as screen:
            try:
                while part := screen.read(4096):
                    written += part
            except OSError:  # how Linux tells that the other side has closed
                pass
    return written.decode().replace("\r\n", "\n")
