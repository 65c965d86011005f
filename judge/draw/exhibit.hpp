// What is shown to explain one wrong answer, in no particular format.
#pragma once

#include <string>
#include <vector>

#include "draw/sketch.hpp"

namespace judge {

struct Figure {
    std::string caption;
    Sketch tree;
};

using Table = std::vector<std::vector<std::string>>;

struct Exhibit {
    std::vector<Figure> figures;  // side by side
    Table table;                  // aligned in columns, in a fixed-width font
    std::vector<std::string> remarks;
};

}  // namespace judge
