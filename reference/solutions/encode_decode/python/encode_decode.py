"""Model solution: encode by looking up each byte; decode by collecting bits until they match."""


def encode(text: bytes, table: dict[int, str]) -> str:
    return "".join(table[byte] for byte in text)


def decode(bits: str, table: dict[int, str]) -> bytes | None:
    symbols = {code: byte for byte, code in table.items()}
    longest = max(map(len, symbols), default=0)
    text = bytearray()
    code = ""
    for bit in bits:
        code += bit
        if code in symbols:
            text.append(symbols[code])
            code = ""
        elif len(code) >= longest:
            return None  # no code starts with these bits
    return None if code else bytes(text)  # bits that are left over end inside a code
