// Model solution: encode by looking up each byte; decode by walking the tree of the codes.
#include "encode_decode.hpp"

namespace {

struct Node {
    std::optional<unsigned char> symbol;  // set where a code ends
    std::unique_ptr<Node> child[2];       // where the bits 0 and 1 lead, if anywhere
};

Node build_tree(const CodeTable& table) {
    Node root;
    for (const auto& [symbol, code] : table) {
        Node* node = &root;
        for (char bit : code) {
            std::unique_ptr<Node>& next = node->child[bit - '0'];
            if (next == nullptr) next = std::make_unique<Node>();
            node = next.get();
        }
        node->symbol = symbol;
    }
    return root;
}

}  // namespace

std::string encode(const std::string& text, const CodeTable& table) {
    std::string bits;
    for (unsigned char byte : text) bits += table.at(byte);
    return bits;
}

std::optional<std::string> decode(const std::string& bits, const CodeTable& table) {
    const Node root = build_tree(table);
    std::string text;
    const Node* node = &root;
    for (char bit : bits) {
        node = node->child[bit - '0'].get();
        if (node == nullptr) return std::nullopt;  // no code starts with these bits
        if (node->symbol.has_value()) {
            text += static_cast<char>(*node->symbol);
            node = &root;
        }
    }
    if (node != &root) return std::nullopt;  // the bits end inside a code
    return text;
}
