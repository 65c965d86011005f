# Given: read it, but do not edit it. The judge runs your code with its own copy.
from __future__ import annotations


class Node:
    """A leaf is a node with no children."""

    def __init__(self, weight: int = 0, symbol: int = -1,
                 left: Node | None = None, right: Node | None = None) -> None:
        self.weight = weight
        self.symbol = symbol  # on a leaf, its index into the weights; ignored on inner nodes
        self.left = left
        self.right = right

    def __repr__(self) -> str:
        return f"Node(weight={self.weight}, symbol={self.symbol})"


class Decision:
    """A leaf has no children, and names an outcome. An inner node has both, and compares once."""

    def __init__(self, threshold: int = 0, outcome: int = -1,
                 below: Decision | None = None, otherwise: Decision | None = None) -> None:
        self.threshold = threshold
        self.outcome = outcome  # on a leaf, its index into the weights
        self.below = below  # where a draw goes if draw < threshold
        self.otherwise = otherwise  # where it goes if not

    def __repr__(self) -> str:
        return f"Decision(threshold={self.threshold}, outcome={self.outcome})"
