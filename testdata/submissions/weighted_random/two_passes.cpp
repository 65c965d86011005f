// Builds a Huffman tree, then hands each subtree its range of draws from the root down.
#include "weighted_random.hpp"

struct Tree {
    std::uint64_t weight;
    int outcome;
    Tree* left;
    Tree* right;
};

static Decision* convert(const Tree* tree, std::uint64_t low, std::uint64_t high) {
    auto* decision = new Decision;
    if (!tree->left) {
        decision->outcome = tree->outcome;
        return decision;
    }
#if defined(SPLITS_RANGE_IN_HALF)
    const std::uint64_t split = low + (high - low) / 2;
#elif defined(OFFSET_FORGOTTEN)
    const std::uint64_t split = tree->left->weight;
#else
    const std::uint64_t split = low + tree->left->weight;
#endif
#if defined(THRESHOLD_ONE_LOW)
    decision->threshold = split - 1;
#elif defined(THRESHOLD_ONE_HIGH)
    decision->threshold = split + 1;
#elif defined(THRESHOLD_IN_32_BITS)
    decision->threshold = static_cast<unsigned>(split);
#elif defined(FLOAT_THRESHOLD)
    decision->threshold = static_cast<float>(split);
#else
    decision->threshold = split;
#endif
    decision->below = convert(tree->left, low, split);
    decision->otherwise = convert(tree->right, split, high);
#ifdef BRANCHES_SWAPPED
    std::swap(decision->below, decision->otherwise);
#endif
    return decision;
}

Decision* build_sampler(const std::vector<std::uint64_t>& weights) {
#if defined(LARGEST_FIRST)
    auto later = [](Tree* a, Tree* b) { return a->weight < b->weight; };
#elif defined(COMPARES_POINTERS)
    std::greater<Tree*> later;
#else
    auto later = [](Tree* a, Tree* b) { return a->weight > b->weight; };
#endif
    std::priority_queue<Tree*, std::vector<Tree*>, decltype(later)> forest(later);
    auto values = weights;
#ifdef OUTCOME_AFTER_SORT
    std::sort(values.begin(), values.end());
#endif
    for (std::size_t i = 0; i < values.size(); ++i) forest.push(new Tree{values[i], int(i), nullptr, nullptr});
    while (forest.size() > 1) {
        Tree* a = forest.top();
        forest.pop();
        Tree* b = forest.top();
        forest.pop();
#ifdef HEAVY_SIDE_BELOW
        std::swap(a, b);
#endif
        forest.push(new Tree{a->weight + b->weight, -1, a, b});
    }
    return convert(forest.top(), 0, forest.top()->weight);
}
