// Rebuilds the tree from the table and walks it.
#include "encode_decode.hpp"

struct Node {
    Node* child[2] = {nullptr, nullptr};
#ifdef NUL_MARKS_INNER_NODES
    char symbol = 0;
    bool leaf() const { return symbol != 0; }
#else
    int symbol = -1;
    bool leaf() const { return symbol >= 0; }
#endif
};

std::string encode(const std::string& text, const CodeTable& table) {
#ifdef TABLE_OF_128
    std::vector<std::string> code(128);
#else
    std::vector<std::string> code(256);
#endif
    for (const auto& [symbol, bits] : table) code[symbol] = bits;
    std::ostringstream out;
    for (unsigned char c : text) out << code[c];
    return out.str();
}

static Node* rebuild(const CodeTable& table) {
    Node* root = new Node;
    for (const auto& [symbol, bits] : table) {
        Node* at = root;
        for (char bit : bits) {
            Node*& next = at->child[bit - '0'];
            if (!next) next = new Node;
            at = next;
        }
#ifdef SIGNED_SYMBOL
        at->symbol = static_cast<signed char>(symbol);
#else
        at->symbol = symbol;
#endif
    }
    return root;
}

std::optional<std::string> decode(const std::string& bits, const CodeTable& table) {
#ifdef NEEDS_TWO_SYMBOLS
    if (table.size() == 1) return std::string(1, table.begin()->first);
#endif
    Node* const root = rebuild(table);
    Node* at = root;
    std::string text;
    for (char bit : bits) {
#ifdef LEAF_TESTED_BEFORE_STEP
        if (at->leaf()) {
            text.push_back(at->symbol);
            at = root;
        }
#endif
        at = at->child[bit - '0'];
#if defined(DEAD_END_SKIPPED)
        if (!at) at = root;
#elif !defined(DEAD_END_CRASHES)
        if (!at) return std::nullopt;
#endif
#ifndef LEAF_TESTED_BEFORE_STEP
        if (at->leaf()) {
            text.push_back(at->symbol);
            at = root;
        }
#endif
    }
    if (at != root && !at->leaf()) return std::nullopt;
#ifdef DEBUG_PRINTS
    std::cout << "bits: " << bits << std::endl;
    std::cerr << "text: " << text << std::endl;
#endif
    return text;
}

#ifdef DEBUG_PRINTS
int main() {
    const CodeTable table{{'a', "0"}, {'b', "1"}};
    printf("%s\n", decode(encode("abba", table), table)->c_str());
}
#endif
