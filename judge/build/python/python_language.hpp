#pragma once

#include "build/language.hpp"

namespace judge {

const Language& python_language();

}  // namespace judge
