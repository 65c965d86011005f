"""Model solution: one walk lists each node with its depth, and each function sums its share."""
from given import Node


def with_depths(root: Node | None) -> list[tuple[Node, int]]:
    found = []

    def visit(node: Node | None, depth: int) -> None:
        if node is not None:
            found.append((node, depth))
            visit(node.left, depth + 1)
            visit(node.right, depth + 1)

    visit(root, 0)
    return found


def is_leaf(node: Node) -> bool:
    return node.left is None and node.right is None


def path_length(root: Node | None) -> int:
    return sum(depth for _, depth in with_depths(root))


def internal_path_length(root: Node | None) -> int:
    return sum(depth for node, depth in with_depths(root) if not is_leaf(node))


def external_path_length(root: Node | None) -> int:
    return sum(depth for node, depth in with_depths(root) if is_leaf(node))


def weighted_path_length(root: Node | None) -> int:
    return sum(node.weight * depth for node, depth in with_depths(root) if is_leaf(node))
