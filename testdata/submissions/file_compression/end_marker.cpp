// The header holds the tree, or the code lengths; an extra symbol marks the end of the data.
#include "file_compression.hpp"

namespace {

constexpr int kInner = -1;
#ifdef NUL_IS_THE_END_MARKER
constexpr int kEnd = 0;
#else
constexpr int kEnd = 256;
#endif

#ifdef MARKED_CODES_IN_16_BITS
using Word = std::uint16_t;
#else
using Word = std::uint64_t;
#endif

struct Node {
    int symbol = kInner;
    std::unique_ptr<Node> child[2];
};

struct Code {
    Word bits = 0;
    int length = 0;
};
using Codes = std::array<Code, 257>;

struct BitWriter {
    Bytes bytes;
    std::size_t count = 0;

    void put(std::uint64_t value, int width) {
        while (width-- > 0) {
            if (count % 8 == 0) bytes.push_back(0);
            bytes.back() |= (value >> width & 1) << count++ % 8;
        }
    }
};

struct BitReader {
    const Bytes& bytes;
    std::size_t count = 0;

    int get(int width) {
        int value = 0;
        for (; width > 0; --width, ++count) value = value << 1 | (bytes.at(count / 8) >> count % 8 & 1);
        return value;
    }
};

std::unique_ptr<Node> build_tree(const Bytes& data) {
    std::array<std::uint64_t, 257> counts{};
    for (std::uint8_t byte : data) ++counts[byte];
    ++counts[kEnd];
    std::multimap<std::uint64_t, std::unique_ptr<Node>> forest;
    for (int symbol = 0; symbol < 257; ++symbol)
        if (counts[symbol] > 0) forest.emplace(counts[symbol], new Node{symbol, {}});
    while (forest.size() > 1) {
        auto a = forest.extract(forest.begin());
        auto b = forest.extract(forest.begin());
        forest.emplace(a.key() + b.key(), new Node{kInner, {std::move(a.mapped()), std::move(b.mapped())}});
    }
    return std::move(forest.begin()->second);
}

void collect(const Node& node, Code code, Codes& codes) {
    if (node.symbol != kInner) {
        codes[node.symbol] = code;
        return;
    }
    for (int bit : {0, 1}) collect(*node.child[bit], {Word(code.bits << 1 | bit), code.length + 1}, codes);
}

#ifdef CANONICAL_LENGTHS

void make_canonical(Codes& codes) {
    Word next = 0;
    for (int length = 1; length < 64; ++length, next <<= 1)
        for (Code& code : codes)
            if (code.length == length) code.bits = next++;
}

void write_header(const Node&, Codes& codes, BitWriter& out) {
    make_canonical(codes);
    for (const Code& code : codes) out.put(code.length, 6);
}

std::unique_ptr<Node> read_header(BitReader& in) {
    Codes codes;
    for (Code& code : codes) code.length = in.get(6);
    make_canonical(codes);
    auto root = std::make_unique<Node>();
    for (int symbol = 0; symbol < 257; ++symbol) {
        if (codes[symbol].length == 0 && symbol != kEnd) continue;
        Node* at = root.get();
        for (int i = codes[symbol].length; i-- > 0;) {
            auto& next = at->child[codes[symbol].bits >> i & 1];
            if (!next) next = std::make_unique<Node>();
            at = next.get();
        }
        at->symbol = symbol;
    }
    return root;
}

#else

void write_header(const Node& node, Codes& codes, BitWriter& out) {
#ifdef STAR_MARKS_INNER_NODES
    out.put(node.symbol == kInner ? '*' : node.symbol, 9);
#else
    out.put(node.symbol == kInner, 1);
    if (node.symbol != kInner) out.put(node.symbol, 9);
#endif
    if (node.symbol == kInner)
        for (const auto& child : node.child) write_header(*child, codes, out);
}

std::unique_ptr<Node> read_header(BitReader& in) {
    auto node = std::make_unique<Node>();
#ifdef STAR_MARKS_INNER_NODES
    if (int symbol = in.get(9); symbol != '*') node->symbol = symbol;
#else
    if (in.get(1) == 0) node->symbol = in.get(9);
#endif
    if (node->symbol == kInner)
        for (auto& child : node->child) child = read_header(in);
    return node;
}

#endif

}  // namespace

Bytes compress(const Bytes& data) {
    const auto root = build_tree(data);
    Codes codes;
#ifdef ROOT_GETS_A_BIT
    collect(*root, {0, 1}, codes);
#else
    collect(*root, {}, codes);
#endif
    BitWriter out;
    write_header(*root, codes, out);
    for (std::uint8_t byte : data) out.put(codes[byte].bits, codes[byte].length);
    out.put(codes[kEnd].bits, codes[kEnd].length);
    return out.bytes;
}

Bytes decompress(const Bytes& packed) {
    BitReader in{packed};
    const auto root = read_header(in);
    Bytes data;
    while (true) {
#ifdef ROOT_GETS_A_BIT
        in.get(1);
#endif
        const Node* at = root.get();
        while (at->symbol == kInner) at = at->child[in.get(1)].get();
        if (at->symbol == kEnd) return data;
        data.push_back(at->symbol);
    }
}
