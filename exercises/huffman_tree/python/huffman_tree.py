# This file is a stub for you to fill in. The task is in the exercise's README.md (README.zh.md).
from given import Node


def build_huffman_tree(weights: list[int]) -> Node | None:
    """A tree with one leaf for each weight and the least possible WPL. No weights give None."""
    raise NotImplementedError  # TODO: replace this line with your code.
