// The forest is a std::priority_queue.
#include "huffman_tree.hpp"

struct Entry {
    Node* tree;
    int age;
};

struct Later {
    bool operator()(const Entry& a, const Entry& b) const {
        const std::uint64_t x = a.tree->weight, y = b.tree->weight;
#if defined(LARGEST_FIRST)
        return x < y;
#elif defined(COMPARES_POINTERS)
        return a.tree > b.tree;
#elif defined(COMPARES_BY_SUBTRACTION)
        int difference = x - y;
        return difference > 0;
#elif defined(FLOAT_KEYS)
        return static_cast<float>(x) > static_cast<float>(y);
#elif defined(TIE_LOOKS_AT_CHILDREN)
        return x != y ? x > y : a.tree->left->weight > b.tree->left->weight;
#elif defined(NEWEST_WINS_TIES)
        return x != y ? x > y : a.age < b.age;
#else
        return x != y ? x > y : a.age > b.age;
#endif
    }
};

Node* link(Node* a, Node* b) {
    Node* parent = new Node;
#if defined(SUM_IN_32_BITS)
    unsigned sum = a->weight + b->weight;
    parent->weight = sum;
#elif !defined(SUM_NOT_STORED)
    parent->weight = a->weight + b->weight;
#endif
#ifdef MIRRORED
    std::swap(a, b);
    parent->symbol = 0;
#endif
    parent->left = a;
    parent->right = b;
    return parent;
}

#ifdef REGROUPED_LEVELS
// Keeps each leaf's depth, and so the WPL, but pairs the lightest node of a level with the
// heaviest, which Huffman's algorithm never does.
Node* regroup(Node* root) {
    std::vector<std::vector<Node*>> leaves;
    for (std::vector<Node*> level{root}; !level.empty();) {
        std::vector<Node*> next;
        leaves.emplace_back();
        for (Node* node : level) {
            if (node->left) next.insert(next.end(), {node->left, node->right});
            else leaves.back().push_back(node);
        }
        level = next;
    }
    for (std::size_t depth = leaves.size() - 1; depth > 0; --depth) {
        auto& row = leaves[depth];
        std::sort(row.begin(), row.end(), [](Node* a, Node* b) { return a->weight < b->weight; });
        for (std::size_t i = 0; i < row.size() / 2; ++i)
            leaves[depth - 1].push_back(link(row[i], row[row.size() - 1 - i]));
    }
    return leaves[0][0];
}
#endif

Node* build_huffman_tree(const std::vector<std::uint64_t>& weights) {
#if defined(ONE_WEIGHT_GIVES_NULL)
    if (weights.size() < 2) return nullptr;
#elif !defined(NO_EMPTY_CHECK)
    if (weights.empty()) return nullptr;
#endif
#ifdef STATIC_QUEUE
    static
#endif
    std::priority_queue<Entry, std::vector<Entry>, Later> forest;
    int age = 0;
    for (int i = 0; i < static_cast<int>(weights.size()); ++i) {
#ifdef SKIPS_ZERO_WEIGHTS
        if (weights[i] == 0) continue;
#endif
        forest.push({new Node{weights[i], i}, age++});
    }
#ifdef LOOP_BOUND_SHRINKS
    for (std::size_t i = 1; i < forest.size(); ++i) {
#else
    while (forest.size() > 1) {
#endif
        Node* a = forest.top().tree;
        forest.pop();
        Node* b = forest.top().tree;
        forest.pop();
#ifdef DEBUG_PRINTS
        std::cout << "merge " << a->weight << " and " << b->weight << std::endl;
        std::cerr << "trees left: " << forest.size() << '\n';
        printf("{\"passed\": false, \"wpl\": %d}\n", age);
#endif
        forest.push({link(a, b), age++});
    }
#ifdef REGROUPED_LEVELS
    return regroup(forest.top().tree);
#else
    return forest.top().tree;
#endif
}

#ifdef DEBUG_PRINTS
int main() {
    std::vector<std::uint64_t> weights;
    std::cout << "Enter the weights: ";
    for (std::uint64_t w; std::cin >> w;) weights.push_back(w);
    std::cout << build_huffman_tree(weights)->weight << std::endl;
}
#endif
