"""Model solution. The packed format is

    header    256 counts, one for each byte value: 4 bytes each, high byte first
    payload   the codes of the data, 8 bits to a byte, high bit first, padded with zeros

Both sides build the same codes from the counts. Their sum is the length of the data, which tells
decompress where the padding starts.
"""
import heapq
import struct

HEADER = struct.Struct(">256I")


def build_codes(counts: list[int]) -> dict[int, str]:
    """The same counts always give the same codes, since the symbols settle every tie."""
    heap = [(count, byte, {byte: ""}) for byte, count in enumerate(counts) if count > 0]
    heapq.heapify(heap)
    while len(heap) > 1:
        left_weight, symbol, left = heapq.heappop(heap)
        right_weight, _, right = heapq.heappop(heap)
        merged = {byte: "0" + code for byte, code in left.items()}
        merged.update((byte, "1" + code) for byte, code in right.items())
        heapq.heappush(heap, (left_weight + right_weight, symbol, merged))
    # A lone symbol still needs one bit.
    return {byte: code or "0" for byte, code in heap[0][2].items()} if heap else {}


def compress(data: bytes) -> bytes:
    counts = [0] * 256
    for byte in data:
        counts[byte] += 1
    codes = build_codes(counts)
    bits = "".join([codes[byte] for byte in data])
    bits += "0" * (-len(bits) % 8)
    return HEADER.pack(*counts) + int(bits or "0", 2).to_bytes(len(bits) // 8, "big")


def decompress(packed: bytes) -> bytes:
    counts = list(HEADER.unpack_from(packed))
    # A code is read as a number after a leading 1, which keeps 01 apart from 001.
    symbols = {int("1" + code, 2): byte for byte, code in build_codes(counts).items()}
    bits_of = [[int(bit) for bit in f"{byte:08b}"] for byte in range(256)]
    data = bytearray()
    code = 1
    for byte in packed[HEADER.size:]:
        for bit in bits_of[byte]:
            code += code + bit
            if code in symbols:
                data.append(symbols[code])
                code = 1
    return bytes(data[:sum(counts)])  # the rest came from the padding
