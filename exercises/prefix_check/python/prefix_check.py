# This file is a stub for you to fill in. The task is in the exercise's README.md (README.zh.md).


def is_prefix_free(codes: list[str]) -> bool:
    """Whether no code is the start of another. Two equal codes are not prefix-free."""
    raise NotImplementedError  # TODO: replace this line with your code.


def is_optimal(weights: list[int], codes: list[str]) -> bool:
    """Whether the codes are prefix-free and the sum of weight x length is the least possible."""
    raise NotImplementedError  # TODO: replace this line with your code.
