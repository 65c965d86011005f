// Weights, trees, path lengths, Huffman's algorithm and the sampler, on inputs with known answers.
#include <cmath>
#include <limits>
#include <set>
#include <stdexcept>

#include "catch.hpp"
#include "huffman/codes.hpp"
#include "huffman/construction.hpp"
#include "huffman/path_length.hpp"
#include "huffman/random.hpp"
#include "huffman/sampler.hpp"

using namespace huffman;

namespace {

constexpr Weight max_weight = std::numeric_limits<Weight>::max();

// The full tree in which each leaf has the given depth.
Tree tree_with_depths(const Weights& weights, const Lengths& depths) {
    Tree tree;
    std::vector<NodeId> level;
    for (std::size_t depth = weights.size(); depth > 0; --depth) {
        for (std::size_t i = 0; i < weights.size(); ++i) {
            if (depths[i] == depth) level.push_back(tree.add_leaf(weights[i], i));
        }
        std::vector<NodeId> parents;
        for (std::size_t i = 0; i < level.size(); i += 2)
            parents.push_back(tree.join(level[i], level[i + 1]));
        level = parents;
    }
    return tree;
}

Lengths depths_under(const TieBreaker& strategy, const Weights& weights) {
    return construct(weights, strategy).tree.leaf_depths();
}

bool about(double actual, double expected) {
    return std::abs(actual - expected) < 1e-9;
}

}  // namespace

TEST_CASE("arithmetic on weights is exact up to 64 bits and throws past them") {
    CHECK(checked_add(max_weight - 1, 1) == max_weight);
    CHECK(checked_multiply(max_weight / 3, 3) == max_weight);
    CHECK(checked_multiply(max_weight, 0) == 0);
    CHECK(total_weight({}) == 0);
    CHECK_THROWS_AS(checked_add(max_weight, 1), std::overflow_error);
    CHECK_THROWS_AS(checked_multiply(max_weight / 3 + 1, 3), std::overflow_error);
    CHECK_THROWS_AS(total_weight({1, max_weight - 1, 1}), std::overflow_error);
}

TEST_CASE("the random generator is SplitMix64") {
    Random random(0);
    CHECK(random.next() == 0xE220A8397B1DCDAFU);
    CHECK(random.next() == 0x6E789E6AA1B965F4U);
    std::set<std::uint64_t> seen;
    for (int i = 0; i < 100; ++i) seen.insert(random.between(3, 5));
    CHECK(seen == std::set<std::uint64_t>{3, 4, 5});
}

TEST_CASE("a tree refuses children that would make it no tree, and stays as it was") {
    Tree tree;
    const NodeId a = tree.add_leaf(1, 0);
    const NodeId b = tree.add_leaf(max_weight, 1);
    CHECK_THROWS_AS(tree.join(a, a), std::invalid_argument);
    CHECK_THROWS_AS(tree.join(a, 2), std::invalid_argument);
    CHECK_THROWS_AS(tree.add_inner(0, no_node, no_node), std::invalid_argument);
    CHECK_THROWS_AS(tree.join(a, b), std::overflow_error);
    CHECK(tree.add_inner(7, a, b) == 2);
    CHECK_THROWS_AS(tree.join(no_node, a), std::invalid_argument);
}

TEST_CASE("leaf depths need each symbol once") {
    for (const std::size_t second_symbol : {0U, 2U}) {
        Tree tree;
        const NodeId first = tree.add_leaf(1, 0);
        tree.join(first, tree.add_leaf(1, second_symbol));
        CHECK_THROWS_AS(tree.leaf_depths(), std::invalid_argument);
    }
}

TEST_CASE("the course's trees have path lengths 13 and 14") {
    Tree tree;
    const auto leaf = [&tree] { return tree.add_leaf(1, 0); };
    const auto over_two_leaves = [&] { return tree.join(leaf(), leaf()); };

    SECTION("node depths 0 1 1 2 2 2 2 3") {
        const NodeId deepest = tree.join(leaf(), no_node);
        const NodeId left = tree.join(deepest, leaf());
        tree.join(left, over_two_leaves());
        CHECK(path_length(tree) == 13);
        CHECK(internal_path_length(tree) == 4);
        CHECK(external_path_length(tree) == 9);
    }
    SECTION("node depths 0 1 1 2 2 2 3 3") {
        const NodeId left = over_two_leaves();
        tree.join(left, tree.join(no_node, over_two_leaves()));
        CHECK(path_length(tree) == 14);
        CHECK(internal_path_length(tree) == 4);
        CHECK(external_path_length(tree) == 10);
    }
}

TEST_CASE("the course's four trees over 1 3 5 7 have WPL 32, 33, 43 and 29") {
    const Weights weights = {1, 3, 5, 7};
    const std::map<Weight, Lengths> trees = {
        {32, {2, 2, 2, 2}}, {33, {2, 3, 3, 1}}, {43, {1, 2, 3, 3}}, {29, {3, 3, 2, 1}}};
    for (const auto& [wpl, depths] : trees) {
        const Tree tree = tree_with_depths(weights, depths);
        CHECK(tree.leaf_depths() == depths);
        CHECK(weighted_path_length(tree) == wpl);
        CHECK(weighted_path_length(weights, depths) == wpl);
    }
    CHECK_THROWS_AS(weighted_path_length(weights, {1, 1}), std::invalid_argument);
}

TEST_CASE("no weights give the empty tree, and one gives a leaf") {
    for (const Weights& weights : {Weights{}, Weights{max_weight}}) {
        const Construction built = construct(weights);
        CHECK(built.tree.size() == weights.size());
        CHECK(built.merges.empty());
        CHECK(built.tree.height() == 0);
        CHECK(path_length(built.tree) == 0);
        CHECK(weighted_path_length(built.tree) == 0);
        CHECK(minimal_wpl(weights) == 0);
    }
    CHECK(Tree().root() == no_node);
}

TEST_CASE("the minimal WPL is the course's and the textbooks'") {
    const std::map<Weights, Weight> answers = {
        {{1, 3, 5, 7}, 29},
        {{13, 7, 8, 3, 29, 6, 1}, 157},
        {{45, 13, 12, 16, 9, 5}, 224},
        {{5, 29, 7, 8, 14, 23, 3, 11}, 271},
        {{20, 18, 10, 10, 10, 6, 6, 4, 4, 4, 4, 3, 1}, 342},
        {{4, 2, 2, 1, 1}, 22},
        {{1, 1, 2, 2}, 12},
    };
    for (const auto& [weights, wpl] : answers) {
        CHECK(minimal_wpl(weights) == wpl);
        CHECK(weighted_path_length(construct(weights).tree) == wpl);
    }
}

TEST_CASE("merges are recorded in order, the lighter tree on the left") {
    std::vector<std::vector<NodeId>> merges;
    for (const Merge& merge : construct({7, 5, 3, 1}).merges)
        merges.push_back({merge.left, merge.right, merge.parent});
    CHECK(merges == std::vector<std::vector<NodeId>>{{3, 2, 4}, {4, 1, 5}, {0, 5, 6}});
}

TEST_CASE("the tie rule changes the longest code") {
    const Weights yan = {5, 29, 7, 8, 14, 23, 3, 11};
    CHECK(construct(yan, shallowest_first()).tree.height() == 4);
    CHECK(construct(yan, deepest_first()).tree.height() == 5);
    const Weights huffman_1952 = {20, 18, 10, 10, 10, 6, 6, 4, 4, 4, 4, 3, 1};
    CHECK(construct(huffman_1952, shallowest_first()).tree.height() == 5);
    CHECK(construct(huffman_1952, deepest_first()).tree.height() == 6);
}

TEST_CASE("each strategy breaks ties as its name says") {
    CHECK(depths_under(oldest_first(), {1, 1, 2, 2}) == Lengths{2, 2, 2, 2});
    CHECK(depths_under(newest_first(), {1, 1, 2, 2}) == Lengths{3, 3, 1, 2});
    CHECK(depths_under(deepest_first(), {1, 1, 2, 2}) == Lengths{3, 3, 2, 1});
    CHECK(depths_under(lowest_symbol_first(), {1, 2, 2, 1}) == Lengths{3, 2, 1, 3});
    CHECK(depths_under(lowest_symbol_first(), {2, 2, 1, 1}) == Lengths{2, 2, 2, 2});

    std::set<Lengths> seen;
    for (std::uint64_t seed = 0; seed < 50; ++seed) {
        const TieBreaker strategy = random_order(seed);
        const Lengths depths = depths_under(strategy, {1, 1, 2, 2});
        CHECK(depths_under(strategy, {1, 1, 2, 2}) == depths);
        seen.insert(depths);
    }
    CHECK(seen.size() == 3);
}

TEST_CASE("a total or a WPL past 64 bits throws") {
    CHECK(minimal_wpl({max_weight - 1, 1}) == max_weight);
    CHECK_THROWS_AS(minimal_wpl({max_weight, 1}), std::overflow_error);
    CHECK_THROWS_AS(construct({max_weight, 1}), std::overflow_error);

    const Weights only_the_total_fits(3, max_weight / 3);
    const Tree tree = construct(only_the_total_fits).tree;
    CHECK_THROWS_AS(weighted_path_length(tree), std::overflow_error);
    CHECK_THROWS_AS(minimal_wpl(only_the_total_fits), std::overflow_error);
    CHECK(about(Sampler(only_the_total_fits).expected_comparisons(), 5.0 / 3));
}

TEST_CASE("a tree may be a million levels deep") {
    constexpr std::uint64_t depth = 1'000'000;
    Tree tree;
    tree.add_leaf(3, 0);
    for (std::uint64_t i = 0; i < depth; ++i) tree.join(no_node, tree.root());
    CHECK(tree.height() == depth);
    CHECK(path_length(tree) == depth * (depth + 1) / 2);
    CHECK(internal_path_length(tree) == depth * (depth - 1) / 2);
    CHECK(external_path_length(tree) == depth);
    CHECK(weighted_path_length(tree) == 3 * depth);
    CHECK((codes_of(tree) == Codes{std::string(depth, '1')}));
}

TEST_CASE("the sampler for the course's die needs 2.50 comparisons, and a scan 3.30") {
    const Weights weights = {15, 20, 10, 30, 12, 13};
    const Sampler sampler(weights);
    CHECK(sampler.total() == 100);
    CHECK(about(sampler.expected_comparisons(), 2.5));
    CHECK(about(scan_comparisons(weights), 3.3));

    // The course's tree, with thresholds 10 22 42 72 85, is another one of the same cost.
    const Weights left_to_right = {10, 12, 20, 30, 13, 15};
    CHECK(weighted_path_length(left_to_right, {3, 3, 2, 2, 3, 3}) == minimal_wpl(weights));

    const NodeId root = sampler.tree().root();
    CHECK(sampler.threshold(root) == 42);
    CHECK(sampler.outcome(41) == 4);
    CHECK(sampler.outcome(42) == 5);
}

TEST_CASE("the sampler's edge cases") {
    CHECK(Sampler({5}).outcome(4) == 0);
    CHECK(Sampler({5}).expected_comparisons() == 0);
    CHECK(scan_comparisons({5}) == 0);
    CHECK(scan_comparisons({}) == 0);
    CHECK_THROWS_AS(Sampler({5}).outcome(5), std::out_of_range);
    CHECK_THROWS_AS(Sampler(Weights{}), std::invalid_argument);
    CHECK_THROWS_AS(Sampler({1, 0}), std::invalid_argument);
    CHECK_THROWS_AS(Sampler({1, max_weight}), std::overflow_error);
}
