// Why a clash between codes matters: bits that can be read in two ways.
#pragma once

#include <string>
#include <vector>

#include "huffman/prefix.hpp"

namespace judge {

// As in "the code of 'a' (0) is the start of the code of 'b' (01)". names[i] is codes[i]'s symbol.
std::string describe_clash(const huffman::Codes& codes, const std::vector<std::string>& names,
                           huffman::PrefixClash clash);

// A bit string with two whole readings. Where the codes have none, one whose start has two.
std::string describe_ambiguity(const huffman::Codes& codes, const std::vector<std::string>& names,
                               huffman::PrefixClash clash);

}  // namespace judge
