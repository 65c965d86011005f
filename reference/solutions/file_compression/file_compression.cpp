// Model solution. The packed format is
//
//   header    256 counts, one for each byte value: 8 bytes each, high byte first
//   payload   the codes of the data, 8 bits to a byte, high bit first, padded with zeros
//
// Both sides build the same tree from the counts. Their sum is the length of the data, which tells
// decompress where the padding starts. A lone symbol has the empty code: its count says it all.
#include "file_compression.hpp"

namespace {

constexpr int kByteValues = 256;
constexpr int kBitsPerCount = 64;

using Counts = std::array<std::uint64_t, kByteValues>;
using Codes = std::array<std::string, kByteValues>;

class BitWriter {
public:
    void write_bit(bool bit) {
        if (position_ % 8 == 0) bytes_.push_back(0);
        if (bit) bytes_.back() |= 0x80 >> (position_ % 8);
        ++position_;
    }

    void write_count(std::uint64_t count) {
        for (int i = kBitsPerCount - 1; i >= 0; --i) write_bit((count >> i) & 1);
    }

    const Bytes& bytes() const { return bytes_; }

private:
    Bytes bytes_;
    std::size_t position_ = 0;  // in bits
};

class BitReader {
public:
    explicit BitReader(const Bytes& bytes) : bytes_(bytes) {}

    bool read_bit() {
        const bool bit = bytes_.at(position_ / 8) & (0x80 >> (position_ % 8));
        ++position_;
        return bit;
    }

    std::uint64_t read_count() {
        std::uint64_t count = 0;
        for (int i = 0; i < kBitsPerCount; ++i) count = count * 2 + read_bit();
        return count;
    }

private:
    const Bytes& bytes_;
    std::size_t position_ = 0;  // in bits
};

struct Node {
    std::uint64_t weight = 0;
    std::uint8_t symbol = 0;  // only a leaf has one
    Node* left = nullptr;
    Node* right = nullptr;

    bool is_leaf() const { return left == nullptr; }
};

struct Heavier {
    bool operator()(const Node* a, const Node* b) const { return a->weight > b->weight; }
};

// The same counts always give the same tree: they enter the heap in the order of the byte values,
// and no tie is settled by an address. If all counts are 0, there is no tree.
Node* build_tree(const Counts& counts) {
    std::priority_queue<Node*, std::vector<Node*>, Heavier> forest;  // the lightest is on top
    for (int byte = 0; byte < kByteValues; ++byte) {
        if (counts[byte] == 0) continue;
        forest.push(new Node{counts[byte], static_cast<std::uint8_t>(byte), nullptr, nullptr});
    }
    while (forest.size() > 1) {
        Node* left = forest.top();
        forest.pop();
        Node* right = forest.top();
        forest.pop();
        forest.push(new Node{left->weight + right->weight, 0, left, right});
    }
    return forest.empty() ? nullptr : forest.top();
}

// `path` spells the way from the root to `node`: 0 for left, 1 for right.
void collect_codes(const Node* node, const std::string& path, Codes& codes) {
    if (node->is_leaf()) {
        codes[node->symbol] = path;
        return;
    }
    collect_codes(node->left, path + '0', codes);
    collect_codes(node->right, path + '1', codes);
}

}  // namespace

Bytes compress(const Bytes& data) {
    Counts counts{};
    for (std::uint8_t byte : data) ++counts[byte];

    Codes codes;
    if (!data.empty()) collect_codes(build_tree(counts), "", codes);

    BitWriter writer;
    for (std::uint64_t count : counts) writer.write_count(count);
    for (std::uint8_t byte : data) {
        for (char bit : codes[byte]) writer.write_bit(bit == '1');
    }
    return writer.bytes();
}

Bytes decompress(const Bytes& packed) {
    BitReader reader(packed);
    Counts counts{};
    for (std::uint64_t& count : counts) count = reader.read_count();

    const Node* root = build_tree(counts);
    if (root == nullptr) return {};

    Bytes data;
    while (data.size() < root->weight) {  // the root's weight is the sum of the counts
        const Node* node = root;
        while (!node->is_leaf()) node = reader.read_bit() ? node->right : node->left;
        data.push_back(node->symbol);
    }
    return data;
}
