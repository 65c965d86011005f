#include "exercises/common/general_mistakes.hpp"
#include "exercises/huffman_tree/exercise.hpp"

namespace judge {

std::vector<Mistake> HuffmanTree::mistakes() const {
    return {too_slow()};
}

}  // namespace judge
