// Trees as text. A leaf is its weight, an inner node is (left right), and - is a missing child or
// the empty tree. An inner node weighs the sum of its children, unless written as in 9:(1 3).
#pragma once

#include <string>
#include <string_view>

#include "huffman/tree.hpp"

namespace judge {

// Leaves are numbered from left to right. Throws InputError, which names the character.
huffman::Tree parse_tree(std::string_view text);

std::string write_tree(const huffman::Tree& tree);

}  // namespace judge
