"""Model solution. An outcome costs as many comparisons as its leaf is deep, so the best shape is
a Huffman tree. Its leaves then take their ranges of draws in turn, from left to right.
"""
import heapq

from given import Decision


def set_thresholds(node: Decision, start: int, weights: list[int]) -> int:
    """Gives the leaves under `node` the draws from `start` on. Returns the first one left over."""
    if node.below is None or node.otherwise is None:
        return start + weights[node.outcome]
    node.threshold = set_thresholds(node.below, start, weights)
    return set_thresholds(node.otherwise, node.threshold, weights)


def build_sampler(weights: list[int]) -> Decision:
    # Decisions cannot be compared, so a serial number settles each tie between weights.
    forest = [(weight, i, Decision(outcome=i)) for i, weight in enumerate(weights)]
    heapq.heapify(forest)
    for serial in range(len(weights), 2 * len(weights) - 1):
        first_weight, _, first = heapq.heappop(forest)
        second_weight, _, second = heapq.heappop(forest)
        parent = Decision(below=first, otherwise=second)
        heapq.heappush(forest, (first_weight + second_weight, serial, parent))
    root = forest[0][2]
    set_thresholds(root, 0, weights)
    return root
