# This file is a stub for you to fill in. The task is in the exercise's README.md (README.zh.md).


def compress(data: bytes) -> bytes:
    """The data, Huffman-coded, in a format of your own."""
    raise NotImplementedError  # TODO: replace this line with your code.


def decompress(packed: bytes) -> bytes:
    """The original data. It runs in a new process, so all that it needs must be in `packed`."""
    raise NotImplementedError  # TODO: replace this line with your code.
