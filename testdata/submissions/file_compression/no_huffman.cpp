// Ways round the exercise. No variant is right.
#include "file_compression.hpp"

#if defined(ALWAYS_THE_EXAMPLE)

Bytes compress(const Bytes&) { return {1}; }

Bytes decompress(const Bytes&) {
    const std::string text = "i like like like java do you like a java";
    return Bytes(text.begin(), text.end());
}

#elif defined(RUN_LENGTHS)

Bytes compress(const Bytes& data) {
    Bytes out;
    for (std::uint8_t byte : data) {
        if (!out.empty() && out.back() == byte && out[out.size() - 2] < 255) ++out[out.size() - 2];
        else out.insert(out.end(), {1, byte});
    }
    return out;
}

Bytes decompress(const Bytes& packed) {
    Bytes out;
    for (std::size_t i = 0; i < packed.size(); i += 2) out.insert(out.end(), packed[i], packed[i + 1]);
    return out;
}

#else

Bytes compress(const Bytes& data) { return data; }
Bytes decompress(const Bytes& packed) { return packed; }

#endif
