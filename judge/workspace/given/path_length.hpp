// Given: read it, but do not edit it. The judge compiles against its own copy.
#ifndef EXERCISE_PATH_LENGTH_HPP
#define EXERCISE_PATH_LENGTH_HPP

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

// The sum of the depths of all nodes. The root has depth 0, and nullptr gives 0.
std::uint64_t path_length(const Node* root);

// The sum of the depths of the nodes that are not leaves.
std::uint64_t internal_path_length(const Node* root);

// The sum of the depths of the leaves.
std::uint64_t external_path_length(const Node* root);

// The sum of weight x depth over the leaves (WPL).
std::uint64_t weighted_path_length(const Node* root);

// A stub throws this, and the judge reports the function as not started.
struct NotStarted {};

#endif
