"""Model solution: sort the codes to find a prefix, and compare their length with Huffman's."""
import heapq


def is_prefix_free(codes: list[str]) -> bool:
    # In dictionary order, the codes that start with a given code come straight after it,
    # so it is enough to compare neighbours.
    ordered = sorted(codes)
    return not any(later.startswith(earlier) for earlier, later in zip(ordered, ordered[1:]))


def least_total_length(weights: list[int]) -> int:
    """A merge moves every leaf of both trees one level down, so it adds their weight to the WPL."""
    if len(weights) == 1:
        return weights[0]  # a lone symbol still needs one bit
    forest = sorted(weights)  # a sorted list is a heap
    total = 0
    while len(forest) > 1:
        merged = heapq.heappop(forest) + heapq.heappop(forest)
        heapq.heappush(forest, merged)
        total += merged
    return total


def is_optimal(weights: list[int], codes: list[str]) -> bool:
    total = sum(weight * len(code) for weight, code in zip(weights, codes))
    return is_prefix_free(codes) and total == least_total_length(weights)
