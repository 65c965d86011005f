# This file is a stub for you to fill in. The task is in the exercise's README.md (README.zh.md).


def count_frequencies(text: bytes) -> dict[int, int]:
    """How often each byte occurs in the text. A byte that does not occur gets no entry."""
    raise NotImplementedError  # TODO: replace this line with your code.


def huffman_codes(frequencies: dict[int, int]) -> dict[int, str]:
    """A prefix-free code of the least total length. A lone symbol gets one bit, "0" or "1"."""
    raise NotImplementedError  # TODO: replace this line with your code.
