#include "huffman/construction.hpp"

#include <algorithm>
#include <queue>
#include <tuple>

namespace huffman {
namespace {

// The trees that are still to be merged, in a heap.
class Forest {
public:
    explicit Forest(const TieBreaker& tie_breaker) : tie_breaker_(tie_breaker) {}

    std::size_t size() const { return heap_.size(); }

    void add(Weight weight, const Candidate& tree) {
        heap_.push({weight, tie_breaker_(tree), tree});
    }

    Candidate take_lightest() {
        const Candidate lightest = heap_.top().tree;
        heap_.pop();
        return lightest;
    }

private:
    struct Entry {
        Weight weight;
        std::uint64_t rank;
        Candidate tree;

        // Ids are unique, so the order is total and no heap's inner workings can change the result.
        bool operator>(const Entry& other) const {
            return std::tie(weight, rank, tree.id) >
                   std::tie(other.weight, other.rank, other.tree.id);
        }
    };

    const TieBreaker& tie_breaker_;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> heap_;
};

}  // namespace

Construction construct(const Weights& weights, const TieBreaker& tie_breaker) {
    Construction result;
    Tree& tree = result.tree;
    Forest forest(tie_breaker);

    for (std::size_t symbol = 0; symbol < weights.size(); ++symbol) {
        const NodeId leaf = tree.add_leaf(weights[symbol], symbol);
        forest.add(weights[symbol], {.id = leaf, .height = 0, .lowest_symbol = symbol});
    }
    while (forest.size() > 1) {
        const Candidate left = forest.take_lightest();
        const Candidate right = forest.take_lightest();
        const NodeId parent = tree.join(left.id, right.id);
        result.merges.push_back({left.id, right.id, parent});
        const Candidate merged{.id = parent,
                               .height = std::max(left.height, right.height) + 1,
                               .lowest_symbol = std::min(left.lowest_symbol, right.lowest_symbol)};
        forest.add(tree[parent].weight, merged);
    }
    return result;
}

// No tree is needed. A merge moves every leaf beneath it one level down, so the WPL is the sum of
// the merged weights. Those never decrease, so they form a second sorted queue beside the sorted
// leaves, and the lightest tree is always at the front of one of the two.
Weight minimal_wpl(const Weights& weights) {
    Weights leaves = weights;
    std::sort(leaves.begin(), leaves.end());
    Weights merged;
    merged.reserve(leaves.size());

    std::size_t next_leaf = 0;
    std::size_t next_merged = 0;
    const auto take_lightest = [&] {
        if (next_leaf == leaves.size()) return merged[next_merged++];
        if (next_merged == merged.size()) return leaves[next_leaf++];
        return leaves[next_leaf] <= merged[next_merged] ? leaves[next_leaf++]
                                                        : merged[next_merged++];
    };

    for (std::size_t trees = leaves.size(); trees > 1; --trees) {
        const Weight first = take_lightest();
        const Weight second = take_lightest();
        merged.push_back(checked_add(first, second));
    }
    return total_weight(merged);
}

}  // namespace huffman
