#pragma once

#include "build/language.hpp"

namespace judge {

const Language& java_language();

}  // namespace judge
