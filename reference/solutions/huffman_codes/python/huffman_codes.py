"""Model solution: each merge puts one more bit in front of the codes of both trees' symbols."""
import heapq
from collections import Counter


def count_frequencies(text: bytes) -> dict[int, int]:
    return Counter(text)


def huffman_codes(frequencies: dict[int, int]) -> dict[int, str]:
    if len(frequencies) == 1:
        return dict.fromkeys(frequencies, "0")  # a lone symbol still needs one bit
    table = dict.fromkeys(frequencies, "")
    forest = [(count, [symbol]) for symbol, count in frequencies.items()]
    heapq.heapify(forest)
    while len(forest) > 1:
        left_weight, left = heapq.heappop(forest)
        right_weight, right = heapq.heappop(forest)
        for bit, symbols in ("0", left), ("1", right):
            for symbol in symbols:
                table[symbol] = bit + table[symbol]
        heapq.heappush(forest, (left_weight + right_weight, left + right))
    return table
