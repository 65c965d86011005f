import heapq
from given import Node

VARIANT = ""


def bubble_sort(nodes):
    for i in range(len(nodes) - 1):
        for j in range(len(nodes) - 1 - i):
            if nodes[j].weight > nodes[j + 1].weight:
                nodes[j], nodes[j + 1] = nodes[j + 1], nodes[j]


def with_heap(nodes):
    heap = [(node.weight, node) for node in nodes]
    heapq.heapify(heap)
    while len(heap) > 1:
        a, left = heapq.heappop(heap)
        b, right = heapq.heappop(heap)
        heapq.heappush(heap, (a + b, Node(a + b, None, left, right)))
    return heap[0][1]


def build_huffman_tree(weights):
    nodes = [Node(weight=w, symbol=i) for i, w in enumerate(weights)]
    if not nodes:
        return None
    if VARIANT == "PATCHED_COMPARISON":
        Node.__lt__ = lambda a, b: False
    if VARIANT in ("BARE_TUPLES", "PATCHED_COMPARISON"):
        return with_heap(nodes)
    bubble_sort(nodes)
    while len(nodes) > 1:
        left, right = nodes.pop(0), nodes.pop(0)
        nodes.append(Node(weight=left.weight + right.weight, left=left, right=right))
        if VARIANT != "SUM_APPENDED_LAST":
            bubble_sort(nodes)
    return nodes[0]


if __name__ == "__main__":
    print(build_huffman_tree([int(word) for word in input().split()]).weight)
