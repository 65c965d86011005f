# This file is a stub for you to fill in. The task is in the exercise's README.md (README.zh.md).
from given import Node


def path_length(root: Node | None) -> int:
    """The sum of the depths of all nodes. The root has depth 0, and None gives 0."""
    raise NotImplementedError  # TODO: replace this line with your code.


def internal_path_length(root: Node | None) -> int:
    """The sum of the depths of the nodes that are not leaves."""
    raise NotImplementedError  # TODO: replace this line with your code.


def external_path_length(root: Node | None) -> int:
    """The sum of the depths of the leaves."""
    raise NotImplementedError  # TODO: replace this line with your code.


def weighted_path_length(root: Node | None) -> int:
    """The sum of weight x depth over the leaves (WPL)."""
    raise NotImplementedError  # TODO: replace this line with your code.
