#include "exercises/common/general_mistakes.hpp"
#include "exercises/huffman_codes/exercise.hpp"

namespace judge {

std::vector<Mistake> HuffmanCodes::mistakes() const {
    return {too_slow()};
}

}  // namespace judge
