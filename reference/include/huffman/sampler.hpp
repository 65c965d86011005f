// Weighted random choice by a decision tree with the fewest expected comparisons.
#pragma once

#include <cstddef>
#include <vector>

#include "huffman/tree.hpp"

namespace huffman {

// The tree is a Huffman tree. Its leaves, from left to right, own consecutive ranges of the draws
// 0 to total() - 1, each as wide as the leaf's weight.
class Sampler {
public:
    // Throws std::invalid_argument on no weights or a weight of 0, and std::overflow_error.
    explicit Sampler(const Weights& weights);

    Weight total() const;
    const Tree& tree() const { return tree_; }

    // At this inner node a draw goes left when draw < threshold.
    Weight threshold(NodeId inner) const { return thresholds_[inner]; }

    // The outcome that owns this draw. Throws std::out_of_range unless draw < total().
    std::size_t outcome(Weight draw) const;

    double expected_comparisons() const;

private:
    Tree tree_;
    std::vector<Weight> thresholds_;  // indexed by NodeId
};

// What trying the outcomes one by one costs on average; the last needs no comparison of its own.
double scan_comparisons(const Weights& weights);

}  // namespace huffman
