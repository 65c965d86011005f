// Given: read it, but do not edit it. The judge compiles against its own copy.
#ifndef EXERCISE_HUFFMAN_TREE_HPP
#define EXERCISE_HUFFMAN_TREE_HPP

#include <algorithm>
#include <array>
#include <bitset>
#include <cassert>
#include <climits>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <deque>
#include <functional>
#include <iostream>
#include <limits>
#include <list>
#include <map>
#include <memory>
#include <numeric>
#include <optional>
#include <queue>
#include <set>
#include <sstream>
#include <stack>
#include <stdexcept>
#include <string>
#include <tuple>
#include <unordered_map>
#include <utility>
#include <vector>

// A leaf is a node with no children.
struct Node {
    std::uint64_t weight = 0;
    int symbol = -1;  // on a leaf, its index into the weights; ignored on inner nodes
    Node* left = nullptr;
    Node* right = nullptr;
};

// A tree with one leaf for each weight and the least possible WPL. No weights give nullptr.
Node* build_huffman_tree(const std::vector<std::uint64_t>& weights);

// A stub throws this, and the judge reports the function as not started.
struct NotStarted {};

#endif
