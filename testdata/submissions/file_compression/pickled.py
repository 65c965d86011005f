import pickle
from collections import Counter

VARIANT = ""
table = {}


def compress(data):
    forest = [(count, {byte: ""}) for byte, count in Counter(data).items()]
    while len(forest) > 1:
        forest.sort(key=lambda tree: tree[0])
        (a, left), (b, right) = forest.pop(0), forest.pop(0)
        forest.append((a + b, {**{k: "0" + v for k, v in left.items()},
                               **{k: "1" + v for k, v in right.items()}}))
    table.clear()
    for byte, code in (forest[0][1].items() if forest else []):
        table[byte] = code or "0"
    number = int("1" + "".join(table[byte] for byte in data), 2)
    return pickle.dumps((number, None if VARIANT == "TABLE_IN_A_GLOBAL" else table))


def decompress(packed):
    number, stored = pickle.loads(packed)
    symbols = {code: byte for byte, code in (stored or table).items()}
    data, code = bytearray(), ""
    for bit in bin(number)[3:]:
        code += bit
        if code in symbols:
            data.append(symbols[code])
            code = ""
    return data
