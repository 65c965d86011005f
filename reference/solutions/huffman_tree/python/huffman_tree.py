"""Model solution: keep the forest in a heap, and merge its two lightest trees until one is left."""
import heapq

from given import Node


def build_huffman_tree(weights: list[int]) -> Node | None:
    # Nodes cannot be compared, so a serial number settles each tie between weights.
    forest = [(weight, i, Node(weight, i)) for i, weight in enumerate(weights)]
    heapq.heapify(forest)
    for serial in range(len(weights), 2 * len(weights) - 1):
        _, _, left = heapq.heappop(forest)
        _, _, right = heapq.heappop(forest)
        parent = Node(left.weight + right.weight, left=left, right=right)
        heapq.heappush(forest, (parent.weight, serial, parent))
    return forest[0][2] if forest else None
