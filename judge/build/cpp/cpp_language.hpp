#pragma once

#include "build/language.hpp"

namespace judge {

const Language& cpp_language();

}  // namespace judge
