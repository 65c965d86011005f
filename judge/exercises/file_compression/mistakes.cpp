#include "exercises/common/general_mistakes.hpp"
#include "exercises/file_compression/exercise.hpp"

namespace judge {

std::vector<Mistake> FileCompression::mistakes() const {
    return {too_slow()};
}

}  // namespace judge
