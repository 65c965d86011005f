#include "exercises/common/general_mistakes.hpp"
#include "exercises/encode_decode/exercise.hpp"

namespace judge {

std::vector<Mistake> EncodeDecode::mistakes() const {
    return {too_slow()};
}

}  // namespace judge
