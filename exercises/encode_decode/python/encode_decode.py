# This file is a stub for you to fill in. The task is in the exercise's README.md (README.zh.md).


def encode(text: bytes, table: dict[int, str]) -> str:
    """The codes of the text's bytes, one after another."""
    raise NotImplementedError  # TODO: replace this line with your code.


def decode(bits: str, table: dict[int, str]) -> bytes | None:
    """The text behind the bits, or None when they end inside a code or match none."""
    raise NotImplementedError  # TODO: replace this line with your code.
