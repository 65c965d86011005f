// A binary tree with weights, kept in one array.
#pragma once

#include <cstddef>
#include <limits>
#include <vector>

#include "huffman/weight.hpp"

namespace huffman {

using NodeId = std::size_t;
inline constexpr NodeId no_node = std::numeric_limits<NodeId>::max();

// The depth of each leaf, or the length of each code, indexed by symbol.
using Lengths = std::vector<std::size_t>;

struct TreeNode {
    Weight weight = 0;
    std::size_t symbol = 0;  // a leaf's index into the weights; unused on inner nodes
    NodeId left = no_node;
    NodeId right = no_node;

    bool is_leaf() const { return left == no_node && right == no_node; }
};

// A tree is built from the bottom up, so children always stand before their parent and the root
// stands last. Walking it is then a plain loop, and no depth can exhaust the call stack.
//
//     Tree tree;
//     const NodeId a = tree.add_leaf(1, 0);
//     const NodeId b = tree.add_leaf(3, 1);
//     tree.join(a, b);  // the root, of weight 4
class Tree {
public:
    NodeId add_leaf(Weight weight, std::size_t symbol);

    // Adds a parent with a weight of the caller's choice. One child may be no_node.
    // Throws std::invalid_argument unless each child exists and has no parent yet.
    NodeId add_inner(Weight weight, NodeId left, NodeId right);

    // Like add_inner, with the sum of the children's weights.
    NodeId join(NodeId left, NodeId right);

    bool empty() const { return nodes_.empty(); }
    std::size_t size() const { return nodes_.size(); }
    NodeId root() const { return empty() ? no_node : nodes_.size() - 1; }
    const TreeNode& operator[](NodeId id) const { return nodes_[id]; }
    const std::vector<TreeNode>& nodes() const { return nodes_; }

    // The depth of each node, indexed by NodeId. The root has depth 0.
    std::vector<std::size_t> depths() const;

    // The depth of each leaf, indexed by symbol. The symbols must be 0, 1, 2... in any order;
    // otherwise this throws std::invalid_argument.
    Lengths leaf_depths() const;

    // The greatest depth; 0 for a single leaf and for the empty tree.
    std::size_t height() const;

private:
    void check_children(NodeId left, NodeId right) const;

    std::vector<TreeNode> nodes_;
    std::vector<bool> has_parent_;
};

}  // namespace huffman
