// Checks against a search of all trees, so that no optimum rests on Huffman's algorithm alone.
#include <algorithm>
#include <limits>
#include <set>
#include <stdexcept>

#include "catch.hpp"
#include "huffman/construction.hpp"
#include "huffman/package_merge.hpp"
#include "huffman/path_length.hpp"
#include "huffman/prefix.hpp"
#include "huffman/random.hpp"
#include "huffman/sampler.hpp"

using namespace huffman;

namespace {

constexpr std::size_t most_leaves = 7;
constexpr Weight heaviest = std::numeric_limits<Weight>::max();

// The leaf depths of every full binary tree with this many leaves, in every order. Each such tree
// comes from a smaller one by splitting a leaf.
const std::set<Lengths>& all_trees(std::size_t leaves) {
    static const std::vector<std::set<Lengths>> by_leaves = [] {
        std::vector<std::set<Lengths>> trees(most_leaves + 1);
        trees[1].insert(Lengths{0});
        for (std::size_t n = 2; n <= most_leaves; ++n) {
            for (const Lengths& smaller : trees[n - 1]) {
                for (std::size_t split = 0; split < smaller.size(); ++split) {
                    Lengths depths = smaller;
                    depths.push_back(++depths[split]);
                    for (std::size_t place = 0; place < n; ++place) {
                        Lengths moved = depths;
                        std::swap(moved[place], moved.back());
                        trees[n].insert(moved);
                    }
                }
            }
        }
        return trees;
    }();
    return by_leaves.at(leaves);
}

std::size_t longest(const Lengths& lengths) {
    return *std::max_element(lengths.begin(), lengths.end());
}

// The leaf depths of all the best trees that are no deeper than the limit.
std::set<Lengths> best_trees(const Weights& weights, std::size_t limit = most_leaves) {
    std::set<Lengths> best;
    Weight least = heaviest;
    for (const Lengths& depths : all_trees(weights.size())) {
        Weight wpl = 0;
        for (std::size_t i = 0; i < weights.size(); ++i) wpl += weights[i] * depths[i];
        if (wpl > least || longest(depths) > limit) continue;
        if (wpl < least) best.clear();
        least = wpl;
        best.insert(depths);
    }
    return best;
}

// The range of the weights varies too: a narrow one gives ties, and a wide one deep trees.
Weights random_weights(Random& random, std::size_t count, Weight lightest) {
    const std::uint64_t most_bits = random.between(1, 10);
    Weights weights(count);
    for (Weight& weight : weights)
        weight = lightest + random.below(Weight{1} << random.between(1, most_bits));
    return weights;
}

// Every list of two to four weights out of four neighbouring values, then longer random lists.
std::vector<Weights> small_inputs(Weight lightest) {
    std::vector<Weights> inputs;
    for (std::size_t count = 2; count <= 4; ++count) {
        for (Weight digits = 0; digits < Weight{1} << (2 * count); ++digits) {
            Weights& weights = inputs.emplace_back();
            for (std::size_t i = 0; i < count; ++i)
                weights.push_back(lightest + (digits >> (2 * i)) % 4);
        }
    }
    Random random(1);
    for (int i = 0; i < 150; ++i)
        inputs.push_back(random_weights(random, random.between(5, most_leaves), lightest));
    return inputs;
}

std::vector<TieBreaker> all_strategies() {
    return {oldest_first(),  newest_first(),        shallowest_first(),
            deepest_first(), lowest_symbol_first(), random_order(7)};
}

}  // namespace

TEST_CASE("the search meets every tree") {
    // The numbers of ordered solutions of Kraft's equality.
    std::vector<std::size_t> counts;
    for (std::size_t n = 1; n <= most_leaves; ++n) counts.push_back(all_trees(n).size());
    CHECK(counts == std::vector<std::size_t>{1, 1, 3, 13, 75, 525, 4347});
}

TEST_CASE("tied weights have exactly the known optimal lengths") {
    CHECK(best_trees({4, 2, 2, 1, 1}) ==
          std::set<Lengths>{{1, 2, 3, 4, 4}, {1, 3, 2, 4, 4}, {1, 3, 3, 3, 3}, {2, 2, 2, 3, 3}});
    CHECK(best_trees({1, 1, 2, 2}) == std::set<Lengths>{{2, 2, 2, 2}, {3, 3, 1, 2}, {3, 3, 2, 1}});
}

TEST_CASE("minimal_wpl and every strategy match the best of all trees") {
    for (const Weights& weights : small_inputs(0)) {
        CAPTURE(weights);
        const std::set<Lengths> best = best_trees(weights);
        REQUIRE(minimal_wpl(weights) == weighted_path_length(weights, *best.begin()));
        for (const TieBreaker& strategy : all_strategies()) {
            REQUIRE(best.contains(construct(weights, strategy).tree.leaf_depths()));
        }
    }
}

TEST_CASE("is_optimal accepts the best of all trees and no others") {
    for (const Weights& weights : {Weights{4, 2, 2, 1, 1}, {0, 0, 1, 1}, {3, 3, 3, 3, 3, 3}}) {
        const std::set<Lengths> best = best_trees(weights);
        for (const Lengths& depths : all_trees(weights.size())) {
            CAPTURE(weights, depths);
            REQUIRE(is_optimal(weights, canonical_codes(depths)) == best.contains(depths));
        }
    }
}

TEST_CASE("package-merge matches the best of all trees within each limit") {
    for (const Weights& weights : small_inputs(0)) {
        for (std::size_t limit = 1; limit <= weights.size(); ++limit) {
            CAPTURE(weights, limit);
            const std::set<Lengths> best = best_trees(weights, limit);
            if (best.empty()) {
                REQUIRE_THROWS_AS(limited_lengths(weights, limit), std::invalid_argument);
            } else {
                REQUIRE(best.contains(limited_lengths(weights, limit)));
            }
        }
    }
}

TEST_CASE("package-merge's examples and edge cases") {
    CHECK(limited_lengths({1, 1, 2, 4, 8}, 4) == Lengths{4, 4, 3, 2, 1});
    CHECK(limited_lengths({1, 1, 2, 4, 8}, 3) == Lengths{3, 3, 3, 3, 1});
    CHECK(limited_lengths({1, 2}, std::numeric_limits<std::size_t>::max()) == Lengths{1, 1});
    CHECK(limited_lengths({}, 0).empty());
    CHECK(limited_lengths({9}, 5) == Lengths{1});
    CHECK_THROWS_AS(limited_lengths({9}, 0), std::invalid_argument);
    CHECK_THROWS_AS(limited_lengths(Weights(3, heaviest), 2), std::overflow_error);
}

TEST_CASE("the sampler gives each outcome its share, in the fewest comparisons of all trees") {
    for (const Weights& weights : small_inputs(1)) {
        CAPTURE(weights);
        const Sampler sampler(weights);
        Weights draws(weights.size(), 0);
        for (Weight draw = 0; draw < sampler.total(); ++draw) ++draws.at(sampler.outcome(draw));
        REQUIRE(draws == weights);
        REQUIRE(best_trees(weights).contains(sampler.tree().leaf_depths()));
    }
}

TEST_CASE("the three algorithms agree on inputs too large to search") {
    Random random(2);
    for (int round = 0; round < 100; ++round) {
        const Weights weights = random_weights(random, random.between(8, 256), 0);
        CAPTURE(weights);
        const Weight wpl = minimal_wpl(weights);
        for (const TieBreaker& strategy : all_strategies()) {
            const Tree tree = construct(weights, strategy).tree;
            REQUIRE(weighted_path_length(tree) == wpl);
            REQUIRE(external_path_length(tree) == internal_path_length(tree) + tree.size() - 1);
            REQUIRE(weighted_path_length(weights, limited_lengths(weights, tree.height())) == wpl);
        }
        const Lengths tight = limited_lengths(weights, 8);
        REQUIRE(longest(tight) <= 8);
        REQUIRE(!find_prefix_clash(canonical_codes(tight)));
    }
}

TEST_CASE("the heap and the two queues agree on 200000 weights") {
    Random random(3);
    Weights weights(200'000);
    for (Weight& weight : weights) weight = random.below(Weight{1} << 32U);
    CHECK(weighted_path_length(construct(weights).tree) == minimal_wpl(weights));
}
