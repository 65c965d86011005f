#include "exercises/common/general_mistakes.hpp"
#include "exercises/prefix_check/exercise.hpp"

namespace judge {

std::vector<Mistake> PrefixCheck::mistakes() const {
    return {too_slow()};
}

}  // namespace judge
