// One walk without recursion fills four global sums.
#include "path_length.hpp"

unsigned long long total, internal, external, weighted;

static void walk(const Node* root) {
#ifndef SUMS_NOT_RESET
    total = internal = external = weighted = 0;
#endif
#ifndef NO_NULL_CHECK
    if (!root) return;
#endif
#ifdef ROOM_FOR_100
    std::vector<std::pair<const Node*, unsigned>> todo(100);
#else
    std::vector<std::pair<const Node*, unsigned>> todo;
#endif
    std::size_t head = 0, tail = 0;
    auto add = [&](const Node* node, unsigned depth) {
#ifndef ROOM_FOR_100
        if (tail == todo.size()) todo.emplace_back();
#endif
        todo[tail++] = {node, depth};
    };
    add(root, 0);
    while (head < tail) {
#ifdef EXPLICIT_STACK
        auto [node, depth] = todo[--tail];
#else
        auto [node, depth] = todo[head++];
#endif
        total += depth;
        if (node->left) add(node->left, depth + 1);
        if (node->right) add(node->right, depth + 1);
        if (node->left || node->right) {
            internal += depth;
#ifdef ADDS_INNER_WEIGHTS
            weighted += node->weight;  // right only where inner nodes hold their children's sum
#endif
            continue;
        }
        external += depth;
#if defined(PRODUCT_IN_32_BITS)
        unsigned weight = node->weight;
        weighted += weight * depth;
#elif defined(WPL_COUNTS_NODES)
        weighted += node->weight * (depth + 1);
#elif defined(DEPTH_FORGOTTEN)
        weighted += node->weight;
#elif !defined(ADDS_INNER_WEIGHTS)
        weighted += node->weight * depth;
#endif
    }
}

std::uint64_t path_length(const Node* root) { walk(root); return total; }
std::uint64_t internal_path_length(const Node* root) { walk(root); return internal; }
std::uint64_t external_path_length(const Node* root) { walk(root); return external; }
std::uint64_t weighted_path_length(const Node* root) { walk(root); return weighted; }
